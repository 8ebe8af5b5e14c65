#include "run/model.hpp"

#include "term/print.hpp"

#include <algorithm>

namespace joinery {

bool nextTuple(std::span<Element> tuple, std::uint32_t size) {
    for (std::size_t at = tuple.size(); at-- > 0; tuple[at] = 0)
        if (++tuple[at] < size)
            return true;
    return false;
}

std::vector<Element> valuesIn(const Model& model, TermView term) {
    std::vector<Element> values(term.size());
    for (Position at = term.size(); at-- > 0;) {
        const TermView node = term.at(at);
        std::size_t entry = 0;
        for (const TermView argument : node.arguments())
            entry = entry * model.size + values[std::size_t(argument.data() - term.data())];
        values[at] = node.isVariable() ? model.assignment[raw(node.variable())] : model.tables.at(node.symbol())[entry];
    }
    return values;
}

std::vector<Lookup> lookupsFor(const Model& model, TermView term) {
    const std::vector<Element> values = valuesIn(model, term);
    std::vector<Lookup> lookups;
    for (Position at = term.size(); at-- > 0;) {
        if (term.at(at).isVariable())
            continue;
        Lookup& lookup = lookups.emplace_back(Lookup{at, term.at(at).symbol(), {}, values[at]});
        for (const TermView argument : term.at(at).arguments())
            lookup.arguments.push_back(values[std::size_t(argument.data() - term.data())]);
    }
    std::ranges::stable_sort(lookups, {},
                             [&](const Lookup& one) { return one.position + term.at(one.position).size(); });
    return lookups;
}

std::string lookupText(const Signature& signature, const Lookup& lookup) {
    Signature numerals;
    Symbol head = signature[lookup.symbol];
    head.ac = Ac::No;
    const SymbolId id = numerals.add(std::move(head));
    std::vector<Term> arguments;
    for (const Element element : lookup.arguments)
        arguments.push_back(Term::ofVariable(numerals.addVariable(std::to_string(element))));
    return toText(numerals, Term::apply(id, arguments));
}

} // namespace joinery
