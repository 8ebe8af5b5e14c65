#pragma once

// The terms that get new symbols, as people type them: `ab, aba` or `f(g(x), y)`.

#include "format/error.hpp"
#include "term/signature.hpp"
#include "term/term.hpp"

namespace joinery {

Read<std::vector<Term>> readNames(const Signature& signature, std::string_view text);
std::string namesText(const Signature& signature, const std::vector<Term>& names);

} // namespace joinery
