#include "term/operators.hpp"

#include <algorithm>
#include <array>

namespace joinery {
namespace {

struct OperatorGroup {
    Binding binding;
    std::string_view names; ///< each between spaces
};

constexpr std::array infixOperators{
    OperatorGroup{Binding::Sum, " + - ⊕ ⊖ "},
    OperatorGroup{Binding::Product, " * / \\ . % · × ÷ ∘ ⊗ ⊙ • ⋆ ; "},
    OperatorGroup{Binding::Power, " ^ ** "},
    OperatorGroup{Binding::And, " ∧ & && /\\ ∩ ⊓ "},
    OperatorGroup{Binding::Or, " ∨ | || \\/ ∪ ⊔ "},
    OperatorGroup{Binding::Implication, " => <=> ==> --> <-> ⇒ ⇔ ⊃ ↔ ≡ "},
    OperatorGroup{Binding::Comparison, " < > <= >= ≤ ≥ ∈ ⊆ "},
    OperatorGroup{Binding::List, " : :: ∷ ++ @ "},
};

} // namespace

bool isAmong(std::string_view name, std::string_view names) {
    if (name.empty() || name.find(' ') != std::string_view::npos)
        return false;
    for (std::size_t at = names.find(name); at != std::string_view::npos; at = names.find(name, at + 1))
        if (names[at - 1] == ' ' && names[at + name.size()] == ' ')
            return true;
    return false;
}

namespace {

const OperatorGroup* groupOf(std::string_view name) {
    const auto* found =
        std::ranges::find_if(infixOperators, [&](const OperatorGroup& group) { return isAmong(name, group.names); });
    return found == infixOperators.end() ? nullptr : found;
}

} // namespace

Binding infixBinding(std::string_view name) {
    const OperatorGroup* group = groupOf(name);
    return group ? group->binding : Binding::Product;
}

Fixity usualFixity(std::string_view name, std::uint32_t arity) {
    if (arity == 2 && groupOf(name))
        return Fixity::Infix;
    if (arity == 1 && isAmong(name, " - -_ ¬ ~ "))
        return Fixity::Prefix;
    if (arity == 1 && isAmong(name, " ! ' ⁻¹ † "))
        return Fixity::Postfix;
    return Fixity::Call;
}

} // namespace joinery
