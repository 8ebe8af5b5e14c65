#include "tools/rule_source.hpp"

#include "picture/redex.hpp"
#include "session/session.hpp"

namespace joinery::ui {

Text ChosenRules::name(std::size_t rule) const {
    const std::uint32_t number = system.rules[rule].number();
    return ofRun ? ruleNumber(RuleId(number)) : numberText(number);
}

Mark ChosenRules::markOf(RedexSite redex, TermView before, TermView after) const {
    return marksOfRewrite(system.signature.theory(), before, after, system.rules[redex.rule].equation, redex.position)
        .taken;
}

Text systemRuleText(const Signature& signature, const Rule& rule, int limit) {
    Text text =
        rule.twoWay ? equationText(signature, rule.equation, "↔", limit) : ruleText(signature, rule.equation, limit);
    if (rule.conditions.empty())
        return text;
    std::vector<Text> conditions;
    for (const Equation& condition : rule.conditions)
        conditions.push_back(equationText(signature, condition, "=", limit));
    return fill(RuleSource::tr("%1 if %2"), {text, joined(conditions, Text(", "))});
}

RuleSource::RuleSource(Session& session, QWidget* parent, Written written)
    : QComboBox(parent), session_(session), written_(written) {
    setAccessibleName(tr("Which rules to use"));
    addItems({QString(), QString()});
    setSizeAdjustPolicy(AdjustToContents);
    follow();
    connect(this, &QComboBox::activated, this, [this] { told_ = true; });
    connect(this, &QComboBox::currentIndexChanged, this, &RuleSource::changed);

    connect(&session.runs(), &Runs::cursorMoved, this, &RuleSource::follow);
    connect(&session.document(), &Document::problemChanged, this, [this] {
        told_ = false;
        follow();
    });
    connect(&session.setup(), &Setup::settingsChanged, this, &RuleSource::follow);
}

void RuleSource::choose(Choice choice) {
    told_ = true;
    setCurrentIndex(raw(choice));
}

void RuleSource::follow() {
    const bool stale = session_.setup().isOfOtherProblem();
    if (const QString name =
            stale ? tr("The rules of the earlier run, not of this text") : tr("The run’s rules at the cursor");
        name != itemText(0))
        setItemText(0, name);
    const Problem* problem = session_.document().problem();
    const std::optional<Message> foreign = problem != nullptr ? findForeignTheory(*problem) : std::nullopt;
    if (const QString name =
            foreign ? tr("None as written: they are meant modulo a law that is not AC") : tr("The rules as written");
        name != itemText(1))
        setItemText(1, name);
    setToolTip(foreign ? translated(*foreign) : QString());
    if (!told_)
        setCurrentIndex(raw(stale || session_.runs().state().rules.empty() ? Choice::AsWritten : Choice::AtCursor));
    emit changed();
}

ChosenRulesPtr RuleSource::rules() {
    ChosenRules now;
    if (Choice(currentIndex()) == Choice::AtCursor) {
        now = {rulesAt(session_.runs().run(), session_.runs().cursor()), true};
    } else if (const Problem* problem = session_.document().problem()) {
        now.system = written_(*problem);
        if (findForeignTheory(*problem))
            now.system.rules.clear();
        now.system.ordering = session_.setup().settings().ordering;
    }
    if (!rules_ || *rules_ != now)
        rules_ = std::make_shared<const ChosenRules>(std::move(now));
    return rules_;
}

} // namespace joinery::ui
