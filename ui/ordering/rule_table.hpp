#pragma once

#include "term/stop.hpp"
#include "tools/rule_source.hpp"
#include "widgets/text_table.hpp"

namespace joinery::ui {

/// Tables list at most this many rules or inequalities, and say how many more there are.
constexpr std::size_t mostTableRows = 200;

/// The rule after its number. They share a cell, since rows of prose would widen a column of numbers.
Text numberedRule(const ChosenRules& rules, std::size_t rule, int limit = usualTextLimit);
TextRow headingRow(const QString& heading);
TextRow remarkRow(const Text& remark);
TextRow omissionRow(std::size_t count);

/// Each rule with the reason that it decreases, or does not. For polynomials: those of both sides, and the difference.
std::vector<TextRow> reasonRows(const ChosenRules& rules, const OrderingSpec& ordering, const std::stop_token& stop);

/// The rules that go one way only.
ChosenRules directedOnly(ChosenRules rules);

} // namespace joinery::ui
