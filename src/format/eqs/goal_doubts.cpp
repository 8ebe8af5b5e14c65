#include "format/eqs/usage.hpp"
#include "term/operators.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

/// The symbol of the axioms that a name of the goal is most likely a slip for.
std::optional<std::string> intendedSymbol(const Usage& usage, NameId id) {
    const std::string& name = usage.text(id);
    std::vector<std::string> known;
    for (std::uint32_t other = 0; other < usage.draft.names().size(); ++other) {
        const DraftName& each = usage.draft[NameId(other)];
        if (each.symbol && each.arity == usage.draft[id].arity &&
            (each.declared || !usage.spread(NameId(other)).empty()))
            known.push_back(each.text);
    }
    const Usage::Use& use = usage.uses(id)[0];
    if (constexpr std::string_view units = " e 0 1 "; isAmong(name, units)) {
        std::erase_if(known, [&](const std::string& each) { return !isAmong(each, units); });
        const bool asUnit = usage.clues.source != Clues::Source::Term &&
                            (!use.parent || use.parent->form == Form::Infix) && known.size() == 1 &&
                            (name == "e" || known[0] == "e");
        return asUnit ? std::optional(known[0]) : std::nullopt;
    }
    return use.node->arity > 0 || name.size() > 3 ? nearestWord(name, known) : std::nullopt;
}

} // namespace

// A new constant in a goal stands for any element, but a new function is rarely meant. A term to be rewritten may
// well bring its own data.
void addGoalDoubts(const Usage& usage, std::vector<Doubt>& doubts) {
    constexpr std::size_t mostStrangers = 5;
    std::size_t count = 0;
    for (const NameId id : usage.names) {
        const DraftName& name = usage.draft[id];
        const bool axioms = !usage.inFile() || !usage.draft.axioms().empty();
        if (name.variable || !axioms || usage.lines[usage.uses(id)[0].line].kind != Usage::Line::Kind::Goal ||
            count == mostStrangers)
            continue;
        const std::optional<std::string> intended = intendedSymbol(usage, id);
        if (!intended && (name.arity == 0U || usage.clues.source == Clues::Source::Term))
            continue;
        ++count;
        const Phrase reading =
            JOINERY_PHRASE("Doubt", "“%1” is read as a new symbol, of which no axiom says anything.");
        Doubt doubt = usage.doubtOn({&id, 1}, {reading, reading});
        const std::string line = usage.line("symbols", {&id, 1}) + '/' + std::to_string(name.arity.value_or(0));
        doubt.advice = {JOINERY_PHRASE("Doubt", "If that is meant, write “%1”."), {line}};
        if (intended) {
            doubt.advice = {JOINERY_PHRASE("Doubt", "Did you mean “%1”? If not, write “%2”."), {*intended, line}};
            doubt.remedies.push_back(replacing(doubt.ranges[0], *intended));
            for (const TextRange range : std::span(doubt.ranges).subspan(1))
                doubt.remedies[0].edits.push_back({range, *intended});
        }
        usage.offerLine(doubt, {JOINERY_PHRASE("Doubt", "%1 is a new symbol"), {name.text}}, line);
        doubts.push_back(std::move(doubt));
    }
}

} // namespace joinery::syntax
