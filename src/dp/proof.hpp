#pragma once

// A proof of termination by dependency pairs, as plain data. First some rules are removed by
// monotone interpretations. The others terminate if no cycle is left in their dependency graph once pairs are removed.

#include "term/term.hpp"

#include <map>
#include <optional>

namespace joinery {

/// constant + Σ factors[i] · xᵢ over vectors of the interpretation's dimension.
struct Affine {
    std::vector<std::int32_t> constant;
    std::vector<std::int32_t> factors; ///< a square matrix for each argument, row by row

    bool operator==(const Affine&) const = default;
};

/// What a reduction pair makes of one symbol.
struct SymbolMeaning {
    std::vector<Affine> pieces;      ///< its value is the greatest of these, and at least 0
    std::vector<std::uint32_t> kept; ///< the arguments that a path ordering compares, in that order and from 0
    bool collapses = false;          ///< a term is replaced by its one kept argument
    bool multiset = false;
    std::uint32_t rank = 0; ///< in the precedence, where symbols may share one

    bool operator==(const SymbolMeaning&) const = default;
};

/// A weak and a strict ordering of terms, of which only the weak one need hold inside contexts.
struct ReductionPair {
    /// Saved runs store these numbers: add new ones at the end.
    enum class Kind : std::uint8_t {
        Subterm,        ///< only the roots collapse, and the subterm relation compares what is left
        Interpretation, ///< values, of which the first entry decreases strictly
        Path,           ///< the LPO or RPO, after an argument filter
        WeightedPath,   ///< values first, and then the LPO
    };

    Kind kind = Kind::Subterm;
    std::uint32_t dimension = 1;
    std::map<SymbolId, SymbolMeaning> symbols;

    bool hasValues() const { return kind == Kind::Interpretation || kind == Kind::WeightedPath; }
    bool hasPaths() const { return kind == Kind::Path || kind == Kind::WeightedPath; }
    bool operator==(const ReductionPair&) const = default;
};

/// Sorted indexes of rules or of pairs.
using Indexes = std::vector<std::uint32_t>;

/// All of `among` decrease weakly, with the rules that they use, and `removed` decrease strictly.
struct Removal {
    ReductionPair order;
    Indexes among;
    Indexes removed;

    bool operator==(const Removal&) const = default;
};

/// It may be unfinished: `DependencyGraph::cyclesAfter` says what is left.
struct TerminationProof {
    std::uint32_t symbolCount = 0; ///< the marked twin f♯ of a symbol has its id plus this
    std::vector<Equation> rules;
    std::vector<Removal> ruleRemovals;
    std::vector<Removal> pairRemovals; ///< of the pairs of `DependencyGraph`

    bool operator==(const TerminationProof&) const = default;
};

} // namespace joinery
