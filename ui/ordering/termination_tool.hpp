#pragma once

#include "order/spec.hpp"
#include "tools/rule_source.hpp"
#include "tools/tool_page.hpp"

class QPushButton;
class QTabWidget;

namespace joinery::ui {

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
    void startAfresh();
    void present(const TerminationView& found);
    void arrangePages(const TerminationView& found);

    Session& session_;
    RuleSource* source_;
    QComboBox* kind_;
    QPushButton* next_;
    QPushButton* adopt_;
    OrderingEditor* editor_;
    QTabWidget* pages_;
    PictureView* rulesView_;
    PictureView* loopView_;
    PictureView* inequalitiesView_;
    PictureView* coneView_;
    SearchPlayer* search_;
    ChosenRulesPtr rules_;
    OrderingSpec given_;
    OrderingSpec found_;
    std::size_t solution_ = 0; ///< which of the minimal precedences is wanted
    bool current_ = false;     ///< whether the pages show the answer for `rules_` and `given_`
};

} // namespace joinery::ui
