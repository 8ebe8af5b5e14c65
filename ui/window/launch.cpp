#include "window/launch.hpp"

#include "files/file_controller.hpp"
#include "picture/text.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "window/figure.hpp"
#include "window/main_window.hpp"
#include "window/preferences.hpp"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QLoggingCategory>
#include <QRegularExpression>

#include <iostream>

namespace joinery::ui {
namespace {

constexpr int usageStatus = 2;

class Launcher : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Launcher)

public:
    Launcher() {
        parser_.setApplicationDescription(
            tr("Watch, question and use the completion of equations into rewrite rules."));
        parser_.addHelpOption();
        parser_.addVersionOption();
        parser_.addPositionalArgument("FILE", tr("A problem, a saved run, a lesson or an exercise."), "[FILE]");
        parser_.addOptions({
            {"run", tr("Start the run at once.")},
            {"figure", tr("Draw one view to a file, without a display: %1.").arg(figureViews().join(", ")), "VIEW"},
            {"step", tr("The step that the figure shows; by default the last."), "N"},
            {"size", tr("The figure’s size in pixels."), "WxH"},
            {"timeout", tr("How long the figure’s run may take; by default 10."), "SECONDS"},
            {{"o", "output"}, tr("The figure’s file: .png, .svg or .pdf."), "OUT"},
        });
        addStrategyOptions(parser_);
    }

    int run() {
        if (!parser_.parse(QApplication::arguments()))
            return complain(parser_.errorText());
        // This prints the help or the version and exits, if either is asked for.
        parser_.process(QApplication::arguments());
        if (parser_.positionalArguments().size() > 1)
            return complain(tr("Give one file only."));
        if (parser_.isSet("figure"))
            return figure();
        for (const char* name : {"step", "size", "timeout", "output"})
            if (parser_.isSet(name))
                return complain(tr("--%1 goes with --figure.").arg(name));
        return interact();
    }

private:
    static int complain(const QString& message, int status = usageStatus) {
        if (!message.isEmpty())
            std::cerr << "joinery: " << message.toStdString() << '\n';
        return status;
    }

    int figure() const {
        FigureRequest request{.input = parser_.positionalArguments().value(0),
                              .flags = strategyFlags(parser_),
                              .view = parser_.value("figure"),
                              .output = parser_.value("output")};
        if (const QString fault = fillIn(request); !fault.isEmpty())
            return complain(fault);
        Theme::instance().apply(ThemeChoice::Light);
        const FigureResult result = drawFigure(request);
        return complain(result.message, result.status);
    }

    /// Returns what is wrong with the flags, if anything is.
    QString fillIn(FigureRequest& request) const {
        if (request.input.isEmpty())
            return tr("--figure needs a file to draw.");
        if (!figureViews().contains(request.view))
            return tr("--figure takes one of: %1.").arg(figureViews().join(", "));
        if (!QStringList{"png", "svg", "pdf"}.contains(QFileInfo(request.output).suffix().toLower()))
            return tr("--figure needs -o with a .png, .svg or .pdf file.");
        bool good = true;
        if (parser_.isSet("step"))
            request.step = parser_.value("step").toUInt(&good);
        if (!good)
            return tr("--step takes a whole number.");
        if (parser_.isSet("timeout")) {
            const double seconds = parser_.value("timeout").toDouble();
            if (!(seconds > 0 && seconds < 1e9))
                return tr("--timeout takes a positive number of seconds.");
            request.timeout = std::chrono::milliseconds(qRound64(seconds * 1000));
        }
        if (parser_.isSet("size")) {
            const auto size =
                QRegularExpression("^([1-9][0-9]{1,3})[x×]([1-9][0-9]{1,3})$").match(parser_.value("size"));
            if (!size.hasMatch())
                return tr("--size takes a width and a height from 10 to 9999, such as 800x600.");
            request.size = {size.captured(1).toInt(), size.captured(2).toInt()};
        }
        return {};
    }

    int interact() {
        Theme::instance().apply(Preferences::theme());
        Theme::instance().setTextScale(Preferences::textSize() / 100.0);
        session_.player().setSpeed(Preferences::speed());
        session_.player().setMemoryLimit(Preferences::memoryLimit());
        makeWindow();
        const QString file = parser_.positionalArguments().value(0);
        QTimer::singleShot(0, this, [this, file] {
            if (window_->files().startRecovery() || file.isEmpty())
                return;
            // Queued, so that a saved run is whole by then.
            connect(&session_.document(), &Document::opened, this, &Launcher::followFlags,
                    Qt::ConnectionType(Qt::QueuedConnection | Qt::SingleShotConnection));
            window_->files().open(file);
        });
        return QApplication::exec();
    }

    void followFlags() {
        if (session_.document().isReading()) {
            connect(&session_.document(), &Document::problemChanged, this, &Launcher::followFlags,
                    Qt::ConnectionType(Qt::QueuedConnection | Qt::SingleShotConnection));
            return;
        }
        if (session_.document().problem() != nullptr && !strategyFlags(parser_).empty()) {
            auto chosen = settingsFrom(*session_.document().problem(), strategyFlags(parser_));
            if (const auto* error = std::get_if<FlagError>(&chosen)) {
                session_.navigator().notify(QString::fromStdString(error->flag) + ": " +
                                            translated(error->error.message));
                return;
            }
            session_.setup().setSettings(std::get<Settings>(std::move(chosen)));
        }
        if (parser_.isSet("run"))
            session_.player().play();
    }

    void makeWindow() {
        const std::unique_ptr<MainWindow> old = std::exchange(window_, std::make_unique<MainWindow>(session_));
        window_->restoreLayout();
        window_->show();
        connect(window_.get(), &MainWindow::languageChanged, this, &Launcher::changeLanguage, Qt::QueuedConnection);
    }

    void changeLanguage() {
        window_->saveLayout();
        useLanguage(Preferences::language());
        makeWindow();
        window_->files().startRecovery();
    }

    QCommandLineParser parser_;
    Session session_;
    std::unique_ptr<MainWindow> window_;
};

bool needsNoDisplay(std::span<char* const> arguments) {
    return std::ranges::any_of(arguments, [](std::string_view argument) {
        return argument.starts_with("--figure") || argument.starts_with("--help") || argument == "-h" ||
               argument == "--version" || argument == "-v";
    });
}

} // namespace

void addStrategyOptions(QCommandLineParser& parser) {
    for (const StrategyOption& option : strategyOptions())
        parser.addOption({option.name, option.help, option.value});
}

Flags strategyFlags(const QCommandLineParser& parser) {
    Flags flags;
    for (const StrategyOption& option : strategyOptions())
        if (parser.isSet(option.name))
            flags[option.name] = *option.value == '\0' ? std::string() : parser.value(option.name).toStdString();
    return flags;
}

int launch(int argc, char** argv) {
    if (needsNoDisplay({argv, std::size_t(argc)})) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // Qt would remark on every service of a desktop that it misses.
        QLoggingCategory::setFilterRules("default.warning=false");
    }
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Joinery");
    QApplication::setApplicationName("joinery");
    QApplication::setApplicationVersion(JOINERY_VERSION);
    QApplication::setDesktopFileName("joinery");
    useLanguage(Preferences::language());
    return Launcher().run();
}

} // namespace joinery::ui
