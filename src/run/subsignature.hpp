#pragma once

#include "order/spec.hpp"
#include "term/signature.hpp"
#include "term/term.hpp"

namespace joinery {

/// Some symbols of a signature, numbered anew. Those before the first that is left out keep their ids, as the symbols
/// of a problem always do.
class Subsignature {
public:
    Subsignature(const Signature& whole, const std::vector<bool>& kept);

    const Signature& signature() const { return signature_; }
    bool isWhole() const { return wide_.size() == narrow_.size(); }
    /// The symbol's id in the whole signature.
    SymbolId widened(SymbolId symbol) const { return wide_[raw(symbol)]; }
    /// The term must have no symbol that is left out.
    Term narrowed(Term term) const;
    /// The same ordering, on the terms that are left.
    OrderingSpec narrowed(const OrderingSpec& ordering) const;

private:
    Signature signature_;
    std::vector<SymbolId> wide_;
    std::vector<std::optional<SymbolId>> narrow_;
};

} // namespace joinery
