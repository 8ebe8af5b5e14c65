#include "ordering/proof_player.hpp"

#include "picture/graph_view.hpp"
#include "picture/text_label.hpp"
#include "widgets/step_slider.hpp"

#include <QBoxLayout>
#include <QSplitter>

namespace joinery::ui {

ProofPlayer::ProofPlayer(QWidget* parent)
    : QWidget(parent), graph_(new GraphView(this)), reason_(new PictureView(this)), sentence_(new TextLabel(this)),
      position_(new StepSlider({tr("Previous step of the proof"), tr("Play or pause the proof"),
                                tr("Next step of the proof"), tr("Step of the proof")},
                               3000, this)) {
    graph_->setAccessibleName(tr("Dependency graph"));
    graph_->setObjectName("dependencyGraph");
    graph_->setExportName("dependency-graph");
    reason_->setAccessibleName(tr("The reason for this step"));
    reason_->setObjectName("proofReason");
    reason_->setExportName("reason");
    sentence_->setObjectName("proofStep");
    sentence_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 4);
    auto* views = new QSplitter(this);
    views->addWidget(graph_);
    views->addWidget(reason_);
    views->setSizes({5200, 4800});
    views->setChildrenCollapsible(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addWidget(views, 1);
    layout->addWidget(sentence_);
    layout->addWidget(position_);

    connect(position_, &StepSlider::moved, this, &ProofPlayer::showScene);
    connect(graph_, &PictureView::linkActivated, this, &ProofPlayer::follow);
    connect(reason_, &PictureView::linkActivated, this, &ProofPlayer::follow);
}

void ProofPlayer::setStory(ProofStoryPtr story) {
    if (story && story_ && *story == *story_)
        return;
    story_ = std::move(story);
    const std::size_t last = story_ ? story_->lastScene() : 0;
    position_->reset(last, story_ && !story_->isFinished() ? last : 0);
    position_->setEnabled(last > 0);
    showScene();
}

void ProofPlayer::showScene() {
    if (!story_) {
        graph_->setGraph({});
        reason_->clear();
        return sentence_->setContent({});
    }
    const std::size_t scene = position_->position();
    Graph graph = story_->graph(scene);
    graph_->setVisible(!graph.nodes.empty());
    graph_->setGraph(std::move(graph));
    reason_->fit();
    reason_->build([story = story_, scene](const Unfolded&, const std::stop_token&) { return story->reason(scene); });
    sentence_->setContent(Text(tr("Step %1 of %2.").arg(scene + 1).arg(story_->lastScene() + 1)).inked(Ink::Muted) +
                          Text(" ") + story_->sentence(scene));
}

void ProofPlayer::follow(const QString& link) {
    const std::optional<std::uint64_t> pair = linkNumber(link, "pair");
    if (const auto scene = pair && story_ ? story_->sceneOf(std::uint32_t(*pair)) : std::nullopt)
        position_->moveTo(*scene);
}

} // namespace joinery::ui
