#include "cli/certificate_file.hpp"

#include "cli/deadline.hpp"
#include "cli/input.hpp"
#include "format/cpf/cpf.hpp"
#include "format/file.hpp"

#include <iostream>

namespace joinery::cli {
namespace {

/// It gets the time limit anew.
template <class Make>
void deliver(const Arguments& arguments, Make make) {
    const std::string& path = arguments.cpf;
    if (path.empty())
        return;
    std::string text;
    std::string note;
    try {
        Cpf cpf = make(Deadline(arguments.timeout).token());
        text = std::move(cpf.text);
        note = cpf.note.english();
    } catch (const Stopped&) {
        note = std::string(Deadline::cause()) + " before it was finished.";
    }
    std::error_code ignored;
    if (text.empty())
        note = "No certificate is written. " + note +
               (std::filesystem::exists(path, ignored) ? " The older file of that name stays." : "");
    if (!note.empty())
        std::cerr << path << ": note: " << note << '\n';
    if (const std::optional<Message> failure = text.empty() ? std::nullopt : writeFile(path, text))
        refuse(path, *failure);
}

} // namespace

void writeCertificate(const Arguments& arguments, const VerdictPtr& verdictOnRules) {
    deliver(arguments, [&](const std::stop_token& stop) { return cpfOfRules(verdictOnRules, stop); });
}

void writeCertificate(const Arguments& arguments, const Run& run) {
    deliver(arguments, [&](const std::stop_token& stop) { return cpfOfRun(run, stop); });
}

} // namespace joinery::cli
