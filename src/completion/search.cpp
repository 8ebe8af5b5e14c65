#include "completion/search.hpp"

#include "completion/naming.hpp"
#include "completion/obstacle.hpp"
#include "completion/portfolio.hpp"
#include "model/model_search.hpp"

#include <algorithm>
#include <atomic>
#include <set>
#include <thread>
#include <utility>

namespace joinery {
namespace {

constexpr std::uint64_t leastFirstBudget = 150'000;
constexpr std::uint64_t dearerModuloAc = 8;
constexpr std::size_t growth = 4;
/// The first run to reach one of the lowest rungs moves on at once.
constexpr std::size_t eagerRungs = 3;
/// Runs that wait for promotion keep their memory, so a rung holds only so many.
constexpr std::size_t mostWaiting = 24;
constexpr std::size_t mostFreshTrials = 64;
constexpr std::size_t mostAttemptsKept = 20'000;
/// The search gives up when this many runs in a row have all failed outright, or only repeated another.
constexpr std::size_t mostFailuresInARow = 600;

constexpr std::size_t triesBeforeOrderedDisproof = 200;
constexpr std::size_t fewestTriesWhenBlocked = 20;

/// Shortlex completes every finite group in the end, but its rules may first grow more than those of runs that diverge.
/// So on a presentation the first try does not compete: it gets as much work as all others together, and after this
/// much an eighth of that.
constexpr std::uint64_t longestLead = 3'000'000'000;

/// A try by dependency pairs spends its work on proofs, so it does not compete either. It gets half as much as all
/// others together, up to this, and ends early once it has this many rules.
constexpr std::uint64_t mostWorkByPairs = 250'000'000;
constexpr std::size_t mostRulesByPairs = 120;

struct Trial {
    std::size_t number = 0;
    Run run;
    std::optional<Engine> engine;
    std::size_t rung = 0;
    bool favourite = false;
    std::stop_source stop;
    std::size_t bulk = 0;
    std::uint64_t budget = 0;
    std::uint64_t counted = 0; ///< of its work, in that of the search

    bool isByPairs() const { return run.settings().ordering.kind == OrderKind::Dp; }
    Status status() const { return engine ? engine->outcome().status : Status::Running; }
};
using TrialPtr = std::unique_ptr<Trial>;

class SuccessiveHalving {
public:
    SuccessiveHalving(const Problem& problem, const Settings& settings, Recording recording,
                      const std::stop_token& stop, const std::function<void(const Progress&)>& progress)
        : blank_(problem, settings), portfolio_(problem, settings), recording_(recording), stop_(stop),
          progress_(progress) {}

    Solution run() {
        // The first runs go one by one, so that an easy problem never waits for a thread.
        for (std::size_t round = 0;
             !settled_ && !model_ && !isBlocked() && !stop_.stop_requested() && !isHopeless() && work_ < lastWork_;
             ++round) {
            std::vector<TrialPtr> batch = round < 2 ? std::vector<TrialPtr>() : promotions();
            const std::size_t fresh = round < 2 ? 1 : std::min(mostFreshTrials, 2 * round);
            for (std::size_t count = 0; count < fresh; ++count) {
                if (portfolio_.wantsRulesAt(started_))
                    teachPortfolio(batch);
                batch.push_back(trialOf(started_++));
            }
            allot(batch, round);
            advanceAll(batch);
            for (TrialPtr& trial : batch)
                takeStock(std::move(trial));
            if (progress_ && round % 4 == 3)
                noteWhatHoldsUp();
        }
        if (!settled_ && isHopeless())
            searchModels(ModelSearch::lastChance, stop_);
        return solution();
    }

private:
    /// Ordered completion also serves to find plain systems; a ground-complete one is an answer only if it was asked
    /// for.
    bool isSettled(const Trial& trial) const {
        const Status status = trial.status();
        return (status == Status::Complete && !trial.isByPairs()) || status == Status::Proved ||
               (status == Status::Disproved && !isSecondBest(trial)) || status == Status::Trivial ||
               (status == Status::GroundComplete && blank_.settings().unorientable == Unorientable::Ordered);
    }

