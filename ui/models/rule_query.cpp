#include "models/rule_query.hpp"

#include "picture/word_tiles.hpp"
#include "term/stop.hpp"

#include <QRegularExpression>

namespace joinery::ui {

Read<RuleQuery> RuleQuery::read(const Signature& signature, QString text) {
    static const QRegularExpression bound(R"([,;]?\s*\b(size|uses)\s*(<=|>=|[<>=≤≥])\s*(\d{1,18})\s*[,;]?)");
    RuleQuery query;
    for (const QRegularExpressionMatch& found : bound.globalMatch(text)) {
        Range& range = found.captured(1) == "size" ? query.size : query.uses;
        const QString relation = found.captured(2);
        const std::uint64_t value = found.captured(3).toULongLong();
        if (!relation.startsWith(u'<') && relation != u'≤')
            range.least = std::max(range.least, value + (relation == u'>' ? 1 : 0));
        if (relation == u'<' && value == 0)
            range = {1, 0};
        else if (!relation.startsWith(u'>') && relation != u'≥')
            range.most = std::min(range.most, value - (relation == u'<' ? 1 : 0));
    }
    if (text.remove(bound).trimmed().isEmpty())
        return query;
    Read<RulePattern> pattern = RulePattern::read(signature, text.toStdString());
    if (auto* error = std::get_if<ReadError>(&pattern))
        return std::move(*error);
    query.pattern = std::get<RulePattern>(std::move(pattern));
    return query;
}

std::uint32_t ruleSize(const Signature& signature, const Equation& rule) {
    return rule.lhs.size() - (showsAsWord(signature, rule.lhs) ? 1 : 0);
}

std::vector<std::uint64_t> countUses(const Run& run, std::size_t steps, const std::stop_token& stop) {
    std::vector<std::uint32_t> byVersion(steps);
    for (std::size_t at = 0; at < steps; ++at) {
        poll(stop);
        if (run[StepId(at)].kind != StepKind::Skip)
            for (const Rewrite rewrite : run.rewrites(StepId(at)))
                ++byVersion[raw(rewrite.rule)];
    }
    std::vector<std::uint64_t> uses(std::size_t(run.ruleCount()) + 1);
    for (const StepId id : run.landmarks())
        if (raw(id) < steps && makesRule(run[id].kind))
            uses[raw(run[id].rule)] += byVersion[raw(id)];
    return uses;
}

} // namespace joinery::ui
