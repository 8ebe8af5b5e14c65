#include "term/print.hpp"

#include "term/operators.hpp"

#include <algorithm>
#include <array>
#include <cctype>

namespace joinery {
namespace {

/// Whether the name could run into its neighbour. Unknown Unicode counts as a letter.
bool isWordLike(std::string_view name) {
    if (name.empty() || name == "¬" || name == inverseMark || name == "†")
        return false;
    return std::ranges::any_of(name,
                               [](unsigned char byte) { return byte > 127 || std::isalnum(byte) || byte == '_'; });
}

std::string superscript(std::size_t number) {
    constexpr std::array digits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string result;
    for (const char digit : std::to_string(number))
        result += digits[std::size_t(digit - '0')];
    return result;
}

bool hasSumInFront(const Theory& theory, TermView term) {
    return !theory.empty() && std::ranges::adjacent_find(term.cells(), [&](Cell outer, Cell first) {
                                  return outer.head == first.head && theory.has(outer.symbol());
                              }) != term.cells().end();
}

class TermPrinter {
public:
    TermPrinter(const Signature& signature, TermView term, bool withRanges, Speller speller, bool mergesSums = true)
        : signature_(signature), term_(term), speller_(speller),
          mergesSums_(mergesSums && !signature.theory().empty()) {
        if (withRanges) {
            out_.subterms.resize(term.size());
            out_.names.resize(term.size());
        }
    }

    PrintedTerm print() && {
        if (signature_.showsWords() && isWord())
            printWord();
        else
            printTree();
        return std::move(out_);
    }

private:
    struct Frame {
        Position position;
        bool bracketed;
        bool merged; ///< it goes on with the sum around it
    };

    std::uint32_t here() const { return std::uint32_t(out_.text.size()); }
    const Symbol& symbolAt(Position position) const { return signature_[term_.at(position).symbol()]; }

    Fixity fixityAt(Position position) const {
        if (term_.at(position).size() == 1)
            return Fixity::Call;
        const Symbol& symbol = symbolAt(position);
        return suits(symbol.fixity, symbol.arity) ? symbol.fixity : Fixity::Call;
    }

    bool isInSquareBrackets(Position position) const {
        return term_.at(position).size() > 1 && symbolAt(position).name == squareBrackets &&
               symbolAt(position).arity == 2 && symbolAt(position).fixity == Fixity::Call;
    }

    std::string_view nameAt(Position position) {
        const Cell head = term_.cells()[position];
        if (isInSquareBrackets(position))
            return "[";
        if (fixityAt(position) == Fixity::Prefix && symbolAt(position).name == unaryMinus)
            if (const std::optional<SymbolId> minus = signature_.find("-"); minus && signature_[*minus].arity == 2)
                return "-";
        if (!speller_ && !head.isVariable())
            return symbolAt(position).name;
        const auto [entry, added] = names_.try_emplace(head.head);
        if (added)
            entry->second = speller_ ? speller_(signature_, head) : signature_.variableName(head.variable());
        return entry->second;
    }

    void putName(Position position, std::string_view name) {
        if (!out_.names.empty())
            out_.names[position] = {here(), here() + std::uint32_t(name.size())};
        out_.text += name;
    }

    /// Text that must read back cannot give a called symbol more than its two arguments.
    bool continuesSum(Position parent, Position child) const {
        return mergesSums_ && child > parent + 1 && term_.at(child).symbol() == term_.at(parent).symbol() &&
               symbolAt(parent).ac != Ac::No && (fixityAt(parent) == Fixity::Infix || !speller_);
    }

    /// Brackets are left out only where school algebra leaves them out.
    bool needsBrackets(Position parent, Position child) {
        const Fixity outer = fixityAt(parent);
        const Fixity inner = fixityAt(child);
        if (outer == Fixity::Call || inner == Fixity::Call)
            return false;
        if (outer != Fixity::Infix)
            return true;
        const Binding binding = infixBinding(symbolAt(parent).name);
        if (inner == Fixity::Infix)
            return binding != Binding::Sum || (symbolAt(child).name != "*" && symbolAt(child).name != "/");
        return inner == Fixity::Prefix && (binding >= Binding::Product || isWordLike(nameAt(child)));
    }

    void open(Position position) {
        const bool merged = !frames_.empty() && continuesSum(frames_.back().position, position);
        const bool bracketed = !frames_.empty() && !merged && needsBrackets(frames_.back().position, position);
        if (!frames_.empty())
            separate(frames_.back().position, position, bracketed);
        if (bracketed)
            out_.text += '(';
        if (!out_.subterms.empty())
            out_.subterms[position].begin = here();
        frames_.push_back({position, bracketed, merged});
        if (!merged && (fixityAt(position) == Fixity::Call || fixityAt(position) == Fixity::Prefix))
            putName(position, nameAt(position));
    }

