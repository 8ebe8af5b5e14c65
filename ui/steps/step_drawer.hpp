#pragma once

#include "picture/term_tree.hpp"
#include "run/replay.hpp"
#include "steps/overlap_diagram.hpp"
#include "steps/step_picture.hpp"

#include <QCoreApplication>

namespace joinery::ui {

/// The pictures behind `stepPicture`. Those of rewriting are in step_picture.cpp, those of orderings in
/// ordering_pictures.cpp.
class StepDrawer {
    Q_DECLARE_TR_FUNCTIONS(StepPicture)

public:
    StepDrawer(const Run& run, StepId id, const StepPictureOptions& options);

    Picture draw() const;

private:
    Picture overlap(StepId id) const;
    Picture collapse(StepId id) const;
    Picture rewriting() const;
    /// Consecutive rewrites of one side as figures, with each redex and its replacement tinted.
    Picture rewriteChain(std::span<const Reduction> reductions) const;
    Picture balance() const;
    Picture deletion() const;
    Picture proof() const;

    Picture orientation() const;
    Picture order() const;
    Picture incomparable() const;
    Picture definition() const;
    Picture backtrack() const;
    Picture precedence() const;

    NamedRule named(StepId rule, bool reversed) const;
    /// Adds the rewrites of the step to the two sides' ways down.
    void descend(StepId id, std::vector<Descent>& left, std::vector<Descent>& right) const;
    /// Adds what became of the equation that the step made.
    void addFate(OverlapDiagram& diagram, StepId equation) const;
    Picture figure(TermView term, std::vector<Region> regions = {}) const;
    /// Both sides as figures, with a relation between them and a remark above that.
    Picture sides(const Equation& equation, const Text& relation, const Text& remark = {}) const;
    static Picture between(const Picture& left, const Picture& middle, const Picture& right);
    static Picture note(const Text& text, Ink ink = Ink::Muted);

    const Run& run_;
    const Signature& signature_;
    StepId id_;
    const Step& step_;
    const Unfolded& unfolded_;
    bool hidden_;
    bool foresees_;
    bool onPaper_;
};

} // namespace joinery::ui
