#include "order/ac_ordering.hpp"

#include "order/ac_compare.hpp"
#include "order/kbo_system.hpp"

#include <algorithm>

namespace joinery {

namespace {

/// A comparison cannot be stopped, so it counts as false if it needs more.
constexpr std::uint64_t mostWorkToCompare = 5'000'000;
constexpr std::uint64_t mostWorkToExtend = 20'000'000;
constexpr std::uint64_t mostWorkToOrient = 2'000'000'000;

struct AcSetting {
    Theory theory;
    PathSpace space;
    OrderingSpec given;
};

std::shared_ptr<const AcSetting> acSettingOf(const OrderingSpec& given, const Signature& signature) {
    return std::make_shared<const AcSetting>(AcSetting{signature.theory(), {given.kind, signature}, given});
}

bool isSurelyGreater(const AcSetting& setting, const Precedence& decided, AcComparison::Scales scales, TermView s,
                     TermView t) {
    try {
        TermPool pool(setting.theory);
        pool.limitWork(mostWorkToCompare);
        const NodeId left = pool.add(s);
        return AcComparison(pool, setting.space, decided, std::move(scales)).greater(left, pool.add(t)).truth ==
               Truth::True;
    } catch (const LimitReached&) {
        return false;
    }
}

OrderingSpec withEveryStatus(OrderingSpec spec, const Signature& signature) {
    if (spec.kind != OrderKind::Rpos)
        spec.status.clear();
    for (const SymbolId symbol : signature.symbols()) {
        if (signature[symbol].arity < 2 || signature.theory().has(symbol))
            continue;
        ArgumentStatus status{spec.kind == OrderKind::Rpo};
        for (std::uint32_t argument = 0; !status.multiset && argument < signature[symbol].arity; ++argument)
            status.permutation.push_back(argument);
        spec.status.emplace(symbol, std::move(status));
    }
    spec.kind = OrderKind::Rpos;
    return spec;
}

class AcComparator final : public FixedOrdering {
public:
    AcComparator(const OrderingSpec& spec, const Signature& signature)
        : setting_(acSettingOf(spec, signature)), decided_(setting_->space.decisionsOf(spec)),
          weights_{spec.variableWeight} {
        for (const auto& [symbol, weight] : spec.weights)
            weights_.push_back(weight);
    }

    bool greater(TermView s, TermView t, std::span<const std::uint32_t> /*ranks*/) const override {
        const auto scales = [&](const LinearForm& excess, bool strict) {
            return excess.at(weights_) >= (strict ? 1 : 0) ? Truth::True : Truth::False;
        };
        return isSurelyGreater(*setting_, decided_, scales, s, t);
    }

private:
    std::shared_ptr<const AcSetting> setting_;
    Precedence decided_;
    WeightVector weights_;
};

class AcOrdering;
using AcOrderingPtr = std::shared_ptr<const AcOrdering>;

class AcOrdering : public Ordering, public std::enable_shared_from_this<AcOrdering> {
public:
    explicit AcOrdering(std::shared_ptr<const AcSetting> setting) : setting_(std::move(setting)) {}

    bool greater(TermView s, TermView t) const override {
        return isSurelyGreater(*setting_, decided(), scales(), s, t);
    }
    std::vector<OrderingPtr> extensions(TermView s, TermView t, std::size_t limit,
                                        const std::stop_token& stop) const override;

    const std::shared_ptr<const AcSetting>& setting() const { return setting_; }
    virtual const Precedence& decided() const = 0;
    virtual AcComparison::Scales scales() const { return {}; }
    /// Null if the decision contradicts earlier ones.
    virtual AcOrderingPtr with(const AcDecision& decision, const std::stop_token& stop) const = 0;

private:
    std::shared_ptr<const AcSetting> setting_;
};

class AcPathOrdering final : public AcOrdering {
public:
    AcPathOrdering(std::shared_ptr<const AcSetting> setting, Precedence decided)
        : AcOrdering(std::move(setting)), decided_(std::move(decided)) {}

    const Precedence& decided() const override { return decided_; }

    AcOrderingPtr with(const AcDecision& decision, const std::stop_token& /*stop*/) const override {
        Precedence more = decided_;
        return more.add(decision.pair) ? std::make_shared<AcPathOrdering>(setting(), std::move(more)) : nullptr;
    }