    /// With AC symbols, a disproof by rules modulo AC is the one to show, so the other tries get their turn first.
    bool isSecondBest(const Trial& trial) const {
        return moduloAc_ && !isAsAsked(trial) && trial.number < triesBeforeOrderedDisproof;
    }

    /// Whether the run can be shown when none has settled the problem.
    bool isAsAsked(const Trial& trial) const {
        return trial.run.settings().unorientable == blank_.settings().unorientable;
    }

    /// A few more tries follow the obstacle, so that one by ordered completion is there to be offered.
    bool isBlocked() const { return obstacle_ && started_ >= fewestTriesWhenBlocked; }

    bool isHopeless() const {
        // Where some tries ran long, the late strategies get their turn too.
        return failuresInARow_ >= mostFailuresInARow * (rungs_.empty() ? 1 : 2) && !leader_ && !byPairs_ &&
               !nextByPairs() && std::ranges::all_of(rungs_, &std::vector<TrialPtr>::empty);
    }

    std::optional<Settings> nextByPairs() const {
        return completeByPairs_ ? std::nullopt : portfolio_.byPairs(attemptsByPairs_.size(), started_);
    }

    /// An ordering is the better answer, so the others get as much work again to find one.
    void takeStockOfPairs(TrialPtr trial) {
        const Engine& engine = trial->engine.value();
        if (trial->status() == Status::Complete) {
            completeByPairs_ = std::move(trial);
            lastWork_ = 2 * work_;
        } else if (trial->status() == Status::Running && engine.work() < mostWorkByPairs &&
                   engine.ruleCount() < mostRulesByPairs) {
            byPairs_ = std::move(trial);
        }
    }

    TrialPtr trialOf(std::size_t number) const {
        auto trial = std::make_unique<Trial>();
        trial->number = number;
        trial->run = blank_;
        trial->run.setSettings(portfolio_.settingsOf(trial->number));
        trial->favourite = portfolio_.isFavourite(trial->number);
        return trial;
    }

    /// Each run that reaches a rung earns it a quarter of a promotion. The longest runs come first in the batch.
    std::vector<TrialPtr> promotions() {
        std::vector<TrialPtr> batch;
        for (std::size_t rung = rungs_.size(); rung-- > 0;) {
            std::vector<TrialPtr>& waiting = rungs_[rung];
            std::ranges::stable_sort(waiting, {},
                                     [](const TrialPtr& one) { return std::pair(!one->favourite, one->bulk); });
            for (; credits_[rung] >= growth && !waiting.empty(); credits_[rung] -= growth) {
                batch.push_back(std::move(waiting.front()));
                waiting.erase(waiting.begin());
                ++batch.back()->rung;
            }
            // With few distinct orderings a rung runs dry, and its share goes to the longer runs above it.
            if (rung + 1 < rungs_.size()) {
                credits_[rung + 1] += credits_[rung] / growth;
                credits_[rung] %= growth;
            }
            credits_[rung] = std::min(credits_[rung], growth);
            waiting.resize(std::min(waiting.size(), mostWaiting));
        }
        return batch;
    }

    void allot(std::vector<TrialPtr>& batch, std::size_t round) {
        std::uint64_t total = 0;
        for (const TrialPtr& trial : batch) {
            trial->budget = firstBudget_ << (2 * trial->rung);
            total += trial->budget - (trial->rung == 0 ? 0 : trial->budget / growth);
        }
        if (const std::optional<Settings> next = nextByPairs(); next && !byPairs_) {
            byPairs_ = std::make_unique<Trial>(Trial{.number = attemptsByPairs_.size(), .run = blank_});
            byPairs_->run.setSettings(*next);
            attemptsByPairs_.emplace_back();
        }
        if (byPairs_) {
            byPairs_->budget += std::max(total / 2, mostWorkByPairs / 10);
            batch.insert(batch.begin(), std::move(byPairs_));
        }
        if (!leader_ || round < 2)
            return;
        leader_->budget += leader_->budget < longestLead ? total : total / 8;
        batch.insert(batch.begin(), std::move(leader_));
    }

