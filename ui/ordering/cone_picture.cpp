// Each unknown is a corner of a regular polygon, and a choice of weights lies at the centre of gravity of those
// corners. So multiples of a choice coincide, a ray is a point, and the cone is the convex hull of its rays. With three
// unknowns this is a true section; with more it is a shadow of one.

#include "ordering/cone_picture.hpp"

#include "picture/hull.hpp"
#include "steps/ordering_text.hpp"

#include <cmath>
#include <numbers>
#include <numeric>

namespace joinery::ui {
namespace {

constexpr double coneRadius = 110;
constexpr std::size_t mostNamedCorners = 16;

QPainterPath outlineOf(const QPolygonF& polygon) {
    QPainterPath path;
    path.addPolygon(polygon);
    path.closeSubpath();
    return path;
}

class ConeDrawer {
public:
    ConeDrawer(const Signature& signature, const KboReport& report) : signature_(signature), report_(report) {
        // A weight that is always 0 needs no corner.
        for (std::size_t unknown = 0; unknown <= signature.size(); ++unknown)
            if (std::ranges::any_of(report.rays, [&](const WeightVector& ray) { return ray[unknown] != 0; }))
                unknowns_.push_back(unknown);
        for (std::size_t corner = 0; corner < unknowns_.size(); ++corner) {
            const double turn = double(corner) / double(unknowns_.size()) - (unknowns_.size() == 2 ? 0.25 : 0);
            corners_ << coneRadius *
                            QPointF(std::sin(2 * std::numbers::pi * turn), -std::cos(2 * std::numbers::pi * turn));
        }
    }

    Picture draw() && {
        picture_.addShape(outlineOf(corners_), {Ink::Line, 1});
        for (qsizetype corner = 0; corners_.size() <= qsizetype(mostNamedCorners) && corner < corners_.size();
             ++corner) {
            const Text name = unknownText(signature_, unknowns_[std::size_t(corner)]).inked(Ink::Muted);
            const QSizeF size = textSize(name);
            const QPointF outwards = corners_[corner] / coneRadius;
            labels_.push_back(picture_.addText(
                corners_[corner] + QPointF(outwards.x() * (size.width() / 2 + 10), outwards.y() * 18), name));
        }
        drawRays();
        if (!report_.failure)
            drawSample();
        const QString caption =
            corners_.size() <= 3
                ? OrderingText::tr(
                      "A section through the cone. The nearer a point is to a corner, the greater that weight's share.")
                : OrderingText::tr(
                      "A flat shadow of a section through the cone. The nearer a point is to a corner, the greater that weight's share.");
        picture_.addParagraph({0, picture_.bounds().bottom() + 8}, Text(caption).inked(Ink::Muted), 340,
                              Qt::AlignHCenter, captionSize);
        return std::move(picture_);
    }

private:
    QPointF placeOf(const WeightVector& weights) const {
        QPointF moment;
        double total = 0;
        for (std::size_t corner = 0; corner < unknowns_.size(); ++corner) {
            const auto weight = double(weights[unknowns_[corner]]);
            moment += weight * corners_[qsizetype(corner)];
            total += weight;
        }
        return moment / std::max(total, 1.0);
    }

    void drawDot(QPointF centre, double radius, Pen pen, Fill fill, const Text& name, const WeightVector& weights) {
        QPainterPath dot;
        dot.addEllipse(centre, radius, radius);
        picture_.addShape(dot, pen, fill);
        labels_.push_back(dot.boundingRect());
        std::vector<Text> values;
        for (std::size_t unknown = 0; unknown < weights.size(); ++unknown)
            values.push_back(unknownText(signature_, unknown) + mathText(" = " + QString::number(weights[unknown])));
        picture_.addHit({.box = dot.boundingRect().adjusted(-4, -4, 4, 4),
                         .tooltip = name + Text(": ") + shortList(values, mostNamedCorners)});
    }

    void drawRays() {
        std::vector<QPointF> places;
        for (const WeightVector& ray : report_.rays)
            places.push_back(placeOf(ray));
        middle_ = std::accumulate(places.begin(), places.end(), QPointF()) / double(places.size());
        picture_.addShape(outlineOf(convexHull(QList<QPointF>(places.begin(), places.end()))), {Ink::Outer, 1.8},
                          {Ink::Outer});
        for (std::size_t ray = 0; ray < places.size(); ++ray) {
            drawDot(places[ray], 4, noPen, {Ink::Outer, true}, rayName(ray), report_.rays[ray]);
            if (places.size() <= mostNamedCorners)
                label(places[ray], rayName(ray).inked(Ink::Outer));
        }
    }

    void drawSample() {
        WeightVector sample{report_.ordering.variableWeight};
        for (const auto& [symbol, weight] : report_.ordering.weights)
            sample.push_back(weight);
        const Text name = Text(OrderingText::tr("sample")).inked(Ink::New);
        drawDot(placeOf(sample), 7, {Ink::New, 2}, {Ink::New}, name, sample);
        label(placeOf(sample), name);
    }

    /// Beside the point, outside the cone if there is room.
    void label(QPointF point, const Text& text) {
        const QSizeF size = textSize(text, captionSize);
        std::vector<QRectF> boxes;
        const QPointF away = point - middle_;
        const double distance = std::hypot(away.x(), away.y());
        const QPointF outwards = distance < 1 ? QPointF(0, 1) : away / distance;
        for (const QPointF side :
             {outwards, -1.3 * outwards, QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
            boxes.emplace_back(QPointF(), size)
                .moveCenter(point + QPointF(side.x() * (size.width() / 2 + 10), side.y() * (size.height() / 2 + 7)));
        const auto cost = [&](const QRectF& box) {
            return std::ranges::count_if(labels_, [&](const QRectF& other) { return other.intersects(box); });
        };
        labels_.push_back(
            picture_.addText(std::ranges::min(boxes, {}, cost).center(), text, Qt::AlignCenter, captionSize));
    }

    const Signature& signature_;
    const KboReport& report_;
    std::vector<std::size_t> unknowns_; ///< by corner
    QPolygonF corners_;
    QPointF middle_; ///< of the rays
    std::vector<QRectF> labels_;
    Picture picture_;
};

} // namespace

Text unknownText(const Signature& signature, std::size_t unknown) {
    return unknown == 0 ? mathText("w₀")
                        : mathText("w(") + symbolText(signature, SymbolId(unknown - 1)) + mathText(")");
}

Text rayName(std::size_t ray) {
    return Text("r", {.math = true, .italic = true}) +
           Text(QString::number(ray + 1), {.math = true, .script = Script::Sub});
}

Picture conePicture(const Signature& signature, const KboReport& report) {
    return report.rays.empty() ? Picture() : ConeDrawer(signature, report).draw();
}

} // namespace joinery::ui
