#pragma once

// The layout of a saved run's records. One function for each serves both directions, so they cannot drift apart.
// Files of version 1 must open for ever: change nothing here without a new version.

#include "format/archive.hpp"

#include <array>
#include <limits>

namespace joinery::syntax {

inline void require(bool sound) {
    if (!sound)
        throw Damaged();
}

class Packer {
public:
    static constexpr bool reads = false;

    void number(std::uint64_t value) {
        for (; value >= 0x80; value >>= 7)
            bytes_ += char(value | 0x80);
        bytes_ += char(value);
    }
    void text(const std::string& value) {
        number(value.size());
        bytes_ += value;
    }
    std::size_t count(std::size_t value) { return number(value), value; }
    std::string take() { return std::move(bytes_); }

private:
    std::string bytes_;
};

class Unpacker {
public:
    static constexpr bool reads = true;

    explicit Unpacker(std::string_view bytes) : bytes_(bytes) {}

    void number(std::uint64_t& value) {
        value = 0;
        for (unsigned shift = 0;; shift += 7) {
            require(!bytes_.empty() && shift < 64);
            const auto byte = std::uint8_t(bytes_[0]);
            bytes_.remove_prefix(1);
            value |= std::uint64_t(byte & 0x7FU) << shift;
            if (byte < 0x80)
                return;
        }
    }
    void text(std::string& value) {
        const std::size_t size = count(0);
        value = bytes_.substr(0, size);
        bytes_.remove_prefix(size);
    }
    /// Every item takes a byte at least, so a count cannot be more than what is left.
    std::size_t count(std::size_t) {
        std::uint64_t value = 0;
        number(value);
        require(value <= bytes_.size());
        return value;
    }
    bool done() const { return bytes_.empty(); }

private:
    std::string_view bytes_;
};

/// `T` when reading, and `const T` when writing.
template <class Io, class T>
using Field = std::conditional_t<Io::reads, T, const T>;

/// The overloads of `field` say how each type is stored.
template <class Io>
struct Fields : Io {
    using Io::Io;
    template <class T>
    using Of = Field<Io, T>;

    template <class... Ts>
    void operator()(Ts&... values) {
        (field(values), ...);
    }

    template <class T>
        requires std::is_integral_v<T> || std::is_enum_v<T>
    void field(T& value) {
        auto wide = std::uint64_t(value);
        if constexpr (std::is_signed_v<T>)
            wide = wide << 1 ^ (value < 0 ? ~std::uint64_t(0) : 0);
        this->number(wide);
        if constexpr (Io::reads) {
            if constexpr (std::is_signed_v<T>)
                wide = wide >> 1 ^ (0 - (wide & 1));
            value = T(wide);
            require(std::uint64_t(value) == wide);
        }
    }

    template <class T>
        requires requires(T& items) { items.data(), items.capacity(); }
    void field(T& items) {
        if constexpr (std::is_same_v<T, Of<std::string>>) {
            this->text(items);
        } else {
            for (std::size_t at = 0, size = this->count(items.size()); at < size; ++at) {
                if constexpr (Io::reads)
                    items.emplace_back();
                field(items[at]);
            }
        }
    }

    template <class T>
        requires requires { typename T::mapped_type; }
    void field(T& entries) {
        const std::size_t size = this->count(entries.size());
        if constexpr (Io::reads) {
            for (std::size_t at = 0; at < size; ++at) {
                typename T::key_type key{};
                field(key);
                field(entries[key]);
            }
        } else {
            for (const auto& [key, value] : entries)
                (*this)(key, value);
        }
    }

    template <class T>
        requires requires(T& maybe) { maybe.has_value(); }
    void field(T& maybe) {
        Of<bool> present = maybe.has_value();
        field(present);
        if constexpr (Io::reads)
            if (present)
                maybe.emplace();
        if (maybe)
            field(*maybe);
    }

