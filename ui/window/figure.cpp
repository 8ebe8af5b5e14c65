#include "window/figure.hpp"

#include "completion/solve.hpp"
#include "debugger/ancestry.hpp"
#include "format/read.hpp"
#include "ordering/precedence_panel.hpp"
#include "picture/export.hpp"
#include "session/archive.hpp"
#include "session/session.hpp"
#include "steps/precedence_graph.hpp"
#include "steps/sentence.hpp"
#include "steps/step_picture.hpp"
#include "widgets/snapshot.hpp"
#include "window/main_window.hpp"
#include "window/timeline.hpp"

#include <QApplication>
#include <QDeadlineTimer>
#include <QFileInfo>
#include <QPainter>

#include <condition_variable>
#include <thread>

#include <iostream>

namespace joinery::ui {
namespace {

/// A step's picture shows what became of its equation, so the run goes on a little past it.
constexpr std::size_t stepsPastFigure = 2000;
constexpr std::size_t mostFigureBytes = std::size_t(1) << 30;

FigureResult refusedFigure(const std::string& message) {
    return {2, QString::fromStdString(message)};
}

/// Runs until the end, the step that is wanted, or the time limit. An ordering is searched for only if a flag asks.
Run runForFigure(const Problem& problem, const Settings& settings, const FigureRequest& request) {
    std::stop_source stop;
    const std::jthread alarm([&](const std::stop_token& cancelled) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, cancelled, request.timeout, [] { return false; });
        stop.request_stop();
    });
    if (request.flags.contains("order") && settings.ordering.kind == OrderKind::Auto)
        return solve(problem, settings, Recording::Full, stop.get_token()).run;
    Run run(problem, settings);
    Engine engine(run, Recording::Full);
    while (engine.outcome().status == Status::Running && !stop.stop_requested() && run.bytes() < mostFigureBytes &&
           (!request.step || engine.stepCount() < *request.step + stepsPastFigure)) {
        engine.advance(stop.get_token());
        if (engine.stepCount() - run.size() > 100'000)
            run.append(engine.takeLog());
    }
    run.append(engine.takeLog());
    return run;
}

std::variant<SavedRun, FigureResult> obtainRun(const FigureRequest& request) {
    const std::string path = request.input.toStdString();
    if (isSavedRunFile(path)) {
        Read<SavedRun> saved = openRun(path);
        if (const auto* error = std::get_if<ReadError>(&saved))
            return refusedFigure(error->describe(path));
        return std::get<SavedRun>(std::move(saved));
    }
    const Read<Reading> read = readProblemFile(path);
    if (const auto* error = std::get_if<ReadError>(&read))
        return refusedFigure(error->describe(path));
    const auto& reading = std::get<Reading>(read);
    for (const Doubt& doubt : reading.doubts)
        std::cerr << doubt.describe(path) << '\n';
    auto chosen = settingsFrom(reading.problem, request.flags);
    if (const auto* error = std::get_if<FlagError>(&chosen))
        return refusedFigure(error->flag + ": " + error->error.message.english());
    auto& settings = std::get<Settings>(chosen);
    settings.ask = false;
    if (const std::optional<Message> refused = refusal(reading.problem, settings))
        return refusedFigure(path + ": " + refused->english());
    return SavedRun{.text = reading.text,
                    .branches = {{.run = runForFigure(reading.problem, settings, request), .text = reading.text}}};
}

/// Lets the views finish what they draw in the background.
void awaitViews(const QWidget& window) {
    const QDeadlineTimer patience(std::chrono::seconds(30));
    for (int quiet = 0; quiet < 20 && !patience.hasExpired();) {
        QApplication::processEvents();
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
        const bool busy = std::ranges::any_of(window.findChildren<PictureView*>(), &PictureView::busy) ||
                          !std::ranges::all_of(window.findChildren<PrecedencePanel*>(), &PrecedencePanel::settled);
        quiet = busy ? 0 : quiet + 1;
    }
}

std::optional<QString> saveWindow(Session& session, const FigureRequest& request) {
    MainWindow window(session);
    if (request.size.isValid())
        window.resize(request.size);
    window.show();
    awaitViews(window);
    const auto paint = [&](QPaintDevice& device) {
        QPainter painter(&device);
        window.render(&painter);
    };
    return saveBytes(snapshot(request.output, window.size(), paint), request.output);
}

Picture pictureOf(const Session& session, const QString& view) {
    const Run& run = session.runs().run();
    const Viewpoint viewpoint{.steps = run.size(), .cursor = session.runs().cursor()};
    if (view == "precedence")
        return graphPicture(precedenceGraph(run, session.runs().cursor()));
    if (view == "ancestry")
        return graphPicture(ancestryGraph(run, viewpoint));
    if (view == "lifetimes")
        return lifetimePicture(run, viewpoint);
    if (session.runs().cursor() == 0)
        return {};
    const Picture picture = stepPicture(run, session.runs().currentStep());
    const double width = std::max(picture.bounds().width(), 480.0);
    return column({paragraphPicture(stepSentence(run, session.runs().currentStep()), width, Qt::AlignHCenter), picture},
                  20);
}

std::optional<QString> saveView(Session& session, const FigureRequest& request) {
    if (request.view == "window")
        return saveWindow(session, request);
    if (request.view == "chart") {
        Timeline timeline(session);
        timeline.refresh();
        return timeline.save(request.output, request.size);
    }
    const Picture picture = pictureOf(session, request.view);
    if (picture.empty())
        return QApplication::translate("Figure", "There is nothing to draw at step %1.").arg(session.runs().cursor());
    return savePicture(picture, request.output, request.size);
}

} // namespace

QStringList figureViews() {
    return {"window", "step", "precedence", "ancestry", "lifetimes", "chart"};
}

FigureResult drawFigure(const FigureRequest& request) {
    std::variant<SavedRun, FigureResult> obtained = obtainRun(request);
    if (const auto* failure = std::get_if<FigureResult>(&obtained))
        return *failure;
    Session session;
    Archive::restore(session, std::get<SavedRun>(std::move(obtained)), QFileInfo(request.input).fileName(),
                     request.input);
    const std::size_t steps = session.runs().run().size();
    if (request.step > steps)
        return {2, QApplication::translate("Figure", "--step: the run has only %1 steps.").arg(steps)};
    session.runs().seek(request.step.value_or(steps));
    if (const std::optional<QString> failure = saveView(session, request))
        return {2, *failure};
    if (!request.step && session.runs().run().outcome().status == Status::Running &&
        !isSavedRunFile(request.input.toStdString()))
        return {3,
                QApplication::translate("Figure", "The run was cut short, and the figure shows step %1.").arg(steps)};
    return {};
}

} // namespace joinery::ui
