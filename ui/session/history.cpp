#include "session/history.hpp"

#include "session/document.hpp"
#include "session/runs.hpp"
#include "session/setup.hpp"

#include <QElapsedTimer>

#include <algorithm>

namespace joinery::ui {
namespace {

constexpr int mostUndone = 500;

/// False if the branch has been closed.
bool enterBranch(Runs& runs, std::uint64_t id) {
    const auto found = std::ranges::find(runs.branches(), id, &Branch::id);
    if (found == runs.branches().end())
        return false;
    runs.switchTo(std::size_t(found - runs.branches().begin()));
    return true;
}

class TextChange : public QUndoCommand {
public:
    TextChange(Document& document, Runs& runs, QString before)
        : QUndoCommand(History::tr("Edit")), document_(document), runs_(runs), branch_(runs.current().id),
          before_(std::move(before)), after_(document.text()) {
        const auto start = std::ranges::mismatch(std::as_const(before_), std::as_const(after_)).in1 - before_.cbegin();
        const QString& longer = before_.size() > after_.size() ? before_ : after_;
        const QString& shorter = before_.size() > after_.size() ? after_ : before_;
        isKeystroke_ = longer.size() == shorter.size() + 1 && longer[start] != u'\n' &&
                       QStringView(longer).mid(start + 1) == QStringView(shorter).mid(start);
        age_.start();
    }

    void undo() override { show(before_); }
    void redo() override { show(after_); }
    int id() const override { return 1; }
    /// A burst of typing is one edit.
    bool mergeWith(const QUndoCommand* command) override {
        constexpr int longestPause = 2000;
        const auto& next = *static_cast<const TextChange*>(command);
        if (!isKeystroke_ || !next.isKeystroke_ || next.before_ != after_ || age_.restart() > longestPause)
            return false;
        after_ = next.after_;
        return true;
    }

private:
    void show(const QString& text) {
        enterBranch(runs_, branch_);
        if (document_.text() == text)
            return;
        document_.restoreText(text);
        document_.setModified(true);
    }

    Document& document_;
    Runs& runs_;
    std::uint64_t branch_; ///< the one that was shown
    QString before_;
    QString after_;
    bool isKeystroke_ = false;
    QElapsedTimer age_;
};

class MoveByHand : public QUndoCommand {
public:
    MoveByHand(Runs& runs, Setup& setup, std::size_t before, const QString& name)
        : QUndoCommand(name), runs_(runs), setup_(setup), branch_(runs.current().id), before_(before),
          after_(runs.run().size()) {}

    void undo() override {
        if (!enterBranch(runs_, branch_) || runs_.run().size() < before_)
            return setObsolete(true);
        cut_ = runs_.current();
        // What the engine has added since is not the user's move, and stays as a run of its own.
        if (runs_.run().size() > after_) {
            Branch kept = *cut_;
            kept.name = History::tr("%1, handed over").arg(kept.name);
            runs_.addBranch(std::move(kept));
        }
        runs_.seek(before_);
        runs_.cut();
        setup_.setMode(Mode::ByHand);
    }
    /// The first call comes when the move is added, and has nothing to do.
    void redo() override {
        if (!cut_)
            return;
        if (enterBranch(runs_, branch_) && runs_.run().size() == before_ &&
            runs_.run().problem() == cut_->run.problem())
            runs_.uncut(*cut_);
        else
            setObsolete(true);
        cut_.reset();
    }

private:
    Runs& runs_;
    Setup& setup_;
    std::uint64_t branch_;
    std::size_t before_;
    std::size_t after_;
    std::optional<Branch> cut_; ///< as it was before the undo
};

} // namespace

History::History(Document& document, Runs& runs, Setup& setup) : runs_(runs), setup_(setup) {
    setUndoLimit(mostUndone);
    connect(&document, &Document::opened, this, &QUndoStack::clear);
    connect(&document, &Document::edited, this,
            [this, &document](const QString& before) { push(new TextChange(document, runs_, before)); });
}

void History::addMove(std::span<const LogPtr> logs, const QString& name) {
    const std::size_t before = runs_.cursor();
    for (const LogPtr& log : logs)
        setup_.extend(log);
    push(new MoveByHand(runs_, setup_, before, name));
}

} // namespace joinery::ui
