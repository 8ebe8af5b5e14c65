#pragma once

// Which nodes of a term a tree shows, and where they stand.

#include "picture/term_tree.hpp"

namespace joinery::ui {

constexpr double nodeRadius = 13;
constexpr double levelHeight = 42;

/// The nodes that each region of a tree covers.
class Coverage {
public:
    Coverage(TermView term, const std::vector<Region>& regions);

    bool covers(std::size_t region, Position position) const;
    bool alike(Position first, Position second) const;

private:
    struct Extent {
        Position begin = 0;
        Position end = 0;
        std::optional<std::vector<Position>> matched; ///< sorted
    };

    std::vector<Extent> extents_;
};

struct OutlineNode {
    enum class Kind : std::uint8_t {
        Plain,
        Chain,   ///< stands for `length` unary nodes
        Subtree, ///< stands for its whole subterm
    };

    Position position = 0;
    std::uint32_t length = 1;
    std::uint32_t level = 0;
    Kind kind = Kind::Plain;
    std::vector<std::size_t> children;
    double width = 2 * nodeRadius;
    double x = 0;
};

/// The link that unfolds the node at a position of the term with this hash.
QString foldLink(std::size_t term, Position position);

/// The nodes to show. The root is first, and parents come before their children.
std::vector<OutlineNode> outlineOf(const Theory& theory, TermView term, const TreeOptions& options,
                                   const Coverage& coverage);

/// Sets each `x` from the widths, after Reingold and Tilford: subtrees as close as their contours allow, in order,
/// with each parent centred above its children.
void tidy(std::vector<OutlineNode>& nodes);

} // namespace joinery::ui
