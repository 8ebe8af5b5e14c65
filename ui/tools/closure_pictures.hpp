#pragma once

// The pictures of the verdicts on confluence that need neither termination nor normal forms.

#include "analysis/confluence.hpp"
#include "picture/picture.hpp"
#include "tools/rule_source.hpp"

namespace joinery::ui {

/// A pair of `changedSystem`, with the diagram that closes it as the claim's theorem demands.
Picture closedPairPicture(const ChosenRules& changed, const certificate::Closed& claim, const CheckedPair& pair,
                          std::span<const Join> joins, const Unfolded& unfolded);

/// Whether the claim rests on more than its diagrams.
bool hasPremises(const certificate::Closed& claim);
/// The rules that were added and dropped, the labels, and what has to terminate.
Picture premisesPicture(const ChosenRules& changed, const certificate::Closed& claim, const Unfolded& unfolded,
                        const std::stop_token& stop);

/// The fork, and what keeps its ends apart.
Picture separationPicture(const ChosenRules& rules, const certificate::Separated& claim, const Unfolded& unfolded,
                          const std::stop_token& stop);

} // namespace joinery::ui
