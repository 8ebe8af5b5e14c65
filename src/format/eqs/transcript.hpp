#pragma once

// What the reader of .eqs sees of a text: LaTeX as the signs that it stands for, and blanks for comments.

#include "format/scanner.hpp"

namespace joinery::syntax {

class Transcript {
public:
    explicit Transcript(std::string_view original);

    const std::string& text() const { return text_; }
    /// The comments, other than those after `#`.
    const std::vector<TextRange>& comments() const { return comments_; }
    /// Each `%` that was left as an operator, though it may start a comment.
    const std::vector<TextRange>& doubtfulPercents() const { return percents_; }

    /// These turn ranges of the transcript into those of the original.
    void restore(TextRange& range) const;
    void restore(Fault& fault) const;
    void restore(Doubt& doubt) const;

private:
    void restore(std::vector<Remedy>& remedies) const;

    std::string text_;
    std::vector<TextRange> origins_; ///< by byte; empty if offsets are the original's
    std::vector<TextRange> comments_;
    std::vector<TextRange> percents_;
};

/// The text with plain signs for its LaTeX, and each byte's origin. None if it has no LaTeX.
std::optional<std::pair<std::string, std::vector<TextRange>>> fromLatex(std::string_view text);

struct Comments {
    std::vector<TextRange> ranges;
    std::vector<TextRange> doubtfulPercents;
};

/// All that says nothing about the problem, but for what follows a `#`.
Comments findComments(std::string_view text);

} // namespace joinery::syntax
