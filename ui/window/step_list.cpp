#include "window/step_list.hpp"

#include "models/step_model.hpp"
#include "models/step_search.hpp"
#include "models/wording.hpp"
#include "session/pacer.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "widgets/text_list.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

namespace joinery::ui {
namespace {

std::vector<std::pair<QString, StepQuery>> stepFilters() {
    using enum StepKind;
    return {{StepList::tr("All"), {}},
            {StepList::tr("New rules"), {{Orient, Keep}}},
            {StepList::tr("Deletions"), {{Collapse, Reopen}}},
            {StepList::tr("Compositions"), {{Compose}}},
            {StepList::tr("Critical pairs"), {{Deduce}}},
            {StepList::tr("Skipped pairs"), {{Skip}}},
            {StepList::tr("Ordering"), {{Order, Backtrack}}},
            {StepList::tr("Unorientable"), {{Postpone, Keep, Define}}},
            {StepList::tr("With notes"), {.onlyNoted = true}}};
}

} // namespace

StepList::StepList(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), model_(new StepModel(session, this)), search_(new StepSearch(session, this)),
      words_(new QLineEdit(this)), filter_(new QComboBox(this)), table_(new TextList(model_, tr("Steps"), this)),
      tally_(new QLabel(this)) {
    words_->setAccessibleName(tr("Search the steps"));
    words_->setPlaceholderText(tr("Search"));
    words_->setToolTip(tr("Finds a step’s number, words such as “rule 6”, a piece of a term, or your notes."));
    words_->setClearButtonEnabled(true);
    words_->addAction(icon("search"), QLineEdit::LeadingPosition);
    filter_->setAccessibleName(tr("Kinds of step to show"));
    for (const auto& [name, query] : stepFilters())
        filter_->addItem(name);
    tally_->setMargin(3);
    tally_->hide();
    table_->installEventFilter(this);

    auto* top = new QHBoxLayout;
    top->setContentsMargins(3, 3, 3, 3);
    top->setSpacing(3);
    top->addWidget(words_, 1);
    top->addWidget(filter_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(table_);
    layout->addWidget(tally_);

    new Pacer(
        session, this, [this] { refresh(); }, 60);
    connect(table_, &TextList::resized, this, &StepList::refresh);
    connect(words_, &QLineEdit::textChanged, this, &StepList::search);
    connect(filter_, &QComboBox::currentIndexChanged, this, &StepList::search);
    connect(search_, &StepSearch::progressed, this, &StepList::showMatches);
    connect(table_, &TextList::linkActivated, &session.navigator(), &Navigator::follow);
    connect(table_, &TextList::rowChosen, this, [this](int row) {
        session_.navigator().follow(stepLink(model_->target(row)));
        refresh();
    });
    setFocusProxy(table_);
}

void StepList::focusSearch() {
    words_->setFocus();
    words_->selectAll();
}

void StepList::refresh() {
    model_->setRoom(std::max(20, int(table_->viewport()->width() / (0.47 * table_->typeSize())) - 14));
    model_->refresh();
    table_->setPlaceholder(model_->showsMatches() ? tr("No step matches.")
                                                  : tr("Press Run, and the steps appear here, grouped by rule."));
    table_->setColumnWidth(
        StepModel::Number,
        table_->widthFor(Text(QString::number(std::max<std::size_t>(session_.runs().reached(), 100)))) + 4);
    table_->markRow(model_->rowOf(session_.runs().currentStep()));
}

void StepList::search() {
    StepQuery query = stepFilters().at(std::size_t(filter_->currentIndex())).second;
    query.words = words_->text();
    search_->setQuery(std::move(query));
}

void StepList::showMatches() {
    model_->setMatches(search_->matches());
    tally_->setVisible(model_->showsMatches());
    const QString count = Wording::count(std::size_t(model_->rowCount()));
    tally_->setText(search_->isFull() ? tr("Only the first %1 are listed.").arg(count)
                    : search_->busy() ? tr("Found so far: %1").arg(count)
                                      : tr("Found: %1").arg(count));
    refresh();
}

/// Among groups, the arrow keys go by steps and by rules: the rows between are only headings.
bool StepList::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress || model_->showsMatches())
        return false;
    const int key = dynamic_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Up || key == Qt::Key_Left)
        session_.player().backward(key == Qt::Key_Up ? Stride::Stop : Stride::NewRule);
    else if (key == Qt::Key_Down || key == Qt::Key_Right)
        session_.player().forward(key == Qt::Key_Down ? Stride::Stop : Stride::NewRule);
    else
        return false;
    return true;
}

} // namespace joinery::ui
