#include "format/term_parser.hpp"

#include "format/read.hpp"
#include "term/operators.hpp"
#include "term/unifier.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

/// Beside a name, these are more likely part of a sentence, or an undeclared operator, than its argument.
constexpr std::string_view wordsBetweenTerms =
    " if then else where when for forall in by and or xor mod div o implies ";

} // namespace

/// That is so if a bracket is open, or if an operand is due and the next line is indented.
bool continuesBelow(Scanner& scanner, bool inBrackets, bool operandIsDue) {
    Scanner ahead = scanner;
    ahead.skipLine();
    if (!inBrackets && !(operandIsDue && ahead.take("\n") && isBlank(ahead.peek())))
        return false;
    ahead.skipSpace('#');
    if (ahead.done())
        return false;
    scanner = ahead;
    return true;
}

void TermParser::advance(bool operandIsDue) {
    passed_ = lexer_.scanner().offset();
    token_ = lexer_.take();
    ended_ = false;
    if (token_.kind != Token::Kind::End || !onBoard() || !continuesBelow(lexer_.scanner(), brackets_ > 0, operandIsDue))
        return;
    leftLine_ = leftLine_.value_or(passed_);
    token_ = lexer_.take();
    token_.gap = 1;
}

bool TermParser::isEnded(bool mayBeArgument) {
    ended_ = ended_ || (brackets_ == 0 && context_ && context_->endsTerm(token_, mayBeArgument));
    return ended_;
}

DraftNode TermParser::nodeOfToken() {
    const std::string_view stem = std::string_view(token_.text).substr(0, token_.text.find('\''));
    if (!token_.quoted && stem.size() < token_.text.size() && !draft_.find(token_.text))
        if (const DraftName* variable = draft_.find(stem); stem.empty() || (variable && variable->variable))
            findings_.primeOperator = true;
    const NameId id = draft_.intern(token_.text);
    if (!token_.quoted && token_.kind == Token::Kind::Name && token_.text[0] == '?' && !draft_[id].symbol) {
        draft_.declareVariable(id);
        draft_[id].declared = true;
    }
    return {id, 0, token_.range, Role::Open, token_.quoted ? Form::Quoted : Form::Plain};
}

std::optional<Fixity> TermParser::declaredFixity() const {
    const DraftName* name = draft_.find(token_.text);
    return name ? name->fixity : std::nullopt;
}

Grip TermParser::gripOf(NameId name, Fixity fixity) const {
    const std::string_view text = draft_[name].text == unaryMinus ? "-" : std::string_view(draft_[name].text);
    const auto& grips = lexer_.lexicon().grips;
    if (const auto given = grips.find({std::string(text), fixity == Fixity::Infix ? 2 : 1}); given != grips.end())
        return given->second;
    const Binding binding = fixity == Fixity::Infix    ? infixBinding(text)
                            : fixity == Fixity::Prefix ? Binding::Prefix
                                                       : Binding::Postfix;
    return {raw(binding), groupsToTheRight(binding)};
}

void TermParser::push(Pending pending) {
    using enum Pending::Kind;
    brackets_ += pending.kind == Bracket || pending.kind == Call || pending.kind == List ? 1 : 0;
    pending_.push_back(pending);
    // A level can hold a bracket and an operator or two. The exact depth is checked when the term is built.
    checkNesting(pending_.size() / 3, token_.range);
}

void TermParser::emit(DraftNode node, Form form) {
    node.name = draft_.distinguishMinus(node.name, node.arity);
    DraftName& name = draft_[node.name];
    if (node.arity > 0 && name.variable && !name.symbol)
        fail(node.range, JOINERY_PHRASE("Read", "“%1” is a variable, so it cannot have arguments."), {name.text});
    if (node.arity > 0)
        draft_.useAsSymbol(node.name, node.arity, node.range);
    if (!name.fixity && (form == Form::Prefix || form == Form::Infix || form == Form::Postfix))
        name.fixity = form == Form::Prefix ? Fixity::Prefix : form == Form::Infix ? Fixity::Infix : Fixity::Postfix;
    name.bare |= node.arity == 0 && node.form != Form::Quoted;
    node.form = node.form == Form::Quoted ? Form::Quoted : form;
    out_.push_back(node);
}

