#include "completion/backtracker.hpp"

#include <algorithm>
#include <utility>

namespace joinery {
namespace {

constexpr std::size_t mostUntried = 400;
constexpr std::uint32_t allPatience = 600;
constexpr std::uint32_t hopelessCost = 100;
constexpr std::uint64_t firstWorkBudget = 1'000'000;
constexpr std::uint32_t highestLevel = 16;

} // namespace

bool Backtracker::hasRoom() const {
    return untried_.size() < mostUntried && patience_ < allPatience;
}

void Backtracker::addChoices(ChoicePoint point, std::span<const Choice> choices) {
    const auto shared = std::make_shared<const ChoicePoint>(std::move(point));
    current_.point = shared;
    current_.choice = choices[0];
    for (const Choice& other : choices.subspan(1)) {
        // Another precedence for the same direction mostly gives the same rules, so it counts as further off.
        const std::uint32_t distance = other.reversed != choices[0].reversed ? 1 : 2;
        untried_.push_back({shared, other, current_.deviations + distance});
    }
}

bool Backtracker::runsAway(std::uint64_t work, std::uint64_t rulesCreated) const {
    if ((untried_.empty() && !best_) || current_.level >= highestLevel)
        return false;
    const std::uint64_t scale = std::uint64_t(1) << (2 * current_.level);
    return work - workAtStart_ > firstWorkBudget * scale || rulesCreated - rulesAtStart_ > (40 + 6 * axioms_) * scale;
}

std::optional<Backtracker::Line> Backtracker::retreat(Retreat why, bool hopeless, std::uint64_t work,
                                                      std::uint64_t rulesCreated) {
    if (why == Retreat::Runaway) {
        ++current_.level;
        if (best_) {
            untried_.push_back(current_);
        } else {
            best_ = current_;
            workForOthersUntil_ = work + 2 * (work - workAtStart_);
        }
    } else if ((patience_ += hopeless ? hopelessCost : 1) >= allPatience) {
        std::erase_if(untried_, [](const Line& line) { return line.level == 0; });
    }
    if (best_ && (untried_.empty() || work >= workForOthersUntil_)) {
        current_ = *std::exchange(best_, std::nullopt);
    } else if (untried_.empty()) {
        return std::nullopt;
    } else {
        // Among equals the latest choice is undone first: it is the nearest to what went wrong.
        const auto next = std::ranges::min_element(untried_.rbegin(), untried_.rend(), {},
                                                   [](const Line& line) { return line.deviations + 2 * line.level; });
        current_ = *next;
        untried_.erase(std::next(next).base());
    }
    workAtStart_ = work;
    rulesAtStart_ = rulesCreated;
    return current_;
}

} // namespace joinery
