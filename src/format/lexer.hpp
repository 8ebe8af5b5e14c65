#pragma once

#include "format/scanner.hpp"

#include <set>

namespace joinery::syntax {

struct Token {
    enum class Kind : std::uint8_t { Name, Operator, Open, Close, Comma, Equals, Arrow, End };

    Kind kind = Kind::End;
    std::string text; ///< of a name or an operator, in its plain form
    TextRange range;
    bool quoted = false;
};

/// What decides where the names of a .eqs text end.
class Lexicon {
public:
    /// Lets a name that would fall apart, such as `<+>` or `a.b`, be one token.
    void add(std::string_view name);
    /// The longest such name that the text starts with; empty if there is none.
    std::string_view match(std::string_view text) const;

    bool primeIsOperator = false; ///< otherwise primes end a name, as in x'

private:
    std::set<std::string, std::less<>> names_;
    std::size_t longest_ = 0;
};

/// The tokens of a term. `End` is the end of the line, or a comment; taking it does not move on.
class Lexer {
public:
    Lexer(Scanner& scanner, const Lexicon& lexicon) : scanner_(scanner), lexicon_(lexicon) {}

    Token take();
    Scanner& scanner() { return scanner_; }
    /// The pasted signs that have been read as `*`.
    const std::set<std::string>& stars() const { return stars_; }

private:
    Token scan();
    std::string takeName();
    std::string takeOperator();

    Scanner& scanner_;
    const Lexicon& lexicon_;
    std::set<std::string> stars_;
};

bool isNameCharacter(char32_t character);
/// Whether it is one name or operator token, and the same one, without any declaration.
bool isPlainName(std::string_view name);

} // namespace joinery::syntax
