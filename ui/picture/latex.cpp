#include "picture/latex.hpp"

#include <QHash>

namespace joinery::ui {
namespace {

/// The form of a character in a formula, if it needs a command there. Empty otherwise.
QString mathCommand(QChar character) {
    static const QHash<QChar, QString> commands = [] {
        const QString table =
            "→to ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↦mapsto ↓downarrow ↑uparrow "
            "≈approx ≠neq ≥geq ≤leq ≻succ ≺prec ⪰succeq ≡equiv ∼sim ≯ngtr ·cdot ⋅cdot ×times ÷div ∘circ •bullet "
            "∗ast ⋆star ⊕oplus ⊗otimes ⊙odot ±pm ¬neg ∧wedge ∨vee ∩cap ∪cup ⊓sqcap ⊔sqcup ∈in ⊂subset ⊆subseteq "
            "∖setminus ∅emptyset ∞infty ⊤top ⊥bot ∂partial ∀forall ∃exists …ldots ⋯cdots ⋮vdots ⟨langle ⟩rangle "
            "✓checkmark ▸blacktriangleright ▾blacktriangledown □square αalpha βbeta γgamma δdelta εvarepsilon ζzeta "
            "ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega "
            "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
        QHash<QChar, QString> result{{u'−', "-"}, {u'′', "{}'"}, {u'⁻', "{}^{-}"}, {u'⁺', "{}^{+}"}};
        for (const QString& entry : table.split(u' '))
            result.insert(entry[0], '\\' + entry.mid(1) + ' ');
        const QString raised = "⁰¹²³⁴⁵⁶⁷⁸⁹";
        for (int digit = 0; digit < 10; ++digit) {
            result.insert(raised[digit], QString("{}^{%1}").arg(digit));
            result.insert(QChar(u'₀' + digit), QString("{}_{%1}").arg(digit));
        }
        return result;
    }();
    return commands.value(character);
}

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
            result += character.category() == QChar::Other_Control ? QChar(u' ') : character;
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
