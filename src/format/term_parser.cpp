#include "format/term_parser.hpp"

#include "term/operators.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

constexpr std::string_view variableLetters = "xyzuvw";

bool isUsualVariable(std::string_view name) {
    Scanner scanner(name.substr(1));
    scanner.takeWhile([](char32_t next) { return isDigit(next) || next == '\'' || (next >= U'₀' && next <= U'₉'); });
    return variableLetters.find(name[0]) != std::string_view::npos && scanner.done();
}

bool isCapitalised(std::string_view name) {
    return isUpper(char32_t(name[0]));
}

} // namespace

void guessVariables(Draft& draft) {
    const auto candidates = [&](bool (*looksRight)(std::string_view)) {
        std::vector<std::string> found;
        for (const DraftName& name : draft.names())
            if (name.bare && !name.symbol && looksRight(name.text))
                found.push_back(name.text);
        return found;
    };
    const auto declared = [&](bool (*looksRight)(std::string_view)) {
        return std::ranges::any_of(draft.names(),
                                   [&](const DraftName& name) { return name.variable && looksRight(name.text); });
    };
    std::vector<std::string> names = candidates(isUsualVariable);
    // A term that is read against a signature takes capitals for variables only if that signature does.
    const bool hasOthers = std::ranges::any_of(draft.names(), &DraftName::variable);
    if (declared(isCapitalised) || (names.empty() && !hasOthers))
        std::ranges::copy(candidates(isCapitalised), std::back_inserter(names));
    std::ranges::sort(names, {}, [](const std::string& name) {
        return std::tuple(name.size(), name.substr(1), variableLetters.find(name[0]), name[0]);
    });
    for (const std::string& name : names)
        draft.declareVariable(draft.intern(name));
}

/// A term goes on in the next line if a bracket is open, or if an operand is due and that line is indented.
void TermParser::advance(bool operandIsDue) {
    token_ = lexer_.take();
    if (token_.kind != Token::Kind::End)
        return;
    Scanner ahead = lexer_.scanner();
    ahead.skipLine();
    if (brackets_ == 0 && !(operandIsDue && ahead.take("\n") && isBlank(ahead.peek())))
        return;
    ahead.skipSpace('#');
    if (ahead.done())
        return;
    lexer_.scanner() = ahead;
    leftLine_ = true;
    token_ = lexer_.take();
}

DraftNode TermParser::nodeOfToken() {
    const std::string_view stem = std::string_view(token_.text).substr(0, token_.text.find('\''));
    if (!token_.quoted && stem.size() < token_.text.size() && !draft_.find(token_.text))
        if (const DraftName* variable = draft_.find(stem); stem.empty() || (variable && variable->variable))
            sawPrimeOperator_ = true;
    return {draft_.intern(token_.text), 0, token_.range};
}

std::optional<Fixity> TermParser::declaredFixity() const {
    const DraftName* name = draft_.find(token_.text);
    return name ? name->fixity : std::nullopt;
}

void TermParser::push(Pending pending) {
    brackets_ += pending.kind == Pending::Kind::Bracket || pending.kind == Pending::Kind::Call ? 1 : 0;
    pending_.push_back(pending);
    // A level can hold a bracket and an operator or two. The exact depth is checked when the term is built.
    checkNesting(pending_.size() / 3, token_.range);
}

void TermParser::emit(DraftNode node, Fixity fixity) {
    DraftName& name = draft_[node.name];
    if (node.arity > 0 && name.variable && !name.symbol)
        fail(node.range, JOINERY_PHRASE("Read", "“%1” is a variable, so it cannot have arguments."), {name.text});
    if (node.arity > 0)
        draft_.useAsSymbol(node.name, node.arity, node.range);
    if (!name.fixity && fixity != Fixity::Call)
        name.fixity = fixity;
    out_.push_back(node);
}

void TermParser::readOperand() {
    using enum Token::Kind;
    while (true) {
        if (token_.kind == Open) {
            push({Pending::Kind::Bracket, {}, token_.range});
            advance(true);
            continue;
        }
        if (token_.kind != Name && token_.kind != Operator)
            failExpectingTerm(token_.range);
        const bool quoted = token_.quoted;
        const bool prefix = token_.kind == Operator || declaredFixity() == Fixity::Prefix;
        const DraftNode node = nodeOfToken();
        if (prefix && draft_[node.name].arity != 0U) {
            push({Pending::Kind::Prefix, {node.name, 1, node.range}});
            advance(true);
            continue;
        }
        advance(false);
        if (token_.kind == Open) {
            openCall(node);
            if (token_.kind != Close)
                continue;
            pending_.pop_back();
            --brackets_;
            advance(false);
        }
        draft_[node.name].bare |= !quoted;
        return emit(node, Fixity::Call);
    }
}

void TermParser::openCall(DraftNode node) {
    push({Pending::Kind::Call, node, token_.range});
    advance(true);
}

