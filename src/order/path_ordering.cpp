#include "order/families.hpp"
#include "order/path_compare.hpp"
#include "order/path_search.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// The search does not meet the smallest extensions first, so it lists at least this many to choose from.
constexpr std::size_t fewestCandidates = 8;

class PathOrdering final : public Ordering {
public:
    PathOrdering(std::shared_ptr<const PathSpace> space, const Precedence& decisions)
        : space_(std::move(space)), comparator_(decisions, space_->statusesOf(decisions)) {}

    bool greater(TermView s, TermView t) const override {
        if (!comparator_.greater(s, t))
            return false;
        if (std::ranges::none_of(s.cells(), [&](Cell cell) { return !cell.isVariable() && isOpen(cell.symbol()); }))
            return true;
        return encode(s, t, Undecided::False, {}).roots[0] == PathFormula::always;
    }

    std::vector<OrderingPtr> extensions(TermView s, TermView t, std::size_t limit,
                                        const std::stop_token& stop) const override {
        PathSearch search(encode(s, t, Undecided::Open, stop), decisions());
        std::vector<Precedence> found;
        while (found.size() < std::max(limit, fewestCandidates)) {
            auto next =
                search.next(stop, found.empty() ? PathSearch::Effort::Complete : PathSearch::Effort::WithoutSolver);
            if (!next)
                break;
            found.push_back(std::move(*next));
        }
        std::ranges::stable_sort(found, {}, &Precedence::pairCount);
        std::vector<OrderingPtr> result;
        for (const Precedence& extension : std::span(found).first(std::min(limit, found.size())))
            result.push_back(std::make_shared<PathOrdering>(space_, extension));
        return result;
    }

    OrderingPtr widened(const Signature& signature, const std::stop_token& /*stop*/) const override {
        const auto wider = std::make_shared<const PathSpace>(space_->kind(), signature);
        return std::make_shared<PathOrdering>(wider, wider->adopt(*space_, decisions()));
    }

    OrderingSpec spec() const override { return space_->specOf(decisions()); }

private:
    const Precedence& decisions() const { return comparator_.precedence(); }

    /// Whether an extension could still give the symbol another status than the comparator uses.
    bool isOpen(SymbolId symbol) const {
        if (!space_->infersStatus(symbol) || decisions().has(space_->multiset(symbol)))
            return false;
        const std::vector<std::uint32_t>& order = comparator_.status(symbol)->permutation;
        const auto isLoose = [&](std::uint32_t first, std::uint32_t second) {
            return !decisions().has(space_->before(symbol, first, second));
        };
        return !decisions().has(space_->lexicographic(symbol)) ||
               std::ranges::adjacent_find(order, isLoose) != order.end();
    }

    PathFormula encode(TermView s, TermView t, Undecided undecided, const std::stop_token& stop) const {
        const Equation rule{Term(s), Term(t)};
        return encodeRules(*space_, decisions(), {&rule, 1}, undecided, stop);
    }

    std::shared_ptr<const PathSpace> space_;
    PathComparator comparator_;
};

} // namespace

OrderingPtr makePathOrdering(const OrderingSpec& given, const Signature& signature) {
    const auto space = std::make_shared<const PathSpace>(given.kind, signature);
    return std::make_shared<PathOrdering>(space, space->decisionsOf(given));
}

} // namespace joinery
