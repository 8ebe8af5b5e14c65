#include "editor/problem_panel.hpp"

#include "editor/highlighter.hpp"
#include "editor/problem_editor.hpp"
#include "editor/signature_model.hpp"
#include "editor/signature_table.hpp"
#include "jobs/background.hpp"
#include "picture/text.hpp"
#include "run/theory.hpp"
#include "widgets/remedy_bar.hpp"

#include <QBoxLayout>
#include <QMenu>
#include <QSplitter>
#include <QTimer>

namespace joinery::ui {

class ProblemPanel::Parts {
public:
    explicit Parts(ProblemPanel& owner)
        : editor(new ProblemEditor), panel_(owner), highlighter_(new Highlighter(editor->document())),
          message_(new RemedyBar), model_(new SignatureModel(&owner)), table_(new SignatureTable(model_)) {
        layOut();
        pause_.setSingleShot(true);
        pause_.setInterval(typingPause);
        connect(&pause_, &QTimer::timeout, &owner, [this] { readSoon(); });
        connect(editor, &QPlainTextEdit::textChanged, &pause_, [this] { noteTyping(); });
        connect(message_, &RemedyBar::linkActivated, &owner, &ProblemPanel::goToError);
        connect(message_, &RemedyBar::chosen, &pause_, [this](const Remedy& remedy) { apply(remedy); });
        connect(model_, &SignatureModel::editWanted, &pause_, [this](int row, const NameUse& use) { edit(row, use); });
        connect(&Theme::instance(), &Theme::changed, &pause_, [this] { show(); });
        show();
    }

    void setText(const QString& fresh, const QString& path) {
        path_ = path.toStdString();
        if (fresh == text)
            return;
        loading_ = true;
        editor->setPlainText(fresh);
        loading_ = false;
        text = editor->toPlainText();
        stale_ = true;
        model_->setNames({}, false);
        readSoon();
    }

    const Read<Reading>& reading() {
        if (stale_)
            take(readProblem(text.toStdString(), path_));
        return reading_;
    }

    void setReadOnly(bool fixed) {
        editor->setReadOnly(fixed);
        show();
    }

    ProblemEditor* editor;
    QString text;

private:
    static constexpr int typingPause = 250;
    static constexpr int longestReadAtOnce = 100'000;

    void layOut() {
        // The message takes its room from the table, so that the line being typed stays in view.
        auto* below = new QWidget;
        auto* column = new QVBoxLayout(below);
        column->setContentsMargins({});
        column->setSpacing(0);
        column->addWidget(message_);
        column->addWidget(table_, 1);
        auto* splitter = new QSplitter(Qt::Vertical);
        splitter->addWidget(editor);
        splitter->addWidget(below);
        splitter->setChildrenCollapsible(false);
        splitter->setStretchFactor(0, 1);
        auto* whole = new QVBoxLayout(&panel_);
        whole->setContentsMargins({});
        whole->addWidget(splitter);
        splitter->setStretchFactor(1, 1);
        splitter->setSizes({5800, 4200});
        panel_.setFocusProxy(editor);
    }

    /// Highlighting also counts as a change of the document.
    void noteTyping() {
        if (loading_ || editor->toPlainText() == text)
            return;
        text = editor->toPlainText();
        stale_ = true;
        job_.cancel();
        pause_.start();
        emit panel_.edited();
    }

    void readSoon() {
        if (text.size() <= longestReadAtOnce) {
            reading();
            return;
        }
        inBackground(
            job_, [copy = text, path = path_](const std::stop_token&) { return readProblem(copy.toStdString(), path); },
            [this](Read<Reading> read) { take(std::move(read)); });
    }

    void take(Read<Reading> read) {
        job_.cancel();
        pause_.stop();
        reading_ = std::move(read);
        stale_ = false;
        show();
    }

    /// While the text has an error, the table keeps the last names that were read, greyed.
    void show() {
        const auto* error = std::get_if<ReadError>(&reading_);
        editor->mark(reading_);
        table_->setEnabled(!error && !editor->isReadOnly());
        if (error && text.trimmed().isEmpty()) {
            model_->setNames({}, false);
            message_->clear();
        } else if (error) {
            const Text what = translated(error->message);
            const Text where =
                Text(ProblemPanel::tr("Line %1, column %2").arg(error->place.line).arg(error->place.column));
            message_->say(Ink::Deleted,
                          error->place.line == 0 ? what
                                                 : fill(ProblemPanel::tr("%1: %2"), {where.linked("error"), what}),
                          error->remedies);
        } else {
            const Reading& read = std::get<Reading>(reading_);
            highlighter_->follow(read);
            model_->setNames(namesOf(read.problem.signature), !read.problem.signature.showsWords());
            std::vector<Text> notes;
            for (const Message& note : read.notes)
                notes.push_back(Text(translated(note)).inked(Ink::Muted));
            if (const Signature run = signatureToComplete(read.problem, read.problem.settings);
                run.theory().symbols().size() > read.problem.signature.theory().symbols().size())
                notes.push_back(theoryText(run).inked(Ink::Muted));
            read.doubts.empty() ? message_->say(Ink::None, joined(notes, Text(" "))) : message_->sayDoubts(read.doubts);
        }
    }

    /// A remedy fits only the text that it was made for. After more typing, the click brings up the new ones.
    void apply(const Remedy& remedy) {
        if (!stale_ && !editor->isReadOnly())
            panel_.replaceText(remedied(text, remedy));
        readSoon();
        editor->setFocus();
    }

    void edit(int row, const NameUse& wanted) {
        // The row is one of the table as it is shown, so the text must not have changed since.
        const auto* read = stale_ ? nullptr : std::get_if<Reading>(&reading_);
        if (!read)
            return;
        const std::variant<std::string, Message> result = editName(*read, std::size_t(row), wanted);
        if (const auto* why = std::get_if<Message>(&result))
            return message_->say(Ink::Deleted, translated(*why));
        panel_.replaceText(QString::fromStdString(std::get<std::string>(result)));
        reading();
    }

    ProblemPanel& panel_;
    Highlighter* highlighter_;
    RemedyBar* message_;
    SignatureModel* model_;
    SignatureTable* table_;
    std::string path_;
    QTimer pause_;
    LatestJob job_;
    Read<Reading> reading_ = readProblem("");
    bool stale_ = false; ///< the text has changed since it was read
    bool loading_ = false;
};

ProblemPanel::ProblemPanel(QWidget* parent) : QWidget(parent), parts_(std::make_unique<Parts>(*this)) {}

ProblemPanel::~ProblemPanel() = default;

QString ProblemPanel::text() const {
    return parts_->text;
}

void ProblemPanel::setText(const QString& text, const QString& path) {
    parts_->setText(text, path);
}

void ProblemPanel::replaceText(const QString& text) {
    parts_->editor->replaceText(text);
}

const Read<Reading>& ProblemPanel::reading() {
    return parts_->reading();
}

void ProblemPanel::goToError() {
    if (const auto* error = std::get_if<ReadError>(&reading()); error && error->place.line > 0)
        parts_->editor->goTo(error->place);
    parts_->editor->setFocus();
}

void ProblemPanel::setReadOnly(bool fixed) {
    parts_->setReadOnly(fixed);
}

void ProblemPanel::setEditActions(const QList<QAction*>& actions) {
    parts_->editor->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(parts_->editor, &QWidget::customContextMenuRequested, this,
            [this, actions](QPoint point) { QMenu::exec(actions, parts_->editor->mapToGlobal(point), nullptr, this); });
}

} // namespace joinery::ui
