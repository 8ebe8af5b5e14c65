#pragma once

#include "run/step.hpp"
#include "widgets/text_model.hpp"

#include <QCoreApplication>

#include <memory>
#include <optional>

namespace joinery::ui {

class Session;

/// The steps of the cursor's try, grouped by the rule that they make and follow up, with one row for each other try.
/// Only the cursor's group is open, and only the part of it around the cursor, so a run of millions of steps has few
/// rows. A pair that joins is one row, until the cursor is inside it. The results of a search replace all that.
class StepModel : public TextModel {
    Q_DECLARE_TR_FUNCTIONS(StepModel)

public:
    enum Column : std::uint8_t { Number, Label, Columns };

    StepModel(Session& session, QObject* parent);

    void refresh();
    /// Sorted steps to show instead of the groups, or null.
    void setMatches(std::shared_ptr<const std::vector<StepId>> matches);
    bool showsMatches() const { return matches_ != nullptr; }
    /// About how many characters a row has room for.
    void setRoom(int characters) { characters_ = characters; }

    /// Where choosing the row leads: for a group's heading, to the birth of its rule.
    StepId target(int row) const;
    /// The row that stands for a step, or -1.
    int rowOf(StepId step) const;

    Text cell(int row, int column) const override;
    Text line(int row) const override;

private:
    struct Outline {
        std::size_t tries = 0;
        std::size_t ownTry = 0;
        std::size_t firstRule = 0; ///< of that try, counting from 0
        std::size_t groups = 0;    ///< group 0 has its steps before that rule
        std::size_t open = 0;
        std::vector<StepId> steps; ///< those that the open group shows
    };
    struct Row {
        enum class Kind : std::uint8_t { Try, Group, Step };

        Kind kind = Kind::Step;
        std::size_t number = 0;
    };

    Row rowAt(int row) const;
    std::size_t beginOfTry(std::size_t number) const;
    Text heading(Row row) const;

    Session& session_;
    Outline outline_;
    std::shared_ptr<const std::vector<StepId>> matches_;
    int characters_ = 40;
};

} // namespace joinery::ui
