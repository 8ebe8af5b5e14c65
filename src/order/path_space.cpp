#include "order/path_space.hpp"

#include <algorithm>
#include <numeric>

namespace joinery {

PathSpace::PathSpace(OrderKind kind, const Signature& signature) : kind_(kind), starts_{signature.size()} {
    for (const SymbolId symbol : signature.symbols()) {
        const std::uint32_t arity = signature[symbol].arity;
        withStatus_ = arity > 1 && kind != OrderKind::Lpo ? raw(symbol) + 1 : withStatus_;
        starts_.push_back(starts_.back() + (kind == OrderKind::Rpos && arity > 1 ? arity + 2 : 0));
    }
}

Precedence PathSpace::decisionsOf(const OrderingSpec& spec) const {
    Precedence decisions = Precedence::of(size(), spec.precedence).value_or(Precedence(size()));
    for (const auto& [symbol, status] : spec.status) {
        if (!infersStatus(symbol))
            continue;
        decisions.add(status.multiset ? multiset(symbol) : lexicographic(symbol));
        for (std::size_t at = 1; !status.multiset && at < status.permutation.size(); ++at)
            decisions.add(before(symbol, status.permutation[at - 1], status.permutation[at]));
    }
    return decisions;
}

std::vector<ArgumentStatus> PathSpace::statusesOf(const Precedence& decisions) const {
    std::vector<ArgumentStatus> statuses(withStatus_, {kind_ == OrderKind::Rpo});
    for (std::uint32_t index = 0; index < statuses.size(); ++index) {
        const auto symbol = SymbolId(index);
        if (!infersStatus(symbol))
            continue;
        auto& [isMultiset, permutation] = statuses[index];
        isMultiset = decisions.has(multiset(symbol));
        if (isMultiset)
            continue;
        permutation.resize(starts_[index + 1] - starts_[index] - 2);
        std::iota(permutation.begin(), permutation.end(), 0U);
        std::ranges::stable_sort(permutation, std::greater(), [&](std::uint32_t argument) {
            return decisions.below(element(symbol, argument + 2)).size();
        });
    }
    return statuses;
}

OrderingSpec PathSpace::specOf(const Precedence& decisions) const {
    OrderingSpec spec{.kind = kind_, .precedence = decisions.edges()};
    std::erase_if(spec.precedence, [&](PrecedencePair pair) { return !isAboutSymbols(pair); });
    const std::vector<ArgumentStatus> statuses = statusesOf(decisions);
    for (std::uint32_t index = 0; index < statuses.size(); ++index)
        if (infersStatus(SymbolId(index)))
            spec.status[SymbolId(index)] = statuses[index];
    return spec;
}

Precedence PathSpace::adopt(const PathSpace& narrower, const Precedence& decisions) const {
    std::vector<PrecedencePair> pairs = decisions.edges();
    for (PrecedencePair& pair : pairs) {
        const std::uint32_t shift = narrower.isAboutSymbols(pair) ? 0 : symbolCount() - narrower.symbolCount();
        pair = {SymbolId(raw(pair.above) + shift), SymbolId(raw(pair.below) + shift)};
    }
    return Precedence::of(size(), pairs).value();
}

std::string PathSpace::describe(PrecedencePair decision, const Signature& signature) const {
    if (isAboutSymbols(decision))
        return signature[decision.above].name + " > " + signature[decision.below].name;
    const auto start = std::ranges::upper_bound(starts_, raw(decision.above)) - 1;
    const auto symbol = SymbolId(start - starts_.begin());
    const std::string& name = signature[symbol].name;
    if (decision == multiset(symbol))
        return name + ": mul";
    if (decision == lexicographic(symbol))
        return name + ": lex";
    return name + ": lex(" + std::to_string(raw(decision.above) - *start - 1) + ", " +
           std::to_string(raw(decision.below) - *start - 1) + ")";
}

} // namespace joinery
