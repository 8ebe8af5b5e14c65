// Presentations as GAP, Sage and Magma take and print them. A script is read statement by statement: a free group,
// names for its generators and for words, a list of relations, and one quotient. Anything else that could change the
// group is refused.

#include "format/lexer.hpp"
#include "format/presentation.hpp"
#include "format/readers.hpp"
#include "term/operators.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace joinery::syntax {
namespace {

/// In a pasted session, only what follows a prompt is input.
std::string withoutPrompts(std::string text) {
    constexpr std::array<std::string_view, 4> prompts{"gap> ", "sage: ", "....: ", "> "};
    const auto promptOf = [&](std::string_view line) {
        const auto* found =
            std::ranges::find_if(prompts, [&](std::string_view prompt) { return line.starts_with(prompt); });
        return found == prompts.end() ? 0 : found->size();
    };
    Scanner lines(text);
    lines.skipSpace();
    if (promptOf(lines.rest()) == 0)
        return text;
    for (; !lines.done(); lines.skipSpace()) {
        const std::uint32_t begin = lines.offset();
        const std::size_t prompt = promptOf(lines.rest());
        lines.skipLine();
        std::fill_n(text.begin() + begin, prompt > 0 ? prompt : lines.offset() - begin, ' ');
    }
    return text;
}

std::optional<Structure> structureIn(std::string_view word) {
    const std::string name = lowered(word);
    return name.ends_with("semigroup") ? std::optional(Structure::Semigroup)
           : name.ends_with("group")   ? std::optional(Structure::Group)
           : name.ends_with("monoid")  ? std::optional(Structure::Monoid)
                                       : std::nullopt;
}

class ScriptReader {
public:
    explicit ScriptReader(Reading& reading)
        : reading_(reading), text_(withoutPrompts(withoutComments(reading.text, {{"#", "//"}, "/*", "*/", "\"'"}))),
          scanner_(text_), sage_(text_.find(":=") == std::string::npos && text_.find("Free") != std::string::npos) {}

    void read() {
        while (scanner_.takeWhile([](char32_t next) { return isBlank(next) || next == '\n' || next == ';'; }),
               !scanner_.done())
            readStatement();
        if (!words_)
            fail({}, JOINERY_PHRASE("Read", "There is no “%1” in this file."), {"FreeGroup"});
        if (!quotient_ && !lists_.empty())
            fail(scanner_.here(), JOINERY_PHRASE("Read", "There is no “%1” in this file."),
                 {"F / " + lists_.begin()->first});
        showAsWords(reading_.problem);
    }

private:
    bool take(std::string_view sign) { return scanner_.skipSpace(), scanner_.take(sign); }
    void expect(std::string_view sign) { scanner_.skipSpace(), scanner_.expect(sign); }
    std::string takeName() { return scanner_.skipSpace(), std::string(scanner_.takeWhile(isAlphanumeric)); }
    bool atStatementEnd() { return scanner_.skipBlanks(), scanner_.at(";") || scanner_.atLineEnd(); }

    [[noreturn]] void refuseStatement() {
        scanner_.seek(start_);
        const std::string_view text = scanner_.takeWhile([](char32_t next) { return next != ';' && next != '\n'; });
        failUnsupported(scanner_.since(start_), text.substr(0, text.size() > 60 ? text.rfind(' ', 60) : text.size()));
    }

    WordReader& words() {
        if (!words_)
            refuseStatement();
        return *words_;
    }

    void begin(Structure structure, std::span<const Spelling> generators) {
        if (words_)
            refuseStatement();
        structure_ = structure;
        letters_ = declareLetters(structure, generators, reading_);
        words_.emplace(scanner_, reading_.problem.signature, WordReader::Extras{.wholeNames = true});
        words_->setSpansLines(true);
        nameParent("$");
    }

