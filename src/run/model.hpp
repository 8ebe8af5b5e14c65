#pragma once

#include "term/signature.hpp"
#include "term/term.hpp"

#include <map>

namespace joinery {

/// Counts from 0.
using Element = std::uint32_t;

/// A finite algebra, with values for the variables of a goal.
struct Model {
    std::uint32_t size = 0;
    std::map<SymbolId, std::vector<Element>> tables; ///< row by row: the last argument counts fastest
    std::vector<Element> assignment;                 ///< by variable

    bool operator==(const Model&) const = default;
};

/// Moves on to the next tuple in the order of a table. False after the last, which it turns into the first.
bool nextTuple(std::span<Element> tuple, std::uint32_t size);

/// One entry of a table, as it is read to evaluate the subterm at a position.
struct Lookup {
    Position position = 0;
    SymbolId symbol{};
    std::vector<Element> arguments;
    Element value = 0;
};

/// The value of each subterm under the model's assignment, by position.
std::vector<Element> valuesIn(const Model& model, TermView term);
/// The entries that give the term its value, innermost first and from the left.
std::vector<Lookup> lookupsFor(const Model& model, TermView term);

/// The entry as a term whose arguments are elements, such as `1 * 0`.
std::string lookupText(const Signature& signature, const Lookup& lookup);

} // namespace joinery
