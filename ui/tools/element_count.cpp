#include "tools/element_count.hpp"

#include "jobs/background.hpp"
#include "session/session.hpp"
#include "tools/normal_forms_panel.hpp"

namespace joinery::ui {

ElementCount::ElementCount(Session& session, QWidget* parent) : TextLabel(parent), session_(session) {
    setWordWrap(false);
    hide();
    connect(this, &QLabel::linkActivated, &session.navigator(),
            [&session] { session.navigator().reveal(View::Elements); });
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        job_.cancel();
        counted_ = false;
        setContent({});
    });
    for (const auto signal : {&Runs::cursorMoved, &Runs::runExtended})
        connect(&session.runs(), signal, this, &ElementCount::count);
    count();
}

void ElementCount::count() {
    const Status status = session_.runs().run().outcome().status;
    const bool finished = session_.runs().atEnd() && (status == Status::Complete || status == Status::GroundComplete);
    setVisible(finished && !content().empty());
    if (!finished || std::exchange(counted_, true))
        return;
    const auto work = [run = session_.runs().run()](const std::stop_token& stop) {
        return countNormalForms(rulesAt(run, run.size()), stop);
    };
    inBackground(job_, work, [this](const NormalFormCount& found) {
        // Axioms such as those of groups have one ground term or none, which says nothing of interest.
        const bool words = session_.runs().run().signature().showsWords();
        if (found.kind == NormalFormCount::Kind::Exactly && (words || (found.number != "0" && found.number != "1")))
            setContent(Text(found.number == "1" ? tr("1 element") : tr("%1 elements").arg(groupedDigits(found.number)))
                           .linked("elements:0"));
        else if (found.kind == NormalFormCount::Kind::Infinite && words)
            setContent(Text(tr("Infinitely many elements")).linked("elements:0"));
        count();
    });
}

} // namespace joinery::ui
