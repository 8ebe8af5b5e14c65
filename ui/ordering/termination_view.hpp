#pragma once

#include "analysis/terminate.hpp"
#include "ordering/kbo_pages.hpp"
#include "ordering/search_player.hpp"
#include "steps/proof_story.hpp"

namespace joinery::ui {

/// All that the Termination tool shows for one question. Any thread can make one.
struct TerminationView {
    Termination answer;
    OrderKind kind = OrderKind::Auto; ///< of the ordering found, or else the one asked for
    OrderingSpec ordering;            ///< the one that is shown
    Text sentence;
    std::vector<TextRow> rules;
    std::shared_ptr<const SearchRecord> search;
    bool hasNoFurtherPrecedence = false;
    std::optional<KboDisplay> weights;
    ProofStoryPtr story;
    Picture derivation; ///< the loop, or the self-embedding derivation
};

/// For a path ordering, it goes on to the minimal precedence numbered `solution` from 0, or to the last.
TerminationView terminationView(const ChosenRulesPtr& rules, const OrderingSpec& given, std::size_t solution,
                                Patience patience, const std::stop_token& stop);

} // namespace joinery::ui
