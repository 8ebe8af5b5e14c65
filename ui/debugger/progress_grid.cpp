#include "debugger/progress_grid.hpp"

#include "picture/theme.hpp"

#include <algorithm>

namespace joinery::ui {

void ProgressGrid::setTallies(std::vector<RuleId> rules, std::vector<OverlapTally> tallies) {
    beginResetModel();
    rules_ = std::move(rules);
    tallies_ = std::move(tallies);
    endResetModel();
}

const OverlapTally* ProgressGrid::tallyAt(const QModelIndex& cell) const {
    if (!cell.isValid())
        return nullptr;
    const auto found = std::ranges::equal_range(
        tallies_, std::pair(rules_[std::size_t(cell.row())], rules_[std::size_t(cell.column())]), {},
        [](const OverlapTally& tally) { return std::pair(tally.outer, tally.inner); });
    return found.empty() ? nullptr : &found.front();
}

std::size_t ProgressGrid::openCount() const {
    std::size_t count = 0;
    for (const OverlapTally& tally : tallies_)
        count += tally.open;
    return count;
}

QVariant ProgressGrid::data(const QModelIndex& cell, int role) const {
    const OverlapTally* tally = tallyAt(cell);
    if (tally == nullptr)
        return {};
    switch (role) {
    case Qt::DisplayRole:
        return tally->open == 0 ? QString("✓") : QString::number(tally->open);
    case Qt::BackgroundRole:
        return tint(tally->open == 0 ? Ink::New : Ink::Inner);
    case Qt::TextAlignmentRole:
        return int(Qt::AlignCenter);
    case Qt::ToolTipRole:
    case Qt::AccessibleTextRole:
        return tr("Overlaps of rule %1 in rule %2: %3, of which open: %4.")
            .arg(raw(tally->inner))
            .arg(raw(tally->outer))
            .arg(tally->all)
            .arg(tally->open);
    default:
        return {};
    }
}

QVariant ProgressGrid::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    return role == Qt::DisplayRole && section >= 0 && section < rowCount() ? QVariant(raw(rules_[std::size_t(section)]))
                                                                           : QVariant();
}

} // namespace joinery::ui
