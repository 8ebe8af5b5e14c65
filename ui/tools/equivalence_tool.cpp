#include "tools/equivalence_tool.hpp"

#include "analysis/implication.hpp"
#include "format/write.hpp"
#include "jobs/background.hpp"
#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "widgets/remedy_bar.hpp"
#include "widgets/text_table.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QFileDialog>
#include <QPushButton>

namespace joinery::ui {
namespace {

/// The data of an entry for the second system. From 0 up, it is a branch.
enum SecondSystem : std::int8_t { Reduced = -4, Written, Cursor, File };

constexpr std::size_t mostListedRules = 300;

Text numberedRule(const Signature& signature, const Rule& rule) {
    return numberText(rule.number()).inked(Ink::Muted) + Text("\u2003") + systemRuleText(signature, rule, 60);
}

std::vector<TextRow> withHeadings(const QString& left, const QString& right, std::vector<TextRow> rows) {
    if (rows.size() > mostListedRules) {
        rows.resize(mostListedRules);
        rows.push_back({{Text("…")}});
    }
    rows.insert(rows.begin(), {{Text(left).bold(), Text(right).bold()}});
    return rows;
}

std::vector<TextRow> sideBySide(const RuleSystem& first, const RuleSystem& second) {
    std::vector<TextRow> rows(std::min(std::max(first.rules.size(), second.rules.size()), mostListedRules + 1));
    for (std::size_t row = 0; row < rows.size(); ++row)
        for (const RuleSystem* system : {&first, &second})
            rows[row].cells.push_back(row < system->rules.size() ? numberedRule(system->signature, system->rules[row])
                                                                 : Text());
    return withHeadings(EquivalenceTool::tr("System A"), EquivalenceTool::tr("System B"), std::move(rows));
}

std::vector<TextRow> changesOf(const RuleSystem& system, const RuleSystem& reduced) {
    std::vector<TextRow> rows;
    for (const Rule& rule : system.rules) {
        if (rows.size() > mostListedRules)
            break;
        const auto kept = std::ranges::find(reduced.rules, rule.id, &Rule::id);
        const Text before = numberedRule(system.signature, rule);
        if (kept == reduced.rules.end())
            rows.push_back({{before.struck(),
                             Text(EquivalenceTool::tr("another rule rewrites its left side")).inked(Ink::Deleted)}});
        else
            rows.push_back({{before, numberedRule(system.signature, *kept)
                                         .tinted(kept->equation == rule.equation ? Ink::None : Ink::New)}});
    }
    return withHeadings(EquivalenceTool::tr("System A"), EquivalenceTool::tr("Its irreducible equivalent"),
                        std::move(rows));
}

Text implicationText(const Signature& signature, const Implication& implication, const QString& implying,
                     const QString& implied) {
    if (!implication.witness)
        return fill(EquivalenceTool::tr(
                        "%1 strongly implies %2: it joins all that %2 joins, and rewrites all that %2 rewrites."),
                    {implying, implied});
    const ImplicationWitness& witness = *implication.witness;
    const Text rule = ruleText(signature, witness.rule);
    if (implication.weak)
        return fill(
            EquivalenceTool::tr(
                "%1 implies %2 weakly but not strongly: it joins all that %2 joins, but %3 is a normal form of %1, and rule %4 of %2 rewrites it."),
            {implying, implied, termText(signature, witness.rule.lhs), numberText(witness.number)});
    return fill(EquivalenceTool::tr(
                    "%1 does not imply %2: the sides of the rule %3 of %2 have the normal forms %4 and %5 in %1."),
                {implying, implied, rule, termText(signature, witness.normalForms.lhs),
                 termText(signature, witness.normalForms.rhs)});
}

QString headline(const SystemComparison& comparison) {
    const auto& [signature, forth, back] = comparison;
    if (forth.strong && back.strong)
        return EquivalenceTool::tr("Strongly equivalent: every term has the same normal form in both.");
    if (forth.weak && back.weak)
        return EquivalenceTool::tr("Weakly equivalent: they have the same theory, but different normal forms.");
    return EquivalenceTool::tr("Not equivalent: they have different theories.");
}

QString refusalText(const ComparisonRefusal& refusal) {
    if (refusal.kind == ComparisonRefusal::Kind::ArityClash)
        return translated(refusal.reason);
    return EquivalenceTool::tr("System %1 is not known to be convergent. %2")
        .arg(refusal.kind == ComparisonRefusal::Kind::FirstNotConvergent ? "A" : "B", translated(refusal.reason));
}

} // namespace

EquivalenceTool::EquivalenceTool(Session& session, QWidget* parent)
    : ToolPage(parent), session_(session), first_(new RuleSource(session, this, rulesToRewriteBy)),
      second_(new QComboBox(this)), copy_(new QPushButton(tr("Copy the reduced rules"), this)),
      doubts_(new RemedyBar(this)), table_(new TextTable(this)) {
    first_->setAccessibleName(tr("System A"));
    second_->setAccessibleName(tr("System B"));
    second_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    second_->setMinimumContentsLength(18);
    adopt(table_, tr("The two systems"), tr("The two systems will appear here, side by side."));
    auto* open = new QPushButton(tr("From a file…"), this);

    auto* top = new QHBoxLayout;
    top->addWidget(new QLabel("A:", this));
    top->addWidget(first_);
    top->addWidget(new QLabel("B:", this));
    top->addWidget(second_, 1);
    top->addWidget(open);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(sentenceLabel());
    layout->addWidget(doubts_);
    layout->addWidget(table_, 1);
    layout->addWidget(copy_, 0, Qt::AlignRight);

    listSecondSystems();
    obeyStop(session);
    connect(this, &ToolPage::interrupted, this, [this] { shownFirst_.reset(); });
    connect(first_, &RuleSource::changed, this, &EquivalenceTool::invalidate);
    connect(second_, &QComboBox::currentIndexChanged, this, &EquivalenceTool::invalidate);
    connect(&session.runs(), &Runs::branchesChanged, this, &EquivalenceTool::listSecondSystems);
    connect(open, &QPushButton::clicked, this, &EquivalenceTool::chooseFile);
    connect(copy_, &QPushButton::clicked, this, &EquivalenceTool::copyReduced);
}

void EquivalenceTool::listSecondSystems() {
    const QVariant chosen = second_->currentData();
    second_->clear();
    second_->addItem(tr("Its irreducible equivalent"), int(Reduced));
    second_->addItem(tr("The rules as written"), int(Written));
    second_->addItem(tr("The rules at the cursor"), int(Cursor));
    for (std::size_t branch = 0; branch < session_.runs().branches().size(); ++branch)
        second_->addItem(tr("The end of the branch “%1”").arg(session_.runs().branches()[branch].name), int(branch));
    if (file_)
        second_->addItem(fileName_, int(File));
    second_->setCurrentIndex(std::max(0, second_->findData(chosen)));
}

void EquivalenceTool::chooseFile() {
    if (const QString path = QFileDialog::getOpenFileName(this, tr("Compare with the rules of a file"));
        !path.isEmpty())
        compareWithFile(path);
}

void EquivalenceTool::compareWithFile(const QString& path) {
    const auto work = [file = QFileInfo(path).filesystemFilePath()](const std::stop_token&) {
        return readProblemFile(file);
    };
    inBackground(reading_, work, [this, name = QFileInfo(path).fileName()](const Read<Reading>& read) {
        if (const auto* error = std::get_if<ReadError>(&read)) {
            const QString what = translated(error->message);
            return complain(error->place.line == 0
                                ? tr("%1: %2").arg(name, what)
                                : tr("%1, line %2: %3").arg(name, QString::number(error->place.line), what));
        }
        if (const std::optional<Message> foreign = findForeignTheory(std::get<Reading>(read).problem))
            return complain(tr("%1: %2").arg(name, translated(*foreign)));
        file_ = rulesToRewriteBy(std::get<Reading>(read).problem);
        fileName_ = name;
        fileDoubts_ = std::get<Reading>(read).doubts;
        // The file is not on screen to be edited.
        for (Doubt& doubt : fileDoubts_)
            doubt.remedies.clear();
        listSecondSystems();
        second_->setCurrentIndex(second_->count() - 1);
    });
}

void EquivalenceTool::copyReduced() const {
    const RuleSystem& system = reduced_.value();
    Problem problem{system.signature};
    for (const SymbolId symbol : system.signature.theory().symbols())
        problem.signature.setAc(symbol, Ac::Declared);
    for (const Rule& rule : system.rules)
        problem.axioms.push_back({rule.equation, Direction::Fixed});
    QApplication::clipboard()->setText(QString::fromStdString(writeEqs(problem)));
}

std::optional<RuleSystem> EquivalenceTool::secondSystem() const {
    switch (const int chosen = second_->currentData().toInt()) {
    case Reduced:
        return std::nullopt;
    case Written:
        if (const Problem* problem = session_.document().problem(); problem != nullptr && !findForeignTheory(*problem))
            return rulesToRewriteBy(*problem);
        return RuleSystem();
    case Cursor:
        return rulesAt(session_.runs().run(), session_.runs().cursor());
    case File:
        return file_;
    default:
        const Run& run = session_.runs().branches().at(std::size_t(chosen)).run;
        return rulesAt(run, run.size());
    }
}

void EquivalenceTool::refresh() {
    doubts_->sayBesideVerdict(second_->currentData().toInt() == File ? fileDoubts_ : std::span<const Doubt>());
    const ChosenRulesPtr first = first_->rules();
    std::optional<RuleSystem> second = secondSystem();
    if (first == shownFirst_ && second == shownSecond_)
        return;
    shownFirst_ = first;
    shownSecond_ = second;
    job().cancel();
    copy_->hide();
    table_->setRows({});
    if (first->system.rules.empty())
        return say(tr("There are no rules to compare yet."));
    sayWorking(tr("Checking convergence…"));
    if (second)
        compare(first, std::move(*second));
    else
        reduce(first);
}

void EquivalenceTool::reduce(const ChosenRulesPtr& first) {
    const auto work = [first](const std::stop_token& stop) { return irreducibleEquivalent(first->system, stop); };
    inBackground(job(), work, [this, first](std::variant<RuleSystem, Message> result) {
        if (const auto* doubt = std::get_if<Message>(&result))
            return complain(refusalText({ComparisonRefusal::Kind::FirstNotConvergent, *doubt}));
        reduced_ = std::get<RuleSystem>(std::move(result));
        say(reduced_->rules == first->system.rules
                ? tr("The system is convergent, and irreducible already: no rule rewrites another.")
                : tr("The system is convergent. Its irreducible equivalent gives every term the same normal form."));
        table_->setRows(changesOf(first->system, *reduced_));
        copy_->show();
    });
}

void EquivalenceTool::compare(const ChosenRulesPtr& first, RuleSystem second) {
    const std::vector<TextRow> systems = sideBySide(first->system, second);
    table_->setRows(systems);
    const auto work = [first, second = std::move(second)](const std::stop_token& stop) {
        return compareSystems(first->system, second, stop);
    };
    inBackground(job(), work, [this, systems](const std::variant<SystemComparison, ComparisonRefusal>& result) {
        if (const auto* refusal = std::get_if<ComparisonRefusal>(&result))
            return complain(refusalText(*refusal));
        const auto& comparison = std::get<SystemComparison>(result);
        say(Text(headline(comparison)).bold());
        std::vector<TextRow> rows{{{implicationText(comparison.signature, comparison.firstImpliesSecond, "A", "B")}},
                                  {{implicationText(comparison.signature, comparison.secondImpliesFirst, "B", "A")}},
                                  {{Text(" ")}}};
        rows.insert(rows.end(), systems.begin(), systems.end());
        table_->setRows(std::move(rows));
    });
}

} // namespace joinery::ui