/// Whether the token can be an argument that stands beside its symbol.
bool TermParser::startsArgument() const {
    if (!onBoard() || token_.gap == 0)
        return false;
    if (token_.kind != Token::Kind::Name)
        return token_.opens();
    const DraftName* name = draft_.find(token_.text);
    if (name && name->fixity.value_or(Fixity::Call) != Fixity::Call)
        return false;
    return !token_.is(" if ") && ((name && name->declared && !token_.is(" and ")) || !token_.is(wordsBetweenTerms));
}

void TermParser::juxtapose(DraftNode node) {
    const DraftName& head = draft_[node.name];
    if (head.variable || (!head.declared && (isUsualVariable(head.text) || isNumeral(head.text))))
        fail(token_.range, missingOperator);
    push({Pending::Kind::Juxtaposition, node});
}

/// A sign and a space after a bracket start an s-expression, unless the sign is a usual prefix.
void TermParser::takeSignAsHead() {
    Scanner after = lexer_.scanner();
    if (!onBoard() || token_.kind != Token::Kind::Operator || after.skipBlanks() == 0)
        return;
    if (token_.is(" - ¬ ~ ! ") && !lexer_.lexicon().hasSExpressions) {
        std::size_t names = 0;
        lookAhead(after, lexer_.lexicon(),
                  [&](const Token& next) { return next.kind == Token::Kind::Name && ++names < 2; });
        if (names < 2 || declaredFixity())
            return;
    }
    const DraftNode node = nodeOfToken();
    advance(true);
    if (startsArgument())
        push({Pending::Kind::Juxtaposition, node, pending_.back().bracket});
    else
        push({Pending::Kind::Prefix, {node.name, 1, node.range}, {}, gripOf(node.name, Fixity::Prefix)});
}

/// The 3 of `f³(x)` or `f^3(x)`; 0 if there is none. The scanner is after the name.
std::uint32_t TermParser::takePower(DraftNode& node) {
    Scanner after = lexer_.scanner();
    std::uint64_t power = 0;
    if (after.take("^")) {
        const std::string_view digits = after.takeWhile(isDigit);
        power = digits.empty() || !after.at("(") ? 0 : Scanner(digits, node.range.end + 1).takeNumber(deepestNesting);
    } else if (after.at("(") && !token_.quoted && !draft_[node.name].symbol) {
        Scanner name(token_.text);
        const std::string_view stem = takeUpToSuperscript(name);
        power = name.takeSuperscript().value_or(0);
        if (stem.empty() || !name.done() || power == 0)
            return 0;
        node.name = draft_.intern(stem);
    }
    if (power > 0)
        lexer_.scanner() = after;
    return std::uint32_t(power);
}

/// At a name. Returns whether it is a whole operand; otherwise its arguments follow.
bool TermParser::readNamed(DraftNode node) {
    const bool isArgument = topIs(Pending::Kind::Juxtaposition);
    const std::uint32_t power = onBoard() ? takePower(node) : 0;
    advance(false);
    const DraftName& name = draft_[node.name];
    const bool takesNone = name.bare || name.variable || name.arity == 0U || isUsualVariable(name.text);
    const bool open = isEnded(isArgument || !takesNone) ? false : !isArgument || token_.gap == 0;
    if (open && token_.kind == Token::Kind::Open) {
        push({.kind = Pending::Kind::Call,
              .node = node,
              .bracket = token_.range,
              .power = power,
              .spaced = token_.gap > 0});
        advance(true);
        if (token_.kind != Token::Kind::Close) {
            if (pending_.back().spaced)
                takeSignAsHead();
            return false;
        }
        pending_.pop_back();
        --brackets_;
        advance(false);
    } else if (open && startsArgument()) {
        juxtapose(node);
        return false;
    }
    emit(node, Form::Plain);
    return true;
}

