#pragma once

#include "analysis/derivation_graph.hpp"
#include "picture/graph.hpp"
#include "tools/rule_source.hpp"
#include "tools/tool_page.hpp"

class QPushButton;

namespace joinery::ui {

class GraphView;

/// The graph of all the derivations of a term, which the user can grow.
class DerivationPanel : public ToolPage {
    Q_OBJECT

public:
    explicit DerivationPanel(QWidget* parent);

    /// An empty term clears the panel.
    void setSubject(ChosenRulesPtr rules, Term term);

    static Graph drawingOf(const ChosenRules& rules, const DerivationGraph& derivations);

private:
    void refresh() override;
    /// At one node, or else breadth first.
    void grow(std::optional<std::size_t> node);
    void showGraph(DerivationGraph derivations);

    ChosenRulesPtr rules_;
    Term start_;
    std::optional<DerivationGraph> derivations_;
    QPushButton* more_;
    GraphView* view_;
};

} // namespace joinery::ui
