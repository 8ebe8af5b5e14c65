#pragma once

// The lines of a .eqs text that are no equations: which they are, what they declare, and how to add one.

#include "format/draft.hpp"
#include "format/lexer.hpp"

namespace joinery::syntax {

/// Takes the keyword that starts a line, unless it is used as a symbol: `order(x) = 1`, `goal = a`. Other spellings,
/// such as `Variables:`, give the usual one.
std::string_view takeKeyword(Scanner& scanner);
bool isDeclaration(std::string_view keyword);
bool isOption(std::string_view keyword);

/// What the declarations of a text say, beside the names in its draft.
struct Declarations {
    std::uint32_t top = 0;                ///< where a new line goes
    std::optional<std::uint32_t> varsEnd; ///< of the last `vars` line
    bool varsAreAll = false;              ///< no other name is to be guessed a variable
    bool reorientable = false;

    /// Adds the line.
    TextEdit adding(const std::string& line) const { return {{top, top}, line + '\n'}; }
};

/// Reads the declarations of the whole text, since each holds from its start.
Declarations readDeclarations(std::string_view text, Draft& draft, Lexicon& lexicon);

/// Declares the variables of a text that has no `vars` line: u to z, or else the capitalised names.
void guessVariables(Draft& draft);

} // namespace joinery::syntax
