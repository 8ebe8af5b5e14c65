// The definition of a path ordering tries several cases for each pair of terms, which takes exponential time. But the
// heads tell which case decides: if f > g, then f(…) > g(…) exactly if it is greater than each argument, and otherwise
// exactly if one of its own arguments is great enough. So each pair of positions is compared at most once.

#include "order/path_compare.hpp"

#include <algorithm>

namespace joinery {
namespace {

enum class PathCase : std::uint8_t {
    AboveAll,     ///< s must be greater than the arguments of t from `right` on
    SomeArgument, ///< one of the arguments of s from `left` on must be at least t
    InOrder,      ///< the arguments before `left` and `right` are equivalent
    Multiset,     ///< every argument of s is compared with every argument of t
};

struct PathFrame {
    const Cell* s;
    const Cell* t;
    const Cell* left; ///< null past the last argument
    const Cell* right;
    const ArgumentStatus* status;
    std::uint32_t index; ///< in the permutation, or where this frame's part of the table begins
    PathCase test;
};

struct PathScratch {
    std::vector<PathFrame> frames;
    std::vector<PathResult> table;
    std::vector<std::uint8_t> cancelled;
};

const Cell* nextArgument(const Cell* parent, const Cell* argument) {
    const Cell* next = argument + argument->size;
    return next == parent + parent->size ? nullptr : next;
}

class PathMachine {
public:
    PathMachine(const PathComparator& ordering, std::span<const std::uint32_t> ranks, PathScratch& scratch)
        : ordering_(ordering), ranks_(ranks), scratch_(scratch), frames_(scratch.frames) {}

    PathResult run(const Cell* s, const Cell* t) {
        frames_.clear();
        scratch_.table.clear();
        while (true) {
            while (open(s, t))
                aim(s, t);
            while (!frames_.empty() && !resume(frames_.back()))
                frames_.pop_back();
            if (frames_.empty())
                return result_;
            aim(s, t);
        }
    }

private:
    bool outranks(Cell x, Cell y) const {
        const std::size_t above = raw(x.variable());
        const std::size_t below = raw(y.variable());
        return above < ranks_.size() && below < ranks_.size() && ranks_[above] > ranks_[below];
    }

    PathResult againstVariable(const Cell* s, Cell variable) const {
        if (*s == variable)
            return PathResult::Equivalent;
        for (const Cell cell : TermView(s).cells())
            if (cell.isVariable() && (cell.head == variable.head || outranks(cell, variable)))
                return PathResult::Greater;
        return PathResult::NotGreater;
    }

    bool answer(PathResult result) {
        result_ = result;
        return false;
    }

    /// Either answers at once, or pushes a frame and returns true.
    bool open(const Cell* s, const Cell* t) {
        while (s->head == t->head && s->size > 1 && s[1].size + 1 == s->size) {
            ++s;
            ++t;
        }
        if (t->isVariable())
            return answer(againstVariable(s, *t));
        if (s->isVariable())
            return answer(PathResult::NotGreater);
        PathFrame frame{s, t, s + 1, t + 1, nullptr, 0, PathCase::InOrder};
        if (s->head == t->head) {
            if (s->size == 1)
                return answer(PathResult::Equivalent);
            applyStatus(frame);
        } else if (ordering_.precedence().greater(s->symbol(), t->symbol())) {
            if (t->size == 1)
                return answer(PathResult::Greater);
            frame.test = PathCase::AboveAll;
        } else {
            if (s->size == 1)
                return answer(PathResult::NotGreater);
            frame.test = PathCase::SomeArgument;
        }
        frames_.push_back(frame);
        return true;
    }

    void applyStatus(PathFrame& frame) const {
        frame.status = ordering_.status(frame.s->symbol());
        if (frame.status == nullptr)
            return;
        if (frame.status->multiset) {
            frame.test = PathCase::Multiset;
            frame.index = std::uint32_t(scratch_.table.size());
        } else {
            permute(frame);
        }
    }

    static void permute(PathFrame& frame) {
        const std::uint32_t number = frame.status->permutation[frame.index];
        frame.left = TermView(frame.s).argument(number).data();
        frame.right = TermView(frame.t).argument(number).data();
    }

