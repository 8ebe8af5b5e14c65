#include "steps/overlap_diagram.hpp"

#include "picture/word_tiles.hpp"
#include "term/substitution.hpp"

#include <QCoreApplication>

namespace joinery::ui {
namespace {

constexpr double cardWidth = 215;
constexpr double cardTextSize = 15;
constexpr double forkHeight = 44;
constexpr std::size_t mostBindings = 6;

class OverlapDrawer {
    Q_DECLARE_TR_FUNCTIONS(OverlapDiagram)

public:
    OverlapDrawer(const Signature& signature, const OverlapDiagram& diagram, const Unfolded& unfolded)
        : signature_(signature), diagram_(diagram), peak_(diagram.overlap.peak), unfolded_(unfolded) {
        options_.unfolded = unfolded;
        options_.regions = {{0, outerInk(), diagram.outer.rule.lhs},
                            {diagram.overlap.peakPosition, Ink::Inner, diagram.inner.rule.lhs}};
        if (diagram.third)
            options_.regions.push_back({diagram.third->position, Ink::Third, diagram.third->rule.rule.lhs});
    }

    Picture draw() && {
        const QRectF head = showsAsWord(signature_, peak_) ? drawAlignedWords() : drawPeakTree();
        const double top = head.bottom() + 4;
        ValleyPicture below{.reach = 110};
        if (diagram_.hidePair) {
            for (const double side : {-1, 1})
                below.picture.addText({side * below.reach, 0}, mathText("?").bold(), Qt::AlignHCenter | Qt::AlignTop,
                                      24);
        } else {
            below = valleyPicture(signature_,
                                  {diagram_.overlap.pair, diagram_.left, diagram_.right, diagram_.bridge,
                                   diagram_.verdictInk == Ink::Deleted},
                                  unfolded_);
        }
        drawFork(top, -below.reach, diagram_.outer.name, {outerInk(), 1.6});
        drawFork(top, below.reach, diagram_.inner.name, {Ink::Inner, 1.6});
        const QRectF valley = picture_.add(below.picture, {0, top + forkHeight + 3});
        if (!diagram_.hidePair)
            picture_.addParagraph({0, valley.bottom() + 12}, diagram_.verdict.inked(diagram_.verdictInk), 520,
                                  Qt::AlignHCenter, cardTextSize);
        return std::move(picture_);
    }

private:
    Ink outerInk() const { return diagram_.outerLost ? Ink::Deleted : Ink::Outer; }

    void drawFork(double top, double x, const Text& rule, Pen pen) {
        const QPointF from(std::copysign(16, x), top);
        const QPointF to(x - std::copysign(8, x), top + forkHeight);
        picture_.addArrow(from, to, pen);
        picture_.addText((from + to) / 2 + QPointF(std::copysign(12, x), -7), ruleCaption(rule).inked(pen.ink),
                         Qt::AlignVCenter | (x < 0 ? Qt::AlignRight : Qt::AlignLeft), captionSize);
    }

    Text ruleBody(const NamedRule& rule, Ink ink, int limit) const {
        return termText(signature_, rule.rule.lhs, {{0, ink}}, limit) + mathText(" → ") +
               termText(signature_, rule.rule.rhs, {}, limit);
    }

    /// What the rule's variables stand for in the peak: its half of the unifier.
    Picture bindings(const NamedRule& rule, Position position, const QString& heading) const {
        const std::optional<Substitution> matching = match(rule.rule.lhs, peak_.at(position));
        Picture lines;
        std::size_t count = 0;
        for (const VariableId variable : matching ? matching->domain() : std::vector<VariableId>()) {
            const TermView value = (*matching)[variable];
            if (value.isVariable() && value.variable() == variable)
                continue;
            const Text binding =
                variableText(signature_, variable) + mathText(" ↦ ") + termText(signature_, value, {}, 26);
            lines.addText({0, 20.0 * double(count)}, count < mostBindings ? binding : mathText("…"),
                          Qt::AlignLeft | Qt::AlignTop, cardTextSize);
            if (count++ == mostBindings)
                break;
        }
        if (lines.empty())
            return lines;
        return column({textPicture(Text(heading).inked(Ink::Muted), 12), lines}, 0, Qt::AlignLeft);
    }

