#include "format/any_input.hpp"

#include "format/archive/archive.hpp"
#include "format/edit.hpp"
#include "format/options.hpp"
#include "format/write.hpp"

namespace joinery::test {
namespace {

std::string shapeOfEquation(const Signature& signature, const Equation& equation) {
    Signature called;
    for (const SymbolId id : signature.symbols())
        called.add({(signature[id].name.starts_with('?') ? " " : "") + signature[id].name, signature[id].arity});
    const Equation numbered = canonical(equation);
    for (std::uint32_t id = 0; id < std::max(variableBound(numbered.lhs), variableBound(numbered.rhs)); ++id)
        called.addVariable('?' + std::to_string(id));
    return toText(called, numbered);
}

Problem sampleProblem(std::string_view text) {
    return std::get<Reading>(readProblem(text)).problem;
}

std::string faultWithProblem(std::string_view bytes) {
    const Read<Reading> read = readProblem(bytes);
    const auto* reading = std::get_if<Reading>(&read);
    if (!reading || reading->problem.axioms.empty())
        return {};
    if (const std::vector<NameUse> names = namesOf(reading->problem.signature); !names.empty()) {
        const auto edited = editName(*reading, bytes.size() % names.size(), {"renamed", false, 1});
        const auto* text = std::get_if<std::string>(&edited);
        if (text && !std::holds_alternative<Reading>(readProblem(*text)))
            return "an edit does not read:\n" + *text;
    }
    return faultInRoundTrip(reading->problem);
}

} // namespace

std::string shapeOf(const Problem& problem) {
    std::string shape;
    for (const Axiom& axiom : problem.axioms) {
        shape += (shape.empty() ? "" : "; ") + shapeOfEquation(problem.signature, axiom.equation);
        for (const Equation& condition : axiom.conditions)
            shape += " if " + shapeOfEquation(problem.signature, condition);
    }
    if (!problem.goal)
        return shape;
    const Equation& goal = problem.goal->equation;
    const bool some = problem.goal->existential && variableBound(goal.lhs) + variableBound(goal.rhs) > 0;
    return shape + (some ? "; exists " : "; goal ") + shapeOfEquation(problem.signature, goal);
}

std::string faultInRoundTrip(const Problem& problem) {
    for (const Format format : {Format::Eqs, Format::Trs, Format::Ari, Format::Tptp}) {
        const std::variant<Writing, Message> written = writeProblem(problem, format);
        const auto* writing = std::get_if<Writing>(&written);
        if (!writing)
            continue;
        const Read<Reading> read = readProblem(writing->text);
        if (const auto* error = std::get_if<ReadError>(&read))
            return error->describe("written") + '\n' + writing->text;
        const Problem& again = std::get<Reading>(read).problem;
        Problem expected = problem;
        if (format == Format::Trs || format == Format::Ari)
            expected.goal.reset();
        const bool sameRest = format != Format::Eqs || again.settings == problem.settings;
        if (shapeOf(again) != shapeOf(expected) || !sameRest)
            return shapeOf(expected) + "\nbecame\n" + shapeOf(again) + "\nthrough\n" + writing->text;
    }
    return {};
}

std::string faultWithInput(std::string_view input) {
    static const Problem terms = sampleProblem("infix o\nf(x, e) * -y' = \"a.b\" o g(x)!");
    static const Problem words = sampleProblem("group <a, bc | a^2>");
    const char reader = input.empty() ? 'P' : input[0];
    input.remove_prefix(input.empty() ? 0 : 1);
    Problem problem = reader == 'W' ? words : terms;
    if (reader == 'T' || reader == 'W') {
        readTerm(problem.signature, input);
        readEquation(problem.signature, input);
    } else if (reader == 'O') {
        for (const StrategyOption& option : strategyOptions())
            applyOption(option, input, problem.signature, problem.settings);
        return faultInRoundTrip(problem);
    } else if (reader == 'R') {
        decodeRun(input);
    } else if (reader == 'C') {
        for (const std::uint32_t version : {1U, 2U})
            try {
                syntax::unpackRun(syntax::packRun(syntax::unpackRun(input, version, {})), 2, {});
            } catch (const syntax::Damaged&) {
            }
    } else {
        return faultWithProblem(input);
    }
    return {};
}

} // namespace joinery::test
