// Each unknown coefficient is a few bits wide, and each sum or product is as wide as its greatest value needs. So the
// question is finite, nothing wraps around, and Z3 decides it as a circuit.

#include "order/poly_value.hpp"
#include "order/polynomial.hpp"
#include "order/z3_call.hpp"

#include <bit>

namespace joinery {
namespace {

constexpr std::size_t effortForCircuit = 60'000;
constexpr std::size_t gatesOfSmallCircuit = 500;
constexpr unsigned fewestDeadEnds = 500;
constexpr unsigned widestValue = 12;
constexpr unsigned bitsOfFactor = 2;
constexpr unsigned bitsOfConstant = 3;

enum class PolynomialShape : std::uint8_t {
    Linear,
    Products, ///< also the product of any two arguments
    Squares,  ///< also their squares
};

class BoundedNaturals {
public:
    struct Number {
        z3::expr bits;
        std::uint64_t greatest;
        bool isKnown;
    };

    /// Throws `LimitReached` once the circuit has about that many gates.
    BoundedNaturals(z3::solver& solver, std::size_t mostGates) : solver_(solver), mostGates_(mostGates) {}

    std::size_t gates() const { return gates_; }

    static Number of(const Number& number) { return number; }
    Number of(std::int64_t value) const {
        if (std::bit_width(std::uint64_t(value)) > 2 * widestValue)
            throw LimitReached(Limit::Solver);
        return {solver_.ctx().bv_val(value, widthFor(std::uint64_t(value))), std::uint64_t(value), true};
    }

    Number unknown(unsigned width) {
        z3::context& context = solver_.ctx();
        return {context.constant(context.int_symbol(unknowns_++), context.bv_sort(width)), (1U << width) - 1, false};
    }

    Number sum(const Number& a, const Number& b) {
        if (a.greatest == 0 || b.greatest == 0)
            return a.greatest == 0 ? b : a;
        const std::uint64_t greatest = a.greatest + b.greatest;
        if (a.isKnown && b.isKnown)
            return of(std::int64_t(greatest));
        spend(widthFor(greatest));
        return bounded(widen(a, greatest) + widen(b, greatest), greatest);
    }

    Number product(const Number& a, const Number& b) {
        const std::uint64_t greatest = a.greatest * b.greatest;
        if (greatest == 0 || (a.isKnown && b.isKnown))
            return of(std::int64_t(greatest));
        if ((a.isKnown && a.greatest == 1) || (b.isKnown && b.greatest == 1))
            return a.isKnown ? b : a;
        spend(std::size_t(widthFor(a.greatest)) * widthFor(b.greatest));
        return bounded(widen(a, greatest) * widen(b, greatest), greatest);
    }

    static z3::expr atLeast(const Number& a, const Number& b) {
        const std::uint64_t greatest = std::max(a.greatest, b.greatest);
        return z3::uge(widen(a, greatest), widen(b, greatest));
    }

private:
    static unsigned widthFor(std::uint64_t greatest) { return std::max(unsigned(std::bit_width(greatest)), 1U); }

    static z3::expr widen(const Number& number, std::uint64_t greatest) {
        return z3::zext(number.bits, widthFor(greatest) - widthFor(number.greatest));
    }

    void spend(std::size_t gates) {
        gates_ += gates;
        if (gates_ > mostGates_)
            throw LimitReached(Limit::Solver);
    }

    /// Interpretations under which a value needs more bits are left out of the search.
    Number bounded(const z3::expr& bits, std::uint64_t greatest) {
        if (widthFor(greatest) <= widestValue)
            return {bits, greatest, false};
        solver_.add(bits.extract(widthFor(greatest) - 1, widestValue) == 0);
        return {bits.extract(widestValue - 1, 0), (1U << widestValue) - 1, false};
    }

