#include "sat/circuit.hpp"

#include "term/limit.hpp"

#include <cadical.hpp>

#include <algorithm>
#include <array>
#include <utility>

namespace joinery {
namespace {

constexpr std::uint64_t workOfStart = 200;
constexpr std::uint64_t workOfGate = 3;

/// The inputs of a gate. A conjunction has 0 for its third, and an exclusive or has `yes`.
using Inputs = std::array<Circuit::Bit, 3>;

/// An open hash table, since freeing the nodes of a standard one took longer than many a search.
class GateTable {
public:
    /// 0 for a gate that is new. The reference holds until the next call.
    Circuit::Bit& operator[](const Inputs& inputs) {
        if (2 * used_ >= slots_.size())
            for (const Slot& slot :
                 std::exchange(slots_, std::vector<Slot>(std::max<std::size_t>(256, 2 * slots_.size()))))
                if (slot.gate != 0)
                    slotOf(slot.inputs) = slot;
        Slot& slot = slotOf(inputs);
        used_ += slot.gate == 0 ? 1 : 0;
        slot.inputs = inputs;
        return slot.gate;
    }

private:
    struct Slot {
        Inputs inputs{};
        Circuit::Bit gate = 0;
    };

    Slot& slotOf(const Inputs& inputs) {
        std::uint64_t hash = 0;
        for (const Circuit::Bit input : inputs)
            hash = (hash + std::uint64_t(input)) * 0x9E3779B97F4A7C15;
        for (std::size_t at = hash >> 32;; ++at)
            if (Slot& slot = slots_[at & (slots_.size() - 1)]; slot.gate == 0 || slot.inputs == inputs)
                return slot;
    }

    std::vector<Slot> slots_;
    std::size_t used_ = 0;
};

} // namespace

/// CaDiCaL does not say how long it has worked, so its conflicts are counted as it learns from them.
struct Circuit::Solver final : CaDiCaL::Terminator, CaDiCaL::Learner {
    bool terminate() override { return work >= deadline || stop.stop_requested(); }
    bool learning(int /*size*/) override {
        work += 30 + std::uint64_t(variables) / 150;
        return false;
    }
    void learn(int /*literal*/) override {}

