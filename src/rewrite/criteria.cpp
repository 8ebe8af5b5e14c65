#include "rewrite/criteria.hpp"

#include "rewrite/third_redex.hpp"

namespace joinery {

std::optional<ThirdRedex> findThirdRedex(Criterion criterion, std::span<const Equation> rules, std::size_t outer,
                                         std::size_t inner, const Overlap& overlap, const Ordering* ordering) {
    Matcher matcher;
    const auto anyMatch = [&](TermView term, auto accept) {
        for (std::size_t rule = 0; rule < rules.size(); ++rule)
            if (matcher.match(rules[rule].lhs, term) && accept(rule, rules[rule].lhs.view()))
                return true;
        return false;
    };
    return searchThirdRedex(criterion, rules[outer].lhs, rules[inner].lhs, overlap, ordering, anyMatch);
}

} // namespace joinery
