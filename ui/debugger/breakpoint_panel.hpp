#pragma once

#include "format/saved_run.hpp"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace joinery::ui {

class Session;
class TextLabel;

/// The breakpoints, with a form for a new one.
class BreakpointPanel : public QWidget {
    Q_OBJECT

public:
    explicit BreakpointPanel(Session& session, QWidget* parent = nullptr);

    /// When it stops, as a phrase that can stand alone.
    static QString describe(const Breakpoint& breakpoint);

private:
    void adaptForm();
    void add();
    void list();
    void removeCurrent();

    Session& session_;
    QComboBox* kind_;
    QLineEdit* argument_;
    TextLabel* remark_;
    QListWidget* list_;
    QPushButton* remove_;
};

} // namespace joinery::ui
