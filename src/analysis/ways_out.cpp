#include "analysis/ways_out.hpp"

#include "completion/engine.hpp"
#include "completion/naming.hpp"
#include "completion/resume.hpp"

#include <algorithm>

namespace joinery {
namespace {

constexpr std::uint64_t workOfWayOut = 500'000;
constexpr std::uint32_t seedsOfWayOut = 8;
constexpr std::size_t mostNamesOffered = 2;

/// The first variant that ends well, under some seed; failing that, the first that is allowed at all.
std::optional<WayOut> bestOf(const Problem& problem, WayOut::Kind kind, std::span<const Settings> variants,
                             const std::stop_token& stop) {
    std::optional<WayOut> first;
    for (std::uint32_t seed = 0; seed < seedsOfWayOut; ++seed)
        for (Settings settings : variants) {
            if (refusal(problem, settings))
                continue;
            settings.seed = seed;
            WayOut way{kind, settings, forecastOf(Run(problem, settings), workOfWayOut, stop)};
            if (way.forecast.succeeds())
                return way;
            if (!first)
                first = std::move(way);
        }
    return first;
}

Settings underKind(Settings settings, OrderKind kind) {
    settings.ordering = {.kind = kind};
    return settings;
}

} // namespace

std::vector<WayOut> waysOut(const Run& run, const std::stop_token& stop) {
    const Problem& problem = run.problem();
    Settings same = effective(run.settings());
    same.ask = same.backtrack = false;
    const auto endsFirst = [](const WayOut& way) { return !way.forecast.succeeds(); };

    std::vector<WayOut> named;
    const std::vector<Term> worth = termsWorthNaming(problem, rulesWithAllSymbolsAt(run, run.size()).equations());
    for (std::uint32_t number = 0; number < worth.size(); ++number) {
        Settings settings = same;
        settings.names = choiceOfNames(problem.signature, worth, number);
        if (settings.names == same.names)
            continue;
        if (settings.unorientable == Unorientable::Ordered && settings.untilGoal)
            settings.unorientable = Unorientable::Postpone;
        const std::vector variants{settings, underKind(settings, OrderKind::Kbo),
                                   underKind(settings, OrderKind::Wreath)};
        if (std::optional<WayOut> way = bestOf(problem, WayOut::Kind::Name, variants, stop))
            named.push_back(std::move(*way));
        if (std::size_t(std::ranges::count(named, false, endsFirst)) == mostNamesOffered)
            break;
    }
    std::ranges::stable_sort(named, {}, endsFirst);
    named.resize(std::min(named.size(), mostNamesOffered));

    // A system in the problem's own symbols is the better answer, so other orderings come first.
    std::vector<WayOut> ways;
    for (const OrderKind kind : {OrderKind::Wreath, OrderKind::Kbo, OrderKind::Lpo})
        if (std::optional<WayOut> way =
                bestOf(problem, WayOut::Kind::Ordering, std::vector{underKind(same, kind)}, stop);
            way && (way->forecast.succeeds() || (kind == OrderKind::Wreath && kind != same.ordering.kind)))
            ways.push_back(std::move(*way));
    std::ranges::move(named, std::back_inserter(ways));
    std::ranges::stable_sort(ways, {}, endsFirst);
    return ways;
}

} // namespace joinery