    /// The pair that the top frame asks about.
    void aim(const Cell*& s, const Cell*& t) const {
        const PathFrame& frame = frames_.back();
        s = frame.test == PathCase::AboveAll ? frame.s : frame.left;
        t = frame.test == PathCase::SomeArgument ? frame.t : frame.right;
    }

    /// Moves to the next argument on the sides that the frame's case walks along.
    static bool advance(PathFrame& frame) {
        if (frame.status != nullptr) {
            if (++frame.index == frame.status->permutation.size())
                return false;
            permute(frame);
            return true;
        }
        if (frame.test != PathCase::AboveAll)
            frame.left = nextArgument(frame.s, frame.left);
        if (frame.test != PathCase::SomeArgument)
            frame.right = nextArgument(frame.t, frame.right);
        return frame.left != nullptr && frame.right != nullptr;
    }

    /// Takes in the last result. Returns true if the frame has another question, and otherwise leaves its answer.
    bool resume(PathFrame& frame) {
        switch (frame.test) {
        case PathCase::AboveAll:
            return result_ == PathResult::Greater ? advance(frame) : answer(PathResult::NotGreater);
        case PathCase::SomeArgument:
            return result_ == PathResult::NotGreater ? advance(frame) : answer(PathResult::Greater);
        case PathCase::InOrder:
            if (result_ != PathResult::Equivalent)
                frame.test = result_ == PathResult::Greater ? PathCase::AboveAll : PathCase::SomeArgument;
            return advance(frame);
        case PathCase::Multiset:
            return resumeMultiset(frame);
        }
        return false;
    }

    bool resumeMultiset(PathFrame& frame) {
        scratch_.table.push_back(result_);
        frame.right = nextArgument(frame.t, frame.right);
        if (frame.right == nullptr) {
            frame.right = frame.t + 1;
            frame.left = nextArgument(frame.s, frame.left);
        }
        if (frame.left != nullptr)
            return true;
        result_ = judgeMultisets(std::span(scratch_.table).subspan(frame.index));
        scratch_.table.resize(frame.index);
        return false;
    }

    /// The table is square, with a row for each argument of s.
    PathResult judgeMultisets(std::span<const PathResult> table) {
        std::size_t arity = 1;
        while (arity * arity < table.size())
            ++arity;
        scratch_.cancelled.assign(2 * arity, 0);
        const auto lefts = std::span(scratch_.cancelled).first(arity);
        const auto rights = std::span(scratch_.cancelled).last(arity);
        for (std::size_t row = 0; row < arity; ++row)
            for (std::size_t column = 0; column < arity && lefts[row] == 0; ++column)
                if (rights[column] == 0 && table[row * arity + column] == PathResult::Equivalent)
                    lefts[row] = rights[column] = 1;
        if (std::ranges::count(lefts, 0) == 0)
            return PathResult::Equivalent;
        for (std::size_t row = 0; row < arity; ++row)
            for (std::size_t column = 0; column < arity && lefts[row] == 0; ++column)
                if (table[row * arity + column] == PathResult::Greater)
                    rights[column] = 1;
        return std::ranges::count(rights, 0) == 0 ? PathResult::Greater : PathResult::NotGreater;
    }

    const PathComparator& ordering_;
    std::span<const std::uint32_t> ranks_;
    PathScratch& scratch_;
    std::vector<PathFrame>& frames_;
    PathResult result_ = PathResult::NotGreater;
};

} // namespace

PathComparator::PathComparator(const OrderingSpec& spec, const Signature& signature)
    : precedence_(precedenceOf(signature, spec)) {
    if (spec.kind == OrderKind::Rpo)
        statuses_.assign(signature.size(), {.multiset = true});
    if (spec.kind == OrderKind::Rpos) {
        statuses_.resize(signature.size());
        for (const auto& [symbol, status] : spec.status)
            statuses_[raw(symbol)] = status;
    }
}

PathResult PathComparator::compare(TermView s, TermView t, std::span<const std::uint32_t> ranks) const {
    thread_local PathScratch scratch;
    return PathMachine(*this, ranks, scratch).run(s.data(), t.data());
}

} // namespace joinery
