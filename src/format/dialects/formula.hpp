#pragma once

// What the provers' formats share: a formula is one equation under negations and quantifiers.

#include "format/term_parser.hpp"

namespace joinery::syntax {

/// An equation with its negations pushed inwards, and what that has made of its quantifiers.
struct Literal {
    DraftEquation equation;
    bool positive = true;
    std::map<NameId, bool> universal; ///< by bound variable
};

class FormulaReader {
public:
    /// The scanner must see no comments. `isVariable` judges the names that no quantifier binds.
    FormulaReader(Scanner& scanner, const Lexicon& lexicon, Draft& draft, bool (*isVariable)(std::string_view));

    /// A conjecture is read negated. Then a positive literal is an axiom, and a negative one denies the goal.
    /// Returns whether it was an axiom.
    bool read(bool conjecture, TextRange place);
    /// TPTP's numbers so far, each at its first place.
    const std::map<std::string, TextRange>& numbers() const { return numbers_; }

private:
    bool takePrefix(Literal& literal, std::span<const std::uint32_t> brackets, std::size_t& open);
    Literal readLiteral(bool positive);
    DraftTerm readSide(const Literal& literal);

    Scanner& scanner_;
    Draft& draft_;
    Lexer lexer_;
    TermParser parser_;
    bool (*isVariable_)(std::string_view);
    std::map<std::string, TextRange> numbers_;
};

} // namespace joinery::syntax
