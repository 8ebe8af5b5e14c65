#pragma once

// Reduction pairs, evaluated straight from their definitions.

#include "dp/proof.hpp"
#include "term/signature.hpp"

namespace joinery {

enum class Decrease : std::uint8_t { None, Weak, Strict };

constexpr std::uint32_t largestDimension = 4;
constexpr std::uint32_t mostMultisetArguments = 5;
/// The most pieces that the value of a term may have.
constexpr std::size_t mostPieces = 40;

/// Whether it is a reduction pair at all, over the marked signature. Everything else here relies on that.
bool isWellDefined(const ReductionPair& order, const Signature& marked);
/// Whether a strict decrease holds in every context too, as removing a rule needs.
bool isMonotone(const ReductionPair& order);
/// Whether the argument, counted from 0, can have an influence.
bool regards(const ReductionPair& order, SymbolId symbol, std::uint32_t argument);

/// `None` also where the order lacks a symbol that it needs, or its numbers grow too large.
Decrease decreaseOf(const ReductionPair& order, const Equation& rule);

bool isProperSubterm(TermView part, TermView whole);

/// An affine function of a term's variables.
struct Piece {
    std::vector<std::int64_t> constant;
    std::map<VariableId, std::vector<std::int64_t>> factors;
};

Decrease decreaseOf(const Piece& upper, const Piece& lower);

/// With negative constants a value is cut off at 0, which pieces cannot say. They then bound it.
enum class Bound : std::uint8_t { Lower, Upper };

/// The pieces of which the term's value is the greatest. Empty where `decreaseOf` would give up.
std::vector<Piece> valueOf(const ReductionPair& order, TermView term, Bound bound);

/// A constant piece says nothing beside one whose constant is at least as great.
void dropCoveredPieces(std::vector<Affine>& pieces);

/// The order without the symbols that it does not look at in these rules.
ReductionPair restrictedTo(ReductionPair order, std::span<const Equation> rules);

} // namespace joinery
