#include "steps/removal_picture.hpp"

#include "order/pair_text.hpp"
#include "order/polynomial.hpp"
#include "steps/ordering_text.hpp"

#include <QCoreApplication>

#include <algorithm>

namespace joinery::ui {
namespace {

struct RemovalWords {
    Q_DECLARE_TR_FUNCTIONS(ProofStory)
};

constexpr std::size_t mostRowsCompared = 40;
constexpr double formulaSize = 15;

template <class Number>
Picture matrixPicture(std::span<const Number> entries, std::size_t rows) {
    constexpr double rowHeight = 15;
    const std::size_t columns = entries.size() / rows;
    const double width = textSize(mathText(QString::number(std::ranges::max(entries))), captionSize).width() + 7;
    Picture picture;
    for (std::size_t at = 0; at < entries.size(); ++at) {
        const std::size_t line = at / columns;
        picture.addText({width * (double(at % columns) + 0.5), rowHeight * (double(line) + 0.5)},
                        mathText(QString::number(entries[at])), Qt::AlignCenter, captionSize);
    }
    const double height = rowHeight * double(rows);
    for (const auto& [x, bulge] : {std::pair(0.0, -6.0), std::pair(width * double(columns), 6.0)}) {
        QPainterPath bracket({x, 0});
        bracket.quadTo({x + bulge, height / 2}, {x, height});
        picture.addShape(bracket, {Ink::Text, 0.9});
    }
    return picture;
}

/// A sum of matrices times names, and a vector.
class MatrixSum {
public:
    template <class Number>
    void add(std::span<const Number> matrix, std::size_t rows, const Text& name = {}) {
        if (std::ranges::max(matrix) == 0 && !(name.empty() && parts_.empty()))
            return;
        if (!parts_.empty())
            parts_.push_back(textPicture(mathText("+"), formulaSize));
        parts_.insert(parts_.end(), {matrixPicture(matrix, rows), textPicture(name, formulaSize)});
    }
    Picture picture() const { return row(parts_, 4); }

private:
    std::vector<Picture> parts_;
};

Picture matrixMeaning(const Signature& marked, SymbolId symbol, const Affine& piece) {
    const std::size_t rows = piece.constant.size();
    const std::uint32_t arity = marked[symbol].arity;
    MatrixSum sum;
    QStringList names;
    for (std::uint32_t argument = 0; argument < arity; ++argument) {
        names << QString::fromStdString(argumentName(argument, arity));
        sum.add(std::span(piece.factors).subspan(argument * rows * rows, rows * rows), rows, mathText(names.back()));
    }
    sum.add(std::span(piece.constant), rows);
    const QString arguments = names.isEmpty() ? QString() : '(' + names.join(", ") + ')';
    return row({textPicture(mathText("[") + symbolText(marked, symbol) + mathText(']' + arguments + " ="), formulaSize),
                sum.picture()},
               6);
}

Picture comparisonPicture(const Signature& marked, const ReductionPair& order, const Equation& sides, Ink ink) {
    if (order.dimension == 1)
        return paragraphPicture(formulaText(comparisonText(order, marked, sides)).inked(ink), removalWidth - 24,
                                Qt::AlignLeft, formulaSize);
    const auto valuePicture = [&](TermView side) {
        const Piece value = valueOf(order, side, Bound::Upper).at(0);
        MatrixSum sum;
        for (const auto& [variable, factor] : value.factors)
            sum.add(std::span(factor), order.dimension, variableText(marked, variable));
        sum.add(std::span(value.constant), order.dimension);
        return sum.picture();
    };
    const Text relation = mathText(decreaseOf(order, sides) == Decrease::Strict ? ">" : "≥").inked(ink);
    return row({valuePicture(sides.lhs), textPicture(relation, 18), valuePicture(sides.rhs)}, 8);
}

Picture definitionPicture(const Signature& marked, const ReductionPair& order) {
    std::vector<Picture> parts;
    for (const auto& [symbol, meaning] : order.symbols)
        if (order.dimension > 1)
            parts.push_back(matrixMeaning(marked, symbol, meaning.pieces[0]));
    for (const std::string& line : order.dimension > 1 ? std::vector<std::string>() : definitionOf(order, marked))
        parts.push_back(paragraphPicture(formulaText(line), removalWidth - 20, Qt::AlignLeft, formulaSize));
    std::vector<Picture> lines;
    std::vector<Picture> line;
    for (const Picture& part : parts) {
        if (!line.empty() && row(line, 26).bounds().width() + part.bounds().width() > removalWidth - 46)
            lines.push_back(row(std::exchange(line, {}), 26));
        line.push_back(part);
    }
    lines.push_back(row(line, 26));
    return framed(column(lines, 4, Qt::AlignLeft), {Ink::Line, 1}, {}, 8);
}

void addComparisons(std::vector<Picture>& lines, const Signature& marked, const ReductionPair& order,
                    std::vector<Compared> subjects) {
    std::ranges::stable_partition(subjects, &Compared::removed);
    for (const auto& [sides, line, removed] : std::span(subjects).first(std::min(subjects.size(), mostRowsCompared))) {
        Picture entry = paragraphPicture(line, removalWidth, Qt::AlignLeft, formulaSize);
        entry.place(comparisonPicture(marked, order, sides, removed ? Ink::New : Ink::Muted),
                    entry.bounds().bottomLeft() + QPointF(24, 1), Qt::AlignLeft | Qt::AlignTop);
        lines.push_back(std::move(entry));
    }
    if (subjects.size() > mostRowsCompared)
        lines.push_back(textPicture(mathText("⋮")));
}

} // namespace

Picture removalPicture(const Signature& marked, const ReductionPair& order, std::span<const Compared> subjects,
                       std::span<const Equation> usable) {
    std::vector<Picture> lines{textPicture(Text(translated(methodOf(order))).bold()), definitionPicture(marked, order)};
    addComparisons(lines, marked, order, {subjects.begin(), subjects.end()});
    std::vector<Compared> rules;
    for (const Equation& rule : usable)
        rules.push_back({rule, ruleText(marked, rule, 40)});
    if (!rules.empty())
        lines.push_back(textPicture(Text(RemovalWords::tr("Usable rules, which can apply in between")).bold(), 14));
    addComparisons(lines, marked, order, std::move(rules));
    return column(lines, 8, Qt::AlignLeft);
}

Picture ruleRemovalPicture(const Signature& signature, const TerminationProof& proof, const Removal& removal) {
    std::vector<Compared> rules;
    for (const std::uint32_t rule : removal.among)
        rules.push_back({proof.rules[rule], ruleText(signature, proof.rules[rule], 40),
                         std::ranges::binary_search(removal.removed, rule)});
    return removalPicture(signature, removal.order, rules, {});
}

} // namespace joinery::ui
