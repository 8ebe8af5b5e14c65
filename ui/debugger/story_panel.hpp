#pragma once

#include "debugger/life_story.hpp"
#include "jobs/latest_job.hpp"

#include <QTextBrowser>

namespace joinery::ui {

class Session;

/// The life story of the selected rule. Each event links to its picture.
class StoryPanel : public QTextBrowser {
    Q_OBJECT

public:
    explicit StoryPanel(Session& session, QWidget* parent = nullptr);

    QSize sizeHint() const override { return {300, 240}; }

private:
    void refresh();
    void present();

    Session& session_;
    LatestJob job_;
    std::optional<std::pair<RuleId, std::size_t>> asked_;
    std::optional<LifeStory> story_;
};

} // namespace joinery::ui
