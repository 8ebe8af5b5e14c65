#pragma once

#include "term/ids.hpp"

#include <map>
#include <memory>
#include <vector>

namespace joinery {

/// `Auto` asks for a search among the others; no ordering has that kind. Over a signature with AC symbols, the path
/// orderings are the AC-RPO with their statuses, and the KBO is the ACKBO. `Dp` is no ordering on terms: it is
/// a set of rules that is shown to terminate by dependency pairs.
enum class OrderKind : std::uint8_t { Auto, Lpo, Rpo, Rpos, Kbo, Poly, Wreath, Dp };
constexpr OrderKind lastOrderKind = OrderKind::Dp;

constexpr bool hasPrecedence(OrderKind kind) {
    return kind != OrderKind::Poly && kind != OrderKind::Dp;
}

struct PrecedencePair {
    SymbolId above;
    SymbolId below;

    auto operator<=>(const PrecedencePair&) const = default;
};

/// How a symbol's arguments are compared.
struct ArgumentStatus {
    bool multiset = false;
    std::vector<std::uint32_t> permutation; ///< otherwise lexicographically in this order, counting from 0

    bool operator==(const ArgumentStatus&) const = default;
};

struct Monomial {
    std::int64_t coefficient = 0;
    std::vector<std::uint32_t> exponents; ///< one for each argument

    bool operator==(const Monomial&) const = default;
};

struct TerminationProof; // dp/proof.hpp

/// A proof that never changes, or none. It compares by content.
struct SharedProof : std::shared_ptr<const TerminationProof> {
    SharedProof() = default;
    explicit SharedProof(TerminationProof proof);
    bool operator==(const SharedProof& other) const;
};

/// An ordering as plain data. What a user gives may leave anything out; what an ordering reports names everything.
struct OrderingSpec {
    OrderKind kind = OrderKind::Auto;
    std::vector<PrecedencePair> precedence; ///< transitivity is implied
    std::map<SymbolId, ArgumentStatus> status;
    std::map<SymbolId, std::int64_t> weights;
    std::int64_t variableWeight = 1;
    std::map<SymbolId, std::vector<Monomial>> interpretation;
    std::int64_t minimum = 1;                ///< polynomials range over the integers from here up
    std::map<SymbolId, std::int64_t> levels; ///< of a wreath ordering; the precedence decides only within a level
    SharedProof proof;                       ///< of the kind `Dp`; a user never gives one

    bool operator==(const OrderingSpec&) const = default;
};

} // namespace joinery
