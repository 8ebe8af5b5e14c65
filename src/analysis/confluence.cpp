// Three things settle confluence here. A term with two normal forms refutes it, whatever else holds. Termination with
// joinable critical pairs proves it (Knuth and Bendix), and so does weak orthogonality, which needs no termination.

#include "analysis/confluence.hpp"

#include "analysis/derivation_graph.hpp"
#include "analysis/termination.hpp"
#include "rewrite/overlap_builder.hpp"

#include <algorithm>
#include <utility>

namespace joinery {
namespace {

/// For rules that may not terminate, and for rules that do.
constexpr EvaluationLimits waryLimits{.steps = 20'000, .size = 20'000};
constexpr EvaluationLimits patientLimits{.size = largestTerm};

constexpr std::size_t mostKeptNodes = 20'000'000;
constexpr std::size_t mostForkSeeds = 400;
constexpr std::size_t nodesForEachSeed = 60;

bool isPlain(const SystemRule& rule) {
    return !rule.twoWay && rule.conditions.empty() && isExecutable(rule);
}

/// The instances of left sides in which every variable is one and the same left side.
std::vector<Term> forkSeeds(const RuleSystem& system) {
    constexpr std::uint32_t largestSeedPart = 100;
    std::vector<Term> seeds;
    for (const SystemRule& outer : system.rules)
        for (const SystemRule& inner : system.rules) {
            if (seeds.size() == mostForkSeeds)
                return seeds;
            const TermView lhs = outer.equation.lhs;
            if (lhs.size() > largestSeedPart || inner.equation.lhs.size() > largestSeedPart)
                continue;
            Term seed;
            appendInstance(seed.storage(), lhs, {}, inner.equation.lhs);
            if (seeds.empty() || seeds.back() != seed)
                seeds.push_back(std::move(seed));
        }
    return seeds;
}

class ConfluenceCheck {
public:
    ConfluenceCheck(const RuleSystem& system, const ConfluenceOptions& options, const std::stop_token& stop)
        : system_(system), options_(options), stop_(stop), rewriter_(system), equations_(system.equations()),
          plain_(std::ranges::all_of(system.rules, isPlain)) {}

    ConfluenceReport run() {
        try {
            if (options_.needTermination || options_.criterion == Criterion::General)
                seekOrdering();
            checkPairs();
            decide();
        } catch (const Stopped&) {
            giveUp({JOINERY_PHRASE("Confluence", "The check was stopped before it reached a verdict.")});
        } catch (const TermTooLarge&) {
            giveUp({JOINERY_PHRASE("Confluence", "A term passed the size limit.")});
        }
        return std::move(report_);
    }

private:
    void seekOrdering() {
        if (std::exchange(soughtOrdering_, true) || !plain_)
            return;
        Termination found = orient(system_.signature, equations_, system_.ordering, stop_, Diagnosis::None);
        if (found.status != Orientability::Oriented && system_.ordering != OrderingSpec())
            found = orient(system_.signature, equations_, {}, stop_, Diagnosis::None);
        poll(stop_);
        if (found.status == Orientability::Oriented)
            report_.termination = std::move(found.ordering);
    }

    void checkPairs() {
        report_.pairs.clear();
        report_.pairCount = 0;
        keptNodes_ = 0;
        allJoin_ = true;
        if (report_.termination && options_.criterion == Criterion::General)
            ordering_ = makeOrdering(*report_.termination, system_.signature);
        OverlapBuilder builder;
        for (std::size_t outer = 0; outer < equations_.size(); ++outer)
            for (std::size_t inner = 0; inner < equations_.size(); ++inner) {
                for (Position at = outer == inner ? 1 : 0; at < equations_[outer].lhs.size(); ++at) {
                    poll(stop_);
                    if (!builder.start(equations_[outer], equations_[inner], at))
                        continue;
                    builder.finish();
                    checkPair({outer, inner, builder.overlap()});
                }
            }
    }

    void checkPair(CheckedPair pair) {
        const Equation& sides = pair.overlap.pair;
        pair.normalForms = {normalForm(sides.lhs), normalForm(sides.rhs)};
        pair.joinability = judge(pair);
        allJoin_ = allJoin_ && pair.joinability == Joinability::Joins;
        allTrivial_ = allTrivial_ && sides.lhs == sides.rhs;
        const bool firstSplit = pair.joinability == Joinability::Splits && !report_.fork;
        if (firstSplit)
            refute({pair.overlap.peak, pair.normalForms});
        keptNodes_ += pair.overlap.peak.size() + sides.lhs.size() + sides.rhs.size() + pair.normalForms.lhs.size() +
                      pair.normalForms.rhs.size();
        if ((++report_.pairCount > options_.keptPairs || keptNodes_ > mostKeptNodes) && !firstSplit)
            return;
        pair.skipped =
            findThirdRedex(options_.criterion, equations_, pair.outer, pair.inner, pair.overlap, ordering_.get());
        report_.pairs.push_back(std::move(pair));
    }

