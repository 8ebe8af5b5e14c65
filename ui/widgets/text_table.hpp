#pragma once

#include "picture/text.hpp"

#include <QTextBrowser>

namespace joinery::ui {

/// A row with fewer cells than the others lets its last one span the rest.
struct TextRow {
    std::vector<Text> cells;
    int indent = 0; ///< of the first cell, in levels
};

/// Styled text in columns, which scrolls and wraps where a picture would shrink.
class TextTable : public QTextBrowser {
    Q_OBJECT

public:
    explicit TextTable(QWidget* parent);

    /// Keeps the place to which the user has scrolled.
    void setRows(std::vector<TextRow> rows);

signals:
    void linkActivated(const QString& link);

protected:
    void changeEvent(QEvent* event) override;

private:
    void render();

    std::vector<TextRow> rows_;
};

} // namespace joinery::ui
