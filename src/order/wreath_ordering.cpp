#include "order/wreath_candidates.hpp"

namespace joinery {
namespace {

constexpr std::size_t mostWidenedCandidates = 600;

/// Whether the right word is the left one with some letters struck out, and so is less in every wreath ordering.
bool isScatteredIn(Stretches words) {
    auto next = words.right.begin();
    for (const Cell cell : words.left)
        if (next != words.right.end() && next->head == cell.head)
            ++next;
    return next == words.right.end() && words.right.size() < words.left.size();
}

/// The ranking with one more letter, the least of a level that is there, or alone on a new one below that.
Ranking withLetter(Ranking ranking, std::int64_t level, bool alone) {
    const auto rank =
        std::uint32_t(std::ranges::count_if(ranking.levels, [&](std::int64_t own) { return own < level; }));
    for (std::size_t symbol = 0; symbol < ranking.ranks.size(); ++symbol)
        if (ranking.levels[symbol] >= level) {
            ++ranking.ranks[symbol];
            ranking.levels[symbol] += alone ? 1 : 0;
        }
    ranking.levels.push_back(level);
    ranking.ranks.push_back(rank);
    return ranking;
}

/// Knows what all of its candidates agree on.
class WreathOrdering final : public Ordering {
public:
    WreathOrdering(std::vector<Ranking> candidates, bool levelsAreGiven)
        : candidates_(std::move(candidates)), levelsAreGiven_(levelsAreGiven) {}

    bool greater(TermView s, TermView t) const override {
        const std::optional<Stretches> words = stretchesOf(s, t);
        return words && (isScatteredIn(*words) ||
                         std::ranges::all_of(candidates_, [&](const Ranking& one) { return one.greater(*words); }));
    }

    std::vector<OrderingPtr> extensions(TermView s, TermView t, std::size_t limit,
                                        const std::stop_token& stop) const override {
        const std::optional<Stretches> words = stretchesOf(s, t);
        std::vector<Ranking> kept;
        for (const Ranking& candidate : candidates_) {
            poll(stop);
            if (words && candidate.greater(*words))
                kept.push_back(candidate);
        }
        if (kept.empty() || limit == 0)
            return {};
        return {std::make_shared<WreathOrdering>(std::move(kept), levelsAreGiven_)};
    }

    OrderingPtr widened(const Signature& signature, const std::stop_token& /*stop*/) const override {
        std::vector<Ranking> wider = candidates_;
        for (auto symbol = std::uint32_t(wider[0].levels.size()); symbol < signature.size(); ++symbol) {
            if (signature[SymbolId(symbol)].arity != 1)
                return nullptr;
            std::vector<Ranking> next;
            for (const Ranking& candidate : wider) {
                std::vector<std::int64_t> levels = candidate.levels;
                std::ranges::sort(levels);
                levels.erase(std::ranges::unique(levels).begin(), levels.end());
                for (const std::int64_t level : levels) {
                    next.push_back(withLetter(candidate, level, false));
                    if (!levelsAreGiven_)
                        next.push_back(withLetter(candidate, level, true));
                }
                if (next.size() > mostWidenedCandidates)
                    break;
            }
            if (next.empty())
                return nullptr;
            wider = std::move(next);
        }
        return std::make_shared<WreathOrdering>(std::move(wider), levelsAreGiven_);
    }

    OrderingSpec spec() const override { return candidates_[0].spec(); }

private:
    std::vector<Ranking> candidates_; ///< never empty
    bool levelsAreGiven_;
};

} // namespace

OrderingPtr makeWreathOrdering(const OrderingSpec& given, const Signature& signature, const WreathHints& hints) {
    return std::make_shared<WreathOrdering>(wreathCandidates(given, signature, hints), !given.levels.empty());
}

} // namespace joinery
