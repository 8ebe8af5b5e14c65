#include "completion/loop.hpp"
#include "term/word.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// Up to this size a system of words is completed as in a textbook, and so is a short run.
constexpr std::size_t mostRulesOneByOne = 30;
constexpr std::size_t mostBirthsOneByOne = 60;
/// A path ordering has its choices left open for longer, since they decide whether the run ends.
constexpr std::size_t mostRulesWithOpenPrecedence = 200;
/// With room for the constants of a goal. Beyond that, even finding out that there are too many letters is dear.
constexpr std::size_t mostSymbolsForRounds = std::size_t(2) * WordRules::mostLetters;

} // namespace

bool Engine::Loop::mayStartRounds() const {
    const Settings& settings = context_.settings;
    const std::size_t rules = context_.rules->size();
    const bool isLong = context_.journal.statistics().rulesCreated - rulesBeforeLine_ > mostBirthsOneByOne;
    return (rules > mostRulesOneByOne || isLong) && rules >= rulesAtNextTryOfRounds_ && !settings.ask &&
           context_.signature.size() <= mostSymbolsForRounds && settings.criterion == Criterion::Auto &&
           (settings.selection == Selection::Size || settings.selection == Selection::Sum);
}

void Engine::Loop::startRounds() {
    const std::size_t count = context_.rules->size();
    rulesAtNextTryOfRounds_ = count + count / 2 + 1;
    const auto isAmongWords = [](const auto& fact) { return isBetweenWords(fact.equation); };
    if (!std::ranges::all_of(context_.origin.problem().axioms, isAmongWords) || !postponed_.empty() ||
        context_.rules->hasTwoWayRules() || !context_.signature.theory().empty())
        return;
    if (goal_) {
        const auto& [lhs, rhs] = goal_->instance();
        if (goal_->isExistential() || !isWord(lhs) || !isWord(rhs) || lhs.cells().back() != rhs.cells().back())
            return;
    }
    const std::vector<Rule> rules = context_.rules->all();
    const std::vector<OpenEquation> equations = context_.agenda.equations();
    if (!std::ranges::all_of(rules, isAmongWords) || std::ranges::any_of(equations, &OpenEquation::forced))
        return;
    const bool mayFix = context_.settings.ordering.kind == OrderKind::Kbo || count > mostRulesWithOpenPrecedence;
    std::optional<Alphabet> alphabet = orienter_.alphabet(rules, mayFix);
    if (!alphabet)
        return;
    resetRules({});
    rounds_.emplace(context_, std::move(*alphabet), rules, equations);
}

void Engine::Loop::advanceRounds() {
    WordRounds& rounds = rounds_.value();
    const bool done = rounds.isDone();
    if ((done || rounds.advance()) && goal_)
        if (const std::optional<std::vector<Rewrite>> rewrites = rounds.join(goal_->instance())) {
            context_.journal.prove(goal_->instance(), *rewrites);
            return context_.journal.conclude(checkedProof(StepId::None));
        }
    if (done)
        finish();
}

} // namespace joinery
