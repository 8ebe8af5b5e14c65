#include "steps/sentence.hpp"

#include "picture/word_tiles.hpp"
#include "rewrite/spelled_overlap.hpp"
#include "run/replay.hpp"
#include "run/theory.hpp"
#include "steps/ordering_change.hpp"

#include <QCoreApplication>

namespace joinery::ui {
namespace {

constexpr int sentenceLimit = 70;

class SentenceBuilder {
    Q_DECLARE_TR_FUNCTIONS(StepSentence)

public:
    SentenceBuilder(const Run& run, StepId id) : run_(run), id_(id), step_(run[id]) {}

    Text sentence() const {
        switch (step_.kind) {
        case StepKind::Axiom:
            return fill(tr("The problem gives equation %1: %2."), {equationNumber(), equation(id_)});
        case StepKind::Deduce:
            return deduce();
        case StepKind::Skip:
            return skip();
        case StepKind::Simplify:
            return byRules(tr("Rule %1 simplifies equation %2 to %3."), tr("Rules %1 simplify equation %2 to %3."),
                           equationNumber(), equation(id_));
        case StepKind::Delete:
            return deletion();
        case StepKind::Orient:
            if (run_.orderingAt(raw(id_)).kind == OrderKind::Dp)
                return fill(tr("The rules still terminate with equation %1, so it becomes rule %2: %3."),
                            {equationNumber(), ruleNumber(step_.rule), rule(id_)});
            return fill(step_.reversed
                            ? tr("Equation %1 decreases from right to left, so it turns round and becomes rule %2: %3.")
                            : tr("Equation %1 decreases from left to right, so it becomes rule %2: %3."),
                        {equationNumber(), ruleNumber(step_.rule), rule(id_)});
        case StepKind::Compose:
            return byRules(tr("Rule %1 reduces the right side of rule %2, which now reads %3."),
                           tr("Rules %1 reduce the right side of rule %2, which now reads %3."), ruleNumber(step_.rule),
                           rule(id_));
        case StepKind::Collapse:
            return fill(run_.isTwoWay(step_.premise)
                            ? tr("Rule %1 reduces a side of the two-way rule %2, so rule %2 becomes an equation again.")
                            : tr("Rule %1 reduces the left side of rule %2, so rule %2 becomes an equation again."),
                        {numberOf(step_.other), ruleNumber(step_.rule)});
        case StepKind::Order:
            return order();
        case StepKind::Postpone:
            return postpone();
        case StepKind::Define:
            if (step_.premise == StepId::None)
                return fill(tr("The new symbol %1 is introduced as a name: %2."), {definedSymbol(), equation(id_)});
            return fill(
                tr("Equation %1 cannot be oriented, so the new symbol %2 names what its sides have in common: %3."),
                {equationNumber(step_.premise), definedSymbol(), equation(id_)});
        case StepKind::Keep:
            if (isOnlyOverlapped(run_, id_))
                return fill(
                    tr("Only equations that cannot be oriented are left. Before the run fails, equation %1 takes part in overlaps, as the two-way rule %2."),
                    {equationNumber(), ruleNumber(step_.rule)});
            return fill(
                tr("Neither side of equation %1 is the greater, so it stays as the two-way rule %2, which rewrites an instance only where that makes it smaller."),
                {equationNumber(), ruleNumber(step_.rule)});
        case StepKind::Reopen:
            if (isOnlyOverlapped(run_, id_))
                return fill(tr("The two-way rule %1 has had its overlaps, and is an equation again."),
                            {ruleNumber(step_.rule)});
            return fill(
                tr("The ordering has been replaced and rule %1 no longer fits it, so the rule becomes an equation again."),
                {ruleNumber(step_.rule)});
        case StepKind::Backtrack:
            return fill(
                step_.retreat == Retreat::Failure
                    ? tr("The choice of ordering at step %1 led to an equation that cannot be oriented, so the run goes back to try another.")
                    : tr("Since the choice of ordering at step %1 the rules have kept growing, so the run goes back to try another."),
                {stepNumber(step_.premise)});
        case StepKind::Prove:
            return fill(tr("Both sides of %1 rewrite to the same term, so the goal is proved."), {equation(id_)});
        case StepKind::Balance:
            return fill(
                tr("Both sides of equation %1 are multiplied by the same letters, so that inverses can cancel: %2."),
                {equationNumber(), equation(id_)});
        }
        return {};
    }

