#include "rewrite/discrimination_tree.hpp"

#include <algorithm>
#include <utility>

namespace joinery {
namespace {

template <class T>
void growTo(std::vector<T>& items, std::size_t size, T value = {}) {
    if (items.size() < size)
        items.resize(size, value);
}

} // namespace

/// The link that leads, or would lead, from the parent to its child with this head.
DiscriminationTree::NodeId* DiscriminationTree::link(NodeId parent, std::int32_t head) {
    if (parent == none)
        return &roots_[head];
    NodeId* at = head < 0 ? &nodes_[parent].variables : &nodes_[parent].symbols;
    while (*at != none && nodes_[*at].head != head)
        at = &nodes_[*at].sibling;
    return at;
}

void DiscriminationTree::openGate(TermView pattern) {
    growTo(gates_, raw(pattern.symbol()) + 1);
    Gate& gate = gates_[raw(pattern.symbol())];
    if (pattern.size() > 1 && !pattern.at(1).isVariable())
        gate.first |= bitOf(pattern.cells()[1]);
    else if (pattern.size() > 2 && !pattern.at(2).isVariable())
        gate.second |= bitOf(pattern.cells()[2]);
    else
        gate.open = true;
}

void DiscriminationTree::insert(TermView pattern, Handle handle) {
    openGate(pattern);
    growTo(roots_, raw(pattern.symbol()) + 1);
    growTo(nextInLeaf_, raw(handle) + 1);
    growTo(bindings_, variableBound(pattern));
    growTo(alternatives_, pattern.size() + 1);
    NodeId current = none;
    std::uint32_t variables = 0;
    for (const Cell cell : pattern.cells()) {
        const bool binds = cell == Cell::of(VariableId(variables));
        variables += binds ? 1 : 0;
        if (*link(current, cell.head) == none) {
            if (unused_.empty()) {
                unused_.push_back(NodeId(nodes_.size()));
                nodes_.emplace_back();
            }
            nodes_[unused_.back()] = {.head = cell.head, .binds = binds};
            *link(current, cell.head) = unused_.back();
            unused_.pop_back();
        }
        current = *link(current, cell.head);
    }
    nextInLeaf_[raw(handle)] = std::exchange(nodes_[current].leaf, handle);
}

void DiscriminationTree::erase(TermView pattern, Handle handle) {
    std::vector<NodeId*> links;
    for (const Cell cell : pattern.cells())
        links.push_back(link(links.empty() ? none : *links.back(), cell.head));
    Handle* entry = &nodes_[*links.back()].leaf;
    while (*entry != handle)
        entry = &nextInLeaf_[raw(*entry)];
    *entry = nextInLeaf_[raw(handle)];
    for (; !links.empty(); links.pop_back()) {
        const Node& node = nodes_[*links.back()];
        if (node.leaf != Handle::None || node.symbols != none || node.variables != none)
            break;
        unused_.push_back(std::exchange(*links.back(), node.sibling));
    }
}

} // namespace joinery
