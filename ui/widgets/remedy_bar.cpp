#include "widgets/remedy_bar.hpp"

#include "format/read.hpp"
#include "picture/text_label.hpp"
#include "widgets/flow_layout.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>

namespace joinery::ui {

RemedyBar::RemedyBar(QWidget* parent) : QFrame(parent), sentence_(new TextLabel(this)), buttons_(new FlowLayout) {
    sentence_->setMinimumWidth(1);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(0);
    layout->addWidget(sentence_);
    layout->addLayout(buttons_);
    connect(sentence_, &QLabel::linkActivated, this, &RemedyBar::linkActivated);
    hide();
}

void RemedyBar::say(Ink ink, Text sentence, std::span<const Remedy> remedies) {
    ink_ = ink;
    layout()->setContentsMargins(ink == Ink::None ? QMargins(3, 3, 3, 3) : QMargins(10, 4, 4, 4));
    // One of the old buttons may be in the middle of its click.
    while (const std::unique_ptr<QLayoutItem> item{buttons_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (const Remedy& remedy : remedies) {
        const QString label = translated(remedy.label);
        auto* button = new QPushButton(QString(label).replace('&', "&&"), this);
        button->setAccessibleName(label);
        button->setToolTip(Text(label + '\n' + tr("Edits the text. Undo takes it back.")).html());
        connect(button, &QPushButton::clicked, this, [this, remedy] { emit chosen(remedy); });
        buttons_->addWidget(button);
    }
    setAccessibleName(sentence.plain());
    setVisible(!sentence.empty());
    sentence_->setContent(std::move(sentence));
    update();
}

void RemedyBar::sayDoubts(std::span<const Doubt> doubts) {
    if (doubts.empty())
        return clear();
    const Doubt& first = doubts[0];
    Text sentence(translated(first.reading));
    if (first.remedies.empty())
        sentence += Text(' ' + translated(first.advice));
    if (doubts.size() > 1)
        sentence += Text(' ' + tr("(1 of %1)").arg(doubts.size())).inked(Ink::Muted);
    say(Ink::Inner, sentence, first.remedies);
}

void RemedyBar::sayBesideVerdict(std::span<const Doubt> doubts) {
    if (doubts.empty())
        return clear();
    Text sentence = Text(tr("The answer rests on a doubtful reading:")).bold();
    for (const Doubt& doubt : doubts)
        sentence += Text(' ' + translated(doubt.reading));
    if (doubts[0].remedies.empty())
        sentence += Text(' ' + translated(doubts[0].advice));
    say(Ink::Inner, sentence, doubts[0].remedies);
}

const Text& RemedyBar::sentence() const {
    return sentence_->content();
}

void RemedyBar::applyTo(QLineEdit* field) {
    connect(field, &QLineEdit::textChanged, this, &RemedyBar::clear);
    connect(this, &RemedyBar::chosen, field, [field](const Remedy& remedy) {
        const QString text = QString::fromStdString(remedy.appliedTo(field->text().toStdString()));
        field->selectAll();
        field->insert(text);
        field->setFocus();
    });
}

void RemedyBar::paintEvent(QPaintEvent* /*event*/) {
    if (ink_ == Ink::None)
        return;
    QPainter painter(this);
    painter.fillRect(rect(), color(Ink::Paper));
    painter.fillRect(rect(), tint(ink_));
    painter.fillRect(0, 0, 4, height(), color(ink_));
}

QString remedied(const QString& text, const Remedy& remedy) {
    const Read<std::string> decoded = readText(text.toStdString());
    const auto* plain = std::get_if<std::string>(&decoded);
    return plain != nullptr ? QString::fromStdString(remedy.appliedTo(*plain)) : text;
}

} // namespace joinery::ui
