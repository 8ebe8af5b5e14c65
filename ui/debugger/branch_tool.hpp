#pragma once

#include "jobs/latest_job.hpp"

#include <QTabWidget>

class QPushButton;
class QTableWidget;

namespace joinery::ui {

class ComparisonPanel;
class Session;

/// The session's runs and branches: a comparison of any two, and a table of all.
class BranchTool : public QTabWidget {
    Q_OBJECT

public:
    explicit BranchTool(Session& session, QWidget* parent = nullptr);

    /// Adds the branches of a .joinery file to the session, and compares its current one with the session's.
    void addSavedRun(const QString& path);

private:
    QWidget* makeTablePage();
    void list();
    void closeChosen();

    Session& session_;
    ComparisonPanel* comparison_;
    QTableWidget* table_;
    QPushButton* close_ = nullptr;
    LatestJob job_;
};

} // namespace joinery::ui
