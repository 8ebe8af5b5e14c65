#include "debugger/overview.hpp"

#include "analysis/divergence.hpp"
#include "analysis/tries.hpp"
#include "debugger/bar_chart.hpp"
#include "models/rule_query.hpp"
#include "models/wording.hpp"
#include "run/replay.hpp"
#include "session/navigator.hpp"
#include "steps/rules_picture.hpp"
#include "steps/step_picture.hpp"

#include <QCoreApplication>

#include <algorithm>

namespace joinery::ui {
namespace {

struct OverviewWords {
    Q_DECLARE_TR_FUNCTIONS(Overview)
};

constexpr double remarkSize = 14;

Picture sectionTitle(const QString& title) {
    return textPicture(Text(title).bold(), remarkSize);
}

/// The rules of the cursor's try, thinned to the largest of each stretch.
Picture growthChart(const Run& run, std::size_t begin, std::size_t cursor, double width) {
    constexpr std::uint32_t mostBars = 70;
    std::uint32_t last = run.ruleCount();
    while (last > 0 && raw(run.birth(RuleId(last))) >= cursor)
        --last;
    std::uint32_t first = last + 1;
    while (first > 1 && raw(run.birth(RuleId(first - 1))) >= begin)
        --first;
    const std::uint32_t count = last + 1 - first;
    std::vector<std::uint32_t> sizes(std::min(count, mostBars));
    for (std::uint32_t at = 0; at < count; ++at) {
        std::uint32_t& bar = sizes[at * sizes.size() / count];
        bar = std::max(bar, ruleSize(run.signature(), run.body(run.birth(RuleId(first + at)))));
    }
    const auto named = [](std::uint32_t rule) {
        return fill(OverviewWords::tr("rule %1"), {ruleNumber(RuleId(rule))});
    };
    return barChart(OverviewWords::tr("The size of each new rule"), sizes, named(first), named(last), {width, 110});
}

Text waitingRemark(const Run& run, std::size_t begin, std::size_t cursor) {
    const std::uint32_t now = run[StepId(cursor - 1)].waiting;
    const std::uint32_t earlier = run[StepId(cursor - 1 - (cursor - 1 - begin) / 4)].waiting;
    if (now == 0)
        return {};
    return (now > earlier ? OverviewWords::tr("Waiting critical pairs: %1, and rising.")
                          : OverviewWords::tr("Waiting critical pairs: %1, and falling."))
        .arg(Wording::count(now));
}

std::vector<Text> holdUps(const Run& run, std::size_t begin, std::size_t cursor, std::size_t tries,
                          const std::stop_token& stop) {
    std::vector<Text> remarks;
    if (const std::optional<Divergence> family = findDivergence(run.prefix(cursor), stop))
        remarks.push_back(
            (family->regular ? fill(OverviewWords::tr("From rule %1 on, a family of %2 keeps growing."),
                                    {ruleNumber(run[family->family[0].rule].rule), Wording::rules(family->size)})
                             : Text(OverviewWords::tr("The rules that last keep getting longer."))) +
            Text(" ") +
            Text(family->regular ? OverviewWords::tr("See the family.") : OverviewWords::tr("See ways out."))
                .linked(viewLink(View::Divergence)));
    if (const StepId equation = smallestPostponed(run, cursor); equation != StepId::None)
        remarks.push_back(fill(OverviewWords::tr("%1 cannot be oriented."),
                               {equationText(run.signature(), factOf(run, equation), "=", 70)}));
    if (Text waiting = waitingRemark(run, begin, cursor); !waiting.empty())
        remarks.push_back(std::move(waiting));
    if (tries > 1)
        remarks.push_back(Text(OverviewWords::tr("This is try %1.").arg(tries) + ' ') +
                          Text(OverviewWords::tr("See the map of tries.")).linked(viewLink(View::Tries)));
    if (remarks.empty())
        remarks.emplace_back(OverviewWords::tr("Nothing that shows yet."));
    return remarks;
}

} // namespace

Picture overviewPicture(const Run& run, std::size_t cursor, double width, const std::stop_token& stop) {
    constexpr std::size_t newest = 7;
    if (cursor == 0)
        return {};
    std::size_t tries = 1;
    std::size_t begin = 0;
    for (const StepId id : run.landmarks())
        if (raw(id) < cursor && run[id].kind == StepKind::Backtrack) {
            ++tries;
            begin = raw(id);
        }
    std::vector<Picture> remarks{sectionTitle(OverviewWords::tr("What holds it up"))};
    for (const Text& remark : holdUps(run, begin, cursor, tries, stop))
        remarks.push_back(paragraphPicture(remark, width * 0.52, Qt::AlignLeft, remarkSize));

    // The frame is the same from one moment to the next, so that a run in play does not make it jump.
    Picture picture;
    picture.reserve({0, 0, width, 430});
    picture.place(sectionTitle(OverviewWords::tr("The newest rules")), {}, Qt::AlignLeft | Qt::AlignTop);
    picture.place(rulesPictureWithin(width, run, cursor, newest), {width / 2, 20}, Qt::AlignHCenter | Qt::AlignTop);
    picture.place(growthChart(run, begin, cursor, width * 0.36), {0, 246}, Qt::AlignLeft | Qt::AlignTop);
    picture.place(column(remarks, 6, Qt::AlignLeft), {width * 0.48, 246}, Qt::AlignLeft | Qt::AlignTop);
    return picture;
}

Picture obstaclePicture(const Run& run, const Unfolded& unfolded) {
    constexpr std::size_t mostRules = 5;
    const StepId culprit = run.outcome().culprit;
    const std::span<const StepId> landmarks = run.landmarks();
    const auto postponed = std::find_if(landmarks.rbegin(), landmarks.rend(), [&](StepId id) {
        return run[id].kind == StepKind::Postpone && run[id].premise == culprit;
    });
    const Picture rules = rulesPicture(run, run.size(), mostRules);
    return column({stepPicture(run, postponed != landmarks.rend() ? *postponed : culprit, {unfolded}),
                   rules.empty() ? rules : column({sectionTitle(OverviewWords::tr("The rules by then")), rules}, 2)},
                  18);
}

Picture sizesPicture(const Run& run, double width) {
    constexpr std::uint32_t mostBars = 100;
    std::vector<std::uint32_t> sizes;
    for (const StepId rule : run.stateAt(run.size()).rules)
        sizes.push_back(ruleSize(run.signature(), run.body(rule)));
    if (sizes.empty())
        return {};
    const auto [least, most] = std::ranges::minmax(sizes);
    std::vector<std::uint32_t> counts(std::min(most - least + 1, mostBars));
    for (const std::uint32_t size : sizes)
        ++counts[(size - least) * counts.size() / (most - least + 1)];
    return barChart(OverviewWords::tr("Rules by the size of their left side"), counts,
                    OverviewWords::tr("size %1").arg(least), OverviewWords::tr("size %1").arg(most), {width, 48});
}

} // namespace joinery::ui
