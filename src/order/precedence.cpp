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

} // namespace

Precedence::Precedence(std::uint32_t size)
    : size_(size), words_((size + 63) / 64), blocks_((size + blockRows - 1) / blockRows) {}

// From the least symbols upwards, so that each row is finished before it is needed.
std::optional<Precedence> Precedence::of(std::uint32_t size, std::span<const PrecedencePair> pairs) {
    Precedence precedence(size);
    if (pairs.empty())
        return precedence;
    std::vector<std::uint32_t> unfinished(size);
    std::vector<std::shared_ptr<Block>> blocks(precedence.blocks_.size());
    for (const auto [above, below] : pairs) {
        if (raw(above) >= size || raw(below) >= size)
            return std::nullopt;
        ++unfinished[raw(above)];
        if (const std::size_t number = raw(above) / blockRows; !blocks[number])
            precedence.blocks_[number] = blocks[number] = precedence.copyOfBlock(number);
    }
    std::vector<PrecedencePair> byLower(pairs.begin(), pairs.end());
    std::ranges::sort(byLower, {}, &PrecedencePair::below);
    std::vector<SymbolId> finished;
    for (std::uint32_t symbol = 0; symbol < size; ++symbol)
        if (unfinished[symbol] == 0)
            finished.push_back(SymbolId(symbol));
    for (std::size_t next = 0; next < finished.size(); ++next)
        for (const auto [above, below] :
             std::ranges::equal_range(byLower, finished[next], {}, &PrecedencePair::below)) {
            precedence.putBelow(*blocks[raw(above) / blockRows], above, below);
            if (--unfinished[raw(above)] == 0)
                finished.push_back(above);
        }
    return finished.size() == size ? std::optional(std::move(precedence)) : std::nullopt;
}

std::uint32_t Precedence::countBelow(SymbolId symbol) const {
    const Block* block = blocks_[raw(symbol) / blockRows].get();
    return block == nullptr ? 0 : block->counts[raw(symbol) % blockRows];
}

std::span<const std::uint64_t> Precedence::row(SymbolId symbol) const {
    if (countBelow(symbol) == 0)
        return {};
    return std::span(blocks_[raw(symbol) / blockRows]->bits).subspan(raw(symbol) % blockRows * words_, words_);
}

std::shared_ptr<Precedence::Block> Precedence::copyOfBlock(std::size_t number) const {
    if (blocks_[number])
        return std::make_shared<Block>(*blocks_[number]);
    return std::make_shared<Block>(Block{.bits = std::vector<std::uint64_t>(std::min(size_, blockRows) * words_),
                                         .reached = std::vector<std::uint64_t>(size_ > blockRows ? words_ : 0)});
}

void Precedence::putBelow(Block& block, SymbolId upper, SymbolId lower) const {
    std::uint64_t* words = &block.bits[raw(upper) % blockRows * words_];
    std::uint32_t added = (words[raw(lower) / 64] & bitOf(lower)) == 0 ? 1 : 0;
    words[raw(lower) / 64] |= bitOf(lower);
    for (const std::uint64_t word : row(lower)) {
        const std::uint64_t fresh = word & ~*words;
        added += fresh == ~std::uint64_t(0) ? 64 : fresh == 0 ? 0 : std::uint32_t(std::popcount(fresh));
        *words++ |= word;
    }
    for (std::size_t at = 0; at < block.reached.size(); ++at)
        block.reached[at] |= block.bits[raw(upper) % blockRows * words_ + at];
    block.counts[raw(upper) % blockRows] += added;
    block.total += added;
}

bool Precedence::isGreatest(SymbolId symbol) const {
    return countBelow(symbol) + 1 == size_;
}

bool Precedence::includes(const Precedence& other) const {
    return std::ranges::equal(blocks_, other.blocks_, [](const auto& mine, const auto& theirs) {
        if (mine == theirs || !theirs || theirs->total == 0)
            return true;
        return mine &&
               std::ranges::equal(mine->bits, theirs->bits, [](auto has, auto needs) { return (needs & ~has) == 0; });
    });
}

std::size_t Precedence::pairCount() const {
    std::size_t count = 0;
    for (const auto& block : blocks_)
        count += block ? block->total : 0;
    return count;
}

std::vector<SymbolId> Precedence::below(SymbolId symbol) const {
    return symbolsIn(row(symbol));
}

// A greater symbol has more below it. So, of those that are left in a row, the one with the most is a direct neighbour.
std::vector<PrecedencePair> Precedence::edges() const {
    const auto sortDownwards = [&](std::vector<SymbolId>& symbols) {
        std::ranges::sort(symbols, std::greater(), [&](SymbolId symbol) { return countBelow(symbol); });
    };
    std::vector<SymbolId> falling;
    for (std::uint32_t symbol = 0; symbol < size_; ++symbol)
        if (countBelow(SymbolId(symbol)) > 0)
            falling.push_back(SymbolId(symbol));
    sortDownwards(falling);
    std::vector<PrecedencePair> result;
    std::vector<std::uint64_t> direct;
    std::vector<SymbolId> few;
    for (auto above = falling.begin(); above != falling.end(); ++above) {
        direct.assign(row(*above).begin(), row(*above).end());
        const bool sparse = countBelow(*above) < size_ / 16;
        if (sparse)
            sortDownwards(few = below(*above));
        for (const SymbolId between : sparse ? std::span(few) : std::span(above + 1, falling.end())) {
            if ((direct[raw(between) / 64] & bitOf(between)) == 0)
                continue;
            for (std::size_t at = 0; const std::uint64_t word : row(between))
                direct[at++] &= ~word;
            if (countBelow(between) + 1 == countBelow(*above))
                break;
        }
        for (const SymbolId symbol : symbolsIn(direct))
            result.push_back({*above, symbol});
    }
    std::ranges::sort(result);
    return result;
}

bool Precedence::add(PrecedencePair pair) {
    if (!allows(pair))
        return false;
    if (has(pair))
        return true;
    for (std::uint32_t number = 0; number < blocks_.size(); ++number) {
        const Block* block = blocks_[number].get();
        if (number != raw(pair.above) / blockRows &&
            (block == nullptr || (block->reached[raw(pair.above) / 64] & bitOf(pair.above)) == 0))
            continue;
        std::shared_ptr<Block> changed;
        for (std::uint32_t index = number * blockRows; index < std::min(size_, (number + 1) * blockRows); ++index) {
            const auto upper = SymbolId(index);
            if (upper != pair.above && !greater(upper, pair.above))
                continue;
            if (!changed)
                changed = copyOfBlock(number);
            putBelow(*changed, upper, pair.below);
        }
        if (changed)
            blocks_[number] = std::move(changed);
    }
    return true;
}

void Precedence::removeEdge(PrecedencePair edge) {
    if (!has(edge))
        return;
    std::shared_ptr<Block> block = copyOfBlock(raw(edge.above) / blockRows);
    block->bits[raw(edge.above) % blockRows * words_ + raw(edge.below) / 64] &= ~bitOf(edge.below);
    --block->counts[raw(edge.above) % blockRows];
    --block->total;
    blocks_[raw(edge.above) / blockRows] = std::move(block);
}

Precedence precedenceOf(const Signature& signature, const OrderingSpec& ordering) {
    return Precedence::of(signature.size(), ordering.precedence).value_or(Precedence(signature.size()));
}

std::vector<PrecedencePair> chainOf(std::span<const SymbolId> rising) {
    std::vector<PrecedencePair> pairs;
    for (std::size_t at = rising.size(); at-- > 1;)
        pairs.push_back({rising[at], rising[at - 1]});
    return pairs;
}

} // namespace joinery
