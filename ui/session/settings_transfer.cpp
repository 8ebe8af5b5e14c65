#include "session/settings_transfer.hpp"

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
    rekey(ordering.status);
    rekey(ordering.weights);
    rekey(ordering.levels);
    std::erase_if(settings.names, [&](Term& name) {
        for (Cell& cell : name.storage()) {
            const std::optional<SymbolId> found = cell.isVariable() ? std::nullopt : counterpart(cell.symbol());
            if (!cell.isVariable() && !found)
                return true;
            cell = found ? Cell::of(*found, cell.size) : cell;
        }
        return false;
    });
    rekey(ordering.interpretation);
    return settings;
}

} // namespace joinery::ui
