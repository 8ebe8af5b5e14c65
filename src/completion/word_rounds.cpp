#include "completion/word_rounds.hpp"

#include "term/stop.hpp"

#include <algorithm>
#include <utility>

namespace joinery {
namespace {

/// A round makes this many rules, and one more for so many that there are.
constexpr std::size_t leastBatch = 100;
constexpr std::size_t rulesForOneMore = 8;
/// It ends early when only equations are left that are this much longer than its first.
constexpr std::size_t widestBatch = 6;
/// Overlaps are taken so as to give this many equations for each rule of a batch, since most will join by their turn.
constexpr std::size_t pairsForEachRule = 3;
constexpr std::size_t fewestMarked = 10;
/// While interreduction leaves less than this share of the rules, the system is collapsing and needs no new pairs.
constexpr std::size_t collapsingPercent = 85;
/// Longer equations share the last queue.
constexpr std::size_t longestQueued = 4000;

} // namespace

WordRounds::WordRounds(CompletionContext& context, Alphabet alphabet, std::span<const Rule> rules,
                       std::span<const OpenEquation> equations)
    : context_(context), alphabet_(std::move(alphabet)), inherited_(Slot(rules.size())) {
    for (const Rule& rule : rules) {
        unmarked_.push_back(rules_.insert(alphabet_.spell(rule.equation.lhs), alphabet_.spell(rule.equation.rhs)));
        origins_.push_back({rule.id, rule.fact});
    }
    for (const OpenEquation& open : equations)
        wait({alphabet_.spell(open.equation.lhs), alphabet_.spell(open.equation.rhs), open.fact, open.id}, 0);
    inverses_.update(rules_, alphabet_.size());
    journal_.setWaiting(0);
}

std::size_t WordRounds::batchSize() const {
    return leastBatch + (size() - born_) / rulesForOneMore;
}

void WordRounds::wait(Site site, std::size_t length) {
    length = std::min(length, longestQueued);
    if (waiting_.size() <= length)
        waiting_.resize(length + 1);
    waiting_[length].push_back(site);
    shortest_ = std::min(shortest_, length);
    ++waitingCount_;
}

void WordRounds::wait(WaitingEquation equation, std::size_t length) {
    wait(Site{noRule, noRule, Position(equations_.size())}, length);
    equations_.push_back(std::move(equation));
}

bool WordRounds::roundGoesOn() {
    if (markingIsDue_ || waitingCount_ == 0 || born_ >= batchSize())
        return false;
    while (waiting_[shortest_].empty())
        ++shortest_;
    return born_ == 0 || shortest_ <= firstLength_ + widestBatch;
}

bool WordRounds::advance() {
    rules_.setStop(context_.stop);
    const bool goesOn = roundGoesOn();
    const bool interreduces = !goesOn && born_ > 0;
    if (goesOn)
        takeUpNext();
    else if (interreduces)
        interreduce();
    else
        markSome();
    context_.otherWork += rules_.work() - std::exchange(workCounted_, rules_.work());
    return interreduces;
}

std::span<const Rewrite> WordRounds::takeRewrites() {
    rewrites_.clear();
    for (const Side side : {Side::Left, Side::Right}) {
        for (const auto [rule, position] : uses_[std::size_t(side)])
            rewrites_.emplace_back(origins_[rule].fact, position, side, false);
        uses_[std::size_t(side)].clear();
    }
    return rewrites_;
}

/// Leaves the reduced sides in `lhs_` and `rhs_`, and says whether they differ.
bool WordRounds::reducePair(Site site, bool traced) {
    const WordView outer = rules_.lhs(site.outer);
    const WordView beyond = rules_.lhs(site.inner).substr(outer.size() - site.position);
    rules_.reduce(rules_.rhs(site.outer), beyond, lhs_, tracing(Side::Left, traced));
    rules_.reduce(outer.substr(0, site.position), rules_.rhs(site.inner), rhs_, tracing(Side::Right, traced));
    context_.otherWork += 10;
    return lhs_ != rhs_;
}

OpenEquation WordRounds::record(Site site) {
    OpenEquation open = journal_.deduce({origins_[site.outer].fact, origins_[site.inner].fact, site.position});
    if (const std::span<const Rewrite> rewrites = takeRewrites(); !rewrites.empty())
        journal_.simplify(open, rewrites);
    return open;
}

/// Of the equation in `lhs_` and `rhs_`. False if it has been deleted.
bool WordRounds::simplify(OpenEquation& open) {
    rules_.reduce(lhs_, {}, lhs_, tracing(Side::Left, journal_.records()));
    rules_.reduce(rhs_, {}, rhs_, tracing(Side::Right, journal_.records()));
    if (const std::span<const Rewrite> rewrites = takeRewrites(); !rewrites.empty())
        journal_.simplify(open, rewrites);
    if (lhs_ == rhs_)
        journal_.remove(open, Deletion::Trivial);
    return lhs_ != rhs_;
}

bool WordRounds::balance(OpenEquation& open) {
    const std::array before = journal_.records() ? std::array{lhs_, rhs_} : std::array<Word, 2>();
    if (!inverses_.balance(lhs_, rhs_, alphabet_.isShortLex(), balancing_))
        return false;
    if (journal_.records()) {
        const auto& [left, right, cancellations] = balancing_;
        open.equation = alphabet_.equation(left + before[0] + right, left + before[1] + right);
        journal_.balance(open, Position(left.size()));
        uses_ = cancellations;
    }
    return true;
}

void WordRounds::noteWaiting(Site site, bool waits) {
    if (!journal_.records())
        return;
    if (waits)
        live_.add(origins_[site.outer].id, origins_[site.inner].id);
    else
        live_.remove(origins_[site.outer].id, origins_[site.inner].id);
    journal_.setWaiting(live_.count());
}

void WordRounds::takeUpNext() {
    const Site site = waiting_[shortest_].front();
    waiting_[shortest_].pop_front();
    --waitingCount_;
    OpenEquation open;
    if (site.inner == noRule) {
        WaitingEquation equation = std::exchange(equations_[site.position], {});
        lhs_ = equation.lhs;
        rhs_ = equation.rhs;
        open = {.fact = equation.fact, .id = equation.id};
        if (!simplify(open))
            return;
    } else {
        if (!rules_.contains(site.outer) || !rules_.contains(site.inner))
            return;
        noteWaiting(site, false);
        if (!reducePair(site, journal_.records())) {
            if (journal_.recordsDeadEnds())
                journal_.remove(record(site), Deletion::Trivial);
            takeRewrites();
            return;
        }
        open = record(site);
    }
    while (balance(open))
        if (!simplify(open))
            return;
    addRule(open);
}

void WordRounds::addRule(const OpenEquation& open) {
    const bool reversed = alphabet_.greater(rhs_, lhs_);
    if (reversed)
        std::swap(lhs_, rhs_);
    unmarked_.push_back(rules_.insert(lhs_, rhs_));
    const StepId fact =
        journal_.orientAs(open, reversed, journal_.records() ? alphabet_.equation(lhs_, rhs_) : Equation());
    origins_.push_back({journal_.lastRule(), fact});
    if (born_++ == 0)
        firstLength_ = shortest_;
    context_.otherWork += 100;
}

WordRounds::WaitingEquation WordRounds::collapse(Slot victim, WordRules::Use redex) {
    const Origin origin = origins_[victim];
    const OpenEquation open = journal_.collapse({.id = origin.id, .fact = origin.fact},
                                                {origins_[redex.rule].fact, redex.position, Side::Left, false});
    Word lhs(rules_.lhs(victim));
    lhs.replace(redex.position, rules_.lhs(redex.rule).size(), rules_.rhs(redex.rule));
    if (journal_.records()) {
        live_.loseRule(origin.id);
        journal_.setWaiting(live_.count());
    }
    return {std::move(lhs), Word(rules_.rhs(victim)), open.fact, open.id};
}

void WordRounds::compose(Slot rule) {
    if (!rules_.firstRedex(rules_.rhs(rule)))
        return;
    rules_.reduce(rules_.rhs(rule), {}, rhs_, tracing(Side::Right, journal_.records()));
    Rule version{.id = origins_[rule].id, .fact = origins_[rule].fact};
    if (journal_.records())
        version.equation = alphabet_.equation(rules_.lhs(rule), rhs_);
    journal_.compose(version, takeRewrites());
    origins_[rule].fact = version.fact;
    rules_.replaceRhs(rule, rhs_);
}

void WordRounds::interreduce() {
    const std::size_t before = size();
    const std::size_t first = equations_.size();
    born_ = 0;
    rules_.refresh();
    for (std::vector<Slot>* some : {&marked_, &unmarked_})
        std::erase_if(*some, [&](Slot rule) {
            const WordRules::Use redex = rules_.firstRedex(rules_.lhs(rule)).value();
            if (redex.rule != rule) {
                equations_.push_back(collapse(rule, redex));
                rules_.erase(rule);
            }
            return redex.rule != rule;
        });
    inverses_.update(rules_, alphabet_.size());
    for (const std::vector<Slot>* some : {&marked_, &unmarked_})
        for (const Slot rule : *some)
            compose(rule);
    for (std::size_t number = first; number < equations_.size(); ++number) {
        WaitingEquation equation = std::exchange(equations_[number], {});
        OpenEquation open{.fact = equation.fact, .id = equation.id};
        lhs_ = equation.lhs;
        rhs_ = equation.rhs;
        if (!simplify(open))
            continue;
        equations_[number] = {lhs_, rhs_, open.fact, open.id};
        wait(Site{noRule, noRule, Position(number)}, inverses_.lengthOf(lhs_, rhs_));
    }
    markingIsDue_ = 100 * size() >= collapsingPercent * before;
}

/// Short rules go first.
void WordRounds::markSome() {
    markingIsDue_ = false;
    const std::size_t wanted = pairsForEachRule * batchSize() * lastMarked_ / (lastYield_ + 1);
    const std::size_t count = std::min(unmarked_.size(), std::max(fewestMarked, std::min(wanted, 2 * lastMarked_)));
    if (count == 0)
        return;
    const auto end = unmarked_.begin() + std::ptrdiff_t(count);
    std::ranges::partial_sort(unmarked_, end, {}, [&](Slot rule) {
        return std::pair(rules_.lhs(rule).size() + rules_.rhs(rule).size(), rule);
    });
    sites_.clear();
    rules_.findOverlaps({unmarked_.begin(), end}, marked_, sites_);
    marked_.insert(marked_.end(), unmarked_.begin(), end);
    unmarked_.erase(unmarked_.begin(), end);
    lastMarked_ = count;
    lastYield_ = 0;
    journal_.statistics().pairsGenerated += sites_.size();
    journal_.statistics().pairsNormalised += sites_.size();
    for (const Site site : sites_) {
        poll(context_.stop);
        const bool shown = journal_.recordsDeadEnds() && std::max(site.outer, site.inner) >= inherited_;
        if (reducePair(site, shown)) {
            wait(site, inverses_.lengthOf(lhs_, rhs_));
            noteWaiting(site, true);
            ++lastYield_;
            for (std::vector<WordRules::Use>& uses : uses_)
                uses.clear();
        } else if (shown) {
            journal_.remove(record(site), Deletion::Trivial);
        }
    }
}

std::optional<std::vector<Rewrite>> WordRounds::join(const Equation& goal) {
    rules_.reduce(alphabet_.spell(goal.lhs), {}, lhs_, tracing(Side::Left, true));
    rules_.reduce(alphabet_.spell(goal.rhs), {}, rhs_, tracing(Side::Right, true));
    takeRewrites();
    return lhs_ == rhs_ ? std::optional(rewrites_) : std::nullopt;
}

std::vector<Rule> WordRounds::rules() const {
    std::vector<Rule> all;
    all.reserve(size());
    for (Slot rule = 0; rule < origins_.size(); ++rule)
        if (rules_.contains(rule))
            all.push_back({alphabet_.equation(rules_.lhs(rule), rules_.rhs(rule)),
                           {},
                           origins_[rule].id,
                           false,
                           origins_[rule].fact});
    return all;
}

std::vector<Equation> WordRounds::equations() const {
    std::vector<Equation> all;
    for (const WaitingEquation& equation : equations_)
        if (equation.fact != StepId::None)
            all.push_back(alphabet_.equation(equation.lhs, equation.rhs));
    return all;
}

std::size_t WordRounds::cells() const {
    std::size_t total = 0;
    for (const std::vector<Slot>* some : {&marked_, &unmarked_})
        for (const Slot rule : *some)
            total += rules_.lhs(rule).size() + rules_.rhs(rule).size() + 2;
    return total;
}

std::size_t WordRounds::bytes() const {
    return rules_.bytes() + waitingCount_ * sizeof(Site) + equations_.capacity() * sizeof(WaitingEquation);
}

} // namespace joinery
