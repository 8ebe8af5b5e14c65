// A term with two normal forms refutes confluence, whatever else holds. Termination with joinable critical pairs proves
// it, and so does weak orthogonality. Where those settle nothing, the searches of closing/ take over.

#include "analysis/confluence.hpp"

#include "ac/flat.hpp"
#include "analysis/closing/closing.hpp"
#include "analysis/closing/separating.hpp"
#include "analysis/derivation_graph.hpp"
#include "analysis/evaluate.hpp"
#include "analysis/terminate.hpp"
#include "check/checker.hpp"
#include "check/proofs.hpp"
#include "order/families.hpp"
#include "rewrite/all_overlaps.hpp"

#include <algorithm>
#include <future>
#include <utility>

namespace joinery {
namespace {

/// For rules that may not terminate, and for rules that do.
constexpr EvaluationLimits waryLimits{.steps = 20'000, .size = 20'000};
constexpr EvaluationLimits patientLimits{.size = largestTerm};

/// Where there are more pairs than can be listed, a sample is of as much use as any longer start.
constexpr std::size_t mostListedPairs = 100'000;
constexpr std::size_t sampledPairs = 1000;
constexpr std::size_t mostKeptNodes = 20'000'000;
constexpr std::size_t mostRulesClosed = 300;
constexpr std::size_t nodesForEachSeed = 60;

class ConfluenceCheck {
public:
    ConfluenceCheck(const RuleSystem& system, const ConfluenceOptions& options, const std::stop_token& stop)
        : system_(system), options_(options), stop_(stop), rewriter_(system), equations_(system.equations()),
          plain_(std::ranges::all_of(system.rules, isPlain)) {}

    ConfluenceReport run() {
        try {
            const bool many = hasManyPairs();
            report_.hasMorePairs = many;
            mostKept_ = !options_.listPairs ? 0 : many ? sampledPairs : mostListedPairs;
            if (options_.needTermination || options_.criterion == Criterion::General || many)
                seekOrdering();
            if (report_.termination && (many || !options_.listPairs))
                askChecker();
            checkPairs();
            decide();
        } catch (const Stopped&) {
            giveUp({JOINERY_PHRASE("Confluence", "The check was stopped before it reached a verdict.")});
        } catch (const LimitReached& reached) {
            giveUp(describe(reached.limit));
        }
        return std::move(report_);
    }

private:
    const Theory& theory() const { return system_.signature.theory(); }

    bool hasManyPairs() const {
        std::size_t count = 0;
        return options_.listPairs && system_.rules.size() > largestPlainCheck &&
               !forEachOverlap(theory(), equations_, stop_,
                               [&](auto, auto, const Overlap&) { return ++count <= mostListedPairs; });
    }

    void seekOrdering() {
        if (std::exchange(soughtOrdering_, true) || !plain_)
            return;
        std::vector<OrderingSpec> guesses;
        if (system_.ordering != OrderingSpec())
            guesses.push_back(system_.ordering);
        // Large systems mostly come from presentations, under shortlex.
        if (system_.rules.size() > largestPlainCheck)
            guesses.push_back(kboBySize(system_.signature));
        for (const OrderingSpec& guess : guesses)
            if (guess.kind != OrderKind::Dp &&
                accept(orient(system_.signature, equations_, guess, stop_, Diagnosis::None)))
                return;
        if (const certificate::Oriented own{system_}; system_.ordering.proof && check(own, stop_).verdict)
            report_.termination = system_.ordering;
        else
            seekTermination(options_.needTermination ? Patience::Full : Patience::Brief);
    }

    void seekTermination(Patience patience) {
        const Termination found = decideTermination(system_.signature, equations_, {}, stop_, patience);
        mayTerminate_ = !accept(found) && found.loop() == nullptr && patience == Patience::Brief;
    }

    bool accept(const Termination& found) {
        poll(stop_);
        if (found.ordering() != nullptr)
            report_.termination = *found.ordering();
        return found.ordering() != nullptr;
    }

