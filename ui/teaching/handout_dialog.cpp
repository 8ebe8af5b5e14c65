#include "teaching/handout_dialog.hpp"

#include "teaching/handout.hpp"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace joinery::ui {
namespace {

constexpr std::size_t mostStepsInHandout = 2000;

} // namespace

HandoutDialog::HandoutDialog(Run run, std::size_t cursor, QWidget* parent)
    : QDialog(parent), run_(std::move(run)), first_(new QSpinBox(this)), last_(new QSpinBox(this)),
      rulesOnly_(new QCheckBox(tr("Only steps that make, change or delete a &rule"), this)) {
    setWindowTitle(tr("Handout"));
    first_->setRange(1, int(run_.size()));
    last_->setRange(1, int(run_.size()));
    last_->setValue(int(cursor > 0 ? cursor : run_.size()));
    rulesOnly_->setChecked(last_->value() > 30);
    auto* count = new QLabel(this);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    QPushButton* save = buttons->addButton(tr("Export…"), QDialogButtonBox::AcceptRole);

    auto* layout = new QFormLayout(this);
    layout->addRow(tr("&From step"), first_);
    layout->addRow(tr("&To step"), last_);
    layout->addRow(rulesOnly_);
    layout->addRow(count);
    layout->addRow(buttons);

    const auto recount = [this, count, save] {
        const std::size_t chosen = steps().size();
        save->setEnabled(chosen > 0 && chosen <= mostStepsInHandout);
        count->setText(chosen <= mostStepsInHandout ? tr("Steps in the handout: %1").arg(chosen)
                                                    : tr("A handout holds at most %1 steps.").arg(mostStepsInHandout));
    };
    connect(first_, &QSpinBox::valueChanged, this, recount);
    connect(last_, &QSpinBox::valueChanged, this, recount);
    connect(rulesOnly_, &QCheckBox::toggled, this, recount);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    recount();
}

std::vector<StepId> HandoutDialog::steps() const {
    return handoutSteps(run_, StepId(first_->value() - 1), StepId(last_->value() - 1), rulesOnly_->isChecked());
}

std::size_t HandoutDialog::lastCursor() const {
    return std::size_t(last_->value());
}

} // namespace joinery::ui
