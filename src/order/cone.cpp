// The Method of Complete Description (Dick, Kalmus and Martin 1990, section 7). A new inequality keeps the rays on its
// good side, and joins each of them to each ray on its bad side where the segment between them crosses. Only
// neighbouring rays give an extreme one, so only those are joined: that keeps the matrix small.

#include "order/cone.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace joinery {
namespace {

void setTight(std::vector<std::uint64_t>& tight, std::size_t inequality) {
    tight[inequality / 64] |= std::uint64_t(1) << (inequality % 64);
}

/// None on overflow.
std::optional<WeightVector> combine(WideInteger a, const WeightVector& first, WideInteger b,
                                    const WeightVector& second) {
    WeightVector sum(first.size());
    for (std::size_t at = 0; at < sum.size(); ++at) {
        std::int64_t other = 0;
        if (__builtin_mul_overflow(a, first[at], &sum[at]) || __builtin_mul_overflow(b, second[at], &other) ||
            __builtin_add_overflow(sum[at], other, &sum[at]))
            return std::nullopt;
    }
    return sum;
}

} // namespace

WideInteger LinearForm::at(const WeightVector& weights) const {
    WideInteger sum = 0;
    for (const auto [unknown, coefficient] : summands)
        sum += WideInteger(coefficient) * weights[unknown];
    return sum;
}

LinearForm LinearForm::negated() const {
    LinearForm result = *this;
    for (Summand& summand : result.summands)
        summand.coefficient = -summand.coefficient;
    return result;
}

void reduce(WeightVector& weights) {
    std::int64_t divisor = 0;
    for (const std::int64_t weight : weights)
        divisor = std::gcd(divisor, weight);
    for (std::int64_t& weight : weights)
        weight /= std::max<std::int64_t>(divisor, 1);
}

Cone::Cone(std::vector<WeightVector> rays, std::size_t rayLimit)
    : generators_(std::make_shared<const std::vector<WeightVector>>(std::move(rays))), rayLimit_(rayLimit),
      usesSolver_(generators_->size() > rayLimit) {
    const std::size_t count = usesSolver_ ? 0 : generators_->size();
    for (std::size_t own = 0; own < count; ++own) {
        Ray& ray = rays_.emplace_back(Ray{(*generators_)[own], std::vector<std::uint64_t>(count / 64 + 1)});
        for (std::size_t other = 0; other < count; ++other)
            if (other != own)
                setTight(ray.tight, other);
    }
}

void Cone::cut(const LinearForm& inequality, const std::stop_token& stop) {
    if (usesSolver_ ? std::ranges::count(cuts_, inequality) > 0 : implies(inequality, stop))
        return;
    if (!usesSolver_ && !cutRays(inequality, stop)) {
        usesSolver_ = true;
        rays_.clear();
    }
    cuts_.push_back(inequality);
    if (!inside_.empty() && (!usesSolver_ || inequality.at(inside_) <= 0))
        inside_.clear();
}

/// False if the rays become too many or too long.
bool Cone::cutRays(const LinearForm& inequality, const std::stop_token& stop) {
    const std::size_t number = generators_->size() + cuts_.size();
    std::vector<WideInteger> values;
    for (Ray& ray : rays_) {
        ray.tight.resize(number / 64 + 1);
        values.push_back(inequality.at(ray.direction));
    }
    std::vector<Ray> next;
    std::vector<std::uint64_t> shared;
    for (std::size_t good = 0; good < rays_.size(); ++good) {
        poll(stop);
        if (values[good] >= 0)
            next.push_back(rays_[good]);
        if (values[good] == 0)
            setTight(next.back().tight, number);
        for (std::size_t bad = 0; values[good] > 0 && bad < rays_.size(); ++bad) {
            if (values[bad] >= 0 || !areAdjacent(rays_[good], rays_[bad], shared))
                continue;
            auto crossing = combine(-values[bad], rays_[good].direction, values[good], rays_[bad].direction);
            if (!crossing)
                return false;
            reduce(*crossing);
            setTight(shared, number);
            next.push_back({std::move(*crossing), shared});
        }
        if (next.size() > rayLimit_)
            return false;
    }
    rays_ = std::move(next);
    return true;
}

/// Two rays span an edge of the cone exactly if no third lies on every boundary that they share.
bool Cone::areAdjacent(const Ray& first, const Ray& second, std::vector<std::uint64_t>& shared) const {
    shared.resize(first.tight.size());
    std::ranges::transform(first.tight, second.tight, shared.begin(), std::bit_and());
    std::size_t boundaries = 0;
    for (const std::uint64_t word : shared)
        boundaries += std::size_t(std::popcount(word));
    const auto covers = [&](const Ray& third) {
        return &third != &first && &third != &second &&
               std::ranges::equal(shared, third.tight, [](auto some, auto all) { return (some & ~all) == 0; });
    };
    return boundaries + 2 >= generators_->size() && std::ranges::none_of(rays_, covers);
}

void Cone::settle(const std::stop_token& stop) {
    if (!inside_.empty())
        return;
    std::optional<WeightVector> sum = WeightVector(generators_->front().size());
    for (const Ray& ray : rays_)
        if (sum)
            sum = combine(1, *sum, 1, ray.direction);
    for (std::size_t at = 0; usesSolver_ && cuts_.empty() && sum && at < generators_->size(); ++at)
        sum = combine(1, *sum, 1, (*generators_)[at]);
    inside_ = sum && (!usesSolver_ || cuts_.empty()) ? std::move(*sum) : solveInside(*generators_, cuts_, stop);
}

bool Cone::implies(const LinearForm& inequality, const std::stop_token& stop) const {
    if (!usesSolver_)
        return std::ranges::all_of(rays_, [&](const Ray& ray) { return inequality.at(ray.direction) >= 0; });
    if (inequality.at(inside_) < 0)
        return false;
    return std::ranges::all_of(*generators_, [&](const WeightVector& ray) { return inequality.at(ray) >= 0; }) ||
           std::ranges::count(cuts_, inequality) > 0 || solveImplies(*generators_, cuts_, inequality, stop);
}

std::vector<WeightVector> Cone::rays() const {
    std::vector<WeightVector> directions;
    for (const Ray& ray : rays_)
        directions.push_back(ray.direction);
    return directions;
}

} // namespace joinery
