#pragma once

#include "run/settings.hpp"
#include "term/signature.hpp"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace joinery::ui {

class Session;

/// Every setting of a run. They can hold for the next run, or for a branch that goes on from the cursor.
class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    explicit SettingsDialog(Session& session, QWidget* parent = nullptr);

private:
    void addOrderingRows();
    void addStrategyRows();
    void addButtons();
    QLineEdit* addTextRow(const QString& label, const std::string& text, const QString& example);
    QSpinBox* addNumberRow(const QString& label, std::int64_t value, int least, int greatest);
    QCheckBox* addSwitchRow(const QString& label, bool on);
    template <class Enum>
    QComboBox* addChoiceRow(const QString& label, std::initializer_list<Enum> values, Enum chosen);
    void showRowsOfKind();
    /// None, with the reason shown, if a field does not read or the ordering has a fault.
    std::optional<Settings> collect();
    bool collectOrdering(OrderingSpec& ordering, std::vector<Term>& names);
    void finish(bool asBranch);

    Session& session_;
    Signature signature_;
    Settings given_;
    QFormLayout* form_;
    QComboBox* kind_ = nullptr;
    QLineEdit* precedence_ = nullptr;
    QLineEdit* status_ = nullptr;
    QLineEdit* weights_ = nullptr;
    QSpinBox* variableWeight_ = nullptr;
    QLineEdit* interpretation_ = nullptr;
    QSpinBox* minimum_ = nullptr;
    QLineEdit* levels_ = nullptr;
    QLineEdit* names_ = nullptr;
    QComboBox* selection_ = nullptr;
    QComboBox* criterion_ = nullptr;
    QComboBox* unorientable_ = nullptr;
    QCheckBox* backtrack_ = nullptr;
    QCheckBox* buildsIn_ = nullptr;
    QCheckBox* keepOrientation_ = nullptr;
    QCheckBox* keepSignature_ = nullptr;
    QCheckBox* untilGoal_ = nullptr;
    QSpinBox* seed_ = nullptr;
    QSpinBox* memory_ = nullptr;
    QLabel* fault_;
};

} // namespace joinery::ui
