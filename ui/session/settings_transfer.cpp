#include "session/settings_transfer.hpp"

#include <algorithm>

namespace joinery::ui {

Settings transferred(Settings settings, const Signature& from, const Signature& to) {
    const auto counterpart = [&](SymbolId symbol) -> std::optional<SymbolId> {
        if (raw(symbol) >= from.size())
            return std::nullopt;
        const std::optional<SymbolId> found = to.find(from[symbol].name);
        return found && to[*found].arity == from[symbol].arity ? found : std::nullopt;
    };
    const auto rekey = [&]<class Value>(std::map<SymbolId, Value>& table) {
        std::map<SymbolId, Value> result;
        for (auto& [symbol, value] : table)
            if (const std::optional<SymbolId> found = counterpart(symbol))
                result.emplace(*found, std::move(value));
        table = std::move(result);
    };
    OrderingSpec& ordering = settings.ordering;
    std::vector<PrecedencePair> pairs;
    for (const PrecedencePair& pair : ordering.precedence)
        if (const auto above = counterpart(pair.above), below = counterpart(pair.below); above && below)
            pairs.push_back({*above, *below});
    ordering.precedence = std::move(pairs);
    ordering.proof = {};
    rekey(ordering.status);
    rekey(ordering.weights);
    rekey(ordering.levels);
    rekey(ordering.interpretation);
    const auto isLost = [&](Cell cell) { return !cell.isVariable() && !counterpart(cell.symbol()); };
    std::erase_if(settings.names, [&](const Term& name) { return std::ranges::any_of(name.cells(), isLost); });
    for (Term& name : settings.names)
        for (Cell& cell : name.storage())
            if (!cell.isVariable())
                cell = Cell::of(counterpart(cell.symbol()).value(), cell.size);
    return settings;
}

} // namespace joinery::ui
