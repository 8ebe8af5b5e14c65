#pragma once

#include "picture/picture.hpp"
#include "run/run.hpp"

namespace joinery::ui {

/// A line of a list whose relations stand one below the other.
struct AlignedRow {
    Text number;
    Text left;
    Text relation;
    Text right;
};

/// A side of a row has about so many characters at most.
constexpr int usualSideLimit = 70;

Picture alignedPicture(std::span<const AlignedRow> rows);

/// The first axioms. Numbered ones are drawn as rules, which is how the tools read them.
Picture axiomsPicture(const Problem& problem, std::size_t most, bool asRules = false);

/// The newest rules at the cursor. With `marked`, what the last step made is tinted, and what it deleted is struck
/// through.
Picture rulesPicture(const Run& run, std::size_t cursor, std::size_t most, bool marked = false,
                     int limit = usualSideLimit);
/// The same, abridged as far as it takes to fit the width.
Picture rulesPictureWithin(double width, const Run& run, std::size_t cursor, std::size_t most, bool marked = false);

} // namespace joinery::ui
