#pragma once

#include "term/stop.hpp"

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace joinery {

/// Gates and small natural numbers, as clauses for CaDiCaL. Equal gates are made once, and constants are folded.
class Circuit {
public:
    /// A literal: its negative is its negation.
    using Bit = int;
    /// In binary, the lowest bit first. The empty one is 0.
    using Number = std::vector<Bit>;
    enum class Answer : std::uint8_t { Found, Impossible, Unknown };
    static constexpr Bit yes = 1;
    static constexpr Bit no = -1;

    /// Sums and products must fit in `width` bits. Making gates throws `Stopped`, and `LimitReached` past `mostGates`.
    Circuit(std::size_t width, std::size_t mostGates, std::stop_token stop);
    Circuit(const Circuit&) = delete;
    Circuit& operator=(const Circuit&) = delete;
    ~Circuit();

    Bit unknown();
    Bit both(Bit one, Bit other);
    Bit either(Bit one, Bit other) { return -both(-one, -other); }
    Bit implies(Bit premise, Bit conclusion) { return either(-premise, conclusion); }
    Bit all(std::vector<Bit> bits);
    Bit any(std::vector<Bit> bits);
    /// That one of them holds.
    void require(const std::vector<Bit>& clause);
    void requireAtMostOne(std::span<const Bit> bits);

    Number unknown(std::size_t bits);
    Number sum(const Number& one, const Number& other);
    Number product(const Number& one, const Number& other);
    Bit atLeast(const Number& one, const Number& other) { return exceeds(one, other, yes); }
    Bit greater(const Number& one, const Number& other) { return exceeds(one, other, no); }

    /// Works until `work` has grown by `more`, and can be called again. Throws `Stopped`.
    Answer solve(std::uint64_t more);
    /// In the last solution that was found.
    bool holds(Bit bit) const { return solution_[std::size_t(std::abs(bit))] == (bit > 0); }
    std::int32_t valueOf(const Number& number) const;
    /// Effort so far, which does not depend on the machine. A unit is roughly a microsecond.
    std::uint64_t work() const;

private:
    struct Solver;

    Bit differ(Bit one, Bit other);
    Bit majority(Bit first, Bit second, Bit third);
    Bit exceeds(const Number& one, const Number& other, Bit ifEqual);
    void add(std::initializer_list<Bit> clause);
    Number fitted(Number number);

    std::unique_ptr<Solver> solver_;
    std::size_t width_;
    std::size_t mostGates_;
    std::vector<bool> solution_;
};

} // namespace joinery
