#include "editor/highlighter.hpp"

#include "format/readers.hpp"
#include "picture/theme.hpp"

#include <QRegularExpression>
#include <QTextDocument>

namespace joinery::ui {
namespace {

// Beyond these, colours would cost more time than typing can spare.
constexpr int longestHighlightedLine = 2000;
constexpr int longestHighlightedText = 300'000;

QTextCharFormat inked(Ink ink, bool bold = false, bool italic = false) {
    QTextCharFormat format;
    format.setForeground(color(ink));
    format.setFontWeight(bold ? QFont::DemiBold : QFont::Normal);
    format.setFontItalic(italic);
    return format;
}

bool startsComment(Format format, QStringView sign) {
    switch (format) {
    case Format::Eqs:
    case Format::Kbmag:
    case Format::AlgebraScript:
        return sign == u"#";
    case Format::Ari:
        return sign == u";";
    case Format::Tptp:
    case Format::Prover9:
        return sign == u"%";
    case Format::Maude:
        return sign == u"***" || sign == u"---";
    default:
        return false;
    }
}

bool isKeywordIn(Format format, const QString& word, bool first) {
    static const QSet<QString> foreign{"VAR", "RULES",   "COMMENT",  "format",      "fun",  "rule",  "cnf",
                                       "fof", "include", "formulas", "end_of_list", "fmod", "endfm", "sort",
                                       "op",  "ops",     "var",      "vars",        "eq",   "ceq"};
    if (format != Format::Eqs)
        return first && foreign.contains(word);
    return first ? syntax::isKeyword(word.toStdString()) : word == "if";
}

} // namespace

Highlighter::Highlighter(QTextDocument* document) : QSyntaxHighlighter(document) {
    connect(&Theme::instance(), &Theme::changed, this, &QSyntaxHighlighter::rehighlight);
}

void Highlighter::follow(const Reading& reading) {
    QSet<QString> variables;
    for (const std::string& name : reading.problem.signature.variables())
        variables.insert(QString::fromStdString(name));
    if (variables == variables_ && reading.format == format_)
        return;
    variables_ = variables;
    format_ = reading.format;
    if (document()->characterCount() <= longestHighlightedText)
        rehighlight();
}

void Highlighter::highlightBlock(const QString& line) {
    static const QRegularExpression token(
        R"re((?<relation>->|→|==|≈|!?=(?!>))|"(?:\\.|[^"])*"|(?<word>^\s*[a-z]+-[a-z]+(?=\s|$)|[\p{L}\p{N}_]+['′]*)|[#;%]|\*\*\*|---)re");
    if (line.size() > longestHighlightedLine || document()->characterCount() > longestHighlightedText)
        return;
    bool first = true;
    for (const QRegularExpressionMatch& match : token.globalMatch(line)) {
        const int start = int(match.capturedStart());
        const int length = int(match.capturedLength());
        if (startsComment(format_, match.capturedView()))
            return setFormat(start, int(line.size()), inked(Ink::Muted));
        const QString word = match.captured("word").trimmed();
        const bool called = format_ == Format::Eqs && QStringView(line).mid(start + length).startsWith('(');
        if (match.hasCaptured("relation"))
            setFormat(start, length, inked(Ink::Text, true));
        else if (variables_.contains(word))
            setFormat(start, length, inked(Ink::Link, false, true));
        else if (!called && isKeywordIn(format_, word, first))
            setFormat(start, length, inked(Ink::Muted, true));
        first = false;
    }
}

} // namespace joinery::ui
