#pragma once

#include "run/run.hpp"

#include <QWidget>

class QCustomPlot;
class QCPItemStraightLine;
class QCPItemText;
class QMenu;

namespace joinery::ui {

/// The rules and waiting pairs of a run at some of its cursors.
struct Curve {
    QString name;
    QList<double> cursors;
    QList<double> rules;
    QList<double> waiting;

    /// Looks at no more steps than a chart has room for, however long the stretch is.
    static Curve sample(const Run& run, std::size_t from, std::size_t to);
};

struct ChartData {
    std::size_t from = 0;
    std::size_t to = 0;
    std::vector<Curve> curves;
    QList<double> deletions;
    QList<double> orderingChanges;
    QList<double> notes;
};

/// One line for each of the first steps of the run: its number, its kind, and the rules and waiting pairs after it.
QByteArray chartCsv(const Run& run, std::size_t steps);

/// Rules and waiting pairs over the steps, of one run or of two. The only user of QCustomPlot.
class RunChart : public QWidget {
    Q_OBJECT

public:
    explicit RunChart(QWidget* parent = nullptr);

    void plot(ChartData data);
    const ChartData& chartData() const { return data_; }
    void markCursor(std::size_t cursor);
    /// The cursor that lies under a point of this widget.
    double cursorAt(double x) const;
    /// Writes .png, .svg or .pdf in the light theme. Returns why it failed, if it did.
    std::optional<QString> save(const QString& path, QSize size);
    void addExportActions(QMenu& menu);
    QSize sizeHint() const override { return {600, 120}; }
    QSize minimumSizeHint() const override { return {200, 90}; }

private:
    void draw(bool forPaper);

    QCustomPlot* plot_;
    QCPItemStraightLine* cursor_;
    QCPItemText* placeholder_;
    ChartData data_;
};

} // namespace joinery::ui
