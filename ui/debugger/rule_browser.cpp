#include "debugger/rule_browser.hpp"

#include "debugger/fact_list.hpp"
#include "session/pacer.hpp"
#include "session/session.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace joinery::ui {

RuleBrowser::RuleBrowser(Session& session, Form form, QWidget* parent)
    : QWidget(parent), session_(session), form_(form), filter_(new QLineEdit(this)), sorting_(new QComboBox(this)),
      remark_(new QLabel(this)), list_(new FactList(session, FactModel::Kind::Rules, this)) {
    filter_->setAccessibleName(tr("Filter the rules"));
    filter_->setPlaceholderText(tr("Filter: i(x), size > 5, uses = 0"));
    filter_->setToolTip(tr(
        "Keeps the rules that hold an instance of a term or are one of l -> r, whose left side has a certain size, or that have rewritten so often."));
    filter_->setClearButtonEnabled(true);
    sorting_->setAccessibleName(tr("Order of the rules"));
    sorting_->addItems({tr("Oldest"), tr("Newest"), tr("Smallest"), tr("Largest"), tr("Most used")});
    remark_->setTextFormat(Qt::PlainText);
    remark_->setWordWrap(true);
    remark_->setMargin(3);
    remark_->hide();
    if (form == Form::Table) {
        list_->setAccessibleName(tr("The final rules"));
        list_->setMagnification(1.1);
        list_->facts().setDetailed(true);
        list_->setShowsDeleted(false);
    }

    auto* top = new QHBoxLayout;
    top->setContentsMargins(3, 1, 3, 3);
    top->setSpacing(3);
    top->addWidget(filter_, 1);
    top->addWidget(sorting_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(list_, 1);
    layout->addWidget(remark_);

    new Pacer(
        session, this, [this] { countUsesIfNeeded(); }, 1000);
    connect(filter_, &QLineEdit::textChanged, this, &RuleBrowser::applyQuery);
    connect(sorting_, &QComboBox::currentIndexChanged, this, &RuleBrowser::applyQuery);
    connect(&session.document(), &Document::opened, filter_, &QLineEdit::clear);
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        counting_.cancel();
        counted_ = 0;
    });
    // A pattern names symbols as one run does.
    connect(&session.runs(), &Runs::replacementAnnounced, this, [this] {
        if (!filter_->text().isEmpty())
            applyQuery();
    });
}

void RuleBrowser::applyQuery() {
    Read<RuleQuery> read = RuleQuery::read(session_.runs().run().signature(), filter_->text());
    const auto* error = std::get_if<ReadError>(&read);
    remark_->setText(error != nullptr ? translated(error->message) : QString());
    remark_->setVisible(error != nullptr);
    RuleQuery query = error != nullptr ? RuleQuery() : std::get<RuleQuery>(std::move(read));
    query.sorting = RuleSorting(sorting_->currentIndex());
    list_->facts().setQuery(std::move(query));
    list_->refresh();
    list_->scrollToTop();
    countUsesIfNeeded();
}

void RuleBrowser::countUsesIfNeeded() {
    const std::size_t steps = session_.runs().cursor();
    if ((form_ == Form::List && !list_->facts().query().needsUses()) || std::exchange(counted_, steps) == steps)
        return;
    counting_.request([this, run = session_.runs().run(), steps](const std::stop_token& stop) -> LatestJob::Delivery {
        return [this, uses = countUses(run, steps, stop)] {
            list_->facts().setUses(uses);
            list_->refresh();
        };
    });
}

} // namespace joinery::ui
