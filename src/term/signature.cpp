#include "term/signature.hpp"

namespace joinery {

SymbolId Signature::add(Symbol symbol) {
    const auto id = SymbolId(symbols_.size());
    symbolIds_.emplace(symbol.name, id);
    symbols_.push_back(std::move(symbol));
    if (symbols_.back().ac != Ac::No)
        setAc(id, symbols_.back().ac);
    return id;
}

void Signature::setAc(SymbolId id, Ac ac) {
    symbols_[raw(id)].ac = ac;
    std::vector<SymbolId> some = theory_.symbols();
    std::erase(some, id);
    if (ac != Ac::No)
        some.push_back(id);
    theory_ = Theory(std::move(some));
}

std::optional<SymbolId> Signature::find(std::string_view name) const {
    const auto found = symbolIds_.find(name);
    return found == symbolIds_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<SymbolId> Signature::symbols() const {
    std::vector<SymbolId> result(symbols_.size());
    for (std::uint32_t id = 0; id < result.size(); ++id)
        result[id] = SymbolId(id);
    return result;
}

VariableId Signature::addVariable(std::string_view name) {
    const auto [entry, added] = variableIds_.emplace(name, VariableId(variables_.size()));
    if (added)
        variables_.emplace_back(name);
    return entry->second;
}

std::optional<VariableId> Signature::findVariable(std::string_view name) const {
    const auto found = variableIds_.find(name);
    return found == variableIds_.end() ? std::nullopt : std::optional(found->second);
}

std::string Signature::variableName(VariableId id) const {
    if (raw(id) < variables_.size()) {
        // A .trs file may use one name as a variable and, with arguments, as a symbol.
        const std::string& name = variables_[raw(id)];
        return find(name) ? freshName(name + "_") : name;
    }
    constexpr std::string_view letters = "xyzuvw";
    std::size_t skip = raw(id) - variables_.size();
    for (std::size_t number = 0;; ++number) {
        std::string name(1, letters[number % letters.size()]);
        if (number >= letters.size())
            name += std::to_string(number / letters.size());
        if (!find(name) && !findVariable(name) && skip-- == 0)
            return name;
    }
}

std::string Signature::freshName(std::string stem) const {
    while (find(stem) || findVariable(stem))
        stem += '\'';
    return stem;
}

} // namespace joinery
