#pragma once

#include "run/run.hpp"

#include <QObject>

namespace joinery::ui {

class Runs;

/// The rule or the equation that the user has selected.
class FactSelection : public QObject {
    Q_OBJECT

public:
    explicit FactSelection(const Runs& runs);

    RuleId rule() const { return rule_; }
    /// An equation, or the selected rule's version at the cursor; none if there is no such fact.
    StepId fact() const;
    void selectRule(RuleId rule);
    void selectEquation(StepId fact);

signals:
    void changed();

private:
    const Runs& runs_;
    RuleId rule_ = RuleId::None;
    StepId equation_ = StepId::None;
};

} // namespace joinery::ui
