#pragma once

#include "order/spec.hpp"
#include "term/signature.hpp"

#include <array>
#include <memory>
#include <optional>
#include <span>

namespace joinery {

/// A strict partial order on the symbols 0 to size - 1, kept transitively closed as a matrix of bits. Searches make a
/// copy for each pair that they add, so copies share the blocks of rows that they have in common.
class Precedence {
public:
    explicit Precedence(std::uint32_t size = 0);
    /// None if the pairs form a cycle or name a symbol that is out of range.
    static std::optional<Precedence> of(std::uint32_t size, std::span<const PrecedencePair> pairs);

    std::uint32_t size() const { return size_; }
    bool greater(SymbolId above, SymbolId below) const {
        const Block* block = blocks_[raw(above) / blockRows].get();
        return block != nullptr &&
               (block->bits[raw(above) % blockRows * words_ + raw(below) / 64] >> (raw(below) % 64) & 1U) != 0;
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

    bool operator==(const Precedence& other) const {
        return size_ == other.size_ && pairCount() == other.pairCount() && includes(other);
    }

private:
    static constexpr std::uint32_t blockRows = 32;

    struct Block {
        std::vector<std::uint64_t> bits;
        std::array<std::uint32_t, blockRows> counts{}; ///< of each row's bits
        std::size_t total = 0;
        std::vector<std::uint64_t> reached; ///< has every bit that any row has; empty if there is only one block
    };

    /// Empty if nothing is below the symbol.
    std::span<const std::uint64_t> row(SymbolId symbol) const;
    std::uint32_t countBelow(SymbolId symbol) const;
    std::shared_ptr<Block> copyOfBlock(std::size_t number) const;
    /// Puts the lower symbol, and all that is below it, below the upper one, which the block holds.
    void putBelow(Block& block, SymbolId upper, SymbolId lower) const;

    std::uint32_t size_;
    std::size_t words_;
    std::vector<std::shared_ptr<const Block>> blocks_; ///< null where all rows are empty
};

/// With no pairs if the ordering's own have a fault.
Precedence precedenceOf(const Signature& signature, const OrderingSpec& ordering);
/// The total precedence of symbols that are listed from least to greatest.
std::vector<PrecedencePair> chainOf(std::span<const SymbolId> rising);

} // namespace joinery
