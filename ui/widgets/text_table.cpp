#include "widgets/text_table.hpp"

#include <QScrollBar>

namespace joinery::ui {

TextTable::TextTable(QWidget* parent) : QTextBrowser(parent) {
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
    document()->setDocumentMargin(10);
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& url) { emit linkActivated(url.toString()); });
    connect(&Theme::instance(), &Theme::changed, this, &TextTable::render);
}

void TextTable::setRows(std::vector<TextRow> rows) {
    rows_ = std::move(rows);
    render();
}

void TextTable::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        render();
}

void TextTable::render() {
    constexpr int indentWidth = 26;
    constexpr int gap = 18;
    std::size_t columns = 0;
    for (const TextRow& row : rows_)
        columns = std::max(columns, row.cells.size());
    QString html;
    for (const TextRow& row : rows_) {
        html += "<tr>";
        for (std::size_t cell = 0; cell < row.cells.size(); ++cell)
            html += QString("<td colspan=%1 style='padding: 2px 0 2px %2px'>")
                        .arg(cell + 1 == row.cells.size() ? columns - cell : 1)
                        .arg(cell == 0 ? row.indent * indentWidth : gap) +
                    row.cells[cell].html() + "</td>";
        html += "</tr>";
    }
    const int scrolled = verticalScrollBar()->value();
    setHtml(rows_.empty() ? QString()
                          : QString("<table cellspacing=0 style='font-size:%1px'>")
                                    .arg(qRound(QFontInfo(font()).pixelSize() * 1.15)) +
                                html + "</table>");
    verticalScrollBar()->setValue(scrolled);
}

} // namespace joinery::ui
