#pragma once

// Where a text has a likely second meaning. Nothing here changes how it is read.

#include "format/eqs/declarations.hpp"
#include "format/eqs/labels.hpp"

namespace joinery::syntax {

/// What the reader has noticed beside the draft.
struct Clues {
    enum class Source : std::uint8_t {
        File,
        Goal, ///< typed against a signature, so that there is no place for a declaration
        Term,
    };
    struct Denial {
        TextRange relation;
        TextRange keyword; ///< all that stands before the equation
        bool inGoal = false;
        bool quantified = false;
    };

    Source source = Source::File;
    std::string_view text;
    Declarations declarations;
    std::vector<std::uint32_t> starts; ///< of the equations
    std::vector<Label> labels;         ///< that were read as parts of terms
    std::vector<Label> trailingLabels; ///< that were read as arguments
    std::vector<TextRange> percents;
    std::vector<std::string_view> options;           ///< their values
    std::map<NameId, std::vector<TextRange>> scopes; ///< of quantifiers
    TextRange goal;
    std::optional<Denial> denial;
};

/// The draft must be finished.
std::vector<Doubt> findDoubts(const Draft& draft, const Clues& clues, const Lexicon& lexicon);

/// Adds the remedies that take a look at the whole text.
void addRemedies(Fault& fault, const Draft& draft, const Clues& clues, const Lexicon& lexicon);

/// Writes a `*` wherever two operands stand side by side, also within names such as `xy`.
Remedy spellingOutProducts(const Draft& draft, const Clues& clues, const Lexicon& lexicon);
Remedy removingLabels(std::span<const Label> labels, std::string_view text);

} // namespace joinery::syntax
