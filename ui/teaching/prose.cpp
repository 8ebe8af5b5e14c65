#include "teaching/prose.hpp"

#include "format/read.hpp"

#include <QStringList>

namespace joinery::ui {
namespace {

Text typesetFormula(const QString& source, Signature signature) {
    if (signature.find(source.toStdString()))
        return mathText(source);
    if (const auto term = readTerm(signature, source.toStdString()); std::holds_alternative<Term>(term))
        return termText(signature, std::get<Term>(term));
    const auto equation = readEquation(signature, source.toStdString());
    if (!std::holds_alternative<Equation>(equation))
        return mathText(source);
    const bool isRule = source.contains("->") || source.contains(u'→');
    return equationText(signature, std::get<Equation>(equation), isRule ? "→" : "=");
}

} // namespace

Text typesetProse(const QString& source, const Signature& signature) {
    Text text;
    bool inside = true;
    for (const QString& part : source.split(u'$'))
        text += (inside = !inside) ? typesetFormula(part, signature) : Text(part);
    return text;
}

} // namespace joinery::ui
