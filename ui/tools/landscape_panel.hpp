#pragma once

#include "analysis/proof_history.hpp"
#include "tools/tool_page.hpp"

class QSlider;
class QToolButton;

namespace joinery::ui {

class Session;

/// The proof of an equation at the cursor, as a landscape that wears down to one valley.
class LandscapePanel : public ToolPage {
    Q_OBJECT

public:
    LandscapePanel(Session& session, QWidget* parent);

    /// Without a text, it shows the selected rule, or else the first derived rule that lasts.
    void setGoal(const QString& text);

private:
    void refresh() override;
    std::optional<Equation> subject() const;
    void clear();
    void forget();
    void showStage();
    void goToStage(int stage);
    static QString patternSentence(const ProofStage& stage);

    Session& session_;
    QString goal_;
    std::shared_ptr<const std::vector<ProofStage>> history_;
    const ProofStage* shown_ = nullptr;
    QToolButton* previous_;
    QToolButton* next_;
    QSlider* stages_;
    PictureView* view_;
};

} // namespace joinery::ui
