#include "models/step_model.hpp"

#include "session/run_index.hpp"
#include "session/session.hpp"
#include "steps/sentence.hpp"

#include <algorithm>

namespace joinery::ui {
namespace {

/// An open group shows the block of this many steps that holds the cursor, and the block on either side.
constexpr std::size_t stepBlock = 1000;

} // namespace

StepModel::StepModel(Session& session, QObject* parent) : TextModel(Columns, parent), session_(session) {
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        update(0, [this] {
            outline_ = {};
            if (matches_)
                matches_ = std::make_shared<const std::vector<StepId>>();
        });
    });
}

void StepModel::setMatches(std::shared_ptr<const std::vector<StepId>> matches) {
    update(matches ? matches->size() : 0, [&] { matches_ = std::move(matches); });
    refresh();
}

void StepModel::refresh() {
    const std::size_t reached = session_.runs().reached();
    if (matches_ || reached == 0) {
        update(matches_ ? matches_->size() : 0, [] {});
        return;
    }
    const std::span<const StepId> all = session_.runs().index().openings();
    const std::span<const StepId> openings(all.begin(), std::ranges::lower_bound(all, StepId(reached)));
    const std::size_t here = std::max<std::size_t>(session_.runs().cursor(), 1) - 1;
    Outline outline{.groups = openings.size() + 1,
                    .open = std::size_t(std::ranges::upper_bound(openings, StepId(here)) - openings.begin())};
    const std::size_t begin = outline.open == 0 ? 0 : raw(openings[outline.open - 1]);
    const std::size_t end = outline.open == openings.size() ? reached : raw(openings[outline.open]);
    const std::size_t block = (here - begin) / stepBlock;
    outline.first = begin + (std::max<std::size_t>(block, 1) - 1) * stepBlock;
    outline.count = std::min(end, begin + (block + 2) * stepBlock) - outline.first;
    update(outline.groups + outline.count, [&] { outline_ = outline; });
}

std::optional<std::size_t> StepModel::groupAt(int row) const {
    const auto at = std::size_t(row);
    if (matches_ || (at > outline_.open && at <= outline_.open + outline_.count))
        return std::nullopt;
    return at <= outline_.open ? at : at - outline_.count;
}

StepId StepModel::target(int row) const {
    if (matches_)
        return (*matches_)[std::size_t(row)];
    if (const std::optional<std::size_t> group = groupAt(row))
        return *group == 0 ? StepId(0) : session_.runs().run().birth(RuleId(*group));
    return StepId(outline_.first + std::size_t(row) - outline_.open - 1);
}

int StepModel::rowOf(StepId step) const {
    if (matches_) {
        const auto found = std::ranges::lower_bound(*matches_, step);
        return found != matches_->end() && *found == step ? int(found - matches_->begin()) : -1;
    }
    if (raw(step) < outline_.first || raw(step) >= outline_.first + outline_.count)
        return -1;
    return int(outline_.open + 1 + raw(step) - outline_.first);
}

Text StepModel::heading(std::size_t group) const {
    if (group == 0)
        return Text(tr("The start")).bold();
    const Run& run = session_.runs().run();
    const StepId birth = run.birth(RuleId(group));
    Text name = Text(tr("Rule %1").arg(group)).bold();
    if (raw(birth) >= session_.runs().reached())
        return name;
    return name + Text("   ") + equationText(run.signature(), run.body(birth), run.isTwoWay(birth) ? "↔" : "→", 40);
}

Text StepModel::cell(int row, int column) const {
    if (const std::optional<std::size_t> group = groupAt(row))
        return column == Label ? heading(*group) : Text(*group == outline_.open ? "▾" : "▸").inked(Ink::Muted);
    const StepId step = target(row);
    if (column == Number)
        return Text(QString::number(raw(step) + 1)).inked(Ink::Muted);
    // Only what changes the rules or the ordering stands out from the routine.
    const bool matters = std::ranges::binary_search(session_.runs().run().landmarks(), step);
    const Text mark = Text("● ").inked(matters ? kindInk(session_.runs().run()[step].kind) : Ink::Line);
    const Text note = session_.runs().note(step).isEmpty() ? Text() : Text("✎ ").inked(Ink::Link);
    return mark + note + stepLabel(session_.runs().run(), step);
}

Text StepModel::line(int row) const {
    if (const std::optional<std::size_t> group = groupAt(row))
        return heading(*group);
    const StepId step = target(row);
    const Text label =
        fill(tr("Step %1: %2"), {QString::number(raw(step) + 1), stepLabel(session_.runs().run(), step)});
    const QString note = session_.runs().note(step);
    return note.isEmpty() ? label : fill(tr("%1. Your note: %2"), {label, note});
}

} // namespace joinery::ui