    /// The waiting run that has come furthest with the least rules, or null. One with polynomials is small only because
    /// its work went into them, so it comes last.
    TrialPtr* bestWaiting() {
        TrialPtr* best = nullptr;
        for (const bool polynomials : {false, true})
            for (std::size_t rung = rungs_.size(); best == nullptr && rung-- > 0;)
                for (TrialPtr& trial : rungs_[rung])
                    if (isAsAsked(*trial) && polynomials == (trial->run.settings().ordering.kind == OrderKind::Poly) &&
                        (best == nullptr || trial->bulk < (*best)->bulk))
                        best = &trial;
        return best == nullptr && leader_ ? &leader_ : best;
    }

    void teachPortfolio(std::span<const TrialPtr> promoted) {
        const TrialPtr* best = bestWaiting();
        if (best == nullptr && !promoted.empty())
            best = promoted.data();
        if (best != nullptr && (*best)->engine)
            portfolio_.learnFrom((*best)->engine.value().result().system.equations());
    }

    void noteWhatHoldsUp() {
        if (const TrialPtr* best = bestWaiting(); best != nullptr || failed_)
            stuckOn_ = whatHoldsUp((best != nullptr ? *best : failed_)->engine.value());
    }

    void searchModels(std::uint64_t work, const std::stop_token& stop) {
        if (!blank_.settings().untilGoal || work == 0 || model_)
            return;
        if (!models_)
            models_.emplace(blank_.problem());
        try {
            model_ = models_->advanceTo(work, stop);
        } catch (const Stopped&) {
            // The search is over, one way or the other.
        }
    }

    bool findsObstacle(const Trial& trial) {
        if (!moduloAc_ && !blank_.settings().untilGoal && isAsAsked(trial))
            obstacle_ = obstacles_.findAmong(trial.engine.value().unoriented(), stop_);
        return obstacle_.has_value();
    }

    /// A run that settles the problem stops only those after it, so that the first in the batch is always the answer.
    void advanceAll(std::span<const TrialPtr> batch) {
        std::stop_source stopModels;
        const auto stopFrom = [&](std::size_t first) {
            for (const TrialPtr& trial : batch.subspan(first))
                trial->stop.request_stop();
            stopModels.request_stop();
        };
        const std::stop_callback onStop(stop_, [&] { stopFrom(0); });
        std::atomic<std::size_t> next = 0;
        std::atomic_flag modelsTaken;
        const auto work = [&](bool reports) {
            if (!modelsTaken.test_and_set())
                searchModels(ModelSearch::shareOf(work_ / (moduloAc_ ? dearerModuloAc : 1)), stopModels.get_token());
            for (std::size_t at = next++; at < batch.size(); at = next++) {
                Trial& trial = *batch[at];
                if (!trial.engine)
                    trial.engine.emplace(trial.run, recording_, Models::ByCaller);
                trial.engine->advanceTo(trial.budget, trial.stop.get_token());
                if (isSettled(trial))
                    stopFrom(at + 1);
                if (reports && progress_)
                    progress_(
                        {started_, trial.engine->ruleCount(), trial.engine->statistics().pairsGenerated, stuckOn_});
            }
        };
        std::vector<std::jthread> helpers;
        while (helpers.size() + 1 < std::min<std::size_t>(batch.size(), std::thread::hardware_concurrency()))
            helpers.emplace_back(work, false);
        work(true);
    }

    void takeStock(TrialPtr trial) {
        if (settled_)
            return;
        const Engine& engine = *trial->engine;
        const Status status = trial->status();
        if (trial->number < mostAttemptsKept && (engine.work() > 0 || trial->isByPairs())) {
            std::vector<Attempt>& attempts = trial->isByPairs() ? attemptsByPairs_ : attempts_;
            attempts.resize(std::max(attempts.size(), trial->number + 1));
            attempts[trial->number] = {trial->run.settings(), engine.ordering(), status, engine.work(),
                                       engine.ruleCount()};
        }
        work_ += engine.work() - std::exchange(trial->counted, engine.work());
        failuresInARow_ += status == Status::Running ? 0 : 1;
        if (isSettled(*trial)) {
            settled_ = std::move(trial);
        } else if (obstacle_) {
            return;
        } else if (trial->isByPairs()) {
            takeStockOfPairs(std::move(trial));
        } else if (findsObstacle(*trial)) {
            failed_ = std::move(trial);
        } else if (status != Status::Running) {
            if (!failed_ && isAsAsked(*trial))
                failed_ = std::move(trial);
        } else if (trial->number == 0 && isPresentation(blank_.problem())) {
            leader_ = std::move(trial);
        } else {
            keep(std::move(trial));
        }
    }

