// The S-expression format of the termination and confluence competitions: (format TRS) (fun f 1) (rule (f x) x).

#include "format/draft.hpp"
#include "format/readers.hpp"
#include "term/operators.hpp"
#include "term/unifier.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

bool cannotStandInBars(char32_t character) {
    return character == '|';
}

bool continuesAriName(char32_t character) {
    return !isBlank(character) && std::u32string_view(U"();|\n").find(character) == std::u32string_view::npos;
}

std::string ariName(std::string_view name) {
    const auto isSimple = [](char byte) {
        return isAlphanumeric(char32_t(byte)) ||
               std::string_view("~!@$^&*-+=<>.?/").find(byte) != std::string_view::npos;
    };
    const bool reserved = isAmong(name, " format fun rule sort theory define-fun prule entrypoint meta-info = ");
    if (std::ranges::all_of(name, isSimple) && !isDigit(char32_t(name[0])) && !reserved)
        return std::string(name);
    return '|' + percentEncoded(name, cannotStandInBars) + '|';
}

class AriReader {
public:
    explicit AriReader(std::string_view text) : scanner_(text) {}

    Problem read() {
        for (skip(); !scanner_.done(); skip()) {
            opening_ = scanner_.here();
            scanner_.expect("(");
            readForm();
        }
        for (std::uint32_t id = 0; id < draft_.names().size(); ++id)
            if (!draft_[NameId(id)].symbol)
                draft_.declareVariable(NameId(id));
        for (const DraftNode& node : applied_)
            if (!draft_[node.name].symbol)
                fail(node.range, JOINERY_PHRASE("Read", "“%1” has arguments, but no “fun” line declares it."),
                     {draft_[node.name].text});
        return draft_.finish();
    }

private:
    void skip() { scanner_.skipSpace(';'); }

    std::string takeWord() {
        skip();
        const TextRange first = scanner_.here();
        std::string word;
        if (scanner_.take("|")) {
            word = scanner_.takeWhile([](char32_t next) { return next != '|' && next != '\n'; });
            if (!scanner_.take("|"))
                fail(first, JOINERY_PHRASE("Read", "This quote is never closed."));
            word = percentDecoded(word, cannotStandInBars);
        } else {
            while (!scanner_.done() && continuesAriName(scanner_.peek()))
                appendUtf8(word, plainForm(scanner_.next()));
        }
        word_ = scanner_.since(first.begin);
        if (word.empty() && scanner_.done())
            failUnclosed(opening_);
        if (word.empty())
            fail(first, JOINERY_PHRASE("Read", "A name is expected here."));
        return word;
    }

    DraftNode takeName() {
        const NameId name = draft_.intern(takeWord());
        return {name, 0, word_};
    }

    void close() {
        skip();
        if (scanner_.at(":")) {
            const std::string attribute = takeWord();
            failUnsupported(word_, attribute);
        }
        if (!scanner_.take(")"))
            failUnclosed(opening_);
    }

    void readForm() {
        const std::string form = takeWord();
        if (form == "format")
            readFormat();
        else if (form == "fun")
            readFunction();
        else if (form == "rule")
            readRule();
        else if (form == "meta-info")
            skipRest();
        else
            failUnsupported(word_, '(' + form + " …)");
        close();
    }

    void readFormat() {
        std::string format = takeWord();
        const std::uint32_t begin = word_.begin;
        if (format == "CTRS")
            format += ' ' + takeWord();
        conditional_ = format == "CTRS join";
        if (format != "TRS" && format != "ETRS" && !conditional_)
            failUnsupported(scanner_.since(begin), "(format " + format + ')');
    }

    void readFunction() {
        const DraftNode node = takeName();
        skip();
        draft_.useAsSymbol(node.name, std::uint32_t(scanner_.takeNumber(largestTerm)), node.range);
        if (skip(), scanner_.take(":theory")) {
            const std::string theory = takeWord();
            draft_.declareTheory(node.name, theory, word_);
        }
    }

    void readRule() {
        DraftAxiom rule{{readSide(), readSide()}, Direction::Imported};
        while (skip(), conditional_ && scanner_.take("(")) {
            skip();
            scanner_.expect("=");
            rule.conditions.push_back({readSide(), readSide()});
            close();
        }
        draft_.add(std::move(rule));
    }

    DraftTerm readSide() {
        DraftTerm term;
        std::vector<DraftNode> open;
        do {
            skip();
            if (scanner_.take("(")) {
                open.push_back(takeName());
                checkNesting(open.size(), word_);
                if (!draft_[open.back().name].symbol)
                    applied_.push_back(open.back());
                continue;
            }
            if (open.empty() && scanner_.at(")"))
                failExpectingTerm(scanner_.here());
            if (scanner_.take(")")) {
                term.push_back(open.back());
                open.pop_back();
            } else {
                term.push_back(takeName());
            }
            if (!open.empty())
                ++open.back().arity;
        } while (!open.empty());
        return term;
    }

    void skipRest() {
        for (std::size_t depth = 0; skip(), !scanner_.done() && (depth > 0 || !scanner_.at(")"));) {
            const char32_t character = scanner_.next();
            depth += character == '(' ? 1 : 0;
            depth -= character == ')' ? 1 : 0;
            if (character == '"') {
                scanner_.takeWhile([](char32_t next) { return next != '"'; });
                scanner_.next();
            }
        }
    }

    Scanner scanner_;
    Draft draft_;
    std::vector<DraftNode> applied_; ///< before any declaration
    TextRange opening_;              ///< of the form
    TextRange word_;                 ///< the last one taken
    bool conditional_ = false;
};

std::string ariTerm(const Signature& signature, TermView term) {
    std::string text;
    std::vector<Position> ends;
    for (Position position = 0; position < term.size(); ++position) {
        const TermView node = term.at(position);
        text += node.size() > 1 ? " (" : " ";
        text += node.isVariable() ? signature.variableName(node.variable()) : signature[node.symbol()].name;
        if (node.size() > 1)
            ends.push_back(position + node.size());
        for (; !ends.empty() && ends.back() == position + 1; ends.pop_back())
            text += ')';
    }
    return text;
}

} // namespace

void readAri(Reading& reading) {
    reading.problem = AriReader(reading.text).read();
}

std::string writeAri(const Problem& problem) {
    const Signature signature = respelled(problem, ariName, ariName);
    const auto sides = [&](const Equation& both) {
        return ariTerm(signature, both.lhs) + ariTerm(signature, both.rhs);
    };
    const bool conditional =
        std::ranges::any_of(problem.axioms, [](const Axiom& axiom) { return !axiom.conditions.empty(); });
    std::string text = conditional                          ? "(format CTRS join)\n"
                       : problem.signature.theory().empty() ? "(format TRS)\n"
                                                            : "(format ETRS)\n";
    for (const SymbolId symbol : signature.symbols())
        text += "(fun " + signature[symbol].name + ' ' + std::to_string(signature[symbol].arity) +
                (problem.signature.theory().has(symbol) ? " :theory AC)\n" : ")\n");
    for (const Axiom& axiom : problem.axioms) {
        text += "(rule" + sides(axiom.equation);
        for (const Equation& condition : axiom.conditions)
            text += " (=" + sides(condition) + ')';
        text += ")\n";
    }
    return text;
}

} // namespace joinery::syntax
