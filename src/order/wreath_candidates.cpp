#include "order/wreath_candidates.hpp"

#include <random>
#include <set>

namespace joinery {
namespace {

constexpr std::uint32_t mostLettersEnumerated = 5;
constexpr std::size_t mostDraws = 180;
constexpr std::size_t fewestDraws = 6;
/// The draws together look at about this many letters.
constexpr std::size_t effortOfDraws = 10'000'000;

/// `std::shuffle` differs between standard libraries; the generator's own output does not.
template <class Item>
void shuffleRepeatably(std::vector<Item>& items, std::mt19937& random) {
    for (std::size_t count = items.size(); count > 1; --count)
        std::swap(items[count - 1], items[random() % count]);
}

/// Within a level, the letters rank as they come in `rising`.
Ranking rankingOf(std::vector<std::int64_t> levels, std::vector<SymbolId> rising) {
    std::ranges::stable_sort(rising, {}, [&](SymbolId id) { return levels[raw(id)]; });
    Ranking ranking{std::move(levels), std::vector<std::uint32_t>(rising.size())};
    for (std::uint32_t rank = 0; rank < rising.size(); ++rank)
        ranking.ranks[raw(rising[rank])] = rank;
    return ranking;
}

/// A letter has more below it than any that is below it, so this order agrees with the precedence.
std::vector<SymbolId> risingUnder(const Precedence& precedence, std::vector<SymbolId> letters) {
    std::vector<std::size_t> below(letters.size());
    for (const SymbolId id : letters)
        below[raw(id)] = precedence.below(id).size();
    std::ranges::stable_sort(letters, {}, [&](SymbolId id) { return below[raw(id)]; });
    return letters;
}

std::vector<Ranking> allRankings(const OrderingSpec& given, const Signature& signature) {
    std::vector<Ranking> all;
    std::vector<SymbolId> rising = signature.symbols();
    const std::uint32_t ways = given.levels.empty() && !rising.empty() ? 1U << (rising.size() - 1) : 1;
    do
        for (std::uint32_t cuts = ways; cuts-- > 0;) {
            std::vector<std::int64_t> levels = levelsOf(given, signature);
            for (std::size_t at = 1; at < rising.size() && given.levels.empty(); ++at)
                levels[raw(rising[at])] = levels[raw(rising[at - 1])] + (cuts >> (at - 1) & 1U);
            all.push_back(rankingOf(std::move(levels), rising));
        }
    while (std::ranges::next_permutation(rising).found);
    return all;
}

/// Draws one ordering from the top down. A level is taken if no pair of words increases on it.
class LevelDraw {
public:
    enum class Style : std::uint8_t { WithInverses, Alone, Mixed };

    LevelDraw(const Signature& signature, const Precedence& precedence, std::vector<SymbolId> rising,
              std::vector<Stretches> pending)
        : signature_(signature), precedence_(precedence), rising_(std::move(rising)), pending_(std::move(pending)),
          left_(rising_.rbegin(), rising_.rend()), levels_(rising_.size()), places_(rising_.size()) {
        for (std::size_t at = 0; at < rising_.size(); ++at)
            places_[raw(rising_[at])] = at;
    }

    std::optional<Ranking> draw(Style style, std::mt19937& random) {
        std::int64_t depth = 0;
        while (!left_.empty()) {
            ++depth;
            const auto isTaken = [&](SymbolId letter) {
                return take(levelAround(letter, style, random), depth) || take({letter}, depth);
            };
            if (std::ranges::none_of(left_, isTaken))
                return std::nullopt;
            std::erase_if(left_, [&](SymbolId id) { return levels_[raw(id)] != 0; });
        }
        for (std::int64_t& level : levels_)
            level = depth + 1 - level;
        return rankingOf(levels_, rising_);
    }

private:
    std::set<SymbolId> levelAround(SymbolId letter, Style style, std::mt19937& random) const {
        std::set<SymbolId> level;
        for (const SymbolId other : left_) {
            if (other != letter && (style != Style::Mixed || random() % 3 != 0))
                continue;
            level.insert(other);
            const auto inverse = signature_.inverses().find(other);
            if (style != Style::Alone && inverse != signature_.inverses().end() && levels_[raw(inverse->second)] == 0)
                level.insert(inverse->second);
        }
        return level;
    }

    bool take(const std::set<SymbolId>& level, std::int64_t depth) {
        for (const SymbolId letter : level)
            for (const SymbolId other : left_)
                if (precedence_.greater(other, letter) && !level.contains(other))
                    return false;
        std::vector<Stretches> open;
        for (const Stretches words : pending_) {
            const LevelComparison found =
                compareOnLevel(words, [&](Cell cell) { return level.contains(cell.symbol()); });
            if (found.letters ? places_[raw(found.letters->above)] < places_[raw(found.letters->below)]
                              : found.leftCount < found.rightCount || (!found.decides() && found.gaps.left.empty()))
                return false;
            if (!found.decides())
                open.push_back(found.gaps);
        }
        pending_ = std::move(open);
        for (const SymbolId letter : level)
            levels_[raw(letter)] = depth;
        return true;
    }

