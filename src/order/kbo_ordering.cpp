#include "order/families.hpp"
#include "order/kbo_system.hpp"

namespace joinery {
namespace {

/// Keeps every admissible choice of weights open. So it has at most one least extension for a pair.
class KnuthBendixOrdering final : public Ordering {
public:
    KnuthBendixOrdering(std::shared_ptr<const OrderingSpec> given, KboSystem system)
        : given_(std::move(given)), system_(std::move(system)) {
        if (given_->weights.size() == system_.precedence().size())
            comparator_.emplace(*given_, system_.precedence());
    }

    /// Null if the system fails.
    static OrderingPtr settled(std::shared_ptr<const OrderingSpec> given, KboSystem system,
                               const std::stop_token& stop) {
        if (system.settle(stop))
            return nullptr;
        return std::make_shared<KnuthBendixOrdering>(std::move(given), std::move(system));
    }

    bool greater(TermView s, TermView t) const override {
        return comparator_ ? comparator_->greater(s, t) : system_.entails(KboDemand(s, t, 0), {});
    }

    std::vector<OrderingPtr> extensions(TermView s, TermView t, std::size_t limit,
                                        const std::stop_token& stop) const override {
        auto demand = std::make_shared<const KboDemand>(s, t, system_.entries().size());
        if (limit == 0 || demand->levels.empty() || demand->levels[0].duplicated)
            return {};
        KboSystem system = system_;
        system.add(std::move(demand));
        OrderingPtr extension = settled(given_, std::move(system), stop);
        return extension ? std::vector{std::move(extension)} : std::vector<OrderingPtr>();
    }

    OrderingPtr widened(const Signature& signature, const std::stop_token& stop) const override {
        KboSystem system(*given_, signature);
        for (const KboSystem::Entry& entry : system_.entries())
            system.add(entry.demand);
        return settled(given_, std::move(system), stop);
    }

    OrderingSpec spec() const override { return system_.specWith(system_.sample()); }

private:
    std::shared_ptr<const OrderingSpec> given_;
    KboSystem system_;
    std::optional<KboComparator> comparator_; ///< if every weight is given
};

} // namespace

OrderingSpec kboBySize(const Signature& signature, std::vector<PrecedencePair> precedence) {
    OrderingSpec spec{.kind = OrderKind::Kbo, .precedence = std::move(precedence)};
    for (const SymbolId symbol : signature.symbols())
        spec.weights[symbol] = 1;
    return spec;
}

OrderingPtr makeKnuthBendixOrdering(const OrderingSpec& given, const Signature& signature) {
    return KnuthBendixOrdering::settled(std::make_shared<const OrderingSpec>(given), KboSystem(given, signature), {});
}

} // namespace joinery
