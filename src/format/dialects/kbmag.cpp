// KBMAG's records: _RWS := rec(ordering := "shortlex", generatorOrder := [a, A], inverses := [A, a], equations := […]).

#include "format/lexer.hpp"
#include "format/options.hpp"
#include "format/ordering_text.hpp"
#include "format/presentation.hpp"
#include "format/readers.hpp"

#include <algorithm>
#include <utility>

namespace joinery::syntax {
namespace {

class RecordReader {
public:
    explicit RecordReader(Reading& reading)
        : reading_(reading), text_(withoutComments(reading.text, {{"#"}, {}, {}, "\""})), scanner_(text_) {}

    void read() {
        scanner_.seek(std::uint32_t(text_.find('(')) + 1);
        do
            skipField();
        while (take(","));
        expect(")");
        if (take(";"), take(";"), !scanner_.done())
            fail(scanner_.here(), JOINERY_PHRASE("Read", "Nothing more is expected here."));
        if (!seek("generatorOrder"))
            fail({}, JOINERY_PHRASE("Read", "There is no “%1” in this file."), {"generatorOrder"});
        std::vector<Spelling> generators;
        readList([&] { generators.push_back(takeName()); });
        letters_ = declareLetters(Structure::Monoid, generators, reading_);
        readEquations(readInverses());
        readOrdering();
        showAsWords(reading_.problem);
    }

private:
    bool take(std::string_view sign) { return scanner_.skipSpace(), scanner_.take(sign); }
    void expect(std::string_view sign) { scanner_.skipSpace(), scanner_.expect(sign); }

    /// The fields may come in any order, so only their places are noted at first.
    void skipField() {
        scanner_.skipSpace();
        const std::string name(scanner_.takeWhile(isAlphanumeric));
        if (name.empty() && scanner_.at(")"))
            return;
        expect(":=");
        scanner_.skipSpace();
        fields_[name] = scanner_.offset();
        for (int depth = 0; !scanner_.done() && (depth > 0 || (!scanner_.at(",") && !scanner_.at(")")));
             scanner_.next())
            depth += (scanner_.at("(") || scanner_.at("[")) - (scanner_.at(")") || scanner_.at("]"));
    }

    bool seek(const std::string& field) {
        const auto found = fields_.find(field);
        if (found != fields_.end())
            scanner_.seek(found->second);
        return found != fields_.end();
    }

    /// `item` is also called for the gaps of `[a,,b]`.
    template <class Item>
    void readList(Item item) {
        expect("[");
        while (!take("]")) {
            item();
            if (!take(",") && !scanner_.at("]"))
                scanner_.failExpecting("]");
        }
    }

    /// Such as `a`, `g.1` or `a^-1`.
    Spelling takeName() {
        const std::uint32_t begin = scanner_.offset();
        std::string name(scanner_.takeWhile([](char32_t next) { return isNameCharacter(next) || next == '.'; }));
        if (name.empty())
            fail(scanner_.here(), JOINERY_PHRASE("Read", "A name is expected here."));
        if (scanner_.take("^-1"))
            name += "⁻¹";
        return {name, scanner_.since(begin)};
    }

    std::map<SymbolId, SymbolId> readInverses() {
        std::map<SymbolId, SymbolId> inverses;
        std::size_t at = 0;
        if (seek("inverses"))
            readList([&] {
                if (++at; scanner_.at(","))
                    return;
                const auto [name, range] = takeName();
                const std::optional<SymbolId> inverse = reading_.problem.signature.find(name);
                if (!inverse)
                    fail(range, JOINERY_PHRASE("Read", "“%1” is not one of the generators."), {name});
                if (at > letters_.size())
                    fail(range, JOINERY_PHRASE("Read", "Nothing more is expected here."));
                inverses[letters_[at - 1]] = *inverse;
            });
        std::set<Word> cancelling;
        for (const auto& [letter, inverse] : inverses)
            for (const Word& pair : {Word{letter, inverse}, Word{inverse, letter}})
                if (cancelling.insert(pair).second)
                    reading_.problem.axioms.push_back({{termOfWord(pair), termOfWord({})}});
        return inverses;
    }

    void readEquations(std::map<SymbolId, SymbolId> inverses) {
        WordReader words(scanner_, reading_.problem.signature, {.inverses = std::move(inverses), .wholeNames = true});
        words.setSpansLines(true);
        if (seek("equations"))
            readList([&] {
                expect("[");
                Term lhs = termOfWord(words.word());
                expect(",");
                reading_.problem.axioms.push_back({{std::move(lhs), termOfWord(words.word())}});
                expect("]");
            });
    }

    /// On words, the KBO is the weighted shortlex, and the LPO compares as `rt_recursive` does.
    void readOrdering() {
        const bool given = seek("ordering");
        const std::uint32_t begin = scanner_.offset();
        const std::string name = given && scanner_.at("\"") ? scanner_.takeQuoted() : given ? "?" : "shortlex";
        const TextRange range = scanner_.since(begin);
        if (name != "shortlex" && name != "wtlex" && name != "rt_recursive" && name != "wreathprod" &&
            name != "recursive")
            failOffering(range, {JOINERY_PHRASE("Read", "Joinery does not have the ordering “%1”."), {name}},
                         {replacing(range, "\"rt_recursive\""), replacing(range, "\"shortlex\"")});
        OrderingSpec& ordering = reading_.problem.settings.ordering;
        applyOption(*findOption("order"), "shortlex", reading_.problem.signature, reading_.problem.settings);
        if (name == "rt_recursive")
            ordering = {.kind = OrderKind::Lpo, .precedence = ordering.precedence};
        if (name == "wtlex")
            readNumbers("weight", range, ordering.weights);
        if (name != "wreathprod" && name != "recursive")
            return;
        ordering = {.kind = OrderKind::Wreath};
        for (std::int64_t level = 0; const SymbolId letter : letters_)
            ordering.levels[letter] = ++level;
        if (name == "wreathprod")
            readNumbers("level", range, ordering.levels);
        std::map<std::int64_t, SymbolId> greatest;
        for (const SymbolId letter : letters_)
            if (const auto [known, first] = greatest.emplace(ordering.levels[letter], letter); !first)
                ordering.precedence.push_back({letter, std::exchange(known->second, letter)});
    }

    /// A list with a number for each letter, which the ordering at `range` needs.
    void readNumbers(const std::string& field, TextRange range, std::map<SymbolId, std::int64_t>& numbers) {
        if (!seek(field))
            fail(range, JOINERY_PHRASE("Read", "There is no “%1” in this file."), {field});
        std::size_t at = 0;
        readList([&] {
            if (at == letters_.size())
                scanner_.failExpecting("]");
            numbers[letters_[at++]] = std::int64_t(scanner_.takeNumber(largestWeight));
        });
        if (at < letters_.size())
            fail(scanner_.since(fields_[field]),
                 JOINERY_PHRASE("Read", "“%1” needs a number for each of the %2 generators."),
                 {field, std::to_string(letters_.size())});
    }

    Reading& reading_;
    std::string text_;
    Scanner scanner_;
    std::map<std::string, std::uint32_t> fields_; ///< where each value starts
    Word letters_;
};

} // namespace

void readKbmag(Reading& reading) {
    RecordReader(reading).read();
}

} // namespace joinery::syntax
