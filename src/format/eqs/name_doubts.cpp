// A name is doubted on two kinds of evidence: what it looks like, and how it behaves. A variable tends to stand on both
// sides of an axiom, and is never a whole side that the other side lacks.

#include "format/eqs/usage.hpp"
#include "term/operators.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

using Spread = Usage::Spread;
using Use = Usage::Use;

constexpr Numbered readAsConstants{JOINERY_PHRASE("Doubt", "%1 is read as a constant."),
                                   JOINERY_PHRASE("Doubt", "%1 and %2 are read as constants.")};
constexpr Numbered readAsVariables{JOINERY_PHRASE("Doubt", "%1 is read as a variable."),
                                   JOINERY_PHRASE("Doubt", "%1 and %2 are read as variables.")};
constexpr Phrase variablesOrConstants = JOINERY_PHRASE("Doubt", "Write “%1” for variables, or “%2” for constants.");
constexpr std::string_view usualVariableWords =
    " acc rest tail list lst tl lhs rhs left right first second stack queue tree head elem item key value ";

enum class Look : std::uint8_t {
    Constant,
    Word,        ///< `acc`
    EarlyLetter, ///< `a` to `d`, which are constants by custom where x, y and z are in use
    Letter,
    Variable, ///< `n`, `xs`, `x_1`, `_x`
};

Look lookOf(std::string_view name) {
    if (isAmong(lowered(name), usualConstants) || isDigit(char32_t(name[0])))
        return Look::Constant;
    Scanner scanner(name);
    const char32_t first = scanner.next();
    if (first == '_' || (isUsualVariable(name.substr(0, 1)) && scanner.at("_")))
        return Look::Variable;
    const bool plural = !scanner.takeWhile([](char32_t next) { return next == 's'; }).empty();
    scanner.takeWhile(
        [](char32_t next) { return isDigit(next) || next == '\'' || next == '_' || (next >= U'₀' && next <= U'₉'); });
    if (!scanner.done())
        return (name.size() <= 4 && std::ranges::all_of(name, isLower)) || isAmong(name, usualVariableWords)
                   ? Look::Word
                   : Look::Constant;
    if (isLower(first) && (plural || first >= 'u' || first == 'n' || first == 'm'))
        return Look::Variable;
    if (first >= 'a' && first <= 'd')
        return Look::EarlyLetter;
    return isLower(first) || isUpper(first) || (first >= U'α' && first <= U'ω') ? Look::Letter : Look::Constant;
}

/// Whether some axiom would be absurd if the name were a variable, or an option speaks of it.
bool mustBeConstant(const Usage& usage, NameId id) {
    const auto absurd = [&](const Spread& spread) {
        const bool rule = usage.lines[spread.line].kind == Usage::Line::Kind::Rule;
        const DraftTerm& lhs = usage.lines[spread.line].sides->lhs;
        return (spread.whole && !spread.onBothSides()) ||
               (rule && (spread.left == 0 || (lhs.size() == 1 && spread.whole)));
    };
    const auto mentions = [&](std::string_view option) {
        for (Scanner scanner(option); !scanner.done(); scanner.next())
            if (scanner.takeWhile([](char32_t next) { return isNameCharacter(next) || next == '\''; }) ==
                usage.text(id))
                return true;
        return false;
    };
    return std::ranges::any_of(usage.spread(id), absurd) || std::ranges::any_of(usage.clues.options, mentions);
}

class VariableLikeNames {
public:
    VariableLikeNames(const Usage& usage, std::span<const NameId> taken)
        : usage_(usage), noVariables_(std::ranges::none_of(
                             usage.lines, [](const Usage::Line& line) { return line.isAxiom() && line.hasVariables; })),
          crossing_(usage.lines.size()) {
        const std::set<NameId> settled(taken.begin(), taken.end());
        for (const NameId id : usage.names)
            if (usage.isBareConstant(id) && lookOf(usage.text(id)) != Look::Constant && !settled.contains(id) &&
                !mustBeConstant(usage, id))
                candidates_.push_back(id);
        for (const NameId id : candidates_)
            for (const Spread& spread : usage.spread(id))
                crossing_[spread.line] += spread.onBothSides() ? 1 : 0;
    }

