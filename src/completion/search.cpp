#include "completion/search.hpp"

#include "completion/portfolio.hpp"

#include <algorithm>
#include <atomic>
#include <set>
#include <thread>

namespace joinery {
namespace {

constexpr std::uint64_t firstBudget = 150'000;
constexpr std::size_t growth = 4;
/// The first run to reach one of the lowest divisions moves on at once.
constexpr std::size_t headStart = 3;
/// Runs that wait for promotion keep their memory, so a division holds only so many.
constexpr std::size_t mostWaiting = 24;
constexpr std::size_t mostNewcomers = 64;
constexpr std::size_t mostAttemptsKept = 20'000;
/// The search gives up when this many runs in a row have all failed outright.
constexpr std::size_t mostFailuresInARow = 600;

struct Runner {
    std::size_t number = 0;
    Run run;
    std::optional<Engine> engine;
    std::size_t division = 0;
    bool favourite = false;
    std::stop_source stop;
    std::size_t bulk = 0;

    Status status() const { return engine ? engine->outcome().status : Status::Running; }
};
using RunnerPtr = std::unique_ptr<Runner>;

class League {
public:
    League(const Problem& problem, const Settings& settings, Recording recording, const std::stop_token& stop,
           const std::function<void(const Progress&)>& progress)
        : blank_(problem, settings), portfolio_(problem, settings), recording_(recording), stop_(stop),
          progress_(progress) {}

    Solution play() {
        // The first runs go one by one, so that an easy problem never waits for a thread.
        for (std::size_t round = 0; !winner_ && !stop_.stop_requested() && !isHopeless(); ++round) {
            std::vector<RunnerPtr> heat = round < 2 ? std::vector<RunnerPtr>() : promotions();
            const std::size_t newcomers = round < 2 ? 1 : std::min(mostNewcomers, 2 * round);
            for (std::size_t count = 0; count < newcomers; ++count)
                heat.push_back(runnerOf(started_++));
            race(heat);
            for (RunnerPtr& runner : heat)
                file(std::move(runner));
        }
        return solution();
    }

private:
    /// Ordered completion also serves to find plain systems; a ground-complete one is an answer only if it was asked
    /// for.
    bool isSettled(Status status) const {
        return status == Status::Complete || status == Status::Proved || status == Status::Disproved ||
               status == Status::Trivial ||
               (status == Status::GroundComplete && blank_.settings().unorientable == Unorientable::Ordered);
    }

    /// Whether the run can be shown when none has won.
    bool isAsAsked(const Runner& runner) const {
        return runner.run.settings().unorientable == blank_.settings().unorientable;
    }

    bool isHopeless() const {
        return failuresInARow_ >= mostFailuresInARow && std::ranges::all_of(divisions_, &std::vector<RunnerPtr>::empty);
    }

    RunnerPtr runnerOf(std::size_t number) const {
        auto runner = std::make_unique<Runner>();
        runner->number = number;
        runner->run = blank_;
        runner->run.setSettings(portfolio_.settingsOf(runner->number));
        runner->favourite = portfolio_.isFavourite(runner->number);
        return runner;
    }

    /// Each run that enters a division earns it a quarter of a promotion. The longest runs come first in the heat.
    std::vector<RunnerPtr> promotions() {
        std::vector<RunnerPtr> heat;
        for (std::size_t division = divisions_.size(); division-- > 0;) {
            std::vector<RunnerPtr>& waiting = divisions_[division];
            std::ranges::stable_sort(waiting, {},
                                     [](const RunnerPtr& one) { return std::pair(!one->favourite, one->bulk); });
            for (; credits_[division] >= growth && !waiting.empty(); credits_[division] -= growth) {
                heat.push_back(std::move(waiting.front()));
                waiting.erase(waiting.begin());
                ++heat.back()->division;
            }
            // With few distinct orderings a division runs dry, and its share goes to the longer runs above it.
            if (division + 1 < divisions_.size()) {
                credits_[division + 1] += credits_[division] / growth;
                credits_[division] %= growth;
            }
            credits_[division] = std::min(credits_[division], growth);
            waiting.resize(std::min(waiting.size(), mostWaiting));
        }
        return heat;
    }