    z3::solver& solver_;
    std::size_t mostGates_;
    std::size_t gates_ = 0;
    int unknowns_ = 0;
};

std::vector<std::vector<std::uint32_t>> exponentsOf(std::uint32_t arity, PolynomialShape shape) {
    std::vector<std::vector<std::uint32_t>> monomials;
    const auto add = [&](std::initializer_list<std::uint32_t> arguments) {
        monomials.emplace_back(arity);
        for (const std::uint32_t argument : arguments)
            ++monomials.back()[argument];
    };
    for (std::uint32_t first = 0; first < arity && shape != PolynomialShape::Linear; ++first)
        for (std::uint32_t second = shape == PolynomialShape::Squares ? first : first + 1; second < arity; ++second)
            add({first, second});
    for (std::uint32_t argument = 0; argument < arity; ++argument)
        add({argument});
    add({});
    return monomials;
}

class InterpretationSearch {
public:
    InterpretationSearch(z3::context& context, const Signature& signature, const OrderingSpec& given,
                         PolynomialShape shape, unsigned effort)
        : solver_(ignoringCtrlC(
              (z3::tactic(context, "simplify") & z3::tactic(context, "bit-blast") & z3::tactic(context, "sat"))
                  .mk_solver())),
          signature_(signature), given_(given), shape_(shape), effort_(effort) {}

    void require(const Equation& rule) {
        const auto summands = [&](SymbolId symbol) { return std::span(summandsOf(symbol)); };
        Evaluator::Polynomial left = evaluator_.valueOf(rule.lhs, summands);
        Evaluator::Polynomial right = evaluator_.valueOf(rule.rhs, summands);
        Number& constant = right.try_emplace({}, ring_.of(0)).first->second;
        constant = ring_.sum(constant, ring_.of(1));
        for (const auto& [powers, coefficient] : right)
            solver_.add(BoundedNaturals::atLeast(left.try_emplace(powers, ring_.of(0)).first->second, coefficient));
    }

    std::optional<OrderingSpec> solve() {
        // A dead end costs more in a larger circuit.
        solver_.set("max_conflicts", unsigned(effort_ / (ring_.gates() + gatesOfSmallCircuit)));
        if (solver_.check() != z3::sat)
            return std::nullopt;
        const z3::model model = solver_.get_model();
        OrderingSpec spec = given_;
        for (const auto& [symbol, summands] : templates_) {
            std::vector<Monomial> polynomial;
            for (const auto& [coefficient, exponents] : summands)
                if (const std::int64_t value = model.eval(coefficient.bits, true).get_numeral_int64(); value != 0)
                    polynomial.push_back({value, exponents});
            spec.interpretation.emplace(symbol, std::move(polynomial));
        }
        return withPlainPolynomials(std::move(spec), signature_);
    }

private:
    using Evaluator = PolynomialEvaluator<BoundedNaturals>;
    using Number = BoundedNaturals::Number;

    const std::vector<Evaluator::Summand>& summandsOf(SymbolId symbol) {
        const auto [entry, isNew] = templates_.try_emplace(symbol);
        std::vector<Evaluator::Summand>& summands = entry->second;
        if (!isNew)
            return summands;
        if (given_.interpretation.contains(symbol)) {
            for (const auto& [coefficient, exponents] : given_.interpretation.at(symbol))
                summands.push_back({ring_.of(coefficient), exponents});
        } else if (signature_[symbol].arity == 0) {
            summands.push_back({ring_.sum(ring_.of(given_.minimum), ring_.unknown(bitsOfConstant)), {}});
        } else if (signature_[symbol].ac != Ac::No) {
            summands = acSummands();
            requireGrowth(summands, 0);
        } else {
            for (const auto& exponents : exponentsOf(signature_[symbol].arity, shape_))
                summands.push_back(
                    {ring_.unknown(std::ranges::max(exponents) > 0 ? bitsOfFactor : bitsOfConstant), exponents});
            for (std::uint32_t argument = 0; argument < signature_[symbol].arity; ++argument)
                requireGrowth(summands, argument);
        }
        return summands;
    }

    /// axy + b(x + y) + c, with ac + b = b².
    std::vector<Evaluator::Summand> acSummands() {
        const Number a = shape_ == PolynomialShape::Linear ? ring_.of(0) : ring_.unknown(bitsOfFactor);
        const Number b = ring_.unknown(bitsOfFactor);
        const Number c = ring_.unknown(bitsOfConstant);
        const Number left = ring_.sum(ring_.product(a, c), b);
        const Number right = ring_.product(b, b);
        solver_.add(BoundedNaturals::atLeast(left, right) && BoundedNaturals::atLeast(right, left));
        return {{a, {1, 1}}, {b, {1, 0}}, {b, {0, 1}}, {c, {0, 0}}};
    }

