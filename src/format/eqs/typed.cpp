// Terms and equations that are typed against the signature of a problem.

#include "format/eqs/doubts.hpp"
#include "format/eqs/sentence.hpp"
#include "format/eqs/transcript.hpp"
#include "format/read.hpp"
#include "format/words.hpp"

#include <algorithm>

namespace joinery {
namespace {

using namespace syntax;
using Source = Clues::Source;

/// A rule may come with its number from a listing.
void skipTypedLabel(Scanner& scanner, const Draft& draft, const Lexicon& lexicon) {
    scanner.skipSpace();
    if (Scanner ahead = scanner; takeKeyword(ahead) == "goal" && !draft.find("goal"))
        scanner = ahead;
    else if (const std::optional<Label> label = labelAt(scanner, draft, lexicon);
             label && label->mark == ":" &&
             label->certainty <= (draft.find(":") ? Label::Certainty::Sure : Label::Certainty::Likely))
        scanner.seek(label->range.end);
}

void expectTypedEnd(Scanner& scanner) {
    scanner.skipBlanks();
    scanner.takePlain('.') || scanner.takePlain(';') || scanner.takePlain(',');
    if (scanner.skipSpace('#'), !scanner.done())
        fail(scanner.here(), JOINERY_PHRASE("Read", "Nothing more is expected here."));
}

Typed readTypedWords(const Signature& signature, std::string_view text, Source source) {
    Scanner scanner(text);
    WordReader words(scanner, signature);
    if (source == Source::Goal)
        skipTypedLabel(scanner, {}, {});
    Typed typed{{source == Source::Goal ? words.equation().equation : Equation{termOfWord(words.word()), {}}}};
    expectTypedEnd(scanner);
    return typed;
}

Typed readTypedTerms(Signature& signature, std::string_view text, Source source) {
    Draft draft(signature);
    Lexicon lexicon;
    for (const SymbolId symbol : signature.symbols())
        draft[draft.intern(signature[symbol].name)].fixity = signature[symbol].fixity;
    for (const DraftName& name : draft.names())
        lexicon.add(name.text);
    lexicon.primeIsOperator = signature.find("'").has_value();
    lexicon.questionIsOperator = signature.find("?").has_value();

    Scanner scanner(text);
    Lexer lexer(scanner, lexicon);
    SentenceParser parser(lexer, draft);
    Clues clues{.source = source, .text = text};
    try {
        if (source == Source::Term) {
            scanner.skipSpace();
            draft.setGoal({parser.loneTerm(), {}}, false, {});
        } else {
            skipTypedLabel(scanner, draft, lexicon);
            Sentence sentence = parser.sentence();
            if (std::exchange(sentence.denied, false))
                clues.denial = {.relation = sentence.relation, .inGoal = true};
            setGoal(draft, std::move(sentence), false, {});
        }
        if (const Token& last = parser.terms().last();
            scanner.offset() == last.range.begin && (last.kind == Token::Kind::Name || last.opens() || last.closes()))
            parser.terms().failAfterOperand();
        expectTypedEnd(scanner);
    } catch (Fault& fault) {
        addRemedies(fault, draft, clues, lexicon);
        throw;
    }
    guessVariables(draft);
    Problem problem = draft.finish();
    signature = std::move(problem.signature);
    return {std::move(problem.goal).value(), findDoubts(draft, clues, lexicon)};
}

/// A lone term is read as an equation with an empty right side.
Read<Typed> readTyped(Signature& signature, std::string_view text, Source source) {
    // A sign that the problem has as a name starts no comment and no command.
    const bool verbatim = std::ranges::any_of(signature.symbols(), [&](SymbolId id) {
        const std::string& name = signature[id].name;
        return name.find_first_of("%\\/&${-") != std::string::npos && (name.size() > 1 || name == "%") &&
               text.find(name) != text.npos;
    });
    const Transcript transcript(verbatim ? "" : text);
    const std::string_view seen = verbatim ? text : transcript.text();
    try {
        Typed typed =
            signature.showsWords() ? readTypedWords(signature, seen, source) : readTypedTerms(signature, seen, source);
        for (Doubt& doubt : typed.doubts) {
            transcript.restore(doubt);
            Sources(text).locate(doubt);
        }
        return typed;
    } catch (Fault& fault) {
        transcript.restore(fault);
        return Sources(text).locate(std::move(fault));
    }
}

} // namespace

Read<Typed> readTypedTerm(Signature& signature, std::string_view text) {
    return readTyped(signature, text, Source::Term);
}

Read<Typed> readGoal(Signature& signature, std::string_view text) {
    return readTyped(signature, text, Source::Goal);
}

Read<Term> readTerm(Signature& signature, std::string_view text) {
    Read<Typed> read = readTypedTerm(signature, text);
    if (auto* typed = std::get_if<Typed>(&read))
        return std::move(typed->goal.equation.lhs);
    return std::get<ReadError>(std::move(read));
}

Read<Equation> readEquation(Signature& signature, std::string_view text) {
    Read<Typed> read = readGoal(signature, text);
    if (auto* typed = std::get_if<Typed>(&read))
        return std::move(typed->goal.equation);
    return std::get<ReadError>(std::move(read));
}

} // namespace joinery
