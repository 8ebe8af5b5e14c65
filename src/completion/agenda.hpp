#pragma once

#include "completion/journal.hpp"
#include "rewrite/handle.hpp"

#include <map>
#include <variant>

namespace joinery {

/// What waits to be oriented, in the order of a selection. A critical pair waits without its terms.
class Agenda {
public:
    struct WaitingPair {
        std::uint32_t score;
        std::uint32_t age;
        OverlapSite site;
    };

    explicit Agenda(Selection selection) : selection_(selection) {}

    /// The lowest score is chosen first, and among equals the oldest.
    std::uint32_t scoreOf(const Equation& equation) const;
    void push(OpenEquation equation);
    void push(OverlapSite site, std::uint32_t score);

    bool empty() const { return pairs_.empty() && equations_.empty(); }
    std::uint32_t lowestScore() const;
    std::variant<OpenEquation, OverlapSite> pop();
    std::size_t pairCount() const { return pairs_.size(); }
    std::size_t equationCount() const { return equations_.size(); }
    std::vector<OpenEquation> equations() const;

    /// For scoring the pairs again: takes them all out, and puts back those that are left.
    std::vector<WaitingPair> takePairs();
    void restorePairs(std::vector<WaitingPair> pairs);

    std::size_t bytes() const { return pairs_.capacity() * sizeof(WaitingPair) + equations_.size() * 512; }

private:
    using Key = std::pair<std::uint32_t, std::uint32_t>;

    bool equationIsNext() const;

    Selection selection_;
    std::vector<WaitingPair> pairs_; ///< a heap
    std::map<Key, OpenEquation> equations_;
    std::uint32_t age_ = 0;
};

} // namespace joinery
