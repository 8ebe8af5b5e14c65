#pragma once

#include "analysis/machine.hpp"
#include "check/rewriter.hpp"
#include "tools/rule_source.hpp"
#include "tools/tool_page.hpp"

class QPushButton;

namespace joinery::ui {

/// A term with its redexes marked, and the derivation that led to it.
class RewritingPanel : public ToolPage {
    Q_OBJECT

public:
    explicit RewritingPanel(QWidget* parent);

    /// Starts again. An empty term clears the panel.
    void setSubject(ChosenRulesPtr rules, Term term);

private:
    struct Stage {
        Term term;
        std::optional<RedexSite> from; ///< in the stage before, if one rewrite led here
        std::uint64_t steps = 0;       ///< from the start
        std::vector<RedexSite> redexes;
        std::optional<RedexSite> innermost;
        std::optional<RedexSite> outermost;
        std::vector<Term> results; ///< modulo AC, of the first redexes: only they tell the uses of one rule apart
    };

    static Stage examine(const Theory& theory, Rewriter& rewriter, Stage stage, const std::stop_token& stop);

    void refresh() override;
    void follow(const QString& link);
    void rewrite(RedexSite redex);
    void step();
    void jump();
    void returnTo(std::size_t stage);
    void arrive(Stage stage);
    void halt();
    void showStage();
    void showRules();
    void showTree();
    void showTrail();
    const Term* resultOf(RedexSite redex) const;
    void updateButtons();
    std::optional<std::size_t> repeatedStage() const;

    ChosenRulesPtr rules_;
    Term start_;
    std::vector<Stage> trail_;
    bool jumping_ = false;
    QTimer beat_;
    QComboBox* strategy_;
    QPushButton* back_;
    QPushButton* step_;
    QPushButton* play_;
    QPushButton* jump_;
    PictureView* tree_;
    TextTable* derivation_;
    TextTable* rulesTable_;
};

} // namespace joinery::ui
