#pragma once

#include "tools/tool_page.hpp"

class QLineEdit;
class QPushButton;
class QTabWidget;

namespace joinery::ui {

class CalculationView;
class LandscapePanel;
class RemedyBar;
class Session;

/// Proves or disproves an equation, and shows the proof as a calculation and as a landscape, or a model.
class GoalTool : public ToolPage {
    Q_OBJECT

public:
    explicit GoalTool(Session& session, QWidget* parent = nullptr);

    /// An empty text leaves the goal as it is.
    void setGoal(const QString& text);
    void showLandscape();

private:
    void refresh() override;
    void takeProblemGoal();
    void proveOrStop();
    void prove();
    void showVerdict();
    void showProof();
    void showRefutation();
    void showModel(const VerdictPtr& verdict);
    void exportProof();
    bool isProving() const;

    Session& session_;
    QLineEdit* goal_;
    QPushButton* prove_;
    QPushButton* export_;
    RemedyBar* doubts_;
    QTabWidget* tabs_;
    CalculationView* calculation_;
    LandscapePanel* landscape_;
    PictureView* model_;
    std::optional<Status> shown_; ///< the outcome of the run, as last shown
    QString problemGoal_;         ///< as last put into the field
};

} // namespace joinery::ui
