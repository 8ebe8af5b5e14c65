#include "analysis/node_heap.hpp"

#include "term/unifier.hpp"

#include <algorithm>

namespace joinery::bytecode {
namespace {

/// Small enough to stay in the cache.
constexpr std::size_t leastRoom = 1U << 16;
/// Marks the head of a node that has moved; the other bits say where to. So no heap may be larger.
constexpr Word movedBit = 1U << 31;
constexpr std::uint32_t nodesBetweenPolls = 1U << 16;

} // namespace

NodeHeap::NodeHeap(const Program& program) : program_(program) {
    reserve(space_, program.fixed.size() + leastRoom);
}

void NodeHeap::reserve(Space& space, std::size_t capacity) const {
    if (capacity <= space.capacity)
        return;
    // Pages that are never touched cost nothing, and fresh ones are dear.
    capacity += capacity / 2;
    space = {};
    space = {std::make_unique_for_overwrite<Word[]>(capacity), capacity}; // NOLINT(*-avoid-c-arrays)
    std::ranges::copy(program_.fixed, space.words.get());
}

void NodeHeap::reset(std::uint32_t limit) {
    limit_ = limit;
    top_ = Word(program_.fixed.size());
    end_ = Word(top_ + leastRoom);
}

void NodeHeap::collect(std::span<Word> roots, std::size_t needed) {
    // Room in proportion to the work of a collection keeps its cost constant for each node built.
    const auto endAfter = [&](std::size_t live) {
        return live + std::max(leastRoom, 2 * live + roots.size()) + needed;
    };
    if (endAfter(top_) >= movedBit)
        throw LimitReached(Limit::TermSize);
    reserve(spare_, endAfter(top_));

    Word* const from = space_.words.get();
    Word* const to = spare_.words.get();
    const auto fixed = Word(program_.fixed.size());
    Word top = fixed;
    const auto rescue = [&](Word& node) {
        if (node < fixed)
            return;
        if ((from[node] & movedBit) == 0) {
            const Word size = program_.heads[from[node]].arity + 1;
            for (Word word = 0; word < size; ++word)
                to[top + word] = from[node + word];
            from[node] = top | movedBit;
            top += size;
        }
        node = from[node] & ~movedBit;
    };
    std::ranges::for_each(roots, rescue);
    std::size_t nodes = 0;
    for (Word scan = fixed; scan < top; ++nodes)
        for (Word children = program_.heads[to[scan++]].arity; children > 0; --children)
            rescue(to[scan++]);

    std::swap(space_, spare_);
    top_ = top;
    end_ = Word(endAfter(top));
    if (nodes > limit_ || top - fixed > std::size_t(4) * limit_)
        throw LimitReached(Limit::TermSize);
}

bool NodeHeap::equal(Word first, Word second, const std::stop_token& stop) {
    const Word* const heap = words();
    uncompared_.assign(1, {first, second});
    for (std::uint64_t compared = 1; !uncompared_.empty(); ++compared) {
        const auto [left, right] = uncompared_.back();
        uncompared_.pop_back();
        if (compared % nodesBetweenPolls == 0)
            poll(stop);
        if (compared > limit_)
            throw LimitReached(Limit::TermSize);
        if (left == right)
            continue;
        if (heap[left] != heap[right])
            return false;
        for (Word child = program_.heads[heap[left]].arity; child > 0; --child)
            uncompared_.emplace_back(heap[left + child], heap[right + child]);
    }
    return true;
}

Term NodeHeap::unfold(Word node, const std::stop_token& stop) const {
    const Word* const heap = words();
    TermBuilder builder;
    std::vector<Word> pending{node};
    for (std::uint64_t size = 1; !pending.empty(); ++size) {
        if (size % nodesBetweenPolls == 0)
            poll(stop);
        if (size + pending.size() - 1 > limit_)
            throw LimitReached(Limit::TermSize);
        node = pending.back();
        pending.pop_back();
        const Head& head = program_.heads[heap[node]];
        if (const Cell cell{head.name, 1}; cell.isVariable())
            builder.push(cell.variable());
        else
            builder.push(cell.symbol(), head.arity);
        for (Word child = head.arity; child > 0; --child)
            pending.push_back(heap[node + child]);
    }
    return builder.take();
}

} // namespace joinery::bytecode
