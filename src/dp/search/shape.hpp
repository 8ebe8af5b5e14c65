#pragma once

#include "dp/proof.hpp"
#include "sat/circuit.hpp"

namespace joinery::dp {

using Bit = Circuit::Bit;
using Number = Circuit::Number;

/// A family of reduction pairs that is searched at one go.
struct Shape {
    /// Which symbols take the maximum of their arguments instead of the sum.
    enum class Maxima : std::uint8_t { None, WhereCopied, All };

    ReductionPair::Kind kind = ReductionPair::Kind::Interpretation;
    std::uint8_t dimension = 1;
    std::uint8_t factorBits = 1;
    std::uint8_t constantBits = 2;
    std::uint8_t width = 5; ///< of the values of terms
    Maxima maxima = Maxima::None;
    bool negative = false; ///< a constant may be negative
    bool multiset = false;
    bool monotone = false;
};

/// Each implies that the decrease is so.
struct Comparison {
    Bit weak = Circuit::no;
    Bit strict = Circuit::no;
};

} // namespace joinery::dp
