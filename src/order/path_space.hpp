#pragma once

// Everything that a path ordering can decide is a pair in one partial order. Besides the symbols, that order has, for
// each symbol whose status is inferred, two elements that choose between multiset and lexicographic comparison, and one
// for each argument. So one search infers precedences and statuses alike.

#include "order/precedence.hpp"
#include "term/signature.hpp"

namespace joinery {

class PathSpace {
public:
    PathSpace(OrderKind kind, const Signature& signature);

    OrderKind kind() const { return kind_; }
    std::uint32_t size() const { return starts_.back(); }
    std::uint32_t symbolCount() const { return std::uint32_t(starts_.size() - 1); }
    bool infersStatus(SymbolId symbol) const { return starts_[raw(symbol)] != starts_[raw(symbol) + 1]; }
    bool isAboutSymbols(PrecedencePair decision) const { return raw(decision.above) < symbolCount(); }

    /// These three are for symbols whose status is inferred.
    PrecedencePair multiset(SymbolId symbol) const { return {element(symbol, 0), element(symbol, 1)}; }
    PrecedencePair lexicographic(SymbolId symbol) const { return {element(symbol, 1), element(symbol, 0)}; }
    PrecedencePair before(SymbolId symbol, std::uint32_t first, std::uint32_t second) const {
        return {element(symbol, first + 2), element(symbol, second + 2)};
    }

    /// The spec must have no fault.
    Precedence decisionsOf(const OrderingSpec& spec) const;
    /// What is still open about a status is settled from left to right.
    OrderingSpec specOf(const Precedence& decisions) const;
    /// Indexed by symbol, and settled likewise. Empty for the LPO, and it ends with the last symbol that has
    /// two arguments.
    std::vector<ArgumentStatus> statusesOf(const Precedence& decisions) const;
    /// The decisions, which were made in a space of fewer symbols.
    Precedence adopt(const PathSpace& narrower, const Precedence& decisions) const;
    /// Such as `f > g`, `f: mul` or `f: lex(2, 1)`.
    std::string describe(PrecedencePair decision, const Signature& signature) const;

private:
    SymbolId element(SymbolId symbol, std::uint32_t offset) const { return SymbolId(starts_[raw(symbol)] + offset); }

    OrderKind kind_;
    std::uint32_t withStatus_ = 0;      ///< no symbol from here on needs one
    std::vector<std::uint32_t> starts_; ///< of each symbol's further elements, then the end of the last
};

} // namespace joinery
