#include "tools/goal_tool.hpp"

#include "check/certificate.hpp"
#include "format/write.hpp"
#include "jobs/background.hpp"
#include "picture/export.hpp"
#include "picture/latex_export.hpp"
#include "picture/picture_view.hpp"
#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "steps/model_picture.hpp"
#include "tools/calculation_view.hpp"
#include "tools/landscape_panel.hpp"
#include "widgets/remedy_bar.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

namespace joinery::ui {
namespace {

bool watchesGoal(const Run& run) {
    return run.settings().untilGoal && run.problem().goal && run.size() > 0;
}

Text goalOf(const Run& run) {
    return equationText(run.signature(), run.problem().goal.value().equation, "=", 60);
}

} // namespace

GoalTool::GoalTool(Session& session, QWidget* parent)
    : ToolPage(parent), session_(session), goal_(new QLineEdit(this)), prove_(new QPushButton(tr("Prove"), this)),
      export_(new QPushButton(tr("Export as LaTeX…"), this)), doubts_(new RemedyBar(this)), tabs_(new QTabWidget(this)),
      calculation_(new CalculationView(this)), landscape_(new LandscapePanel(session, this)),
      model_(new PictureView(this)) {
    goal_->setAccessibleName(tr("Goal"));
    goal_->setPlaceholderText(tr("An equation, such as x * e = x"));
    adopt(calculation_, tr("The proof as a calculation"), tr("The proof, or what refutes the goal, will appear here."));
    tabs_->setDocumentMode(true);
    tabs_->addTab(calculation_, tr("Calculation"));
    tabs_->addTab(landscape_, tr("Landscape"));
    adopt(model_, tr("The model that refutes the goal"), "model", {});
    tabs_->setTabVisible(tabs_->insertTab(1, model_, tr("Model")), false);

    auto* label = new QLabel(tr("Goal:"), this);
    label->setBuddy(goal_);
    auto* top = new QHBoxLayout;
    top->addWidget(label);
    top->addWidget(goal_, 1);
    top->addWidget(prove_);
    top->addWidget(export_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(sentenceLabel());
    layout->addWidget(doubts_);
    layout->addWidget(tabs_, 1);
    doubts_->applyTo(goal_);
    setFocusProxy(goal_);
    obeyStop(session);

    connect(goal_, &QLineEdit::returnPressed, this, &GoalTool::prove);
    connect(goal_, &QLineEdit::textChanged, landscape_, &LandscapePanel::setGoal);
    connect(this, &ToolPage::interrupted, this, [this] { shown_.reset(); });
    connect(prove_, &QPushButton::clicked, this, &GoalTool::proveOrStop);
    connect(export_, &QPushButton::clicked, this, &GoalTool::exportProof);
    connect(&session.document(), &Document::opened, goal_, &QLineEdit::clear);
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        job().cancel();
        shown_.reset();
        invalidate();
    });
    for (const auto signal : {&Document::opened, &Document::problemChanged})
        connect(&session.document(), signal, this, &GoalTool::invalidate);
    connect(&session.runs(), &Runs::runExtended, this, &GoalTool::invalidate);
    connect(&session.player(), &Player::playingChanged, this, &GoalTool::invalidate);
}

void GoalTool::setGoal(const QString& text) {
    if (!text.isEmpty())
        goal_->setText(text);
}

void GoalTool::showLandscape() {
    tabs_->setCurrentWidget(landscape_);
}

bool GoalTool::isProving() const {
    return session_.player().isPlaying() && session_.runs().run().settings().untilGoal &&
           session_.runs().run().outcome().status == Status::Running;
}

void GoalTool::takeProblemGoal() {
    const Problem* problem = session_.document().problem();
    if (problem == nullptr || !problem->goal || (!goal_->text().isEmpty() && goal_->text() != problemGoal_))
        return;
    problemGoal_ = QString::fromStdString(toText(problem->signature, problem->goal->equation, "=", spelledHead));
    goal_->setText(problemGoal_);
}

void GoalTool::proveOrStop() {
    if (isProving())
        session_.player().pause();
    else
        prove();
}

void GoalTool::prove() {
    const Problem* problem = session_.document().problem();
    if (problem == nullptr)
        return complain(tr("Open or write a problem first: its equations are the axioms."));
    // The field does not show whether the problem's own goal is existential.
    if (problem->goal && goal_->text() == problemGoal_)
        return session_.player().prove(problem->signature, *problem->goal);
    Signature signature = problem->signature;
    const Read<Typed> read = readGoal(signature, goal_->text().toStdString());
    if (const auto* error = std::get_if<ReadError>(&read)) {
        doubts_->say(Ink::Deleted, tr("Column %1: %2").arg(error->place.column).arg(translated(error->message)),
                     error->remedies);
        return say({});
    }
    const auto& typed = std::get<Typed>(read);
    doubts_->sayBesideVerdict(typed.doubts);
    session_.player().prove(std::move(signature), typed.goal, typed.doubts);
}