    Text label() const {
        const auto withEquation = [&](const QString& words) { return fill(words, {equationNumber()}); };
        const auto withRule = [&](const QString& words) { return fill(words, {ruleNumber(step_.rule)}); };
        switch (step_.kind) {
        case StepKind::Axiom:
            return withEquation(tr("Equation %1 is given"));
        case StepKind::Deduce:
            return fill(step_.premise == step_.other ? tr("Rule %1 overlaps itself") : tr("Overlap of rules %1 and %2"),
                        {numberOf(step_.premise), numberOf(step_.other)});
        case StepKind::Skip:
            return fill(tr("Skip overlap of %1 and %2"), {numberOf(step_.premise), numberOf(step_.other)});
        case StepKind::Simplify:
            return withEquation(tr("Simplify equation %1"));
        case StepKind::Delete:
            return withEquation(tr("Delete equation %1"));
        case StepKind::Orient:
            return withRule(tr("New rule %1"));
        case StepKind::Compose:
            return withRule(tr("New right side for rule %1"));
        case StepKind::Collapse:
            return fill(tr("Rule %1 collapses rule %2"), {numberOf(step_.other), ruleNumber(step_.rule)});
        case StepKind::Order:
            if (run_.ordering(id_).kind == OrderKind::Dp)
                return tr("Prove termination");
            return step_.premise == StepId::None ? tr("Set the ordering") : tr("Extend the ordering");
        case StepKind::Postpone:
            return withEquation(tr("Cannot orient equation %1"));
        case StepKind::Define:
            return fill(tr("New symbol %1"), {definedSymbol()});
        case StepKind::Keep:
            return withRule(tr("New two-way rule %1"));
        case StepKind::Reopen:
            return withRule(tr("Reopen rule %1"));
        case StepKind::Backtrack:
            return fill(tr("Go back to step %1"), {stepNumber(step_.premise)});
        case StepKind::Prove:
            return tr("The goal is proved");
        case StepKind::Balance:
            return withEquation(tr("Balance equation %1"));
        }
        return {};
    }

    Text question() const {
        switch (step_.kind) {
        case StepKind::Deduce:
        case StepKind::Skip:
            return tr("This term can be rewritten in two ways. Which two terms result, and do they join?");
        case StepKind::Simplify:
            return fill(tr("What does equation %1 simplify to?"), {equationNumber()});
        case StepKind::Compose:
            return fill(tr("The right side of rule %1 can be rewritten. What does it become?"),
                        {ruleNumber(step_.rule)});
        case StepKind::Collapse:
            return fill(tr("Rule %1 applies inside rule %2. What becomes of rule %2?"),
                        {numberOf(step_.other), ruleNumber(step_.rule)});
        case StepKind::Order:
            return fill(tr("What must the ordering decide to orient equation %1?"), {equationNumber()});
        case StepKind::Prove:
            return tr("Do the two sides of the goal rewrite to the same term?");
        case StepKind::Reopen:
            return fill(tr("Does the new ordering still orient rule %1?"), {ruleNumber(step_.rule)});
        default:
            return fill(tr("What becomes of equation %1: is one side the greater, and which?"),
                        {equationNumber(step_.premise)});
        }
    }

private:
    Text numberOf(StepId fact) const { return ruleNumber(run_[fact].rule); }
    Text equationNumber(StepId fact) const { return numberText(raw(run_[fact].equation)); }
    Text equationNumber() const { return equationNumber(id_); }
    Text equation(StepId fact) const { return equationText(run_.signature(), factOf(run_, fact), "=", sentenceLimit); }
    Text rule(StepId fact) const { return ruleText(run_.signature(), run_.body(fact), sentenceLimit); }
    Text definedSymbol() const { return symbolText(run_.signature(), run_.body(id_).rhs.symbol()); }

    Text byRules(const QString& one, const QString& several, const Text& subject, const Text& result) const {
        constexpr std::size_t most = 8;
        std::vector<Text> numbers;
        for (const Rewrite rewrite : run_.rewrites(id_))
            if (const Text number = numberOf(rewrite.rule);
                numbers.size() <= most && std::ranges::find(numbers, number) == numbers.end())
                numbers.push_back(number);
        if (numbers.size() > most)
            numbers.back() = QString("…");
        return fill(numbers.size() == 1 ? one : several, {joined(numbers, QString(", ")), subject, result});
    }

