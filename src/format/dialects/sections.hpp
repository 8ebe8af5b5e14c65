#pragma once

// What the two plain formats of the Termination Problem Database share: bracketed sections, and their names.

#include "format/scanner.hpp"

#include <functional>

namespace joinery::syntax {

bool endsTrsName(char32_t character);
/// Up to a space, a bracket, a comma, a bar or a relation.
std::string_view takeTrsWord(Scanner& scanner);

/// Offers each section, by its name in lower case, to `read`, which reads up to the closing bracket and returns true,
/// or else returns false. Of the others, those that would change the problem are refused, and the rest are skipped.
void readSections(Scanner& scanner, const std::function<bool(const std::string& name, TextRange range)>& read);

} // namespace joinery::syntax