void TermParser::readOperand() {
    using enum Token::Kind;
    while (true) {
        if (token_.kind == Open) {
            push({Pending::Kind::Bracket, {}, token_.range});
            advance(true);
            takeSignAsHead();
            continue;
        }
        if (token_.kind == OpenSquare && onBoard()) {
            push({Pending::Kind::List,
                  {draft_.intern(squareBrackets), 0, token_.range, Role::Open, Form::List},
                  token_.range});
            advance(true);
            continue;
        }
        if ((token_.kind != Name && token_.kind != Operator) || token_.is(lexer_.lexicon().connectives))
            failExpectingTerm(token_.range);
        const bool prefix = token_.kind == Operator || declaredFixity() == Fixity::Prefix;
        DraftNode node = nodeOfToken();
        if (prefix && draft_[node.name].arity != 0U) {
            node.arity = 1;
            push({Pending::Kind::Prefix, node, {}, gripOf(node.name, Fixity::Prefix)});
            advance(true);
        } else if (readNamed(node)) {
            return;
        }
    }
}

/// Finishes the operators that bind more tightly than the next one, or all up to a bracket.
void TermParser::reduceAbove(const Pending* next) {
    for (; topIs(Pending::Kind::Prefix) || topIs(Pending::Kind::Infix); pending_.pop_back()) {
        const Pending& top = pending_.back();
        if (next && top.kind == Pending::Kind::Infix && top.node.name == next->node.name)
            findings_.chained = draft_[top.node.name].text;
        if (next && top.grip.strength < next->grip.strength + (next->grip.groupsRight ? 1 : 0))
            return;
        emit(top.node, top.kind == Pending::Kind::Prefix ? Form::Prefix : Form::Infix);
    }
}

void TermParser::closeCall(const Pending& call) {
    DraftNode node = call.node;
    if (call.power == 0)
        return emit(node, Form::Plain);
    if (node.arity != 1) {
        node.name = draft_.intern(plainText(lexer_.scanner().slice({node.range.begin, call.bracket.begin})));
        return emit(node, Form::Plain);
    }
    checkNesting(call.power, node.range);
    if ((powers_ += call.power) > largestTerm)
        fail(node.range, JOINERY_PHRASE("Read", "This term has more than %1 nodes, which is the limit."),
             {std::to_string(largestTerm)});
    findings_.power = findings_.power.value_or(TextRange{node.range.begin, call.bracket.begin});
    for (std::uint32_t count = 0; count < call.power; ++count)
        emit(node, Form::Plain);
}

/// At a comma, the bar of a list, or a closing bracket. Returns whether another argument follows.
bool TermParser::closeArgument() {
    using enum Pending::Kind;
    reduceAbove(nullptr);
    const bool more = !token_.closes();
    if (!more && (token_.kind == Token::Kind::CloseSquare) != topIs(List))
        failUnclosed(pending_.back().bracket);
    if (more && topIs(Bracket)) {
        // Only now does it show that `+(x, y)` is a call.
        const TextRange bracket = pending_.back().bracket;
        pending_.pop_back();
        if (!topIs(Prefix) && !(topIs(Juxtaposition) && pending_.back().node.arity == 0))
            fail(token_.range, JOINERY_PHRASE("Read", "A comma can stand only between the arguments of a symbol."));
        pending_.back().node.arity = 0;
        pending_.back() = {Call, pending_.back().node, bracket};
    }
    if (more && pending_.back().node.form == Form::OpenList)
        lexer_.scanner().seek(token_.range.begin), lexer_.scanner().failExpecting("]");
    if (token_.kind == Token::Kind::Operator)
        pending_.back().node.form = Form::OpenList;
    ++pending_.back().node.arity;
    if (more)
        return advance(true), true;
    const Pending closed = pending_.back();
    pending_.pop_back();
    --brackets_;
    advance(false);
    // And only now that `f (g x) y` is none.
    if (closed.spaced && closed.node.arity == 1 && startsArgument() && !isEnded(true))
        return juxtapose(closed.node), true;
    if (closed.kind == Call)
        closeCall(closed);
    else if (closed.kind == List)
        out_.push_back(closed.node);
    return false;
}

