#include "tools/landscape_picture.hpp"

#include "run/replay.hpp"

#include <QCoreApplication>

namespace joinery::ui {
namespace {

class Landscape {
    Q_DECLARE_TR_FUNCTIONS(joinery::ui::Landscape)

public:
    Landscape(const Run& run, const MixedProof& proof) : run_(run), proof_(proof) {
        std::vector<int> heights{0};
        for (const MixedLink& link : proof.links)
            heights.push_back(heights.back() + raw(link.slope));
        const auto [lowest, highest] = std::ranges::minmax(heights);
        const double links = double(std::max<std::size_t>(proof.links.size(), 1));
        stride_ = std::min(longestStride, width / links);
        const double rise = std::min({steepestRise, 1.5 * stride_, height / std::max(highest - lowest, 1)});
        const double left = (width - stride_ * double(proof.links.size())) / 2;
        const double top = (height - rise * (highest - lowest)) / 2;
        for (std::size_t term = 0; term < heights.size(); ++term)
            points_.emplace_back(left + stride_ * double(term), top + rise * (highest - heights[term]));
    }

    Picture draw() {
        // The same frame for every stage, so that the picture stays still as the cursor moves.
        picture_.reserve(QRectF(0, 0, width, height).adjusted(-margin, -margin, margin, margin));
        drawGround();
        for (std::size_t link = 0; link < proof_.links.size(); ++link)
            drawLink(link);
        for (std::size_t term = 0; term < points_.size(); ++term)
            drawPoint(term);
        labelTerm(0);
        if (points_.size() > 1)
            labelTerm(points_.size() - 1);
        for (std::size_t term = 1; term + 1 < points_.size() && stride_ >= labelledStride; ++term)
            labelTerm(term);
        const Text key =
            Text(tr("Arrows are rewrites, level lines are equations, and large dots are peaks.")).inked(Ink::Muted) +
            Text(" ") + Text(tr("Thick lines are new.")).inked(Ink::New);
        picture_.addParagraph({width / 2, height + margin + 8}, key, width, Qt::AlignHCenter, captionSize);
        return std::move(picture_);
    }

private:
    static constexpr double width = 640;
    static constexpr double height = 220;
    static constexpr double margin = 44;
    static constexpr double longestStride = 170;
    static constexpr double steepestRise = 70;
    static constexpr double labelledStride = 22;

    void drawGround() {
        QPainterPath ground({points_.front().x(), height + margin});
        for (const QPointF point : points_)
            ground.lineTo(point);
        ground.lineTo(points_.back().x(), height + margin);
        ground.closeSubpath();
        picture_.addShape(ground, noPen, {Ink::Line});
    }

    void drawLink(std::size_t at) {
        const MixedLink& link = proof_.links[at];
        const Pen pen = link.fresh ? Pen{Ink::New, 2.8} : Pen{Ink::Text, 1.3};
        QLineF line(points_[at], points_[at + 1]);
        const QPointF middle = line.center();
        if (link.slope == Slope::Flat || stride_ < labelledStride / 2) {
            picture_.addLine(line.p1(), line.p2(), pen);
        } else {
            line = link.slope == Slope::Down ? line : QLineF(line.p2(), line.p1());
            line.setLength(line.length() - 3);
            picture_.addArrow(line.p1(), line.p2(), pen);
        }
        const Step& step = run_[link.fact];
        const bool isRule = makesRule(step.kind);
        const Text number = numberText(isRule ? raw(step.rule) : raw(step.equation));
        if (stride_ >= labelledStride) {
            const QPointF below = middle + QPointF(9 * raw(link.slope), 11);
            taken_.push_back(
                picture_.addText(below, (isRule ? number : mathText("(") + number + mathText(")")).inked(Ink::Muted),
                                 Qt::AlignCenter, captionSize));
        }
        const Equation fact = factOf(run_, link.fact);
        const Text tooltip =
            isRule ? fill(tr("Rule %1: %2"),
                          {number, equationText(run_.signature(), fact, run_.isTwoWay(link.fact) ? "↔" : "→")})
                   : fill(tr("Equation %1: %2"), {number, equationText(run_.signature(), fact)});
        picture_.addHit({QRectF(middle - QPointF(stride_ / 3, 12), QSizeF(stride_ * 2 / 3, 30)), {}, tooltip});
    }

    void drawPoint(std::size_t term) {
        const double radius = std::min(stride_ / 3, proof_.isPeak(term) ? 5.5 : 2.5);
        QPainterPath dot;
        dot.addEllipse(points_[term], radius, radius);
        picture_.addShape(dot, noPen, {proof_.isPeak(term) ? Ink::Outer : Ink::Text, true});
        const double reach = std::min(stride_ / 3, 12.0);
        picture_.addHit({QRectF(points_[term] - QPointF(reach, 12), QSizeF(2 * reach, 24)),
                         {},
                         termText(run_.signature(), proof_.terms[term])});
    }

    /// Whether the box is clear of the other labels and of the line of hills.
    bool isFree(const QRectF& box) const {
        for (std::size_t link = 0; link + 1 < points_.size(); ++link)
            for (int part = 0; part <= 12; ++part)
                if (box.contains(QLineF(points_[link], points_[link + 1]).pointAt(part / 12.0)))
                    return false;
        return std::ranges::none_of(taken_,
                                    [&](const QRectF& other) { return box.adjusted(-5, 0, 5, 0).intersects(other); });
    }

    void labelTerm(std::size_t term) {
        const bool end = term == 0 || term + 1 == points_.size();
        const Text text = termText(run_.signature(), proof_.terms[term], {}, 36);
        const double size = end ? bodySize : captionSize;
        const QSizeF extent = textSize(text, size);
        const double above = -extent.height() - 6;
        const double across = -extent.width();
        for (const QPointF offset : {QPointF(across / 2, above), QPointF(5, above), QPointF(across - 5, above),
                                     QPointF(across / 2, 8), QPointF(across / 2, 22), QPointF(across / 2, 22 - above)})
            if (const QRectF box(points_[term] + offset, extent); isFree(box)) {
                taken_.push_back(picture_.addText(box.center(), text, Qt::AlignCenter, size));
                if (offset.y() > 8)
                    picture_.addLine(points_[term], {points_[term].x(), box.top()}, {Ink::Muted, 0.8, Dash::Dotted});
                return;
            }
    }

    const Run& run_;
    const MixedProof& proof_;
    std::vector<QPointF> points_;
    double stride_ = 0;
    std::vector<QRectF> taken_;
    Picture picture_;
};

} // namespace

Picture landscapePicture(const Run& run, const MixedProof& proof) {
    return Landscape(run, proof).draw();
}

} // namespace joinery::ui