    const Signature& signature_;
    const Precedence& precedence_;
    std::vector<SymbolId> rising_;
    std::vector<Stretches> pending_;   ///< the pairs that the levels so far leave open
    std::vector<SymbolId> left_;       ///< the letters without a level
    std::vector<std::int64_t> levels_; ///< counted from the top while they are drawn
    std::vector<std::size_t> places_;  ///< in `rising_`
};

std::vector<Stretches> stretchesAmong(std::span<const Equation> rules) {
    std::vector<Stretches> found;
    for (const auto& [lhs, rhs] : rules)
        if (const std::optional<Stretches> words = stretchesOf(lhs, rhs); words && lhs != rhs)
            found.push_back(*words);
    return found;
}

std::vector<Ranking> drawnRankings(const OrderingSpec& given, const Signature& signature, const WreathHints& hints) {
    std::mt19937 random(hints.seed);
    const Precedence precedence = precedenceOf(signature, given);
    const std::vector<Stretches> needed = stretchesAmong(hints.needed);
    std::vector<Stretches> both = stretchesAmong(hints.wanted);
    both.insert(both.end(), needed.begin(), needed.end());
    std::size_t letters = signature.size();
    for (const auto& [left, right] : both)
        letters += left.size() + right.size();
    const std::size_t draws =
        std::clamp(effortOfDraws / letters / signature.size() / signature.size(), fewestDraws, mostDraws);

    std::vector<Ranking> drawn;
    std::vector<SymbolId> order = signature.symbols();
    for (std::size_t number = 0; number < draws; ++number, shuffleRepeatably(order, random)) {
        std::vector<SymbolId> rising = risingUnder(precedence, order);
        if (!given.levels.empty())
            drawn.push_back(rankingOf(levelsOf(given, signature), std::move(rising)));
        else if (std::optional<Ranking> ranking =
                     LevelDraw(signature, precedence, std::move(rising), number % 2 == 0 ? both : needed)
                         .draw(LevelDraw::Style(number % 3), random))
            drawn.push_back(std::move(*ranking));
    }
    drawn.push_back(rankingOf(levelsOf(given, signature), risingUnder(precedence, signature.symbols())));
    return drawn;
}

} // namespace

bool Ranking::greater(Stretches words) const {
    const std::optional<WreathDecision> decision = wreathDecision(levels, words);
    if (!decision)
        return false;
    const auto& [leftCount, rightCount, letters, gaps] = decision->comparison;
    return letters ? ranks[raw(letters->above)] > ranks[raw(letters->below)] : leftCount > rightCount;
}

OrderingSpec Ranking::spec() const {
    OrderingSpec spec{.kind = OrderKind::Wreath};
    std::vector<SymbolId> rising(ranks.size());
    for (std::uint32_t symbol = 0; symbol < ranks.size(); ++symbol) {
        rising[ranks[symbol]] = SymbolId(symbol);
        spec.levels[SymbolId(symbol)] = levels[symbol];
    }
    spec.precedence = chainOf(rising);
    return spec;
}

std::vector<Ranking> wreathCandidates(const OrderingSpec& given, const Signature& signature, const WreathHints& hints) {
    std::vector<Ranking> found = signature.size() <= mostLettersEnumerated ? allRankings(given, signature)
                                                                           : drawnRankings(given, signature, hints);
    if (std::mt19937 random(hints.seed); hints.seed != 0)
        shuffleRepeatably(found, random);
    // Polycyclic groups have their finite systems with each generator and its inverse on a level of their own.
    if (hints.seed % 4 != 3)
        std::ranges::stable_sort(found, {}, [&](const Ranking& ranking) {
            const auto isParted = [&](const auto& pair) {
                return ranking.levels[raw(pair.first)] != ranking.levels[raw(pair.second)];
            };
            return std::pair(std::ranges::count_if(signature.inverses(), isParted),
                             ranking.levels.empty() || hints.seed % 4 == 2 ? 0 : -std::ranges::max(ranking.levels));
        });
    if (const OrderingSpec& earlier = hints.earlier;
        earlier.kind == OrderKind::Wreath && !earlier.levels.empty() && !findFault(earlier, signature))
        found.insert(found.begin(), rankingOf(levelsOf(earlier, signature),
                                              risingUnder(precedenceOf(signature, earlier), signature.symbols())));

    const std::vector<std::int64_t> givenLevels = levelsOf(given, signature);
    std::set<Ranking> seen;
    std::erase_if(found, [&](const Ranking& ranking) {
        const auto isKept = [&](PrecedencePair pair) {
            return ranking.ranks[raw(pair.above)] > ranking.ranks[raw(pair.below)];
        };
        return !std::ranges::all_of(given.precedence, isKept) ||
               (!given.levels.empty() && ranking.levels != givenLevels) || !seen.insert(ranking).second;
    });
    return found;
}

bool hasAllWreathCandidates(const OrderingSpec& given, const Signature& signature) {
    if (signature.size() <= mostLettersEnumerated || given.levels.empty())
        return signature.size() <= mostLettersEnumerated;
    const Precedence precedence = precedenceOf(signature, given);
    const std::vector<std::int64_t> levels = levelsOf(given, signature);
    const auto isOpen = [&](PrecedencePair pair) {
        return levels[raw(pair.above)] == levels[raw(pair.below)] && !precedence.has(pair);
    };
    return std::ranges::none_of(rankingOf(levels, risingUnder(precedence, signature.symbols())).spec().precedence,
                                isOpen);
}

} // namespace joinery
