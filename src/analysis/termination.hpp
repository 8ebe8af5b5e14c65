#pragma once

#include "analysis/loop.hpp"
#include "order/spec.hpp"
#include "term/message.hpp"
#include "term/signature.hpp"

namespace joinery {

enum class Orientability : std::uint8_t {
    Oriented,
    Impossible, ///< no ordering of the kind agrees with what is given; for `Auto`, the rules do not terminate
    Limit,      ///< not found: a bounded search ended, or the token fired
};

/// How the search within one family of orderings ended.
struct FamilyVerdict {
    OrderKind kind = OrderKind::Lpo;
    Orientability status = Orientability::Limit;
    Message reason;                    ///< unless oriented
    std::vector<std::size_t> conflict; ///< as in `Termination`
};

struct Termination {
    Orientability status = Orientability::Limit;
    VerdictPtr verdict; ///< on an ordering or on a loop
    Message reason;     ///< unless oriented
    /// If impossible: indexes of rules that cannot be oriented together, though any fewer of them can. Empty if it was
    /// not asked for, or the token fired first.
    std::vector<std::size_t> conflict;
    std::optional<Derivation> selfEmbedding; ///< only a warning, and given only where no loop was found
    std::vector<FamilyVerdict> families;     ///< each that was tried, in order
    SharedProof unfinished;                  ///< how far dependency pairs got, if they were tried in vain

    /// Null unless oriented. The precedence of a path ordering is minimal.
    const OrderingSpec* ordering() const;
    /// Null unless the rules are shown not to terminate.
    const Derivation* loop() const;
};

enum class Diagnosis : std::uint8_t {
    None, ///< the status, and the ordering or the reason
    Full, ///< also the conflict, a loop and a self-embedding derivation, and the smallest weights
};

/// Looks for an ordering under which every rule decreases, keeping what is given. The kind `Auto` tries each family;
/// `Dp` is none. It never throws `Stopped`: if the token fires, the answer is what has been established by then.
/// Reasons call the rules by their `numbers`, or else count them from 1.
Termination orient(const Signature& signature, std::span<const Equation> rules, const OrderingSpec& given,
                   const std::stop_token& stop, Diagnosis diagnosis = Diagnosis::Full,
                   std::span<const std::uint32_t> numbers = {});

} // namespace joinery
