#pragma once

#include "order/path_search.hpp"
#include "term/message.hpp"

namespace joinery {

/// Lists the minimal precedences under which a path ordering orients all the rules.
class MinimalPrecedences {
public:
    enum class Steps : std::uint8_t { Dropped, Kept };

    /// `given` has a path ordering's kind and no fault. Throws as `encodeRules` does.
    MinimalPrecedences(const Signature& signature, std::span<const Equation> rules, const OrderingSpec& given,
                       const std::stop_token& stop, Steps steps = Steps::Dropped);
    MinimalPrecedences(const MinimalPrecedences&) = delete;
    MinimalPrecedences& operator=(const MinimalPrecedences&) = delete;

    /// None if there are no more. Each keeps what is given; with its statuses, no other pair can be dropped from it.
    std::optional<OrderingSpec> next(const std::stop_token& stop);

    /// The moves so far. The n-th `Found` among them belongs to the n-th ordering that `next` gave.
    const std::vector<SearchStep>& steps() const { return steps_; }
    const PathSpace& space() const { return space_; }

private:
    PathSpace space_;
    Precedence given_;
    std::vector<SearchStep> steps_;
    PathSearch search_;
    std::vector<std::vector<PrecedencePair>> listed_;
};

/// The step in one sentence. `number` is what people call its rule.
Message describe(const SearchStep& step, const PathSpace& space, const Signature& signature, std::size_t number);

} // namespace joinery
