#include "editor/signature_model.hpp"

#include "term/operators.hpp"

#include <QFont>

#include <algorithm>
#include <map>

namespace joinery::ui {
namespace {

std::vector<Fixity> fixitiesFor(std::uint32_t arity) {
    std::vector fixities{Fixity::Call, Fixity::Prefix, Fixity::Infix, Fixity::Postfix};
    std::erase_if(fixities, [&](Fixity fixity) { return !suits(fixity, arity); });
    return fixities;
}

/// For each row, the place of its name in the new list.
std::vector<int> keepingRows(const std::vector<NameUse>& old, const std::vector<NameUse>& names) {
    std::multimap<std::string_view, int> fresh;
    for (int place = 0; const NameUse& use : names)
        fresh.emplace(use.name, place++);
    std::vector<int> rows;
    std::vector<bool> placed(names.size());
    for (const NameUse& use : old) {
        const auto found = fresh.lower_bound(use.name);
        const bool stays = found != fresh.end() && found->first == use.name;
        rows.push_back(stays ? fresh.extract(found).mapped() : -1);
        if (stays)
            placed[std::size_t(rows.back())] = true;
    }
    auto free = rows.begin();
    std::vector<int> added;
    for (int place = 0; place < int(names.size()); ++place)
        if (!placed[std::size_t(place)])
            ((free = std::find(free, rows.end(), -1)) == rows.end() ? added.emplace_back() : *free) = place;
    std::erase(rows, -1);
    rows.insert(rows.end(), added.begin(), added.end());
    return rows;
}

} // namespace

void SignatureModel::setNames(std::vector<NameUse> names, bool editable) {
    places_ = keepingRows(names_, names);
    // Rows come and go at the end, so that a cell that is being edited, and the current one, stay where they are.
    const int old = rowCount();
    const int now = int(names.size());
    if (now > old)
        beginInsertRows({}, old, now - 1);
    else if (now < old)
        beginRemoveRows({}, now, old - 1);
    names_.resize(names.size());
    if (now > old)
        endInsertRows();
    else if (now < old)
        endRemoveRows();
    for (std::size_t row = 0; row < names_.size(); ++row)
        names_[row] = std::move(names[std::size_t(places_[row])]);
    editable_ = editable;
    if (now > 0)
        emit dataChanged(index(0, 0), index(now - 1, ColumnCount - 1));
}

QStringList SignatureModel::choices(const NameUse& use, int column) {
    if (column == Kind && use.arity == 2)
        return {tr("symbol"), tr("AC symbol")};
    if (column == Kind)
        return use.arity > 0 ? QStringList{tr("symbol")} : QStringList{tr("symbol"), tr("variable")};
    const QStringList all{"f(…)", tr("prefix"), tr("infix"), tr("postfix")};
    QStringList fitting;
    if (column == Notation)
        for (const Fixity fixity : fixitiesFor(use.arity))
            fitting.append(all[raw(fixity)]);
    return fitting;
}

QVariant SignatureModel::valueOf(const NameUse& use, int column) {
    const std::vector<Fixity> fixities = fixitiesFor(use.arity);
    switch (column) {
    case Name:
        return QString::fromStdString(use.name);
    case Kind:
        return int(use.variable || use.ac);
    case Arity:
        return int(use.arity);
    default:
        return int(std::ranges::find(fixities, use.fixity) - fixities.begin());
    }
}

QVariant SignatureModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const NameUse& use = names_[std::size_t(index.row())];
    const int column = index.column();
    const QStringList list = choices(use, column);
    if (role == Qt::EditRole)
        return valueOf(use, column);
    if (role == ChoicesRole)
        return list;
    if (role == Qt::FontRole && column == Name && use.variable) {
        QFont italic;
        italic.setItalic(true);
        return italic;
    }
    if (role == Qt::ToolTipRole && column == Kind && use.arity == 2 && editable_)
        return tr("An AC symbol is associative and commutative. Click or press F2 to change it.");
    if (role == Qt::ToolTipRole && flags(index).testFlag(Qt::ItemIsEditable))
        return tr("Click or press F2 to change it. The text changes with it.");
    if (role != Qt::DisplayRole || (column == Arity && use.variable) || (column == Notation && use.arity == 0))
        return {};
    return list.isEmpty() ? valueOf(use, column) : list.value(valueOf(use, column).toInt());
}

QVariant SignatureModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Name"), tr("Read as"), tr("Arity"), tr("Fixity")}.value(section);
}

Qt::ItemFlags SignatureModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags plain = QAbstractTableModel::flags(index);
    if (!index.isValid() || !editable_)
        return plain;
    const NameUse& use = names_[std::size_t(index.row())];
    const bool fixed = (index.column() == Arity && use.variable) || choices(use, index.column()).size() == 1;
    return fixed ? plain : plain | Qt::ItemIsEditable;
}

bool SignatureModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    const NameUse old = names_[std::size_t(index.row())];
    NameUse wanted = old;
    const std::vector<Fixity> fixities = fixitiesFor(old.arity);
    if (index.column() == Name)
        wanted.name = value.toString().trimmed().toStdString();
    else if (index.column() == Kind)
        (old.arity == 2 ? wanted.ac : wanted.variable) = value.toInt() == 1;
    else if (index.column() == Arity)
        wanted.arity = value.toUInt();
    else if (value.toUInt() < fixities.size())
        wanted.fixity = fixities[value.toUInt()];
    if (wanted != old)
        emit editWanted(places_[std::size_t(index.row())], wanted);
    return true;
}

} // namespace joinery::ui
