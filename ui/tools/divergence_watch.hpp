#pragma once

#include "analysis/divergence.hpp"
#include "jobs/latest_job.hpp"

#include <QTimer>

namespace joinery::ui {

class Session;

/// Looks for divergence in as much of the run as the user has seen, now and then, in the background.
class DivergenceWatch : public QObject {
    Q_OBJECT

public:
    explicit DivergenceWatch(Session& session, QObject* parent = nullptr);

    const std::optional<Divergence>& finding() const { return finding_; }
    /// Opens a branch before the choice behind the finding, in which the user is asked. Where nothing was chosen, it
    /// goes to the first rule of the family and shows the settings.
    void goBack();

signals:
    void changed();

private:
    void look();
    void take(std::optional<Divergence> finding);

    Session& session_;
    LatestJob job_;
    QTimer pause_;
    std::size_t seen_ = 0;
    std::optional<Divergence> finding_;
};

} // namespace joinery::ui
