#pragma once

#include "run/proof.hpp"
#include "widgets/text_table.hpp"

#include <set>

namespace joinery::ui {

/// A proof as a calculation. Each step names its lemma, which unfolds in place into a calculation of its own.
class CalculationView : public TextTable {
    Q_OBJECT

public:
    explicit CalculationView(QWidget* parent);

    /// The proof must have a goal.
    void setProof(Run run, Proof proof);
    /// Shows other rows, and forgets the proof.
    void setNote(std::vector<TextRow> rows);
    const std::optional<Proof>& proof() const { return proof_; }

private:
    void toggle(const QString& link);
    void showProof();
    Text citation(const Lemma& lemma, const QString& link) const;

    Run run_;
    std::optional<Proof> proof_;
    std::set<QString> unfolded_; ///< a link spells the way down to a step: "lemma:0.3.1"
};

} // namespace joinery::ui
