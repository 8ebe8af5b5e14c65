#pragma once

#include "completion/context.hpp"

#include <set>

namespace joinery {

/// The equations that could not be oriented, until a new rule rewrites them or a new symbol names them.
class Postponed {
public:
    using Key = std::uint32_t;

    explicit Postponed(CompletionContext& context) : context_(context) {}

    /// Deletes it instead if it is here already. `nameable` says that it may yet get a symbol.
    void add(OpenEquation open, bool nameable);
    OpenEquation take(Key key);
    void clear();

    bool empty() const { return equations_.empty(); }
    const OpenEquation& operator[](Key key) const { return equations_.at(key); }
    /// Oldest first.
    std::vector<OpenEquation> all() const;
    const OpenEquation& smallest() const;
    std::vector<Key> smallestKeys(std::size_t most) const;
    std::size_t cells() const;
    /// The one that would make the best symbol.
    std::optional<Key> bestToName() const;
    /// Those that the rule may rewrite, oldest first.
    std::vector<Key> candidatesFor(RuleId rule);

private:
    CompletionContext& context_;
    std::map<Key, OpenEquation> equations_;
    RedexFilter filter_;
    std::set<std::pair<std::int64_t, Key>> nameable_; ///< best first
    Key nextKey_ = 0;
};

} // namespace joinery
