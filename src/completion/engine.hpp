#pragma once

#include "order/ordering.hpp"
#include "run/run.hpp"

namespace joinery {

enum class Recording : std::uint8_t {
    Off,
    Proof, ///< leaves out the critical pairs that join or are skipped
    Full,
};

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

struct NumberedRule {
    RuleId id = RuleId::None;
    Equation rule;
    bool twoWay = false;
};

/// Where a run stands, whether or not it was recorded.
struct Result {
    Outcome outcome;
    Signature signature;
    std::vector<NumberedRule> rules; ///< by number
    std::vector<Equation> equations; ///< not yet oriented, without the waiting pairs
    std::optional<Equation> culprit;
    std::optional<Equation> goal; ///< the normal forms of its sides
    OrderingSpec ordering;
    Statistics statistics;
};

/// Why the problem cannot be completed under these settings: conditional rules, or a fault in the given ordering.
std::optional<Message> refusal(const Problem& problem, const Settings& settings);

/// Whether a new symbol can help with an unorientable equation. Where both sides have the same variables, as in
/// commutativity, it would only rename the problem.
bool newSymbolHelps(const Equation& equation);

/// Knuth-Bendix completion. The same run and settings give the same steps on every machine.
class Engine {
public:
    /// Goes on from the end of the run, which may be empty, under the run's settings. `refusal` must have passed them.
    /// The kind `Auto` starts from the LPO here; `solve` (completion/solve.hpp) does the search.
    Engine(const Run& run, Recording recording);
    Engine(Engine&&) noexcept;
    Engine& operator=(Engine&&) noexcept;
    ~Engine();

    /// Handles one equation, or the overlaps of one rule, which may take no step or many. Does nothing at the end of
    /// the run or while a question is open. If the token fires, it returns soon and the engine is spent: its log is
    /// whole, and a new engine can go on from there.
    void advance(const std::stop_token& stop);

    /// Like `advance` until the work reaches `target`. One call that needs many times as much ends as `TooLarge`.
    void advanceTo(std::uint64_t target, const std::stop_token& stop);

    Outcome outcome() const;
    /// Null unless the engine waits for an answer.
    const Question* question() const;
    void chooseOption(std::size_t option);
    /// A name that is empty or taken gets the suggested one.
    void nameSymbol(const std::string& name);

    /// The steps since the last call, for `Run::append`.
    Log takeLog();
    /// How many steps the run has, counting those not yet taken.
    std::size_t stepCount() const;
    std::size_t ruleCount() const;
    /// The nodes in all rules and postponed equations: what grows in a run that diverges.
    std::size_t bulk() const;
    Statistics statistics() const;
    OrderingSpec ordering() const;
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
