// The decision procedure of Dick, Kalmus and Martin (1990, section 5). Each rule gives an inequality between weights.
// One point inside the cone of their solutions makes all of them strict that can be, so only the others, the degenerate
// ones, have to be decided by the precedence or by the rule's reduced pair.

#include "order/kbo_system.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// The first ray has the given weights and the least for the other symbols; each further one raises one of those.
std::vector<WeightVector> admissibleRays(const OrderingSpec& given, const Signature& signature) {
    std::vector<WeightVector> rays(1, WeightVector(signature.size() + 1));
    const std::int64_t unit = given.weights.empty() ? 1 : given.variableWeight;
    rays[0][0] = unit;
    for (const SymbolId symbol : signature.symbols()) {
        if (const auto weight = given.weights.find(symbol); weight != given.weights.end()) {
            rays[0][unknownOf(symbol)] = weight->second;
            continue;
        }
        rays[0][unknownOf(symbol)] = signature[symbol].arity == 0 ? unit : 0;
        rays.emplace_back(signature.size() + 1)[unknownOf(symbol)] = 1;
    }
    return rays;
}

/// Counts nodes of the left side against those of the right.
class NodeTally {
public:
    void count(const Cell*& next, TermView upTo, std::int64_t sign) {
        for (const Cell* end = upTo.data() + upTo.size(); next != end; ++next) {
            unknowns_[next->isVariable() ? 0 : unknownOf(next->symbol())] += sign;
            if (next->isVariable() && (variables_[next->variable()] += sign) == 0)
                variables_.erase(next->variable());
        }
    }

    KboDemand::Level levelAt(Position position) const {
        KboDemand::Level level{position};
        for (const auto& [unknown, coefficient] : unknowns_)
            if (coefficient != 0)
                level.excess.summands.push_back({unknown, coefficient});
        const auto lacking = std::ranges::find_if(variables_, [](const auto& entry) { return entry.second < 0; });
        if (lacking != variables_.end())
            level.duplicated = lacking->first;
        return level;
    }

private:
    std::map<std::uint32_t, std::int64_t> unknowns_;
    std::map<VariableId, std::int64_t> variables_;
};

} // namespace

KboDemand::KboDemand(TermView s, TermView t, std::size_t index) : rule(index), difference(firstDifference(s, t)) {
    if (difference == s.size())
        return;
    const Cell* nextLeft = s.data() + difference;
    const Cell* nextRight = t.data() + difference;
    left = *nextLeft;
    right = *nextRight;
    NodeTally tally;
    for (Position position = difference + 1; position-- > 0;) {
        if (position + s.at(position).size() <= difference)
            continue;
        tally.count(nextLeft, s.at(position), 1);
        tally.count(nextRight, t.at(position), -1);
        Level level = tally.levelAt(position);
        if (!levels.empty() && levels.back().excess == level.excess && levels.back().duplicated == level.duplicated)
            levels.pop_back();
        levels.push_back(std::move(level));
    }
    std::ranges::reverse(levels);
}

bool KboDemand::isMet(const WeightVector& weights, const Precedence& precedence) const {
    for (const Level& level : levels)
        if (const WideInteger excess = level.excess.at(weights); level.duplicated || excess != 0)
            return !level.duplicated && excess > 0;
    return winsTie(precedence);
}

bool KboDemand::winsTie(const Precedence& precedence) const {
    return !levels.empty() && !left.isVariable() &&
           (right.isVariable() || precedence.greater(left.symbol(), right.symbol()));
}

KboSystem::KboSystem(const OrderingSpec& given, const Signature& signature, std::size_t rayLimit)
    : cone_(admissibleRays(given, signature), rayLimit), precedence_(precedenceOf(signature, given)) {
    for (const SymbolId symbol : signature.symbols()) {
        arities_.push_back(signature[symbol].arity);
        isGiven_.push_back(given.weights.contains(symbol));
    }
}

