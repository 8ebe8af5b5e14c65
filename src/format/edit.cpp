#include "format/edit.hpp"

#include "format/eqs/writer.hpp"
#include "format/ordering_text.hpp"
#include "format/write.hpp"
#include "term/operators.hpp"

#include <algorithm>
#include <utility>

namespace joinery {
namespace {

/// Carries terms and orderings over to the signature in which one name has changed.
class Transfer {
public:
    Transfer(const Signature& old, std::size_t row, const NameUse& wanted) : old_(old) {
        std::vector<NameUse> names = namesOf(old);
        const std::uint32_t had = std::exchange(names[row], wanted).arity;
        for (const NameUse& use : names)
            heads_.push_back(use.variable
                                 ? Cell::of(signature_.addVariable(use.name))
                                 : Cell::of(signature_.add({use.name, use.arity, use.fixity, SymbolOrigin::Input,
                                                            use.ac ? Ac::Declared : Ac::No}),
                                            1));
        for (std::uint32_t argument = had; argument < wanted.arity; ++argument)
            padding_.push_back(
                signature_.addVariable(signature_.variableName(VariableId(signature_.variables().size()))));
    }

    Problem carry(Problem problem) const {
        problem.signature = signature_;
        for (Axiom& axiom : problem.axioms) {
            carry(axiom.equation);
            for (Equation& condition : axiom.conditions)
                carry(condition);
        }
        if (problem.goal)
            carry(problem.goal->equation);
        carry(problem.settings.ordering);
        for (Term& name : problem.settings.names)
            name = asName(carried(name, true));
        std::erase_if(problem.settings.names, [](const Term& name) { return name.isVariable(); });
        return problem;
    }

private:
    void carry(Equation& equation) const { equation = {carried(equation.lhs), carried(equation.rhs)}; }

    /// With `ownVariables`, they are not the signature's, and stay apart from those.
    Term carried(TermView term, bool ownVariables = false) const {
        TermBuilder builder;
        std::vector<bool> dropped(term.size());
        std::vector<Position> padAt;
        for (Position at = 0; at < term.size();) {
            const TermView node = term.at(at);
            const Cell head = ownVariables && node.isVariable()
                                  ? Cell::of(VariableId(signature_.variables().size() + raw(node.variable())))
                                  : heads_[node.isVariable() ? old_.size() + raw(node.variable()) : raw(node.symbol())];
            if (!dropped[at] && head.isVariable()) {
                builder.push(head.variable());
            } else if (!dropped[at]) {
                const std::uint32_t arity = signature_[head.symbol()].arity;
                builder.push(head.symbol(), arity);
                std::uint32_t had = 0;
                for (const TermView argument : node.arguments())
                    dropped[std::size_t(argument.data() - term.data())] = ++had > arity;
                if (had < arity)
                    padAt.push_back(at + node.size());
            }
            at += dropped[at] ? node.size() : 1;
            for (; !padAt.empty() && padAt.back() == at; padAt.pop_back())
                for (const VariableId variable : padding_)
                    builder.push(variable);
        }
        return builder.take();
    }

    /// What is said of a symbol goes if the symbol goes, or if it speaks of arguments that have changed.
    template <class Value>
    void carry(std::map<SymbolId, Value>& entries, bool needsArity) const {
        std::map<SymbolId, Value> kept;
        for (auto& [symbol, value] : entries)
            if (const Cell head = heads_[raw(symbol)];
                !head.isVariable() && (!needsArity || signature_[head.symbol()].arity == old_[symbol].arity))
                kept[head.symbol()] = std::move(value);
        entries = std::move(kept);
    }

    void carry(OrderingSpec& ordering) const {
        std::erase_if(ordering.precedence, [&](PrecedencePair pair) {
            return heads_[raw(pair.above)].isVariable() || heads_[raw(pair.below)].isVariable();
        });
        for (PrecedencePair& pair : ordering.precedence)
            pair = {heads_[raw(pair.above)].symbol(), heads_[raw(pair.below)].symbol()};
        carry(ordering.weights, false);
        carry(ordering.levels, false);
        carry(ordering.status, true);
        carry(ordering.interpretation, true);
    }

