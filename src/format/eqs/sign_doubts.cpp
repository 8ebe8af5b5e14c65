#include "format/eqs/usage.hpp"
#include "term/operators.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

using SignUse = Usage::Use;

/// `a b -> c` has only letters, so it is more likely a word than a(b).
void doubtSpacedWords(const Usage& usage, std::vector<Doubt>& doubts) {
    std::vector<NameId> heads;
    for (const NameId id : usage.names) {
        const DraftNode& node = *usage.uses(id)[0].node;
        if (usage.text(id).size() > 1 || !isAlphanumeric(char32_t(usage.text(id)[0])) || usage.draft[id].variable ||
            (node.arity > 0 && node.form != Form::Juxtaposed))
            return;
        if (node.arity > 0)
            heads.push_back(id);
    }
    const std::optional<std::string> presentation = presentationLine(usage);
    if (heads.empty() || !presentation || !usage.inFile() || !usage.draft.variables().empty())
        return;
    Doubt doubt =
        usage.doubtOn(heads, {JOINERY_PHRASE("Doubt", "%1 is read as a function of what follows it."),
                              JOINERY_PHRASE("Doubt", "%1 and %2 are read as functions of what follows them.")});
    usage.offerLine(doubt, {JOINERY_PHRASE("Doubt", "These are words")}, *presentation);
    usage.offerKeeping(doubt, JOINERY_PHRASE("Doubt", "Write “%2” first for words, or “%1” to keep this."),
                       usage.line("symbols", heads), *presentation);
    doubts.push_back(std::move(doubt));
}

/// A number as an exponent, such as 2 or -1.
std::optional<int> exponentOf(const Usage& usage, const SignUse& use) {
    const DraftNode* last = use.node - 1;
    const bool negative = last->arity == 1 && isAmong(usage.text(last->name), " - -_ ");
    const DraftNode& digits = last[negative ? -1 : 0];
    const std::string& text = usage.text(digits.name);
    if (use.node->arity != 2 || digits.arity > 0 || !isNumeral(text))
        return std::nullopt;
    return (text.size() > 4 ? 9999 : std::stoi(text)) * (negative ? -1 : 1);
}

std::string productOf(const std::string& factor, int count) {
    constexpr int mostFactors = 12;
    std::string text = factor;
    for (int at = 1; at < std::min(count, mostFactors); ++at)
        text = (at > 1 ? '(' + text + ')' : text) + " * " + factor;
    return count > mostFactors ? "…" : text;
}

/// `x^2` means nothing, unless an axiom says what that power is, or speaks of all exponents.
void doubtPowers(const Usage& usage, const std::string& sign, std::vector<Doubt>& doubts) {
    std::map<int, std::vector<SignUse>> powers;
    std::set<int> defined{0, 1};
    for (const SignUse& use : usage.uses(sign)) {
        const Usage::Line& line = usage.lines[use.line];
        const std::optional<int> exponent = exponentOf(usage, use);
        if (!exponent && line.isAxiom() && use.node->arity == 2 &&
            (use.node[-1].arity > 0 || usage.draft.isVariable(use.node[-1])))
            return;
        if (!exponent)
            continue;
        powers[*exponent].push_back(use);
        const DraftTerm& other = use.right ? line.sides->lhs : line.sides->rhs;
        if (!use.parent && line.isAxiom() && usage.draft.isVariable(*use.first) && other.size() > 1 &&
            usage.text(other.back().name) != sign &&
            std::ranges::count(other, use.first->name, &DraftNode::name) > (*exponent > 0 ? 1 : 0))
            defined.insert(*exponent);
    }
    std::erase_if(powers, [&](const auto& entry) { return defined.contains(entry.first); });
    if (powers.empty())
        return;
    Doubt doubt{
        {JOINERY_PHRASE("Doubt", "“%1” is read as a symbol like any other, not as a power or an inverse."), {sign}}};
    const std::string variable = usage.draft.variables().empty() ? "x" : usage.text(usage.draft.variables()[0]);
    const std::optional<std::string> presentation =
        usage.draft.variables().empty() ? presentationLine(usage) : std::nullopt;
    Remedy remedy{{JOINERY_PHRASE("Doubt", "These are powers")}};
    std::string example;
    for (const auto& [exponent, uses] : powers) {
        for (const SignUse& use : uses)
            doubt.ranges.push_back(use.node->range);
        const std::string factor = exponent < 0 ? variable + std::string(inverseMark) : variable;
        example = variable + sign + (exponent < 0 ? '(' + std::to_string(exponent) + ')' : std::to_string(exponent)) +
                  " = " + productOf(factor, std::abs(exponent));
        remedy.edits.push_back(usage.clues.declarations.adding(example));
    }
    if (presentation)
        usage.offerLine(doubt, {JOINERY_PHRASE("Doubt", "These are words")}, example = *presentation);
    else if (usage.inFile())
        doubt.remedies.push_back(std::move(remedy));
    usage.offerKeeping(doubt, JOINERY_PHRASE("Doubt", "Say what it means, as in “%2”, or write “%1” to keep this."),
                       "infix " + sign, example);
    doubts.push_back(std::move(doubt));
}

