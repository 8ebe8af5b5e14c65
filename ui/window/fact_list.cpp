#include "window/fact_list.hpp"

#include "format/write.hpp"
#include "session/pacer.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "term/print.hpp"

#include "run/replay.hpp"

#include <QApplication>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QMenu>
#include <QScrollBar>

#include <array>

namespace joinery::ui {
namespace {

/// With nothing selected, the rules follow the newest one, or the deleted one where the user has paused on a deletion.
int rowToFollow(const Session& session, const FactModel& rules) {
    const StepId step = session.runs().currentStep();
    const bool deletion =
        !session.player().isPlaying() && step != StepId::None && session.runs().run()[step].kind == StepKind::Collapse;
    const int deleted = deletion ? rules.rowOf(raw(session.runs().run()[session.runs().run()[step].premise].rule)) : -1;
    return deleted >= 0 ? deleted : int(session.runs().state().rules.size()) - 1;
}

} // namespace

FactList::FactList(Session& session, FactModel::Kind kind, QWidget* parent)
    : FactList(session, kind, new FactModel(session, kind, nullptr), parent) {}

FactList::FactList(Session& session, FactModel::Kind kind, FactModel* facts, QWidget* parent)
    : TextList(facts, kind == FactModel::Kind::Rules ? tr("Rules") : tr("Equations"), parent), session_(session),
      kind_(kind), facts_(facts) {
    facts->setParent(this);
    new Pacer(session, this, [this] { refresh(); });
    connect(&session.selection(), &FactSelection::changed, this, [this] { markSelection(true); });
    connect(this, &TextList::rowChosen, this, &FactList::choose);
    connect(this, &TextList::linkActivated, &session.navigator(), &Navigator::follow);
    connect(this, &TextList::resized, this, &FactList::fitColumns);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &FactList::fitColumns);
}

void FactList::setShowsDeleted(bool shown) {
    facts_->setShowsDeleted(shown);
    refresh();
}

void FactList::refresh() {
    facts_->refresh();
    const bool rules = kind_ == FactModel::Kind::Rules;
    setPlaceholder(rules                           ? tr("Rules appear here as equations are oriented.")
                   : session_.runs().cursor() == 0 ? tr("The equations that wait to become rules appear here.")
                                                   : tr("No equation is waiting."));
    markSelection(false);
    if (const int row = rules && !currentIndex().isValid() ? rowToFollow(session_, *facts_) : -1; row >= 0)
        showRow(row);
    fitColumns();
}

void FactList::markSelection(bool scroll) {
    const StepId fact = session_.selection().fact();
    if (kind_ == FactModel::Kind::Rules)
        markRow(facts_->rowOf(raw(session_.selection().rule())), scroll);
    else if (fact == StepId::None || session_.selection().rule() != RuleId::None)
        markRow(-1);
    else
        markRow(facts_->rowOf(raw(session_.runs().run()[fact].equation)), scroll);
}

void FactList::choose(int row) {
    if (kind_ == FactModel::Kind::Equations) {
        session_.selection().selectEquation(facts_->fact(row));
        return;
    }
    session_.selection().selectRule(session_.runs().run()[facts_->fact(row)].rule);
    session_.navigator().reveal(View::Story);
}

/// Shares the width between the sides as the rows in sight need it, so that few are cut.
void FactList::fitColumns() {
    std::array<int, FactModel::Columns> needs{};
    const int first = std::max(rowAt(0), 0);
    const int last = std::min(first + viewport()->height() / std::max(rowHeight(0), 1) + 1, facts_->rowCount());
    for (int row = first; row < last; ++row)
        for (int column = 0; column < FactModel::Columns; ++column)
            needs.at(column) = std::max(needs.at(column), widthFor(facts_->cell(row, column)));
    needs[FactModel::Number] = std::max(needs[FactModel::Number], widthFor(Text("00"))) + 4;
    needs[FactModel::Fate] += 4;
    const int room =
        viewport()->width() - needs[FactModel::Number] - needs[FactModel::Relation] - needs[FactModel::Fate];
    const int spare = room - needs[FactModel::Left] - needs[FactModel::Right];
    const int right = spare >= 0 ? needs[FactModel::Right] + spare / 2
                                 : std::max(std::min(needs[FactModel::Right], room / 2), room - needs[FactModel::Left]);
    needs[FactModel::Left] = room - right;
    needs[FactModel::Right] = right;
    for (int column = 0; column < FactModel::Columns; ++column)
        setColumnWidth(column, std::max(needs.at(column), 0));
}

void FactList::contextMenuEvent(QContextMenuEvent* event) {
    session_.player().pause();
    const int row = currentIndex().row();
    if (row < 0)
        return;
    const StepId fact = facts_->fact(row);
    const RuleId rule = kind_ == FactModel::Kind::Rules ? session_.runs().run()[fact].rule : RuleId::None;
    QMenu menu;
    menu.addAction(tr("Go to Where It Was Made"), this, [this, fact, rule] {
        session_.navigator().follow(stepLink(rule == RuleId::None ? fact : session_.runs().run().birth(rule)));
    });
    if (const StepId loss = facts_->loss(row); loss != StepId::None)
        menu.addAction(tr("Go to Where It Was Deleted"), this,
                       [this, loss] { session_.navigator().follow(stepLink(loss)); });
    if (rule != RuleId::None) {
        menu.addAction(tr("Show Its Ancestry"), this, [this] { session_.navigator().reveal(View::Ancestry); });
        menu.addAction(icon("breakpoint"), tr("Break on This Rule"), this, [this, rule] {
            session_.player().addBreakpoint({.kind = Breakpoint::Kind::Rule, .number = raw(rule)});
            session_.navigator().reveal(View::Breakpoints);
        });
    }
    menu.addAction(icon("copy"), tr("Copy"), this, [this, fact, rule] {
        const Run& run = session_.runs().run();
        const char* relation = rule == RuleId::None || run.isTwoWay(fact) ? "=" : "->";
        QApplication::clipboard()->setText(
            QString::fromStdString(toText(run.signature(), factOf(run, fact), relation, spelledHead)));
    });
    menu.exec(event->globalPos());
}

} // namespace joinery::ui
