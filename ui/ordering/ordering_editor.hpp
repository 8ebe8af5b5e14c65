#pragma once

#include "format/error.hpp"
#include "order/spec.hpp"
#include "term/signature.hpp"

#include <QWidget>

class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;
class QTableWidget;

namespace joinery::ui {

class TextLabel;

/// Edits what is given of an ordering: pairs, and a weight, status or polynomial for each symbol. What is left out
/// shows the inferred value in grey.
class OrderingEditor : public QWidget {
    Q_OBJECT

public:
    explicit OrderingEditor(QWidget* parent);

    /// The kind of `inferred` decides what can be edited.
    void present(const Signature& signature, const OrderingSpec& given, const OrderingSpec& inferred);

signals:
    /// Only for an edit that reads and has no fault. It has the kind that was shown.
    void edited(const joinery::OrderingSpec& given);

private:
    void fillTable();
    void takePrecedence();
    void takeCell(int row);
    std::optional<Message> readCell(OrderingSpec& spec, SymbolId symbol, const QString& text) const;
    void offer(const OrderingSpec& spec, std::optional<Message> fault);

    QFormLayout* form_;
    QLineEdit* precedence_;
    QSpinBox* minimum_;
    QTableWidget* table_;
    QLabel* help_;
    TextLabel* error_;
    Signature signature_;
    OrderingSpec given_;
    OrderingSpec inferred_;
    std::vector<SymbolId> rows_;
    bool isFaithful_ = false; ///< whether the fields still show `given_`
};

} // namespace joinery::ui
