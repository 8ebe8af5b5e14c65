#include "dp/search/path_encoder.hpp"

#include <algorithm>

namespace joinery::dp {
namespace {

constexpr std::size_t rankBits = 4;

} // namespace

const PathEncoder::Unknowns& PathEncoder::unknownsOf(TermView term) {
    const auto [entry, isNew] = unknowns_.try_emplace(term.symbol());
    Unknowns& own = entry->second;
    if (!isNew)
        return own;
    const std::size_t arity = term.arguments().toVector().size();
    own.rank = circuit_.unknown(rankBits);
    if (shape_.multiset && arity <= mostMultisetArguments)
        own.multiset = circuit_.unknown();
    for (std::size_t place = 0; place < arity; ++place) {
        circuit_.requireAtMostOne(own.places.emplace_back(circuit_.unknown(arity)));
        own.taken.push_back(circuit_.any(own.places[place]));
        if (place > 0)
            circuit_.require({-own.taken[place], own.taken[place - 1]});
    }
    own.taken.push_back(Circuit::no);
    for (std::uint32_t argument = 0; argument < arity; ++argument) {
        std::vector<Bit> where;
        where.reserve(arity);
        for (const std::vector<Bit>& place : own.places)
            where.push_back(place[argument]);
        circuit_.requireAtMostOne(where);
        own.kept.push_back(circuit_.any(where));
    }
    if (arity == 0)
        return own;
    own.collapses = circuit_.unknown();
    circuit_.require({-own.collapses, circuit_.both(own.taken[0], -own.taken[1])});
    if (values_ == nullptr)
        return own;
    circuit_.require({-own.collapses, values_->isPlain(term)});
    for (std::uint32_t argument = 0; argument < arity; ++argument) {
        circuit_.require({-own.kept[argument], values_->regards(term, argument)});
        circuit_.require({-own.collapses, own.kept[argument], -values_->regards(term, argument)});
    }
    return own;
}

Comparison PathEncoder::choice(Bit condition, Comparison ifSo, Comparison ifNot) {
    return {circuit_.either(circuit_.both(condition, ifSo.weak), circuit_.both(-condition, ifNot.weak)),
            circuit_.either(circuit_.both(condition, ifSo.strict), circuit_.both(-condition, ifNot.strict))};
}

Comparison PathEncoder::compare(TermView s, TermView t) {
    if (s == t)
        return {Circuit::yes, Circuit::no};
    if (const auto found = known_[s].find(t); found != known_[s].end())
        return found->second;
    const Comparison result = withCollapses(s, t);
    return known_[s][t] = result;
}

Comparison PathEncoder::withCollapses(TermView s, TermView t) {
    Comparison result = byPaths(s, t);
    if (values_ != nullptr) {
        const Comparison values = values_->compare(s, t);
        result = {circuit_.either(values.strict, circuit_.both(values.weak, result.weak)),
                  circuit_.either(values.strict, circuit_.both(values.weak, result.strict))};
    }
    for (const bool onLeft : {false, true}) {
        const TermView term = onLeft ? s : t;
        if (term.size() == 1)
            continue;
        Comparison inside;
        for (std::uint32_t number = 0; const TermView argument : term.arguments()) {
            const Comparison one = onLeft ? compare(argument, t) : compare(s, argument);
            const Bit kept = keeps(term, number++);
            inside = {circuit_.either(inside.weak, circuit_.both(kept, one.weak)),
                      circuit_.either(inside.strict, circuit_.both(kept, one.strict))};
        }
        result = choice(unknownsOf(term).collapses, inside, result);
    }
    return result;
}

Comparison PathEncoder::byPaths(TermView s, TermView t) {
    if (s.isVariable())
        return {t.isVariable() ? Circuit::no
                               : circuit_.both(-circuit_.any(unknownsOf(t).rank), -unknownsOf(t).taken[0]),
                Circuit::no};
    std::vector<Bit> ways;
    for (std::uint32_t number = 0; const TermView argument : s.arguments())
        ways.push_back(circuit_.both(compare(argument, t).weak, keeps(s, number++)));
    const Bit bySubterm = circuit_.any(std::move(ways));
    if (t.isVariable())
        return {bySubterm, bySubterm};
    const Unknowns& above = unknownsOf(s);
    const Unknowns& below = unknownsOf(t);
    std::vector<Bit> needs{circuit_.atLeast(above.rank, below.rank)};
    for (std::uint32_t number = 0; const TermView argument : t.arguments())
        needs.push_back(circuit_.implies(below.kept[number++], compare(s, argument).strict));
    const Bit covers = circuit_.all(std::move(needs));
    Comparison arguments = choice(circuit_.either(above.multiset, below.multiset), {}, inOrder(s, t));
    if (const Bit multisets = circuit_.both(above.multiset, below.multiset); multisets != Circuit::no)
        arguments = choice(multisets, asMultisets(s, t), arguments);
    const Bit higher = circuit_.greater(above.rank, below.rank);
    return {circuit_.either(bySubterm, circuit_.both(covers, circuit_.either(higher, arguments.weak))),
            circuit_.either(bySubterm, circuit_.both(covers, circuit_.either(higher, arguments.strict)))};
}

Comparison PathEncoder::inOrder(TermView s, TermView t) {
    const Unknowns& above = unknownsOf(s);
    const Unknowns& below = unknownsOf(t);
    const std::vector<TermView> left = s.arguments().toVector();
    const std::vector<TermView> right = t.arguments().toVector();
    std::size_t place = std::min(left.size(), right.size());
    const auto atEnd = [&] {
        return Comparison{-below.taken[place], circuit_.both(above.taken[place], -below.taken[place])};
    };
    Comparison rest = atEnd();
    while (place-- > 0) {
        std::vector<Bit> weak;
        std::vector<Bit> strict;
        for (std::size_t one = 0; one < left.size(); ++one)
            for (std::size_t other = 0; other < right.size(); ++other) {
                if (s.symbol() == t.symbol() && one != other)
                    continue;
                const Comparison pair = compare(left[one], right[other]);
                const Bit meet = circuit_.both(above.places[place][one], below.places[place][other]);
                weak.push_back(circuit_.both(meet, pair.weak));
                strict.push_back(circuit_.both(meet, pair.strict));
            }
        const Bit tied = circuit_.any(std::move(weak));
        const Bit decided = circuit_.any(std::move(strict));
        const Comparison ended = atEnd();
        rest = {circuit_.any({ended.weak, decided, circuit_.both(tied, rest.weak)}),
                circuit_.any({ended.strict, decided, circuit_.both(tied, rest.strict)})};
    }
    return rest;
}

Comparison PathEncoder::asMultisets(TermView s, TermView t) {
    const std::vector<TermView> right = t.arguments().toVector();
    std::vector<std::vector<Bit>> coveredBy(right.size());
    std::vector<Bit> spare;
    for (std::uint32_t number = 0; const TermView argument : s.arguments()) {
        const Bit kept = keeps(s, number++);
        const std::vector<Bit> standsFor = circuit_.unknown(right.size());
        circuit_.requireAtMostOne(standsFor);
        spare.push_back(circuit_.both(kept, -circuit_.any(standsFor)));
        for (std::size_t other = 0; other < right.size(); ++other) {
            const Comparison pair = compare(argument, right[other]);
            coveredBy[other].push_back(circuit_.all({kept, standsFor[other], pair.weak}));
            coveredBy[other].push_back(circuit_.both(spare.back(), pair.strict));
        }
    }
    Bit weak = Circuit::yes;
    for (std::uint32_t other = 0; other < right.size(); ++other)
        weak = circuit_.both(weak, circuit_.implies(keeps(t, other), circuit_.any(coveredBy[other])));
    return {weak, circuit_.both(weak, circuit_.any(std::move(spare)))};
}

void PathEncoder::decode(ReductionPair& order) const {
    std::set<std::int32_t> ranks{0};
    for (const auto& [symbol, own] : unknowns_)
        ranks.insert(circuit_.valueOf(own.rank));
    for (const auto& [symbol, own] : unknowns_) {
        SymbolMeaning& meaning = order.symbols[symbol];
        for (const std::vector<Bit>& place : own.places)
            for (std::uint32_t argument = 0; argument < place.size(); ++argument)
                if (circuit_.holds(place[argument]))
                    meaning.kept.push_back(argument);
        meaning.collapses = circuit_.holds(own.collapses);
        if (meaning.collapses) {
            meaning.pieces.clear();
            continue;
        }
        meaning.multiset = circuit_.holds(own.multiset);
        meaning.rank = std::uint32_t(std::distance(ranks.begin(), ranks.find(circuit_.valueOf(own.rank))));
    }
}

} // namespace joinery::dp
