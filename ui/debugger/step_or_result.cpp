#include "debugger/step_or_result.hpp"

#include "check/certificate.hpp"
#include "debugger/overview.hpp"
#include "debugger/rule_browser.hpp"
#include "jobs/background.hpp"
#include "models/wording.hpp"
#include "picture/picture_view.hpp"
#include "picture/text_label.hpp"
#include "session/pacer.hpp"
#include "session/session.hpp"
#include "steps/model_picture.hpp"
#include "steps/ordering_text.hpp"
#include "steps/rules_picture.hpp"
#include "steps/step_panel.hpp"
#include "term/stop.hpp"

#include <QBoxLayout>

#include <algorithm>

namespace joinery::ui {
namespace {

/// Whether all the rules can be read at once, as on a slide.
bool fitsOnePicture(const Run& run, std::span<const StepId> rules) {
    constexpr std::size_t mostRules = 22;
    constexpr std::uint32_t largestSide = 36;
    return rules.size() <= mostRules && std::ranges::all_of(rules, [&](StepId rule) {
               return std::max(run.body(rule).lhs.size(), run.body(rule).rhs.size()) <= largestSide;
           });
}

} // namespace

StepOrResult::StepOrResult(Session& session, QWidget* parent)
    : QStackedWidget(parent), session_(session), step_(new StepPanel(session)), whole_(new QWidget),
      sentence_(new TextLabel), picture_(new PictureView), table_(new RuleBrowser(session, RuleBrowser::Form::Table)) {
    whole_->setBackgroundRole(QPalette::Base);
    whole_->setAutoFillBackground(true);
    sentence_->setMagnification(1.15);
    sentence_->setContentsMargins(16, 10, 16, 0);
    sentence_->setAccessibleName(tr("What the run came to"));
    sentence_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* layout = new QVBoxLayout(whole_);
    layout->setContentsMargins({});
    layout->addWidget(sentence_);
    layout->addWidget(picture_, 1);
    layout->addWidget(table_, 3);
    table_->hide();
    addWidget(step_);
    addWidget(whole_);

    connect(sentence_, &QLabel::linkActivated, &session.navigator(), &Navigator::follow);
    connect(picture_, &PictureView::linkActivated, &session.navigator(), &Navigator::follow);
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        overviewAt_.reset();
        counting_.cancel();
        picture_->clear();
    });
    connect(&session.runs(), &Runs::aboutToSeek, this, [this] { overviewAt_.reset(); });
    connect(&session.runs(), &Runs::cursorMoved, this, [this] {
        wantsStep_ = false;
        follow();
    });
    connect(&session.runs(), &Runs::runExtended, this, &StepOrResult::follow);
    connect(&session.player(), &Player::stopped, this, [this] {
        if (session_.runs().cursor() == session_.runs().reached() && session_.setup().mode() != Mode::ByHand)
            overviewAt_ = session_.runs().cursor();
        follow();
    });
    for (const auto signal : {&Player::playingChanged, &Player::speedChanged})
        connect(&session.player(), signal, this, &StepOrResult::follow);
    connect(&session.player(), &Player::breakpointHit, this, [this] {
        wantsStep_ = true;
        follow();
    });
    connect(&session.navigator(), &Navigator::viewWanted, this, [this](View view, const QString& argument) {
        if (view != View::Step || argument != "itself")
            return;
        wantsStep_ = true;
        follow();
    });
    pacer_ = new Pacer(
        session, whole_, [this] { refresh(); }, 500);
    follow();
}

void StepOrResult::setDisclosure(Disclosure disclosure) {
    step_->setDisclosure(disclosure);
    asking_ = disclosure == Disclosure::Question;
    follow();
}

StepOrResult::Subject StepOrResult::subject() const {
    const Runs& runs = session_.runs();
    if (wantsStep_ || asking_ || runs.cursor() == 0)
        return Subject::Step;
    if (runs.atEnd() && confirmed<certificate::Refuted>(runs.run().verdict()) != nullptr)
        return Subject::Countermodel;
    switch (runs.atEnd() ? runs.run().outcome().status : Status::Running) {
    case Status::Running:
        return overviewAt_ == runs.cursor() ? Subject::Overview : Subject::Step;
    case Status::Proved:
        return Subject::Step;
    case Status::Failed:
    case Status::Trivial:
        return Subject::Obstacle;
    case Status::Limit:
    case Status::Undecided:
        return Subject::Overview;
    default:
        return runs.state().rules.empty() ? Subject::Step : Subject::FinalRules;
    }
}

void StepOrResult::follow() {
    if (session_.player().isRacing())
        overviewAt_ = session_.runs().cursor();
    const Subject now = subject();
    if (std::exchange(shown_, now) != now) {
        counting_.cancel();
        picture_->clear();
        refresh();
    } else if (now == Subject::Overview) {
        pacer_->request();
    }
    setCurrentWidget(now == Subject::Step ? static_cast<QWidget*>(step_) : whole_);
}

