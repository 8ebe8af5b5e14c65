#pragma once

// The one grammar of words. A letter is a unary symbol, and a word is a chain of them over one variable.

#include "format/scanner.hpp"
#include "run/problem.hpp"

namespace joinery::syntax {

using Word = std::vector<SymbolId>;

Term termOfWord(std::span<const SymbolId> word);

class WordReader {
public:
    /// What a text may add to the letters of the signature.
    struct Extras {
        std::map<SymbolId, SymbolId> inverses;
        bool wholeNames = false;                    ///< products are written out, so `ab` is one name
        std::optional<TextRange> structure;         ///< the word "monoid", for a remedy
        std::optional<std::uint32_t> generatorsEnd; ///< where a remedy can add one
    };

    WordReader(Scanner& scanner, const Signature& signature, Extras extras);
    WordReader(Scanner& scanner, const Signature& signature) : WordReader(scanner, signature, Extras()) {}

    Word word();
    /// `u = v` or `u -> v`.
    Axiom equation();
    /// A word alone is a relator. In `u = v = w`, each equals the last.
    std::vector<Axiom> relation();
    /// Such as `F.1`. It hides a letter of that name.
    void addAlias(std::string name, Word meaning);
    /// Between the brackets of a presentation, line ends are spaces.
    void setSpansLines(bool spans) { spansLines_ = spans; }
    /// Whether anything has been read that only a group has: an inverse, or a relator without its `= 1`.
    bool sawGroupNotation() const { return sawGroupNotation_; }
    /// The starts of lines that were read as going on with the word above.
    const std::vector<TextRange>& joinedLines() const { return joinedLines_; }

private:
    /// What is to be done with the factor that is being read.
    struct Due {
        std::optional<std::size_t> conjugated; ///< where the word starts that it conjugates
        bool divides = false;
    };
    struct Bracket {
        TextRange range;
        char32_t closing;
        std::size_t start;
        Due due;
        std::optional<std::size_t> comma;
    };

    void skip();
    std::optional<Direction> takeRelation();
    bool takeIdentity();
    Word takeLetter();
    [[noreturn]] void failUnknownLetter(TextRange range) const;
    bool finishFactor(Word& word, std::size_t& factor, Due& due);
    void takeExponents(Word& word, std::size_t factor, Due& due);
    void raise(Word& word, std::size_t factor, bool negative, std::uint64_t power, TextRange range);
    void commute(Word& word, const Bracket& bracket);
    void requireNonEmpty(const Word& word, TextRange range) const;
    Word inverse(std::span<const SymbolId> word, TextRange range);
    /// Checks the limits, for a word that has grown to this length.
    void spend(std::size_t length, std::size_t added);
    void append(Word& word, std::span<const SymbolId> more);

    Scanner& scanner_;
    const Signature& signature_;
    Extras extras_;
    std::map<std::string, Word, std::less<>> aliases_;
    std::size_t longestName_ = 0;
    std::size_t letters_ = 0; ///< spelled out so far, since powers make a short text long
    bool spansLines_ = false;
    std::vector<TextRange> joinedLines_;
    bool sawGroupNotation_ = false;
};

} // namespace joinery::syntax
