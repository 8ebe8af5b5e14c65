#pragma once

#include "dp/search/value_encoder.hpp"

namespace joinery::dp {

/// A path ordering whose filter, statuses and precedence are unknown. The terms must outlive it.
class PathEncoder {
public:
    /// With values it is the weighted path ordering.
    PathEncoder(Circuit& circuit, const Shape& shape, ValueEncoder* values)
        : circuit_(circuit), shape_(shape), values_(values) {}

    Comparison compare(TermView s, TermView t);
    /// Of the term's root.
    Bit keeps(TermView term, std::uint32_t argument) { return unknownsOf(term).kept[argument]; }
    void decode(ReductionPair& order) const;

private:
    struct Unknowns {
        Number rank;
        Bit collapses = Circuit::no;
        Bit multiset = Circuit::no;
        std::vector<Bit> kept;
        std::vector<std::vector<Bit>> places; ///< for each place in the comparison, which argument has it
        std::vector<Bit> taken;               ///< by place
    };

    const Unknowns& unknownsOf(TermView term);
    Comparison withCollapses(TermView s, TermView t);
    Comparison byPaths(TermView s, TermView t);
    Comparison inOrder(TermView s, TermView t);
    Comparison asMultisets(TermView s, TermView t);
    Comparison choice(Bit condition, Comparison ifSo, Comparison ifNot);

    Circuit& circuit_;
    Shape shape_;
    ValueEncoder* values_;
    std::map<SymbolId, Unknowns> unknowns_;
    std::unordered_map<TermView, std::unordered_map<TermView, Comparison, TermHash>, TermHash> known_;
};

} // namespace joinery::dp
