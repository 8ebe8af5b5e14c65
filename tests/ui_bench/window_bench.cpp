// Times the real window on a long run.
//
//     joinery-window-bench [FILE] [--steps N] [the strategy flags of joinery]
//
// It runs the problem flat out until it ends or has N steps (a million by default), presses Stop, and seeks to
// random steps. Without a file, it takes the Fibonacci monoid F(2, 8), whose completion does not end.

#include "picture/picture_view.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "window/launch.hpp"
#include "window/main_window.hpp"

#include <QAction>
#include <QApplication>
#include <QCommandLineParser>
#include <QFile>
#include <QTemporaryDir>
#include <fmt/core.h>

#include <sys/resource.h>

#include <algorithm>
#include <ctime>
#include <random>
#include <utility>

namespace {

using namespace joinery;
using namespace joinery::ui;

constexpr int seekCount = 200;
constexpr const char* endlessProblem =
    "monoid <a, b, c, d, e, f, g, h | ab = c, bc = d, cd = e, de = f, ef = g, fg = h, gh = a, ha = b>\n"
    "order kbo\nprecedence h > g > f > e > d > c > b > a\nweights a=1, b=1, c=1, d=1, e=1, f=1, g=1, h=1\n";

/// Milliseconds by the clock, and of this thread's processor time. They differ where the machine has other work.
struct Duration {
    double wall = 0;
    double processor = 0;

    static Duration now() {
        const auto read = [](clockid_t clock) {
            timespec time{};
            clock_gettime(clock, &time);
            return double(time.tv_sec) * 1e3 + double(time.tv_nsec) / 1e6;
        };
        return {read(CLOCK_MONOTONIC), read(CLOCK_THREAD_CPUTIME_ID)};
    }
    Duration elapsed() const { return {now().wall - wall, now().processor - processor}; }
    void raiseTo(Duration other) { *this = {std::max(wall, other.wall), std::max(processor, other.processor)}; }
    void print(std::string_view name) const {
        fmt::print("{:<46}{:>9.1f} ms ({:.1f} ms on the window's thread)\n", name, wall, processor);
    }
};

/// Turns the event loop until the condition holds. Returns the longest time for which a timer of 1 ms could not fire.
Duration turnUntil(const std::function<bool()>& done) {
    Duration longest;
    Duration last = Duration::now();
    QEventLoop loop;
    QTimer pulse;
    pulse.setTimerType(Qt::PreciseTimer);
    QObject::connect(&pulse, &QTimer::timeout, [&] {
        longest.raiseTo(std::exchange(last, Duration::now()).elapsed());
        if (done())
            loop.quit();
    });
    pulse.start(1);
    loop.exec();
    return longest;
}

bool isDrawn(const MainWindow& window) {
    return std::ranges::none_of(window.findChildren<PictureView*>(), &PictureView::busy);
}

void timeRun(Session& session, const MainWindow& window, std::size_t steps) {
    Duration start = Duration::now();
    window.findChild<QAction*>("finish")->trigger();
    const Duration stall = turnUntil([&] { return !session.player().isPlaying() || session.runs().cursor() >= steps; });
    start.elapsed().print(
        fmt::format("run of {} steps, {} rules", session.runs().cursor(), session.runs().state().rules.size()));
    stall.print("longest stall of the event loop");
    if (!session.player().isPlaying())
        return;
    start = Duration::now();
    window.findChild<QAction*>("stop")->trigger();
    turnUntil([&] { return std::ranges::none_of(session.player().findChildren<Worker*>(), &QThread::isRunning); });
    start.elapsed().print("Stop, until the engine's thread has ended");
}

void timeSeeks(Session& session, const MainWindow& window) {
    std::mt19937 random(std::uint32_t(session.runs().run().problem().axioms.size()));
    Duration worst;
    const Duration first = Duration::now();
    for (int seek = 0; seek < seekCount; ++seek) {
        const Duration start = Duration::now();
        session.runs().seek(random() % (session.runs().reached() + 1));
        turnUntil([&] { return isDrawn(window); });
        QApplication::processEvents();
        worst.raiseTo(start.elapsed());
    }
    const Duration all = first.elapsed();
    Duration{all.wall / seekCount, all.processor / seekCount}.print("seek until every view is painted, mean");
    worst.print("seek until every view is painted, worst");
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
    turnUntil([&] { return !session.document().isReading() && isDrawn(window); });
    if (session.document().problem() == nullptr) {
        fmt::print(stderr, "The problem cannot be read. {}\n", session.document().error().toStdString());
        return 2;
    }
    const auto settings = settingsFrom(*session.document().problem(), strategyFlags(parser));
    if (const auto* error = std::get_if<FlagError>(&settings)) {
        fmt::print(stderr, "{}: {}\n", error->flag, error->error.message.english());
        return 2;
    }
    session.setup().setSettings(std::get<Settings>(settings));
    timeRun(session, window, parser.value("steps").toULongLong());
    timeSeeks(session, window);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print("peak memory: {} MB, of which steps: {} MB\n", usage.ru_maxrss / 1024,
               session.runs().run().bytes() >> 20);
}
