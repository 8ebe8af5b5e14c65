#include "ac/pool.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace joinery {

namespace {

constexpr std::size_t mostPoolBytes = std::size_t(1) << 30;
constexpr std::uint64_t workBetweenLooks = 4096;

} // namespace

void TermPool::clear() {
    nodes_.clear();
    table_.clear();
    chunks_.clear();
    stack_.clear();
    storedParts_ = 0;
}

void TermPool::look() {
    poll(stop_);
    if (work_ > mostWork_)
        throw LimitReached(Limit::Work);
    if (bytes() > mostPoolBytes)
        throw LimitReached(Limit::TermSize);
    nextLook_ = work_ + workBetweenLooks;
}

const Part* TermPool::store(std::span<const Part> parts) {
    if (chunks_.empty() || chunks_.back().size() + parts.size() > chunks_.back().capacity())
        chunks_.emplace_back().reserve(std::max(parts.size(), std::clamp<std::size_t>(storedParts_, 64, 1 << 16)));
    std::vector<Part>& chunk = chunks_.back();
    chunk.insert(chunk.end(), parts.begin(), parts.end());
    storedParts_ += parts.size();
    return chunk.data() + chunk.size() - parts.size();
}

void TermPool::growTable() {
    const std::vector<Slot> old =
        std::exchange(table_, std::vector<Slot>(std::max<std::size_t>(64, 4 * table_.size())));
    for (const Slot used : old) {
        if (used.node == NodeId::None)
            continue;
        std::size_t slot = used.hash & (table_.size() - 1);
        while (table_[slot].node != NodeId::None)
            slot = (slot + 1) & (table_.size() - 1);
        table_[slot] = used;
    }
}

TermPool::Node TermPool::describe(std::int32_t head, bool sum, std::span<const Part> parts) const {
    Node node{.count = std::uint32_t(parts.size()), .head = head, .depth = 1, .sum = sum};
    (head < 0 ? node.variables : node.symbols) = 1U << (std::uint32_t(head < 0 ? ~head : head) % 32);
    std::uint64_t size = 0;
    for (const auto [id, times] : parts) {
        const Node& part = (*this)[id];
        size += std::uint64_t(times) * (part.size + (sum ? 1 : 0));
        node.symbols |= part.symbols;
        node.repeated |= part.repeated | (times > 1 ? part.variables : part.variables & node.variables);
        node.variables |= part.variables;
        node.depth = std::max(node.depth, std::uint16_t(part.depth + 1));
    }
    size = sum ? size - 1 : size + 1;
    if (size > largest_ || node.depth > deepest)
        throw LimitReached(Limit::TermSize);
    node.size = std::uint32_t(size);
    return node;
}

NodeId TermPool::intern(std::int32_t head, bool sum, std::span<const Part> parts) {
    constexpr std::uint64_t mixer = 0x9e3779b97f4a7c15;
    spend(4 + parts.size());
    std::uint64_t mixed = (std::uint32_t(head) + 1ULL) * mixer;
    for (const auto [id, times] : parts)
        mixed = (mixed + (std::uint64_t(times) << 29) + raw(id)) * mixer;
    const auto hash = std::uint32_t(mixed >> 32);
    if (2 * nodes_.size() >= table_.size())
        growTable();
    std::size_t slot = hash & (table_.size() - 1);
    for (; table_[slot].node != NodeId::None; slot = (slot + 1) & (table_.size() - 1))
        if (const auto [known, itsHash] = table_[slot];
            itsHash == hash && (*this)[known].head == head && std::ranges::equal((*this)[known].parts(), parts))
            return known;
    Node node = describe(head, sum, parts);

    node.first = store(parts);
    nodes_.push_back(node);
    table_[slot] = {NodeId(nodes_.size() - 1), hash};
    return table_[slot].node;
}

bool TermPool::precedes(NodeId first, NodeId second) const {
    while (first != second) {
        const Node& s = (*this)[first];
        const Node& t = (*this)[second];
        if (s.size != t.size)
            return s.size < t.size;
        if (s.head != t.head)
            return s.isVariable() && t.isVariable() ? s.head > t.head : s.head < t.head;
        // Their sizes are equal, so neither list of parts is the beginning of the other.
        const auto [left, right] = std::ranges::mismatch(s.parts(), t.parts());
        if (left->node == right->node)
            return left->times > right->times;
        first = left->node;
        second = right->node;
    }
    return false;
}

