#pragma once

#include "order/spec.hpp"
#include "term/message.hpp"
#include "term/signature.hpp"
#include "term/stop.hpp"
#include "term/term.hpp"

#include <memory>
#include <optional>

namespace joinery {

class Ordering;
using OrderingPtr = std::shared_ptr<const Ordering>;

/// A reduction ordering that is decided bit by bit. It never changes: deciding more gives a new one.
class Ordering {
public:
    virtual ~Ordering() = default;

    /// Whether s > t under what is decided so far. Every extension keeps a true answer.
    virtual bool greater(TermView s, TermView t) const = 0;
    /// Least extensions under which s > t, the most promising first; at most `limit` of them. Empty if there is none.
    virtual std::vector<OrderingPtr> extensions(TermView s, TermView t, std::size_t limit,
                                                const std::stop_token& stop) const = 0;
    /// The same decisions over a signature that has gained symbols; null if they cannot be kept.
    virtual OrderingPtr widened(const Signature& signature, const std::stop_token& stop) const = 0;
    /// One fully specified ordering that agrees with every true answer of `greater`.
    virtual OrderingSpec spec() const = 0;
    /// The work that `extensions` has done so far, where the size of the terms does not tell.
    virtual std::uint64_t searchWork() const { return 0; }
};

bool namesOnlyKnownSymbols(const OrderingSpec& given, const Signature& signature);

/// Why no ordering agrees with what is given: a cycle, inadmissible weights, a polynomial that is not monotone.
std::optional<Message> findFault(const OrderingSpec& given, const Signature& signature);

/// The ordering that has decided only what is given, which must have no fault.
OrderingPtr makeOrdering(const OrderingSpec& given, const Signature& signature);

/// A fully specified ordering, evaluated straight from its definition. One thread uses it at a time.
class FixedOrdering {
public:
    virtual ~FixedOrdering() = default;

    /// With `ranks`, indexed by variable, a variable also counts as greater than those of lower rank: true then means
    /// s > t for every instance that orders the variables so. Distinct variables have distinct ranks. Only the path
    /// orderings and the KBO use them.
    virtual bool greater(TermView s, TermView t, std::span<const std::uint32_t> ranks) const = 0;
    bool greater(TermView s, TermView t) const { return greater(s, t, {}); }
};

/// Null unless the spec defines a reduction ordering on the whole signature. The kind `Dp` defines none.
std::unique_ptr<FixedOrdering> makeFixedOrdering(const OrderingSpec& spec, const Signature& signature);

} // namespace joinery
