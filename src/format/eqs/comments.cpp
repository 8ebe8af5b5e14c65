// Finds the comments that people bring from other languages. `%` is also the remainder, and `--` two minus signs, so
// where a sign stands and what follows it decide which it is.

#include "format/eqs/declarations.hpp"
#include "format/eqs/transcript.hpp"
#include "format/lexer.hpp"
#include "term/operators.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

bool hasRelation(std::string_view text) {
    return std::ranges::any_of(std::initializer_list<std::string_view>{"=", "->", "→", "≈", "⟶", "≃"},
                               [&](std::string_view sign) { return text.find(sign) != std::string_view::npos; });
}

/// The lines around the rules, in a listing of Joinery's own.
bool isReportLine(std::string_view line) {
    return std::ranges::any_of(
        std::initializer_list<std::string_view>{
            "Ordering: ", "Work: ", "Complete: ", "Complete modulo AC: ", "Ground-complete: ", "Elements: ",
            "Normal forms: ", "New symbols: ", "Oriented: ", "Reduced: "},
        [&](std::string_view start) { return line.starts_with(start); });
}

/// Haskell's `add :: Nat -> Nat`, right above an equation for that name.
bool isTypeSignature(Scanner scanner) {
    const std::string name(scanner.takeWhile(isAlphanumeric));
    if (name.size() < 2 || !scanner.take(" :: "))
        return false;
    const std::string_view type = scanner.takeWhile([](char32_t next) { return next != '\n'; });
    return type.find_first_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ[") != std::string_view::npos &&
           type.find("::") == std::string_view::npos && scanner.take('\n' + name + ' ') && !scanner.at("::");
}

class CommentFinder {
public:
    explicit CommentFinder(std::string_view text) : text_(text), lastBlockEnd_(text.rfind("*/")) {}

    Comments find() && {
        for (Scanner scanner(text_); scanner.skipSpace('#'), !scanner.done(); scanner.skipLine())
            if (const std::string_view keyword = takeKeyword(scanner); isDeclaration(keyword))
                readDeclared(scanner, keyword);
        for (Scanner scanner(text_); scanner.skipSpace('#'), !scanner.done(); scanner.skipLine())
            readLine(scanner);
        decidePercents();
        return std::move(found_);
    }

private:
    static std::string_view lineOf(Scanner scanner) {
        return scanner.takeWhile([](char32_t next) { return next != '\n'; });
    }

    void toLineEnd(Scanner& scanner) {
        const std::uint32_t begin = scanner.offset();
        scanner.skipLine();
        found_.ranges.push_back(scanner.since(begin));
    }

    /// Among declared names, a sign starts a comment if words follow it.
    void readDeclared(Scanner& scanner, std::string_view keyword) {
        const auto takeWord = [](Scanner& from) {
            return from.takeWhile([](char32_t next) { return !isBlank(next) && next != ',' && next != '\n'; });
        };
        for (bool first = true; true; first = false) {
            const bool wide = scanner.skipBlanks() > 1;
            if (scanner.atLineEnd() || scanner.at("#"))
                return;
            Scanner after = scanner;
            const std::string_view word = takeWord(after);
            Scanner rest = after;
            const bool words = (rest.skipBlanks(), isNameCharacter(rest.peek()));
            const bool several = (takeWord(rest), rest.skipBlanks(), !rest.atLineEnd());
            const bool listsSigns = keyword != "vars" && keyword != "symbols";
            if (isAmong(word, " % // -- ") && words && (!first || keyword == "vars") &&
                (wide || !listsSigns || (several && keyword != "call")))
                return toLineEnd(scanner);
            const std::string_view name = withoutArity(word);
            lexicon_.add(name);
            percentIsOperator_ |= name == "%";
            percentIsPrefix_ |= name == "%" && keyword != "infix";
            scanner = after;
            scanner.take(",");
        }
    }

    void readLine(Scanner& scanner) {
        Scanner ahead = scanner;
        const std::string_view keyword = takeKeyword(ahead);
        listing_ |= scanner.at("Variables: ") || scanner.at("Letters: ");
        if (isDeclaration(keyword))
            return;
        if ((listing_ && isReportLine(scanner.rest())) || scanner.at(";;") || scanner.at("```") ||
            isTypeSignature(scanner) || (scanner.at("; ") && !hasRelation(lineOf(scanner))))
            return toLineEnd(scanner);
        const bool macro = takeMacro(scanner);
        Line line{.inOption = isOption(keyword),
                  .inPresentation = inPresentation_ || keyword == "group" || keyword == "monoid"};
        while (line.gap = scanner.skipBlanks(), !scanner.atLineEnd() && !scanner.at("#"))
            if (!takeComment(scanner, line))
                takePiece(scanner, line, macro);
        inPresentation_ = line.inPresentation;
    }

    struct Line {
        bool inOption = false;
        bool inPresentation = false;
        bool started = false;
        bool afterOperand = false;
        bool afterRelation = false;
        std::size_t gap = 0;
        int depth = 0;
    };

    /// The start of egg's `rw!("name"; "pattern" => "pattern")`.
    bool takeMacro(Scanner& scanner) {
        const std::size_t end = lineOf(scanner).find("\";");
        if ((!scanner.at("rw!(") && !scanner.at("rewrite!(")) || end == std::string_view::npos)
            return false;
        found_.ranges.push_back({scanner.offset(), scanner.offset() + std::uint32_t(end) + 2});
        scanner.seek(found_.ranges.back().end);
        return true;
    }

    void takePiece(Scanner& scanner, Line& line, bool macro) {
        const TextRange first = scanner.here();
        const char32_t next = plainForm(scanner.peek());
        line.started = true;
        if (scanner.take(lexicon_.match(scanner.rest())); scanner.offset() > first.begin) {
            line.afterOperand = isNameCharacter(next);
        } else if (next == '"') {
            scanner.next();
            const bool pattern =
                macro || (lineOf(scanner).find("\" => \"") != std::string_view::npos && scanner.at("("));
            for (; !scanner.atLineEnd() && plainForm(scanner.peek()) != '"'; scanner.next())
                scanner.take("\\");
            if (patterns_ |= pattern; patterns_)
                found_.ranges.insert(found_.ranges.end(), {first, scanner.here()});
            scanner.takePlain('"');
            line.afterOperand = true;
        } else if (isNameCharacter(next)) {
            const std::string_view name = scanner.takeWhile(isNameCharacter);
            if (text_.size() < longestSurveyed && (percents_.empty() || percents_.back().end < first.begin))
                names_.insert(std::string(name) + (scanner.at("(") ? "(" : ""));
            line.afterOperand = true;
        } else {
            line.afterRelation |= Scanner(scanner).takeAnyArrow() || Scanner(scanner).takeEquals();
            line.inPresentation |= scanner.at("⟨") || (next == '<' && !line.afterOperand);
            line.depth += (next == '(') - (next == ')');
            if (macro && line.depth < 0 && next == ')')
                found_.ranges.push_back(first);
            line.afterOperand = std::u32string_view(U")]'!†").find(next) != std::u32string_view::npos;
            scanner.next();
        }
    }

    bool takeComment(Scanner& scanner, Line& line) {
        if (!lexicon_.match(scanner.rest()).empty())
            return false;
        if (scanner.at("/*") && lastBlockEnd_ != std::string_view::npos && lastBlockEnd_ > scanner.offset() + 1) {
            const std::uint32_t begin = scanner.offset();
            scanner.seek(std::uint32_t(text_.find("*/", begin + 2)) + 2);
            found_.ranges.push_back(scanner.since(begin));
            return true;
        }
        const bool dashes =
            scanner.at("-- ") && (line.started ? line.gap > 0 && line.afterOperand : !hasRelation(lineOf(scanner)));
        // The end of a line of the trace says where a rule came from.
        const bool source = line.gap > 1 && scanner.at("⇐ ") && line.afterRelation && !hasRelation(lineOf(scanner));
        const bool slashes =
            scanner.at("//") && !(line.afterOperand && scanner.at("// ") && isUsualVariable(lineOf(scanner).substr(3)));
        if (!slashes && !dashes && !source && !(scanner.at("%") && isCommentSign(scanner, line)))
            return false;
        toLineEnd(scanner);
        return true;
    }

    /// At a `%`. One that could be either is put off, and passes for an operator until the whole text has been seen.
    bool isCommentSign(const Scanner& scanner, const Line& line) {
        if (!percents_.empty() && percents_.back().end > scanner.offset())
            return false;
        Scanner after = scanner;
        after.next();
        const std::size_t gap = after.skipBlanks();
        if (line.inOption)
            return line.gap > 0 && isNameCharacter(after.peek());
        if (percentIsOperator_ && (line.afterOperand || (percentIsPrefix_ && (gap == 0 || line.started))))
            return false;
        const std::string_view rest = lineOf(after);
        if (!line.afterOperand) {
            const bool call = gap == 0 && after.at("(") && rest.find(',') < rest.rfind(')') &&
                              (line.afterRelation || hasRelation(rest));
            (call ? percentIsOperator_ : sawComment_) = true;
            return !call;
        }
        const bool enclosed = std::ranges::count(rest, ')') > std::ranges::count(rest, '(');
        if (!line.inPresentation && (enclosed || (!line.afterRelation && hasRelation(rest))) && atOperand(after)) {
            percentIsOperator_ = true;
            return false;
        }
        if (!line.inPresentation && gap == line.gap && gap <= 1 && hasRelation(rest) && isOnLeftSide(scanner) &&
            readsAsTerm(after, true)) {
            found_.doubtfulPercents.push_back(scanner.here());
            percentIsOperator_ = true;
            return false;
        }
        if (line.inPresentation || gap != line.gap || gap > 1 || !readsAsTerm(after))
            return sawComment_ = true;
        percents_.push_back({scanner.offset(), after.offset() + std::uint32_t(rest.size())});
        return false;
    }

    /// Whether no `=` or `->` has come yet. Before one of those, signs such as `<=>` and `!=` are operators.
    bool isOnLeftSide(const Scanner& scanner) const {
        const std::size_t begin = text_.rfind('\n', scanner.offset()) + 1;
        bool left = true;
        lookAhead(Scanner(text_.substr(begin, scanner.offset() - begin)), lexicon_,
                  [&](const Token& token) { return left = !token.isRelation(); });
        return left;
    }

    /// Whether operands and operators take turns, up to the end of the line, a condition or, if asked, a relation.
    bool readsAsTerm(const Scanner& scanner, bool upToRelation = false) const {
        bool afterOperand = false;
        bool afterStop = false;
        bool sound = true;
        lookAhead(scanner, lexicon_, [&](const Token& token) {
            if (token.is(" if % ") || (upToRelation && token.isRelation()))
                return false;
            const bool operand = token.kind == Token::Kind::Name;
            sound = !token.isRelation() && !(afterOperand && (operand || (token.opens() && token.gap > 0)));
            // A full stop clings to the word before it, and an operator is spaced alike on both sides.
            sound &= !(afterStop && token.gap > 0);
            afterStop = token.is(" . ; ") && token.gap == 0;
            afterOperand = operand || token.closes() || token.is(" ! ' ⁻¹ ");
            return sound;
        });
        return sound && (afterOperand || afterStop);
    }

    /// The words after it that the text has nowhere else.
    std::vector<std::string> strangersAfter(TextRange percent) const {
        std::vector<std::string> strangers;
        lookAhead(Scanner(text_.substr(percent.begin + 1, percent.end - percent.begin - 1)), lexicon_,
                  [&](const Token& token) {
                      const bool brief = token.text.size() <= 2 && !isUpper(char32_t(token.text[0]));
                      const bool called = text_.substr(percent.begin + 1 + token.range.end).starts_with('(');
                      if (token.kind == Token::Kind::Name && !brief && !isNumeral(token.text) && !called &&
                          !token.is(" if ") && !names_.contains(token.text))
                          strangers.push_back(token.text);
                      return true;
                  });
        return strangers;
    }

    void decidePercents() {
        if (percentIsOperator_)
            return;
        std::set<std::string> strangers;
        for (const TextRange percent : percents_)
            if (const std::vector<std::string> words = strangersAfter(percent); !words.empty())
                strangers.insert(words[0]);
        const bool commented = strangers.size() > 1 && text_.size() < longestSurveyed;
        for (const TextRange percent : percents_) {
            Scanner operand(text_.substr(percent.begin + 1));
            operand.skipBlanks();
            const std::string_view first = operand.takeWhile(isNameCharacter);
            const bool strange = !strangersAfter(percent).empty();
            if (commented || (sawComment_ && strange))
                found_.ranges.push_back(percent);
            else if (strange || (first.empty() ? isDigit(Scanner(operand.rest().substr(1)).peek())
                                               : first.size() > 2 && !isNumeral(first)))
                found_.doubtfulPercents.push_back({percent.begin, percent.begin + 1});
        }
    }

    /// Nobody types more.
    static constexpr std::size_t longestSurveyed = 1'000'000;

    std::string_view text_;
    std::size_t lastBlockEnd_;
    Lexicon lexicon_;
    Comments found_;
    std::vector<TextRange> percents_; ///< from each undecided sign to the end of its line
    std::set<std::string> names_;     ///< those outside such stretches, with a bracket if they are called
    bool percentIsOperator_ = false;
    bool percentIsPrefix_ = false;
    bool sawComment_ = false;
    bool inPresentation_ = false;
    bool listing_ = false;
    bool patterns_ = false; ///< quotes hold patterns, not names
};

} // namespace

Comments findComments(std::string_view text) {
    return CommentFinder(text).find();
}

} // namespace joinery::syntax
