#pragma once

#include "run/run.hpp"

#include <QCoreApplication>

namespace joinery::ui {

/// The names of settings and outcomes, in the user's language.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    /// Such as "LPO".
    static QString shortName(OrderKind kind, const Theory& theory = {});
    static QString name(OrderKind kind);
    static QString name(Selection selection);
    static QString name(Unorientable unorientable);
    /// A word or two.
    static QString name(Status status);
    /// The ordering, and whatever else differs from the defaults.
    static QString summary(const Settings& settings, const Signature& signature);
    static QString rules(std::size_t count);
    static QString count(std::size_t number);
};

} // namespace joinery::ui
