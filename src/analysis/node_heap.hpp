#pragma once

// The machine's terms: a graph whose nodes never change, so that a variable's value is shared and not copied. Nodes are
// allocated by moving a pointer, and Cheney's copying collector (1970) reclaims them without recursion.

#include "analysis/bytecode.hpp"
#include "term/stop.hpp"

#include <memory>

namespace joinery::bytecode {

/// Throws `LimitReached` wherever the limit is passed.
class NodeHeap {
public:
    explicit NodeHeap(const Program& program);

    /// Drops all but the prebuilt nodes.
    void reset(std::uint32_t limit);
    const Word* words() const { return space_.words.get(); }

    /// Builds a node from the last `arity` roots. It may move every node, and then updates the roots.
    Word build(Word head, Word arity, Word* roots, Word* rootsEnd) {
        if (top_ + arity >= end_)
            collect({roots, rootsEnd}, arity + 1);
        const Word node = top_;
        Word* out = space_.words.get() + node;
        *out = head;
        for (const Word* child = rootsEnd - arity; child != rootsEnd; ++child)
            *++out = *child;
        top_ += arity + 1;
        return node;
    }

    bool equal(Word first, Word second, const std::stop_token& stop);
    Term unfold(Word node, const std::stop_token& stop) const;

private:
    struct Space {
        std::unique_ptr<Word[]> words; // NOLINT(*-avoid-c-arrays): a vector would touch every page
        std::size_t capacity = 0;
    };

    void reserve(Space& space, std::size_t capacity) const;
    void collect(std::span<Word> roots, std::size_t needed);

    const Program& program_;
    Space space_;
    Space spare_;
    Word top_ = 0;
    Word end_ = 0;
    std::uint32_t limit_ = 0;
    std::vector<std::pair<Word, Word>> uncompared_;
};

} // namespace joinery::bytecode
