#include "ac/normaliser.hpp"

#include <algorithm>

namespace joinery {

void AcNormaliser::insert(Key key, Equation rule) {
    erase(key);
    const std::uint32_t head = raw(rule.lhs.symbol());
    rules_.resize(std::max<std::size_t>(rules_.size(), head + 1));
    heads_.resize(std::max<std::size_t>(heads_.size(), key + 1));
    heads_[key] = head;
    const NodeId lhs = pool_.add(rule.lhs);
    const NodeId rhs = pool_.add(rule.rhs);
    rules_[head].insert(std::ranges::lower_bound(rules_[head], key, {}, &PooledRule::key),
                        {key, std::move(rule), lhs, rhs});
}

void AcNormaliser::erase(Key key) {
    ++epoch_;
    if (key < heads_.size())
        std::erase_if(rules_[heads_[key]], [&](const PooledRule& rule) { return rule.key == key; });
}

void AcNormaliser::tidy() {
    constexpr std::size_t mostKeptBytes = 16'000'000;
    if (pool_.bytes() <= mostKeptBytes)
        return;
    pool_.clear();
    memory_.clear();
    for (std::vector<PooledRule>& some : rules_)
        for (PooledRule& rule : some) {
            rule.lhs = pool_.add(rule.sides.lhs);
            rule.rhs = pool_.add(rule.sides.rhs);
        }
}

void AcNormaliser::remember(NodeId term, std::int32_t sum, NodeId result) {
    if (raw(term) >= memory_.size())
        memory_.resize(pool_.size() + pool_.size() / 2);
    memory_[raw(term)] = {epoch_, sum, result};
}

/// Leaves the match in the matcher.
const AcNormaliser::PooledRule* AcNormaliser::matchAtRoot(NodeId term) {
    const auto head = std::uint32_t(pool_[term].head);
    if (head >= rules_.size())
        return nullptr;
    pool_.spend(rules_[head].size());
    for (const PooledRule& rule : rules_[head])
        if (matcher_.matches(rule.lhs, term, Extent::Extended))
            return &rule;
    return nullptr;
}

/// Normalises a part of a sum with this head. If it becomes such a sum itself, only its summands are normalised.
NodeId AcNormaliser::reduce(NodeId term, std::int32_t sum) {
    const NodeId start = term;
    while (true) {
        if (const Memory known = recall(term);
            known.result == term || (known.result != NodeId::None && known.sum == sum)) {
            if (term == start)
                return known.result;
            term = known.result;
            break;
        }
        const std::int32_t inner = pool_[term].sum ? pool_[term].head : noSum;
        term = pool_.mapParts(term, [&](NodeId part) { return isKnownNormal(part) ? part : reduce(part, inner); });
        if (pool_[term].head == sum || isKnownNormal(term))
            break;
        if (const Memory known = recall(term); known.result != NodeId::None && known.sum == sum)
            continue;
        const PooledRule* rule = matchAtRoot(term);
        if (rule == nullptr) {
            remember(term, noSum, term);
            break;
        }
        if (steps_ == mostSteps_)
            throw LimitReached(Limit::Work);
        ++steps_;
        term = matcher_.contractum(rule->rhs);
    }
    if (term != start)
        remember(start, sum, term);
    return term;
}

/// Calls the visitor with the number, the term and the position of the first copy of each part, until it returns true.
template <class Visitor>
bool AcNormaliser::anyPart(NodeId term, Visitor visitor) {
    const TermPool::Level level(pool_);
    const TermPool::Node node = pool_[term];
    Position at = 1;
    pool_.spend(node.count);
    for (std::size_t number = 0; const auto [part, times] : node.parts()) {
        // In a sum, a node of the symbol stands before every summand but the last.
        const bool last = node.sum && number + 1 == node.count && times == 1;
        if (visitor(number++, part, last ? at - 1 : at))
            return true;
        at += times * (pool_[part].size + (node.sum ? 1 : 0));
    }
    return false;
}

/// The same term if it is normal.
NodeId AcNormaliser::stepInside(NodeId term, Position position, std::vector<Use>& uses) {
    if (isKnownNormal(term))
        return term;
    const std::size_t before = uses.size();
    NodeId result = term;
    const auto stepsInPart = [&](std::size_t number, NodeId part, Position at) {
        const NodeId after = stepInside(part, position + at, uses);
        if (uses.size() > before)
            result = pool_.withPart(term, number, after);
        return uses.size() > before;
    };
    if (anyPart(term, stepsInPart))
        return result;
    if (const PooledRule* rule = matchAtRoot(term)) {
        uses.push_back({rule->key, position});
        return matcher_.contractum(rule->rhs);
    }
    remember(term, noSum, term);
    return term;
}

NodeId AcNormaliser::trace(NodeId term, std::vector<Use>& uses) {
    while (!isKnownNormal(term))
        term = stepInside(term, 0, uses);
    return term;
}

bool AcNormaliser::isReducible(NodeId term) {
    if (const NodeId known = recall(term).result; known != NodeId::None)
        return known != term;
    if (anyPart(term, [&](std::size_t, NodeId part, Position) { return isReducible(part); }) ||
        matchAtRoot(term) != nullptr)
        return true;
    remember(term, noSum, term);
    return false;
}

std::optional<std::pair<Position, NodeId>> AcNormaliser::rewriteBy(Key key, NodeId term) {
    return rewriteBy(*std::ranges::lower_bound(rules_[heads_[key]], key, {}, &PooledRule::key), term);
}

std::optional<std::pair<Position, NodeId>> AcNormaliser::rewriteBy(const PooledRule& rule, NodeId term) {
    if (pool_[rule.lhs].size > pool_[term].size || (pool_[rule.lhs].symbols & ~pool_[term].symbols) != 0)
        return std::nullopt;
    if (matcher_.matches(rule.lhs, term, Extent::Extended))
        return std::pair(0, matcher_.contractum(rule.rhs));
    std::optional<std::pair<Position, NodeId>> found;
    anyPart(term, [&](std::size_t number, NodeId part, Position at) {
        if (const auto inside = rewriteBy(rule, part))
            found.emplace(at + inside->first, pool_.withPart(term, number, inside->second));
        return found.has_value();
    });
    return found;
}

} // namespace joinery
