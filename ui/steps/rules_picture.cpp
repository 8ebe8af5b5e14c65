#include "steps/rules_picture.hpp"
#include "run/theory.hpp"

#include <algorithm>

namespace joinery::ui {

Picture alignedPicture(std::span<const AlignedRow> rows) {
    constexpr double rowHeight = 26;
    double widest = 0;
    for (const AlignedRow& row : rows)
        widest = std::max(widest, textSize(row.left).width() + textSize(row.relation).width() / 2);
    Picture picture;
    for (double y = 0; const AlignedRow& row : rows) {
        const double half = textSize(row.relation).width() / 2;
        picture.addText({-widest - 14, y + 1}, row.number, Qt::AlignRight | Qt::AlignVCenter, captionSize);
        picture.addText({-half, y}, row.left, Qt::AlignRight | Qt::AlignVCenter);
        picture.addText({0, y}, row.relation);
        picture.addText({half, y}, row.right, Qt::AlignLeft | Qt::AlignVCenter);
        y += rowHeight;
    }
    return picture;
}

Picture axiomsPicture(const Problem& problem, std::size_t most, bool asRules) {
    std::vector<AlignedRow> rows;
    const Signature asTyped = withTheory(problem.signature, {});
    const auto side = [&](const Term& term) { return termText(asTyped, term, {}, usualSideLimit); };
    for (const Axiom& axiom : std::span(problem.axioms).first(std::min(problem.axioms.size(), most)))
        rows.push_back(
            {asRules ? numberText(rows.size() + 1).bold().inked(Ink::Muted) : Text(), side(axiom.equation.lhs),
             mathText(asRules || axiom.direction == Direction::Fixed ? " → " : " = "), side(axiom.equation.rhs)});
    if (problem.axioms.size() > most)
        rows.push_back({.relation = mathText("⋮")});
    if (problem.signature.theory().empty())
        return alignedPicture(rows);
    return column({alignedPicture(rows), textPicture(theoryText(problem.signature), captionSize)}, 10);
}

Picture rulesPicture(const Run& run, std::size_t cursor, std::size_t most, bool marked, int limit) {
    if (cursor == 0)
        return {};
    const auto last = StepId(cursor - 1);
    std::vector<StepId> rules = run.stateAt(cursor).rules;
    const StepId lost =
        marked && usesUpRule(run[last].kind) && !makesRule(run[last].kind) ? run[last].premise : StepId::None;
    if (lost != StepId::None)
        rules.push_back(lost);
    std::vector<AlignedRow> rows;
    if (rules.size() > most) {
        rules.erase(rules.begin(), rules.end() - std::ptrdiff_t(most));
        rows.push_back({.relation = mathText("⋮").inked(Ink::Muted)});
    }
    std::ranges::sort(rules, {}, [&](StepId rule) { return run[rule].rule; });
    for (const StepId rule : rules) {
        const auto dressed = [&](const Text& text) {
            if (rule == lost)
                return text.struck().inked(Ink::Deleted);
            return marked && rule == last ? text.tinted(Ink::New) : text;
        };
        const auto side = [&](const Term& term) { return dressed(termText(run.signature(), term, {}, limit)); };
        rows.push_back({ruleNumber(run[rule].rule), side(run.body(rule).lhs),
                        dressed(mathText(run.isTwoWay(rule) ? " ↔ " : " → ")), side(run.body(rule).rhs)});
    }
    return alignedPicture(rows);
}

Picture rulesPictureWithin(double width, const Run& run, std::size_t cursor, std::size_t most, bool marked) {
    constexpr int leastLimit = 10;
    for (int limit = 2 * usualSideLimit;; limit = limit * 5 / 6)
        if (Picture rules = rulesPicture(run, cursor, most, marked, limit);
            limit <= leastLimit || rules.bounds().width() <= width)
            return rules;
}

} // namespace joinery::ui
