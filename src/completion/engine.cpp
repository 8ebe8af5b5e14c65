#include "completion/engine.hpp"

#include "completion/loop.hpp"
#include "completion/resume.hpp"
#include "run/theory.hpp"
#include "term/print.hpp"

namespace joinery {

std::optional<Message> refusal(const Problem& problem, const Settings& settings) {
    for (const Axiom& axiom : problem.axioms)
        if (!axiom.conditions.empty())
            return Message{JOINERY_PHRASE("Completion", "Completion does not handle conditional rules, such as %1."),
                           {toText(problem.signature, axiom.equation, "→")}};
    if (settings.untilGoal && !problem.goal)
        return Message{JOINERY_PHRASE("Completion", "There is no goal to prove.")};
    const OrderingSpec ordering = effective(settings).ordering;
    if (settings.unorientable == Unorientable::Ordered && ordering.kind != OrderKind::Lpo &&
        ordering.kind != OrderKind::Kbo)
        return Message{JOINERY_PHRASE(
            "Completion", "Ordered completion needs an ordering that is total on ground terms: the LPO or the KBO.")};
    const Signature signature = signatureToComplete(problem, settings);
    if (!settings.names.empty() && (settings.unorientable == Unorientable::Ordered || !signature.theory().empty()))
        return Message{JOINERY_PHRASE("Completion", "Terms cannot be named in ordered completion, or modulo AC.")};
    return findFault(ordering, signature);
}

Settings forProving(const Problem& problem, Settings settings) {
    settings.untilGoal = true;
    Settings ordered = settings;
    ordered.unorientable = Unorientable::Ordered;
    const bool open =
        settings.unorientable == Unorientable::Postpone && !settings.keepSignature &&
        // The search tries both ways. One run under a given ordering is modulo the symbols that are declared AC.
        (settings.ordering.kind == OrderKind::Auto || problem.signature.theory().empty());
    return open && !refusal(problem, ordered) ? ordered : settings;
}

Engine::Engine(const Run& run, Recording recording, Models models)
    : loop_(std::make_unique<Loop>(run, recording, models)) {}
Engine::Engine(Engine&&) noexcept = default;
Engine& Engine::operator=(Engine&&) noexcept = default;
Engine::~Engine() = default;

void Engine::advance(const std::stop_token& stop) {
    loop_->advance(stop);
}

void Engine::advanceTo(std::uint64_t target, const std::stop_token& stop) {
    while (outcome().status == Status::Running && question() == nullptr && (work() < target || loop_->isAtLimit()) &&
           !stop.stop_requested()) {
        loop_->limitWork(4 * target);
        loop_->advance(stop);
    }
    loop_->limitWork(std::uint64_t(1) << 62);
}

void Engine::refute(VerdictPtr model) {
    loop_->refute(std::move(model));
}

std::vector<Equation> Engine::unoriented() const {
    return loop_->unoriented();
}

std::size_t Engine::bulk() const {
    return loop_->bulk();
}

Outcome Engine::outcome() const {
    return loop_->context().journal.outcome();
}

const Question* Engine::question() const {
    return loop_->questions().open();
}

void Engine::chooseOption(std::size_t option) {
    loop_->questions().chooseOption(option);
}

void Engine::nameSymbol(const std::string& name) {
    loop_->questions().nameSymbol(name);
}

LogPtr Engine::takeLog() {
    return loop_->context().journal.take();
}

std::size_t Engine::stepCount() const {
    return loop_->context().journal.stepCount();
}

std::size_t Engine::ruleCount() const {
    return loop_->ruleCount();
}

Statistics Engine::statistics() const {
    return loop_->context().journal.statistics();
}

OrderingSpec Engine::ordering() const {
    return loop_->ordering();
}

std::uint64_t Engine::work() const {
    return loop_->context().work();
}

std::size_t Engine::bytes() const {
    return loop_->bytes();
}

Result Engine::result() const {
    return loop_->result();
}

} // namespace joinery
