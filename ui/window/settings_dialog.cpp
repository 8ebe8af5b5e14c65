#include "window/settings_dialog.hpp"

#include "completion/resume.hpp"
#include "format/names_text.hpp"
#include "format/ordering_text.hpp"
#include "models/wording.hpp"
#include "picture/text.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "session/settings_transfer.hpp"
#include "tools/criteria_tool.hpp"
#include "window/preferences.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

#include <limits>

namespace joinery::ui {
namespace {

constexpr int largestNumber = std::numeric_limits<int>::max();

QString criterionChoice(Criterion criterion) {
    return criterion == Criterion::Auto ? SettingsDialog::tr("Automatic: only in large systems")
                                        : criterionTitle(criterion);
}

template <class Enum>
Enum choiceOf(const QComboBox* box) {
    return Enum(box->currentData().toInt());
}

} // namespace

SettingsDialog::SettingsDialog(Session& session, QWidget* parent)
    : QDialog(parent), session_(session),
      signature_(session.document().problem() != nullptr ? session.document().problem()->signature
                                                         : session.runs().run().problem().signature),
      given_(transferred(session.setup().settings(), signature_, signature_)), form_(new QFormLayout),
      fault_(new QLabel(this)) {
    setWindowTitle(tr("Settings"));
    setMinimumWidth(560);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form_);
    addOrderingRows();
    addStrategyRows();
    fault_->setWordWrap(true);
    layout->addWidget(fault_, 1);
    addButtons();
    connect(kind_, &QComboBox::currentIndexChanged, this, &SettingsDialog::showRowsOfKind);
    showRowsOfKind();
}

template <class Enum>
QComboBox* SettingsDialog::addChoiceRow(const QString& label, std::initializer_list<Enum> values, Enum chosen) {
    auto* box = new QComboBox(this);
    for (const Enum value : values)
        if constexpr (std::is_same_v<Enum, Criterion>)
            box->addItem(criterionChoice(value), int(value));
        else
            box->addItem(Wording::name(value), int(value));
    box->setCurrentIndex(box->findData(int(chosen)));
    form_->addRow(label, box);
    return box;
}

QLineEdit* SettingsDialog::addTextRow(const QString& label, const std::string& text, const QString& example) {
    auto* field = new QLineEdit(QString::fromStdString(text), this);
    field->setPlaceholderText(tr("Inferred, or give some: %1").arg(example));
    form_->addRow(label, field);
    return field;
}

QSpinBox* SettingsDialog::addNumberRow(const QString& label, std::int64_t value, int least, int greatest) {
    auto* box = new QSpinBox(this);
    box->setRange(least, greatest);
    box->setValue(int(std::clamp<std::int64_t>(value, least, greatest)));
    form_->addRow(label, box);
    return box;
}

QCheckBox* SettingsDialog::addSwitchRow(const QString& label, bool on) {
    auto* box = new QCheckBox(label, this);
    box->setChecked(on);
    form_->addRow(QString(), box);
    return box;
}

void SettingsDialog::addOrderingRows() {
    using enum OrderKind;
    const OrderingSpec ordering = effective(given_).ordering;
    kind_ = addChoiceRow(tr("&Ordering:"), {Lpo, Rpo, Rpos, Kbo, Poly, Wreath, Dp}, ordering.kind);
    precedence_ = addTextRow(tr("&Precedence:"), precedenceText(signature_, ordering.precedence), "f > g > h, f > k");
    status_ = addTextRow(tr("S&tatus:"), statusesText(signature_, ordering.status), "f = mul, g = right");
    weights_ = addTextRow(tr("&Weights:"), weightsText(signature_, ordering.weights), "f = 0, e = 1");
    variableWeight_ = addNumberRow(tr("Weight of a &variable:"), ordering.variableWeight, 1, largestNumber);
    interpretation_ = addTextRow(tr("Po&lynomials:"), interpretationText(signature_, ordering.interpretation),
                                 "f(x, y) = 2x + y + 1, e = 2");
    minimum_ = addNumberRow(tr("Least v&alue:"), ordering.minimum, 0, largestNumber);
    levels_ = addTextRow(tr("L&evels:"), weightsText(signature_, ordering.levels), "a = 2, b = 1");
    names_ = addTextRow(tr("New symbols for:"), namesText(signature_, given_.names), {});
    names_->setPlaceholderText(
        tr("Nothing, or words or terms: %1").arg(signature_.showsWords() ? "ab, aba" : "f(g(x))"));
}

