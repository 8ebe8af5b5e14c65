#pragma once

// Models on the integers modulo n in which each symbol is a₁x₁ + … + aₖxₖ + c. A term is then such a sum too, so an
// axiom is checked by comparing coefficients, and sizes far beyond those of a search among all tables are cheap.

#include "model/demand.hpp"

namespace joinery {

class LinearSearch {
public:
    /// The demand must outlive the search.
    explicit LinearSearch(const ModelDemand& demand);

    /// Tries one choice of coefficients for one symbol.
    std::optional<Model> step();
    bool isExhausted() const { return exhausted_; }
    /// The coefficients that it has computed.
    std::uint64_t effort() const { return effort_; }

private:
    /// The coefficient of each variable or argument, and then the constant.
    using Form = std::vector<Element>;

    void startModulus(std::uint32_t modulus);
    Form differenceOf(const Equation& equation);
    std::optional<Model> countermodel();

    const ModelDemand& demand_;
    std::vector<SymbolId> order_;                   ///< in which the symbols get their coefficients
    std::vector<std::vector<const Equation*>> due_; ///< the axioms that can be checked once each of those has them
    std::vector<Form> forms_;                       ///< by symbol
    std::vector<Element> stack_;
    std::uint32_t modulus_ = 0;
    std::size_t depth_ = 0;
    std::uint64_t effort_ = 0;
    std::uint64_t effortAtModulus_ = 0;
    std::uint32_t firstCutShort_ = 0; ///< the modulus at which the second pass starts
    bool secondPass_ = false;
    bool exhausted_ = false;
};

} // namespace joinery
