#pragma once

// Where each undeclared name of a draft stands, and the parts that all doubts are made of.

#include "format/eqs/doubts.hpp"

namespace joinery::syntax {

/// A sentence on one name, and on several. There, %1 is all names but the last, and %2 is the last.
struct Numbered {
    Phrase one;
    Phrase several;
};

class Usage {
public:
    struct Line {
        enum class Kind : std::uint8_t { Equation, Rule, Condition, Goal };

        const DraftEquation* sides;
        Kind kind;
        bool hasVariables = false;

        bool isAxiom() const { return kind <= Kind::Rule; }
    };
    struct Use {
        const DraftNode* node;
        const DraftNode* parent; ///< null for a whole side
        const DraftNode* first;  ///< its first argument; the last is the node before it
        std::uint32_t line;
        bool right;
    };
    /// How often a name stands on each side of one line.
    struct Spread {
        std::uint32_t line;
        std::uint32_t left = 0;
        std::uint32_t right = 0;
        bool whole = false; ///< it is a whole side

        bool onBothSides() const { return left > 0 && right > 0; }
    };

    Usage(const Draft& draft, const Clues& clues, const Lexicon& lexicon);

    const Draft& draft;
    const Clues& clues;
    const Lexicon& lexicon;
    std::vector<Line> lines;
    /// The undeclared names that occur, in order of first mention.
    std::vector<NameId> names;

    const std::string& text(NameId id) const { return draft[id].text; }
    std::span<const Use> uses(NameId id) const { return uses_[raw(id)]; }
    /// Empty for a name that is declared or absent.
    std::span<const Use> uses(std::string_view name) const;
    /// For each axiom that has the name.
    std::vector<Spread> spread(NameId id) const;
    /// Undeclared, without arguments or quotes, and not read as a variable.
    bool isBareConstant(NameId id) const;
    std::string_view textAt(TextRange range) const { return clues.text.substr(range.begin, range.end - range.begin); }
    bool spaceFollows(TextRange range) const { return isBlank(Scanner(clues.text.substr(range.end)).peek()); }
    bool inFile() const { return clues.source == Clues::Source::File; }

    /// A doubt on the names, at all their places, with no advice yet.
    Doubt doubtOn(std::span<const NameId> ids, Numbered reading) const;
    Message about(std::span<const NameId> ids, Numbered sentence) const;
    /// `symbols a b`, with the keyword.
    std::string line(std::string_view keyword, std::span<const NameId> ids) const;
    /// Adds a remedy that adds the line, if the text has a place for one.
    void offerLine(Doubt& doubt, Message label, const std::string& line) const;
    /// Adds the remedy that keeps the reading, and the advice to do the other thing or that.
    void offerKeeping(Doubt& doubt, Phrase advice, const std::string& line, std::string other = {}) const;
    /// Adds the remedy that declares them variables, and returns the line. Of the guessed variables, it keeps all
    /// but those that are in doubt themselves.
    std::string offerVariables(Doubt& doubt, std::span<const NameId> ids) const;
    std::string offerConstants(Doubt& doubt, std::span<const NameId> ids) const;

    /// The guessed variables that may be something else.
    std::vector<NameId> shakyVariables;

private:
    void survey(const DraftEquation& equation, Line::Kind kind);

    std::vector<std::vector<Use>> uses_;
};

constexpr std::string_view usualConstants =
    " e o ε nil zero one true false tt ff top bot unit id empty leaf null none nothing yes no ";

struct DoubtedWords {
    std::vector<NameId> names;
    bool wholeText = false; ///< it looks like a presentation, so no other doubt about its names applies
};

/// Names that may be products of letters.
DoubtedWords addWordDoubts(const Usage& usage, std::vector<Doubt>& doubts);
/// Names that were read as constants or as variables, and may be the other. Those that are `taken` are in doubt
/// already.
void addNameDoubts(Usage& usage, std::vector<NameId> taken, std::vector<Doubt>& doubts);
/// Symbols that only the goal has, and that may be slips.
void addGoalDoubts(const Usage& usage, std::vector<Doubt>& doubts);
/// Parts of terms that may be labels or bullets.
void addLabelDoubts(const Usage& usage, std::vector<Doubt>& doubts);
/// Signs that were read as operators, and may be comments or shorthand.
void addSignDoubts(const Usage& usage, std::vector<Doubt>& doubts);
/// The remedy that makes the equations those of a presentation, if their names could be words.
std::optional<std::string> presentationLine(const Usage& usage);

} // namespace joinery::syntax
