#pragma once

#include "check/rewriter.hpp"

#include <unordered_set>

namespace joinery {

/// The terms that a term rewrites to in any number of steps, itself among them.
struct Reducts {
    std::unordered_set<Term, TermHash> terms;
    bool areAll = false;
};

/// Breadth first, until it has built terms of so many nodes in all. Nodes are counted since terms can grow very fast.
Reducts reductsOf(Rewriter& rewriter, const Term& start, std::size_t mostNodes, const std::stop_token& stop);

} // namespace joinery
