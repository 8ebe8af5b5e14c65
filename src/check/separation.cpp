#include "check/separation.hpp"

#include "check/joins.hpp"
#include "check/models.hpp"
#include "check/reducts.hpp"
#include "dp/graph.hpp"

#include <algorithm>

namespace joinery {
namespace {

std::vector<Term> leftSidesOf(std::span<const Equation> rules) {
    std::vector<Term> sides;
    for (const Equation& rule : rules)
        sides.push_back(rule.lhs);
    return sides;
}

bool haveNoReductInCommon(std::span<const Equation> rules, const Equation& ends, const std::stop_token& stop) {
    const Reducts left(rules, ends.lhs, Reducts::exhaustive, stop);
    const Reducts right(rules, ends.rhs, Reducts::exhaustive, stop);
    for (std::size_t number = 0; number < left.size(); ++number)
        if (right.find(left[number]))
            return false;
    return left.isWhole() && right.isWhole();
}

class OrderedModelCheck {
public:
    OrderedModelCheck(const certificate::Separated& claim, const std::stop_token& stop)
        : claim_(claim), model_(claim.model), stop_(stop) {}

    bool separates(const Equation& ends) {
        const Signature& signature = claim_.system.signature;
        if (claim_.atMost.size() != std::size_t(model_.size) * model_.size || !isPreorder() ||
            model_.assignment.size() < variableBound(ends) || !hasWholeTables(model_, signature) ||
            !std::ranges::all_of(signature.symbols(), [&](SymbolId symbol) { return isMonotone(symbol); }))
            return false;
        const Element left = valuesIn(model_, ends.lhs)[0];
        const Element right = valuesIn(model_, ends.rhs)[0];
        for (Element above = 0; above < model_.size; ++above)
            if (atMost(left, above) && atMost(right, above))
                return false;
        return std::ranges::all_of(claim_.system.equations(), [&](const Equation& rule) { return neverFalls(rule); });
    }

private:
    bool atMost(Element one, Element other) const { return claim_.atMost[one * model_.size + other]; }

    bool isPreorder() const {
        std::array<Element, 3> three{};
        do
            if (const auto [a, b, c] = three; !atMost(a, a) || (atMost(a, b) && atMost(b, c) && !atMost(a, c)))
                return false;
        while (nextTuple(three, model_.size));
        return true;
    }

    bool isMonotone(SymbolId symbol) const {
        const std::vector<Element>& table = model_.tables.at(symbol);
        for (std::size_t stride = 1; stride < table.size(); stride *= model_.size)
            for (std::size_t entry = 0; entry < table.size(); ++entry) {
                const auto argument = Element(entry / stride % model_.size);
                for (Element above = 0; above < model_.size; ++above)
                    if (atMost(argument, above) &&
                        !atMost(table[entry], table[entry + above * stride - argument * stride]))
                        return false;
            }
        return true;
    }

    bool neverFalls(const Equation& written) {
        const Equation rule = canonical(written);
        model_.assignment.assign(variableBound(rule), 0);
        do
            if (poll(stop_); !atMost(valuesIn(model_, rule.lhs)[0], valuesIn(model_, rule.rhs)[0]))
                return false;
        while (nextTuple(model_.assignment, model_.size));
        return true;
    }

    const certificate::Separated& claim_;
    Model model_;
    const std::stop_token& stop_;
};

} // namespace

FixedCaps::FixedCaps(const Signature& signature, std::span<const Equation> rules)
    : firstConstant_(signature.size()), caps_(leftSidesOf(rules)) {}

Term FixedCaps::of(TermView term) {
    Term ground(term);
    for (Cell& cell : ground.storage())
        if (cell.isVariable())
            cell = Cell::of(SymbolId(firstConstant_ + raw(cell.variable())), 1);
    return caps_.of(ground);
}

std::vector<std::pair<Element, Element>> strictPairsOf(const certificate::Separated& claim) {
    std::vector<std::pair<Element, Element>> pairs;
    for (Element entry = 0, size = claim.model.size; entry < claim.atMost.size(); ++entry)
        if (claim.atMost[entry] && entry / size != entry % size)
            pairs.emplace_back(entry / size, entry % size);
    return pairs;
}

bool isSeparated(const certificate::Separated& claim, const std::stop_token& stop) {
    const std::vector<Equation> rules = claim.system.equations();
    const Equation ends = endsOf(claim.fork);
    if (!claim.system.signature.theory().empty() || !std::ranges::all_of(claim.system.rules, isPlain) ||
        claim.fork.top.lhs != claim.fork.top.rhs || !followsRules(rules, claim.fork) ||
        std::max(ends.lhs.size(), ends.rhs.size()) > largestAnalysedSide)
        return false;
    if (claim.ground == certificate::Separated::Ground::Reducts)
        return haveNoReductInCommon(rules, ends, stop);
    if (claim.ground == certificate::Separated::Ground::Model)
        return claim.model.size > 1 && OrderedModelCheck(claim, stop).separates(ends);
    FixedCaps caps(claim.system.signature, rules);
    return caps.clash(caps.of(ends.lhs), caps.of(ends.rhs));
}

} // namespace joinery
