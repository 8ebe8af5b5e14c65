#include "format/archive/stated_problem.hpp"

#include "format/read.hpp"
#include "format/write.hpp"

#include <algorithm>
#include <set>

namespace joinery::syntax {
namespace {

/// The sides and conditions in one term, with the variables numbered in order of appearance.
Term wholeAxiom(const Axiom& axiom) {
    std::vector<Term> parts{axiom.equation.lhs, axiom.equation.rhs};
    for (const auto& [lhs, rhs] : axiom.conditions)
        parts.insert(parts.end(), {lhs, rhs});
    return canonical({Term::apply({}, parts), Term::ofVariable({})}).lhs;
}

std::set<std::string> declaredAc(const Problem& problem) {
    std::set<std::string> names;
    for (const SymbolId symbol : problem.signature.theory().symbols())
        names.insert(problem.signature[symbol].name);
    return names;
}

Stated compared(const Problem& first, const Problem& second) {
    const auto isSameCell = [&](Cell one, Cell other) {
        if (one.isVariable() || other.isVariable())
            return one == other;
        return one.size == other.size && first.signature[one.symbol()].name == second.signature[other.symbol()].name;
    };
    const auto isSame = [&](const Axiom& one, const Axiom& other) {
        return std::ranges::equal(wholeAxiom(one).cells().subspan(1), wholeAxiom(other).cells().subspan(1), isSameCell);
    };
    if (!std::ranges::equal(first.axioms, second.axioms, isSame) || declaredAc(first) != declaredAc(second))
        return Stated::Less;
    const bool sameGoal = first.goal && second.goal ? first.goal->existential == second.goal->existential &&
                                                          isSame({first.goal->equation}, {second.goal->equation})
                                                    : !first.goal && !second.goal;
    return sameGoal ? Stated::AxiomsAndGoal : Stated::Axioms;
}

} // namespace

Stated whatIsStated(const std::string& text, const Problem& problem) {
    // Only its name tells a file of strings from one of terms.
    for (const char* name : {"", "text.srs", "text.trs"}) {
        Read<Reading> read = readProblem(text, name);
        auto* reading = std::get_if<Reading>(&read);
        if (reading == nullptr || reading->hasIncludes)
            continue;
        if (const Stated stated = compared(reading->problem, problem); stated != Stated::Less)
            return stated;
        reading->dropGoal();
        if (compared(reading->problem, problem) != Stated::Less)
            return Stated::Axioms;
    }
    return text == writeEqs(problem) ? Stated::AxiomsAndGoal : Stated::Less;
}

bool wasReadDifferently(const std::string& text, const Problem& problem) {
    const Read<Reading> read = readProblem(text);
    const auto* now = std::get_if<Reading>(&read);
    if (now == nullptr || now->hasIncludes || !now->skipped.empty() || !now->notes.empty() || !now->doubts.empty())
        return true;
    const Signature& names = now->problem.signature;
    return names.variables() != problem.signature.variables() ||
           std::ranges::any_of(problem.signature.symbols(),
                               [&](SymbolId id) { return !names.find(problem.signature[id].name); });
}

std::string restated(const std::string& text, const Problem& problem) {
    std::string result = writeEqs(problem);
    if (text.empty() || text == result)
        return result;
    result += "\n# As it was first written:\n# ";
    for (const char byte : text.substr(0, text.find_last_not_of("\r\n") + 1))
        result += byte == '\n' ? "\n# " : byte == '\r' ? "" : std::string(1, byte);
    return result + '\n';
}

} // namespace joinery::syntax
