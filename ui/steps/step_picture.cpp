#include "picture/redex.hpp"
#include "run/replay.hpp"
#include "run/theory.hpp"
#include "session/stops.hpp"
#include "steps/sentence.hpp"
#include "steps/step_drawer.hpp"
#include "term/print.hpp"

namespace joinery::ui {
namespace {

/// More rewrites than this are listed as text below the trees of the first.
constexpr std::size_t mostRewritesAsTrees = 2;
constexpr std::uint32_t nodesInFigure = 31;

RewriteMarks marksOf(const Run& run, const Reduction& reduction) {
    const Rewrite rewrite = reduction.rewrite;
    return marksOfRewrite(run.theory(), reduction.before, reduction.after,
                          ruleAsUsed(run, rewrite.rule, rewrite.reversed), rewrite.position);
}

Picture rewriteArrow(const Text& rule, bool downwards) {
    Picture picture;
    const Pen pen{Ink::Text, 1.4};
    // The room kept opposite the label centres the picture on its arrow.
    if (downwards) {
        const QRectF label = picture.addText({9, 0}, ruleCaption(rule), Qt::AlignLeft | Qt::AlignVCenter, captionSize);
        picture.addArrow({0, -14}, {0, 14}, pen);
        picture.reserve(label.translated(-label.width() - 18, 0));
    } else {
        const QRectF label =
            picture.addText({0, -3}, ruleCaption(rule), Qt::AlignHCenter | Qt::AlignBottom, captionSize);
        picture.addArrow({label.left() - 6, 0}, {label.right() + 8, 0}, pen);
        picture.reserve(label.translated(0, label.height() + 6));
    }
    return picture;
}

} // namespace

StepDrawer::StepDrawer(const Run& run, StepId id, const StepPictureOptions& options)
    : run_(run), signature_(run.signature()), id_(id), step_(run[id]), unfolded_(options.unfolded),
      hidden_(options.disclosure == Disclosure::Question && isPredictable(run, id)),
      foresees_(options.disclosure == Disclosure::All), onPaper_(options.onPaper) {}

Picture StepDrawer::draw() const {
    switch (step_.kind) {
    case StepKind::Axiom:
        return sides(run_.body(id_), mathText("="));
    case StepKind::Deduce:
    case StepKind::Skip:
        return overlap(id_);
    case StepKind::Simplify:
    case StepKind::Compose:
        return rewriting();
    case StepKind::Collapse:
        return collapse(id_);
    case StepKind::Backtrack:
        return backtrack();
    case StepKind::Balance:
        return balance();
    default:
        break;
    }
    if (hidden_)
        return sides(factOf(run_, step_.kind == StepKind::Prove ? id_ : step_.premise), mathText("?").bold());
    switch (step_.kind) {
    case StepKind::Delete:
        return deletion();
    case StepKind::Orient:
        return orientation();
    case StepKind::Order:
        return order();
    case StepKind::Define:
        return definition();
    case StepKind::Prove:
        return proof();
    default:
        return incomparable();
    }
}

NamedRule StepDrawer::named(StepId rule, bool reversed) const {
    return {ruleAsUsed(run_, rule, reversed), ruleNumber(run_[rule].rule)};
}

Picture StepDrawer::figure(TermView term, std::vector<Region> regions) const {
    return termFigure(signature_, term,
                      {.regions = std::move(regions), .budget = nodesInFigure, .unfolded = unfolded_});
}

Picture StepDrawer::between(const Picture& left, const Picture& middle, const Picture& right) {
    // The figures stand on one line, so that their texts read as one formula.
    Picture picture;
    const double gap = middle.bounds().width() / 2 + 22;
    const double height = std::max(picture.place(left, {-gap, 0}, Qt::AlignRight | Qt::AlignBottom).height(),
                                   picture.place(right, {gap, 0}, Qt::AlignLeft | Qt::AlignBottom).height());
    const double lower = std::min(left.bounds().height(), right.bounds().height());
    picture.place(middle, {0, -std::min(height / 2, lower * 0.7)}, Qt::AlignCenter);
    return picture;
}

Picture StepDrawer::sides(const Equation& equation, const Text& relation, const Text& remark) const {
    Picture middle = textPicture(relation, 30);
    const QRectF label = middle.addText({0, -14}, remark, Qt::AlignHCenter | Qt::AlignBottom, captionSize);
    middle.reserve(label.translated(0, label.height() + 28));
    const Signature names = isAboutBrackets(run_.theory(), equation) ? withTheory(signature_, {}) : signature_;
    const auto side = [&](const Term& term) {
        return termFigure(names, term, {.budget = nodesInFigure, .unfolded = unfolded_});
    };
    return between(side(equation.lhs), middle, side(equation.rhs));
}

Picture StepDrawer::note(const Text& text, Ink ink) {
    return paragraphPicture(text.inked(ink), 480, Qt::AlignHCenter, 15);
}

void StepDrawer::descend(StepId id, std::vector<Descent>& left, std::vector<Descent>& right) const {
    for (Reduction& reduction : reductionsOf(run_, id)) {
        const Rewrite rewrite = reduction.rewrite;
        Mark redex = marksOf(run_, reduction).taken;
        (rewrite.side == Side::Left ? left : right)
            .push_back({std::move(reduction.after), ruleNumber(run_[rewrite.rule].rule), std::move(redex)});
    }
}

void StepDrawer::addFate(OverlapDiagram& diagram, StepId equation) const {
    diagram.verdict = tr("The equation waits its turn.");
    if (!foresees_ && joinedPairOf(run_, equation) == StepId::None && equation == id_) {
        diagram.verdict = {};
        return;
    }
    for (const StepId id : fateOf(run_, equation)) {
        const Step& step = run_[id];
        descend(id, diagram.left, diagram.right);
        if (makesRule(step.kind)) {
            diagram.bridge = {ruleCaption(ruleNumber(step.rule))};
            if (step.kind == StepKind::Orient)
                diagram.bridge->from = step.reversed ? Side::Right : Side::Left;
            diagram.verdict =
                fill(diagram.outerLost ? tr("Its equation is born again as rule %1, at step %2.")
                                       : tr("The diamond stays open until rule %1 closes it, at step %2."),
                     {ruleNumber(step.rule), stepNumber(id)});
            diagram.verdictInk = Ink::New;
        } else if (step.kind == StepKind::Delete && step.deletion != Deletion::Trivial) {
            diagram.verdict =
                fill(tr("Other equations cover this one, so it is deleted at step %1."), {stepNumber(id)});
        } else if (step.kind == StepKind::Delete) {
            diagram.verdict = diagram.outerLost ? tr("The sides join: the other rules do this rule's work.")
                                                : tr("The diamond closes: no new rule is needed.");
        }
    }
}

Picture StepDrawer::overlap(StepId id) const {
    const Step& step = run_[id];
    OverlapDiagram diagram{.outer = named(step.premise, step.reversed),
                           .inner = named(step.other, step.otherReversed),
                           .overlap = overlapOf(run_, id),
                           .hidePair = hidden_,
                           .onPaper = onPaper_,
                           .pages = !onPaper_ && !hidden_};
    if (step.kind == StepKind::Deduce) {
        addFate(diagram, id);
    } else if (!hidden_) {
        const Rewrite third = run_.rewrites(id)[0];
        diagram.third = ThirdRule{named(third.rule, third.reversed), third.position};
        diagram.verdict = tr("The third redex splits this peak into two smaller ones, so the pair need not be joined.");
        diagram.verdictInk = Ink::Third;
    }
    return overlapPicture(signature_, diagram, unfolded_);
}

Picture StepDrawer::collapse(StepId id) const {
    // The lost rule leads down to the left and the new one to the right, as in an overlap at the same place.
    const Reduction reduction = reductionsOf(run_, id).at(0);
    const Rewrite rewrite = reduction.rewrite;
    const bool turned = rewrite.side == Side::Right;
    OverlapDiagram diagram{.outer = named(run_[id].premise, turned),
                           .inner = named(rewrite.rule, rewrite.reversed),
                           .hidePair = hidden_,
                           .outerLost = true};
    diagram.overlap = {rewrite.position, reduction.before, rewrite.position, {diagram.outer.rule.rhs, reduction.after}};
    addFate(diagram, id);
    if (!turned) {
        std::swap(diagram.left, diagram.right);
        if (diagram.bridge && diagram.bridge->from)
            diagram.bridge->from = diagram.bridge->from == Side::Left ? Side::Right : Side::Left;
    }
    return overlapPicture(signature_, diagram, unfolded_);
}

Picture StepDrawer::rewriteChain(std::span<const Reduction> reductions) const {
    const bool words = signature_.showsWords();
    const auto used = [&](std::size_t i) { return named(reductions[i].rewrite.rule, reductions[i].rewrite.reversed); };
    // A word's redex is only the letters that the rule matches; a term's is the whole subterm.
    const auto region = [&](std::size_t i, Ink ink, const Term& pattern) {
        const RewriteMarks marks = marksOf(run_, reductions[i]);
        return words ? Region{reductions[i].rewrite.position, ink, pattern}
                     : regionOf(ink == Ink::New ? marks.put : marks.taken);
    };
    std::vector<Picture> chain{figure(reductions[0].before, {region(0, Ink::Outer, used(0).rule.lhs)})};
    std::vector<Picture> legend;
    for (std::size_t i = 0; i < reductions.size(); ++i) {
        const NamedRule rule = used(i);
        std::vector<Region> regions;
        if (!words || !rule.rule.rhs.isVariable())
            regions.push_back(region(i, Ink::New, rule.rule.rhs));
        if (i + 1 < reductions.size())
            regions.push_back(region(i + 1, Ink::Outer, used(i + 1).rule.lhs));
        chain.push_back(rewriteArrow(rule.name, words));
        chain.push_back(hidden_ ? textPicture(mathText("?").bold(), 30) : figure(reductions[i].after, regions));
        if (i == 0 || rule.name != used(0).name)
            legend.push_back(
                textPicture(fill(tr("Rule %1: %2"), {rule.name, ruleText(signature_, rule.rule, 60)}), 15));
    }
    return column({words ? column(chain, 6) : row(chain, 14), row(legend, 30)}, 14);
}

Picture StepDrawer::rewriting() const {
    const std::vector<Reduction> reductions = reductionsOf(run_, id_);
    const Equation before = factOf(run_, step_.premise);
    const QString relation = step_.kind == StepKind::Compose ? "→" : "=";
    if (reductions.empty())
        return sides(before, mathText(relation));
    const auto line = [&](const QString& caption, const Equation& equation) {
        return textPicture(Text(caption + "   ").inked(Ink::Muted) + equationText(signature_, equation, relation, 60));
    };
    if (hidden_)
        return column({line(tr("before"), before), rewriteChain(std::span(reductions).first(1))}, 16);
    if (reductions.size() <= mostRewritesAsTrees && reductions.back().rewrite.side == reductions[0].rewrite.side)
        return column({line(tr("before"), before), rewriteChain(reductions), line(tr("after"), factOf(run_, id_))}, 16);
    Valley valley{.top = before};
    descend(id_, valley.left, valley.right);
    if (step_.kind == StepKind::Compose)
        valley.bridge = {ruleCaption(ruleNumber(step_.rule)), Side::Left};
    const Picture first = column({textPicture(Text(tr("the first rewrite")).inked(Ink::Muted), captionSize),
                                  rewriteChain(std::span(reductions).first(1))},
                                 6);
    const Picture all = valleyPicture(signature_, valley, unfolded_).picture;
    const bool narrow = first.bounds().width() + all.bounds().width() < 720;
    return narrow ? row({all, framed(first)}, 24) : column({all, framed(first)}, 18);
}

Picture StepDrawer::balance() const {
    const Equation before = factOf(run_, step_.premise);
    const auto multiplied = [&](const Term& side) {
        return figure(multipliedBy(run_, id_, before, side),
                      side.isVariable() ? std::vector<Region>()
                                        : std::vector{Region{step_.position, Ink::Outer, side}});
    };
    return column(
        {sides(before, mathText("=")),
         note(tr("The same letters go round both sides, and the next step cancels them against their inverses.")),
         between(multiplied(before.lhs), textPicture(mathText("="), 30), multiplied(before.rhs))},
        18);
}

Picture StepDrawer::deletion() const {
    const StepId origin = originOf(run_, id_);
    if (run_[origin].kind == StepKind::Collapse)
        return collapse(origin);
    if (step_.deletion == Deletion::Trivial && run_[origin].kind == StepKind::Deduce)
        return overlap(origin);
    if (step_.deletion == Deletion::Trivial && origin != step_.premise) {
        Valley valley{.top = factOf(run_, origin)};
        for (const StepId id : fateOf(run_, origin))
            descend(id, valley.left, valley.right);
        return column(
            {valleyPicture(signature_, valley, unfolded_).picture, note(tr("The sides join: no new rule is needed."))},
            14);
    }
    if (const Equation law = factOf(run_, step_.premise); isLawOf(run_.theory(), law))
        return column(
            {sides(law, mathText("="), Text(tr("built in")).inked(Ink::New)),
             note(tr("A sum is one node from here on. The order and the brackets of its summands do not count."))},
            18);
    const Picture equation = sides(factOf(run_, step_.premise), mathText("="), Text(tr("deleted")).inked(Ink::Deleted));
    switch (step_.deletion) {
    case Deletion::Subsumed:
        return column({equation, note(fill(tr("The two-way rule %1 covers it: %2"),
                                           {ruleNumber(run_[step_.other].rule),
                                            equationText(signature_, run_.body(step_.other), "↔")}))},
                      18);
    case Deletion::Duplicate:
        return column(
            {equation, note(fill(tr("It repeats the equation from step %1: %2"),
                                 {stepNumber(step_.other), equationText(signature_, factOf(run_, step_.other))}))},
            18);
    case Deletion::GroundJoinable:
        return column(
            {equation, note(tr("However the values of its variables compare, both sides rewrite to one term."))}, 18);
    case Deletion::Trivial:
        break;
    }
    return column({equation, note(fill(tr("The equation dates from step %1."), {stepNumber(origin)}))}, 18);
}

Picture StepDrawer::proof() const {
    Valley valley{.top = run_.body(id_)};
    descend(id_, valley.left, valley.right);
    return column({note(tr("The goal")), valleyPicture(signature_, valley, unfolded_).picture}, 10);
}

Picture stepPicture(const Run& run, StepId id, const StepPictureOptions& options) {
    return StepDrawer(run, id, options).draw();
}

} // namespace joinery::ui