    /// Those with evidence of their own, and the letters that share an axiom with one of those.
    std::vector<NameId> find() const {
        std::set<NameId> found;
        std::vector<bool> doubted(usage_.lines.size());
        for (const NameId id : candidates_)
            if (actsLikeVariable(id)) {
                found.insert(id);
                for (const Spread& spread : usage_.spread(id))
                    doubted[spread.line] = true;
            }
        for (const NameId id : usage_.clues.declarations.varsAreAll ? std::span<const NameId>() : candidates_) {
            const Look look = lookOf(usage_.text(id));
            if (std::ranges::any_of(usage_.spread(id), [&](const Spread& spread) {
                    return doubted[spread.line] && look > Look::Word &&
                           (look > Look::EarlyLetter || !usage_.lines[spread.line].hasVariables);
                }))
                found.insert(id);
        }
        return {found.begin(), found.end()};
    }

private:
    bool actsLikeVariable(NameId id) const {
        const Look look = lookOf(usage_.text(id));
        const bool listed = usage_.clues.declarations.varsAreAll;
        const std::vector<Spread> spreads = usage_.spread(id);
        if (listed && (look != Look::Variable || usage_.draft.variables().empty()))
            return false;
        if (look == Look::Variable && !listed)
            return !spreads.empty() || usage_.draft.isExistential();
        return std::ranges::any_of(spreads, [&](const Spread& spread) {
            const Usage::Line& line = usage_.lines[spread.line];
            const bool binary = line.sides->lhs.back().arity == 2 || line.sides->rhs.back().arity == 2;
            if (look == Look::Word)
                return spread.onBothSides() && (noVariables_ || isAmong(usage_.text(id), usualVariableWords));
            if (noVariables_)
                return spread.onBothSides() || (binary && spread.left + spread.right > 1) || absorbs(*line.sides);
            if (look == Look::EarlyLetter)
                return spread.onBothSides() && !line.hasVariables &&
                       (crossing_[spread.line] > 1 || (spread.whole && binary));
            return (spread.onBothSides() && (!spread.whole || !line.hasVariables)) || isField(id);
        });
    }

    /// As in `a * 0 = 0`.
    bool absorbs(const DraftEquation& sides) const {
        return sides.lhs.size() == 3 && sides.rhs.size() == 1 &&
               lookOf(usage_.text(sides.rhs[0].name)) == Look::Constant &&
               std::ranges::count(sides.lhs, sides.rhs[0].name, &DraftNode::name) == 1;
    }

    /// The l of `hd(cons(x, l))`: on the left, it only ever stands beside a variable in a pattern.
    bool isField(NameId id) const {
        const std::span<const Use> uses = usage_.uses(id);
        return uses.size() < 100 && std::ranges::all_of(uses, [&](const Use& use) {
                   const Usage::Line& line = usage_.lines[use.line];
                   return use.right || !line.isAxiom() ||
                          (use.parent && use.parent != &line.sides->lhs.back() && use.parent->arity > 1 &&
                           use.parent - 1 == use.node && usage_.draft.isVariable(use.node[-1]));
               });
    }

    const Usage& usage_;
    bool noVariables_;
    std::vector<NameId> candidates_;
    std::vector<std::uint32_t> crossing_; ///< by line: the candidates on both of its sides
};

/// `z` beside `s(x)`, in axioms that have no other zero.
bool isZero(const Usage& usage, NameId id) {
    const bool successor = std::ranges::any_of(
        std::initializer_list<std::string_view>{"s", "S", "suc", "succ", "Suc", "Succ"},
        [&](std::string_view name) { return usage.draft.find(name) && usage.draft.find(name)->arity == 1U; });
    return lowered(usage.text(id)) == "z" && successor &&
           std::ranges::none_of(usage.draft.names(), [](const DraftName& name) {
               return name.arity == 0U && lookOf(name.text) == Look::Constant;
           });
}

