#include "picture/picture.hpp"

#include "picture/typeset.hpp"

#include <QPainter>

#include <map>

namespace joinery::ui {
namespace {

/// The point of the box that the alignment names.
QPointF anchorOf(const QRectF& box, Qt::Alignment alignment) {
    QPointF point = box.center();
    if (alignment.testFlag(Qt::AlignLeft))
        point.setX(box.left());
    if (alignment.testFlag(Qt::AlignRight))
        point.setX(box.right());
    if (alignment.testFlag(Qt::AlignTop))
        point.setY(box.top());
    if (alignment.testFlag(Qt::AlignBottom))
        point.setY(box.bottom());
    return point;
}

void paintShape(QPainter& painter, const Shape& shape, Shade shade, Spot lit) {
    QPen pen(color(shape.pen.ink, shade), shape.pen.width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    if (shape.pen.dash != Dash::Solid)
        pen.setDashPattern(shape.pen.dash == Dash::Dashed ? QList<qreal>{4, 3.5} : QList<qreal>{0.2, 2.6});
    painter.setPen(shape.pen.ink == Ink::None ? QPen(Qt::NoPen) : pen);
    const QColor ground = shape.fill.solid ? color(shape.fill.ink, shade) : tint(shape.fill.ink, shade);
    painter.setBrush(shape.fill.ink == Ink::None ? QBrush() : QBrush(ground));
    painter.drawPath(shape.path);
    if (lit.contains(shape.spot))
        painter.fillPath(shape.path, tint(Ink::Hover, shade));
}

/// Finding a font costs more than drawing with it, and a picture has only a few.
class FontCache {
public:
    const QFont& operator()(const Style& style, double size) {
        const std::tuple key{size, style.math, style.italic, style.bold, style.struck, style.script};
        auto found = fonts_.find(key);
        if (found == fonts_.end())
            found = fonts_.emplace(key, fontOf(style, size)).first;
        return found->second;
    }

private:
    std::map<std::tuple<double, bool, bool, bool, bool, Script>, QFont> fonts_;
};

void paintGlyphs(QPainter& painter, const Glyphs& glyphs, Shade shade, FontCache& fonts) {
    const Style& style = glyphs.span.style;
    painter.setFont(fonts(style, glyphs.size));
    painter.setPen(color(style.ink, shade));
    painter.drawText(glyphs.origin + QPointF(0, scriptDrop(style.script, glyphs.size)), glyphs.span.glyphs());
}

/// Fills the ground of the line that starts at `first`, one stretch to a colour, so that spans show no seams.
/// Returns the end of the line.
std::size_t paintGround(QPainter& painter, std::span<const Picture::Item> items, std::size_t first, Shade shade,
                        Spot lit) {
    QRectF stretch;
    Ink ink = Ink::None;
    const auto flush = [&] {
        if (ink == Ink::None)
            return;
        QPainterPath path;
        path.addRoundedRect(stretch, 3, 3);
        painter.fillPath(path, tint(ink, shade));
    };
    std::size_t end = first;
    for (const Glyphs* previous = nullptr; end < items.size(); ++end) {
        const auto* glyphs = std::get_if<Glyphs>(&items[end]);
        if (glyphs == nullptr || (previous != nullptr && !glyphs->follows(*previous)))
            break;
        const Ink ground = lit.contains(glyphs->span.spot) ? Ink::Hover : glyphs->span.style.ground;
        if (ground != ink) {
            flush();
            stretch = {};
            ink = ground;
        }
        stretch |= glyphs->box();
        previous = glyphs;
    }
    flush();
    return end;
}

} // namespace

QRectF Glyphs::box() const {
    return {origin.x(), origin.y() - baselineDepth * size, width, lineHeight * size};
}

bool Glyphs::follows(const Glyphs& previous) const {
    return (origin - previous.origin - QPointF(previous.width, 0)).manhattanLength() < 0.01;
}

void Picture::addShape(const QPainterPath& path, Pen pen, Fill fill, Spot spot) {
    const double edge = pen.width / 2;
    reserve(path.boundingRect().adjusted(-edge, -edge, edge, edge));
    items_.emplace_back(Shape{path, pen, fill, spot});
}

void Picture::addLine(QPointF from, QPointF to, Pen pen) {
    QPainterPath path(from);
    path.lineTo(to);
    addShape(path, pen);
}

void Picture::addBox(const QRectF& box, Pen pen, Fill fill, double radius) {
    QPainterPath path;
    path.addRoundedRect(box, radius, radius);
    addShape(path, pen, fill);
}

void Picture::addArrow(const QPainterPath& path, Pen pen) {
    const double length = path.length();
    if (length < 1)
        return;
    const double head = std::min(5.5 + 2 * pen.width, length);
    const QPointF tip = path.currentPosition();
    const QLineF unit = QLineF(path.pointAtPercent(path.percentAtLength(length - head)), tip).unitVector();
    const QPointF along(unit.dx() * head, unit.dy() * head);
    const QPointF across(-along.y() * 0.4, along.x() * 0.4);
    // The shaft stops short, or its round end would blunt the tip.
    QPainterPath shaft = path;
    const QPointF end = tip - along * 0.6;
    shaft.setElementPositionAt(shaft.elementCount() - 1, end.x(), end.y());
    addShape(shaft, pen);
    QPainterPath barb;
    barb.addPolygon(QPolygonF({tip, tip - along + across, tip - along * 0.75, tip - along - across}));
    barb.closeSubpath();
    addShape(barb, noPen, {pen.ink, true});
}

void Picture::addArrow(QPointF from, QPointF to, Pen pen) {
    QPainterPath path(from);
    path.lineTo(to);
    addArrow(path, pen);
}

QRectF Picture::addText(QPointF anchor, const Text& text, Qt::Alignment alignment, double size) {
    std::vector<Glyphs> line;
    QRectF box(0, 0, 0, lineHeight * size);
    for (const Span& span : text.spans()) {
        line.push_back({{box.width(), baselineDepth * size}, widthOf(span, size), size, span});
        box.setWidth(box.width() + line.back().width);
    }
    box.translate(anchor - anchorOf(box, alignment));
    for (Glyphs& glyphs : line) {
        glyphs.origin += box.topLeft();
        if (!glyphs.span.link.isEmpty())
            addHit({.box = glyphs.box().adjusted(-3, 0, 3, 0), .link = glyphs.span.link, .spot = glyphs.span.spot});
        else if (glyphs.span.spot.size > 0)
            addHit({.box = glyphs.box(), .spot = glyphs.span.spot});
        items_.emplace_back(std::move(glyphs));
    }
    if (!text.empty())
        reserve(box);
    return box;
}

QRectF Picture::addParagraph(QPointF anchor, const Text& text, double width, Qt::Alignment alignment, double size) {
    QRectF box;
    for (const Text& line : breakLines(text, width, size)) {
        box |= addText(anchor, line, (alignment & Qt::AlignHorizontal_Mask) | Qt::AlignTop, size);
        anchor.ry() += lineHeight * size;
    }
    return box;
}

void Picture::addHit(Hit hit) {
    hits_.push_back(std::move(hit));
}

QRectF Picture::add(const Picture& part, QPointF offset) {
    for (Item item : part.items_) {
        if (auto* shape = std::get_if<Shape>(&item))
            shape->path.translate(offset);
        else
            std::get<Glyphs>(item).origin += offset;
        items_.push_back(std::move(item));
    }
    for (Hit hit : part.hits_) {
        hit.box.translate(offset);
        hits_.push_back(std::move(hit));
    }
    const QRectF box = part.bounds_.translated(offset);
    reserve(box);
    return box;
}

QRectF Picture::place(const Picture& part, QPointF anchor, Qt::Alignment alignment) {
    return add(part, anchor - anchorOf(part.bounds_, alignment));
}

void Picture::reserve(const QRectF& box) {
    bounds_ |= box;
}

QString Picture::plainText() const {
    QString result;
    const Glyphs* previous = nullptr;
    for (const Item& item : items_)
        if (const auto* glyphs = std::get_if<Glyphs>(&item)) {
            if (previous != nullptr && !glyphs->follows(*previous))
                result += u' ';
            result += glyphs->span.text;
            previous = glyphs;
        }
    return result;
}

QSizeF textSize(const Text& text, double size) {
    return {widthOf(text, size), lineHeight * size};
}

Picture textPicture(const Text& text, double size) {
    Picture picture;
    picture.addText({}, text, Qt::AlignCenter, size);
    return picture;
}

Picture paragraphPicture(const Text& text, double width, Qt::Alignment alignment, double size) {
    Picture picture;
    picture.addParagraph({}, text, width, alignment, size);
    return picture;
}

Picture row(const std::vector<Picture>& parts, double gap, Qt::Alignment alignment) {
    Picture picture;
    double x = 0;
    for (const Picture& part : parts)
        if (!part.empty())
            x = picture.place(part, {x, 0}, alignment | Qt::AlignLeft).right() + gap;
    return picture;
}

Picture column(const std::vector<Picture>& parts, double gap, Qt::Alignment alignment) {
    Picture picture;
    double y = 0;
    for (const Picture& part : parts)
        if (!part.empty())
            y = picture.place(part, {0, y}, alignment | Qt::AlignTop).bottom() + gap;
    return picture;
}

Picture framed(const Picture& content, Pen pen, Fill fill, double margin) {
    Picture picture;
    picture.addBox(content.bounds().adjusted(-margin, -margin * 0.7, margin, margin * 0.7), pen, fill, 6);
    picture.add(content);
    return picture;
}

void paint(QPainter& painter, const Picture& picture, Shade shade, Spot lit) {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    const std::vector<Picture::Item>& items = picture.items();
    const QRectF seen = painter.hasClipping() ? painter.clipBoundingRect() : picture.bounds();
    FontCache fonts;
    std::size_t grounded = 0;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (i >= grounded)
            grounded = paintGround(painter, items, i, shade, lit);
        if (const auto* glyphs = std::get_if<Glyphs>(&items[i]); glyphs == nullptr)
            paintShape(painter, std::get<Shape>(items[i]), shade, lit);
        else if (seen.intersects(glyphs->box()))
            paintGlyphs(painter, *glyphs, shade, fonts);
    }
    painter.restore();
}

} // namespace joinery::ui
