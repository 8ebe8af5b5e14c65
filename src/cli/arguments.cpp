#include "cli/arguments.hpp"

#include "cli/commands.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace joinery::cli {
namespace {

constexpr std::array orderingOptions{"order",  "precedence",     "weights", "variable-weight",
                                     "status", "interpretation", "minimum"};

std::string checkSeconds(const std::string& text) {
    char* end = nullptr;
    const double seconds = std::strtod(text.c_str(), &end);
    return *end == '\0' && seconds > 0 ? "" : "a number of seconds greater than 0 is expected, not " + text;
}

/// Without its leading zeros, which would make it octal.
std::string checkCount(std::string& text) {
    if (text.empty() || text.find_first_not_of("0123456789") != std::string::npos)
        return "a whole number is expected, not " + text;
    text.erase(0, std::min(text.find_first_not_of('0'), text.size() - 1));
    return "";
}

class Grammar {
public:
    /// Setting up flags takes longer than an easy problem does, so only the command that is named gets its own.
    Grammar(Arguments& arguments, std::string_view named) : arguments_(arguments) {
        app.require_subcommand(1);
        app.set_version_flag("--version", "joinery-cli " JOINERY_VERSION);
        app.footer("Exit status: 0 yes, 1 a definite no, 2 bad input or usage, 3 a limit was met or the answer is "
                   "unknown.\nFILE is a problem in any format of the manual, or a saved run; - is standard input.\n"
                   "'joinery-cli COMMAND --help' lists a command's flags.");
        for (const Command& command : commands()) {
            CLI::App& added = *app.add_subcommand(command.name, command.help)->group("Commands");
            if (command.name != named)
                continue;
            arguments.command = command.run;
            const bool marks = command.run == runMark;
            added
                .add_option(marks ? "FOLDER" : "FILE", arguments.file,
                            marks ? "The students' saved runs, at any depth" : "The problem; - is standard input")
                ->required()
                ->type_name("");
            added.add_flag("--json", arguments.json, "Print the answer as JSON");
            if (command.run != runConvert)
                added
                    .add_option("--timeout", arguments.timeout,
                                marks ? "Give up on a file after so many seconds (default 60)"
                                      : "Stop after so many seconds, and print what is known")
                    ->check(checkSeconds)
                    ->type_name("SECONDS");
            (this->*command.addFlags)(added);
        }
    }

    bool takesValue(const std::string& command, const std::string& word) const {
        const CLI::Option* flag =
            word.starts_with("--") ? app.get_subcommand(command)->get_option_no_throw(word) : nullptr;
        return flag != nullptr && flag->get_items_expected_min() > 0;
    }

    CLI::App app{"Knuth-Bendix completion, termination, confluence and equational proofs.", "joinery-cli"};

private:
    struct Command {
        const char* name;
        const char* help;
        Exit (*run)(const Arguments&);
        void (Grammar::*addFlags)(CLI::App&);
    };

    static std::vector<Command> commands() {
        return {
            {"complete", "Find a convergent rewrite system for the equations", runComplete, &Grammar::addCompletion},
            {"prove", "Decide whether a goal follows from the equations", runProve, &Grammar::addProve},
            {"orient", "Find an ordering that orients the rules as written", runOrient, &Grammar::addOrient},
            {"terminate", "Decide whether the rules terminate as written, by any method", runTerminate,
             &Grammar::addTerminate},
            {"check", "Decide whether the rules are confluent as written", runCheck, &Grammar::addCheck},
            {"normalize", "Rewrite a term to normal form by the rules as written", runNormalize,
             &Grammar::addNormalize},
            {"normal-forms", "List and count the ground normal forms", runNormalForms, &Grammar::addNormalForms},
            {"compare", "Decide weak and strong implication between two systems", runCompare, &Grammar::addCompare},
            {"reduce", "Reduce a convergent system to its irreducible equivalent", runReduce, &Grammar::addOrdering},
            {"convert", "Write the problem in another format", runConvert, &Grammar::addConvert},
            {"mark", "Mark a folder of saved work on exercises, into a CSV table", runMark, &Grammar::addMark},
        };
    }

    CLI::Option* addSecond(CLI::App& to, const char* name, const char* help) {
        return to.add_option(name, arguments_.second, help)->type_name("");
    }

    void addStrategy(CLI::App& to, const StrategyOption& option) {
        const std::string flag = std::string("--") + option.name;
        const auto set = [this, &option](const std::string& value) { arguments_.strategy[option.name] = value; };
        CLI::Option* added = *option.value == '\0'
                                 ? to.add_flag_callback(
                                       flag, [set] { set(""); }, option.help)
                                 : to.add_option_function<std::string>(flag, set, option.help)->type_name(option.value);
        added->group("Strategy");
    }

