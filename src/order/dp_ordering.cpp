#include "order/dp_ordering.hpp"

#include "dp/graph.hpp"
#include "dp/prover.hpp"
#include "dp/small_numbers.hpp"
#include "term/substitution.hpp"

#include <algorithm>
#include <utility>

namespace joinery {
namespace {

constexpr std::uint64_t workForOneRule = 150'000;
constexpr std::uint64_t workForAllRules = 2'000'000;
/// So many of the engine's units of work take as long as one of the prover's.
constexpr std::uint64_t engineUnits = 100;

std::vector<ReductionPair> ordersOf(const TerminationProof& proof) {
    std::vector<ReductionPair> orders;
    for (const std::vector<Removal>* removals : {&proof.ruleRemovals, &proof.pairRemovals})
        for (const Removal& removal : *removals)
            orders.push_back(removal.order);
    return orders;
}

bool loopsAtOnce(TermView s, TermView t) {
    Matcher matcher;
    for (Position at = 0; at < t.size(); ++at)
        if (!t.at(at).isVariable() && (matcher.match(s, t.at(at)) || unify(s, t.at(at))))
            return true;
    return false;
}

class DpOrdering final : public Ordering {
public:
    DpOrdering(SharedProof proof, std::uint32_t symbolCount, std::vector<ReductionPair> known)
        : proof_(std::move(proof)), symbolCount_(symbolCount) {
        // The ids of marked symbols move when the signature grows.
        if (proof_->symbolCount == symbolCount)
            known_ = std::move(known);
    }

    bool greater(TermView s, TermView t) const override { return isCovered(*proof_, s, t); }

    std::vector<OrderingPtr> extensions(TermView s, TermView t, std::size_t limit,
                                        const std::stop_token& stop) const override {
        std::vector<Equation> rules = proof_->rules;
        rules.push_back(canonical({Term(s), Term(t)}));
        if (limit == 0 || !suitDependencyPairs(rules) || loopsAtOnce(s, t))
            return {};
        OrderingPtr wider = holding(rules, workForOneRule, stop);
        return wider ? std::vector{std::move(wider)} : std::vector<OrderingPtr>();
    }

    OrderingPtr widened(const Signature& signature, const std::stop_token& /*stop*/) const override {
        return std::make_shared<DpOrdering>(proof_, signature.size(), known_);
    }

    OrderingSpec spec() const override { return {.kind = OrderKind::Dp, .proof = proof_}; }

    std::uint64_t searchWork() const override { return work_ * engineUnits; }

    /// A glance gives the plainer proof, with all pairs in its graph.
    OrderingPtr holding(const std::vector<Equation>& rules, std::uint64_t work, const std::stop_token& stop) const {
        const OrderingPtr plain = holding(rules, {DependencyProver::Effort::Glance, work, stop});
        return plain ? plain : holding(rules, {DependencyProver::Effort::Thorough, work, stop});
    }

private:
    OrderingPtr holding(std::vector<Equation> rules, DependencyProver prover) const {
        TerminationProof proof{symbolCount_, std::move(rules)};
        prover.known = known_;
        bool finished = false;
        try {
            finished = prover.prove(proof);
        } catch (const LimitReached&) {
            // There are too many pairs.
        }
        work_ += prover.work();
        if (!finished)
            return nullptr;
        return std::make_shared<DpOrdering>(SharedProof(std::move(proof)), symbolCount_, std::move(prover.known));
    }

    SharedProof proof_;
    std::uint32_t symbolCount_;
    std::vector<ReductionPair> known_;
    mutable std::uint64_t work_ = 0; ///< an ordering belongs to one engine
};

DpOrdering goingOnFrom(const OrderingSpec& given, const Signature& signature) {
    const SharedProof proof = given.proof ? given.proof : SharedProof({signature.size()});
    return {proof, signature.size(), ordersOf(*proof)};
}

} // namespace

SharedProof::SharedProof(TerminationProof proof)
    : shared_ptr(std::make_shared<const TerminationProof>(std::move(proof))) {}

bool SharedProof::operator==(const SharedProof& other) const {
    return get() == other.get() || (get() != nullptr && other.get() != nullptr && **this == *other);
}

OrderingPtr makeDpOrdering(const OrderingSpec& given, const Signature& signature) {
    return std::make_shared<DpOrdering>(goingOnFrom(given, signature));
}

OrderingPtr dpOrderingOf(const std::vector<Equation>& rules, const OrderingSpec& earlier, const Signature& signature,
                         const std::stop_token& stop) {
    if (!suitDependencyPairs(rules))
        return nullptr;
    const OrderingPtr found = goingOnFrom(earlier, signature).holding(rules, workForAllRules, stop);
    if (!found)
        return nullptr;
    TerminationProof proof = *found->spec().proof;
    simplifyNumbers(proof, stop);
    return makeDpOrdering({.kind = OrderKind::Dp, .proof = SharedProof(std::move(proof))}, signature);
}

bool isCovered(const TerminationProof& proof, TermView s, TermView t) {
    Matcher matcher;
    return std::ranges::any_of(
        proof.rules, [&](const Equation& rule) { return matcher.match(rule.lhs, s) && matcher.extend(rule.rhs, t); });
}

SharedProof renamed(const TerminationProof& proof, std::span<const std::optional<SymbolId>> ids,
                    std::uint32_t symbolCount) {
    TerminationProof result = proof;
    result.symbolCount = symbolCount;
    for (Equation& rule : result.rules)
        for (Term* side : {&rule.lhs, &rule.rhs})
            for (Cell& cell : side->storage()) {
                if (cell.isVariable())
                    continue;
                const std::optional<SymbolId> id =
                    raw(cell.symbol()) < ids.size() ? ids[raw(cell.symbol())] : std::nullopt;
                if (!id)
                    return {};
                cell = Cell::of(*id, cell.size);
            }
    for (std::vector<Removal>* removals : {&result.ruleRemovals, &result.pairRemovals})
        for (Removal& removal : *removals)
            for (auto& [symbol, meaning] : std::exchange(removal.order.symbols, {})) {
                const std::uint32_t plain = raw(symbol) % proof.symbolCount;
                if (const std::optional<SymbolId> id = plain < ids.size() ? ids[plain] : std::nullopt)
                    removal.order.symbols[SymbolId(raw(*id) + (plain == raw(symbol) ? 0 : symbolCount))] = meaning;
            }
    return SharedProof(std::move(result));
}

} // namespace joinery
