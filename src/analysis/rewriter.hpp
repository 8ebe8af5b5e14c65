#pragma once

#include "analysis/machine.hpp"
#include "order/ordering.hpp"
#include "term/substitution.hpp"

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

/// Rewriting one visible step at a time, with any system. A condition that takes too long to evaluate counts as false.
/// Two-way rules need terms over the system's signature.
/// One thread uses it at a time, and all but `normalise` throw `Stopped` and `TermTooLarge`.
class Rewriter {
public:
    explicit Rewriter(RuleSystem system);

    const RuleSystem& system() const { return system_; }

    /// In preorder.
    std::vector<RedexSite> redexes(TermView term, const std::stop_token& stop = {});
    std::optional<RedexSite> choose(TermView term, RedexStrategy strategy, const std::stop_token& stop = {});
    bool isRedex(TermView term, const std::stop_token& stop = {});
    /// Whether no left side matches anywhere, whatever its conditions, and even if its rule is not executable.
    bool isSurelyNormal(TermView term) const;
    Term contract(TermView term, RedexSite redex) const;
    /// By the compiled rules, and by two-way rules where those leave off.
    Evaluation normalise(TermView term, const EvaluationLimits& limits = {}, const std::stop_token& stop = {});

private:
    std::span<const RedexSite> candidates(TermView term) const;
    bool applies(TermView redex, RedexSite site, const std::stop_token& stop);
    std::optional<RedexSite> firstAt(TermView term, Position position, const std::stop_token& stop);
    Term instance(TermView pattern, std::span<const TermView> bindings) const;

    RuleSystem system_;
    Machine machine_;
    std::vector<std::vector<RedexSite>> bySymbol_;
    std::unique_ptr<FixedOrdering> ordering_; ///< null unless there are two-way rules
    Term least_;
    Matcher matcher_;
    bool matchesEverything_ = false; ///< some left side is a variable
};

} // namespace joinery
