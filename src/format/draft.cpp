#include "format/draft.hpp"

#include "ac/laws.hpp"
#include "term/operators.hpp"
#include "term/unifier.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace joinery::syntax {
namespace {

/// Takes one character that is written as %XX for each of its bytes, if the writer would have encoded it.
std::optional<char32_t> takeEncoded(Scanner& scanner, bool (*forbidden)(char32_t)) {
    std::string bytes;
    for (std::string_view rest = scanner.rest(); bytes.size() < 4 && rest.size() >= 3 && rest[0] == '%';
         rest.remove_prefix(3)) {
        unsigned byte = 0;
        if (std::from_chars(&rest[1], &rest[1] + 2, byte, 16).ptr != &rest[1] + 2)
            break;
        bytes += char(byte);
    }
    Scanner decoded(bytes);
    const char32_t character = decoded.next();
    if (character < ' ' || character == Scanner::invalid || (character != '%' && !forbidden(character)))
        return std::nullopt;
    scanner.seek(scanner.offset() + 3 * decoded.offset());
    return character;
}

} // namespace

Draft::Draft(const Signature& signature) : signature_(signature) {
    for (const SymbolId id : signature.symbols())
        useAsSymbol(intern(signature[id].name), signature[id].arity, {});
    for (DraftName& name : names_)
        name.firstUse.reset();
    for (const std::string& variable : signature.variables())
        declareVariable(intern(variable));
    for (DraftName& name : names_)
        name.declared = true;
}

NameId Draft::intern(std::string_view text) {
    const auto [entry, added] = ids_.try_emplace(std::string(text), NameId(names_.size()));
    if (added)
        names_.push_back({entry->first});
    return entry->second;
}

const DraftName* Draft::find(std::string_view text) const {
    const auto found = ids_.find(std::string(text));
    return found == ids_.end() ? nullptr : &names_[raw(found->second)];
}

void Draft::rename(NameId id, std::string text) {
    ids_.erase((*this)[id].text);
    ids_[text] = id;
    (*this)[id].text = std::move(text);
}

NameId Draft::distinguishMinus(NameId id, std::uint32_t arity) {
    const bool minus = (*this)[id].text == "-" || (twoMinuses_ && (*this)[id].text == unaryMinus);
    if (!minus || (arity != 1 && arity != 2))
        return id;
    const NameId plain = intern("-");
    if (arity == 2 && (*this)[plain].arity == 1U && !signature_.find("-") && !find(unaryMinus)) {
        rename(plain, std::string(unaryMinus));
        twoMinuses_ = true;
    }
    return intern(arity == 1 && (*this)[plain].arity == 2U ? unaryMinus : "-");
}

void Draft::declareVariable(NameId id) {
    if (!std::exchange((*this)[id].variable, true))
        variables_.push_back(id);
}

void Draft::useAsSymbol(NameId id, std::uint32_t arity, TextRange range) {
    DraftName& name = (*this)[id];
    name.symbol = true;
    if (!name.arity) {
        name.arity = arity;
        name.firstUse = range;
    }
    std::uint32_t earlier = *name.arity;
    if (earlier == arity)
        return;
    if (!name.firstUse)
        fail(range, JOINERY_PHRASE("Read", "“%1” has arity %2 here, but arity %3 in the problem."),
             {name.text, std::to_string(arity), std::to_string(earlier)});
    TextRange other = *name.firstUse;
    if (other.begin > range.begin) {
        std::swap(other, range);
        std::swap(earlier, arity);
    }
    throw Fault{{JOINERY_PHRASE("Read", "“%1” has arity %2 here, but arity %3 on line %4."),
                 {name.text, std::to_string(arity), std::to_string(earlier)}},
                range,
                other};
}

void Draft::declareTheory(NameId id, std::string_view theory, TextRange range) {
    if (!isAmong(theory, " A C AC "))
        failUnsupported(range, theory);
    useAsSymbol(id, 2, range);
    DeclaredLaws& laws = (*this)[id].laws;
    laws = {laws.associative || theory.starts_with('A'), laws.commutative || theory.ends_with('C'), range};
}

void Draft::addLaws(Problem& problem) const {
    const bool conditional =
        std::ranges::any_of(axioms_, [](const DraftAxiom& axiom) { return !axiom.conditions.empty(); });
    for (std::size_t at = 0; at < names_.size(); ++at) {
        const auto [associative, commutative, range] = names_[at].laws;
        if (!associative && !commutative)
            continue;
        if (conditional)
            fail(range, JOINERY_PHRASE("Read", "Joinery does not rewrite modulo laws where rules have conditions."));
        if (associative && commutative)
            problem.signature.setAc(symbolIds_[at], Ac::Declared);
        else
            problem.axioms.push_back(
                {(associative ? associativity : commutativity)(symbolIds_[at]), Direction::Modulo});
    }
}

void Draft::setGoal(DraftEquation goal, bool existential, TextRange range) {
    if (goal_)
        failSecondGoal(range, goalRange_);
    goal_ = std::move(goal);
    goalRange_ = range;
    existential_ = existential;
}

bool Draft::isVariable(const DraftNode& node) const {
    return node.role == Role::Variable ||
           (node.role == Role::Open && node.arity == 0 && names_[raw(node.name)].variable);
}

