#pragma once

// A problem as a reader first meets it: terms are names and arities, and which names are variables may be known only at
// the end of the file.

#include "format/scanner.hpp"
#include "run/problem.hpp"

#include <unordered_map>
#include <utility>

namespace joinery::syntax {

enum class NameId : std::uint32_t {};

/// `Open` is a variable if it has no arguments and its name is declared as one.
enum class Role : std::uint8_t { Open, Symbol, Variable };

struct DraftNode {
    NameId name;
    std::uint32_t arity = 0;
    TextRange range;
    Role role = Role::Open;
};

/// In postorder.
using DraftTerm = std::vector<DraftNode>;

struct DraftEquation {
    DraftTerm lhs;
    DraftTerm rhs;
};

struct DraftAxiom {
    DraftEquation equation;
    Direction direction = Direction::Free;
    std::vector<DraftEquation> conditions;
};

struct DraftName {
    std::string text;
    bool variable = false;
    bool symbol = false;                ///< declared or used as one
    bool bare = false;                  ///< occurs without arguments or quotes
    std::optional<std::uint32_t> arity; ///< as a symbol
    std::optional<TextRange> firstUse;  ///< that gave the arity
    std::optional<Fixity> fixity;
};

class Draft {
public:
    Draft() = default;
    /// Names keep the meanings and the ids that they have in the signature.
    explicit Draft(const Signature& signature);

    NameId intern(std::string_view text);
    DraftName& operator[](NameId id) { return names_[raw(id)]; }
    const DraftName* find(std::string_view text) const;
    std::span<const DraftName> names() const { return names_; }

    void declareVariable(NameId id);
    /// Fails if the symbol has another arity already.
    void useAsSymbol(NameId id, std::uint32_t arity, TextRange range);

    void add(DraftAxiom axiom) { axioms_.push_back(std::move(axiom)); }
    /// Fails if there is one already.
    void setGoal(DraftEquation goal, bool existential, TextRange range);
    bool empty() const { return axioms_.empty() && !goal_; }

    /// Symbols are numbered in order of first mention, and variables in order of declaration.
    Problem finish();

private:
    bool isVariable(const DraftNode& node) const;
    void survey(const DraftEquation& equation);
    Term build(const DraftTerm& nodes) const;
    Equation build(const DraftEquation& equation) const { return {build(equation.lhs), build(equation.rhs)}; }

    Signature signature_;
    std::vector<DraftName> names_;
    std::unordered_map<std::string, NameId> ids_;
    std::vector<NameId> variables_;
    std::vector<DraftAxiom> axioms_;
    std::optional<DraftEquation> goal_;
    TextRange goalRange_;
    bool existential_ = false;
    std::vector<SymbolId> symbolIds_; ///< by name
    std::vector<VariableId> variableIds_;
};

/// Reads `f(a, g(b))` in postorder, without recursion. `head` reads a name with the space around it, and `skip` space.
template <class Head, class Skip>
DraftTerm readCalls(Scanner& scanner, Head head, Skip skip) {
    struct Call {
        DraftNode node;
        TextRange bracket;
    };
    DraftTerm term;
    std::vector<Call> open;
    while (true) {
        const DraftNode node = head();
        const TextRange bracket = scanner.here();
        if (scanner.take("(") && (skip(), !scanner.take(")"))) {
            open.push_back({node, bracket});
            checkNesting(open.size(), node.range);
            continue;
        }
        for (term.push_back(node); !open.empty(); open.pop_back()) {
            ++open.back().node.arity;
            skip();
            if (scanner.take(","))
                break;
            if (!scanner.take(")"))
                failUnclosed(open.back().bracket);
            term.push_back(open.back().node);
        }
        if (open.empty())
            return skip(), term;
    }
}

[[noreturn]] void failExpectingTerm(TextRange range);
[[noreturn]] void failSecondGoal(TextRange range, TextRange first);

/// Formats that cannot quote a character write it as %XX. These decode exactly what those encode.
std::string percentEncoded(std::string_view name, bool (*forbidden)(char32_t));
std::string percentDecoded(std::string_view name, bool (*forbidden)(char32_t));

} // namespace joinery::syntax
