#include "completion/goal_watch.hpp"

#include "ac/flat.hpp"
#include "ac/unifier.hpp"
#include "term/unifier.hpp"

#include <bit>
#include <map>
#include <unordered_set>

namespace joinery {
namespace {

/// The instances of a goal that narrowing has reached, smallest first.
class Instances {
public:
    Instances(const Theory& theory, const std::stop_token& stop) : pool_(theory, stop) {}

    void offer(Equation instance) {
        instance = canonical(pool_.theory(), std::move(instance));
        if (seen_.insert(TermHash()(instance.lhs) * 31 + TermHash()(instance.rhs)).second)
            waiting_.emplace(instance.lhs.size() + instance.rhs.size(), std::move(instance));
    }

    void offerUnifying(const Equation& instance, TermView subterm, BankedTerm other) {
        if (!pool_.theory().empty())
            return offerModuloAc(instance, subterm, other);
        if (!unifier_.unify({subterm, Bank::First}, other))
            return;
        Equation result;
        unifier_.append(result.lhs.storage(), {instance.lhs, Bank::First});
        unifier_.append(result.rhs.storage(), {instance.rhs, Bank::First});
        offer(std::move(result));
    }

    /// Offers the instances under which a rule applies somewhere in the side.
    void narrow(const Equation& instance, TermView side, std::span<const Rule> rules) {
        for (Position position = 0; position < side.size(); ++position) {
            if (side.at(position).isVariable())
                continue;
            for (const Rule& rule : rules) {
                offerUnifying(instance, side.at(position), {rule.equation.lhs, Bank::Second});
                if (rule.twoWay)
                    offerUnifying(instance, side.at(position), {rule.equation.rhs, Bank::Second});
            }
        }
    }

    bool empty() const { return waiting_.empty(); }
    Equation take() { return std::move(waiting_.extract(waiting_.begin()).mapped()); }

private:
    /// A left side that is a sum may take just some of the summands.
    void offerModuloAc(const Equation& instance, TermView subterm, BankedTerm other) {
        constexpr std::size_t mostOffered = 30;
        const bool isRule = other.bank == Bank::Second;
        const std::uint32_t own = variableBound(instance);
        const Term partner = shiftVariables(other.term, isRule ? own : 0);
        const NodeId first = pool_.add(subterm);
        AcUnifier unifier(pool_);
        std::size_t offered = 0;
        const auto under = [&](const Term& side) { return pool_.term(unifier.instance(pool_.add(side))); };
        unifier.unify(first, pool_.add(partner), std::max(own, variableBound(partner)), {.right = isRule}, [&] {
            offer({under(instance.lhs), under(instance.rhs)});
            return ++offered == mostOffered;
        });
    }

    TermPool pool_;
    Unifier unifier_;
    std::unordered_set<std::size_t> seen_;
    std::multimap<std::uint32_t, Equation> waiting_;
};

} // namespace

void GoalWatch::reset() {
    instance_ = current_ = flat(theory_, goal_.equation);
    rewrites_.clear();
}

bool GoalWatch::joins(RuleBase& rules, const std::stop_token& stop) {
    rules.normalise(current_.lhs, Side::Left, &rewrites_, stop);
    rules.normalise(current_.rhs, Side::Right, &rewrites_, stop);
    return rules.hasEqualSides(current_);
}

bool GoalWatch::update(RuleBase& rules, const std::stop_token& stop) {
    if (joins(rules, stop))
        return true;
    return goal_.existential && std::has_single_bit(++updates_) && searchInstances(rules, 50 + 4 * updates_, stop);
}

bool GoalWatch::searchInstances(RuleBase& rules, std::size_t limit, const std::stop_token& stop) {
    const std::vector<Rule> live = rules.all();
    Instances instances(theory_, stop);
    instances.offer(goal_.equation);
    for (; limit > 0 && !instances.empty(); --limit) {
        poll(stop);
        instance_ = current_ = flat(theory_, instances.take());
        rewrites_.clear();
        if (joins(rules, stop))
            return true;
        instances.offerUnifying(instance_, current_.lhs, {current_.rhs, Bank::First});
        instances.narrow(instance_, current_.lhs, live);
        instances.narrow(instance_, current_.rhs, live);
    }
    reset();
    return false;
}

} // namespace joinery