    /// `F.1` and `F.a`. Sage counts from 0.
    void nameParent(const std::string& parent) {
        parents_.insert(parent);
        for (std::size_t at = 0; at < letters_.size(); ++at) {
            words_->addAlias(parent + '.' + std::to_string(at + (sage_ ? 0 : 1)), {letters_[at]});
            words_->addAlias(parent + '.' + reading_.problem.signature[letters_[at]].name, {letters_[at]});
            words_->addAlias(parent + ".gen(" + std::to_string(at) + ')', {letters_[at]});
        }
        for (const char* identity : {".one()", "!1", "([])", "(1)"})
            words_->addAlias(parent + identity, {});
    }

    void nameLetters(std::span<const Spelling> names) {
        if (names.size() != letters_.size())
            refuseStatement();
        for (std::size_t at = 0; at < names.size(); ++at)
            words_->addAlias(names[at].name, {letters_[at]});
    }

    void readStatement() {
        start_ = scanner_.offset();
        if (scanner_.at("<") || scanner_.at("[") || scanner_.at("Finitely presented") || scanner_.at("Free Group on"))
            return readPrinted();
        std::vector<Spelling> targets;
        const bool tuple = take("(");
        do
            targets.push_back({takeName(), scanner_.since(start_)});
        while (take(","));
        if (tuple)
            expect(")");
        std::vector<Spelling> names;
        if (scanner_.take(".<") || scanner_.take("<")) {
            names = takeGenerators(scanner_);
            expect(">");
        }
        if (take(":=") || take("="))
            readValue(targets, names);
        else if (scanner_.seek(start_), !skipQuery())
            readValue({{}}, {});
        if (!atStatementEnd() && !crossedLine())
            refuseStatement();
    }

    /// A word may have taken the line end after it.
    bool crossedLine() const {
        return text_.find_last_not_of(' ', scanner_.offset() - 1) == text_.rfind('\n', scanner_.offset() - 1);
    }

    /// What only asks about the group.
    bool skipQuery() {
        Scanner ahead = scanner_;
        const std::string_view name =
            ahead.takeWhile([](char32_t next) { return isAlphanumeric(next) || next == '.'; });
        const std::string_view line = ahead.takeWhile([](char32_t next) { return next != ';' && next != '\n'; });
        const std::string_view method = name.substr(name.find('.') + 1);
        const bool harmless =
            isAmong(method, " Size Order Print print LoadPackage AssignGeneratorVariables StructureDescription "
                            "IsFinite IsAbelian AbelianInvariants Elements RelatorsOfFpGroup quit order cardinality "
                            "inject_variables relations rewriting_system ");
        if (!harmless &&
            !(parents_.contains(std::string(name)) && line.find_first_not_of(' ') == std::string_view::npos))
            return false;
        scanner_ = ahead;
        return true;
    }

    void readValue(const std::vector<Spelling>& targets, std::vector<Spelling> names) {
        scanner_.skipSpace();
        const Scanner before = scanner_;
        const std::string head = takeName();
        const std::optional<Structure> structure = structureIn(head);
        if (structure && head.starts_with("Free") && take("(")) {
            begin(*structure, takeFreeGenerators(names));
        } else if (structure && take("<")) {
            begin(*structure, takeGenerators(scanner_));
            readQuotientInAngles();
        } else if (head == "quo" && take("<") && parents_.contains(takeName())) {
            readQuotientInAngles();
        } else if (parents_.contains(head) && (scanner_.take(".gens()") || scanner_.take(".generators()"))) {
            return nameLetters(targets);
        } else if (head == "GeneratorsOfGroup" || head == "GeneratorsOfMonoid" || head == "GeneratorsOfSemigroup") {
            if (expect("("), !parents_.contains(takeName()))
                refuseStatement();
            for (std::size_t at = 0; at < letters_.size(); ++at)
                words_->addAlias(targets[0].name + '[' + std::to_string(at + 1) + ']', {letters_[at]});
            return expect(")");
        } else if (parents_.contains(head) &&
                   (scanner_.take(".quotient(") || (scanner_.skipBlanks(), scanner_.take("/")))) {
            const bool call = text_[scanner_.offset() - 1] == '(';
            addRelations(takeRelations());
            if (call)
                expect(")");
        } else {
            scanner_ = before;
            return readDefinition(targets);
        }
        nameParent(targets[0].name);
        if (!names.empty())
            nameLetters(names);
    }

