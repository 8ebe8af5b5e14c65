#pragma once

#include "format/read.hpp"

#include <QWidget>

#include <memory>

namespace joinery::ui {

/// The problem's text, what is wrong with it, and the signature table that stays in step with it.
class ProblemPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProblemPanel(QWidget* parent = nullptr);
    ~ProblemPanel() override;

    QString text() const;
    /// Shows another document, in any format. Does nothing if the text is the same.
    /// The path helps to tell the format.
    void setText(const QString& text, const QString& path = {});
    /// Replaces the text as an edit.
    void replaceText(const QString& text);

    /// The problem as the text stands now, or what is wrong with it.
    const Read<Reading>& reading();
    /// Gives the editor the focus, at the error if there is one.
    void goToError();
    /// For the problem of an exercise.
    void setReadOnly(bool fixed);
    /// What a right click in the text offers.
    void setEditActions(const QList<QAction*>& actions);

signals:
    /// At once, after each change by the user, in the text or the table. Not after `setText`.
    void edited();

private:
    class Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace joinery::ui
