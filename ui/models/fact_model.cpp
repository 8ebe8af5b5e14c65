#include "models/fact_model.hpp"

#include "run/replay.hpp"
#include "session/run_index.hpp"
#include "session/session.hpp"

#include <algorithm>

namespace joinery::ui {
namespace {

constexpr int longestSide = 60;
constexpr std::size_t mostRebuilt = 512;

} // namespace

FactModel::FactModel(Session& session, Kind kind, QObject* parent)
    : TextModel(Columns, parent), session_(session), kind_(kind) {
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        rebuilt_.clear();
        update(0, [this] { rows_.clear(); });
    });
}

void FactModel::setShowsDeleted(bool shown) {
    showsDeleted_ = shown;
    refresh();
}

void FactModel::refresh() {
    const Run& run = session_.runs().run();
    std::vector<Row> rows;
    if (kind_ == Kind::Equations) {
        for (const StepId fact : session_.runs().state().equations)
            rows.push_back({raw(run[fact].equation), fact});
        std::ranges::sort(rows, {}, &Row::number);
    } else {
        rows.resize(run.ruleCount());
        for (const StepId fact : session_.runs().state().rules) {
            const std::uint32_t number = raw(run[fact].rule);
            rows[number - 1] = {number, fact};
        }
        std::erase_if(rows, [](const Row& row) { return row.number == 0; });
    }
    if (kind_ == Kind::Rules && showsDeleted_)
        addDeleted(rows);
    update(rows.size(), [&] { rows_ = std::move(rows); });
}

void FactModel::addDeleted(std::vector<Row>& rows) const {
    const RunIndex& index = session_.runs().index();
    const std::size_t cursor = session_.runs().cursor();
    for (std::uint32_t number = 1; const Life* life = index.lifeAt(RuleId(number), cursor); ++number)
        if (raw(life->end) < cursor)
            rows.push_back({number, life->version, life->end});
}

int FactModel::rowOf(std::uint32_t number) const {
    const auto found = std::ranges::find(rows_, number, &Row::number);
    return found == rows_.end() ? -1 : int(found - rows_.begin());
}

const Equation& FactModel::sides(const Row& row) const {
    if (kind_ == Kind::Rules)
        return session_.runs().run().body(row.fact);
    if (const auto found = rebuilt_.find(row.fact); found != rebuilt_.end())
        return found->second;
    if (rebuilt_.size() >= mostRebuilt)
        rebuilt_.clear();
    return rebuilt_.emplace(row.fact, factOf(session_.runs().run(), row.fact)).first->second;
}

Text FactModel::fate(const Row& row) const {
    if (row.loss == StepId::None)
        return {};
    const Run& run = session_.runs().run();
    const Step& step = run[row.loss];
    const QString word = step.kind == StepKind::Collapse ? tr("by %1").arg(raw(run[step.other].rule))
                         : step.kind == StepKind::Reopen ? tr("reopened")
                                                         : tr("undone");
    return Text(word).linked(stepLink(row.loss));
}

Text FactModel::cell(int row, int column) const {
    const Row& shown = rows_[std::size_t(row)];
    const Run& run = session_.runs().run();
    if (column == Fate)
        return fate(shown);
    if (column == Number)
        return Text(QString::number(shown.number)).inked(Ink::Muted);
    Text text;
    if (column == Relation)
        text = mathText(kind_ == Kind::Equations ? "=" : run.isTwoWay(shown.fact) ? "↔" : "→");
    else
        text = termText(session_.runs().run().signature(), column == Left ? sides(shown).lhs : sides(shown).rhs, {},
                        longestSide);
    return shown.loss == StepId::None ? text : text.inked(Ink::Muted).struck();
}

Qt::Alignment FactModel::alignment(int column) const {
    return column == Relation ? Qt::AlignHCenter : column == Right ? Qt::AlignLeft : Qt::AlignRight;
}

Ink FactModel::ground(int row) const {
    const Row& shown = rows_[std::size_t(row)];
    if (shown.loss != StepId::None)
        return shown.loss == session_.runs().currentStep() ? Ink::Deleted : Ink::None;
    return shown.fact == session_.runs().currentStep() ? Ink::New : Ink::None;
}

} // namespace joinery::ui
