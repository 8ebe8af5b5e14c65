// The plain format of the Termination Problem Database: (VAR x y) (RULES f(x, y) -> x).

#include "format/draft.hpp"
#include "format/readers.hpp"
#include "term/unifier.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

bool endsTrsName(char32_t character) {
    return isBlank(character) || std::u32string_view(U"(),\"\n").find(character) != std::u32string_view::npos;
}

/// What a name may have to encode: also the parts of the signs between terms, and what would be read as its plain form.
bool isSpecialInTrs(char32_t character) {
    return endsTrsName(character) || plainForm(character) != character ||
           std::u32string_view(U"|=>→⟶≈·×").find(character) != std::u32string_view::npos;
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

class TrsReader {
public:
    explicit TrsReader(Reading& reading) : reading_(reading), scanner_(reading.text) {}

    void read() {
        for (scanner_.skipSpace(); !scanner_.done(); scanner_.skipSpace()) {
            opening_ = scanner_.here();
            scanner_.expect("(");
            readSection();
        }
        if (!hasRules_)
            fail({}, JOINERY_PHRASE("Read", "There is no “%1” in this file."), {"(RULES …)"});
        reading_.problem = draft_.finish();
        if (readAsStar_)
            reading_.notes.push_back({JOINERY_PHRASE("Read", "“%1” is read as “*”."), {std::string(star_)}});
    }

private:
    std::string_view takeWord() {
        scanner_.skipSpace();
        const std::uint32_t begin = scanner_.offset();
        while (!scanner_.done() && !endsTrsName(scanner_.peek()) && !Scanner(scanner_).takeArrow() &&
               !scanner_.at("==") && !scanner_.at("≈"))
            scanner_.next();
        word_ = scanner_.since(begin);
        return scanner_.slice(word_);
    }

    DraftNode takeName() {
        std::string name;
        for (Scanner letters(takeWord()); !letters.done();)
            appendUtf8(name, plainForm(letters.next()));
        if (name.empty() || name == "|")
            failExpectingTerm(name.empty() ? scanner_.here() : word_);
        if (name == star_) {
            name = "*";
            readAsStar_ = true;
        }
        scanner_.skipSpace();
        return {draft_.intern(percentDecoded(name, isSpecialInTrs)), 0, word_};
    }

    bool takeClose() {
        scanner_.skipSpace();
        if (scanner_.done())
            failUnclosed(opening_);
        return scanner_.take(")");
    }

    void readSection() {
        const std::string section = lowered(takeWord());
        if (section == "var") {
            while (!takeClose())
                if (!scanner_.take(","))
                    draft_.declareVariable(takeName().name);
        } else if (section == "rules" || section == "equations") {
            hasRules_ = true;
            while (!takeClose())
                if (!scanner_.take(","))
                    readRule();
        } else if (section == "sig") {
            while (!takeClose())
                readArity();
        } else if (section == "strategy" || section == "conditiontype") {
            const std::string feature(scanner_.slice(word_));
            const std::string_view value = takeWord();
            if (lowered(value) != (section == "strategy" ? "full" : "join"))
                failUnsupported(word_, feature + ' ' + std::string(value));
            skipSection();
        } else if (section == "theory" || section == "replacement-map") {
            failUnsupported(word_, scanner_.slice(word_));
        } else {
            skipSection();
        }
    }

    /// A comment with a stray opening bracket may run to the end of the file, as long as it hides no rules.
    void skipSection() {
        const std::string_view text = scanner_.rest();
        std::size_t depth = 1;
        while (depth > 0 && !scanner_.done()) {
            const char32_t character = scanner_.next();
            depth += character == '(' ? 1 : 0;
            depth -= character == ')' ? 1 : 0;
        }
        const auto hides = [&](const char* section) { return text.find(section) != std::string_view::npos; };
        if (depth > 0 && std::ranges::any_of(std::array{"(RULES", "(VAR", "(THEORY", "(STRATEGY"}, hides))
            failUnclosed(opening_);
    }

    void readArity() {
        scanner_.expect("(");
        const DraftNode node = takeName();
        draft_.useAsSymbol(node.name, std::uint32_t(scanner_.takeNumber(largestTerm)), node.range);
        scanner_.skipSpace();
        scanner_.expect(")");
    }

    DraftTerm readSide() {
        return readCalls(
            scanner_, [&] { return takeName(); }, [&] { scanner_.skipSpace(); });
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
        if (scanner_.take("| ") || scanner_.take("|\n") || scanner_.take("|\t"))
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
    TextRange opening_; ///< of the section
    TextRange word_;    ///< the last one taken
    bool hasRules_ = false;
    /// The pasted sign that stands for `*`. In a file with both, the cross stays what it is.
    std::string_view star_ = reading_.text.find("·") == std::string::npos ? "×" : "·";
    bool readAsStar_ = false;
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
    text += ")\n(RULES\n";
    for (const Axiom& axiom : problem.axioms) {
        text += "  " + toText(signature, axiom.equation, "->");
        for (const Equation& condition : axiom.conditions)
            text += (&condition == axiom.conditions.data() ? " | " : ", ") + toText(signature, condition, "==");
        text += '\n';
    }
    return text + ")\n";
}

} // namespace joinery::syntax
