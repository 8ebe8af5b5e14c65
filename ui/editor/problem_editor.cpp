#include "editor/problem_editor.hpp"

#include "picture/theme.hpp"

#include <QFontDatabase>
#include <QMimeData>
#include <QPainter>
#include <QTextBlock>

namespace joinery::ui {
namespace {

constexpr int gutterMargin = 4;

/// Places count code points, and Qt counts UTF-16 units.
int unitsOf(QStringView text, std::uint32_t codePoints) {
    int units = 0;
    for (; codePoints > 0 && units < text.size(); --codePoints)
        units += text[units].isHighSurrogate() ? 2 : 1;
    return std::min(units, int(text.size()));
}

} // namespace

ProblemEditor::ProblemEditor(QWidget* parent) : QPlainTextEdit(parent), gutter_(new QWidget(this)) {
    // Its size is left to follow the window's.
    QFont fixed;
    fixed.setFamily(QFontDatabase::systemFont(QFontDatabase::FixedFont).family());
    fixed.setStyleHint(QFont::Monospace);
    setFont(fixed);
    setTabChangesFocus(true);
    // The window has one history for the text and the moves.
    setUndoRedoEnabled(false);
    setAccessibleName(tr("Problem"));
    setPlaceholderText(tr("Type one equation on each line, such as e * x = x"));
    gutter_->installEventFilter(this);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &ProblemEditor::fitGutter);
    connect(this, &QPlainTextEdit::updateRequest, gutter_, qOverload<>(&QWidget::update));
    fitGutter();
}

QTextCursor ProblemEditor::cursorAt(const Place& place) const {
    const QTextBlock block = document()->findBlockByNumber(int(place.line) - 1);
    QTextCursor cursor(document());
    if (!block.isValid() || !place.file.empty())
        return cursor;
    const QString line = block.text();
    const int begin = unitsOf(line, place.column - 1);
    cursor.setPosition(block.position() + begin);
    cursor.setPosition(cursor.position() + unitsOf(QStringView(line).mid(begin), place.length),
                       QTextCursor::KeepAnchor);
    return cursor;
}

void ProblemEditor::mark(const Read<Reading>& read) {
    QList<QTextEdit::ExtraSelection> marks;
    const auto underline = [&](const Place& place, Ink ink) {
        if (place.line == 0 || !place.file.empty())
            return;
        QTextEdit::ExtraSelection selection{cursorAt(place), {}};
        // What is missing has no width, so the character beside it is marked.
        if (!selection.cursor.hasSelection())
            selection.cursor.movePosition(selection.cursor.atBlockEnd() ? QTextCursor::PreviousCharacter
                                                                        : QTextCursor::NextCharacter,
                                          QTextCursor::KeepAnchor);
        selection.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        selection.format.setUnderlineColor(color(ink));
        selection.format.setBackground(tint(ink));
        marks.append(selection);
    };
    errorLine_ = 0;
    if (const auto* error = std::get_if<ReadError>(&read)) {
        errorLine_ = int(error->place.line);
        underline(error->place, Ink::Deleted);
        underline(error->other.value_or(Place()), Ink::Deleted);
    } else {
        const auto& reading = std::get<Reading>(read);
        for (const Place& place : reading.skippedPlaces()) {
            marks.append({cursorAt(place), {}});
            marks.back().format.setForeground(color(Ink::Muted));
        }
        for (const Doubt& doubt : reading.doubts)
            for (const Place& place : doubt.places)
                underline(place, Ink::Inner);
    }
    setExtraSelections(marks);
    gutter_->update();
}

void ProblemEditor::goTo(const Place& place) {
    setTextCursor(cursorAt(place));
}

void ProblemEditor::replaceText(const QString& text) {
    const QString old = toPlainText();
    const auto start = std::mismatch(old.begin(), old.end(), text.begin(), text.end()).first - old.begin();
    const auto end =
        std::mismatch(old.rbegin(), old.rend() - start, text.rbegin(), text.rend() - start).first - old.rbegin();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    cursor.setPosition(int(start));
    cursor.setPosition(int(old.size() - end), QTextCursor::KeepAnchor);
    cursor.insertText(text.mid(start, text.size() - end - start));
    cursor.endEditBlock();
}

bool ProblemEditor::event(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        fitGutter();
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    if (key != nullptr && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)))
        return false;
    return QPlainTextEdit::event(event);
}

void ProblemEditor::fitGutter() {
    const int width = fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 10))) + 2 * gutterMargin;
    setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(QRect(contentsRect().topLeft(), QSize(width, contentsRect().height())));
}

void ProblemEditor::paintGutter() {
    QPainter painter(gutter_);
    painter.fillRect(gutter_->rect(), palette().alternateBase());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const int top = qRound(blockBoundingGeometry(block).translated(contentOffset()).top());
        if (top > gutter_->height())
            break;
        const int line = block.blockNumber() + 1;
        painter.setPen(color(line == errorLine_ ? Ink::Deleted : Ink::Muted));
        painter.drawText(0, top, gutter_->width() - gutterMargin, fontMetrics().height(), Qt::AlignRight,
                         QString::number(line));
    }
}

void ProblemEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    fitGutter();
}

bool ProblemEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::Paint || watched != gutter_)
        return QPlainTextEdit::eventFilter(watched, event);
    paintGutter();
    return true;
}

/// A dropped file is for the window to open, not a path to type.
bool ProblemEditor::canInsertFromMimeData(const QMimeData* source) const {
    return !source->hasUrls() && QPlainTextEdit::canInsertFromMimeData(source);
}

} // namespace joinery::ui
