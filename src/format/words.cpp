#include "format/words.hpp"

#include "format/lexer.hpp"
#include "format/read.hpp"
#include "term/operators.hpp"

#include <algorithm>
#include <utility>

namespace joinery::syntax {
namespace {

constexpr std::size_t mostLetters = 20'000'000;
constexpr std::size_t longestLetterName = 64;

Term termOfWord(std::span<const SymbolId> word) {
    TermBuilder builder;
    for (const SymbolId letter : word)
        builder.push(letter, 1);
    builder.push(VariableId(0));
    return builder.take();
}

/// The custom of computational group theory: the inverse of a is A.
std::optional<std::string> otherCase(std::string_view name) {
    if (name.size() != 1 || !(isLower(char32_t(name[0])) || isUpper(char32_t(name[0]))))
        return std::nullopt;
    return std::string(1, char(name[0] ^ ('a' - 'A')));
}

} // namespace

WordReader::WordReader(Scanner& scanner, Signature& signature) : scanner_(scanner), signature_(signature) {
    surveyLetters(true);
}

void WordReader::surveyLetters(bool inversesByCase) {
    for (const SymbolId letter : signature_.symbols()) {
        const std::string& name = signature_[letter].name;
        longestName_ = std::max(longestName_, name.size());
        std::optional<SymbolId> other = signature_.find(name + std::string(inverseMark));
        if (!other && inversesByCase)
            other = signature_.find(otherCase(name).value_or(""));
        if (other && signature_[*other].arity == 1) {
            inverses_.emplace(letter, *other);
            inverses_.emplace(*other, letter);
        }
    }
}

void WordReader::skip() {
    if (inside_)
        scanner_.skipSpace('#');
    else
        scanner_.skipBlanks();
}

void WordReader::readGenerators() {
    while (skip(), isNameCharacter(scanner_.peek()) || plainForm(scanner_.peek()) == '"') {
        const std::uint32_t begin = scanner_.offset();
        std::string name;
        while (isNameCharacter(scanner_.peek()) || (!name.empty() && plainForm(scanner_.peek()) == '\''))
            appendUtf8(name, plainForm(scanner_.next()));
        if (name.empty())
            name = scanner_.takeQuoted();
        else if (scanner_.take(inverseMark))
            name += inverseMark;
        if (signature_.find(name))
            fail(scanner_.since(begin), JOINERY_PHRASE("Read", "“%1” is a generator already."), {name});
        if (name.size() > longestLetterName)
            fail(scanner_.since(begin), JOINERY_PHRASE("Read", "This name is too long for a generator."));
        signature_.add({name, 1});
        skip();
        scanner_.take(",");
    }
}

/// Each inverse comes right after its generator, which is the order that shortlex takes.
std::vector<Axiom> WordReader::addInverses(std::vector<Message>& notes) {
    const Signature generators = std::exchange(signature_, {});
    const bool byCase = std::ranges::all_of(generators.symbols(), [&](SymbolId letter) {
        const std::optional<std::string> other = otherCase(generators[letter].name);
        return other && !generators.find(*other);
    });
    std::vector<Axiom> axioms;
    for (const SymbolId generator : generators.symbols()) {
        const std::string& name = generators[generator].name;
        const std::string other = byCase ? otherCase(name).value_or("") : name + std::string(inverseMark);
        if (generators.find(other))
            fail(scanner_.here(), JOINERY_PHRASE("Read", "“%1” is a generator already."), {other});
        const Word pair{signature_.add({name, 1}), signature_.add({other, 1})};
        inverses_[pair[0]] = pair[1];
        inverses_[pair[1]] = pair[0];
        axioms.push_back({{termOfWord(pair), termOfWord({})}});
        axioms.push_back({{termOfWord(Word{pair[1], pair[0]}), termOfWord({})}});
        if (byCase && raw(generator) == 0)
            notes.push_back({JOINERY_PHRASE("Read", "The other case of a letter is its inverse: %1 stands for %2⁻¹."),
                             {other, name}});
    }
    return axioms;
}

std::vector<Axiom> WordReader::presentation(bool group, std::vector<Message>& notes) {
    skip();
    const TextRange opening = scanner_.here();
    if (!scanner_.takePlain('<'))
        scanner_.failExpecting("<");
    inside_ = true;
    readGenerators();
    std::vector<Axiom> axioms = group ? addInverses(notes) : std::vector<Axiom>();
    signature_.setShowsWords(true);
    surveyLetters(false);
    if (scanner_.takePlain('|') || scanner_.take(":") || scanner_.take(";"))
        while (skip(), !scanner_.done() && plainForm(scanner_.peek()) != '>') {
            readRelation(axioms);
            if (!scanner_.take(",") && !scanner_.take(";"))
                break;
        }
    if (scanner_.done())
        failUnclosed(opening);
    if (!scanner_.takePlain('>'))
        scanner_.failExpecting(">");
    inside_ = false;
    return axioms;
}

/// A word alone is a relator. In `u = v = w`, each equals the last.
void WordReader::readRelation(std::vector<Axiom>& axioms) {
    const std::size_t first = axioms.size();
    Term last = word();
    while (const std::optional<Direction> direction = takeRelation()) {
        axioms.push_back({{std::move(last), {}}, *direction});
        last = word();
    }
    if (axioms.size() == first)
        axioms.push_back({{std::exchange(last, termOfWord({})), {}}});
    for (std::size_t at = first; at < axioms.size(); ++at) {
        spend(last.size() - 1, last.size());
        axioms[at].equation.rhs = last;
    }
}

std::optional<Direction> WordReader::takeRelation() {
    if (scanner_.takeArrow())
        return Direction::Fixed;
    return scanner_.takeEquals() ? std::optional(Direction::Free) : std::nullopt;
}

std::optional<SymbolId> WordReader::takeLetter() {
    const std::uint32_t begin = scanner_.offset();
    const bool quoted = plainForm(scanner_.peek()) == '"';
    std::string name = quoted ? scanner_.takeQuoted() : "";
    std::optional<SymbolId> letter = signature_.find(name);
    for (Scanner ahead = scanner_; !quoted && name.size() < longestName_ && !ahead.done();) {
        appendUtf8(name, plainForm(ahead.next()));
        // In a⁻¹², the ¹ belongs to the exponent.
        const bool cutsExponent = name.ends_with(inverseMark) && Scanner(ahead).takeSuperscript();
        if (const std::optional<SymbolId> longer = signature_.find(name); longer && !cutsExponent) {
            letter = longer;
            scanner_ = ahead;
        }
    }
    if (letter && signature_[*letter].arity == 1)
        return letter;
    if (!letter && !quoted && (scanner_.take("1") || scanner_.take("ε") || scanner_.take("e")))
        return std::nullopt;
    const TextRange range = scanner_.offset() > begin ? scanner_.since(begin) : scanner_.here();
    fail(range, JOINERY_PHRASE("Read", "“%1” is not one of the generators."), {std::string(scanner_.slice(range))});
}

WordReader::Word WordReader::inverse(std::span<const SymbolId> word, TextRange range) const {
    Word result;
    for (auto letter = word.rbegin(); letter != word.rend(); ++letter) {
        if (!inverses_.contains(*letter))
            fail(range,
                 JOINERY_PHRASE("Read", "The letters of a monoid have no inverses. Write “group” to have them."));
        result.push_back(inverses_.at(*letter));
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

/// Raises the end of the word, from `factor` on, to the powers that follow.
void WordReader::takeExponents(Word& word, std::size_t factor) {
    while (true) {
        skip();
        const std::uint32_t begin = scanner_.offset();
        bool negative = scanner_.take("⁻");
        std::optional<std::uint64_t> power = scanner_.takeSuperscript();
        if (!power && !negative && scanner_.take("^")) {
            skip();
            const std::string_view closing = scanner_.take("{") ? "}" : scanner_.take("(") ? ")" : "";
            negative = scanner_.takePlain('-');
            power = scanner_.takeNumber(deepestNesting);
            scanner_.expect(closing);
        }
        if (!power)
            return scanner_.seek(begin);
        const std::span<const SymbolId> base = std::span(word).subspan(factor);
        const Word once = negative ? inverse(base, scanner_.since(begin)) : Word(base.begin(), base.end());
        word.resize(factor);
        for (std::uint64_t count = once.empty() ? 0 : *power; count > 0; --count)
            append(word, once);
    }
}

Term WordReader::word() {
    struct Bracket {
        TextRange range;
        bool commutator;
        std::size_t start;
        std::optional<std::size_t> comma;
    };
    Word word;
    std::vector<Bracket> open;
    skip();
    const std::uint32_t begin = scanner_.offset();
    while (true) {
        skip();
        const TextRange range = scanner_.here();
        const char32_t next = plainForm(scanner_.peek());
        std::size_t factor = word.size();
        if (scanner_.take("(") || scanner_.take("[")) {
            open.push_back({range, next == '[', word.size()});
            checkNesting(open.size(), range);
            continue;
        }
        if (!open.empty() && open.back().commutator && !open.back().comma && scanner_.take(",")) {
            open.back().comma = word.size();
            continue;
        }
        if (range.begin > begin && (next == '*' || next == U'·' || next == U'×' || next == '.')) {
            scanner_.next();
            continue;
        }
        if (isNameCharacter(next) || next == '"') {
            if (const std::optional<SymbolId> letter = takeLetter())
                append(word, Word{*letter});
        } else if (open.empty()) {
            break;
        } else if (const Bracket bracket = open.back(); bracket.commutator && bracket.comma && scanner_.take("]")) {
            // [u, v] is u⁻¹v⁻¹uv.
            factor = bracket.start;
            const Word both(word.begin() + std::ptrdiff_t(factor), word.end());
            word.resize(factor);
            append(word, inverse(std::span(both).first(*bracket.comma - factor), range));
            append(word, inverse(std::span(both).subspan(*bracket.comma - factor), range));
            append(word, both);
            open.pop_back();
        } else if (!bracket.commutator && scanner_.take(")")) {
            factor = bracket.start;
            open.pop_back();
        } else {
            failUnclosed(bracket.range);
        }
        takeExponents(word, factor);
    }
    if (scanner_.offset() == begin)
        fail(scanner_.here(), JOINERY_PHRASE("Read", "A word is expected here. The empty word is written 1."));
    return termOfWord(word);
}

Axiom WordReader::equation() {
    Term lhs = word();
    const std::optional<Direction> direction = takeRelation();
    if (!direction)
        scanner_.failExpecting("=");
    return {{std::move(lhs), word()}, *direction};
}

void WordReader::expectEnd() {
    scanner_.skipBlanks();
    if (!scanner_.atLineEnd() && !scanner_.at("#"))
        fail(scanner_.here(), JOINERY_PHRASE("Read", "The line should end here. Write one equation on each line."));
}

} // namespace joinery::syntax
