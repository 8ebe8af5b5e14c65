#pragma once

#include "jobs/latest_job.hpp"

#include <QWidget>

namespace joinery::ui {

class GraphView;
class PictureView;
class Session;
class StepPanel;
class TextLabel;

/// A window for the projector: the sentence, the picture, the rules and the precedence in large type, driven by the
/// arrow keys or a clicker.
class Presentation : public QWidget {
    Q_OBJECT

public:
    explicit Presentation(Session& session, QWidget* parent = nullptr);

    /// Whether a step forwards first asks for its result, which the next key shows.
    void setPredictFirst(bool predict);
    bool resultHidden() const { return hidden_; }

signals:
    void predictFirstChanged(bool predict);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void advance(bool toNextRule);
    void follow();
    void setResultHidden(bool hidden);
    void refresh();
    QString standing() const;

    Session& session_;
    StepPanel* step_ = nullptr;
    PictureView* rules_;
    GraphView* precedence_;
    TextLabel* footer_;
    LatestJob graphJob_;
    bool predictFirst_ = false;
    bool hidden_ = false;
    bool advancing_ = false;
};

} // namespace joinery::ui
