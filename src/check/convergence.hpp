#pragma once

#include "order/ordering.hpp"
#include "run/rule_system.hpp"
#include <optional>

namespace joinery {

/// An overlap whose pair does not join. The numbers index the system's rules.
struct OpenPair {
    std::size_t outer = 0;
    bool outerReversed = false;
    std::size_t inner = 0;
    bool innerReversed = false;
    Position position = 0;
};

struct Convergence {
    bool holds = false;
    std::vector<OpenPair> open;
};

/// Systems up to this size are checked with no index and no criterion. Larger ones have millions of overlaps: they are
/// checked with the indexes and the connectedness criterion.
constexpr std::size_t largestPlainCheck = 64;

/// The check behind `certificate::Convergent`.
Convergence checkConvergence(const RuleSystem& system, std::span<const Equation> axioms, const std::stop_token& stop,
                             std::size_t plainUpTo = largestPlainCheck);

/// The part of that check which is different modulo AC. The rules must terminate.
Convergence checkConvergenceModuloAc(const RuleSystem& system, std::span<const Equation> axioms,
                                     const std::stop_token& stop);

/// The system's ordering, evaluated from its definition; null unless every one-way rule is plain and decreases in it.
std::unique_ptr<FixedOrdering> orientingOrdering(const RuleSystem& system, const std::stop_token& stop);

/// For each rule: whether it is one-way, and another such rewrites its left side. Of rules whose left sides differ only
/// in the names of variables, the first stays.
std::vector<bool> displacedRules(const RuleSystem& system, const std::stop_token& stop);

/// For rules that terminate. None unless all is between words, and no left side contains another.
std::optional<Convergence> checkConvergenceOfWords(const RuleSystem& system, std::span<const Equation> axioms,
                                                   const std::stop_token& stop);

/// Whether so many words are normal; no number stands for infinitely many. None unless it is a reduced string system.
std::optional<bool> isRightCountOfWords(const RuleSystem& system, const std::optional<std::string>& number,
                                        const std::stop_token& stop);

} // namespace joinery
