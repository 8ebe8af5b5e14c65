#include "order/minimal_precedences.hpp"

#include <algorithm>

namespace joinery {

MinimalPrecedences::MinimalPrecedences(const Signature& signature, std::span<const Equation> rules,
                                       const OrderingSpec& given, const std::stop_token& stop, Steps steps)
    : space_(given.kind, signature), given_(space_.decisionsOf(given)),
      search_(encodeRules(space_, given_, rules, Undecided::Open, stop), given_,
              steps == Steps::Kept ? &steps_ : nullptr) {}

std::optional<OrderingSpec> MinimalPrecedences::next(const std::stop_token& stop) {
    while (const std::optional<Precedence> found = search_.next(stop)) {
        OrderingSpec spec = space_.specOf(*found);
        if (spec.kind == OrderKind::Rpos) {
            // Settling the open statuses may have made pairs needless.
            const Precedence kept = space_.decisionsOf({.precedence = given_.edges(), .status = spec.status});
            spec = space_.specOf(search_.formula().minimised(space_.decisionsOf(spec), kept, stop));
        }
        if (std::ranges::find(listed_, spec.precedence) == listed_.end()) {
            listed_.push_back(spec.precedence);
            return spec;
        }
        if (!steps_.empty())
            steps_.back().kind = SearchStep::Kind::Covered;
    }
    return std::nullopt;
}

Message describe(const SearchStep& step, const PathSpace& space, const Signature& signature, std::size_t number) {
    const std::string rule = std::to_string(number);
    const auto pair = [&] { return space.describe(step.decision, signature); };
    switch (step.kind) {
    case SearchStep::Kind::Forbid:
        return {JOINERY_PHRASE("Search", "Forbidding %1, to see whether rule %2 can do without it."), {pair(), rule}};
    case SearchStep::Kind::Allow:
        return {JOINERY_PHRASE("Search", "Allowing %1 again."), {pair()}};
    case SearchStep::Kind::Attempt:
        return {JOINERY_PHRASE("Search", "Attempting %1 for rule %2, since nothing is left to try without it."),
                {pair(), rule}};
    case SearchStep::Kind::Require:
        return {JOINERY_PHRASE("Search", "Attempting %1, since rule %2 has no other way to decrease."), {pair(), rule}};
    case SearchStep::Kind::Reject:
        return {JOINERY_PHRASE("Search", "Rejecting %1, which was attempted for rule %2."), {pair(), rule}};
    case SearchStep::Kind::Stuck:
        return {JOINERY_PHRASE("Search", "Dead end: with these choices, rule %1 cannot decrease."), {rule}};
    case SearchStep::Kind::Covered:
        return {JOINERY_PHRASE("Search", "Dead end: these pairs include a precedence that was found before.")};
    case SearchStep::Kind::Solver:
        return {JOINERY_PHRASE("Search", "After so many dead ends, the solver Z3 takes over the search.")};
    case SearchStep::Kind::Found:
        return {JOINERY_PHRASE("Search", "Every rule decreases, and no inferred pair can be dropped.")};
    case SearchStep::Kind::Exhausted:
        break;
    }
    return {JOINERY_PHRASE("Search", "No choice is left to try.")};
}

} // namespace joinery
