#include "tools/confluence_tool.hpp"

#include "analysis/closing/closing.hpp"
#include "jobs/background.hpp"
#include "picture/picture_view.hpp"
#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "steps/overlap_diagram.hpp"
#include "tools/closure_pictures.hpp"
#include "tools/criteria_tool.hpp"
#include "tools/derivation_panel.hpp"
#include "tools/overlap_grid.hpp"

#include <QBoxLayout>
#include <QHeaderView>
#include <QSplitter>
#include <QTableView>

namespace joinery::ui {
namespace {

const char* const groundsLink = "grounds:0";

std::vector<Descent> descentOf(Rewriter& rewriter, const ChosenRules& rules, Term term, const Term& normalForm,
                               const std::stop_token& stop) {
    constexpr std::size_t longestShown = 30;
    constexpr std::size_t shownOfEndless = 3;
    std::vector<Descent> result;
    while (const auto redex = rewriter.choose(term, RedexStrategy::Innermost, stop)) {
        if (result.size() == (normalForm.empty() ? shownOfEndless : longestShown)) {
            if (!normalForm.empty())
                result.push_back({normalForm, Text("…")});
            break;
        }
        const Term before = std::exchange(term, rewriter.contract(term, *redex));
        result.push_back({term, rules.name(redex->rule), rules.markOf(*redex, before, term)});
    }
    return result;
}

Picture pairPicture(const ChosenRules& rules, const CheckedPair& pair, const Unfolded& unfolded,
                    const std::stop_token& stop) {
    const auto named = [&](std::size_t rule) { return NamedRule{rules.system.rules[rule].equation, rules.name(rule)}; };
    Rewriter rewriter(rules.system);
    OverlapDiagram diagram{named(pair.outer), named(pair.inner), pair.overlap,
                           descentOf(rewriter, rules, pair.overlap.pair.lhs, pair.normalForms.lhs, stop),
                           descentOf(rewriter, rules, pair.overlap.pair.rhs, pair.normalForms.rhs, stop)};
    if (pair.skipped)
        diagram.third = {named(pair.skipped->rule), pair.skipped->position};
    if (pair.joinability == Joinability::Joins) {
        diagram.verdict = ConfluenceTool::tr("The two sides join.");
        diagram.verdictInk = Ink::New;
    } else if (pair.joinability == Joinability::Splits) {
        diagram.verdict = ConfluenceTool::tr("The two sides have different normal forms.");
        diagram.verdictInk = Ink::Deleted;
    } else {
        diagram.verdict = ConfluenceTool::tr("It is not known whether the two sides join.");
    }
    return overlapPicture(rules.system.signature, diagram, unfolded);
}

/// The derivations of a term, as far as it takes to reach two normal forms.
Picture forkPicture(const ChosenRules& rules, const certificate::Forking& fork, const std::stop_token& stop) {
    constexpr std::size_t largestFork = 64;
    Rewriter rewriter(rules.system);
    DerivationGraph graph(rewriter, fork.term, stop);
    for (std::size_t limit = 2; limit <= largestFork && graph.normalForms().size() < 2; ++limit)
        graph.explore(rewriter, limit, stop);
    return graphPicture(DerivationPanel::drawingOf(rules, graph));
}

Text verdictText(const Signature& signature, const ConfluenceReport& report) {
    std::vector<Text> sentences;
    if (report.status() == Confluence::Confluent)
        sentences.push_back(Text(ConfluenceTool::tr("Confluent.")).bold().inked(Ink::New));
    else if (report.status() == Confluence::NotConfluent)
        sentences.push_back(Text(ConfluenceTool::tr("Not confluent.")).bold().inked(Ink::Deleted));
    else
        sentences.push_back(Text(ConfluenceTool::tr("Not known.")).bold());
    sentences.emplace_back(translated(report.reason));
    if (const certificate::Forking* fork = report.fork()) {
        const auto text = [&](const Term& term) { return termText(signature, term, {}, 50); };
        sentences.push_back(fill(ConfluenceTool::tr("%1 rewrites to both %2 and %3."),
                                 {text(fork->term), text(fork->normalForms.lhs), text(fork->normalForms.rhs)}));
    }
    if (const certificate::Closed* claim = report.closure(); claim != nullptr && hasPremises(*claim)) {
        if (const Message change = describeChange(*claim); !change.empty())
            sentences.emplace_back(translated(change));
        sentences.push_back(Text(ConfluenceTool::tr("Show the rules")).linked(groundsLink));
    }
    if (const certificate::Separated* claim = report.separation())
        sentences.push_back(fill(ConfluenceTool::tr("The term is %1."),
                                 {termText(signature, claim->fork.top.lhs, {}, 50).linked(groundsLink)}));
    if (report.hasMorePairs)
        sentences.emplace_back(
            ConfluenceTool::tr("There are too many critical pairs for the grid, which holds only the first %1.")
                .arg(report.pairs.size()));
    return joined(sentences, Text(" "));
}

} // namespace

ConfluenceTool::ConfluenceTool(Session& session, QWidget* parent)
    : ToolPage(parent), source_(new RuleSource(session, this)), criterion_(new QComboBox(this)),
      grid_(new OverlapGrid(this)), table_(new QTableView(this)), pair_(new QComboBox(this)),
      diagram_(new PictureView(this)) {
    criterion_->setAccessibleName(tr("Criterion"));
    criterion_->setToolTip(tr("Pairs that this criterion would skip are shown in brackets."));
    for (const Criterion criterion : triedCriteria)
        criterion_->addItem(criterionTitle(criterion));
    pair_->setAccessibleName(tr("Critical pair of this cell"));
    table_->setAccessibleName(tr("Overlaps of the rule of each column in the rule of each row"));
    table_->setModel(grid_);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->horizontalHeader()->setMinimumSectionSize(20);
    table_->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("(✓8)") + 8);
    table_->verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
    adopt(diagram_, tr("The critical pair"), "overlap",
          tr("Choose a marked cell to see how the rule of its column overlaps the rule of its row."));

