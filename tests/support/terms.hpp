#pragma once

#include "term/signature.hpp"
#include "term/term.hpp"

#include <random>
#include <string_view>

namespace joinery::test {

/// Reads prefix notation such as `f(x,a)` and adds its symbols. The letters u to z are variables 0 to 5.
Term prefixTerm(Signature& signature, std::string_view text);

/// f/2, g/2, h/1, k/1, a/0, b/0.
Signature smallSignature();

/// A random term over variables 0 to `variables` - 1. Without variables, the signature needs a constant.
Term randomTerm(std::mt19937& random, const Signature& signature, unsigned depth, unsigned variables);

} // namespace joinery::test
