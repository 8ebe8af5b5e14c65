#pragma once

// The completion loop. loop.cpp chooses what to do next, loop_setup.cpp starts and resumes, loop_pairs.cpp deduces,
// loop_orient.cpp gives equations their direction, and loop_rules.cpp keeps the rules reduced.

#include "completion/agenda.hpp"
#include "completion/backtracker.hpp"
#include "completion/goal_watch.hpp"

#include <set>

namespace joinery {

class Engine::Loop {
public:
    Loop(const Run& run, Recording recording);

    void advance(const std::stop_token& stop);
    const Question* question() const { return asked_ && !asked_->answered ? &asked_->question : nullptr; }
    void chooseOption(std::size_t option);
    void nameSymbol(const std::string& name);

    Journal& journal() { return journal_; }
    std::uint64_t work() const { return rewritingWork() + orderingWork_; }
    std::size_t bytes() const { return journal_.bytes() + agenda_.bytes() + (rules_ ? rules_->bytes() : 0); }
    Result result() const;
    OrderingSpec ordering() const { return ordering_ ? ordering_->spec() : settings_.ordering; }
    std::size_t bulk() const;
    bool isOvergrown() const { return overgrown_; }
    void limitWork(std::uint64_t more);
    std::size_t ruleCount() const { return rules_ ? rules_->size() : 0; }

private:
    struct Asked {
        Question question;
        OpenEquation subject;
        std::vector<Choice> choices;
        bool answered = false;
        std::size_t option = 0;
    };
    using SizedRule = std::pair<std::uint32_t, RuleId>;

    /// What grows when a run diverges. The cost of inferring an ordering says nothing about that.
    std::uint64_t rewritingWork() const { return work_ + (rules_ ? rules_->work() : 0); }
    bool isOrdered() const { return settings_.unorientable == Unorientable::Ordered; }
    std::vector<Rewrite>* trace();

    // loop.cpp
    void doNext();
    void giveUpLine();
    bool markingIsDue() const;
    void finish();
    void conclude(Status status);
    void fail(const OpenEquation& culprit);
    bool retreat(Retreat why, bool hopeless);
    void watchGoal();
    void endTrivially(const OpenEquation& open);

    // loop_setup.cpp
    void start();
    void setUpGoal();
    void setUpOrdering(std::span<const LiveRule> rules);
    void resetRules();
    void adopt(LiveRule live);

    // loop_pairs.cpp
    void markNextRule();
    bool buildPair(OverlapSite site, Criterion criterion, bool quiet);
    std::optional<std::uint32_t> scorePair(OverlapSite site, bool built, bool quiet);
    Step overlapStep(StepKind kind, OverlapSite site) const;
    OpenEquation recordPair(OverlapSite site);
    bool isOrphan(OverlapSite site) const;
    void handlePair(OverlapSite site);
    bool rescoringIsDue() const;
    void rescore();

    // loop_orient.cpp
    bool isGreater(TermView s, TermView t);
    void orient(OpenEquation open);
    void commit(const OpenEquation& open, std::span<const Choice> choices);
    void extendOrdering(const OpenEquation& open, const Choice& choice);
    void handleUnorientable(OpenEquation open);
    std::optional<std::uint32_t> dueForSymbol() const;
    void offerSymbol(OpenEquation open);
    std::string suggestedName() const;
    void define(OpenEquation open, const std::string& name);
    Question questionAbout(const OpenEquation& open, Question::Kind kind) const;
    void askDirection(OpenEquation open, std::vector<Choice> choices);
    void takeAnswer();

    // loop_rules.cpp
    bool simplify(OpenEquation& open);
    void requeue(OpenEquation open);
    bool isRedundant(const OpenEquation& open);
    void addRule(const OpenEquation& open, bool reversed, bool twoWay);
    void install(const LiveRule& live);
    void interreduce(RuleId rule);
    OpenEquation collapse(RuleId victim, RuleBase::Hit hit);
    void compose(RuleId rule);
    void postpone(OpenEquation open, bool nameable);
    OpenEquation takePostponed(std::uint32_t key);
    void wakePostponed(RuleId rule);

    Run origin_; ///< the run that this continues
    Settings settings_;
    Signature signature_;
    Journal journal_;
    std::stop_token stop_;

    std::optional<Guide> guide_;
    OrderingPtr ordering_;
    std::unique_ptr<FixedOrdering> total_; ///< only in ordered completion
    std::optional<SymbolId> least_;
    std::optional<Backtracker> backtracker_;
    std::optional<GoalWatch> goal_;
    std::optional<Asked> asked_;

    std::unique_ptr<RuleBase> rules_; ///< null until the first `advance`
    std::set<SizedRule> unmarked_;
    RuleId lastAdopted_ = RuleId::None; ///< overlaps of the rules up to this one have been shown before
    Agenda agenda_;
    std::map<std::uint32_t, OpenEquation> postponed_; ///< by its key in the filter
    RedexFilter postponedFilter_;
    std::set<std::pair<std::int64_t, std::uint32_t>> nameable_; ///< the postponed that may get a symbol, best first
    std::uint32_t postponedCount_ = 0;
    std::optional<Equation> culprit_;

    std::uint64_t work_ = 0;
    std::uint64_t orderingWork_ = 0;
    bool overgrown_ = false; ///< a term has passed the size limit
    std::uint64_t rulesAtLastScoring_ = 0;
    std::uint64_t workAtNextScoring_ = 0;
    std::optional<std::uint64_t> rulesAtLastCheck_;

    Equation pair_;
    std::vector<Rewrite> rewrites_;
    std::vector<OverlapSite> sites_;
};

} // namespace joinery