    Term normalForm(TermView term) {
        Evaluation evaluation = rewriter_.normalise(term, report_.termination ? patientLimits : waryLimits, stop_);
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
        if (report_.fork)
            return;
        if (!soughtOrdering_ && plain_ && allTrivial_ && isLeftLinear())
            return confirmOrthogonal();
        const bool wasWary = !report_.termination;
        seekOrdering();
        if (report_.termination && wasWary && !allJoin_)
            checkPairs();
        if (report_.termination && allJoin_)
            return confirm({JOINERY_PHRASE("Confluence", "The rules terminate, and every critical pair joins.")});
        if (plain_ && allTrivial_ && isLeftLinear())
            return confirmOrthogonal();
        seekFork();
        giveUp(obstacle());
    }

    bool isLeftLinear() const {
        return std::ranges::all_of(equations_, [](const Equation& rule) { return isLinear(rule.lhs); });
    }

    void seekFork() {
        for (Term& seed : forkSeeds(system_)) {
            if (report_.fork)
                return;
            DerivationGraph graph(rewriter_, std::move(seed), stop_);
            graph.explore(rewriter_, nodesForEachSeed, stop_);
            std::vector<std::size_t> ends = graph.normalForms();
            std::erase_if(ends, [&](std::size_t end) { return !rewriter_.isSurelyNormal(graph.nodes()[end].term); });
            if (ends.size() > 1)
                refute({graph.nodes()[0].term, {graph.nodes()[ends[0]].term, graph.nodes()[ends[1]].term}});
        }
    }

    Message obstacle() const {
        if (const auto unusable = findUnusableRule(system_))
            return *unusable;
        if (std::ranges::any_of(system_.rules, &SystemRule::twoWay))
            return {JOINERY_PHRASE("Confluence", "Some rules are equations that rewrite both ways, so the critical "
                                                 "pairs alone do not settle confluence.")};
        if (!plain_)
            return {JOINERY_PHRASE("Confluence", "Some rules have conditions, so the critical pairs alone do not "
                                                 "settle confluence.")};
        if (!allJoin_)
            return {JOINERY_PHRASE("Confluence", "Some critical pair reached no normal form within the limits.")};
        return {JOINERY_PHRASE("Confluence", "No critical pair fails to join, but that proves confluence only if the "
                                             "rules terminate, and no ordering was found to show that they do.")};
    }

    void confirmOrthogonal() {
        if (report_.pairCount == 0)
            confirm({JOINERY_PHRASE("Confluence", "The rules are orthogonal: no left side repeats a variable, and no "
                                                  "two overlap. That needs no termination.")});
        else
            confirm({JOINERY_PHRASE("Confluence", "The rules are weakly orthogonal: no left side repeats a variable, "
                                                  "and every critical pair is trivial. That needs no termination.")});
    }

    void confirm(Message reason) {
        report_.verdict = Confluence::Confluent;
        report_.reason = std::move(reason);
    }

    void refute(Fork fork) {
        const auto isLoose = [](TermView side, TermView other) {
            return side.isVariable() && !contains(other, side.variable());
        };
        const auto& [left, right] = fork.normalForms;
        if (isLoose(left, right) || isLoose(right, left))
            report_.reason = {JOINERY_PHRASE("Confluence", "One term has two different normal forms. One of them is a "
                                                           "variable that the other lacks, so the rules make every "
                                                           "term equal to every other.")};
        else
            report_.reason = {JOINERY_PHRASE("Confluence", "One term has two different normal forms.")};
        report_.verdict = Confluence::NotConfluent;
        report_.fork = std::move(fork);
    }

    void giveUp(Message reason) {
        if (!report_.fork)
            report_.reason = std::move(reason);
    }

    const RuleSystem& system_;
    const ConfluenceOptions& options_;
    const std::stop_token& stop_;
    Rewriter rewriter_;
    std::vector<Equation> equations_;
    bool plain_;
    bool soughtOrdering_ = false;
    std::size_t keptNodes_ = 0;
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

std::optional<Message> doubtConvergence(const RuleSystem& system, const std::stop_token& stop) {
    const ConfluenceReport report = checkConfluence(system, {.needTermination = true, .keptPairs = 0}, stop);
    poll(stop);
    if (report.verdict != Confluence::Confluent)
        return report.reason;
    if (!report.termination)
        return Message{JOINERY_PHRASE("Confluence", "The rules are confluent, but no ordering was found to show that "
                                                    "they terminate.")};
    return std::nullopt;
}

} // namespace joinery
