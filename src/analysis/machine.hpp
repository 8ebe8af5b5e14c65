#pragma once

// Steele's rule compiler. The left sides of each symbol become one matching automaton, and each right side becomes code
// that builds its instance bottom-up, calling the automata as it goes. So evaluation is innermost, the first rule that
// fits wins, and a normal form is never looked at twice.

#include "run/rule_system.hpp"
#include "term/stop.hpp"

#include <limits>
#include <memory>

namespace joinery {

struct EvaluationLimits {
    std::uint64_t steps = std::numeric_limits<std::uint64_t>::max();
    /// Bounds the nodes alive at once, the calls that wait, and the size of the result.
    std::uint32_t size = 20'000'000;
};

struct Evaluation {
    enum class End : std::uint8_t { Normal, StepLimit, SizeLimit, ConditionLimit, Stopped };

    End end = End::Normal;
    Term normalForm; ///< empty unless the end is `Normal`
    std::uint64_t steps = 0;

    static Evaluation endedBy(Limit limit, std::uint64_t steps) {
        return {limit == Limit::Condition ? End::ConditionLimit
                : limit == Limit::Work    ? End::StepLimit
                                          : End::SizeLimit,
                {},
                steps};
    }
    /// One sentence on how it ended.
    Message message() const;
};

class AcNormaliser;

/// Uses the executable one-way rules of a system. Modulo AC it hands them to an `AcNormaliser`.
/// One thread uses it at a time.
class Machine {
public:
    explicit Machine(const RuleSystem& system);
    Machine(Machine&&) noexcept;
    Machine& operator=(Machine&&) noexcept;
    ~Machine();

    /// The term may have variables, and symbols that the system lacks. A time limit is a token that fires; this
    /// reports that in its result and does not throw.
    Evaluation normalise(TermView term, const EvaluationLimits& limits = {}, const std::stop_token& stop = {});

private:
    class Interpreter;
    std::unique_ptr<Interpreter> interpreter_;
    std::unique_ptr<AcNormaliser> modulo_; ///< instead
};

} // namespace joinery
