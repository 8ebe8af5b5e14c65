#include "editor/signature_table.hpp"

#include "editor/signature_model.hpp"
#include "picture/theme.hpp"

#include <QComboBox>
#include <QHeaderView>
#include <QPainter>
#include <QSpinBox>
#include <QStyledItemDelegate>
#include <QTimer>

namespace joinery::ui {
namespace {

class NameDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    /// A cell that can be changed looks like a field, with an arrow if it has a list.
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem inner = option;
        inner.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus | QStyle::State_MouseOver);
        inner.rect.adjust(2, 0, -2, 0);
        if (index.flags().testFlag(Qt::ItemIsEditable) && option.state.testFlag(QStyle::State_Enabled)) {
            const QRectF field = QRectF(option.rect).adjusted(1.5, 1.5, -1.5, -1.5);
            painter->save();
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(
                color(option.state & (QStyle::State_HasFocus | QStyle::State_MouseOver) ? Ink::Link : Ink::Line));
            painter->drawRoundedRect(field, 3, 3);
            if (!index.data(SignatureModel::ChoicesRole).toStringList().isEmpty()) {
                const QPointF tip(field.right() - 7, field.center().y() + 2);
                painter->setPen(Qt::NoPen);
                painter->setBrush(color(Ink::Muted));
                painter->drawPolygon(QPolygonF({tip, tip + QPointF(-3.5, -4), tip + QPointF(3.5, -4)}));
                inner.rect.adjust(0, 0, -9, 0);
            }
            painter->restore();
        } else if (option.state.testFlag(QStyle::State_HasFocus)) {
            inner.state |= QStyle::State_HasFocus;
        }
        QStyledItemDelegate::paint(painter, inner, index);
    }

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
        QTimer::singleShot(0, list, &QComboBox::showPopup);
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
    setEditTriggers(EditKeyPressed);
    setMouseTracking(true);
    connect(this, &QTableView::clicked, this,
            [this](const QModelIndex& cell) { edit(cell, AllEditTriggers, nullptr); });
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setSectionResizeMode(SignatureModel::Arity, QHeaderView::ResizeToContents);
    horizontalHeader()->setResizeContentsPrecision(0);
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
