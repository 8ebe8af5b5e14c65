#pragma once

#include "order/spec.hpp"

#include <optional>
#include <span>

namespace joinery {

/// A strict partial order on the symbols 0 to size - 1, kept transitively closed as a matrix of bits.
class Precedence {
public:
    explicit Precedence(std::uint32_t size = 0);
    /// None if the pairs form a cycle or name a symbol that is out of range.
    static std::optional<Precedence> of(std::uint32_t size, std::span<const PrecedencePair> pairs);

    std::uint32_t size() const { return size_; }
    bool greater(SymbolId above, SymbolId below) const {
        return (bits_[raw(above) * words_ + raw(below) / 64] >> (raw(below) % 64) & 1U) != 0;
    }
    bool has(PrecedencePair pair) const { return greater(pair.above, pair.below); }
    bool allows(PrecedencePair pair) const { return pair.above != pair.below && !greater(pair.below, pair.above); }
    bool isGreatest(SymbolId symbol) const;
    /// Whether every pair of the other, which has the same size, is also here.
    bool includes(const Precedence& other) const;
    /// The number of pairs, with those that transitivity implies.
    std::size_t pairCount() const;
    /// The symbols that are less than this one, in the order of their ids.
    std::vector<SymbolId> below(SymbolId symbol) const;
    /// The edges of the Hasse diagram: the pairs that no others imply. They are sorted.
    std::vector<PrecedencePair> edges() const;

    /// Adds the pair and all that follows from it. If that would close a cycle, returns false and changes nothing.
    bool add(PrecedencePair pair);
    /// Takes out an edge of the Hasse diagram, and leaves the pairs that followed from it.
    void removeEdge(PrecedencePair edge);

    bool operator==(const Precedence&) const = default;

private:
    std::span<const std::uint64_t> row(SymbolId symbol) const { return {bits_.data() + raw(symbol) * words_, words_}; }

    std::uint32_t size_;
    std::size_t words_;
    std::vector<std::uint64_t> bits_;
};

} // namespace joinery
