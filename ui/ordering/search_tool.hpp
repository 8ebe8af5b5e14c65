#pragma once

#include "completion/solve.hpp"
#include "jobs/latest_job.hpp"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QProgressBar;
class QPushButton;
class QTableWidget;

namespace joinery::ui {

class Session;
class TextLabel;

/// "Find an ordering for me": the automatic search, with its progress and a table of what it tried. The winner is
/// played as an ordinary run.
class SearchTool : public QWidget {
    Q_OBJECT

public:
    explicit SearchTool(Session& session, QWidget* parent = nullptr);
    ~SearchTool() override;

    void start();
    bool busy() const { return clock_.isActive(); }

signals:
    void busyChanged();

private:
    struct News;

    void forget();
    void showProgress();
    void conclude(Solution solution);
    void offerSecondBest();
    void listAttempts();
    void watch(const Settings& settings);
    void setBusy(bool busy);

    Session& session_;
    TextLabel* sentence_;
    QProgressBar* bar_;
    QPushButton* button_;
    QPushButton* watch_;
    QTableWidget* table_;
    LatestJob job_;
    /// Apart from the job's own token, since a search that is stopped still has its attempts to show.
    std::stop_source stop_;
    std::shared_ptr<News> news_;
    QTimer clock_;
    QElapsedTimer elapsed_;
    std::optional<Problem> problem_;
    std::vector<Attempt> attempts_;
};

} // namespace joinery::ui
