#include "picture/latex_export.hpp"

#include "picture/latex.hpp"

#include <QCoreApplication>

namespace joinery::ui {
namespace {

/// Far more than fits on a page, and about as much as TeX takes on a line.
constexpr int longestLatexTerm = 20'000;
/// amsmath holds a whole alignment in memory.
constexpr qsizetype rowsPerAlignment = 200;

struct LatexWords {
    Q_DECLARE_TR_FUNCTIONS(LatexExport)
};

QString latexOf(const Signature& signature, TermView term) {
    return toLatexMath(termText(signature, term, {}, longestLatexTerm));
}

QString aligned(const QStringList& rows) {
    QString result;
    for (qsizetype first = 0; first < rows.size(); first += rowsPerAlignment)
        result += "\\begin{align*}\n" + rows.mid(first, rowsPerAlignment).join(" \\\\\n") + "\n\\end{align*}\n";
    return result;
}

/// Empty without a theory.
QString theoryLine(const Signature& signature) {
    const Text line = theoryText(signature);
    return line.empty() ? QString() : "\\noindent " + toLatex(line) + "\n\n";
}

QString fragment(const QString& body) {
    return "% Needs \\usepackage{amsmath,amssymb}.\n\\begingroup\\allowdisplaybreaks\n" + body + "\\endgroup\n";
}

QString taggedRow(const Signature& signature, const Equation& equation, const QString& relation, std::size_t tag) {
    return "  " + latexOf(signature, equation.lhs) + " &" + relation + ' ' + latexOf(signature, equation.rhs) +
           " \\tag{" + QString::number(tag) + '}';
}

QString calculation(const Signature& signature, const Chain& chain) {
    QStringList rows{"  & " + latexOf(signature, chain.terms.front())};
    for (std::size_t i = 0; i < chain.links.size(); ++i)
        rows << "  ={}& " + latexOf(signature, chain.terms[i + 1]) + " && \\text{" +
                    toLatex(LatexWords::tr("by (%1)").arg(chain.links[i].lemma + 1)) + '}';
    return aligned(rows);
}

QString statement(const QString& heading, const Signature& signature, const Term& lhs, const Term& rhs) {
    return "\n\\noindent\\textbf{" + toLatex(heading) + "} $" + latexOf(signature, lhs) + " = " +
           latexOf(signature, rhs) + "$\n";
}

} // namespace

QString rulesToLatex(const Run& run, std::size_t cursor) {
    std::vector<StepId> rules = run.stateAt(cursor).rules;
    std::ranges::sort(rules, {}, [&](StepId rule) { return run[rule].rule; });
    QStringList rows;
    for (const StepId rule : rules)
        rows << taggedRow(run.signature(), run.body(rule), run.isTwoWay(rule) ? "\\leftrightarrow" : "\\to",
                          raw(run[rule].rule));
    return fragment(theoryLine(run.signature()) + aligned(rows));
}

QString proofToLatex(const Signature& signature, const Proof& proof, const std::stop_token& stop) {
    QStringList axioms;
    QString lemmas;
    for (std::size_t i = 0; i < proof.lemmas.size(); ++i) {
        poll(stop);
        const Lemma& lemma = proof.lemmas[i];
        const auto& [lhs, rhs] = lemma.equation;
        if (lemma.kind == Lemma::Kind::Axiom)
            axioms << taggedRow(signature, lemma.equation, "=", i + 1);
        else if (lemma.kind == Lemma::Kind::Definition)
            lemmas += statement(LatexWords::tr("Definition (%1).").arg(i + 1), signature, lhs, rhs);
        else
            lemmas += statement(LatexWords::tr("Lemma (%1).").arg(i + 1), signature, lhs, rhs) +
                      calculation(signature, lemma.chain);
    }
    if (proof.goal)
        lemmas +=
            statement(LatexWords::tr("Theorem."), signature, proof.goal->terms.front(), proof.goal->terms.back()) +
            calculation(signature, *proof.goal);
    return fragment(theoryLine(signature) + "\\noindent\\textbf{" + toLatex(LatexWords::tr("Axioms.")) + "}\n" +
                    aligned(axioms) + lemmas);
}

} // namespace joinery::ui
