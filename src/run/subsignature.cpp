#include "run/subsignature.hpp"

#include "order/dp_ordering.hpp"
#include "order/precedence.hpp"

namespace joinery {

Subsignature::Subsignature(const Signature& whole, const std::vector<bool>& kept) : narrow_(whole.size()) {
    for (const SymbolId id : whole.symbols())
        if (kept[raw(id)]) {
            narrow_[raw(id)] = signature_.add(whole[id]);
            wide_.push_back(id);
        }
    for (const std::string& variable : whole.variables())
        signature_.addVariable(variable);
    signature_.setShowsWords(whole.showsWords());
    signature_.setHasEmptyWord(whole.hasEmptyWord());
    signature_.setInverses(whole.inverses());
}

Term Subsignature::narrowed(Term term) const {
    for (Cell& cell : term.storage())
        if (!cell.isVariable())
            cell = Cell::of(narrow_[raw(cell.symbol())].value(), cell.size);
    return term;
}

OrderingSpec Subsignature::narrowed(const OrderingSpec& ordering) const {
    if (isWhole())
        return ordering;
    const auto entriesOf = [&]<class Map>(const Map& all) {
        Map some;
        for (const auto& [symbol, value] : all)
            if (const std::optional<SymbolId> id = raw(symbol) < narrow_.size() ? narrow_[raw(symbol)] : std::nullopt)
                some.emplace(*id, value);
        return some;
    };
    OrderingSpec result = ordering;
    result.status = entriesOf(ordering.status);
    result.weights = entriesOf(ordering.weights);
    result.levels = entriesOf(ordering.levels);
    result.interpretation = entriesOf(ordering.interpretation);
    if (ordering.proof)
        result.proof = renamed(*ordering.proof, narrow_, signature_.size());
    // A pair may be implied through a symbol that goes.
    const auto size = std::uint32_t(narrow_.size());
    const Precedence whole = Precedence::of(size, ordering.precedence).value_or(Precedence(size));
    std::vector<PrecedencePair> pairs;
    for (const auto [above, below] : whole.edges()) {
        const std::optional<SymbolId> upper = narrow_[raw(above)];
        for (const SymbolId lower : narrow_[raw(below)] ? std::vector{below} : whole.below(below))
            if (const std::optional<SymbolId> id = narrow_[raw(lower)]; upper && id)
                pairs.push_back({*upper, *id});
    }
    result.precedence = Precedence::of(signature_.size(), pairs).value_or(Precedence()).edges();
    return result;
}

} // namespace joinery
