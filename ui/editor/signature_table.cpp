#include "editor/signature_table.hpp"

#include "editor/signature_model.hpp"
#include "picture/theme.hpp"

#include <QComboBox>
#include <QHeaderView>
#include <QPainter>
#include <QSpinBox>
#include <QStyledItemDelegate>

namespace joinery::ui {
namespace {

class NameDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const QStringList choices = index.data(SignatureModel::ChoicesRole).toStringList();
        if (choices.isEmpty()) {
            QWidget* editor = QStyledItemDelegate::createEditor(parent, option, index);
            if (auto* arity = qobject_cast<QSpinBox*>(editor))
                arity->setRange(0, std::max(20, index.data(Qt::EditRole).toInt()));
            return editor;
        }
        auto* list = new QComboBox(parent);
        list->addItems(choices);
        auto* self = const_cast<NameDelegate*>(this);
        connect(list, &QComboBox::activated, self, [self, list] {
            emit self->commitData(list);
            emit self->closeEditor(list);
        });
        return list;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        if (auto* list = qobject_cast<QComboBox*>(editor))
            list->setCurrentIndex(index.data(Qt::EditRole).toInt());
        else
            QStyledItemDelegate::setEditorData(editor, index);
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        if (const auto* list = qobject_cast<QComboBox*>(editor))
            model->setData(index, list->currentIndex());
        else
            QStyledItemDelegate::setModelData(editor, model, index);
    }
};

} // namespace

SignatureTable::SignatureTable(QAbstractItemModel* model, QWidget* parent) : QTableView(parent) {
    QTableView::setModel(model);
    setItemDelegate(new NameDelegate(this));
    setAccessibleName(tr("Signature: how each name is read"));
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
}

QSize SignatureTable::sizeHint() const {
    return {QTableView::sizeHint().width(), minimumSizeHint().height() + 4 * verticalHeader()->defaultSectionSize()};
}

QSize SignatureTable::minimumSizeHint() const {
    return {0, horizontalHeader()->sizeHint().height() + 2 * verticalHeader()->defaultSectionSize() + 2 * frameWidth()};
}

void SignatureTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model()->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(color(Ink::Muted));
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                     tr("The symbols and variables of the problem will appear here."));
}

} // namespace joinery::ui
