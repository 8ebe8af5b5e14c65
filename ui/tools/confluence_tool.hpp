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

    std::optional<VerdictPtr> verdictOnRules() const override;

private:
    void refresh() override;
    void search(bool firstLook);
    void showReport(ConfluenceReport report);
    void showGrounds();
    void showCell(const QModelIndex& cell);
    void showPair();

    RuleSource* source_;
    QComboBox* criterion_;
    OverlapGrid* grid_;
    QTableView* table_;
    QComboBox* pair_;
    PictureView* diagram_;
    ChosenRulesPtr rules_;
    ChosenRulesPtr shown_; ///< those of the grid, which a verdict may have changed
    Criterion checkedCriterion_ = Criterion::None;
};

} // namespace joinery::ui
