#pragma once

#include "completion/agenda.hpp"
#include "completion/resume.hpp"
#include "completion/rule_base.hpp"

namespace joinery {

/// What all parts of the completion loop work on. State that only one part needs belongs to that part.
struct CompletionContext {
    CompletionContext(const Run& run, Recording recording)
        : origin(run), settings(effective(run.settings())), signature(run.signatureToGoOn()), journal(run, recording),
          agenda(settings.selection) {
        // A run keeps its theory, and two-way rules do not go with one.
        if (!signature.theory().empty() && settings.unorientable == Unorientable::Ordered)
            settings.unorientable = Unorientable::Postpone;
    }

    Run origin; ///< the run that this continues
    Settings settings;
    Signature signature;
    Journal journal;
    Agenda agenda;
    std::unique_ptr<RuleBase> rules; ///< null until the first `advance`
    std::stop_token stop;
    std::uint64_t otherWork = 0;    ///< all but that of the rule base and of inferring the ordering
    std::uint64_t orderingWork = 0; ///< says nothing about whether a run diverges

    std::uint64_t rewritingWork() const { return otherWork + (rules ? rules->work() : 0); }
    std::uint64_t work() const { return rewritingWork() + orderingWork; }
    /// Empties the buffer, and gives it out for rewrites if they are recorded.
    std::vector<Rewrite>* tracing(std::vector<Rewrite>& buffer) const {
        buffer.clear();
        return journal.records() ? &buffer : nullptr;
    }
};

} // namespace joinery
