#include "ordering/question_panel.hpp"

#include "jobs/background.hpp"
#include "models/wording.hpp"
#include "picture/picture_view.hpp"
#include "picture/term_tree.hpp"
#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "steps/ordering_text.hpp"
#include "steps/precedence_graph.hpp"
#include "steps/reasons.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

namespace joinery::ui {
namespace {

Picture sidesPicture(const Signature& signature, const Equation& sides, const QString& relation,
                     const Unfolded& unfolded) {
    const TreeOptions options{.budget = 20, .unfolded = unfolded};
    return row({termFigure(signature, sides.lhs, options), textPicture(mathText(relation), 26),
                termFigure(signature, sides.rhs, options)},
               14);
}

/// The rule, above the precedence that it would lead to.
PictureView::Recipe optionRecipe(const Run& run, const Question& question, std::size_t option) {
    const auto& [reversed, ordering] = question.options[option];
    if (ordering.proof)
        return [signature = run.signature(), spec = ordering,
                rule = reversed ? question.equation.reversed() : question.equation](const Unfolded& unfolded,
                                                                                    const std::stop_token&) {
            return column(
                {sidesPicture(signature, rule, "→", unfolded), framed(reasonsPicture(signature, spec, rule, {}))}, 14);
        };
    const std::vector<PrecedencePair> fresh = newEdges(run.signature(), question.ordering, ordering);
    Graph graph = hasseGraph(run.signature(), ordering, run.settings().ordering, fresh);
    makeLegible(graph);
    return [graph, signature = run.signature(), rule = reversed ? question.equation.reversed() : question.equation](
               const Unfolded& unfolded, const std::stop_token&) {
        return column({sidesPicture(signature, rule, "→", unfolded), framed(graphPicture(graph, {320, 200}))}, 14);
    };
}

} // namespace

QuestionPanel::QuestionPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), sentence_(new TextLabel(this)) {
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(sentence_);
    connect(&session.player(), &Player::questionChanged, this, &QuestionPanel::refresh);
    refresh();
}

const Text& QuestionPanel::sentence() const {
    return sentence_->content();
}

void QuestionPanel::refresh() {
    forecasting_.cancel();
    // The answer comes from a button in the old body, which must outlive its own signal.
    if (body_ != nullptr) {
        body_->setParent(nullptr);
        body_->deleteLater();
    }
    body_ = new QWidget(this);
    auto* parts = new QVBoxLayout(body_);
    parts->setContentsMargins({});
    qobject_cast<QBoxLayout*>(layout())->addWidget(body_, 1);
    const Question* question = session_.player().question();
    if (question == nullptr)
        sentence_->setContent(tr("In “Ask me” mode, the run stops here whenever an equation can go either way."));
    else if (question->kind == Question::Kind::Direction)
        askDirection(*question, *parts);
    else
        askName(*question, *parts);
}

void QuestionPanel::askDirection(const Question& question, QBoxLayout& layout) {
    sentence_->setContent(fill(tr("%1 can go either way. Which shall it be?"),
                               {equationText(session_.runs().run().signature(), question.equation, "=", 60)}));
    layout.setDirection(QBoxLayout::LeftToRight);
    for (const bool reversed : {false, true})
        if (std::ranges::count(question.options, reversed, &Question::Option::reversed) > 0)
            layout.addWidget(makeDirection(question, reversed), 1);
    const auto work = [run = session_.runs().run(), fact = question.fact](const std::stop_token& stop) {
        return std::array{forecastAfter(run, fact, false, stop), forecastAfter(run, fact, true, stop)};
    };
    inBackground(forecasting_, work, [this, reversed = question.options[0].reversed](const auto& forecasts) {
        showForecasts(forecasts, reversed);
    });
}

/// A direction is suggested only once it has been seen to succeed.
void QuestionPanel::showForecasts(const std::array<std::optional<Forecast>, 2>& forecasts, bool engineReverses) {
    bool suggested = false;
    for (const bool reversed : {engineReverses, !engineReverses}) {
        const std::optional<Forecast>& forecast = forecasts.at(reversed);
        const QString rules = Wording::rules(forecast ? forecast->rules : 0);
        outlooks_.at(reversed)->setContent(
            !forecast              ? Text()
            : forecast->succeeds() ? Text(tr("A short trial ends with %1.").arg(rules)).inked(Ink::New)
            : forecast->status == Status::Running
                ? Text(tr("A short trial is still going at %1.").arg(rules)).inked(Ink::Inner)
                : Text(tr("A short trial fails.")).inked(Ink::Deleted));
        if (!forecast || !forecast->succeeds() || std::exchange(suggested, true))
            continue;
        QPushButton* choice = choices_.at(reversed);
        choice->setText(tr("%1 (suggested)").arg(choice->text()));
        setFocusProxy(choice);
        if (isAncestorOf(window()->focusWidget()))
            choice->setFocus();
    }
}

