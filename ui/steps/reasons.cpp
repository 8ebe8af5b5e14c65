#include "steps/reasons.hpp"

#include "order/dp_ordering.hpp"
#include "order/explanation.hpp"
#include "steps/ordering_text.hpp"
#include "steps/proof_story.hpp"
#include "term/print.hpp"

namespace joinery::ui {
namespace {

constexpr double reasonIndent = 20;
constexpr double reasonWidth = 500;
constexpr int claimLimit = 60;

/// A subterm's text, which lights the tree of the whole term.
Text subtermText(const Signature& signature, TermView whole, Position position) {
    const std::size_t key = TermHash()(whole);
    const Text alone = termText(signature, whole.at(position), {}, claimLimit);
    Text result;
    for (Span span : alone.spans()) {
        span.spot = {key, span.spot.position + position, span.spot.size};
        result += std::move(span);
    }
    return result;
}

class ReasonsDrawer {
public:
    ReasonsDrawer(const Signature& signature, const OrderingSpec& ordering, const Equation& sides,
                  const ReasonOptions& options)
        : signature_(signature), sides_(sides), options_(options),
          reasons_(explainGreater(ordering, signature, sides.lhs, sides.rhs).reasons), open_(reasons_.size()) {}

    Picture draw() && {
        chooseOpen();
        std::vector<std::pair<std::size_t, int>> pending{{0, 0}};
        double y = 0;
        while (!pending.empty()) {
            const auto [index, depth] = pending.back();
            pending.pop_back();
            const bool open = open_[index] != options_.unfolded.contains(linkOf(index));
            y = drawCase(index, {depth * reasonIndent, y}, open) + 3;
            const std::vector<std::size_t>& children = reasons_[index].children;
            for (auto child = children.rbegin(); open && child != children.rend(); ++child)
                pending.emplace_back(*child, depth + 1);
        }
        return std::move(picture_);
    }

private:
    QString linkOf(std::size_t index) const {
        return makeLink(makeLink("fold:case", TermHash()(sides_.lhs) * 31 + TermHash()(sides_.rhs)), index);
    }

    bool isFresh(const Reason& reason) const {
        return reason.pair && std::ranges::find(options_.fresh, *reason.pair) != options_.fresh.end();
    }

    /// Opens the way to the first use of a fresh pair, and then level by level while there is room.
    void chooseOpen() {
        std::size_t rows = 1;
        auto wanted = std::size_t(std::ranges::find_if(reasons_, [&](const Reason& each) { return isFresh(each); }) -
                                  reasons_.begin());
        for (std::size_t i = wanted; i-- > 0;)
            if (std::ranges::find(reasons_[i].children, wanted) != reasons_[i].children.end()) {
                open_[wanted = i] = true;
                rows += reasons_[i].children.size();
            }
        std::vector<std::size_t> queue{0};
        for (std::size_t i = 0; i < queue.size(); ++i) {
            const std::vector<std::size_t>& children = reasons_[queue[i]].children;
            if (!open_[queue[i]] && rows + children.size() <= options_.rows) {
                open_[queue[i]] = true;
                rows += children.size();
            }
            if (open_[queue[i]])
                queue.insert(queue.end(), children.begin(), children.end());
        }
    }

    /// A claim that compares the two subterms is set as terms; any other as it comes.
    Text claimOf(const Reason& reason) const {
        const std::string left = toText(signature_, sides_.lhs.at(reason.left));
        const std::string right = toText(signature_, sides_.rhs.at(reason.right));
        for (const std::string relation : {" > ", " ≯ ", " = ", " ≥ "})
            if (reason.claim == std::string(left).append(relation).append(right))
                return subtermText(signature_, sides_.lhs, reason.left) + mathText(QString::fromStdString(relation)) +
                       subtermText(signature_, sides_.rhs, reason.right);
        return mathText(QString::fromStdString(reason.claim));
    }

    void drawHandle(std::size_t index, QPointF centre, bool open) {
        QPainterPath mark;
        if (reasons_[index].children.empty()) {
            mark.addEllipse(centre, 1.8, 1.8);
            picture_.addShape(mark, noPen, {Ink::Muted, true});
            return;
        }
        const QTransform turn = QTransform::fromTranslate(centre.x(), centre.y()).rotate(open ? 90 : 0);
        mark.addPolygon(turn.map(QPolygonF({QPointF(-3, -5), QPointF(4.5, 0), QPointF(-3, 5)})));
        mark.closeSubpath();
        picture_.addShape(mark, noPen, {Ink::Link, true});
        picture_.addHit({.box = QRectF(centre - QPointF(10, 10), QSizeF(20, 20)), .link = linkOf(index)});
    }

    /// Returns its lower edge.
    double drawCase(std::size_t index, QPointF corner, bool open) {
        const Reason& reason = reasons_[index];
        drawHandle(index, corner + QPointF(-11, 11), open);
        const double width = std::max(reasonWidth - corner.x(), 300.0);
        const QRectF claim = picture_.addParagraph(corner, claimOf(reason), width, Qt::AlignLeft, 15);
        Text why = Text(translated(reason.message)).inked(Ink::Muted);
        if (isFresh(reason))
            why = why.inked(Ink::New).tinted(Ink::New);
        const bool beside = claim.width() + 16 + textSize(why, captionSize).width() < width;
        const QPointF start = beside ? claim.topRight() + QPointF(16, 2) : claim.bottomLeft();
        return (claim | picture_.addParagraph(start, why, width, Qt::AlignLeft, captionSize)).bottom();
    }

    const Signature& signature_;
    const Equation& sides_;
    const ReasonOptions& options_;
    std::vector<Reason> reasons_;
    std::vector<bool> open_;
    Picture picture_;
};

} // namespace

Picture reasonsPicture(const Signature& signature, const OrderingSpec& ordering, const Equation& sides,
                       const ReasonOptions& options) {
    if (!ordering.proof)
        return ReasonsDrawer(signature, ordering, sides, options).draw();
    constexpr std::size_t mostFates = 8;
    std::vector<Text> fates = ProofStory(signature, ordering.proof).fatesOf(sides);
    const QString lead = !fates.empty() || isCovered(*ordering.proof, sides.lhs, sides.rhs)
                             ? OrderingText::tr("With %1, the rules so far still terminate.")
                             : OrderingText::tr("No proof was found that the rules so far terminate with %1.");
    fates.resize(std::min(fates.size(), mostFates));
    fates.insert(fates.begin(), fill(lead, {ruleText(signature, sides, 40)}));
    std::vector<Picture> lines;
    for (const Text& line : fates)
        lines.push_back(paragraphPicture(line, reasonWidth, Qt::AlignLeft, 15));
    return column(lines, 5, Qt::AlignLeft);
}

} // namespace joinery::ui
