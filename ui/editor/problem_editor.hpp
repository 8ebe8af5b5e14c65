#pragma once

#include "format/error.hpp"

#include <QPlainTextEdit>

namespace joinery::ui {

/// A plain-text editor with line numbers, which underlines an error's places.
class ProblemEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit ProblemEditor(QWidget* parent = nullptr);

    /// Null takes the marks away.
    void markError(const ReadError* error);
    void goTo(const Place& place);
    /// One edit that can be undone, and that touches only what differs.
    void replaceText(const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool canInsertFromMimeData(const QMimeData* source) const override;

private:
    QTextCursor cursorAt(const Place& place) const;
    void fitGutter();
    void paintGutter();

    QWidget* gutter_;
    int errorLine_ = 0;
};

} // namespace joinery::ui
