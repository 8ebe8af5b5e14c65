#include "steps/overlap_diagram.hpp"

#include "picture/redex.hpp"
#include "picture/word_tiles.hpp"
#include "rewrite/spelled_overlap.hpp"
#include "steps/ac_spelling.hpp"
#include "steps/unifier_picture.hpp"
#include "term/substitution.hpp"
#include "term/summands.hpp"

#include <QCoreApplication>

namespace joinery::ui {
namespace {

constexpr double cardWidth = 215;
constexpr double cardTextSize = 15;
constexpr double forkHeight = 44;

/// The first `offset` variables keep their names, and `count` more are those of `plain` with primes.
Signature withPrimes(const Signature& named, const Signature& plain, std::uint32_t offset, std::uint32_t count) {
    Signature result;
    for (const SymbolId symbol : named.symbols())
        result.add(named[symbol]);
    for (std::uint32_t id = 0; id < offset + count; ++id) {
        std::string name =
            id < offset ? named.variableName(VariableId(id)) : plain.variableName(VariableId(id - offset)) + "′";
        while (result.findVariable(name) || result.find(name))
            name += "′";
        result.addVariable(name);
    }
    return result;
}

class OverlapDrawer {
    Q_DECLARE_TR_FUNCTIONS(OverlapDiagram)

public:
    OverlapDrawer(const Signature& signature, const OverlapDiagram& diagram, const Unfolded& unfolded,
                  const std::optional<AcSpelling>& modulo)
        : modulo_(modulo),
          spelled_(diagram.outerLost || !signature.theory().empty() || showsAsWord(signature, diagram.overlap.peak)
                       ? std::nullopt
                       : spellOverlap(signature, diagram.outer.rule, diagram.inner.rule, diagram.overlap)),
          signature_(spelled_ ? spelled_->signature : signature), plain_(signature), diagram_(diagram),
          peak_(diagram.overlap.peak), unfolded_(unfolded) {
        options_.unfolded = unfolded;
        options_.regions = {{0, outerInk(), diagram.outer.rule.lhs},
                            {diagram.overlap.peakPosition, Ink::Inner, diagram.inner.rule.lhs}};
        if (modulo)
            options_.regions = {regionOf(modulo->outer.mark), regionOf(modulo->inner.mark)};
        else if (!signature.theory().empty())
            options_.regions = {regionOf(marksOf(diagram.outer, diagram.overlap.pair.lhs).taken),
                                regionOf(inked(marksOf(diagram.inner, diagram.overlap.pair.rhs).taken, Ink::Inner))};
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
        if (spelled_ && unfolded_.contains(derivationLink))
            return column({framed(derivationPicture(*spelled_)), picture_}, 14);
        if (modulo_)
            return column({unifierLine(*modulo_), picture_}, 10);
        return std::move(picture_);
    }

private:
    RewriteMarks marksOf(const NamedRule& used, const Term& result) const {
        return marksOfRewrite(plain_.theory(), peak_, result, used.rule, 0);
    }

    Ink outerInk() const { return diagram_.outerLost ? Ink::Deleted : Ink::Outer; }

    void drawFork(double top, double x, const Text& rule, Pen pen) {
        const QPointF from(std::copysign(16, x), top);
        const QPointF to(x - std::copysign(8, x), top + forkHeight);
        picture_.addArrow(from, to, pen);
        picture_.addText((from + to) / 2 + QPointF(std::copysign(12, x), -7), ruleCaption(rule).inked(pen.ink),
                         Qt::AlignVCenter | (x < 0 ? Qt::AlignRight : Qt::AlignLeft), captionSize);
    }

    static Picture ruleBody(const Signature& signature, const Equation& rule, Ink ink) {
        const Text text = termText(signature, rule.lhs, {{0, ink}}, 80) + mathText(" →") + Text(" ") +
                          termText(signature, rule.rhs, {}, 80);
        return paragraphPicture(text, cardWidth, Qt::AlignLeft, cardTextSize);
    }

    /// What the rule's variables match in the peak. They get primes, since the peak has their names.
    Picture matching(const Equation& rule, Position position, Ink ink) const {
        const std::uint32_t offset = variableBound(Term::apply({}, std::array{Term(peak_), diagram_.overlap.pair.lhs}));
        const Equation apart{shiftVariables(rule.lhs, offset), shiftVariables(rule.rhs, offset)};
        const Signature named =
            withPrimes(signature_, plain_, offset, variableBound(Term::apply({}, std::array{rule.lhs, rule.rhs})));
        std::vector<Equation> bindings;
        const std::optional<Substitution> found = plain_.theory().empty()
                                                      ? match(apart.lhs, peak_.at(position))
                                                      : marksOf({apart}, diagram_.overlap.pair.rhs).match;
        if (found)
            for (const VariableId variable : found->domain())
                bindings.push_back({Term::ofVariable(variable), Term((*found)[variable])});
        return column(
            {ruleBody(named, apart, ink),
             bindings.empty() ? Picture() : substitutionPicture(named, bindings, tr("matched with"), cardWidth)},
            4, Qt::AlignLeft);
    }

    static Picture card(const Text& title, const Picture& body, Ink ink) {
        const Picture content = column({textPicture(title.inked(ink), captionSize), body}, 4, Qt::AlignLeft);
        Picture result = content;
        const QRectF box = content.bounds();
        result.addLine({box.left() - 9, box.top() + 2}, {box.left() - 9, box.bottom() - 1}, {ink, 2.5});
        return result;
    }

