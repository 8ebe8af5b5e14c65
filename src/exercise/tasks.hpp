#pragma once

// One marker for each kind of typed answer. They throw `ReadError`, `LimitReached` and `Stopped`.

#include "exercise/answer_text.hpp"
#include "exercise/marking.hpp"

namespace joinery {

Marking markUnifier(const Exercise& exercise, AnswerText& answer, const std::stop_token& stop);
Marking markNormalForm(const Exercise& exercise, AnswerText& answer, const std::stop_token& stop);
Marking markCriticalPairs(const Exercise& exercise, AnswerText& answer, const std::stop_token& stop);
Marking markPrecedence(const Exercise& exercise, const AnswerText& answer, const std::stop_token& stop);

inline Marking markedAs(Grade grade, Message why, Place place = {}) {
    return {grade, {{std::move(why), std::move(place)}}};
}

inline Marking markedRight() {
    return markedAs(Grade::Right, {JOINERY_PHRASE("Exercise", "That is right.")});
}

} // namespace joinery
