#include "cli/input.hpp"

#include <iostream>

namespace {

using namespace joinery;
using namespace joinery::cli;

Exit runCommand(int count, const char* const* words) {
    try {
        const std::variant<cli::Arguments, Exit> parsed = parseArguments(count, words);
        const auto* arguments = std::get_if<cli::Arguments>(&parsed);
        return arguments ? arguments->command(*arguments) : std::get<Exit>(parsed);
    } catch (const Refusal& refusal) {
        std::cerr << refusal.text << '\n';
        return Exit::BadInput;
    } catch (const std::bad_alloc&) {
        std::cerr << "joinery-cli: out of memory\n";
    } catch (const std::exception& error) {
        std::cerr << "joinery-cli: " << error.what() << '\n';
    }
    return Exit::Unknown;
}

} // namespace

int main(int count, char** words) {
    std::ios::sync_with_stdio(false);
    const Exit status = runCommand(count, words);
    if (std::cout.flush())
        return raw(status);
    std::cerr << "joinery-cli: the answer could not be written to standard output\n";
    return raw(Exit::BadInput);
}
