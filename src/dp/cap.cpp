#include "dp/cap.hpp"

#include <algorithm>

namespace joinery {

Caps::Caps(std::vector<Term> patterns) : patterns_(std::move(patterns)) {
    for (std::uint32_t rule = 0; rule < patterns_.size(); ++rule)
        if (patterns_[rule].isVariable())
            matchesEverything_ = true;
        else
            byRoot_[patterns_[rule].symbol()].push_back(rule);
}

Term Caps::belowRoot(TermView term, std::uint32_t& variables) {
    std::vector<Term> arguments;
    for (const TermView argument : term.arguments())
        arguments.push_back(capped(argument, variables));
    return Term::apply(term.symbol(), arguments);
}

Term Caps::capped(TermView term, std::uint32_t& variables) {
    if (!term.isVariable() && !matchesEverything_) {
        Term kept = belowRoot(term, variables);
        if (std::ranges::none_of(byRoot_[term.symbol()],
                                 [&](std::uint32_t rule) { return unifiable(kept, patterns_[rule]); }))
            return kept;
    }
    return Term::ofVariable(VariableId(variables++));
}

Term Caps::of(TermView term) {
    std::uint32_t variables = 0;
    return capped(term, variables);
}

std::vector<std::uint32_t> Caps::rulesAtRoot(TermView term) {
    std::vector<std::uint32_t> rules = byRoot_[term.symbol()];
    std::uint32_t variables = 0;
    const Term kept = rules.empty() ? Term() : belowRoot(term, variables);
    std::erase_if(rules, [&](std::uint32_t rule) { return !unifiable(kept, patterns_[rule]); });
    return rules;
}

} // namespace joinery
