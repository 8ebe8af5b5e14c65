#pragma once

#include "models/rule_query.hpp"
#include "run/run.hpp"
#include "widgets/text_model.hpp"

#include <QCoreApplication>

namespace joinery::ui {

class Session;

/// The rules or the equations at the cursor, with a column of their own for the arrows so that those line up.
class FactModel : public TextModel {
    Q_DECLARE_TR_FUNCTIONS(FactModel)

public:
    enum class Kind : std::uint8_t { Rules, Equations };
    enum Column : std::uint8_t { Number, Left, Relation, Right, Size, Uses, Fate, Columns };

    FactModel(Session& session, Kind kind, QObject* parent);

    /// Deleted rules follow those that hold, struck through. Those of a try that was given up are not listed.
    void setShowsDeleted(bool shown);
    void setQuery(RuleQuery query) { query_ = std::move(query); }
    const RuleQuery& query() const { return query_; }
    /// By rule number, as `countUses` gives them.
    void setUses(std::vector<std::uint64_t> uses) { uses_ = std::move(uses); }
    /// Fills the columns of sizes and uses, which are otherwise empty unless the query asks about them.
    void setDetailed(bool detailed) { detailed_ = detailed; }
    /// About how many characters both sides have room for.
    void setRoom(int characters) { characters_ = characters; }
    void refresh();
    /// The rows of rules that hold come first.
    int liveRows() const { return liveRows_; }

    StepId fact(int row) const { return rows_[std::size_t(row)].fact; }
    /// The step at which the row's rule was lost, if it was.
    StepId loss(int row) const { return rows_[std::size_t(row)].loss; }
    /// The row of a rule's or an equation's number, or -1.
    int rowOf(std::uint32_t number) const;

    Text cell(int row, int column) const override;
    Text line(int row) const override;
    Qt::Alignment alignment(int column) const override;
    Ink ground(int row) const override;

private:
    struct Row {
        std::uint32_t number = 0;
        StepId fact = StepId::None;
        StepId loss = StepId::None;
    };

    void addDeleted(std::vector<Row>& rows) const;
    void applyQuery(std::vector<Row>& rows) const;
    std::uint64_t usesOf(const Row& row) const { return row.number < uses_.size() ? uses_[row.number] : 0; }
    Text side(const Row& row, Column column) const;
    const Equation& sides(const Row& row) const;
    Text fate(const Row& row) const;

    Session& session_;
    Kind kind_;
    bool showsDeleted_ = true;
    bool detailed_ = false;
    int characters_ = 120;
    int liveRows_ = 0;
    RuleQuery query_;
    std::vector<std::uint64_t> uses_;
    std::vector<Row> rows_;
    /// An equation is rebuilt from its steps, which is worth doing only once.
    mutable std::map<StepId, Equation> rebuilt_;
};

} // namespace joinery::ui
