#pragma once

#include "completion/by_hand.hpp"
#include "jobs/latest_job.hpp"
#include "picture/text.hpp"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QPushButton;

namespace joinery::ui {

class Session;
class TextLabel;

/// "By hand": the six inferences as buttons that apply to the selected equation or rule.
class ByHandPanel : public QWidget {
    Q_OBJECT

public:
    explicit ByHandPanel(Session& session, QWidget* parent = nullptr);

    bool busy() const { return job_.busy(); }
    const Text& sentence() const;

private:
    QPushButton* addButton(QBoxLayout& row, const char* name, const QString& label, const QString& tip);
    void addInferences(QBoxLayout& row);
    void addHelp(QBoxLayout& row);
    void refresh();
    void describeSelection();
    void listPartners();
    void make(Inference inference, bool reversed);
    void accept(LogPtr log);
    void select(StepId fact);
    void undo();
    void consult(bool wantsMove);
    void takeAdvice(Advice advice, bool wantsMove);
    void say(const QString& sentence, Ink ink);

    Session& session_;
    TextLabel* sentence_;
    QComboBox* with_;
    QPushButton* undo_ = nullptr;
    LatestJob job_;
    std::size_t branch_ = 0;
    std::vector<std::size_t> marks_; ///< the cursor before each move on that branch
};

} // namespace joinery::ui
