#pragma once

#include "term/signature.hpp"
#include "term/term.hpp"

namespace joinery {

/// The term as text, cut short if it is too long for a sentence.
std::string briefText(const Signature& signature, TermView term);

} // namespace joinery
