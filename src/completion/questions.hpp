#pragma once

#include "completion/guide.hpp"

#include <utility>
#include <variant>

namespace joinery {

/// The one question that the user has been asked, until the loop takes up the answer.
class Questions {
public:
    struct Answer {
        OpenEquation subject;
        std::variant<Choice, std::string> decision; ///< a direction, or the name of a new symbol
    };

    /// The signature says which names are taken, and must outlive this.
    explicit Questions(const Signature& signature) : signature_(signature) {}

    void askDirection(OpenEquation subject, OrderingSpec ordering, std::vector<Choice> choices);
    void askName(OpenEquation subject, OrderingSpec ordering, std::string suggested);

    /// Null unless an answer is awaited.
    const Question* open() const { return question_ ? &*question_ : nullptr; }
    void chooseOption(std::size_t option);
    void nameSymbol(const std::string& name);

    bool hasAnswer() const { return answer_.has_value(); }
    Answer takeAnswer() { return std::exchange(answer_, std::nullopt).value(); }

private:
    const Signature& signature_;
    std::optional<Question> question_;
    OpenEquation subject_;
    std::vector<Choice> choices_;
    std::optional<Answer> answer_;
};

} // namespace joinery
