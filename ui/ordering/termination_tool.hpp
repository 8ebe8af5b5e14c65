#pragma once

#include "order/spec.hpp"
#include "tools/rule_source.hpp"
#include "tools/tool_page.hpp"

class QPushButton;
class QTabWidget;

namespace joinery::ui {

class KboPages;
class OrderingEditor;
class SearchPlayer;
struct TerminationView;

/// Looks for an ordering under which a set of rules terminates, and shows the search, or why there is none.
class TerminationTool : public ToolPage {
    Q_OBJECT

public:
    explicit TerminationTool(Session& session, QWidget* parent = nullptr);

    void setKind(OrderKind kind);

private:
    void refresh() override;
    void ask(OrderingSpec given, std::size_t solution);
    void present(const TerminationView& view);
    void completeWithOrdering();

    Session& session_;
    RuleSource* source_;
    QComboBox* kind_;
    QPushButton* next_;
    QPushButton* adopt_;
    OrderingEditor* editor_;
    QTabWidget* pages_;
    TextTable* table_;
    PictureView* derivation_;
    SearchPlayer* search_;
    KboPages* weights_ = nullptr;
    ChosenRulesPtr rules_;
    OrderingSpec given_;
    OrderingSpec inherited_; ///< what the session gave when `given_` was last taken from it
    OrderingSpec found_;
    std::size_t solution_ = 0; ///< which of the minimal precedences is wanted
    std::size_t following_ = 0;
    bool failed_ = false;
    bool asked_ = false; ///< whether the question has gone out since it last changed
};

} // namespace joinery::ui
