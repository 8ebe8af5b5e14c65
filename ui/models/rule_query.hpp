#pragma once

#include "session/breakpoints.hpp"

#include <QString>

#include <limits>

namespace joinery::ui {

enum class RuleSorting : std::uint8_t { Oldest, Newest, Smallest, Largest, MostUsed };

/// Which rules a list shows, and in which order.
struct RuleQuery {
    struct Range {
        std::uint64_t least = 0;
        std::uint64_t most = std::numeric_limits<std::uint64_t>::max();

        bool has(std::uint64_t value) const { return least <= value && value <= most; }
        bool operator==(const Range&) const = default;
    };

    std::optional<RulePattern> pattern;
    Range size;
    Range uses;
    RuleSorting sorting = RuleSorting::Oldest;

    /// Reads bounds such as `size > 10` and `uses = 0`. The rest of the text is a pattern.
    static Read<RuleQuery> read(const Signature& signature, QString text);
    bool filters() const { return pattern || size != Range() || uses != Range(); }
    bool needsUses() const { return uses != Range() || sorting == RuleSorting::MostUsed; }
};

/// The nodes of its left side, or its letters if it is a word.
std::uint32_t ruleSize(const Signature& signature, const Equation& rule);

/// By rule number: how often the rule rewrites in the first steps of the run. Throws `Stopped`.
std::vector<std::uint64_t> countUses(const Run& run, std::size_t steps, const std::stop_token& stop);

} // namespace joinery::ui
