#include "completion/portfolio.hpp"

#include "completion/guide.hpp"
#include "completion/naming.hpp"
#include "completion/resume.hpp"
#include "rewrite/word_rules.hpp"
#include "run/theory.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// With more symbols, the cone of all admissible weights is too dear to keep for a short try.
constexpr std::size_t mostSymbolsForCone = 10;
/// A system in the problem's own symbols is the better answer, so new symbols are tried only after this many runs.
constexpr std::size_t earlyTries = 300;
/// Polynomials need a solver, and cost as much as this many other tries.
constexpr std::size_t polynomialInterval = 800;
/// Modulo AC each try costs more, and polynomials are needed more often.
constexpr std::size_t earlyTriesModuloAc = 16;
constexpr std::size_t polynomialIntervalModuloAc = 24;
constexpr std::size_t triesByPairs = 4;

} // namespace

Portfolio::Portfolio(const Problem& problem, Settings given)
    : problem_(problem), given_(std::move(given)), earlyTries_(earlyTries) {
    using enum OrderKind;
    const OrderingSpec& ordering = given_.ordering;
    const Signature& signature = problem.signature;
    Settings postponing = given_;
    postponing.unorientable = Unorientable::Postpone;
    const bool hasAc = !signatureToComplete(problem, postponing).theory().empty();
    if (!ordering.weights.empty() || !ordering.interpretation.empty() || !ordering.status.empty() ||
        !ordering.levels.empty()) {
        early_ = late_ = {{effective(given_).ordering.kind}};
        return;
    }
    if (given_.unorientable == Unorientable::Ordered) {
        early_ = late_ = {{Kbo}, {.kind = Kbo, .bySum = true}, {.kind = Lpo, .bySum = true}, {Lpo}};
        // A goal is tried both ways, unless the user has asked for ordered completion.
        if (hasAc && given_.untilGoal && !given_.keepSignature) {
            early_.insert(early_.begin(), {.kind = Lpo, .unorientable = Unorientable::Postpone});
            early_.push_back({.kind = Kbo, .unorientable = Unorientable::Postpone});
            late_ = early_;
        }
        return;
    }
    if (hasAc) {
        early_ = {{Lpo}, {Kbo}, {Rpos}, {.kind = Lpo, .bySum = true}};
        while (late_.size() < polynomialIntervalModuloAc)
            late_.insert(late_.end(), early_.begin(), early_.end());
        if (given_.unorientable == Unorientable::Postpone && !given_.keepSignature)
            for (const OrderKind kind : {Lpo, Kbo})
                late_.push_back({.kind = kind, .unorientable = Unorientable::Combine});
        if (ordering.precedence.empty())
            late_.push_back({Poly});
        earlyTries_ = earlyTriesModuloAc;
        return;
    }
    const bool hasTrees =
        std::ranges::any_of(signature.symbols(), [&](SymbolId id) { return signature[id].arity > 1; });
    const bool canFix = ordering.precedence.empty() && std::ranges::none_of(problem.axioms, [&](const Axiom& axiom) {
                            return isForced(axiom, given_.keepOrientation);
                        });
    const bool words = isPresentation(problem);
    const bool fewLetters = words && signature.size() <= WordRules::mostLetters;
    const bool mayVary = !words && given_.unorientable == Unorientable::Postpone && given_.names.empty();
    early_ = {{Lpo}, {.kind = Kbo, .fixed = canFix}};
    if (!hasTrees && signature.size() <= WordRules::mostLetters)
        early_ = {early_[1], early_[0], {.kind = Kbo, .fixed = canFix, .bySum = true}};
    if (canFix && signature.size() <= mostSymbolsForCone)
        early_.push_back({Kbo});
    if (hasTrees)
        early_.push_back({Rpos});
    if (fewLetters)
        early_.push_back({Wreath});
    // An unorientable equation may lead to the rules that remove it, if it is allowed to take part.
    if (mayVary)
        for (const OrderKind kind : {Kbo, Lpo})
            early_.push_back({.kind = kind, .unorientable = Unorientable::Ordered});

    std::vector<Strategy> cycle = early_;
    if (mayVary && hasTrees && !given_.keepSignature && signature.size() <= mostSymbolsForCone)
        cycle.insert(cycle.end(), 2, {.kind = Kbo, .unorientable = Unorientable::Combine});
    // Where words may go either way, orderings and new generators do better.
    triesPairs_ = ordering.precedence.empty() && !(words && canFix);
    namesTerms_ = !given_.keepSignature && given_.names.empty() && canFix;
    if (namesTerms_)
        cycle.push_back({.kind = Kbo, .fixed = signature.size() > mostSymbolsForCone, .named = true});
    if (namesTerms_ && fewLetters)
        cycle.insert(cycle.end(), {{.kind = Kbo, .fixed = true, .named = true}, {.kind = Wreath, .named = true}});
    while (late_.size() < polynomialInterval)
        late_.insert(late_.end(), cycle.begin(), cycle.end());
    if (ordering.precedence.empty())
        late_.push_back({Poly});
}

std::optional<Settings> Portfolio::byPairs(std::size_t number, std::size_t started) const {
    if (!triesPairs_ || started < earlyTries_ || number >= triesByPairs)
        return std::nullopt;
    Settings settings = given_;
    settings.ask = false;
    settings.backtrack = false;
    settings.ordering.kind = OrderKind::Dp;
    // Nearly any direction can be kept for a while, so the first seed is one that does not trust the written one.
    settings.seed += std::uint32_t(number) + 1;
    return settings;
}

void Portfolio::learnFrom(std::span<const Equation> rules) {
    worthNaming_ = termsWorthNaming(problem_, rules);
}

Settings Portfolio::settingsOf(std::size_t number) const {
    const bool early = number < earlyTries_;
    const Strategy strategy = early ? early_[number % early_.size()] : late_[(number - earlyTries_) % late_.size()];
    Settings settings = given_;
    settings.ask = false;
    settings.backtrack = false;
    settings.ordering.kind = strategy.kind;
    // Late seeds are hashed, so that no strategy is tied to the even or to the odd ones.
    settings.seed += early ? std::uint32_t(number / early_.size()) : std::uint32_t(number * 2654435761U) >> 12;
    if (strategy.fixed)
        settings.ordering = Guide(problem_, problem_.signature, strategy.kind, settings.seed).spec();
    if (strategy.named)
        settings.names =
            choiceOfNames(problem_.signature, worthNaming_, std::uint32_t((number - earlyTries_) / early_.size() / 4));
    if (strategy.bySum && given_.selection == Selection::Size)
        settings.selection = Selection::Sum;
    settings.unorientable = strategy.unorientable.value_or(given_.unorientable);
    return settings;
}

} // namespace joinery
