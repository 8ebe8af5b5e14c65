#include "order/ordering.hpp"

#include "order/ac_ordering.hpp"
#include "order/dp_ordering.hpp"
#include "order/families.hpp"
#include "order/kbo_compare.hpp"
#include "order/path_compare.hpp"
#include "order/path_space.hpp"
#include "order/polynomial.hpp"
#include "order/wreath_candidates.hpp"

#include <algorithm>
#include <ranges>

namespace joinery {
namespace {

/// A precedence is a square matrix over the symbols and, where statuses are inferred, their arguments.
constexpr std::uint32_t mostOrderedElements = 10'000;

class PolynomialComparator final : public FixedOrdering {
public:
    explicit PolynomialComparator(OrderingSpec spec) : spec_(std::move(spec)) {}

    bool greater(TermView s, TermView t, std::span<const std::uint32_t> /*ranks*/) const override {
        return surelyDecreases(spec_, s, t);
    }

private:
    OrderingSpec spec_;
};

std::optional<Message> faultInPrecedence(const OrderingSpec& given, const Signature& signature,
                                         Precedence& precedence) {
    if (std::optional<Precedence> whole = Precedence::of(signature.size(), given.precedence)) {
        precedence = std::move(*whole);
        return std::nullopt;
    }
    for (const PrecedencePair pair : given.precedence) {
        if (precedence.add(pair))
            continue;
        if (pair.above == pair.below)
            return Message{JOINERY_PHRASE("Ordering", "%1 cannot be greater than itself."),
                           {signature[pair.above].name}};
        return Message{JOINERY_PHRASE("Ordering", "The precedence has a cycle: both %1 > %2 and %2 > %1."),
                       {signature[pair.above].name, signature[pair.below].name}};
    }
    return std::nullopt;
}

std::optional<Message> faultInStatuses(const OrderingSpec& given, const Signature& signature) {
    for (const auto& [symbol, status] : given.status)
        if (!status.multiset &&
            !std::ranges::is_permutation(status.permutation, std::views::iota(0U, signature[symbol].arity)))
            return Message{JOINERY_PHRASE("Ordering", "The status of %1 must name each of its arguments once."),
                           {signature[symbol].name}};
    return std::nullopt;
}

std::optional<Message> faultInWeights(const OrderingSpec& given, const Signature& signature,
                                      const Precedence& precedence) {
    if (given.variableWeight < 1)
        return Message{JOINERY_PHRASE("Ordering", "Variables must weigh at least 1.")};
    std::optional<SymbolId> weightless;
    for (const auto& [id, weight] : given.weights) {
        const Symbol& symbol = signature[id];
        if (weight < 0)
            return Message{JOINERY_PHRASE("Ordering", "The weight of %1 is negative."), {symbol.name}};
        if (symbol.arity == 0 && weight < given.variableWeight)
            return Message{
                JOINERY_PHRASE("Ordering",
                               "The constant %1 must weigh at least as much as a variable, which weighs %2."),
                {symbol.name, std::to_string(given.variableWeight)}};
        if (symbol.arity != 1 || weight > 0)
            continue;
        if (weightless)
            return Message{JOINERY_PHRASE("Ordering", "Only one unary symbol can weigh 0, but both %1 and %2 do."),
                           {signature[*weightless].name, symbol.name}};
        weightless = id;
    }
    for (std::uint32_t other = 0; weightless && other < signature.size(); ++other)
        if (precedence.greater(SymbolId(other), *weightless))
            return Message{
                JOINERY_PHRASE("Ordering",
                               "The unary symbol %1 weighs 0, so it must be the greatest; but %2 is greater."),
                {signature[*weightless].name, signature[SymbolId(other)].name}};
    return std::nullopt;
}

std::optional<Message> faultInPolynomials(const OrderingSpec& given, const Signature& signature) {
    if (given.minimum < 0)
        return Message{JOINERY_PHRASE("Ordering", "The least value of the polynomials cannot be negative.")};
    for (const auto& [symbol, polynomial] : given.interpretation)
        if (auto fault = findFault(signature[symbol], polynomial, given.minimum))
            return fault;
    return std::nullopt;
}

std::optional<Message> faultInLevels(const OrderingSpec& given, const Signature& signature) {
    for (const SymbolId id : signature.symbols())
        if (signature[id].arity != 1)
            return Message{
                JOINERY_PHRASE(
                    "Ordering",
                    "A wreath ordering compares words, so every symbol must have one argument. That does not hold for %1."),
                {signature[id].name}};
    for (const auto& [symbol, level] : given.levels)
        if (level < 0)
            return Message{JOINERY_PHRASE("Ordering", "The level of %1 is negative."), {signature[symbol].name}};
    const std::vector<std::int64_t> levels = levelsOf(given, signature);
    for (const auto [above, below] : given.precedence)
        if (levels[raw(above)] < levels[raw(below)])
            return Message{JOINERY_PHRASE("Ordering", "The precedence has %1 > %2, but %2 is on the higher level."),
                           {signature[above].name, signature[below].name}};
    return std::nullopt;
}

std::unique_ptr<FixedOrdering> makeKboComparator(const OrderingSpec& spec, const Signature& signature) {
    std::optional<Precedence> precedence = Precedence::of(signature.size(), spec.precedence);
    if (!precedence || spec.weights.size() != signature.size())
        return nullptr;
    for (const auto& [symbol, weight] : spec.weights)
        if (weight == 0 && signature[symbol].arity == 1 && !precedence->isGreatest(symbol))
            return nullptr;
    if (!signature.theory().empty())
        return makeAcComparator(spec, signature);
    return std::make_unique<KboComparator>(spec, std::move(*precedence));
}

} // namespace

bool namesOnlyKnownSymbols(const OrderingSpec& given, const Signature& signature) {
    const auto isKnown = [&](SymbolId symbol) { return raw(symbol) < signature.size(); };
    const auto hasKnownKeys = [&](const auto& map) { return map.empty() || isKnown(map.rbegin()->first); };
    return std::ranges::all_of(given.precedence, isKnown, &PrecedencePair::above) &&
           std::ranges::all_of(given.precedence, isKnown, &PrecedencePair::below) && hasKnownKeys(given.status) &&
           hasKnownKeys(given.weights) && hasKnownKeys(given.interpretation) && hasKnownKeys(given.levels);
}

std::optional<Message> findFault(const OrderingSpec& given, const Signature& signature) {
    if (!namesOnlyKnownSymbols(given, signature))
        return Message{JOINERY_PHRASE("Ordering", "The ordering names a symbol that the problem does not have.")};
    if (given.kind == OrderKind::Dp && !signature.theory().empty())
        return Message{JOINERY_PHRASE("Ordering", "Dependency pairs are not used modulo AC. Choose an ordering.")};
    const auto concerns = [&](OrderKind kind) { return given.kind == kind || given.kind == OrderKind::Auto; };
    if (PathSpace(given.kind, signature).size() > mostOrderedElements)
        return Message{
            JOINERY_PHRASE("Ordering",
                           "An ordering can cover at most %1 symbols, counting the arguments of those with a status."),
            {std::to_string(mostOrderedElements)}};
    Precedence precedence(signature.size());
    std::optional<Message> fault = faultInPrecedence(given, signature, precedence);
    if (!fault && concerns(OrderKind::Rpos))
        fault = faultInStatuses(given, signature);
    if (!fault && concerns(OrderKind::Kbo))
        fault = faultInWeights(given, signature, precedence);
    if (!fault && concerns(OrderKind::Poly))
        fault = faultInPolynomials(given, signature);
    if (!fault && (given.kind == OrderKind::Wreath || (given.kind == OrderKind::Auto && !given.levels.empty())))
        fault = faultInLevels(given, signature);
    return fault;
}

OrderingPtr makeOrdering(const OrderingSpec& given, const Signature& signature) {
    if (given.kind == OrderKind::Poly)
        return makePolynomialOrdering(given, signature);
    if (given.kind == OrderKind::Dp)
        return makeDpOrdering(given, signature);
    if (given.kind == OrderKind::Wreath)
        return makeWreathOrdering(given, signature);
    if (given.kind == OrderKind::Auto)
        return makeOrdering({.kind = OrderKind::Lpo, .precedence = given.precedence}, signature);
    if (!signature.theory().empty())
        return makeAcOrdering(given, signature);
    return given.kind == OrderKind::Kbo ? makeKnuthBendixOrdering(given, signature)
                                        : makePathOrdering(given, signature);
}

std::unique_ptr<FixedOrdering> makeFixedOrdering(const OrderingSpec& spec, const Signature& signature) {
    if (spec.kind == OrderKind::Auto || spec.kind == OrderKind::Dp || findFault(spec, signature))
        return nullptr;
    if (isPathOrdering(spec.kind))
        return signature.theory().empty() ? std::make_unique<PathComparator>(spec, signature)
                                          : makeAcComparator(spec, signature);
    if (spec.kind == OrderKind::Kbo)
        return makeKboComparator(spec, signature);
    if (spec.kind == OrderKind::Wreath)
        return spec.levels.size() != signature.size()
                   ? nullptr
                   : std::make_unique<WreathComparator>(levelsOf(spec, signature), precedenceOf(signature, spec));
    if (spec.interpretation.size() != signature.size())
        return nullptr;
    return std::make_unique<PolynomialComparator>(spec);
}

} // namespace joinery
