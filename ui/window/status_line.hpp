#pragma once

#include <QStatusBar>

class QLabel;

namespace joinery::ui {

class Session;

/// How the run stands, and the counts at the cursor.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusLine(Session& session, QWidget* parent = nullptr);

    QString standing() const;

private:
    void refresh();
    QString describeRun() const;
    QString describeProblem() const;

    Session& session_;
    QLabel* standing_;
    QLabel* counts_;
    bool stopped_ = false;
};

} // namespace joinery::ui
