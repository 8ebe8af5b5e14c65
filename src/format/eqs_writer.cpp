#include "format/eqs_writer.hpp"

#include "format/lexer.hpp"
#include "format/options.hpp"
#include "format/readers.hpp"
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

/// An operator sign needs operands, so a variable cannot have one for its name.
std::string operandName(std::string_view name) {
    return isOperatorName(name) ? inQuotes(name) : spelledName(name);
}

std::string declarationLine(std::string_view keyword, const std::string& names) {
    return names.empty() ? "" : std::string(keyword) + names + '\n';
}

/// Signs that would be read as something else where the printer puts them are quoted too.
Signature spelledSignature(const Problem& problem) {
    const Signature names = respelled(problem, spelledName, operandName, true);
    const bool primeIsOperator = problem.signature.find("'").has_value();
    Signature result;
    for (const SymbolId id : names.symbols()) {
        Symbol symbol = names[id];
        const std::string& name = problem.signature[id].name;
        // A bare sign before one operand reads as a prefix operator, and an unusual one may run into its neighbour.
        const bool mayBeBare =
            symbol.arity > 1 || (symbol.fixity != Fixity::Call && symbol.fixity == usualFixity(name, 1));
        const bool misread = name == "if" ? symbol.fixity != Fixity::Call : primeIsOperator && name.ends_with('\'');
        if (isOperatorName(name) ? !mayBeBare : misread)
            symbol.name = inQuotes(name);
        result.add(std::move(symbol));
    }
    for (const std::string& variable : names.variables())
        result.addVariable(variable);
    return result;
}

} // namespace

std::string spelledName(std::string_view name) {
    return isPlainName(name) && !isKeyword(name) ? std::string(name) : inQuotes(name);
}

std::string writeEqs(const Problem& problem) {
    return EqsWriter(problem).whole();
}

EqsWriter::EqsWriter(const Problem& problem) : problem_(problem), spelled_(spelledSignature(problem)) {}

std::string EqsWriter::declarations(bool allSymbols) const {
    std::vector<bool> used(spelled_.size());
    forEachTerm(problem_, [&](TermView term) {
        for (const Cell cell : term.cells())
            if (!cell.isVariable())
                used[raw(cell.symbol())] = true;
    });
    std::string symbols;
    std::map<Fixity, std::string> fixities;
    for (const SymbolId id : spelled_.symbols()) {
        const Symbol& symbol = spelled_[id];
        if (allSymbols || !used[raw(id)])
            symbols += ' ' + symbol.name + '/' + std::to_string(symbol.arity);
        const bool needsSaying = symbol.name == "'" || (symbol.name.starts_with('"') && symbol.fixity != Fixity::Call);
        if (needsSaying || symbol.fixity != usualFixity(problem_.signature[id].name, symbol.arity))
            fixities[symbol.fixity] += ' ' + symbol.name;
    }
    std::string text = "vars";
    for (const std::string& variable : spelled_.variables())
        text += ' ' + variable;
    text += '\n' + declarationLine("symbols", symbols) + declarationLine("infix", fixities[Fixity::Infix]) +
            declarationLine("prefix", fixities[Fixity::Prefix]) +
            declarationLine("postfix", fixities[Fixity::Postfix]) + declarationLine("call", fixities[Fixity::Call]);
    const bool imported = std::ranges::count(problem_.axioms, Direction::Imported, &Axiom::direction) > 0;
    return imported ? text + "reorientable\n" : text;
}

std::string EqsWriter::options() const {
    std::string text;
    for (const StrategyOption& option : strategyOptions())
        if (const std::optional<std::string> value = option.show(problem_.settings, problem_.signature))
            text += option.name + (value->empty() ? "" : ' ' + *value) + '\n';
    return text;
}

std::string EqsWriter::axiom(const Axiom& axiom) const {
    std::string text = toText(spelled_, axiom.equation, axiom.direction == Direction::Free ? "=" : "->");
    for (const Equation& condition : axiom.conditions)
        text += (&condition == axiom.conditions.data() ? " if " : ", ") + toText(spelled_, condition);
    return text;
}

std::string EqsWriter::goal(const Goal& goal) const {
    return (goal.existential ? "exists " : "goal ") + toText(spelled_, goal.equation);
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
    Signature letters;
    letters.setShowsWords(true);
    std::string text = "monoid <";
    for (const SymbolId id : problem_.signature.symbols()) {
        const std::string_view name = problem_.signature[id].name;
        const std::string_view stem =
            name.substr(0, name.size() - (name.ends_with(inverseMark) ? inverseMark.size() : 0));
        const bool plain = isPlainName(stem) && isNameCharacter(Scanner(stem).peek());
        letters.add({plain ? std::string(name) : inQuotes(name), 1});
        text += (raw(id) == 0 ? "" : ", ") + letters[id].name;
    }
    text += " |";
    for (const Axiom& axiom : problem_.axioms)
        text += (&axiom == problem_.axioms.data() ? "\n    " : ",\n    ") +
                toText(letters, axiom.equation, axiom.direction == Direction::Free ? "=" : "->");
    text += ">\n";
    if (const std::optional<Goal>& goal = problem_.goal)
        text += (goal->existential ? "exists " : "goal ") + toText(letters, goal->equation) + '\n';
    return text + options();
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