void GoalTool::refresh() {
    takeProblemGoal();
    prove_->setText(isProving() ? tr("Stop") : tr("Prove"));
    const bool relevant = watchesGoal(session_.runs().run()) && !session_.setup().isOfOtherProblem();
    const Status status = relevant ? session_.runs().run().outcome().status : Status::Running;
    if (std::exchange(shown_, status) == status && status != Status::Running)
        return;
    calculation_->setNote({});
    export_->setEnabled(false);
    showModel(relevant ? session_.runs().run().verdict() : nullptr);
    if (relevant)
        showVerdict();
    else
        say(tr(
            "A finished completion settles the goal at once. Otherwise one runs in a new branch until the sides join, or cannot."));
}

void GoalTool::showVerdict() {
    const Run& run = session_.runs().run();
    const Text goal = goalOf(run);
    switch (run.outcome().status) {
    case Status::Proved:
        say(Text(tr("Proved.")).bold().inked(Ink::New) + Text(" ") +
            fill(run.problem().goal.value().existential ? tr("An instance of %1 follows from the axioms.")
                                                        : tr("%1 follows from the axioms."),
                 {goal}));
        return showProof();
    case Status::Disproved:
        say(Text(tr("Disproved.")).bold().inked(Ink::Deleted) + Text(" ") +
            fill(run.problem().goal.value().existential ? tr("No instance of %1 follows from the axioms.")
                                                        : tr("%1 does not follow from the axioms."),
                 {goal}));
        return showRefutation();
    case Status::Running:
        return say(fill(isProving()
                            ? tr("Looking for a proof of %1, or a model that refutes it. Rules made so far: %2.")
                            : tr("%1 is not settled yet. Rules made so far: %2. Run goes on from here."),
                        {goal, numberText(run.ruleCount())}));
    default:
        return say(fill(tr("The run ended without settling %1. Another ordering may do better."), {goal}));
    }
}

void GoalTool::showProof() {
    const Run& run = session_.runs().run();
    if (const auto* proved = confirmed<certificate::Proved>(run.verdict())) {
        calculation_->setProof(run, proved->proof);
        export_->setEnabled(true);
    }
}

void GoalTool::showModel(const VerdictPtr& verdict) {
    const bool refuted = confirmed<certificate::Refuted>(verdict) != nullptr;
    const bool wasShown = tabs_->currentWidget() == model_;
    tabs_->setTabVisible(tabs_->indexOf(model_), refuted);
    tabs_->setTabVisible(tabs_->indexOf(calculation_), !refuted);
    if (refuted || wasShown)
        tabs_->setCurrentWidget(refuted ? static_cast<QWidget*>(model_) : calculation_);
    if (refuted)
        model_->build([verdict](const Unfolded&, const std::stop_token&) {
            return modelPicture(*verdict->as<certificate::Refuted>());
        });
}

void GoalTool::showRefutation() {
    const Run& run = session_.runs().run();
    const auto* disproved = confirmed<certificate::Disproved>(run.verdict());
    if (disproved == nullptr)
        return;
    Signature signature = disproved->convergent.system.signature;
    signature.setShowsWords(run.signature().showsWords());
    const Equation goal = skolemised(disproved->goal, signature);
    const auto row = [&](const Term& side, const Term& form) {
        return TextRow{
            {termText(signature, side) + mathText("  →*  ") + termText(signature, form, {{0, Ink::Deleted}})}, 1};
    };
    calculation_->setNote({{{Text(tr("The finished rules give equal terms the same normal form, and these differ:"))}},
                           row(goal.lhs, disproved->normalForms.lhs),
                           row(goal.rhs, disproved->normalForms.rhs)});
}

void GoalTool::exportProof() {
    const std::optional<Proof> proof = calculation_->proof();
    const Signature signature = session_.runs().run().signature();
    const QString path = askExportPath(this, "proof", "tex", tr("LaTeX"));
    if (!proof || path.isEmpty())
        return;
    const auto work = [signature, proof = *proof, path](const std::stop_token& stop) {
        return saveBytes(proofToLatex(signature, proof, stop).toUtf8(), path);
    };
    inBackground(job(), work, [this](const std::optional<QString>& failure) { reportExport(this, failure); });
}

} // namespace joinery::ui
