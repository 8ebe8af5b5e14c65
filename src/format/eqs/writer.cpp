#include "format/eqs/writer.hpp"

#include "format/lexer.hpp"
#include "format/options.hpp"
#include "format/readers.hpp"
#include "run/theory.hpp"
#include "term/operators.hpp"

#include <algorithm>

namespace joinery {
namespace {

using namespace syntax;

std::string inQuotes(std::string_view name) {
    std::string text = "\"";
    for (const char byte : name)
        text += byte == '"' || byte == '\\' ? std::string{'\\', byte} : std::string{byte};
    return text + '"';
}

bool isOperatorName(std::string_view name) {
    return !isNameCharacter(Scanner(name).peek()) && name != "[]";
}

std::string declarationLine(std::string_view keyword, const std::string& names) {
    return names.empty() ? "" : std::string(keyword) + names + '\n';
}

std::string spelledLetter(std::string_view name) {
    const std::string_view stem = name.substr(0, name.size() - (name.ends_with(inverseMark) ? inverseMark.size() : 0));
    return isPlainName(stem) && isNameCharacter(Scanner(stem).peek()) ? std::string(name) : inQuotes(name);
}

std::string_view relationOf(const Axiom& axiom) {
    return axiom.direction == Direction::Free || axiom.direction == Direction::Modulo ? "=" : "->";
}

std::string keptName(std::string_view name) {
    return std::string(name);
}

/// The problem's signature, with names for all its variables, and showing no words and every bracket.
Signature writtenSignature(const Problem& problem) {
    Signature result;
    for (const SymbolId id : problem.signature.symbols())
        result.add(problem.signature[id]);
    result = withTheory(std::move(result), {});
    const Signature names = respelled(problem, keptName, keptName);
    for (const std::string& variable : names.variables())
        result.addVariable(variable);
    return result;
}

} // namespace

std::string spelledName(std::string_view name) {
    return isPlainName(name) && !isKeyword(name) ? std::string(name) : inQuotes(name);
}

std::string spelledHead(const Signature& signature, Cell head) {
    std::string name = head.isVariable() ? signature.variableName(head.variable()) : signature[head.symbol()].name;
    if (head.isVariable() && name[0] == '?' && name.size() > 1 && !signature.find("?") &&
        !isOperatorName(name.substr(1)) && name != "?[]" && isPlainName(name.substr(1)) && !name.ends_with('\''))
        return name;
    // An operator sign needs operands, so a variable cannot have one for its name.
    if (head.isVariable())
        return isOperatorName(name) ? inQuotes(name) : spelledName(name);
    const Symbol& symbol = signature[head.symbol()];
    if (signature.showsWords() && symbol.arity == 1)
        return spelledLetter(name);
    // A bare sign before one operand reads as a prefix operator, and an unusual one may run into its neighbour.
    const bool mayBeBare = symbol.arity > 1 || (symbol.fixity != Fixity::Call && symbol.fixity == usualFixity(name, 1));
    const bool misread = name == "if" ? symbol.fixity != Fixity::Call : signature.find("'") && name.ends_with('\'');
    if (isKeyword(name) && symbol.arity > 0 && symbol.fixity == Fixity::Call)
        return name;
    const bool likeVariable = symbol.arity == 0 && symbol.origin == SymbolOrigin::Input && isUsualVariable(name);
    return (isOperatorName(name) ? !mayBeBare : misread || likeVariable) ? inQuotes(name) : spelledName(name);
}

std::string writeEqs(const Problem& problem) {
    return EqsWriter(problem).whole();
}

EqsWriter::EqsWriter(const Problem& problem) : problem_(problem), names_(writtenSignature(problem)) {}

std::string EqsWriter::declarations(bool allSymbols) const {
    const std::vector<bool> used = usedSymbols(problem_, true);
    std::string symbols;
    std::string sums;
    std::map<Fixity, std::string> fixities;
    for (const SymbolId id : names_.symbols()) {
        const Symbol& symbol = names_[id];
        const std::string name = spelledHead(names_, Cell::of(id, 1));
        if (allSymbols || !used[raw(id)])
            symbols += ' ' + name + '/' + std::to_string(symbol.arity);
        if (problem_.signature[id].ac == Ac::Declared)
            sums += ' ' + name;
        const bool needsSaying = name == "'" || (name.starts_with('"') && symbol.fixity != Fixity::Call);
        if (needsSaying || symbol.fixity != usualFixity(symbol.name, symbol.arity))
            fixities[symbol.fixity] += ' ' + name;
    }
    std::string text = "vars";
    for (std::uint32_t id = 0; id < names_.variables().size(); ++id)
        text += ' ' + spelledHead(names_, Cell::of(VariableId(id)));
    text += '\n' + declarationLine("symbols", symbols) + declarationLine("infix", fixities[Fixity::Infix]) +
            declarationLine("prefix", fixities[Fixity::Prefix]) +
            declarationLine("postfix", fixities[Fixity::Postfix]) + declarationLine("call", fixities[Fixity::Call]) +
            declarationLine("ac", sums);
    return text + reorientable();
}

std::string EqsWriter::reorientable() const {
    return std::ranges::count(problem_.axioms, Direction::Imported, &Axiom::direction) > 0 ? "reorientable\n" : "";
}

std::string EqsWriter::options() const {
    std::string text;
    for (const StrategyOption& option : strategyOptions())
        if (const std::optional<std::string> value = option.show(problem_.settings, problem_.signature))
            text += option.name + (value->empty() ? "" : ' ' + *value) + '\n';
    return text;
}

std::string EqsWriter::axiom(const Axiom& axiom) const {
    std::string text = toText(names_, axiom.equation, relationOf(axiom), spelledHead);
    for (const Equation& condition : axiom.conditions)
        text += (&condition == axiom.conditions.data() ? " if " : ", ") + toText(names_, condition, "=", spelledHead);
    return text;
}

std::string EqsWriter::goal(const Goal& goal) const {
    return (goal.existential ? "exists " : "goal ") + toText(names_, goal.equation, "=", spelledHead);
}

bool EqsWriter::isPresentation() const {
    const Signature& signature = problem_.signature;
    bool words = signature.showsWords() &&
                 std::ranges::all_of(signature.symbols(), [&](SymbolId id) { return signature[id].arity == 1; });
    forEachTerm(problem_, [&](TermView term) { words = words && term.cells().back() == Cell::of(VariableId(0)); });
    return words;
}

/// A group is written as the monoid that it is, with a letter for each inverse.
std::string EqsWriter::presentation() const {
    const Signature& letters = problem_.signature;
    std::string text = letters.hasEmptyWord() ? "monoid <" : "semigroup <";
    for (const SymbolId id : letters.symbols())
        text += (raw(id) == 0 ? "" : ", ") + spelledLetter(letters[id].name);
    text += " |";
    for (const Axiom& axiom : problem_.axioms)
        text += (&axiom == problem_.axioms.data() ? "\n    " : ",\n    ") +
                toText(letters, axiom.equation, relationOf(axiom), spelledHead);
    text += ">\n";
    if (const std::optional<Goal>& goal = problem_.goal)
        text += (goal->existential ? "exists " : "goal ") + toText(letters, goal->equation, "=", spelledHead) + '\n';
    return text + reorientable() + options();
}

std::string EqsWriter::whole() const {
    if (isPresentation())
        return presentation();
    std::string text = declarations(true) + options() + '\n';
    for (const Axiom& each : problem_.axioms)
        text += axiom(each) + '\n';
    return problem_.goal ? text + goal(*problem_.goal) + '\n' : text;
}

} // namespace joinery
