#include "dp/search/pair_search.hpp"

#include <algorithm>

namespace joinery::dp {
namespace {

using Kind = ReductionPair::Kind;

constexpr std::size_t mostGates = 250'000;

/// Whether a variable is in two arguments, and so counts more often under a sum than the left side can afford.
bool copiesVariable(TermView call, TermView lhs) {
    return std::ranges::any_of(variablesOf(call), [&](VariableId variable) {
        const std::vector<TermView> arguments = call.arguments().toVector();
        return std::ranges::count_if(arguments, [&](TermView part) { return contains(part, variable); }) >
               std::ranges::count(lhs.cells(), Cell::of(variable));
    });
}

std::set<SymbolId> maximaFor(std::span<const Equation* const> rules, Shape::Maxima which) {
    std::set<SymbolId> maxima;
    for (const Equation* rule : rules)
        for (const Term* side : {&rule->lhs, &rule->rhs})
            for (Position at = 0; at < side->size(); ++at)
                if (const TermView call = side->at(at);
                    call.size() > 2 && call.argument(0).size() + 1 < call.size() &&
                    (which == Shape::Maxima::All || copiesVariable(call, rule->lhs)))
                    maxima.insert(call.symbol());
    return maxima;
}

} // namespace

PairSearch::PairSearch(const Task& task, const Shape& shape, const std::stop_token& stop)
    : task_(task), shape_(shape), circuit_(shape.width, mostGates, stop) {}

void PairSearch::encode() {
    const ReductionPair family{shape_.kind};
    std::set<SymbolId> maxima;
    if (shape_.maxima != Shape::Maxima::None) {
        std::vector<const Equation*> rules = task_.subjects;
        Indexes pairs;
        for (const Equation* pair : task_.subjects)
            pairs.push_back(std::uint32_t(pair - task_.graph->pairs().data()));
        for (const std::uint32_t rule : task_.graph->usableRules(pairs, nullptr))
            rules.push_back(&task_.rules[rule]);
        maxima = maximaFor(rules, shape_.maxima);
        // Another shape has only sums.
        if (maxima.empty())
            throw LimitReached(Limit::Search);
    }
    if (family.hasValues())
        values_.emplace(circuit_, shape_, std::move(maxima));
    if (family.hasPaths())
        paths_.emplace(circuit_, shape_, values_ ? &*values_ : nullptr);
    for (const Equation* subject : task_.subjects) {
        const Comparison comparison = compare(*subject);
        circuit_.require({comparison.weak});
        if (strict_.size() < task_.wanted)
            strict_.push_back(comparison.strict);
        if (task_.graph != nullptr && shape_.kind != Kind::Subterm)
            circuit_.require({usesOnlyUsable(subject->rhs)});
    }
    while (!unencoded_.empty()) {
        const std::uint32_t rule = unencoded_.back();
        unencoded_.pop_back();
        circuit_.require({-usable_[rule], compare(task_.rules[rule]).weak});
        circuit_.require({-usable_[rule], usesOnlyUsable(task_.rules[rule].rhs)});
    }
    circuit_.require(strict_);
}

Comparison PairSearch::compare(const Equation& rule) {
    if (paths_)
        return paths_->compare(rule.lhs, rule.rhs);
    return values_ ? values_->compare(rule.lhs, rule.rhs) : byProjections(rule);
}

Comparison PairSearch::byProjections(const Equation& pair) {
    const auto projectionOf = [&](TermView term) {
        const auto [entry, isNew] = projections_.try_emplace(term.symbol());
        if (isNew) {
            entry->second = circuit_.unknown(term.arguments().toVector().size());
            circuit_.requireAtMostOne(entry->second);
        }
        return entry->second;
    };
    const std::vector<Bit> left = projectionOf(pair.lhs);
    const std::vector<Bit> right = projectionOf(pair.rhs);
    Comparison result;
    for (std::uint32_t one = 0; one < left.size(); ++one)
        for (std::uint32_t other = 0; other < right.size(); ++other) {
            const bool inside = isProperSubterm(pair.rhs.argument(other), pair.lhs.argument(one));
            if (inside)
                result.strict = circuit_.either(result.strict, circuit_.both(left[one], right[other]));
            if (inside || pair.rhs.argument(other) == pair.lhs.argument(one))
                result.weak = circuit_.either(result.weak, circuit_.both(left[one], right[other]));
        }
    return result;
}

Bit PairSearch::usesOnlyUsable(TermView term) {
    if (term.isVariable())
        return Circuit::yes;
    if (const auto known = uses_.find(term); known != uses_.end())
        return known->second;
    std::vector<Bit> needs;
    for (const std::uint32_t rule : task_.graph->rulesAtRoot(term)) {
        const auto [entry, isNew] = usable_.try_emplace(rule);
        if (isNew) {
            entry->second = circuit_.unknown();
            unencoded_.push_back(rule);
        }
        needs.push_back(entry->second);
    }
    for (std::uint32_t number = 0; const TermView argument : term.arguments()) {
        const Bit regarded = values_ ? values_->regards(term, number) : paths_.value().keeps(term, number);
        needs.push_back(circuit_.implies(regarded, usesOnlyUsable(argument)));
        ++number;
    }
    return uses_[term] = circuit_.all(std::move(needs));
}

Circuit::Answer PairSearch::advance(std::uint64_t work) {
    try {
        // A large circuit is worth a longer first look before the next shape is encoded.
        if (strict_.empty()) {
            encode();
            work += circuit_.work();
        }
    } catch (const LimitReached&) {
        return Circuit::Answer::Impossible;
    }
    return circuit_.solve(work);
}

ReductionPair PairSearch::best(std::uint64_t work) {
    for (const std::uint64_t end = circuit_.work() + work; circuit_.work() < end;) {
        std::vector<Bit> others;
        for (const Bit strict : strict_)
            if (circuit_.holds(strict))
                circuit_.require({strict});
            else
                others.push_back(strict);
        circuit_.require(others);
        if (others.empty() || circuit_.solve(end - circuit_.work()) != Circuit::Answer::Found)
            break;
    }
    return decoded();
}

ReductionPair PairSearch::decoded() const {
    ReductionPair order{shape_.kind, shape_.dimension};
    if (values_)
        values_->decode(order);
    if (paths_)
        paths_->decode(order);
    for (const auto& [symbol, bits] : projections_)
        for (std::uint32_t argument = 0; argument < bits.size(); ++argument)
            if (circuit_.holds(bits[argument]))
                order.symbols[symbol] = {.kept = {argument}, .collapses = true};
    return order;
}

} // namespace joinery::dp