    /// A name for a word, or for a list of relations.
    void readDefinition(const std::vector<Spelling>& targets) {
        if (targets.size() != 1 || targets[0].name.empty())
            refuseStatement();
        if (scanner_.at("[") || scanner_.at("{") || scanner_.at("ParseRelators")) {
            lists_[targets[0].name] = takeRelations();
            return;
        }
        Scanner call = scanner_;
        if (const std::string_view name = call.takeWhile(isAlphanumeric);
            call.at("(") && !name.empty() && !isAmong(name, " Comm One Id "))
            refuseStatement();
        words().setSpansLines(!sage_);
        words_->addAlias(targets[0].name, words_->word());
        words_->setSpansLines(true);
    }

    /// `"a", "b"`, `["a", "b"]`, `'a,b'`, `2` or `2, "x"`, and the closing bracket.
    std::vector<Spelling> takeFreeGenerators(std::vector<Spelling> given) {
        std::vector<Spelling> names;
        std::optional<std::uint64_t> rank;
        while (scanner_.skipSpace(), !scanner_.take(")")) {
            const std::uint32_t begin = scanner_.offset();
            if (isDigit(scanner_.peek())) {
                rank = scanner_.takeNumber(1000);
            } else if (scanner_.at("\"") || scanner_.at("'")) {
                const std::string list = scanner_.takeQuoted();
                Scanner inside(list);
                for (const Spelling& each : takeGenerators(inside))
                    names.push_back({each.name, scanner_.since(begin)});
                if (!inside.done())
                    refuseStatement();
            } else if (!scanner_.take(",") && !scanner_.take("[") && !scanner_.take("]") && !scanner_.take("names=")) {
                refuseStatement();
            }
        }
        if (!given.empty() && names.empty() && rank.value_or(given.size()) == given.size())
            return given;
        if (!rank || names.size() == *rank)
            return names;
        if (names.size() > 1)
            refuseStatement();
        const std::string stem = names.empty() ? (sage_ ? "x" : "f") : names[0].name;
        names.clear();
        for (std::uint64_t number = 0; number < *rank; ++number)
            names.push_back({stem + std::to_string(number + (sage_ ? 0 : 1)), scanner_.since(start_)});
        return names;
    }

    void addRelations(const std::vector<Axiom>& relations) {
        if (std::exchange(quotient_, true))
            refuseStatement();
        reading_.problem.axioms.insert(reading_.problem.axioms.end(), relations.begin(), relations.end());
    }

    void readQuotientInAngles() {
        Scanner ahead = scanner_;
        ahead.skipSpace();
        ahead.take("|");
        ahead.skipSpace();
        if (const auto list = lists_.find(std::string(ahead.takeWhile(isAlphanumeric))); list != lists_.end()) {
            scanner_ = ahead;
            addRelations(list->second);
            return expect(">");
        }
        addRelations({});
        scanner_.skipSpace();
        readRelations(scanner_, words(), reading_.problem, scanner_.since(start_));
        words_->setSpansLines(true);
    }

