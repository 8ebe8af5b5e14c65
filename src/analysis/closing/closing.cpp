#include "analysis/closing/closing.hpp"

#include "analysis/closing/joining.hpp"
#include "analysis/closing/labelling.hpp"
#include "analysis/closing/redundant_rules.hpp"
#include "analysis/terminate.hpp"
#include "check/checker.hpp"
#include "check/joins.hpp"
#include "dp/graph.hpp"
#include "dp/prover.hpp"
#include "rewrite/all_overlaps.hpp"

#include <algorithm>

namespace joinery {
namespace {

constexpr Reducts::Limits nearReducts{8, 300};
constexpr std::size_t mostPairsClosed = 1500;
/// CeTA finds the steps again by a blind search.
constexpr std::size_t longestBlindWay = 6;
constexpr std::uint64_t workOnCopyingRules = 200'000;

/// The search for one set of rules.
class Closing {
public:
    Closing(certificate::Closed claim, const std::stop_token& stop) : claim_(std::move(claim)), stop_(stop) {}

    /// Every theorem needs that.
    bool allPairsJoin() {
        return forEachOverlap({}, claim_.rules, stop_, [&](std::size_t, std::size_t, const Overlap& overlap) {
            const bool trivial = overlap.pair.lhs == overlap.pair.rhs;
            pairs_.push_back({{claim_.rules, overlap.pair, trivial ? Reducts::Limits{0, 1} : nearReducts, stop_},
                              overlap.position == 0});
            return pairs_.size() <= mostPairsClosed && pairs_.back().ways.shortest();
        });
    }

    VerdictPtr bySomeTheorem() {
        const auto isLinearOn = [&](Term Equation::*side) {
            return std::ranges::all_of(claim_.rules, [&](const Equation& rule) { return isLinear(rule.*side); });
        };
        VerdictPtr verdict;
        if (isLinearOn(&Equation::lhs)) {
            verdict = byStrides(Closure::Parallel, longestBlindWay);
            verdict = verdict || !isLinearOn(&Equation::rhs) ? verdict : byStrongClosure();
            verdict = verdict ? verdict : byStrides(Closure::Development, 0);
            verdict = verdict ? verdict : byLabels();
        }
        // The caller has tried Newman's lemma on the system's own rules, and adding rules does not help termination.
        return verdict || claim_.dropped.empty() ? verdict : byTermination();
    }

    VerdictPtr byStrides(Closure theorem, std::size_t stepsAtRoot) {
        const Join::Stride stride = theorem == Closure::Parallel ? Join::Stride::Parallel : Join::Stride::Multiple;
        return std::ranges::all_of(claim_.rules, [](const Equation& rule) { return isLinear(rule.lhs); })
                   ? byEachPair(theorem,
                                [&](const Pair& pair) {
                                    return std::vector{
                                        pair.ways.byStride(stride, pair.atRoot ? stepsAtRoot : 0, stop_)};
                                })
                   : nullptr;
    }

private:
    struct Pair {
        Joining ways;
        bool atRoot = false;
    };

    VerdictPtr byEachPair(Closure theorem, const std::function<std::vector<std::optional<Join>>(const Pair&)>& close,
                          OrderingSpec termination = {}) const {
        certificate::Closed claim = claim_;
        claim.theorem = theorem;
        claim.termination = std::move(termination);
        for (const Pair& pair : pairs_) {
            std::vector<Join>& joins = claim.joins.emplace_back();
            for (std::optional<Join>& join : close(pair)) {
                if (!join)
                    return nullptr;
                joins.push_back(std::move(*join));
            }
        }
        return check(std::move(claim), stop_).verdict;
    }

    VerdictPtr byStrongClosure() const {
        return byEachPair(Closure::Strong, [](const Pair& pair) {
            return std::vector{pair.ways.shortest(longestBlindWay, 1), pair.ways.shortest(1, longestBlindWay)};
        });
    }

