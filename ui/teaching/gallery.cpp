#include "teaching/gallery.hpp"

#include "format/read.hpp"
#include "picture/picture.hpp"
#include "picture/text_label.hpp"
#include "teaching/exercise_strip.hpp"
#include "teaching/lesson.hpp"

#include <QAbstractButton>
#include <QFileInfo>
#include <QKeyEvent>
#include <QPainter>

namespace joinery::ui {
namespace {

constexpr int narrowestCard = 205;
constexpr int cardGap = 10;
constexpr int cardPadding = 12;
constexpr int pageMargin = 20;

class GalleryCard : public QAbstractButton {
public:
    GalleryCard(const QString& title, Text formula, const QString& line, QWidget* parent)
        : QAbstractButton(parent), formula_(std::move(formula)) {
        setText(title);
        setAccessibleName(title);
        setAccessibleDescription(line);
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::StrongFocus);
    }

    int heightForWidth(int width) const override { return qRound(face(width).bounds().height()) + 2 * cardPadding - 4; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const bool lit = hasFocus() || underMouse();
        Picture card;
        card.addBox(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5),
                    lit ? Pen{Ink::Link, hasFocus() ? 2.0 : 1.0} : Pen{Ink::Line, 1},
                    {isDown() ? Ink::Link : Ink::Paper}, 7);
        card.add(face(width()), {cardPadding + 1, cardPadding - 2});
        QPainter painter(this);
        paint(painter, card, currentShade());
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QAbstractButton::keyPressEvent(event);
    }

private:
    /// Measuring text is slow, and a resize asks every card twice.
    const Picture& face(int width) const {
        if (const std::pair wanted(width, QFontInfo(font()).pixelSize()); std::exchange(faceFor_, wanted) != wanted) {
            const double room = width - 2 * cardPadding;
            const double size = std::max(QFontInfo(font()).pixelSize(), 12);
            face_ =
                column({paragraphPicture(Text(text()).bold(), room, Qt::AlignLeft, size + 2),
                        paragraphPicture(formula_, room, Qt::AlignLeft, size + 2),
                        paragraphPicture(Text(accessibleDescription()).inked(Ink::Muted), room, Qt::AlignLeft, size)},
                       4, Qt::AlignLeft);
        }
        return face_;
    }

    Text formula_;
    mutable Picture face_;
    mutable std::pair<int, int> faceFor_; ///< the width, and the size of the type
};

/// What tells the example apart at a glance: its presentation, goal or starting term, or else its last short
/// axiom that no earlier card has taken.
Text emblemOf(const Example& example, QStringList& taken) {
    constexpr int longest = 32;
    const QString source = example.text();
    Read<Reading> read = readProblem(source.toStdString());
    auto* reading = std::get_if<Reading>(&read);
    if (reading == nullptr)
        return {};
    Problem& problem = reading->problem;
    if (problem.signature.showsWords()) {
        QString inside = QString(source).replace("->", "→").section(u'<', 1).section(u'>', 0, 0);
        for (int power = 2; power <= 5; ++power)
            inside.replace(QString("^%1").arg(power), QStringView(u"²³⁴⁵").mid(power - 2, 1).toString());
        return mathText("⟨" + inside + "⟩");
    }
    if (problem.goal)
        return equationText(problem.signature, problem.goal->equation) + mathText(" ?");
    if (const Read<Term> term = readTerm(problem.signature, example.term.toStdString());
        std::holds_alternative<Term>(term))
        return termText(problem.signature, std::get<Term>(term), {}, longest);
    Text emblem;
    for (const Axiom& axiom : problem.axioms) {
        const Text text =
            equationText(problem.signature, axiom.equation, axiom.direction == Direction::Fixed ? "→" : "=", longest);
        if (emblem.empty() || (text.plain().size() <= longest && !taken.contains(text.plain())))
            emblem = text;
    }
    taken << emblem.plain();
    return emblem;
}

} // namespace

