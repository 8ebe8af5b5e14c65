#include "ac/matcher.hpp"

#include <algorithm>
#include <numeric>

namespace joinery {

namespace {

std::uint64_t totalOf(std::span<const std::uint32_t> counts) {
    return std::accumulate(counts.begin(), counts.end(), std::uint64_t(0));
}

/// Counts on like an odometer. False once it is back at nothing.
bool nextChoice(std::span<std::uint32_t> taken, std::span<const std::uint32_t> most) {
    for (std::size_t at = 0; at < taken.size(); ++at) {
        if (++taken[at] <= most[at])
            return true;
        taken[at] = 0;
    }
    return false;
}

} // namespace

bool AcMatcher::match(NodeId pattern, NodeId subject, Extent extent, Visit visit, std::span<const NodeId> given) {
    values_.assign(given.begin(), given.end());
    sums_.clear();
    left_.clear();
    repeated_ = given.empty() ? pool_[pattern].repeated : ~0U;
    return solve(pattern, subject, extent == Extent::Extended, [&] { return share(Pass::Repeated, {0, 0}, visit); });
}

NodeId AcMatcher::rest() {
    return sums_.empty() || !sums_[0].extended ? NodeId::None : sumOf(sums_[0], leftOf(sums_[0]));
}

NodeId AcMatcher::contractum(NodeId rhs) {
    const NodeId result = pool_.instance(rhs, values_);
    const NodeId others = rest();
    return others == NodeId::None ? result : pool_.plus(sums_[0].symbol, result, others);
}

NodeId AcMatcher::sumOf(const Sum& sum, std::span<const std::uint32_t> counts) {
    parts_.clear();
    for (std::size_t at = 0; at < counts.size(); ++at)
        if (counts[at] > 0)
            parts_.push_back({sum.summands[at].node, counts[at]});
    return pool_.sortedSum(sum.symbol, parts_);
}

NodeId& AcMatcher::valueOf(NodeId variable) {
    const std::uint32_t number = raw(pool_[variable].variable());
    while (number >= values_.size())
        values_.push_back(NodeId::None);
    return values_[number];
}

/// The number of summands if it is not among them.
std::size_t AcMatcher::indexIn(const Sum& sum, NodeId summand) const {
    constexpr std::size_t longestScanned = 32;
    const std::span<const Part> all = sum.summands;
    const auto inOrder = [&](NodeId a, NodeId b) { return pool_.precedes(a, b); };
    const auto found = all.size() <= longestScanned ? std::ranges::find(all, summand, &Part::node)
                                                    : std::ranges::lower_bound(all, summand, inOrder, &Part::node);
    return found != all.end() && found->node == summand ? std::size_t(found - all.begin()) : all.size();
}

bool AcMatcher::solve(NodeId pattern, NodeId subject, bool extended, Visit then) {
    pool_.spend(2);
    const TermPool::Node& wanted = pool_[pattern];
    if (wanted.isVariable()) {
        if (const NodeId known = valueOf(pattern); known != NodeId::None)
            return known == subject && then();
        valueOf(pattern) = subject;
        if (then())
            return true;
        valueOf(pattern) = NodeId::None;
        return false;
    }
    if (wanted.variables == 0 && !(extended && wanted.sum))
        return pattern == subject && then();
    if (!mayMatch(pattern, subject))
        return false;
    const std::span<const Part> parts = pool_[subject].parts();
    if (!wanted.sum)
        return solveArguments(wanted.parts(), parts.data(), then);

    const std::size_t counts = left_.size();
    sums_.push_back({wanted.parts(), parts, wanted.symbol(), counts, extended});
    left_.resize(counts + parts.size());
    std::ranges::transform(parts, left_.begin() + std::ptrdiff_t(counts), &Part::times);
    if (pairOff(sums_.size() - 1, wanted.count, then))
        return true;
    sums_.pop_back();
    left_.resize(counts);
    return false;
}

bool AcMatcher::solveArguments(std::span<const Part> patterns, const Part* subjects, Visit then) {
    const TermPool::Level level(pool_);
    if (patterns.size() == 1)
        return solve(patterns[0].node, subjects->node, false, then);
    return solve(patterns[0].node, subjects->node, false,
                 [&] { return solveArguments(patterns.subspan(1), subjects + 1, then); });
}

/// The first so many patterns of the sum are still open. The largest goes first.
bool AcMatcher::pairOff(std::size_t sum, std::size_t patterns, Visit then) {
    const Sum open = sums_[sum];
    if (patterns == 0 || pool_[open.patterns[patterns - 1].node].isVariable())
        return then();
    const TermPool::Level level(pool_);
    const Part pattern = open.patterns[patterns - 1];
    const auto next = [&] { return pairOff(sum, patterns - 1, then); };
    if (pool_[pattern.node].variables == 0)
        return takeBound(open, pattern.node, pattern.times, next);
    pool_.spend(open.summands.size());
    for (std::size_t at = 0; at < open.summands.size(); ++at) {
        if (left_[open.counts + at] < pattern.times || !mayMatch(pattern.node, open.summands[at].node))
            continue;
        left_[open.counts + at] -= pattern.times;
        if (solve(pattern.node, open.summands[at].node, false, next))
            return true;
        left_[open.counts + at] += pattern.times;
    }
    return false;
}

bool AcMatcher::isIn(Pass pass, NodeId variable) const {
    return ((pool_[variable].variables & repeated_) != 0) == (pass == Pass::Repeated);
}

bool AcMatcher::share(Pass pass, Turn turn, Visit then) {
    const TermPool::Level level(pool_);
    for (; turn.sum < sums_.size(); turn = {turn.sum + 1, 0}) {
        const Sum& sum = sums_[turn.sum];
        std::uint64_t singles = 0;
        for (std::size_t at = 0; at < sum.patterns.size() && pool_[sum.patterns[at].node].isVariable(); ++at) {
            const Part pattern = sum.patterns[at];
            singles += isIn(Pass::Single, pattern.node) ? 1 : 0;
            if (at < turn.pattern || !isIn(pass, pattern.node))
                continue;
            const auto next = [&] { return share(pass, {turn.sum, at + 1}, then); };
            const NodeId value = valueOf(pattern.node);
            return value == NodeId::None ? choose(pass, {turn.sum, at}, next)
                                         : takeBound(sum, value, pattern.times, next);
        }
        if (pass == Pass::Single || (singles == 0 && sum.extended))
            continue;
        if (const std::uint64_t left = totalOf(leftOf(sum)); singles == 0 ? left > 0 : left < singles)
            return false;
    }
    return pass == Pass::Repeated ? share(Pass::Single, {0, 0}, then) : then();
}

bool AcMatcher::takeBound(const Sum& sum, NodeId value, std::uint32_t times, Visit then) {
    const Part alone{value, 1};
    const std::span<const Part> wanted =
        pool_[value].symbol() == sum.symbol ? pool_[value].parts() : std::span(&alone, 1);
    pool_.spend(2 * wanted.size());
    std::size_t taken = 0;
    for (; taken < wanted.size(); ++taken) {
        const std::size_t at = indexIn(sum, wanted[taken].node);
        if (at == sum.summands.size() || left_[sum.counts + at] / times < wanted[taken].times)
            break;
        left_[sum.counts + at] -= times * wanted[taken].times;
    }
    if (taken == wanted.size() && then())
        return true;
    for (const Part part : wanted.first(taken))
        left_[sum.counts + indexIn(sum, part.node)] += times * part.times;
    return false;
}

/// A variable can take only what every sum of this symbol that has it has left.
void AcMatcher::limitByOtherSums(Turn turn, std::span<std::uint32_t> most) {
    const Sum& sum = sums_[turn.sum];
    for (const Sum& other : std::span(sums_).subspan(turn.sum + 1)) {
        const auto there = std::ranges::find(other.patterns, sum.patterns[turn.pattern].node, &Part::node);
        if (other.symbol != sum.symbol || there == other.patterns.end())
            continue;
        for (std::size_t at = 0; at < most.size(); ++at) {
            const std::size_t index = indexIn(other, sum.summands[at].node);
            most[at] =
                index == other.summands.size() ? 0 : std::min(most[at], left_[other.counts + index] / there->times);
        }
    }
}

/// The first choice. x + x takes all doubles at once, x + 0 takes one summand as a person would, and x * (y + z) halves
/// the sum, which keeps a long expansion shallow.
void AcMatcher::prefer(Turn turn, std::size_t waiting, std::span<const std::uint32_t> most,
                       std::span<std::uint32_t> taken) const {
    const Sum& sum = sums_[turn.sum];
    const bool once = sum.patterns[turn.pattern].times == 1;
    std::uint64_t wanted = !once ? totalOf(most) : sum.extended ? 1 : totalOf(most) / (waiting + 1);
    for (std::size_t at = 0; at < most.size(); ++at) {
        taken[at] = std::uint32_t(std::min<std::uint64_t>(most[at], wanted));
        wanted -= taken[at];
    }
}

bool AcMatcher::choose(Pass pass, Turn turn, Visit then) {
    const Sum& sum = sums_[turn.sum];
    std::size_t waiting = 0;
    for (std::size_t at = 0; at < sum.patterns.size() && pool_[sum.patterns[at].node].isVariable(); ++at)
        waiting += (isIn(pass, sum.patterns[at].node) ? at > turn.pattern : pass == Pass::Repeated) ? 1 : 0;

    // Three lists on the stack: the most that it can take, its first choice, and the choice in hand.
    const std::size_t width = sum.summands.size();
    const std::size_t base = left_.size();
    const auto list = [&](std::size_t number) { return std::span(left_).subspan(base + number * width, width); };
    left_.resize(base + 3 * width);
    pool_.spend(width);
    const std::uint32_t times = sum.patterns[turn.pattern].times;
    std::ranges::transform(leftOf(sum), list(0).begin(), [&](std::uint32_t left) {
        return left < times ? 0 : times == 1 ? left : left / times;
    });
    if (pass == Pass::Repeated)
        limitByOtherSums(turn, list(0));

    bool found = false;
    if (waiting == 0 && !sum.extended) {
        found = take(turn, base, then);
    } else {
        prefer(turn, waiting, list(0), list(1));
        found = take(turn, base + width, then);
        while (!found && nextChoice(list(2), list(0)))
            found = !std::ranges::equal(list(1), list(2)) && take(turn, base + 2 * width, then);
    }
    left_.resize(base);
    return found;
}

bool AcMatcher::take(Turn turn, std::size_t counts, Visit then) {
    const Sum& sum = sums_[turn.sum];
    const auto [variable, times] = sum.patterns[turn.pattern];
    const std::size_t width = sum.summands.size();
    pool_.spend(width);
    const NodeId value = sumOf(sum, std::span(left_).subspan(counts, width));
    if (value == NodeId::None)
        return false;
    valueOf(variable) = value;
    for (std::size_t at = 0; at < width; ++at)
        left_[sum.counts + at] -= times * left_[counts + at];
    if (then())
        return true;
    for (std::size_t at = 0; at < width; ++at)
        left_[sum.counts + at] += times * left_[counts + at];
    valueOf(variable) = NodeId::None;
    return false;
}

} // namespace joinery
