#include "analysis/closing/ordered_model.hpp"

#include "check/joins.hpp"
#include "sat/circuit.hpp"

#include <algorithm>
#include <cmath>

namespace joinery {
namespace {

using Bit = Circuit::Bit;

constexpr std::uint32_t largestOrderedModel = 6;
constexpr std::uint64_t workOfOneSize = 1'000'000;
constexpr std::size_t mostModelClauses = 1'500'000;

class OrderedModelEncoding {
public:
    OrderedModelEncoding(const RuleSystem& system, std::uint32_t size, const std::stop_token& stop)
        : system_(system), size_(size), circuit_(1, mostModelClauses, stop) {}

    bool separate(certificate::Separated& claim, std::span<const Join> forks) {
        addOrder();
        for (const SymbolId symbol : system_.signature.symbols())
            addTable(symbol);
        for (const Rule& rule : system_.rules)
            addRule(canonical(rule.equation));
        std::vector<Bit> chosen;
        std::vector<Value> variables;
        for (const Join& fork : forks) {
            const Equation ends = endsOf(fork);
            while (variables.size() < variableBound(ends))
                variables.push_back(someElement());
            chosen.push_back(areApart(valueOf(ends.lhs, variables), valueOf(ends.rhs, variables)));
        }
        circuit_.require(chosen);
        if (circuit_.solve(workOfOneSize) != Circuit::Answer::Found)
            return false;
        const auto holds = [&](Bit bit) { return circuit_.holds(bit); };
        const auto elementOf = [&](const Value& value) {
            return Element(std::ranges::find_if(value, holds) - value.begin());
        };
        claim.fork = forks[std::size_t(std::ranges::find_if(chosen, holds) - chosen.begin())];
        claim.model = {size_};
        for (const auto& [symbol, table] : tables_)
            std::ranges::transform(table, std::back_inserter(claim.model.tables[symbol]), elementOf);
        std::ranges::transform(variables, std::back_inserter(claim.model.assignment), elementOf);
        std::ranges::transform(order_, std::back_inserter(claim.atMost), holds);
        return true;
    }

private:
    /// A bit for each element. Those of a term hold at least for its value.
    using Value = std::vector<Bit>;

    Bit atMost(Element one, Element other) const { return order_[one * size_ + other]; }

    void require(const std::vector<Bit>& clause) {
        if (++clauses_ > mostModelClauses)
            throw LimitReached(Limit::Solver);
        if (std::ranges::count(clause, Circuit::yes) == 0)
            circuit_.require(clause);
    }

    Value someElement() {
        Value value = circuit_.unknown(size_);
        require(value);
        circuit_.requireAtMostOne(value);
        return value;
    }

    void addOrder() {
        for (Element entry = 0; entry < size_ * size_; ++entry)
            order_.push_back(entry / size_ == entry % size_ ? Circuit::yes : circuit_.unknown());
        std::array<Element, 3> three{};
        do {
            const auto [a, b, c] = three;
            require({-atMost(a, b), -atMost(b, c), atMost(a, c)});
        } while (nextTuple(three, size_));
        // Any order can be numbered so that it only goes up, which spares the solver many copies.
        for (Element entry = 0; entry < size_ * size_; ++entry)
            if (entry / size_ > entry % size_)
                require({-order_[entry]});
    }

    void requireAtMost(Bit condition, const Value& one, const Value& other) {
        for (Element entry = 0; entry < size_ * size_; ++entry)
            require({-condition, -one[entry / size_], -other[entry % size_], order_[entry]});
    }

    void addTable(SymbolId symbol) {
        std::vector<Value>& table = tables_[symbol];
        while (double(table.size()) < std::pow(size_, system_.signature[symbol].arity))
            table.push_back(someElement());
        for (std::size_t stride = 1; stride < table.size(); stride *= size_)
            for (std::size_t entry = 0; entry < table.size(); ++entry)
                for (auto argument = Element(entry / stride % size_), above = argument + 1; above < size_; ++above)
                    requireAtMost(atMost(argument, above), table[entry], table[entry + (above - argument) * stride]);
    }

    void addRule(const Equation& rule) {
        std::vector<Element> instance(variableBound(rule));
        do {
            std::vector<Value> variables(instance.size(), Value(size_, Circuit::no));
            for (std::size_t variable = 0; variable < instance.size(); ++variable)
                variables[variable][instance[variable]] = Circuit::yes;
            requireAtMost(Circuit::yes, valueOf(rule.lhs, variables), valueOf(rule.rhs, variables));
        } while (nextTuple(instance, size_));
    }

    Value valueOf(TermView term, std::span<const Value> variables) {
        if (term.isVariable())
            return variables[raw(term.variable())];
        std::vector<Value> arguments;
        for (const TermView argument : term.arguments())
            arguments.push_back(valueOf(argument, variables));
        Value& value = values_[{term.symbol(), arguments}];
        if (!value.empty())
            return value;
        value = circuit_.unknown(size_);
        std::vector<Element> tuple(arguments.size());
        for (const Value& entry : tables_[term.symbol()]) {
            std::vector<Bit> clause{Circuit::no, Circuit::no};
            for (std::size_t number = 0; number < tuple.size(); ++number)
                clause.push_back(-arguments[number][tuple[number]]);
            for (Element result = 0; result < size_ && std::ranges::count(clause, Circuit::yes) == 0; ++result) {
                clause[0] = -entry[result];
                clause[1] = value[result];
                require(clause);
            }
            nextTuple(tuple, size_);
        }
        return value;
    }

    Bit areApart(const Value& one, const Value& other) {
        const Bit apart = circuit_.unknown();
        std::array<Element, 3> three{};
        do {
            const auto [a, b, above] = three;
            require({-apart, -one[a], -other[b], -atMost(a, above), -atMost(b, above)});
        } while (nextTuple(three, size_));
        return apart;
    }

    const RuleSystem& system_;
    std::uint32_t size_;
    Circuit circuit_;
    std::vector<Bit> order_;
    std::map<SymbolId, std::vector<Value>> tables_;
    std::map<std::pair<SymbolId, std::vector<Value>>, Value> values_;
    std::size_t clauses_ = 0;
};

} // namespace

bool separateByModel(certificate::Separated& claim, std::span<const Join> forks, const std::stop_token& stop) {
    claim.ground = certificate::Separated::Ground::Model;
    try {
        // Two elements with nothing above both need a third below them.
        for (std::uint32_t size = 3; size <= largestOrderedModel && !forks.empty(); ++size)
            if (OrderedModelEncoding(claim.system, size, stop).separate(claim, forks))
                return true;
    } catch (const LimitReached&) {
        // Larger sizes are out of reach too.
    }
    return false;
}

} // namespace joinery