    void keep(TrialPtr trial) {
        const std::size_t rung = trial->rung;
        if (rung >= rungs_.size()) {
            rungs_.resize(rung + 1);
            credits_.resize(rung + 1, rung < eagerRungs ? growth - 1 : 0);
            seen_.resize(rung + 1);
        }
        ++credits_[rung];
        trial->bulk = trial->engine->bulk();
        // Many seeds make the same choices, and then have the very same counts.
        const Statistics statistics = trial->engine->statistics();
        if (!seen_[rung].emplace(trial->bulk, statistics.rulesCreated, statistics.pairsGenerated).second)
            return;
        failuresInARow_ = 0;
        rungs_[rung].push_back(std::move(trial));
    }

    Solution solution() {
        if (completeByPairs_ &&
            (!settled_ || settled_->engine.value().result().system.signature.size() > blank_.signature().size()))
            settled_ = std::move(completeByPairs_);
        const bool wasSettled = settled_ != nullptr;
        const bool impossible = obstacle_ && !wasSettled;
        const bool ended = wasSettled || impossible || isHopeless();
        TrialPtr best = std::move(impossible ? failed_ : settled_);
        if (TrialPtr* waiting = best ? nullptr : bestWaiting())
            best = std::move(*waiting);
        if (!best)
            best = failed_ ? std::move(failed_) : trialOf(0);
        if (!best->engine)
            best->engine.emplace(best->run, recording_, Models::ByCaller);
        if (model_ && !wasSettled)
            best->engine->refute(model_);
        best->run.append(best->engine->takeLog());
        Result result = best->engine->result();
        // That one try has failed says nothing about those that there was no time for.
        if (!ended && result.outcome.status != Status::Running && result.verdict == nullptr) {
            result.outcome = {};
            result.culprit.reset();
        }
        if (impossible) {
            result.outcome.status = Status::Failed;
            result.culprit = obstacle_;
        }
        std::ranges::move(attemptsByPairs_, std::back_inserter(attempts_));
        return {std::move(result), std::move(best->run), std::move(attempts_), impossible};
    }

    /// Enough to take in the axioms, whose cost grows with the rules that are there already.
    static std::uint64_t firstBudgetFor(const Run& run) {
        const std::uint64_t axioms = run.problem().axioms.size();
        return std::max(leastFirstBudget * (run.signatureToGoOn().theory().empty() ? 1 : dearerModuloAc),
                        axioms * (1000 + axioms));
    }

    Run blank_;
    bool moduloAc_ = !blank_.signatureToGoOn().theory().empty();
    std::uint64_t firstBudget_ = firstBudgetFor(blank_);
    Portfolio portfolio_;
    Recording recording_;
    const std::stop_token& stop_;
    const std::function<void(const Progress&)>& progress_;
    std::vector<std::vector<TrialPtr>> rungs_;
    std::vector<std::size_t> credits_;
    std::vector<std::set<std::tuple<std::size_t, std::uint64_t, std::uint64_t>>> seen_;
    std::vector<Attempt> attempts_;
    std::vector<Attempt> attemptsByPairs_;
    TrialPtr byPairs_; ///< see `mostWorkByPairs`
    TrialPtr leader_;  ///< see `longestLead`
    TrialPtr completeByPairs_;
    std::uint64_t lastWork_ = std::numeric_limits<std::uint64_t>::max();
    TrialPtr settled_;
    TrialPtr failed_; ///< the first run that failed
    std::optional<ModelSearch> models_;
    VerdictPtr model_;
    ObstacleWatch obstacles_{blank_.problem()};
    std::optional<Equation> obstacle_; ///< which `failed_` has met
    Message stuckOn_;
    std::uint64_t work_ = 0;
    std::size_t started_ = 0;
    std::size_t failuresInARow_ = 0;
};

} // namespace

Solution search(const Problem& problem, const Settings& settings, Recording recording, const std::stop_token& stop,
                const std::function<void(const Progress&)>& progress) {
    return SuccessiveHalving(problem, settings, recording, stop, progress).run();
}

} // namespace joinery
