#include "order/ground_total.hpp"

namespace joinery {
namespace {

/// The symbols from greatest to least. A partial order is total exactly if taking off its greatest never leaves a
/// choice.
std::optional<std::vector<SymbolId>> totalPrecedence(const OrderingSpec& spec, const Signature& signature) {
    if (spec.kind != OrderKind::Lpo && spec.kind != OrderKind::Kbo)
        return std::nullopt;
    std::vector<std::uint32_t> above(signature.size());
    std::vector<std::vector<SymbolId>> below(signature.size());
    for (const PrecedencePair pair : spec.precedence) {
        ++above[raw(pair.below)];
        below[raw(pair.above)].push_back(pair.below);
    }
    std::vector<SymbolId> greatest = signature.symbols();
    std::erase_if(greatest, [&](SymbolId symbol) { return above[raw(symbol)] > 0; });
    std::vector<SymbolId> falling;
    while (greatest.size() == 1) {
        falling.push_back(greatest.back());
        greatest.clear();
        for (const SymbolId symbol : below[raw(falling.back())])
            if (--above[raw(symbol)] == 0)
                greatest.push_back(symbol);
    }
    return falling.size() == signature.size() ? std::optional(std::move(falling)) : std::nullopt;
}

} // namespace

bool isGroundTotal(const OrderingSpec& spec, const Signature& signature) {
    return totalPrecedence(spec, signature).has_value();
}

std::optional<SymbolId> leastConstant(const OrderingSpec& spec, const Signature& signature) {
    const auto weightOf = [&](SymbolId symbol) {
        const auto found = spec.weights.find(symbol);
        return spec.kind == OrderKind::Kbo && found != spec.weights.end() ? found->second : 0;
    };
    std::optional<SymbolId> least;
    for (const SymbolId symbol : totalPrecedence(spec, signature).value_or(std::vector<SymbolId>()))
        if (signature[symbol].arity == 0 && (!least || weightOf(symbol) <= weightOf(*least)))
            least = symbol;
    return least;
}

} // namespace joinery
