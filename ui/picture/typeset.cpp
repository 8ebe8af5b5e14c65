#include "picture/typeset.hpp"

#include <QFontMetricsF>
#include <QHash>
#include <QTextBoundaryFinder>

namespace joinery::ui {
namespace {

/// The characters from `begin` to `end` of the text's plain form.
Text slice(const Text& text, qsizetype begin, qsizetype end) {
    Text result;
    qsizetype at = 0;
    for (const Span& span : text.spans()) {
        const qsizetype from = std::max(begin, at);
        const qsizetype to = std::min(end, at + span.text.size());
        if (from < to)
            result += Span{span.text.mid(from - at, to - from), span.style, span.link, span.spot};
        at += span.text.size();
    }
    return result;
}

/// The text as the line breaker should see it: a formula that fits on a line is one word.
QString breakingForm(const Text& text, double width, double size) {
    QString result;
    const std::vector<Span>& spans = text.spans();
    for (std::size_t i = 0; i < spans.size();) {
        Text part;
        const bool math = spans[i].style.math;
        for (; i < spans.size() && spans[i].style.math == math; ++i)
            part += spans[i];
        const QString plain = part.plain();
        result += math && widthOf(part, size) < width ? QString(plain.size(), u'x') : plain;
    }
    return result;
}

} // namespace

QFont fontOf(const Style& style, double size) {
    QFont font = style.math ? termFont() : QFont();
    font.setPixelSize(std::max(1, qRound(style.script == Script::Base ? size : size * 0.7)));
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    font.setItalic(style.italic);
    font.setBold(style.bold);
    font.setStrikeOut(style.struck);
    return font;
}

double widthOf(const Span& span, double size) {
    // Terms repeat a few short names, and shaping them is most of the cost of a list.
    constexpr qsizetype mostRemembered = 4096;
    thread_local QHash<std::pair<QFont, QString>, double> widths;
    if (widths.size() == mostRemembered)
        widths.clear();
    const std::pair key(fontOf(span.style, size), span.glyphs());
    auto known = widths.constFind(key);
    if (known == widths.constEnd())
        known = widths.insert(key, QFontMetricsF(key.first).horizontalAdvance(key.second));
    return *known;
}

double widthOf(const Text& text, double size) {
    double width = 0;
    for (const Span& span : text.spans())
        width += widthOf(span, size);
    return width;
}

double scriptDrop(Script script, double size) {
    if (script == Script::Base)
        return 0;
    return script == Script::Sub ? 0.2 * size : -0.38 * size;
}

std::vector<Text> breakLines(const Text& text, double width, double size) {
    const QString plain = text.plain();
    const auto line = [&](qsizetype begin, qsizetype end) {
        while (end > begin && plain[end - 1].isSpace())
            --end;
        return slice(text, begin, end);
    };
    std::vector<Text> lines;
    QTextBoundaryFinder finder(QTextBoundaryFinder::Line, breakingForm(text, width, size));
    qsizetype start = 0;
    qsizetype fitted = 0;
    double used = 0;
    for (qsizetype next = finder.toNextBoundary(); next > 0; fitted = next, next = finder.toNextBoundary()) {
        if (fitted > start && used + widthOf(line(fitted, next), size) > width) {
            lines.push_back(line(std::exchange(start, fitted), fitted));
            used = 0;
        }
        used += widthOf(slice(text, fitted, next), size);
        if (plain[next - 1] == u'\n') {
            lines.push_back(line(std::exchange(start, next), next));
            used = 0;
        }
    }
    if (start < plain.size())
        lines.push_back(line(start, plain.size()));
    return lines;
}

} // namespace joinery::ui
