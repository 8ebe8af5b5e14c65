#pragma once

#include "format/scanner.hpp"

#include <map>
#include <set>

namespace joinery::syntax {

/// Starts the name of a number of TPTP, which differs from the name that has the same digits in quotes.
constexpr std::string_view numberMark = "№";

struct Token {
    enum class Kind : std::uint8_t {
        Name,
        Operator,
        Open,
        Close,
        OpenSquare,
        CloseSquare,
        CloseBrace,
        Comma,
        Equals,
        Arrow,
        End,
    };

    Kind kind = Kind::End;
    std::string text; ///< of a name or an operator, in its plain form
    TextRange range;
    bool quoted = false;
    std::size_t gap = 0; ///< the width of the blanks before it

    /// Whether it is one of these names or operators, without quotes. See `isAmong`.
    bool is(std::string_view names) const;
    bool isRelation() const { return kind == Kind::Equals || kind == Kind::Arrow; }
    bool opens() const { return kind == Kind::Open || kind == Kind::OpenSquare; }
    bool closes() const { return kind == Kind::Close || kind == Kind::CloseSquare; }
};

/// How tightly an operator binds. Of two with the same strength, the right one goes first if it groups to the right.
struct Grip {
    int strength = 0;
    bool groupsRight = false;
};

/// All that differs between the notations that share the term grammar.
class Lexicon {
public:
    enum class Style : std::uint8_t {
        Board,  ///< a statement to a line, with all that people write: `f x y`, `[x, y]`, `?x`, `f³(x)`
        Prover, ///< line ends are spaces, and neighbouring signs are one operator
        Tptp,   ///< like a prover's, with names in single quotes
    };

    /// Lets a name that would fall apart, such as `<+>` or `a.b`, be one token.
    void add(std::string_view name);
    /// The longest such name that the text starts with; empty if there is none.
    std::string_view match(std::string_view text) const;

    Style style = Style::Board;
    bool primeIsOperator = false;                      ///< otherwise primes end a name, as in x'
    bool questionIsOperator = false;                   ///< otherwise `?x` is a variable
    bool minusIsOperator = false;                      ///< it is declared, so that `-1` is no name
    bool hasSExpressions = false;                      ///< `(- a b)` is a difference, and `-1` a name
    std::string_view connectives;                      ///< the signs that end a term; see `isAmong`
    std::string (*decode)(std::string_view) = nullptr; ///< for what stands in quotes
    /// By name and arity, for the operators that do not bind as on a board.
    std::map<std::pair<std::string, std::uint32_t>, Grip> grips;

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
    const Lexicon& lexicon() const { return lexicon_; }
    /// The pasted signs that have been read as `*`.
    const std::set<std::string>& stars() const { return stars_; }

private:
    Token scan();
    bool startsSignedName(bool apart) const;
    std::string takeName();
    std::string takeNumber();
    std::string takeOperator();

    Scanner& scanner_;
    const Lexicon& lexicon_;
    std::set<std::string> stars_;
    std::optional<std::uint32_t> operandEnd_; ///< of the last name or closing bracket
};

/// Hands each token from the scanner's place on to `visit`, until that returns false. It also ends, quietly, where
/// the line does and at a character that is no token.
template <class Visit>
void lookAhead(Scanner scanner, const Lexicon& lexicon, Visit visit) {
    try {
        Lexer lexer(scanner, lexicon);
        for (Token token = lexer.take(); token.kind != Token::Kind::End && visit(token);)
            token = lexer.take();
    } catch (const Fault&) {
    }
}

/// The offsets of the brackets from here on that are still open at the relation. They hold a formula, not a term.
std::vector<std::uint32_t> bracketsAroundRelation(const Scanner& scanner, const Lexicon& lexicon);

bool isNameCharacter(char32_t character);
/// Whether it is one name or operator token, and the same one, without any declaration.
bool isPlainName(std::string_view name);
/// `u` to `z`, with any digits or primes.
bool isUsualVariable(std::string_view name);
/// Whether the scanner is at a name, an opening bracket, or a sign that clings to what follows it.
bool atOperand(const Scanner& scanner);

constexpr bool isVariableLetter(char letter) {
    return letter >= 'u' && letter <= 'z';
}
/// The `x` of `x²`.
std::string_view takeUpToSuperscript(Scanner& scanner);
/// The `f` of `f/2`; any other word stays whole.
std::string_view withoutArity(std::string_view word);

} // namespace joinery::syntax
