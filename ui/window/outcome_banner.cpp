#include "window/outcome_banner.hpp"

#include "ac/laws.hpp"
#include "check/certificate.hpp"
#include "completion/journal.hpp"
#include "completion/resume.hpp"
#include "models/wording.hpp"
#include "run/replay.hpp"
#include "run/theory.hpp"
#include "session/session.hpp"

namespace joinery::ui {

OutcomeBanner::OutcomeBanner(Session& session, QWidget* parent) : Banner(parent), session_(session) {
    for (const auto signal : {&Runs::cursorMoved, &Runs::runExtended})
        connect(&session.runs(), signal, this, &OutcomeBanner::refresh);
    connect(&session.setup(), &Setup::settingsChanged, this, &OutcomeBanner::refresh);
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        shown_ = {};
        hide();
    });
    connect(this, &Banner::linkActivated, &session.navigator(), &Navigator::follow);
    refresh();
}

void OutcomeBanner::refresh() {
    const Run& run = session_.runs().run();
    const bool orients = run.size() > 0 && run.settings().unorientable != Unorientable::Ordered &&
                         !session_.setup().isByHand() &&
                         (run.outcome().status == Status::Running || run.outcome().status == Status::Failed);
    const Shown now{session_.setup().isOutOfDate(), session_.runs().atEnd() ? run.outcome() : Outcome(),
                    orients ? onlyCommutative(run.problem()) : std::nullopt};
    const Shown before = std::exchange(shown_, now);
    if (now == before || (now.outOfDate && before.outOfDate))
        return;
    if (now.outOfDate)
        say(Ink::Inner, tr("This run is out of date: the problem or the settings have changed."),
            {{session_.setup().mode() == Mode::ByHand ? tr("Start Again") : tr("Run Again"),
              [this] { session_.player().restart(session_.setup().settings()); },
              tr("Starts a new run. This one is kept as a branch.")}});
    else if (now.commutative && now.outcome.status == Status::Running)
        warnOfCommutativity(*now.commutative, Ink::Inner);
    else
        announce(now.outcome);
}

void OutcomeBanner::warnOfCommutativity(SymbolId symbol, Ink ink) {
    const Signature& signature = session_.runs().run().signature();
    say(ink,
        fill(tr("%1 can never be oriented. It can be built in only together with associativity, by the line “ac %2”."),
             {equationText(signature, commutativity(symbol)), Text(QString::fromStdString(signature[symbol].name))}),
        {orderedCompletion()});
}

void OutcomeBanner::announce(Outcome outcome) {
    const Text rules = Wording::rules(session_.runs().state().rules.size());
    const Offer rewrite{tr("Rewrite a Term"), [this] { session_.navigator().reveal(View::Playground); }};
    const Offer prove{tr("Prove a Goal"), [this] { session_.navigator().reveal(View::Goal); }};
    const auto showGoal = [this] { session_.navigator().reveal(View::Goal); };
    const Problem& problem = session_.runs().run().problem();
    const Text goal = problem.goal ? equationText(problem.signature, problem.goal->equation, "=", 40) : Text();
    std::vector<Offer> offers;
    switch (outcome.status) {
    case Status::Running:
        return hide();
    case Status::Complete:
        return say(
            Ink::New,
            fill(
                session_.runs().run().theory().empty()
                    ? tr("Complete with %1. Equal terms now have the same normal form.")
                    : tr("Complete modulo AC with %1. Equal terms now have the same normal form, up to the order of summands."),
                {rules}),
            {rewrite, prove});
    case Status::GroundComplete:
        return say(
            Ink::New,
            fill(tr("Ground-complete with %1. Equal terms without variables have the same normal form."), {rules}),
            {rewrite, prove});
    case Status::Proved:
        return say(Ink::New, fill(tr("Proved: the rules join both sides of %1."), {goal}),
                   {{tr("Show the Proof"), showGoal}});
    case Status::Disproved:
        if (const auto* refuted = confirmed<certificate::Refuted>(session_.runs().run().verdict()))
            return say(Ink::Deleted,
                       fill(tr("Disproved: %1 fails in a model of the axioms with %2 elements."),
                            {goal, numberText(refuted->model.size)}),
                       {{tr("Show the Model"), showGoal}});
        return say(Ink::Deleted, fill(tr("Disproved: the sides of %1 have different normal forms."), {goal}),
                   {{tr("Show Them"), showGoal}});
    case Status::Failed:
        return explainFailure(outcome.culprit);
    case Status::Trivial:
        return say(Ink::Deleted,
                   fill(tr("The axioms imply %1, which makes every term equal to every other. No rules can say that."),
                        {equationText(session_.runs().run().signature(), factOf(session_.runs().run(), outcome.culprit),
                                      "=", 40)}),
                   {{tr("Edit the Problem"), [this] { session_.navigator().reveal(View::Editor); }}});
    case Status::Limit:
        offers = {findOrdering()};
        addGoingBack(offers);
        return say(Ink::Deleted, translated(describe(outcome.limit)) + ' ' + tr("Another ordering may do better."),
                   offers);
    case Status::Undecided:
        return say(Ink::Inner,
                   tr("Nothing is left to do, but the checker cannot confirm the result, so it stays open."),
                   {session_.runs().run().theory().empty() ? findOrdering() : orderedCompletion(),
                    {tr("Settings…"), [this] { session_.navigator().reveal(View::Settings); }}});
    }
}

