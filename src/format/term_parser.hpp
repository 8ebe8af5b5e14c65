#pragma once

#include "format/draft.hpp"
#include "format/lexer.hpp"

namespace joinery::syntax {

/// What the text around a term says about where that term ends.
class TermContext {
public:
    virtual ~TermContext() = default;

    /// Asked of each token that follows an operand outside all brackets. `mayBeArgument` is whether a name stands
    /// before it that could take it as an argument.
    virtual bool endsTerm(const Token& token, bool mayBeArgument) = 0;
};

/// The one term grammar. It reads by operator precedence, with a stack of its own.
class TermParser {
public:
    /// What has shown itself while reading, and may call for a note or for reading again.
    struct Findings {
        std::string chained;            ///< an operator that was used twice in a row without brackets
        std::optional<TextRange> power; ///< the first `f³` before a bracket
        bool primeOperator = false;     ///< a prime has stood after a bracket or a declared variable
        bool sExpressions = false;
    };

    TermParser(Lexer& lexer, Draft& draft) : lexer_(lexer), draft_(draft) {}

    /// Reads as far as the term goes. The token after it is `last`, and the scanner stays before that token.
    DraftTerm term(TermContext* context = nullptr);
    const Token& last() const { return token_; }
    /// Moves past the last token.
    void takeLast() { lexer_.scanner().seek(token_.range.end); }
    /// For a last token that can neither go on with the term nor follow it.
    [[noreturn]] void failAfterOperand() const;
    const Findings& findings() const { return findings_; }

private:
    struct Pending {
        enum class Kind : std::uint8_t { Prefix, Infix, Bracket, Call, List, Juxtaposition };

        Kind kind;
        DraftNode node;
        TextRange bracket;
        Grip grip;
        std::uint32_t power = 0; ///< of a call such as `f³(x)`
        bool spaced = false;     ///< a call whose bracket stands apart from its name
    };

    bool onBoard() const { return lexer_.lexicon().style == Lexicon::Style::Board; }
    bool topIs(Pending::Kind kind) const { return !pending_.empty() && pending_.back().kind == kind; }
    void advance(bool operandIsDue);
    void readOperand();
    void takeSignAsHead();
    bool readNamed(DraftNode node);
    std::uint32_t takePower(DraftNode& node);
    bool startsArgument() const;
    void juxtapose(DraftNode node);
    bool readOperators();
    Fixity operatorFixity() const;
    bool closeArgument();
    void closeCall(const Pending& call);
    Grip gripOf(NameId name, Fixity fixity) const;
    void reduceAbove(const Pending* next);
    void push(Pending pending);
    void emit(DraftNode node, Form form);
    DraftNode nodeOfToken();
    std::optional<Fixity> declaredFixity() const;
    bool isEnded(bool mayBeArgument);
    [[noreturn]] void failUnclosedBracket() const;

    Lexer& lexer_;
    Draft& draft_;
    TermContext* context_ = nullptr;
    Token token_;
    DraftTerm out_;
    std::vector<Pending> pending_;
    std::size_t brackets_ = 0;
    std::optional<std::uint32_t> leftLine_; ///< where the term first went on past the end of a line
    std::uint32_t passed_ = 0;              ///< the end of the token before this one
    bool ended_ = false;                    ///< the context has said so of this token
    std::size_t powers_ = 0;                ///< nodes spelled out so far, since powers make a short text long
    Findings findings_;
};

/// Whether a term goes on after the end of this line. If so, the scanner moves to where it does.
bool continuesBelow(Scanner& scanner, bool inBrackets, bool operandIsDue);

/// The error for two operands with nothing between them, which others know a remedy for.
constexpr Phrase missingOperator =
    JOINERY_PHRASE("Read", "An operator or a comma is missing before this. A product needs its “*”.");

} // namespace joinery::syntax
