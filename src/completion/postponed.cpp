#include "completion/postponed.hpp"

#include "ac/flat.hpp"
#include "term/substitution.hpp"

#include <algorithm>

namespace joinery {
namespace {

std::size_t cellsOf(const OpenEquation& open) {
    return std::size_t(open.equation.lhs.size()) + open.equation.rhs.size();
}

/// Where one side is the other with its variables renamed, a symbol for it would only inherit the equation.
bool combiningHelps(const Equation& equation) {
    const auto& [lhs, rhs] = equation;
    return newSymbolHelps(equation) ||
           (!lhs.isVariable() && !rhs.isVariable() && !(match(lhs, rhs) && match(rhs, lhs)));
}

/// Few symbols and many variables come first.
std::int64_t nameRank(const Equation& equation) {
    const std::int64_t symbols = symbolCount(equation.lhs) + symbolCount(equation.rhs);
    return 64 * symbols - std::ssize(variablesOf(equation.lhs));
}

} // namespace

void Postponed::add(OpenEquation open, bool nameable) {
    const Equation numbered = canonical(open.equation);
    const Equation turned = canonical(open.equation.reversed());
    std::vector<Key> similar;
    const Theory& theory = context_.signature.theory();
    // The filter knows nothing of AC, and lets all pass for a variable.
    const Term& larger = numbered.lhs.size() > numbered.rhs.size() ? numbered.lhs : numbered.rhs;
    filter_.find(theory.empty() ? larger : Term::ofVariable({}), similar);
    context_.otherWork += equations_.size() / 2 + 10 * similar.size();
    for (const Key key : similar) {
        const OpenEquation& known = equations_.at(key);
        if (cellsOf(known) != cellsOf(open))
            continue;
        const auto isSame = [&](const Equation& way) {
            return theory.empty() ? canonical(known.equation) == way
                                  : areVariants(theory, known.equation, way, context_.stop);
        };
        if (isSame(numbered) || isSame(turned))
            return context_.journal.remove(open, Deletion::Duplicate, known.fact);
    }
    context_.journal.postpone(open);
    const Key key = nextKey_++;
    filter_.insert(key, open.equation);
    // With no shared variable and no constant, the symbol's definition would need an arbitrary element.
    const auto isConstant = [&](SymbolId id) { return context_.signature[id].arity == 0; };
    if (nameable && combiningHelps(numbered) &&
        (theory.empty() || !sharedVariables(numbered).empty() ||
         std::ranges::any_of(context_.signature.symbols(), isConstant)))
        nameable_.emplace(nameRank(open.equation), key);
    equations_.emplace(key, std::move(open));
}

OpenEquation Postponed::take(Key key) {
    OpenEquation open = std::move(equations_.extract(key).mapped());
    filter_.erase(key);
    nameable_.erase({nameRank(open.equation), key});
    return open;
}

void Postponed::clear() {
    equations_.clear();
    nameable_.clear();
    filter_ = {};
}

std::vector<OpenEquation> Postponed::all() const {
    std::vector<OpenEquation> result;
    result.reserve(equations_.size());
    for (const auto& [key, open] : equations_)
        result.push_back(open);
    return result;
}

const OpenEquation& Postponed::smallest() const {
    return std::ranges::min_element(equations_, {}, [](const auto& entry) { return cellsOf(entry.second); })->second;
}

std::vector<Postponed::Key> Postponed::smallestKeys(std::size_t most) const {
    std::vector<Key> keys;
    keys.reserve(equations_.size());
    for (const auto& [key, open] : equations_)
        keys.push_back(key);
    std::ranges::stable_sort(keys, {}, [&](Key key) { return cellsOf(equations_.at(key)); });
    keys.resize(std::min(most, keys.size()));
    return keys;
}

std::size_t Postponed::cells() const {
    std::size_t total = 0;
    for (const auto& [key, open] : equations_)
        total += cellsOf(open);
    return total;
}

std::optional<Postponed::Key> Postponed::bestToName() const {
    return nameable_.empty() ? std::nullopt : std::optional(nameable_.begin()->second);
}

std::vector<Postponed::Key> Postponed::candidatesFor(RuleId rule) {
    return empty() ? std::vector<Key>() : context_.rules->candidatesIn(filter_, rule);
}

} // namespace joinery
