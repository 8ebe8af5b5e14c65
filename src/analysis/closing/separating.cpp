#include "analysis/closing/separating.hpp"

#include "ac/flat.hpp"
#include "analysis/closing/joining.hpp"
#include "analysis/closing/ordered_model.hpp"
#include "check/checker.hpp"
#include "check/joins.hpp"
#include "check/separation.hpp"
#include "dp/graph.hpp"
#include "rewrite/all_overlaps.hpp"

#include <algorithm>

namespace joinery {
namespace {

using certificate::Separated;

constexpr std::size_t mostForkSeeds = 400;
constexpr std::uint32_t largestSeed = 150;
constexpr Reducts::Limits reductsOfSeed{6, 40};
constexpr Reducts::Limits waysToJoin{10, 150};
constexpr std::size_t mostOpenForks = 40;
constexpr std::size_t mostForksOfSeed = 3;
constexpr std::size_t mostForksTried = 3000;

class ForkSearch {
public:
    ForkSearch(const RuleSystem& system, const std::stop_token& stop)
        : system_(system), rules_(system.equations()), caps_(system.signature, rules_), stop_(stop) {}

    VerdictPtr run() {
        std::vector<Reducts> explored;
        for (const Term& seed : seeds())
            if (VerdictPtr verdict = byCaps(explored.emplace_back(rules_, seed, reductsOfSeed, stop_)))
                return verdict;
        for (const Reducts& reducts : explored)
            noteOpenForks(reducts);
        for (const Join& fork : open_)
            if (VerdictPtr verdict = check(Separated{system_, fork, Separated::Ground::Reducts}, stop_).verdict)
                return verdict;
        Separated claim{system_};
        return separateByModel(claim, open_, stop_) ? check(std::move(claim), stop_).verdict : nullptr;
    }

private:
    /// The peaks, then those instances of them and of the left sides in which a reduct has a further redex.
    std::vector<Term> seeds() const {
        std::vector<Term> found;
        const auto add = [&](const Term& seed) {
            if (Term named = asName(seed); named.size() <= largestSeed && std::ranges::count(found, named) == 0)
                found.push_back(std::move(named));
        };
        std::vector<Equation> steps;
        forEachOverlap({}, rules_, stop_, [&](std::size_t, std::size_t, const Overlap& overlap) {
            add(overlap.peak);
            steps.insert(steps.end(), {{overlap.peak, overlap.pair.lhs}, {overlap.peak, overlap.pair.rhs}});
            return steps.size() < 2 * mostForkSeeds;
        });
        std::ranges::for_each(forkSeeds(system_), add);
        steps.insert(steps.end(), rules_.begin(), rules_.end());
        for (const auto& [peak, reduct] : steps)
            for (const Equation& rule : rules_)
                for (const Overlap& overlap : overlaps({reduct, peak}, rule)) {
                    if (poll(stop_); found.size() >= 2 * mostForkSeeds)
                        return found;
                    add(overlap.pair.lhs);
                }
        return found;
    }

    static Join forkOf(const Reducts& reducts, std::size_t one, std::size_t other) {
        return {{reducts[0], reducts[0]}, reducts.wayTo(one), reducts.wayTo(other)};
    }

    VerdictPtr byCaps(const Reducts& reducts) {
        std::vector<Term> caps;
        for (std::size_t one = 0; one < reducts.size(); ++one) {
            poll(stop_);
            caps.push_back(caps_.of(reducts[one]));
            for (std::size_t other = 0; other < one; ++other)
                if (caps_.clash(caps[other], caps[one]))
                    return check(Separated{system_, forkOf(reducts, other, one)}, stop_).verdict;
        }
        return nullptr;
    }

    /// Keeps a few forks that do not join nearby.
    void noteOpenForks(const Reducts& reducts) {
        constexpr std::size_t nearest = 10;
        const std::size_t most = std::min(mostOpenForks, open_.size() + mostForksOfSeed);
        for (std::size_t one = 2; one < std::min(nearest, reducts.size()); ++one)
            for (std::size_t other = 1; other < one; ++other)
                if (open_.size() < most && ++tried_ <= mostForksTried &&
                    !Joining(rules_, {reducts[other], reducts[one]}, waysToJoin, stop_).shortest())
                    open_.push_back(forkOf(reducts, other, one));
    }

    const RuleSystem& system_;
    std::vector<Equation> rules_;
    FixedCaps caps_;
    const std::stop_token& stop_;
    std::vector<Join> open_;
    std::size_t tried_ = 0;
};

} // namespace

std::vector<Term> forkSeeds(const RuleSystem& system) {
    constexpr std::uint32_t largestSeedPart = 100;
    std::vector<Term> seeds;
    for (const Rule& outer : system.rules)
        for (const Rule& inner : system.rules) {
            if (seeds.size() == mostForkSeeds)
                return seeds;
            const TermView lhs = outer.equation.lhs;
            if (lhs.size() > largestSeedPart || inner.equation.lhs.size() > largestSeedPart)
                continue;
            Term seed;
            appendInstance(seed.storage(), lhs, {}, inner.equation.lhs);
            if (seeds.empty() || seeds.back() != seed)
                seeds.push_back(flat(system.signature.theory(), std::move(seed)));
        }
    return seeds;
}

VerdictPtr separateFork(const RuleSystem& system, const std::stop_token& stop) {
    try {
        return suitDependencyPairs(system.equations()) ? ForkSearch(system, stop).run() : nullptr;
    } catch (const LimitReached&) {
        return nullptr;
    }
}

Message describe(const Separated& claim) {
    if (claim.ground == Separated::Ground::Caps)
        return {JOINERY_PHRASE(
            "Confluence",
            "One term has two reducts that can never join: they differ in parts that no rewriting can change.")};
    if (claim.ground == Separated::Ground::Reducts)
        return {JOINERY_PHRASE(
            "Confluence",
            "One term has two reducts that can never join: each rewrites to only finitely many terms, and they have none in common.")};
    return {
        JOINERY_PHRASE(
            "Confluence",
            "One term has two reducts that can never join: in an ordered algebra of %1 elements no step goes down, and nothing is above both their values."),
        {std::to_string(claim.model.size)}};
}

} // namespace joinery
