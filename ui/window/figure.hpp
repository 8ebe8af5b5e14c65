#pragma once

#include "format/options.hpp"

#include <QSize>
#include <QStringList>

#include <chrono>

namespace joinery::ui {

/// What `joinery --figure` is asked for.
struct FigureRequest {
    QString input; ///< a problem, which is run, or a saved run
    Flags flags;
    QString view; ///< one of `figureViews`
    std::optional<std::size_t> step;
    QSize size;
    QString output;
    std::chrono::milliseconds timeout = std::chrono::seconds(10);
};

QStringList figureViews();

struct FigureResult {
    int status = 0; ///< for the process: 2 if nothing was drawn, 3 if the run was cut short
    QString message;
};

FigureResult drawFigure(const FigureRequest& request);

} // namespace joinery::ui
