#pragma once

#include "format/eqs/labels.hpp"
#include "format/eqs/quantifiers.hpp"
#include "format/term_parser.hpp"

namespace joinery::syntax {

/// An equation as it stands on a board, with its quantifiers and conditions.
struct Sentence {
    std::vector<DraftAxiom> axioms; ///< several for `s = t = u`
    std::vector<BoundName> bound;
    TextRange range; ///< without the quantifiers
    TextRange relation;
    bool denied = false; ///< `s != t`
};

/// Reads sentences, and tells the term grammar where their sides end. That is not always plain: `=>` is an arrow only
/// where there is no other, and `;` ends an equation only where another follows.
class SentenceParser : private TermContext {
public:
    SentenceParser(Lexer& lexer, Draft& draft) : lexer_(lexer), draft_(draft), terms_(lexer, draft) {}

    /// The scanner stays before whatever follows.
    Sentence sentence();
    /// A term with no relation after it.
    DraftTerm loneTerm();
    const TermParser& terms() const { return terms_; }
    void expectTrailingLabels() { labelsTrail_ = true; }
    /// The last brackets of equations that were read as arguments, and look like labels.
    const std::vector<Label>& labelsTakenAsArguments() const { return takenAsArguments_; }

private:
    /// What the rest of a statement has, which is looked up once.
    struct Outlook {
        std::uint32_t end = 0;
        std::optional<std::uint32_t> relation;
    };

    bool endsTerm(const Token& token, bool mayBeArgument) override;
    bool isLabel(const Token& token, bool mayBeArgument);
    bool isWeakRelation(const Token& token);
    bool relationFollows(const Token& token);
    Scanner scannerAt(std::uint32_t offset) const;
    Token readSides(DraftEquation& equation);
    void readChain(Sentence& sentence, const Token& relation);
    void readConditions(DraftAxiom& axiom);
    void bind(std::span<const BoundName> names, Sentence& sentence);

    Lexer& lexer_;
    Draft& draft_;
    TermParser terms_;
    std::optional<Token> relation_; ///< once the left side has been read
    Outlook outlook_;
    std::vector<Label> takenAsArguments_;
    bool labelsTrail_ = false;
    bool plain_ = true; ///< the side so far has only sums and products on top
};

/// The goal that the sentence states. Its variables are existential if the keyword, a quantifier or a denial says so.
void setGoal(Draft& draft, Sentence sentence, bool existential, TextRange place);

} // namespace joinery::syntax
