#pragma once

#include "analysis/criteria_trial.hpp"
#include "tools/tool_page.hpp"

class QPushButton;
class QSpinBox;
class QTableWidget;

namespace joinery::ui {

class Session;

QString criterionTitle(Criterion criterion);

/// Runs the problem under every critical-pair criterion, and tabulates the work.
class CriteriaTool : public ToolPage {
    Q_OBJECT

public:
    explicit CriteriaTool(Session& session, QWidget* parent = nullptr);

    void start();

private:
    void refresh() override;
    void tryNext();
    void finish();
    void showTrials();
    void updateButtons();
    void watchSelected();
    Settings trialSettings() const;

    Session& session_;
    QPushButton* start_;
    QPushButton* watch_;
    QSpinBox* seconds_;
    QTableWidget* table_;
    std::shared_ptr<const Problem> problem_;
    Settings settings_;
    std::vector<CriterionTrial> trials_;
    bool trying_ = false;
};

} // namespace joinery::ui
