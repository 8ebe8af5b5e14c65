#include "cli/text.hpp"

#include "dp/proof.hpp"

#include "format/options.hpp"
#include "format/ordering_text.hpp"
#include "format/write.hpp"
#include "term/print.hpp"

#include <algorithm>
#include <array>
#include <iostream>
#include <set>

namespace joinery::cli {
namespace {

std::size_t widthOf(std::string_view text) {
    return std::size_t(std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; }));
}

std::string padding(std::string_view text, std::size_t width) {
    std::string spaces(width - std::min(width, widthOf(text)), ' ');
    return spaces;
}

void printChain(const Signature& signature, const Chain& chain) {
    std::cout << "      " << shown(signature, chain.terms.front()) << '\n';
    for (std::size_t at = 0; at < chain.links.size(); ++at)
        std::cout << "    = " << shown(signature, chain.terms[at + 1]) << "   by " << chain.links[at].lemma + 1 << '\n';
}

std::string_view shortNameOf(OrderKind kind, const Signature& signature) {
    constexpr std::array plain{"none yet", "LPO",         "RPO",    "RPO with status",
                               "KBO",      "polynomials", "wreath", "dependency pairs"};
    constexpr std::array modulo{"none yet",    "AC-RPO", "AC-RPO by multisets", "AC-RPO with status", "ACKBO",
                                "polynomials", "wreath", "dependency pairs"};
    return (signature.theory().empty() ? plain : modulo)[raw(kind)];
}

/// Sorted so that the pairs of one chain follow each other.
std::vector<PrecedencePair> chained(const std::vector<PrecedencePair>& pairs) {
    std::map<SymbolId, std::set<std::size_t>> from;
    std::map<SymbolId, std::size_t> into;
    for (std::size_t at = 0; at < pairs.size(); ++at) {
        from[pairs[at].above].insert(at);
        ++into[pairs[at].below];
    }
    std::set<std::size_t> topmost; // those left whose greater symbol is below no other that is left
    for (const auto& [symbol, some] : from)
        if (!into.contains(symbol))
            topmost.insert(some.begin(), some.end());
    std::vector<PrecedencePair> result;
    while (!topmost.empty()) {
        const bool goesOn = !result.empty() && !from[result.back().below].empty();
        const std::size_t next = goesOn ? *from[result.back().below].begin() : *topmost.begin();
        const auto [above, below] = result.emplace_back(pairs[next]);
        from[above].erase(next);
        topmost.erase(next);
        if (--into[below] == 0)
            topmost.insert(from[below].begin(), from[below].end());
    }
    return result;
}

} // namespace

std::string counted(std::uint64_t number, std::string_view noun) {
    return std::to_string(number) + ' ' + std::string(noun) + (number == 1 ? "" : "s");
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts)
        text += std::string(&part == parts.data() ? "" : separator) + part;
    return text;
}

std::string shown(const Signature& signature, TermView term) {
    return toText(signature, term, spelledHead);
}

std::string shown(const Signature& signature, const Equation& equation, std::string_view relation) {
    return toText(signature, equation, relation, spelledHead);
}

std::string restingOn(std::span<const Doubt> doubts) {
    std::string text = doubts.empty() ? "" : "  [This rests on a doubtful reading:";
    for (const Doubt& doubt : doubts)
        text += ' ' + doubt.reading.english();
    return doubts.empty() ? text : text + ']';
}