QWidget* QuestionPanel::makeDirection(const Question& question, bool reversed) {
    const Run& run = session_.runs().run();
    const Equation rule = reversed ? question.equation.reversed() : question.equation;
    auto* card = new QFrame(body_);
    card->setFrameShape(QFrame::StyledPanel);
    auto* view = new PictureView(card);
    view->setAccessibleName(ruleText(run.signature(), rule).plain());
    auto* price = new TextLabel(card);
    price->setObjectName(reversed ? "rightToLeftCommitment" : "leftToRightCommitment");
    auto* ways = new QComboBox(card);
    ways->setAccessibleName(tr("Ways to make this direction decrease"));
    ways->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    std::vector<Text> prices;
    for (std::size_t option = 0; option < question.options.size(); ++option) {
        prices.push_back(commitmentText(run.signature(), rule, question.ordering, question.options[option].ordering));
        if (question.options[option].reversed == reversed)
            ways->addItem(tr("Way %1: %2").arg(QString::number(ways->count() + 1), prices.back().plain()),
                          qulonglong(option));
    }
    ways->setVisible(ways->count() > 1);
    const QString name = reversed ? tr("Right to left") : tr("Left to right");
    auto* choose = choices_.at(reversed) = new QPushButton(name, card);
    outlooks_.at(reversed) = new TextLabel(card);
    outlooks_.at(reversed)->setContent(Text(tr("Trying it…")).inked(Ink::Muted));
    choose->setObjectName(reversed ? "rightToLeft" : "leftToRight");
    choose->setAutoDefault(true);
    auto* layout = new QVBoxLayout(card);
    layout->addWidget(view, 1);
    layout->addWidget(price);
    layout->addWidget(outlooks_.at(reversed));
    layout->addWidget(ways);
    layout->addWidget(choose);

    const auto showWay = [=, this] {
        const std::size_t option = ways->currentData().toULongLong();
        price->setContent(fill(tr("This commits to %1."), {prices[option].tinted(Ink::New)}));
        view->build(optionRecipe(session_.runs().run(), question, option));
    };
    showWay();
    connect(ways, &QComboBox::currentIndexChanged, card, showWay);
    connect(choose, &QPushButton::clicked, this,
            [this, ways] { session_.player().chooseOption(ways->currentData().toULongLong()); });
    if (question.options[0].reversed == reversed) {
        setFocusProxy(choose);
        QMetaObject::invokeMethod(choose, qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);
    }
    return card;
}

void QuestionPanel::askName(const Question& question, QBoxLayout& layout) {
    const Signature& signature = session_.runs().run().signature();
    sentence_->setContent(fill(
        tr("%1 cannot be oriented. Its sides depend only on the variables that they share, so a new symbol can stand for both. What shall it be called?"),
        {equationText(signature, question.equation, "=", 60)}));
    auto* view = new PictureView(body_);
    view->setAccessibleName(tr("The equation"));
    view->build([signature, sides = question.equation](const Unfolded& unfolded, const std::stop_token&) {
        return sidesPicture(signature, sides, "=", unfolded);
    });
    auto* name = new QLineEdit(QString::fromStdString(question.suggestedName), body_);
    name->setAccessibleName(tr("Name of the new symbol"));
    name->selectAll();
    auto* taken = new TextLabel(body_);
    auto* add = new QPushButton(tr("Add the symbol"), body_);
    add->setObjectName("addSymbol");
    auto* answer = new QHBoxLayout;
    answer->addWidget(name, 1);
    answer->addWidget(add);
    answer->addWidget(taken, 2);
    layout.addWidget(view, 1);
    layout.addLayout(answer);

    connect(name, &QLineEdit::textChanged, add, [signature, add, taken](const QString& text) {
        const std::string wanted = text.trimmed().toStdString();
        const bool isFree = wanted.empty() || signature.freshName(wanted) == wanted;
        add->setEnabled(isFree && !wanted.empty());
        taken->setContent(isFree ? Text() : Text(tr("That name is taken.")).inked(Ink::Deleted));
    });
    connect(name, &QLineEdit::returnPressed, add, &QPushButton::click);
    connect(add, &QPushButton::clicked, this, [this, name] { session_.player().nameSymbol(name->text().trimmed()); });
    setFocusProxy(name);
    QMetaObject::invokeMethod(name, qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);
}

} // namespace joinery::ui
