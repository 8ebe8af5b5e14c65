#include "format/eqs/transcript.hpp"

#include <algorithm>

namespace joinery::syntax {

Transcript::Transcript(std::string_view original) {
    if (auto plain = fromLatex(original))
        std::tie(text_, origins_) = std::move(*plain);
    else
        text_ = original;
    Comments found = findComments(text_);
    for (const TextRange range : found.ranges)
        std::replace_if(
            text_.begin() + range.begin, text_.begin() + range.end, [](char byte) { return byte != '\n'; }, ' ');
    comments_ = std::move(found.ranges);
    percents_ = std::move(found.doubtfulPercents);
}

void Transcript::restore(TextRange& range) const {
    if (origins_.empty())
        return;
    const std::uint32_t end = range.end == 0 ? 0 : origins_[std::min<std::size_t>(range.end, origins_.size()) - 1].end;
    range = {range.begin < range.end && range.begin < origins_.size() ? origins_[range.begin].begin : end, end};
}

void Transcript::restore(std::vector<Remedy>& remedies) const {
    for (Remedy& remedy : remedies)
        for (TextEdit& edit : remedy.edits)
            restore(edit.range);
}

void Transcript::restore(Fault& fault) const {
    restore(fault.range);
    if (fault.other)
        restore(*fault.other);
    restore(fault.remedies);
}

void Transcript::restore(Doubt& doubt) const {
    for (TextRange& range : doubt.ranges)
        restore(range);
    restore(doubt.remedies);
}

} // namespace joinery::syntax