    OrderingPtr widened(const Signature& signature, const std::stop_token& /*stop*/) const override {
        const auto wider = acSettingOf(setting()->given, signature);
        return std::make_shared<AcPathOrdering>(wider, wider->space.adopt(setting()->space, decided_));
    }

    OrderingSpec spec() const override {
        OrderingSpec spec = setting()->space.specOf(decided_);
        std::erase_if(spec.status, [&](const auto& entry) { return setting()->theory.has(entry.first); });
        return spec;
    }

private:
    Precedence decided_;
};

/// Each decision is a demand on the cone of weights, as a rule is for the plain KBO.
class AcWeightOrdering final : public AcOrdering {
public:
    AcWeightOrdering(std::shared_ptr<const AcSetting> setting, KboSystem system)
        : AcOrdering(std::move(setting)), system_(std::move(system)) {}

    static AcOrderingPtr settled(std::shared_ptr<const AcSetting> setting, KboSystem system,
                                 const std::stop_token& stop) {
        return system.settle(stop) ? nullptr
                                   : std::make_shared<AcWeightOrdering>(std::move(setting), std::move(system));
    }

    const Precedence& decided() const override { return system_.precedence(); }

    AcComparison::Scales scales() const override {
        return [this](const LinearForm& excess, bool strict) {
            const AcDecision decision{{}, excess, strict};
            // Whatever always holds, holds at this point.
            const bool inside = excess.at(system_.cone().inside()) >= (strict ? 1 : 0);
            if (!system_.entails(demandOf(inside ? decision : decision.opposite()), {}))
                return Truth::Open;
            return inside ? Truth::True : Truth::False;
        };
    }

    AcOrderingPtr with(const AcDecision& decision, const std::stop_token& stop) const override {
        KboSystem system = system_;
        system.add(std::make_shared<const KboDemand>(demandOf(decision)));
        return settled(setting(), std::move(system), stop);
    }

    OrderingPtr widened(const Signature& signature, const std::stop_token& stop) const override {
        KboSystem system(setting()->given, signature);
        for (const KboSystem::Entry& entry : system_.entries())
            system.add(entry.demand);
        return settled(acSettingOf(setting()->given, signature), std::move(system), stop);
    }

    OrderingSpec spec() const override { return system_.specWith(system_.sample()); }

private:
    /// A tie is lost by a variable on the left, won by one on the right, and otherwise left to the precedence.
    static KboDemand demandOf(const AcDecision& decision) {
        KboDemand demand;
        demand.levels = {{0, decision.excess.value_or(LinearForm())}};
        demand.left = decision.strict ? Cell::of(VariableId()) : Cell::of(decision.pair.above, 1);
        demand.right = decision.excess ? Cell::of(VariableId()) : Cell::of(decision.pair.below, 1);
        return demand;
    }

    KboSystem system_;
};

/// Takes each decision that a comparison waits for, one way and then the other.
class AcExtensionSearch {
public:
    AcExtensionSearch(AcOrderingPtr start, std::span<const Equation> rules, std::uint64_t mostWork,
                      const std::stop_token& stop)
        : start_(std::move(start)), pool_(start_->setting()->theory, stop), stop_(stop) {
        pool_.limitWork(mostWork);
        for (const auto& [lhs, rhs] : rules) {
            const NodeId left = pool_.add(lhs);
            rules_.emplace_back(left, pool_.add(rhs));
        }
    }

    std::vector<AcOrderingPtr> find(std::size_t limit) {
        try {
            explore(*start_, limit);
        } catch (const LimitReached&) {
            if (found_.empty())
                throw;
        }
        return std::move(found_);
    }

private:
    std::pair<Truth, AcDecision> judge(const AcOrdering& ordering) {
        AcComparison comparison(pool_, ordering.setting()->space, ordering.decided(), ordering.scales());
        std::optional<AcComparison::Answer> open;
        for (const auto& [lhs, rhs] : rules_) {
            const AcComparison::Answer answer = comparison.greater(lhs, rhs);
            if (answer.truth == Truth::False)
                return {Truth::False, {}};
            if (answer.truth == Truth::Open && !open)
                open = answer;
        }
        return open ? std::pair(Truth::Open, comparison.question(*open)) : std::pair(Truth::True, AcDecision());
    }

