#pragma once

#include "picture/term_tree.hpp"

namespace joinery::ui {

constexpr double tileHeight = 28;

/// Whether the signature shows words, and the term is one: unary symbols above a variable.
bool showsAsWord(const Signature& signature, TermView term);

/// A word as a row of tiles, starting at the origin. Long stretches between the edges of regions fold.
/// With `only`, just that region's letters are drawn, each where it stands in the whole word.
Picture wordTiles(const Signature& signature, TermView word, const TreeOptions& options,
                  std::optional<std::size_t> only = std::nullopt);

} // namespace joinery::ui
