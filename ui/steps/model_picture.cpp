#include "steps/model_picture.hpp"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace joinery::ui {
namespace {

struct ModelWords {
    Q_DECLARE_TR_FUNCTIONS(ModelPicture)
};

constexpr double tableCell = 30;
constexpr double widestRowOfTables = 760;
constexpr std::size_t mostEntriesDrawn = 4096;
constexpr std::size_t mostLookupsListed = 12;
constexpr std::array sideInks{Ink::Outer, Ink::Inner};

using LookupsBySide = std::array<std::vector<Lookup>, 2>;

/// Where both sides read an entry, each tints half of it.
void tintEntry(Picture& picture, QRectF box, SymbolId symbol, const std::vector<Element>& arguments,
               const LookupsBySide& lookups) {
    std::vector<Ink> inks;
    for (std::size_t side = 0; side < lookups.size(); ++side)
        if (std::ranges::any_of(lookups[side],
                                [&](const Lookup& one) { return one.symbol == symbol && one.arguments == arguments; }))
            inks.push_back(sideInks[side]);
    for (const Ink ink : inks) {
        const QRectF part(box.topLeft(), QSizeF(tableCell / double(inks.size()), tableCell));
        picture.addBox(part, noPen, {ink});
        box.translate(part.width(), 0);
    }
}

/// A row for each choice of all arguments but the last.
Picture tablePicture(const Signature& signature, const Model& model, SymbolId symbol, const LookupsBySide& lookups) {
    const std::vector<Element>& entries = model.tables.at(symbol);
    const Text name = symbolText(signature, symbol);
    std::vector<Element> arguments(signature[symbol].arity);
    if (entries.size() > mostEntriesDrawn)
        return textPicture(fill(ModelWords::tr("The table of %1 is too large to draw."), {name}).inked(Ink::Muted));
    const auto number = [](Element element) { return mathText(QString::number(element)); };
    Picture picture;
    double y = 0;
    for (const Element entry : entries) {
        const QRectF box(tableCell * arguments.back(), y, tableCell, tableCell);
        tintEntry(picture, box, symbol, arguments, lookups);
        picture.addText(box.center(), number(entry));
        if (y == 0)
            picture.addText(box.center() - QPointF(0, tableCell), number(arguments.back()).inked(Ink::Muted));
        for (std::size_t at = 0; arguments.back() == 0 && at + 1 < arguments.size(); ++at)
            picture.addText(box.center() - QPointF(tableCell * double(arguments.size() - 1 - at), 0),
                            number(arguments[at]).inked(Ink::Muted));
        y += arguments.back() + 1 == model.size ? tableCell : 0;
        nextTuple(arguments, model.size);
    }
    picture.addText({-9, (arguments.size() == 1 ? tableCell : -tableCell) / 2}, name.bold(),
                    Qt::AlignRight | Qt::AlignVCenter, 18);
    picture.addLine({std::min(picture.bounds().left(), -tableCell), 0}, {tableCell * model.size, 0});
    picture.addLine({0, -tableCell}, {0, y});
    return picture;
}

Picture tablesPicture(const Signature& signature, const Model& model, const LookupsBySide& lookups) {
    std::vector<Picture> rows;
    std::vector<Picture> line;
    std::vector<Text> constants;
    for (const auto& [symbol, entries] : model.tables) {
        if (signature[symbol].arity == 0) {
            constants.push_back(symbolText(signature, symbol).bold() + mathText(" ↦ " + QString::number(entries[0])));
            continue;
        }
        line.push_back(tablePicture(signature, model, symbol, lookups));
        if (row(line, 44).bounds().width() > widestRowOfTables / 2)
            rows.push_back(row(std::exchange(line, {}), 44, Qt::AlignTop));
    }
    rows.push_back(row(line, 44, Qt::AlignTop));
    if (!constants.empty())
        rows.push_back(paragraphPicture(joined(constants, Text(",   ")), widestRowOfTables / 2, Qt::AlignHCenter));
    return column(rows, 20);
}

Picture workedSide(const certificate::Refuted& refuted, TermView side, std::span<const Lookup> lookups, Ink ink) {
    const Signature& signature = refuted.signature;
    std::vector<Picture> lines{textPicture(termText(signature, side, {}, 36), 18)};
    std::set<std::string> seen;
    for (const Lookup& lookup : lookups)
        if (const std::string entry = lookupText(signature, lookup);
            !lookup.arguments.empty() && seen.insert(entry).second && seen.size() <= mostLookupsListed)
            lines.push_back(textPicture(mathText(QString::fromStdString(entry).replace(" * ", " ∗ ") + " = ") +
                                        mathText(QString::number(lookup.value)).tinted(ink)));
    if (seen.size() > mostLookupsListed)
        lines.push_back(textPicture(mathText("⋮")));
    lines.push_back(textPicture(
        fill(ModelWords::tr("has the value %1"), {numberText(valuesIn(refuted.model, side)[0])}).bold().inked(ink)));
    return framed(column(lines, 6), {ink, 1.2});
}

} // namespace

Picture operationTables(const Signature& signature, const Model& model, const Equation& sides) {
    return tablesPicture(signature, model, {lookupsFor(model, sides.lhs), lookupsFor(model, sides.rhs)});
}

Picture modelPicture(const certificate::Refuted& refuted) {
    const auto& [signature, axioms, goal, model] = refuted;
    const LookupsBySide lookups{lookupsFor(model, goal.equation.lhs), lookupsFor(model, goal.equation.rhs)};
    std::vector<Text> values;
    for (const VariableId variable : variablesOf(goal.equation))
        values.push_back(variableText(signature, variable) +
                         mathText(" = " + QString::number(model.assignment[raw(variable)])));
    const QString lead = values.empty()     ? ModelWords::tr("The goal does not:")
                         : goal.existential ? ModelWords::tr("No instance of the goal does. Take %1:")
                         : signature.showsWords()
                             ? ModelWords::tr("The goal does not. Start from %1, at the last letter:")
                             : ModelWords::tr("The goal does not. Take %1:");
    const Picture worked = column({paragraphPicture(fill(lead, {joined(values, Text(", "))}), 420, Qt::AlignHCenter),
                                   row({workedSide(refuted, goal.equation.lhs, lookups[0], sideInks[0]),
                                        textPicture(mathText("≠").inked(Ink::Deleted), 30),
                                        workedSide(refuted, goal.equation.rhs, lookups[1], sideInks[1])},
                                       18)},
                                  14);
    const Picture tables = column(
        {textPicture(ModelWords::tr("Every axiom holds in these tables:")), tablesPicture(signature, model, lookups)},
        14);
    // Below tall tables, the instance would be out of sight.
    const bool beside =
        tables.bounds().width() + worked.bounds().width() < widestRowOfTables || tables.bounds().height() > 300;
    return beside ? row({tables, worked}, 50, Qt::AlignTop) : column({tables, worked}, 26);
}

} // namespace joinery::ui
