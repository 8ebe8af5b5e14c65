#include "format/dialects/formula.hpp"

#include <algorithm>

namespace joinery::syntax {

FormulaReader::FormulaReader(Scanner& scanner, const Lexicon& lexicon, Draft& draft,
                             bool (*isVariable)(std::string_view))
    : scanner_(scanner), draft_(draft), lexer_(scanner, lexicon), parser_(lexer_, draft), isVariable_(isVariable) {}

/// One bracket, negation or quantifier before the equation.
bool FormulaReader::takePrefix(Literal& literal, std::span<const std::uint32_t> brackets, std::size_t& open) {
    const auto isBracket = [&](Scanner at) {
        return at.skipSpace(), std::ranges::binary_search(brackets, at.offset());
    };
    const bool tptp = lexer_.lexicon().style == Lexicon::Style::Tptp;
    const auto bind = [&](bool all) {
        const Token name = lexer_.take();
        if (name.kind != Token::Kind::Name)
            fail(name.range, JOINERY_PHRASE("Read", "A name is expected here."));
        literal.universal[draft_.intern(name.text)] = all == literal.positive;
        scanner_.skipSpace();
    };
    scanner_.skipSpace();
    Scanner after = scanner_;
    if (isBracket(scanner_)) {
        scanner_.next();
        ++open;
    } else if (tptp ? scanner_.take("~") || scanner_.take("¬")
                    : after.take("-") && isBracket(after) && scanner_.take("-")) {
        literal.positive = !literal.positive;
    } else if (const bool all = tptp ? scanner_.take("!") : scanner_.takeWord("all");
               !tptp && (all || scanner_.takeWord("exists"))) {
        bind(all);
    } else if (tptp && (all || scanner_.take("?"))) {
        scanner_.skipSpace();
        scanner_.expect("[");
        do
            bind(all);
        while (scanner_.take(","));
        scanner_.expect("]");
        scanner_.skipSpace();
        scanner_.expect(":");
    } else {
        return false;
    }
    return true;
}

DraftTerm FormulaReader::readSide(const Literal& literal) {
    DraftTerm term = parser_.term();
    const bool tptp = lexer_.lexicon().style == Lexicon::Style::Tptp;
    for (DraftNode& node : term) {
        const std::string& name = draft_[node.name].text;
        const bool quoted = node.form == Form::Quoted;
        const bool variable = !quoted && ((!tptp && literal.universal.contains(node.name)) || isVariable_(name));
        if (variable && node.arity > 0 && tptp)
            fail(node.range, JOINERY_PHRASE("Read", "“%1” is a variable, so it cannot have arguments."), {name});
        node.role = variable && node.arity == 0 ? Role::Variable : Role::Symbol;
        if (!quoted && name.starts_with(numberMark))
            numbers_.emplace(name.substr(numberMark.size()), node.range);
    }
    return term;
}

Literal FormulaReader::readLiteral(bool positive) {
    Literal literal{.positive = positive};
    const std::vector<std::uint32_t> brackets = bracketsAroundRelation(scanner_, lexer_.lexicon());
    std::size_t open = 0;
    while (takePrefix(literal, brackets, open))
        continue;
    literal.equation.lhs = readSide(literal);
    if (parser_.last().is(" != ≠ "))
        literal.positive = !literal.positive;
    else if (parser_.last().kind != Token::Kind::Equals)
        failNotUnitEquality(parser_.last().range);
    parser_.takeLast();
    literal.equation.rhs = readSide(literal);
    while (scanner_.skipSpace(), open > 0 && scanner_.take(")"))
        --open;
    Scanner rest = scanner_;
    if (const Token next = Lexer(rest, lexer_.lexicon()).take();
        next.isRelation() || (next.is(lexer_.lexicon().connectives) && next.text != "."))
        failNotUnitEquality(next.range);
    if (open > 0)
        scanner_.failExpecting(")");
    return literal;
}

bool FormulaReader::read(bool conjecture, TextRange place) {
    Literal literal = readLiteral(!conjecture);
    bool universal = false;
    bool existential = false;
    for (const DraftTerm* side : {&literal.equation.lhs, &literal.equation.rhs})
        for (const DraftNode& node : *side)
            if (node.role == Role::Variable)
                (literal.universal.try_emplace(node.name, !conjecture).first->second ? universal : existential) = true;
    if (existential && (literal.positive || universal))
        failMixedQuantifiers(place);
    if (literal.positive)
        draft_.add({std::move(literal.equation)});
    else
        draft_.setGoal(std::move(literal.equation), universal, place);
    return literal.positive;
}

} // namespace joinery::syntax
