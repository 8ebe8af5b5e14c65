// LaTeX source, as the plain signs that it would be set in.

#include "format/eqs/transcript.hpp"
#include "format/lexer.hpp"
#include "term/operators.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

/// Their argument is read as it stands.
constexpr std::string_view fontCommands =
    " mathit mathrm mathsf mathtt mathbf mathcal mathbb mathfrak mathscr mathop mathbin mathrel operatorname text textit "
    "textrm textsf texttt textbf textsc textnormal mbox bm boldsymbol ensuremath emph ";
/// They go with their argument.
constexpr std::string_view layoutCommands = " begin end label tag hspace vspace phantom ";
constexpr std::string_view silentCommands =
    " left right middle big Big bigg bigl bigr Bigl Bigr nonumber notag displaystyle textstyle item rm it sf tt bf ";

std::optional<std::string_view> signOfCommand(std::string_view command) {
    static const std::map<std::string_view, std::string_view> signs = [] {
        std::map<std::string_view, std::string_view> table;
        Scanner words(
            "to → rightarrow → longrightarrow → Rightarrow ⇒ Longrightarrow ⇒ implies ⇒ mapsto ↦ leadsto ⇝ "
            "rightsquigarrow ⇝ leftarrow ← gets ← leftrightarrow ↔ longleftrightarrow ↔ Leftrightarrow ⇔ iff ⇔ approx ≈ "
            "simeq ≃ doteq = cong ≅ equiv ≡ neq ≠ ne ≠ coloneqq := cdot · times × ast * star ⋆ circ ∘ bullet • div ÷ "
            "oplus ⊕ ominus ⊖ otimes ⊗ odot ⊙ diamond ⋄ backslash \\ setminus \\ wedge ∧ land ∧ vee ∨ lor ∨ neg ¬ "
            "lnot ¬ sim ~ cap ∩ cup ∪ sqcap ⊓ sqcup ⊔ triangleright ▷ triangleleft ◁ rhd ▷ lhd ◁ uparrow ↑ le ≤ leq ≤ "
            "ge ≥ geq ≥ in ∈ subseteq ⊆ supset ⊃ top ⊤ bot ⊥ emptyset ∅ varnothing ∅ infty ∞ partial ∂ dagger † "
            "prime ' forall ∀ exists ∃ langle ⟨ rangle ⟩ mid | vert | colon : lbrack [ rbrack ] lbrace { rbrace } "
            "dots … ldots … cdots … alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ iota ι "
            "kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ "
            "Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω");
        const auto word = [&] {
            return words.skipBlanks(), words.takeWhile([](char32_t next) { return next != ' '; });
        };
        while (!words.done()) {
            const std::string_view name = word();
            table[name] = word();
        }
        return table;
    }();
    const auto found = signs.find(command);
    return found == signs.end() ? std::nullopt : std::optional(found->second);
}

std::string_view takeCommandName(Scanner& scanner) {
    return scanner.takeWhile([](char32_t next) { return isLower(next) || isUpper(next); });
}

bool atLatexRelation(Scanner scanner) {
    scanner.takeWhile([](char32_t next) { return isBlank(next) || next == '&' || next == '{' || next == '}'; });
    if (scanner.take("\\"))
        scanner = Scanner(signOfCommand(takeCommandName(scanner)).value_or(""));
    return scanner.takeAnyArrow() || scanner.takeEquals() || scanner.at("≠") || scanner.at("≡") || scanner.at("↔") ||
           scanner.at(":=");
}