    const Signature& old_;
    Signature signature_;
    std::vector<Cell> heads_; ///< what each row has become
    std::vector<VariableId> padding_;
};

std::optional<Message> objection(const Signature& signature, const NameUse& old, const NameUse& wanted) {
    if (signature.showsWords())
        return Message{JOINERY_PHRASE("Edit", "The letters of a presentation are changed in its text.")};
    if (wanted.name.empty() || std::ranges::any_of(wanted.name, [](unsigned char byte) { return byte < ' '; }))
        return Message{JOINERY_PHRASE("Edit", "A name must have at least one character, and fit on one line.")};
    const bool taken = signature.find(wanted.name) || signature.findVariable(wanted.name);
    if (wanted.name != old.name ? taken : signature.find(old.name) && signature.findVariable(old.name))
        return Message{JOINERY_PHRASE("Edit", "The name “%1” is taken."), {wanted.name}};
    if (wanted.variable && wanted.arity > 0)
        return Message{JOINERY_PHRASE("Edit", "“%1” cannot both be a variable and have arguments."), {wanted.name}};
    if (wanted.ac && !old.ac && wanted.arity != 2)
        return Message{JOINERY_PHRASE("Edit", "Only a symbol with two arguments can be associative and commutative.")};
    if (wanted.fixity != old.fixity && !suits(wanted.fixity, wanted.arity))
        return Message{
            JOINERY_PHRASE("Edit", "An infix symbol has two arguments, and a prefix or postfix symbol has one.")};
    return std::nullopt;
}

/// The declarations take the place of the first statement that is one, or go before the first statement of all.
std::string rewritten(const Reading& reading, const Problem& problem, bool allSymbols) {
    using enum Statement::Kind;
    const syntax::EqsWriter before(reading.problem);
    const syntax::EqsWriter after(problem);
    const bool declares = std::ranges::count(reading.statements, Declaration, &Statement::kind) > 0;
    const bool sameOptions = before.options() == after.options();
    std::string declarations = after.declarations(allSymbols);
    std::string options = after.options();
    std::string text;
    std::size_t copied = 0;
    std::size_t axiom = 0;
    for (const auto& [kind, range] : reading.statements) {
        if (range.begin < copied)
            return {};
        text += std::string_view(reading.text).substr(copied, range.begin - copied);
        copied = range.end;
        if (!declares)
            text.insert(text.rfind('\n') + 1, std::exchange(declarations, ""));
        const std::string old = reading.text.substr(range.begin, range.end - range.begin);
        const auto ifChanged = [&](const std::string& was, const std::string& now) { return was == now ? old : now; };
        if (kind == Axiom) {
            text += ifChanged(before.axiom(reading.problem.axioms[axiom]), after.axiom(problem.axioms[axiom]));
            ++axiom;
        } else if (kind == Goal && problem.goal && reading.problem.goal) {
            text += ifChanged(before.goal(*reading.problem.goal), after.goal(*problem.goal));
        } else if (kind == Option && sameOptions) {
            text += old;
        } else if (const std::string lines = std::exchange(kind == Option ? options : declarations, "");
                   !lines.empty()) {
            text += lines.substr(0, lines.size() - 1);
        } else if (reading.text[copied] == '\n') {
            ++copied;
        }
    }
    return text + reading.text.substr(copied);
}

/// What the problem says, whatever the numbers of its names.
std::string meaningOf(const Problem& problem) {
    const syntax::EqsWriter writer(problem);
    std::string lines = precedenceText(problem.signature, problem.settings.ordering.precedence);
    for (const Axiom& axiom : problem.axioms)
        lines += '\n' + writer.axiom(axiom);
    return problem.goal ? lines + '\n' + writer.goal(*problem.goal) : lines;
}

} // namespace

std::vector<NameUse> namesOf(const Signature& signature) {
    std::vector<NameUse> names;
    for (const SymbolId id : signature.symbols())
        names.push_back(
            {signature[id].name, false, signature[id].arity, signature[id].fixity, signature[id].ac == Ac::Declared});
    for (const std::string& variable : signature.variables())
        names.push_back({variable, true});
    return names;
}

std::variant<std::string, Message> editName(const Reading& reading, std::size_t row, NameUse wanted) {
    const Signature& signature = reading.problem.signature;
    if (std::optional<Message> why = objection(signature, namesOf(signature)[row], wanted))
        return std::move(*why);
    if (!suits(wanted.fixity, wanted.arity))
        wanted.fixity = usualFixity(wanted.name, wanted.arity);
    wanted.ac = wanted.ac && wanted.arity == 2;
    if (wanted.ac &&
        std::ranges::any_of(reading.problem.axioms, [](const Axiom& axiom) { return !axiom.conditions.empty(); }))
        return Message{JOINERY_PHRASE("Read", "Joinery does not rewrite modulo laws where rules have conditions.")};
    const Problem problem = Transfer(signature, row, wanted).carry(reading.problem);
    // The lines that stay could mean something else under the new declarations, so the result is read to be sure.
    // Shortlex depends on the order of the symbols, which may take listing them all.
    for (const bool allSymbols : {false, true}) {
        std::string text = reading.format == Format::Eqs ? rewritten(reading, problem, allSymbols) : "";
        const Read<Reading> again = readProblem(text);
        if (const auto* read = std::get_if<Reading>(&again); read && meaningOf(read->problem) == meaningOf(problem))
            return text;
    }
    return writeEqs(problem);
}

} // namespace joinery
