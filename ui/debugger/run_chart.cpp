#include "debugger/run_chart.hpp"

#include "picture/export.hpp"
#include "widgets/snapshot.hpp"

#include <qcustomplot.h>

#include <array>

namespace joinery::ui {
namespace {

constexpr std::size_t mostSamples = 700;
constexpr QSize exportSize(900, 360);

/// Counts have no fractions.
class WholeTicker : public QCPAxisTicker {
public:
    explicit WholeTicker(int ticks) { setTickCount(ticks); }

protected:
    double getTickStep(const QCPRange& range) override { return std::ceil(QCPAxisTicker::getTickStep(range)); }
    QString getTickLabel(double tick, const QLocale& locale, QChar /*format*/, int /*precision*/) override {
        return locale.toString(qlonglong(tick));
    }
};

void styleAxis(QCPAxis& axis, const QColor& labels, const QColor& lines, const QFont& font) {
    axis.setBasePen(lines);
    axis.setTickPen(lines);
    axis.setSubTicks(false);
    axis.setTickLength(0, 3);
    axis.setTickLabelPadding(2);
    axis.setTickLabelColor(labels);
    axis.setTickLabelFont(font);
    axis.grid()->setVisible(false);
}

double peakOf(const std::vector<Curve>& curves, QList<double> Curve::*values) {
    double peak = 4;
    for (const Curve& curve : curves)
        for (const double value : curve.*values)
            peak = std::max(peak, value);
    return peak;
}

void addLine(QCustomPlot& plot, QCPAxis* axis, const QString& name, const QList<double>& cursors,
             const QList<double>& values, const QPen& pen) {
    QCPGraph* graph = plot.addGraph(plot.xAxis, axis);
    graph->setName(name);
    graph->setData(cursors, values, true);
    graph->setLineStyle(QCPGraph::lsStepLeft);
    graph->setPen(pen);
    graph->setAntialiased(false);
}

void addMarks(QCustomPlot& plot, const QString& name, const QList<double>& cursors, double height,
              QCPScatterStyle::ScatterShape shape, const QColor& color) {
    if (cursors.isEmpty())
        return;
    QCPGraph* graph = plot.addGraph();
    graph->setName(name);
    graph->setData(cursors, QList<double>(cursors.size(), height), true);
    graph->setLineStyle(QCPGraph::lsNone);
    graph->setScatterStyle(QCPScatterStyle(shape, color, color, 6));
}

} // namespace

Curve Curve::sample(const Run& run, std::size_t from, std::size_t to) {
    Curve curve;
    to = std::min(to, run.size());
    const std::size_t samples = std::min(to - std::min(from, to), mostSamples);
    for (std::size_t number = 0; samples > 0 && number <= samples; ++number) {
        const std::size_t cursor = from + (to - from) * number / samples;
        const Step step = cursor == 0 ? Step() : run[StepId(cursor - 1)];
        curve.cursors << double(cursor);
        curve.rules << step.rules;
        curve.waiting << step.waiting;
    }
    return curve;
}

QByteArray chartCsv(const Run& run, std::size_t steps) {
    static constexpr std::array kinds{"axiom",   "deduce",    "skip",  "simplify", "delete", "orient",
                                      "compose", "collapse",  "order", "postpone", "define", "keep",
                                      "reopen",  "backtrack", "prove", "balance"};
    QByteArray csv = "step,kind,rules,waiting_pairs\n";
    for (std::uint32_t at = 0; at < steps; ++at) {
        const Step& step = run[StepId(at)];
        csv += QByteArray::number(at + 1) + ',' + kinds.at(raw(step.kind)) + ',' + QByteArray::number(step.rules) +
               ',' + QByteArray::number(step.waiting) + '\n';
    }
    return csv;
}

RunChart::RunChart(QWidget* parent) : QWidget(parent), plot_(new QCustomPlot(this)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->xAxis->setTicker(QSharedPointer<WholeTicker>::create(5));
    plot_->yAxis->setTicker(QSharedPointer<WholeTicker>::create(2));
    plot_->yAxis2->setTicker(QSharedPointer<WholeTicker>::create(2));
    plot_->yAxis2->setVisible(true);
    plot_->axisRect()->setMinimumMargins({30, 0, 36, 0});

    // The legend is a row of its own, where it hides no curve.
    auto* top = new QCPLayoutGrid;
    plot_->plotLayout()->insertRow(0);
    plot_->plotLayout()->addElement(0, 0, top);
    plot_->plotLayout()->setRowSpacing(0);
    plot_->plotLayout()->setRowStretchFactor(0, 0.001);
    top->addElement(0, 0, plot_->legend);
    top->addElement(0, 1, new QCPLayoutElement);
    top->setColumnStretchFactor(0, 0.001);
    plot_->legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    plot_->legend->setMargins({30, 2, 0, 0});
    plot_->legend->setColumnSpacing(12);
    plot_->legend->setIconSize(16, fontMetrics().height());
    plot_->legend->setIconTextPadding(4);
    plot_->legend->setBorderPen(Qt::NoPen);
    plot_->legend->setBrush(Qt::NoBrush);
    plot_->legend->setVisible(true);

    cursor_ = new QCPItemStraightLine(plot_);
    cursor_->setLayer("overlay");
    cursor_->setVisible(false);
    placeholder_ = new QCPItemText(plot_);
    placeholder_->position->setType(QCPItemPosition::ptAxisRectRatio);
    placeholder_->position->setCoords(0.5, 0.5);
    placeholder_->setText(tr("The run is charted here. Drag along it to travel in time."));
    connect(&Theme::instance(), &Theme::changed, this, [this] { draw(false); });
    draw(false);
}

void RunChart::plot(ChartData data) {
    data_ = std::move(data);
    draw(false);
}

void RunChart::draw(bool forPaper) {
    const Shade shade = forPaper ? Shade::Light : currentShade();
    QFont small = font();
    small.setPixelSize(QFontInfo(small).pixelSize() - 1);
    plot_->setBackground(color(Ink::Paper, shade));
    plot_->legend->setFont(small);
    plot_->legend->setTextColor(color(Ink::Muted, shade));
    styleAxis(*plot_->xAxis, color(Ink::Muted, shade), color(Ink::Line, shade), small);
    styleAxis(*plot_->yAxis, color(Ink::Text, shade), color(Ink::Line, shade), small);
    styleAxis(*plot_->yAxis2, color(Ink::Muted, shade), color(Ink::Line, shade), small);
    cursor_->setPen(QPen(color(Ink::Link, shade), 2));

    placeholder_->setFont(font());
    placeholder_->setColor(color(Ink::Muted, shade));
    placeholder_->setVisible(data_.to == 0);

    for (const QCPAxis* axis : {plot_->yAxis, plot_->yAxis2})
        axis->ticker()->setTickCount(forPaper ? 6 : 2);
    // The curves leave a strip at the top for the marks.
    const double top = 1.35 * peakOf(data_.curves, &Curve::rules);
    const double width = std::max(double(data_.to - data_.from), 10.0);
    plot_->xAxis->setRange(double(data_.from) - width / 200, double(data_.from) + width * 1.01);
    plot_->yAxis->setRange(0, top);
    plot_->yAxis2->setRange(0, 1.35 * peakOf(data_.curves, &Curve::waiting));
    plot_->clearGraphs();
    const bool alone = data_.curves.size() == 1;
    for (const Curve& curve : data_.curves) {
        const QColor own = color(alone ? Ink::Text : &curve == data_.curves.data() ? Ink::Outer : Ink::Inner, shade);
        addLine(*plot_, plot_->yAxis, alone ? tr("Rules (left)") : tr("%1: rules").arg(curve.name), curve.cursors,
                curve.rules, QPen(own, 2));
        addLine(*plot_, plot_->yAxis2, alone ? tr("Waiting pairs (right)") : tr("waiting pairs (right)"), curve.cursors,
                curve.waiting, QPen(alone ? color(Ink::Muted, shade) : own, 1));
    }
    addMarks(*plot_, tr("Deletion"), data_.deletions, 0.82 * top, QCPScatterStyle::ssCross, color(Ink::Deleted, shade));
    addMarks(*plot_, tr("Ordering"), data_.orderingChanges, 0.93 * top, QCPScatterStyle::ssDiamond,
             color(Ink::New, shade));
    addMarks(*plot_, tr("Note"), data_.notes, 0.06 * top, QCPScatterStyle::ssSquare, color(Ink::Link, shade));
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void RunChart::markCursor(std::size_t cursor) {
    cursor_->setVisible(data_.to > 0);
    cursor_->point1->setCoords(double(cursor), 0);
    cursor_->point2->setCoords(double(cursor), 1);
    // The layer has no buffer until the chart has been painted once, which `draw` has asked for.
    if (plot_->replotTime() > 0)
        cursor_->layer()->replot();
}

double RunChart::cursorAt(double x) const {
    return plot_->xAxis->pixelToCoord(x);
}

std::optional<QString> RunChart::save(const QString& path, QSize size) {
    size = size.isValid() ? size : exportSize;
    draw(true);
    const QByteArray bytes = snapshot(path, size, [&](QPaintDevice& device) {
        QCPPainter painter(&device);
        painter.setMode(QCPPainter::pmVectorized, device.devType() != QInternal::Image);
        painter.setMode(QCPPainter::pmNoCaching);
        plot_->toPainter(&painter, size.width(), size.height());
    });
    draw(false);
    return saveBytes(bytes, path);
}

void RunChart::addExportActions(QMenu& menu) {
    for (const QString extension : {"svg", "pdf", "png"})
        menu.addAction(tr("Export the Chart as %1…").arg(extension.toUpper()), this, [this, extension] {
            if (const QString path = askExportPath(this, "chart", extension, extension.toUpper()); !path.isEmpty())
                reportExport(this, save(path, {}));
        });
}

} // namespace joinery::ui