void SettingsDialog::addStrategyRows() {
    selection_ = addChoiceRow(tr("&Next equation:"),
                              {Selection::Size, Selection::Marked, Selection::Fifo, Selection::Sum}, given_.selection);
    criterion_ = addChoiceRow(tr("&Criterion for critical pairs:"),
                              {Criterion::Auto, Criterion::None, Criterion::Blocked, Criterion::Connected,
                               Criterion::Prime, Criterion::General},
                              given_.criterion);
    unorientable_ = addChoiceRow(tr("An &unorientable equation:"),
                                 {Unorientable::Postpone, Unorientable::Fail, Unorientable::NewSymbol,
                                  Unorientable::Combine, Unorientable::Ordered},
                                 given_.unorientable);
    backtrack_ = addSwitchRow(tr("Go &back when a choice of ordering fails or runs away"), given_.backtrack);
    buildsIn_ = addSwitchRow(tr("Bu&ild in associativity and commutativity (AC)"), !given_.plainLaws);
    keepOrientation_ = addSwitchRow(tr("&Keep the direction of imported rules"), given_.keepOrientation);
    keepSignature_ = addSwitchRow(tr("Let the search for an ordering add no new &symbols"), given_.keepSignature);
    untilGoal_ = addSwitchRow(tr("Stop when the problem’s &goal is settled"), given_.untilGoal);
    untilGoal_->setEnabled(given_.untilGoal ||
                           (session_.document().problem() != nullptr && session_.document().problem()->goal));
    seed_ = addNumberRow(tr("Var&y the choices:"), given_.seed, 0, largestNumber);
    seed_->setSpecialValueText(tr("No: take the most promising"));
    seed_->setToolTip(tr("Each number varies the choices of ordering in its own repeatable way."));
    memory_ = addNumberRow(tr("Pause at this much &memory:"), std::int64_t(session_.player().memoryLimit() >> 20), 16,
                           1 << 17);
    memory_->setSuffix(tr(" MB"));
    memory_->setSingleStep(256);
}

void SettingsDialog::addButtons() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this);
    if (session_.runs().cursor() > 0) {
        QPushButton* branch =
            buttons->addButton(tr("Branch &from Step %1").arg(session_.runs().cursor()), QDialogButtonBox::ResetRole);
        branch->setIcon(icon("branch"));
        branch->setToolTip(tr("Goes on from the cursor under these settings, and keeps this run."));
        connect(branch, &QPushButton::clicked, this, [this] { finish(true); });
    }
    connect(buttons, &QDialogButtonBox::accepted, this, [this] { finish(false); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    layout()->addWidget(buttons);
}

void SettingsDialog::showRowsOfKind() {
    const auto kind = choiceOf<OrderKind>(kind_);
    form_->setRowVisible(precedence_, hasPrecedence(kind));
    form_->setRowVisible(status_, kind == OrderKind::Rpos);
    form_->setRowVisible(weights_, kind == OrderKind::Kbo);
    form_->setRowVisible(variableWeight_, kind == OrderKind::Kbo);
    form_->setRowVisible(interpretation_, kind == OrderKind::Poly);
    form_->setRowVisible(minimum_, kind == OrderKind::Poly);
    form_->setRowVisible(levels_, kind == OrderKind::Wreath);
}

bool SettingsDialog::collectOrdering(OrderingSpec& ordering, std::vector<Term>& names) {
    const auto take = [&]<class Value>(QLineEdit* field, Read<Value> (*read)(const Signature&, std::string_view),
                                       Value& into) {
        if (field->isHidden() || field->text().trimmed().isEmpty())
            return true;
        Read<Value> value = read(signature_, field->text().toStdString());
        if (const auto* error = std::get_if<ReadError>(&value)) {
            fault_->setText(Text(translated(error->message)).inked(Ink::Deleted).html());
            field->setFocus();
            field->setSelection(std::max(int(error->place.column) - 1, 0), int(error->place.length));
            return false;
        }
        into = std::get<Value>(std::move(value));
        return true;
    };
    ordering.kind = choiceOf<OrderKind>(kind_);
    if (ordering.kind == OrderKind::Kbo)
        ordering.variableWeight = variableWeight_->value();
    if (ordering.kind == OrderKind::Poly)
        ordering.minimum = minimum_->value();
    return take(precedence_, readPrecedence, ordering.precedence) && take(status_, readStatuses, ordering.status) &&
           take(weights_, readWeights, ordering.weights) && take(levels_, readWeights, ordering.levels) &&
           take(names_, readNames, names) && take(interpretation_, readInterpretation, ordering.interpretation);
}

std::optional<Settings> SettingsDialog::collect() {
    Settings settings = given_;
    OrderingSpec ordering;
    settings.names.clear();
    if (!collectOrdering(ordering, settings.names))
        return std::nullopt;
    // An ordering that was only looked at must not make the run out of date.
    if (ordering != effective(given_).ordering)
        settings.ordering = std::move(ordering);
    settings.selection = choiceOf<Selection>(selection_);
    settings.criterion = choiceOf<Criterion>(criterion_);
    settings.unorientable = choiceOf<Unorientable>(unorientable_);
    settings.backtrack = backtrack_->isChecked();
    settings.plainLaws = !buildsIn_->isChecked();
    settings.keepOrientation = keepOrientation_->isChecked();
    settings.keepSignature = keepSignature_->isChecked();
    settings.untilGoal = untilGoal_->isChecked();
    settings.seed = std::uint32_t(seed_->value());
    // Of the problem, only the signature matters to whether the settings fit together.
    if (const auto refused = refusal({.signature = signature_, .goal = Goal()}, settings)) {
        fault_->setText(Text(translated(*refused)).inked(Ink::Deleted).html());
        return std::nullopt;
    }
    return settings;
}

void SettingsDialog::finish(bool asBranch) {
    const std::optional<Settings> settings = collect();
    if (!settings)
        return;
    session_.player().setMemoryLimit(std::size_t(memory_->value()) << 20);
    Preferences::setMemoryLimit(session_.player().memoryLimit());
    accept();
    if (!asBranch)
        session_.setup().setSettings(*settings);
    else if (session_.setup().branch(transferred(*settings, signature_, session_.runs().run().signature())))
        session_.player().play();
}

} // namespace joinery::ui