    void separate(Position parent, Position child, bool bracketed) {
        const bool first = child == parent + 1;
        const Fixity fixity = fixityAt(parent);
        if (fixity == Fixity::Call) {
            out_.text += !first ? ", " : isInSquareBrackets(parent) || frames_.back().merged ? "" : "(";
        } else if (fixity == Fixity::Prefix && !bracketed && isWordLike(nameAt(parent))) {
            out_.text += ' ';
        } else if (fixity == Fixity::Infix && !first) {
            out_.text += ' ';
            putName(parent, nameAt(parent));
            out_.text += ' ';
        }
    }

    void close() {
        const auto [position, bracketed, merged] = frames_.back();
        frames_.pop_back();
        if (fixityAt(position) == Fixity::Postfix) {
            if (isWordLike(nameAt(position)))
                out_.text += ' ';
            putName(position, nameAt(position));
        } else if (fixityAt(position) == Fixity::Call && term_.at(position).size() > 1 && !merged) {
            out_.text += isInSquareBrackets(position) ? ']' : ')';
        }
        if (!out_.subterms.empty())
            out_.subterms[position].end = here();
        if (bracketed)
            out_.text += ')';
    }

    void printTree() {
        for (Position position = 0; position < term_.size(); ++position) {
            open(position);
            while (!frames_.empty() &&
                   frames_.back().position + term_.at(frames_.back().position).size() == position + 1)
                close();
        }
    }

    /// A Skolem constant ends a word like the variable that it stands for.
    bool isWord() const {
        const auto cells = term_.cells();
        const bool ends = cells.back().isVariable() || signature_[cells.back().symbol()].origin == SymbolOrigin::Skolem;
        return ends && std::ranges::all_of(cells.first(cells.size() - 1), [&](Cell cell) {
                   return !cell.isVariable() && signature_[cell.symbol()].arity == 1;
               });
    }

    /// Letters with longer names would run together.
    bool lettersNeedSpaces() const {
        return std::ranges::any_of(signature_.symbols(), [&](SymbolId id) {
            const std::string& name = signature_[id].name;
            return signature_[id].arity == 1 &&
                   std::ranges::count_if(name, [](char byte) { return (byte & 0xC0) != 0x80; }) > 1;
        });
    }

    /// A long run of one letter becomes a power, whose name stands for the run's first node.
    void printWord() {
        constexpr Position shortestPower = 4;
        const Position length = term_.size() - 1;
        const bool spaced = lettersNeedSpaces();
        for (Position at = 0; at < length;) {
            Position run = 1;
            while (at + run < length && term_.at(at + run).symbol() == term_.at(at).symbol())
                ++run;
            run = run < shortestPower ? 1 : run;
            if (spaced && at > 0)
                out_.text += ' ';
            for (Position letter = at; letter < at + run && !out_.subterms.empty(); ++letter)
                out_.subterms[letter].begin = here();
            const std::string_view name = nameAt(at);
            const bool inversePower = run > 1 && name.ends_with(inverseMark);
            putName(at, inversePower ? name.substr(0, name.size() - std::string_view("¹").size()) : name);
            if (run > 1)
                out_.text += superscript(run);
            at += run;
        }
        if (!out_.subterms.empty())
            out_.subterms[length].begin = here();
        if (length == 0)
            out_.text += signature_.find("1") ? "ε" : "1";
        for (TextRange& range : out_.subterms)
            range.end = here();
    }

    const Signature& signature_;
    TermView term_;
    Speller speller_;
    bool mergesSums_;
    std::map<std::int32_t, std::string> names_; ///< by head, where they take work to find
    PrintedTerm out_;
    std::vector<Frame> frames_;
};

} // namespace

bool isAboutBrackets(const Theory& theory, const Equation& equation) {
    return hasSumInFront(theory, equation.lhs) || hasSumInFront(theory, equation.rhs);
}

PrintedTerm print(const Signature& signature, TermView term) {
    return TermPrinter(signature, term, true, nullptr).print();
}

std::string toText(const Signature& signature, TermView term, Speller speller) {
    return TermPrinter(signature, term, false, speller).print().text;
}

std::string toText(const Signature& signature, const Equation& equation, std::string_view relation, Speller speller) {
    const bool merges = !isAboutBrackets(signature.theory(), equation);
    const auto text = [&](TermView side) { return TermPrinter(signature, side, false, speller, merges).print().text; };
    return text(equation.lhs) + ' ' + std::string(relation) + ' ' + text(equation.rhs);
}

} // namespace joinery