    std::stop_token stop;
    GateTable gates;
    Bit variables = yes;
    std::uint64_t work = workOfStart;
    std::uint64_t deadline = 0;
    CaDiCaL::Solver sat;
};

Circuit::Circuit(std::size_t width, std::size_t mostGates, std::stop_token stop)
    : solver_(std::make_unique<Solver>()), width_(width), mostGates_(mostGates) {
    solver_->stop = std::move(stop);
    solver_->sat.set("quiet", 1);
    // Small numbers are easier to read.
    solver_->sat.set("phase", 0);
    solver_->sat.connect_terminator(solver_.get());
    solver_->sat.connect_learner(solver_.get());
    add({yes});
}

Circuit::~Circuit() = default;

void Circuit::add(std::initializer_list<Bit> clause) {
    for (const Bit bit : clause)
        solver_->sat.add(bit);
    solver_->sat.add(0);
}

Circuit::Bit Circuit::unknown() {
    poll(solver_->stop);
    if (std::size_t(solver_->variables) > mostGates_)
        throw LimitReached(Limit::Solver);
    solver_->work += workOfGate;
    return ++solver_->variables;
}

Circuit::Bit Circuit::both(Bit one, Bit other) {
    if (one == no || other == no || one == -other)
        return no;
    if (one == yes || other == yes || one == other)
        return one == yes ? other : one;
    Bit& gate = solver_->gates[{std::min(one, other), std::max(one, other), 0}];
    if (gate == 0) {
        gate = unknown();
        add({-gate, one});
        add({-gate, other});
        add({gate, -one, -other});
    }
    return gate;
}

Circuit::Bit Circuit::differ(Bit one, Bit other) {
    if (one < 0 || other < 0)
        return one < 0 ? -differ(-one, other) : -differ(one, -other);
    if (one == other)
        return no;
    if (one == yes || other == yes)
        return one == yes ? -other : -one;
    Bit& gate = solver_->gates[{std::min(one, other), std::max(one, other), yes}];
    if (gate == 0) {
        gate = unknown();
        add({-gate, one, other});
        add({-gate, -one, -other});
        add({gate, -one, other});
        add({gate, one, -other});
    }
    return gate;
}

Circuit::Bit Circuit::majority(Bit first, Bit second, Bit third) {
    Inputs inputs{first, second, third};
    std::ranges::sort(inputs, {}, [](Bit bit) { return std::abs(bit); });
    const auto [low, middle, high] = inputs;
    if (std::abs(low) == yes)
        return low == yes ? either(middle, high) : both(middle, high);
    if (std::abs(low) == std::abs(middle))
        return low == middle ? low : high;
    if (std::abs(middle) == std::abs(high))
        return middle == high ? middle : low;
    Bit& gate = solver_->gates[inputs];
    if (gate == 0) {
        gate = unknown();
        for (const int sign : {1, -1}) {
            add({-sign * gate, sign * low, sign * middle});
            add({-sign * gate, sign * low, sign * high});
            add({-sign * gate, sign * middle, sign * high});
        }
    }
    return gate;
}

Circuit::Bit Circuit::all(std::vector<Bit> bits) {
    std::erase(bits, yes);
    if (std::ranges::count(bits, no) > 0)
        return no;
    if (bits.size() <= 2)
        return bits.empty() ? yes : both(bits.front(), bits.back());
    const Bit gate = unknown();
    for (Bit& bit : bits) {
        add({-gate, bit});
        bit = -bit;
    }
    bits.push_back(gate);
    require(bits);
    return gate;
}

Circuit::Bit Circuit::any(std::vector<Bit> bits) {
    for (Bit& bit : bits)
        bit = -bit;
    return -all(std::move(bits));
}

void Circuit::require(const std::vector<Bit>& clause) {
    for (const Bit bit : clause)
        solver_->sat.add(bit);
    solver_->sat.add(0);
}

void Circuit::requireAtMostOne(std::span<const Bit> bits) {
    for (std::size_t one = 0; one < bits.size(); ++one)
        for (std::size_t other = 0; other < one; ++other)
            add({-bits[one], -bits[other]});
}

Circuit::Number Circuit::unknown(std::size_t bits) {
    Number number;
    while (number.size() < bits)
        number.push_back(unknown());
    return number;
}

Circuit::Number Circuit::fitted(Number number) {
    for (; !number.empty() && (number.size() > width_ || number.back() == no); number.pop_back())
        if (number.back() != no)
            add({-number.back()});
    return number;
}

Circuit::Number Circuit::sum(const Number& one, const Number& other) {
    Number total;
    Bit carry = no;
    for (std::size_t at = 0; at < std::max(one.size(), other.size()); ++at) {
        const Bit left = at < one.size() ? one[at] : no;
        const Bit right = at < other.size() ? other[at] : no;
        total.push_back(differ(differ(left, right), carry));
        carry = majority(left, right, carry);
    }
    total.push_back(carry);
    return fitted(std::move(total));
}

Circuit::Number Circuit::product(const Number& one, const Number& other) {
    Number total;
    for (std::size_t shift = 0; shift < one.size(); ++shift) {
        Number row(shift, no);
        for (const Bit bit : other)
            row.push_back(both(one[shift], bit));
        total = sum(total, fitted(std::move(row)));
    }
    return total;
}

Circuit::Bit Circuit::exceeds(const Number& one, const Number& other, Bit ifEqual) {
    Bit sofar = ifEqual;
    for (std::size_t at = 0; at < std::max(one.size(), other.size()); ++at)
        sofar = majority(at < one.size() ? one[at] : no, at < other.size() ? -other[at] : yes, sofar);
    return sofar;
}

Circuit::Answer Circuit::solve(std::uint64_t more) {
    constexpr int satisfiable = 10;
    constexpr int unsatisfiable = 20;
    CaDiCaL::Solver& sat = solver_->sat;
    solver_->gates = {};
    sat.reserve(solver_->variables);
    solver_->work += std::uint64_t(solver_->variables) / 4;
    solver_->deadline = solver_->work + more;
    const int answer = sat.solve();
    poll(solver_->stop);
    if (answer != satisfiable)
        return answer == unsatisfiable ? Answer::Impossible : Answer::Unknown;
    solution_.assign(1, false);
    for (Bit bit = 1; bit <= solver_->variables; ++bit)
        solution_.push_back(sat.val(bit) > 0);
    return Answer::Found;
}

std::int32_t Circuit::valueOf(const Number& number) const {
    std::int32_t value = 0;
    for (auto bit = number.rbegin(); bit != number.rend(); ++bit)
        value = 2 * value + (holds(*bit) ? 1 : 0);
    return value;
}

std::uint64_t Circuit::work() const {
    return solver_->work;
}

} // namespace joinery
