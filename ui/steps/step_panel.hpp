#pragma once

#include "picture/picture_view.hpp"
#include "picture/text_label.hpp"
#include "steps/step_picture.hpp"

namespace joinery::ui {

class Session;

/// The sentence and the picture of the step before the session's cursor. Its links select rules and go to steps.
class StepPanel : public QWidget {
    Q_OBJECT

public:
    explicit StepPanel(Session& session, QWidget* parent = nullptr);

    PictureView& view() { return *view_; }
    const Text& sentence() const { return sentence_->content(); }
    void setDisclosure(Disclosure disclosure);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void showSentence(StepId id);

    Session& session_;
    TextLabel* sentence_;
    PictureView* view_;
    LatestJob sentenceJob_;
    StepId shown_ = StepId::None;
    bool awaitsFate_ = false;
    Disclosure disclosure_ = Disclosure::All;
};

} // namespace joinery::ui