    auto* top = new QHBoxLayout;
    top->addWidget(source_);
    top->addWidget(criterion_);
    auto* key = new TextLabel(this);
    key->setContent(Text(tr("Rows are outer rules, columns inner ones.")).inked(Ink::Muted));
    top->addWidget(key, 1);
    top->addWidget(pair_);
    auto* views = new QSplitter(this);
    views->addWidget(table_);
    views->addWidget(diagram_);
    views->setSizes({4300, 5700});
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(sentenceLabel());
    layout->addWidget(views, 1);

    obeyStop(session);
    connect(this, &ToolPage::interrupted, this, [this] { rules_.reset(); });
    connect(source_, &RuleSource::changed, this, &ConfluenceTool::invalidate);
    connect(criterion_, &QComboBox::currentIndexChanged, this, &ConfluenceTool::invalidate);
    connect(table_->selectionModel(), &QItemSelectionModel::currentChanged, this, &ConfluenceTool::showCell);
    pair_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(pair_, &QComboBox::currentIndexChanged, this, &ConfluenceTool::showPair);
    connect(this, &ToolPage::linkActivated, this, [this, &session](const QString& link) {
        if (link == groundsLink)
            showGrounds();
        else
            session.navigator().follow(link);
    });
}

std::optional<VerdictPtr> ConfluenceTool::verdictOnRules() const {
    return grid_->report().verdict;
}

void ConfluenceTool::refresh() {
    const ChosenRulesPtr rules = source_->rules();
    const Criterion criterion = triedCriteria.at(std::size_t(criterion_->currentIndex()));
    if (rules == rules_ && criterion == checkedCriterion_)
        return;
    rules_ = rules;
    checkedCriterion_ = criterion;
    job().cancel();
    grid_->setReport(rules, {});
    showCell({});
    if (rules->system.rules.empty())
        return say(tr("There are no rules to check yet."));
    sayWorking(tr("Checking the critical pairs, and termination…"));
    search(true);
}

