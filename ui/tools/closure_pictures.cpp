#include "tools/closure_pictures.hpp"

#include "check/joins.hpp"
#include "check/reducts.hpp"
#include "check/separation.hpp"
#include "steps/model_picture.hpp"
#include "steps/ordering_change.hpp"
#include "steps/ordering_text.hpp"
#include "steps/overlap_diagram.hpp"
#include "steps/proof_story.hpp"
#include "steps/removal_picture.hpp"

#include <QCoreApplication>

namespace joinery::ui {
namespace {

struct ClosureWords {
    Q_DECLARE_TR_FUNCTIONS(ConfluenceTool)
};

constexpr double closureWidth = 460;

Picture closureNote(const Text& text, Ink ink = Ink::Muted) {
    return paragraphPicture(text.inked(ink), closureWidth, Qt::AlignHCenter, 15);
}

Text labelledName(const ChosenRules& rules, std::span<const std::uint32_t> labels, std::size_t rule) {
    return labels.empty() ? rules.name(rule)
                          : fill(ClosureWords::tr("%1, label %2"), {rules.name(rule), numberText(labels[rule]).bold()});
}

std::vector<Descent> descentsOf(const ChosenRules& rules, TermView start, std::span<const Derivation::Link> links,
                                std::span<const std::uint32_t> labels = {}) {
    std::vector<Descent> descents;
    for (const auto& [rule, position, result] : links)
        descents.push_back({result, labelledName(rules, labels, rule),
                            rules.markOf({position, rule}, std::exchange(start, result), result)});
    return descents;
}

Valley valleyOf(const ChosenRules& rules, const Join& join) {
    return {join.top, descentsOf(rules, join.top.lhs, join.left), descentsOf(rules, join.top.rhs, join.right)};
}

Text closingRemark(const certificate::Closed& claim, const Join& join) {
    if (join.top.lhs == join.top.rhs)
        return ClosureWords::tr("The two sides are the same.");
    if (join.stride != Join::Stride::Steps && !join.left.empty())
        return ClosureWords::tr("The overlap is at the root, so the outer side may take steps to close it.");
    switch (claim.theorem) {
    case Closure::Parallel:
        return ClosureWords::tr("One parallel step from the inner side closes it.");
    case Closure::Development:
        return ClosureWords::tr("One multistep from the inner side closes it.");
    case Closure::Strong:
        return join.left.size() <= 1 ? ClosureWords::tr("It joins with at most one step on each side.")
                                     : ClosureWords::tr("It joins with at most one step on the right.");
    case Closure::Labelling:
        return ClosureWords::tr(
            "Decreasing: after its first step, each side has only smaller labels, then perhaps the other side’s first label, and then only labels below one of the two.");
    case Closure::Terminating:
        break;
    }
    return ClosureWords::tr("The two sides join.");
}

Picture capsPicture(const certificate::Separated& claim, const Equation& ends) {
    Signature signature = claim.system.signature;
    FixedCaps caps(signature, claim.system.equations());
    // In a cap, the variables have become constants, and new ones stand for the holes.
    Signature shown;
    for (const SymbolId symbol : signature.symbols())
        shown.add(signature[symbol]);
    for (std::uint32_t variable = 0; variable < variableBound(ends); ++variable)
        shown.add({signature.variableName(VariableId(variable))});
    const Cell hole = Cell::of(shown.add({shown.freshName("□")}), 1);
    const auto capText = [&](TermView end) {
        Term cap = caps.of(end);
        std::ranges::replace_if(cap.storage(), &Cell::isVariable, hole);
        return termText(shown, cap, {}, 50).bold();
    };
    return closureNote(
        fill(ClosureWords::tr(
                 "Whatever they rewrite to has the shape %1 on the left, and %2 on the right. No term has both."),
             {capText(ends.lhs), capText(ends.rhs)}),
        Ink::Text);
}

Picture reductsPicture(const certificate::Separated& claim, const Equation& ends, const std::stop_token& stop) {
    constexpr std::size_t mostListed = 8;
    std::vector<Picture> lists;
    for (const Term* end : {&ends.lhs, &ends.rhs}) {
        const Reducts reducts(claim.system.equations(), *end, Reducts::exhaustive, stop);
        std::vector<Picture> lines{
            textPicture(Text(ClosureWords::tr("All its reducts: %1").arg(reducts.size())).inked(Ink::Muted), 14)};
        for (std::size_t number = 0; number < std::min(reducts.size(), mostListed); ++number)
            lines.push_back(textPicture(termText(claim.system.signature, reducts[number], {}, 36), 15));
        if (reducts.size() > mostListed)
            lines.push_back(textPicture(mathText("⋮")));
        lists.push_back(framed(column(lines, 3)));
    }
    return row(lists, 40, Qt::AlignTop);
}

Picture orderedModelPicture(const certificate::Separated& claim, const Equation& ends) {
    const Signature& signature = claim.system.signature;
    std::vector<Text> order;
    for (const auto& [lower, upper] : strictPairsOf(claim))
        order.push_back(mathText(QString("%1\u00A0<\u00A0%2").arg(lower).arg(upper)));
    std::vector<Text> values;
    for (const VariableId variable : variablesOf(ends))
        values.push_back(variableText(signature, variable) +
                         mathText(" = " + QString::number(claim.model.assignment[raw(variable)])));
    const auto valueText = [&](TermView end, Ink ink) {
        return numberText(valuesIn(claim.model, end)[0]).bold().tinted(ink);
    };
    return column(
        {closureNote(
             fill(
                 ClosureWords::tr(
                     "In these tables no step goes down in the order %1. The two ends have the values %2 and %3, and nothing is above both."),
                 {joined(order, Text(", ")), valueText(ends.lhs, Ink::Outer), valueText(ends.rhs, Ink::Inner)}),
             Ink::Text),
         closureNote(joined(values, Text(", "))), operationTables(signature, claim.model, ends)},
        10);
}

} // namespace

Picture closedPairPicture(const ChosenRules& changed, const certificate::Closed& claim, const CheckedPair& pair,
                          std::span<const Join> joins, const Unfolded& unfolded) {
    const Signature& signature = changed.system.signature;
    const Join& join = joins[0];
    const auto named = [&](std::size_t rule) {
        return NamedRule{claim.rules[rule], labelledName(changed, claim.labels, rule)};
    };
    OverlapDiagram diagram{named(pair.outer), named(pair.inner), pair.overlap,
                           descentsOf(changed, join.top.lhs, join.left, claim.labels),
                           descentsOf(changed, join.top.rhs, join.right, claim.labels)};
    if (join.stride != Join::Stride::Steps)
        diagram.bridge = {join.stride == Join::Stride::Parallel ? ClosureWords::tr("parallel step")
                                                                : ClosureWords::tr("multistep"),
                          Side::Right};
    diagram.verdict = closingRemark(claim, join);
    diagram.verdictInk = Ink::New;
    Picture first = overlapPicture(signature, diagram, unfolded);
    if (joins.size() == 1 || join.left.size() <= 1)
        return first;
    return column({first, valleyPicture(signature, valleyOf(changed, joins[1]), unfolded).picture,
                   closureNote(ClosureWords::tr("It also joins with at most one step on the left."), Ink::New)},
                  14);
}

bool hasPremises(const certificate::Closed& claim) {
    return !claim.added.empty() || !claim.dropped.empty() || !claim.labels.empty();
}

Picture premisesPicture(const ChosenRules& changed, const certificate::Closed& claim, const Unfolded& unfolded,
                        const std::stop_token& stop) {
    const Signature& signature = changed.system.signature;
    const ChosenRules own{claim.system};
    std::vector<Picture> parts;
    const auto addValley = [&](const QString& sentence, const ChosenRules& rules, const Join& join) {
        parts.push_back(framed(column({closureNote(fill(sentence, {ruleText(signature, join.top, 40)}), Ink::Text),
                                       valleyPicture(signature, valleyOf(rules, join), unfolded).picture},
                                      8)));
    };
    for (const Join& join : claim.added)
        addValley(ClosureWords::tr("%1 is added. It is only a short cut:"), own, join);
    for (const Join& join : claim.dropped)
        addValley(ClosureWords::tr("%1 is dropped. The other rules join its sides:"), changed, join);
    std::vector<Picture> labels;
    for (std::size_t rule = 0; rule < claim.labels.size(); ++rule)
        labels.push_back(textPicture(ruleCaption(labelledName(changed, claim.labels, rule)) + Text("   ") +
                                         ruleText(signature, claim.rules[rule], 40),
                                     15));
    parts.push_back(column(labels, 4, Qt::AlignLeft));
    const SharedProof& proof = claim.termination.proof;
    if (claim.theorem == Closure::Terminating) {
        parts.push_back(closureNote(fill(ClosureWords::tr("The rules that are left terminate, by %1."),
                                         {orderingPhrase(claim.termination.kind, {})}),
                                    Ink::Text));
        const auto story = proof ? std::make_optional<ProofStory>(signature, proof, stop) : std::nullopt;
        for (std::size_t scene = 0; story && scene <= story->lastScene(); ++scene)
            parts.push_back(story->reason(scene));
        std::vector<Text> pairs = weightTexts(signature, claim.termination);
        for (const PrecedencePair pair : claim.termination.precedence)
            pairs.push_back(pairText(signature, pair));
        parts.push_back(closureNote(joined(pairs, Text(",  ")), Ink::Text));
    } else if (proof) {
        parts.push_back(
            closureNote(ClosureWords::tr("The rules that copy a variable cannot apply for ever:"), Ink::Text));
        for (const Removal& removal : proof->ruleRemovals)
            parts.push_back(ruleRemovalPicture(signature, *proof, removal));
    }
    return column(parts, 16);
}

Picture separationPicture(const ChosenRules& rules, const certificate::Separated& claim, const Unfolded& unfolded,
                          const std::stop_token& stop) {
    constexpr double drop = 56;
    const Signature& signature = rules.system.signature;
    Valley valley = valleyOf(rules, claim.fork);
    const std::array first{valley.left.at(0), valley.right.at(0)};
    valley = {{first[0].result, first[1].result},
              {valley.left.begin() + 1, valley.left.end()},
              {valley.right.begin() + 1, valley.right.end()},
              {},
              true};
    auto [fork, reach] = valleyPicture(signature, valley, unfolded);
    fork.addText({0, -drop}, termText(signature, claim.fork.top.lhs, {}, 60), Qt::AlignHCenter | Qt::AlignBottom);
    for (const int side : {-1, 1}) {
        const QPointF from(side * 10, 3 - drop);
        const QPointF to(side * reach, -3);
        fork.addArrow(from, to, {Ink::Muted});
        fork.addText((from + to) / 2 + QPointF(side * 10, -9), ruleCaption(first[side < 0 ? 0 : 1].rule),
                     Qt::AlignVCenter | (side < 0 ? Qt::AlignRight : Qt::AlignLeft), captionSize);
    }
    const Equation ends = endsOf(claim.fork);
    using enum certificate::Separated::Ground;
    return column({fork, claim.ground == Caps      ? capsPicture(claim, ends)
                         : claim.ground == Reducts ? reductsPicture(claim, ends, stop)
                                                   : orderedModelPicture(claim, ends)},
                  18);
}

} // namespace joinery::ui
