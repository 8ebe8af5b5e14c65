// The plain format of the Termination Problem Database: (VAR x y) (RULES f(x, y) -> x).

#include "format/dialects/sections.hpp"
#include "format/draft.hpp"
#include "format/readers.hpp"
#include "term/operators.hpp"
#include "term/unifier.hpp"

#include <algorithm>
#include <set>

namespace joinery::syntax {
namespace {

/// What a name may have to encode: also the parts of the signs between terms, and what would be read as its plain form.
bool isSpecialInTrs(char32_t character) {
    return endsTrsName(character) || plainForm(character) != character ||
           std::u32string_view(U"=>→⟶≈·×").find(character) != std::u32string_view::npos;
}

std::string trsName(std::string_view name) {
    std::string encoded = percentEncoded(name, isSpecialInTrs);
    // Names such as `>=` are common in this format, and need no encoding.
    const bool safe = name.find("->") == std::string_view::npos && name.find("==") == std::string_view::npos;
    for (const auto& [code, sign] : {std::pair("%3D", "="), std::pair("%3E", ">")})
        for (std::size_t at = 0; safe && (at = encoded.find(code, at)) != std::string::npos;)
            encoded.replace(at, 3, sign);
    return encoded;
}

std::string theorySection(const Problem& problem, const Signature& names) {
    std::string entries;
    for (const SymbolId symbol : problem.signature.theory().symbols())
        entries += " (AC " + names[symbol].name + ')';
    for (const Axiom& axiom : problem.axioms)
        if (axiom.direction == Direction::Modulo)
            entries += " (EQUATIONS " + toText(names, axiom.equation, "==") + ')';
    return entries.empty() ? "" : "(THEORY" + entries + ")\n";
}

class TrsReader {
public:
    explicit TrsReader(Reading& reading) : reading_(reading), scanner_(reading.text) {}

    void read() {
        readSections(scanner_, [&](const std::string& name, TextRange) { return readSection(name); });
        // A pasted sign stands for `*`, unless the file has that too. In a file with both, the cross stays what it is.
        for (const std::string pasted : {"·", "×"})
            if (pasted_.contains(pasted) && !draft_.find("*")) {
                draft_.rename(draft_.intern(pasted), "*");
                reading_.notes.push_back({JOINERY_PHRASE("Read", "“%1” is read as “*”."), {pasted}});
            }
        reading_.problem = draft_.finish();
    }

private:
    DraftNode takeName() {
        const std::string_view word = takeTrsWord(scanner_);
        const TextRange range = scanner_.since(scanner_.offset() - std::uint32_t(word.size()));
        const std::string name = plainText(word);
        if (name.empty())
            failExpectingTerm(scanner_.here());
        if (name == "·" || name == "×")
            pasted_.insert(name);
        scanner_.skipSpace();
        return {draft_.intern(percentDecoded(name, isSpecialInTrs)), 0, range};
    }

    bool readSection(const std::string& name) {
        if (name == "theory") {
            while (scanner_.skipSpace(), scanner_.at("("))
                readTheory();
            return true;
        }
        if (name != "var" && name != "rules" && name != "equations" && name != "sig")
            return false;
        while (scanner_.skipSpace(), !scanner_.done() && !scanner_.at(")"))
            if (name == "sig")
                readArity();
            else if (scanner_.take(","))
                continue;
            else if (name == "var")
                draft_.declareVariable(takeName().name);
            else
                readRule();
        return true;
    }

    /// `(AC plus times)`, `(C eq)` or `(EQUATIONS s == t)`.
    void readTheory() {
        const TextRange opening = scanner_.here();
        scanner_.expect("(");
        const std::string_view theory = takeTrsWord(scanner_);
        if (!isAmong(theory, " A C AC EQUATIONS "))
            failUnsupported(scanner_.since(opening.begin), "THEORY " + std::string(theory));
        while (scanner_.skipSpace(), !scanner_.take(")")) {
            if (scanner_.done())
                failUnclosed(opening);
            if (scanner_.take(","))
                continue;
            if (theory == "EQUATIONS") {
                draft_.add({readCondition(), Direction::Modulo});
            } else {
                const DraftNode symbol = takeName();
                draft_.declareTheory(symbol.name, theory, symbol.range);
            }
        }
    }

