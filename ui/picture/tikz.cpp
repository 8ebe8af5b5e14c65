// A picture as TikZ. Shapes keep their coordinates; each line of text is one node, set by TeX in the document's fonts.

#include "picture/export.hpp"
#include "picture/latex.hpp"

namespace joinery::ui {
namespace {

/// TeX cannot measure beyond 16,384 pt.
constexpr double largestTikzSide = 4000;
constexpr double pointsPerPixel = 0.65;

class TikzWriter {
public:
    explicit TikzWriter(const Picture& picture)
        : bounds_(picture.bounds()),
          unit_(std::min(pointsPerPixel, largestTikzSide / std::max({bounds_.width(), bounds_.height(), 1.0}))) {
        std::vector<const Glyphs*> line;
        for (const Picture::Item& item : picture.items()) {
            const auto* glyphs = std::get_if<Glyphs>(&item);
            if (!line.empty() && (glyphs == nullptr || !glyphs->follows(*line.back())))
                writeLine(std::exchange(line, {}));
            if (glyphs != nullptr)
                line.push_back(glyphs);
            else
                writeShape(std::get<Shape>(item));
        }
        if (!line.empty())
            writeLine(line);
    }

    QString source() const {
        QString result = "% Needs \\usepackage{tikz,amssymb}.\n"
                         "\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt]\n"
                         "\\setlength{\\fboxsep}{0pt}\n";
        for (const QString& name : colours_)
            result += "\\definecolor{j" + name + "}{HTML}{" + name + "}\n";
        return result + body_ + "\\end{tikzpicture}\n";
    }

private:
    QString length(double pixels) const { return QString::number(pixels * unit_, 'f', 2); }

    QString point(QPointF at) const {
        return '(' + length(at.x() - bounds_.left()) + ',' + length(at.y() - bounds_.top()) + ')';
    }

    QString named(const QColor& colour) {
        const QString name = colour.name().mid(1).toUpper();
        colours_.insert(name);
        return 'j' + name;
    }

    QString outline(const QPainterPath& path) const {
        QString result;
        for (int i = 0; i < path.elementCount(); ++i) {
            const QPainterPath::Element element = path.elementAt(i);
            result += i % 6 == 5 ? "\n   " : "";
            if (element.isCurveTo()) {
                result += " .. controls " + point(element) + " and " + point(path.elementAt(i + 1)) + " .. " +
                          point(path.elementAt(i + 2));
                i += 2;
            } else {
                result += (element.isLineTo() ? " -- " : " ") + point(element);
            }
        }
        return result;
    }

    void writeShape(const Shape& shape) {
        QStringList options;
        if (shape.pen.ink != Ink::None)
            options << "draw=" + named(color(shape.pen.ink, Shade::Light))
                    << "line width=" + length(shape.pen.width) + "pt";
        if (shape.pen.dash != Dash::Solid)
            options << (shape.pen.dash == Dash::Dashed ? "dashed" : "dotted");
        if (shape.fill.ink != Ink::None) {
            const QColor fill = (shape.fill.solid ? color : tint)(shape.fill.ink, Shade::Light);
            options << "fill=" + named(fill);
            if (fill.alpha() < 255)
                options << "fill opacity=" + QString::number(fill.alphaF(), 'f', 2);
        }
        body_ += "\\path[" + options.join(", ") + ']' + outline(shape.path) + ";\n";
    }

    QString inked(const Text& text, const Style& style) {
        QString result = toLatex(text);
        if (style.struck)
            result = "{\\sbox0{" + result + "}\\rlap{\\rule[0.5ex]{\\wd0}{0.4pt}}\\usebox0}";
        if (style.ink != Ink::Text)
            result = "\\textcolor{" + named(color(style.ink, Shade::Light)) + "}{" + result + '}';
        if (style.ground != Ink::None)
            result = "\\colorbox{" + named(tint(style.ground, Shade::Light)) + "!22}{\\strut " + result + '}';
        return result;
    }

    void writeLine(const std::vector<const Glyphs*>& line) {
        QString content;
        for (std::size_t i = 0; i < line.size();) {
            const Style& style = line[i]->span.style;
            Text part;
            const auto look = [](const Style& each) { return std::tuple(each.ink, each.ground, each.struck); };
            for (; i < line.size() && look(line[i]->span.style) == look(style); ++i)
                part += line[i]->span;
            content += inked(part, style);
        }
        const QPointF middle = (line.front()->origin + line.back()->origin + QPointF(line.back()->width, 0)) / 2;
        // Computer Modern runs wide at small sizes.
        const double size = line.front()->size * 0.92;
        body_ += "\\node[anchor=base, font=\\fontsize{" + length(size) + "}{" + length(size * 1.25) +
                 "}\\selectfont] at " + point(middle) + " {" + content + "};\n";
    }

    QRectF bounds_;
    double unit_;
    std::set<QString> colours_;
    QString body_;
};

} // namespace

QString toTikz(const Picture& picture) {
    return TikzWriter(picture).source();
}

} // namespace joinery::ui
