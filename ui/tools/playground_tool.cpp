#include "tools/playground_tool.hpp"

#include "format/write.hpp"
#include "picture/text_label.hpp"
#include "rewrite/overlap.hpp"
#include "session/session.hpp"
#include "tools/derivation_panel.hpp"
#include "tools/normal_forms_panel.hpp"
#include "tools/rewriting_panel.hpp"
#include "widgets/remedy_bar.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QTabWidget>

namespace joinery::ui {
namespace {

/// Something to start with: the largest small term that two of the first rules both rewrite, or else a left side.
Term sampleTerm(const RuleSystem& system) {
    constexpr std::size_t rulesTried = 6;
    constexpr std::uint32_t largestSample = 12;
    std::vector<Equation> rules;
    for (const Rule& rule : system.rules)
        if (rules.size() < rulesTried && rule.equation.lhs.size() <= largestSample)
            rules.push_back(rule.equation);
    Term best;
    const auto consider = [&](const Term& term) {
        if (term.size() > best.size() && term.size() <= largestSample)
            best = term;
    };
    for (const Equation& outer : rules) {
        for (const Equation& inner : rules)
            for (const Overlap& overlap : overlaps(outer, inner))
                consider(overlap.peak);
    }
    return best;
}

} // namespace

PlaygroundTool::PlaygroundTool(Session& session, QWidget* parent)
    : ToolPage(parent), session_(session), term_(new QLineEdit(this)),
      source_(new RuleSource(session, this, rulesToRewriteBy)), doubts_(new RemedyBar(this)),
      tabs_(new QTabWidget(this)), rewriting_(new RewritingPanel(this)), derivations_(new DerivationPanel(this)),
      normalForms_(new NormalFormsPanel(this)) {
    term_->setAccessibleName(tr("Term"));
    term_->setPlaceholderText(tr("A term to rewrite"));
    tabs_->setDocumentMode(true);
    tabs_->addTab(rewriting_, tr("Step by step"));
    tabs_->addTab(derivations_, tr("All derivations"));
    tabs_->addTab(normalForms_, tr("Normal forms"));

    auto* label = new QLabel(tr("Term:"), this);
    label->setBuddy(term_);
    auto* top = new QHBoxLayout;
    top->addWidget(label);
    top->addWidget(term_, 1);
    top->addWidget(source_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(sentenceLabel());
    layout->addWidget(doubts_);
    layout->addWidget(tabs_, 1);
    doubts_->applyTo(term_);
    setFocusProxy(term_);
    obeyStop(session);

    connect(term_, &QLineEdit::textChanged, this, [this] {
        wantsSample_ = false;
        invalidate();
    });
    connect(source_, &RuleSource::changed, this, &PlaygroundTool::invalidate);
    connect(&session.document(), &Document::opened, this, [this] {
        term_->clear();
        wantsSample_ = true;
    });
    for (ToolPage* panel : std::initializer_list<ToolPage*>{rewriting_, derivations_})
        connect(panel, &ToolPage::linkActivated, &session.navigator(), &Navigator::follow);
}

void PlaygroundTool::setTerm(const QString& text) {
    if (text.isEmpty())
        return;
    term_->setText(text);
    tabs_->setCurrentWidget(rewriting_);
}

void PlaygroundTool::showNormalForms() {
    tabs_->setCurrentWidget(normalForms_);
}

void PlaygroundTool::refresh() {
    const ChosenRulesPtr rules = source_->rules();
    normalForms_->setRules(rules);
    Signature signature = rules->system.signature;
    if (wantsSample_ && session_.document().problem() != nullptr)
        if (const Term sample = sampleTerm(rulesToRewriteBy(*session_.document().problem())); !sample.empty()) {
            term_->setText(
                QString::fromStdString(toText(session_.document().problem()->signature, sample, spelledHead)));
            // Typing replaces the sample.
            term_->selectAll();
        }

    Term term;
    say({});
    if (const auto unusable = findUnusableRule(rules->system))
        complain(tr("%1 Such rules are left out.").arg(translated(*unusable)));
    else if (rules->system.rules.empty())
        say(rules->ofRun ? tr("There are no rules at the cursor yet.") : tr("Open or write a problem to get rules."));
    if (!term_->text().trimmed().isEmpty()) {
        const Read<Typed> read = readTypedTerm(signature, term_->text().toStdString());
        if (const auto* error = std::get_if<ReadError>(&read)) {
            doubts_->say(Ink::Deleted, tr("Column %1: %2").arg(error->place.column).arg(translated(error->message)),
                         error->remedies);
        } else {
            term = std::get<Typed>(read).goal.equation.lhs;
            doubts_->sayDoubts(std::get<Typed>(read).doubts);
        }
    }
    const auto widened =
        std::make_shared<const ChosenRules>(ChosenRules{overSignature(rules->system, signature), rules->ofRun});
    rewriting_->setSubject(widened, term);
    derivations_->setSubject(widened, term);
}

} // namespace joinery::ui