/// The grid of a first look is shown while the long searches go on.
void ConfluenceTool::search(bool firstLook) {
    const auto work = [rules = rules_, criterion = checkedCriterion_, firstLook](const std::stop_token& stop) {
        ConfluenceReport report =
            checkConfluence(rules->system, {.criterion = criterion, .firstLook = firstLook}, stop);
        if (const certificate::Closed* claim = report.closure())
            report.pairs = closedPairs(*claim, stop);
        return report;
    };
    inBackground(job(), work, [this, firstLook](ConfluenceReport report) {
        const bool goesOn = firstLook && !report.verdict;
        showReport(std::move(report));
        if (!goesOn)
            return;
        sayWorking(
            tr("Newman’s lemma does not settle it. Looking for another theorem, or for a fork that never joins…"));
        search(false);
    });
}

void ConfluenceTool::showGrounds() {
    table_->setCurrentIndex({});
    diagram_->fit();
    diagram_->build(
        [rules = shown_, verdict = grid_->report().verdict](const Unfolded& unfolded, const std::stop_token& stop) {
            if (const auto* claim = confirmed<certificate::Closed>(verdict))
                return premisesPicture(*rules, *claim, unfolded, stop);
            const auto* claim = confirmed<certificate::Separated>(verdict);
            return claim != nullptr ? separationPicture(*rules, *claim, unfolded, stop) : Picture();
        });
}

void ConfluenceTool::showReport(ConfluenceReport report) {
    say(verdictText(rules_->system.signature, report));
    const certificate::Closed* closure = report.closure();
    shown_ = closure == nullptr ? rules_
                                : std::make_shared<const ChosenRules>(
                                      ChosenRules{changedSystem(*closure), rules_->ofRun && closure->added.empty()});
    grid_->setReport(shown_, std::move(report));
    showCell({});
    if (grid_->report().separation() != nullptr || (closure != nullptr && closure->joins.empty()))
        return showGrounds();
    const std::vector<CheckedPair>& pairs = grid_->report().pairs;
    const auto split = std::ranges::find(pairs, Joinability::Splits, &CheckedPair::joinability);
    if (const certificate::Forking* fork = grid_->report().fork(); fork != nullptr && split == pairs.end()) {
        diagram_->build([rules = rules_, fork = *fork](const Unfolded&, const std::stop_token& stop) {
            return forkPicture(*rules, fork, stop);
        });
    } else if (!pairs.empty()) {
        const CheckedPair& first = split != pairs.end() ? *split : pairs.front();
        table_->setCurrentIndex(grid_->index(int(first.outer), int(first.inner)));
    }
}

void ConfluenceTool::showCell(const QModelIndex& cell) {
    const std::span<const CheckedPair> pairs = grid_->pairsAt(cell);
    const QSignalBlocker quiet(pair_);
    pair_->clear();
    for (std::size_t pair = 1; pair <= pairs.size(); ++pair)
        pair_->addItem(tr("Overlap %1 of %2").arg(pair).arg(pairs.size()));
    if (const auto split = std::ranges::find(pairs, Joinability::Splits, &CheckedPair::joinability);
        split != pairs.end())
        pair_->setCurrentIndex(int(split - pairs.begin()));
    pair_->setVisible(pairs.size() > 1);
    showPair();
}

void ConfluenceTool::showPair() {
    const std::span<const CheckedPair> pairs = grid_->pairsAt(table_->currentIndex());
    const auto chosen = std::size_t(pair_->currentIndex());
    if (chosen >= pairs.size())
        return diagram_->clear();
    diagram_->fit();
    const auto number = std::size_t(&pairs[chosen] - grid_->report().pairs.data());
    diagram_->build([rules = shown_, pair = pairs[chosen], number,
                     verdict = grid_->report().verdict](const Unfolded& unfolded, const std::stop_token& stop) {
        const auto* claim = confirmed<certificate::Closed>(verdict);
        return claim != nullptr ? closedPairPicture(*rules, *claim, pair, claim->joins[number], unfolded)
                                : pairPicture(*rules, pair, unfolded, stop);
    });
}

} // namespace joinery::ui