    Picture card(const QString& title, const NamedRule& rule, Ink ink, Position position) const {
        const bool unified = !diagram_.outerLost && ink != Ink::Third;
        const Picture content =
            column({textPicture(fill(title, {rule.name}).inked(ink), captionSize),
                    paragraphPicture(ruleBody(rule, ink, 44), cardWidth, Qt::AlignLeft, cardTextSize),
                    bindings(rule, position, unified ? tr("under the unifier") : tr("matched with"))},
                   4, Qt::AlignLeft);
        Picture result = content;
        const QRectF box = content.bounds();
        result.addLine({box.left() - 9, box.top() + 2}, {box.left() - 9, box.bottom() - 1}, {ink, 2.5});
        return result;
    }

    /// Both return the box of the peak, which is centred on x = 0.
    QRectF drawPeakTree() {
        TreeOptions options = options_;
        if (diagram_.outerLost)
            options.regions.erase(options.regions.begin());
        const QRectF peak =
            picture_.place(termFigure(signature_, peak_, options), {}, Qt::AlignHCenter | Qt::AlignBottom);
        const bool lost = diagram_.outerLost;
        const Picture outer =
            card(lost ? (diagram_.hidePair ? tr("Old rule %1") : tr("Deleted: rule %1")) : tr("Outer: rule %1"),
                 diagram_.outer, outerInk(), 0);
        std::vector<Picture> inner{card(lost ? tr("Reduced by rule %1") : tr("Inner: rule %1"), diagram_.inner,
                                        Ink::Inner, diagram_.overlap.peakPosition)};
        if (diagram_.third)
            inner.push_back(
                card(tr("Third redex: rule %1"), diagram_.third->rule, Ink::Third, diagram_.third->position));
        const Picture right = column(inner, 12, Qt::AlignLeft);
        const double top = std::min({peak.top(), -outer.bounds().height(), -right.bounds().height()});
        const double clearance = std::max(peak.right() + 26, 90.0);
        picture_.place(outer, {-clearance, top}, Qt::AlignRight | Qt::AlignTop);
        picture_.place(right, {clearance, top}, Qt::AlignLeft | Qt::AlignTop);
        return peak;
    }

    QRectF drawAlignedWords() {
        std::vector<const NamedRule*> rules{&diagram_.outer, &diagram_.inner};
        if (diagram_.third)
            rules.push_back(&diagram_.third->rule);
        const Picture whole = wordTiles(signature_, peak_, options_);
        const double half = whole.bounds().width() / 2;
        double y = 0;
        for (std::size_t i = 0; i < rules.size(); ++i, y += tileHeight + 6) {
            const Ink ink = options_.regions[i].ink;
            const QRectF tiles = picture_.add(wordTiles(signature_, peak_, options_, i), {-half, y});
            const double middle = y + tileHeight / 2;
            picture_.addText({-half - 16, middle}, ruleCaption(rules[i]->name).inked(ink),
                             Qt::AlignRight | Qt::AlignVCenter, captionSize);
            picture_.addText({tiles.right() + 4, middle - 1},
                             mathText(" → ") + termText(signature_, rules[i]->rule.rhs, {}, 40),
                             Qt::AlignLeft | Qt::AlignVCenter);
        }
        picture_.addLine({-half - 6, y + 2}, {half + 6, y + 2}, {Ink::Line, 1});
        picture_.addText({-half - 16, y + 10 + tileHeight / 2}, Text(tr("overlap")).inked(Ink::Muted),
                         Qt::AlignRight | Qt::AlignVCenter, captionSize);
        return picture_.add(whole, {-half, y + 10}).adjusted(0, 0, 0, 4);
    }

    const Signature& signature_;
    const OverlapDiagram& diagram_;
    TermView peak_;
    const Unfolded& unfolded_;
    TreeOptions options_;
    Picture picture_;
};

} // namespace

Picture overlapPicture(const Signature& signature, const OverlapDiagram& diagram, const Unfolded& unfolded) {
    return OverlapDrawer(signature, diagram, unfolded).draw();
}

} // namespace joinery::ui