/// Only what the plain notation has no reading for is telling: `x \ y` and `x^{-1}` are not.
bool hasLatex(std::string_view text) {
    if (text.find_first_of("\\$&{") == std::string_view::npos)
        return false;
    const std::string bare = withoutComments(text, {{"#", "%", "//"}, {}, {}, "\""});
    bool presentation = false;
    for (Scanner scanner(bare); scanner.skipSpace(), !scanner.done();) {
        const std::string_view line = scanner.takeWhile([](char32_t next) { return next != '\n'; });
        presentation |= line.starts_with("group") || line.starts_with("monoid");
        if (line.starts_with('$') && line.size() > 2 && line[line.find_last_not_of(" .,")] == '$')
            return true;
        for (Scanner ahead(line); !ahead.done();) {
            if (ahead.take("\\")) {
                const std::string_view name = takeCommandName(ahead);
                if (signOfCommand(name) || isAmong(name, fontCommands) || isAmong(name, layoutCommands) ||
                    isAmong(name, " frac quad qquad left overline bar ") || (name.empty() && ahead.at("{")) ||
                    (name.empty() && ahead.take("\\") && (ahead.skipBlanks(), ahead.done())))
                    return true;
            } else if (ahead.at("&=") || ahead.at("_{") || (ahead.at("^{") && !ahead.at("^{-1}") && !presentation)) {
                return true;
            } else if (ahead.next() == '"') {
                ahead.takeWhile([](char32_t next) { return next != '"'; });
                ahead.next();
            }
        }
    }
    return false;
}

class LatexReader {
public:
    explicit LatexReader(std::string_view source)
        : scanner_(source),
          aligned_(source.find("\\begin") != std::string_view::npos || source.find("\\\\") != std::string_view::npos) {}

    std::pair<std::string, std::vector<TextRange>> read() && {
        while (!scanner_.done()) {
            begin_ = scanner_.offset();
            readPiece();
        }
        return {std::move(text_), std::move(origins_)};
    }

private:
    void put(std::string_view piece) {
        text_ += piece;
        origins_.resize(text_.size(), scanner_.since(begin_));
    }

    void copy() {
        for (std::uint32_t at = begin_; const char byte : scanner_.slice(scanner_.since(begin_))) {
            text_ += byte;
            origins_.push_back({at, at + 1});
            ++at;
        }
    }

    void openGroup(std::string_view opening, std::string_view closing) {
        put(opening);
        closings_.push_back(closing);
    }

    void skipGroup() {
        if (scanner_.at("{"))
            for (int depth = 0;
                 !scanner_.done() && (depth += scanner_.at("{") - scanner_.at("}"), scanner_.next(), depth > 0);)
                continue;
    }

    bool followsRelation() const {
        const std::string_view before = std::string_view(text_).substr(0, text_.find_last_not_of(' ') + 1);
        return std::ranges::any_of(
            std::initializer_list<std::string_view>{"=", "→", "≈", "≃", "⇒", "≠", "≡", "↔", "->"},
            [&](std::string_view sign) { return before.ends_with(sign); });
    }

    void readPiece() {
        if (scanner_.take("\\")) {
            readCommand();
        } else if (scanner_.at("%")) {
            scanner_.skipLine();
        } else if (scanner_.at("#")) {
            scanner_.skipLine();
            copy();
        } else if (scanner_.take("&")) {
            put(followsRelation() || atLatexRelation(scanner_) ? "" : aligned_ ? "  " : "&");
        } else if (scanner_.take("$")) {
            put(scanner_.at("$") || !isBlank(scanner_.peek()) ? "" : " ");
        } else if (scanner_.take("~")) {
            put(" ");
        } else if (scanner_.at("^") || scanner_.at("_")) {
            readScript();
        } else if (scanner_.take("{")) {
            readGroup();
        } else if (!closings_.empty() && scanner_.take("}")) {
            const std::string_view closing = closings_.back();
            closings_.pop_back();
            put(closing);
            if (closing == ")/(" && scanner_.take("{"))
                closings_.emplace_back("))");
        } else {
            scanner_.next();
            copy();
        }
    }

    /// People leave out the backslashes of a set's braces, so those that hold a relation stay.
    void readGroup() {
        Scanner ahead = scanner_;
        const std::string_view start = ahead.takeWhile([](char32_t next) { return next != '}' && next != '{'; });
        bool relation = false;
        for (Scanner inside(start); !inside.done() && !relation; inside.next())
            relation = !isBlank(inside.peek()) && atLatexRelation(inside);
        const bool sign = start.empty() || start[0] == '\\' || !atOperand(Scanner(start)) || start == "(";
        if (relation && start.size() > 2 && start.find(' ') != std::string_view::npos)
            openGroup("{", "}");
        else if (sign && ahead.at("}") && start.find(' ') == std::string_view::npos)
            openGroup("", "");
        else
            openGroup("(", ")");
    }

