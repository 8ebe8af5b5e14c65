#pragma once

// The terms that contain no instance of some linear patterns are those of a tree automaton, whose state is the set of
// the patterns' subterms that match (Hoffmann and O'Donnell 1982). For words it is Aho and Corasick's automaton. States
// that look the same as one argument of one symbol are taken together (Chase 1987), which keeps a product cheap.

#include "analysis/normal_forms.hpp"
#include "check/counts.hpp"

#include <optional>

namespace joinery {

/// Counts the ground terms in which no pattern matches, reading each occurrence of a variable as a different variable.
/// No pattern may be a variable. Nothing if the automaton is too large.
std::optional<NormalFormCount> countAvoiding(const GroundAlphabet& alphabet, std::span<const TermView> patterns,
                                             const std::stop_token& stop);

} // namespace joinery