    void addOrdering(CLI::App& to) {
        for (const char* name : orderingOptions)
            addStrategy(to, *findOption(name));
    }

    void addCertificate(CLI::App& to) {
        to.add_option("--cpf", arguments_.cpf, "Write a CPF 2 certificate of the verdict, for CeTA")
            ->type_name("FILE.xml");
    }

    void addCompletion(CLI::App& to) {
        addCertificate(to);
        to.add_flag("--trace", arguments_.trace, "Print the run in Sakai's notation");
        to.add_flag("--proof", arguments_.proof, "Print the lemmas, down to the axioms");
        to.add_flag("--attempts", arguments_.attempts, "Print what the automatic search tried");
        to.add_option("--save", arguments_.save, "Save the run for the window")->type_name("FILE.joinery");
        for (const StrategyOption& option : strategyOptions())
            addStrategy(to, option);
    }

    void addProve(CLI::App& to) {
        addSecond(to, "GOAL", "An equation 's = t', instead of the file's goal");
        addCompletion(to);
    }

    void addOrient(CLI::App& to) {
        to.add_flag("--explain", arguments_.explain, "Unfold why each rule decreases");
        addTerminate(to);
    }

    void addTerminate(CLI::App& to) {
        addCertificate(to);
        addOrdering(to);
    }

    void addCheck(CLI::App& to) {
        addTerminate(to);
        addStrategy(to, *findOption("criterion"));
    }

    void addNormalForms(CLI::App& to) {
        to.add_option("--count", arguments_.count, "How many to list (default 20)")
            ->transform(CLI::Validator(checkCount, ""))
            ->type_name("N");
    }

    void addCompare(CLI::App& to) { addSecond(to, "OTHER", "The other convergent system")->required(); }

    template <class Value, class Target>
    static CLI::Option* addChoice(CLI::App& to, const char* flag, const char* help, Target& target,
                                  std::map<std::string, Value> choices) {
        const auto set = [&target, choices](const std::string& word) { target = choices.at(word); };
        return to.add_option_function<std::string>(flag, set, help)->check(CLI::IsMember(choices))->type_name("");
    }

    void addNormalize(CLI::App& to) {
        addSecond(to, "TERM", "The term, in .eqs syntax")->required();
        to.add_flag("--trace", arguments_.trace, "Print each step");
        addChoice<RedexStrategy>(to, "--strategy", "Which redex is next (default innermost)", arguments_.redexes,
                                 {{"innermost", RedexStrategy::Innermost}, {"outermost", RedexStrategy::Outermost}});
        to.add_option("--max-steps", arguments_.limits.steps, "Give up after so many steps")
            ->transform(CLI::Validator(checkCount, ""))
            ->type_name("N");
        to.add_option("--max-size", arguments_.limits.size, "Give up at so many nodes (default 20000000)")
            ->transform(CLI::Validator(checkCount, ""))
            ->type_name("N");
    }

    void addConvert(CLI::App& to) {
        addChoice<Format>(to, "--to", "The format to write", arguments_.format,
                          {{"eqs", Format::Eqs}, {"trs", Format::Trs}, {"ari", Format::Ari}, {"tptp", Format::Tptp}})
            ->required();
        addOutput(to);
    }

    void addMark(CLI::App& to) {
        addSecond(to, "EXERCISE", "The exercise that was set; work on any other does not count");
        addOutput(to);
    }

    void addOutput(CLI::App& to) {
        to.add_option("-o,--output", arguments_.output, "Write to a file instead of standard output")->type_name("OUT");
    }

    Arguments& arguments_;
};

} // namespace

std::variant<Arguments, Exit> parseArguments(int count, const char* const* words) {
    const std::string command = count > 1 ? words[1] : "";
    Arguments arguments;
    Grammar grammar(arguments, command);
    // A term such as `-x + x` would be taken for a flag. The reader skips the space that keeps it from being one.
    std::vector<std::string> reversed;
    const bool takesTerm = command == "normalize" || command == "prove";
    for (int at = count - 1; at > 0; --at) {
        const std::string word = words[at];
        const bool isTerm = takesTerm && word.size() > 1 && word[0] == '-' && word[1] != '-' && word != "-h" &&
                            !grammar.takesValue(command, words[at - 1]);
        reversed.push_back(isTerm ? ' ' + word : word);
    }
    try {
        grammar.app.parse(std::move(reversed));
        if (!arguments.command)
            throw CLI::RequiredError("A command");
        return arguments;
    } catch (const CLI::ParseError& error) {
        if (error.get_exit_code() != 0 && !arguments.command) {
            std::cerr << (count > 1 ? "joinery-cli: '" + command + "' is not a command.\n\n" : "")
                      << grammar.app.help();
            return Exit::BadInput;
        }
        return grammar.app.exit(error) == 0 ? Exit::Yes : Exit::BadInput;
    }
}

} // namespace joinery::cli