/// Infix or postfix, if the token is an operator that can follow an operand; otherwise `Call`.
Fixity TermParser::operatorFixity() const {
    if ((token_.kind != Token::Kind::Name && token_.kind != Token::Kind::Operator) || token_.is(" if ") ||
        token_.is(lexer_.lexicon().connectives))
        return Fixity::Call;
    const bool usuallyPostfix = usualFixity(token_.text, 1) == Fixity::Postfix && !token_.quoted;
    const Fixity fixity = declaredFixity().value_or(usuallyPostfix ? Fixity::Postfix : Fixity::Call);
    if (fixity == Fixity::Postfix || fixity == Fixity::Infix)
        return fixity;
    return token_.kind == Token::Kind::Operator ? Fixity::Infix : Fixity::Call;
}

/// After an operand. Returns whether another is due.
bool TermParser::readOperators() {
    while (true) {
        const bool juxtaposing = topIs(Pending::Kind::Juxtaposition);
        const Fixity fixity = isEnded(juxtaposing) ? Fixity::Call : operatorFixity();
        if (juxtaposing && fixity != Fixity::Postfix) {
            Pending& top = pending_.back();
            ++top.node.arity;
            if (!ended_ && startsArgument())
                return true;
            findings_.sExpressions |= top.bracket.end > 0 && top.node.arity > 1;
            emit(top.node, top.bracket.end > 0 && top.node.arity == 1 ? Form::Prefix : Form::Juxtaposed);
            pending_.pop_back();
            continue;
        }
        if (token_.is(" | ") && brackets_ > 0) {
            const auto inner = std::find_if(pending_.rbegin(), pending_.rend(),
                                            [](const Pending& each) { return each.kind > Pending::Kind::Infix; });
            if (inner->kind == Pending::Kind::List && !draft_.find("|"))
                return closeArgument();
        }
        if ((token_.kind == Token::Kind::Comma || token_.closes()) && brackets_ > 0) {
            if (closeArgument())
                return true;
            continue;
        }
        if (fixity == Fixity::Call)
            return false;
        Pending next{Pending::Kind::Infix, nodeOfToken()};
        next.node.arity = fixity == Fixity::Postfix ? 1 : 2;
        next.grip = gripOf(next.node.name, fixity);
        reduceAbove(&next);
        if (fixity == Fixity::Infix)
            return push(next), advance(true), true;
        emit(next.node, Form::Postfix);
        advance(false);
    }
}

void TermParser::failAfterOperand() const {
    if (token_.closes() || token_.kind == Token::Kind::CloseBrace)
        failOffering(token_.range, {JOINERY_PHRASE("Read", "This bracket closes nothing.")},
                     {{{JOINERY_PHRASE("Read", "Remove it")}, {{token_.range, ""}}}});
    if (token_.kind == Token::Kind::Name || token_.opens())
        fail(token_.range, missingOperator);
    fail(token_.range, JOINERY_PHRASE("Read", "The equation should end here."));
}

void TermParser::failUnclosedBracket() const {
    const Pending& open = pending_.back();
    const std::uint32_t end = leftLine_.value_or(passed_);
    failOffering(
        open.bracket, {JOINERY_PHRASE("Read", "This bracket is never closed.")},
        {{{JOINERY_PHRASE("Read", "Close it")}, {{{end, end}, open.kind == Pending::Kind::List ? "]" : ")"}}}});
}

DraftTerm TermParser::term(TermContext* context) {
    context_ = context;
    leftLine_.reset();
    advance(true);
    do
        readOperand();
    while (readOperators());
    reduceAbove(nullptr);
    if (brackets_ > 0 && !leftLine_ && (token_.kind == Token::Kind::Name || token_.opens()))
        failAfterOperand();
    if (brackets_ > 0)
        failUnclosedBracket();
    lexer_.scanner().seek(token_.range.begin);
    return std::exchange(out_, {});
}

} // namespace joinery::syntax
