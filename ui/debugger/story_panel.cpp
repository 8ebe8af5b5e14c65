#include "debugger/story_panel.hpp"

#include "jobs/background.hpp"
#include "session/pacer.hpp"
#include "session/session.hpp"

#include <QScrollBar>

namespace joinery::ui {

StoryPanel::StoryPanel(Session& session, QWidget* parent) : QTextBrowser(parent), session_(session) {
    setAccessibleName(tr("Life story of the selected rule"));
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    document()->setDocumentMargin(8);
    auto* pacer = new Pacer(
        session, this, [this] { refresh(); }, 500);
    connect(&session.selection(), &FactSelection::changed, pacer, &Pacer::request);
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        job_.cancel();
        asked_.reset();
    });
    connect(&Theme::instance(), &Theme::changed, this, &StoryPanel::present);
    connect(this, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { session_.navigator().follow(link.toString()); });
}

void StoryPanel::refresh() {
    const RuleId rule = session_.selection().rule();
    const std::pair wanted(rule, session_.runs().reached());
    if (std::exchange(asked_, wanted) == wanted)
        return;
    if (rule == RuleId::None) {
        job_.cancel();
        story_.reset();
        present();
        return;
    }
    // A sentence may name a rule whose birth lies just ahead.
    const std::size_t steps =
        std::max(session_.runs().reached(), std::size_t(raw(session_.runs().run().birth(rule))) + 1);
    inBackground(
        job_,
        [run = session_.runs().run(), rule, steps](const std::stop_token&) { return lifeStory(run, rule, steps); },
        [this](LifeStory story) {
            const int place = story_ && story_->rule == story.rule ? verticalScrollBar()->value() : 0;
            story_ = std::move(story);
            present();
            verticalScrollBar()->setValue(place);
        });
}

void StoryPanel::present() {
    if (!story_) {
        const Text hint = tr("Select a rule, even a deleted one, to see where it came from and what became of it.");
        setHtml("<p align='center'><br>" + hint.inked(Ink::Muted).html() + "</p>");
        return;
    }
    QString html = "<p style='margin:0'>" + story_->rule.html() + "</p>";
    for (const LifeEvent& event : story_->events) {
        Text heading = Text(event.heading).bold().inked(event.ink);
        if (event.step != StepId::None)
            heading += Text(" · ") + Text(tr("see step %1").arg(raw(event.step) + 1)).linked(stepLink(event.step));
        html += "<p style='margin:7px 0 0 0'>" + heading.html() + "<br>" + event.text.html() + "</p>";
    }
    setHtml(html);
}

} // namespace joinery::ui
