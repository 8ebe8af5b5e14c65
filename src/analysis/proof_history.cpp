#include "analysis/proof_history.hpp"

#include "ac/flat.hpp"
#include "check/rewriter.hpp"
#include "run/replay.hpp"

#include <algorithm>
#include <array>

namespace joinery {
namespace {

/// The first proof may be this long; if it then grows past bounds, a later and shorter start is tried.
constexpr std::array<std::size_t, 3> startingLengths{160, 30, 0};
constexpr std::size_t longestProof = 1000;
constexpr std::size_t mostStoredNodes = 10'000'000;
constexpr std::size_t longestDescent = 2000;

/// The rules at a cursor, ready to rewrite.
class RulesInForce {
public:
    RulesInForce(const Run& run, std::size_t cursor) : rewriter_(rulesWithAllSymbolsAt(run, cursor)) {}

    std::optional<MixedProof> valley(TermView left, TermView right, const std::stop_token& stop) {
        MixedProof proof = descent(left, stop);
        const MixedProof rest = descent(right, stop);
        if (proof.terms.back() != rest.terms.back())
            return std::nullopt;
        proof.append(rest.turned());
        proof.removeDetours();
        return proof;
    }

private:
    MixedProof descent(TermView term, const std::stop_token& stop) {
        MixedProof proof = MixedProof::of(term);
        while (proof.links.size() < longestDescent) {
            const auto redex = rewriter_.choose(proof.terms.back(), RedexStrategy::Innermost, stop);
            if (!redex)
                break;
            proof.append({rewriter_.system().rules[redex->rule].fact, redex->position, redex->reversed, Slope::Down},
                         rewriter_.contract(proof.terms.back(), *redex));
        }
        return proof;
    }

    Rewriter rewriter_;
};

/// The rewrites that a step makes on one side of its premise.
MixedProof rewritesOf(const Run& run, StepId id, Side side, TermView start) {
    MixedProof proof = MixedProof::of(start);
    for (const Rewrite rewrite : run.rewrites(id))
        if (rewrite.side == side)
            proof.append({rewrite.rule, rewrite.position, rewrite.reversed},
                         applyRewrite(run, proof.terms.back(), rewrite).value());
    return proof;
}

bool turnsRound(const Step& step) {
    return (step.kind == StepKind::Orient || step.kind == StepKind::Keep) && step.reversed;
}

/// Proves the fact that the step made from the facts before it.
MixedProof backwardLemma(const Run& run, StepId id) {
    const Step& step = run[id];
    if (step.kind == StepKind::Deduce) {
        const Overlap overlap = overlapOf(run, id);
        return {{overlap.pair.lhs, overlap.peak, overlap.pair.rhs},
                {{step.premise, 0, !step.reversed}, {step.other, overlap.peakPosition, step.otherReversed}}};
    }
    if (step.kind == StepKind::Balance)
        return {{run.body(id).lhs, run.body(id).rhs}, {{step.premise, step.position}}};
    const Equation premise = factOf(run, step.premise);
    MixedProof proof = rewritesOf(run, id, Side::Left, premise.lhs).turned();
    proof.append({step.premise}, premise.rhs);
    proof.append(rewritesOf(run, id, Side::Right, premise.rhs));
    return turnsRound(step) ? proof.turned() : proof;
}

/// Proves the fact that the step used up from the facts after it. Nothing if only its instances have such proofs,
/// or if it was balanced.
std::optional<MixedProof> forwardLemma(const Run& run, StepId id) {
    const Step& step = run[id];
    if (step.kind == StepKind::Balance)
        return std::nullopt;
    const Equation premise = factOf(run, step.premise);
    MixedProof proof = rewritesOf(run, id, Side::Left, premise.lhs);
    const MixedProof rest = rewritesOf(run, id, Side::Right, premise.rhs).turned();
    const Term from = proof.terms.back();
    const Term& to = rest.terms.front();
    if (step.kind != StepKind::Delete) {
        proof.append({id, 0, turnsRound(step)}, to);
    } else if (step.other != StepId::None) {
        const Equation other = factOf(run, step.other);
        const MixedProof use{{other.lhs, other.rhs}, {{step.other}}};
        for (Position at = 0; at < from.size() && proof.terms.back() != to; ++at)
            if (const auto forth = instanceBetween(run.theory(), use, from, to, at))
                proof.append(*forth);
            else if (const auto back = instanceBetween(run.theory(), use.turned(), from, to, at))
                proof.append(*back);
    }
    if (proof.terms.back() != to)
        return std::nullopt;
    proof.append(rest);
    return proof;
}

/// Replaces each use of the fact by the lemma, which proves it from left to right.
void substitute(const Theory& theory, MixedProof& proof, StepId fact, const MixedProof& lemma) {
    const MixedProof turned = lemma.turned();
    for (std::size_t at = proof.links.size(); at-- > 0;)
        if (const MixedLink link = proof.links[at]; link.fact == fact)
            proof.replace(at, 1,
                          instanceBetween(theory, link.reversed ? turned : lemma, proof.terms[at], proof.terms[at + 1],
                                          link.position)
                              .value());
    proof.removeDetours();
}

bool uses(const MixedProof& proof, StepId fact) {
    return std::ranges::find(proof.links, fact, &MixedLink::fact) != proof.links.end();
}

/// Takes the proof back through the run, by undoing the latest fact that it uses.
ProofStage earliestStage(const Run& run, MixedProof proof, std::size_t longest, const std::stop_token& stop) {
    while (!proof.links.empty()) {
        poll(stop);
        const StepId latest = std::ranges::max(proof.links, {}, &MixedLink::fact).fact;
        MixedProof earlier = proof;
        const bool given = run[latest].kind == StepKind::Axiom || run[latest].kind == StepKind::Define;
        if (!given)
            substitute(run.theory(), earlier, latest, backwardLemma(run, latest));
        if (given || earlier.links.size() > longest)
            return {.cursor = raw(latest) + std::size_t(1), .proof = std::move(proof)};
        proof = std::move(earlier);
    }
    return {.proof = std::move(proof)};
}

EliminationPattern patternOf(StepKind kind) {
    switch (kind) {
    case StepKind::Orient:
    case StepKind::Keep:
        return EliminationPattern::Orient;
    case StepKind::Simplify:
    case StepKind::Balance:
        return EliminationPattern::Simplify;
    case StepKind::Delete:
        return EliminationPattern::Delete;
    case StepKind::Compose:
        return EliminationPattern::Compose;
    case StepKind::Deduce:
        return EliminationPattern::CriticalPair;
    default:
        return EliminationPattern::Collapse;
    }
}

class ProofFollower {
public:
    ProofFollower(const Run& run, const std::stop_token& stop) : run_(run), stop_(stop) {}

