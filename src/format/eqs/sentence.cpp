#include "format/eqs/sentence.hpp"

#include "term/operators.hpp"

#include <algorithm>
#include <array>

namespace joinery::syntax {
namespace {

// Operators that are the relation where a statement has no `=` or `->`. Of several, the loosest is.
constexpr std::string_view weakEquals = " ≡ ≐ ≅ <=> <-> <--> ⇔ ⟺ ↔ ⟷ ";
constexpr std::string_view denials = " != /= ≠ ≉ ";
constexpr std::string_view weakArrows = " --> ---> ==> ~> ~~> |-> := ::= ≔ ⟹ ⇝ ↝ ↦ ⟼ ➔ ➝ ← ⟵ ";
constexpr std::array<std::string_view, 5> weakRelations{" => ⇒ ", weakArrows, denials, weakEquals, " ≡ "};

/// 0 for no relation.
std::size_t rankOf(const Token& token) {
    std::size_t rank = weakRelations.size();
    while (rank > 0 && !token.is(weakRelations[rank - 1]))
        --rank;
    return token.kind == Token::Kind::Operator ? rank : 0;
}

/// Visits the statement's tokens outside all brackets, until `visit` returns false. Returns where it stopped.
template <class Visit>
std::uint32_t scanStatement(Scanner scanner, const Lexicon& lexicon, Visit visit) {
    int depth = 0;
    bool going = true;
    bool due = false;
    do {
        lookAhead(scanner, lexicon, [&](const Token& token) {
            scanner.seek(token.range.end);
            due = token.kind == Token::Kind::Operator && !token.is(" . ; ! ' ⁻¹ ");
            const bool ends =
                token.kind == Token::Kind::Comma || token.kind == Token::Kind::CloseBrace || token.is(" if ");
            going = depth > 0 || (!(ends && !scanner.at("(")) && visit(token, scanner));
            depth += token.opens() - token.closes();
            return going;
        });
    } while (going && continuesBelow(scanner, depth > 0, due));
    return scanner.offset();
}

} // namespace

Scanner SentenceParser::scannerAt(std::uint32_t offset) const {
    Scanner scanner = lexer_.scanner();
    scanner.seek(offset);
    return scanner;
}

bool SentenceParser::isWeakRelation(const Token& token) {
    if (rankOf(token) == 0)
        return false;
    if (token.range.begin >= outlook_.end) {
        std::size_t best = 0;
        outlook_.end =
            scanStatement(scannerAt(token.range.begin), lexer_.lexicon(), [&](const Token& next, const Scanner& after) {
                const std::size_t rank = next.isRelation() ? weakRelations.size() + 1 : rankOf(next);
                if (rank > 0 && rank >= best)
                    outlook_.relation =
                        rank > best && !next.isRelation() ? std::optional(next.range.begin) : std::nullopt;
                best = std::max(best, rank);
                return !next.isRelation() && !(next.is(" . ; ") && next.gap == 0 && isBlank(after.peek()));
            });
    }
    return outlook_.relation == token.range.begin;
}

bool SentenceParser::relationFollows(const Token& token) {
    if (token.range.begin >= outlook_.end) {
        outlook_.relation.reset();
        outlook_.end =
            scanStatement(scannerAt(token.range.begin), lexer_.lexicon(), [&](const Token& next, const Scanner&) {
                if (next.isRelation() || next.is(denials) || (rankOf(next) > 0 && next.text == relation_->text))
                    outlook_.relation = next.range.begin;
                return !outlook_.relation;
            });
        // `c = a ; x != y` is one equation.
        Scanner after = scannerAt(token.range.end);
        if (outlook_.relation && token.gap == 1 && after.at(" ") && !scannerAt(*outlook_.relation).takeEquals() &&
            !scannerAt(*outlook_.relation).takeAnyArrow())
            outlook_.relation.reset();
    }
    return outlook_.relation > token.range.begin;
}

bool SentenceParser::isLabel(const Token& token, bool mayBeArgument) {
    if (token.gap == 0)
        return false;
    const std::optional<Label> label = trailingLabelAt(scannerAt(token.range.begin), draft_);
    if (!label)
        return false;
    // As in `(ab) c = a (bc)`, and `f (a) = g  (a)`.
    const DraftName* name = draft_.find(label->words);
    if (name && name->bare && mayBeArgument)
        return false;
    const bool oneWord = label->words.find(' ') == std::string::npos;
    const bool setOff = token.gap > 1 && (label->words.size() > 1 || isNumeral(label->words));
    if (mayBeArgument && !setOff && !(labelsTrail_ && oneWord)) {
        if (oneWord)
            takenAsArguments_.push_back(*label);
        return false;
    }
    return token.gap > 1 || label->words.size() != 2 || isDigit(char32_t(label->words[1]));
}

bool SentenceParser::endsTerm(const Token& token, bool mayBeArgument) {
    Scanner after = scannerAt(token.range.end);
    const bool spaceAfter = after.skipBlanks() > 0;
    const bool stop = token.is(" . ; ");
    if (stop && (after.atLineEnd() || after.at("#") || after.at("}") || trailingLabelAt(after, draft_)))
        return after.atLineEnd() || !after.at("(") || token.gap == 0;
    if (!relation_)
        return isWeakRelation(token);
    if (token.opens() && isLabel(token, mayBeArgument))
        return true;
    const DraftName* name = draft_.find(token.text);
    const bool operatorAlready = name && name->arity;
    const bool separates = stop && (operatorAlready ? token.gap == 0 && spaceAfter : spaceAfter || token.text == ";");
    const bool column =
        token.gap > 1 && atOperand(scannerAt(token.range.begin)) && !(name && name->fixity == Fixity::Infix);
    if ((separates || column) && relationFollows(token))
        return true;
    if (token.is(" ∀ "))
        return !name || !name->declared;
    const bool call = token.kind == Token::Kind::Open && token.gap == 0;
    plain_ &= call || token.isRelation() || token.is(" + - * / \\ ^ ** ∘ ⊕ ⊗ ∧ ∨ ⊓ ⊔ ∩ ∪ ++ ' ⁻¹ ! ") ||
              (name && name->declared && token.kind == Token::Kind::Name && name->fixity);
    return false;
}

/// Returns the relation.
Token SentenceParser::readSides(DraftEquation& equation) {
    relation_.reset();
    outlook_ = {};
    equation.lhs = terms_.term(this);
    Token relation = terms_.last();
    if (!relation.isRelation() && outlook_.relation != relation.range.begin) {
        const bool ended =
            relation.kind == Token::Kind::End || relation.kind == Token::Kind::Comma || relation.is(" . ; ");
        if (ended)
            fail(relation.range, JOINERY_PHRASE("Read", "“=” or “->” is expected here, and then the other side."));
        terms_.failAfterOperand();
    }
    terms_.takeLast();
    relation_ = relation;
    outlook_ = {};
    plain_ = true;
    equation.rhs = terms_.term(this);
    if (relation.is(" ← ⟵ "))
        std::swap(equation.lhs, equation.rhs);
    return relation;
}

/// In `s = t = u`, each side equals the last, and in `s -> t -> u`, each rewrites to the next. Anything between the
/// relations but a plain term may be a connective, as in `x = y => f(x) = f(y)`.
void SentenceParser::readChain(Sentence& sentence, const Token& relation) {
    const auto spelling = [&](const Token& token) { return lexer_.scanner().slice(token.range); };
    while (terms_.last().isRelation()) {
        if (!plain_ || spelling(terms_.last()) != spelling(relation) || sentence.denied)
            terms_.failAfterOperand();
        terms_.takeLast();
        outlook_ = {};
        DraftTerm last = sentence.axioms.back().equation.rhs;
        sentence.axioms.push_back({{std::move(last), terms_.term(this)}, sentence.axioms[0].direction});
    }
    constexpr std::size_t longestChain = 20;
    if (relation.kind == Token::Kind::Equals && sentence.axioms.size() <= longestChain)
        for (DraftAxiom& axiom : std::span(sentence.axioms).first(sentence.axioms.size() - 1))
            axiom.equation.rhs = sentence.axioms.back().equation.rhs;
}

void SentenceParser::readConditions(DraftAxiom& axiom) {
    Scanner& scanner = lexer_.scanner();
    Scanner ahead = scanner;
    const bool comma = ahead.take(",");
    ahead.skipBlanks();
    if (!ahead.takeWord("if") || (comma && ahead.at("(")))
        return;
    scanner = ahead;
    while (true) {
        scanner.skipBlanks();
        const std::uint32_t begin = scanner.offset();
        if (readSides(axiom.conditions.emplace_back()).kind != Token::Kind::Equals)
            fail(scanner.since(begin), JOINERY_PHRASE("Read", "A condition is an equation: write “=” in it."));
        if (!terms_.last().is(" and ") && terms_.last().kind != Token::Kind::Comma)
            return;
        terms_.takeLast();
    }
}

void SentenceParser::bind(std::span<const BoundName> names, Sentence& sentence) {
    for (const BoundName& each : names) {
        const NameId id = draft_.intern(each.name);
        if (draft_[id].symbol && !draft_[id].variable)
            fail(each.range, JOINERY_PHRASE("Read", "“%1” is declared both as a variable and as a symbol."),
                 {each.name});
        draft_[id].quantified |= !draft_[id].declared;
        draft_[id].declared = true;
        draft_.declareVariable(id);
        sentence.bound.push_back(each);
    }
}

Sentence SentenceParser::sentence() {
    Scanner& scanner = lexer_.scanner();
    Sentence sentence;
    bind(takeQuantifiers(scanner, draft_), sentence);
    std::vector<TextRange> brackets;
    if (!sentence.bound.empty()) {
        scanner.skipSpace('#');
        for (const std::uint32_t open : bracketsAroundRelation(scanner, lexer_.lexicon()))
            if (scanner.offset() == open) {
                brackets.push_back(scanner.here());
                scanner.next();
                bind(takeQuantifiers(scanner, draft_), sentence);
            }
    }
    const std::uint32_t begin = scanner.offset();
    const Token relation = readSides(sentence.axioms.emplace_back().equation);
    sentence.relation = relation.range;
    sentence.denied = relation.is(denials);
    if (relation.kind != Token::Kind::Equals && !relation.is(weakEquals))
        sentence.axioms[0].direction = Direction::Fixed;
    readChain(sentence, relation);
    if (sentence.axioms.size() == 1 && !sentence.denied)
        readConditions(sentence.axioms[0]);
    const std::string_view text = scanner.slice(scanner.since(begin));
    sentence.range = {begin, begin + std::uint32_t(text.find_last_not_of(" \t") + 1)};
    for (; !brackets.empty(); brackets.pop_back())
        if (scanner.skipBlanks(), !scanner.take(")"))
            failUnclosed(brackets.back());
    // `s = t, for all x`; but in `s = t, ∀x. u = v` the quantifier is the next equation's.
    Scanner ahead = scanner;
    ahead.take(",");
    const std::vector<BoundName> later = takeQuantifiers(ahead, draft_, true);
    if (!later.empty() && !atOperand(ahead) && (ahead.atLineEnd() || ahead.at("#") || ahead.at("}") || ahead.at(";"))) {
        bind(later, sentence);
        scanner = ahead;
    }
    return sentence;
}

DraftTerm SentenceParser::loneTerm() {
    struct FullStop : TermContext {
        Scanner* scanner;
        bool endsTerm(const Token& token, bool) override {
            Scanner after = *scanner;
            return token.is(" . ; ") && (after.skipBlanks(), after.atLineEnd() || after.at("#"));
        }
    } context;
    context.scanner = &lexer_.scanner();
    DraftTerm term = terms_.term(&context);
    if (terms_.last().isRelation())
        fail(terms_.last().range, JOINERY_PHRASE("Read", "A single term is expected here, not an equation."));
    return term;
}

void setGoal(Draft& draft, Sentence sentence, bool existential, TextRange place) {
    DraftAxiom& goal = sentence.axioms[0];
    if (sentence.axioms.size() > 1)
        fail(sentence.relation, JOINERY_PHRASE("Read", "A goal is one equation, without conditions."));
    if (!goal.conditions.empty())
        fail(goal.conditions[0].lhs[0].range, JOINERY_PHRASE("Read", "A goal is one equation, without conditions."));
    // To deny an equation for all values is to ask for some.
    const auto asksForSome = [&](const BoundName& each) { return each.existential != sentence.denied; };
    if (!sentence.bound.empty()) {
        existential = asksForSome(sentence.bound[0]);
        for (const BoundName& each : sentence.bound)
            if (asksForSome(each) != existential)
                failMixedQuantifiers(each.range);
    }
    for (const DraftTerm* side : {&goal.equation.lhs, &goal.equation.rhs})
        for (const DraftNode& node : *side) {
            const DraftName& name = draft[node.name];
            const bool variable = name.variable || (!name.symbol && node.arity == 0 && isUsualVariable(name.text));
            if (variable && !sentence.bound.empty() && existential != sentence.denied &&
                std::ranges::count(sentence.bound, name.text, &BoundName::name) == 0)
                failMixedQuantifiers(node.range);
        }
    draft.setGoal(std::move(goal.equation), existential, place);
}

} // namespace joinery::syntax