    VerdictPtr byLabels() const {
        certificate::Closed claim = claim_;
        claim.theorem = Closure::Labelling;
        if (!labelRules(claim, stop_))
            return nullptr;
        TerminationProof proof{claim.system.signature.size(), claim.rules};
        if (const std::size_t copying = copyingFirst(proof.rules); copying > 0) {
            if (!DependencyProver(DependencyProver::Effort::Thorough, workOnCopyingRules, stop_)
                     .removeRules(proof, copying))
                return nullptr;
            claim.termination = {.kind = OrderKind::Dp, .proof = SharedProof(std::move(proof))};
        }
        return check(std::move(claim), stop_).verdict;
    }

    VerdictPtr byTermination() const {
        const Termination found = decideTermination(claim_.system.signature, claim_.rules, {}, stop_, Patience::Brief);
        if (found.ordering() == nullptr)
            return nullptr;
        return byEachPair(
            Closure::Terminating, [](const Pair& pair) { return std::vector{pair.ways.shortest()}; },
            *found.ordering());
    }

    certificate::Closed claim_;
    const std::stop_token& stop_;
    std::vector<Pair> pairs_;
};

} // namespace

VerdictPtr closeCriticalPairs(const RuleSystem& system, const std::stop_token& stop) {
    VerdictPtr verdict;
    VerdictPtr beyondCeta;
    try {
        forEachVariant(system, stop, [&](const certificate::Closed& variant) {
            Closing closing(variant, stop);
            try {
                if (!suitDependencyPairs(variant.rules) || !closing.allPairsJoin())
                    return false;
                verdict = closing.bySomeTheorem();
                if (!verdict && !beyondCeta)
                    beyondCeta = closing.byStrides(Closure::Development, longestBlindWay);
            } catch (const LimitReached&) {
                // Another variant may be smaller.
            }
            return verdict != nullptr;
        });
    } catch (const Stopped&) {
        if (!beyondCeta)
            throw;
    }
    return verdict ? verdict : beyondCeta;
}

Message describeChange(const certificate::Closed& claim) {
    if (claim.added.empty() && claim.dropped.empty())
        return {};
    return {JOINERY_PHRASE("Confluence", "That is after redundant rules are added (%1) and dropped (%2)."),
            {std::to_string(claim.added.size()), std::to_string(claim.dropped.size())}};
}

Message describe(const certificate::Closed& claim) {
    switch (claim.theorem) {
    case Closure::Parallel:
        return {JOINERY_PHRASE(
            "Confluence",
            "By the theorem of Huet and Toyama on parallel closed pairs: no left side repeats a variable, and one parallel step from the inner side closes each critical pair. At the root, the outer side may take steps too.")};
    case Closure::Strong:
        return {JOINERY_PHRASE(
            "Confluence",
            "By Huet's theorem on strongly closed pairs: no side repeats a variable, and each critical pair joins with at most one step on the left, and also with at most one on the right.")};
    case Closure::Development:
        return {JOINERY_PHRASE(
            "Confluence",
            "By van Oostrom's theorem on development closed pairs: no left side repeats a variable, and one multistep from the inner side closes each critical pair. At the root, the outer side may take steps too.")};
    case Closure::Labelling:
        return {
            claim.termination.proof
                ? JOINERY_PHRASE(
                      "Confluence",
                      "By van Oostrom's decreasing diagrams, with labels on the rules: no left side repeats a variable, the rules that copy one cannot apply for ever, and each critical pair has a decreasing diagram.")
                : JOINERY_PHRASE(
                      "Confluence",
                      "By van Oostrom's decreasing diagrams, with labels on the rules: no side repeats a variable, and each critical pair has a decreasing diagram.")};
    case Closure::Terminating:
        break;
    }
    return {JOINERY_PHRASE(
        "Confluence",
        "By Newman's lemma: the rules that are not redundant terminate, and all their critical pairs join.")};
}

} // namespace joinery
