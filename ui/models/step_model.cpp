#include "models/step_model.hpp"

#include "session/run_index.hpp"
#include "session/session.hpp"
#include "session/stops.hpp"
#include "steps/sentence.hpp"
#include "steps/step_row.hpp"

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
    const Run& run = session_.runs().run();
    const std::size_t cursor = session_.runs().cursor();
    const std::size_t here = std::max<std::size_t>(cursor, 1) - 1;
    const std::span<const StepId> backtracks = session_.runs().index().backtracks();
    const std::span<const StepId> openings = session_.runs().index().openings();
    const auto before = [](std::span<const StepId> steps, std::size_t end) {
        return std::size_t(std::ranges::lower_bound(steps, StepId(end)) - steps.begin());
    };

    Outline outline{.tries = before(backtracks, reached) + 1, .ownTry = before(backtracks, here + 1)};
    const std::size_t tryBegin = beginOfTry(outline.ownTry);
    const std::size_t tryEnd = outline.ownTry + 1 < outline.tries ? beginOfTry(outline.ownTry + 1) : reached;
    outline.firstRule = before(openings, tryBegin);
    outline.groups = before(openings, tryEnd) - outline.firstRule + 1;
    outline.open = before(openings, here + 1) - outline.firstRule;
    const std::size_t begin = outline.open == 0 ? tryBegin : raw(openings[outline.firstRule + outline.open - 1]);
    const std::size_t end =
        outline.open + 1 == outline.groups ? tryEnd : raw(openings[outline.firstRule + outline.open]);
    const std::size_t block = (here - begin) / stepBlock;
    for (std::size_t at = begin + (std::max<std::size_t>(block, 1) - 1) * stepBlock;
         at < std::min(end, begin + (block + 2) * stepBlock); ++at)
        if (!isFolded(run, StepId(at), cursor))
            outline.steps.push_back(StepId(at));
    update(outline.tries - 1 + outline.groups + outline.steps.size(), [&] { outline_ = std::move(outline); });
}

std::size_t StepModel::beginOfTry(std::size_t number) const {
    return number == 0 ? 0 : raw(session_.runs().index().backtracks()[number - 1]);
}

StepModel::Row StepModel::rowAt(int row) const {
    auto at = std::size_t(row);
    if (matches_)
        return {Row::Kind::Step, raw((*matches_)[at])};
    if (at < outline_.ownTry)
        return {Row::Kind::Try, at};
    at -= outline_.ownTry;
    if (at > outline_.open && at <= outline_.open + outline_.steps.size())
        return {Row::Kind::Step, raw(outline_.steps[at - outline_.open - 1])};
    at -= at > outline_.open ? outline_.steps.size() : 0;
    return at < outline_.groups ? Row{Row::Kind::Group, at}
                                : Row{Row::Kind::Try, outline_.ownTry + 1 + at - outline_.groups};
}

StepId StepModel::target(int row) const {
    const auto [kind, number] = rowAt(row);
    if (kind == Row::Kind::Group && number > 0)
        return session_.runs().run().birth(RuleId(outline_.firstRule + number));
    return StepId(kind == Row::Kind::Step ? number : beginOfTry(kind == Row::Kind::Try ? number : outline_.ownTry));
}

int StepModel::rowOf(StepId step) const {
    const std::vector<StepId>& steps = matches_ ? *matches_ : outline_.steps;
    if (!matches_ && step != StepId::None && isFolded(session_.runs().run(), step, session_.runs().cursor()))
        step = joinedPairOf(session_.runs().run(), step);
    const auto found = std::ranges::lower_bound(steps, step);
    if (found == steps.end() || *found != step)
        return -1;
    return int(found - steps.begin()) + (matches_ ? 0 : int(outline_.ownTry + outline_.open + 1));
}

Text StepModel::heading(Row row) const {
    const Run& run = session_.runs().run();
    if (row.kind == Row::Kind::Try || row.number == 0) {
        const std::size_t number = row.kind == Row::Kind::Try ? row.number : outline_.ownTry;
        Text name = Text(outline_.tries == 1 ? tr("The start") : tr("Try %1").arg(number + 1)).bold();
        if (number + 1 == outline_.tries)
            return name;
        const bool failed = run[StepId(beginOfTry(number + 1))].retreat == Retreat::Failure;
        return name + Text("   " + (failed ? tr("failed") : tr("kept growing"))).inked(Ink::Muted);
    }
    const StepId birth = run.birth(RuleId(outline_.firstRule + row.number));
    Text name = Text(tr("Rule %1").arg(outline_.firstRule + row.number)).bold();
    if (raw(birth) >= session_.runs().reached())
        return name;
    return name + Text("   ") +
           equationText(run.signature(), run.body(birth), run.isTwoWay(birth) ? "↔" : "→", characters_);
}

Text StepModel::cell(int row, int column) const {
    const Row shown = rowAt(row);
    if (shown.kind != Row::Kind::Step) {
        const bool open = shown.kind == Row::Kind::Group && shown.number == outline_.open;
        return column == Label ? heading(shown) : Text(open ? "▾" : "▸").inked(Ink::Muted);
    }
    const Run& run = session_.runs().run();
    const auto step = StepId(shown.number);
    if (column == Number)
        return Text(QString::number(raw(step) + 1)).inked(Ink::Muted);
    const StepId pair = matches_ ? StepId::None : joinedPairOf(run, step);
    const auto next = StepId(raw(step) + 1);
    const bool folded = pair == step && isFolded(run, next, session_.runs().cursor());
    // Only what changes the rules or the ordering stands out from the routine.
    Text mark =
        Text("● ").inked(std::ranges::binary_search(run.landmarks(), step) ? kindInk(run[step].kind) : Ink::Line);
    if (pair == step)
        mark = Text(folded ? "▸ " : "▾ ").linked(stepLink(folded ? next : step));
    else if (pair != StepId::None)
        mark = Text("     ");
    const Text note = session_.runs().note(step).isEmpty() ? Text() : Text("✎ ").inked(Ink::Link);
    return mark + note + stepRow(run, step, folded, characters_);
}

Text StepModel::line(int row) const {
    if (const Row shown = rowAt(row); shown.kind != Row::Kind::Step)
        return heading(shown);
    const StepId step = target(row);
    const Text label = fill(tr("Step %1: %2"), {QString::number(raw(step) + 1),
                                                stepRow(session_.runs().run(), step, false, usualTextLimit)});
    const QString note = session_.runs().note(step);
    return note.isEmpty() ? label : fill(tr("%1. Your note: %2"), {label, note});
}

} // namespace joinery::ui
