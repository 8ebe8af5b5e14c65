#include "widgets/text_list.hpp"

#include "picture/picture.hpp"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

#include <cmath>
#include <utility>

namespace joinery::ui {
namespace {

constexpr int cellMargin = 3;

/// A term has a span for each symbol, and each is measured and drawn by itself. A list lights no subterms, so it can
/// join the spans that look alike, which is many times quicker.
Text merged(const Text& text) {
    Text result;
    Span stretch;
    for (const Span& span : text.spans()) {
        if (span.style != stretch.style || span.link != stretch.link)
            result += std::exchange(stretch, {.style = span.style, .link = span.link});
        stretch.text += span.glyphs();
    }
    return result += std::move(stretch);
}

struct SetCell {
    Picture picture;
    bool cut = false;
};

SetCell setCell(const TextModel& model, const QModelIndex& index, const QRectF& rect, double size) {
    const Text text = merged(model.cell(index.row(), index.column()));
    const QRectF box = rect.adjusted(cellMargin, 0, -cellMargin, 0);
    SetCell cell{.cut = textSize(text, size).width() > box.width() + 1};
    const Qt::Alignment side = cell.cut ? Qt::AlignLeft : model.alignment(index.column());
    const double x = side == Qt::AlignLeft ? box.left() : side == Qt::AlignRight ? box.right() : box.center().x();
    cell.picture.addText({x, box.center().y()}, text, side | Qt::AlignVCenter, size);
    return cell;
}

class CellPainter : public QStyledItemDelegate {
public:
    CellPainter(const TextModel& model, TextList* view) : QStyledItemDelegate(view), model_(model), view_(*view) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, option.palette.brush(QPalette::Active, QPalette::Highlight));
        else if (const Ink ground = model_.ground(index.row()); ground != Ink::None)
            painter->fillRect(option.rect, tint(ground));
        const double size = view_.typeSize();
        const SetCell cell = setCell(model_, index, option.rect, size);
        if (cell.cut) {
            painter->setPen(color(Ink::Muted));
            painter->drawText(option.rect, Qt::AlignRight | Qt::AlignVCenter, QStringLiteral("…"));
        }
        painter->setClipRect(option.rect.adjusted(0, 0, cell.cut ? -int(size) : 0, 0));
        ui::paint(*painter, cell.picture, currentShade());
        painter->restore();
    }

private:
    const TextModel& model_;
    const TextList& view_;
};

} // namespace

TextList::TextList(TextModel* model, const QString& accessibleName, QWidget* parent)
    : QTableView(parent), model_(model) {
    setModel(model);
    setAccessibleName(accessibleName);
    setItemDelegate(new CellPainter(*model, this));
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setMouseTracking(true);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    horizontalHeader()->hide();
    horizontalHeader()->setMinimumSectionSize(0);
    horizontalHeader()->setStretchLastSection(true);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    setMagnification(1);
}

void TextList::setMagnification(double factor) {
    magnification_ = factor;
    verticalHeader()->setDefaultSectionSize(int(std::ceil(1.6 * typeSize())));
    emit resized();
}

double TextList::typeSize() const {
    return std::round((QFontInfo(font()).pixelSize() + 1) * magnification_);
}

void TextList::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        setMagnification(magnification_);
}

std::vector<int> TextList::selectedRows() const {
    std::vector<int> rows;
    for (const QModelIndex& index : selectionModel()->selectedRows())
        rows.push_back(index.row());
    std::ranges::sort(rows);
    return rows;
}

void TextList::setPlaceholder(const QString& text) {
    placeholder_ = text;
    viewport()->update();
}

void TextList::markRow(int row, bool scroll) {
    const QModelIndex index = model_->index(row, 0);
    setAutoScroll(scroll);
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    setAutoScroll(true);
    if (scroll && index.isValid())
        showRow(row);
}

void TextList::showRow(int row) {
    // The scroll bar learns of new rows only later.
    updateGeometries();
    scrollTo(model_->index(row, 0));
}

int TextList::widthFor(const Text& text) const {
    return int(std::ceil(textSize(merged(text), typeSize()).width())) + 2 * cellMargin;
}

std::optional<QPoint> TextList::linkCentre(int row, const QString& link) const {
    for (int column = 0; column < model_->columnCount(); ++column) {
        const QModelIndex index = model_->index(row, column);
        const SetCell cell = setCell(*model_, index, visualRect(index), typeSize());
        for (const Hit& hit : cell.picture.hits())
            if (hit.link == link)
                return hit.box.center().toPoint();
    }
    return std::nullopt;
}

QString TextList::linkAt(QPoint point) const {
    const QModelIndex index = indexAt(point);
    if (!index.isValid())
        return {};
    const SetCell cell = setCell(*model_, index, visualRect(index), typeSize());
    for (const Hit& hit : cell.picture.hits())
        if (!hit.link.isEmpty() && hit.box.contains(point))
            return hit.link;
    return {};
}

void TextList::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(color(Ink::Muted));
    painter.drawText(viewport()->rect().adjusted(16, 4, -16, -4), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
}

void TextList::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    emit resized();
}

void TextList::mousePressEvent(QMouseEvent* event) {
    if (const QString link = linkAt(event->pos()); !link.isEmpty() && event->button() == Qt::LeftButton) {
        emit linkActivated(link);
        return;
    }
    const QModelIndex index = indexAt(event->pos());
    QTableView::mousePressEvent(event);
    if (index.isValid())
        emit rowChosen(index.row());
}

void TextList::mouseMoveEvent(QMouseEvent* event) {
    // Dragging selects nothing: choosing a row may change the rows under the pointer.
    viewport()->setCursor(linkAt(event->pos()).isEmpty() ? Qt::ArrowCursor : Qt::PointingHandCursor);
}

void TextList::keyPressEvent(QKeyEvent* event) {
    const int before = currentIndex().row();
    if (event->matches(QKeySequence::Copy)) {
        if (before >= 0)
            QApplication::clipboard()->setText(model_->line(before).plain());
        return;
    }
    QTableView::keyPressEvent(event);
    const bool entered = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (currentIndex().isValid() && (entered || currentIndex().row() != before))
        emit rowChosen(currentIndex().row());
}

} // namespace joinery::ui
