#include "widgets/flow_layout.hpp"

namespace joinery::ui {

void FlowLayout::addItem(QLayoutItem* item) {
    items_.emplace_back(item);
    invalidate();
}

QLayoutItem* FlowLayout::itemAt(int index) const {
    return index >= 0 && index < count() ? items_[std::size_t(index)].get() : nullptr;
}

QLayoutItem* FlowLayout::takeAt(int index) {
    if (itemAt(index) == nullptr)
        return nullptr;
    QLayoutItem* item = items_[std::size_t(index)].release();
    items_.erase(items_.begin() + index);
    invalidate();
    return item;
}

std::vector<QRect> FlowLayout::placesIn(int width) const {
    constexpr int gap = 4;
    std::vector<QRect> places;
    QPoint next(0, gap);
    for (const std::unique_ptr<QLayoutItem>& item : items_) {
        if (item->isEmpty()) {
            places.emplace_back(next, QSize(0, places.empty() ? 0 : places.back().height()));
            continue;
        }
        const QSize size = item->sizeHint().boundedTo({width, QWIDGETSIZE_MAX});
        if (!places.empty() && next.x() + size.width() > width)
            next = {0, places.back().bottom() + 1 + gap};
        places.emplace_back(next, size);
        next.rx() += size.width() + gap;
    }
    return places;
}

int FlowLayout::heightForWidth(int width) const {
    return items_.empty() ? 0 : placesIn(width).back().bottom() + 1;
}

void FlowLayout::setGeometry(const QRect& room) {
    QLayout::setGeometry(room);
    for (std::size_t at = 0; const QRect& place : placesIn(room.width()))
        items_[at++]->setGeometry(place.translated(room.topLeft()));
}

} // namespace joinery::ui