    void field(Of<Cell>& cell) { (*this)(cell.head, cell.size); }
    void field(Of<Term>& term) {
        if constexpr (Io::reads) {
            field(term.storage());
        } else {
            this->count(term.size());
            for (const Cell& cell : term.cells())
                field(cell);
        }
    }
    void field(Of<Equation>& it) { (*this)(it.lhs, it.rhs); }
    void field(Of<Symbol>& it) { (*this)(it.name, it.arity, it.fixity, it.origin); }
    void field(Of<Axiom>& it) { (*this)(it.equation, it.direction, it.conditions); }
    void field(Of<Goal>& it) { (*this)(it.equation, it.existential); }
    void field(Of<PrecedencePair>& it) { (*this)(it.above, it.below); }
    void field(Of<ArgumentStatus>& it) { (*this)(it.multiset, it.permutation); }
    void field(Of<Monomial>& it) { (*this)(it.coefficient, it.exponents); }
    void field(Of<OrderingSpec>& it) {
        (*this)(it.kind, it.precedence, it.status, it.weights, it.variableWeight, it.interpretation, it.minimum);
    }
    void field(Of<Settings>& it) {
        (*this)(it.ordering, it.selection, it.criterion, it.unorientable, it.keepOrientation, it.untilGoal, it.ask,
                it.backtrack, it.seed, it.keepSignature);
    }
    void field(Of<Statistics>& it) {
        (*this)(it.rulesCreated, it.rulesDeleted, it.pairsGenerated, it.pairsSkipped, it.pairsNormalised,
                it.backtracks);
    }
    void field(Of<Breakpoint>& it) { (*this)(it.kind, it.number, it.pattern, it.enabled); }

    void field(Of<Rewrite>& rewrite) {
        Of<StepId> rule = rewrite.rule;
        Of<std::uint32_t> place = std::uint32_t(rewrite.position) << 2 | (rewrite.side == Side::Right ? 2U : 0U) |
                                  (rewrite.reversed ? 1U : 0U);
        (*this)(rule, place);
        if constexpr (Io::reads)
            rewrite = Rewrite(rule, place >> 2, (place & 2) != 0 ? Side::Right : Side::Left, (place & 1) != 0);
    }

    void field(Of<Log>& log) {
        std::array<StepNumbers, 16> last{};
        for (std::size_t at = 0, size = this->count(log.steps.size()); at < size; ++at) {
            if constexpr (Io::reads)
                log.steps.emplace_back();
            Of<Step>& step = log.steps[at];
            field(step.kind);
            require(raw(step.kind) < last.size());
            stepFields(step, last[raw(step.kind)]);
        }
        (*this)(log.rewrites, log.bodies, log.orderings, log.symbols, log.outcome.status, log.outcome.culprit,
                log.statistics);
    }

private:
    using StepNumbers = std::array<std::uint32_t, 15>;

    /// A mask of the fields that differ from the last step of the same kind, and then their differences.
    void stepFields(Of<Step>& step, StepNumbers& last) {
        const auto each = [&](auto visit) {
            std::size_t at = 0;
            std::apply([&](auto&... members) { (visit(members, at++), ...); },
                       std::tie(step.premise, step.other, step.position, step.equation, step.firstRewrite,
                                step.rewriteCount, step.waiting, step.rule, step.payload, step.rules, step.reversed,
                                step.otherReversed, step.retreat, step.criterion, step.deletion));
        };
        std::uint64_t mask = 0;
        each([&](const auto& member, std::size_t at) {
            mask |= std::uint64_t(std::uint32_t(member) != last[at]) << at;
        });
        this->number(mask);
        each([&](auto& member, std::size_t at) {
            if ((mask >> at & 1) != 0) {
                Of<std::int32_t> difference = std::int32_t(std::uint32_t(member) - last[at]);
                field(difference);
                last[at] += std::uint32_t(difference);
            }
            if constexpr (Io::reads)
                member = std::remove_reference_t<decltype(member)>(last[at]);
        });
    }
};

} // namespace joinery::syntax