/// `x²` is one name.
void doubtRaisedNames(const Usage& usage, std::vector<Doubt>& doubts) {
    std::vector<NameId> names;
    Remedy remedy{{JOINERY_PHRASE("Doubt", "These are powers")}};
    for (const NameId id : usage.names) {
        Scanner scanner(usage.text(id));
        const std::string stem(takeUpToSuperscript(scanner));
        const std::uint64_t power = scanner.takeSuperscript().value_or(0);
        if (!usage.isBareConstant(id) || stem.empty() || power < 2)
            continue;
        names.push_back(id);
        for (const SignUse& use : scanner.done() && stem.size() == 1 ? usage.uses(id) : std::span<const SignUse>())
            remedy.edits.push_back(
                {use.node->range, (use.parent ? "(" : "") + productOf(stem, int(power)) + (use.parent ? ")" : "")});
    }
    if (names.empty())
        return;
    Doubt doubt =
        usage.doubtOn(names, {JOINERY_PHRASE("Doubt", "%1 is read as one name, not as a power."),
                              JOINERY_PHRASE("Doubt", "%1 and %2 are each read as one name, not as a power.")});
    if (const auto presentation = presentationLine(usage); presentation && usage.draft.variables().empty())
        usage.offerLine(doubt, {JOINERY_PHRASE("Doubt", "These are words")}, *presentation);
    if (!remedy.edits.empty())
        doubt.remedies.push_back(std::move(remedy));
    doubt.advice = {JOINERY_PHRASE("Doubt", "Write each “*”, or “%1” to keep this."),
                    {usage.offerConstants(doubt, names)}};
    doubts.push_back(std::move(doubt));
}

/// `is-zero(x)` and `empty?(x)` fall apart at their signs.
void doubtBrokenNames(const Usage& usage, std::vector<Doubt>& doubts) {
    const std::string_view text = usage.clues.text;
    std::map<std::string, std::vector<TextRange>> broken;
    for (const std::string_view sign : {"-", "?", "."})
        for (const SignUse& use : usage.uses(sign)) {
            const DraftNode& left = *(use.first ? use.first : use.node);
            const std::uint32_t begin = use.node->range.begin;
            if (use.node->form != Form::Infix)
                continue;
            Scanner rest(text.substr(use.node->range.end), use.node->range.end);
            const std::uint32_t digits = std::uint32_t(text.find_last_not_of("0123456789", begin - 1) + 1);
            if (sign == "." && digits < begin && !isNameCharacter(char32_t(text[digits - (digits > 0)])) &&
                !rest.takeWhile(isDigit).empty())
                broken[std::string(usage.textAt(rest.since(digits)))].push_back(rest.since(digits));
            if (left.range.end != begin || !usage.isBareConstant(left.name) || usage.text(left.name).size() < 2 ||
                !isLower(char32_t(text[left.range.end - 1])))
                continue;
            const std::string_view tail =
                rest.takeWhile([](char32_t next) { return isLower(next) || isUpper(next) || next == '-'; });
            if (sign == "?" ? tail.empty() && rest.at("(") : tail.size() > 1 && !tail.ends_with('-'))
                broken[std::string(usage.textAt({left.range.begin, rest.offset()}))].push_back(
                    {left.range.begin, rest.offset()});
        }
    for (const auto& [name, ranges] : broken) {
        Doubt doubt{
            {JOINERY_PHRASE("Doubt", "“%1” is read as a term with an operator, not as one name."), {name}},
            {JOINERY_PHRASE("Doubt", "Write “%1” for a name, or put spaces around the operator."), {"symbols " + name}},
            ranges};
        usage.offerLine(doubt, {JOINERY_PHRASE("Doubt", "%1 is one name"), {name}}, "symbols " + name);
        doubts.push_back(std::move(doubt));
    }
}

