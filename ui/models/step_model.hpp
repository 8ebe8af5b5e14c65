#pragma once

#include "run/run.hpp"
#include "widgets/text_model.hpp"

#include <QCoreApplication>

namespace joinery::ui {

class Session;

/// The steps, grouped by the rule that they make and follow up. Only the cursor's group is open, and only the part of
/// it around the cursor, so a run of millions of steps has few rows. The results of a search replace the groups.
class StepModel : public TextModel {
    Q_DECLARE_TR_FUNCTIONS(StepModel)

public:
    enum Column : std::uint8_t { Number, Label, Columns };

    StepModel(Session& session, QObject* parent);

    void refresh();
    /// Sorted steps to show instead of the groups, or null.
    void setMatches(std::shared_ptr<const std::vector<StepId>> matches);
    bool showsMatches() const { return matches_ != nullptr; }

    /// Where choosing the row leads: for a group's heading, to the birth of its rule.
    StepId target(int row) const;
    /// The row of a step, or -1.
    int rowOf(StepId step) const;

    Text cell(int row, int column) const override;
    Text line(int row) const override;

private:
    struct Outline {
        std::size_t groups = 0; ///< group 0 has the steps before the first rule
        std::size_t open = 0;
        std::size_t first = 0; ///< the steps that the open group shows
        std::size_t count = 0;
    };

    /// None for a row that is a step.
    std::optional<std::size_t> groupAt(int row) const;
    Text heading(std::size_t group) const;

    Session& session_;
    Outline outline_;
    std::shared_ptr<const std::vector<StepId>> matches_;
};

} // namespace joinery::ui
