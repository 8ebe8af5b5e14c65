#pragma once

#include "check/certificate.hpp"

#include <deque>
#include <unordered_map>

namespace joinery {

/// Every way to rewrite the term once.
std::vector<Derivation::Link> stepsFrom(std::span<const Equation> rules, TermView term);

/// What a term rewrites to, the nearest first, each by a shortest way.
class Reducts {
public:
    struct Limits {
        std::size_t steps = 0;
        std::size_t terms = 0;
    };
    /// What the checker explores before it gives up on a finite set.
    static constexpr Limits exhaustive{1000, 1000};

    Reducts(std::span<const Equation> rules, Term start, Limits limits, const std::stop_token& stop);
    Reducts(const Reducts&) = delete;
    Reducts& operator=(const Reducts&) = delete;
    Reducts(Reducts&&) = default;

    /// The start is the first.
    std::size_t size() const { return nodes_.size(); }
    const Term& operator[](std::size_t number) const { return nodes_[number].link.result; }
    std::size_t stepsTo(std::size_t number) const { return nodes_[number].steps; }
    std::vector<Derivation::Link> wayTo(std::size_t number) const;
    std::optional<std::size_t> find(TermView term) const;
    /// Whether no limit has left one out.
    bool isWhole() const { return whole_; }

private:
    struct Node {
        Derivation::Link link;
        std::size_t parent = 0;
        std::size_t steps = 0;
    };

    std::deque<Node> nodes_;
    std::unordered_map<TermView, std::size_t, TermHash> numbers_;
    bool whole_ = true;
};

} // namespace joinery
