#include "dp/prover.hpp"

#include "dp/search/pair_search.hpp"

#include <algorithm>
#include <array>
#include <list>

namespace joinery {
namespace {

using dp::Shape;
using Kind = ReductionPair::Kind;
using enum Shape::Maxima;

constexpr std::uint64_t firstSlice = 10'000;
/// Rule removal and the subterm criterion are short cuts, so they get little work.
constexpr std::uint64_t mostWorkOnShortCut = 100'000;
constexpr std::size_t mostOrdersKnown = 40;

// Each list has the orders that are easiest to read and to find first.
constexpr std::array shapesForRules{Shape{.monotone = true}, Shape{.factorBits = 2, .width = 6, .monotone = true}};
constexpr std::array shapesForRelativeRules{Shape{.monotone = true},
                                            Shape{.factorBits = 2, .width = 6, .monotone = true},
                                            Shape{.dimension = 2, .factorBits = 2, .width = 4, .monotone = true}};
constexpr std::array shapesForGlance{Shape{}, Shape{.factorBits = 2, .width = 6}, Shape{Kind::Path},
                                     Shape{.dimension = 2, .constantBits = 1, .width = 3}};
constexpr std::array shapesForPairs{
    Shape{},
    Shape{.constantBits = 3, .maxima = All},
    Shape{.kind = Kind::Path},
    Shape{.factorBits = 2, .width = 6},
    Shape{.negative = true},
    Shape{.constantBits = 3, .maxima = WhereCopied},
    Shape{.dimension = 2, .constantBits = 1, .width = 3},
    Shape{.kind = Kind::WeightedPath, .maxima = WhereCopied},
    Shape{.kind = Kind::WeightedPath},
    Shape{.kind = Kind::WeightedPath, .maxima = All},
    Shape{.kind = Kind::Path, .multiset = true},
    Shape{.dimension = 2, .factorBits = 2, .width = 4},
    Shape{.factorBits = 2, .negative = true},
    Shape{.dimension = 3, .constantBits = 1, .width = 3},
    Shape{.kind = Kind::WeightedPath, .factorBits = 2, .constantBits = 3, .width = 7},
    Shape{.dimension = 2, .constantBits = 3, .width = 6},
    Shape{.factorBits = 2, .constantBits = 5, .width = 8, .negative = true},
    Shape{.dimension = 3, .factorBits = 2, .width = 5},
    Shape{.dimension = 4, .constantBits = 1, .width = 3},
};

} // namespace

/// The search for one step of a proof.
class DependencyProver::Attempt {
public:
    /// Of rules, or with a graph of its pairs.
    Attempt(DependencyProver& prover, const TerminationProof& proof, DependencyGraph* graph, Indexes among,
            std::size_t wanted)
        : prover_(prover), among_(std::move(among)), task_{{}, wanted, graph, proof.rules} {
        for (const std::uint32_t index : among_)
            task_.subjects.push_back(graph != nullptr ? &graph->pairs()[index] : &proof.rules[index]);
    }

    /// The shapes take turns, in slices that double, until the prover's work reaches `end`.
    std::optional<Removal> run(std::span<const Shape> shapes, std::uint64_t end) {
        const auto isAsked = [&](const ReductionPair& order) {
            return (order.kind == Kind::Subterm) == (shapes[0].kind == Kind::Subterm);
        };
        for (const ReductionPair& order : prover_.known)
            if (std::optional<Removal> removal = isAsked(order) ? by(order) : std::nullopt)
                return removal;

        std::list<dp::PairSearch> searches;
        for (const Shape& shape : shapes)
            searches.emplace_back(task_, shape, prover_.stop_);
        for (std::uint64_t slice = firstSlice; !searches.empty(); slice *= 2)
            for (auto search = searches.begin(); search != searches.end();) {
                if (prover_.work_ >= end)
                    return std::nullopt;
                const std::uint64_t before = search->work();
                const Circuit::Answer answer = search->advance(std::min(slice, end - prover_.work_));
                const std::optional<ReductionPair> found =
                    answer == Circuit::Answer::Found ? std::optional(search->best(search->work() / 2 + firstSlice))
                                                     : std::nullopt;
                prover_.work_ += search->work() - before;
                if (std::optional<Removal> removal = found ? by(*found) : std::nullopt) {
                    remember(*found);
                    return removal;
                }
                search = answer == Circuit::Answer::Unknown ? std::next(search) : searches.erase(search);
            }
        return std::nullopt;
    }

private:
    void remember(const ReductionPair& order) {
        std::vector<ReductionPair>& known = prover_.known;
        if (known.size() == mostOrdersKnown)
            known.erase(known.begin());
        known.push_back(order);
    }