std::optional<KboFailure> KboSystem::settle(const std::stop_token& stop) {
    for (bool changed = true; changed;) {
        if (auto failure = deepen(stop))
            return failure;
        cone_.settle(stop);
        if (auto failure = checkWeightless())
            return failure;
        if (auto failure = breakTies())
            return failure;
        changed = std::ranges::any_of(
            entries_, [&](const Entry& entry) { return entry.levels < entry.demand->levels.size() && isTied(entry); });
    }
    return std::nullopt;
}

/// Whether the entry's last inequality is degenerate.
bool KboSystem::isTied(const Entry& entry) const {
    return entry.levels == 0 || entry.demand->levels[entry.levels - 1].excess.at(cone_.inside()) == 0;
}

/// Adds the inequalities of the new rules, and of the reduced pairs of those that are tied.
std::optional<KboFailure> KboSystem::deepen(const std::stop_token& stop) {
    std::vector<const LinearForm*> inequalities;
    for (Entry& entry : entries_) {
        if (entry.levels == entry.demand->levels.size() || !isTied(entry))
            continue;
        const KboDemand::Level& level = entry.demand->levels[entry.levels++];
        if (level.duplicated)
            return KboFailure{KboFailureKind::Duplication, entry.demand->rule, level.position, *level.duplicated};
        inequalities.push_back(&level.excess);
    }
    for (const LinearForm* inequality : inequalities)
        cone_.cut(*inequality, stop);
    return std::nullopt;
}

std::optional<KboFailure> KboSystem::checkWeightless() {
    if (cone_.inside()[0] == 0)
        return KboFailure{KboFailureKind::WeightlessVariables};
    std::optional<SymbolId> weightless;
    for (std::uint32_t index = 0; index < arities_.size(); ++index) {
        if (arities_[index] != 1 || cone_.inside()[unknownOf(SymbolId(index))] != 0)
            continue;
        if (weightless)
            return KboFailure{.kind = KboFailureKind::TwoWeightlessSymbols, .pair = {*weightless, SymbolId(index)}};
        weightless = SymbolId(index);
    }
    for (std::uint32_t index = 0; weightless && index < arities_.size(); ++index)
        if (const PrecedencePair pair{*weightless, SymbolId(index)}; pair.above != pair.below && !force(pair, {}))
            return KboFailure{.kind = KboFailureKind::WeightlessNotGreatest, .pair = pair};
    return std::nullopt;
}

std::optional<KboFailure> KboSystem::breakTies() {
    for (const Entry& entry : entries_) {
        const KboDemand& demand = *entry.demand;
        if (entry.levels < demand.levels.size() || !isTied(entry) || demand.winsTie(precedence_))
            continue;
        if (demand.levels.empty() || demand.left.isVariable())
            return KboFailure{KboFailureKind::VariableOnTheLeft, demand.rule,
                              demand.levels.empty() ? 0 : demand.difference};
        if (const PrecedencePair pair{demand.left.symbol(), demand.right.symbol()}; !force(pair, demand.rule))
            return KboFailure{KboFailureKind::PrecedenceCycle, demand.rule, demand.difference, {}, pair};
    }
    return std::nullopt;
}

bool KboSystem::force(PrecedencePair pair, std::optional<std::size_t> rule) {
    if (!precedence_.has(pair) && precedence_.allows(pair))
        forced_.push_back({pair, rule});
    return precedence_.add(pair);
}

// A later rule may press the cone onto the face where a level is an equation. So the demand must be met there too,
// unless no ordering is left on that face.
bool KboSystem::entails(const KboDemand& demand, const std::stop_token& stop) const {
    std::optional<KboSystem> face;
    for (const KboDemand::Level& level : demand.levels) {
        const KboSystem& system = face ? *face : *this;
        if (level.duplicated || !system.cone_.implies(level.excess, stop))
            return false;
        if (&level == &demand.levels.back() && demand.winsTie(system.precedence_))
            return true;
        if (level.excess.at(system.cone_.inside()) == 0)
            continue;
        if (!face)
            face = *this;
        face->cone_.cut(level.excess.negated(), stop);
        face->cone_.settle(stop);
        if (face->settle(stop))
            return true;
    }
    return demand.winsTie(face ? face->precedence_ : precedence_);
}

} // namespace joinery
