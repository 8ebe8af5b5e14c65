#include "debugger/lifetimes.hpp"

#include "session/run_index.hpp"

#include <QCoreApplication>

#include <cmath>

namespace joinery::ui {
namespace {

constexpr double chartWidth = 440;
constexpr double labelledRow = 21;
/// Beyond this many rules the bars become lines, in a chart of fixed height.
constexpr std::size_t mostLabelled = 48;
constexpr double denseHeight = 360;
constexpr std::size_t mostBars = 4000;

/// 1, 2 or 5 times a power of ten, which gives about five ticks.
std::size_t tickSpacing(std::size_t range) {
    for (std::size_t power = 1;; power *= 10)
        for (const std::size_t digit : {1, 2, 5})
            if (digit * power * 6 >= range)
                return digit * power;
}

class LifetimeChart {
    Q_DECLARE_TR_FUNCTIONS(LifetimeChart)

public:
    LifetimeChart(const Run& run, const Viewpoint& viewpoint) : run_(run), view_(viewpoint) {
        index_.update(run);
        for (const Life& life : index_.lives())
            if (raw(life.begin) < view_.steps)
                rules_ = std::max<std::size_t>(rules_, raw(life.rule));
        row_ = rules_ <= mostLabelled ? labelledRow : denseHeight / double(rules_);
    }

    Picture draw() {
        if (rules_ == 0)
            return {};
        drawAxes();
        const std::size_t stride = rules_ / mostBars + 1;
        for (const Life& life : index_.lives())
            if (raw(life.begin) < view_.steps && (raw(life.rule) % stride == 0 || life.rule == view_.selected))
                drawBar(life);
        picture_.addLine({x(view_.cursor), -4}, {x(view_.cursor), height()}, {Ink::Link, 1.6});
        return std::move(picture_);
    }

private:
    double x(std::size_t cursor) const { return chartWidth * double(cursor) / double(view_.steps); }
    double y(RuleId rule) const { return (raw(rule) - 0.5) * row_; }
    double height() const { return double(rules_) * row_; }

    void drawAxes() {
        for (std::size_t step = 0; step <= view_.steps; step += tickSpacing(view_.steps)) {
            picture_.addLine({x(step), 0}, {x(step), height() + 4}, {Ink::Line, 0.6});
            picture_.addText({x(step), height() + 6}, Text(QString::number(step)).inked(Ink::Muted),
                             Qt::AlignHCenter | Qt::AlignTop, captionSize);
        }
        picture_.addText({-16, height() + 6}, Text(tr("Step")).inked(Ink::Muted), Qt::AlignRight | Qt::AlignTop,
                         captionSize);
        if (rules_ > mostLabelled)
            for (std::size_t rule = tickSpacing(rules_); rule <= rules_; rule += tickSpacing(rules_))
                picture_.addText({-8, y(RuleId(rule))}, fill(tr("Rule %1"), {ruleNumber(RuleId(rule))}),
                                 Qt::AlignRight | Qt::AlignVCenter, captionSize);
    }

    void drawBar(const Life& life) {
        const bool lost = raw(life.end) < view_.steps;
        const bool deleted = lost && run_[life.end].kind != StepKind::Backtrack;
        const Ink ink = deleted ? Ink::Deleted : lost ? Ink::Muted : Ink::New;
        const double left = x(raw(life.begin) + 1);
        const double right = std::max(x(lost ? raw(life.end) + 1 : view_.steps), left + 1.5);
        const double middle = y(life.rule);
        const double thickness = rules_ <= mostLabelled ? 9 : std::max(row_ * 0.8, 0.3);
        const double reach = std::max(row_, 3.0);
        if (life.rule == view_.selected)
            picture_.addBox({0, middle - reach / 2, chartWidth, reach}, noPen, {Ink::Hover});
        picture_.addBox({left, middle - thickness / 2, right - left, thickness}, noPen, {ink, true});
        const Text formula = ruleText(run_.signature(), run_.body(life.version), 22);
        const Text named = ruleNumber(life.rule) + QString(": ") + formula;
        picture_.addHit({{left, middle - row_ / 2, right - left, row_}, ruleLink(life.rule), named});
        if (rules_ > mostLabelled)
            return;
        if (lost)
            picture_.addText(
                {right + 4, middle},
                Text(deleted ? tr("× step %1").arg(raw(life.end) + 1) : tr("undone")).linked(stepLink(life.end)),
                Qt::AlignLeft | Qt::AlignVCenter, captionSize - 1);
        if (&life != index_.lifeAt(life.rule, view_.steps))
            return;
        picture_.addText({-8, middle}, ruleNumber(life.rule), Qt::AlignRight | Qt::AlignVCenter, captionSize);
        picture_.addText({-34, middle}, lost ? formula.inked(Ink::Muted).struck() : formula,
                         Qt::AlignRight | Qt::AlignVCenter, captionSize + 1);
    }

    const Run& run_;
    Viewpoint view_;
    RunIndex index_;
    std::size_t rules_ = 0;
    double row_ = 0;
    Picture picture_;
};

} // namespace

Picture lifetimePicture(const Run& run, const Viewpoint& viewpoint) {
    return LifetimeChart(run, viewpoint).draw();
}

} // namespace joinery::ui
