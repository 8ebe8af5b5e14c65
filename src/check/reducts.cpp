#include "check/reducts.hpp"

#include <algorithm>

namespace joinery {

std::vector<Derivation::Link> stepsFrom(std::span<const Equation> rules, TermView term) {
    std::vector<Derivation::Link> links;
    Matcher matcher;
    for (Position at = 0; at < term.size(); ++at)
        for (std::size_t rule = 0; rule < rules.size(); ++rule)
            if (rules[rule].lhs.cells()[0].head == term.cells()[at].head &&
                matcher.match(rules[rule].lhs, term.at(at))) {
                Term contractum;
                appendInstance(contractum.storage(), rules[rule].rhs, matcher.bindings());
                links.push_back({rule, at, replaceAt(term, at, contractum)});
            }
    return links;
}

Reducts::Reducts(std::span<const Equation> rules, Term start, Limits limits, const std::stop_token& stop) {
    constexpr std::uint32_t mostGrowth = 200;
    const std::uint32_t largest = start.size() + mostGrowth;
    numbers_.emplace(nodes_.emplace_back(Node{{0, 0, std::move(start)}}).link.result, 0);
    for (std::size_t number = 0; number < nodes_.size(); ++number) {
        poll(stop);
        for (Derivation::Link& link : stepsFrom(rules, (*this)[number])) {
            if (numbers_.contains(link.result))
                continue;
            if (stepsTo(number) == limits.steps || nodes_.size() == limits.terms) {
                whole_ = false;
                return;
            }
            if (link.result.size() > largest) {
                whole_ = false;
                continue;
            }
            nodes_.push_back({std::move(link), number, stepsTo(number) + 1});
            numbers_.emplace(nodes_.back().link.result, nodes_.size() - 1);
        }
    }
}

std::vector<Derivation::Link> Reducts::wayTo(std::size_t number) const {
    std::vector<Derivation::Link> links;
    for (; number != 0; number = nodes_[number].parent)
        links.push_back(nodes_[number].link);
    std::ranges::reverse(links);
    return links;
}

std::optional<std::size_t> Reducts::find(TermView term) const {
    const auto found = numbers_.find(term);
    return found != numbers_.end() ? std::optional(found->second) : std::nullopt;
}

} // namespace joinery