    /// For rules that terminate. The checker has the indexes, and names some pairs that do not join.
    void askChecker() {
        Check checked =
            check(certificate::Convergent{{system_.signature, system_.rules, report_.termination.value()}}, stop_);
        conclude(
            std::move(checked.verdict),
            {JOINERY_PHRASE("Confluence", "By Newman's lemma: the rules terminate, and every critical pair joins.")});
        open_ = std::move(checked.open);
    }

    void checkPairs() {
        report_.pairs.clear();
        keptNodes_ = 0;
        allJoin_ = true;
        if (report_.termination && options_.criterion == Criterion::General)
            ordering_ = makeOrdering(*report_.termination, system_.signature);
        forEachOverlap(theory(), equations_, stop_, [&](std::size_t outer, std::size_t inner, const Overlap& overlap) {
            report_.hasMorePairs |= !hasRoom();
            if (!hasRoom() && !report_.verdict && !open_.empty() && theory().empty()) {
                const OpenPair open = std::exchange(open_, {})[0];
                checkPair({open.outer, open.inner,
                           overlapAt(equations_[open.outer], equations_[open.inner], open.position).value()});
            }
            if (!hasRoom() && report_.verdict)
                return false;
            checkPair({outer, inner, overlap});
            return true;
        });
        std::ranges::stable_sort(report_.pairs, {},
                                 [](const CheckedPair& pair) { return std::pair(pair.outer, pair.inner); });
        if (!theory().empty())
            preferSmallestFork();
    }

    /// Unifiers of sums come in no order of size, and the first that splits can be hard to read.
    void preferSmallestFork() {
        const auto cost = [](const CheckedPair& pair) {
            return std::pair(pair.joinability != Joinability::Splits, pair.overlap.peak.size());
        };
        const auto least = std::ranges::min_element(report_.pairs, {}, cost);
        if (least != report_.pairs.end() && least->joinability == Joinability::Splits)
            refuteBy(*least);
    }

    bool hasRoom() const { return report_.pairs.size() < mostKept_ && keptNodes_ <= mostKeptNodes; }

    void checkPair(CheckedPair pair) {
        const Overlap& overlap = pair.overlap;
        const Equation& sides = overlap.pair;
        pair.normalForms = {normalForm(sides.lhs), normalForm(sides.rhs)};
        pair.joinability = judge(pair);
        hasPairs_ = true;
        allJoin_ = allJoin_ && pair.joinability == Joinability::Joins;
        allTrivial_ = allTrivial_ && sides.lhs == sides.rhs;
        const bool firstSplit = pair.joinability == Joinability::Splits && !report_.verdict && refuteBy(pair);
        if (!hasRoom() && !firstSplit)
            return;
        keptNodes_ += overlap.peak.size() + sides.lhs.size() + sides.rhs.size() + pair.normalForms.lhs.size() +
                      pair.normalForms.rhs.size();
        if (theory().empty())
            pair.skipped =
                findThirdRedex(options_.criterion, equations_, pair.outer, pair.inner, overlap, ordering_.get());
        report_.pairs.push_back(std::move(pair));
    }

    Term normalForm(TermView term) {
        if (!machine_)
            machine_.emplace(system_);
        Evaluation evaluation =
            evaluate(*machine_, rewriter_, term, report_.termination ? patientLimits : waryLimits, stop_);
        poll(stop_);
        return std::move(evaluation.normalForm);
    }

    Joinability judge(const CheckedPair& pair) const {
        const auto& [left, right] = pair.normalForms;
        if (pair.overlap.pair.lhs == pair.overlap.pair.rhs || (!left.empty() && left == right))
            return Joinability::Joins;
        const bool real = isPlain(system_.rules[pair.outer]) && isPlain(system_.rules[pair.inner]);
        const auto isNormal = [&](const Term& term) { return !term.empty() && rewriter_.isSurelyNormal(term); };
        return real && isNormal(left) && isNormal(right) ? Joinability::Splits : Joinability::Unknown;
    }