/// Square brackets hold a list where the text has lists, and are otherwise one symbol, such as a commutator.
void Draft::spellOutLists(DraftTerm& term) {
    const auto isList = [](const DraftNode& node) { return node.form == Form::List || node.form == Form::OpenList; };
    if (std::ranges::none_of(term, isList))
        return;
    const auto firstOf = [&](std::initializer_list<std::string_view> texts, std::uint32_t arity) {
        const auto* found = std::ranges::find_if(texts, [&](std::string_view text) {
            const DraftName* name = find(text);
            return name && (name->arity == arity || (arity == 0 && name->bare));
        });
        return found == texts.end() ? std::string_view() : *found;
    };
    const std::string_view cons = firstOf({"∷", "::", ":", "cons", "Cons"}, 2);
    const std::string_view nil = firstOf({"[]", "nil", "Nil"}, 0);
    const bool bracketIsSymbol = (cons.empty() && nil.empty()) || (*this)[intern(squareBrackets)].declared;
    DraftTerm result;
    for (const DraftNode& node : term) {
        if (!isList(node) || (node.form == Form::List && node.arity == 2 && bracketIsSymbol)) {
            result.push_back(node);
            continue;
        }
        if (node.form == Form::List && cons.empty() && nil.empty())
            fail(node.range, JOINERY_PHRASE("Read", "Square brackets hold two terms, or a list where the problem has "
                                                    "“[]” or “:”."));
        if (node.form == Form::List)
            result.push_back({intern(nil.empty() ? "[]" : nil), 0, node.range, Role::Symbol, Form::Quoted});
        result.insert(result.end(), node.arity - (node.form == Form::List ? 0 : 1),
                      {intern(cons.empty() ? ":" : cons), 2, node.range});
    }
    term = std::move(result);
}

void Draft::survey(DraftEquation& equation) {
    for (DraftTerm* side : {&equation.lhs, &equation.rhs}) {
        spellOutLists(*side);
        if (side->size() > largestTerm)
            fail(side->front().range, JOINERY_PHRASE("Read", "This term has more than %1 nodes, which is the limit."),
                 {std::to_string(largestTerm)});
        for (const DraftNode& node : *side)
            if (isVariable(node))
                declareVariable(node.name);
            else
                useAsSymbol(node.name, node.arity, node.range);
    }
}

/// A node's place in preorder is where its subterm starts in postorder, plus the number of nodes above it.
Term Draft::build(const DraftTerm& nodes) const {
    std::vector<std::uint32_t> starts(nodes.size());
    for (std::uint32_t at = 0; at < nodes.size(); ++at) {
        starts[at] = at;
        for (std::uint32_t missing = nodes[at].arity; missing > 0; --missing)
            starts[at] = starts[starts[at] - 1];
    }
    std::vector<Cell> cells(nodes.size());
    std::vector<std::uint32_t> above;
    for (auto at = std::uint32_t(nodes.size()); at-- > 0;) {
        while (!above.empty() && above.back() > at)
            above.pop_back();
        const DraftNode& node = nodes[at];
        checkNesting(above.size(), node.range);
        cells[starts[at] + above.size()] = isVariable(node) ? Cell::of(variableIds_[raw(node.name)])
                                                            : Cell::of(symbolIds_[raw(node.name)], at - starts[at] + 1);
        above.push_back(starts[at]);
    }
    return Term(std::move(cells));
}

Problem Draft::finish() {
    for (DraftAxiom& axiom : axioms_) {
        survey(axiom.equation);
        for (DraftEquation& condition : axiom.conditions)
            survey(condition);
    }
    if (goal_)
        survey(*goal_);

    variableIds_.resize(names_.size());
    for (const NameId id : variables_)
        variableIds_[raw(id)] = signature_.addVariable((*this)[id].text);
    for (const DraftName& name : names_) {
        const std::uint32_t arity = name.arity.value_or(0);
        std::optional<SymbolId> id = signature_.find(name.text);
        if (name.symbol && !id)
            id = signature_.add({name.text, arity, name.fixity.value_or(usualFixity(name.text, arity))});
        symbolIds_.push_back(id.value_or(SymbolId()));
    }

    Problem problem{.signature = signature_};
    for (const DraftAxiom& axiom : axioms_) {
        problem.axioms.push_back({build(axiom.equation), axiom.direction});
        for (const DraftEquation& condition : axiom.conditions)
            problem.axioms.back().conditions.push_back(build(condition));
    }
    addLaws(problem);
    if (goal_)
        problem.goal = Goal{build(*goal_), existential_};
    return problem;
}

void failExpectingTerm(TextRange range) {
    fail(range, JOINERY_PHRASE("Read", "A term is expected here."));
}

void failSecondGoal(TextRange range, TextRange first) {
    throw Fault{
        {JOINERY_PHRASE("Read", "A problem can have only one goal, and there is one on line %1.")}, range, first};
}

void failMixedQuantifiers(TextRange range) {
    fail(range, JOINERY_PHRASE("Read", "An axiom must hold for all values of its variables, and a goal either "
                                       "for all or for some. Replace the others by new symbols."));
}

void failNotUnitEquality(TextRange range) {
    fail(range,
         JOINERY_PHRASE("Read", "Joinery reads only unit equality: each formula is one equation, or its negation."));
}

std::string percentEncoded(std::string_view name, bool (*forbidden)(char32_t)) {
    std::string result;
    for (Scanner scanner(name); !scanner.done();) {
        const std::string_view bytes = scanner.slice(scanner.here());
        Scanner ahead = scanner;
        const bool looksEncoded = takeEncoded(ahead, forbidden).has_value();
        if (forbidden(scanner.next()) || looksEncoded)
            for (const char byte : bytes)
                result += fmt::format("%{:02X}", std::uint8_t(byte));
        else
            result += bytes;
    }
    return result;
}

std::string percentDecoded(std::string_view name, bool (*forbidden)(char32_t)) {
    std::string result;
    for (Scanner scanner(name); !scanner.done();) {
        const std::optional<char32_t> encoded = takeEncoded(scanner, forbidden);
        appendUtf8(result, encoded ? *encoded : scanner.next());
    }
    return result;
}

} // namespace joinery::syntax
