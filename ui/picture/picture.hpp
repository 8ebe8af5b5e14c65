#pragma once

// A picture is a plain list of things to draw. Any thread can build one; a view paints it and exporters write it.
// Its units are pixels at 100 %, and y points down.

#include "picture/text.hpp"

#include <QPainterPath>

#include <set>
#include <variant>

class QPainter;

namespace joinery::ui {

constexpr double bodySize = 16;
constexpr double captionSize = 13;

enum class Dash : std::uint8_t { Solid, Dashed, Dotted };

struct Pen {
    Ink ink = Ink::Text;
    double width = 1.2;
    Dash dash = Dash::Solid;

    bool operator==(const Pen&) const = default;
};

constexpr Pen noPen{Ink::None};

/// A tint of the ink, unless solid. `Ink::Paper` is always solid.
struct Fill {
    Ink ink = Ink::None;
    bool solid = false;

    bool operator==(const Fill&) const = default;
};

struct Shape {
    QPainterPath path;
    Pen pen;
    Fill fill;
    Spot spot;
};

/// One span, set on its baseline.
struct Glyphs {
    QPointF origin;
    double width = 0;
    double size = bodySize;
    Span span;

    QRectF box() const;
    /// Whether it goes on where the other ends, on one line.
    bool follows(const Glyphs& previous) const;
};

/// A region that answers to the pointer and the keyboard. Later ones lie on top.
struct Hit {
    QRectF box;
    QString link;
    Text tooltip;
    Spot spot;
};

/// The links, each starting with "fold:", that the user has toggled. `PictureView::build` keeps them.
using Unfolded = std::set<QString>;

class Picture {
public:
    using Item = std::variant<Shape, Glyphs>;

    void addShape(const QPainterPath& path, Pen pen, Fill fill = {}, Spot spot = {});
    void addLine(QPointF from, QPointF to, Pen pen = {});
    void addBox(const QRectF& box, Pen pen, Fill fill = {}, double radius = 0);
    /// The head's tip is the end of the path.
    void addArrow(const QPainterPath& path, Pen pen = {});
    void addArrow(QPointF from, QPointF to, Pen pen = {});
    /// One line, whose side or centre named by `alignment` lies at `anchor`. Returns its box.
    QRectF addText(QPointF anchor, const Text& text, Qt::Alignment alignment = Qt::AlignCenter, double size = bodySize);
    /// Breaks the text into lines no wider than `width`; `anchor` is on its top edge.
    QRectF addParagraph(QPointF anchor, const Text& text, double width, Qt::Alignment alignment = Qt::AlignLeft,
                        double size = bodySize);
    void addHit(Hit hit);
    /// Draws another picture on top, moved by `offset`. Returns its bounds here.
    QRectF add(const Picture& part, QPointF offset = {});
    /// The same, with the side or centre of its bounds named by `alignment` at `anchor`.
    QRectF place(const Picture& part, QPointF anchor, Qt::Alignment alignment);
    /// Grows the bounds to include the box.
    void reserve(const QRectF& box);

    bool empty() const { return items_.empty(); }
    QRectF bounds() const { return bounds_; }
    const std::vector<Item>& items() const { return items_; }
    const std::vector<Hit>& hits() const { return hits_; }
    /// All its text, in the order drawn, with a space between lines.
    QString plainText() const;

    /// The picture in Graphviz's language, if it is a graph.
    const QString& dot() const { return dot_; }
    void setDot(QString dot) { dot_ = std::move(dot); }

private:
    std::vector<Item> items_;
    std::vector<Hit> hits_;
    QRectF bounds_;
    QString dot_;
};

QSizeF textSize(const Text& text, double size = bodySize);
Picture textPicture(const Text& text, double size = bodySize);
Picture paragraphPicture(const Text& text, double width, Qt::Alignment alignment = Qt::AlignLeft,
                         double size = bodySize);
/// Parts side by side, or one below the other. Empty parts take no room.
Picture row(const std::vector<Picture>& parts, double gap, Qt::Alignment alignment = Qt::AlignVCenter);
Picture column(const std::vector<Picture>& parts, double gap, Qt::Alignment alignment = Qt::AlignHCenter);
/// The content with a margin and a rounded frame.
Picture framed(const Picture& content, Pen pen = {Ink::Line, 1}, Fill fill = {}, double margin = 10);

/// Paints no background. `lit` is the subterm under the pointer.
void paint(QPainter& painter, const Picture& picture, Shade shade, Spot lit = {});

} // namespace joinery::ui
