#pragma once

#include "analysis/confluence.hpp"
#include "tools/rule_source.hpp"

#include <QAbstractTableModel>

namespace joinery::ui {

/// The critical pairs of a report: a row for each outer rule, and a column for each inner one.
class OverlapGrid : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Without rules, the grid is empty.
    void setReport(ChosenRulesPtr rules, ConfluenceReport report);
    const ConfluenceReport& report() const { return report_; }
    std::span<const CheckedPair> pairsAt(const QModelIndex& cell) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return rowCount(parent); }
    QVariant data(const QModelIndex& cell, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    ChosenRulesPtr rules_;
    ConfluenceReport report_;
};

} // namespace joinery::ui
