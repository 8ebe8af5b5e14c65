#pragma once

#include "order/minimal_precedences.hpp"
#include "picture/graph.hpp"
#include "tools/rule_source.hpp"

#include <QWidget>

namespace joinery::ui {

class GraphView;
class StepSlider;
class TextLabel;

/// A search for minimal precedences, as far as it went.
struct SearchRecord {
    ChosenRulesPtr rules;
    OrderingSpec given;
    PathSpace space;
    std::vector<SearchStep> steps;
    std::vector<OrderingSpec> solutions;
};

/// The graph after some steps, with the pairs that are attempted, forbidden and withdrawn.
Graph searchGraph(const SearchRecord& record, std::size_t steps);

/// Plays the steps of a search on the precedence graph.
class SearchPlayer : public QWidget {
    Q_OBJECT

public:
    explicit SearchPlayer(QWidget* parent);

    /// Shows its end.
    void setRecord(std::shared_ptr<const SearchRecord> record);

private:
    void showStep();

    std::shared_ptr<const SearchRecord> record_;
    GraphView* view_;
    TextLabel* sentence_;
    StepSlider* position_;
};

} // namespace joinery::ui