    /// A list of relators, relations, or pairs `[u, v]`; or the name of one.
    std::vector<Axiom> takeRelations() {
        const bool parsed = take("ParseRelators");
        if (parsed)
            scanner_.takeWhile([](char32_t next) { return next != '"'; });
        const std::size_t bracket = std::u32string_view(U"[({\"").find(scanner_.peek());
        if (bracket == std::u32string_view::npos) {
            const auto list = lists_.find(takeName());
            if (list == lists_.end())
                refuseStatement();
            return list->second;
        }
        // The closing quote would start a name.
        if (const std::size_t quote = text_.find('"', scanner_.offset() + 1); parsed && quote != std::string::npos)
            text_[quote] = '}';
        scanner_.next();
        std::vector<Axiom> relations;
        const std::string closing(1, "])}}"[bracket]);
        while (!take(closing)) {
            if (!parsed && take("[")) {
                Term lhs = termOfWord(words().word());
                expect(",");
                relations.push_back({{std::move(lhs), termOfWord(words_->word())}});
                // In a group, these brackets could as well be a commutator.
                if (expect("]"); structure_ == Structure::Group)
                    refuseStatement();
            } else {
                std::ranges::move(words().relation(), std::back_inserter(relations));
            }
            if (!take(",") && !scanner_.at(closing))
                scanner_.failExpecting(closing);
        }
        if (parsed)
            expect(")");
        return relations;
    }

    /// GAP's `<fp group on the generators [ a, b ]>` with its list of relators, Sage's `Finitely presented group <…>`,
    /// and Magma's `Finitely presented group G on 2 generators` with its relations.
    void readPrinted() {
        Scanner ahead = scanner_;
        const std::string_view line =
            ahead.takeWhile([](char32_t next) { return next != '\n' && next != '[' && next != '|'; });
        const Structure structure = line.find("monoid") != line.npos      ? Structure::Monoid
                                    : line.find("semigroup") != line.npos ? Structure::Semigroup
                                                                          : Structure::Group;
        if (quotient_ || line.starts_with("<free") || line.starts_with("Free")) {
            scanner_.skipLine();
        } else if (line.empty()) {
            addRelations(takeRelations());
        } else if (line.starts_with("<") && ahead.take("[")) {
            scanner_ = ahead;
            begin(structure, takeGenerators(scanner_));
            expect("]");
            expect(">");
            if (!(scanner_.skipSpace(), scanner_.at("[")))
                scanner_.failExpecting("[");
        } else if (const std::size_t on = line.find(" on "); on != line.npos) {
            scanner_.seek(start_ + std::uint32_t(on) + 4);
            readMagmaListing(structure, std::string(line.substr(0, on).substr(line.rfind(' ', on - 1) + 1)));
        } else {
            refuseStatement();
        }
    }

    /// The generators are `G.1`, or have names that only the relations show.
    void readMagmaListing(Structure structure, const std::string& parent) {
        const std::uint64_t rank = scanner_.takeNumber(1000);
        scanner_.skipLine();
        expect("Relations");
        std::set<std::string> found;
        for (Scanner ahead = scanner_; !ahead.done(); ahead.next())
            if (const std::string name(ahead.takeWhile(isAlphanumeric)); ahead.at("(") && name == "Id")
                ahead.takeWhile([](char32_t next) { return next != ')'; });
            else if (!name.empty() && !isNumeral(name) && !ahead.at("."))
                found.insert(name);
        for (std::uint64_t number = 1; found.size() < rank; ++number)
            found.insert("g" + std::string(rank > 9 && number < 10 ? "0" : "") + std::to_string(number));
        std::vector<Spelling> generators;
        for (const std::string& name : found)
            generators.push_back({name, scanner_.since(start_)});
        if (generators.size() != rank)
            refuseStatement();
        begin(structure, generators);
        nameParent(parent);
        words_->setSpansLines(false);
        for (addRelations({}); scanner_.skipSpace(), !scanner_.done();)
            reading_.problem.axioms.push_back(words_->equation());
    }

    Reading& reading_;
    std::string text_;
    Scanner scanner_;
    bool sage_;
    std::uint32_t start_ = 0; ///< of the statement
    Structure structure_ = Structure::Group;
    Word letters_;
    std::optional<WordReader> words_;
    std::set<std::string> parents_; ///< the names of the free group and its quotient
    std::map<std::string, std::vector<Axiom>> lists_;
    bool quotient_ = false;
};

} // namespace

void readAlgebraScript(Reading& reading) {
    ScriptReader(reading).read();
}

} // namespace joinery::syntax
