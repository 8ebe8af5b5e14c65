#pragma once

// A Hasse diagram in little room. Nodes with the same neighbours share a frame and one arrow, and a chain is set like
// a line of text that turns at its ends. Since an order is transitive, an arrow at a frame holds for all that is in it.
// Repeating both (series-parallel decomposition) leaves Graphviz only the part that is neither.

#include "picture/graph.hpp"

#include <map>

namespace joinery::ui {

class PackedOrder {
public:
    PackedOrder(const Graph& graph, std::vector<QSizeF> sizes);

    bool isOneBlock() const { return tops_.size() == 1; }
    /// No block is wider than `width`, unless one node is. `sideways` is for the edges that are left between blocks.
    GraphLayout layOut(double width, bool sideways) const;

private:
    /// One arrow between two blocks: the first of the graph's edges that it stands for, and whether there are others.
    struct Arrow {
        std::size_t edge = 0;
        bool shared = false;
    };
    struct Block {
        enum class Kind : std::uint8_t { Node, Peers, Chain };

        Kind kind = Kind::Node;
        std::vector<std::size_t> parts;
        std::vector<Arrow> links;           ///< of a chain: from each part to the next
        std::map<std::size_t, Arrow> above; ///< by block, until it becomes a part
        std::map<std::size_t, Arrow> below;
    };
    /// A block, set with its corner at the origin.
    struct Setting {
        QSizeF size;
        std::vector<std::pair<std::size_t, QRectF>> nodes;
        std::vector<std::pair<Arrow, QLineF>> arrows;
        std::vector<QRectF> frames;

        void add(const Setting& part, QPointF corner);
    };

    bool mergePeers();
    bool mergeChains();
    /// Puts a block in the place of the parts, with the arrows that enter the first and leave the last.
    void merge(Block::Kind kind, std::span<const std::size_t> parts);
    Setting set(std::size_t block, double width, bool framed) const;

    const Graph& graph_;
    std::vector<QSizeF> sizes_;
    std::vector<Block> blocks_; ///< the nodes first
    std::set<std::size_t> tops_;
};

} // namespace joinery::ui
