#include "tools/ways_out_bar.hpp"

#include "jobs/background.hpp"
#include "models/wording.hpp"
#include "picture/text.hpp"
#include "session/session.hpp"
#include "tools/divergence_watch.hpp"
#include "widgets/flow_layout.hpp"

#include <QLabel>
#include <QPushButton>

namespace joinery::ui {
namespace {

QString titleOf(const WayOut& way, const Run& run) {
    if (way.kind == WayOut::Kind::Ordering)
        return way.settings.ordering.kind == OrderKind::Wreath
                   ? WaysOutBar::tr("Use a wreath ordering")
                   : (way.settings.ordering.kind == run.orderingAt(run.size()).kind ? WaysOutBar::tr("Use another %1")
                                                                                    : WaysOutBar::tr("Use the %1"))
                         .arg(Wording::shortName(way.settings.ordering.kind, run.theory()));
    QStringList terms;
    for (const Term& name : way.settings.names)
        terms << termText(run.problem().signature, name, {}, 24).plain();
    return WaysOutBar::tr("Name %1").arg(terms.join(", "));
}

} // namespace

WaysOutBar::WaysOutBar(Session& session, DivergenceWatch& watch, QWidget* parent)
    : QWidget(parent), session_(session), watch_(&watch), label_(new QLabel(this)), back_(new QPushButton(this)),
      search_(new QPushButton(icon("search"), tr("Search for a way"), this)) {
    setLayout(new FlowLayout);
    label_->setMinimumHeight(search_->sizeHint().height());
    search_->setToolTip(tr("Searches among all the orderings and strategies, and among terms to name."));
    // The ways come after these, so that no button moves under the pointer.
    layout()->addWidget(back_);
    layout()->addWidget(search_);
    layout()->addWidget(label_);
    hide();
    connect(back_, &QPushButton::clicked, watch_, &DivergenceWatch::goBack);
    connect(search_, &QPushButton::clicked, this, [this] { session_.navigator().reveal(View::Search, "start"); });
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        job_.cancel();
        asked_ = false;
        offer({});
    });
}

void WaysOutBar::refresh() {
    const std::optional<Divergence>& finding = watch_->finding();
    setVisible(finding.has_value());
    if (!finding)
        return;
    const Run& run = session_.runs().run();
    back_->setText(run[finding->choice].kind == StepKind::Order ? tr("Go back to the choice")
                                                                : tr("Change the ordering"));
    if (std::exchange(asked_, true))
        return;
    label_->setText(tr("Trying ways out…"));
    inBackground(
        job_, [run = run.prefix(session_.runs().reached())](const std::stop_token& stop) { return waysOut(run, stop); },
        [this](const std::vector<WayOut>& ways) { offer(ways); });
}

void WaysOutBar::offer(const std::vector<WayOut>& ways) {
    // One of them may be the button that is being clicked.
    for (QPushButton* button : std::exchange(buttons_, {})) {
        button->hide();
        layout()->removeWidget(button);
        button->deleteLater();
    }
    label_->setText(ways.empty() ? QString() : tr("Or start again:"));
    for (const WayOut& way : ways) {
        const QString title = titleOf(way, session_.runs().run());
        const bool completes = way.forecast.status == Status::Complete || way.forecast.status == Status::GroundComplete;
        const QString text = completes ? tr("%1 (ends with %2)").arg(title, Wording::rules(way.forecast.rules))
                             : way.forecast.succeeds() ? tr("%1 (settles the goal)").arg(title)
                                                       : title;
        auto* button = buttons_.emplace_back(new QPushButton(icon("branch"), QString(text).replace("&", "&&"), this));
        button->setToolTip(Text(Wording::summary(way.settings, session_.runs().run().problem().signature) +
                                (way.forecast.succeeds() ? QString() : ". " + tr("A short trial did not end.")))
                               .html());
        connect(button, &QPushButton::clicked, this, [this, way, title] { take(way, title); });
        layout()->addWidget(button);
    }
}

void WaysOutBar::take(const WayOut& way, const QString& name) {
    if (!session_.setup().setMode(Mode::Automatic))
        return;
    session_.player().stop();
    session_.runs().seek(0);
    if (!session_.setup().branch(way.settings, name))
        return;
    session_.navigator().reveal(View::Step);
    session_.player().play();
}

} // namespace joinery::ui
