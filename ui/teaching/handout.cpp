#include "teaching/handout.hpp"

#include "completion/resume.hpp"
#include "models/wording.hpp"
#include "picture/export.hpp"
#include "run/replay.hpp"
#include "run/theory.hpp"
#include "session/stops.hpp"
#include "steps/model_picture.hpp"
#include "steps/ordering_change.hpp"
#include "steps/precedence_graph.hpp"
#include "steps/rules_picture.hpp"
#include "steps/sentence.hpp"
#include "steps/step_picture.hpp"
#include "term/print.hpp"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace joinery::ui {
namespace {

constexpr double printedTextSize = 13;
constexpr double printedScale = 0.72;
constexpr double blockGap = 26;
constexpr double footerHeight = 28;
constexpr std::size_t rulesInBlock = 32;
constexpr std::size_t mostRulesPrinted = 2000;

/// Sets blocks of a text and a picture one below the other, and never splits one across pages.
class HandoutPages {
    Q_DECLARE_TR_FUNCTIONS(Handout)

public:
    HandoutPages(QPdfWriter& writer, QString title)
        : writer_(writer), painter_(&writer), title_(std::move(title)), width_(writer.width()),
          height_(writer.height() - footerHeight) {
        const Picture heading = paragraphPicture(Text(title_).bold(), width_, Qt::AlignLeft, 22);
        paint(painter_, heading, Shade::Light);
        y_ = heading.bounds().height() + 14;
        addFooter();
    }

    void addStep(const Handout& handout, StepId id) {
        Text text = Text(tr("Step %1.").arg(raw(id) + 1)).bold() + QString(" ") + stepSentence(handout.run, id);
        if (const auto note = handout.notes.find(id); note != handout.notes.end())
            text += Text('\n' + note->second, {.italic = true});
        addBlock(text, stepPicture(handout.run, id, {.onPaper = true}));
    }

    void addProblem(const Run& run, std::size_t cursor) {
        const Problem& problem = run.problem();
        std::vector<AlignedRow> rows;
        for (const Axiom& axiom : problem.axioms)
            rows.push_back(rowOf(run, numberText(rows.size() + 1), axiom.equation,
                                 axiom.direction == Direction::Fixed ? " → " : " = "));
        addRows(Text(tr("The axioms")).bold() + Text("  ") + theoryText(run.signature()), rows);
        if (problem.goal && run.settings().untilGoal)
            addBlock(Text(tr("The goal")).bold(), textPicture(equationText(run.signature(), problem.goal->equation)));
        const Text family = orderingPhrase(effective({run.orderingAt(cursor)}).ordering.kind, run.theory());
        addBlock(Text(tr("The ordering")).bold() + Text("  ") +
                     fill(tr("Terms are compared by %1. This is how it stands after step %2."),
                          {family, numberText(cursor)}),
                 graphPicture(precedenceGraph(run, cursor), {800, 320}));
    }

    void addResult(const Run& run, std::size_t cursor) {
        if (const auto* refuted = confirmed<certificate::Refuted>(run.verdict());
            refuted != nullptr && cursor == run.size())
            return addBlock(Text(tr("The result")).bold() + Text("  " + tr("A model refutes the goal.")),
                            modelPicture(*refuted));
        std::vector<StepId> rules = run.stateAt(cursor).rules;
        std::ranges::sort(rules, {}, [&](StepId rule) { return run[rule].rule; });
        std::vector<AlignedRow> rows;
        for (const StepId rule : rules)
            rows.push_back(
                rowOf(run, numberText(raw(run[rule].rule)), run.body(rule), run.isTwoWay(rule) ? " ↔ " : " → "));
        const Status status = cursor == run.size() ? run.outcome().status : Status::Running;
        Text heading =
            Text(tr("The result")).bold() +
            Text("  " + tr("%1, with %2 after step %3.")
                            .arg(Wording::name(status), Wording::rules(rules.size()), Wording::count(cursor)));
        if (status == Status::Failed)
            heading += Text(" ") + fill(tr("%1 cannot be oriented."),
                                        {equationText(run.signature(), factOf(run, run.outcome().culprit))});
        addRows(heading, rows);
    }

private:
    static AlignedRow rowOf(const Run& run, const Text& number, const Equation& sides, const char* relation) {
        const auto rowUnder = [&](const Signature& names) {
            return AlignedRow{number, termText(names, sides.lhs), mathText(relation), termText(names, sides.rhs)};
        };
        return isAboutBrackets(run.theory(), sides) ? rowUnder(withTheory(run.signature(), {}))
                                                    : rowUnder(run.signature());
    }

