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

/// How a node is written.
enum class Form : std::uint8_t {
    Plain, ///< `f` or `f(x, y)`
    Quoted,
    Prefix,
    Infix,
    Postfix,
    Juxtaposed, ///< `f x y`
    List,       ///< `[x, y]`, until it is known what that means
    OpenList,   ///< `[x, y | rest]`
};

struct DraftNode {
    NameId name;
    std::uint32_t arity = 0;
    TextRange range;
    Role role = Role::Open;
    Form form = Form::Plain;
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

/// What a file says of a binary symbol beside its equations.
struct DeclaredLaws {
    bool associative = false;
    bool commutative = false;
    TextRange range;
};

struct DraftName {
    std::string text;
    bool variable = false;
    bool symbol = false;                ///< declared or used as one
    bool declared = false;              ///< its role is said, not guessed
    bool quantified = false;            ///< and only a quantifier says it
    bool bare = false;                  ///< occurs without arguments or quotes
    std::optional<std::uint32_t> arity; ///< as a symbol
    std::optional<TextRange> firstUse;  ///< that gave the arity
    std::optional<Fixity> fixity;
    DeclaredLaws laws;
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

    const DraftName& operator[](NameId id) const { return names_[raw(id)]; }
    void rename(NameId id, std::string text);

    void declareVariable(NameId id);
    std::span<const NameId> variables() const { return variables_; }
    bool isVariable(const DraftNode& node) const;
    /// The name that a minus with so many arguments has, which may rename an earlier one. Other names stay.
    NameId distinguishMinus(NameId id, std::uint32_t arity);
    /// Fails if the symbol has another arity already.
    void useAsSymbol(NameId id, std::uint32_t arity, TextRange range);

    /// Both laws make the symbol AC, and one alone becomes an axiom. `theory` is "A", "C" or "AC"; any other is
    /// refused.
    void declareTheory(NameId id, std::string_view theory, TextRange range);

    void add(DraftAxiom axiom) { axioms_.push_back(std::move(axiom)); }
    /// Fails if there is one already.
    void setGoal(DraftEquation goal, bool existential, TextRange range);
    bool empty() const { return axioms_.empty() && !goal_; }
    /// The one that it started from, until `finish`.
    const Signature& signature() const { return signature_; }
    std::span<const DraftAxiom> axioms() const { return axioms_; }
    const std::optional<DraftEquation>& goal() const { return goal_; }
    bool isExistential() const { return existential_; }

    /// Symbols are numbered in order of first mention, and variables in order of declaration.
    Problem finish();

private:
    void spellOutLists(DraftTerm& term);
    void survey(DraftEquation& equation);
    void addLaws(Problem& problem) const;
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
    bool twoMinuses_ = false;
    std::vector<SymbolId> symbolIds_; ///< by name
    std::vector<VariableId> variableIds_;
};

[[noreturn]] void failExpectingTerm(TextRange range);
[[noreturn]] void failSecondGoal(TextRange range, TextRange first);
[[noreturn]] void failMixedQuantifiers(TextRange range);
[[noreturn]] void failNotUnitEquality(TextRange range);

/// Formats that cannot quote a character write it as %XX. These decode exactly what those encode.
std::string percentEncoded(std::string_view name, bool (*forbidden)(char32_t));
std::string percentDecoded(std::string_view name, bool (*forbidden)(char32_t));

} // namespace joinery::syntax
