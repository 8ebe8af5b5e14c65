#pragma once

#include "dp/compare.hpp"
#include "dp/search/shape.hpp"

#include <array>
#include <set>
#include <unordered_map>

namespace joinery::dp {

/// An interpretation whose numbers are unknown. It mirrors `valueOf`. The terms must outlive it.
class ValueEncoder {
public:
    ValueEncoder(Circuit& circuit, const Shape& shape, std::set<SymbolId> maxima)
        : circuit_(circuit), shape_(shape), maxima_(std::move(maxima)) {}

    Comparison compare(TermView s, TermView t);
    /// Of the term's root.
    Bit regards(TermView term, std::uint32_t argument);
    /// That the root adds nothing to its arguments, and has no factor above 1.
    Bit isPlain(TermView term);
    void decode(ReductionPair& order) const;

private:
    /// Row by row; a vector is one column.
    using Matrix = std::vector<Number>;
    struct Unknowns {
        std::vector<Matrix> constants; ///< one for each argument of a maximum
        std::vector<Matrix> factors;
        Number debt; ///< taken off the constant
    };
    struct Form {
        Matrix constant;
        std::map<VariableId, Matrix> factors;
        Number debt;
    };

    const Unknowns& unknownsOf(TermView term);
    Matrix unknownMatrix(std::size_t entries, std::size_t bits);
    void addProduct(Matrix& sum, const Matrix& left, const Matrix& right);
    Form plus(Form sum, const Matrix& factor, const Form& argument);
    const std::vector<Form>& formsOf(TermView term, Bound bound);
    std::vector<Form> formsOfCall(TermView term, Bound bound);
    Comparison compare(const Form& upper, const Form& lower);

    Circuit& circuit_;
    Shape shape_;
    std::set<SymbolId> maxima_;
    std::map<SymbolId, Unknowns> unknowns_;
    std::array<std::unordered_map<TermView, std::vector<Form>, TermHash>, 2> forms_; ///< by bound
};

} // namespace joinery::dp
