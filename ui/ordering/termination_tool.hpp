#pragma once

#include "analysis/terminate.hpp"
#include "tools/rule_source.hpp"
#include "tools/tool_page.hpp"

class QPushButton;
class QTabWidget;

namespace joinery::ui {

class KboPages;
class OrderingEditor;
class ProofPlayer;
class SearchPlayer;
struct TerminationView;

/// Says whether rules terminate, and shows the ordering with its search, the proof by dependency pairs, or the loop.
class TerminationTool : public ToolPage {
    Q_OBJECT

public:
    explicit TerminationTool(Session& session, QWidget* parent = nullptr);

    void setKind(OrderKind kind);
    std::optional<VerdictPtr> verdictOnRules() const override { return verdict_; }

private:
    void refresh() override;
    void ask(OrderingSpec given, std::size_t solution);
    void search(const ChosenRulesPtr& rules, const QString& remark, Patience patience);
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
    ProofPlayer* proof_;
    VerdictPtr verdict_;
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
