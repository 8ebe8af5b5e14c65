#include "analysis/derivation_graph.hpp"

#include "ac/flat.hpp"

#include <algorithm>
#include <set>

namespace joinery {
namespace {

/// Exploring passes over larger terms, which only the user may ask to expand.
constexpr std::uint32_t largestExplored = 2000;

} // namespace

DerivationGraph::DerivationGraph(Rewriter& rewriter, Term start, const std::stop_token& stop) {
    add(rewriter, flat(rewriter.system().signature.theory(), std::move(start)), stop);
}

std::size_t DerivationGraph::add(Rewriter& rewriter, Term term, const std::stop_token& stop) {
    const bool normal = !rewriter.choose(term, RedexStrategy::Outermost, stop);
    numbers_.emplace(term, nodes_.size());
    nodes_.push_back({std::move(term), normal, normal});
    return nodes_.size() - 1;
}

void DerivationGraph::expand(Rewriter& rewriter, std::size_t node, std::size_t nodeLimit, const std::stop_token& stop) {
    std::set<std::size_t> reached;
    for (const Edge& edge : edges_)
        if (edge.from == node)
            reached.insert(edge.to);
    for (const RedexSite redex : rewriter.redexes(nodes_[node].term, stop, &lacksEdges_)) {
        poll(stop);
        Term reduct = rewriter.contract(nodes_[node].term, redex);
        const auto known = numbers_.find(reduct);
        if (known == numbers_.end() && nodes_.size() >= nodeLimit)
            return;
        const std::size_t target = known != numbers_.end() ? known->second : add(rewriter, std::move(reduct), stop);
        if (reached.insert(target).second)
            edges_.push_back({node, target, redex});
    }
    nodes_[node].expanded = true;
}

void DerivationGraph::explore(Rewriter& rewriter, std::size_t nodeLimit, const std::stop_token& stop) {
    for (std::size_t node = 0; node < nodes_.size(); ++node)
        if (!nodes_[node].expanded && nodes_[node].term.size() <= largestExplored)
            expand(rewriter, node, nodeLimit, stop);
}

bool DerivationGraph::isWhole() const {
    return !lacksEdges_ && std::ranges::all_of(nodes_, &Node::expanded);
}

std::vector<std::size_t> DerivationGraph::normalForms() const {
    std::vector<std::size_t> result;
    for (std::size_t node = 0; node < nodes_.size(); ++node)
        if (nodes_[node].normal)
            result.push_back(node);
    return result;
}

std::vector<std::size_t> DerivationGraph::loopEdges() const {
    std::vector<std::vector<std::size_t>> unfollowed(nodes_.size());
    for (std::size_t edge = edges_.size(); edge-- > 0;)
        unfollowed[edges_[edge].from].push_back(edge);
    enum class Visit : std::uint8_t { NotYet, OnPath, Done };
    std::vector<Visit> visits(nodes_.size());
    visits[0] = Visit::OnPath;
    std::vector<std::size_t> result;
    for (std::vector<std::size_t> path{0}; !path.empty();) {
        std::vector<std::size_t>& leaving = unfollowed[path.back()];
        if (leaving.empty()) {
            visits[path.back()] = Visit::Done;
            path.pop_back();
            continue;
        }
        const std::size_t target = edges_[leaving.back()].to;
        if (visits[target] == Visit::OnPath)
            result.push_back(leaving.back());
        leaving.pop_back();
        if (visits[target] == Visit::NotYet) {
            visits[target] = Visit::OnPath;
            path.push_back(target);
        }
    }
    return result;
}

std::vector<DerivationGraph::Edge> DerivationGraph::pathTo(std::size_t node) const {
    // The first edge into a node is the one that found it.
    std::vector<Edge> path;
    for (; node != 0; node = path.back().from)
        path.push_back(*std::ranges::find(edges_, node, &Edge::to));
    std::ranges::reverse(path);
    return path;
}

} // namespace joinery
