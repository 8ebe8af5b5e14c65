#pragma once

// Styled text as data. One `Text` becomes HTML for a label, a line in a picture, LaTeX or plain text, and each of
// those escapes it in its own way, so a user's names are never read as markup.

#include "picture/theme.hpp"
#include "run/step.hpp"
#include "term/message.hpp"

#include <QString>

#include <optional>

namespace joinery::ui {

/// A subterm of some term. Whatever shows it, as text or as a tree, lights up when any of them is pointed at.
struct Spot {
    std::size_t term = 0; ///< the hash of the whole term
    Position position = 0;
    std::uint32_t size = 0; ///< 0 for no spot

    bool contains(const Spot& other) const {
        return other.size > 0 && other.term == term && other.position >= position && other.position < position + size;
    }
    bool operator==(const Spot&) const = default;
};

enum class Script : std::uint8_t { Base, Sub, Super };

struct Style {
    bool math = false; ///< in the face of terms
    bool italic = false;
    bool bold = false;
    bool struck = false;
    Script script = Script::Base;
    Ink ink = Ink::Text;
    Ink ground = Ink::None; ///< tinted behind

    bool operator==(const Style&) const = default;
};

struct Span {
    QString text;
    Style style;
    QString link;
    Spot spot;

    /// The text as it is set: a lone * or - in a term gets its mathematical glyph.
    QString glyphs() const;
    bool operator==(const Span&) const = default;
};

class Text {
public:
    Text() = default;
    /// The string is plain: no markup is read.
    Text(const QString& plain, Style style = {});

    Text& operator+=(const Text& more);
    Text& operator+=(Span span);
    friend Text operator+(Text text, const Text& more) { return text += more; }
    bool operator==(const Text&) const = default;

    Text inked(Ink ink) const;
    Text tinted(Ink ground) const;
    Text bold() const;
    Text struck() const;
    Text linked(const QString& link) const;

    bool empty() const { return spans_.empty(); }
    const std::vector<Span>& spans() const { return spans_; }
    QString plain() const;
    /// For labels and tooltips, in the colours of the theme in force. Qt always takes it for rich text.
    QString html() const;

private:
    std::vector<Span> spans_;
};

/// Fills %1 to %9 of a translated sentence, all at once.
Text fill(const QString& sentence, const std::vector<Text>& arguments);
Text joined(const std::vector<Text>& parts, const Text& separator);
/// Upright, in the face of terms: arrows, relations, numbers.
Text mathText(const QString& plain);
Text numberText(std::uint64_t number);

/// A message from the engine in the user's language, as plain text.
QString translated(const Message& message);

/// A subterm to be tinted. Where marks nest, text shows the innermost.
struct Mark {
    Position position = 0;
    Ink ink = Ink::Outer;
    std::vector<Position> summands; ///< if only these of the sum there are meant; sorted

    /// Whether the node is in the subterm, or in one of the summands.
    bool covers(TermView term, Position node) const;
};

constexpr int usualTextLimit = 160;

/// Italic variables and real subscripts. Past about `limit` characters, runs of a unary symbol become powers, and then
/// the deepest subterms become "…".
Text termText(const Signature& signature, TermView term, const std::vector<Mark>& marks = {},
              int limit = usualTextLimit);
Text symbolText(const Signature& signature, SymbolId symbol);
Text variableText(const Signature& signature, VariableId variable);
/// A sentence that names the AC symbols, or nothing.
Text theoryText(const Signature& signature);
/// `lhs → rhs`, with the limit for each side.
Text ruleText(const Signature& signature, const Equation& rule, int limit = usualTextLimit);
/// `lhs = rhs`, or with another relation, such as ">".
Text equationText(const Signature& signature, const Equation& equation, const QString& relation = "=",
                  int limit = usualTextLimit);

/// A link is "kind:number". Views invent their own kinds; every view understands "rule" and "step".
QString makeLink(const QString& kind, std::uint64_t number);
std::optional<std::uint64_t> linkNumber(const QString& link, const QString& kind);
QString ruleLink(RuleId rule);
QString stepLink(StepId step);
std::optional<RuleId> linkedRule(const QString& link);
std::optional<StepId> linkedStep(const QString& link);
/// The number that people see, as a link.
Text ruleNumber(RuleId rule);
Text stepNumber(StepId step);

} // namespace joinery::ui