    void addRows(const Text& heading, std::span<const AlignedRow> rows) {
        addBlock(heading, alignedPicture(rows.first(std::min(rows.size(), rulesInBlock))));
        for (std::size_t at = rulesInBlock; at < std::min(rows.size(), mostRulesPrinted); at += rulesInBlock)
            addBlock({}, alignedPicture(rows.subspan(at, std::min(rows.size() - at, rulesInBlock))));
        if (rows.size() > mostRulesPrinted)
            addBlock(tr("The rest is too long to print."), {});
    }

    void addFooter() {
        Picture footer;
        footer.addText({width_, height_ + footerHeight}, numberText(++page_).inked(Ink::Muted),
                       Qt::AlignRight | Qt::AlignBottom, 11);
        paint(painter_, footer, Shade::Light);
    }

    void addBlock(const Text& text, const Picture& picture) {
        Picture words;
        words.addLine({0, 0}, {width_, 0}, {Ink::Line, 0.6});
        const double top = words.addParagraph({0, 8}, text, width_, Qt::AlignLeft, printedTextSize).bottom() + 10;
        const QRectF bounds = picture.bounds();
        const double scale = std::min(printedScale, width_ / std::max(bounds.width(), 1.0));
        const double height = std::min(bounds.height() * scale, height_ * 0.75);
        if (y_ > 0 && y_ + top + height > height_) {
            writer_.newPage();
            addFooter();
            y_ = 0;
        }
        Picture placed;
        placed.add(words, {0, y_});
        paint(painter_, placed, Shade::Light);
        paintFitted(painter_, picture, {0, y_ + top, width_, height}, Shade::Light, scale);
        y_ += top + height + blockGap;
    }

    QPdfWriter& writer_;
    QPainter painter_;
    QString title_;
    double width_;
    double height_;
    double y_ = 0;
    std::uint64_t page_ = 0;
};

} // namespace

std::vector<StepId> handoutSteps(const Run& run, StepId first, StepId last, bool rulesOnly) {
    std::vector<StepId> steps;
    if (!rulesOnly) {
        for (std::size_t at = raw(first); at <= raw(last) && at < run.size(); ++at)
            if (!isFolded(run, StepId(at), 0))
                steps.push_back(StepId(at));
        return steps;
    }
    std::set<StepId> chosen;
    for (const StepId id : run.landmarks()) {
        if (id < first || id > last || run[id].kind == StepKind::Order)
            continue;
        chosen.insert(id);
        if (const StepId origin = originOf(run, id); origin >= first && run[origin].kind == StepKind::Deduce)
            chosen.insert(origin);
    }
    return {chosen.begin(), chosen.end()};
}

QByteArray handoutPdf(const Handout& handout, const std::stop_token& stop) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Joinery");
    writer.setTitle(handout.title);
    writer.setResolution(96);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {20, 18, 20, 12}, QPageLayout::Millimeter});
    {
        // The file is finished when its painter ends.
        HandoutPages pages(writer, handout.title);
        const std::size_t cursor = handout.cursor.value_or(handout.run.size());
        pages.addProblem(handout.run, cursor);
        for (const StepId id : handout.steps) {
            poll(stop);
            pages.addStep(handout, id);
        }
        pages.addResult(handout.run, cursor);
    }
    return buffer.data();
}

} // namespace joinery::ui
