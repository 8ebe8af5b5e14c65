#pragma once

#include "steps/proof_story.hpp"

#include <QWidget>

namespace joinery::ui {

class GraphView;
class PictureView;
class StepSlider;
class TextLabel;

/// Steps through a proof by dependency pairs on its graph, with the reason of each step beside it.
class ProofPlayer : public QWidget {
    Q_OBJECT

public:
    explicit ProofPlayer(QWidget* parent);

    /// A finished proof opens at its start, and any other at the cycles that are left.
    void setStory(ProofStoryPtr story);

private:
    void showScene();
    void follow(const QString& link);

    ProofStoryPtr story_;
    GraphView* graph_;
    PictureView* reason_;
    TextLabel* sentence_;
    StepSlider* position_;
};

} // namespace joinery::ui
