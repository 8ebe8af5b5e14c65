#pragma once

#include "completion/by_hand.hpp"
#include "jobs/latest_job.hpp"
#include "picture/text.hpp"

#include <QObject>

namespace joinery::ui {

class Session;

/// What is selected in the lists of "By Hand".
struct Chosen {
    std::vector<StepId> equations;
    std::vector<StepId> rules;
};

/// Makes the user's moves in the background, and answers their questions.
class ByHandMoves : public QObject {
    Q_OBJECT

public:
    ByHandMoves(Session& session, QObject* parent);

    bool busy() const { return job_.busy(); }
    /// An inference applies to the chosen facts of its kind or, if there are none, to all. Only `Orient` needs a
    /// choice.
    void make(Inference inference, bool reversed, const Chosen& chosen, const QString& name);
    void deduceBetween(RuleId first, RuleId second, const QString& name);
    void hint();
    void askIfDone();

signals:
    void said(const joinery::ui::Text& sentence);
    /// What the next move is likely to be about.
    void proposed(const joinery::ui::Chosen& chosen);

private:
    bool canMove();
    void perform(std::vector<Move> moves, const Chosen& chosen, const QString& name);
    Chosen nextSubjects(std::size_t before, const Chosen& chosen) const;
    void conclude(const Advice& advice);
    void mark();

    Session& session_;
    LatestJob job_;
};

} // namespace joinery::ui
