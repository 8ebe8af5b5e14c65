#include "analysis/termination.hpp"

#include "check/checker.hpp"
#include "order/ac_ordering.hpp"

#include "order/families.hpp"
#include "order/greedy_precedence.hpp"
#include "order/kbo_report.hpp"
#include "order/minimal_precedences.hpp"
#include "order/polynomial.hpp"
#include "order/wreath_candidates.hpp"
#include "term/unifier.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace joinery {
namespace {

constexpr unsigned effortPerShape = 12'000'000;
/// The complete searches take quadratic time or more, so with more rules a quick guess comes first.
constexpr std::size_t mostRulesSearchedAtOnce = 200;

using RuleIndexes = std::vector<std::size_t>;

std::vector<OrderKind> familiesFor(const OrderingSpec& given) {
    if (given.kind != OrderKind::Auto)
        return {given.kind};
    if (!given.weights.empty())
        return {OrderKind::Kbo};
    if (!given.levels.empty())
        return {OrderKind::Wreath};
    if (!given.interpretation.empty())
        return {OrderKind::Poly};
    if (!given.status.empty())
        return {OrderKind::Rpos};
    if (!given.precedence.empty())
        return {OrderKind::Lpo, OrderKind::Rpo, OrderKind::Rpos, OrderKind::Kbo};
    return {OrderKind::Lpo, OrderKind::Rpo, OrderKind::Rpos, OrderKind::Kbo, OrderKind::Poly};
}

/// Fills in the answer as it goes, so that what is known survives a stop.
class TerminationProver {
public:
    TerminationProver(const Signature& signature, std::span<const Equation> rules, OrderingSpec given,
                      const std::stop_token& stop, Diagnosis diagnosis, std::span<const std::uint32_t> numbers,
                      Termination& answer)
        : signature_(signature), rules_(rules), given_(std::move(given)), stop_(stop), diagnosis_(diagnosis),
          numbers_(numbers), answer_(answer) {}

    void run() {
        if (auto fault = findFault(given_, signature_))
            return conclude(Orientability::Impossible, std::move(*fault));
        if (refuseNonRule())
            return lookForLoop();
        const bool onlyFamily = given_.kind != OrderKind::Auto;
        const std::vector<OrderKind> kinds = familiesFor(given_);
        for (const OrderKind kind : kinds) {
            // A loop is found much sooner than the search for polynomials gives up.
            if (kind == OrderKind::Poly)
                lookForLoop();
            if (!answer_.verdict && tryFamily(kind))
                return;
        }
        if (onlyFamily && !answer_.families.empty())
            conclude(answer_.families[0].status, answer_.families[0].reason);
        else if (!answer_.verdict && kinds.size() == 1)
            answer_.reason = {JOINERY_PHRASE(
                "Termination",
                "No ordering that keeps what is given was found. The rules may terminate all the same.")};
        else if (!answer_.verdict)
            answer_.reason = {
                JOINERY_PHRASE("Termination", "No ordering was found. The rules may terminate all the same.")};
        if (diagnosis_ == Diagnosis::Full)
            diagnose(onlyFamily);
    }

private:
    bool isModuloAc() const { return !signature_.theory().empty(); }
    bool isLarge() const { return rules_.size() > mostRulesSearchedAtOnce; }
    std::size_t numberOf(std::size_t rule) const { return numbers_.empty() ? rule + 1 : numbers_[rule]; }

    std::string listOfNumbers(const RuleIndexes& rules) const {
        std::string text;
        for (const std::size_t rule : rules)
            text += (text.empty() ? "" : ", ") + std::to_string(numberOf(rule));
        return text;
    }

    void conclude(Orientability status, Message reason) {
        answer_.status = status;
        answer_.reason = std::move(reason);
    }

