#include "completion/loop.hpp"

#include <utility>

namespace joinery {
namespace {

/// Going back needs a copy of the rules, which is worth its cost only early in a run.
constexpr std::size_t mostRulesAtChoicePoint = 300;

/// Roughly, in units of work for each node of the equation.
std::uint64_t extensionCost(OrderKind kind) {
    return kind == OrderKind::Poly ? 200'000 : kind == OrderKind::Kbo ? 400 : 150;
}

bool makesAllTermsEqual(const Equation& equation) {
    const auto& [lhs, rhs] = equation;
    return (lhs.isVariable() && !contains(rhs, lhs.variable())) || (rhs.isVariable() && !contains(lhs, rhs.variable()));
}

} // namespace

bool newSymbolHelps(const Equation& equation) {
    const std::size_t shared = sharedVariables(equation).size();
    return !equation.lhs.isVariable() && !equation.rhs.isVariable() &&
           (shared < variablesOf(equation.lhs).size() || shared < variablesOf(equation.rhs).size());
}

bool Engine::Loop::isGreater(TermView s, TermView t) {
    work_ += std::uint64_t(4) * (s.size() + t.size());
    return isRewriteRule(s, t) && (total_ ? total_->greater(s, t) : ordering_->greater(s, t));
}

void Engine::Loop::orient(OpenEquation open) {
    const auto& [lhs, rhs] = open.equation;
    if (makesAllTermsEqual(open.equation))
        return endTrivially(open);
    if (isRedundant(open))
        return;
    if (isGreater(lhs, rhs))
        return addRule(open, false, false);
    const bool greaterReversed = isGreater(rhs, lhs);
    if (greaterReversed && !open.forced)
        return addRule(open, true, false);
    if (isOrdered())
        return open.forced ? fail(open) : addRule(open, false, true);

    orderingWork_ += extensionCost(settings_.ordering.kind) * (lhs.size() + rhs.size());
    std::vector<Choice> choices = guide_->choices(*ordering_, open, stop_);
    if (choices.empty())
        handleUnorientable(std::move(open));
    else if (settings_.ask && choices.front().reversed != choices.back().reversed)
        askDirection(std::move(open), std::move(choices));
    else
        commit(open, choices);
}

void Engine::Loop::commit(const OpenEquation& open, std::span<const Choice> choices) {
    if (choices.size() > 1 && backtracker_ && backtracker_->hasRoom() && rules_->size() <= mostRulesAtChoicePoint) {
        ChoicePoint point{StepId(journal_.stepCount()), rules_->all(), agenda_.equations(), open};
        for (const auto& [key, postponed] : postponed_)
            point.equations.push_back(postponed);
        backtracker_->addChoices(std::move(point), choices);
    }
    extendOrdering(open, choices[0]);
    addRule(open, choices[0].reversed, false);
}

void Engine::Loop::extendOrdering(const OpenEquation& open, const Choice& choice) {
    ordering_ = choice.ordering;
    journal_.add({.kind = StepKind::Order,
                  .reversed = choice.reversed,
                  .premise = open.fact,
                  .rule = journal_.nextRule(),
                  .equation = open.id},
                 journal_.records() ? ordering_->spec() : OrderingSpec());
}

void Engine::Loop::handleUnorientable(OpenEquation open) {
    if (open.forced || settings_.unorientable == Unorientable::Fail) {
        journal_.add({.kind = StepKind::Postpone, .premise = open.fact, .equation = open.id});
        fail(open);
    } else if (settings_.unorientable != Unorientable::NewSymbol || !newSymbolHelps(open.equation)) {
        postpone(std::move(open), settings_.unorientable == Unorientable::Combine);
    } else {
        offerSymbol(std::move(open));
    }
}

/// A postponed equation gets a symbol once the run has moved on to equations well above it in size. Until then it may
/// yet turn out to be an instance of a more general one, which makes the better symbol.
std::optional<std::uint32_t> Engine::Loop::dueForSymbol() const {
    if (settings_.unorientable != Unorientable::Combine || nameable_.empty() || !unmarked_.empty())
        return std::nullopt;
    const std::uint32_t key = nameable_.begin()->second;
    if (!agenda_.empty() &&
        agenda_.lowestScore() < agenda_.scoreOf(postponed_.at(key).equation) * (3 + settings_.seed % 3) / 2)
        return std::nullopt;
    return key;
}

void Engine::Loop::offerSymbol(OpenEquation open) {
    if (settings_.ask)
        asked_ = Asked{questionAbout(open, Question::Kind::SymbolName), std::move(open)};
    else
        define(std::move(open), suggestedName());
}

std::string Engine::Loop::suggestedName() const {
    for (std::size_t number = 1;; ++number)
        if (std::string name = "f" + std::to_string(number); signature_.freshName(name) == name)
            return name;
}

/// Sakai's section 6: the two sides do not depend on the variables that they do not share, so a symbol can name both.
void Engine::Loop::define(OpenEquation open, const std::string& name) {
    const std::vector<Term> shared = sharedVariables(open.equation);
    const Symbol symbol{.name = name, .arity = std::uint32_t(shared.size()), .origin = SymbolOrigin::Defined};
    Signature wider = signature_;
    OpenEquation definition{.equation = {open.equation.lhs, Term::apply(wider.add(symbol), shared)}, .forced = true};
    Guide guide(origin_.problem(), wider, settings_.ordering.kind, settings_.seed);
    const OrderingPtr widened = ordering_->widened(wider, stop_);
    const std::vector<Choice> choices = widened ? guide.choices(*widened, definition, stop_) : std::vector<Choice>();
    if (choices.empty())
        return postpone(std::move(open), false);

    signature_ = std::move(wider);
    guide_.emplace(std::move(guide));
    rules_->addSymbol(symbol);
    journal_.addSymbol(symbol);
    definition.id = journal_.newEquation();
    definition.fact =
        journal_.add({.kind = StepKind::Define, .premise = open.fact, .equation = definition.id}, definition.equation);
    agenda_.push(std::move(open));
    commit(definition, choices);
}

Question Engine::Loop::questionAbout(const OpenEquation& open, Question::Kind kind) const {
    return {.kind = kind,
            .fact = open.fact,
            .equation = open.equation,
            .ordering = ordering_->spec(),
            .suggestedName = suggestedName()};
}

void Engine::Loop::askDirection(OpenEquation open, std::vector<Choice> choices) {
    Question question = questionAbout(open, Question::Kind::Direction);
    for (const Choice& choice : choices)
        question.options.push_back({choice.reversed, choice.ordering->spec()});
    asked_ = Asked{std::move(question), std::move(open), std::move(choices)};
}

void Engine::Loop::chooseOption(std::size_t option) {
    if (question() == nullptr || option >= asked_->choices.size())
        return;
    asked_->option = option;
    asked_->answered = true;
}

void Engine::Loop::nameSymbol(const std::string& name) {
    if (question() == nullptr || asked_->question.kind != Question::Kind::SymbolName)
        return;
    if (!name.empty() && signature_.freshName(name) == name)
        asked_->question.suggestedName = name;
    asked_->answered = true;
}

void Engine::Loop::takeAnswer() {
    Asked asked = *std::exchange(asked_, std::nullopt);
    if (asked.question.kind == Question::Kind::SymbolName)
        define(std::move(asked.subject), asked.question.suggestedName);
    else
        commit(asked.subject, std::span(asked.choices).subspan(asked.option, 1));
}

} // namespace joinery