    void decide() {
        if (report_.verdict || (!soughtOrdering_ && confirmOrthogonal()))
            return;
        const bool wasWary = !report_.termination;
        seekOrdering();
        if (report_.termination && wasWary && !allJoin_)
            checkPairs();
        if (report_.termination && allJoin_)
            askChecker();
        if (report_.verdict || confirmOrthogonal())
            return;
        seekFork();
        if (options_.firstLook)
            return giveUp(obstacle());
        if (!report_.verdict && !options_.needTermination && plain_ && theory().empty() &&
            equations_.size() <= mostRulesClosed)
            closeOrSeparate();
        if (!report_.verdict && mayTerminate_) {
            seekTermination(Patience::Full);
            if (report_.termination)
                checkPairs();
            if (report_.termination && allJoin_)
                askChecker();
        }
        giveUp(obstacle());
    }

    /// The two searches exclude each other, so they run side by side and the answer does not depend on timing.
    void closeOrSeparate() {
        std::stop_source both;
        const std::stop_callback onStop(stop_, [&] { both.request_stop(); });
        const auto attempt = [&](VerdictPtr (*search)(const RuleSystem&, const std::stop_token&)) -> VerdictPtr {
            try {
                VerdictPtr verdict = search(system_, both.get_token());
                if (verdict)
                    both.request_stop();
                return verdict;
            } catch (const Stopped&) {
                return nullptr;
            } catch (const LimitReached&) {
                return nullptr;
            }
        };
        std::future<VerdictPtr> beside = std::async(std::launch::async, attempt, separateFork);
        const VerdictPtr closed = attempt(closeCriticalPairs);
        const VerdictPtr separated = beside.get();
        if (const auto* claim = confirmed<certificate::Closed>(closed)) {
            conclude(closed, describe(*claim));
            for (CheckedPair& pair : report_.pairs)
                pair.joinability = Joinability::Joins;
        } else if (const auto* fork = confirmed<certificate::Separated>(separated)) {
            conclude(separated, describe(*fork));
        } else {
            poll(stop_);
        }
    }

    void seekFork() {
        for (Term& seed : forkSeeds(system_)) {
            if (report_.verdict)
                return;
            DerivationGraph graph(rewriter_, std::move(seed), stop_);
            graph.explore(rewriter_, nodesForEachSeed, stop_);
            std::vector<std::size_t> ends = graph.normalForms();
            std::erase_if(ends, [&](std::size_t end) { return !rewriter_.isSurelyNormal(graph.nodes()[end].term); });
            if (ends.size() < 2)
                continue;
            certificate::Forking fork{system_, graph.nodes()[0].term};
            for (const std::size_t way : {0U, 1U})
                for (const DerivationGraph::Edge& edge : graph.pathTo(ends[way]))
                    fork.beginnings[way].push_back(edge.redex);
            refute(std::move(fork));
        }
    }

    Message obstacle() const {
        if (const auto unusable = findUnusableRule(system_))
            return *unusable;
        if (std::ranges::any_of(system_.rules, &Rule::twoWay))
            return {JOINERY_PHRASE("Confluence", "Some rules are equations that rewrite both ways, so the critical "
                                                 "pairs alone do not settle confluence.")};
        if (!plain_)
            return {JOINERY_PHRASE("Confluence", "Some rules have conditions, so the critical pairs alone do not "
                                                 "settle confluence.")};
        if (!allJoin_)
            return {JOINERY_PHRASE("Confluence", "Some critical pair reached no normal form within the limits.")};
        return {JOINERY_PHRASE(
            "Confluence",
            "No critical pair fails to join, but the rules were not shown to terminate, and no other theorem was found to apply.")};
    }

    bool confirmOrthogonal() {
        if (!allTrivial_)
            return false;
        return conclude(
            check(certificate::Orthogonal{system_}, stop_).verdict,
            {hasPairs_
                 ? JOINERY_PHRASE("Confluence", "The rules are weakly orthogonal: no left side repeats a variable, "
                                                "and every critical pair is trivial. That needs no termination.")
                 : JOINERY_PHRASE("Confluence", "The rules are orthogonal: no left side repeats a variable, and no "
                                                "two overlap. That needs no termination.")});
    }

