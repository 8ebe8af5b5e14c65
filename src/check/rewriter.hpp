#pragma once

// Rewriting straight from its definition, one step at a time. It shares only matching with the engine's normaliser and
// the compiled machine, so the checker can trust it; and whatever shows single steps uses it too.

#include "order/ordering.hpp"
#include "run/rule_system.hpp"
#include "term/substitution.hpp"

#include <limits>

namespace joinery {

/// One way to rewrite a term.
struct RedexSite {
    Position position = 0;
    std::size_t rule = 0;  ///< in `RuleSystem::rules`
    bool reversed = false; ///< a two-way rule, from right to left

    bool operator==(const RedexSite&) const = default;
};

/// Both take the leftmost redex of their kind, and the first rule that fits it.
enum class RedexStrategy : std::uint8_t { Innermost, Outermost };

/// Takes any system. Two-way rules need terms over the system's signature. One thread uses it at a time. It throws
/// `Stopped`, and `LimitReached` for a term that is too large or a condition that takes too long.
class Rewriter {
public:
    explicit Rewriter(RuleSystem system);

    const RuleSystem& system() const { return system_; }
    bool usesTwoWayRules() const { return ordering_ != nullptr; }

    /// In preorder.
    std::vector<RedexSite> redexes(TermView term, const std::stop_token& stop = {});
    std::optional<RedexSite> choose(TermView term, RedexStrategy strategy, const std::stop_token& stop = {});
    /// The rightmost innermost one.
    std::optional<RedexSite> lastRedex(TermView term, const std::stop_token& stop = {});
    bool isRedex(TermView term, const std::stop_token& stop = {});
    bool applies(TermView term, RedexSite site, const std::stop_token& stop = {});
    /// Whether no left side matches anywhere, whatever its conditions, and even if its rule is not executable.
    bool isSurelyNormal(TermView term) const;
    Term contract(TermView term, RedexSite redex) const;
    /// By `lastRedex` again and again. The redexes are appended to `trace`, unless that is null.
    Term normalForm(Term term, const std::stop_token& stop = {}, std::vector<RedexSite>* trace = nullptr);
    /// From now on, `normalForm` may take only so many steps.
    void limitSteps(std::uint64_t steps) { stepsLeft_ = steps; }

private:
    std::span<const RedexSite> candidates(TermView term) const;
    std::optional<RedexSite> firstAt(TermView term, Position position, const std::stop_token& stop);
    bool holds(std::vector<Equation> conditions, const std::stop_token& stop);
    Term instance(TermView pattern, std::span<const TermView> bindings) const;

    RuleSystem system_;
    std::vector<std::vector<RedexSite>> bySymbol_;
    std::unique_ptr<FixedOrdering> ordering_; ///< null unless there are two-way rules
    Term least_;
    Matcher matcher_;
    bool matchesEverything_ = false; ///< some left side is a variable
    std::uint64_t stepsLeft_ = std::numeric_limits<std::uint64_t>::max();
    std::uint64_t conditionWork_ = 0; ///< since the outermost open condition began
    std::uint32_t openConditions_ = 0;
};

} // namespace joinery
