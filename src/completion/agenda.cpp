#include "completion/agenda.hpp"

#include <algorithm>
#include <utility>

namespace joinery {
namespace {

constexpr auto comesLater = [](const Agenda::WaitingPair& a, const Agenda::WaitingPair& b) {
    return (std::uint64_t(a.score) << 32 | a.age) > (std::uint64_t(b.score) << 32 | b.age);
};

} // namespace

std::uint32_t Agenda::scoreOf(const Equation& equation) const {
    if (selection_ == Selection::Fifo)
        return 1;
    if (selection_ == Selection::Sum)
        return equation.lhs.size() + equation.rhs.size();
    // Sakai leaves ties open. The smaller side breaks them, within what the low bits can hold.
    const std::uint32_t left = symbolCount(equation.lhs);
    const std::uint32_t right = symbolCount(equation.rhs);
    return std::max(left, right) << 8 | std::min({left, right, 255U});
}

void Agenda::push(OpenEquation equation) {
    // A direction that must be kept should reach the ordering before any free choice does.
    const Key key{equation.forced ? 0 : scoreOf(equation.equation), age_++};
    equations_.emplace(key, std::move(equation));
}

void Agenda::push(OverlapSite site, std::uint32_t score) {
    pairs_.push_back({score, age_++, site});
    std::ranges::push_heap(pairs_, comesLater);
}

bool Agenda::equationIsNext() const {
    return pairs_.empty() || (!equations_.empty() && equations_.begin()->first < Key(pairs_[0].score, pairs_[0].age));
}

std::uint32_t Agenda::lowestScore() const {
    return equationIsNext() ? equations_.begin()->first.first : pairs_[0].score;
}

std::variant<OpenEquation, OverlapSite> Agenda::pop() {
    if (equationIsNext())
        return std::move(equations_.extract(equations_.begin()).mapped());
    std::ranges::pop_heap(pairs_, comesLater);
    const OverlapSite site = pairs_.back().site;
    pairs_.pop_back();
    return site;
}

std::vector<OpenEquation> Agenda::equations() const {
    std::vector<OpenEquation> result;
    result.reserve(equations_.size());
    for (const auto& [key, equation] : equations_)
        result.push_back(equation);
    return result;
}

std::vector<Agenda::WaitingPair> Agenda::takePairs() {
    // A heap's layout differs between standard libraries, and the steps must not.
    std::ranges::sort(pairs_, {}, &WaitingPair::age);
    return std::exchange(pairs_, {});
}

void Agenda::restorePairs(std::vector<WaitingPair> pairs) {
    pairs_ = std::move(pairs);
    std::ranges::make_heap(pairs_, comesLater);
}

} // namespace joinery