    std::optional<Removal> by(const ReductionPair& order) {
        if (task_.graph == nullptr && !isMonotone(order))
            return std::nullopt;
        Indexes removed;
        std::vector<Equation> compared;
        for (std::size_t at = 0; at < among_.size(); ++at) {
            poll(prover_.stop_);
            const Decrease decrease = decreaseOf(order, compared.emplace_back(*task_.subjects[at]));
            prover_.work_ += 5;
            if (decrease == Decrease::None)
                return std::nullopt;
            if (decrease == Decrease::Strict)
                removed.push_back(among_[at]);
        }
        if (removed.empty() || removed[0] > among_[task_.wanted - 1])
            return std::nullopt;
        for (const std::uint32_t rule : task_.graph != nullptr ? task_.graph->usableRules(among_, &order) : Indexes())
            if (decreaseOf(order, compared.emplace_back(task_.rules[rule])) == Decrease::None)
                return std::nullopt;
        return Removal{restrictedTo(order, compared), among_, std::move(removed)};
    }

    DependencyProver& prover_;
    Indexes among_;
    dp::Task task_;
};

bool DependencyProver::removeRules(TerminationProof& proof, std::size_t count) {
    for (;;) {
        const Indexes left = rulesLeft(proof);
        const auto wanted = std::size_t(std::ranges::lower_bound(left, count) - left.begin());
        if (wanted == 0)
            return true;
        const bool relative = count < proof.rules.size();
        std::optional<Removal> removal =
            Attempt(*this, proof, nullptr, left, wanted)
                .run(relative ? std::span<const Shape>(shapesForRelativeRules) : shapesForRules,
                     relative ? mostWork_ : std::min(mostWork_, work_ + mostWorkOnShortCut));
        if (!removal)
            return false;
        proof.ruleRemovals.push_back(std::move(*removal));
    }
}

bool DependencyProver::prove(TerminationProof& proof) {
    const bool thorough = effort_ == Effort::Thorough;
    if (thorough && removeRules(proof, proof.rules.size()))
        return true;
    DependencyGraph graph(proof, stop_);
    work_ += 20 * graph.pairs().size();
    std::vector<Indexes> fresh = graph.cyclesAfter({});
    std::vector<Indexes> hard;
    bool finished = true;
    // The subterm criterion goes first, and then the small components, so that an unfinished proof ends at the hard
    // part.
    while (!(fresh.empty() && hard.empty()) && (finished || thorough)) {
        const bool bySubterms = !fresh.empty();
        std::vector<Indexes>& pending = bySubterms ? fresh : hard;
        const auto smallest = std::ranges::min_element(pending, {}, &Indexes::size);
        Indexes component = std::move(*smallest);
        pending.erase(smallest);
        Attempt attempt(*this, proof, &graph, component, component.size());
        std::optional<Removal> removal =
            bySubterms ? attempt.run(std::array{Shape{Kind::Subterm}}, work_ + mostWorkOnShortCut)
                       : attempt.run(thorough ? std::span<const Shape>(shapesForPairs) : shapesForGlance, mostWork_);
        if (removal) {
            std::ranges::move(graph.cycles(without(component, removal->removed)), std::back_inserter(fresh));
            proof.pairRemovals.push_back(std::move(*removal));
        } else if (bySubterms) {
            hard.push_back(std::move(component));
        } else {
            finished = false;
        }
    }
    return finished;
}

} // namespace joinery