    bool refuseNonRule() {
        const auto rule =
            std::ranges::find_if(rules_, [](const Equation& one) { return !isRewriteRule(one.lhs, one.rhs); });
        if (rule == rules_.end())
            return false;
        answer_.conflict = {std::size_t(rule - rules_.begin())};
        const std::string number = listOfNumbers(answer_.conflict);
        conclude(
            Orientability::Impossible,
            {JOINERY_PHRASE("Termination", "The left side of rule %1 is a variable, so the rule applies for ever."),
             {number}});
        for (const VariableId variable : variablesOf(rule->rhs))
            if (!contains(rule->lhs, variable))
                answer_.reason = {
                    JOINERY_PHRASE(
                        "Termination",
                        "The variable %2 occurs only on the right side of rule %1, so no ordering can orient it."),
                    {number, signature_.variableName(variable)}};
        return true;
    }

    bool tryFamily(OrderKind kind) {
        given_.kind = kind;
        FamilyVerdict verdict{kind, Orientability::Impossible};
        std::optional<OrderingSpec> found;
        try {
            if (auto fault = findFault(given_, signature_))
                verdict = {kind, Orientability::Limit, std::move(*fault)};
            else if (kind == OrderKind::Wreath)
                found = byLevels(verdict);
            else if (isModuloAc() && kind != OrderKind::Poly)
                found = byAcOrdering(verdict);
            else
                found = isPathOrdering(kind)     ? byPaths(verdict)
                        : kind == OrderKind::Kbo ? byWeights(verdict)
                                                 : byPolynomials(verdict);
            if (found && !confirm(*found)) {
                found.reset();
                verdict = {
                    kind,
                    Orientability::Limit,
                    {JOINERY_PHRASE("Termination", "An ordering was found, but the checker could not confirm it.")}};
            }
        } catch (const LimitReached& reached) {
            found.reset();
            verdict = {kind, Orientability::Limit, describe(reached.limit)};
        }
        answer_.families.push_back(found ? FamilyVerdict{kind, Orientability::Oriented} : std::move(verdict));
        const auto weighsOne = [](const auto& entry) { return entry.second == 1; };
        if (found && kind == OrderKind::Kbo && !isModuloAc() && diagnosis_ == Diagnosis::Full &&
            !(isLarge() && std::ranges::all_of(found->weights, weighsOne)))
            confirm(decideKbo(signature_, rules_, given_, KboSample::Smallest, stop_).ordering);
        return found.has_value();
    }

    bool confirm(OrderingSpec ordering) {
        RuleSystem system{signature_, {}, std::move(ordering)};
        for (const Equation& rule : rules_)
            system.rules.push_back({rule, {}, RuleId(numberOf(system.rules.size()))});
        VerdictPtr verdict = check(certificate::Oriented{std::move(system)}, stop_).verdict;
        if (!verdict)
            return false;
        conclude(Orientability::Oriented, {});
        answer_.verdict = std::move(verdict);
        answer_.selfEmbedding.reset();
        return true;
    }

    std::optional<OrderingSpec> byAcOrdering(FamilyVerdict& verdict) const {
        verdict.reason = {
            given_.kind == OrderKind::Kbo
                ? JOINERY_PHRASE("Termination", "No weights and precedence make every rule decrease modulo AC.")
                : JOINERY_PHRASE("Termination", "No precedence makes every rule decrease.")};
        return orientModuloAc(signature_, rules_, given_, stop_);
    }

    std::optional<OrderingSpec> wreathFor(std::span<const Equation> rules) const {
        for (const Ranking& ranking : wreathCandidates(given_, signature_, {.needed = {rules.begin(), rules.end()}})) {
            poll(stop_);
            const auto decreases = [&](const Equation& rule) {
                const std::optional<Stretches> words = stretchesOf(rule.lhs, rule.rhs);
                return words && ranking.greater(*words);
            };
            if (std::ranges::all_of(rules, decreases))
                return ranking.spec();
        }
        return std::nullopt;
    }