    /// Empty if the proof grows past bounds.
    std::vector<ProofStage> follow(ProofStage first) {
        proof_ = std::move(first.proof);
        cursor_ = first.cursor;
        setSlopes();
        for (MixedLink& link : proof_.links)
            link.fresh = false;
        record(EliminationPattern::Start, 0);
        while (cursor_ < run_.size() && proof_.links.size() <= longestProof && stored_ <= mostStoredNodes) {
            poll(stop_);
            // Steps that were taken back are passed over, so the proof stands still while they are shown.
            if (const auto id = StepId(cursor_++); run_.inForce(id, run_.size()))
                take(id);
        }
        return cursor_ == run_.size() ? std::move(history_) : std::vector<ProofStage>();
    }

private:
    void take(StepId id) {
        const Step& step = run_[id];
        const bool newRules = makesRule(step.kind) || usesUpRule(step.kind);
        if (newRules)
            rules_.reset();
        bool changed = step.kind == StepKind::Deduce && flattenPeaks(id);
        if ((usesUpRule(step.kind) || usesUpEquation(step.kind)) && uses(proof_, step.premise)) {
            const auto lemma = forwardLemma(run_, id);
            changed = true;
            if (lemma)
                substitute(run_.theory(), proof_, step.premise, *lemma);
            else
                orphans_.push_back(step.premise);
        }
        if (!changed && !makesRule(step.kind))
            return;
        const std::size_t removed = removePeaks();
        if (changed || removed > 0)
            record(changed ? patternOf(step.kind) : EliminationPattern::Join, removed);
    }

    bool flattenPeaks(StepId deduction) {
        const Step& step = run_[deduction];
        bool changed = false;
        for (std::size_t at = 1; at < proof_.links.size(); ++at) {
            const MixedLink left = proof_.links[at - 1];
            const MixedLink right = proof_.links[at];
            if (!proof_.isPeak(at) || std::minmax(left.fact, right.fact) != std::minmax(step.premise, step.other))
                continue;
            const Equation pair = overlapOf(run_, deduction).pair;
            const MixedProof use{{pair.lhs, pair.rhs}, {{deduction}}};
            const Position position = std::min(left.position, right.position);
            auto flat = instanceBetween(run_.theory(), use, proof_.terms[at - 1], proof_.terms[at + 1], position);
            if (!flat)
                flat =
                    instanceBetween(run_.theory(), use.turned(), proof_.terms[at - 1], proof_.terms[at + 1], position);
            if (flat) {
                proof_.replace(at - 1, 2, std::move(*flat));
                changed = true;
            }
        }
        return changed;
    }

