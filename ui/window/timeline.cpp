#include "window/timeline.hpp"

#include "jobs/background.hpp"
#include "picture/export.hpp"
#include "session/pacer.hpp"
#include "session/run_index.hpp"
#include "session/session.hpp"
#include "steps/sentence.hpp"

#include <QKeyEvent>
#include <QMenu>
#include <QToolTip>

#include <cmath>

namespace joinery::ui {
namespace {

constexpr std::size_t mostMarks = 160;
constexpr std::size_t narrowestView = 20;
constexpr double snapPixels = 4;

/// The cursors after those of the steps that lie in the stretch, thinned to what the chart can tell apart.
QList<double> marksOf(std::span<const StepId> steps, std::size_t from, std::size_t to) {
    QList<double> marks;
    const std::size_t gap = std::max<std::size_t>((to - from) / mostMarks, 1);
    for (auto at = std::ranges::lower_bound(steps, StepId(from)); at != steps.end() && raw(*at) < to;
         at = std::lower_bound(at, steps.end(), StepId(raw(*at) + gap)))
        marks << raw(*at) + 1;
    return marks;
}

} // namespace

Timeline::Timeline(Session& session, QWidget* parent) : RunChart(parent), session_(session) {
    setAccessibleName(tr("Timeline"));
    setAccessibleDescription(tr("The arrow keys move through the steps. Plus and minus zoom."));
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::SplitHCursor);
    pacer_ = new Pacer(session, this, [this] { refresh(); });
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        width_ = 0;
        plotted_ = false;
    });
    connect(&session.runs(), &Runs::notesChanged, this, [this] {
        plotted_ = false;
        pacer_->request();
    });
}

void Timeline::refresh() {
    const std::size_t reached = session_.runs().reached();
    const std::size_t cursor = session_.runs().cursor();
    if (width_ == 0 || width_ >= reached)
        from_ = width_ = 0;
    else
        from_ = std::min(std::clamp(from_, cursor - std::min(cursor, width_), cursor), reached - width_);
    const std::size_t to = width_ == 0 ? reached : from_ + width_;
    if (!std::exchange(plotted_, true) || from_ != chartData().from || to != chartData().to)
        replot(to);
    markCursor(cursor);
}

void Timeline::replot(std::size_t to) {
    const RunIndex& index = session_.runs().index();
    ChartData data{.from = from_,
                   .to = to,
                   .curves = {Curve::sample(session_.runs().run(), from_, to)},
                   .deletions = marksOf(index.deletions(), from_, to),
                   .orderingChanges = marksOf(index.orderingChanges(), from_, to)};
    for (const auto& [step, note] : session_.runs().current().notes)
        data.notes << raw(step) + 1;
    plot(std::move(data));
}

std::size_t Timeline::cursorNear(double x, bool snap) const {
    const double exact = cursorAt(x);
    double best = exact;
    double reach = snap ? cursorAt(x + snapPixels) - exact : 0;
    for (const QList<double>* marks : {&chartData().deletions, &chartData().orderingChanges, &chartData().notes})
        for (const double mark : *marks)
            if (std::abs(mark - exact) < reach) {
                reach = std::abs(mark - exact);
                best = mark;
            }
    return std::size_t(std::clamp(std::round(best), 0.0, double(session_.runs().reached())));
}

bool Timeline::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return RunChart::event(event);
    const auto* help = dynamic_cast<QHelpEvent*>(event);
    const std::size_t cursor = cursorNear(help->x(), true);
    const Text tip =
        cursor == 0
            ? Text(tr("Click or drag to move through the run. The wheel zooms."))
            : fill(tr("Step %1: %2"), {QString::number(cursor), stepLabel(session_.runs().run(), StepId(cursor - 1))});
    QToolTip::showText(help->globalPos(), tip.html(), this);
    return true;
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        session_.runs().seek(cursorNear(event->position().x(), true));
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton))
        session_.runs().seek(cursorNear(event->position().x(), false));
}

void Timeline::wheelEvent(QWheelEvent* event) {
    // The view always holds the cursor, so that is what zooming closes in on.
    zoom(std::pow(0.7, event->angleDelta().y() / 120.0), double(session_.runs().cursor()));
}

void Timeline::zoom(double factor, double centre) {
    const auto width = double(width_ == 0 ? session_.runs().reached() : width_);
    width_ = std::max(std::size_t(width * factor), narrowestView);
    from_ = std::size_t(std::max(centre - (centre - double(from_)) * double(width_) / std::max(width, 1.0), 0.0));
    refresh();
}

void Timeline::keyPressEvent(QKeyEvent* event) {
    const std::size_t cursor = session_.runs().cursor();
    const std::size_t page = std::max<std::size_t>((chartData().to - chartData().from) / 20, 1);
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_PageUp:
        return session_.runs().seek(cursor - std::min(cursor, event->key() == Qt::Key_Left ? 1 : page));
    case Qt::Key_Right:
    case Qt::Key_PageDown:
        return session_.runs().seek(
            std::min(cursor + (event->key() == Qt::Key_Right ? 1 : page), session_.runs().reached()));
    case Qt::Key_Home:
        return session_.runs().seek(0);
    case Qt::Key_End:
        return session_.runs().seek(session_.runs().reached());
    case Qt::Key_Plus:
    case Qt::Key_Minus:
        return zoom(event->key() == Qt::Key_Plus ? 0.5 : 2, double(cursor));
    default:
        RunChart::keyPressEvent(event);
    }
}

void Timeline::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu;
    QAction* whole = menu.addAction(icon("fit"), tr("Show the Whole Run"), this, [this] {
        width_ = 0;
        refresh();
    });
    whole->setEnabled(width_ > 0);
    menu.addSeparator();
    addActionsTo(menu);
    menu.exec(event->globalPos());
}

void Timeline::addActionsTo(QMenu& menu) {
    addExportActions(menu);
    menu.addAction(tr("Export the Chart’s Data as CSV…"), this, &Timeline::exportCsv);
}

void Timeline::exportCsv() {
    const QString path = askExportPath(this, "chart", "csv", "CSV");
    if (path.isEmpty())
        return;
    inBackground(
        export_,
        [run = session_.runs().run(), steps = session_.runs().reached(), path](const std::stop_token&) {
            return saveBytes(chartCsv(run, steps), path);
        },
        [this](const std::optional<QString>& failure) { reportExport(this, failure); });
}

} // namespace joinery::ui
