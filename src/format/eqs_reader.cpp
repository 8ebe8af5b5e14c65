#include "format/options.hpp"
#include "format/readers.hpp"
#include "format/term_parser.hpp"
#include "format/words.hpp"
#include "term/operators.hpp"
#include "term/unifier.hpp"

#include <algorithm>
#include <array>

namespace joinery::syntax {
namespace {

/// In the order of `Fixity`.
constexpr std::array<std::string_view, 4> fixityKeywords{"call", "prefix", "infix", "postfix"};

bool isDeclaration(std::string_view word) {
    return word == "vars" || word == "symbols" || word == "reorientable" ||
           std::ranges::count(fixityKeywords, word) > 0;
}

/// Takes the keyword that starts a line, unless it is used as a symbol: `order(x) = 1`, `goal = a`.
std::string_view takeKeyword(Scanner& scanner) {
    Scanner ahead = scanner;
    const std::string_view word = ahead.takeWhile([](char32_t next) { return isLower(next) || next == '-'; });
    const bool ends = ahead.take(":") || ahead.atLineEnd() || isBlank(ahead.peek()) || plainForm(ahead.peek()) == '<';
    ahead.skipBlanks();
    Scanner relation = ahead;
    const bool isSide = (relation.takeArrow() || relation.takeEquals()) && !relation.at(">");
    if (!ends || !isKeyword(word) || isSide)
        return {};
    scanner = ahead;
    return word;
}

/// Up to a comment or the end of the line, without the blanks there.
TextRange takeOptionValue(Scanner& scanner) {
    const std::uint32_t begin = scanner.offset();
    std::uint32_t end = begin;
    while (!scanner.atLineEnd() && !scanner.at("#")) {
        if (plainForm(scanner.peek()) == '"')
            scanner.takeQuoted();
        else
            scanner.next();
        end = scanner.offset();
        scanner.skipBlanks();
    }
    return {begin, end};
}

class EqsReader {
public:
    EqsReader(Reading& reading, Lexicon lexicon)
        : reading_(reading), scanner_(reading.text), lexicon_(std::move(lexicon)) {}

    void read() {
        forEachLine([&](std::string_view keyword) {
            if (isDeclaration(keyword))
                readDeclaration(keyword);
        });
        forEachLine([&](std::string_view keyword) { readStatement(keyword); });
        if (!words_) {
            if (!hasVars_)
                guessVariables(draft_);
            reading_.problem = draft_.finish();
        }
        for (Axiom& axiom : reading_.problem.axioms)
            if (reorientable_ && axiom.direction == Direction::Fixed)
                axiom.direction = Direction::Imported;
        applyOptions();
        addNotes();
    }

    /// Some signs show what they mean only further on. Returns whether the text must be read again.
    bool revise(Lexicon& lexicon) const {
        const bool primes = parser_.sawPrimeOperator() && !lexicon_.primeIsOperator;
        const bool twoProducts = lexer_.stars().size() > 1;
        lexicon.primeIsOperator |= primes;
        if (twoProducts)
            lexicon.add("×");
        return primes || twoProducts;
    }

private:
    struct OptionLine {
        const StrategyOption* option;
        TextRange value;
    };

    template <class Visit>
    void forEachLine(Visit visit) {
        scanner_.seek(0);
        for (scanner_.skipSpace('#'); !scanner_.done(); scanner_.skipSpace('#')) {
            lineStart_ = scanner_.offset();
            visit(takeKeyword(scanner_));
            scanner_.skipLine();
        }
    }

    void readDeclaration(std::string_view keyword) {
        hasVars_ |= keyword == "vars";
        reorientable_ |= keyword == "reorientable";
        const auto separates = [](char32_t next) { return isBlank(next) || next == ','; };
        while (scanner_.takeWhile(separates), !scanner_.atLineEnd() && !scanner_.at("#")) {
            const std::uint32_t begin = scanner_.offset();
            if (keyword == "reorientable")
                fail(scanner_.here(), JOINERY_PHRASE("Read", "“%1” takes no value."), {std::string(keyword)});
            const std::string name = takeDeclaredName(keyword == "symbols");
            declare(keyword, draft_.intern(name), scanner_.since(begin));
        }
    }

    std::string takeDeclaredName(bool withArity) {
        if (plainForm(scanner_.peek()) == '"')
            return scanner_.takeQuoted();
        const TextRange first = scanner_.here();
        std::string_view word = scanner_.takeWhile([](char32_t next) {
            return !isBlank(next) && std::u32string_view(U",\n#()\"").find(next) == std::u32string_view::npos;
        });
        if (word.empty())
            fail(first, JOINERY_PHRASE("Read", "A name is expected here."));
        const std::size_t slash = word.find_last_not_of("0123456789");
        if (withArity && slash > 0 && slash < word.size() - 1 && word[slash] == '/')
            word = word.substr(0, slash);
        scanner_.seek(first.begin + std::uint32_t(word.size()));
        std::string name;
        for (Scanner letters(word); !letters.done();)
            appendUtf8(name, plainForm(letters.next()));
        lexicon_.add(name);
        return name;
    }

    void declare(std::string_view keyword, NameId id, TextRange range) {
        DraftName& name = draft_[id];
        if (keyword == "vars" ? name.symbol : name.variable)
            fail(range, JOINERY_PHRASE("Read", "“%1” is declared both as a variable and as a symbol."), {name.text});
        if (keyword == "vars")
            return draft_.declareVariable(id);
        name.symbol = true;
        if (keyword == "symbols") {
            if (scanner_.take("/"))
                draft_.useAsSymbol(id, std::uint32_t(scanner_.takeNumber(largestTerm)), range);
            return;
        }
        name.fixity = Fixity(std::ranges::find(fixityKeywords, keyword) - fixityKeywords.begin());
        if (name.fixity != Fixity::Call)
            draft_.useAsSymbol(id, name.fixity == Fixity::Infix ? 2 : 1, range);
        lexicon_.primeIsOperator |= name.text == "'";
    }

