#pragma once

// Presentations of groups, monoids and semigroups.

#include "format/read.hpp"
#include "format/words.hpp"

namespace joinery::syntax {

enum class Structure : std::uint8_t { Group, Monoid, Semigroup };

/// Names with commas or spaces between them.
std::vector<Spelling> takeGenerators(Scanner& scanner);

/// Makes the generators the letters of the reading's problem. A group also gets a letter for each inverse, and the
/// equations that make it one. Returns the generators' letters.
Word declareLetters(Structure structure, std::span<const Spelling> generators, Reading& reading);

/// Adds the relations, up to the `>` that closes the bracket, to the problem.
void readRelations(Scanner& scanner, WordReader& words, Problem& problem, TextRange bracket);

/// Whether a presentation starts here: `group <…>`, `G = ⟨a, b | …⟩`.
bool atPresentation(Scanner scanner);
/// Reads it into the reading, and returns the reader of the words that follow.
WordReader readPresentation(Scanner& scanner, Reading& reading);

} // namespace joinery::syntax
