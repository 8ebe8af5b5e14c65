#pragma once

#include "tools/tool_page.hpp"

class QLineEdit;
class QTabWidget;

namespace joinery::ui {

class DerivationPanel;
class NormalFormsPanel;
class RemedyBar;
class RewritingPanel;
class RuleSource;
class Session;

/// Rewrites a term that the user types: step by step, or in every possible way. It also lists the normal forms.
class PlaygroundTool : public ToolPage {
    Q_OBJECT

public:
    explicit PlaygroundTool(Session& session, QWidget* parent = nullptr);

    /// An empty text leaves the term as it is.
    void setTerm(const QString& text);
    void showNormalForms();

private:
    void refresh() override;

    Session& session_;
    QLineEdit* term_;
    RuleSource* source_;
    RemedyBar* doubts_;
    QTabWidget* tabs_;
    RewritingPanel* rewriting_;
    DerivationPanel* derivations_;
    NormalFormsPanel* normalForms_;
    bool wantsSample_ = true;
};

} // namespace joinery::ui
