#pragma once

#include "models/fact_model.hpp"
#include "widgets/text_list.hpp"

namespace joinery::ui {

/// The rules or the equations at the cursor. Its selection is the session's.
class FactList : public TextList {
    Q_OBJECT

public:
    FactList(Session& session, FactModel::Kind kind, QWidget* parent = nullptr);

    FactModel& facts() const { return *facts_; }
    void setShowsDeleted(bool shown);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    FactList(Session& session, FactModel::Kind kind, FactModel* facts, QWidget* parent);

    void refresh();
    void markSelection(bool scroll);
    void choose(int row);
    void fitColumns();

    Session& session_;
    FactModel::Kind kind_;
    FactModel* facts_;
};

} // namespace joinery::ui
