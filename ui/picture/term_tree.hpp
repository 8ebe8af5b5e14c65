#pragma once

#include "picture/picture.hpp"

#include <map>

namespace joinery::ui {

/// A tinted part of a tree.
struct Region {
    Position position = 0;
    Ink ink = Ink::Outer;
    /// If given, only the nodes that this pattern's symbols match there; otherwise the whole subterm.
    Term pattern;
    std::vector<Position> summands; ///< as in `Mark`
};

inline Region regionOf(Mark mark) {
    return {mark.position, mark.ink, {}, std::move(mark.summands)};
}

struct TreeOptions {
    std::vector<Region> regions;
    /// Nodes that can be clicked, with their links. They are ringed, and never folded away while there is room.
    std::map<Position, QString> links;
    std::map<Position, Text> tooltips;
    /// About how many nodes to show before large subtrees fold.
    std::uint32_t budget = 40;
    Unfolded unfolded;
};

/// A tidy tree with its root at the origin. Symbols stand in circles and variables in squares. A flat sum is one node
/// with its summands. A long chain of one unary symbol folds to a power and a large subtree to a triangle, both with
/// "fold:" links. Any size of term will do.
Picture termTree(const Signature& signature, TermView term, const TreeOptions& options = {});

/// The tree above the term's text, or only a row of lettered tiles if the term is shown as a word.
Picture termFigure(const Signature& signature, TermView term, const TreeOptions& options = {});

} // namespace joinery::ui
