// The unit equations of Prover9's input files.

#include "format/dialects/formula.hpp"
#include "format/readers.hpp"
#include "term/operators.hpp"

namespace joinery::syntax {
namespace {

bool startsWithUToZ(std::string_view name) {
    return isVariableLetter(name[0]);
}

bool startsAsInProlog(std::string_view name) {
    return isUpper(char32_t(name[0])) || name[0] == '_';
}

class Prover9Reader {
public:
    explicit Prover9Reader(Reading& reading)
        : reading_(reading), text_(withoutComments(reading.text, {{"%"}, "%BEGIN", "END%", "\""})), scanner_(text_) {
        lexicon_.style = Lexicon::Style::Prover;
        lexicon_.primeIsOperator = true;
        lexicon_.connectives = " . | & <-> <- != < <= > >= ";
        for (const char* sign : {"+", "*", "@", "/", "\\", "^", "v"})
            declare(sign, Fixity::Infix, {-500});
        lexicon_.grips[{"-", 1}] = {-350};
        lexicon_.grips[{"'", 1}] = {-300};
    }

    void read() {
        while (scanner_.skipSpace(), !scanner_.done())
            readCommand();
        reading_.problem = draft_.finish();
    }

private:
    /// A smaller precedence binds more tightly.
    void declare(const std::string& name, Fixity fixity, Grip grip) {
        lexicon_.add(name);
        lexicon_.grips[{name, fixity == Fixity::Infix ? 2 : 1}] = grip;
        if (isNameCharacter(Scanner(name).peek()) || fixity == Fixity::Postfix)
            draft_[draft_.intern(name)].fixity = fixity;
    }

    void expect(std::string_view sign) { scanner_.skipSpace(), scanner_.expect(sign); }

    std::string_view takeWord() {
        scanner_.skipSpace();
        const std::uint32_t begin = scanner_.offset();
        const std::string_view word = scanner_.takeWhile(isAlphanumeric);
        word_ = scanner_.since(begin);
        return word;
    }

    void skipTo(std::string_view end) {
        const std::size_t length = scanner_.rest().find(end);
        scanner_.seek(scanner_.offset() + std::uint32_t(std::min(length, scanner_.rest().size())));
        scanner_.expect(end);
    }

    void readCommand() {
        const std::string_view command = takeWord();
        const TextRange place = word_;
        if (command == "end_if")
            return expect(".");
        if (!isAmong(command,
                     " formulas clauses op set clear assign if list terms lex function_order predicate_order "))
            command.empty() ? scanner_.failExpecting("formulas(") : failUnsupported(place, command);
        expect("(");
        if (command == "op")
            readOperator();
        const std::string_view argument = takeWord();
        skipTo(")");
        expect(".");
        prolog_ |= command == "set" && argument == "prolog_style_variables";
        if (command == "if" && argument != "Prover9")
            skipTo("end_if.");
        else if (isAmong(command, " formulas clauses list terms ") &&
                 isAmong(argument, " hints weights kbo_weights actions keep delete given_selection interpretations "))
            skipTo("end_of_list.");
        else if (isAmong(command, " formulas clauses list terms "))
            readList(argument);
    }

    void readOperator() {
        const std::string_view digits = isDigit((scanner_.skipSpace(), scanner_.peek())) ? takeWord() : "";
        const int precedence = digits.empty() ? 0 : int(Scanner(digits, word_.begin).takeNumber(999));
        if (!digits.empty())
            expect(",");
        const std::string_view type = takeWord();
        if (!type.starts_with("infix") && !type.starts_with("prefix") && type != "postfix" && type != "postfix_paren")
            failUnsupported(word_, type);
        expect(",");
        const bool list = (scanner_.skipSpace(), scanner_.take("["));
        do {
            scanner_.skipSpace();
            const std::string name =
                scanner_.at("\"") ? scanner_.takeQuoted() : std::string(scanner_.takeWhile([](char32_t next) {
                    return !isBlank(next) && std::u32string_view(U",])\n").find(next) == std::u32string_view::npos;
                }));
            if (name.empty())
                fail(scanner_.here(), JOINERY_PHRASE("Read", "A name is expected here."));
            declare(name,
                    type[0] == 'i'   ? Fixity::Infix
                    : type[1] == 'r' ? Fixity::Prefix
                                     : Fixity::Postfix,
                    {-precedence, type == "infix_right"});
        } while (scanner_.skipSpace(), list && scanner_.take(","));
    }

    void readList(std::string_view name) {
        if (!isAmong(name, " assumptions sos usable demodulators goals "))
            failUnsupported(word_, name);
        FormulaReader formulas(scanner_, lexicon_, draft_, prolog_ ? startsAsInProlog : startsWithUToZ);
        while (scanner_.skipSpace(), !scanner_.takeWord("end_of_list")) {
            if (scanner_.done())
                scanner_.failExpecting("end_of_list.");
            const TextRange place = scanner_.here();
            if (formulas.read(name == "goals", place) && name == "goals")
                fail(place, JOINERY_PHRASE("Read", "A goal is one equation, without conditions."));
            // Attributes, such as `# label(unit)`.
            if (scanner_.skipSpace(); scanner_.at("#"))
                for (int depth = 0; !scanner_.done() && (depth > 0 || !scanner_.at(".")); scanner_.next())
                    depth += scanner_.at("(") - scanner_.at(")");
            expect(".");
        }
        expect(".");
    }

    Reading& reading_;
    std::string text_;
    Scanner scanner_;
    Lexicon lexicon_;
    Draft draft_;
    TextRange word_; ///< the last one taken
    bool prolog_ = false;
};

} // namespace

void readProver9(Reading& reading) {
    Prover9Reader(reading).read();
}

} // namespace joinery::syntax
