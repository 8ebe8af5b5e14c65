#include "format/read.hpp"
#include "format/term_parser.hpp"
#include "format/words.hpp"

namespace joinery {
namespace {

using namespace syntax;

/// A lone term is read as an equation with an empty right side.
Equation readWords(Signature& signature, std::string_view text, bool bothSides) {
    Scanner scanner(text);
    WordReader words(scanner, signature);
    Equation equation = bothSides ? words.equation().equation : Equation{words.word(), {}};
    words.expectEnd();
    return equation;
}

Equation readTerms(Signature& signature, std::string_view text, bool bothSides) {
    Draft draft(signature);
    Lexicon lexicon;
    for (const SymbolId symbol : signature.symbols())
        draft[draft.intern(signature[symbol].name)].fixity = signature[symbol].fixity;
    for (const DraftName& name : draft.names())
        lexicon.add(name.text);
    lexicon.primeIsOperator = signature.find("'").has_value();

    Scanner scanner(text);
    scanner.skipSpace();
    Lexer lexer(scanner, lexicon);
    TermParser parser(lexer, draft);
    DraftAxiom axiom = bothSides ? parser.equation() : DraftAxiom{{parser.term(), {}}};
    if (!bothSides && (parser.last().kind == Token::Kind::Equals || parser.last().kind == Token::Kind::Arrow))
        fail(parser.last().range, JOINERY_PHRASE("Read", "A single term is expected here, not an equation."));
    parser.expectEnd();
    scanner.skipSpace('#');
    if (!scanner.done())
        fail(scanner.here(), JOINERY_PHRASE("Read", "Nothing more is expected here."));

    draft.add(std::move(axiom));
    guessVariables(draft);
    Problem problem = draft.finish();
    signature = std::move(problem.signature);
    return std::move(problem.axioms[0].equation);
}

Equation readSides(Signature& signature, std::string_view text, bool bothSides) {
    return (signature.showsWords() ? readWords : readTerms)(signature, text, bothSides);
}

} // namespace

Read<Term> readTerm(Signature& signature, std::string_view text) {
    return guarded(text, [&] { return readSides(signature, text, false).lhs; });
}

Read<Equation> readEquation(Signature& signature, std::string_view text) {
    return guarded(text, [&] { return readSides(signature, text, true); });
}

} // namespace joinery
