#include "tools/divergence_notice.hpp"

#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "tools/divergence_watch.hpp"

#include <QBoxLayout>
#include <QPushButton>

namespace joinery::ui {

DivergenceNotice::DivergenceNotice(Session& session, const DivergenceWatch& watch, QWidget* parent) : QFrame(parent) {
    setFrameShape(QFrame::StyledPanel);
    auto* label = new TextLabel(this);
    auto* show = new QPushButton(tr("Why, and ways out"), this);
    auto* dismiss = new QPushButton(tr("Dismiss"), this);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 3, 4, 3);
    layout->addWidget(label, 1);
    layout->addWidget(show);
    layout->addWidget(dismiss);
    hide();

    connect(&watch, &DivergenceWatch::changed, this, [this, &watch, label] {
        const std::optional<Divergence>& finding = watch.finding();
        if (finding)
            label->setContent(Text(tr("This run may never end.")).bold().inked(Ink::Deleted) + Text(" ") +
                              Text(finding->regular
                                       ? tr("%1 rules in a row each embed the one before.").arg(finding->size)
                                       : tr("Its lasting rules keep getting longer.")));
        setVisible(finding && !dismissed_);
    });
    connect(&session.runs(), &Runs::runReplaced, this, [this] { dismissed_ = false; });
    connect(show, &QPushButton::clicked, &session.navigator(),
            [&session] { session.navigator().reveal(View::Divergence); });
    connect(dismiss, &QPushButton::clicked, this, [this] {
        dismissed_ = true;
        hide();
    });
}

} // namespace joinery::ui
