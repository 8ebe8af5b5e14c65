#pragma once

#include "jobs/latest_job.hpp"
#include "picture/text_label.hpp"

namespace joinery::ui {

class Session;

/// For the status line: how many elements a complete system has, as a link to their list. It hides itself unless the
/// run is complete, and either the problem is a presentation or the number is finite.
class ElementCount : public TextLabel {
    Q_OBJECT

public:
    explicit ElementCount(Session& session, QWidget* parent = nullptr);

private:
    void count();

    Session& session_;
    LatestJob job_;
    bool counted_ = false;
};

} // namespace joinery::ui
