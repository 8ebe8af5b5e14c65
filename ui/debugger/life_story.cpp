#include "debugger/life_story.hpp"

#include "picture/redex.hpp"
#include "run/replay.hpp"

#include <QCoreApplication>

#include <set>

namespace joinery::ui {
namespace {

constexpr int longestStorySide = 60;
constexpr std::size_t mostChangesTold = 30;
constexpr std::size_t mostRulesNamed = 16;

class LifeStoryBuilder {
    Q_DECLARE_TR_FUNCTIONS(LifeStory)

public:
    LifeStoryBuilder(const Run& run, RuleId rule, std::size_t steps) : run_(run), rule_(rule), steps_(steps) {}

    LifeStory build() {
        std::vector<StepId> history = run_.history(rule_);
        std::erase_if(history, [&](StepId id) { return raw(id) >= steps_; });
        const StepId birth = history.front();
        const bool undone = !run_.inForce(birth, steps_);
        // What a retreat took back of a surviving rule's life has not happened.
        std::erase_if(history, [&](StepId id) { return !undone && !run_.inForce(id, steps_); });
        tellOrigin(originOf(run_, birth));
        add(tr("Born"), Ink::New, birth, formula(birth));
        StepId version = birth;
        bool lost = undone;
        for (std::size_t number = 1; number < history.size(); ++number) {
            const StepId id = history[number];
            if (run_[id].kind != StepKind::Compose) {
                tellLoss(id);
                lost = true;
                continue;
            }
            version = id;
            if (number <= mostChangesTold || number + 2 >= history.size())
                tellChange(id);
        }
        if (undone)
            tellRetreat(birth);
        if (!lost)
            add(tr("Still holds"), Ink::New, StepId::None, tr("No later rule reduces its left side."));
        tellChildren();
        const Text name = Text(tr("Rule %1").arg(raw(rule_))).bold() + QString(": ");
        return {name + (lost ? formula(version).struck() : formula(version)), std::move(events_)};
    }

private:
    void add(const QString& heading, Ink ink, StepId step, Text text) {
        events_.push_back({heading, ink, step, std::move(text)});
    }

    Text formula(StepId rule) const {
        return equationText(run_.signature(), run_.body(rule), run_.isTwoWay(rule) ? "↔" : "→", longestStorySide);
    }

    Text numberOf(StepId rule) const { return ruleNumber(run_[rule].rule); }

    static Text listOf(const std::set<RuleId>& rules) {
        std::vector<Text> numbers;
        for (const RuleId rule : rules)
            if (numbers.size() < mostRulesNamed)
                numbers.push_back(ruleNumber(rule));
        if (rules.size() > mostRulesNamed)
            numbers.emplace_back(QString("…"));
        return joined(numbers, QString(", "));
    }

    void tellOrigin(StepId origin) {
        const Step& step = run_[origin];
        Text text = tr("It comes from an axiom.");
        if (step.kind == StepKind::Deduce && run_[step.premise].rule == run_[step.other].rule)
            text = fill(tr("Rule %1 overlaps itself."), {numberOf(step.premise)});
        else if (step.kind == StepKind::Deduce)
            text = fill(tr("Rule %1 overlaps rule %2."), {numberOf(step.other), numberOf(step.premise)});
        else if (step.kind == StepKind::Collapse)
            text = fill(tr("It is what was left of rule %1 when rule %2 deleted that."),
                        {ruleNumber(step.rule), numberOf(step.other)});
        else if (step.kind == StepKind::Reopen)
            text = fill(tr("It is rule %1, oriented anew."), {ruleNumber(step.rule)});
        else if (step.kind == StepKind::Define)
            text = tr("It defines a new symbol.");
        add(tr("Parents"), Ink::Muted, origin, text);
    }

    void tellChange(StepId id) {
        std::set<RuleId> used;
        for (const Rewrite& rewrite : run_.rewrites(id))
            used.insert(run_[rewrite.rule].rule);
        add(tr("Changed"), Ink::Outer, id,
            fill(used.size() == 1 ? tr("Rule %1 makes its right side %2.") : tr("Rules %1 make its right side %2."),
                 {listOf(used), termText(run_.signature(), run_.body(id).rhs, {}, longestStorySide)}));
    }

    void tellLoss(StepId id) {
        const Step& step = run_[id];
        if (step.kind == StepKind::Reopen) {
            add(tr("Deleted"), Ink::Deleted, id,
                isOnlyOverlapped(run_, id) ? tr("It was a rule only for its overlaps, and became an equation again.")
                                           : tr("The ordering was replaced, so it became an equation again."));
        } else {
            const auto [rewrite, before, after] = reductionsOf(run_, id).front();
            const Mark redex = marksOfRewrite(run_.theory(), before, after,
                                              ruleAsUsed(run_, rewrite.rule, rewrite.reversed), rewrite.position)
                                   .taken;
            const Text side = termText(run_.signature(), before, {inked(redex, Ink::Inner)}, longestStorySide);
            add(tr("Deleted"), Ink::Deleted, id, fill(tr("Rule %1 matches in %2."), {numberOf(step.other), side}));
        }
        tellFate(id);
    }

    void tellFate(StepId equation) {
        const std::vector<StepId> fate = fateOf(run_, equation);
        const StepId last = fate.empty() ? StepId::None : fate.back();
        if (raw(last) < steps_ && makesRule(run_[last].kind))
            add(tr("Its equation"), Ink::Muted, last, fill(tr("It was born again as rule %1."), {numberOf(last)}));
        else if (raw(last) < steps_ && run_[last].kind == StepKind::Delete)
            add(tr("Its equation"), Ink::Muted, last, tr("Its sides joined: the other rules already say as much."));
        else
            add(tr("Its equation"), Ink::Muted, StepId::None, tr("It has been neither oriented nor deleted."));
    }

    void tellRetreat(StepId birth) {
        for (const StepId id : run_.landmarks())
            if (id > birth && run_[id].kind == StepKind::Backtrack && !run_.inForce(birth, std::size_t(raw(id)) + 1))
                return add(tr("Undone"), Ink::Deleted, id,
                           tr("The search went back to a choice from before its birth."));
    }

    void tellChildren() {
        std::set<RuleId> children;
        for (auto number = raw(rule_) + 1; number <= run_.ruleCount() && raw(run_.birth(RuleId(number))) < steps_;
             ++number)
            if (const Step& origin = run_[originOf(run_, run_.birth(RuleId(number)))];
                origin.kind == StepKind::Deduce &&
                (run_[origin.premise].rule == rule_ || run_[origin.other].rule == rule_))
                children.insert(RuleId(number));
        if (!children.empty())
            add(tr("Children"), Ink::Muted, StepId::None,
                fill(children.size() == 1 ? tr("Its overlaps gave rule %1.") : tr("Its overlaps gave rules %1."),
                     {listOf(children)}));
    }

    const Run& run_;
    RuleId rule_;
    std::size_t steps_;
    std::vector<LifeEvent> events_;
};

} // namespace

LifeStory lifeStory(const Run& run, RuleId rule, std::size_t steps) {
    return LifeStoryBuilder(run, rule, steps).build();
}

} // namespace joinery::ui
