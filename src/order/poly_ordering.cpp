// An inferred interpretation cannot grow bit by bit as a precedence does. What is decided is a list of pairs that must
// decrease, and an extension may replace every coefficient that was not given, as long as they still do.

#include "order/embedding.hpp"
#include "order/families.hpp"
#include "order/polynomial.hpp"

#include <algorithm>
#include <set>

namespace joinery {
namespace {

constexpr unsigned effortPerExtension = 4'000'000;
/// Z3 is asked to turn round a pair that already decreases the other way only while there are few and it is small.
constexpr std::size_t commitmentsWhileFluid = 32;
constexpr std::size_t nodesWorthTurning = 14;

struct PolynomialSetting {
    Signature signature;
    OrderingSpec given;
};

/// The polynomials that differ from this one by a small step in one coefficient.
std::vector<std::vector<Monomial>> neighboursOf(std::vector<Monomial> polynomial, std::uint32_t arity) {
    const std::vector<std::uint32_t> constant(arity);
    if (std::ranges::count(polynomial, constant, &Monomial::exponents) == 0)
        polynomial.push_back({0, constant});
    std::vector<std::vector<Monomial>> neighbours;
    for (const std::int64_t step : {1, -1, 2, 4})
        for (std::size_t at = 0; at < polynomial.size(); ++at) {
            std::vector<Monomial>& neighbour = neighbours.emplace_back(polynomial);
            neighbour[at].coefficient += step;
            std::erase_if(neighbour, [](const Monomial& monomial) { return monomial.coefficient == 0; });
        }
    return neighbours;
}

class PolynomialOrdering final : public Ordering {
public:
    using Commitments = std::vector<std::shared_ptr<const Equation>>;

    PolynomialOrdering(std::shared_ptr<const PolynomialSetting> setting, OrderingSpec current, Commitments commitments)
        : setting_(std::move(setting)), current_(std::move(current)), commitments_(std::move(commitments)) {}

    bool greater(TermView s, TermView t) const override {
        if (inferredSymbols(s, t).empty())
            return surelyDecreases(current_, s, t);
        const Equation pair = canonical({Term(s), Term(t)});
        return std::ranges::any_of(commitments_, [&](const auto& commitment) { return *commitment == pair; });
    }

    std::vector<OrderingPtr> extensions(TermView s, TermView t, std::size_t limit,
                                        const std::stop_token& stop) const override {
        if (limit == 0 || !isRewriteRule(s, t) || isEmbedded(s, t))
            return {};
        std::optional<OrderingSpec> found = surelyDecreases(current_, s, t) ? current_ : nearby(s, t, stop);
        if (!found)
            found = searched(s, t, stop);
        if (!found)
            return {};
        Commitments commitments = commitments_;
        commitments.push_back(std::make_shared<const Equation>(canonical({Term(s), Term(t)})));
        return {std::make_shared<PolynomialOrdering>(setting_, std::move(*found), std::move(commitments))};
    }

    OrderingPtr widened(const Signature& signature, const std::stop_token& /*stop*/) const override {
        return std::make_shared<PolynomialOrdering>(
            std::make_shared<const PolynomialSetting>(PolynomialSetting{signature, setting_->given}),
            withPlainPolynomials(current_, signature), commitments_);
    }

    OrderingSpec spec() const override { return current_; }

private:
    std::set<SymbolId> inferredSymbols(TermView s, TermView t) const {
        std::set<SymbolId> symbols;
        for (const TermView side : {s, t})
            for (const Cell cell : side.cells())
                if (!cell.isVariable() && !setting_->given.interpretation.contains(cell.symbol()))
                    symbols.insert(cell.symbol());
        return symbols;
    }

    std::optional<OrderingSpec> nearby(TermView s, TermView t, const std::stop_token& stop) const {
        OrderingSpec candidate = current_;
        const auto isKept = [&](const auto& pair) {
            poll(stop);
            return surelyDecreases(candidate, pair->lhs, pair->rhs);
        };
        for (const SymbolId id : inferredSymbols(s, t)) {
            const Symbol& symbol = setting_->signature[id];
            for (const std::vector<Monomial>& neighbour : neighboursOf(current_.interpretation.at(id), symbol.arity)) {
                poll(stop);
                candidate.interpretation[id] = neighbour;
                if (!findFault(symbol, neighbour, current_.minimum) && surelyDecreases(candidate, s, t) &&
                    std::ranges::all_of(commitments_, isKept))
                    return candidate;
            }
            candidate.interpretation[id] = current_.interpretation.at(id);
        }
        return std::nullopt;
    }

    std::optional<OrderingSpec> searched(TermView s, TermView t, const std::stop_token& stop) const {
        const bool isFluid = commitments_.size() < commitmentsWhileFluid && s.size() + t.size() <= nodesWorthTurning;
        if (inferredSymbols(s, t).empty() || (!isFluid && surelyDecreases(current_, t, s)))
            return std::nullopt;
        std::vector<Equation> rules{{Term(s), Term(t)}};
        for (const auto& commitment : commitments_)
            rules.push_back(*commitment);
        return searchInterpretation(setting_->signature, rules, setting_->given, effortPerExtension, stop);
    }

    std::shared_ptr<const PolynomialSetting> setting_;
    OrderingSpec current_;
    Commitments commitments_;
};

} // namespace

OrderingPtr makePolynomialOrdering(const OrderingSpec& given, const Signature& signature) {
    return std::make_shared<PolynomialOrdering>(
        std::make_shared<const PolynomialSetting>(PolynomialSetting{signature, given}),
        withPlainPolynomials(given, signature), PolynomialOrdering::Commitments());
}

} // namespace joinery
