#include "tools/rewriting_panel.hpp"

#include "ac/flat.hpp"
#include "analysis/evaluate.hpp"
#include "jobs/background.hpp"
#include "picture/picture_view.hpp"
#include "picture/term_tree.hpp"
#include "picture/text_label.hpp"
#include "widgets/text_table.hpp"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>

#include <ranges>

namespace joinery::ui {
namespace {

constexpr int playingBeat = 650;
constexpr EvaluationLimits jumpLimits{.steps = 300'000'000, .size = 10'000'000};
constexpr std::size_t mostMarkedRedexes = 200;
constexpr std::size_t mostListedStages = 100;
/// Playing pauses at a term this large, which could not be followed anyway.
constexpr std::uint32_t largestPlayed = 20'000;

} // namespace

RewritingPanel::RewritingPanel(QWidget* parent)
    : ToolPage(parent), strategy_(new QComboBox(this)), back_(new QPushButton(tr("Back"), this)),
      step_(new QPushButton(tr("One step"), this)), play_(new QPushButton(this)), jump_(new QPushButton(this)),
      tree_(new PictureView(this)), derivation_(new TextTable(this)), rulesTable_(new TextTable(this)) {
    strategy_->setAccessibleName(tr("Strategy"));
    strategy_->addItems({tr("Innermost"), tr("Outermost")});
    strategy_->setToolTip(tr("Which redex a step takes: the leftmost innermost or the leftmost outermost."));
    adopt(tree_, tr("The term and its redexes"), "term", tr("Type a term above to see its redexes here."));
    adopt(derivation_, tr("The derivation so far"), tr("The derivation will appear here."));

    auto* buttons = new QHBoxLayout;
    for (QWidget* control : std::initializer_list<QWidget*>{back_, strategy_, step_, play_, jump_})
        buttons->addWidget(control);
    buttons->addStretch();
    auto* views = new QSplitter(this);
    views->addWidget(tree_);
    auto* texts = new QSplitter(Qt::Vertical, this);
    adopt(rulesTable_, tr("The rules"), {});
    texts->addWidget(rulesTable_);
    texts->addWidget(derivation_);
    texts->setSizes({4000, 6000});
    views->addWidget(texts);
    views->setSizes({5500, 4500});
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buttons);
    layout->addWidget(sentenceLabel());
    layout->addWidget(views, 1);

    beat_.setInterval(playingBeat);
    connect(&beat_, &QTimer::timeout, this, &RewritingPanel::step);
    connect(back_, &QPushButton::clicked, this, [this] { returnTo(trail_.size() - 2); });
    connect(step_, &QPushButton::clicked, this, &RewritingPanel::step);
    connect(jump_, &QPushButton::clicked, this, &RewritingPanel::jump);
    connect(play_, &QPushButton::clicked, this, [this] {
        if (beat_.isActive())
            return halt();
        beat_.start();
        step();
    });
    connect(strategy_, &QComboBox::currentIndexChanged, this, &RewritingPanel::showStage);
    connect(this, &ToolPage::linkActivated, this, &RewritingPanel::follow);
    connect(this, &ToolPage::interrupted, this, &RewritingPanel::halt);
    updateButtons();
}

void RewritingPanel::setSubject(ChosenRulesPtr rules, Term term) {
    if (rules_ && *rules == *rules_ && term == start_)
        return;
    rules_ = std::move(rules);
    start_ = std::move(term);
    trail_.clear();
    halt();
    invalidate();
}

RewritingPanel::Stage RewritingPanel::examine(const Theory& theory, Rewriter& rewriter, Stage stage,
                                              const std::stop_token& stop) {
    stage.term = flat(theory, std::move(stage.term));
    stage.redexes = rewriter.redexes(stage.term, stop);
    for (const RedexSite redex : stage.redexes | std::views::take(theory.empty() ? 0 : mostMarkedRedexes)) {
        poll(stop);
        stage.results.push_back(rewriter.contract(stage.term, redex));
    }
    stage.innermost = rewriter.choose(stage.term, RedexStrategy::Innermost, stop);
    stage.outermost = rewriter.choose(stage.term, RedexStrategy::Outermost, stop);
    return stage;
}

