#pragma once

// What stands around an equation in a book: its number or name, a bullet, the braces of its set.

#include "format/draft.hpp"
#include "format/lexer.hpp"

namespace joinery::syntax {

struct Label {
    enum class Certainty : std::uint8_t {
        Sure,
        Likely,   ///< punctuated like a label, but also the start of a term: `0: xs -> xs`
        Possible, ///< spaced like an operator: `left : s(x) + y`, `- f(x)`
    };

    TextRange range;
    std::string words;
    std::string mark; ///< the colon, full stop, bracket or bullet
    Certainty certainty = Certainty::Sure;

    /// Whether it says that the equation is to be proved: `Goal:`, `Theorem 2:`.
    bool announcesGoal() const;
};

/// What could be a label at the start of a statement. The draft says which names are declared.
std::optional<Label> labelAt(Scanner scanner, const Draft& draft, const Lexicon& lexicon);
/// `(3)` or `[unit]` with nothing after it.
std::optional<Label> trailingLabelAt(Scanner scanner, const Draft& draft);
/// Whether some line ends in a label that can be no argument. It makes labels of the like on other lines.
bool hasTrailingLabels(std::string_view text, const Draft& draft);

/// Takes `{`, `E = {` or `R := {`, and returns the place of the brace.
std::optional<TextRange> takeSetOpening(Scanner& scanner);

} // namespace joinery::syntax