    void requireGrowth(std::span<const Evaluator::Summand> summands, std::uint32_t argument) {
        z3::expr_vector ways(solver_.ctx());
        for (const auto& [coefficient, exponents] : summands) {
            const bool alone = std::size_t(std::ranges::count(exponents, 0U)) + 1 == exponents.size();
            if (exponents[argument] > 0 && (alone || given_.minimum > 0))
                ways.push_back(coefficient.bits != 0);
        }
        solver_.add(z3::mk_or(ways));
    }

    z3::solver solver_;
    const Signature& signature_;
    const OrderingSpec& given_;
    PolynomialShape shape_;
    unsigned effort_;
    BoundedNaturals ring_{solver_, effort_ / fewestDeadEnds};
    Evaluator evaluator_{ring_, given_.minimum, effortForCircuit};
    std::map<SymbolId, std::vector<Evaluator::Summand>> templates_;
};

bool orientsAll(const OrderingSpec& spec, std::span<const Equation> rules, const std::stop_token& stop) {
    return std::ranges::all_of(rules, [&](const Equation& rule) {
        poll(stop);
        return surelyDecreases(spec, rule.lhs, rule.rhs);
    });
}

/// Most rules decrease under any interpretation that suits the few hard ones, so a rule joins the circuit only once a
/// solution has failed it.
std::optional<OrderingSpec> searchShape(z3::context& context, const Signature& signature,
                                        std::span<const Equation> rules, const OrderingSpec& given,
                                        PolynomialShape shape, unsigned effort, const std::stop_token& stop) {
    std::vector<bool> required(rules.size());
    std::optional<OrderingSpec> spec = withPlainPolynomials(given, signature);
    for (std::size_t count = 0; spec;) {
        const std::size_t before = count;
        for (std::size_t rule = 0; rule < rules.size() && count <= before + before / 2; ++rule)
            if (!required[rule] && !orientsAll(*spec, rules.subspan(rule, 1), stop)) {
                required[rule] = true;
                ++count;
            }
        if (count == before)
            break;
        InterpretationSearch search(context, signature, given, shape, effort);
        for (std::size_t rule = 0; rule < rules.size(); ++rule)
            if (required[rule])
                search.require(rules[rule]);
        poll(stop);
        spec = search.solve();
    }
    return spec;
}

/// Z3's coefficients are whatever it met first. Smaller ones are easier to read.
void lowerCoefficients(OrderingSpec& spec, const Signature& signature, std::span<const Equation> rules,
                       const OrderingSpec& given, const std::stop_token& stop) {
    for (bool changed = true; changed;) {
        changed = false;
        for (auto& [symbol, polynomial] : spec.interpretation) {
            for (std::size_t at = 0; at < polynomial.size() && !given.interpretation.contains(symbol); ++at) {
                --polynomial[at].coefficient;
                const bool harmless =
                    !findFault(signature[symbol], polynomial, spec.minimum) && orientsAll(spec, rules, stop);
                polynomial[at].coefficient += harmless ? 0 : 1;
                changed = changed || harmless;
            }
            std::erase_if(polynomial, [](const Monomial& monomial) { return monomial.coefficient == 0; });
        }
    }
}

} // namespace

std::optional<OrderingSpec> searchInterpretation(const Signature& signature, std::span<const Equation> rules,
                                                 const OrderingSpec& given, unsigned effort,
                                                 const std::stop_token& stop) {
    std::optional<OrderingSpec> found;
    try {
        found = withZ3(stop, [&](z3::context& context) -> std::optional<OrderingSpec> {
            for (const auto shape : {PolynomialShape::Linear, PolynomialShape::Products, PolynomialShape::Squares})
                if (auto spec = searchShape(context, signature, rules, given, shape, effort, stop))
                    return spec;
            return std::nullopt;
        });
    } catch (const LimitReached&) {
        return std::nullopt;
    }
    poll(stop);
    if (!found || !orientsAll(*found, rules, stop))
        return std::nullopt;
    lowerCoefficients(*found, signature, rules, given, stop);
    return found;
}

} // namespace joinery
