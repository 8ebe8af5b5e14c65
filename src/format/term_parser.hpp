#pragma once

#include "format/draft.hpp"
#include "format/lexer.hpp"

namespace joinery::syntax {

/// Reads terms in .eqs syntax by operator precedence, with a stack of its own.
class TermParser {
public:
    TermParser(Lexer& lexer, Draft& draft) : lexer_(lexer), draft_(draft) {}

    /// Reads as far as the term goes. The token after it has then been taken, and is `last`.
    DraftTerm term();
    /// Reads `s = t` or `s -> t`.
    DraftAxiom equation();
    const Token& last() const { return token_; }
    /// Fails unless the last token ends the line.
    void expectEnd();

    /// An operator that was used twice in a row without brackets.
    const std::string& chained() const { return chained_; }
    /// Whether a prime has stood where only an operator can: after a bracket or a declared variable.
    bool sawPrimeOperator() const { return sawPrimeOperator_; }

private:
    struct Pending {
        enum class Kind : std::uint8_t { Prefix, Infix, Bracket, Call };

        Kind kind;
        DraftNode node;
        TextRange bracket;
    };

    void advance(bool operandIsDue);
    void readOperand();
    void openCall(DraftNode node);
    bool readOperators();
    bool closeArgument();
    void reduceAbove(std::optional<NameId> infix);
    void push(Pending pending);
    void emit(DraftNode node, Fixity fixity);
    DraftNode nodeOfToken();
    std::optional<Fixity> declaredFixity() const;
    bool endsStatement();
    [[noreturn]] void failAfterOperand() const;

    Lexer& lexer_;
    Draft& draft_;
    Token token_;
    DraftTerm out_;
    std::vector<Pending> pending_;
    std::size_t brackets_ = 0;
    bool leftLine_ = false; ///< the term has gone on past the end of a line
    std::string chained_;
    bool sawPrimeOperator_ = false;
};

/// Declares the variables of a text that has no `vars` line: u to z, or else the capitalised names.
void guessVariables(Draft& draft);

} // namespace joinery::syntax
