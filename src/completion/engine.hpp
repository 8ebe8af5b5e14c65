#pragma once

#include "order/ordering.hpp"
#include "run/rule_system.hpp"

namespace joinery {

enum class Recording : std::uint8_t {
    Off,
    Proof, ///< leaves out the critical pairs that join or are skipped
    Full,
};

/// Who searches for a model that refutes the goal.
enum class Models : std::uint8_t { ByEngine, ByCaller };

/// What the engine waits for under `Settings::ask`.
struct Question {
    enum class Kind : std::uint8_t { Direction, SymbolName };
    struct Option {
        bool reversed = false;
        OrderingSpec ordering; ///< what this direction would commit to
    };

    Kind kind = Kind::Direction;
    StepId fact = StepId::None;
    Equation equation;
    OrderingSpec ordering;       ///< as it stands
    std::vector<Option> options; ///< the engine's own choice first
    std::string suggestedName;
};

/// Where a run stands, whether or not it was recorded.
struct Result {
    Outcome outcome;
    VerdictPtr verdict;              ///< null unless the outcome says something about the theory
    RuleSystem system;               ///< as `rulesAt` gives it
    Signature signature;             ///< with every symbol of the run; the equations below are over this
    std::vector<Equation> equations; ///< not yet oriented, without the waiting pairs
    std::optional<Equation> culprit;
    Statistics statistics;
};

/// Why the problem cannot be completed under these settings: conditional rules, or a fault in the given ordering.
std::optional<Message> refusal(const Problem& problem, const Settings& settings);

/// The settings under which to prove the problem's goal. Ordered completion never fails, so it is used wherever the
/// ordering allows it, unless the user has said what unorientable equations get.
Settings forProving(const Problem& problem, Settings settings);

/// Whether a new symbol can help with an unorientable equation. Where both sides have the same variables, as in
/// commutativity, it would only rename the problem.
bool newSymbolHelps(const Equation& equation);

/// Knuth-Bendix completion. The same run and settings give the same steps on every machine.
class Engine {
public:
    /// Goes on from the end of the run, which may be empty, under the run's settings. `refusal` must have passed them.
    /// The kind `Auto` starts from the LPO here; `solve` (completion/solve.hpp) does the search.
    Engine(const Run& run, Recording recording, Models models = Models::ByEngine);
    Engine(Engine&&) noexcept;
    Engine& operator=(Engine&&) noexcept;
    ~Engine();

    /// Handles one equation, or the overlaps of one rule, which may take no step or many. Does nothing at the end of
    /// the run or while a question is open. If the token fires, it returns soon and the engine is spent: its log is
    /// whole, and a new engine can go on from there.
    void advance(const std::stop_token& stop);

    /// Like `advance` until the work reaches `target`. One call that needs many times as much ends at a limit.
    void advanceTo(std::uint64_t target, const std::stop_token& stop);

    /// Ends the run with a model that the caller has found, however it stood.
    void refute(VerdictPtr model);

    Outcome outcome() const;
    /// Null unless the engine waits for an answer.
    const Question* question() const;
    void chooseOption(std::size_t option);
    /// A name that is empty or taken gets the suggested one.
    void nameSymbol(const std::string& name);

    /// The steps since the last call, for `Run::append`.
    LogPtr takeLog();
    /// How many steps the run has, counting those not yet taken.
    std::size_t stepCount() const;
    std::size_t ruleCount() const;
    /// The nodes in all rules and postponed equations: what grows in a run that diverges.
    std::size_t bulk() const;
    Statistics statistics() const;
    OrderingSpec ordering() const;
    /// The equation at which it failed, or the smallest few that are postponed.
    std::vector<Equation> unoriented() const;
    /// Effort so far, in units that do not depend on the machine or on recording.
    std::uint64_t work() const;
    /// An estimate of the memory held, with the steps not yet taken.
    std::size_t bytes() const;
    Result result() const;

private:
    class Loop;
    std::unique_ptr<Loop> loop_;
};

} // namespace joinery
