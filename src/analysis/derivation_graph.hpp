#pragma once

#include "check/rewriter.hpp"

#include <unordered_map>

namespace joinery {

/// The terms that one term rewrites to, as far as they have been explored. The first node is that term.
class DerivationGraph {
public:
    struct Node {
        Term term;
        bool normal = false;
        bool expanded = false; ///< all its rewrites are edges
    };
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        RedexSite redex; ///< the first of those that lead there
    };

    DerivationGraph(Rewriter& rewriter, Term start, const std::stop_token& stop = {});

    /// Adds the node's rewrites, while the graph has fewer than `nodeLimit` nodes.
    void expand(Rewriter& rewriter, std::size_t node, std::size_t nodeLimit, const std::stop_token& stop = {});
    /// Expands nodes breadth first.
    void explore(Rewriter& rewriter, std::size_t nodeLimit, const std::stop_token& stop = {});

    const std::vector<Node>& nodes() const { return nodes_; }
    const std::vector<Edge>& edges() const { return edges_; }
    bool isWhole() const;
    /// Modulo AC: some term has more rewrites than are ever listed.
    bool lacksEdges() const { return lacksEdges_; }
    std::vector<std::size_t> normalForms() const;
    /// The edges that close a cycle.
    std::vector<std::size_t> loopEdges() const;
    /// The derivation by which the node was found.
    std::vector<Edge> pathTo(std::size_t node) const;

private:
    std::size_t add(Rewriter& rewriter, Term term, const std::stop_token& stop);

    std::vector<Node> nodes_;
    std::vector<Edge> edges_;
    bool lacksEdges_ = false;
    std::unordered_map<Term, std::size_t, TermHash> numbers_;
};

} // namespace joinery
