#include "completion/questions.hpp"

namespace joinery {

void Questions::askDirection(OpenEquation subject, OrderingSpec ordering, std::vector<Choice> choices) {
    question_ = {Question::Kind::Direction, subject.fact, subject.equation, std::move(ordering)};
    for (const Choice& choice : choices)
        question_->options.push_back({choice.reversed, choice.ordering->spec()});
    subject_ = std::move(subject);
    choices_ = std::move(choices);
}

void Questions::askName(OpenEquation subject, OrderingSpec ordering, std::string suggested) {
    question_ = {Question::Kind::SymbolName, subject.fact, subject.equation,
                 std::move(ordering),        {},           std::move(suggested)};
    subject_ = std::move(subject);
}

void Questions::chooseOption(std::size_t option) {
    if (!question_ || option >= question_->options.size())
        return;
    answer_ = {std::move(subject_), choices_[option]};
    question_.reset();
}

void Questions::nameSymbol(const std::string& name) {
    if (!question_ || question_->kind != Question::Kind::SymbolName)
        return;
    const bool usable = !name.empty() && signature_.freshName(name) == name;
    answer_ = {std::move(subject_), usable ? name : question_->suggestedName};
    question_.reset();
}

} // namespace joinery