/// Finishes the operators that bind more tightly than the infix operator that comes next, or all up to a bracket.
void TermParser::reduceAbove(std::optional<NameId> infix) {
    for (; !pending_.empty() && pending_.back().kind <= Pending::Kind::Infix; pending_.pop_back()) {
        const Pending& top = pending_.back();
        const bool prefix = top.kind == Pending::Kind::Prefix;
        if (infix) {
            const Binding next = infixBinding(draft_[*infix].text);
            const Binding earlier = prefix ? Binding::Prefix : infixBinding(draft_[top.node.name].text);
            if (!prefix && top.node.name == *infix)
                chained_ = draft_[*infix].text;
            if (earlier < next || (earlier == next && groupsToTheRight(next)))
                return;
        }
        emit(top.node, prefix ? Fixity::Prefix : Fixity::Infix);
    }
}

/// At a comma or a closing bracket. Returns whether another argument follows.
bool TermParser::closeArgument() {
    reduceAbove(std::nullopt);
    const bool more = token_.kind == Token::Kind::Comma;
    if (more && pending_.back().kind == Pending::Kind::Bracket) {
        // Only now does it show that `+(x, y)` is a call.
        const TextRange bracket = pending_.back().bracket;
        pending_.pop_back();
        if (pending_.empty() || pending_.back().kind != Pending::Kind::Prefix)
            fail(token_.range, JOINERY_PHRASE("Read", "A comma can stand only between the arguments of a symbol."));
        pending_.back() = {Pending::Kind::Call, {pending_.back().node.name, 0, pending_.back().node.range}, bracket};
    }
    ++pending_.back().node.arity;
    if (!more) {
        if (pending_.back().kind == Pending::Kind::Call)
            emit(pending_.back().node, Fixity::Call);
        pending_.pop_back();
        --brackets_;
    }
    advance(more);
    return more;
}

/// People end a line with a full stop, a comma or a semicolon.
bool TermParser::endsStatement() {
    if (token_.kind != Token::Kind::Comma && (token_.quoted || (token_.text != "." && token_.text != ";")))
        return false;
    Scanner ahead = lexer_.scanner();
    ahead.skipBlanks();
    return brackets_ == 0 && (ahead.atLineEnd() || ahead.at("#"));
}

/// After an operand. Returns whether another is due.
bool TermParser::readOperators() {
    using enum Token::Kind;
    while (!endsStatement()) {
        if ((token_.kind == Comma || token_.kind == Close) && brackets_ > 0) {
            if (closeArgument())
                return true;
            continue;
        }
        if ((token_.kind != Name && token_.kind != Operator) || (token_.text == "if" && !token_.quoted))
            return false;
        const bool usuallyPostfix = usualFixity(token_.text, 1) == Fixity::Postfix && !token_.quoted;
        const Fixity fixity = declaredFixity().value_or(usuallyPostfix ? Fixity::Postfix : Fixity::Call);
        if (token_.kind == Name && fixity != Fixity::Infix && fixity != Fixity::Postfix)
            return false;
        DraftNode node = nodeOfToken();
        node.arity = fixity == Fixity::Postfix ? 1 : 2;
        if (fixity != Fixity::Postfix) {
            reduceAbove(node.name);
            push({Pending::Kind::Infix, node});
            advance(true);
            return true;
        }
        emit(node, fixity);
        advance(false);
    }
    return false;
}

void TermParser::failAfterOperand() const {
    if (token_.kind == Token::Kind::Close)
        fail(token_.range, JOINERY_PHRASE("Read", "This bracket closes nothing."));
    if (token_.kind == Token::Kind::Name || token_.kind == Token::Kind::Open)
        fail(token_.range, JOINERY_PHRASE("Read", "An operator or a comma is missing before this."));
    fail(token_.range, JOINERY_PHRASE("Read", "The line should end here. Write one equation on each line."));
}

DraftTerm TermParser::term() {
    leftLine_ = false;
    advance(true);
    do
        readOperand();
    while (readOperators());
    reduceAbove(std::nullopt);
    if (brackets_ > 0 && !leftLine_ && (token_.kind == Token::Kind::Name || token_.kind == Token::Kind::Open))
        failAfterOperand();
    if (brackets_ > 0)
        failUnclosed(pending_.back().bracket);
    return std::exchange(out_, {});
}

DraftAxiom TermParser::equation() {
    DraftTerm lhs = term();
    if (token_.kind == Token::Kind::End || endsStatement())
        fail(token_.range, JOINERY_PHRASE("Read", "“=” or “->” is expected here, and then the other side."));
    if (token_.kind != Token::Kind::Equals && token_.kind != Token::Kind::Arrow)
        failAfterOperand();
    const Direction direction = token_.kind == Token::Kind::Arrow ? Direction::Fixed : Direction::Free;
    return {{std::move(lhs), term()}, direction};
}

void TermParser::expectEnd() {
    if (token_.kind != Token::Kind::End && !endsStatement())
        failAfterOperand();
}

} // namespace joinery::syntax
