// How a picture answers to the pointer and the keyboard.

#include "picture/picture_view.hpp"

#include <QApplication>
#include <QKeyEvent>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace joinery::ui {
namespace {

std::optional<QPointF> panOf(int key) {
    constexpr double stride = 40;
    switch (key) {
    case Qt::Key_Left:
        return QPointF(stride, 0);
    case Qt::Key_Right:
        return QPointF(-stride, 0);
    case Qt::Key_Up:
        return QPointF(0, stride);
    case Qt::Key_Down:
        return QPointF(0, -stride);
    default:
        return std::nullopt;
    }
}

} // namespace

const Hit* PictureView::hitAt(QPointF point) const {
    const QPointF inside = toWidget().inverted().map(point);
    const std::vector<Hit>& hits = picture_.hits();
    const auto hit =
        std::find_if(hits.rbegin(), hits.rend(), [&](const Hit& each) { return each.box.contains(inside); });
    return hit == hits.rend() ? nullptr : &*hit;
}

QString PictureView::linkAt(QPointF point) const {
    const Hit* hit = hitAt(point);
    return hit != nullptr ? hit->link : QString();
}

bool PictureView::isDraggable(const QString& link) const {
    return !dragPrefix_.isEmpty() && link.startsWith(dragPrefix_);
}

void PictureView::hover(const Hit* hit) {
    const Spot spot = hit != nullptr ? hit->spot : Spot();
    const QString link = hit != nullptr ? hit->link : QString();
    setCursor(link.isEmpty() ? Qt::ArrowCursor : Qt::PointingHandCursor);
    if (std::exchange(lit_, spot) != spot)
        update();
}

void PictureView::activate(const QString& link) {
    if (link.startsWith("fold:") && recipe_) {
        if (unfolded_.erase(link) == 0)
            unfolded_.insert(link);
        rebuild();
    } else if (!link.isEmpty()) {
        emit linkActivated(link);
    }
}

void PictureView::focusNextLink(int direction) {
    QStringList links;
    for (const Hit& hit : picture_.hits())
        if (!hit.link.isEmpty())
            links << hit.link;
    links.removeDuplicates();
    if (links.isEmpty())
        return;
    const qsizetype now = links.indexOf(focusedLink_);
    focusedLink_ = links[(std::max<qsizetype>(now, direction < 0 ? 0 : -1) + direction + links.size()) % links.size()];
    if (const auto point = linkCentre(focusedLink_); point && !rect().contains(*point))
        pan(rect().center() - *point);
    hover(&*std::ranges::find(picture_.hits(), focusedLink_, &Hit::link));
    update();
}

bool PictureView::event(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        updateScrollBars();

    if (event->type() == QEvent::ShortcutOverride) {
        // While a picture is zoomed, the arrow keys are its own, not the window's shortcuts.
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool plain = key->modifiers() == Qt::NoModifier;
        if ((plain && isZoomed() && panOf(key->key())) || key->matches(QKeySequence::Copy))
            event->accept();
    }
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const Hit* hit = hitAt(help->pos());
    if (hit != nullptr && !hit->tooltip.empty())
        QToolTip::showText(help->globalPos(), hit->tooltip.html(), this, toWidget().mapRect(hit->box).toAlignedRect());
    else
        QToolTip::hideText();
    return true;
}

void PictureView::wheelEvent(QWheelEvent* event) {
    if (overflows() && !isZoomed() && !event->modifiers().testFlag(Qt::ControlModifier)) {
        QScrollBar* bar = down_->isHidden() || event->angleDelta().y() == 0 ? across_ : down_;
        bar->setValue(bar->value() - (event->angleDelta().x() + event->angleDelta().y()) / 2);
    } else if (!picture_.empty())
        zoomAt(event->position(), std::pow(zoomStep, event->angleDelta().y() / 120.0));
}

void PictureView::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = pointer_ = event->position();
    pressedLink_ = event->button() == Qt::LeftButton ? linkAt(pressedAt_) : QString();
    dragging_ = false;
}

void PictureView::mouseMoveEvent(QMouseEvent* event) {
    if (!event->buttons().testAnyFlags(Qt::LeftButton | Qt::MiddleButton)) {
        hover(hitAt(event->position()));
        // They come only when the pointer nears their corner, since they cover the picture.
        tools_->setVisible(!picture_.empty() && event->position().x() > width() / 2.0 &&
                           event->position().y() > height() * 0.6);
        return;
    }
    dragging_ = dragging_ || (event->position() - pressedAt_).manhattanLength() >= QApplication::startDragDistance();
    if (!dragging_)
        return;
    if (!isDraggable(pressedLink_)) {
        setCursor(Qt::ClosedHandCursor);
        pan(event->position() - pointer_);
    }
    pointer_ = event->position();
    update();
}

/// Pages differ in size, so their arrows move. A second click at the same place still means the same arrow.
QString PictureView::linkClicked(const QString& under, QPointF point) {
    QStringList arrows;
    for (const Hit& hit : picture_.hits())
        if (hit.link.startsWith("fold:page"))
            arrows << hit.link;
    arrows.removeDuplicates();
    if (lastTurn_ && (lastTurn_->first - point).manhattanLength() < 6 && lastTurn_->second < arrows.size())
        return arrows[lastTurn_->second];
    lastTurn_.reset();
    if (arrows.contains(under))
        lastTurn_.emplace(point, arrows.indexOf(under));
    return under;
}

void PictureView::mouseReleaseEvent(QMouseEvent* event) {
    const QString from = std::exchange(pressedLink_, {});
    const QString to = linkAt(event->position());
    const bool dragged = std::exchange(dragging_, false);
    hover(hitAt(event->position()));
    update();
    if (from != to && isDraggable(from) && isDraggable(to))
        emit linkDragged(from, to);
    else if (!dragged)
        activate(linkClicked(from, event->position()));
}

void PictureView::leaveEvent(QEvent* /*event*/) {
    tools_->hide();
    hover(nullptr);
}

void PictureView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const std::optional<QPointF> shift = panOf(key);
    if (event->matches(QKeySequence::Copy))
        copy();
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal)
        zoomBy(zoomStep);
    else if (key == Qt::Key_Minus)
        zoomBy(1 / zoomStep);
    else if (key == Qt::Key_0)
        fit();
    else if (shift && (isZoomed() || (overflows() && event->modifiers() == Qt::ShiftModifier)))
        pan(*shift);
    else if (key == Qt::Key_Space)
        focusNextLink(event->modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1);
    else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && !focusedLink_.isEmpty())
        activate(QString(focusedLink_));
    else
        QWidget::keyPressEvent(event);
}

void PictureView::contextMenuEvent(QContextMenuEvent* event) {
    openMenu(event->globalPos(), event->reason() == QContextMenuEvent::Mouse ? linkAt(event->pos()) : focusedLink_);
}

} // namespace joinery::ui