void OutcomeBanner::explainFailure(StepId culprit) {
    const Run& run = session_.runs().run();
    const OpenEquation open = openEquationOf(run, culprit);
    if (const std::optional<SymbolId> symbol = commutes(open.equation); symbol && !open.forced)
        return warnOfCommutativity(*symbol, Ink::Deleted);
    const bool symbolHelps = !open.forced && newSymbolHelps(open.equation);
    const auto& [lhs, rhs] = open.equation;
    const QString why =
        open.forced ? tr("Failed: %1 must keep its direction, and the ordering (%2) cannot be extended to allow that.")
        : !isRewriteRule(lhs, rhs) && !isRewriteRule(rhs, lhs)
            ? tr("Failed: %1 cannot become a rule under this ordering (%2) or any other, since neither side has all "
                 "the variables.")
        : symbolHelps
            ? tr("Failed: no extension of the ordering (%2) orients %1, and nothing else is left to do.")
            : tr("Failed: no extension of the ordering (%2) orients %1. Its sides share all variables, so Sakai’s new symbol cannot help.");
    std::vector<Offer> offers;
    if (symbolHelps && run.settings().unorientable != Unorientable::NewSymbol) {
        offers.push_back({tr("Add a New Symbol"), [this] { goOn(Unorientable::NewSymbol, false); },
                          tr("Names both sides by a new function of the variables that they share.")});
        offers.push_back({tr("Name It Myself…"), [this] { goOn(Unorientable::NewSymbol, true); },
                          tr("Adds a new symbol, and asks for its name.")});
    }
    if (open.forced && run.theory().empty() && isRewriteRule(lhs, rhs) &&
        session_.runs().ordering().kind != OrderKind::Dp)
        offers.push_back({tr("Use Dependency Pairs"), [this] { goOnByPairs(); },
                          tr("Asks only that the rules terminate, which they may without any of the orderings.")});
    if (open.forced)
        offers.push_back({tr("Edit the Problem"), [this] { session_.navigator().reveal(View::Editor); }});
    else
        offers.push_back(orderedCompletion());
    offers.push_back(findOrdering());
    addGoingBack(offers);
    say(Ink::Deleted,
        fill(why, {equationText(run.signature(), open.equation, open.forced ? "→" : "=", 40),
                   Wording::shortName(session_.runs().ordering().kind, run.theory())}),
        offers);
}

Offer OutcomeBanner::findOrdering() {
    return {tr("Find Another Ordering"), [this] { session_.navigator().reveal(View::Search, "start"); },
            tr("Searches among all the orderings and strategies.")};
}

Offer OutcomeBanner::orderedCompletion() {
    return {tr("Ordered Completion"), [this] { goOn(Unorientable::Ordered, false); },
            tr("Keeps the equation, and uses it on the instances that it makes smaller.")};
}

void OutcomeBanner::addGoingBack(std::vector<Offer>& offers) {
    const StepId choice = session_.runs().state().ordering;
    if (choice == StepId::None || session_.runs().run()[choice].premise == StepId::None)
        return;
    offers.push_back({tr("Go Back"), [this, choice] { session_.navigator().follow(stepLink(choice)); },
                      tr("Goes to the last choice of ordering, where “What If” offers the other direction.")});
}

void OutcomeBanner::goOnByPairs() {
    Settings settings = session_.runs().run().settings();
    settings.ordering = {.kind = OrderKind::Dp};
    if (settings.unorientable == Unorientable::Ordered)
        settings.unorientable = Unorientable::Postpone;
    if (session_.setup().branch(std::move(settings)))
        session_.player().play();
}

void OutcomeBanner::goOn(Unorientable unorientable, bool ask) {
    Settings settings = session_.runs().run().settings();
    settings.unorientable = unorientable;
    settings.ask = ask;
    if (unorientable == Unorientable::Ordered)
        settings.names.clear();
    if (const OrderKind kind = effective(settings).ordering.kind;
        unorientable == Unorientable::Ordered && kind != OrderKind::Lpo && kind != OrderKind::Kbo)
        settings.ordering = {.kind = OrderKind::Kbo};
    if (session_.setup().branch(std::move(settings)))
        session_.player().play();
}

} // namespace joinery::ui