    void readArity() {
        scanner_.expect("(");
        const DraftNode node = takeName();
        draft_.useAsSymbol(node.name, std::uint32_t(scanner_.takeNumber(largestTerm)), node.range);
        scanner_.skipSpace();
        scanner_.expect(")");
    }

    /// Reads `f(a, g(b))` in postorder, without recursion. A name is almost any text here, so there are no operators.
    DraftTerm readSide() {
        struct Call {
            DraftNode node;
            TextRange bracket;
        };
        DraftTerm term;
        std::vector<Call> open;
        while (true) {
            const DraftNode node = takeName();
            const TextRange bracket = scanner_.here();
            if (scanner_.take("(") && (scanner_.skipSpace(), !scanner_.take(")"))) {
                open.push_back({node, bracket});
                checkNesting(open.size(), node.range);
                continue;
            }
            for (term.push_back(node); !open.empty(); open.pop_back()) {
                ++open.back().node.arity;
                scanner_.skipSpace();
                if (scanner_.take(","))
                    break;
                if (!scanner_.take(")"))
                    failUnclosed(open.back().bracket);
                term.push_back(open.back().node);
            }
            if (open.empty())
                return scanner_.skipSpace(), term;
        }
    }

    void readRule() {
        DraftAxiom rule{{readSide(), {}}, Direction::Imported};
        const std::uint32_t begin = scanner_.offset();
        if (scanner_.takeArrow()) {
            if (scanner_.take("="))
                failUnsupported(scanner_.since(begin), "->=");
        } else if (scanner_.takeEquals()) {
            rule.direction = Direction::Free;
        } else {
            scanner_.failExpecting("->");
        }
        rule.equation.rhs = readSide();
        if (scanner_.take("|"))
            do
                rule.conditions.push_back(readCondition());
            while (scanner_.take(","));
        draft_.add(std::move(rule));
    }

    DraftEquation readCondition() {
        DraftTerm lhs = readSide();
        const std::uint32_t begin = scanner_.offset();
        if (!scanner_.take("-><-") && !scanner_.takeEquals()) {
            if (scanner_.takeArrow())
                failUnsupported(scanner_.since(begin), "CONDITIONTYPE ORIENTED");
            scanner_.failExpecting("==");
        }
        return {std::move(lhs), readSide()};
    }

    Reading& reading_;
    Scanner scanner_;
    Draft draft_;
    std::set<std::string> pasted_; ///< the signs for a product that stand unencoded
};

} // namespace

void readTrs(Reading& reading) {
    TrsReader(reading).read();
}

std::string writeTrs(const Problem& problem) {
    const Signature signature = respelled(problem, trsName, trsName);
    std::string text;
    if (std::ranges::any_of(problem.axioms, [](const Axiom& axiom) { return !axiom.conditions.empty(); }))
        text += "(CONDITIONTYPE JOIN)\n";
    text += "(VAR";
    for (const std::string& variable : signature.variables())
        text += ' ' + variable;
    if (std::ranges::count(usedSymbols(problem, false), false) > 0) {
        text += ")\n(SIG";
        for (const SymbolId symbol : signature.symbols())
            text += " (" + signature[symbol].name + ' ' + std::to_string(signature[symbol].arity) + ')';
    }
    text += ")\n" + theorySection(problem, signature) + "(RULES\n";
    for (const Axiom& axiom : problem.axioms) {
        if (axiom.direction == Direction::Modulo)
            continue;
        text += "  " + toText(signature, axiom.equation, "->");
        for (const Equation& condition : axiom.conditions)
            text += (&condition == axiom.conditions.data() ? " | " : ", ") + toText(signature, condition, "==");
        text += '\n';
    }
    return text + ")\n";
}

} // namespace joinery::syntax
