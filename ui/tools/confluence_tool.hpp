#pragma once

#include "analysis/confluence.hpp"
#include "tools/rule_source.hpp"
#include "tools/tool_page.hpp"

class QTableView;

namespace joinery::ui {

class OverlapGrid;

/// Says whether the rules are confluent, with a grid of their overlaps. A cell opens its diagrams.
class ConfluenceTool : public ToolPage {
    Q_OBJECT

public:
    explicit ConfluenceTool(Session& session, QWidget* parent = nullptr);

private:
    void refresh() override;
    void showReport(ConfluenceReport report);
    void showCell(const QModelIndex& cell);
    void showPair();

    RuleSource* source_;
    QComboBox* criterion_;
    OverlapGrid* grid_;
    QTableView* table_;
    QComboBox* pair_;
    PictureView* diagram_;
    ChosenRulesPtr rules_;
    Criterion checkedCriterion_ = Criterion::None;
};

} // namespace joinery::ui
