#include "format/ordering_text.hpp"

#include "format/scanner.hpp"
#include "format/write.hpp"

#include <algorithm>
#include <numeric>

namespace joinery {
namespace {

using namespace syntax;

constexpr std::uint64_t largestCoefficient = 1'000'000'000'000'000;
constexpr std::uint32_t largestExponent = 64;

bool takeSign(Scanner& scanner, char32_t sign) {
    scanner.skipSpace();
    return scanner.takePlain(sign);
}

void expectSign(Scanner& scanner, char sign) {
    if (!takeSign(scanner, char32_t(sign)))
        scanner.failExpecting({&sign, 1});
}

bool endsSymbol(char32_t character) {
    return character == 0 || isBlank(character) ||
           std::u32string_view(U"\n<>≻≺,;=(]:").find(character) != std::u32string_view::npos;
}

/// Symbols may be named `>` or `a=b`, so the signature says where a name ends: the longest one wins.
SymbolId takeSymbol(Scanner& scanner, const Signature& signature) {
    scanner.skipSpace();
    const std::uint32_t begin = scanner.offset();
    const bool quoted = plainForm(scanner.peek()) == '"';
    std::string name = quoted ? scanner.takeQuoted() : "";
    std::optional<SymbolId> found = signature.find(name);
    constexpr std::size_t longestUnquoted = 1000;
    std::string plain;
    for (Scanner ahead = scanner;
         !quoted && !ahead.done() && !isBlank(ahead.peek()) && name.size() < longestUnquoted;) {
        appendUtf8(name, ahead.peek());
        appendUtf8(plain, plainForm(ahead.next()));
        const std::string_view pasted = plain == "·" || plain == "×" ? std::string_view("*") : plain;
        for (const std::string_view spelling : {pasted, std::string_view(name)})
            if (endsSymbol(ahead.peek()) && signature.find(spelling)) {
                found = signature.find(spelling);
                scanner = ahead;
            }
    }
    if (found)
        return *found;
    if (!quoted)
        name = scanner.takeWhile([](char32_t next) { return !endsSymbol(next); });
    if (name.empty())
        fail(scanner.here(), JOINERY_PHRASE("Read", "A symbol is expected here."));
    fail(scanner.since(begin),
         signature.findVariable(name) ? JOINERY_PHRASE("Read", "“%1” is a variable, not a symbol.")
                                      : JOINERY_PHRASE("Read", "The problem has no symbol “%1”."),
         {name});
}

/// Reads the whole text as a list, which may be empty.
template <class Result, class Item>
Read<Result> readList(std::string_view text, Item readItem) {
    return guarded(text, [&] {
        Result result;
        Scanner scanner(text);
        while (scanner.skipSpace(), !scanner.done()) {
            readItem(scanner, result);
            if (!takeSign(scanner, ',') && !takeSign(scanner, ';') && !scanner.done())
                scanner.failExpecting(",");
        }
        return result;
    });
}

template <class Range, class Show>
std::string listText(const Range& range, Show show, std::string_view separator = ", ") {
    std::string text;
    for (const auto& item : range)
        text += std::string(text.empty() ? "" : separator) + show(item);
    return text;
}

ArgumentStatus takeStatus(Scanner& scanner, const Symbol& symbol) {
    scanner.skipSpace();
    const std::uint32_t begin = scanner.offset();
    const std::string_view word = scanner.takeWhile(isLower);
    if (word == "mul")
        return {.multiset = true};
    std::vector<std::uint32_t> left(symbol.arity);
    std::iota(left.begin(), left.end(), 0U);
    if (word == "left" || word == "right")
        return {.permutation = word == "left" ? left : std::vector(left.rbegin(), left.rend())};
    std::vector<std::uint32_t> order;
    for (; word.empty() && isDigit(scanner.peek()); scanner.skipBlanks())
        order.push_back(std::uint32_t(scanner.takeNumber(symbol.arity)) - 1);
    std::vector<std::uint32_t> sorted = order;
    std::ranges::sort(sorted);
    if (!word.empty() || sorted != left)
        fail(scanner.since(begin),
             JOINERY_PHRASE("Read",
                            "The status of “%1” is mul, left, right, or the numbers from 1 to %2 in some order."),
             {symbol.name, std::to_string(symbol.arity)});
    return {.permutation = order};
}

/// The longest of the names that comes next.
std::optional<std::size_t> takeArgument(Scanner& scanner, std::span<const std::string> names) {
    std::optional<std::size_t> best;
    for (std::size_t at = 0; at < names.size(); ++at)
        if (scanner.at(names[at]) && (!best || names[at].size() > names[*best].size()))
            best = at;
    if (best)
        scanner.take(names[*best]);
    return best;
}

Monomial takeMonomial(Scanner& scanner, std::span<const std::string> names) {
    scanner.skipSpace();
    const std::uint32_t begin = scanner.offset();
    Monomial monomial{isDigit(scanner.peek()) ? std::int64_t(scanner.takeNumber(largestCoefficient)) : 1,
                      std::vector<std::uint32_t>(names.size())};
    for (bool due = scanner.offset() == begin;; due = false) {
        due = due || takeSign(scanner, '*') || takeSign(scanner, U'·');
        scanner.skipSpace();
        const std::optional<std::size_t> argument = takeArgument(scanner, names);
        if (!argument && (due || isAlphanumeric(scanner.peek())))
            fail(scanner.here(), JOINERY_PHRASE("Read", "A polynomial is a sum of products of a number and the "
                                                        "symbol's arguments, such as 2x + x*y + y^2 + 1."));
        if (!argument)
            return monomial;
        const std::uint64_t power =
            takeSign(scanner, '^') ? scanner.takeNumber(largestExponent) : scanner.takeSuperscript().value_or(1);
        if ((monomial.exponents[*argument] += std::uint32_t(power)) > largestExponent)
            fail(scanner.since(begin), JOINERY_PHRASE("Read", "This number is greater than %1, which is the limit."),
                 {std::to_string(largestExponent)});
    }
}

Polynomial takePolynomial(Scanner& scanner, std::span<const std::string> names) {
    Polynomial polynomial;
    for (bool negative = takeSign(scanner, '-');;) {
        Monomial monomial = takeMonomial(scanner, names);
        monomial.coefficient *= negative ? -1 : 1;
        if (monomial.coefficient != 0)
            polynomial.push_back(std::move(monomial));
        negative = takeSign(scanner, '-');
        if (!negative && !takeSign(scanner, '+'))
            return polynomial;
    }
}

void takeDefinition(Scanner& scanner, const Signature& signature, Interpretation& interpretation) {
    const bool bracketed = !scanner.at("[]") && takeSign(scanner, '[');
    const std::uint32_t begin = scanner.offset();
    const SymbolId symbol = takeSymbol(scanner, signature);
    if (bracketed)
        expectSign(scanner, ']');
    std::vector<std::string> names;
    if (takeSign(scanner, '(')) {
        while (scanner.skipSpace(), isLower(scanner.peek()) || isUpper(scanner.peek())) {
            names.emplace_back(scanner.takeWhile(isAlphanumeric));
            takeSign(scanner, ',');
        }
        expectSign(scanner, ')');
    } else {
        names = argumentNames(signature[symbol].arity);
    }
    if (names.size() != signature[symbol].arity)
        fail(scanner.since(begin), JOINERY_PHRASE("Read", "“%1” has arity %2 here, but arity %3 in the problem."),
             {signature[symbol].name, std::to_string(names.size()), std::to_string(signature[symbol].arity)});
    expectSign(scanner, '=');
    interpretation[symbol] = takePolynomial(scanner, names);
}

std::string monomialText(const Monomial& monomial) {
    const std::vector<std::string> names = argumentNames(std::uint32_t(monomial.exponents.size()));
    std::string factors;
    for (std::size_t at = 0; at < names.size(); ++at)
        if (const std::uint32_t power = monomial.exponents[at]; power > 0)
            factors += (factors.empty() ? "" : "*") + names[at] + (power > 1 ? '^' + std::to_string(power) : "");
    const std::string number = std::to_string(monomial.coefficient).substr(monomial.coefficient < 0 ? 1 : 0);
    return number == "1" && !factors.empty() ? factors : number + factors;
}

} // namespace

Read<std::vector<PrecedencePair>> readPrecedence(const Signature& signature, std::string_view text) {
    return readList<std::vector<PrecedencePair>>(text, [&](Scanner& scanner, std::vector<PrecedencePair>& pairs) {
        for (SymbolId last = takeSymbol(scanner, signature);;) {
            const bool falls = takeSign(scanner, '>') || takeSign(scanner, U'≻');
            if (!falls && !takeSign(scanner, '<') && !takeSign(scanner, U'≺'))
                return;
            const SymbolId next = takeSymbol(scanner, signature);
            pairs.push_back(falls ? PrecedencePair{last, next} : PrecedencePair{next, last});
            last = next;
        }
    });
}

std::string precedenceText(const Signature& signature, const std::vector<PrecedencePair>& pairs) {
    std::string text;
    for (std::size_t at = 0; at < pairs.size(); ++at) {
        if (at == 0 || pairs[at].above != pairs[at - 1].below)
            text += (at == 0 ? "" : ", ") + spelledName(signature[pairs[at].above].name);
        text += " > " + spelledName(signature[pairs[at].below].name);
    }
    return text;
}

Read<Weights> readWeights(const Signature& signature, std::string_view text) {
    return readList<Weights>(text, [&](Scanner& scanner, Weights& weights) {
        const SymbolId symbol = takeSymbol(scanner, signature);
        expectSign(scanner, '=');
        scanner.skipSpace();
        weights[symbol] = std::int64_t(scanner.takeNumber(largestWeight));
    });
}

std::string weightsText(const Signature& signature, const Weights& weights) {
    return listText(weights, [&](const auto& entry) {
        return spelledName(signature[entry.first].name) + " = " + std::to_string(entry.second);
    });
}

Read<Statuses> readStatuses(const Signature& signature, std::string_view text) {
    return readList<Statuses>(text, [&](Scanner& scanner, Statuses& statuses) {
        const SymbolId symbol = takeSymbol(scanner, signature);
        expectSign(scanner, '=');
        statuses[symbol] = takeStatus(scanner, signature[symbol]);
    });
}

std::string statusesText(const Signature& signature, const Statuses& statuses) {
    return listText(statuses, [&](const auto& entry) {
        const auto& [symbol, status] = entry;
        const std::string order = listText(
            status.permutation, [](std::uint32_t argument) { return std::to_string(argument + 1); }, " ");
        return spelledName(signature[symbol].name) + " = " + (status.multiset ? "mul" : order.empty() ? "left" : order);
    });
}

Read<Interpretation> readInterpretation(const Signature& signature, std::string_view text) {
    return readList<Interpretation>(
        text, [&](Scanner& scanner, Interpretation& result) { takeDefinition(scanner, signature, result); });
}

std::string interpretationText(const Signature& signature, const Interpretation& interpretation) {
    return listText(interpretation, [&](const auto& entry) {
        const Symbol& symbol = signature[entry.first];
        const std::string arguments = listText(argumentNames(symbol.arity), std::identity());
        return spelledName(symbol.name) + (symbol.arity > 0 ? '(' + arguments + ')' : "") + " = " +
               polynomialText(entry.second);
    });
}

std::vector<std::string> argumentNames(std::uint32_t arity) {
    std::vector<std::string> names;
    names.reserve(arity);
    for (std::uint32_t at = 0; at < arity; ++at)
        names.push_back(arity <= 3 ? std::string(1, char('x' + at)) : 'x' + std::to_string(at + 1));
    return names;
}

Read<Polynomial> readPolynomial(std::uint32_t arity, std::string_view text) {
    return guarded(text, [&] {
        Scanner scanner(text);
        Polynomial polynomial = takePolynomial(scanner, argumentNames(arity));
        if (!scanner.done())
            scanner.failExpecting("+");
        return polynomial;
    });
}

std::string polynomialText(const Polynomial& polynomial) {
    std::string text;
    for (const Monomial& monomial : polynomial) {
        const bool negative = monomial.coefficient < 0;
        text += (text.empty() ? (negative ? "-" : "") : (negative ? " - " : " + ")) + monomialText(monomial);
    }
    return text.empty() ? "0" : text;
}

} // namespace joinery
