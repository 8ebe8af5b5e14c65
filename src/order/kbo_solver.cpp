// The questions about weights that go to Z3: those about a cone with too many rays, and the smallest sample.

#include "order/kbo_system.hpp"
#include "order/z3_call.hpp"

#include <gmpxx.h>

namespace joinery {
namespace {

constexpr unsigned effortForSmallestSample = 400'000;

/// Weights as sums of multiples of a cone's generators.
class WeightTerms {
public:
    WeightTerms(z3::context& context, const z3::sort& sort, std::span<const WeightVector> generators)
        : context_(context), sort_(sort), weights_(generators.front().size(), number(0)) {
        for (const WeightVector& generator : generators) {
            factors_.push_back(context.constant(context.int_symbol(int(factors_.size())), sort));
            for (std::size_t unknown = 0; unknown < generator.size(); ++unknown)
                if (generator[unknown] != 0)
                    weights_[unknown] = weights_[unknown] + number(generator[unknown]) * factors_.back();
        }
    }

    const std::vector<z3::expr>& factors() const { return factors_; }
    const std::vector<z3::expr>& weights() const { return weights_; }

    z3::expr operator()(const LinearForm& form) const {
        z3::expr_vector summands(context_);
        summands.push_back(number(0));
        for (const auto [unknown, coefficient] : form.summands)
            summands.push_back(number(coefficient) * weights_[unknown]);
        return z3::sum(summands);
    }

    /// Expressions that are all at least 0 exactly in the cone.
    std::vector<z3::expr> bounds(std::span<const LinearForm> cuts) const {
        std::vector<z3::expr> result = factors_;
        for (const LinearForm& cut : cuts)
            result.push_back((*this)(cut));
        return result;
    }

private:
    z3::expr number(std::int64_t value) const { return {context_, Z3_mk_int64(context_, value, sort_)}; }

    z3::context& context_;
    z3::sort sort_;
    std::vector<z3::expr> factors_;
    std::vector<z3::expr> weights_;
};

mpq_class rationalValue(const z3::model& model, const z3::expr& term) {
    const z3::expr value = model.eval(term, true);
    return mpq_class(Z3_get_numeral_string(term.ctx(), value));
}

WeightVector scaledToIntegers(const std::vector<mpq_class>& point) {
    mpz_class scale = 1;
    for (const mpq_class& value : point)
        scale = lcm(scale, value.get_den());
    WeightVector weights;
    for (const mpq_class& value : point) {
        const mpz_class weight = value.get_num() * scale / value.get_den();
        if (!weight.fits_slong_p())
            throw LimitReached(Limit::Solver);
        weights.push_back(weight.get_si());
    }
    return weights;
}

} // namespace

// Usually every inequality can be strict at once. Otherwise each solution that makes one more strict is added to the
// point, until those that are left are 0 everywhere.
WeightVector solveInside(std::span<const WeightVector> generators, std::span<const LinearForm> cuts,
                         const std::stop_token& stop) {
    return withZ3(stop, [&](z3::context& context) {
        const WeightTerms terms(context, context.real_sort(), generators);
        std::vector<z3::expr> doubtful = terms.bounds(cuts);
        z3::solver solver = simpleSolver(context);
        for (const z3::expr& bound : doubtful)
            solver.add(bound >= 0);
        std::vector<mpq_class> point(terms.weights().size());
        for (bool allAtOnce = true; !doubtful.empty(); allAtOnce = false) {
            z3::expr_vector strict(context);
            for (const z3::expr& bound : doubtful)
                strict.push_back(bound >= 1);
            solver.push();
            solver.add(allAtOnce ? z3::mk_and(strict) : z3::mk_or(strict));
            if (isSatisfiable(solver, stop)) {
                const z3::model model = solver.get_model();
                for (std::size_t unknown = 0; unknown < point.size(); ++unknown)
                    point[unknown] += rationalValue(model, terms.weights()[unknown]);
                std::erase_if(doubtful, [&](const z3::expr& bound) { return rationalValue(model, bound) > 0; });
            } else if (!allAtOnce) {
                break;
            }
            solver.pop();
        }
        return scaledToIntegers(point);
    });
}

bool solveImplies(std::span<const WeightVector> generators, std::span<const LinearForm> cuts,
                  const LinearForm& inequality, const std::stop_token& stop) {
    return withZ3(stop, [&](z3::context& context) {
        const WeightTerms terms(context, context.real_sort(), generators);
        z3::solver solver = simpleSolver(context);
        for (const z3::expr& bound : terms.bounds(cuts))
            solver.add(bound >= 0);
        solver.add(terms(inequality) < 0);
        return !isSatisfiable(solver, stop);
    });
}

WeightVector KboSystem::smallestSample(const std::stop_token& stop) const {
    return withZ3(stop, [&](z3::context& context) {
        const WeightTerms terms(context, context.int_sort(), cone_.generators());
        z3::solver solver = simpleSolver(context);
        solver.set("rlimit", effortForSmallestSample);
        for (const z3::expr& factor : terms.factors())
            solver.add(factor >= 0);
        solver.add(terms.factors().front() >= 1);
        for (std::uint32_t index = 0; index < arities_.size(); ++index)
            if (arities_[index] == 1 && !precedence_.isGreatest(SymbolId(index)))
                solver.add(terms.weights()[unknownOf(SymbolId(index))] >= 1);
        for (const Entry& entry : entries_) {
            z3::expr met = context.bool_val(entry.demand->winsTie(precedence_));
            for (auto level = entry.demand->levels.rbegin(); level != entry.demand->levels.rend(); ++level)
                met = level->duplicated ? context.bool_val(false)
                                        : terms(level->excess) >= 1 || (terms(level->excess) >= 0 && met);
            solver.add(met);
        }
        LinearForm total;
        for (std::uint32_t unknown = 0; unknown < terms.weights().size(); ++unknown)
            total.summands.push_back({unknown, 1});

        // Given weights keep their scale if they can, so the weight of variables is lowered first.
        WeightVector best = sample();
        for (const LinearForm& cost : {LinearForm{{{0, 1}}}, total}) {
            const auto costOfBest = [&] {
                return context.int_val(std::int64_t(std::min<WideInteger>(cost.at(best), INT64_MAX)));
            };
            constexpr int mostImprovements = 200;
            solver.push();
            for (int round = 0; round < mostImprovements; ++round) {
                solver.add(terms(cost) < costOfBest());
                poll(stop);
                if (solver.check() != z3::sat)
                    break;
                const z3::model model = solver.get_model();
                for (std::size_t unknown = 0; unknown < best.size(); ++unknown)
                    best[unknown] = model.eval(terms.weights()[unknown], true).get_numeral_int64();
            }
            solver.pop();
            solver.add(terms(cost) <= costOfBest());
        }
        poll(stop);
        return best;
    });
}

} // namespace joinery