const Term* RewritingPanel::resultOf(RedexSite redex) const {
    const Stage& stage = trail_.back();
    const auto at = std::size_t(std::ranges::find(stage.redexes, redex) - stage.redexes.begin());
    return at < stage.results.size() ? &stage.results[at] : nullptr;
}

void RewritingPanel::showRules() {
    constexpr std::size_t mostListed = 200;
    std::vector<TextRow> rows;
    for (std::size_t at = 0; rules_ && at < std::min(rules_->system.rules.size(), mostListed); ++at)
        rows.push_back(
            {{rules_->name(at).inked(Ink::Muted), systemRuleText(rules_->system.signature, rules_->system.rules[at])}});
    if (rules_ && rules_->system.rules.size() > mostListed)
        rows.push_back({{Text("…")}});
    rulesTable_->setRows(std::move(rows));
}

void RewritingPanel::refresh() {
    showRules();
    if (start_.empty() || !trail_.empty())
        return showStage();
    const auto work = [rules = rules_, term = start_](const std::stop_token& stop) {
        Rewriter rewriter(rules->system);
        return examine(rules->system.signature.theory(), rewriter, {term}, stop);
    };
    inBackground(job(), work, [this](Stage stage) { arrive(std::move(stage)); });
}

void RewritingPanel::follow(const QString& link) {
    if (const auto stage = linkNumber(link, "stage"); stage && *stage < trail_.size())
        return returnTo(*stage);
    const auto position = linkNumber(link, "redex");
    if (!position || trail_.empty())
        return;
    halt();
    const auto here = std::ranges::equal_range(trail_.back().redexes, Position(*position), {}, &RedexSite::position);
    if (here.size() == 1)
        return rewrite(here.front());
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    connect(tree_, &PictureView::pictureChanged, menu, &QMenu::close);
    for (const RedexSite redex : here) {
        const Text rule = systemRuleText(rules_->system.signature, rules_->system.rules[redex.rule], 40);
        const Term* result = resultOf(redex);
        const Text name = rules_->name(redex.rule);
        const Text label = result == nullptr ? fill(tr("Rule %1: %2"), {name, rule})
                                             : fill(tr("Rule %1 gives %2"),
                                                    {name, termText(rules_->system.signature, *result, {}, 70)});
        menu->addAction(label.plain().replace('&', "&&"), this, [this, redex] { rewrite(redex); });
    }
    menu->popup(tree_->mapToGlobal(tree_->linkCentre(link).value_or(QPoint())));
}

void RewritingPanel::rewrite(RedexSite redex) {
    if (trail_.empty() || std::ranges::count(trail_.back().redexes, redex) == 0)
        return;
    const auto work = [rules = rules_, term = trail_.back().term, steps = trail_.back().steps,
                       redex](const std::stop_token& stop) {
        Rewriter rewriter(rules->system);
        return examine(rules->system.signature.theory(), rewriter, {rewriter.contract(term, redex), redex, steps + 1},
                       stop);
    };
    inBackground(job(), work, [this](Stage stage) { arrive(std::move(stage)); });
}

void RewritingPanel::step() {
    if (trail_.empty() || (beat_.isActive() && job().busy()))
        return;
    const bool innermost = RedexStrategy(strategy_->currentIndex()) == RedexStrategy::Innermost;
    if (const auto redex = innermost ? trail_.back().innermost : trail_.back().outermost)
        rewrite(*redex);
}

void RewritingPanel::jump() {
    const bool stopping = jumping_;
    halt();
    if (stopping)
        return showStage();
    jumping_ = true;
    updateButtons();
    say(tr("Rewriting to the normal form…"));
    const auto work = [rules = rules_, term = trail_.back().term](const std::stop_token& stop) {
        return evaluate(rules->system, term, jumpLimits, stop);
    };
    inBackground(job(), work, [this](Evaluation evaluation) {
        halt();
        if (evaluation.end != Evaluation::End::Normal)
            return complain(translated(evaluation.message()));
        arrive({std::move(evaluation.normalForm), std::nullopt, trail_.back().steps + evaluation.steps});
    });
}

