#pragma once

#include "run/run.hpp"
#include "term/stop.hpp"

#include <QString>

#include <map>

namespace joinery::ui {

struct Handout {
    QString title;
    Run run;
    std::vector<StepId> steps;
    std::map<StepId, QString> notes;
    std::optional<std::size_t> cursor; ///< of the ordering and the result; by default the end
};

/// The stops from `first` to `last`; with `rulesOnly`, just those that make, change or delete a rule, and the overlaps
/// from which a rule in the range was born.
std::vector<StepId> handoutSteps(const Run& run, StepId first, StepId last, bool rulesOnly);

/// A4 pages with the axioms, the ordering, the sentence, note and picture of each step, and the result. Throws
/// `Stopped`.
QByteArray handoutPdf(const Handout& handout, const std::stop_token& stop = {});

} // namespace joinery::ui
