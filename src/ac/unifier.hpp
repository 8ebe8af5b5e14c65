#pragma once

#include "ac/pool.hpp"
#include "ac/visit.hpp"

#include <array>
#include <vector>

namespace joinery {

// Unification modulo AC (Stickel 1981, Fages 1987). An equation between sums is a linear equation in how often each
// summand holds some piece. Each set of its minimal solutions that leaves no summand empty gives a unifier.

class AcUnifier {
public:
    /// With more unifiers for one pair of terms, it throws `LimitReached`.
    static constexpr std::uint32_t mostUnifiers = 200'000;

    /// For two sums: whether each may be lengthened by summands of the other, as the extension of a rule is. The two
    /// then share a summand, and get no summand that neither needs.
    struct Rests {
        bool left = false;
        bool right = false;
    };

    explicit AcUnifier(TermPool& pool) : pool_(pool) {}

    /// Visits a complete set of unifiers, until `visit` returns true; and says whether it did. The terms share their
    /// variables, and new ones are numbered from `firstFresh`.
    bool unify(NodeId s, NodeId t, std::uint32_t firstFresh, Rests rests, Visit visit);

    // During a visit:
    NodeId instance(NodeId term);
    /// What lengthens the left sum and the right one, or `None`.
    std::array<NodeId, 2> rests();

private:
    using Task = std::pair<NodeId, NodeId>;
    class SumEquation;

    bool solve(std::vector<Task> tasks, Visit visit);
    bool decompose(std::vector<Task>& tasks);
    bool bind(NodeId variable, NodeId value);

    TermPool& pool_;
    std::vector<NodeId> values_; ///< by variable; a value may have variables that were bound later
    std::vector<VariableId> trail_;
    std::array<NodeId, 2> rests_{NodeId::None, NodeId::None};
    std::uint32_t nextFresh_ = 0;
    std::uint32_t tries_ = 0;
};

} // namespace joinery