    void explore(const AcOrdering& ordering, std::size_t limit) {
        const TermPool::Level level(pool_);
        pool_.spend(2000);
        const auto [truth, question] = judge(ordering);
        if (truth == Truth::True)
            keep(ordering.shared_from_this());
        for (const AcDecision& decision : {question, question.opposite()}) {
            if (truth != Truth::Open || found_.size() >= limit || (!found_.empty() && ++tries_ > mostTriesForMore))
                return;
            if (const AcOrderingPtr next = ordering.with(decision, stop_)) {
                trail_.push_back(decision);
                explore(*next, limit);
                trail_.pop_back();
            }
        }
    }

    /// Drops the decisions that turned out not to matter.
    void keep(AcOrderingPtr ordering) {
        std::vector<AcDecision> needed = trail_;
        for (std::size_t dropped = 0; dropped < needed.size();) {
            AcOrderingPtr fewer = start_;
            for (std::size_t at = 0; at < needed.size() && fewer; ++at)
                if (at != dropped)
                    fewer = fewer->with(needed[at], stop_);
            if (fewer && judge(*fewer).first == Truth::True) {
                ordering = std::move(fewer);
                needed.erase(needed.begin() + std::ptrdiff_t(dropped));
            } else {
                ++dropped;
            }
        }
        const auto isSame = [&](const AcOrderingPtr& known) { return known->decided() == ordering->decided(); };
        if (std::ranges::none_of(found_, isSame))
            found_.push_back(std::move(ordering));
    }

    /// Once there is one extension, others are not worth a long search.
    static constexpr std::size_t mostTriesForMore = 60;

    AcOrderingPtr start_;
    TermPool pool_;
    const std::stop_token& stop_;
    std::vector<std::pair<NodeId, NodeId>> rules_;
    std::vector<AcDecision> trail_;
    std::vector<AcOrderingPtr> found_;
    std::size_t tries_ = 0;
};

std::vector<OrderingPtr> AcOrdering::extensions(TermView s, TermView t, std::size_t limit,
                                                const std::stop_token& stop) const {
    const Equation rule{Term(s), Term(t)};
    std::vector<AcOrderingPtr> found =
        AcExtensionSearch(shared_from_this(), {&rule, 1}, mostWorkToExtend, stop).find(limit);
    std::ranges::stable_sort(found, {}, [](const AcOrderingPtr& one) { return one->decided().pairCount(); });
    return {found.begin(), found.end()};
}

AcOrderingPtr undecidedAcOrdering(const OrderingSpec& given, const Signature& signature) {
    const auto setting = acSettingOf(given, signature);
    if (given.kind == OrderKind::Kbo)
        return AcWeightOrdering::settled(setting, KboSystem(given, signature), {});
    return std::make_shared<AcPathOrdering>(setting, setting->space.decisionsOf(given));
}

} // namespace

OrderingPtr makeAcOrdering(const OrderingSpec& given, const Signature& signature) {
    return undecidedAcOrdering(given, signature);
}

std::unique_ptr<FixedOrdering> makeAcComparator(const OrderingSpec& spec, const Signature& signature) {
    // As for the plain path orderings, a status that is not named is left to right.
    return std::make_unique<AcComparator>(spec.kind == OrderKind::Rpos ? withEveryStatus(spec, signature) : spec,
                                          signature);
}

std::optional<OrderingSpec> orientModuloAc(const Signature& signature, std::span<const Equation> rules,
                                           const OrderingSpec& given, const std::stop_token& stop) {
    const AcOrderingPtr start = undecidedAcOrdering(given, signature);
    if (!start)
        return std::nullopt;
    const std::vector<AcOrderingPtr> found = AcExtensionSearch(start, rules, mostWorkToOrient, stop).find(1);
    return found.empty() ? std::nullopt : std::optional(found[0]->spec());
}

OrderingSpec asTotalAcOrdering(OrderingSpec spec, const Signature& signature) {
    if (spec.kind == OrderKind::Poly || spec.kind == OrderKind::Auto)
        return spec;
    const Precedence partial = precedenceOf(signature, spec);
    std::vector<std::pair<std::size_t, SymbolId>> rising;
    for (const SymbolId symbol : signature.symbols())
        rising.emplace_back(partial.below(symbol).size(), symbol);
    std::ranges::sort(rising);
    spec.precedence.clear();
    for (std::size_t at = rising.size(); at-- > 1;)
        spec.precedence.push_back({rising[at].second, rising[at - 1].second});
    return spec.kind == OrderKind::Kbo ? spec : withEveryStatus(std::move(spec), signature);
}

} // namespace joinery
