#pragma once

#include "run/settings.hpp"
#include "widgets/banner.hpp"

namespace joinery::ui {

class Session;

/// At the end of a run, says how it ended and why, and offers the next moves. It also says when a run is out of date.
class OutcomeBanner : public Banner {
    Q_OBJECT

public:
    explicit OutcomeBanner(Session& session, QWidget* parent = nullptr);

private:
    struct Shown {
        bool outOfDate = false;
        Outcome outcome;
        std::optional<SymbolId> commutative; ///< but not associative, in a run that goes on without two-way rules
        bool operator==(const Shown&) const = default;
    };

    void refresh();
    void announce(Outcome outcome);
    void warnOfCommutativity(SymbolId symbol, Ink ink);
    void explainFailure(StepId culprit);
    Offer findOrdering();
    Offer orderedCompletion();
    void addGoingBack(std::vector<Offer>& offers);
    void goOnByPairs();
    void goOn(Unorientable unorientable, bool ask);

    Session& session_;
    Shown shown_;
};

} // namespace joinery::ui
