#include "analysis/divergence.hpp"

#include "completion/naming.hpp"
#include "run/replay.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace joinery {
namespace {

constexpr std::size_t smallestFamily = 6;
constexpr std::size_t shownMembers = 5;
/// A family may pass through one other rule between its members.
constexpr int generationsSearched = 2;
/// Irregular growth takes this many lasting rules to see, of which the latest are this many times as long as any axiom.
constexpr std::size_t fewestIrregular = 30;
constexpr std::uint32_t leastIrregularGrowth = 2;
constexpr std::size_t fewestMultiplying = 100;

/// All variables count as one.
std::int32_t letterOf(Cell cell) {
    return cell.isVariable() ? -1 : cell.head;
}

/// The nodes to strike from the larger term so that its preorder is that of the smaller. Every homeomorphic embedding
/// passes this test, which takes linear time.
std::optional<std::vector<Position>> surplus(TermView smaller, TermView larger) {
    std::vector<Position> extra;
    Position matched = 0;
    for (Position at = 0; at < larger.size(); ++at) {
        if (matched < smaller.size() && letterOf(smaller.cells()[matched]) == letterOf(larger.cells()[at]))
            ++matched;
        else
            extra.push_back(at);
    }
    return matched == smaller.size() ? std::optional(std::move(extra)) : std::nullopt;
}

class FamilySearch {
public:
    FamilySearch(const Run& run, const std::stop_token& stop) : run_(run), stop_(stop) {
        for (const StepId id : run.stateAt(run.size()).rules)
            kin_[run[id].rule].version = id;
    }

    std::optional<Divergence> find() {
        const Kin* best = nullptr;
        std::size_t later = kin_.size();
        for (auto& [rule, kin] : kin_) {
            poll(stop_);
            link(rule, kin);
            const bool recent = --later <= kin_.size() / 3;
            if (recent && kin.generation >= smallestFamily && (best == nullptr || kin.generation > best->generation))
                best = &kin;
        }
        return best != nullptr ? std::optional(describe(*best)) : irregularGrowth();
    }

private:
    /// A rule that holds, and its place in the longest family that it ends.
    struct Kin {
        StepId version = StepId::None;
        const Kin* elder = nullptr;
        std::vector<std::int32_t> growth; ///< the letters that its left side has over the elder's, sorted
        std::size_t generation = 1;
        const Kin* founder = nullptr;
    };

    StepId originOfRule(RuleId rule) const { return originOf(run_, run_.birth(rule)); }

    std::set<RuleId> parentRules(RuleId rule) const {
        const Step& origin = run_[originOfRule(rule)];
        if (origin.kind == StepKind::Deduce || origin.kind == StepKind::Collapse)
            return {run_[origin.premise].rule, run_[origin.other].rule};
        return origin.kind == StepKind::Reopen ? std::set{origin.rule} : std::set<RuleId>();
    }

    std::set<RuleId> ancestorRules(RuleId rule, int generations) const {
        std::set<RuleId> found;
        for (std::set<RuleId> front{rule}; generations != 0 && !front.empty(); --generations) {
            poll(stop_);
            std::set<RuleId> next;
            for (const RuleId child : front)
                for (const RuleId parent : parentRules(child))
                    if (found.insert(parent).second)
                        next.insert(parent);
            front = std::move(next);
        }
        return found;
    }

    /// The rule's near ancestors, and the youngest of their families: two early members may overlap to give a late one.
    std::vector<const Kin*> possibleElders(RuleId rule) const {
        std::vector<const Kin*> result;
        for (const RuleId ancestor : ancestorRules(rule, generationsSearched))
            if (const auto found = kin_.find(ancestor); found != kin_.end()) {
                result.push_back(&found->second);
                if (found->second.founder != nullptr)
                    result.push_back(youngest_.at(found->second.founder));
            }
        return result;
    }

    void link(RuleId rule, Kin& kin) {
        const TermView lhs = run_.body(kin.version).lhs;
        for (const Kin* candidate : possibleElders(rule)) {
            const Kin& elder = *candidate;
            if (elder.generation + 1 < kin.generation)
                continue;
            const auto extra = surplus(run_.body(elder.version).lhs, lhs);
            if (!extra || extra->empty())
                continue;
            std::vector<std::int32_t> growth;
            for (const Position position : *extra)
                growth.push_back(letterOf(lhs.cells()[position]));
            std::ranges::sort(growth);
            const std::size_t generation = growth == elder.growth ? elder.generation + 1 : 2;
            if (generation > kin.generation || (generation == kin.generation && growth.size() < kin.growth.size()))
                kin = {kin.version, &elder, std::move(growth), generation, generation > 2 ? elder.founder : &elder};
        }
        if (kin.founder == nullptr)
            return;
        const Kin*& youngest = youngest_[kin.founder];
        if (youngest == nullptr || youngest->generation < kin.generation)
            youngest = &kin;
    }

