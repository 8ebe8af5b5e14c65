// Terms as styled text. The printer decides brackets and operators; this file only elides and dresses its output.

#include "picture/text.hpp"
#include "picture/word_tiles.hpp"
#include "run/theory.hpp"
#include "term/print.hpp"

#include <QCoreApplication>
#include <algorithm>
#include <numeric>

namespace joinery::ui {
namespace {

/// A term to print, and for each of its nodes the position in the term that it stands for.
struct Abridged {
    PrintedTerm printed;
    Term term;
    std::vector<Position> origins;
};

/// The nodes whose arguments are shown, chosen level by level while the characters last. Sorted.
std::vector<Position> openNodes(const Signature& signature, TermView term, int limit) {
    constexpr std::int64_t punctuation = 3;
    std::vector<Position> open;
    std::vector<Position> queue{0};
    std::int64_t left = limit;
    for (std::size_t i = 0; i < queue.size() && left > 0; ++i) {
        const TermView node = term.at(queue[i]);
        if (node.isVariable())
            continue;
        const Symbol& symbol = signature[node.symbol()];
        left -= QString::fromStdString(symbol.name).size() + (symbol.arity == 1 ? 2 : punctuation * symbol.arity);
        if (left < 0 && i > 0)
            break;
        open.push_back(queue[i]);
        for (const TermView argument : node.arguments())
            queue.push_back(Position(argument.data() - term.data()));
    }
    std::ranges::sort(open);
    return open;
}

/// Adds the symbol that stands for a run of one unary symbol, such as s¹².
SymbolId powerSymbol(Signature& signature, SymbolId base, std::uint32_t exponent) {
    QString name = QString::fromStdString(signature[base].name);
    for (const QChar digit : QString::number(exponent))
        name += QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[digit.digitValue()];
    const std::optional<SymbolId> known = signature.find(name.toStdString());
    if (known && signature[*known].arity == 1)
        return *known;
    return signature.add({.name = signature.freshName(name.toStdString()), .arity = 1});
}

/// The term with each long run of one unary symbol as a power. It is not yet printed.
Abridged withPowers(Signature& signature, TermView term) {
    constexpr std::uint32_t shortestRun = 4;
    Abridged result;
    TermBuilder builder;
    for (Position at = 0; at < term.size();) {
        const TermView node = term.at(at);
        result.origins.push_back(at);
        if (node.size() == 1) {
            builder.push(node);
            ++at;
            continue;
        }
        const std::uint32_t arity = signature[node.symbol()].arity;
        std::uint32_t run = 1;
        while (arity == 1 && node.cells()[run].head == node.cells()[0].head)
            ++run;
        builder.push(run < shortestRun ? node.symbol() : powerSymbol(signature, node.symbol(), run), arity);
        at += run < shortestRun ? 1 : run;
    }
    result.term = builder.take();
    return result;
}

/// The top of the term, with powers for runs and dots for the subterms that there is no room for.
Abridged abridgeTree(const Signature& signature, TermView whole, int limit) {
    Signature wider = signature;
    const SymbolId dots = wider.add({.name = wider.freshName("…")});
    const Abridged shorter = withPowers(wider, whole);
    const std::vector<Position> open = openNodes(wider, shorter.term, limit);
    Abridged result;
    TermBuilder builder;
    for (Position at = 0; at < shorter.term.size();) {
        const TermView node = shorter.term.at(at);
        const bool isOpen = node.size() > 1 && std::ranges::binary_search(open, at);
        result.origins.push_back(shorter.origins[at]);
        if (node.size() == 1)
            builder.push(node);
        else if (isOpen)
            builder.push(node.symbol(), wider[node.symbol()].arity);
        else
            builder.push(dots, 0);
        at += isOpen ? 1 : node.size();
    }
    result.term = builder.take();
    result.printed = print(wider, result.term);
    return result;
}

/// The two ends of a word, with dots between them.
Abridged abridgeWord(const Signature& signature, TermView word, int limit) {
    Signature wider = signature;
    const SymbolId dots = wider.add({.name = wider.freshName("…"), .arity = 1});
    const Position letters = word.size() - 1;
    const Position kept = std::min(Position(limit) / 3, (letters - 1) / 2);
    Abridged result;
    TermBuilder builder;
    for (Position at = 0; at < letters; at = at == kept ? letters - kept : at + 1) {
        result.origins.push_back(at);
        builder.push(at == kept ? dots : word.at(at).symbol(), 1);
    }
    result.origins.push_back(letters);
    builder.push(word.at(letters));
    result.term = builder.take();
    result.printed = print(wider, result.term);
    return result;
}

Abridged abridge(const Signature& signature, TermView term, int limit) {
    // Powers can make a long word short.
    constexpr std::uint32_t longestWordTried = 5000;
    const bool isWord = showsAsWord(signature, term);
    Abridged result;
    if (term.size() <= std::uint32_t(limit) || (isWord && term.size() <= longestWordTried)) {
        result.printed = print(signature, term);
        if (QString::fromStdString(result.printed.text).size() <= limit || term.size() == 1) {
            result.term = Term(term);
            result.origins.resize(term.size());
            std::iota(result.origins.begin(), result.origins.end(), 0);
            return result;
        }
    }
    return isWord ? abridgeWord(signature, term, limit) : abridgeTree(signature, term, limit);
}

/// Sets the digits of x1 or y12' as a subscript.
Text variableSpans(Span name) {
    name.style.italic = true;
    const QString whole = name.text;
    const auto isDigit = [](QChar c) { return c >= u'0' && c <= u'9'; };
    const auto begin = std::find_if(whole.begin(), whole.end(), isDigit) - whole.begin();
    const auto end = std::find_if_not(whole.begin() + begin, whole.end(), isDigit) - whole.begin();
    Text result;
    if (begin != 1)
        return result += name;
    Span digits = name;
    digits.text = whole.mid(begin, end - begin);
    digits.style.italic = false;
    digits.style.script = Script::Sub;
    Span rest = name;
    rest.text = whole.mid(end);
    name.text = whole.left(begin);
    return ((result += name) += digits) += rest;
}

/// The node that a byte of the text belongs to most closely.
struct Owner {
    Position node = 0;
    bool isName = false;