void RewritingPanel::returnTo(std::size_t stage) {
    trail_.resize(stage + 1);
    halt();
    showStage();
}

void RewritingPanel::arrive(Stage stage) {
    trail_.push_back(std::move(stage));
    if (trail_.back().redexes.empty() || repeatedStage() || trail_.back().term.size() > largestPlayed || !isVisible())
        beat_.stop();
    showStage();
}

void RewritingPanel::halt() {
    beat_.stop();
    job().cancel();
    jumping_ = false;
    updateButtons();
}

std::optional<std::size_t> RewritingPanel::repeatedStage() const {
    const auto first = std::size_t(std::ranges::find(trail_, trail_.back().term, &Stage::term) - trail_.begin());
    return first + 1 < trail_.size() ? std::optional(first) : std::nullopt;
}

void RewritingPanel::showStage() {
    updateButtons();
    showTrail();
    if (trail_.empty()) {
        tree_->clear();
        return say({});
    }
    showTree();
    const Stage& stage = trail_.back();
    if (stage.redexes.empty())
        say(Text(tr("This is a normal form: no rule applies.")).inked(Ink::New));
    else if (const auto earlier = repeatedStage())
        complain(tr("This is the term of step %1 again, so the rules loop.").arg(trail_[*earlier].steps));
    else
        say(tr("Click a ringed node to rewrite there. The tinted redex is the one that the strategy takes next."));
}

void RewritingPanel::showTree() {
    const Stage& stage = trail_.back();
    const RuleSystem& system = rules_->system;
    TreeOptions options;
    for (const RedexSite redex : stage.redexes | std::views::take(mostMarkedRedexes)) {
        if (redex.variant > 0)
            continue;
        options.links[redex.position] = makeLink("redex", redex.position);
        Text& tooltip = options.tooltips[redex.position];
        tooltip += Text(tooltip.empty() ? "" : ";  ") +
                   fill(tr("Rule %1: %2"),
                        {rules_->name(redex.rule), systemRuleText(system.signature, system.rules[redex.rule])});
    }
    if (const auto next =
            strategy_->currentIndex() == raw(RedexStrategy::Innermost) ? stage.innermost : stage.outermost) {
        const Term* result = resultOf(*next);
        options.regions.push_back(result == nullptr ? Region{next->position}
                                                    : regionOf(rules_->markOf(*next, stage.term, *result)));
    }
    tree_->build([rules = rules_, term = stage.term, options](const Unfolded& unfolded, const std::stop_token&) {
        TreeOptions shown = options;
        shown.unfolded = unfolded;
        return termFigure(rules->system.signature, term, shown);
    });
}

void RewritingPanel::showTrail() {
    std::vector<TextRow> rows;
    for (std::size_t at = trail_.size() - std::min(trail_.size(), mostListedStages); at < trail_.size(); ++at) {
        const Stage& stage = trail_[at];
        std::vector<Mark> marks;
        if (const auto next = at + 1 < trail_.size() ? trail_[at + 1].from : std::nullopt)
            marks.push_back(rules_->markOf(*next, stage.term, trail_[at + 1].term));
        Text arrow;
        Text reason;
        if (at > 0) {
            arrow = mathText(stage.from ? "→" : "→*");
            reason = stage.from ? fill(tr("rule %1"), {rules_->name(stage.from->rule)}) : Text(tr("compiled rules"));
        }
        rows.push_back({{numberText(stage.steps).linked(makeLink("stage", at)), arrow,
                         termText(rules_->system.signature, stage.term, marks), reason}});
    }
    derivation_->setRows(std::move(rows));
    derivation_->moveCursor(QTextCursor::End);
}

void RewritingPanel::updateButtons() {
    const bool reducible = !trail_.empty() && !trail_.back().redexes.empty();
    back_->setEnabled(trail_.size() > 1);
    step_->setEnabled(reducible && !jumping_);
    play_->setEnabled(reducible && !jumping_);
    play_->setText(beat_.isActive() ? tr("Pause") : tr("Play"));
    jump_->setEnabled(reducible);
    jump_->setText(jumping_ ? tr("Stop") : tr("Jump to normal form"));
}

} // namespace joinery::ui
