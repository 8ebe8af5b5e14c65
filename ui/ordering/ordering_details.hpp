#pragma once

#include "tools/tool_page.hpp"

class QStackedWidget;

namespace joinery::ui {

class EditNotice;
class KboPages;
class OrderingEditor;
class ProofPlayer;

/// The run's ordering at the cursor in full: its graph, why each rule decreases, the KBO's inequalities, and what is
/// given.
class OrderingDetails : public ToolPage {
    Q_OBJECT

public:
    explicit OrderingDetails(Session& session, QWidget* parent = nullptr);

private:
    void refresh() override;

    Session& session_;
    OrderingEditor* editor_;
    EditNotice* notice_;
    TextTable* reasons_;
    QStackedWidget* graphs_;
    ProofPlayer* proof_;
    KboPages* weights_ = nullptr;
};

} // namespace joinery::ui
