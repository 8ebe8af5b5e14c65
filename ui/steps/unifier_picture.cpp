#include "steps/unifier_picture.hpp"
#include "term/summands.hpp"

#include <QCoreApplication>

namespace joinery::ui {
namespace {

struct UnifierWords {
    Q_DECLARE_TR_FUNCTIONS(Unifier)
};

constexpr double unifierTextSize = 15;

QString nameOf(UnificationRule rule) {
    switch (rule) {
    case UnificationRule::Start:
        return UnifierWords::tr("unify");
    case UnificationRule::Decompose:
        return UnifierWords::tr("decompose");
    case UnificationRule::Delete:
        return UnifierWords::tr("delete");
    case UnificationRule::Orient:
        return UnifierWords::tr("turn round");
    case UnificationRule::Eliminate:
        break;
    }
    return UnifierWords::tr("eliminate");
}

} // namespace

Text positionText(const Theory& theory, TermView term, Position position) {
    constexpr qsizetype longest = 12;
    QStringList numbers;
    for (const std::uint32_t argument : pathTo(theory, term, position))
        numbers << QString::number(argument);
    if (numbers.size() > longest)
        numbers = numbers.mid(0, longest / 2) + QStringList("…") + numbers.mid(numbers.size() - 2);
    return mathText(numbers.isEmpty() ? QString("ε") : numbers.join(u'.'));
}

Picture substitutionPicture(const Signature& signature, std::span<const Equation> bindings, const Text& heading,
                            double width) {
    constexpr std::size_t mostBindings = 8;
    std::vector<Picture> lines{textPicture(heading.inked(Ink::Muted), captionSize)};
    for (const Equation& binding : bindings.first(std::min(bindings.size(), mostBindings)))
        lines.push_back(
            paragraphPicture(equationText(signature, binding, "↦", 50), width, Qt::AlignLeft, unifierTextSize));
    if (bindings.size() > mostBindings)
        lines.push_back(textPicture(mathText("…"), unifierTextSize));
    if (bindings.empty())
        lines.push_back(textPicture(mathText("∅"), unifierTextSize));
    return column(lines, 0, Qt::AlignLeft);
}

Picture unifierPicture(const SpelledOverlap& overlap, double width) {
    return substitutionPicture(overlap.signature, overlap.derivation.back().solved,
                               UnifierWords::tr("Most general unifier"), width);
}

Picture derivationHandle(bool unfolded) {
    return textPicture(Text((unfolded ? "▾ " : "▸ ") + UnifierWords::tr("its derivation")).linked(derivationLink),
                       captionSize);
}

Picture derivationPicture(const SpelledOverlap& overlap) {
    constexpr std::size_t mostLines = 24;
    Picture picture;
    double y = 0;
    for (const UnificationLine& line : overlap.derivation) {
        const auto number = std::size_t(&line - overlap.derivation.data());
        if (number >= mostLines && &line != &overlap.derivation.back()) {
            if (number == mostLines)
                y = picture.addText({0, y}, mathText("⋮"), Qt::AlignLeft | Qt::AlignTop).bottom();
            continue;
        }
        std::vector<Text> parts;
        for (const Equation& solved : line.solved)
            parts.push_back(equationText(overlap.signature, solved, "↦", 50).inked(Ink::New));
        for (const Equation& open : line.open)
            parts.push_back(equationText(overlap.signature, open, "≐", 50));
        picture.addText({-14, y + 2}, Text(nameOf(line.rule)).inked(Ink::Muted), Qt::AlignRight | Qt::AlignTop,
                        captionSize);
        y = picture
                .addParagraph({0, y}, parts.empty() ? mathText("∅") : joined(parts, Text(",  ")), 520, Qt::AlignLeft,
                              unifierTextSize)
                .bottom() +
            2;
    }
    return picture;
}

} // namespace joinery::ui
