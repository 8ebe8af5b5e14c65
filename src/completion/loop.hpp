#pragma once

// The completion loop chooses what to do next, and which part does it. loop.cpp is that choice and the life of an
// equation; loop_ends.cpp is how a line of work begins and ends; loop_words.cpp is when it goes over to rounds.

#include "completion/backtracker.hpp"
#include "completion/goal_watch.hpp"
#include "completion/new_symbols.hpp"
#include "completion/postponed_overlaps.hpp"
#include "completion/questions.hpp"
#include "completion/simplifier.hpp"
#include "completion/word_rounds.hpp"
#include "model/model_search.hpp"

namespace joinery {

class Engine::Loop {
public:
    Loop(const Run& run, Recording recording, Models models)
        : context_(run, recording), searchesModels_(models == Models::ByEngine) {}

    void advance(const std::stop_token& stop);
    CompletionContext& context() { return context_; }
    Questions& questions() { return questions_; }
    OrderingSpec ordering() const { return orienter_.spec(); }
    Result result() const;
    std::vector<Equation> unoriented() const;
    void refute(VerdictPtr model);
    std::size_t bytes() const;
    std::size_t bulk() const;
    std::size_t ruleCount() const { return rounds_ ? rounds_->size() : context_.rules ? context_.rules->size() : 0; }
    /// Whether the next `advance` gives up a line of work that has met a limit.
    bool isAtLimit() const { return limit_.has_value(); }
    void limitWork(std::uint64_t more);

private:
    void doNext();
    bool runsAway() const;
    void orient(OpenEquation open);
    bool isRedundant(const OpenEquation& open);
    bool keepsChoices() const;
    void commit(const OpenEquation& open, std::span<const Choice> choices);
    void addRule(const OpenEquation& open, bool reversed, bool twoWay);
    void handleUnorientable(OpenEquation open);
    void offerSymbol(OpenEquation open);
    void define(OpenEquation open, const std::string& name);
    void takeAnswer(Questions::Answer answer);

    bool mayStartRounds() const;
    void startRounds();
    void advanceRounds();

    void start();
    void resetRules(std::vector<RuleOverlap> shown);
    bool retreat(Retreat why, bool hopeless);
    void giveUp(Limit limit);
    void fail(const OpenEquation& culprit);
    void finish();
    void watchGoal();
    bool modelsAreDue() const;
    bool searchModels(std::uint64_t work);
    void endTrivially(const OpenEquation& open);
    VerdictPtr checkedProof(StepId collapse);
    RuleSystem system(Skolems skolems) const;

    CompletionContext context_;
    OrderedCompletion ordered_{context_};
    Orienter orienter_{context_, ordered_};
    CriticalPairs pairs_{context_};
    Postponed postponed_{context_};
    Simplifier simplifier_{context_, pairs_, postponed_};
    NewSymbols symbols_{context_, orienter_};
    PostponedOverlaps overlaps_{context_, orienter_, postponed_};
    Questions questions_{context_.signature};
    std::optional<Backtracker> backtracker_;
    std::optional<GoalWatch> goal_;
    bool searchesModels_;
    std::optional<ModelSearch> models_;
    std::uint64_t workOfModels_ = 0;
    std::optional<WordRounds> rounds_; ///< while it has the rules and the equations
    std::size_t rulesAtNextTryOfRounds_ = 0;
    std::uint64_t rulesBeforeLine_ = 0; ///< created before this line of work began
    std::optional<Limit> limit_;
    std::optional<Equation> culprit_;
    std::optional<std::uint64_t> rulesAtLastCheck_;
};

} // namespace joinery