void TermPool::mergeIn(std::span<const Part> more, std::uint32_t times) {
    spare_.clear();
    auto known = merged_.begin();
    for (const Part part : more) {
        while (known != merged_.end() && known->node != part.node && precedes(known->node, part.node))
            spare_.push_back(*known++);
        std::uint64_t copies = std::uint64_t(times) * part.times;
        if (known != merged_.end() && known->node == part.node)
            copies += known++->times;
        if (copies > largest_)
            throw LimitReached(Limit::TermSize);
        spare_.push_back({part.node, std::uint32_t(copies)});
    }
    spare_.insert(spare_.end(), known, merged_.end());
    merged_.swap(spare_);
    work_ += merged_.size();
}

NodeId TermPool::make(SymbolId symbol, std::span<const Part> parts) {
    if (!theory_.has(symbol))
        return intern(std::int32_t(symbol), false, parts);
    merged_.clear();
    for (const Part part : parts)
        if ((*this)[part.node].symbol() != symbol)
            merged_.push_back(part);
    const bool nested = merged_.size() < parts.size();
    const auto inOrder = [&](Part a, Part b) { return precedes(a.node, b.node); };
    if (!std::ranges::is_sorted(merged_, inOrder))
        std::ranges::sort(merged_, inOrder);
    std::size_t kept = 0;
    for (const Part part : merged_)
        if (kept > 0 && merged_[kept - 1].node == part.node)
            merged_[kept - 1].times = std::min(merged_[kept - 1].times + part.times, largest_ + 1);
        else
            merged_[kept++] = part;
    merged_.resize(kept);
    for (const Part part : nested ? parts : std::span<const Part>())
        if ((*this)[part.node].symbol() == symbol)
            mergeIn((*this)[part.node].parts(), part.times);
    return sortedSum(symbol, merged_);
}

NodeId TermPool::sortedSum(SymbolId symbol, std::span<const Part> parts) {
    if (parts.empty())
        return NodeId::None;
    return parts.size() == 1 && parts[0].times == 1 ? parts[0].node : intern(std::int32_t(symbol), true, parts);
}

NodeId TermPool::plus(SymbolId symbol, NodeId first, NodeId second) {
    return second == NodeId::None ? first : make(symbol, std::array{Part{first, 1}, Part{second, 1}});
}

NodeId TermPool::withPart(NodeId id, std::size_t part, NodeId replacement) {
    std::vector<Part> parts((*this)[id].parts().begin(), (*this)[id].parts().end());
    if (parts[part].times == 1) {
        parts[part].node = replacement;
    } else {
        --parts[part].times;
        parts.push_back({replacement, 1});
    }
    return make((*this)[id].symbol(), parts);
}

NodeId TermPool::add(TermView term) {
    if (term.size() == 1)
        return intern(term.data()->head, false, {});
    const Level level(*this);
    const std::size_t base = stack_.size();
    const bool sum = theory_.has(term.symbol());
    for (Position at = 1; at < term.size();) {
        if (sum && term.at(at).symbol() == term.symbol()) {
            ++at;
            continue;
        }
        const NodeId part = add(term.at(at));
        stack_.push_back({part, 1});
        at += term.at(at).size();
    }
    const NodeId result = make(term.symbol(), std::span(stack_).subspan(base));
    stack_.resize(base);
    return result;
}

NodeId TermPool::add(const Equation& equation) {
    constexpr auto equals = SymbolId(0x7fffffff);
    return make(equals, std::array{Part{add(equation.lhs), 1}, Part{add(equation.rhs), 1}});
}

NodeId TermPool::instance(NodeId pattern, std::span<const NodeId> values) {
    const Node& node = (*this)[pattern];
    if (node.variables == 0)
        return pattern;
    if (!node.isVariable())
        return mapParts(pattern, [&](NodeId part) { return instance(part, values); });
    const std::uint32_t variable = raw(node.variable());
    return variable < values.size() && values[variable] != NodeId::None ? values[variable] : pattern;
}

bool TermPool::contains(NodeId id, VariableId variable) const {
    const Node& node = (*this)[id];
    if (node.isVariable())
        return node.variable() == variable;
    return (node.variables >> (raw(variable) % 32) & 1U) != 0 &&
           std::ranges::any_of(node.parts(), [&](Part part) { return contains(part.node, variable); });
}

void TermPool::append(NodeId id, std::vector<Cell>& cells) const {
    const Node& node = (*this)[id];
    const std::size_t end = cells.size() + node.size;
    if (!node.sum)
        cells.push_back({node.head, node.size});
    for (const auto [part, times] : node.parts())
        for (std::uint32_t copy = 0; copy < times; ++copy) {
            if (const auto left = std::uint32_t(end - cells.size()); node.sum && left > (*this)[part].size)
                cells.push_back({node.head, left});
            append(part, cells);
        }
}

Term TermPool::term(NodeId id) const {
    std::vector<Cell> cells;
    cells.reserve((*this)[id].size);
    append(id, cells);
    return Term(std::move(cells));
}

} // namespace joinery