    /// An extended rule has only its own left side tinted, and not the variable for the other summands.
    Picture acCard(const AcSpelling& modulo, const AcRedex& redex, const Text& title, Ink ink) const {
        const Signature& names = modulo.signature;
        const Text rule = termText(names, redex.rule.lhs, {{redex.extended ? 1U : 0U, ink}}, 80) + mathText(" →") +
                          Text(" ") + termText(names, redex.rule.rhs, {}, 80);
        const Text remark = redex.extended ? fill(tr("extended by %1, for the summands that it leaves"),
                                                  {termText(names, redex.bindings.back().lhs)})
                                           : Text();
        return card(title,
                    column({paragraphPicture(rule, cardWidth, Qt::AlignLeft, cardTextSize),
                            redex.extended ? paragraphPicture(remark.inked(ink), cardWidth, Qt::AlignLeft, captionSize)
                                           : Picture(),
                            redex.bindings.empty()
                                ? Picture()
                                : substitutionPicture(names, redex.bindings, tr("under the unifier"), cardWidth)},
                           3, Qt::AlignLeft),
                    ink);
    }

    /// Which of the unifiers this is, and the summands that the rules share under it.
    Picture unifierLine(const AcSpelling& modulo) const {
        const auto turn = [&](const char* sign, std::size_t page) {
            return Text(sign).bold().linked(modulo.pageLinks + QString::number(page % modulo.pages));
        };
        Text line = modulo.pages == 1 ? tr("The only unifier")
                                      : (modulo.hasMore ? tr("Unifier %1 of more than %2") : tr("Unifier %1 of %2"))
                                            .arg(modulo.page + 1)
                                            .arg(modulo.pages);
        if (diagram_.pages && modulo.pages > 1)
            line = turn(" ◀ ", modulo.page + modulo.pages - 1) + line + turn(" ▶ ", modulo.page + 1);
        std::vector<Text> shared;
        for (const Position summand : modulo.shared)
            shared.push_back(termText(plain_, peak_.at(summand), {}, 30));
        if (!shared.empty())
            line += Text("   ·   ").inked(Ink::Muted) + fill(tr("Both rules take %1"), {joined(shared, Text(", "))});
        return paragraphPicture(line, 560, Qt::AlignHCenter, cardTextSize);
    }

    Picture outerCards() const {
        const QString title = !diagram_.outerLost ? tr("Outer: rule %1")
                              : diagram_.hidePair ? tr("Old rule %1")
                                                  : tr("Deleted: rule %1");
        if (modulo_)
            return acCard(*modulo_, modulo_->outer, fill(title, {diagram_.outer.name}), Ink::Outer);
        const Picture rule = spelled_ ? ruleBody(signature_, spelled_->outer, outerInk())
                                      : ruleBody(plain_, diagram_.outer.rule, outerInk());
        std::vector<Picture> cards{card(fill(title, {diagram_.outer.name}), rule, outerInk())};
        if (spelled_)
            cards.push_back(
                column({unifierPicture(*spelled_, cardWidth),
                        diagram_.onPaper ? Picture() : derivationHandle(unfolded_.contains(derivationLink))},
                       2, Qt::AlignLeft));
        return column(cards, 12, Qt::AlignLeft);
    }

    Picture innerCards() const {
        const Text& name = diagram_.inner.name;
        if (diagram_.outerLost)
            return card(fill(tr("Reduced by rule %1"), {name}),
                        matching(diagram_.inner.rule, diagram_.overlap.peakPosition, Ink::Inner), Ink::Inner);
        const Picture rule = spelled_ ? ruleBody(signature_, spelled_->inner, Ink::Inner)
                                      : ruleBody(plain_, diagram_.inner.rule, Ink::Inner);
        const Text title =
            fill(tr("Inner: rule %1, at position %2"),
                 {name, positionText(plain_.theory(), diagram_.outer.rule.lhs, diagram_.overlap.position)});
        std::vector<Picture> cards{modulo_ ? acCard(*modulo_, modulo_->inner, title, Ink::Inner)
                                           : card(title, rule, Ink::Inner)};
        if (const std::optional<ThirdRule>& third = diagram_.third)
            cards.push_back(card(fill(tr("Third redex: rule %1"), {third->rule.name}),
                                 matching(third->rule.rule, third->position, Ink::Third), Ink::Third));
        return column(cards, 12, Qt::AlignLeft);
    }

    /// Both return the box of the peak, which is centred on x = 0.
    QRectF drawPeakTree() {
        TreeOptions options = options_;
        if (diagram_.outerLost)
            options.regions.erase(options.regions.begin());
        const QRectF peak =
            picture_.place(termFigure(signature_, peak_, options), {}, Qt::AlignHCenter | Qt::AlignBottom);
        const Picture outer = outerCards();
        const Picture right = innerCards();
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

    const std::optional<AcSpelling>& modulo_;
    std::optional<SpelledOverlap> spelled_;
    const Signature& signature_; ///< names the variables of the peak
    const Signature& plain_;
    const OverlapDiagram& diagram_;
    TermView peak_;
    const Unfolded& unfolded_;
    TreeOptions options_;
    Picture picture_;
};

} // namespace

Picture overlapPicture(const Signature& signature, const OverlapDiagram& diagram, const Unfolded& unfolded) {
    const std::optional<AcSpelling> modulo =
        signature.theory().empty() || diagram.outerLost ? std::nullopt : spellAcOverlap(signature, diagram, unfolded);
    if (!modulo || modulo->isOwn)
        return OverlapDrawer(signature, diagram, unfolded, modulo).draw();
    const OverlapDiagram other{
        .outer = diagram.outer,
        .inner = diagram.inner,
        .overlap = modulo->overlap,
        .verdict = QCoreApplication::translate(
            "OverlapDiagram",
            "This unifier gives another pair. That has a step of its own, unless a criterion spares it."),
        .pages = true};
    return OverlapDrawer(signature, other, unfolded, modulo).draw();
}

} // namespace joinery::ui