/// `I` in `A * I = A`, and `u` in `u * x = x` beside `x * u = x`.
bool isUnit(const Usage& usage, NameId id) {
    const std::span<const Use> uses = usage.uses(id);
    std::set<std::pair<NameId, bool>> places;
    for (const Use& use : uses) {
        const DraftEquation& sides = *usage.lines[use.line].sides;
        if (use.right || sides.lhs.size() != 3 || sides.rhs.size() != 1 || !usage.draft.isVariable(sides.rhs[0]) ||
            sides.rhs[0].name == id)
            return false;
        places.emplace(sides.lhs.back().name, use.node == sides.lhs.data());
    }
    return usage.text(id) == "I" || (places.size() == 2 && places.begin()->first == places.rbegin()->first);
}

/// Guessed variables that behave like constants: `not(True) = False`, `E * X = X`.
std::vector<NameId> constantLikeVariables(const Usage& usage) {
    std::vector<NameId> found;
    for (const NameId id : usage.names) {
        if (!usage.draft[id].variable)
            continue;
        const std::string& name = usage.text(id);
        const std::vector<Spread> spreads = usage.spread(id);
        const bool crosses =
            std::ranges::any_of(spreads, [](const Spread& each) { return each.onBothSides() && !each.whole; });
        const bool usual = isAmong(lowered(name), usualConstants) && (name.size() > 1 || !crosses);
        const bool capital = isUpper(char32_t(name[0]));
        if ((capital && (usual || mustBeConstant(usage, id))) || isUnit(usage, id) ||
            (!crosses && (capital || !spreads.empty()) && isZero(usage, id)))
            found.push_back(id);
    }
    return found;
}

/// In `x' * x = 1`, the prime is more likely an inverse than part of a name. In `f(x, x') = g(x', x)` it is not.
std::vector<NameId> primedNames(const Usage& usage) {
    std::vector<NameId> found;
    for (const NameId id : usage.names) {
        const std::string& name = usage.text(id);
        if (!usage.draft[id].bare || !name.ends_with('\''))
            continue;
        const std::span<const Use> uses = usage.uses(id);
        const DraftName* stem = usage.draft.find(name.substr(0, name.find('\'')));
        const bool suspicious = std::ranges::any_of(uses, [&](const Use& use) {
            const Usage::Line& line = usage.lines[use.line];
            const DraftTerm& other = use.right ? line.sides->lhs : line.sides->rhs;
            if (uses.size() < 1000 && std::ranges::count(other, id, &DraftNode::name) > 0)
                return false;
            const bool ground =
                std::ranges::none_of(other, [&](const DraftNode& node) { return usage.draft.isVariable(node); });
            return !use.parent || use.parent->form == Form::Infix || ground || use.right;
        });
        if (suspicious && (usage.draft[id].variable || isNumeral(name.substr(0, 1)) || (stem && stem->bare)))
            found.push_back(id);
    }
    return found;
}

void doubtPrimes(const Usage& usage, std::span<const NameId> ids, std::vector<Doubt>& doubts) {
    Doubt doubt =
        usage.doubtOn(ids, {JOINERY_PHRASE("Doubt", "%1 is read as a name of its own, not as an inverse."),
                            JOINERY_PHRASE("Doubt", "%1 and %2 are read as names of their own, not as inverses.")});
    usage.offerLine(doubt, {JOINERY_PHRASE("Doubt", "The prime is an operator")}, "postfix '");
    const std::string line =
        usage.draft[ids[0]].variable ? usage.offerVariables(doubt, ids) : usage.offerConstants(doubt, ids);
    doubt.advice = {JOINERY_PHRASE("Doubt", "Write “%1” to make the prime an operator, or “%2” to keep this."),
                    {"postfix '", line}};
    doubts.push_back(std::move(doubt));
}

