#include "order/precedence.hpp"

#include <algorithm>
#include <bit>

namespace joinery {
namespace {

constexpr std::uint64_t bitOf(SymbolId symbol) {
    return std::uint64_t(1) << (raw(symbol) % 64);
}

std::vector<SymbolId> symbolsIn(std::span<const std::uint64_t> row) {
    std::vector<SymbolId> symbols;
    for (std::size_t word = 0; word < row.size(); ++word)
        for (std::uint64_t rest = row[word]; rest != 0; rest &= rest - 1)
            symbols.push_back(SymbolId(word * 64 + std::size_t(std::countr_zero(rest))));
    return symbols;
}

std::size_t bitCount(std::span<const std::uint64_t> words) {
    std::size_t count = 0;
    for (const std::uint64_t word : words)
        count += std::size_t(std::popcount(word));
    return count;
}

} // namespace

Precedence::Precedence(std::uint32_t size) : size_(size), words_((size + 63) / 64), bits_(size * words_) {}

std::optional<Precedence> Precedence::of(std::uint32_t size, std::span<const PrecedencePair> pairs) {
    Precedence precedence(size);
    for (const PrecedencePair pair : pairs)
        if (raw(pair.above) >= size || raw(pair.below) >= size || !precedence.add(pair))
            return std::nullopt;
    return precedence;
}

bool Precedence::isGreatest(SymbolId symbol) const {
    return bitCount(row(symbol)) + 1 == size_;
}

bool Precedence::includes(const Precedence& other) const {
    return std::ranges::equal(bits_, other.bits_, [](auto mine, auto theirs) { return (theirs & ~mine) == 0; });
}

std::size_t Precedence::pairCount() const {
    return bitCount(bits_);
}

std::vector<SymbolId> Precedence::below(SymbolId symbol) const {
    return symbolsIn(row(symbol));
}

std::vector<PrecedencePair> Precedence::edges() const {
    std::vector<PrecedencePair> result;
    std::vector<std::uint64_t> direct(words_);
    for (std::uint32_t above = 0; above < size_; ++above) {
        std::ranges::copy(row(SymbolId(above)), direct.begin());
        for (const SymbolId between : below(SymbolId(above)))
            for (std::size_t word = 0; word < words_; ++word)
                direct[word] &= ~row(between)[word];
        for (const SymbolId symbol : symbolsIn(direct))
            result.push_back({SymbolId(above), symbol});
    }
    return result;
}

bool Precedence::add(PrecedencePair pair) {
    if (!allows(pair))
        return false;
    if (has(pair))
        return true;
    for (std::uint32_t above = 0; above < size_; ++above) {
        if (SymbolId(above) != pair.above && !greater(SymbolId(above), pair.above))
            continue;
        for (std::size_t word = 0; word < words_; ++word)
            bits_[above * words_ + word] |= row(pair.below)[word];
        bits_[above * words_ + raw(pair.below) / 64] |= bitOf(pair.below);
    }
    return true;
}

void Precedence::removeEdge(PrecedencePair edge) {
    bits_[raw(edge.above) * words_ + raw(edge.below) / 64] &= ~bitOf(edge.below);
}

} // namespace joinery
