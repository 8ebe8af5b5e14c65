#include "format/error.hpp"

#include <algorithm>

namespace joinery {
namespace {

std::string placeText(const Place& at, const std::string& file) {
    const std::string& name = at.file.empty() ? file : at.file;
    return at.line == 0 ? name : name + ':' + std::to_string(at.line) + ':' + std::to_string(at.column);
}

} // namespace

std::string Remedy::appliedTo(std::string_view text) const {
    std::vector<TextEdit> sorted = edits;
    std::ranges::stable_sort(sorted, {}, [](const TextEdit& edit) { return edit.range.begin; });
    std::string result;
    std::size_t copied = 0;
    for (const auto& [range, replacement] : sorted) {
        if (range.begin < copied || range.end > text.size())
            continue;
        result += text.substr(copied, range.begin - copied);
        result += replacement;
        copied = range.end;
    }
    return result += text.substr(copied);
}

std::string ReadError::describe(const std::string& file) const {
    return placeText(place, file) + ": " + message.english() +
           (other ? '\n' + placeText(*other, file) + ": The other use is here." : "");
}

std::string Doubt::warning() const {
    return reading.english() + ' ' + advice.english();
}

std::string Doubt::describe(const std::string& file) const {
    return placeText(places.empty() ? Place() : places[0], file) + ": warning: " + warning();
}

} // namespace joinery
