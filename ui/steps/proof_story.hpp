#pragma once

#include "dp/proof.hpp"
#include "picture/graph.hpp"

#include <functional>

namespace joinery::ui {

/// A proof by dependency pairs, as scenes to step through: each removal of rules, the whole graph, each component with
/// its reason, and the end. It never changes, so any thread may read it.
class ProofStory {
public:
    /// Throws `Stopped`.
    ProofStory(const Signature& signature, SharedProof proof, const std::stop_token& stop = {});

    std::size_t lastScene() const;
    /// The scene in which the pair falls away, or none if it never does by a reason of its own.
    std::optional<std::size_t> sceneOf(std::uint32_t pair) const;
    bool isFinished() const { return cycles_.back().empty(); }
    bool operator==(const ProofStory&) const = default;

    Text sentence(std::size_t scene) const;
    /// Its nodes have "pair:" links. It is empty while rules are removed.
    Graph graph(std::size_t scene) const;
    Picture reason(std::size_t scene) const;

    /// The graph in little room: a large one has a node for each component. The pairs of the last rule stand out if
    /// that
    /// is `fresh`.
    Graph overview(bool fresh) const;
    /// A line for each pair of the rule on why it is harmless. Empty if the rule is not one of the proof's.
    std::vector<Text> fatesOf(const Equation& rule) const;

private:
    /// Null in the other scenes.
    const Removal* pairRemovalAt(std::size_t scene) const;
    std::size_t removalsBefore(std::size_t scene) const;
    Text pairLine(std::uint32_t pair) const;
    Indexes sampleOf(const Indexes& component, std::uint32_t first) const;
    bool hasFallen(std::uint32_t pair, std::size_t removals) const;
    /// A node for each group of pairs.
    Graph graphOf(std::span<const Indexes> groups) const;
    /// A node for each of the largest components that have cycles.
    Graph componentGraph(std::size_t most, const std::function<void(GraphNode&, const Indexes&)>& style) const;
    Picture listOf(const QString& heading, const Indexes& pairs) const;

    SharedProof proof_;
    Signature marked_;
    std::vector<Equation> pairs_;
    Indexes origins_;
    std::vector<Indexes> successors_;
    std::vector<Indexes> usable_;              ///< by removal of pairs
    std::vector<std::vector<Indexes>> cycles_; ///< before each of those, and after the last
};

using ProofStoryPtr = std::shared_ptr<const ProofStory>;

} // namespace joinery::ui
