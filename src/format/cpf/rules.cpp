#include "format/cpf/cpf.hpp"
#include "format/cpf/writer.hpp"

#include <algorithm>

namespace joinery {
namespace cpf {
namespace {

/// The term with a hole at the position.
std::string contextOf(const Writer& writer, TermView term, Position hole) {
    std::string opening;
    std::string closing;
    for (const std::uint32_t way : pathTo(term, hole)) {
        std::array<std::string, 2> beside;
        for (std::uint32_t number = 1; const TermView argument : term.arguments())
            if (number++ != way)
                beside[number > way ? 1 : 0] += writer.term(argument);
        opening += "<funContext>" + writer.symbol(term.symbol()) + tag("before", beside[0]);
        closing.insert(0, tag("after", beside[1]) + "</funContext>");
        term = term.argument(way - 1);
    }
    return opening + tag("box") + closing;
}

std::string loopProof(const Writer& writer, const certificate::Looping& claim) {
    if (!std::ranges::all_of(claim.rules, [](const Equation& rule) { return isRewriteRule(rule.lhs, rule.rhs); }))
        return tag("variableConditionViolated");
    const Derivation& loop = claim.loop;
    const Term& last = loop.links.back().result;
    const Substitution repeat = match(loop.start, last.at(loop.recurrence)).value();
    std::string entries;
    for (const VariableId variable : repeat.domain())
        entries += tag("substEntry", writer.variable(variable) + writer.term(repeat[variable]));
    return tag("loop", writer.sequence(claim.rules, loop.start, loop.links) + tag("substitution", entries) +
                           contextOf(writer, last, loop.recurrence));
}

std::string acDocument(const Writer& writer, const RuleSystem& system) {
    std::string symbols;
    for (const SymbolId symbol : system.signature.theory().symbols())
        symbols += writer.symbol(symbol);
    const std::vector<Equation> rules = system.equations();
    return document(
        tag("acRewriteSystem", writer.rules("trs", rules) + tag("Asymbols", symbols) + tag("Csymbols", symbols)),
        acTerminationProof(writer, rules, system.ordering));
}

const RuleSystem* systemOf(const Verdict& verdict) {
    const RuleSystem* system = nullptr;
    const auto take = [&](const auto* claim) { system = claim != nullptr ? &claim->system : system; };
    take(verdict.as<certificate::Oriented>());
    take(verdict.as<certificate::Convergent>());
    take(verdict.as<certificate::Orthogonal>());
    take(verdict.as<certificate::Closed>());
    take(verdict.as<certificate::Forking>());
    take(verdict.as<certificate::Separated>());
    return system;
}

std::string documentOn(const Verdict& verdict, const std::stop_token& stop) {
    const auto* looping = verdict.as<certificate::Looping>();
    const auto* oriented = verdict.as<certificate::Oriented>();
    const RuleSystem* system = systemOf(verdict);
    const Writer writer(looping != nullptr ? looping->signature : system->signature, stop);
    if (!writer.signature.theory().empty() && oriented != nullptr)
        return acDocument(writer, *system);
    if (!writer.signature.theory().empty())
        throw Inexpressible{{JOINERY_PHRASE("Cpf", "CeTA does not check loops or confluence modulo AC.")}};
    const auto isUsual = [](const Rule& rule) { return rule.conditions.empty() && !rule.twoWay; };
    if (system != nullptr && !std::ranges::all_of(system->rules, isUsual))
        throw Inexpressible{
            {JOINERY_PHRASE("Cpf", "Rules that have conditions or go both ways are not written as CPF.")}};
    const std::vector<Equation> rules = looping != nullptr ? looping->rules : system->equations();
    return document(tag("trsInput", writer.rules("trs", rules)),
                    looping != nullptr    ? tag("trsNonterminationProof", loopProof(writer, *looping))
                    : oriented != nullptr ? terminationProof(writer, rules, system->ordering)
                                          : confluenceProof(writer, verdict));
}

} // namespace
} // namespace cpf

Cpf cpfOfRules(const VerdictPtr& verdict, const std::stop_token& stop) {
    if (!verdict)
        return {{}, {JOINERY_PHRASE("Cpf", "There is no verdict to certify.")}};
    try {
        return {cpf::documentOn(*verdict, stop), {}};
    } catch (const cpf::Inexpressible& limit) {
        return {{}, limit.why};
    } catch (const LimitReached& reached) {
        return {{}, describe(reached.limit)};
    }
}

} // namespace joinery
