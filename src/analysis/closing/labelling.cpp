#include "analysis/closing/labelling.hpp"

#include "check/reducts.hpp"
#include "rewrite/all_overlaps.hpp"
#include "sat/circuit.hpp"

#include <algorithm>
#include <set>

namespace joinery {
namespace {

using Bit = Circuit::Bit;

constexpr std::size_t longestLabelledWay = 6;
constexpr std::size_t mostWaysOfSide = 400;
constexpr std::size_t mostDiagramsOfPair = 60;
constexpr std::size_t labelBits = 4;
constexpr std::uint64_t workOfLabelling = 200'000;
constexpr std::size_t mostLabellingGates = 1'000'000;

/// The ways from a term, the shortest first. Two to one term count as different if they use other rules.
class Ways {
public:
    struct Way {
        Derivation::Link last;
        std::size_t before = 0;
        std::vector<std::size_t> rules;
    };

    Ways(std::span<const Equation> rules, const Term& start, const std::stop_token& stop) {
        byEnd.emplace(all.emplace_back(Way{{0, 0, start}}).last.result, 0);
        for (std::size_t number = 0; number < all.size() && all[number].rules.size() < longestLabelledWay; ++number) {
            poll(stop);
            for (Derivation::Link& link : stepsFrom(rules, all[number].last.result)) {
                Way way{std::move(link), number, all[number].rules};
                way.rules.push_back(way.last.rule);
                if (all.size() == mostWaysOfSide)
                    return;
                if (isNeedless(way))
                    continue;
                all.push_back(std::move(way));
                byEnd.emplace(all.back().last.result, all.size() - 1);
            }
        }
    }

    std::vector<Derivation::Link> linksOf(std::size_t number) const {
        std::vector<Derivation::Link> links;
        for (; number != 0; number = all[number].before)
            links.insert(links.begin(), all[number].last);
        return links;
    }

    std::deque<Way> all;
    std::unordered_multimap<TermView, std::size_t, TermHash> byEnd;

private:
    /// Leaving steps out of a decreasing way keeps it so.
    bool isNeedless(const Way& way) const {
        const auto [first, last] = byEnd.equal_range(way.last.result);
        return std::any_of(first, last, [&](const auto& other) {
            std::size_t matched = 0;
            const std::vector<std::size_t>& shorter = all[other.second].rules;
            for (const std::size_t rule : way.rules)
                matched += matched < shorter.size() && shorter[matched] == rule ? 1 : 0;
            return matched == shorter.size();
        });
    }
};

class Labelling {
public:
    Labelling(std::span<const Equation> rules, const std::stop_token& stop)
        : rules_(rules), stop_(stop), circuit_(labelBits, mostLabellingGates, stop) {
        while (labels_.size() < rules.size())
            labels_.push_back(circuit_.unknown(labelBits));
    }

    bool add(std::size_t outer, std::size_t inner, const Equation& pair) {
        std::vector<std::pair<Bit, Join>>& options = options_.emplace_back();
        if (pair.lhs == pair.rhs) {
            options.emplace_back(Circuit::yes, Join{pair});
            return true;
        }
        const Ways left(rules_, pair.lhs, stop_);
        const Ways right(rules_, pair.rhs, stop_);
        std::vector<std::array<std::size_t, 3>> meetings;
        for (std::size_t one = 0; one < left.all.size(); ++one)
            for (auto [other, end] = right.byEnd.equal_range(left.all[one].last.result); other != end; ++other)
                meetings.push_back(
                    {left.all[one].rules.size() + right.all[other->second].rules.size(), one, other->second});
        std::ranges::sort(meetings);
        std::vector<Bit> some;
        for (const auto& [length, one, other] : meetings) {
            const Bit fits = circuit_.both(decreases(left.all[one].rules, outer, inner),
                                           decreases(right.all[other].rules, inner, outer));
            if (fits == Circuit::no || std::ranges::count(some, fits) > 0)
                continue;
            some.push_back(fits);
            options.emplace_back(fits, Join{pair, left.linksOf(one), right.linksOf(other)});
            if (some.size() == mostDiagramsOfPair)
                break;
        }
        circuit_.require(some);
        return !some.empty();
    }

    bool solve(certificate::Closed& claim) {
        if (circuit_.solve(workOfLabelling) != Circuit::Answer::Found)
            return false;
        std::set<std::int32_t> used;
        for (const Circuit::Number& label : labels_)
            used.insert(circuit_.valueOf(label));
        for (const Circuit::Number& label : labels_)
            claim.labels.push_back(std::uint32_t(std::distance(used.begin(), used.find(circuit_.valueOf(label)))));
        claim.joins.clear();
        for (const auto& options : options_)
            claim.joins.push_back({std::ranges::find_if(options, [&](const auto& option) {
                                       return circuit_.holds(option.first);
                                   })->second});
        return true;
    }

private:
    Bit isBelow(std::size_t rule, std::size_t other) {
        return rule == other ? Circuit::no : circuit_.greater(labels_[other], labels_[rule]);
    }

    Bit decreases(std::span<const std::size_t> way, std::size_t own, std::size_t other) {
        Bit allBelowOwn = Circuit::yes;
        Bit fits = Circuit::yes;
        for (const std::size_t rule : way) {
            fits = circuit_.either(circuit_.both(allBelowOwn, -isBelow(other, rule)),
                                   circuit_.both(fits, circuit_.either(isBelow(rule, own), isBelow(rule, other))));
            allBelowOwn = circuit_.both(allBelowOwn, isBelow(rule, own));
        }
        return fits;
    }

    std::span<const Equation> rules_;
    const std::stop_token& stop_;
    Circuit circuit_;
    std::vector<Circuit::Number> labels_;
    std::vector<std::vector<std::pair<Bit, Join>>> options_; ///< by overlap
};

} // namespace

bool labelRules(certificate::Closed& claim, const std::stop_token& stop) {
    Labelling labelling(claim.rules, stop);
    return forEachOverlap({}, claim.rules, stop,
                          [&](std::size_t outer, std::size_t inner, const Overlap& overlap) {
                              return labelling.add(outer, inner, overlap.pair);
                          }) &&
           labelling.solve(claim);
}

} // namespace joinery
