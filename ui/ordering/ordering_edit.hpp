#pragma once

// What an edit of the ordering would do to a run, worked out before it is made.

#include "run/run.hpp"
#include "term/message.hpp"
#include "term/stop.hpp"

namespace joinery::ui {

struct OrderingEdit {
    OrderingSpec given;
    std::optional<Message> fault; ///< why it cannot be made at all
    OrderingSpec ordering;        ///< what would then be in force
    std::vector<StepId> broken;   ///< the rules at the cursor that would not decrease
};

/// What is given, with the pair, and without the given pairs that stand against it.
OrderingSpec withPair(OrderingSpec given, const Signature& signature, PrecedencePair pair);

/// Replaces what is given. The rest is inferred so as to keep the rules at the cursor.
OrderingEdit editByGiving(const Run& run, std::size_t cursor, OrderingSpec given, const std::stop_token& stop);
/// Takes an edge out of the Hasse diagram at the cursor, and infers nothing in its place.
OrderingEdit editByRemoving(const Run& run, std::size_t cursor, PrecedencePair edge, const std::stop_token& stop);

} // namespace joinery::ui
