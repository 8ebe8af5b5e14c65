#include "debugger/tries_map.hpp"

#include "analysis/tries.hpp"
#include "models/wording.hpp"
#include "run/replay.hpp"
#include "steps/step_row.hpp"
#include "term/stop.hpp"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace joinery::ui {
namespace {

constexpr double tryIndent = 18;
constexpr double deepestTryIndent = 10 * tryIndent;
constexpr double choiceWidth = 820;
constexpr double reachWidth = 110;
constexpr std::size_t mostTriesDrawn = 150;

class TriesMap {
    Q_DECLARE_TR_FUNCTIONS(TriesMap)

public:
    TriesMap(const Run& run, const Viewpoint& viewpoint, const std::stop_token& stop)
        : run_(run), view_(viewpoint), stop_(stop), tries_(triesOf(run, viewpoint.steps, stop)),
          children_(tries_.size()), farthest_(std::ranges::max(tries_, {}, &Try::rulesMade).rulesMade) {
        // Of very many, the first and the last say most.
        for (std::size_t at = 1; at < tries_.size(); ++at)
            if (at < mostTriesDrawn || at + 1 == tries_.size() || holdsCursor(tries_[at]))
                children_[*tries_[at].parent < mostTriesDrawn ? *tries_[at].parent : 0].push_back(at);
    }

    Picture draw() && {
        if (tries_.size() == 1)
            return {};
        drawTry(0, 0);
        if (tries_.size() > mostTriesDrawn + 1)
            picture_.addText(
                {0, y_},
                Text(tr("These are the first %1 of %2 tries, and the last.").arg(mostTriesDrawn).arg(tries_.size()))
                    .inked(Ink::Muted),
                Qt::AlignLeft | Qt::AlignTop, captionSize);
        return std::move(picture_);
    }

private:
    bool holdsCursor(const Try& which) const { return which.begin < view_.cursor && view_.cursor <= which.end; }

    Text choiceOf(const Try& which) const {
        if (which.choice == StepId::None)
            return which.parent ? Text() : Text(tr("The first choice each time"));
        const Text choice = choiceText(run_, which.choice);
        return fill(which.repeats ? tr("At step %1 again, with a larger budget: %2") : tr("Instead of step %1: %2"),
                    {stepNumber(which.replaced), choice});
    }

    Text fateOfTry(const Try& which) const {
        const Status status = view_.steps == run_.size() ? run_.outcome().status : Status::Running;
        if (!which.retreat && status == Status::Running)
            return Text(tr("Not left so far.")).inked(Ink::Muted);
        if (!which.retreat)
            return Text(Wording::name(status)).bold().inked(run_.verdict() ? Ink::New : Ink::Deleted);
        if (which.retreat == Retreat::Runaway)
            return Text(tr("Left: the rules kept growing.")).inked(Ink::Inner);
        if (which.obstacle == StepId::None)
            return Text(tr("Left: it met a limit.")).inked(Ink::Deleted);
        return fill(tr("Left: %1 cannot be oriented."),
                    {equationText(run_.signature(), factOf(run_, which.obstacle), "=", 40)})
            .inked(Ink::Deleted);
    }

    /// Returns where the lines to its children begin.
    QPointF drawRow(std::size_t number, double x) {
        const Try& which = tries_[number];
        const QPointF dot(x, y_ + 10);
        const Text name = Text(tr("Try %1").arg(number + 1)).bold().linked(stepLink(StepId(which.begin)));
        const double width = choiceWidth - x;
        double bottom =
            picture_
                .addParagraph({x + 12, y_},
                              name.tinted(holdsCursor(which) ? Ink::Hover : Ink::None) + Text("   ") + choiceOf(which),
                              width, Qt::AlignLeft, 15)
                .bottom();
        bottom = picture_.addParagraph({x + 12, bottom}, fateOfTry(which), width, Qt::AlignLeft, 14).bottom();

        const Ink ink = !which.retreat ? Ink::New : which.retreat == Retreat::Runaway ? Ink::Inner : Ink::Deleted;
        picture_.addBox({dot - QPointF(4, 4), QSizeF(8, 8)}, noPen, {ink, true}, 4);
        const QRectF bar(choiceWidth + 30, y_ + 4,
                         2 + reachWidth * std::sqrt(double(which.rulesMade) / std::max(farthest_, 1U)), 12);
        picture_.addBox(bar, noPen, {ink, true}, 2);
        picture_.addText(
            {bar.left(), bar.bottom() + 3},
            Text(tr("%1 made").arg(Wording::rules(which.rulesMade))).linked(stepLink(StepId(which.end - 1))),
            Qt::AlignLeft | Qt::AlignTop, captionSize);
        y_ = bottom + 9;
        return dot;
    }

    QPointF drawTry(std::size_t number, double x) {
        poll(stop_);
        const QPointF dot = drawRow(number, x);
        for (const std::size_t child : children_[number]) {
            const QPointF next = drawTry(child, std::min(x + tryIndent, deepestTryIndent));
            QPainterPath line(dot + QPointF(0, 5));
            line.lineTo(dot.x(), next.y());
            line.lineTo(next - QPointF(5, 0));
            picture_.addShape(line, {Ink::Line, 1.4});
        }
        return dot;
    }

    const Run& run_;
    Viewpoint view_;
    const std::stop_token& stop_;
    std::vector<Try> tries_;
    std::vector<std::vector<std::size_t>> children_;
    std::uint32_t farthest_;
    Picture picture_;
    double y_ = 0;
};

} // namespace

Picture triesPicture(const Run& run, const Viewpoint& viewpoint, const std::stop_token& stop) {
    return TriesMap(run, viewpoint, stop).draw();
}

} // namespace joinery::ui
