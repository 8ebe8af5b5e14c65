#pragma once

// Sakai's section 6: the two sides of an equation do not depend on the variables that they do not share, so a symbol
// can name both. A symbol can also just abbreviate a term.

#include "completion/orienter.hpp"
#include "completion/postponed.hpp"

namespace joinery {

class NewSymbols {
public:
    /// An equation between a side and the new symbol, with the ways to orient it.
    struct Definition {
        OpenEquation equation;
        std::vector<Choice> choices;
    };

    NewSymbols(CompletionContext& context, Orienter& orienter)
        : context_(context), orienter_(orienter), inForce_(definedAt(context.origin, context.origin.size())) {}

    /// The signature also keeps those that a retreat has taken back, since steps name them.
    const std::vector<SymbolId>& inForce() const { return inForce_; }
    void restore(std::vector<SymbolId> inForce) { inForce_ = std::move(inForce); }

    /// The postponed equation whose turn it is to get a symbol.
    std::optional<Postponed::Key> due(const Postponed& postponed) const;
    std::string suggestedName() const;
    /// Adds the symbol, unless its definition could not be oriented.
    std::optional<Definition> define(const OpenEquation& open, const std::string& name);

    /// Adds a symbol for the next of `Settings::names`, and gives its definition. None if all have theirs.
    std::optional<OpenEquation> nameNext();

private:
    bool hasName(const Term& term) const;
    void introduce(const Symbol& symbol, StepId premise, OpenEquation& definition);

    CompletionContext& context_;
    Orienter& orienter_;
    std::vector<SymbolId> inForce_;
    std::size_t named_ = 0;
};

} // namespace joinery
