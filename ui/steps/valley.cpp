#include "steps/valley.hpp"

#include "picture/redex.hpp"
#include "picture/typeset.hpp"

#include <QCoreApplication>

namespace joinery::ui {
namespace {

constexpr double rungHeight = 50;
constexpr double termHeight = lineHeight * bodySize;
constexpr int rungLimit = 52;
constexpr std::size_t rungsAtFirst = 3;
constexpr std::size_t rungsPerUnfolding = 12;

/// A term that is shown, and the label of the arrow that leads to it.
struct SlopeTerm {
    Text term;
    Text arrival;
    bool skips = false; ///< the arrow stands for several rewrites
};

class ValleyDrawer {
    Q_DECLARE_TR_FUNCTIONS(Valley)

public:
    ValleyDrawer(const Signature& signature, const Valley& valley, const Unfolded& unfolded)
        : signature_(signature), valley_(valley), unfolded_(unfolded), left_(slopeOf(valley.top.lhs, valley.left)),
          right_(slopeOf(valley.top.rhs, valley.right)) {}

    static Text caption(const Text& number) { return fill(tr("rule %1"), {number}).inked(Ink::Muted); }

    ValleyPicture draw() && {
        const double gap = valley_.bridge ? textSize(valley_.bridge->label, captionSize).width() + 50 : 70;
        reach_ = std::max(100.0, ((widest(left_) + widest(right_)) / 2 + gap) / 2);
        const std::size_t depth = std::max(left_.size(), right_.size()) - 1;
        const Term& leftEnd = valley_.left.empty() ? valley_.top.lhs : valley_.left.back().result;
        const Term& rightEnd = valley_.right.empty() ? valley_.top.rhs : valley_.right.back().result;
        const bool joins = leftEnd == rightEnd;
        const QRectF left = drawSlope(left_, -1, depth, joins);
        const QRectF right = drawSlope(right_, 1, depth, joins);
        if (depth > 0 || joins || !(valley_.bridge || valley_.splits))
            picture_.addText({middleOfTop(), 0}, mathText("="), Qt::AlignHCenter | Qt::AlignTop);
        if (joins && depth > 0)
            picture_.addText({0, bottomOf(depth)}, left_.back().term.tinted(Ink::New), Qt::AlignHCenter | Qt::AlignTop);
        if (!joins && (depth > 0 || valley_.bridge || valley_.splits))
            drawBridge(left, right);
        return {std::move(picture_), reach_};
    }

private:
    static double widest(const std::vector<SlopeTerm>& slope) {
        double width = 0;
        for (const SlopeTerm& entry : slope)
            width = std::max(width, textSize(entry.term).width());
        return width;
    }

    static double bottomOf(std::size_t depth) { return double(depth) * rungHeight + 12; }

    double middleOfTop() const { return (textSize(left_[0].term).width() - textSize(right_[0].term).width()) / 4; }

    std::vector<SlopeTerm> slopeOf(const Term& top, const std::vector<Descent>& descents) const {
        const auto textAt = [&](std::size_t level) {
            std::vector<Mark> marks;
            if (level < descents.size() && !signature_.showsWords())
                marks.push_back(inked(descents[level].redex, Ink::Muted));
            return termText(signature_, level == 0 ? top : descents[level - 1].result, marks, rungLimit);
        };
        const auto link = [&](std::size_t level) { return makeLink(makeLink("fold:way", TermHash()(top)), level); };
        std::size_t shown = rungsAtFirst - 1;
        while (unfolded_.contains(link(shown)))
            shown += rungsPerUnfolding;
        if (shown + 1 >= descents.size())
            shown = descents.size();
        std::vector<SlopeTerm> slope{{textAt(0)}};
        for (std::size_t i = 0; i < shown; ++i)
            slope.push_back({textAt(i + 1), caption(descents[i].rule)});
        if (shown < descents.size())
            slope.push_back({textAt(descents.size()),
                             Text(tr("%1 more rewrites").arg(descents.size() - shown)).linked(link(shown)), true});
        return slope;
    }

    void connect(QPointF from, QPointF to, const SlopeTerm& entry, int side) {
        picture_.addArrow(from, to, {Ink::Muted, 1.2, entry.skips ? Dash::Dashed : Dash::Solid});
        const bool slanted = std::abs(from.x() - to.x()) > 1;
        picture_.addText((from + to) / 2 + QPointF(side * (slanted ? 10 : 8), slanted ? 9 : -1), entry.arrival,
                         Qt::AlignVCenter | (side < 0 ? Qt::AlignRight : Qt::AlignLeft), captionSize);
    }

    /// Returns the box of the last term that stands on this side.
    QRectF drawSlope(const std::vector<SlopeTerm>& slope, int side, std::size_t depth, bool joins) {
        const double x = side * reach_;
        const auto put = [&](const Text& term, double y) {
            return picture_.addText({x, y}, term, Qt::AlignHCenter | Qt::AlignTop);
        };
        QRectF box = put(slope[0].term, 0);
        const QPointF meeting(side * 14, bottomOf(depth) - 3);
        for (std::size_t i = 1; i < slope.size(); ++i) {
            const bool last = i + 1 == slope.size();
            const QPointF from(x, box.bottom() + 2);
            const double y = double(last ? depth : i) * rungHeight;
            connect(from, last && joins ? meeting : QPointF(x, y - 2), slope[i], side);
            if (!(last && joins))
                box = put(slope[i].term, y);
        }
        if (slope.size() == 1 && depth > 0) {
            // This side is in normal form already.
            const double y = double(depth) * rungHeight;
            picture_.addLine({x, box.bottom() + 2}, joins ? meeting : QPointF(x, y - 2),
                             {Ink::Muted, 1.2, Dash::Dotted});
            if (!joins)
                box = put(slope[0].term, y);
        }
        return box;
    }

    void drawBridge(const QRectF& left, const QRectF& right) {
        const QPointF from(left.right() + 10, left.top() + termHeight / 2 + 1);
        const QPointF to(right.left() - 10, from.y());
        const QPointF middle = (from + to) / 2;
        if (!valley_.bridge) {
            picture_.addLine(from, middle - QPointF(12, 0), {Ink::Muted, 1.2, Dash::Dashed});
            picture_.addLine(to, middle + QPointF(12, 0), {Ink::Muted, 1.2, Dash::Dashed});
            picture_.addText(middle - QPointF(0, 1),
                             valley_.splits ? mathText("≠").inked(Ink::Deleted) : mathText("="));
            return;
        }
        const Pen pen{Ink::New, 1.6, Dash::Dashed};
        const std::optional<Side> start = valley_.bridge->from;
        if (start != Side::Right)
            picture_.addArrow(start ? from : middle, to, pen);
        if (start != Side::Left)
            picture_.addArrow(start ? to : middle, from, pen);
        picture_.addText(middle - QPointF(0, 3), valley_.bridge->label.inked(Ink::New),
                         Qt::AlignHCenter | Qt::AlignBottom, captionSize);
    }

    const Signature& signature_;
    const Valley& valley_;
    const Unfolded& unfolded_;
    std::vector<SlopeTerm> left_;
    std::vector<SlopeTerm> right_;
    double reach_ = 0;
    Picture picture_;
};

} // namespace

ValleyPicture valleyPicture(const Signature& signature, const Valley& valley, const Unfolded& unfolded) {
    return ValleyDrawer(signature, valley, unfolded).draw();
}

Text ruleCaption(const Text& number) {
    return ValleyDrawer::caption(number);
}

} // namespace joinery::ui
