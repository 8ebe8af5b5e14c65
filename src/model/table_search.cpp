#include "model/table_search.hpp"

#include <cadical.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace joinery {
namespace {

class StopWatcher final : public CaDiCaL::Terminator {
public:
    explicit StopWatcher(const std::stop_token& stop) : stop_(stop) {}
    bool terminate() override { return stop_.stop_requested(); }

private:
    const std::stop_token& stop_;
};

double clausesOfInstances(TermView term, double size) {
    constexpr std::uint32_t largestEncoded = 2000;
    if (term.size() > largestEncoded)
        return std::numeric_limits<double>::infinity();
    double clauses = 0;
    for (Position at = 0; at < term.size(); ++at) {
        double open = 0;
        for (const TermView argument : term.at(at).arguments())
            open += argument.isVariable() ? 0 : 1;
        if (open > 0)
            clauses += 2 * std::pow(size, double(variablesOf(term.at(at)).size()) + open + 1);
    }
    return clauses;
}

} // namespace

class TableSearch::Encoding {
public:
    Encoding(const ModelDemand& demand, std::uint32_t size, const std::stop_token& stop)
        : demand_(demand), size_(size) {
        solver_.set("quiet", 1);
        solver_.add(truth);
        solver_.add(0);
        const Goal& goal = demand.goal;
        // The values that refute a universal goal are unknown constants.
        witnesses_.resize(variableBound(goal.equation), known(0));
        for (const VariableId variable : variablesOf(goal.equation))
            witnesses_[raw(variable)] = goal.existential ? known(0) : unknown();
        for (const SymbolId symbol : demand.signature.symbols()) {
            std::vector<Value>& table = tables_.emplace_back();
            std::vector<Element> arguments(demand.signature[symbol].arity);
            do {
                poll(stop);
                table.push_back(unknown());
            } while (nextTuple(arguments, size_));
        }
        breakSymmetry();
        for (const Equation& axiom : demand.axioms)
            forEachInstance(axiom, stop, [&](std::span<const Value> values) { equate(axiom, values); });
        if (const Equation numbered = canonical(goal.equation); goal.existential)
            forEachInstance(numbered, stop, [&](std::span<const Value> values) { separate(numbered, values); });
        else
            separate(goal.equation, witnesses_);
        subterms_.clear();
    }

    Answer solve(int conflicts, const std::stop_token& stop) {
        constexpr int satisfiable = 10;
        StopWatcher watcher(stop);
        solver_.connect_terminator(&watcher);
        solver_.limit("conflicts", conflicts);
        const int answer = solver_.solve();
        solver_.disconnect_terminator();
        poll(stop);
        return answer == 0 ? Answer::Open : answer == satisfiable ? Answer::Found : Answer::None;
    }

    Model model() {
        const auto read = [&](std::span<const Value> values) {
            std::vector<Element> elements;
            for (const Value value : values)
                for (Element element = 0; element < size_; ++element)
                    if (const int literal = is(value, element); literal != -truth && solver_.val(literal) > 0)
                        elements.push_back(element);
            return elements;
        };
        Model model{size_, {}, read(witnesses_)};
        for (const SymbolId symbol : demand_.signature.symbols())
            model.tables[symbol] = read(tables_[raw(symbol)]);
        return model;
    }

private:
    /// If positive, the first of the variables that say which element it is. Otherwise an element, negated.
    enum class Value : int {};
    static constexpr int truth = 1;

    static Value known(Element element) { return Value(-int(element)); }
    static bool isKnown(Value value) { return raw(value) <= 0; }
    static int is(Value value, Element element) {
        return !isKnown(value) ? raw(value) + int(element) : value == known(element) ? truth : -truth;
    }

    void add(std::span<const int> premises, std::initializer_list<int> literals) {
        if (std::ranges::find(literals, truth) != literals.end())
            return;
        for (const int premise : premises)
            solver_.add(-premise);
        for (const int literal : literals)
            solver_.add(literal);
        solver_.add(0);
    }

    Value unknown() {
        const auto value = Value(variables_ + 1);
        variables_ += int(size_);
        for (Element element = 0; element < size_; ++element)
            solver_.add(is(value, element));
        solver_.add(0);
        for (Element element = 0; element < size_; ++element)
            for (Element other = 0; other < element; ++other)
                add({}, {-is(value, element), -is(value, other)});
        return value;
    }

    /// The least number heuristic. With the entries in the order of their greatest argument, any model can be renamed
    /// so that an entry has a value beyond the arguments so far only if an earlier entry has the value before it.
    void breakSymmetry() {
        std::vector<std::pair<Element, Value>> entries; ///< each with how many elements its arguments reach
        for (const Value witness : witnesses_)
            if (!isKnown(witness))
                entries.emplace_back(0, witness);
        for (const SymbolId symbol : demand_.signature.symbols()) {
            std::vector<Element> arguments(demand_.signature[symbol].arity);
            for (const Value entry : tables_[raw(symbol)]) {
                entries.emplace_back(arguments.empty() ? 0 : std::ranges::max(arguments) + 1, entry);
                nextTuple(arguments, size_);
            }
        }
        std::ranges::sort(entries);
        std::vector<int> seen(size_, -truth);
        for (const auto& [reach, entry] : entries) {
            for (Element element = reach + 1; element < size_; ++element)
                add({}, {-is(entry, element), seen[element - 1]});
            for (Element element = reach; element + 1 < size_; ++element) {
                add({}, {-++variables_, seen[element], is(entry, element)});
                seen[element] = variables_;
            }
        }
    }

