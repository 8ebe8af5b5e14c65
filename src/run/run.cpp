#include "run/run.hpp"

#include "order/ground_total.hpp"
#include "run/theory.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// Seeking replays at most this many steps.
constexpr std::size_t checkpointSpacing = 4096;

/// Facts are made in order, so both lists of a state stay sorted.
void removeFact(std::vector<StepId>& facts, StepId fact) {
    const auto found = std::ranges::lower_bound(facts, fact);
    if (found != facts.end() && *found == fact)
        facts.erase(found);
}

bool isLandmark(StepKind kind) {
    return kind != StepKind::Axiom && kind != StepKind::Deduce && kind != StepKind::Skip &&
           kind != StepKind::Simplify && kind != StepKind::Balance && kind != StepKind::Delete;
}

/// The first steps of a log, with no more than they point at.
Log logPrefix(const Log& log, std::size_t count) {
    Log result;
    result.steps.assign(log.steps.begin(), log.steps.begin() + std::ptrdiff_t(count));
    std::uint32_t rewrites = 0;
    std::uint32_t bodies = 0;
    std::uint32_t orderings = 0;
    std::size_t overlaps = 0;
    for (const Step& step : result.steps) {
        if (step.rewriteCount > 0)
            rewrites = std::max(rewrites, step.firstRewrite + step.rewriteCount);
        if (hasBody(step.kind))
            bodies = std::max(bodies, step.payload + 1);
        if (step.kind == StepKind::Order)
            orderings = std::max(orderings, step.payload + 1);
        if (step.kind == StepKind::Deduce && !log.overlaps.empty())
            overlaps = std::max<std::size_t>(overlaps, step.payload + 1);
    }
    result.rewrites.assign(log.rewrites.begin(), log.rewrites.begin() + rewrites);
    result.bodies.assign(log.bodies.begin(), log.bodies.begin() + bodies);
    result.orderings.assign(log.orderings.begin(), log.orderings.begin() + orderings);
    result.overlaps.assign(log.overlaps.begin(), log.overlaps.begin() + std::ptrdiff_t(overlaps));
    result.theory = log.theory;
    // Each `Define` brings the last of the symbols so far, so those of the steps that are cut off come last.
    const auto undefined = std::count_if(log.steps.begin() + std::ptrdiff_t(count), log.steps.end(),
                                         [](const Step& step) { return step.kind == StepKind::Define; });
    result.symbols.assign(log.symbols.begin(), log.symbols.end() - std::min(undefined, std::ssize(log.symbols)));
    return result;
}

} // namespace

void applyStep(State& state, StepId id, const Step& step) {
    if (usesUpRule(step.kind))
        removeFact(state.rules, step.premise);
    if (usesUpEquation(step.kind))
        removeFact(state.equations, step.premise);
    if (makesRule(step.kind))
        state.rules.push_back(id);
    if (makesEquation(step.kind))
        state.equations.push_back(id);
    if (step.kind == StepKind::Order)
        state.ordering = id;
    if (step.kind == StepKind::Define)
        state.definitions.push_back(id);
}

void countStep(Statistics& statistics, const Step& step) {
    statistics.rulesCreated += step.kind == StepKind::Orient || step.kind == StepKind::Keep ? 1 : 0;
    statistics.rulesDeleted += step.kind == StepKind::Collapse || step.kind == StepKind::Reopen ? 1 : 0;
    statistics.pairsGenerated += step.kind == StepKind::Deduce || step.kind == StepKind::Skip ? 1 : 0;
    statistics.pairsSkipped += step.kind == StepKind::Skip ? 1 : 0;
    statistics.pairsNormalised += step.kind == StepKind::Deduce ? 1 : 0;
    statistics.backtracks += step.kind == StepKind::Backtrack ? 1 : 0;
}

std::size_t Log::bytes() const {
    std::size_t total = sizeof(Log) + steps.capacity() * sizeof(Step) + rewrites.capacity() * sizeof(Rewrite);
    for (const Equation& body : bodies)
        total += sizeof(Equation) + (body.lhs.size() + body.rhs.size()) * sizeof(Cell);
    for (const OrderingSpec& ordering : orderings)
        total += sizeof(OrderingSpec) + ordering.precedence.size() * sizeof(PrecedencePair);
    for (const Overlap& overlap : overlaps)
        total +=
            sizeof(Overlap) + (overlap.peak.size() + overlap.pair.lhs.size() + overlap.pair.rhs.size()) * sizeof(Cell);
    return total;
}

bool Log::operator==(const Log& other) const {
    const auto parts = [](const Log& log) {
        return std::tie(log.steps, log.rewrites, log.bodies, log.orderings, log.symbols, log.outcome, log.statistics,
                        log.theory, log.overlaps, log.model);
    };
    return parts(*this) == parts(other);
}

Run::Run(Problem problem, Settings settings)
    : problem_(std::make_shared<const Problem>(std::move(problem))), settings_(std::move(settings)),
      signature_(problem_->signature) {}

Signature Run::signatureToGoOn() const {
    return size_ > 0 ? signature_ : withTheory(signature_, signatureToComplete(*problem_, settings_).theory());
}

std::vector<Equation> Run::axioms() const {
    std::vector<Equation> result;
    for (Axiom& axiom : axiomsUnder(*problem_, theory()))
        result.push_back(std::move(axiom.equation));
    return result;
}

