#include "order/wreath_compare.hpp"

#include "term/word.hpp"

namespace joinery {

std::optional<Stretches> stretchesOf(TermView s, TermView t) {
    if (!isWord(s) || !isWord(t) || s.cells().back() != t.cells().back())
        return std::nullopt;
    return Stretches{s.cells().first(s.size() - 1), t.cells().first(t.size() - 1)};
}

std::optional<WreathDecision> wreathDecision(std::span<const std::int64_t> levels, Stretches words) {
    const auto levelOf = [&](Cell cell) { return levels[raw(cell.symbol())]; };
    while (!words.left.empty() || !words.right.empty()) {
        std::int64_t top = 0;
        for (const Stretch word : {words.left, words.right})
            for (const Cell cell : word)
                top = std::max(top, levelOf(cell));
        const LevelComparison found = compareOnLevel(words, [&](Cell cell) { return levelOf(cell) == top; });
        if (found.decides())
            return WreathDecision{top, words, found};
        words = found.gaps;
    }
    return std::nullopt;
}

std::vector<std::int64_t> levelsOf(const OrderingSpec& given, const Signature& signature) {
    std::vector<std::int64_t> levels(signature.size(), 1);
    for (const auto& [symbol, level] : given.levels)
        if (const auto inverse = signature.inverses().find(symbol); inverse != signature.inverses().end())
            levels[raw(inverse->second)] = level;
    for (const auto& [symbol, level] : given.levels)
        levels[raw(symbol)] = level;
    return levels;
}

bool WreathComparator::greater(TermView s, TermView t, std::span<const std::uint32_t> /*ranks*/) const {
    const std::optional<Stretches> words = stretchesOf(s, t);
    const std::optional<WreathDecision> decision = words ? wreathDecision(levels_, *words) : std::nullopt;
    if (!decision)
        return false;
    const LevelComparison& found = decision->comparison;
    return found.letters ? precedence_.has(*found.letters) : found.leftCount > found.rightCount;
}

} // namespace joinery
