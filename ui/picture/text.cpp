#include "picture/text.hpp"

#include <QCoreApplication>

namespace joinery::ui {
namespace {

template <class Change>
Text restyled(const Text& text, Change change) {
    Text result;
    for (Span span : text.spans()) {
        change(span);
        result += std::move(span);
    }
    return result;
}

QString cssOf(const Span& span) {
    const Style& style = span.style;
    QString css;
    if (style.math)
        css += "font-family:'" + termFont().families().join("','") + "';";
    if (style.italic)
        css += "font-style:italic;";
    if (style.bold)
        css += "font-weight:600;";
    if (style.script != Script::Base)
        css += style.script == Script::Sub ? "vertical-align:sub;" : "vertical-align:super;";
    css += style.struck ? "text-decoration:line-through;" : "text-decoration:none;";
    if (style.ink != Ink::Text)
        css += "color:" + color(style.ink).name() + ';';
    if (style.ground != Ink::None)
        css += "background-color:" + tint(style.ground).name(QColor::HexArgb) + ';';
    return css;
}

} // namespace

QString Span::glyphs() const {
    if (style.math && text == u'*')
        return QStringLiteral("∗");
    if (style.math && text == u'-')
        return QStringLiteral("−");
    return text;
}

Text::Text(const QString& plain, Style style) {
    *this += Span{plain, style};
}

Text& Text::operator+=(const Text& more) {
    spans_.insert(spans_.end(), more.spans_.begin(), more.spans_.end());
    return *this;
}

Text& Text::operator+=(Span span) {
    if (!span.text.isEmpty())
        spans_.push_back(std::move(span));
    return *this;
}

Text Text::inked(Ink ink) const {
    return restyled(*this, [&](Span& span) {
        if (span.style.ink != Ink::Link)
            span.style.ink = ink;
    });
}

Text Text::tinted(Ink ground) const {
    return restyled(*this, [&](Span& span) { span.style.ground = ground; });
}

Text Text::bold() const {
    return restyled(*this, [](Span& span) { span.style.bold = true; });
}

Text Text::struck() const {
    return restyled(*this, [](Span& span) { span.style.struck = true; });
}

Text Text::linked(const QString& link) const {
    return restyled(*this, [&](Span& span) {
        span.link = link;
        if (span.style.ink == Ink::Text)
            span.style.ink = Ink::Link;
    });
}

QString Text::plain() const {
    QString result;
    for (const Span& span : spans_)
        result += span.text;
    return result;
}

QString Text::html() const {
    QString result = "<span style=\"white-space:pre-wrap\">";
    for (std::size_t i = 0; i < spans_.size();) {
        const Span& first = spans_[i];
        QString content;
        for (; i < spans_.size() && spans_[i].style == first.style && spans_[i].link == first.link; ++i)
            content += spans_[i].glyphs().toHtmlEscaped().replace('\n', "<br>");
        const bool linked = !first.link.isEmpty();
        result += linked ? "<a href=\"" + first.link.toHtmlEscaped() + '"' : QString("<span");
        result += " style=\"" + cssOf(first) + "\">" + content + (linked ? "</a>" : "</span>");
    }
    return result + "</span>";
}

Text fill(const QString& sentence, const std::vector<Text>& arguments) {
    Text result;
    qsizetype start = 0;
    for (qsizetype at = 0; at + 1 < sentence.size(); ++at) {
        const auto number = std::size_t(sentence[at + 1].unicode() - u'1');
        if (sentence[at] != u'%' || number >= arguments.size())
            continue;
        result += Text(sentence.mid(start, at - start));
        result += arguments[number];
        start = at + 2;
    }
    return result += Text(sentence.mid(start));
}

Text joined(const std::vector<Text>& parts, const Text& separator) {
    Text result;
    for (const Text& part : parts) {
        if (&part != parts.data())
            result += separator;
        result += part;
    }
    return result;
}

Text mathText(const QString& plain) {
    return {plain, {.math = true}};
}

Text numberText(std::uint64_t number) {
    return QString::number(number);
}

QString translated(const Message& message) {
    std::vector<Text> arguments;
    arguments.reserve(message.arguments.size());
    for (const std::string& argument : message.arguments)
        arguments.emplace_back(QString::fromStdString(argument));
    return fill(QCoreApplication::translate(message.phrase.context, message.phrase.text), arguments).plain();
}

QString makeLink(const QString& kind, std::uint64_t number) {
    return kind + ':' + QString::number(number);
}

std::optional<std::uint64_t> linkNumber(const QString& link, const QString& kind) {
    if (!link.startsWith(kind + ':'))
        return std::nullopt;
    bool valid = false;
    const std::uint64_t number = link.mid(kind.size() + 1).toULongLong(&valid);
    return valid ? std::optional(number) : std::nullopt;
}

QString ruleLink(RuleId rule) {
    return makeLink("rule", raw(rule));
}

QString stepLink(StepId step) {
    return makeLink("step", raw(step));
}

std::optional<RuleId> linkedRule(const QString& link) {
    const auto number = linkNumber(link, "rule");
    return number ? std::optional(RuleId(*number)) : std::nullopt;
}

std::optional<StepId> linkedStep(const QString& link) {
    const auto number = linkNumber(link, "step");
    return number ? std::optional(StepId(*number)) : std::nullopt;
}

Text ruleNumber(RuleId rule) {
    return numberText(raw(rule)).bold().linked(ruleLink(rule));
}

Text stepNumber(StepId step) {
    return numberText(raw(step) + 1ULL).linked(stepLink(step));
}

} // namespace joinery::ui