void Run::append(LogPtr log) {
    if (log->theory)
        signature_ = withTheory(std::move(signature_), Theory(log->theory->symbols));
    for (const Symbol& symbol : log->symbols)
        signature_.add(symbol);
    bytes_ += log->bytes();
    starts_.push_back(std::uint32_t(size_));
    logs_.push_back(std::move(log));
    for (const Step& step : logs_.back()->steps)
        index(StepId(size_++), step);
}

void Run::index(StepId id, const Step& step) {
    if (isLandmark(step.kind))
        landmarks_.push_back(id);
    if (step.kind == StepKind::Orient || step.kind == StepKind::Keep)
        births_.push_back(id);
    if (step.kind == StepKind::Backtrack)
        backtracks_.push_back(id);
    if (step.kind == StepKind::Order)
        ordering_ = id;
    if (step.kind == StepKind::Keep && (leastConstants_.empty() || leastConstants_.back().ordering != ordering_))
        leastConstants_.push_back(
            {id, ordering_, ordering_ == StepId::None ? std::nullopt : leastConstant(ordering(ordering_), signature_)});
    equationCount_ = std::max(equationCount_, raw(step.equation));
    if (step.kind == StepKind::Backtrack || size_ % checkpointSpacing == 0) {
        auto state =
            std::make_shared<const State>(stateAt(step.kind == StepKind::Backtrack ? raw(step.premise) : size_));
        bytes_ += (state->rules.size() + state->equations.size()) * sizeof(StepId);
        ordering_ = state->ordering;
        checkpoints_.push_back({size_, std::move(state)});
    }
}

Run Run::prefix(std::size_t cursor) const {
    if (cursor >= size_)
        return *this;
    Run result;
    result.problem_ = problem_;
    result.settings_ = settings_;
    result.signature_ = problem_->signature;
    if (cursor == 0)
        return result;
    // The log with the last step is always cut anew, which also clears its outcome.
    const std::size_t last = logOf(StepId(cursor - 1));
    for (std::size_t number = 0; number < last; ++number)
        result.append(logs_[number]);
    Log rest = logPrefix(*logs_[last], cursor - starts_[last]);
    rest.statistics = result.statistics();
    for (const Step& step : rest.steps)
        countStep(rest.statistics, step);
    result.append(std::move(rest));
    return result;
}

std::size_t Run::logOf(StepId id) const {
    return std::size_t(std::ranges::upper_bound(starts_, raw(id)) - starts_.begin()) - 1;
}

const Step& Run::operator[](StepId id) const {
    const std::size_t log = logOf(id);
    return logs_[log]->steps[raw(id) - starts_[log]];
}

std::span<const Rewrite> Run::rewrites(StepId id) const {
    const Step& step = (*this)[id];
    if (step.rewriteCount == 0)
        return {};
    return std::span(logs_[logOf(id)]->rewrites).subspan(step.firstRewrite, step.rewriteCount);
}

const Equation& Run::body(StepId id) const {
    return logs_[logOf(id)]->bodies[(*this)[id].payload];
}

const Overlap& Run::overlap(StepId id) const {
    return logs_[logOf(id)]->overlaps[(*this)[id].payload];
}

const OrderingSpec& Run::ordering(StepId id) const {
    return logs_[logOf(id)]->orderings[(*this)[id].payload];
}

std::optional<SymbolId> Run::leastConstantFor(StepId rule) const {
    if (!isTwoWay(rule))
        return std::nullopt;
    return std::prev(std::ranges::upper_bound(leastConstants_, rule, {}, &LeastConstant::firstRule))->symbol;
}

State Run::stateAt(std::size_t cursor) const {
    cursor = std::min(cursor, size_);
    State state;
    std::size_t at = 0;
    const auto after = std::ranges::upper_bound(checkpoints_, cursor, {}, &Checkpoint::cursor);
    if (after != checkpoints_.begin()) {
        state = *std::prev(after)->state;
        at = std::prev(after)->cursor;
    }
    for (; at < cursor; ++at)
        applyStep(state, StepId(at), (*this)[StepId(at)]);
    return state;
}

const OrderingSpec& Run::orderingAt(std::size_t cursor) const {
    const StepId step = stateAt(cursor).ordering;
    return step == StepId::None ? settings_.ordering : ordering(step);
}

bool Run::inForce(StepId id, std::size_t cursor) const {
    while (raw(id) < cursor) {
        const auto after = std::ranges::lower_bound(backtracks_, StepId(std::min(cursor, size_)));
        if (after == backtracks_.begin() || *std::prev(after) <= id)
            return true;
        cursor = raw((*this)[*std::prev(after)].premise);
    }
    return false;
}

std::vector<StepId> Run::history(RuleId rule) const {
    std::vector<StepId> result{birth(rule)};
    for (auto at = std::ranges::upper_bound(landmarks_, result[0]); at != landmarks_.end(); ++at)
        if (const Step& step = (*this)[*at]; usesUpRule(step.kind) && step.rule == rule)
            result.push_back(*at);
    return result;
}

StepId Run::consumer(StepId fact) const {
    for (std::size_t log = logOf(fact); log < logs_.size(); ++log) {
        const std::vector<Step>& steps = logs_[log]->steps;
        for (std::size_t at = std::max(raw(fact), starts_[log]) - starts_[log]; at < steps.size(); ++at)
            if (steps[at].premise == fact && (usesUpRule(steps[at].kind) || usesUpEquation(steps[at].kind)))
                return StepId(starts_[log] + at);
    }
    return StepId::None;
}

} // namespace joinery
