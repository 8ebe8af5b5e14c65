#include "tools/overlap_grid.hpp"

namespace joinery::ui {
namespace {

std::pair<int, int> cellOf(const CheckedPair& pair) {
    return {int(pair.outer), int(pair.inner)};
}

} // namespace

void OverlapGrid::setReport(ChosenRulesPtr rules, ConfluenceReport report) {
    beginResetModel();
    rules_ = std::move(rules);
    report_ = std::move(report);
    endResetModel();
}

std::span<const CheckedPair> OverlapGrid::pairsAt(const QModelIndex& cell) const {
    const auto found = std::ranges::equal_range(report_.pairs, std::pair{cell.row(), cell.column()}, {}, cellOf);
    return {found.begin(), found.end()};
}

int OverlapGrid::rowCount(const QModelIndex& parent) const {
    return rules_ && !parent.isValid() ? int(rules_->system.rules.size()) : 0;
}

QVariant OverlapGrid::data(const QModelIndex& cell, int role) const {
    const std::span<const CheckedPair> pairs = pairsAt(cell);
    if (pairs.empty())
        return {};
    const auto splitting = std::ranges::count(pairs, Joinability::Splits, &CheckedPair::joinability);
    const auto joining = std::ranges::count(pairs, Joinability::Joins, &CheckedPair::joinability);
    const auto skipped = std::ranges::count_if(pairs, [](const CheckedPair& pair) { return pair.skipped.has_value(); });
    const bool allJoin = joining == std::ssize(pairs);
    switch (role) {
    case Qt::DisplayRole: {
        const QString mark = splitting > 0 ? "✗" : allJoin ? "✓" : "?";
        const QString text = pairs.size() > 1 ? mark + QString::number(pairs.size()) : mark;
        return skipped > 0 ? '(' + text + ')' : text;
    }
    case Qt::BackgroundRole:
        return tint(splitting > 0 ? Ink::Deleted : allJoin ? Ink::New : Ink::Muted);
    case Qt::TextAlignmentRole:
        return int(Qt::AlignCenter);
    case Qt::ToolTipRole:
    case Qt::AccessibleTextRole:
        return tr("Critical pairs: %1. Joining: %2. With two normal forms: %3. Skipped by the criterion: %4.")
            .arg(pairs.size())
            .arg(joining)
            .arg(splitting)
            .arg(skipped);
    default:
        return {};
    }
}

QVariant OverlapGrid::headerData(int section, Qt::Orientation orientation, int role) const {
    constexpr int headerTextLimit = 16;
    if (section < 0 || section >= rowCount())
        return {};
    const Signature& signature = rules_->system.signature;
    const Rule& rule = rules_->system.rules[std::size_t(section)];
    if (role == Qt::ToolTipRole)
        return systemRuleText(signature, rule).html();
    if (role != Qt::DisplayRole)
        return {};
    const QString number = QString::number(rule.number());
    return orientation == Qt::Horizontal ? number
                                         : number + ":  " + systemRuleText(signature, rule, headerTextLimit).plain();
}

} // namespace joinery::ui
