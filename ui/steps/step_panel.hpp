#pragma once

#include "picture/picture_view.hpp"
#include "picture/text_label.hpp"

namespace joinery::ui {

class Session;

/// The sentence and the picture of the step before the session's cursor. Its links select rules and go to steps.
class StepPanel : public QWidget {
    Q_OBJECT

public:
    explicit StepPanel(Session& session, QWidget* parent = nullptr);

    PictureView& view() { return *view_; }
    const Text& sentence() const { return sentence_->content(); }
    /// Asks what the step will give, instead of showing it.
    void setResultHidden(bool hidden);
    /// Enlarges the sentence and lets the picture grow, for a projector.
    void setMagnification(double factor);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showSentence(StepId id);

    Session& session_;
    TextLabel* sentence_;
    PictureView* view_;
    LatestJob sentenceJob_;
    StepId shown_ = StepId::None;
    bool awaitsFate_ = false;
    bool resultHidden_ = false;
};

} // namespace joinery::ui