/// The star of `s ->* t` and the `_R` of `s ->_R t` were read as the start of the right side.
void doubtDecoratedRelations(const Usage& usage, std::vector<Doubt>& doubts) {
    for (const NameId id : usage.names) {
        std::vector<Label> marks;
        for (const SignUse& use : usage.uses(id)) {
            const std::string_view before = usage.clues.text.substr(0, use.node->range.begin);
            const bool clings =
                before.ends_with('=') || before.ends_with("->") || before.ends_with("→") || before.ends_with("≈");
            if (clings && use.node->arity > 0 && usage.spaceFollows(use.node->range) &&
                (use.node->form == Form::Prefix || usage.text(id)[0] == '_' ||
                 (isAmong(usage.text(id), " R E ") && use.node->form == Form::Juxtaposed)))
                marks.push_back({use.node->range});
        }
        if (marks.empty())
            continue;
        Doubt doubt{
            {JOINERY_PHRASE("Doubt", "“%1” is read as part of the right side, not of the arrow."), {usage.text(id)}}};
        Remedy remedy{{JOINERY_PHRASE("Read", "Remove it")}};
        for (const Label& mark : marks) {
            doubt.ranges.push_back(mark.range);
            remedy.edits.push_back({mark.range, ""});
        }
        doubt.remedies.push_back(std::move(remedy));
        usage.offerKeeping(doubt, JOINERY_PHRASE("Doubt", "Remove it, or write “%1” to keep this."),
                           usage.line("symbols", {&id, 1}));
        doubts.push_back(std::move(doubt));
    }
}

void doubtPercents(const Usage& usage, std::vector<Doubt>& doubts) {
    if (usage.clues.percents.empty() || usage.uses("%").empty())
        return;
    Doubt doubt{{JOINERY_PHRASE("Doubt", "“%1” is read as an operator, not as the start of a comment."), {"%"}},
                {},
                usage.clues.percents};
    Remedy remedy{{JOINERY_PHRASE("Doubt", "It starts a comment")}};
    for (const TextRange range : doubt.ranges)
        remedy.edits.push_back({range, "#"});
    doubt.remedies.push_back(std::move(remedy));
    usage.offerKeeping(doubt, JOINERY_PHRASE("Doubt", "Write “#” for a comment, or “%1” to keep this."), "infix %");
    doubts.push_back(std::move(doubt));
}

/// `; right unit`, `--unit` and `% 1` after an equation, if what follows the sign stands nowhere else.
void doubtCommentSigns(const Usage& usage, std::vector<Doubt>& doubts) {
    for (const std::string sign : {";", "-", "%"}) {
        const std::span<const SignUse> uses = usage.uses(sign);
        const auto startsRemark = [&](const SignUse& use) {
            Scanner rest(usage.clues.text.substr(use.node->range.end));
            const std::size_t dashes = rest.takeWhile([](char32_t next) { return next == '-'; }).size();
            rest.skipBlanks();
            const std::string_view word = rest.takeWhile(isNameCharacter);
            const bool remark = sign == "%" ? isNumeral(word) && uses.size() > 1 : word.size() > 3;
            return use.right && use.node->arity == 2 && usage.clues.text[use.node->range.begin - 1] == ' ' &&
                   (dashes > 1 ||
                    (remark && !rest.at("(") && (sign != "-" || dashes > 0) && usage.uses(word).size() == 1));
        };
        Doubt doubt{{JOINERY_PHRASE("Doubt", "“%1” is read as an operator, not as the start of a comment."), {sign}}};
        Remedy remedy{{JOINERY_PHRASE("Doubt", "It starts a comment")}};
        for (const SignUse& use : uses)
            if (startsRemark(use))
                remedy.edits.push_back({doubt.ranges.emplace_back(use.node->range), "#"});
        if (doubt.ranges.empty() || (sign != "-" && doubt.ranges.size() < uses.size()))
            continue;
        doubt.remedies.push_back(std::move(remedy));
        usage.offerKeeping(doubt, JOINERY_PHRASE("Doubt", "Write “#” for a comment, or “%1” to keep this."),
                           "infix " + sign);
        doubts.push_back(std::move(doubt));
    }
}

