#include "teaching/exercise_strip.hpp"

#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "teaching/prose.hpp"

#include <QDir>
#include <QFile>
#include <QGridLayout>
#include <QPushButton>

namespace joinery::ui {

ExerciseStrip::ExerciseStrip(Session& session, QWidget* parent)
    : QFrame(parent), session_(session), heading_(new TextLabel(this)), text_(new TextLabel(this)),
      hint_(new QPushButton(icon("hint"), tr("Hint on the Task"), this)) {
    setAccessibleName(tr("Exercise"));
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::ToolTipBase);
    setAutoFillBackground(true);
    for (TextLabel* label : {heading_, text_}) {
        label->setForegroundRole(QPalette::ToolTipText);
        label->setMagnification(1.15);
    }
    text_->setObjectName("exerciseText");
    auto* save = new QPushButton(icon("save"), tr("Save Work"), this);
    save->setToolTip(tr("Saves the exercise with your work, as a run to hand in."));

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(14, 6, 6, 8);
    layout->setVerticalSpacing(2);
    layout->addWidget(heading_, 0, 0);
    layout->addWidget(hint_, 0, 1);
    layout->addWidget(save, 0, 2);
    layout->addWidget(text_, 1, 0, 1, 3);
    layout->setColumnStretch(0, 1);

    connect(save, &QPushButton::clicked, this, &ExerciseStrip::saveWanted);
    connect(hint_, &QPushButton::clicked, this, [this] {
        ++hintsShown_;
        session_.assignment().noteHint();
        refresh();
    });
    const auto begin = [this] {
        hintsShown_ = session_.assignment().takesAnswer() ? session_.assignment().work().hints : 0;
        refresh();
    };
    connect(&session.assignment(), &Assignment::changed, this, begin);
    begin();
}

void ExerciseStrip::refresh() {
    const std::shared_ptr<const Exercise>& exercise = session_.assignment().exercise();
    setVisible(exercise != nullptr);
    if (!exercise)
        return;
    const auto prose = [&](const std::string& source) {
        return typesetProse(QString::fromStdString(source), exercise->problem.signature);
    };
    heading_->setContent(Text(QString::fromStdString(exercise->title)).bold());
    Text text = prose(exercise->text);
    for (const std::string& hint : std::span(exercise->hints).first(std::min(hintsShown_, exercise->hints.size())))
        text += Text('\n' + tr("Hint:") + ' ').bold().inked(Ink::Inner) + prose(hint);
    text_->setContent(std::move(text));
    hint_->setVisible(!exercise->withheld.hints && !exercise->hints.empty());
    hint_->setEnabled(hintsShown_ < exercise->hints.size());
}

QStringList builtInExercises() {
    QStringList paths;
    for (const QFileInfo& file : QDir(":/exercises").entryInfoList({"*.exercise"}, QDir::Files, QDir::Name))
        paths << file.filePath();
    return paths;
}

std::variant<Exercise, QString> loadExercise(const QString& path) {
    QFile builtIn(path);
    Read<Exercise> read = path.startsWith(u':') && builtIn.open(QIODevice::ReadOnly)
                              ? readExercise(builtIn.readAll().toStdString(), windowLanguage())
                              : readExerciseFile(QFileInfo(path).filesystemFilePath(), windowLanguage());
    if (const auto* error = std::get_if<ReadError>(&read))
        return describe(*error);
    auto& exercise = std::get<Exercise>(read);
    if (exercise.title.empty())
        exercise.title = QFileInfo(path).completeBaseName().toStdString();
    return std::move(exercise);
}

} // namespace joinery::ui
