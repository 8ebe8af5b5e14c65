#pragma once

#include "exercise/marking.hpp"
#include "tools/tool_page.hpp"

class QPlainTextEdit;

namespace joinery::ui {

/// The problem of an exercise as a picture, the student's answer, and what the marking says of it.
class AnswerPage : public ToolPage {
    Q_OBJECT

public:
    explicit AnswerPage(Session& session, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh() override;
    void check();
    void showMarking(const Marking& marking, const QString& answer);

    Session& session_;
    PictureView* picture_;
    TextLabel* form_;
    QPlainTextEdit* answer_;
};

} // namespace joinery::ui
