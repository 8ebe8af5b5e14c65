#include "picture/hull.hpp"

#include <algorithm>
#include <utility>

namespace joinery::ui {

QPolygonF convexHull(QPolygonF points) {
    std::ranges::sort(points, {}, [](QPointF point) { return std::pair(point.x(), point.y()); });
    QPolygonF hull;
    for (int half = 0; half < 2; ++half) {
        const qsizetype start = hull.size();
        for (const QPointF point : std::as_const(points)) {
            for (; hull.size() >= start + 2; hull.removeLast()) {
                const QPointF a = hull.last() - hull[hull.size() - 2];
                const QPointF b = point - hull.last();
                if (a.x() * b.y() - a.y() * b.x() > 1e-6)
                    break;
            }
            hull << point;
        }
        hull.removeLast();
        std::ranges::reverse(points);
    }
    return hull;
}

} // namespace joinery::ui
