#include "teaching/handout.hpp"

#include "picture/export.hpp"
#include "run/replay.hpp"
#include "steps/rules_picture.hpp"
#include "steps/sentence.hpp"
#include "steps/step_picture.hpp"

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
constexpr std::size_t mostRulesPrinted = 40;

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
        addBlock(text, stepPicture(handout.run, id));
    }

    void addRules(const Run& run, std::size_t cursor) {
        if (const Picture rules = rulesPicture(run, cursor, mostRulesPrinted); !rules.empty())
            addBlock(Text(tr("The rules after step %1").arg(cursor)).bold(), rules);
    }

private:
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
        for (const StepId id : handout.steps) {
            poll(stop);
            pages.addStep(handout, id);
        }
        if (!handout.steps.empty())
            pages.addRules(handout.run, std::size_t(raw(handout.steps.back())) + 1);
    }
    return buffer.data();
}

} // namespace joinery::ui
