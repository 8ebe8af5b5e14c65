#include "completion/portfolio.hpp"

#include "completion/resume.hpp"

#include <algorithm>

namespace joinery {

Portfolio::Portfolio(const Problem& problem, Settings given) : given_(std::move(given)) {
    using enum OrderKind;
    const OrderingSpec& ordering = given_.ordering;
    const bool onlyWords = std::ranges::all_of(problem.signature.symbols(),
                                               [&](SymbolId symbol) { return problem.signature[symbol].arity <= 1; });
    if (!ordering.weights.empty() || !ordering.interpretation.empty() || !ordering.status.empty())
        kinds_ = {effective(given_).ordering.kind};
    else if (given_.unorientable == Unorientable::Ordered)
        kinds_ = {Kbo, Lpo};
    else if (onlyWords)
        kinds_ = {Kbo, Lpo};
    else
        kinds_ = {Lpo, Kbo, Rpos};
}

Settings Portfolio::settingsOf(std::size_t number) const {
    Settings settings = given_;
    settings.ask = false;
    settings.backtrack = false;
    settings.ordering.kind = kinds_[number % kinds_.size()];
    settings.seed = given_.seed + std::uint32_t(number / kinds_.size());
    return settings;
}

} // namespace joinery