    Text deduce() const {
        // The variables have the names that the picture gives them.
        const Signature& signature = run_.signature();
        const Overlap overlap = overlapOf(run_, id_);
        const std::optional<SpelledOverlap> spelled =
            showsAsWord(signature, overlap.peak) || !run_.theory().empty()
                ? std::nullopt
                : spellOverlap(signature, ruleAsUsed(run_, step_.premise, step_.reversed),
                               ruleAsUsed(run_, step_.other, step_.otherReversed), overlap);
        const Text peak = termText(spelled ? spelled->signature : signature, overlap.peak, {}, sentenceLimit);
        return fill(step_.premise == step_.other
                        ? tr("Rule %1 overlaps itself in %3, and the two ways to rewrite that term give equation %4.")
                        : tr("Rules %1 and %2 overlap in %3, and the two ways to rewrite that term give equation %4."),
                    {numberOf(step_.premise), numberOf(step_.other), peak, equationNumber()});
    }

    QString skipReason() const {
        switch (step_.criterion) {
        case Criterion::Blocked:
            return tr(
                "The overlap of rules %1 and %2 is skipped: rule %3 reduces a term of its unifier, so it is not blocked and smaller overlaps cover it.");
        case Criterion::Prime:
            return tr(
                "The overlap of rules %1 and %2 is skipped: rule %3 applies below the inner redex, so it is not prime and smaller overlaps cover it.");
        case Criterion::Connected:
            return tr(
                "The overlap of rules %1 and %2 is skipped: rule %3 also applies in it, and connects the pair through smaller overlaps.");
        default:
            return tr(
                "The overlap of rules %1 and %2 is skipped: rule %3 gives it a third, smaller redex, whose overlaps cover it.");
        }
    }

    Text skip() const {
        return fill(skipReason(),
                    {numberOf(step_.premise), numberOf(step_.other), numberOf(run_.rewrites(id_)[0].rule)});
    }

    Text deletion() const {
        switch (step_.deletion) {
        case Deletion::Subsumed:
            return fill(
                tr("One use of the two-way rule %2 joins the sides of equation %1, so the equation is deleted."),
                {equationNumber(), numberOf(step_.other)});
        case Deletion::GroundJoinable:
            return fill(
                tr("Every instance of equation %1 without variables already joins, so the equation is deleted."),
                {equationNumber()});
        case Deletion::Duplicate:
            return fill(tr("Equation %1 says the same as the postponed equation %2, so it is deleted."),
                        {equationNumber(), equationNumber(step_.other)});
        case Deletion::Trivial:
            break;
        }
        const Step& origin = run_[originOf(run_, id_)];
        if (origin.kind == StepKind::Axiom && isLawOf(run_.theory(), factOf(run_, step_.premise)))
            return fill(tr("Equation %1 needs no rule. %2"), {equationNumber(), theoryText(run_.signature())});
        if (origin.kind == StepKind::Collapse)
            return fill(
                tr("Both sides of equation %1, which was rule %2, are now the same, so it is deleted: the other rules do its work."),
                {equationNumber(), ruleNumber(origin.rule)});
        return fill(tr("Both sides of equation %1 are the same, so it says nothing new and is deleted."),
                    {equationNumber()});
    }

    Text proofOfTermination() const {
        if (step_.premise != StepId::None)
            return fill(tr("A proof by dependency pairs shows that the rules so far still terminate with equation %1."),
                        {equationNumber()});
        return step_.rules == 0
                   ? tr("There is no ordering: an equation becomes a rule if dependency pairs show that all rules so far still terminate.")
                   : tr("Dependency pairs show that the rules terminate as they are now.");
    }