    std::optional<OrderingSpec> byLevels(FamilyVerdict& verdict) const {
        verdict.reason = {JOINERY_PHRASE("Termination", "No levels and precedence make every rule decrease.")};
        if (!hasAllWreathCandidates(given_, signature_))
            verdict = {
                OrderKind::Wreath,
                Orientability::Limit,
                {JOINERY_PHRASE("Termination", "No levels were found among those that were tried. Others may exist.")}};
        return wreathFor(rules_);
    }

    std::optional<OrderingSpec> byPaths(FamilyVerdict& verdict) const {
        verdict.reason = {JOINERY_PHRASE("Termination", "No precedence makes every rule decrease.")};
        if (isLarge())
            if (std::optional<OrderingSpec> found = greedyPrecedence(signature_, rules_, given_, stop_))
                return found;
        return MinimalPrecedences(signature_, rules_, given_, stop_).next(stop_);
    }

    std::optional<OrderingSpec> byWeights(FamilyVerdict& verdict) const {
        if (isLarge() && given_.weights.empty()) {
            const OrderingSpec bySize = kboBySize(signature_, given_.precedence);
            if (KboReport report = decideKbo(signature_, rules_, bySize, KboSample::Quick, stop_); !report.failure)
                return std::move(report.ordering);
        }
        KboReport report = decideKbo(signature_, rules_, given_, KboSample::Quick, stop_);
        if (!report.failure)
            return std::move(report.ordering);
        verdict.reason = describe(*report.failure, signature_, rules_, numberOf(report.failure->rule));
        return std::nullopt;
    }

    std::optional<OrderingSpec> byPolynomials(FamilyVerdict& verdict) const {
        const OrderingSpec plain = withPlainPolynomials(given_, signature_);
        const auto isGiven = [&](Cell cell) {
            return cell.isVariable() || given_.interpretation.contains(cell.symbol());
        };
        bool plainWillDo = true;
        for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
            poll(stop_);
            const auto& [lhs, rhs] = rules_[rule];
            if (decreases(plain, lhs, rhs))
                continue;
            plainWillDo = false;
            if (std::ranges::all_of(lhs.cells(), isGiven) && std::ranges::all_of(rhs.cells(), isGiven)) {
                verdict.conflict = {rule};
                verdict.reason = {
                    JOINERY_PHRASE("Termination",
                                   "The given polynomials do not orient rule %1: the difference of its sides is %2."),
                    {listOfNumbers({rule}), comparePolynomials(plain, signature_, lhs, rhs).difference}};
                return std::nullopt;
            }
        }
        if (plainWillDo)
            return plain;
        verdict = {
            OrderKind::Poly,
            Orientability::Limit,
            {JOINERY_PHRASE(
                "Termination",
                "No interpretation was found among the polynomials with small coefficients and degree at most 2. Another may exist.")}};
        return searchInterpretation(signature_, rules_, given_, effortPerShape, stop_);
    }

    void lookForLoop() {
        if (std::exchange(lookedForLoop_, true))
            return;
        auto [loop, selfEmbedding] = findLoop(signature_.theory(), rules_, stop_);
        if (loop)
            answer_.verdict =
                check(certificate::Looping{{rules_.begin(), rules_.end()}, *loop, signature_}, stop_).verdict;
        answer_.selfEmbedding = std::move(selfEmbedding);
        if (loop && answer_.verdict && answer_.status != Orientability::Impossible)
            conclude(Orientability::Impossible, describeLoop(signature_, *loop));
    }

    void diagnose(bool onlyFamily) {
        for (FamilyVerdict& verdict : answer_.families) {
            if (verdict.status != Orientability::Impossible)
                continue;
            given_.kind = verdict.kind;
            if (verdict.conflict.empty())
                verdict.conflict = minimalConflict();
            if (isPathOrdering(verdict.kind))
                verdict.reason = {
                    verdict.conflict.size() == 1
                        ? JOINERY_PHRASE("Termination", "No precedence makes rule %1 decrease.")
                        : JOINERY_PHRASE("Termination", "No precedence makes the rules %1 decrease together."),
                    {listOfNumbers(verdict.conflict)}};
            if (verdict.kind == OrderKind::Kbo && !isModuloAc())
                verdict.reason = whyNoWeights(verdict.conflict);
            if (onlyFamily) {
                answer_.conflict = verdict.conflict;
                answer_.reason = verdict.reason;
            }
        }
        lookForLoop();
    }

