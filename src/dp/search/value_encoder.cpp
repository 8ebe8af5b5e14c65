#include "dp/search/value_encoder.hpp"

#include "term/limit.hpp"

#include <algorithm>
#include <utility>

namespace joinery::dp {

ValueEncoder::Matrix ValueEncoder::unknownMatrix(std::size_t entries, std::size_t bits) {
    Matrix matrix;
    while (matrix.size() < entries)
        matrix.push_back(circuit_.unknown(bits));
    return matrix;
}

const ValueEncoder::Unknowns& ValueEncoder::unknownsOf(TermView term) {
    const auto [entry, isNew] = unknowns_.try_emplace(term.symbol());
    Unknowns& own = entry->second;
    if (!isNew)
        return own;
    const std::size_t arity = term.arguments().toVector().size();
    const std::size_t dimension = shape_.dimension;
    while (own.constants.size() < (maxima_.contains(term.symbol()) ? arity : 1))
        own.constants.push_back(unknownMatrix(dimension, shape_.constantBits));
    while (own.factors.size() < arity) {
        Number& corner = own.factors.emplace_back(unknownMatrix(dimension * dimension, shape_.factorBits))[0];
        if (shape_.monotone && corner.size() == 1)
            corner = {Circuit::yes};
        else if (shape_.monotone)
            circuit_.require(corner);
    }
    if (shape_.negative && arity > 0) {
        own.debt = circuit_.unknown(shape_.constantBits);
        circuit_.require({-circuit_.any(own.debt), -circuit_.any(own.constants[0][0])});
    }
    return own;
}

void ValueEncoder::addProduct(Matrix& sum, const Matrix& left, const Matrix& right) {
    const std::size_t dimension = shape_.dimension;
    const std::size_t columns = right.size() / dimension;
    sum.resize(right.size());
    for (std::size_t row = 0; row < dimension; ++row)
        for (std::size_t column = 0; column < columns; ++column)
            for (std::size_t between = 0; between < dimension; ++between) {
                Number& entry = sum[row * columns + column];
                entry = circuit_.sum(
                    entry, circuit_.product(left[row * dimension + between], right[between * columns + column]));
            }
}

ValueEncoder::Form ValueEncoder::plus(Form sum, const Matrix& factor, const Form& argument) {
    addProduct(sum.constant, factor, argument.constant);
    for (const auto& [variable, matrix] : argument.factors)
        addProduct(sum.factors[variable], factor, matrix);
    sum.debt = circuit_.sum(sum.debt, circuit_.product(factor[0], argument.debt));
    return sum;
}

std::vector<ValueEncoder::Form> ValueEncoder::formsOfCall(TermView term, Bound bound) {
    const Unknowns& own = unknownsOf(term);
    const bool isMaximum = maxima_.contains(term.symbol());
    std::vector<Form> forms;
    if (!isMaximum)
        forms.push_back({own.constants[0], {}, own.debt});
    for (std::size_t number = 0; const TermView argument : term.arguments()) {
        const std::vector<Form> before =
            isMaximum ? std::vector<Form>{{own.constants[number], {}, {}}} : std::exchange(forms, {});
        for (const Form& sum : before)
            for (const Form& part : formsOf(argument, bound))
                forms.push_back(plus(sum, own.factors[number], part));
        if (forms.size() > mostPieces)
            throw LimitReached(Limit::Solver);
        ++number;
    }
    if (Form& form = forms[0]; bound == Bound::Upper && !form.debt.empty()) {
        const Number cutOff = circuit_.unknown(form.constant[0].size());
        circuit_.require({circuit_.atLeast(circuit_.sum(cutOff, form.debt), form.constant[0])});
        form.constant[0] = cutOff;
        form.debt.clear();
    }
    return forms;
}

const std::vector<ValueEncoder::Form>& ValueEncoder::formsOf(TermView term, Bound bound) {
    auto& known = forms_[shape_.negative ? raw(bound) : 0];
    if (const auto found = known.find(term); found != known.end())
        return found->second;
    if (!term.isVariable())
        return known[term] = formsOfCall(term, bound);
    const std::size_t dimension = shape_.dimension;
    Matrix identity(dimension * dimension);
    for (std::size_t at = 0; at < dimension; ++at)
        identity[at * dimension + at] = {Circuit::yes};
    return known[term] = {{Matrix(dimension), {{term.variable(), identity}}, {}}};
}

Comparison ValueEncoder::compare(const Form& upper, const Form& lower) {
    std::vector<Bit> needs;
    for (const auto& [variable, matrix] : lower.factors) {
        const auto own = upper.factors.find(variable);
        for (std::size_t at = 0; at < matrix.size(); ++at)
            needs.push_back(circuit_.atLeast(own != upper.factors.end() ? own->second[at] : Number(), matrix[at]));
    }
    for (std::size_t at = 1; at < lower.constant.size(); ++at)
        needs.push_back(circuit_.atLeast(upper.constant[at], lower.constant[at]));
    const Bit rest = circuit_.all(std::move(needs));
    const Number first = circuit_.sum(lower.constant[0], upper.debt);
    return {circuit_.both(rest, circuit_.atLeast(upper.constant[0], first)),
            circuit_.both(rest, circuit_.greater(upper.constant[0], first))};
}

Comparison ValueEncoder::compare(TermView s, TermView t) {
    const std::vector<Form>& left = formsOf(s, Bound::Lower);
    Comparison whole{Circuit::yes, Circuit::yes};
    for (const Form& lower : formsOf(t, Bound::Upper)) {
        std::vector<Bit> weak;
        std::vector<Bit> strict;
        for (const Form& upper : left) {
            const Comparison one = compare(upper, lower);
            weak.push_back(one.weak);
            strict.push_back(one.strict);
        }
        whole = {circuit_.both(whole.weak, circuit_.any(weak)), circuit_.both(whole.strict, circuit_.any(strict))};
    }
    return whole;
}

Bit ValueEncoder::regards(TermView term, std::uint32_t argument) {
    Bit some = Circuit::no;
    for (const Number& entry : unknownsOf(term).factors[argument])
        some = circuit_.either(some, circuit_.any(entry));
    return some;
}

Bit ValueEncoder::isPlain(TermView term) {
    const Unknowns& own = unknownsOf(term);
    std::vector<Bit> excess;
    for (const Matrix& constant : own.constants)
        excess.push_back(circuit_.any(constant[0]));
    for (const Matrix& factor : own.factors)
        excess.push_back(circuit_.greater(factor[0], {Circuit::yes}));
    return -circuit_.any(std::move(excess));
}

void ValueEncoder::decode(ReductionPair& order) const {
    const auto append = [&](std::vector<std::int32_t>& numbers, const Matrix& matrix) {
        for (const Number& entry : matrix)
            numbers.push_back(circuit_.valueOf(entry));
    };
    for (const auto& [symbol, own] : unknowns_) {
        std::vector<Affine>& pieces = order.symbols[symbol].pieces;
        for (std::size_t number = 0; number < own.constants.size(); ++number) {
            Affine& piece = pieces.emplace_back();
            append(piece.constant, own.constants[number]);
            piece.constant[0] -= circuit_.valueOf(own.debt);
            for (std::size_t argument = 0; argument < own.factors.size(); ++argument)
                append(piece.factors,
                       own.constants.size() == 1 || argument == number ? own.factors[argument] : Matrix(1));
        }
        dropCoveredPieces(pieces);
    }
}

} // namespace joinery::dp
