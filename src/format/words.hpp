#pragma once

// Presentations of groups and monoids. A letter is a unary symbol, and a word is a chain of them over one variable.

#include "format/scanner.hpp"
#include "run/problem.hpp"

namespace joinery::syntax {

class WordReader {
public:
    /// Letters are added to the signature, or are there already.
    WordReader(Scanner& scanner, Signature& signature);

    /// Reads `<a, b | relations>`. A group gets a letter for each inverse, and the equations that make it one.
    std::vector<Axiom> presentation(bool group, std::vector<Message>& notes);
    Term word();
    /// `u = v` or `u -> v`.
    Axiom equation();
    /// Fails unless the line ends here.
    void expectEnd();

private:
    using Word = std::vector<SymbolId>;

    /// Finds the longest name, and the letters that are named as each other's inverses.
    void surveyLetters(bool inversesByCase);
    void skip();
    void readGenerators();
    std::vector<Axiom> addInverses(std::vector<Message>& notes);
    void readRelation(std::vector<Axiom>& axioms);
    std::optional<Direction> takeRelation();
    std::optional<SymbolId> takeLetter();
    void takeExponents(Word& word, std::size_t factor);
    Word inverse(std::span<const SymbolId> word, TextRange range) const;
    /// Checks the limits, for a word that has grown to this length.
    void spend(std::size_t length, std::size_t added);
    void append(Word& word, std::span<const SymbolId> more);

    Scanner& scanner_;
    Signature& signature_;
    std::map<SymbolId, SymbolId> inverses_;
    std::size_t longestName_ = 0;
    std::size_t letters_ = 0; ///< spelled out so far, since powers make a short text long
    bool inside_ = false;     ///< between the brackets of a presentation, where line ends are spaces
};

} // namespace joinery::syntax
