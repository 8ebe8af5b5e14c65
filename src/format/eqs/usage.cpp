#include "format/eqs/usage.hpp"

#include "format/write.hpp"

#include <algorithm>
#include <set>

namespace joinery::syntax {

Usage::Usage(const Draft& draft, const Clues& clues, const Lexicon& lexicon)
    : draft(draft), clues(clues), lexicon(lexicon), uses_(draft.names().size()) {
    for (const DraftAxiom& axiom : draft.axioms()) {
        survey(axiom.equation, axiom.direction == Direction::Free ? Line::Kind::Equation : Line::Kind::Rule);
        for (const DraftEquation& condition : axiom.conditions)
            survey(condition, Line::Kind::Condition);
    }
    if (draft.goal())
        survey(*draft.goal(), Line::Kind::Goal);
    for (std::uint32_t id = 0; id < uses_.size(); ++id)
        if (!uses_[id].empty() && !draft[NameId(id)].declared)
            names.push_back(NameId(id));
}

void Usage::survey(const DraftEquation& equation, Line::Kind kind) {
    struct Root {
        const DraftNode* node;
        std::optional<std::size_t> use;
    };
    Line line{&equation, kind};
    for (const DraftTerm* side : {&equation.lhs, &equation.rhs}) {
        std::vector<Root> roots;
        for (const DraftNode& node : *side) {
            line.hasVariables |= draft.isVariable(node);
            const DraftNode* first = nullptr;
            for (std::uint32_t count = 0; count < node.arity; ++count, roots.pop_back())
                if (first = roots.back().node; roots.back().use)
                    uses_[raw(first->name)][*roots.back().use].parent = &node;
            std::vector<Use>& uses = uses_[raw(node.name)];
            const bool wanted = !draft[node.name].declared || draft[node.name].quantified;
            roots.push_back({&node, wanted ? std::optional(uses.size()) : std::nullopt});
            if (wanted)
                uses.push_back({&node, nullptr, first, std::uint32_t(lines.size()), side == &equation.rhs});
        }
    }
    lines.push_back(line);
}

std::span<const Usage::Use> Usage::uses(std::string_view name) const {
    const DraftName* found = draft.find(name);
    return found ? uses(NameId(found - draft.names().data())) : std::span<const Use>();
}

std::vector<Usage::Spread> Usage::spread(NameId id) const {
    std::vector<Spread> result;
    for (const Use& use : uses(id)) {
        if (!lines[use.line].isAxiom())
            continue;
        if (result.empty() || result.back().line != use.line)
            result.push_back({use.line});
        ++(use.right ? result.back().right : result.back().left);
        result.back().whole |= use.parent == nullptr;
    }
    return result;
}

bool Usage::isBareConstant(NameId id) const {
    const DraftName& name = draft[id];
    return name.bare && !name.declared && !name.variable && name.arity == 0U;
}

Message Usage::about(std::span<const NameId> ids, Numbered sentence) const {
    constexpr std::size_t mostNamed = 12;
    if (ids.size() == 1)
        return {sentence.one, {text(ids[0])}};
    std::string list;
    for (const NameId id : ids.first(std::min(ids.size() - 1, mostNamed)))
        list += (list.empty() ? "" : ", ") + text(id);
    return {sentence.several, {ids.size() - 1 > mostNamed ? list + ", …" : list, text(ids.back())}};
}

Doubt Usage::doubtOn(std::span<const NameId> ids, Numbered reading) const {
    Doubt doubt{about(ids, reading)};
    for (const NameId id : ids)
        for (const Use& use : uses(id))
            doubt.ranges.push_back(use.node->range);
    return doubt;
}

std::string Usage::line(std::string_view keyword, std::span<const NameId> ids) const {
    std::string result(keyword);
    for (const NameId id : ids)
        result += ' ' + spelledName(text(id));
    return result;
}

void Usage::offerLine(Doubt& doubt, Message label, const std::string& line) const {
    if (inFile())
        doubt.remedies.push_back({std::move(label), {clues.declarations.adding(line)}});
}

void Usage::offerKeeping(Doubt& doubt, Phrase advice, const std::string& line, std::string other) const {
    offerLine(doubt, {JOINERY_PHRASE("Doubt", "Keep this reading")}, line);
    doubt.advice = {advice, {line, std::move(other)}};
}

std::string Usage::offerVariables(Doubt& doubt, std::span<const NameId> ids) const {
    const Message label =
        about(ids, {JOINERY_PHRASE("Doubt", "%1 is a variable"), JOINERY_PHRASE("Doubt", "%1 and %2 are variables")});
    std::vector<NameId> all;
    std::ranges::copy_if(draft.variables(), std::back_inserter(all), [&](NameId id) {
        return text(id)[0] != '?' && std::ranges::count(ids, id) == 0 && std::ranges::count(shakyVariables, id) == 0;
    });
    all.insert(all.end(), ids.begin(), ids.end());
    if (const std::optional<std::uint32_t> end = clues.declarations.varsEnd)
        doubt.remedies.push_back({label, {{{*end, *end}, line("", ids)}}});
    else
        offerLine(doubt, label, line("vars", all));
    return line("vars", all);
}

std::string Usage::offerConstants(Doubt& doubt, std::span<const NameId> ids) const {
    offerLine(
        doubt,
        about(ids, {JOINERY_PHRASE("Doubt", "%1 is a constant"), JOINERY_PHRASE("Doubt", "%1 and %2 are constants")}),
        line("symbols", ids));
    return line("symbols", ids);
}

namespace {

/// An AC symbol that nothing uses, beside a binary symbol that is not AC, is more likely a slip.
void addSumDoubts(const Usage& usage, std::vector<Doubt>& doubts) {
    std::set<std::string_view> used;
    std::string plain;
    for (const Usage::Line& line : usage.lines)
        for (const DraftTerm* side : {&line.sides->lhs, &line.sides->rhs})
            for (const DraftNode& node : *side)
                if (node.arity == 2 && used.insert(usage.text(node.name)).second && plain.empty() &&
                    !usage.draft[node.name].laws.commutative)
                    plain = usage.text(node.name);
    for (const DraftName& name : usage.draft.names())
        if (usage.inFile() && name.laws.commutative && !plain.empty() && !used.contains(name.text))
            doubts.push_back(
                {{JOINERY_PHRASE("Doubt", "“%1” is declared AC but never used, while %2 is not AC."),
                  {name.text, plain}},
                 {JOINERY_PHRASE("Doubt", "Write “%1” if that was meant, with a space between any two symbols."),
                  {"ac " + spelledName(plain)}},
                 {name.laws.range}});
}

} // namespace

std::vector<Doubt> findDoubts(const Draft& draft, const Clues& clues, const Lexicon& lexicon) {
    constexpr std::size_t mostDoubts = 12;
    constexpr std::size_t longestAdvice = 200;
    Usage usage(draft, clues, lexicon);
    std::vector<Doubt> doubts;
    addLabelDoubts(usage, doubts);
    addSignDoubts(usage, doubts);
    addSumDoubts(usage, doubts);
    if (DoubtedWords words = addWordDoubts(usage, doubts); !words.wholeText) {
        addNameDoubts(usage, std::move(words.names), doubts);
        addGoalDoubts(usage, doubts);
    }
    doubts.resize(std::min(doubts.size(), mostDoubts));
    const auto inGoal = [&](TextRange range) {
        return range.begin >= clues.goal.begin && range.begin < clues.goal.end;
    };
    for (Doubt& doubt : doubts) {
        doubt.aboutGoal = std::ranges::all_of(doubt.ranges, inGoal);
        for (std::string& line : doubt.advice.arguments)
            if (const std::size_t cut = line.find(' ', longestAdvice); cut != std::string::npos)
                line = line.substr(0, cut) + " …";
    }
    return doubts;
}

} // namespace joinery::syntax