void doubtWildcard(const Usage& usage, NameId id, std::vector<Doubt>& doubts) {
    Doubt doubt = usage.doubtOn({&id, 1}, readAsConstants);
    Remedy fresh{{JOINERY_PHRASE("Doubt", "Each _ is a new variable")}};
    std::string names;
    const bool capitals =
        !usage.draft.variables().empty() && isUpper(char32_t(usage.text(usage.draft.variables()[0])[0]));
    for (std::size_t number = 0; const TextRange range : doubt.ranges) {
        std::string name;
        do
            name = (usage.lexicon.hasSExpressions ? "?w" : capitals ? "W" : "w") + std::to_string(++number);
        while (usage.draft.find(name));
        fresh.edits.push_back({range, name});
        names += ' ' + name;
    }
    if (const std::optional<std::uint32_t> end = usage.clues.declarations.varsEnd)
        fresh.edits.push_back({{*end, *end}, names});
    doubt.remedies.push_back(std::move(fresh));
    doubt.advice = {
        JOINERY_PHRASE("Doubt", "For a wildcard, write a new variable in each place; for a constant, write “%1”."),
        {usage.offerConstants(doubt, {&id, 1})}};
    doubts.push_back(std::move(doubt));
}

/// Names that a quantifier binds in one axiom, and that stand free in another.
std::vector<NameId> escapedNames(const Usage& usage) {
    std::vector<NameId> found;
    for (const auto& [id, scopes] : usage.clues.scopes) {
        const auto isFree = [&, &scopes = scopes](const Use& use) {
            const auto next = std::ranges::upper_bound(scopes, use.node->range.begin, {}, &TextRange::begin);
            return next == scopes.begin() || std::prev(next)->end <= use.node->range.begin;
        };
        if (usage.draft[id].quantified && !isUsualVariable(usage.text(id)) &&
            std::ranges::any_of(usage.uses(id),
                                [&](const Use& use) { return usage.lines[use.line].isAxiom() && isFree(use); }))
            found.push_back(id);
    }
    return found;
}

} // namespace

void addNameDoubts(Usage& usage, std::vector<NameId> taken, std::vector<Doubt>& doubts) {
    const std::vector<NameId> primed = primedNames(usage);
    const std::vector<NameId> constants = constantLikeVariables(usage);
    usage.shakyVariables = constants;
    usage.shakyVariables.insert(usage.shakyVariables.end(), primed.begin(), primed.end());
    if (!primed.empty())
        doubtPrimes(usage, primed, doubts);
    taken.insert(taken.end(), primed.begin(), primed.end());
    for (const NameId id : usage.names)
        if (usage.text(id) == "_" && usage.isBareConstant(id)) {
            doubtWildcard(usage, id, doubts);
            taken.push_back(id);
        }

    const auto eitherWay = [&](std::span<const NameId> ids, bool readAsVariable) {
        if (ids.empty() || !usage.inFile())
            return;
        Doubt doubt = usage.doubtOn(ids, readAsVariable ? readAsVariables : readAsConstants);
        doubt.advice = {variablesOrConstants, {usage.offerVariables(doubt, ids), usage.offerConstants(doubt, ids)}};
        if (readAsVariable)
            std::ranges::reverse(doubt.remedies);
        doubts.push_back(std::move(doubt));
    };
    eitherWay(VariableLikeNames(usage, taken).find(), false);
    eitherWay(constants, true);
    if (const std::vector<NameId> escaped = escapedNames(usage); !escaped.empty()) {
        Doubt doubt = usage.doubtOn(escaped, readAsVariables);
        doubt.advice = {
            JOINERY_PHRASE(
                "Doubt", "A quantifier holds for the whole text. Write “%1” to confirm that, or rename the constants."),
            {usage.offerVariables(doubt, escaped)}};
        doubts.push_back(std::move(doubt));
    }
}

} // namespace joinery::syntax
