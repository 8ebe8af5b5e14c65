#include "ac/laws.hpp"
#include "analysis/divergence.hpp"
#include "check/checker.hpp"
#include "cli/certificate_file.hpp"
#include "cli/commands.hpp"
#include "cli/completion_report.hpp"
#include "cli/deadline.hpp"
#include "cli/text.hpp"
#include "format/saved_run.hpp"
#include "format/write.hpp"
#include "run/theory.hpp"

#include <unistd.h>

#include <algorithm>
#include <iostream>

namespace joinery::cli {
namespace {

/// One line on a terminal, rewritten a few times a second once a run has taken a while. What a search is stuck on gets
/// a line of its own, ever more rarely, and also where nobody watches if there is no time limit.
class ProgressLine {
public:
    ProgressLine(const Deadline& deadline, bool endless) : deadline_(deadline), endless_(endless) {}
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine() {
        if (shown_)
            std::cerr << erase;
    }

    void show(const Progress& progress) {
        if ((onTerminal_ || endless_) && !progress.stuckOn.empty() && deadline_.elapsed() >= nextNote_) {
            nextNote_ = 4 * deadline_.elapsed();
            std::cerr << (onTerminal_ ? erase : "") << "Still searching after "
                      << counted(progress.attempts, "ordering") << ". " << progress.stuckOn.english() << '\n';
        }
        if (!onTerminal_ || deadline_.elapsed() < next_)
            return;
        next_ = deadline_.elapsed() + 0.2;
        shown_ = true;
        std::cerr << erase << int(deadline_.elapsed())
                  << " s: " << (progress.attempts > 0 ? counted(progress.attempts, "ordering") + " tried, " : "")
                  << counted(progress.rules, "rule") << ", " << counted(progress.pairs, "pair")
                  << ". Ctrl-C prints what has been found.";
    }

private:
    static constexpr const char* erase = "\r\x1B[K";

