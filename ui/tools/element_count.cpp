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
    const auto work = [verdict = session_.runs().run().verdict()](const std::stop_token& stop) {
        return countElements(verdict, stop);
    };
    inBackground(job_, work, [this](const std::optional<NormalFormCount>& found) {
        if (found) {
            const QString text = found->kind == NormalFormCount::Kind::Infinite ? tr("Infinitely many elements")
                                 : found->number == "1"                         ? tr("1 element")
                                                        : tr("%1 elements").arg(groupedDigits(found->number));
            setContent(Text(text).linked("elements:0"));
        }
        count();
    });
}

} // namespace joinery::ui
