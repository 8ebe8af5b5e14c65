#include "format/draft.hpp"

#include "term/operators.hpp"
#include "term/unifier.hpp"

#include <fmt/core.h>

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

void Draft::survey(const DraftEquation& equation) {
    for (const DraftTerm* side : {&equation.lhs, &equation.rhs}) {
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
    for (const DraftAxiom& axiom : axioms_) {
        survey(axiom.equation);
        for (const DraftEquation& condition : axiom.conditions)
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
