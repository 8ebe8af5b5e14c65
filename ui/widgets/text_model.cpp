#include "widgets/text_model.hpp"

namespace joinery::ui {

Text TextModel::line(int row) const {
    std::vector<Text> cells;
    for (int column = 0; column < columns_; ++column)
        if (Text text = cell(row, column); !text.empty())
            cells.push_back(std::move(text));
    return joined(cells, QStringLiteral(" "));
}

QVariant TextModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || index.row() >= rows_)
        return {};
    switch (role) {
    case Qt::DisplayRole:
        return cell(index.row(), index.column()).plain();
    case Qt::AccessibleTextRole:
        return line(index.row()).plain();
    case Qt::ToolTipRole:
        return line(index.row()).html();
    default:
        return {};
    }
}

void TextModel::update(std::size_t rows, const std::function<void()>& change) {
    const int wanted = int(rows);
    if (wanted < rows_) {
        beginRemoveRows({}, wanted, rows_ - 1);
        rows_ = wanted;
        endRemoveRows();
    }
    change();
    if (rows_ > 0)
        emit dataChanged(index(0, 0), index(rows_ - 1, columns_ - 1));
    if (wanted > rows_) {
        beginInsertRows({}, rows_, wanted - 1);
        rows_ = wanted;
        endInsertRows();
    }
}

} // namespace joinery::ui
