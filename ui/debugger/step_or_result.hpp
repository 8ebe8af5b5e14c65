#pragma once

#include "jobs/latest_job.hpp"
#include "steps/step_picture.hpp"

#include <QStackedWidget>

namespace joinery::ui {

class Pacer;
class PictureView;
class RuleBrowser;
class Session;
class StepPanel;
class TextLabel;

/// The step at the cursor, or the run as a whole where one step says little: an overview while it races or after it was
/// cut short, and its result at its end.
class StepOrResult : public QStackedWidget {
    Q_OBJECT

public:
    explicit StepOrResult(Session& session, QWidget* parent = nullptr);

    /// A result that is still asked for stays hidden, even at the end of the run.
    void setDisclosure(Disclosure disclosure);

private:
    enum class Subject : std::uint8_t { Step, Overview, Obstacle, Countermodel, FinalRules };

    Subject subject() const;
    void follow();
    void refresh();
    void showOverview();
    void showObstacle();
    void showModel();
    void showFinalRules();
    Text lastStepLink() const;

    Session& session_;
    StepPanel* step_;
    QWidget* whole_;
    TextLabel* sentence_;
    PictureView* picture_;
    RuleBrowser* table_;
    Pacer* pacer_ = nullptr;
    LatestJob counting_;
    Subject shown_ = Subject::Step;
    bool asking_ = false;
    bool wantsStep_ = false;                ///< the user has asked for the step itself
    std::optional<std::size_t> overviewAt_; ///< the cursor at which a race or Stop has left the run
};

} // namespace joinery::ui
