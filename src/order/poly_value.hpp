#pragma once

// The polynomial of a term, over any ring of coefficients: integers to check an interpretation, unknowns to find one.

#include "term/term.hpp"
#include "term/unifier.hpp"

#include <algorithm>
#include <map>

namespace joinery {

/// The variables of a monomial, sorted, each as often as its exponent says.
using PowerProduct = std::vector<VariableId>;

/// `Ring` has a type `Number`, and the functions `of`, `sum` and `product`.
template <class Ring>
class PolynomialEvaluator {
public:
    using Number = typename Ring::Number;
    using Polynomial = std::map<PowerProduct, Number>;
    struct Summand {
        Number coefficient;
        std::vector<std::uint32_t> exponents;
    };

    /// Each variable x is read as `offset` + x. Throws `LimitReached` once it has done `effort` operations.
    PolynomialEvaluator(Ring& ring, std::int64_t offset, std::size_t effort)
        : ring_(ring), offset_(offset), effort_(effort) {}

    /// `summandsOf` gives a symbol's interpretation.
    template <class SummandsOf>
    Polynomial valueOf(TermView term, SummandsOf summandsOf) {
        std::vector<Polynomial> stack;
        for (Position at = term.size(); at-- > 0;) {
            Polynomial value;
            if (term.at(at).isVariable()) {
                add(value, {term.at(at).variable()}, ring_.of(1));
                if (offset_ != 0)
                    add(value, {}, ring_.of(offset_));
            } else {
                for (const auto& summand : summandsOf(term.at(at).symbol()))
                    addInstance(value, ring_.of(summand.coefficient), summand.exponents, stack);
                for ([[maybe_unused]] const TermView argument : term.at(at).arguments())
                    stack.pop_back();
            }
            stack.push_back(std::move(value));
        }
        return std::move(stack.back());
    }

private:
    void add(Polynomial& polynomial, PowerProduct powers, const Number& coefficient) {
        if (effort_ <= powers.size())
            throw LimitReached(Limit::Work);
        effort_ -= powers.size() + 1;
        if (const auto [entry, isNew] = polynomial.try_emplace(std::move(powers), coefficient); !isNew)
            entry->second = ring_.sum(entry->second, coefficient);
    }

    Polynomial product(const Polynomial& first, const Polynomial& second) {
        Polynomial result;
        for (const auto& [some, a] : first)
            for (const auto& [others, b] : second) {
                PowerProduct powers(some.size() + others.size());
                std::ranges::merge(some, others, powers.begin());
                add(result, std::move(powers), ring_.product(a, b));
            }
        return result;
    }

    /// The first argument is on top of the stack.
    void addInstance(Polynomial& total, const Number& coefficient, std::span<const std::uint32_t> exponents,
                     const std::vector<Polynomial>& stack) {
        Polynomial instance{{{}, coefficient}};
        for (std::size_t argument = 0; argument < exponents.size(); ++argument)
            for (std::uint32_t power = 0; power < exponents[argument] && !instance.empty(); ++power)
                instance = product(instance, stack[stack.size() - 1 - argument]);
        for (const auto& [powers, value] : instance)
            add(total, powers, value);
    }

    Ring& ring_;
    std::int64_t offset_;
    std::size_t effort_;
};

} // namespace joinery
