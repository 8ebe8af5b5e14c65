#include "ordering/rule_table.hpp"

#include "order/explanation.hpp"
#include "order/polynomial.hpp"
#include "steps/ordering_text.hpp"
#include "steps/proof_story.hpp"
#include "term/unifier.hpp"

namespace joinery::ui {
namespace {

Text verdictMark(bool holds) {
    return Text(holds ? "✓" : "✗").inked(holds ? Ink::New : Ink::Deleted);
}

TextRow detailRow(Text detail) {
    return {{std::move(detail)}, 1};
}

void addPolynomialRows(std::vector<TextRow>& rows, const OrderingSpec& ordering, const Signature& signature,
                       const Equation& rule) {
    const auto line = [&](const QString& sentence, const Text& value) {
        rows.push_back(detailRow(fill(sentence, {value.inked(Ink::Text)})));
    };
    try {
        const PolynomialComparison sides = comparePolynomials(ordering, signature, rule.lhs, rule.rhs);
        line(OrderingText::tr("left: %1"), formulaText(sides.left));
        line(OrderingText::tr("right: %1"), formulaText(sides.right));
        rows.push_back(detailRow(fill(OrderingText::tr("difference: %1"),
                                      {formulaText(sides.difference).inked(sides.holds ? Ink::New : Ink::Deleted)})));
        if (sides.shifted != sides.difference && sides.difference.find("−") != std::string::npos)
            rows.push_back(detailRow(fill(OrderingText::tr("counting each variable from %1: %2"),
                                          {QString::number(ordering.minimum), formulaText(sides.shifted)})));
    } catch (const LimitReached&) {
        rows.push_back(detailRow(OrderingText::tr("The polynomials are too large to show.")));
    }
}

} // namespace

Text numberedRule(const ChosenRules& rules, std::size_t rule, int limit) {
    return rules.name(rule).bold() + Text("\u2003") +
           ruleText(rules.system.signature, rules.system.rules[rule].equation, limit);
}

TextRow headingRow(const QString& heading) {
    return {{Text(heading).bold()}};
}

TextRow remarkRow(const Text& remark) {
    return {{remark.inked(Ink::Muted)}};
}

TextRow omissionRow(std::size_t count) {
    return remarkRow(OrderingText::tr("Further rows: %1").arg(count));
}

std::vector<TextRow> reasonRows(const ChosenRules& rules, const OrderingSpec& ordering, const std::stop_token& stop) {
    const Signature& signature = rules.system.signature;
    std::vector<TextRow> rows;
    const auto story = ordering.proof ? std::make_optional<ProofStory>(signature, ordering.proof, stop) : std::nullopt;
    const std::size_t count = rules.system.rules.size();
    for (std::size_t at = 0; at < std::min(count, mostTableRows); ++at) {
        const Equation& rule = rules.system.rules[at].equation;
        if (story) {
            rows.push_back({{numberedRule(rules, at)}});
            for (const Text& fate : story->fatesOf(rule))
                rows.push_back(detailRow(fate));
            continue;
        }
        const Explanation why = explainGreater(ordering, signature, rule.lhs, rule.rhs, stop);
        rows.push_back({{numberedRule(rules, at) + Text("  ") + verdictMark(why.holds())}});
        if (ordering.kind == OrderKind::Poly)
            addPolynomialRows(rows, ordering, signature, rule);
        else
            rows.push_back(detailRow(Text(translated(why.reasons[0].message)).inked(Ink::Muted)));
    }
    if (count > mostTableRows)
        rows.push_back(omissionRow(count - mostTableRows));
    return rows;
}

ChosenRules directedOnly(ChosenRules rules) {
    std::erase_if(rules.system.rules, [](const Rule& rule) { return rule.twoWay; });
    return rules;
}

} // namespace joinery::ui
