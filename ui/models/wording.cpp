#include "models/wording.hpp"

#include "completion/resume.hpp"
#include "format/options.hpp"

#include <QLocale>

namespace joinery::ui {

QString Wording::shortName(OrderKind kind, const Theory& theory) {
    if (!theory.empty() && kind != OrderKind::Poly)
        return kind == OrderKind::Kbo ? tr("ACKBO") : tr("AC-RPO");
    switch (kind) {
    case OrderKind::Auto:
    case OrderKind::Lpo:
        return tr("LPO");
    case OrderKind::Rpo:
        return tr("RPO");
    case OrderKind::Rpos:
        return tr("RPO with status");
    case OrderKind::Kbo:
        return tr("KBO");
    case OrderKind::Wreath:
        return tr("Wreath");
    case OrderKind::Dp:
        return tr("Dependency pairs");
    case OrderKind::Poly:
        break;
    }
    return tr("Polynomials");
}

QString Wording::name(OrderKind kind) {
    switch (kind) {
    case OrderKind::Auto:
    case OrderKind::Lpo:
        return tr("Lexicographic path ordering (LPO)");
    case OrderKind::Rpo:
        return tr("Recursive path ordering (RPO)");
    case OrderKind::Rpos:
        return tr("Recursive path ordering with status");
    case OrderKind::Kbo:
        return tr("Knuth–Bendix ordering (KBO)");
    case OrderKind::Wreath:
        return tr("Wreath ordering, for words");
    case OrderKind::Dp:
        return tr("No ordering, but dependency pairs");
    case OrderKind::Poly:
        break;
    }
    return tr("Polynomial interpretation");
}

QString Wording::name(Selection selection) {
    switch (selection) {
    case Selection::Size:
        return tr("The one with the smallest larger side (Sakai)");
    case Selection::Marked:
        return tr("By the smallest unmarked rule (Huet)");
    case Selection::Fifo:
        return tr("The oldest");
    case Selection::Sum:
        break;
    }
    return tr("The smallest in all");
}

QString Wording::name(Unorientable unorientable) {
    switch (unorientable) {
    case Unorientable::Postpone:
        return tr("Postpone it");
    case Unorientable::Fail:
        return tr("Fail at once");
    case Unorientable::NewSymbol:
        return tr("Add a new symbol");
    case Unorientable::Combine:
        return tr("Add a new symbol, even if the sides share all variables");
    case Unorientable::Ordered:
        break;
    }
    return tr("Keep it (ordered completion)");
}

QString Wording::name(Status status) {
    switch (status) {
    case Status::Running:
        return tr("Unfinished");
    case Status::Complete:
        return tr("Complete");
    case Status::GroundComplete:
        return tr("Ground-complete");
    case Status::Proved:
        return tr("Proved");
    case Status::Disproved:
        return tr("Disproved");
    case Status::Failed:
        return tr("Failed");
    case Status::Trivial:
        return tr("All terms are equal");
    case Status::Limit:
        return tr("Stopped at a limit");
    case Status::Undecided:
        break;
    }
    return tr("Undecided");
}

QString Wording::summary(const Settings& settings, const Signature& signature) {
    QStringList parts{shortName(effective(settings).ordering.kind, signature.theory())};
    Settings rest = settings;
    rest.ordering.kind = OrderKind::Auto;
    // As the lines of a problem file would say it.
    for (const StrategyOption& option : strategyOptions())
        if (const std::optional<std::string> value = option.show(rest, signature))
            parts << QString("%1 %2").arg(option.name, QString::fromStdString(*value)).trimmed();
    return parts.join("; ");
}

QString Wording::rules(std::size_t count) {
    return count == 1 ? tr("1 rule") : tr("%1 rules").arg(Wording::count(count));
}

QString Wording::count(std::size_t number) {
    return QLocale().toString(qulonglong(number));
}

} // namespace joinery::ui