    Text order() const {
        if (run_.ordering(id_).kind == OrderKind::Dp)
            return proofOfTermination();
        const OrderingChange change = orderingChange(run_, id_);
        const Text kind = orderingPhrase(run_.ordering(id_).kind, run_.theory());
        if (step_.premise == StepId::None && change.decisions.size() > mostDecisionsListed)
            return fill(tr("Terms are compared by %1."), {kind});
        if (step_.premise == StepId::None)
            return fill(change.decisions.empty()
                            ? tr("Terms are compared by %1, which has decided nothing yet and grows as rules need it.")
                            : tr("Terms are compared by %1, starting from %2."),
                        {kind, decisionsText(change)});
        return fill(change.decisions.empty()
                        ? tr("The ordering commits to a direction for equation %1; its present values already fit.")
                        : tr("To orient equation %1, the ordering now takes %2."),
                    {equationNumber(), decisionsText(change)});
    }

    Text postpone() const {
        const Equation fact = factOf(run_, step_.premise);
        if (!isRewriteRule(fact.lhs, fact.rhs) && !isRewriteRule(fact.rhs, fact.lhs))
            return fill(
                tr("Each side of equation %1 has a variable that the other lacks, so it cannot become a rule and is set aside."),
                {equationNumber()});
        if (run_.orderingAt(raw(id_)).kind == OrderKind::Dp)
            return fill(
                tr("No proof was found that the rules terminate with equation %1, so it is set aside: a later rule may simplify it."),
                {equationNumber()});
        return fill(
            tr("No extension of the ordering was found that orients equation %1, so it is set aside: a later rule may simplify it."),
            {equationNumber()});
    }

    const Run& run_;
    StepId id_;
    const Step& step_;
};

} // namespace

Text stepSentence(const Run& run, StepId id) {
    return SentenceBuilder(run, id).sentence();
}

Text stepLabel(const Run& run, StepId id) {
    return SentenceBuilder(run, id).label();
}

bool isPredictable(const Run& run, StepId id) {
    const Step& step = run[id];
    const Step before = raw(id) == 0 ? Step() : run[StepId(raw(id) - 1)];
    // The step before has given these away.
    if ((step.kind == StepKind::Orient && before.kind == StepKind::Order && before.premise == step.premise) ||
        (step.kind == StepKind::Order && before.kind == StepKind::Backtrack) ||
        (step.kind == StepKind::Delete && step.deletion == Deletion::Trivial))
        return false;
    return step.kind != StepKind::Axiom && step.kind != StepKind::Backtrack && step.kind != StepKind::Balance &&
           ((step.kind != StepKind::Order && step.kind != StepKind::Define) || step.premise != StepId::None) &&
           !isOnlyOverlapped(run, id);
}

Text stepQuestion(const Run& run, StepId id) {
    return isPredictable(run, id) ? SentenceBuilder(run, id).question() : stepSentence(run, id);
}

QString kindName(StepKind kind) {
    static constexpr std::array names{
        QT_TRANSLATE_NOOP("StepKind", "Axiom"),   QT_TRANSLATE_NOOP("StepKind", "Deduce"),
        QT_TRANSLATE_NOOP("StepKind", "Skip"),    QT_TRANSLATE_NOOP("StepKind", "Simplify"),
        QT_TRANSLATE_NOOP("StepKind", "Delete"),  QT_TRANSLATE_NOOP("StepKind", "Orient"),
        QT_TRANSLATE_NOOP("StepKind", "Compose"), QT_TRANSLATE_NOOP("StepKind", "Collapse"),
        QT_TRANSLATE_NOOP("StepKind", "Order"),   QT_TRANSLATE_NOOP("StepKind", "Postpone"),
        QT_TRANSLATE_NOOP("StepKind", "Define"),  QT_TRANSLATE_NOOP("StepKind", "Keep"),
        QT_TRANSLATE_NOOP("StepKind", "Reopen"),  QT_TRANSLATE_NOOP("StepKind", "Backtrack"),
        QT_TRANSLATE_NOOP("StepKind", "Prove"),   QT_TRANSLATE_NOOP("StepKind", "Balance")};
    return QCoreApplication::translate("StepKind", names.at(raw(kind)));
}

Ink kindInk(StepKind kind) {
    switch (kind) {
    case StepKind::Orient:
    case StepKind::Keep:
    case StepKind::Define:
    case StepKind::Order:
    case StepKind::Prove:
        return Ink::New;
    case StepKind::Collapse:
    case StepKind::Reopen:
    case StepKind::Backtrack:
        return Ink::Deleted;
    case StepKind::Delete:
    case StepKind::Skip:
        return Ink::Muted;
    default:
        return Ink::Text;
    }
}

} // namespace joinery::ui