    bool operator==(const Owner&) const = default;
};

std::vector<Owner> ownersOf(const PrintedTerm& printed) {
    std::vector<Owner> owners(printed.text.size());
    const auto assign = [&](TextRange range, Owner owner) {
        if (range.begin < range.end)
            std::fill(owners.begin() + range.begin, owners.begin() + range.end, owner);
    };
    for (Position node = 0; node < printed.subterms.size(); ++node)
        assign(printed.subterms[node], {node, false});
    for (auto node = Position(printed.names.size()); node-- > 0;)
        assign(printed.names[node], {node, true});
    return owners;
}

/// Whether the node is the sign between two of the marked summands.
bool joinsMarked(TermView term, const Mark& mark, Position node) {
    if (std::ranges::count(mark.summands, node + 1) == 0)
        return false;
    const Position right = node + 1 + term.at(node + 1).size();
    return std::ranges::count(mark.summands, term.at(right).symbol() == term.at(node).symbol() ? right + 1 : right) > 0;
}

Ink groundAt(TermView term, const std::vector<Mark>& marks, Position position) {
    const Mark* innermost = nullptr;
    for (const Mark& mark : marks) {
        const bool covers = mark.covers(term, position) || joinsMarked(term, mark, position);
        if (covers && (innermost == nullptr || mark.position >= innermost->position))
            innermost = &mark;
    }
    return innermost != nullptr ? innermost->ink : Ink::None;
}

} // namespace

bool Mark::covers(TermView term, Position node) const {
    const auto holds = [&](Position top) { return top <= node && node < top + term.at(top).size(); };
    return summands.empty() ? holds(position) : std::ranges::any_of(summands, holds);
}

Text termText(const Signature& signature, TermView term, const std::vector<Mark>& marks, int limit) {
    const Abridged shown = abridge(signature, term, std::max(limit, 1));
    const std::vector<Owner> owners = ownersOf(shown.printed);
    const std::size_t key = TermHash()(term);
    const bool isWord = showsAsWord(signature, term);
    Text result;
    for (std::size_t begin = 0, end = 0; begin < owners.size(); begin = end) {
        const Owner owner = owners[begin];
        while (end < owners.size() && owners[end] == owner)
            ++end;
        const Position position = shown.origins[owner.node];
        Span span{.text = QString::fromUtf8(shown.printed.text.data() + begin, qsizetype(end - begin)),
                  .style = {.math = true, .ground = groundAt(term, marks, position)},
                  .spot = {key, position, isWord ? 1 : term.at(position).size()}};
        if (owner.isName && shown.term.at(owner.node).isVariable())
            result += variableSpans(std::move(span));
        else
            result += std::move(span);
    }
    return result;
}

Text symbolText(const Signature& signature, SymbolId symbol) {
    return mathText(QString::fromStdString(signature[symbol].name));
}

Text variableText(const Signature& signature, VariableId variable) {
    return variableSpans({QString::fromStdString(signature.variableName(variable)), {.math = true}});
}

Text theoryText(const Signature& signature) {
    std::vector<Text> symbols;
    for (const SymbolId symbol : signature.theory().symbols())
        symbols.push_back(symbolText(signature, symbol));
    if (symbols.empty())
        return {};
    return fill(QCoreApplication::translate("TermText", "Associativity and commutativity (AC) are built in for %1."),
                {symbols.size() == 2
                     ? fill(QCoreApplication::translate("TermText", "%1 and %2"), {symbols[0], symbols[1]})
                     : joined(symbols, Text(", "))});
}

Text ruleText(const Signature& signature, const Equation& rule, int limit) {
    return equationText(signature, rule, "→", limit);
}

Text equationText(const Signature& signature, const Equation& equation, const QString& relation, int limit) {
    if (isAboutBrackets(signature.theory(), equation))
        return equationText(withTheory(signature, {}), equation, relation, limit);
    return termText(signature, equation.lhs, {}, limit) + mathText(' ' + relation + ' ') +
           termText(signature, equation.rhs, {}, limit);
}

} // namespace joinery::ui
