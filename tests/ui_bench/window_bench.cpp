// Times the real window on a long run.
//
//     joinery-window-bench [FILE] [--steps N] [the strategy flags of joinery]
//
// It runs the problem flat out until it ends or has N steps (a million by default), presses Stop, and seeks to
// random steps. Without a file, it takes the Fibonacci group F(2, 8), whose completion does not end.

#include "picture/picture_view.hpp"
#include "session/player.hpp"
#include "window/launch.hpp"
#include "window/main_window.hpp"

#include <QAction>
#include <QApplication>
#include <QCommandLineParser>
#include <QElapsedTimer>
#include <QFile>
#include <QTemporaryDir>
#include <fmt/core.h>

#include <sys/resource.h>

#include <algorithm>
#include <random>

namespace {

using namespace joinery;
using namespace joinery::ui;

constexpr int seekCount = 200;
constexpr const char* endlessProblem =
    "group <a, b, c, d, e, f, g, h | ab = c, bc = d, cd = e, de = f, ef = g, fg = h, gh = a, ha = b>\n"
    "order kbo\ncriterion prime\n";

double millisecondsOf(const QElapsedTimer& timer) {
    return double(timer.nsecsElapsed()) / 1e6;
}

/// Turns the event loop until the condition holds. Returns the longest time for which a timer of 1 ms could not fire.
double turnUntil(const std::function<bool()>& done) {
    double longest = 0;
    QEventLoop loop;
    QTimer pulse;
    QElapsedTimer gap;
    pulse.setTimerType(Qt::PreciseTimer);
    QObject::connect(&pulse, &QTimer::timeout, [&] {
        longest = std::max(longest, millisecondsOf(gap));
        gap.restart();
        if (done())
            loop.quit();
    });
    gap.start();
    pulse.start(1);
    loop.exec();
    return longest;
}

bool isDrawn(const MainWindow& window) {
    return std::ranges::none_of(window.findChildren<PictureView*>(), &PictureView::busy);
}

void timeRun(Session& session, const MainWindow& window, std::size_t steps) {
    QElapsedTimer timer;
    timer.start();
    window.findChild<QAction*>("finish")->trigger();
    const double stall = turnUntil([&] { return !session.isPlaying() || session.cursor() >= steps; });
    fmt::print("run: {} steps and {} rules in {:.0f} ms\n", session.cursor(), session.state().rules.size(),
               millisecondsOf(timer));
    fmt::print("longest stall of the event loop: {:.1f} ms\n", stall);
    if (!session.isPlaying())
        return;
    timer.restart();
    window.findChild<QAction*>("stop")->trigger();
    turnUntil([&] { return std::ranges::none_of(session.findChildren<Worker*>(), &QThread::isRunning); });
    fmt::print("Stop, until the engine's thread has ended: {:.1f} ms\n", millisecondsOf(timer));
}

void timeSeeks(Session& session, const MainWindow& window) {
    std::mt19937 random(std::uint32_t(session.run().problem().axioms.size()));
    std::vector<double> painted;
    std::vector<double> drawn;
    for (int seek = 0; seek < seekCount; ++seek) {
        QElapsedTimer timer;
        timer.start();
        session.seek(random() % (session.reached() + 1));
        // The first turn replots the chart, and the second paints it.
        QApplication::processEvents();
        QApplication::processEvents();
        painted.push_back(millisecondsOf(timer));
        turnUntil([&] { return isDrawn(window); });
        drawn.push_back(millisecondsOf(timer));
    }
    for (const auto& [name, times] :
         {std::pair("lists and chart painted", &painted), std::pair("picture too", &drawn)}) {
        std::ranges::sort(*times);
        fmt::print("seek, {}: median {:.1f} ms, worst {:.1f} ms\n", name, (*times)[seekCount / 2], times->back());
    }
}

} // namespace

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addOption({"steps", "Stop after so many steps.", "N", "1000000"});
    addStrategyOptions(parser);
    parser.process(application);
    QFile file(parser.positionalArguments().value(0));
    Theme::instance().apply(ThemeChoice::Light);
    Session session;
    if (parser.positionalArguments().isEmpty())
        session.open(endlessProblem);
    else if (file.open(QIODevice::ReadOnly))
        session.open(file.readAll(), {}, file.fileName());
    MainWindow window(session);
    window.show();
    turnUntil([&] { return !session.isReading() && isDrawn(window); });
    if (session.problem() == nullptr) {
        fmt::print(stderr, "The problem cannot be read. {}\n", session.problemError().toStdString());
        return 2;
    }
    const auto settings = settingsFrom(*session.problem(), strategyFlags(parser));
    if (const auto* error = std::get_if<FlagError>(&settings)) {
        fmt::print(stderr, "{}: {}\n", error->flag, error->error.message.english());
        return 2;
    }
    session.setSettings(std::get<Settings>(settings));
    timeRun(session, window, parser.value("steps").toULongLong());
    timeSeeks(session, window);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print("peak memory: {} MB, of which steps: {} MB\n", usage.ru_maxrss / 1024, session.run().bytes() >> 20);
}
