// The pictures of the steps that turn on the ordering.

#include "run/replay.hpp"
#include "steps/ordering_change.hpp"
#include "steps/precedence_graph.hpp"
#include "steps/reasons.hpp"
#include "steps/step_drawer.hpp"

namespace joinery::ui {
namespace {

constexpr std::size_t mostSymbolsDrawn = 30;
constexpr std::size_t mostRulesWithdrawn = 7;

/// The variables of `term` that `other` lacks, as regions.
std::vector<Region> loneVariables(TermView term, TermView other) {
    constexpr std::size_t most = 8;
    const std::vector<VariableId> known = variablesOf(other);
    std::vector<Region> regions;
    for (Position at = 0; at < term.size() && regions.size() < most; ++at)
        if (term.at(at).isVariable() && std::ranges::find(known, term.at(at).variable()) == known.end())
            regions.push_back({at, Ink::Deleted});
    return regions;
}

} // namespace

Picture StepDrawer::orientation() const {
    ReasonOptions options{.unfolded = unfolded_};
    Picture news;
    if (const auto before = StepId(raw(id_) - 1);
        raw(id_) > 0 && run_[before].kind == StepKind::Order && run_[before].premise == step_.premise) {
        const OrderingChange change = orderingChange(run_, before);
        options.fresh = change.pairs;
        if (!change.decisions.empty())
            news = note(fill(tr("New in the ordering: %1"), {decisionsText(change).tinted(Ink::New)}), Ink::New);
    }
    const Equation& rule = run_.body(id_);
    return column({sides(rule, mathText("→").inked(Ink::New), ruleCaption(ruleNumber(step_.rule)).inked(Ink::New)),
                   news, framed(reasonsPicture(signature_, run_.orderingAt(raw(id_) + 1), rule, options))},
                  14);
}

Picture StepDrawer::precedence() const {
    Graph graph = precedenceGraph(run_, raw(id_) + 1);
    if (graph.nodes.size() > mostSymbolsDrawn)
        return {};
    graph.caption = {};
    return graphPicture(graph, {380, 220});
}

Picture StepDrawer::order() const {
    const bool byPairs = run_.ordering(id_).kind == OrderKind::Dp;
    if (byPairs && step_.premise == StepId::None)
        return column(
            {precedence(),
             note(tr("A pair is a call that a rule makes. Rewriting ends if no cycle of calls can go on for ever."))},
            18);
    const OrderingChange change = orderingChange(run_, id_);
    const Picture decisions = note(decisionsText(change), step_.premise == StepId::None ? Ink::Text : Ink::New);
    if (step_.premise == StepId::None)
        return column(
            {precedence(), decisions,
             note(tr("A rule must lead from a greater term to a smaller one, so that rewriting always ends."))},
            18);
    const Equation fact = factOf(run_, step_.premise);
    Picture goal = sides(step_.reversed ? fact.reversed() : fact, mathText(byPairs ? "→" : ">").inked(Ink::New),
                         Text(tr("wanted")).inked(Ink::Muted));
    const Picture decided = column({change.pairs.empty() && !byPairs ? Picture() : precedence(), decisions}, 4);
    if (decided.empty())
        return goal;
    return decided.bounds().width() < 250 ? row({goal, framed(decided)}, 44) : column({goal, framed(decided)}, 16);
}

Picture StepDrawer::incomparable() const {
    const Equation fact = step_.kind == StepKind::Keep ? run_.body(id_) : factOf(run_, step_.premise);
    const OrderingSpec& ordering = run_.orderingAt(raw(id_) + 1);
    const auto why = [&](const Equation& equation) {
        return reasonsPicture(signature_, ordering, equation, {.unfolded = unfolded_, .rows = 2});
    };
    if (step_.kind == StepKind::Reopen && isOnlyOverlapped(run_, id_))
        return sides(fact, mathText("="), ruleCaption(ruleNumber(step_.rule)).struck());
    if (step_.kind == StepKind::Reopen)
        return column({sides(fact, mathText("→").inked(Ink::Deleted), ruleCaption(ruleNumber(step_.rule)).struck()),
                       framed(why(fact))},
                      16);
    const Picture top =
        step_.kind == StepKind::Keep
            ? sides(fact, mathText("↔").inked(Ink::New), ruleCaption(ruleNumber(step_.rule)).inked(Ink::New))
            : between(figure(fact.lhs, loneVariables(fact.lhs, fact.rhs)), textPicture(mathText("="), 30),
                      figure(fact.rhs, loneVariables(fact.rhs, fact.lhs)));
    return column({top, framed(column({why(fact), why(fact.reversed())}, 8, Qt::AlignLeft))}, 16);
}

Picture StepDrawer::definition() const {
    if (step_.premise == StepId::None)
        return column(
            {sides(run_.body(id_), mathText("=").inked(Ink::New)),
             note(tr(
                 "A name changes nothing about which of the old terms are equal, but it can make a finite system possible."))},
            18);
    const Equation fact = factOf(run_, step_.premise);
    const Term& name = run_.body(id_).rhs;
    const Picture equals = textPicture(mathText("="), 30);
    return column(
        {row({figure(fact.lhs, loneVariables(fact.lhs, fact.rhs)), equals, figure(name, {{0, Ink::New}}), equals,
              figure(fact.rhs, loneVariables(fact.rhs, fact.lhs))},
             22),
         note(tr("Neither side depends on the marked variables, so a symbol of the shared ones can stand for both."))},
        18);
}

Picture StepDrawer::backtrack() const {
    std::vector<Picture> lost{note(fill(tr("Taken back, from step %1"), {stepNumber(step_.premise)}), Ink::Deleted),
                              note(decisionsText(orderingChange(run_, step_.premise)), Ink::Text)};
    std::vector<StepId> rules = run_.stateAt(raw(id_)).rules;
    std::erase_if(rules, [&](StepId rule) { return rule < step_.premise; });
    for (const StepId rule : std::span(rules).first(std::min(rules.size(), mostRulesWithdrawn)))
        lost.push_back(textPicture(ruleNumber(run_[rule].rule) + QString("  ") +
                                       ruleText(signature_, run_.body(rule), 44).struck().inked(Ink::Muted),
                                   15));
    if (rules.size() > mostRulesWithdrawn)
        lost.push_back(note(tr("Further rules: %1").arg(rules.size() - mostRulesWithdrawn)));
    Picture old = framed(column(lost, 5, Qt::AlignLeft), {Ink::Deleted, 1, Dash::Dashed});

    const auto next = StepId(raw(id_) + 1);
    if (raw(next) >= run_.size() || run_[next].kind != StepKind::Order || run_[next].premise == StepId::None)
        return old;
    const Equation fact = factOf(run_, run_[next].premise);
    const Picture tried =
        column({note(fill(tr("Tried instead, from step %1"), {stepNumber(next)}), Ink::New),
                note(decisionsText(orderingChange(run_, next)), Ink::Text),
                textPicture(ruleText(signature_, run_[next].reversed ? fact.reversed() : fact, 30), 15)},
               5, Qt::AlignLeft);
    return row({old, framed(tried, {Ink::New, 1})}, 24, Qt::AlignTop);
}

} // namespace joinery::ui
