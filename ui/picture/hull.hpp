#pragma once

#include <QPolygonF>

namespace joinery::ui {

/// Andrew's monotone chain. Every hull turns the same way, so that several fill as one.
QPolygonF convexHull(QPolygonF points);

} // namespace joinery::ui
