#pragma once

#include "format/read.hpp"

#include <QPlainTextEdit>

namespace joinery::ui {

/// A plain-text editor with line numbers, which underlines the places of an error or of doubts.
class ProblemEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit ProblemEditor(QWidget* parent = nullptr);

    /// Also greys what the reader has skipped. The text must be the one that was read.
    void mark(const Read<Reading>& read);
    void goTo(const Place& place);
    /// Touches only what differs, so that the cursor and the view stay.
    void replaceText(const QString& text);

protected:
    bool event(QEvent* event) override;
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
