#pragma once

#include <QByteArray>
#include <QSize>

#include <functional>

class QPaintDevice;

namespace joinery::ui {

/// A file of what `paint` draws: SVG or PDF if the path's extension says so, and otherwise PNG.
QByteArray snapshot(const QString& path, QSize size, const std::function<void(QPaintDevice&)>& paint);

} // namespace joinery::ui