    std::vector<Equation> select(const RuleIndexes& some) const {
        std::vector<Equation> chosen;
        for (const std::size_t rule : some)
            chosen.push_back(rules_[rule]);
        return chosen;
    }

    /// All the rules together may fail for another reason than the conflict that is shown.
    Message whyNoWeights(const RuleIndexes& conflict) const {
        const std::vector<Equation> chosen = select(conflict);
        const auto failure = decideKbo(signature_, chosen, given_, KboSample::Quick, stop_).failure;
        return failure ? describe(*failure, signature_, chosen, numberOf(conflict[failure->rule])) : Message();
    }

    bool conflicts(const RuleIndexes& some) const {
        const std::vector<Equation> chosen = select(some);
        if (given_.kind == OrderKind::Wreath)
            return !wreathFor(chosen);
        if (isModuloAc())
            return !orientModuloAc(signature_, chosen, given_, stop_);
        if (given_.kind == OrderKind::Kbo)
            return decideKbo(signature_, chosen, given_, KboSample::Quick, stop_).failure.has_value();
        return !MinimalPrecedences(signature_, chosen, given_, stop_).next(stop_);
    }

    /// The last rule of the shortest prefix that conflicts belongs to the conflict; the rest is sought before it.
    RuleIndexes minimalConflict() const {
        for (std::size_t rule = 0; rule < rules_.size(); ++rule)
            if (conflicts({rule}))
                return {rule};
        RuleIndexes core;
        for (std::size_t enough = rules_.size(); !conflicts(core); --enough) {
            for (std::size_t tooFew = 0; tooFew + 1 < enough;) {
                RuleIndexes trial((tooFew + enough) / 2);
                const std::size_t length = trial.size();
                std::iota(trial.begin(), trial.end(), 0);
                trial.insert(trial.end(), core.begin(), core.end());
                (conflicts(trial) ? enough : tooFew) = length;
            }
            core.insert(core.begin(), enough - 1);
        }
        return core;
    }

    const Signature& signature_;
    std::span<const Equation> rules_;
    OrderingSpec given_; ///< with the kind of the family in hand
    const std::stop_token& stop_;
    Diagnosis diagnosis_;
    std::span<const std::uint32_t> numbers_;
    Termination& answer_;
    bool lookedForLoop_ = false;
};

} // namespace

const OrderingSpec* Termination::ordering() const {
    const auto* claim = confirmed<certificate::Oriented>(verdict);
    return claim != nullptr ? &claim->system.ordering : nullptr;
}

const Derivation* Termination::loop() const {
    const auto* claim = confirmed<certificate::Looping>(verdict);
    return claim != nullptr ? &claim->loop : nullptr;
}

Termination orient(const Signature& signature, std::span<const Equation> rules, const OrderingSpec& given,
                   const std::stop_token& stop, Diagnosis diagnosis, std::span<const std::uint32_t> numbers) {
    if (given.kind == OrderKind::Dp)
        return orient(signature, rules, {}, stop, diagnosis, numbers);
    Termination answer;
    const auto giveUp = [&](Message why) {
        if (answer.status == Orientability::Limit && answer.reason.empty())
            answer.reason = std::move(why);
    };
    try {
        TerminationProver(signature, rules, given, stop, diagnosis, numbers, answer).run();
    } catch (const Stopped&) {
        giveUp({JOINERY_PHRASE("Termination", "The search was stopped before it had an answer.")});
    } catch (const LimitReached& reached) {
        giveUp(describe(reached.limit));
    }
    return answer;
}

} // namespace joinery
