#pragma once

// The parts of an ordering as people type them. Each writer's text reads back as what it was given.

#include "format/error.hpp"
#include "order/spec.hpp"
#include "term/signature.hpp"

namespace joinery {

/// The limit for what is typed, so that the weight of the largest term still fits in 64 bits.
constexpr std::int64_t largestWeight = 1'000'000'000;

using Weights = std::map<SymbolId, std::int64_t>;
using Statuses = std::map<SymbolId, ArgumentStatus>;
using Polynomial = std::vector<Monomial>;
using Interpretation = std::map<SymbolId, Polynomial>;

/// `f > g > h, f > k`
Read<std::vector<PrecedencePair>> readPrecedence(const Signature& signature, std::string_view text);
std::string precedenceText(const Signature& signature, const std::vector<PrecedencePair>& pairs);

/// `f = 0, e = 1`
Read<Weights> readWeights(const Signature& signature, std::string_view text);
std::string weightsText(const Signature& signature, const Weights& weights);

/// `f = mul, g = 2 1`; also `left` and `right`, for the side from which arguments are compared.
Read<Statuses> readStatuses(const Signature& signature, std::string_view text);
std::string statusesText(const Signature& signature, const Statuses& statuses);

/// `f(x, y) = 2x + y^2 + 1, e = 2`
Read<Interpretation> readInterpretation(const Signature& signature, std::string_view text);
std::string interpretationText(const Signature& signature, const Interpretation& interpretation);

/// The names that polynomials give to a symbol's arguments: x, y, z, or x1 to xN if there are more than three.
std::vector<std::string> argumentNames(std::uint32_t arity);
/// `2x + x*y + y^2 + 1`, over `argumentNames(arity)`.
Read<Polynomial> readPolynomial(std::uint32_t arity, std::string_view text);
std::string polynomialText(const Polynomial& polynomial);

} // namespace joinery
