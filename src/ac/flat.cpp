#include "ac/flat.hpp"

#include "ac/matcher.hpp"
#include "term/substitution.hpp"

#include <array>

namespace joinery {

Term flat(const Theory& theory, Term term) {
    if (theory.empty())
        return term;
    TermPool pool(theory);
    return pool.term(pool.add(term));
}

Equation flat(const Theory& theory, Equation equation) {
    return {flat(theory, std::move(equation.lhs)), flat(theory, std::move(equation.rhs))};
}

bool areEqual(const Theory& theory, TermView s, TermView t) {
    if (theory.empty() || s.size() != t.size())
        return s == t;
    TermPool pool(theory);
    return pool.add(s) == pool.add(t);
}

Equation canonical(const Theory& theory, Equation equation) {
    return flat(theory, canonical(flat(theory, std::move(equation))));
}

bool isInstance(const Theory& theory, const Equation& instance, const Equation& pattern, const std::stop_token& stop) {
    if (theory.empty()) {
        Matcher matcher;
        return matcher.match(pattern.lhs, instance.lhs) && matcher.extend(pattern.rhs, instance.rhs);
    }
    TermPool pool(theory, stop);
    const NodeId general = pool.add(pattern);
    return AcMatcher(pool).matches(general, pool.add(instance), Extent::Whole);
}

bool isRedexOf(const Theory& theory, TermView term, TermView pattern, const std::stop_token& stop) {
    if (theory.empty())
        return Matcher().match(pattern, term);
    TermPool pool(theory, stop);
    const NodeId general = pool.add(pattern);
    return AcMatcher(pool).matches(general, pool.add(term), Extent::Extended);
}

bool areVariants(const Theory& theory, const Equation& first, const Equation& second, const std::stop_token& stop) {
    return first.lhs.size() == second.lhs.size() && first.rhs.size() == second.rhs.size() &&
           isInstance(theory, first, second, stop) && isInstance(theory, second, first, stop);
}

} // namespace joinery
