#include "ordering/ordering_editor.hpp"

#include "format/ordering_text.hpp"
#include "order/ordering.hpp"
#include "picture/text_label.hpp"

#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QSpinBox>
#include <QTableWidget>

namespace joinery::ui {
namespace {

/// Empty if the spec says nothing about the symbol.
QString settingOf(const OrderingSpec& spec, SymbolId symbol) {
    if (spec.kind == OrderKind::Kbo && spec.weights.contains(symbol))
        return QString::number(spec.weights.at(symbol));
    if (spec.kind == OrderKind::Wreath && spec.levels.contains(symbol))
        return QString::number(spec.levels.at(symbol));
    if (spec.kind == OrderKind::Poly && spec.interpretation.contains(symbol))
        return QString::fromStdString(polynomialText(spec.interpretation.at(symbol)));
    if (spec.kind != OrderKind::Rpos || !spec.status.contains(symbol))
        return {};
    QStringList numbers;
    for (const std::uint32_t argument : spec.status.at(symbol).permutation)
        numbers << QString::number(argument + 1);
    return spec.status.at(symbol).multiset ? "mul" : numbers.join(u' ');
}

QString headOf(const Symbol& symbol, OrderKind kind) {
    QStringList arguments;
    for (const std::string& name : argumentNames(kind == OrderKind::Poly ? symbol.arity : 0))
        arguments << QString::fromStdString(name);
    return QString::fromStdString(symbol.name) + (arguments.isEmpty() ? "" : "(" + arguments.join(", ") + ")");
}

} // namespace

OrderingEditor::OrderingEditor(QWidget* parent)
    : QWidget(parent), form_(new QFormLayout), precedence_(new QLineEdit(this)), minimum_(new QSpinBox(this)),
      table_(new QTableWidget(0, 2, this)), help_(new QLabel(this)), error_(new TextLabel(this)) {
    precedence_->setObjectName("givenPairs");
    precedence_->setPlaceholderText(tr("none, or f > g > h"));
    minimum_->setKeyboardTracking(false);
    table_->setAccessibleName(tr("What is given for each symbol"));
    table_->verticalHeader()->hide();
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setEditTriggers(table_->editTriggers() | QAbstractItemView::SelectedClicked);
    table_->setTabKeyNavigation(false);
    help_->setWordWrap(true);
    help_->setForegroundRole(QPalette::PlaceholderText);
    error_->setObjectName("orderingError");
    error_->hide();
    form_->setRowWrapPolicy(QFormLayout::WrapAllRows);
    form_->addRow(tr("Given pairs:"), precedence_);
    form_->addRow(tr("Least value:"), minimum_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(form_);
    layout->addWidget(table_, 1);
    layout->addWidget(error_);
    layout->addWidget(help_);
    layout->addStretch();

    connect(precedence_, &QLineEdit::editingFinished, this, &OrderingEditor::takePrecedence);
    connect(table_, &QTableWidget::cellChanged, this, &OrderingEditor::takeCell);
    connect(minimum_, &QSpinBox::valueChanged, this, [this](int minimum) {
        OrderingSpec spec = given_;
        spec.minimum = minimum;
        offer(spec, {});
    });
    connect(&Theme::instance(), &Theme::changed, this, &OrderingEditor::fillTable);
    present({}, {}, {});
}

void OrderingEditor::present(const Signature& signature, const OrderingSpec& given, const OrderingSpec& inferred) {
    OrderingSpec shown = given;
    shown.kind = inferred.kind;
    if (isFaithful_ && signature == signature_ && shown == given_ && inferred == inferred_)
        return;
    if (!precedence_->isModified() || signature != signature_)
        precedence_->setText(QString::fromStdString(precedenceText(signature, given.precedence)));
    signature_ = signature;
    given_ = std::move(shown);
    inferred_ = inferred;
    isFaithful_ = true;
    error_->hide();
    const QSignalBlocker blocker(minimum_);
    minimum_->setValue(int(std::min<std::int64_t>(given.minimum, minimum_->maximum())));
    form_->setRowVisible(precedence_, hasPrecedence(given_.kind));
    form_->setRowVisible(minimum_, given_.kind == OrderKind::Poly);
    fillTable();
}

void OrderingEditor::fillTable() {
    const OrderKind kind = given_.kind;
    QString heading;
    help_->setText(tr("The pairs that you give are kept. The rest is inferred."));
    if (kind == OrderKind::Kbo) {
        heading = tr("Weight");
        help_->setText(tr("Grey weights are inferred. Type one to fix it, or clear it to leave it open."));
    } else if (kind == OrderKind::Poly) {
        heading = tr("Polynomial");
        help_->setText(
            tr("Grey polynomials are inferred. Type one, such as 2x + x*y + 1, or clear it to leave it open."));
    } else if (kind == OrderKind::Wreath) {
        heading = tr("Level");
        help_->setText(
            tr("Levels are inferred until you type one. Then a letter without goes with its inverse, or on level 1."));
    } else if (kind == OrderKind::Rpos) {
        heading = tr("Status");
        help_->setText(tr("Grey statuses are inferred. Type mul, left, right or an order such as 2 1, or clear it."));
    }
    rows_ = signature_.symbols();
    std::erase_if(
        rows_, [&](SymbolId id) { return heading.isEmpty() || (kind == OrderKind::Rpos && signature_[id].arity < 2); });

    const QSignalBlocker blocker(table_);
    table_->setVisible(!rows_.empty());
    table_->setHorizontalHeaderLabels({tr("Symbol"), heading});
    table_->setRowCount(int(rows_.size()));
    const auto cell = [&](int row, int column) {
        if (table_->item(row, column) == nullptr)
            table_->setItem(row, column, new QTableWidgetItem);
        return table_->item(row, column);
    };
    for (int row = 0; row < table_->rowCount(); ++row) {
        const SymbolId symbol = rows_[std::size_t(row)];
        const QString given = settingOf(given_, symbol);
        cell(row, 0)->setText(headOf(signature_[symbol], kind));
        cell(row, 0)->setFlags(Qt::ItemIsEnabled);
        QFont font = table_->font();
        font.setBold(!given.isEmpty());
        font.setItalic(given.isEmpty());
        cell(row, 1)->setText(given.isEmpty() ? settingOf(inferred_, symbol) : given);
        cell(row, 1)->setFont(font);
        cell(row, 1)->setForeground(color(given.isEmpty() ? Ink::Muted : Ink::Text));
    }
}

void OrderingEditor::takePrecedence() {
    if (!precedence_->isModified())
        return;
    precedence_->setModified(false);
    OrderingSpec spec = given_;
    auto read = readPrecedence(signature_, precedence_->text().toStdString());
    if (const auto* error = std::get_if<ReadError>(&read))
        return offer(spec, error->message);
    spec.precedence = std::get<0>(std::move(read));
    offer(spec, {});
}

void OrderingEditor::takeCell(int row) {
    OrderingSpec spec = given_;
    const SymbolId symbol = rows_.at(std::size_t(row));
    const QString text = table_->item(row, 1)->text().trimmed();
    spec.weights.erase(symbol);
    spec.levels.erase(symbol);
    spec.status.erase(symbol);
    spec.interpretation.erase(symbol);
    std::optional<Message> fault = text.isEmpty() ? std::nullopt : readCell(spec, symbol, text);
    offer(spec, std::move(fault));
}

std::optional<Message> OrderingEditor::readCell(OrderingSpec& spec, SymbolId symbol, const QString& text) const {
    const auto take = [](auto read, auto store) -> std::optional<Message> {
        if (const auto* error = std::get_if<ReadError>(&read))
            return error->message;
        store(std::get<0>(read));
        return std::nullopt;
    };
    if (spec.kind == OrderKind::Poly)
        return take(readPolynomial(signature_[symbol].arity, text.toStdString()),
                    [&](const Polynomial& polynomial) { spec.interpretation[symbol] = polynomial; });
    // The readers take a list of settings by name, and the symbol's own name might need quoting.
    Signature alone;
    const SymbolId standIn = alone.add({"f", signature_[symbol].arity});
    const std::string setting = "f = " + text.toStdString();
    if (spec.kind == OrderKind::Kbo)
        return take(readWeights(alone, setting), [&](const Weights& read) { spec.weights[symbol] = read.at(standIn); });
    if (spec.kind == OrderKind::Wreath)
        return take(readWeights(alone, setting), [&](const Weights& read) { spec.levels[symbol] = read.at(standIn); });
    return take(readStatuses(alone, setting), [&](const Statuses& read) { spec.status[symbol] = read.at(standIn); });
}

void OrderingEditor::offer(const OrderingSpec& spec, std::optional<Message> fault) {
    isFaithful_ = false;
    if (!fault)
        fault = findFault(spec, signature_);
    error_->setContent(fault ? Text(translated(*fault)).inked(Ink::Deleted) : Text());
    error_->setVisible(fault.has_value());
    if (fault)
        return;
    if (spec == given_)
        fillTable();
    else
        emit edited(spec);
}

} // namespace joinery::ui
