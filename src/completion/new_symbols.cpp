#include "completion/new_symbols.hpp"

namespace joinery {

bool newSymbolHelps(const Equation& equation) {
    const std::size_t shared = sharedVariables(equation).size();
    return !equation.lhs.isVariable() && !equation.rhs.isVariable() &&
           (shared < variablesOf(equation.lhs).size() || shared < variablesOf(equation.rhs).size());
}

// It is due once the run has moved on to equations well above it in size. Until then it may yet turn out to be an
// instance of a more general one, which makes the better symbol.
std::optional<Postponed::Key> NewSymbols::due(const Postponed& postponed) const {
    const Agenda& agenda = context_.agenda;
    const std::optional<Postponed::Key> key = postponed.bestToName();
    if (key && !agenda.empty() &&
        agenda.lowestScore() < agenda.scoreOf(postponed[*key].equation) * (3 + context_.settings.seed % 3) / 2)
        return std::nullopt;
    return key;
}

std::string NewSymbols::suggestedName() const {
    for (std::size_t number = 1;; ++number)
        if (std::string name = "f" + std::to_string(number); context_.signature.freshName(name) == name)
            return name;
}

std::optional<NewSymbols::Definition> NewSymbols::define(const OpenEquation& open, const std::string& name) {
    const std::vector<Term> shared = sharedVariables(open.equation);
    const Symbol symbol{.name = name, .arity = std::uint32_t(shared.size()), .origin = SymbolOrigin::Defined};
    Signature wider = context_.signature;
    const SymbolId id = wider.add(symbol);
    Definition definition{{.equation = {open.equation.lhs, Term::apply(id, shared)}, .forced = true}};
    definition.choices = orienter_.choicesOver(wider, definition.equation);
    if (definition.choices.empty())
        return std::nullopt;
    context_.signature = std::move(wider);
    context_.rules->addSymbol(symbol);
    context_.journal.define(open, symbol, definition.equation);
    inForce_.push_back(id);
    return definition;
}

} // namespace joinery
