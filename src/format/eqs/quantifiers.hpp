#pragma once

#include "format/draft.hpp"

namespace joinery::syntax {

struct BoundName {
    std::string name;
    TextRange range;
    bool existential = false;
};

/// Takes quantifiers as books and provers write them: `∀x y.`, `(∀x)(∃y)`, `forall x, y:`, `for all x ∈ G,`, `all x`.
/// After the equation, they need no punctuation. The draft says which of those signs and words are symbols.
std::vector<BoundName> takeQuantifiers(Scanner& scanner, const Draft& draft, bool afterEquation = false);

inline bool atQuantifier(Scanner scanner, const Draft& draft) {
    return !takeQuantifiers(scanner, draft).empty();
}

} // namespace joinery::syntax