/// In a text with both, `×` may be a second product.
void doubtCross(const Usage& usage, std::vector<Doubt>& doubts) {
    Doubt doubt{{JOINERY_PHRASE("Doubt", "“×” and “*” are read as the same symbol.")},
                {JOINERY_PHRASE("Doubt", "Write “infix ×” if they differ, or else use only one of them.")}};
    Remedy same = replacing({}, "*");
    same.edits.clear();
    bool star = false;
    for (const Usage::Line& line :
         usage.clues.text.find("×") == std::string::npos ? std::span<const Usage::Line>() : usage.lines)
        for (const DraftTerm* side : {&line.sides->lhs, &line.sides->rhs})
            for (const DraftNode& node : *side) {
                star |= usage.textAt(node.range) == "*";
                if (usage.textAt(node.range) == "×" && usage.text(node.name) == "*")
                    same.edits.push_back({doubt.ranges.emplace_back(node.range), "*"});
            }
    if (!star || doubt.ranges.empty())
        return;
    usage.offerLine(doubt, {JOINERY_PHRASE("Doubt", "They differ")}, "infix ×");
    doubt.remedies.push_back(std::move(same));
    doubts.push_back(std::move(doubt));
}

/// A prover denies `s != t` for all values, and so asks for some. A person may mean that the law fails.
void doubtDenial(const Usage& usage, std::vector<Doubt>& doubts) {
    const std::optional<Clues::Denial>& denial = usage.clues.denial;
    if (!denial || (!denial->inGoal && (denial->quantified || !usage.lines.back().hasVariables)))
        return;
    const std::string sign(usage.textAt(denial->relation));
    if (denial->inGoal) {
        doubts.push_back(
            {{JOINERY_PHRASE("Doubt", "“%1” in the goal is read as “=”: Joinery proves or disproves only equations."),
              {sign}},
             {JOINERY_PHRASE("Doubt", "Write “=” to confirm that.")},
             {denial->relation},
             {replacing(denial->relation, "=")}});
        return;
    }
    doubts.push_back(
        {{JOINERY_PHRASE("Doubt",
                         "“%1” is read as a prover reads it: the goal is that the sides are equal for some values."),
          {sign}},
         {JOINERY_PHRASE("Doubt", "Write “goal s = t” for all values, or “exists s = t” for some.")},
         {denial->relation},
         {{{JOINERY_PHRASE("Doubt", "For all values")}, {{denial->keyword, "goal "}, {denial->relation, "="}}},
          {{JOINERY_PHRASE("Doubt", "For some values")}, {{denial->keyword, "exists "}, {denial->relation, "="}}}}});
}

/// The dots of a term that was too long to be shown.
void doubtEllipsis(const Usage& usage, std::vector<Doubt>& doubts) {
    for (const NameId id : usage.names)
        if (isAmong(usage.text(id), " … ⋯ ")) {
            const Phrase reading = JOINERY_PHRASE("Doubt", "“%1” is read as a name, not as something left out.");
            Doubt doubt = usage.doubtOn({&id, 1}, {reading, reading});
            usage.offerKeeping(doubt, JOINERY_PHRASE("Doubt", "Write out what it stands for, or “%1” to keep this."),
                               usage.line("symbols", {&id, 1}));
            doubts.push_back(std::move(doubt));
        }
}

} // namespace

void addSignDoubts(const Usage& usage, std::vector<Doubt>& doubts) {
    for (const auto add : {doubtSpacedWords, doubtPercents, doubtCommentSigns, doubtDecoratedRelations,
                           doubtBrokenNames, doubtRaisedNames, doubtCross, doubtDenial, doubtEllipsis})
        add(usage, doubts);
    for (const char* sign : {"^", "**"})
        doubtPowers(usage, sign, doubts);
}

} // namespace joinery::syntax