    std::size_t removePeaks() {
        std::size_t removed = 0;
        setSlopes();
        for (std::size_t at = 0; at < proof_.links.size() && proof_.links.size() <= longestProof;) {
            poll(stop_);
            const std::size_t width = proof_.isPeak(at + 1) ? 2 : 1;
            const bool orphaned = std::ranges::count(orphans_, proof_.links[at].fact) > 0;
            std::optional<MixedProof> valley =
                width == 2 || orphaned ? valleyFor(proof_.part(at, at + width)) : std::nullopt;
            if (!valley) {
                ++at;
                continue;
            }
            const std::size_t length = proof_.links.size() - width + valley->links.size();
            proof_.replace(at, width, std::move(*valley));
            proof_.removeDetours();
            at = at > 0 && proof_.links.size() == length ? at - 1 : 0;
            ++removed;
        }
        return removed;
    }

    std::optional<MixedProof> valleyFor(const MixedProof& stretch) {
        const auto isTwoWay = [&](const MixedLink& link) { return run_.isTwoWay(link.fact); };
        if (stretch.links.size() == 2 && run_.theory().empty() && std::ranges::none_of(stretch.links, isTwoWay))
            if (auto valley = commutePeak(run_, stretch))
                return valley;
        if (!rules_)
            rules_.emplace(run_, cursor_);
        return rules_->valley(stretch.terms.front(), stretch.terms.back(), stop_);
    }

    void setSlopes() {
        std::unique_ptr<FixedOrdering> ordering;
        for (std::size_t at = 0; at < proof_.links.size(); ++at) {
            MixedLink& link = proof_.links[at];
            link.slope = Slope::Flat;
            if (!run_.isTwoWay(link.fact)) {
                if (makesRule(run_[link.fact].kind))
                    link.slope = link.reversed ? Slope::Up : Slope::Down;
                continue;
            }
            if (!ordering)
                ordering = makeFixedOrdering(run_.orderingAt(cursor_), run_.signature());
            if (ordering && ordering->greater(proof_.terms[at], proof_.terms[at + 1]))
                link.slope = Slope::Down;
            else if (ordering && ordering->greater(proof_.terms[at + 1], proof_.terms[at]))
                link.slope = Slope::Up;
        }
    }

    void record(EliminationPattern pattern, std::size_t peaksRemoved) {
        history_.push_back({cursor_, pattern, peaksRemoved, proof_});
        for (const Term& term : proof_.terms)
            stored_ += term.size();
        for (MixedLink& link : proof_.links)
            link.fresh = false;
    }

    const Run& run_;
    const std::stop_token& stop_;
    std::size_t cursor_ = 0;
    MixedProof proof_;
    std::optional<RulesInForce> rules_;
    std::vector<StepId> orphans_; ///< equations that were used up with no proof to take their place
    std::vector<ProofStage> history_;
    std::size_t stored_ = 0;
};

} // namespace

std::vector<ProofStage> proofHistory(const Run& run, const Equation& equation, const std::stop_token& stop) {
    const auto [lhs, rhs] = flat(run.theory(), equation);
    const std::optional<MixedProof> valley = RulesInForce(run, run.size()).valley(lhs, rhs, stop);
    if (!valley)
        return {};
    std::vector<ProofStage> history;
    for (const std::size_t longest : startingLengths)
        if (history.empty())
            history = ProofFollower(run, stop).follow(earliestStage(run, *valley, longest, stop));
    // A run that ends as soon as its goal joins may leave the patterns unfinished.
    if (history.empty() || !history.back().proof.isValley())
        history.push_back({run.size(), EliminationPattern::Join, 0, *valley});
    return history;
}

const ProofStage* stageAt(std::span<const ProofStage> history, std::size_t cursor) {
    const auto after = std::ranges::upper_bound(history, cursor, {}, &ProofStage::cursor);
    return after == history.begin() ? nullptr : &*std::prev(after);
}

} // namespace joinery
