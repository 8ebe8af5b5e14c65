#pragma once

#include "jobs/latest_job.hpp"

#include <QWidget>

namespace joinery::ui {

class GraphView;
class PictureView;
class Session;

class LifetimeTool : public QWidget {
    Q_OBJECT

public:
    explicit LifetimeTool(Session& session, QWidget* parent = nullptr);

private:
    PictureView* view_;
};

class AncestryTool : public QWidget {
    Q_OBJECT

public:
    explicit AncestryTool(Session& session, QWidget* parent = nullptr);

private:
    GraphView* view_;
    LatestJob job_;
};

class TriesTool : public QWidget {
    Q_OBJECT

public:
    explicit TriesTool(Session& session, QWidget* parent = nullptr);
};

} // namespace joinery::ui