    const Deadline& deadline_;
    bool endless_;
    bool onTerminal_ = isatty(STDERR_FILENO) == 1;
    bool shown_ = false;
    double next_ = 0.5;
    double nextNote_ = 2;
};

Solution solveWatched(const Input& input, Recording recording, const Deadline& deadline, bool endless) {
    ProgressLine line(deadline, endless);
    return solve(input.problem, input.settings, recording, deadline.token(),
                 [&](const Progress& progress) { line.show(progress); });
}

/// Counting is an extra, so it gets little time. JSON for programs that did not type a presentation stays lean.
std::optional<NormalFormCount> quickCount(const Result& result, bool json) {
    try {
        return json && !result.signature.showsWords() ? std::nullopt
                                                      : countElements(result.verdict, Deadline(2).token());
    } catch (const Stopped&) {
        return std::nullopt;
    }
}

/// Runs the start again with its steps recorded, which is enough to show a family of growing rules.
std::string divergenceHint(const Solution& solution) {
    constexpr std::uint64_t enoughRules = 40;
    const Deadline deadline(1);
    Run run(solution.run.problem(), solution.run.settings());
    Engine engine(run, Recording::Proof, Models::ByCaller);
    while (engine.outcome().status == Status::Running && engine.ruleCount() < enoughRules && deadline.elapsed() < 0.4 &&
           !deadline.token().stop_requested())
        engine.advance(deadline.token());
    run.append(engine.takeLog());
    try {
        const std::optional<Divergence> divergence = findDivergence(run, deadline.token());
        if (!divergence)
            return {};
        std::string hint = "The run seems to diverge, since these rules keep growing:\n";
        for (const FamilyMember& member : std::span(divergence->family).subspan(divergence->regular ? 0 : 2, 3))
            hint += "  " + shown(run.signature(), run.body(member.rule), "→") + '\n';
        return hint + "  …\n" + (solution.attempts.empty() ? "Another ordering or --name-terms may end it. " : "") +
               "'prove' can settle a goal without a complete system.\n";
    } catch (const Stopped&) {
        return {};
    }
}

std::optional<Message> save(const std::string& path, const Input& input, const Run& run) {
    const std::string text = input.text.empty() ? writeEqs(input.problem) : input.text;
    return saveRun(path, {.text = text, .branches = {{.run = run, .cursor = run.size(), .text = text}}});
}

/// A proof by ordered completion has the laws of declared symbols as axioms, which the file does not state.
void restateModuloDeclaredLaws(Result& result, const Problem& problem) {
    const auto* proved = confirmed<certificate::Proved>(result.verdict);
    if (proved == nullptr || problem.signature.theory().empty() || !proved->signature.theory().empty())
        return;
    const certificate::Proved claim = moduloDeclaredLaws(*proved, problem, {});
    if (const VerdictPtr verdict = check(claim, {}).verdict) {
        result.signature = claim.signature;
        result.verdict = verdict;
    }
}

Exit answer(const Arguments& arguments, const Input& input) {
    if (const std::optional<Message> why = refusal(input.problem, input.settings))
        refuse(input.name, *why);
    const bool proving = input.settings.untilGoal;
    const bool wantsProof = arguments.proof || (proving && arguments.json);
    if (const std::optional<SymbolId> symbol = onlyCommutative(input.problem);
        symbol && input.settings.unorientable != Unorientable::Ordered)
        std::cerr << input.name << ": note: " << shown(input.problem.signature, commutativity(*symbol))
                  << " can never be oriented. Try --unorientable ordered or, if it is associative too, the line 'ac "
                  << input.problem.signature[*symbol].name << "'.\n";
    const Recording recording = arguments.trace || !arguments.save.empty() ? Recording::Full
                                : wantsProof || !arguments.cpf.empty()     ? Recording::Proof
                                                                           : Recording::Off;
    const Deadline deadline(arguments.timeout);
    CompletionReport report{solveWatched(input, recording, deadline, !arguments.timeout), proving, deadline.elapsed()};
    restateModuloDeclaredLaws(report.solution.result, input.problem);
    const Solution& solution = report.solution;
    const bool unfinished = exitOf(report) == Exit::Unknown;

    // The proof of a run that was cut short can be vast, so it gets only a little time more.
    const auto* proved = confirmed<certificate::Proved>(solution.result.verdict);
    if (wantsProof && proved != nullptr) {
        report.proof = proved->proof;
    } else if (wantsProof && (!unfinished || !proving) &&
               confirmed<certificate::Refuted>(solution.result.verdict) == nullptr) {
        try {
            report.proof = unfinished ? proofOf(solution.run, Deadline(0.3).token()) : proofOf(solution.run);
        } catch (const Stopped&) {
            std::cerr << input.name << ": note: The proof of the unfinished run is too long, and is left out.\n";
        }
    }
    report.elements = quickCount(solution.result, arguments.json);
    if (unfinished && !proving && !arguments.json)
        report.divergence = divergenceHint(solution);

    const std::optional<Message> unsaved =
        arguments.save.empty() ? std::nullopt : save(arguments.save, input, solution.run);
    if (arguments.json)
        printAsJson(arguments, input, report);
    else
        printAsText(arguments, input, report);
    if (unsaved)
        refuse(arguments.save, *unsaved);
    writeCertificate(arguments, solution.run);
    return exitOf(report);
}

} // namespace

Exit runComplete(const Arguments& arguments) {
    return answer(arguments, load(arguments.file, arguments.strategy));
}

Exit runProve(const Arguments& arguments) {
    Input input = load(arguments.file, arguments.strategy, arguments.second);
    if (!input.problem.goal)
        throw Refusal{input.name + ": The file has no goal. Give one after it, as in: prove FILE 'x * e = x'"};
    input.settings = forProving(input.problem, input.settings);
    return answer(arguments, input);
}

} // namespace joinery::cli
