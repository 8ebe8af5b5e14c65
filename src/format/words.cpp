#include "format/words.hpp"

#include "format/lexer.hpp"
#include "format/read.hpp"
#include "term/operators.hpp"

#include <algorithm>
#include <utility>

namespace joinery::syntax {
namespace {

constexpr std::size_t mostLetters = 20'000'000;

char32_t closingOf(char32_t opening) {
    return opening == '(' ? ')' : opening == '[' ? ']' : opening == '{' ? '}' : 0;
}

bool startsExponent(const Scanner& scanner) {
    return scanner.at("^") || scanner.at("**") || scanner.at("⁻") || plainForm(scanner.peek()) == '\'' ||
           Scanner(scanner).takeSuperscript();
}

} // namespace

Term termOfWord(std::span<const SymbolId> word) {
    TermBuilder builder;
    for (const SymbolId letter : word)
        builder.push(letter, 1);
    builder.push(VariableId(0));
    return builder.take();
}

WordReader::WordReader(Scanner& scanner, const Signature& signature, Extras extras)
    : scanner_(scanner), signature_(signature), extras_(std::move(extras)) {
    for (const SymbolId letter : signature.symbols()) {
        const std::string& name = signature[letter].name;
        longestName_ = std::max(longestName_, name.size());
        // A power of the letter a⁻¹ is printed as a⁻⁴.
        if (const auto other = signature.find(name + std::string(inverseMark)); other && signature[*other].arity == 1) {
            extras_.inverses.emplace(letter, *other);
            extras_.inverses.emplace(*other, letter);
        }
    }
    extras_.inverses.insert(signature.inverses().begin(), signature.inverses().end());
}

void WordReader::addAlias(std::string name, Word meaning) {
    longestName_ = std::max(longestName_, name.size());
    aliases_[std::move(name)] = std::move(meaning);
}

void WordReader::skip() {
    if (spansLines_)
        scanner_.skipSpace('#');
    else
        scanner_.skipBlanks();
}

std::optional<Direction> WordReader::takeRelation() {
    if (scanner_.takeAnyArrow())
        return Direction::Fixed;
    return scanner_.takeEquals() || scanner_.take("↔") ? std::optional(Direction::Free) : std::nullopt;
}

/// The identity as algebra systems write it.
bool WordReader::takeIdentity() {
    if (signature_.find("I") || signature_.find("O") || signature_.find("Id"))
        return !signature_.find("IdWord") && scanner_.takeWord("IdWord");
    Scanner ahead = scanner_;
    const std::string_view name = ahead.takeWhile(isAlphanumeric);
    if (signature_.find(name) || !isAmong(name, " Id Identity One IdWord "))
        return false;
    if (ahead.take("(")) {
        ahead.takeWhile([](char32_t next) { return isAlphanumeric(next) || next == '$' || isBlank(next); });
        ahead.expect(")");
    }
    scanner_ = ahead;
    return true;
}

/// The longest name wins.
Word WordReader::takeLetter() {
    const std::uint32_t begin = scanner_.offset();
    if (plainForm(scanner_.peek()) == '"') {
        const std::optional<SymbolId> letter = signature_.find(scanner_.takeQuoted());
        if (!letter || signature_[*letter].arity != 1)
            failUnknownLetter(scanner_.since(begin));
        return {*letter};
    }
    if (takeIdentity())
        return {};
    std::optional<Word> found;
    std::string name;
    for (Scanner ahead = scanner_; name.size() < longestName_ && !ahead.done();) {
        appendUtf8(name, plainForm(ahead.next()));
        // In a⁻¹², the ¹ belongs to the exponent.
        if (name.ends_with(inverseMark) && Scanner(ahead).takeSuperscript())
            continue;
        const std::optional<SymbolId> letter = signature_.find(name);
        const auto alias = aliases_.find(name);
        if (extras_.wholeNames && isAlphanumeric(ahead.peek()))
            continue;
        if (alias != aliases_.end())
            found = alias->second;
        else if (letter && signature_[*letter].arity == 1)
            found = Word{*letter};
        else
            continue;
        scanner_ = ahead;
    }
    if (found)
        return *found;
    for (const std::string_view empty : {"1", "ε", "ϵ", "λ", "e"})
        if (extras_.wholeNames ? empty == "1" && scanner_.takeWord(empty) : scanner_.take(empty))
            return {};
    if (!extras_.wholeNames)
        failUnknownLetter(scanner_.here());
    scanner_.takeWhile([](char32_t next) { return isNameCharacter(next) || next == '.' || next == '$'; });
    failUnknownLetter(scanner_.since(begin));
}

void WordReader::failUnknownLetter(TextRange range) const {
    const std::string name(scanner_.slice(range));
    std::vector<Remedy> remedies;
    if (const auto end = extras_.generatorsEnd; end && !isNumeral(name))
        remedies.push_back({{JOINERY_PHRASE("Read", "“%1” is a generator"), {name}}, {{{*end, *end}, ", " + name}}});
    failOffering(range, {JOINERY_PHRASE("Read", "“%1” is not one of the generators."), {name}}, std::move(remedies));
}

Word WordReader::inverse(std::span<const SymbolId> word, TextRange range) {
    sawGroupNotation_ = true;
    Word result;
    for (auto letter = word.rbegin(); letter != word.rend(); ++letter) {
        if (const auto found = extras_.inverses.find(*letter); found != extras_.inverses.end()) {
            result.push_back(found->second);
            continue;
        }
        std::vector<Remedy> remedies;
        if (extras_.structure)
            remedies.push_back(replacing(*extras_.structure, "group"));
        failOffering(range,
                     {JOINERY_PHRASE("Read", "The letter “%1” has no inverse. Only a group gives every letter one."),
                      {signature_[*letter].name}},
                     std::move(remedies));
    }
    return result;
}

void WordReader::spend(std::size_t length, std::size_t added) {
    letters_ += added;
    if (length > deepestNesting || letters_ > mostLetters)
        fail(scanner_.here(),
             JOINERY_PHRASE("Read",
                            "The words are too long: the limits are 100,000 letters each and 20 million in all."));
}

void WordReader::append(Word& word, std::span<const SymbolId> more) {
    spend(word.size() + more.size(), more.size());
    word.insert(word.end(), more.begin(), more.end());
}

void WordReader::raise(Word& word, std::size_t factor, bool negative, std::uint64_t power, TextRange range) {
    const std::span<const SymbolId> base = std::span(word).subspan(factor);
    const Word once = negative ? inverse(base, range) : Word(base.begin(), base.end());
    word.resize(factor);
    for (std::uint64_t count = once.empty() ? 0 : power; count > 0; --count)
        append(word, once);
}

/// Raises the end of the word, from `factor` on, to the powers that follow. It stops at a word as an exponent.
void WordReader::takeExponents(Word& word, std::size_t factor, Due& due) {
    while (skip(), startsExponent(scanner_)) {
        const std::uint32_t begin = scanner_.offset();
        bool negative = scanner_.takePlain('\'');
        std::optional<std::uint64_t> power = 1;
        if (!negative && (scanner_.take("^") || scanner_.take("**"))) {
            skip();
            Scanner number = scanner_;
            const char32_t closing = closingOf(number.peek()) == ']' ? 0 : closingOf(number.peek());
            if (closing != 0)
                number.next(), number.skipBlanks();
            negative = number.takePlain('-');
            if (!isDigit(number.peek())) {
                negative = scanner_.takePlain('-');
                due.conjugated = factor;
                return raise(word, factor, negative, 1, scanner_.since(begin));
            }
            scanner_ = number;
            power = scanner_.takeNumber(deepestNesting);
            if (closing != 0)
                skip(), scanner_.expect(std::string(1, char(closing)));
        } else if (!negative) {
            negative = scanner_.take("⁻");
            power = scanner_.takeSuperscript();
        }
        if (!power)
            return scanner_.seek(begin);
        raise(word, factor, negative, *power, scanner_.since(begin));
    }
}

/// After a letter or a bracket that starts at `factor`. Returns whether another must follow, as its exponent.
bool WordReader::finishFactor(Word& word, std::size_t& factor, Due& due) {
    if (const std::optional<std::size_t> base = std::exchange(due.conjugated, std::nullopt)) {
        // u^v is v⁻¹uv.
        if (startsExponent(scanner_))
            fail(scanner_.here(), JOINERY_PHRASE("Read", "Put brackets here, to show what this exponent belongs to."));
        const Word undone = inverse(std::span(word).subspan(factor), scanner_.here());
        const Word both(word.begin() + std::ptrdiff_t(*base), word.end());
        word.resize(factor = *base);
        append(word, undone);
        append(word, both);
    }
    takeExponents(word, factor, due);
    if (!due.conjugated && std::exchange(due.divides, false))
        raise(word, factor, true, 1, scanner_.here());
    return due.conjugated.has_value();
}

/// [u, v] is u⁻¹v⁻¹uv, and [u, v, w] is [[u, v], w].
void WordReader::commute(Word& word, const Bracket& bracket) {
    if (!bracket.comma)
        return;
    const Word both(word.begin() + std::ptrdiff_t(bracket.start), word.end());
    word.resize(bracket.start);
    append(word, inverse(std::span(both).first(*bracket.comma - bracket.start), bracket.range));
    append(word, inverse(std::span(both).subspan(*bracket.comma - bracket.start), bracket.range));
    append(word, both);
}

void WordReader::requireNonEmpty(const Word& word, TextRange range) const {
    if (!word.empty() || signature_.hasEmptyWord())
        return;
    std::vector<Remedy> remedies;
    if (extras_.structure)
        remedies.push_back(replacing(*extras_.structure, "monoid"));
    failOffering(range, {JOINERY_PHRASE("Read", "A semigroup has no empty word, so each side needs a letter.")},
                 std::move(remedies));
}

Word WordReader::word() {
    Word word;
    std::vector<Bracket> open;
    Due due;
    skip();
    const std::uint32_t begin = scanner_.offset();
    for (bool needed = true;; skip()) {
        if (scanner_.at("Comm(") && !signature_.find("C"))
            scanner_.take("Comm");
        const TextRange range = scanner_.here();
        const char32_t next = plainForm(scanner_.peek());
        std::size_t factor = word.size();
        if (!needed && open.empty() && (isNameCharacter(next) || next == '(' || next == '['))
            if (const std::string_view before = scanner_.slice(scanner_.since(begin));
                before[before.find_last_not_of(" \t")] == '\n')
                joinedLines_.push_back(range);
        if (closingOf(next) != 0 && (next != '{' || due.conjugated)) {
            scanner_.next();
            open.push_back({range, closingOf(next), word.size(), std::exchange(due, {})});
            checkNesting(open.size(), range);
            needed = next != '(';
            continue;
        }
        if (isNameCharacter(next) || next == '"' || next == '$') {
            append(word, takeLetter());
        } else if (needed) {
            fail(range, JOINERY_PHRASE("Read", "A word is expected here. The empty word is written 1."));
        } else if (std::u32string_view(U"*·×./").find(next) != std::u32string_view::npos) {
            scanner_.next();
            needed = due.divides = next == '/';
            continue;
        } else if (open.empty()) {
            break;
        } else if (scanner_.take(",")) {
            commute(word, open.back());
            open.back().comma = word.size();
            needed = true;
            continue;
        } else if (const Bracket bracket = open.back();
                   (bracket.comma || next != ']') && scanner_.takePlain(bracket.closing)) {
            commute(word, bracket);
            factor = bracket.start;
            due = bracket.due;
            open.pop_back();
        } else {
            failUnclosed(bracket.range);
        }
        needed = finishFactor(word, factor, due);
    }
    requireNonEmpty(word, scanner_.since(begin));
    return word;
}

Axiom WordReader::equation() {
    Term lhs = termOfWord(word());
    const std::optional<Direction> direction = takeRelation();
    if (!direction)
        scanner_.failExpecting("=");
    return {{std::move(lhs), termOfWord(word())}, *direction};
}

std::vector<Axiom> WordReader::relation() {
    std::vector<Axiom> axioms;
    const std::uint32_t begin = scanner_.offset();
    Word last = word();
    while (const std::optional<Direction> direction = takeRelation()) {
        axioms.push_back({{termOfWord(last), {}}, *direction});
        last = word();
    }
    if (axioms.empty()) {
        sawGroupNotation_ = true;
        axioms.push_back({{termOfWord(std::exchange(last, {})), {}}});
        requireNonEmpty(last, scanner_.since(begin));
    }
    for (Axiom& axiom : axioms) {
        spend(last.size(), last.size() + 1);
        axiom.equation.rhs = termOfWord(last);
    }
    return axioms;
}

} // namespace joinery::syntax
