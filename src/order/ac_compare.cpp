#include "order/ac_compare.hpp"

#include <algorithm>
#include <map>

namespace joinery {

namespace {

using AcAnswer = AcComparison::Answer;

AcAnswer surely(bool holds) {
    return {holds ? Truth::True : Truth::False};
}

/// The second is worked out only if it matters.
template <class Second>
AcAnswer either(AcAnswer first, Second second) {
    if (first.truth == Truth::True)
        return first;
    const AcAnswer other = second();
    return other.truth == Truth::True || first.truth == Truth::False ? other : first;
}

template <class Second>
AcAnswer both(AcAnswer first, Second second) {
    if (first.truth == Truth::False)
        return first;
    const AcAnswer other = second();
    return other.truth == Truth::False || first.truth == Truth::True ? other : first;
}

template <class Range, class Test>
AcAnswer forSome(const Range& range, Test test) {
    AcAnswer answer = surely(false);
    for (const auto& item : range)
        answer = either(answer, [&] { return test(item); });
    return answer;
}

template <class Range, class Test>
AcAnswer forAll(const Range& range, Test test) {
    AcAnswer answer = surely(true);
    for (const auto& item : range)
        answer = both(answer, [&] { return test(item); });
    return answer;
}

void cancelCommon(std::vector<Part>& left, std::vector<Part>& right) {
    for (Part& one : left)
        for (Part& other : right)
            if (one.node == other.node) {
                const std::uint32_t common = std::min(one.times, other.times);
                one.times -= common;
                other.times -= common;
            }
    for (std::vector<Part>* side : {&left, &right})
        std::erase_if(*side, [](Part part) { return part.times == 0; });
}

std::vector<Part> together(std::vector<Part> first, std::span<const Part> second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// Adds how often each head occurs in the binary term.
void countHeads(TermPool& pool, NodeId term, std::int64_t times, std::map<std::int32_t, std::int64_t>& counts) {
    const TermPool::Node& node = pool[term];
    pool.spend(4);
    counts[node.head] += node.sum ? -times : times;
    for (const Part part : node.parts()) {
        counts[node.head] += node.sum ? times * part.times : 0;
        countHeads(pool, part.node, times * part.times, counts);
    }
}

} // namespace

AcDecision AcDecision::opposite() const {
    return excess ? AcDecision{{}, excess->negated(), !strict} : AcDecision{{pair.below, pair.above}};
}

AcAnswer AcComparison::ask(PrecedencePair pair) {
    if (decided_.has(pair) || !decided_.allows(pair))
        return surely(decided_.has(pair));
    questions_.push_back({pair});
    return {Truth::Open, std::uint32_t(questions_.size() - 1)};
}

AcAnswer AcComparison::weigh(const LinearForm& excess, bool strict) {
    const Truth truth = excess.summands.empty() ? surely(!strict).truth : scales_(excess, strict);
    if (truth != Truth::Open)
        return {truth};
    questions_.push_back({{}, excess, strict});
    return {Truth::Open, std::uint32_t(questions_.size() - 1)};
}

AcAnswer AcComparison::greater(NodeId s, NodeId t) {
    if (s == t || pool_[s].isVariable() || (pool_[t].variables & ~pool_[s].variables) != 0)
        return surely(false);
    if (pool_[t].isVariable())
        return surely(pool_.contains(s, pool_[t].variable()));
    const TermPool::Level level(pool_);
    pool_.spend(10);
    const std::uint64_t key = std::uint64_t(raw(s)) << 32 | raw(t);
    if (const auto found = known_.find(key); found != known_.end())
        return found->second;
    const Answer answer = space_.kind() == OrderKind::Kbo ? byWeights(s, t) : byPaths(s, t);
    return known_[key] = answer;
}

AcAnswer AcComparison::aboveAll(NodeId s, std::span<const Part> parts) {
    return forAll(parts, [&](Part part) { return greater(s, part.node); });
}

AcAnswer AcComparison::multisets(Parts left, Parts right, bool orEqual) {
    pool_.spend(left.size() * right.size());
    cancelCommon(left, right);
    return both(surely(orEqual || !left.empty()), [&] {
        return forAll(right, [&](Part below) {
            return forSome(left, [&](Part above) { return greater(above.node, below.node); });
        });
    });
}

/// Whether the first argument that differs decreases, in the order that the symbol's status gives.
AcAnswer AcComparison::inOrder(NodeId s, NodeId t) {
    const SymbolId symbol = pool_[s].symbol();
    const std::span<const Part> left = pool_[s].parts();
    const std::span<const Part> right = pool_[t].parts();
    std::vector<std::uint32_t> differing;
    for (std::uint32_t at = 0; at < left.size(); ++at)
        if (left[at] != right[at])
            differing.push_back(at);
    const auto decreases = [&](std::uint32_t at) { return greater(left[at].node, right[at].node); };
    if (!space_.infersStatus(symbol))
        return decreases(differing[0]);
    return forSome(differing, [&](std::uint32_t first) {
        return both(decreases(first), [&] {
            return forAll(differing, [&](std::uint32_t other) {
                return other == first ? surely(true) : ask(space_.before(symbol, first, other));
            });
        });
    });
}

/// Open if the precedence does not yet say where some summand belongs.
AcAnswer AcComparison::sort(NodeId sum, Summands& summands) {
    for (const Part part : pool_[sum].parts()) {
        const bool variable = pool_[part.node].isVariable();
        const Answer small = variable ? surely(false) : ask({pool_[sum].symbol(), pool_[part.node].symbol()});
        if (small.truth == Truth::Open)
            return small;
        (variable ? summands.variables : small.truth == Truth::True ? summands.small : summands.big).push_back(part);
        summands.count += part.times;
    }
    return surely(true);
}

/// The sum with one summand whose head is smaller replaced by one of its own parts, in every way.
std::vector<NodeId> AcComparison::embedded(NodeId sum) {
    std::vector<NodeId> terms;
    for (std::size_t number = 0; const Part part : pool_[sum].parts()) {
        if (!pool_[part.node].isVariable() && decided_.greater(pool_[sum].symbol(), pool_[part.node].symbol()))
            for (const Part inner : pool_[part.node].parts())
                terms.push_back(pool_.withPart(sum, number, inner.node));
        ++number;
    }
    return terms;
}

AcAnswer AcComparison::byPaths(NodeId s, NodeId t) {
    const SymbolId symbol = pool_[s].symbol();
    const std::span<const Part> left = pool_[s].parts();
    const std::span<const Part> right = pool_[t].parts();
    const auto asMultisets = [&] { return multisets(together({}, left), together({}, right), false); };
    const auto oneByOne = [&] { return both(inOrder(s, t), [&] { return aboveAll(s, right); }); };
    const auto byHeads = [&] {
        if (symbol != pool_[t].symbol())
            return both(ask({symbol, pool_[t].symbol()}), [&] { return aboveAll(s, right); });
        if (pool_[s].sum)
            return sumsByPaths(s, t);
        if (!space_.infersStatus(symbol))
            return space_.kind() == OrderKind::Rpo ? asMultisets() : oneByOne();
        return either(both(ask(space_.lexicographic(symbol)), oneByOne),
                      [&] { return both(ask(space_.multiset(symbol)), asMultisets); });
    };
    return either(byHeads(), [&] { return forSome(left, [&](Part part) { return atLeast(part.node, t); }); });
}

AcAnswer AcComparison::sumsByPaths(NodeId s, NodeId t) {
    Summands left;
    Summands right;
    if (const Answer sorted = both(sort(s, left), [&] { return sort(t, right); }); sorted.truth == Truth::Open)
        return sorted;
    const auto byCount = [&] {
        Parts spare = left.variables;
        Parts lacking = right.variables;
        cancelCommon(spare, lacking);
        if (!lacking.empty() || left.count != right.count)
            return surely(lacking.empty() && left.count > right.count);
        return multisets(together({}, pool_[s].parts()), together({}, pool_[t].parts()), false);
    };
    Answer answer = multisets(together(left.big, left.variables), together(right.big, right.variables), true);
    answer = both(answer, [&] { return either(multisets(left.big, right.big, false), byCount); });
    answer = both(answer, [&] { return forAll(embedded(t), [&](NodeId part) { return greater(s, part); }); });
    return either(answer, [&] { return forSome(embedded(s), [&](NodeId part) { return atLeast(part, t); }); });
}

AcAnswer AcComparison::byWeights(NodeId s, NodeId t) {
    std::map<std::int32_t, std::int64_t> counts;
    countHeads(pool_, s, 1, counts);
    countHeads(pool_, t, -1, counts);
    LinearForm excess{{{0, 0}}};
    for (const auto& [head, count] : counts) {
        if (head < 0 && count < 0)
            return surely(false);
        if (head < 0)
            excess.summands[0].coefficient += count;
        else
            excess.summands.push_back({unknownOf(SymbolId(head)), count});
    }
    std::erase_if(excess.summands, [](LinearForm::Summand summand) { return summand.coefficient == 0; });
    const auto tie = [&] {
        if (pool_[s].head != pool_[t].head)
            return ask({pool_[s].symbol(), pool_[t].symbol()});
        return pool_[s].sum ? sumsByWeights(s, t) : inOrder(s, t);
    };
    return either(weigh(excess, true), [&] { return both(weigh(excess, false), tie); });
}

AcAnswer AcComparison::sumsByWeights(NodeId s, NodeId t) {
    Summands left;
    Summands right;
    if (const Answer sorted = both(sort(s, left), [&] { return sort(t, right); }); sorted.truth == Truth::Open)
        return sorted;
    cancelCommon(left.variables, right.variables);
    if (const Parts against = together(right.big, right.variables); left.big != against)
        return multisets(left.big, against, false);
    return left.count != right.count ? surely(left.count > right.count) : multisets(left.small, right.small, false);
}

} // namespace joinery
