#pragma once

#include "term/ids.hpp"
#include "term/theory.hpp"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace joinery {

/// `Call` is f(x, y); the others are operators.
enum class Fixity : std::uint8_t { Call, Prefix, Infix, Postfix };

enum class SymbolOrigin : std::uint8_t {
    Input,
    Defined, ///< introduced by completion for an equation that it could not orient
    Skolem,  ///< a constant that stands for a variable of the goal
};

/// Whether a binary symbol is associative and commutative, and on what grounds.
enum class Ac : std::uint8_t {
    No,
    Declared,
    Recognised, ///< its two laws are among the axioms
};

struct Symbol {
    std::string name;
    std::uint32_t arity = 0;
    Fixity fixity = Fixity::Call;
    SymbolOrigin origin = SymbolOrigin::Input;
    Ac ac = Ac::No;

    bool operator==(const Symbol&) const = default;
};

/// The names behind ids. A name has one arity.
class Signature {
public:
    /// The name must be new.
    SymbolId add(Symbol symbol);
    std::optional<SymbolId> find(std::string_view name) const;
    const Symbol& operator[](SymbolId id) const { return symbols_[raw(id)]; }
    std::uint32_t size() const { return std::uint32_t(symbols_.size()); }
    std::vector<SymbolId> symbols() const;

    const Theory& theory() const { return theory_; }
    void setAc(SymbolId id, Ac ac);

    /// The id of a variable that the user named, which is added if new.
    VariableId addVariable(std::string_view name);
    std::optional<VariableId> findVariable(std::string_view name) const;
    const std::vector<std::string>& variables() const { return variables_; }
    /// Every variable has a name, distinct from all others and from the symbols: the user's first, then made-up ones.
    std::string variableName(VariableId id) const;

    /// The stem, with as many primes as it takes to be unused.
    std::string freshName(std::string stem) const;

    /// Whether terms are shown as words: a(b(x)) as ab. Set for group and monoid presentations.
    bool showsWords() const { return showsWords_; }
    void setShowsWords(bool words) { showsWords_ = words; }
    /// False for a semigroup.
    bool hasEmptyWord() const { return hasEmptyWord_; }
    void setHasEmptyWord(bool has) { hasEmptyWord_ = has; }
    /// The letters that the axioms make each other's inverses.
    const std::map<SymbolId, SymbolId>& inverses() const { return inverses_; }
    void setInverses(std::map<SymbolId, SymbolId> inverses) { inverses_ = std::move(inverses); }

    bool operator==(const Signature&) const = default;

private:
    std::vector<Symbol> symbols_;
    Theory theory_;
    std::map<std::string, SymbolId, std::less<>> symbolIds_;
    std::vector<std::string> variables_;
    std::map<std::string, VariableId, std::less<>> variableIds_;
    bool showsWords_ = false;
    bool hasEmptyWord_ = true;
    std::map<SymbolId, SymbolId> inverses_;
};

} // namespace joinery
