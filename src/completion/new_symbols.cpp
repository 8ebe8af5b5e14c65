#include "completion/new_symbols.hpp"

#include <algorithm>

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
    const Signature& signature = context_.signature;
    // The capital is left free too, since it would read as the inverse.
    for (char letter = 'a'; signature.showsWords() && letter <= 'w'; ++letter)
        if (std::string name{letter};
            signature.freshName(name) == name && !signature.find(std::string{char(letter - 'a' + 'A')}))
            return name;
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
    introduce(symbol, open.fact, definition.equation);
    return definition;
}

void NewSymbols::introduce(const Symbol& symbol, StepId premise, OpenEquation& definition) {
    inForce_.push_back(context_.signature.add(symbol));
    context_.rules->addSymbol(symbol);
    context_.journal.define(premise, symbol, definition);
}

bool NewSymbols::hasName(const Term& term) const {
    const Run& origin = context_.origin;
    return std::ranges::any_of(origin.stateAt(origin.size()).definitions,
                               [&](StepId definition) { return origin.body(definition).lhs == term; });
}

std::optional<OpenEquation> NewSymbols::nameNext() {
    while (named_ < context_.settings.names.size()) {
        const Term& term = context_.settings.names[named_++];
        if (hasName(term))
            continue;
        const std::vector<Term> variables = sharedVariables({term, term});
        const Symbol symbol{
            .name = suggestedName(), .arity = std::uint32_t(variables.size()), .origin = SymbolOrigin::Defined};
        Signature wider = context_.signature;
        const SymbolId id = wider.add(symbol);
        if (!orienter_.widenTo(wider))
            continue;
        OpenEquation definition{.equation = {term, Term::apply(id, variables)}, .forced = true};
        introduce(symbol, StepId::None, definition);
        context_.journal.setOrdering(orienter_.spec());
        return definition;
    }
    return std::nullopt;
}

} // namespace joinery
