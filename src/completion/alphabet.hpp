#pragma once

#include "order/ordering.hpp"
#include "rewrite/word_rules.hpp"

namespace joinery {

/// The unary symbols as letters, numbered by the precedence, and a reduction ordering that is total on their words.
class Alphabet {
public:
    /// None if there are too many letters, or if the ordering leaves some words unordered.
    static std::optional<Alphabet> of(const Signature& signature, const OrderingSpec& ordering);

    std::uint32_t size() const { return std::uint32_t(symbols_.size()); }
    /// The term must be a word.
    Word spell(TermView term) const;
    Term term(WordView word) const;
    Equation equation(WordView lhs, WordView rhs) const { return {term(lhs), term(rhs)}; }

    bool isShortLex() const { return shortLex_; }
    bool greater(WordView u, WordView v) const;

private:
    std::vector<SymbolId> symbols_; ///< by letter
    std::vector<Letter> letters_;   ///< by symbol
    std::unique_ptr<FixedOrdering> ordering_;
    bool shortLex_ = false;
};

} // namespace joinery
