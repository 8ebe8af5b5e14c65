#pragma once

#include "debugger/run_comparison.hpp"
#include "jobs/latest_job.hpp"
#include "picture/text.hpp"

#include <QWidget>

class QComboBox;

namespace joinery::ui {

class FinalRules;
class RunChart;
class Session;
class TextLabel;
class TextList;

/// Two branches side by side: where they part, their final rules, and their curves on one chart.
class ComparisonPanel : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonPanel(Session& session, QWidget* parent = nullptr);

    void choose(std::size_t first, std::size_t second);
    const Text& sentence() const;

private:
    void listBranches();
    void refresh();
    void present(const std::array<Run, 2>& runs, const std::array<std::size_t, 2>& steps, RunComparison comparison);
    void plot();
    void visit(std::size_t side, const QString& link);

    Session& session_;
    std::array<QComboBox*, 2> choices_;
    std::array<TextLabel*, 2> partings_;
    TextLabel* sentence_;
    FinalRules* rules_;
    TextList* table_;
    RunChart* chart_;
    LatestJob job_;
};

} // namespace joinery::ui
