#pragma once

#include "check/rewriter.hpp"
#include "picture/text.hpp"
#include "run/rule_system.hpp"

#include <QComboBox>

namespace joinery::ui {

class Session;

/// A rule system, and whether its numbers are those of the run.
struct ChosenRules {
    RuleSystem system;
    bool ofRun = false;

    /// A rule's number, as a link if it is the run's.
    Text name(std::size_t rule) const;
    /// What the rewrite takes of the first term.
    Mark markOf(RedexSite redex, TermView before, TermView after) const;
    bool operator==(const ChosenRules&) const = default;
};

using ChosenRulesPtr = std::shared_ptr<const ChosenRules>;

/// With its conditions, and a double arrow if it is two-way.
Text systemRuleText(const Signature& signature, const Rule& rule, int limit = usualTextLimit);

/// Chooses between the rules at the cursor and the rules as written. Until it is told, it takes the first if there are
/// any and the text is still that of their run.
class RuleSource : public QComboBox {
    Q_OBJECT

public:
    enum class Choice : std::uint8_t { AtCursor, AsWritten };

    using Written = RuleSystem (*)(const Problem&);
    RuleSource(Session& session, QWidget* parent, Written written = rulesAsWritten);

    void choose(Choice choice);
    /// The same pointer for as long as the rules are the same.
    ChosenRulesPtr rules();

signals:
    /// The rules may be different now.
    void changed();

private:
    void follow();

    Session& session_;
    Written written_;
    ChosenRulesPtr rules_;
    bool told_ = false;
};

} // namespace joinery::ui