Gallery::Gallery(QWidget* parent) : QScrollArea(parent) {
    setAccessibleName(tr("Gallery of examples"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setWidget(new QWidget);
    addHeading(Text(tr("Choose an example, then press Run.")), 1.5);
    const std::vector<Example> all = examples();
    QString topic;
    QStringList emblems;
    for (const Example& example : all) {
        if (example.topic != topic) {
            if (topic == all.front().topic) {
                addLessons();
                addExercises();
            }
            topic = example.topic;
            addHeading(Text(topic).bold(), 1.1);
        }
        QAbstractButton* card = addCard(example.title, emblemOf(example, emblems), example.watchFor);
        card->setObjectName(example.id);
        connect(card, &QAbstractButton::clicked, this, [this, example] { emit exampleChosen(example); });
        if (focusProxy() == nullptr)
            setFocusProxy(card);
    }
}

void Gallery::addLessons() {
    addHeading(Text(tr("Guided lessons")).bold(), 1.1);
    for (const QString& path : builtInLessons()) {
        const std::variant<Lesson, QString> read = readLessonFile(path);
        if (const auto* lesson = std::get_if<Lesson>(&read)) {
            QAbstractButton* card = addCard(lesson->title, {}, lesson->summary);
            card->setObjectName(QFileInfo(path).fileName());
            connect(card, &QAbstractButton::clicked, this, [this, path] { emit lessonChosen(path); });
        }
    }
}

void Gallery::addExercises() {
    addHeading(Text(tr("Exercises")).bold(), 1.1);
    for (const QString& path : builtInExercises()) {
        const std::variant<Exercise, QString> read = loadExercise(path);
        if (const auto* exercise = std::get_if<Exercise>(&read)) {
            QAbstractButton* card =
                addCard(QString::fromStdString(exercise->title), {}, QString::fromStdString(exercise->summary));
            card->setObjectName(QFileInfo(path).fileName());
            connect(card, &QAbstractButton::clicked, this, [this, path] { emit lessonChosen(path); });
        }
    }
}

void Gallery::addHeading(const Text& text, double scale) {
    auto* label = new TextLabel(widget());
    label->setMagnification(scale);
    label->setTextInteractionFlags(Qt::NoTextInteraction);
    label->setContentsMargins(2, 6, 0, 0);
    label->setContent(text);
    tiles_.push_back({label, true});
}

QAbstractButton* Gallery::addCard(const QString& title, const Text& formula, const QString& line) {
    auto* card = new GalleryCard(title, formula, line, widget());
    tiles_.push_back({card, false});
    return card;
}

void Gallery::resizeEvent(QResizeEvent* event) {
    layOutTiles();
    QScrollArea::resizeEvent(event);
}

void Gallery::changeEvent(QEvent* event) {
    QScrollArea::changeEvent(event);
    // The cards learn of the new font after this.
    if (event->type() == QEvent::FontChange)
        QMetaObject::invokeMethod(this, &Gallery::layOutTiles, Qt::QueuedConnection);
}

void Gallery::layOutTiles() {
    const int room = viewport()->width() - 2 * pageMargin;
    const int columns = std::max(1, (room + cardGap) / int(narrowestCard * textScale(font()) + cardGap));
    int y = pageMargin / 2;
    for (auto first = tiles_.begin(); first != tiles_.end();) {
        auto last = first + 1;
        while (!first->isHeading && last != tiles_.end() && !last->isHeading && last - first < columns)
            ++last;
        const int width = first->isHeading ? room : (room + cardGap) / columns - cardGap;
        int height = 0;
        for (auto tile = first; tile != last; ++tile)
            height = std::max(height, tile->widget->heightForWidth(width));
        for (int x = pageMargin; first != last; ++first, x += width + cardGap)
            first->widget->setGeometry(x, y, width, height);
        y += height + cardGap - 2;
    }
    widget()->resize(viewport()->width(), y + pageMargin);
}

} // namespace joinery::ui
