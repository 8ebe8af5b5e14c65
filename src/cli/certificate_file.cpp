#include "cli/certificate_file.hpp"

#include "cli/input.hpp"
#include "format/cpf/cpf.hpp"
#include "format/file.hpp"

#include <iostream>

namespace joinery::cli {
namespace {

void deliver(const std::string& path, const Cpf& cpf) {
    if (!cpf.note.empty())
        std::cerr << path << ": note: " << (cpf.text.empty() ? "No certificate is written. " : "") << cpf.note.english()
                  << '\n';
    if (const std::optional<Message> failure = cpf.text.empty() ? std::nullopt : writeFile(path, cpf.text))
        refuse(path, *failure);
}

} // namespace

void writeCertificate(const Arguments& arguments, const VerdictPtr& verdictOnRules) {
    if (!arguments.cpf.empty())
        deliver(arguments.cpf, cpfOfRules(verdictOnRules, {}));
}

void writeCertificate(const Arguments& arguments, const Run& run) {
    if (!arguments.cpf.empty())
        deliver(arguments.cpf, cpfOfRun(run, {}));
}

} // namespace joinery::cli
