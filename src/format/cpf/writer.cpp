#include "format/cpf/writer.hpp"

#include <fmt/core.h>

#include <cctype>

namespace joinery::cpf {
namespace {

/// CeTA reads only ASCII, and takes a reference to a character as a part of the name.
std::string escaped(std::string_view name) {
    std::string text;
    for (std::size_t at = 0; at < name.size();) {
        const auto first = std::uint8_t(name[at++]);
        std::uint32_t code = first < 0xC0 ? first : first & (first < 0xE0 ? 0x1FU : first < 0xF0 ? 0x0FU : 0x07U);
        for (; first >= 0xC0 && at < name.size() && (std::uint8_t(name[at]) & 0xC0) == 0x80; ++at)
            code = code << 6 | (std::uint8_t(name[at]) & 0x3FU);
        if (code > ' ' && code < 0x7F && code != '<' && code != '>' && code != '&')
            text += char(code);
        else
            text += fmt::format("&#{};", code);
    }
    return text;
}

std::string positionIn(TermView term, Position position) {
    std::string path;
    for (const std::uint32_t argument : pathTo(term, position))
        path += tag("position", argument);
    return tag("positionInTerm", path);
}

} // namespace

std::string tag(std::string_view name, std::string_view content) {
    return content.empty() ? fmt::format("<{}/>", name) : fmt::format("<{0}>{1}</{0}>", name, content);
}

std::string tag(std::string_view name, std::int64_t number) {
    return tag(name, std::to_string(number));
}

std::string document(const std::string& input, const std::string& proof) {
    const std::string tool = tag("tool", tag("name", "Joinery") + tag("version", JOINERY_VERSION));
    return "<?xml version=\"1.0\"?>\n" +
           tag("certificationProblem", tag("input", input) + tag("cpfVersion", "2.1") + tag("proof", proof) +
                                           tag("origin", tag("proofOrigin", tool))) +
           '\n';
}

std::string Writer::symbol(SymbolId id) const {
    return raw(id) < signature.size() ? tag("name", escaped(signature[id].name))
                                      : tag("sharp", symbol(SymbolId(raw(id) - signature.size())));
}

std::string Writer::declared(SymbolId id) const {
    return symbol(id) + tag("arity", arityOf(id));
}

std::string Writer::variable(VariableId id) const {
    return tag("var", escaped(signature.variableName(id)));
}

std::string Writer::term(TermView term) const {
    poll(stop);
    std::string text;
    std::vector<Position> ends;
    for (Position at = 0; at < term.size(); ++at) {
        const TermView node = term.at(at);
        text += at > 0 ? "<arg>" : "";
        const bool isSkolem = skolemsAsVariables && !node.isVariable() && raw(node.symbol()) < signature.size() &&
                              signature[node.symbol()].origin == SymbolOrigin::Skolem;
        if (node.isVariable() || isSkolem) {
            text += isSkolem ? tag("var", escaped(signature[node.symbol()].name)) : variable(node.variable());
            text += at > 0 ? "</arg>" : "";
        } else {
            text += "<funapp>" + symbol(node.symbol());
            ends.push_back(at + node.size());
        }
        for (; !ends.empty() && ends.back() == at + 1; ends.pop_back())
            text += ends.size() > 1 ? "</funapp></arg>" : "</funapp>";
    }
    return text;
}

std::string Writer::rule(const Equation& rule) const {
    return tag("rule", tag("lhs", term(rule.lhs)) + tag("rhs", term(rule.rhs)));
}

std::string Writer::rules(std::string_view name, std::span<const Equation> rules) const {
    std::string all;
    for (const Equation& one : rules)
        all += rule(one);
    return tag(name, tag("rules", all));
}

std::string Writer::sequence(std::span<const Equation> rules, TermView start,
                             std::span<const Derivation::Link> links) const {
    std::string steps = tag("startTerm", term(start));
    for (const auto& [used, position, result] : links)
        steps += tag("rewriteStep", positionIn(result, position) + rule(rules[used]) + term(result));
    return tag("rewriteSequence", steps);
}

std::string Writer::equationStep(const Equation& equation, bool reversed, Position position, TermView result) const {
    return tag("equationStep", positionIn(result, position) + rule(equation) +
                                   tag(reversed ? "rightLeft" : "leftRight") + term(result));
}

} // namespace joinery::cpf
