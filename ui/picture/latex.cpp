#include "picture/latex.hpp"

#include "picture/latex_signs.hpp"

namespace joinery::ui {
namespace {

QString escapedText(const QString& plain) {
    QString result;
    for (const QChar character : plain) {
        if (const QString command = mathCommand(character); !command.isEmpty())
            result += '$' + command + '$';
        else if (QStringView(u"#$%&_{}").contains(character))
            result += QString(u'\\') + character;
        else if (QStringView(u"<>|").contains(character))
            result += QString(u'$') + character + u'$';
        else if (QStringView(u"\\\"^~`").contains(character))
            result += QString("\\texttt{\\char%1}").arg(int(character.unicode()));
        else if (QStringView(u"-'[]").contains(character)) // would form a ligature or an optional argument
            result += QString(u'{') + character + u'}';
        else
            result += character.category() == QChar::Other_Control || character.isSpace() ? QChar(u' ') : character;
    }
    return result;
}

bool isAsciiWord(const QString& text) {
    return std::ranges::all_of(text, [](QChar c) { return c.unicode() < 128 && c.isLetterOrNumber(); });
}

/// Whether TeX spaces this by itself.
bool isOperator(const QString& token) {
    return token.size() == 1 &&
           (QStringView(u"+-*/=<>").contains(token[0]) || (!token[0].isLetter() && !mathCommand(token[0]).isEmpty()));
}

QString mathToken(const QString& token, const Style& style) {
    if (token.size() == 1 && !mathCommand(token[0]).isEmpty())
        return mathCommand(token[0]);
    if (token == u'\\')
        return "\\backslash ";
    if (isOperator(token) || std::ranges::all_of(token, [](QChar c) { return QStringView(u"(), ").contains(c); }))
        return token;
    if (!isAsciiWord(token))
        return (style.italic ? "\\textit{" : "\\textrm{") + escapedText(token) + '}';
    if (token.size() == 1 && (style.italic || token[0].isDigit()))
        return token;
    return (style.italic ? "\\mathit{" : "\\mathrm{") + token + '}';
}

} // namespace

QString toLatexMath(const Text& text) {
    QString result;
    const std::vector<Span>& spans = text.spans();
    const auto spacesItself = [&](std::size_t i) { return i < spans.size() && isOperator(spans[i].text.trimmed()); };
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const Span& span = spans[i];
        const QString token = span.text.trimmed();
        const bool tight = spacesItself(i) || token.endsWith(u',');
        if (span.text[0].isSpace())
            result += tight || spacesItself(i - 1) || (token.isEmpty() && spacesItself(i + 1)) ? " " : "\\;";
        if (token.isEmpty())
            continue;
        if (span.style.script == Script::Base)
            result += mathToken(token, span.style);
        else
            result += (span.style.script == Script::Sub ? "{}_{" : "{}^{") + mathToken(token, span.style) + '}';
        if (span.text.back().isSpace())
            result += tight || spacesItself(i + 1) ? " " : "\\;";
    }
    return result;
}

QString toLatex(const Text& text) {
    QString result;
    const std::vector<Span>& spans = text.spans();
    for (std::size_t i = 0; i < spans.size();) {
        Text formula;
        for (; i < spans.size() && (spans[i].style.math || spans[i].style.script != Script::Base); ++i)
            formula += spans[i];
        if (!formula.empty()) {
            // An operator at the edge keeps its spacing only beside an empty group.
            const QString plain = formula.plain();
            result +=
                (plain.front().isSpace() ? "${}" : "$") + toLatexMath(formula) + (plain.back().isSpace() ? "{}$" : "$");
            continue;
        }
        const Span& span = spans[i++];
        result += span.style.bold ? "\\textbf{" + escapedText(span.text) + '}' : escapedText(span.text);
    }
    return result;
}

} // namespace joinery::ui
