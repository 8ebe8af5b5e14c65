#pragma once

#include "term/limit.hpp"
#include "term/term.hpp"

namespace joinery {

/// Terms in different banks have different variables, so two rules unify without being renamed apart.
enum class Bank : std::uint8_t { First, Second };

struct BankedTerm {
    TermView term;
    Bank bank = Bank::First;
};

/// Unification for inner loops. Bindings point into the terms, which must outlive their use.
class Unifier {
public:
    /// `Fresh` numbers the variables of the results in the order in which `append` meets them.
    enum class Naming : std::uint8_t { Fresh, Keep };

    explicit Unifier(Naming naming = Naming::Fresh) : naming_(naming) {}

    /// Forgets earlier bindings first.
    bool unify(BankedTerm s, BankedTerm t);
    /// Appends the instance of the term under the unifier, and returns where its node `marked` landed in `out`.
    Position append(std::vector<Cell>& out, BankedTerm term, Position marked = 0);

private:
    struct Slot {
        BankedTerm value;
        std::uint32_t name = 0;
        std::uint64_t round = 0; ///< the slot is blank unless this is the current round
        std::uint64_t visit = 0;
    };
    struct Frame {
        const Cell* at;
        const Cell* end;
        Bank bank;
    };
    struct Open {
        Position position;
        const Cell* end;
        std::size_t frame;
    };

    Slot& slot(Cell variable, Bank bank);
    BankedTerm resolve(BankedTerm term);
    bool bind(BankedTerm variable, BankedTerm value);
    Cell nameOf(Cell variable, Slot& unbound);

    Naming naming_;
    std::vector<Slot> slots_;
    std::vector<std::pair<BankedTerm, BankedTerm>> pending_;
    std::vector<BankedTerm> unvisited_;
    std::vector<Frame> frames_;
    std::vector<Open> open_;
    std::uint64_t round_ = 0;
    std::uint64_t visit_ = 0;
    std::uint32_t names_ = 0;
};

} // namespace joinery
