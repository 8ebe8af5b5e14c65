#pragma once

// Rewriting straight from its definition, one step at a time. It shares only matching with the engine's normaliser and
// the compiled machine, so the checker can trust it; and whatever shows single steps uses it too.

#include "order/ordering.hpp"
#include "run/rule_system.hpp"
#include "term/substitution.hpp"

#include <limits>

namespace joinery {

class TermPool;

/// One way to rewrite a term.
struct RedexSite {
    Position position = 0;
    std::size_t rule = 0;  ///< in `RuleSystem::rules`
    bool reversed = false; ///< a two-way rule, from right to left

    std::uint32_t variant = 0; ///< modulo AC: which of the different results there

    bool operator==(const RedexSite&) const = default;
};

/// Both take the leftmost redex of their kind, and the first rule that fits it.
enum class RedexStrategy : std::uint8_t { Innermost, Outermost };

/// Takes any system. Modulo AC, terms must be flat, and there are no conditions.
/// Two-way rules need terms over the system's signature. One thread uses it at a time. It throws
/// `Stopped`, and `LimitReached` for a term that is too large or a condition that takes too long.
class Rewriter {
public:
    static constexpr std::size_t mostVariants = 40;

    explicit Rewriter(RuleSystem system);

    const RuleSystem& system() const { return system_; }
    bool usesTwoWayRules() const { return ordering_ != nullptr; }

    /// In preorder. Modulo AC, a rule gives at most `mostVariants` at one position, and `cutShort` is set if it
    /// may have more.
    std::vector<RedexSite> redexes(TermView term, const std::stop_token& stop = {}, bool* cutShort = nullptr);
    std::optional<RedexSite> choose(TermView term, RedexStrategy strategy, const std::stop_token& stop = {});
    /// The rightmost innermost one.
    std::optional<RedexSite> lastRedex(TermView term, const std::stop_token& stop = {});
    bool isRedex(TermView term, const std::stop_token& stop = {});
    bool applies(TermView term, RedexSite site, const std::stop_token& stop = {});
    /// Whether no left side matches anywhere, whatever its conditions, and even if its rule is not executable.
    bool isSurelyNormal(TermView term) const;
    Term contract(TermView term, RedexSite redex) const;
    /// Modulo AC: a use of the rule that gives the result, if one is found.
    std::optional<RedexSite> siteGiving(TermView term, std::size_t rule, TermView result,
                                        const std::stop_token& stop = {}) const;
    /// By `lastRedex` again and again. The redexes are appended to `trace`, unless that is null.
    Term normalForm(Term term, const std::stop_token& stop = {}, std::vector<RedexSite>* trace = nullptr);
    /// From now on, `normalForm` may take only so many steps.
    void limitSteps(std::uint64_t steps) { stepsLeft_ = steps; }

private:
    const Theory& theory() const { return system_.signature.theory(); }
    std::vector<Term> reducts(TermView term, RedexSite site, std::size_t limit, const std::stop_token& stop) const;
    bool matchesModuloAc(TermView pattern, TermView term, const std::stop_token& stop) const;
    std::span<const RedexSite> candidates(TermView term) const;
    std::optional<RedexSite> firstAt(TermView term, Position position, const std::stop_token& stop);
    bool holds(std::vector<Equation> conditions, const std::stop_token& stop);
    Term instance(TermView pattern, std::span<const TermView> bindings) const;

    RuleSystem system_;
    std::vector<std::vector<RedexSite>> bySymbol_;
    std::unique_ptr<FixedOrdering> ordering_; ///< null unless there are two-way rules
    Term least_;
    Matcher matcher_;
    std::shared_ptr<TermPool> pool_; ///< only modulo AC
    bool matchesEverything_ = false; ///< some left side is a variable
    std::uint64_t stepsLeft_ = std::numeric_limits<std::uint64_t>::max();
    std::uint64_t conditionWork_ = 0; ///< since the outermost open condition began
    std::uint32_t openConditions_ = 0;
};

} // namespace joinery
