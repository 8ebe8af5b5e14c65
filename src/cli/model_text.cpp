#include "cli/model_text.hpp"

#include "cli/text.hpp"

#include <fmt/core.h>

#include <iostream>

namespace joinery::cli {
namespace {

/// A row for each choice of all arguments but the last.
void printTable(const Symbol& symbol, std::span<const Element> entries, std::uint32_t size) {
    if (symbol.arity == 0) {
        std::cout << "  " << symbol.name << " ↦ " << entries[0] << '\n';
        return;
    }
    const std::size_t width = std::to_string(size - 1).size() + 1;
    std::vector<Element> leading(symbol.arity - 1);
    std::cout << "  " << symbol.name << "\n  " << std::string(width * leading.size(), ' ') << " |";
    for (Element column = 0; column < size; ++column)
        std::cout << fmt::format("{:>{}}", column, width);
    std::cout << "\n  " << std::string(width * leading.size() + 1, '-') << '+' << std::string(width * size, '-');
    for (std::size_t at = 0; at < entries.size(); ++at) {
        if (at % size == 0) {
            std::cout << "\n  ";
            for (const Element argument : leading)
                std::cout << fmt::format("{:>{}}", argument, width);
            std::cout << " |";
            nextTuple(leading, size);
        }
        std::cout << fmt::format("{:>{}}", entries[at], width);
    }
    std::cout << '\n';
}

} // namespace

void printModel(const certificate::Refuted& refuted) {
    const auto& [signature, axioms, goal, model] = refuted;
    std::cout << "A model on the elements 0 to " << model.size - 1 << ":\n";
    for (const auto& [symbol, entries] : model.tables)
        printTable(signature[symbol], entries, model.size);
    std::vector<std::string> values;
    for (const VariableId variable : variablesOf(goal.equation))
        values.push_back(signature.variableName(variable) + " = " + std::to_string(model.assignment[raw(variable)]));
    std::cout << '\n'
              << (values.empty() ? "In it" : (goal.existential ? "For example, with " : "With ") + joined(values))
              << ":\n";
    for (const Term* side : {&goal.equation.lhs, &goal.equation.rhs}) {
        std::vector<std::string> entries;
        for (const Lookup& lookup : lookupsFor(model, *side))
            if (!lookup.arguments.empty())
                entries.push_back(lookupText(signature, lookup) + " = " + std::to_string(lookup.value));
        std::cout << "  " << shown(signature, *side) << " is " << valuesIn(model, *side)[0]
                  << (entries.empty() ? "" : ", since " + joined(entries)) << '\n';
    }
    std::cout << '\n';
}

} // namespace joinery::cli
