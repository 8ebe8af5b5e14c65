#include "picture/tree_outline.hpp"

#include <algorithm>
#include <queue>

namespace joinery::ui {
namespace {

constexpr std::uint32_t shortestPower = 4;
constexpr std::uint32_t shortestMixedChain = 7;
constexpr std::uint32_t unfoldedAtOnce = 8;
constexpr std::uint32_t deepestLevel = 9;
constexpr std::size_t mostArguments = 500;
constexpr double siblingGap = 16;

bool isUnary(TermView node) {
    return node.size() > 1 && node.at(1).size() == node.size() - 1;
}

/// The arguments, or the summands of a flat sum.
std::vector<TermView> branchesOf(const Theory& theory, TermView node) {
    std::vector<TermView> branches = node.arguments().toVector();
    while (theory.has(node.symbol()) && branches.back().symbol() == node.symbol()) {
        const TermView rest = branches.back();
        branches.back() = rest.at(1);
        branches.push_back(rest.at(1 + rest.at(1).size()));
    }
    return branches;
}

class Outliner {
public:
    Outliner(const Theory& theory, TermView term, const TreeOptions& options, const Coverage& coverage)
        : theory_(theory), term_(term), key_(TermHash()(term)), options_(options), coverage_(coverage) {
        for (const Region& region : options.regions)
            landmarks_.insert(region.position);
        for (const auto& [position, link] : options.links)
            landmarks_.insert(position);
    }

    std::vector<OutlineNode> run() && {
        nodes_.emplace_back();
        std::vector<std::size_t> seeds{0};
        for (std::size_t i = 0; i < seeds.size(); ++i)
            grow(seeds[i], seeds);
        return std::move(nodes_);
    }

private:
    bool opened(Position position) const { return options_.unfolded.contains(foldLink(key_, position)); }

    bool leadsToLandmark(Position position) const {
        const auto next = landmarks_.lower_bound(position);
        return next != landmarks_.end() && *next < position + term_.at(position).size();
    }

    /// How many unary nodes from here down can stand as one.
    std::uint32_t chainLength(Position top) {
        const auto opening = openChains_.upper_bound(top);
        if (options_.links.contains(top) ||
            (opening != openChains_.begin() && top < *std::prev(opening) + unfoldedAtOnce))
            return 1;
        std::uint32_t length = 0;
        std::uint32_t power = 0;
        for (Position at = top; isUnary(term_.at(at)); ++at, ++length) {
            if (at > top && (landmarks_.contains(at) || !coverage_.alike(top, at)))
                break;
            if (power == length && term_.at(at).symbol() == term_.at(top).symbol())
                ++power;
        }
        if (power < shortestPower && length < shortestMixedChain)
            return 1;
        if (opened(top)) {
            openChains_.insert(top);
            return 1;
        }
        return power >= shortestPower ? power : length;
    }

    /// Spends one budget below the seed: first on the ways to landmarks, then level by level.
    void grow(std::size_t seed, std::vector<std::size_t>& seeds) {
        using Entry = std::tuple<bool, std::uint32_t, std::size_t>;
        std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
        queue.emplace(false, 0, seed);
        std::size_t shown = 1;
        while (!queue.empty()) {
            const auto [aside, level, index] = queue.top();
            queue.pop();
            const Position position = nodes_[index].position;
            if (term_.at(position).size() == 1)
                continue;
            const std::uint32_t length = chainLength(position);
            const std::vector<TermView> arguments = branchesOf(theory_, term_.at(position + length - 1));
            const bool room = shown + arguments.size() <= options_.budget && (level < deepestLevel || !aside);
            const bool tiny = term_.at(position).size() == 2;
            if (arguments.size() > mostArguments || !(room || tiny || index == seed)) {
                nodes_[index].kind = OutlineNode::Kind::Subtree;
                if (index != seed && opened(position))
                    seeds.push_back(index);
                continue;
            }
            nodes_[index].kind = length > 1 ? OutlineNode::Kind::Chain : OutlineNode::Kind::Plain;
            nodes_[index].length = length;
            shown += arguments.size();
            for (const TermView argument : arguments) {
                const auto at = Position(argument.data() - term_.data());
                queue.emplace(!leadsToLandmark(at), level + 1, nodes_.size());
                nodes_[index].children.push_back(nodes_.size());
                nodes_.push_back({.position = at, .level = nodes_[index].level + 1});
            }
        }
    }

