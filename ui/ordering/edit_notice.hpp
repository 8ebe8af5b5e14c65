#pragma once

#include "jobs/latest_job.hpp"
#include "ordering/ordering_edit.hpp"
#include "picture/text.hpp"

#include <QFrame>

class QPushButton;

namespace joinery::ui {

class Session;
class TextLabel;

/// Makes edits of the run's ordering, each as a new branch at the cursor. It is seen only when it has something to
/// say: that an edit is refused, or which rules it would break.
class EditNotice : public QFrame {
    Q_OBJECT

public:
    EditNotice(Session& session, QWidget* parent);

    void give(OrderingSpec given, const QString& branchName);
    void addEdge(PrecedencePair pair);
    void removeEdge(PrecedencePair edge);

signals:
    /// The edit was made, refused or given up.
    void settled();

private:
    void apply(const OrderingEdit& edit, const QString& branchName);
    /// `action` is what the button does, if there is one.
    void warn(Text sentence, const QString& button = {}, std::function<void()> action = {});
    Text brokenRules(const OrderingEdit& edit) const;
    void dismiss();

    Session& session_;
    LatestJob job_;
    TextLabel* sentence_;
    QPushButton* proceed_;
    std::function<void()> action_;
};

} // namespace joinery::ui
