#pragma once

#include "check/certificate.hpp"
#include "dp/cap.hpp"

namespace joinery {

/// The caps of terms whose variables stand for themselves.
class FixedCaps {
public:
    FixedCaps(const Signature& signature, std::span<const Equation> rules);

    /// A variable of the term becomes the constant whose id is its own plus the size of the signature.
    Term of(TermView term);
    bool clash(TermView cap, TermView other) { return !caps_.unifiable(cap, other); }

private:
    std::uint32_t firstConstant_;
    Caps caps_;
};

/// The pairs of different elements in the order of the claim's model, the lower first.
std::vector<std::pair<Element, Element>> strictPairsOf(const certificate::Separated& claim);

/// The check behind `certificate::Separated`.
bool isSeparated(const certificate::Separated& claim, const std::stop_token& stop);

} // namespace joinery