    const Theory& theory_;
    TermView term_;
    std::size_t key_;
    const TreeOptions& options_;
    const Coverage& coverage_;
    std::set<Position> landmarks_;
    std::set<Position> openChains_;
    std::vector<OutlineNode> nodes_;
};

/// The positions that the pattern's symbols cover when it is laid over the term at `at`.
std::vector<Position> matchedPositions(TermView term, Position at, TermView pattern) {
    std::vector<Position> matched;
    for (const Cell cell : pattern.cells()) {
        if (at >= term.size())
            break;
        if (!cell.isVariable())
            matched.push_back(at);
        at += cell.isVariable() ? term.at(at).size() : 1;
    }
    return matched;
}

} // namespace

Coverage::Coverage(TermView term, const std::vector<Region>& regions) {
    for (const Region& region : regions) {
        Extent extent{region.position, region.position + term.at(region.position).size()};
        if (!region.pattern.empty() && !region.pattern.isVariable())
            extent.matched = matchedPositions(term, region.position, region.pattern);
        if (!region.summands.empty()) {
            extent.matched = {region.position};
            for (const Position summand : region.summands)
                for (Position at = summand; at < summand + term.at(summand).size(); ++at)
                    extent.matched->push_back(at);
        }
        extents_.push_back(std::move(extent));
    }
}

bool Coverage::covers(std::size_t region, Position position) const {
    const Extent& extent = extents_[region];
    return position >= extent.begin && position < extent.end &&
           (!extent.matched || std::ranges::binary_search(*extent.matched, position));
}

bool Coverage::alike(Position first, Position second) const {
    for (std::size_t region = 0; region < extents_.size(); ++region)
        if (covers(region, first) != covers(region, second))
            return false;
    return true;
}

QString foldLink(std::size_t term, Position position) {
    return makeLink(makeLink("fold", term), position);
}

std::vector<OutlineNode> outlineOf(const Theory& theory, TermView term, const TreeOptions& options,
                                   const Coverage& coverage) {
    return Outliner(theory, term, options, coverage).run();
}

void tidy(std::vector<OutlineNode>& nodes) {
    struct Reach {
        double left;
        double right;
    };
    // For each subtree, how far each of its levels reaches from its root.
    std::vector<std::vector<Reach>> contours(nodes.size());
    for (std::size_t i = nodes.size(); i-- > 0;) {
        std::vector<Reach> forest;
        double last = 0;
        for (const std::size_t child : nodes[i].children) {
            const std::vector<Reach> contour = std::move(contours[child]);
            for (std::size_t level = 0; level < std::min(forest.size(), contour.size()); ++level)
                last = std::max(last, forest[level].right + siblingGap - contour[level].left);
            for (std::size_t level = 0; level < contour.size(); ++level) {
                if (level == forest.size())
                    forest.push_back({contour[level].left + last, 0});
                forest[level].right = contour[level].right + last;
            }
            nodes[child].x = last;
        }
        for (const std::size_t child : nodes[i].children)
            nodes[child].x -= last / 2;
        contours[i].push_back({-nodes[i].width / 2, nodes[i].width / 2});
        for (const Reach reach : forest)
            contours[i].push_back({reach.left - last / 2, reach.right - last / 2});
    }
    for (const OutlineNode& node : nodes)
        for (const std::size_t child : node.children)
            nodes[child].x += node.x;
}

} // namespace joinery::ui
