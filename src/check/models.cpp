#include "check/models.hpp"

#include "ac/laws.hpp"

#include <algorithm>

namespace joinery {
namespace {

class ModelEvaluator {
public:
    ModelEvaluator(const certificate::Refuted& claim, const std::stop_token& stop)
        : signature_(claim.signature), size_(claim.model.size), stop_(stop) {
        for (const auto& [symbol, table] : claim.model.tables)
            tables_.emplace_back(table);
    }

    bool holds(const Equation& equation, std::span<const Element> assignment) {
        return valueOf(equation.lhs, assignment) == valueOf(equation.rhs, assignment);
    }

    /// Whether the equation has this truth value under every assignment.
    bool isAlways(bool truth, const Equation& equation) {
        const Equation numbered = canonical(equation);
        std::vector<Element> assignment(variableBound(numbered));
        do {
            poll(stop_);
            if (holds(numbered, assignment) != truth)
                return false;
        } while (nextTuple(assignment, size_));
        return true;
    }

private:
    Element valueOf(TermView term, std::span<const Element> assignment) {
        stack_.clear();
        for (Position at = term.size(); at-- > 0;) {
            const Cell cell = term.cells()[at];
            if (cell.isVariable()) {
                stack_.push_back(assignment[raw(cell.variable())]);
                continue;
            }
            std::size_t entry = 0;
            for (std::uint32_t left = signature_[cell.symbol()].arity; left > 0; --left, stack_.pop_back())
                entry = entry * size_ + stack_.back();
            stack_.push_back(tables_[raw(cell.symbol())][entry]);
        }
        return stack_.back();
    }

    const Signature& signature_;
    std::uint32_t size_;
    const std::stop_token& stop_;
    std::vector<std::span<const Element>> tables_;
    std::vector<Element> stack_;
};

} // namespace

bool hasWholeTables(const Model& model, const Signature& signature) {
    const auto isElement = [&](Element value) { return value < model.size; };
    const auto isWhole = [&](SymbolId id) {
        const auto table = model.tables.find(id);
        if (table == model.tables.end())
            return false;
        std::uint64_t entries = 1;
        for (std::uint32_t argument = 0; argument < signature[id].arity && entries <= table->second.size(); ++argument)
            entries *= model.size;
        return entries == table->second.size() && std::ranges::all_of(table->second, isElement);
    };
    return model.size > 0 && model.tables.size() == signature.size() &&
           std::ranges::all_of(signature.symbols(), isWhole) && std::ranges::all_of(model.assignment, isElement);
}

bool isCountermodel(const certificate::Refuted& claim, const std::stop_token& stop) {
    const Equation& goal = claim.goal.equation;
    if (!hasWholeTables(claim.model, claim.signature) || claim.model.assignment.size() != variableBound(goal))
        return false;
    ModelEvaluator evaluator(claim, stop);
    const auto isValid = [&](const Equation& equation) { return evaluator.isAlways(true, equation); };
    const auto hasLaws = [&](SymbolId id) { return isValid(commutativity(id)) && isValid(associativity(id)); };
    return std::ranges::all_of(claim.axioms, isValid) &&
           std::ranges::all_of(claim.signature.theory().symbols(), hasLaws) &&
           (claim.goal.existential ? evaluator.isAlways(false, goal) : !evaluator.holds(goal, claim.model.assignment));
}

} // namespace joinery
