#include "ordering/comparison_tool.hpp"

#include "ac/flat.hpp"
#include "completion/resume.hpp"
#include "format/write.hpp"
#include "jobs/background.hpp"
#include "ordering/ordering_editor.hpp"
#include "picture/picture_view.hpp"
#include "picture/term_tree.hpp"
#include "picture/text_label.hpp"
#include "run/replay.hpp"
#include "run/theory.hpp"
#include "session/session.hpp"
#include "session/settings_transfer.hpp"
#include "steps/ordering_change.hpp"
#include "steps/ordering_text.hpp"
#include "steps/reasons.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>

namespace joinery::ui {
namespace {

struct TermComparison {
    Signature signature;
    Equation sides;
    OrderingSpec ordering;
    QString relation = "?";
    Text sentence;
};

/// `mayExtend` lets the ordering grow so that one side is greater; otherwise that is only mentioned.
TermComparison compareTerms(TermComparison result, bool mayExtend, const std::stop_token& stop) {
    const Signature& signature = result.signature;
    const OrderingPtr ordering = makeOrdering(result.ordering, signature);
    result.ordering = ordering->spec();
    result.sides = flat(signature.theory(), std::move(result.sides));
    const Text family = orderingPhrase(result.ordering.kind, signature.theory());
    if (result.sides.lhs == result.sides.rhs) {
        result.relation = "=";
        result.sentence = ComparisonTool::tr("The terms are the same.");
        return result;
    }
    const auto fixed = makeFixedOrdering(result.ordering, signature);
    std::vector<Text> hopes;
    for (const bool reversed : {false, true}) {
        const Equation way = reversed ? result.sides.reversed() : result.sides;
        const QString relation = reversed ? "<" : ">";
        const Text claim = equationText(signature, result.sides, relation, 50);
        if (fixed->greater(way.lhs, way.rhs)) {
            result.relation = relation;
            result.sentence = fill(ComparisonTool::tr("%1 in %2."), {claim, family});
            return result;
        }
        if (fixed->greater(way.rhs, way.lhs) || !isRewriteRule(way.lhs, way.rhs))
            continue;
        for (const OrderingPtr& extension : ordering->extensions(way.lhs, way.rhs, 1, stop)) {
            const Text price = commitmentText(signature, way, result.ordering, extension->spec());
            if (mayExtend)
                return {signature, result.sides, extension->spec(), relation,
                        fill(ComparisonTool::tr("%1 in %2 with %3."), {claim, family, price})};
            hopes.push_back(fill(reversed ? ComparisonTool::tr("With %1, the right one would be.")
                                          : ComparisonTool::tr("With %1, the left one would be."),
                                 {price}));
        }
    }
    hopes.insert(hopes.begin(), fill(ComparisonTool::tr("Neither term is greater in %1."), {family}));
    if (hopes.size() == 1 && result.ordering.kind != OrderKind::Poly && result.ordering.kind != OrderKind::Wreath)
        hopes.emplace_back(ComparisonTool::tr("No extension of this ordering changes that."));
    result.sentence = joined(hopes, Text(" "));
    return result;
}

Picture comparisonPicture(const TermComparison& found, const Unfolded& unfolded) {
    const auto figure = [&](const Term& term) {
        return termFigure(found.signature, term, {.budget = 24, .unfolded = unfolded});
    };
    const bool undecided = found.relation == "?";
    const auto why = [&](const Equation& way) {
        return reasonsPicture(found.signature, found.ordering, way,
                              {.unfolded = unfolded, .rows = undecided ? 2U : 5U});
    };
    std::vector<Picture> reasons;
    if (found.relation != "<")
        reasons.push_back(why(found.sides));
    if (found.relation == "<" || undecided)
        reasons.push_back(why(found.sides.reversed()));
    const Text relation = mathText(undecided ? "≸" : found.relation).inked(undecided ? Ink::Deleted : Ink::New);
    return column({row({figure(found.sides.lhs), textPicture(relation, 30), figure(found.sides.rhs)}, 30),
                   framed(column(reasons, 8, Qt::AlignLeft))},
                  16);
}

} // namespace

ComparisonTool::ComparisonTool(Session& session, QWidget* parent)
    : ToolPage(parent), session_(session), left_(new QLineEdit(this)), right_(new QLineEdit(this)),
      ordering_(new QComboBox(this)), view_(new PictureView(this)), editor_(new OrderingEditor(this)) {
    left_->setAccessibleName(tr("Left term"));
    left_->setPlaceholderText(tr("A term"));
    right_->setAccessibleName(tr("Right term"));
    right_->setPlaceholderText(tr("Another term"));
    ordering_->setAccessibleName(tr("Which ordering to use"));
    ordering_->addItem(tr("The ordering at the cursor"));
    for (std::uint8_t kind = raw(OrderKind::Lpo); kind <= raw(OrderKind::Wreath); ++kind)
        ordering_->addItem(familyName(OrderKind(kind)));
    ordering_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    ordering_->setMinimumContentsLength(20);
    adopt(view_, tr("The comparison"), "comparison",
          tr("Type two terms to see why one is greater, or why neither is."));
    auto* terms = new QHBoxLayout;
    terms->addWidget(left_, 1);
    terms->addWidget(right_, 1);
    terms->addWidget(ordering_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(terms);
    layout->addWidget(sentenceLabel());
    auto* columns = new QHBoxLayout;
    columns->addWidget(view_, 1);
    columns->addWidget(editor_);
    editor_->setFixedWidth(230);
    layout->addLayout(columns, 1);
    connect(editor_, &OrderingEditor::edited, this, [this](const OrderingSpec& given) {
        given_ = given;
        ordering_->setCurrentIndex(raw(given.kind));
        invalidate();
    });
    connect(&session.document(), &Document::problemChanged, this, &ComparisonTool::invalidate);

    for (QLineEdit* field : {left_, right_})
        connect(field, &QLineEdit::textEdited, this, [this] {
            typed_ = true;
            invalidate();
        });
    connect(ordering_, &QComboBox::currentIndexChanged, this, &ComparisonTool::invalidate);
    connect(&session.runs(), &Runs::cursorMoved, this, &ComparisonTool::invalidate);
    connect(&session.selection(), &FactSelection::changed, this, &ComparisonTool::invalidate);
    connect(&session.document(), &Document::opened, this, [this] { typed_ = false; });
    obeyStop(session);
}

void ComparisonTool::setTerms(const QString& left, const QString& right) {
    typed_ = true;
    left_->setText(left);
    right_->setText(right);
    invalidate();
}

void ComparisonTool::setEquation(const QString& equation) {
    Signature signature = session_.runs().run().signature();
    const Read<Equation> read = readEquation(signature, equation.toStdString());
    if (const auto* sides = std::get_if<Equation>(&read))
        setTerms(QString::fromStdString(toText(signature, sides->lhs, spelledHead)),
                 QString::fromStdString(toText(signature, sides->rhs, spelledHead)));
}

const Problem& ComparisonTool::problem() const {
    const Problem* onScreen = session_.document().problem();
    return onScreen != nullptr && session_.setup().isOfOtherProblem() ? *onScreen : session_.runs().run().problem();
}

void ComparisonTool::suggestTerms() {
    constexpr std::uint32_t largestSuggestion = 2000;
    const Run& run = session_.runs().run();
    const bool ofRun = &problem() == &run.problem();
    const Signature& signature = ofRun ? run.signature() : problem().signature;
    std::optional<Equation> sides;
    if (const StepId fact = session_.selection().fact(); ofRun && fact != StepId::None)
        sides = factOf(run, fact);
    else if (!problem().axioms.empty())
        sides = problem().axioms.back().equation;
    const bool usable = sides && sides->lhs.size() + sides->rhs.size() <= largestSuggestion;
    left_->setText(usable ? QString::fromStdString(toText(signature, sides->lhs, spelledHead)) : QString());
    right_->setText(usable ? QString::fromStdString(toText(signature, sides->rhs, spelledHead)) : QString());
}

void ComparisonTool::refresh() {
    if (!typed_)
        suggestTerms();
    job().cancel();
    const bool ofRun = &problem() == &session_.runs().run().problem();
    TermComparison question{ofRun ? session_.runs().run().signatureToGoOn()
                                  : signatureToComplete(problem(), session_.setup().settings())};
    for (const auto& [field, term] : {std::pair(left_, &question.sides.lhs), std::pair(right_, &question.sides.rhs)}) {
        Read<Term> read = readTerm(question.signature, field->text().toStdString());
        if (const auto* error = std::get_if<ReadError>(&read)) {
            view_->clear();
            const QString fault = field == left_ ? tr("Left term, column %1: %2") : tr("Right term, column %1: %2");
            return complain(field->text().trimmed().isEmpty()
                                ? QString()
                                : fault.arg(QString::number(error->place.column), translated(error->message)));
        }
        *term = std::get<Term>(std::move(read));
    }
    const auto kind = OrderKind(ordering_->currentIndex());
    given_ = transferred({given_}, std::exchange(givenFor_, question.signature), question.signature).ordering;
    if (kind == OrderKind::Auto)
        given_ = effective(ofRun ? Settings{session_.runs().ordering()} : session_.setup().settings()).ordering;
    else if (kind != given_.kind)
        given_ = {.kind = kind};
    if (given_.kind == OrderKind::Dp)
        return complain(tr("This run uses dependency pairs, which compare no terms. Choose an ordering above."));
    question.ordering = given_;
    if (const auto fault = findFault(question.ordering, question.signature))
        return complain(translated(*fault));
    inBackground(
        job(),
        [question, kind](const std::stop_token& stop) { return compareTerms(question, kind != OrderKind::Auto, stop); },
        [this](const TermComparison& found) {
            editor_->present(found.signature, given_, found.ordering);
            say(found.sentence);
            view_->build([found](const Unfolded& unfolded, const std::stop_token&) {
                return comparisonPicture(found, unfolded);
            });
        });
}

} // namespace joinery::ui
