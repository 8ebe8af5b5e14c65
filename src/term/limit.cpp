#include "term/limit.hpp"

namespace joinery {

Message describe(Limit limit) {
    switch (limit) {
    case Limit::TermSize:
        return {JOINERY_PHRASE("Limit", "A term grew past the size limit.")};
    case Limit::Work:
        return {JOINERY_PHRASE("Limit", "The computation needs more steps than it is allowed.")};
    case Limit::Solver:
        return {JOINERY_PHRASE("Limit", "The solver gave up.")};
    case Limit::Condition:
        return {
            JOINERY_PHRASE("Limit", "A condition takes too long to evaluate, so it is not known whether it holds.")};
    case Limit::Unifiers:
        return {JOINERY_PHRASE("Limit", "Two sums have too many unifiers to go through.")};
    case Limit::Search:
        break;
    }
    return {JOINERY_PHRASE("Limit", "The search for polynomials found none, though some may exist.")};
}

} // namespace joinery
