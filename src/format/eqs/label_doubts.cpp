#include "format/eqs/usage.hpp"
#include "term/operators.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

/// A label that was read as a term is doubted if its sign has no other use, or if every equation has one.
void doubtLabels(const Usage& usage, std::vector<Doubt>& doubts) {
    std::map<std::pair<std::string, bool>, std::vector<Label>> byMark;
    for (const Label& label : usage.clues.labels)
        byMark[{label.mark, label.words.empty()}].push_back(label);
    for (const auto& [kind, labels] : byMark) {
        const auto& [mark, bullets] = kind;
        // One `1 - x` is a difference, and only a count from line to line is not.
        if (isAmong(mark, " - / ") && isNumeral(labels[0].words) && labels[0].words == labels.back().words)
            continue;
        const std::string sign = bullets ? mark.substr(0, 1) : mark;
        const std::span<const Usage::Use> uses =
            usage.uses(bullets && !usage.uses(unaryMinus).empty() && sign == "-" ? unaryMinus : sign);
        const auto elsewhere = [&, &labels = labels](const Usage::Use& use) {
            const auto next = std::ranges::upper_bound(labels, use.node->range.begin, {},
                                                       [](const Label& each) { return each.range.begin; });
            return next == labels.begin() || std::prev(next)->range.end <= use.node->range.begin;
        };
        const bool alone = std::ranges::none_of(uses, elsewhere);
        const bool everyLine = labels.size() > 1 && labels.size() >= usage.draft.axioms().size();
        const bool strange =
            bullets ? std::ranges::none_of(
                          uses,
                          [&](const Usage::Use& use) { return elsewhere(use) && usage.spaceFollows(use.node->range); })
                    : std::ranges::all_of(labels, [&](const Label& each) {
                          return isNumeral(each.words) || usage.uses(each.words).size() == 1;
                      });
        const bool likely = std::ranges::count(labels, Label::Certainty::Likely, &Label::certainty) > 0;
        if (uses.empty() || !(likely || (alone && (bullets || strange || everyLine)) || (everyLine && strange)))
            continue;
        std::string names;
        Doubt doubt;
        for (const Label& label : labels) {
            if (names.empty() || (!bullets && doubt.ranges.size() < 6))
                names += (names.empty() ? "" : "”, “") + std::string(usage.textAt(label.range));
            doubt.ranges.push_back(label.range);
        }
        doubt.reading = {
            JOINERY_PHRASE("Doubt", "What looks like a label or a bullet is read as part of a term: “%1”."), {names}};
        doubt.remedies.push_back(removingLabels(labels, usage.clues.text));
        usage.offerKeeping(doubt, JOINERY_PHRASE("Doubt", "Remove it, or write “%1” to keep this."),
                           (bullets ? "prefix " : "infix ") + sign);
        doubts.push_back(std::move(doubt));
    }
}

/// The word in `let f(x) = x` or `R1 f(x) = x`, which was read as a function of what follows it.
void doubtLeadingWords(const Usage& usage, std::vector<Doubt>& doubts) {
    const bool hasCalls = std::ranges::any_of(usage.names, [&](NameId id) {
        const DraftNode& node = *usage.uses(id)[0].node;
        return node.arity > 0 && usage.clues.text.substr(node.range.end).starts_with('(');
    });
    std::vector<NameId> words;
    std::vector<Label> labels;
    for (const NameId id : usage.names) {
        const std::span<const Usage::Use> uses = usage.uses(id);
        const std::string& name = usage.text(id);
        const bool telling =
            isAmong(lowered(name), " if where when then so let def eq show rule axiom goal prove given "
                                   "also data type newtype assoc comm idem unit ");
        const bool titled = isUpper(char32_t(name[0])) && (name.size() > 4 || isDigit(char32_t(name.back())));
        const auto leads = [&](const Usage::Use& use) {
            const bool beside = use.node->form == Form::Juxtaposed && (use.node->arity == 1 || telling);
            const bool beforeBracket = use.node->form == Form::Plain && use.node->arity == 1 && use.parent &&
                                       use.first->form == Form::Infix && usage.spaceFollows(use.node->range);
            return (beside || beforeBracket) && std::ranges::binary_search(usage.clues.starts, use.node->range.begin);
        };
        // `neg x + x` is an application in any text that has no calls.
        const auto takesTerm = [&](const Usage::Use& use) {
            return use.first->arity > 0 ? use.parent || (hasCalls && use.first->form == Form::Plain)
                                        : hasCalls || (titled && use.parent);
        };
        if (!std::ranges::all_of(uses, leads) || !(telling || std::ranges::all_of(uses, takesTerm)))
            continue;
        words.push_back(id);
        for (const Usage::Use& use : uses)
            labels.push_back({use.node->range});
    }
    if (words.empty())
        return;
    Doubt doubt =
        usage.doubtOn(words, {JOINERY_PHRASE("Doubt", "%1 is read as a function of what follows it."),
                              JOINERY_PHRASE("Doubt", "%1 and %2 are read as functions of what follows them.")});
    doubt.remedies.push_back(removingLabels(labels, usage.clues.text));
    usage.offerKeeping(doubt, JOINERY_PHRASE("Doubt", "Remove it, or write “%1” to keep this."),
                       usage.line("symbols", words));
    doubts.push_back(std::move(doubt));
}

/// The `(1)` of `f(x) -> a (1)`, if that name stands nowhere else.
void doubtTrailingLabels(const Usage& usage, std::vector<Doubt>& doubts) {
    std::vector<NameId> names;
    std::vector<Label> labels;
    for (const Label& label : usage.clues.trailingLabels) {
        const std::span<const Usage::Use> uses = usage.uses(label.words);
        const bool setOff = usage.clues.text.substr(0, label.range.begin).ends_with("  ");
        const bool labelLike = label.words != "0" && !isAmong(lowered(label.words), " zero true false empty none ") &&
                               (setOff || label.words.size() > 3 || isDigit(char32_t(label.words.back())));
        if (uses.size() == 1 && labelLike && (names.empty() || names.back() != uses[0].node->name)) {
            names.push_back(uses[0].node->name);
            labels.push_back(label);
        }
    }
    if (names.empty())
        return;
    Doubt doubt = usage.doubtOn(names, {JOINERY_PHRASE("Doubt", "%1 is read as an argument, not as a label."),
                                        JOINERY_PHRASE("Doubt", "%1 and %2 are read as arguments, not as labels.")});
    doubt.remedies.push_back(removingLabels(labels, usage.clues.text));
    usage.offerKeeping(doubt, JOINERY_PHRASE("Doubt", "Remove it, or write “%1” to keep this."),
                       usage.line("symbols", names));
    doubts.push_back(std::move(doubt));
}

} // namespace

void addLabelDoubts(const Usage& usage, std::vector<Doubt>& doubts) {
    for (const auto add : {doubtLabels, doubtLeadingWords, doubtTrailingLabels})
        add(usage, doubts);
}

} // namespace joinery::syntax
