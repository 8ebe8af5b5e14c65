#include "completion/guide.hpp"

#include "completion/naming.hpp"
#include "order/precedence.hpp"
#include "term/summands.hpp"

#include <algorithm>
#include <map>
#include <random>
#include <set>

namespace joinery {
namespace {

constexpr std::size_t mostExtensions = 4;
/// Ranking an extension reads its whole precedence, so with more symbols the search's own order stands.
constexpr std::size_t mostSymbolsForRanking = 256;

/// Whether the first term is the second multiplied out, as x * y + x * z is for x * (y + z), or h(x) + h(y) for h(x +
/// y).
bool isExpansion(const Theory& theory, TermView sum, TermView product) {
    if (!isSum(theory, sum) || product.isVariable() || product.symbol() == sum.symbol())
        return false;
    const auto has = [](SymbolId symbol) { return [symbol](TermView part) { return part.symbol() == symbol; }; };
    return std::ranges::all_of(partsOf(theory, sum), has(product.symbol())) &&
           std::ranges::any_of(partsOf(theory, product), has(sum.symbol()));
}

/// By symbol: 1 for a sum that something distributes over, 2 for its inverse, and 3 for all others that have arguments.
/// Textbooks multiply out, and then move the minus outwards: * > - > +.
std::vector<int> tiersOf(const Problem& problem, const Signature& signature) {
    const Theory& theory = signature.theory();
    std::vector<int> tiers;
    for (const SymbolId id : signature.symbols())
        tiers.push_back(signature[id].arity == 0 ? 0 : 3);
    for (const bool inverses : {false, true})
        for (const Axiom& axiom : theory.empty() ? std::span<const Axiom>() : problem.axioms)
            for (const auto& [sum, other] : {axiom.equation, axiom.equation.reversed()}) {
                if (!inverses && isExpansion(theory, sum, other) && tiers[raw(other.symbol())] == 3)
                    tiers[raw(sum.symbol())] = 1;
                if (!inverses || sum.size() != 4 || tiers[raw(sum.symbol())] != 1 || other.size() != 1)
                    continue;
                const TermView one = sum.argument(0).isVariable() ? sum.argument(1) : sum.argument(0);
                if (one.size() == 2 && variablesOf(sum).size() == 1 && symbolCount(sum) == 2)
                    tiers[raw(one.symbol())] = 2;
            }
    return tiers;
}

/// The symbols from least to greatest. Unary symbols go on top, so that inverses and homomorphisms move inwards, and
/// constants at the bottom; among equals the rarer is greater, since it is more likely to be defined by the others.
std::vector<SymbolId> naturalPrecedence(const Problem& problem, const Signature& signature) {
    std::vector<std::int64_t> uses(signature.size());
    for (const Axiom& axiom : problem.axioms)
        for (const Term* side : {&axiom.equation.lhs, &axiom.equation.rhs})
            for (const Cell cell : side->cells())
                if (!cell.isVariable())
                    ++uses[raw(cell.symbol())];
    const std::vector<int> tiers = tiersOf(problem, signature);
    std::vector<SymbolId> symbols = signature.symbols();
    std::ranges::stable_sort(symbols, {}, [&](SymbolId id) {
        const Symbol& symbol = signature[id];
        return std::tuple(symbol.origin != SymbolOrigin::Defined, tiers[raw(id)], symbol.arity == 1, symbol.arity,
                          -uses[raw(id)]);
    });
    return symbols;
}

/// `std::shuffle` differs between standard libraries; the generator's own output does not.
void disturb(std::vector<SymbolId>& symbols, std::mt19937& random) {
    const bool slightly = random() % 3 == 0;
    for (std::size_t count = symbols.size(); count > 1; --count)
        if (!slightly || random() % symbols.size() < 2)
            std::swap(symbols[count - 1], symbols[random() % count]);
}

} // namespace

Guide::Guide(const Problem& problem, const Signature& signature, OrderKind kind, std::uint32_t seed)
    : signature_(signature), kind_(kind), seed_(seed), ranks_(signature.size()) {
    std::mt19937 random(seed);
    std::vector<SymbolId> rising = naturalPrecedence(problem, signature);
    // People list the generators of a presentation in the order that suits shortlex.
    if (kind == OrderKind::Kbo && isPresentation(problem))
        std::ranges::sort(rising, {},
                          [&](SymbolId id) { return std::pair(signature[id].origin != SymbolOrigin::Defined, id); });
    if (seed != 0)
        disturb(rising, random);
    for (std::uint32_t rank = 0; rank < rising.size(); ++rank)
        ranks_[raw(rising[rank])] = rank;
    spec_.kind =
        kind == OrderKind::Kbo || kind == OrderKind::Poly || kind == OrderKind::Dp ? OrderKind::Kbo : OrderKind::Lpo;
    spec_.precedence = chainOf(rising);
    if (spec_.kind == OrderKind::Kbo) {
        const std::uint32_t spread = seed == 0 ? 1 : 1U << (random() % 4);
        for (const SymbolId symbol : rising)
            spec_.weights[symbol] = 1 + std::int64_t(random() % spread);
        // Heavy enough that two uses of a new symbol merge into one, as in F(x, y) * F(u, v) → F(x * u, y * v).
        const bool hasTrees = std::ranges::any_of(rising, [&](SymbolId id) { return signature[id].arity > 1; });
        for (const SymbolId symbol : rising)
            if (signature[symbol].origin == SymbolOrigin::Defined && hasTrees)
                spec_.weights[symbol] = std::int64_t(spread) * (signature[symbol].arity + 1);
        // A lone weightless unary symbol lets i(x * y) → i(y) * i(x) decrease; among words it only does harm.
        if (hasTrees && signature[rising.back()].arity == 1 && (seed == 0 || random() % 4 != 0))
            spec_.weights[rising.back()] = 0;
    }
    fixed_ = makeFixedOrdering(spec_, signature);
}

/// Whether a symbol has turned out to be a special case of a later, new one, as in f(x) = F(x, e). It can then go.
bool Guide::isAbsorbed(TermView call, TermView value) const {
    if (call.isVariable() || value.isVariable() || call.size() == 1 || variablesOf(call).size() + 1 != call.size())
        return false;
    return signature_[value.symbol()].origin == SymbolOrigin::Defined && call.symbol() < value.symbol() &&
           signature_[call.symbol()].arity < signature_[value.symbol()].arity;
}

bool Guide::prefersReversed(const OpenEquation& open) const {
    const auto& [lhs, rhs] = open.equation;
    if (isAbsorbed(lhs, rhs) || isAbsorbed(rhs, lhs))
        return isAbsorbed(rhs, lhs);
    if (const Theory& theory = signature_.theory();
        seed_ == 0 && (isExpansion(theory, lhs, rhs) || isExpansion(theory, rhs, lhs)))
        return isExpansion(theory, lhs, rhs);
    // Dependency pairs can orient f(x) * g(y) = g(y) * f(x) either way, but several such only if they agree.
    if (kind_ == OrderKind::Dp && lhs.size() == rhs.size() && !fixed_->greater(lhs, rhs) &&
        !fixed_->greater(rhs, lhs)) {
        Equation alike = open.equation;
        for (Term* side : {&alike.lhs, &alike.rhs})
            std::ranges::replace_if(side->storage(), &Cell::isVariable, Cell::of(VariableId(0)));
        return fixed_->greater(alike.rhs, alike.lhs);
    }
    // Even seeds trust the direction in which an axiom was written.
    if ((open.written && seed_ % 2 == 0) || fixed_->greater(lhs, rhs))
        return false;
    return fixed_->greater(rhs, lhs) || rhs.size() > lhs.size();
}

std::size_t Guide::disagreements(const Ordering& ordering) const {
    return std::size_t(std::ranges::count_if(ordering.spec().precedence, [&](PrecedencePair pair) {
        return ranks_[raw(pair.above)] < ranks_[raw(pair.below)];
    }));
}

std::vector<Choice> Guide::choices(const Ordering& ordering, const OpenEquation& open, const std::stop_token& stop,
                                   Directions directions) const {
    std::vector<Choice> result;
    // A wreath ordering has a favourite among its candidates, which knows better.
    const std::unique_ptr<FixedOrdering> favourite = kind_ == OrderKind::Wreath && (!open.written || seed_ % 2 == 1)
                                                         ? makeFixedOrdering(ordering.spec(), signature_)
                                                         : nullptr;
    const bool first =
        !open.forced && (favourite ? favourite->greater(open.equation.rhs, open.equation.lhs) : prefersReversed(open));
    for (const bool reversed : {first, !first}) {
        const Term& greater = reversed ? open.equation.rhs : open.equation.lhs;
        const Term& smaller = reversed ? open.equation.lhs : open.equation.rhs;
        if (directions == Directions::BestOnly && !result.empty())
            break;
        if ((reversed && open.forced) || !isRewriteRule(greater, smaller))
            continue;
        std::vector<OrderingPtr> extensions = ordering.extensions(greater, smaller, mostExtensions, stop);
        std::multimap<std::size_t, OrderingPtr> ranked;
        for (OrderingPtr& extension : extensions) {
            const std::size_t cost =
                extensions.size() > 1 && signature_.size() <= mostSymbolsForRanking ? disagreements(*extension) : 0;
            ranked.emplace(cost, std::move(extension));
        }
        for (auto& [cost, extension] : ranked)
            result.push_back({reversed, std::move(extension)});
    }
    return result;
}

OrderingSpec Guide::totalised(const OrderingSpec& decided, const OrderingSpec& given) const {
    std::vector<std::uint32_t> unplacedBelow(signature_.size());
    std::vector<std::vector<SymbolId>> above(signature_.size());
    for (const PrecedencePair pair : decided.precedence) {
        ++unplacedBelow[raw(pair.above)];
        above[raw(pair.below)].push_back(pair.above);
    }
    std::set<std::pair<std::uint32_t, SymbolId>> ready;
    for (const SymbolId id : signature_.symbols())
        if (unplacedBelow[raw(id)] == 0)
            ready.emplace(ranks_[raw(id)], id);
    std::vector<SymbolId> rising;
    while (!ready.empty()) {
        rising.push_back(ready.extract(ready.begin()).value().second);
        for (const SymbolId id : above[raw(rising.back())])
            if (--unplacedBelow[raw(id)] == 0)
                ready.emplace(ranks_[raw(id)], id);
    }
    OrderingSpec total{.kind = kind_, .precedence = chainOf(rising), .weights = given.weights};
    total.variableWeight = given.variableWeight;
    total.weights.insert(spec_.weights.begin(), spec_.weights.end());
    if (!makeFixedOrdering(total, signature_)) {
        total.weights = decided.weights;
        total.variableWeight = decided.variableWeight;
    }
    return total;
}

} // namespace joinery
