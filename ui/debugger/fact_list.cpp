#include "debugger/fact_list.hpp"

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
/// A finished or sorted list is read from its top.
int rowToFollow(const Session& session, const FactModel& rules) {
    const Run& run = session.runs().run();
    const StepId step = session.runs().currentStep();
    if (rules.rowCount() == 0)
        return -1;
    if (rules.query().sorting != RuleSorting::Oldest ||
        (session.runs().atEnd() && run.outcome().status != Status::Running))
        return 0;
    const bool deletion = !session.player().isPlaying() && step != StepId::None && run[step].kind == StepKind::Collapse;
    const int deleted = deletion ? rules.rowOf(raw(run[step].rule)) : -1;
    return deleted >= 0 ? deleted : rules.liveRows() - 1;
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

void FactList::takeMany() {
    many_ = true;
    setSelectionMode(ExtendedSelection);
    facts_->setShowsDeleted(false);
}

std::vector<StepId> FactList::selectedFacts() const {
    std::vector<StepId> facts;
    for (const int row : selectedRows())
        facts.push_back(facts_->fact(row));
    return facts;
}

void FactList::selectFacts(std::span<const StepId> facts) {
    selectionModel()->clear();
    for (int row = facts_->rowCount(); row-- > 0;)
        if (std::ranges::count(facts, facts_->fact(row)) > 0)
            selectionModel()->setCurrentIndex(facts_->index(row, 0),
                                              QItemSelectionModel::Select | QItemSelectionModel::Rows);
}

void FactList::refresh() {
    facts_->refresh();
    const bool rules = kind_ == FactModel::Kind::Rules;
    setPlaceholder(facts_->query().filters()       ? tr("No rule matches.")
                   : rules                         ? tr("Rules appear here as equations are oriented.")
                   : session_.runs().cursor() == 0 ? tr("The equations that wait to become rules appear here.")
                                                   : tr("No equation is waiting."));
    markSelection(false);
    if (const int row = rules && !currentIndex().isValid() ? rowToFollow(session_, *facts_) : -1; row >= 0)
        showRow(row);
    fitColumns();
}

void FactList::markSelection(bool scroll) {
    if (many_)
        return;
    const StepId fact = session_.selection().fact();
    if (kind_ == FactModel::Kind::Rules)
        markRow(facts_->rowOf(raw(session_.selection().rule())), scroll);
    else if (fact == StepId::None || session_.selection().rule() != RuleId::None)
        markRow(-1);
    else
        markRow(facts_->rowOf(raw(session_.runs().run()[fact].equation)), scroll);
}

void FactList::choose(int row) {
    if (many_)
        return;
    if (kind_ == FactModel::Kind::Equations) {
        session_.selection().selectEquation(facts_->fact(row));
        return;
    }
    session_.selection().selectRule(session_.runs().run()[facts_->fact(row)].rule);
    session_.navigator().reveal(View::Story);
}

/// Shares the width between the sides as the rows in sight need it, so that few are cut.
void FactList::fitColumns() {
    // A character of a term is about this much of the type's size wide.
    constexpr double characterWidth = 0.47;
    const int reserved = 48 + columnWidth(FactModel::Size) + columnWidth(FactModel::Uses);
    facts_->setRoom(std::max(16, int((viewport()->width() - reserved) / (characterWidth * typeSize()))));
    std::array<int, FactModel::Columns> needs{};
    const int first = std::max(rowAt(0), 0);
    const int last = std::min(first + viewport()->height() / std::max(rowHeight(0), 1) + 1, facts_->rowCount());
    for (int row = first; row < last; ++row)
        for (int column = 0; column < FactModel::Columns; ++column)
            if (const Text text = facts_->cell(row, column); !text.empty())
                needs.at(column) = std::max(needs.at(column), widthFor(text) + (column > FactModel::Right ? 8 : 0));
    needs[FactModel::Number] = std::max(needs[FactModel::Number], widthFor(Text("00"))) + 4;
    needs[FactModel::Fate] += 1;
    const int room = viewport()->width() - needs[FactModel::Number] - needs[FactModel::Relation] -
                     needs[FactModel::Size] - needs[FactModel::Uses] - needs[FactModel::Fate];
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
