#include "window/step_or_result.hpp"

#include "models/wording.hpp"
#include "session/session.hpp"
#include "steps/rules_picture.hpp"
#include "steps/step_panel.hpp"

#include <QBoxLayout>

namespace joinery::ui {
namespace {

constexpr std::size_t mostFinalRules = 21;

} // namespace

StepOrResult::StepOrResult(Session& session, QWidget* parent)
    : QStackedWidget(parent), session_(session), sentence_(new TextLabel), rules_(new PictureView) {
    auto* result = new QWidget;
    result->setBackgroundRole(QPalette::Base);
    result->setAutoFillBackground(true);
    QFont large = font();
    large.setPointSizeF(QFontInfo(large).pointSizeF() * 1.15);
    sentence_->setFont(large);
    sentence_->setContentsMargins(16, 10, 16, 0);
    sentence_->setAccessibleName(tr("What the run came to"));
    rules_->setAccessibleName(tr("The final system"));
    rules_->setExportName("rules");
    auto* layout = new QVBoxLayout(result);
    layout->setContentsMargins({});
    layout->addWidget(sentence_);
    layout->addWidget(rules_, 1);
    addWidget(new StepPanel(session));
    addWidget(result);

    connect(sentence_, &QLabel::linkActivated, &session.navigator(), &Navigator::follow);
    connect(rules_, &PictureView::linkActivated, &session.navigator(), &Navigator::follow);
    connect(&session.runs(), &Runs::cursorMoved, this, &StepOrResult::refresh);
    connect(&session.runs(), &Runs::runExtended, this, &StepOrResult::refresh);
    // Whoever follows a link to the last step wants to see that step.
    connect(&session.navigator(), &Navigator::viewWanted, this, [this](View view) {
        if (view == View::Step)
            setCurrentIndex(0);
    });
    refresh();
}

void StepOrResult::refresh() {
    const Status status = session_.runs().run().outcome().status;
    const bool finished = session_.runs().atEnd() && !session_.runs().state().rules.empty() &&
                          (status == Status::Complete || status == Status::GroundComplete);
    if (finished)
        describeResult();
    setCurrentIndex(finished ? 1 : 0);
}

void StepOrResult::describeResult() {
    const Statistics statistics = session_.runs().run().statistics();
    const Text tally = tr("Rules made on the way: %1, of which deleted: %2. Critical pairs examined: %3.")
                           .arg(Wording::count(statistics.rulesCreated), Wording::count(statistics.rulesDeleted),
                                Wording::count(statistics.pairsNormalised));
    sentence_->setContent(joined({Text(tr("The final system.")).bold(), tally,
                                  Text(tr("See the last step.")).linked(stepLink(session_.runs().currentStep()))},
                                 QString(" ")));
    rules_->fit();
    rules_->build([run = session_.runs().run()](const Unfolded&, const std::stop_token&) {
        return rulesPicture(run, run.size(), mostFinalRules);
    });
}

} // namespace joinery::ui
