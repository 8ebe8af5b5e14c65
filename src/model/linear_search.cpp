#include "model/linear_search.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace joinery {
namespace {

constexpr std::uint32_t largestModulus = 64;
/// With many symbols one modulus could take for ever. All get a glance first, and then a longer look.
constexpr std::uint64_t firstEffortPerModulus = 200'000;
constexpr std::uint64_t mostEffortPerModulus = 30'000'000;
/// The model is written out as tables, and the checker evaluates every instance of every axiom.
constexpr double mostEntries = 300'000;
constexpr double mostInstances = 5'000'000;

} // namespace

LinearSearch::LinearSearch(const ModelDemand& demand) : demand_(demand), forms_(demand.signature.size()) {
    std::vector<const Equation*> axioms;
    for (const Equation& axiom : demand.axioms)
        axioms.push_back(&axiom);
    std::ranges::stable_sort(axioms, {}, [](const Equation* axiom) { return axiom->lhs.size() + axiom->rhs.size(); });
    axioms.push_back(&demand.goal.equation);
    std::vector<bool> placed(demand.signature.size());
    for (const Equation* axiom : axioms) {
        for (const Term* side : {&axiom->lhs, &axiom->rhs})
            for (const Cell cell : side->cells())
                if (!cell.isVariable() && !placed[raw(cell.symbol())]) {
                    placed[raw(cell.symbol())] = true;
                    order_.push_back(cell.symbol());
                }
        due_.resize(std::max<std::size_t>(order_.size(), 1));
        if (axiom != axioms.back())
            due_.back().push_back(axiom);
    }
    startModulus(2);
}

void LinearSearch::startModulus(std::uint32_t modulus) {
    modulus_ = modulus;
    depth_ = 0;
    effortAtModulus_ = effort_;
    double entries = 0;
    for (const SymbolId symbol : demand_.signature.symbols()) {
        forms_[raw(symbol)].assign(demand_.signature[symbol].arity + 1, 0);
        entries += std::pow(modulus, demand_.signature[symbol].arity);
    }
    double instances =
        demand_.goal.existential ? std::pow(modulus, variableBound(canonical(demand_.goal.equation))) : 0;
    for (const Equation& axiom : demand_.axioms)
        instances += std::pow(modulus, variableBound(axiom));
    exhausted_ = order_.empty() || modulus > largestModulus || entries > mostEntries || instances > mostInstances;
    if (exhausted_ && firstCutShort_ != 0 && !std::exchange(secondPass_, true))
        startModulus(firstCutShort_);
}

LinearSearch::Form LinearSearch::differenceOf(const Equation& equation) {
    Form difference(variableBound(equation) + 1);
    // Each node adds its constant or its variable, times the product of the coefficients on the way to it.
    for (const auto& [side, sign] : {std::pair(&equation.lhs, 1U), std::pair(&equation.rhs, modulus_ - 1)}) {
        stack_.assign(1, sign);
        for (const Cell cell : side->cells()) {
            const Element factor = stack_.back();
            stack_.pop_back();
            if (cell.isVariable()) {
                difference[raw(cell.variable())] = (difference[raw(cell.variable())] + factor) % modulus_;
                continue;
            }
            const Form& form = forms_[raw(cell.symbol())];
            difference.back() = (difference.back() + factor * form.back()) % modulus_;
            for (std::size_t argument = form.size() - 1; argument-- > 0;)
                stack_.push_back(factor * form[argument] % modulus_);
        }
        effort_ += side->size();
    }
    return difference;
}

std::optional<Model> LinearSearch::countermodel() {
    Form difference = differenceOf(demand_.goal.equation);
    const Element constant = difference.back();
    difference.pop_back();
    // The difference takes just the values that are its constant plus a multiple of this.
    const Element stride = std::accumulate(difference.begin(), difference.end(), modulus_,
                                           [](Element a, Element b) { return std::gcd(a, b); });
    if (demand_.goal.existential ? constant % stride == 0 : constant == 0 && stride == modulus_)
        return std::nullopt;
    Model model{modulus_, {}, std::vector<Element>(difference.size())};
    if (constant == 0)
        model.assignment[std::size_t(std::ranges::max_element(difference) - difference.begin())] = 1;
    for (const SymbolId symbol : demand_.signature.symbols()) {
        const Form& form = forms_[raw(symbol)];
        std::vector<Element> arguments(form.size() - 1);
        do
            model.tables[symbol].push_back(
                std::inner_product(arguments.begin(), arguments.end(), form.begin(), form.back()) % modulus_);
        while (nextTuple(arguments, modulus_));
    }
    return model;
}

std::optional<Model> LinearSearch::step() {
    ++effort_;
    const auto holds = [&](const Equation* axiom) { return std::ranges::max(differenceOf(*axiom)) == 0; };
    if (std::ranges::all_of(due_[depth_], holds)) {
        if (depth_ + 1 < order_.size()) {
            ++depth_;
            return std::nullopt;
        }
        if (std::optional<Model> model = countermodel()) {
            exhausted_ = true;
            return model;
        }
    }
    bool more = effort_ - effortAtModulus_ < (secondPass_ ? mostEffortPerModulus : firstEffortPerModulus);
    if (!more && firstCutShort_ == 0)
        firstCutShort_ = modulus_;
    while (more && !nextTuple(forms_[raw(order_[depth_])], modulus_))
        more = depth_-- > 0;
    if (!more)
        startModulus(modulus_ + 1);
    return std::nullopt;
}

} // namespace joinery
