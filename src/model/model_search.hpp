#pragma once

#include "check/certificate.hpp"

namespace joinery {

/// The search for a finite model that refutes a goal. It shares its work among tables of rising size and linear models.
/// Work is counted in the units of completion, so the model that it finds is the same on every machine.
class ModelSearch {
public:
    /// Completion has this much work to itself, so that a goal which it refutes keeps that disproof.
    static constexpr std::uint64_t fairFirstTry = 40'000'000;
    /// What the search gets in all, once completion has ended without an answer.
    static constexpr std::uint64_t lastChance = 150'000'000;
    /// What the search gets beside so much completion.
    static constexpr std::uint64_t shareOf(std::uint64_t work) { return work < fairFirstTry ? 0 : work / 3; }

    /// The problem must have a goal.
    explicit ModelSearch(const Problem& problem);
    ModelSearch(ModelSearch&&) noexcept;
    ModelSearch& operator=(ModelSearch&&) noexcept;
    ~ModelSearch();

    /// Goes on until its work reaches the target. Null unless the checker has confirmed a model. Throws `Stopped`.
    VerdictPtr advanceTo(std::uint64_t target, const std::stop_token& stop);

private:
    class Strands;
    std::unique_ptr<Strands> strands_;
};

} // namespace joinery
