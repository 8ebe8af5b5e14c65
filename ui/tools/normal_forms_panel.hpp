#pragma once

#include "analysis/normal_forms.hpp"
#include "tools/rule_source.hpp"
#include "tools/tool_page.hpp"

class QPushButton;

namespace joinery::ui {

/// A count in decimal, with its digits grouped as the user's language does.
QString groupedDigits(const std::string& number);

/// The ground normal forms by size, and their number.
class NormalFormsPanel : public ToolPage {
    Q_OBJECT

public:
    explicit NormalFormsPanel(QWidget* parent);

    void setRules(ChosenRulesPtr rules);

private:
    void refresh() override;
    void showForms(const NormalFormCount& count, const NormalFormList& list);

    ChosenRulesPtr rules_;
    std::size_t limit_ = 0;
    QPushButton* more_;
    TextTable* table_;
};

} // namespace joinery::ui
