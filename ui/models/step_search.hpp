#pragma once

#include "jobs/latest_job.hpp"
#include "run/run.hpp"

#include <set>

namespace joinery::ui {

class Session;

struct StepQuery {
    std::set<StepKind> kinds; ///< empty for all
    bool onlyNoted = false;
    /// Looked for in a step's number, kind, label and note, and in the fact that it makes or loses. Case and spaces
    /// do not matter, and a number matches only a whole number.
    QString words;

    bool empty() const { return kinds.empty() && !onlyNoted && words.trimmed().isEmpty(); }
};

/// Looks through the steps in the background, a stretch at a time, and keeps up with a run that grows.
class StepSearch : public QObject {
    Q_OBJECT

public:
    StepSearch(Session& session, QObject* parent);

    void setQuery(StepQuery query);
    /// Null for the empty query.
    const std::shared_ptr<const std::vector<StepId>>& matches() const { return matches_; }
    bool busy() const { return searching_; }
    /// Whether it gave up because there were too many matches to list.
    bool isFull() const;

signals:
    void progressed();

private:
    void restart();
    void proceed();

    Session& session_;
    StepQuery query_;
    std::shared_ptr<const std::vector<StepId>> matches_;
    std::size_t searched_ = 0;
    bool searching_ = false;
    LatestJob job_;
};

} // namespace joinery::ui