    Divergence describe(const Kin& youngest) const {
        std::vector<StepId> members;
        for (const Kin* kin = &youngest; members.size() < youngest.generation; kin = kin->elder)
            members.push_back(kin->version);
        std::ranges::reverse(members);

        Divergence result{{{members[0], {}, {}}}, members.size()};
        for (std::size_t member = 1; member < shownMembers; ++member) {
            const Equation& elder = run_.body(members[member - 1]);
            const Equation& rule = run_.body(members[member]);
            result.family.push_back({members[member], surplus(elder.lhs, rule.lhs).value(),
                                     surplus(elder.rhs, rule.rhs).value_or(std::vector<Position>())});
        }
        for (std::size_t member = 1; member < members.size() && result.overlap == StepId::None; ++member)
            if (const StepId origin = originOfRule(run_[members[member]].rule); run_[origin].kind == StepKind::Deduce)
                result.overlap = origin;
        result.choice = choiceBehind(run_[members[0]].rule, run_[members[1]].rule);
        return result;
    }

    /// Takes the median rule of each fifth of those that hold, by age. On the way to a finite system the long rules are
    /// soon deleted again, so most rules must have lasted.
    std::optional<Divergence> irregularGrowth() const {
        std::vector<StepId> rules;
        rules.reserve(kin_.size());
        for (const auto& [rule, kin] : kin_)
            rules.push_back(kin.version);
        const auto sizeOf = [&](StepId rule) { return run_.body(rule).lhs.size(); };
        const std::size_t recent = rules.size() / 2;
        if (rules.size() < fewestIrregular || run_.ruleCount() - raw(run_[rules[recent]].rule) > 3 * recent)
            return std::nullopt;
        // Rules that are trees can multiply for long at one size. Words do that in every large finite group.
        const bool multiplies = rules.size() >= fewestMultiplying && !isPresentation(run_.problem());
        Divergence result{.size = rules.size(), .regular = false};
        for (std::size_t part = 0; part < shownMembers; ++part) {
            const auto first = rules.begin() + std::ptrdiff_t(rules.size() * part / shownMembers);
            const auto last = rules.begin() + std::ptrdiff_t(rules.size() * (part + 1) / shownMembers);
            std::stable_sort(first, last, [&](StepId one, StepId other) { return sizeOf(one) < sizeOf(other); });
            const StepId median = first[(last - first) / 2];
            if (part > 1 && sizeOf(median) <= sizeOf(result.family[multiplies ? 0 : part - 2].rule))
                return std::nullopt;
            result.family.push_back({median, {}, {}});
        }
        const StepId latest = result.family.back().rule;
        const auto isOutgrown = [&](const Axiom& axiom) {
            return sizeOf(latest) >=
                   leastIrregularGrowth * std::max(axiom.equation.lhs.size(), axiom.equation.rhs.size());
        };
        if (!std::ranges::all_of(run_.problem().axioms, isOutgrown))
            return std::nullopt;
        result.choice = choiceBehind(run_[result.family[0].rule].rule, run_[latest].rule);
        return result;
    }

    StepId choiceBehind(RuleId first, RuleId second) const {
        const std::set<RuleId> needed = ancestorRules(second, -1);
        StepId choice = run_.birth(first);
        for (const StepId id : run_.landmarks())
            if (run_[id].kind == StepKind::Order && needed.contains(run_[id].rule) && run_.inForce(id, run_.size()))
                choice = id;
        return choice;
    }

    const Run& run_;
    const std::stop_token& stop_;
    std::map<RuleId, Kin> kin_;
    std::map<const Kin*, const Kin*> youngest_; ///< by founder
};

} // namespace

std::optional<Divergence> findDivergence(const Run& run, const std::stop_token& stop) {
    const Status status = run.outcome().status;
    if (status != Status::Running && status != Status::Limit)
        return std::nullopt;
    return FamilySearch(run, stop).find();
}

} // namespace joinery