    bool refuteBy(const CheckedPair& pair) {
        const Overlap& overlap = pair.overlap;
        std::optional<RedexSite> outer = RedexSite{0, pair.outer};
        std::optional<RedexSite> inner = RedexSite{overlap.peakPosition, pair.inner};
        if (!theory().empty()) {
            outer = rewriter_.siteGiving(overlap.peak, pair.outer, overlap.pair.lhs, stop_);
            inner = rewriter_.siteGiving(overlap.peak, pair.inner, overlap.pair.rhs, stop_);
        }
        return outer && inner && refute({system_, overlap.peak, {std::vector{*outer}, std::vector{*inner}}});
    }

    bool refute(certificate::Forking fork) {
        if (!conclude(check(std::move(fork), stop_).verdict,
                      {JOINERY_PHRASE("Confluence", "One term has two different normal forms.")}))
            return false;
        if (makesAllTermsEqual(report_.fork()->normalForms))
            report_.reason = {JOINERY_PHRASE("Confluence", "One term has two different normal forms. One of them is a "
                                                           "variable that the other lacks, so the rules make every "
                                                           "term equal to every other.")};
        return true;
    }

    /// Whether there is a verdict.
    bool conclude(VerdictPtr verdict, Message reason) {
        if (!verdict)
            return false;
        report_.verdict = std::move(verdict);
        report_.reason = std::move(reason);
        return true;
    }

    void giveUp(Message reason) {
        if (!report_.verdict)
            report_.reason = std::move(reason);
    }

    const RuleSystem& system_;
    const ConfluenceOptions& options_;
    const std::stop_token& stop_;
    Rewriter rewriter_;
    std::optional<Machine> machine_;
    std::vector<Equation> equations_;
    std::vector<OpenPair> open_;
    bool plain_;
    bool soughtOrdering_ = false;
    bool mayTerminate_ = false; ///< a longer search might show it
    std::size_t mostKept_ = 0;
    std::size_t keptNodes_ = 0;
    bool hasPairs_ = false;
    bool allJoin_ = true;
    bool allTrivial_ = true;
    OrderingPtr ordering_;
    ConfluenceReport report_;
};

} // namespace

ConfluenceReport checkConfluence(const RuleSystem& system, const ConfluenceOptions& options,
                                 const std::stop_token& stop) {
    return ConfluenceCheck(system, options, stop).run();
}

RuleSystem changedSystem(const certificate::Closed& claim) {
    const std::vector<Rule>& own = claim.system.rules;
    RuleSystem changed{claim.system.signature};
    std::uint32_t last = own.empty() ? 0 : std::ranges::max(own, {}, &Rule::id).number();
    for (const Equation& rule : claim.rules) {
        const auto kept = std::ranges::find(own, rule, &Rule::equation);
        changed.rules.push_back(kept != own.end() ? *kept : Rule{rule, {}, RuleId(++last)});
    }
    return changed;
}

std::vector<CheckedPair> closedPairs(const certificate::Closed& claim, const std::stop_token& stop) {
    std::vector<CheckedPair> pairs;
    forEachOverlap({}, claim.rules, stop, [&](std::size_t outer, std::size_t inner, const Overlap& overlap) {
        pairs.push_back({.outer = outer, .inner = inner, .overlap = overlap, .joinability = Joinability::Joins});
        return true;
    });
    return pairs;
}

std::optional<Message> doubtConvergence(const RuleSystem& system, const std::stop_token& stop) {
    const ConfluenceReport report = checkConfluence(system, {.needTermination = true, .listPairs = false}, stop);
    poll(stop);
    if (report.status() != Confluence::Confluent)
        return report.reason;
    if (!report.termination)
        return Message{JOINERY_PHRASE("Confluence", "The rules are confluent, but they were not shown to terminate.")};
    return std::nullopt;
}

} // namespace joinery
