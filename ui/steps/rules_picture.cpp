#include "steps/rules_picture.hpp"

namespace joinery::ui {
namespace {

constexpr double ruleLineHeight = 26;

} // namespace

Picture rulesPicture(const Run& run, std::size_t cursor, std::size_t most) {
    if (cursor == 0)
        return {};
    const auto last = StepId(cursor - 1);
    std::vector<StepId> rules = run.stateAt(cursor).rules;
    const StepId lost = usesUpRule(run[last].kind) && !makesRule(run[last].kind) ? run[last].premise : StepId::None;
    if (lost != StepId::None)
        rules.push_back(lost);
    const bool cut = rules.size() > most;
    if (cut)
        rules.erase(rules.begin(), rules.end() - std::ptrdiff_t(most));
    std::ranges::sort(rules, {}, [&](StepId rule) { return run[rule].rule; });

    Picture picture;
    if (cut)
        picture.addText({0, -ruleLineHeight}, mathText("⋮").inked(Ink::Muted));
    double y = 0;
    for (const StepId rule : rules) {
        const auto dressed = [&](const Text& text) {
            if (rule == lost)
                return text.struck().inked(Ink::Deleted);
            return rule == last ? text.tinted(Ink::New) : text;
        };
        const auto side = [&](const Term& term) { return dressed(termText(run.signature(), term, {}, 30)); };
        const QRectF arrow = picture.addText({0, y}, dressed(mathText(run.isTwoWay(rule) ? " ↔ " : " → ")));
        picture.addText({arrow.left(), y}, side(run.body(rule).lhs), Qt::AlignRight | Qt::AlignVCenter);
        picture.addText({arrow.right(), y}, side(run.body(rule).rhs), Qt::AlignLeft | Qt::AlignVCenter);
        y += ruleLineHeight;
    }
    const double margin = picture.bounds().left() - 14;
    y = 0;
    for (const StepId rule : rules) {
        picture.addText({margin, y + 1}, ruleNumber(run[rule].rule), Qt::AlignRight | Qt::AlignVCenter, captionSize);
        y += ruleLineHeight;
    }
    return picture;
}

} // namespace joinery::ui
