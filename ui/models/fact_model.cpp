#include "models/fact_model.hpp"

#include "run/replay.hpp"
#include "session/run_index.hpp"
#include "session/session.hpp"

#include <algorithm>

namespace joinery::ui {
namespace {

constexpr std::size_t mostRebuilt = 512;

} // namespace

FactModel::FactModel(Session& session, Kind kind, QObject* parent)
    : TextModel(Columns, parent), session_(session), kind_(kind) {
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        rebuilt_.clear();
        uses_.clear();
        liveRows_ = 0;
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
    if (kind_ == Kind::Rules)
        applyQuery(rows);
    liveRows_ = int(rows.size());
    if (kind_ == Kind::Rules && showsDeleted_)
        addDeleted(rows);
    update(rows.size(), [&] { rows_ = std::move(rows); });
}

void FactModel::addDeleted(std::vector<Row>& rows) const {
    const Run& run = session_.runs().run();
    const RunIndex& index = session_.runs().index();
    const std::size_t cursor = session_.runs().cursor();
    std::vector<Row> deleted;
    for (std::uint32_t number = 1; const Life* life = index.lifeAt(RuleId(number), cursor); ++number)
        if (raw(life->end) < cursor && run[life->end].kind != StepKind::Backtrack &&
            (index.backtracks().empty() || run.inForce(life->end, cursor)))
            deleted.push_back({number, life->version, life->end});
    applyQuery(deleted);
    rows.insert(rows.end(), deleted.begin(), deleted.end());
}

void FactModel::applyQuery(std::vector<Row>& rows) const {
    const Signature& signature = session_.runs().run().signature();
    const auto sizeOf = [&](const Row& row) { return ruleSize(signature, sides(row)); };
    if (query_.filters())
        std::erase_if(rows, [&](const Row& row) {
            return !query_.size.has(sizeOf(row)) || !query_.uses.has(usesOf(row)) ||
                   (query_.pattern && !query_.pattern->matches(sides(row)));
        });
    const auto lengthOf = [&](const Row& row) { return sides(row).lhs.size(); };
    if (query_.sorting == RuleSorting::Newest)
        std::ranges::reverse(rows);
    else if (query_.sorting == RuleSorting::Smallest)
        std::ranges::stable_sort(rows, {}, lengthOf);
    else if (query_.sorting == RuleSorting::Largest)
        std::ranges::stable_sort(rows, std::greater(), lengthOf);
    else if (query_.sorting == RuleSorting::MostUsed)
        std::ranges::stable_sort(rows, std::greater(), [&](const Row& row) { return usesOf(row); });
}

/// A short side leaves its room to the other.
Text FactModel::side(const Row& row, Column column) const {
    const Signature& signature = session_.runs().run().signature();
    const Equation& both = sides(row);
    const auto other =
        int(termText(signature, column == Left ? both.rhs : both.lhs, {}, characters_ / 2).plain().size());
    return termText(signature, column == Left ? both.lhs : both.rhs, {},
                    std::max(characters_ - other, characters_ / 2));
}

Text FactModel::line(int row) const {
    constexpr int longestTold = 400;
    const Row& shown = rows_[std::size_t(row)];
    const Text whole =
        cell(row, Number) + Text(" ") +
        equationText(session_.runs().run().signature(), sides(shown), cell(row, Relation).plain(), longestTold);
    return shown.loss == StepId::None ? whole : whole + Text(" ") + fate(shown);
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
    const QString word = step.kind == StepKind::Collapse ? tr("by %1").arg(raw(run[step.other].rule)) : tr("reopened");
    return Text(word).linked(stepLink(row.loss));
}

Text FactModel::cell(int row, int column) const {
    const Row& shown = rows_[std::size_t(row)];
    const Run& run = session_.runs().run();
    if (column == Fate)
        return fate(shown);
    if (column == Number)
        return Text(QString::number(shown.number)).inked(Ink::Muted);
    if (column == Size || column == Uses) {
        const bool bySize = query_.size != RuleQuery::Range() || query_.sorting == RuleSorting::Smallest ||
                            query_.sorting == RuleSorting::Largest;
        if (!detailed_ && !(column == Size ? bySize : query_.needsUses()))
            return {};
        return Text(column == Size ? tr("size %1").arg(ruleSize(run.signature(), sides(shown)))
                                   : tr("used %L1×").arg(usesOf(shown)))
            .inked(Ink::Muted);
    }
    Text text;
    if (column == Relation)
        text = mathText(kind_ == Kind::Equations ? "=" : run.isTwoWay(shown.fact) ? "↔" : "→");
    else
        text = side(shown, Column(column));
    return shown.loss == StepId::None ? text : text.inked(Ink::Muted).struck();
}

Qt::Alignment FactModel::alignment(int column) const {
    return column == Relation ? Qt::AlignHCenter : column == Right ? Qt::AlignLeft : Qt::AlignRight;
}

Ink FactModel::ground(int row) const {
    const Row& shown = rows_[std::size_t(row)];
    if (shown.loss != StepId::None)
        return shown.loss == session_.runs().currentStep() ? Ink::Deleted : Ink::None;
    // By hand, a tint would be taken for a selection.
    return shown.fact == session_.runs().currentStep() && session_.setup().mode() != Mode::ByHand ? Ink::New
                                                                                                  : Ink::None;
}

} // namespace joinery::ui