    void readStatement(std::string_view keyword) {
        using enum Statement::Kind;
        Statement::Kind kind = Axiom;
        if (isDeclaration(keyword)) {
            kind = Declaration;
            takeOptionValue(scanner_);
        } else if (const StrategyOption* option = findOption(keyword)) {
            kind = Option;
            options_.push_back({option, takeOptionValue(scanner_)});
        } else if (keyword == "group" || keyword == "monoid") {
            kind = Presentation;
            readPresentation(keyword == "group");
        } else if (keyword.empty()) {
            readAxiom();
        } else {
            kind = Goal;
            readGoal(keyword == "exists");
        }
        const std::string_view text = scanner_.slice(scanner_.since(lineStart_));
        reading_.statements.push_back(
            {kind, {lineStart_, lineStart_ + std::uint32_t(text.find_last_not_of(" \t") + 1)}});
    }

    void readPresentation(bool group) {
        if (words_ || !draft_.empty() || !draft_.names().empty())
            fail(scanner_.since(lineStart_),
                 JOINERY_PHRASE("Read", "A presentation must come first, and allows no declarations beside it."));
        words_.emplace(scanner_, reading_.problem.signature);
        reading_.problem.axioms = words_->presentation(group, reading_.notes);
        words_->expectEnd();
    }

    void readAxiom() {
        if (words_) {
            reading_.problem.axioms.push_back(words_->equation());
            return words_->expectEnd();
        }
        DraftAxiom axiom = parser_.equation();
        const auto lastIs = [&](std::string_view word) {
            return parser_.last().text == word && !parser_.last().quoted;
        };
        if (lastIs("if"))
            do
                axiom.conditions.push_back(readCondition());
            while (lastIs("and") || parser_.last().kind == Token::Kind::Comma);
        parser_.expectEnd();
        draft_.add(std::move(axiom));
    }

    DraftEquation readCondition() {
        scanner_.skipBlanks();
        const std::uint32_t begin = scanner_.offset();
        DraftAxiom condition = parser_.equation();
        if (condition.direction != Direction::Free)
            fail(scanner_.since(begin), JOINERY_PHRASE("Read", "A condition is an equation: write “=” in it."));
        return std::move(condition.equation);
    }

    void readGoal(bool existential) {
        const TextRange keyword = scanner_.since(lineStart_);
        if (!words_) {
            draft_.setGoal(parser_.equation().equation, existential, keyword);
            return parser_.expectEnd();
        }
        if (reading_.problem.goal)
            failSecondGoal(keyword, wordGoal_);
        wordGoal_ = keyword;
        reading_.problem.goal = joinery::Goal{words_->equation().equation, existential};
        words_->expectEnd();
    }

    /// `order` comes last, since shortlex fills in what the other lines leave open.
    void applyOptions() {
        std::ranges::stable_partition(options_, [](OptionLine line) { return line.option != findOption("order"); });
        for (const auto& [option, value] : options_) {
            Problem& problem = reading_.problem;
            std::optional<ReadError> error =
                applyOption(*option, scanner_.slice(value), problem.signature, problem.settings);
            if (!error)
                continue;
            scanner_.seek(value.begin);
            const std::uint32_t begin = offsetAfter(std::max(error->place.column, 1U) - 1);
            throw Fault{std::move(error->message), {begin, offsetAfter(error->place.length)}};
        }
    }

    std::uint32_t offsetAfter(std::uint32_t characters) {
        for (; characters > 0; --characters)
            scanner_.next();
        return scanner_.offset();
    }

    void addNotes() {
        for (const std::string& star : lexer_.stars())
            reading_.notes.push_back({JOINERY_PHRASE("Read", "“%1” is read as “*”."), {star}});
        const std::string& name = parser_.chained();
        if (name.empty())
            return;
        const std::string sign = ' ' + name + ' ';
        const bool right = groupsToTheRight(infixBinding(name));
        reading_.notes.push_back({JOINERY_PHRASE("Read", "%1 is read as %2."),
                                  {'a' + sign + 'b' + sign + 'c',
                                   right ? 'a' + sign + "(b" + sign + "c)" : "(a" + sign + "b)" + sign + 'c'}});
    }

    Reading& reading_;
    Scanner scanner_;
    Lexicon lexicon_;
    Lexer lexer_{scanner_, lexicon_};
    Draft draft_;
    TermParser parser_{lexer_, draft_};
    std::optional<WordReader> words_; ///< once a presentation has been read, all equations are between words
    std::vector<OptionLine> options_;
    std::uint32_t lineStart_ = 0;
    TextRange wordGoal_;
    bool hasVars_ = false;
    bool reorientable_ = false;
};

} // namespace

bool isKeyword(std::string_view word) {
    return isDeclaration(word) || findOption(word) || word == "goal" || word == "exists" || word == "group" ||
           word == "monoid";
}

void readEqs(Reading& reading) {
    const std::size_t notes = reading.notes.size();
    for (Lexicon lexicon;;) {
        reading.notes.resize(notes);
        reading.statements.clear();
        reading.problem = {};
        EqsReader reader(reading, lexicon);
        try {
            reader.read();
        } catch (const Fault&) {
            if (!reader.revise(lexicon))
                throw;
            continue;
        }
        if (!reader.revise(lexicon))
            return;
    }
}

} // namespace joinery::syntax