    /// A run that settles the problem stops only those after it, so that the first in the heat always wins.
    void race(std::span<const RunnerPtr> heat) const {
        const auto stopFrom = [&](std::size_t first) {
            for (const RunnerPtr& runner : heat.subspan(first))
                runner->stop.request_stop();
        };
        const std::stop_callback onStop(stop_, [&] { stopFrom(0); });
        std::atomic<std::size_t> next = 0;
        const auto work = [&](bool reports) {
            for (std::size_t at = next++; at < heat.size(); at = next++) {
                Runner& runner = *heat[at];
                if (!runner.engine)
                    runner.engine.emplace(runner.run, recording_);
                runner.engine->advanceTo(firstBudget << (2 * runner.division), runner.stop.get_token());
                if (isSettled(runner.status()))
                    stopFrom(at + 1);
                if (reports && progress_)
                    progress_({started_, runner.engine->ruleCount(), runner.engine->statistics().pairsGenerated});
            }
        };
        std::vector<std::jthread> helpers;
        while (helpers.size() + 1 < std::min<std::size_t>(heat.size(), std::thread::hardware_concurrency()))
            helpers.emplace_back(work, false);
        work(true);
    }

    void file(RunnerPtr runner) {
        if (winner_)
            return;
        const Engine& engine = *runner->engine;
        const Status status = runner->status();
        if (runner->number < mostAttemptsKept && engine.work() > 0) {
            attempts_.resize(std::max(attempts_.size(), runner->number + 1));
            attempts_[runner->number] = {runner->run.settings(), engine.ordering(), status, engine.work(),
                                         engine.ruleCount()};
        }
        failuresInARow_ = status == Status::Running ? 0 : failuresInARow_ + 1;
        if (isSettled(status)) {
            winner_ = std::move(runner);
        } else if (status != Status::Running) {
            if (!loser_ && isAsAsked(*runner))
                loser_ = std::move(runner);
        } else {
            keep(std::move(runner));
        }
    }

    void keep(RunnerPtr runner) {
        const std::size_t division = runner->division;
        if (division >= divisions_.size()) {
            divisions_.resize(division + 1);
            credits_.resize(division + 1, division < headStart ? growth - 1 : 0);
            seen_.resize(division + 1);
        }
        ++credits_[division];
        runner->bulk = runner->engine->bulk();
        // Many seeds make the same choices, and then have the very same counts.
        const Statistics statistics = runner->engine->statistics();
        if (seen_[division].emplace(runner->bulk, statistics.rulesCreated, statistics.pairsGenerated).second)
            divisions_[division].push_back(std::move(runner));
    }

    Solution solution() {
        RunnerPtr best = std::move(winner_);
        for (std::size_t division = divisions_.size(); !best && division-- > 0;)
            for (RunnerPtr& runner : divisions_[division])
                if (isAsAsked(*runner) && (!best || runner->bulk < best->bulk))
                    best = std::move(runner);
        if (!best)
            best = loser_ ? std::move(loser_) : runnerOf(0);
        if (!best->engine)
            best->engine.emplace(best->run, recording_);
        best->run.append(best->engine->takeLog());
        return {best->engine->result(), std::move(best->run), std::move(attempts_)};
    }

    Run blank_;
    Portfolio portfolio_;
    Recording recording_;
    const std::stop_token& stop_;
    const std::function<void(const Progress&)>& progress_;
    std::vector<std::vector<RunnerPtr>> divisions_;
    std::vector<std::size_t> credits_;
    std::vector<std::set<std::tuple<std::size_t, std::uint64_t, std::uint64_t>>> seen_;
    std::vector<Attempt> attempts_;
    RunnerPtr winner_;
    RunnerPtr loser_; ///< the first run that failed
    std::size_t started_ = 0;
    std::size_t failuresInARow_ = 0;
};

} // namespace

Solution search(const Problem& problem, const Settings& settings, Recording recording, const std::stop_token& stop,
                const std::function<void(const Progress&)>& progress) {
    return League(problem, settings, recording, stop, progress).play();
}

} // namespace joinery
