#include "ordering/termination_view.hpp"

#include "check/checker.hpp"
#include "order/families.hpp"
#include "order/polynomial.hpp"
#include "picture/term_tree.hpp"
#include "steps/ordering_change.hpp"
#include "steps/ordering_text.hpp"

namespace joinery::ui {
namespace {

struct TerminationText {
    Q_DECLARE_TR_FUNCTIONS(TerminationTool)
};

Picture rewriteArrow(const Text& rule) {
    Picture arrow;
    arrow.addArrow({0, 0}, {54, 0});
    arrow.addText({27, -4}, fill(TerminationText::tr("rule %1"), {rule}), Qt::AlignHCenter | Qt::AlignBottom,
                  captionSize);
    return arrow;
}

Picture loopPicture(const ChosenRules& rules, const Derivation& derivation, bool isLoop) {
    constexpr double widestRow = 640;
    const Signature& signature = rules.system.signature;
    std::vector<Picture> rows;
    std::vector<Picture> parts;
    for (std::size_t at = 0; at <= derivation.links.size(); ++at) {
        const Term& term = at == 0 ? derivation.start : derivation.links[at - 1].result;
        const Region marked = at < derivation.links.size()
                                  ? regionOf(rules.markOf({.position = derivation.links[at].position,
                                                           .rule = std::uint32_t(derivation.links[at].rule)},
                                                          term, derivation.links[at].result))
                                  : Region{derivation.recurrence, Ink::Inner};
        const Picture arrow = at == 0 ? Picture() : rewriteArrow(rules.name(derivation.links[at - 1].rule));
        const Picture step = row({arrow, termFigure(signature, term, {.regions = {marked}})}, 14);
        if (!parts.empty() && row(parts, 14).bounds().width() + step.bounds().width() > widestRow)
            rows.push_back(row(std::exchange(parts, {}), 14));
        parts.push_back(step);
    }
    rows.push_back(row(parts, 14));
    const QString moral =
        isLoop
            ? TerminationText::tr(
                  "The marked part of the last term is an instance of the first term, so the same steps can be repeated for ever.")
            : TerminationText::tr(
                  "Striking out symbols of the last term leaves the first. No path ordering, KBO or polynomial allows that. It is only a warning: such rules may still terminate.");
    rows.push_back(paragraphPicture(Text(moral).inked(Ink::Muted), 480, Qt::AlignHCenter, 15));
    return column(rows, 18);
}

std::shared_ptr<const SearchRecord> recordSearch(const ChosenRulesPtr& rules, const OrderingSpec& given,
                                                 std::size_t wanted, const std::stop_token& stop) {
    MinimalPrecedences search(rules->system.signature, rules->system.equations(), given, stop,
                              MinimalPrecedences::Steps::Kept);
    std::vector<OrderingSpec> solutions;
    while (solutions.size() < wanted) {
        std::optional<OrderingSpec> next = search.next(stop);
        if (!next)
            break;
        solutions.push_back(std::move(*next));
    }
    std::vector<SearchStep> steps = search.steps();
    // The graph is to end on the last precedence, not on the fruitless search for another.
    while (!solutions.empty() && steps.back().kind != SearchStep::Kind::Found)
        steps.pop_back();
    return std::make_shared<const SearchRecord>(
        SearchRecord{rules, given, search.space(), std::move(steps), std::move(solutions)});
}

Text orderingSummary(const Signature& signature, const OrderingSpec& ordering) {
    std::vector<Text> parts;
    for (const auto& [symbol, polynomial] : ordering.interpretation)
        parts.push_back(polynomialDefinition(signature, symbol, polynomial));
    for (const PrecedencePair pair : ordering.precedence)
        parts.push_back(pairText(signature, pair));
    return shortList(std::move(parts), 8);
}

Text terminationSentence(const Signature& signature, const TerminationView& view) {
    const Termination& answer = view.answer;
    std::vector<Text> parts;
    if (answer.status == Orientability::Oriented && view.story)
        return Text(TerminationText::tr("Terminating.")).bold().inked(Ink::New) +
               Text(" " + TerminationText::tr("Step through the proof below."));
    if (answer.status == Orientability::Oriented) {
        const Text summary = orderingSummary(signature, view.ordering);
        parts = {Text(TerminationText::tr("Terminating.")).bold().inked(Ink::New),
                 summary.empty() ? fill(TerminationText::tr("Every rule decreases in %1."),
                                        {orderingPhrase(view.kind, signature.theory())})
                                 : fill(TerminationText::tr("Every rule decreases in %1 with %2."),
                                        {orderingPhrase(view.kind, signature.theory()), summary})};
        if (const std::size_t count = view.search ? view.search->solutions.size() : 0; view.hasNoFurtherPrecedence)
            parts.emplace_back(count == 1
                                   ? TerminationText::tr("This is the only minimal precedence.")
                                   : TerminationText::tr("This is the last of the %1 minimal precedences.").arg(count));
        else if (count > 1)
            parts.emplace_back(TerminationText::tr("This is minimal precedence number %1.").arg(count));
        return joined(parts, Text(" "));
    }
    if (answer.loop() != nullptr)
        parts.push_back(Text(TerminationText::tr("Not terminating.")).bold().inked(Ink::Deleted));
    else if (answer.status == Orientability::Impossible)
        parts.push_back(Text(TerminationText::tr("No such ordering.")).bold().inked(Ink::Deleted));
    else
        parts.push_back(Text(TerminationText::tr("Not found.")).bold());
    parts.emplace_back(translated(answer.reason));
    if (answer.selfEmbedding)
        parts.push_back(Text(TerminationText::tr("Warning: a term rewrites to one that embeds it.")).inked(Ink::Inner));
    return joined(parts, Text(" "));
}

/// A family that the user has chosen gets the full diagnosis, and so do the weights that any method has led to.
Termination answerFor(const RuleSystem& system, OrderingSpec given, Patience patience,
                      std::span<const std::uint32_t> numbers, const std::stop_token& stop) {
    const std::vector<Equation> rules = system.equations();
    if (given.kind == OrderKind::Auto || given.kind == OrderKind::Dp) {
        Termination answer = decideTermination(system.signature, rules, given, stop, patience, numbers);
        if (answer.ordering() == nullptr || answer.ordering()->kind != OrderKind::Kbo)
            return answer;
        given.kind = OrderKind::Kbo;
    }
    return orient(system.signature, rules, given, stop, Diagnosis::Full, numbers);
}

std::vector<TextRow> failureRows(const ChosenRules& rules, const Termination& answer) {
    std::vector<TextRow> rows;
    if (answer.families.size() > 1) {
        rows.push_back(headingRow(TerminationText::tr("What was tried")));
        for (const FamilyVerdict& verdict : answer.families)
            rows.push_back({{fill(TerminationText::tr("%1: %2"),
                                  {Text(familyName(verdict.kind)).inked(Ink::Muted), translated(verdict.reason)})}});
    }
    const auto addRule = [&](std::size_t rule, Ink ground) {
        rows.push_back({{numberedRule(rules, rule).tinted(ground)}});
    };
    if (!answer.conflict.empty()) {
        rows.push_back(headingRow(TerminationText::tr("A minimal conflict")));
        for (const std::size_t rule : answer.conflict)
            addRule(rule, Ink::Deleted);
        if (answer.conflict.size() > 1)
            rows.push_back(remarkRow(
                TerminationText::tr("Without any one of these rules, the others among them can be oriented.")));
    }
    const std::size_t count = rules.system.rules.size();
    rows.push_back(headingRow(TerminationText::tr("All rules")));
    for (std::size_t rule = 0; rule < std::min(count, mostTableRows); ++rule)
        addRule(rule, Ink::None);
    if (count > mostTableRows)
        rows.push_back(omissionRow(count - mostTableRows));
    return rows;
}

} // namespace

TerminationView terminationView(const ChosenRulesPtr& rules, const OrderingSpec& given, std::size_t solution,
                                Patience patience, const std::stop_token& stop) {
    const Signature& signature = rules->system.signature;
    std::vector<std::uint32_t> numbers;
    for (const Rule& rule : rules->system.rules)
        numbers.push_back(rule.number());
    TerminationView view{answerFor(rules->system, given, patience, numbers, stop)};
    poll(stop);
    Termination& answer = view.answer;
    const bool oriented = answer.status == Orientability::Oriented;
    OrderingSpec asked = given;
    if (oriented)
        view.ordering = *answer.ordering();
    view.kind = asked.kind = oriented ? view.ordering.kind : given.kind;
    if (const SharedProof& proof = oriented ? view.ordering.proof : answer.unfinished)
        view.story = std::make_shared<const ProofStory>(signature, proof, stop);
    const bool decided = !answer.families.empty() && answer.families.back().status != Orientability::Limit;
    const bool plain = signature.theory().empty();
    if (decided && plain && isPathOrdering(view.kind)) {
        view.search = recordSearch(rules, asked, solution + 1, stop);
        view.hasNoFurtherPrecedence = view.search->solutions.size() <= solution;
        if (!view.search->solutions.empty()) {
            const certificate::Oriented claim{{signature, rules->system.rules, view.search->solutions.back()}};
            if (VerdictPtr verdict = check(claim, stop).verdict) {
                answer.verdict = std::move(verdict);
                view.ordering = claim.system.ordering;
            }
        }
    }
    if (decided && plain && view.kind == OrderKind::Kbo)
        view.weights = kboDisplay(*rules, asked, view.ordering, stop);
    if (oriented)
        view.rules = reasonRows(*rules, view.ordering, stop);
    else if (decided && view.kind == OrderKind::Poly)
        view.rules = reasonRows(*rules, view.ordering = withPlainPolynomials(asked, signature), stop);
    else
        view.rules = failureRows(*rules, answer);
    if (const Derivation* loop = answer.loop())
        view.derivation = loopPicture(*rules, *loop, true);
    else if (answer.selfEmbedding)
        view.derivation = loopPicture(*rules, *answer.selfEmbedding, false);
    view.sentence = terminationSentence(signature, view);
    return view;
}

} // namespace joinery::ui
