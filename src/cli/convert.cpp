#include "cli/commands.hpp"
#include "cli/input.hpp"
#include "cli/json.hpp"
#include "format/file.hpp"
#include "format/write.hpp"

#include <iostream>

namespace joinery::cli {

Exit runConvert(const Arguments& arguments) {
    const Input input = load(arguments.file, {});
    const std::variant<Writing, Message> written = writeProblem(input.problem, arguments.format);
    if (const auto* why = std::get_if<Message>(&written))
        refuse(input.name, *why);
    const auto& [text, losses] = std::get<Writing>(written);
    for (const Message& loss : losses)
        std::cerr << input.name << ": note: " << loss.english() << '\n';
    if (!arguments.output.empty())
        if (const std::optional<Message> failure = writeFile(arguments.output, text))
            refuse(arguments.output, *failure);
    if (arguments.json) {
        Json json(input.problem.signature, input.doubts);
        json.field("status", "converted");
        json.field("text", text);
    } else if (arguments.output.empty()) {
        std::cout << text;
    }
    return Exit::Yes;
}

} // namespace joinery::cli