void StepOrResult::refresh() {
    if (shown_ == Subject::Overview)
        showOverview();
    else if (shown_ == Subject::Obstacle)
        showObstacle();
    else if (shown_ == Subject::Countermodel)
        showModel();
    else if (shown_ == Subject::FinalRules)
        showFinalRules();
}

Text StepOrResult::lastStepLink() const {
    return Text(" ") + Text(tr("See the last step.")).linked(stepLink(session_.runs().currentStep()));
}

void StepOrResult::showOverview() {
    table_->hide();
    picture_->setAccessibleName(tr("Overview of the run"));
    picture_->setExportName("overview");
    const Runs& runs = session_.runs();
    const Text standing = Text(tr("After %1 steps, the run has %2.")
                                   .arg(Wording::count(runs.cursor()), Wording::rules(runs.state().rules.size())))
                              .bold();
    sentence_->setContent(session_.player().isPlaying() ? standing : standing + lastStepLink());
    picture_->build(
        [run = runs.run(), cursor = runs.cursor(), width = std::max(700.0, picture_->room().width() / 1.05)](
            const Unfolded&, const std::stop_token& stop) { return overviewPicture(run, cursor, width, stop); });
}

void StepOrResult::showObstacle() {
    table_->hide();
    picture_->setAccessibleName(tr("The equation that ended the run"));
    picture_->setExportName("obstacle");
    Text sentence = Text(tr("The run ends at this equation.")).bold();
    if (!session_.runs().index().backtracks().empty())
        sentence += Text(" ") + Text(tr("See the map of tries.")).linked(viewLink(View::Tries));
    sentence_->setContent(sentence + lastStepLink());
    picture_->build([run = session_.runs().run()](const Unfolded& unfolded, const std::stop_token&) {
        return obstaclePicture(run, unfolded);
    });
}

void StepOrResult::showModel() {
    table_->hide();
    picture_->setAccessibleName(tr("The model that refutes the goal"));
    picture_->setExportName("model");
    sentence_->setContent(Text(tr("A model refutes the goal, so the run need not go on.")).bold() + lastStepLink());
    picture_->build([verdict = session_.runs().run().verdict()](const Unfolded&, const std::stop_token&) {
        const auto* refuted = confirmed<certificate::Refuted>(verdict);
        return refuted != nullptr ? modelPicture(*refuted) : Picture();
    });
}

void StepOrResult::showFinalRules() {
    const Run& run = session_.runs().run();
    const std::span<const StepId> rules = session_.runs().state().rules;
    const bool small = fitsOnePicture(run, rules);
    table_->setVisible(!small);
    picture_->setAccessibleName(tr("The final system"));
    picture_->setExportName("rules");
    picture_->build([run, small](const Unfolded&, const std::stop_token&) {
        return small ? rulesPicture(run, run.size(), run.ruleCount(), false, usualTextLimit) : sizesPicture(run, 600);
    });
    Text heading = Text(tr("The final system has %1.").arg(Wording::rules(rules.size()))).bold();
    std::vector<Text> definitions;
    for (const StepId definition : session_.runs().state().definitions)
        definitions.push_back(
            equationText(run.signature(), run.body(definition).reversed(), "=", 30).linked(stepLink(definition)));
    if (!definitions.empty())
        heading += Text(" ") + fill(tr("New symbols: %1."), {shortList(std::move(definitions))});
    if (!sentence_->content().plain().startsWith(heading.plain()))
        sentence_->setContent(heading + lastStepLink());
    // The steps in force are counted, so that the figures add up whoever made them, and leave out other tries.
    const auto count = [run](const std::stop_token& stop) {
        Statistics counts;
        for (std::size_t cursor = run.size(); cursor > 0; poll(stop)) {
            const Step& step = run[StepId(--cursor)];
            countStep(counts, step);
            cursor = step.kind == StepKind::Backtrack ? raw(step.premise) : cursor;
        }
        counts.backtracks = run.statistics().backtracks;
        return counts;
    };
    inBackground(counting_, count, [this, heading](const Statistics& counts) {
        const QString tally = tr("Rules made on the way: %1, of which deleted: %2. Critical pairs examined: %3.")
                                  .arg(Wording::count(counts.rulesCreated), Wording::count(counts.rulesDeleted),
                                       Wording::count(counts.pairsNormalised));
        const Text tries =
            counts.backtracks == 0
                ? Text()
                : Text(" ") + Text(tr("This is try %1.").arg(counts.backtracks + 1)).linked(viewLink(View::Tries));
        sentence_->setContent(heading + Text(' ' + tally) + tries + lastStepLink());
    });
}

} // namespace joinery::ui