    void readScript() {
        const bool raised = scanner_.next() == '^';
        if (!raised && followsRelation()) {
            // The system of `\to_R` says nothing.
            if (scanner_.at("{"))
                return skipGroup();
            scanner_.next();
            return;
        }
        if (raised && (scanner_.take("\\prime") || scanner_.take("{\\prime}")))
            return put("'");
        Scanner ahead = scanner_;
        const bool braced = ahead.take("{");
        ahead.take("-");
        const bool number = !ahead.takeWhile(isDigit).empty() && (!braced || ahead.at("}"));
        // x_1 is to be a variable, as x1 is.
        const bool variable = !raised && number &&
                              isUsualVariable(text_.substr(text_.size() - (text_.empty() ? 0 : 1))) &&
                              (text_.size() < 2 || !isAlphanumeric(char32_t(text_[text_.size() - 2])));
        put(raised ? "^" : variable ? "" : "_");
        if (scanner_.take("{"))
            raised && !number ? openGroup("(", ")")
                              : openGroup("", raised && isDigit(Scanner(ahead.rest().substr(1)).peek()) ? " " : "");
    }

    void readCommand() {
        const std::string_view name = takeCommandName(scanner_);
        if (name.empty())
            return readEscape();
        if (const std::optional<std::string_view> sign = signOfCommand(name)) {
            put(*sign);
        } else if (isAmong(name, layoutCommands)) {
            scanner_.take("*");
            const bool table =
                name == "begin" && (scanner_.at("{array") || scanner_.at("{tabular") || scanner_.at("{alignat"));
            skipGroup();
            if (table)
                skipGroup();
        } else if (isAmong(name, fontCommands)) {
            if (scanner_.skipBlanks(), scanner_.take("{"))
                openGroup("", "");
        } else if (name == "quad" || name == "qquad") {
            put("  ");
        } else if (name == "frac" && scanner_.take("{")) {
            openGroup("((", ")/(");
        } else if (name == "not" && atLatexRelation(scanner_)) {
            scanner_.take("\\") ? void(takeCommandName(scanner_)) : void(scanner_.next());
            put("≠");
        } else if (name.size() == 1 && !scanner_.at("{") && !scanner_.at("(")) {
            copy();
        } else if (!isAmong(name, silentCommands)) {
            // The author's own command, or an accent: a name.
            put(name);
            if (scanner_.take("{"))
                openGroup("(", ")");
        }
    }

    void readEscape() {
        const char32_t next = scanner_.peek();
        if (scanner_.take("\\")) {
            if (scanner_.at("[") && isDigit(Scanner(scanner_.rest().substr(1)).peek()))
                scanner_.takeWhile([](char32_t each) { return each != ']' && each != '\n'; }), scanner_.take("]");
            return put("\n");
        }
        if (next < 128 && next != 0 && std::string_view("{}%&_|").find(char(next)) != std::string_view::npos)
            return scanner_.next(), put(std::string(1, char(next)));
        if (std::u32string_view(U",;:! []()").find(next) == std::u32string_view::npos)
            return put("\\");
        scanner_.next();
        put(next == '!' || text_.ends_with(' ') || isBlank(scanner_.peek()) ? "" : " ");
    }

    Scanner scanner_;
    bool aligned_; ///< an `&` ends a column
    std::uint32_t begin_ = 0;
    std::string text_;
    std::vector<TextRange> origins_;
    std::vector<std::string_view> closings_; ///< what the open groups end with
};

} // namespace

std::optional<std::pair<std::string, std::vector<TextRange>>> fromLatex(std::string_view text) {
    return hasLatex(text) ? std::optional(LatexReader(text).read()) : std::nullopt;
}

} // namespace joinery::syntax
