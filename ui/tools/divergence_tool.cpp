#include "tools/divergence_tool.hpp"

#include "picture/picture_view.hpp"
#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "steps/step_picture.hpp"
#include "tools/divergence_watch.hpp"
#include "tools/ways_out_bar.hpp"

#include <QBoxLayout>
#include <QSplitter>

namespace joinery::ui {
namespace {

/// Tints single nodes, where a mark would tint their subterms too.
Text withGrowth(const Signature& signature, TermView term, const std::vector<Position>& grown) {
    Text result;
    const Text plain = termText(signature, term, {}, 70);
    for (Span span : plain.spans()) {
        if (span.spot.size > 0 && std::ranges::binary_search(grown, span.spot.position))
            span.style.ground = Ink::New;
        result += std::move(span);
    }
    return result;
}

Picture familyPicture(const Run& run, const Divergence& divergence) {
    constexpr double lineHeight = 28;
    const Signature& signature = run.signature();
    std::vector<Text> lefts;
    double widest = 0;
    for (const FamilyMember& member : divergence.family) {
        lefts.push_back(withGrowth(signature, run.body(member.rule).lhs, member.grownLeft));
        widest = std::max(widest, textSize(lefts.back()).width());
    }
    Picture picture;
    double y = 0;
    for (std::size_t at = 0; at < lefts.size(); ++at, y += lineHeight) {
        const FamilyMember& member = divergence.family[at];
        picture.addText({-widest - 36, y}, ruleNumber(run[member.rule].rule), Qt::AlignRight | Qt::AlignVCenter);
        picture.addText({-16, y}, lefts[at], Qt::AlignRight | Qt::AlignVCenter);
        picture.addText({0, y}, mathText(run.isTwoWay(member.rule) ? "↔" : "→"));
        picture.addText({16, y}, withGrowth(signature, run.body(member.rule).rhs, member.grownRight),
                        Qt::AlignLeft | Qt::AlignVCenter);
    }
    picture.addText({0, y}, mathText("⋮"));
    return picture;
}

} // namespace

DivergenceTool::DivergenceTool(Session& session, DivergenceWatch& watch, QWidget* parent)
    : ToolPage(parent), session_(session), watch_(&watch), family_(new PictureView(this)),
      overlap_(new PictureView(this)), ways_(new WaysOutBar(session, watch, this)) {
    adopt(family_, tr("The growing family of rules"), "family",
          tr("A family of ever larger rules will appear here, if the run makes one."));
    adopt(overlap_, tr("The overlap that feeds the family"), "overlap",
          tr("The overlap that feeds it will appear here."));

    auto* views = new QSplitter(this);
    views->addWidget(family_);
    views->addWidget(overlap_);
    views->setSizes({4400, 5600});
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(sentenceLabel());
    layout->addWidget(ways_);
    layout->addWidget(views, 1);

    connect(watch_, &DivergenceWatch::changed, this, &DivergenceTool::invalidate);
    connect(this, &ToolPage::linkActivated, &session.navigator(), &Navigator::follow);
}

void DivergenceTool::refresh() {
    const std::optional<Divergence>& finding = watch_->finding();
    ways_->refresh();
    // No one overlap feeds irregular growth, and its long rules need the room.
    overlap_->setVisible(!finding || finding->regular);
    if (!finding || finding->overlap == StepId::None)
        overlap_->clear();
    if (!finding) {
        family_->clear();
        return say(tr("The run shows no sign of divergence."));
    }
    const Run& run = session_.runs().run();
    const bool chosen = run[finding->choice].kind == StepKind::Order;
    std::vector<Text> sentences{
        finding->regular
            ? tr("Each of these rules is the one before with the tinted part put in, so the run may never end.")
            : tr("The rules that last keep getting longer, though in no one pattern, so the run may never end. These are typical ones, from early to late.")};
    if (const StepId overlap = finding->overlap; overlap != StepId::None) {
        sentences.push_back(
            fill(tr("The overlap of rule %1 in rule %2, below, feeds the family."),
                 {ruleNumber(run[run[overlap].other].rule), ruleNumber(run[run[overlap].premise].rule)}));
        overlap_->build([run, overlap](const Unfolded& unfolded, const std::stop_token&) {
            return stepPicture(run, overlap, {.unfolded = unfolded});
        });
    }
    if (chosen || finding->regular)
        sentences.push_back(fill(chosen
                                     ? tr("Behind it lies the choice of ordering at step %1.")
                                     : tr("It began at step %1, and no inferred part of the ordering lies behind it."),
                                 {stepNumber(finding->choice)}));
    say(joined(sentences, Text(" ")));
    family_->setPicture(familyPicture(run, *finding));
}

} // namespace joinery::ui
