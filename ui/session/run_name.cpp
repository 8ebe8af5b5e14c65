#include "session/run_name.hpp"

#include "completion/resume.hpp"
#include "format/options.hpp"
#include "picture/text.hpp"

#include <QCoreApplication>

#include <algorithm>

namespace joinery::ui {
namespace {

struct RunName {
    Q_DECLARE_TR_FUNCTIONS(RunName)
};

QString axiomLabel(const Problem& problem, const Axiom& axiom) {
    return equationText(problem.signature, axiom.equation, axiom.direction == Direction::Fixed ? "→" : "=", 18).plain();
}

QString emblemOf(const Problem& problem, const Problem* other) {
    static constexpr std::size_t mostCompared = 50;
    const auto labels = [](const Problem& whose) {
        QStringList result;
        for (const Axiom& axiom : std::span(whose.axioms).last(std::min(whose.axioms.size(), mostCompared)))
            result << axiomLabel(whose, axiom);
        return result;
    };
    const QStringList own = labels(problem);
    const QStringList known = other != nullptr ? labels(*other) : QStringList();
    const auto fresh = std::ranges::find_if(own, [&](const QString& label) { return !known.contains(label); });
    if (own.isEmpty())
        return RunName::tr("No equations");
    const QString& emblem = fresh == own.end() ? own.front() : *fresh;
    return own.size() == 1 ? emblem : RunName::tr("%1 and %2 more").arg(emblem).arg(problem.axioms.size() - 1);
}

QString familyOf(const Settings& settings, const Signature& signature) {
    const QString word = QString::fromStdString(findOption("order")->show(effective(settings), signature).value_or(""));
    return word == "poly" ? RunName::tr("polynomials") : word == "wreath" ? RunName::tr("wreath") : word.toUpper();
}

} // namespace

QString runName(const QString& title, const Run& run, bool byHand, const Problem* other) {
    return (title.isEmpty() ? emblemOf(run.problem(), other) : title) + " · " +
           (byHand ? RunName::tr("by hand") : familyOf(run.settings(), run.signature()));
}

QString branchName(const Run& run, const Settings& settings, std::size_t cursor) {
    constexpr qsizetype longest = 40;
    QStringList changes;
    if (const QString family = familyOf(settings, run.signature()); family != familyOf(run.settings(), run.signature()))
        changes << family;
    for (const StrategyOption& option : strategyOptions())
        if (const auto value = option.show(settings, run.signature());
            value && value != option.show(run.settings(), run.signature()) && std::string_view(option.name) != "order")
            changes << QString("%1 %2").arg(option.name, QString::fromStdString(*value)).trimmed();
    if (settings.ask && !run.settings().ask)
        changes << RunName::tr("Ask me");
    const QString what = changes.join(", ");
    if (what.isEmpty())
        return RunName::tr("Branch from step %1").arg(cursor);
    return RunName::tr("%1, from step %2").arg(what.size() > longest ? what.left(longest) + "…" : what).arg(cursor);
}

} // namespace joinery::ui
