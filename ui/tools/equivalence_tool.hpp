#pragma once

#include "format/error.hpp"
#include "tools/rule_source.hpp"
#include "tools/tool_page.hpp"

class QPushButton;

namespace joinery::ui {

class RemedyBar;
/// Sakai's weak and strong implication between two convergent systems, and the irreducible equivalent of one.
class EquivalenceTool : public ToolPage {
    Q_OBJECT

public:
    explicit EquivalenceTool(Session& session, QWidget* parent = nullptr);

    /// Takes the second system from a problem file.
    void compareWithFile(const QString& path);

private:
    void refresh() override;
    void listSecondSystems();
    void chooseFile();
    void copyReduced() const;
    /// Nothing for the irreducible equivalent.
    std::optional<RuleSystem> secondSystem() const;
    void reduce(const ChosenRulesPtr& first);
    void compare(const ChosenRulesPtr& first, RuleSystem second);

    Session& session_;
    RuleSource* first_;
    QComboBox* second_;
    QPushButton* copy_;
    RemedyBar* doubts_;
    TextTable* table_;
    LatestJob reading_;
    std::optional<RuleSystem> file_;
    QString fileName_;
    std::vector<Doubt> fileDoubts_;
    std::optional<RuleSystem> reduced_;
    ChosenRulesPtr shownFirst_;
    std::optional<RuleSystem> shownSecond_;
};

} // namespace joinery::ui
