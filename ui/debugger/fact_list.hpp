#pragma once

#include "models/fact_model.hpp"
#include "widgets/text_list.hpp"

#include <span>

namespace joinery::ui {

/// The rules or the equations at the cursor. Its selection is the session's, unless it takes many.
class FactList : public TextList {
    Q_OBJECT

public:
    FactList(Session& session, FactModel::Kind kind, QWidget* parent = nullptr);

    FactModel& facts() const { return *facts_; }
    void setShowsDeleted(bool shown);
    /// Lets the user select several rows, for the owner to read.
    void takeMany();
    std::vector<StepId> selectedFacts() const;
    void selectFacts(std::span<const StepId> facts);
    void refresh();

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    FactList(Session& session, FactModel::Kind kind, FactModel* facts, QWidget* parent);

    void markSelection(bool scroll);
    void choose(int row);
    void fitColumns();

    Session& session_;
    FactModel::Kind kind_;
    FactModel* facts_;
    bool many_ = false;
};

} // namespace joinery::ui