    template <class Visit>
    void forEachInstance(const Equation& equation, const std::stop_token& stop, Visit visit) {
        std::vector<Element> elements(variableBound(equation));
        std::vector<Value> values(elements.size());
        do {
            poll(stop);
            std::ranges::transform(elements, values.begin(), known);
            visit(values);
        } while (nextTuple(elements, size_));
    }

    /// Whatever the arguments turn out to be, the result is the table's entry for them.
    void link(SymbolId symbol, std::span<const Value> arguments, Value result) {
        std::vector<Element> guess(arguments.size() - std::size_t(std::ranges::count_if(arguments, isKnown)));
        std::vector<int> premises;
        do {
            premises.clear();
            std::size_t place = 0;
            for (const Value argument : arguments) {
                const Element element = isKnown(argument) ? Element(-raw(argument)) : guess[premises.size()];
                if (!isKnown(argument))
                    premises.push_back(is(argument, element));
                place = place * size_ + element;
            }
            const Value entry = tables_[raw(symbol)][place];
            for (Element element = 0; element < size_; ++element) {
                if (!isKnown(result))
                    add(premises, {-is(entry, element), is(result, element)});
                add(premises, {-is(result, element), is(entry, element)});
            }
        } while (nextTuple(guess, size_));
    }

    Value apply(SymbolId symbol, const std::vector<Value>& arguments) {
        if (std::ranges::all_of(arguments, isKnown)) {
            const auto within = [&](std::size_t place, Value argument) {
                return place * size_ + Element(-raw(argument));
            };
            return tables_[raw(symbol)][std::accumulate(arguments.begin(), arguments.end(), std::size_t(0), within)];
        }
        const auto [found, fresh] = subterms_.try_emplace({symbol, arguments});
        if (fresh)
            link(symbol, arguments, found->second = unknown());
        return found->second;
    }

    /// With a `result`, a term that is no variable is made to have that value.
    Value valueOf(TermView term, std::span<const Value> values, std::optional<Value> result = std::nullopt) {
        std::vector<Value> stack;
        for (Position at = term.size(); at-- > 0;) {
            const Cell cell = term.cells()[at];
            if (cell.isVariable()) {
                stack.push_back(values[raw(cell.variable())]);
                continue;
            }
            const std::uint32_t arity = demand_.signature[cell.symbol()].arity;
            const std::vector<Value> arguments(stack.rbegin(), stack.rbegin() + arity);
            stack.resize(stack.size() - arity);
            if (at == 0 && result)
                link(cell.symbol(), arguments, *result);
            stack.push_back(at == 0 && result ? *result : apply(cell.symbol(), arguments));
        }
        return stack.back();
    }

    void equate(const Equation& axiom, std::span<const Value> values) {
        const bool leftIsLarger = axiom.lhs.size() > axiom.rhs.size() || axiom.rhs.isVariable();
        const Value smaller = valueOf(leftIsLarger ? axiom.rhs : axiom.lhs, values);
        if (valueOf(leftIsLarger ? axiom.lhs : axiom.rhs, values, smaller) != smaller)
            add({}, {-truth});
    }

    void separate(const Equation& goal, std::span<const Value> values) {
        const Value left = valueOf(goal.lhs, values);
        const Value right = valueOf(goal.rhs, values);
        for (Element element = 0; element < size_; ++element)
            add({}, {-is(left, element), -is(right, element)});
    }

    const ModelDemand& demand_;
    std::uint32_t size_;
    CaDiCaL::Solver solver_;
    int variables_ = truth;
    std::vector<Value> witnesses_;           ///< by variable of the goal
    std::vector<std::vector<Value>> tables_; ///< by symbol
    std::map<std::pair<SymbolId, std::vector<Value>>, Value> subterms_;
};

double TableSearch::clausesFor(const ModelDemand& demand, std::uint32_t size) {
    const auto clausesOf = [&](const Equation& equation) {
        return clausesOfInstances(equation.lhs, size) + clausesOfInstances(equation.rhs, size) +
               std::pow(size, variableBound(canonical(equation)) + 1) * (equation.lhs.size() + equation.rhs.size());
    };
    double clauses = 0;
    for (const SymbolId symbol : demand.signature.symbols())
        clauses += std::pow(size, demand.signature[symbol].arity + 2);
    for (const Equation& axiom : demand.axioms)
        clauses += clausesOf(axiom);
    const auto& [lhs, rhs] = demand.goal.equation;
    if (demand.goal.existential)
        return clauses + clausesOf(demand.goal.equation);
    for (const Term* side : {&lhs, &rhs})
        for (const Cell cell : side->cells())
            clauses += cell.isVariable() ? 0 : 2 * std::pow(size, demand.signature[cell.symbol()].arity + 1);
    return clauses;
}

TableSearch::TableSearch(const ModelDemand& demand, std::uint32_t size, const std::stop_token& stop)
    : encoding_(std::make_unique<Encoding>(demand, size, stop)) {}
TableSearch::TableSearch(TableSearch&&) noexcept = default;
TableSearch& TableSearch::operator=(TableSearch&&) noexcept = default;
TableSearch::~TableSearch() = default;

TableSearch::Answer TableSearch::solve(int conflicts, const std::stop_token& stop) {
    return encoding_->solve(conflicts, stop);
}

Model TableSearch::model() const {
    return encoding_->model();
}

} // namespace joinery
