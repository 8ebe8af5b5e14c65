#pragma once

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
    enum Column : std::uint8_t { Number, Left, Relation, Right, Fate, Columns };

    FactModel(Session& session, Kind kind, QObject* parent);

    /// Deleted rules follow those that hold, struck through.
    void setShowsDeleted(bool shown);
    void refresh();

    StepId fact(int row) const { return rows_[std::size_t(row)].fact; }
    /// The step at which the row's rule was lost, if it was.
    StepId loss(int row) const { return rows_[std::size_t(row)].loss; }
    /// The row of a rule's or an equation's number, or -1.
    int rowOf(std::uint32_t number) const;

    Text cell(int row, int column) const override;
    Qt::Alignment alignment(int column) const override;
    Ink ground(int row) const override;

private:
    struct Row {
        std::uint32_t number = 0;
        StepId fact = StepId::None;
        StepId loss = StepId::None;
    };

    void addDeleted(std::vector<Row>& rows) const;
    const Equation& sides(const Row& row) const;
    Text fate(const Row& row) const;

    Session& session_;
    Kind kind_;
    bool showsDeleted_ = true;
    std::vector<Row> rows_;
    /// An equation is rebuilt from its steps, which is worth doing only once.
    mutable std::map<StepId, Equation> rebuilt_;
};

} // namespace joinery::ui
