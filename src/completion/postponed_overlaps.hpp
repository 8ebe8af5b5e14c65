#pragma once

// An equation that cannot be oriented may still overlap a rule, and so lead to the rule that removes it: from
// g(x) = g(c) and g(d) → d follows g(c) → d. For those overlaps it is a two-way rule, and then an equation again.

#include "completion/orienter.hpp"
#include "completion/postponed.hpp"

namespace joinery {

class PostponedOverlaps {
public:
    PostponedOverlaps(CompletionContext& context, Orienter& orienter, Postponed& postponed)
        : context_(context), orienter_(orienter), postponed_(postponed) {}

    /// For a line of work that would fail otherwise. Whether it has put pairs on the agenda that can become rules.
    bool deduce();
    /// Whether what followed from them has taken too long, and equations are still postponed.
    bool hasRunOut();
    void reset();

private:
    struct Partner;
    struct Candidate;

    const Theory& theory() const { return context_.signature.theory(); }
    bool isModuloAc() const { return !theory().empty(); }
    std::vector<Partner> partners() const;
    std::vector<Candidate> candidates(std::span<const Partner> partners);
    void record(std::span<const Candidate> chosen);

    CompletionContext& context_;
    Orienter& orienter_;
    Postponed& postponed_;
    std::size_t rounds_ = 0;
    std::optional<std::uint64_t> deadline_;
};

} // namespace joinery