void printNames(const Signature& signature) {
    constexpr std::array fixities{"", " (prefix)", " (infix)", " (postfix)"};
    std::vector<std::string> symbols;
    for (const SymbolId id : signature.symbols()) {
        const Symbol& symbol = signature[id];
        const std::string name = spelledHead(signature, Cell::of(id, 1));
        symbols.push_back(
            signature.showsWords() ? name : name + '/' + std::to_string(symbol.arity) + fixities[raw(symbol.fixity)]);
    }
    std::vector<std::string> variables;
    for (std::uint32_t id = 0; id < signature.variables().size(); ++id)
        variables.push_back(spelledHead(signature, Cell::of(VariableId(id))));
    const auto list = [](const std::vector<std::string>& names) { return names.empty() ? "none" : joined(names); };
    if (signature.showsWords())
        std::cout << "Letters: " << list(symbols) << '\n';
    else
        std::cout << "Variables: " << list(variables) << "\nSymbols: " << list(symbols) << '\n';
    for (const Ac grounds : {Ac::Declared, Ac::Recognised}) {
        std::vector<std::string> sums;
        for (const SymbolId id : signature.theory().symbols())
            if (signature[id].ac == grounds)
                sums.push_back(spelledHead(signature, Cell::of(id, 1)));
        if (!sums.empty())
            std::cout << "AC: " << joined(sums)
                      << (grounds == Ac::Recognised
                              ? "   # associativity and commutativity are among the axioms, and are built in\n"
                              : "\n");
    }
    std::cout << '\n';
}

void printRules(const Signature& signature, std::span<const Rule> rules) {
    constexpr std::size_t widestAligned = 40;
    std::vector<std::string> lefts;
    std::size_t width = 0;
    std::size_t digits = 1;
    for (const Rule& rule : rules) {
        const std::size_t own = widthOf(lefts.emplace_back(shown(signature, rule.equation.lhs)));
        width = std::max(width, own <= widestAligned ? own : 0);
        digits = std::max(digits, std::to_string(rule.number()).size());
    }
    for (std::size_t at = 0; at < rules.size(); ++at) {
        const std::string number = std::to_string(rules[at].number());
        std::cout << padding(number, digits + 2) << number << ": " << lefts[at] << padding(lefts[at], width)
                  << (rules[at].twoWay ? " = " : " → ") << shown(signature, rules[at].equation.rhs) << '\n';
    }
    if (!rules.empty())
        std::cout << '\n';
}

std::string orderingText(const Signature& signature, const OrderingSpec& ordering) {
    std::vector<std::string> parts{std::string(shortNameOf(ordering.kind, signature))};
    if (ordering.kind == OrderKind::Dp)
        return parts[0] + (ordering.proof ? " of " + counted(ordering.proof->rules.size(), "rule") : "");
    if (ordering.kind == OrderKind::Poly) {
        parts[0] += " over the integers from " + std::to_string(ordering.minimum);
        parts.push_back(interpretationText(signature, ordering.interpretation));
        return joined(parts, "; ");
    }
    parts.push_back(ordering.precedence.empty()
                        ? "empty precedence"
                        : "precedence " + precedenceText(signature, chained(ordering.precedence)));
    if (ordering.kind == OrderKind::Rpos && !ordering.status.empty())
        parts.push_back("status " + statusesText(signature, ordering.status));
    if (ordering.kind == OrderKind::Wreath)
        parts.push_back("levels " + weightsText(signature, ordering.levels));
    if (ordering.kind == OrderKind::Kbo) {
        parts.push_back("weights " + weightsText(signature, ordering.weights));
        parts.push_back("variables weigh " + std::to_string(ordering.variableWeight));
    }
    return joined(parts, "; ");
}

void printOrdering(const Signature& signature, const OrderingSpec& ordering) {
    std::cout << "Ordering: " << orderingText(signature, ordering) << '\n';
}

void printProof(const Signature& signature, const Proof& proof) {
    constexpr std::array kinds{"Axiom ", "Definition ", "Lemma "};
    for (std::size_t number = 1; const Lemma& lemma : proof.lemmas) {
        std::cout << kinds[raw(lemma.kind)] << number++ << ": " << shown(signature, lemma.equation) << '\n';
        if (lemma.kind == Lemma::Kind::Derived)
            printChain(signature, lemma.chain);
    }
    if (proof.goal) {
        std::cout << "Goal: " << shown(signature, {proof.goal->terms.front(), proof.goal->terms.back()}) << '\n';
        printChain(signature, *proof.goal);
    }
    std::cout << '\n';
}

std::string countText(const NormalFormCount& count) {
    if (count.kind == NormalFormCount::Kind::Infinite)
        return "infinitely many";
    return (count.kind == NormalFormCount::Kind::AtLeast ? "at least " : "") + count.number;
}

} // namespace joinery::cli
