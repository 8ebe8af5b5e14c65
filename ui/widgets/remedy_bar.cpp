#include "widgets/remedy_bar.hpp"

#include "format/read.hpp"
#include "widgets/flow_layout.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace joinery::ui {

RemedyBar::RemedyBar(QWidget* parent) : Strip(parent), buttons_(new FlowLayout) {
    label()->setMinimumWidth(1);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(0);
    layout->addWidget(label());
    layout->addLayout(buttons_);
}

void RemedyBar::say(Ink ink, Text sentence, std::span<const Remedy> remedies) {
    layout()->setContentsMargins(ink == Ink::None ? QMargins(3, 3, 3, 3) : QMargins(10, 4, 4, 4));
    // One of the old buttons may be in the middle of its click.
    while (const std::unique_ptr<QLayoutItem> item{buttons_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (const Remedy& remedy : remedies) {
        const QString text = translated(remedy.label);
        auto* button = new QPushButton(QString(text).replace('&', "&&"), this);
        button->setAccessibleName(text);
        button->setToolTip(Text(text + '\n' + tr("Edits the text. Undo takes it back.")).html());
        connect(button, &QPushButton::clicked, this, [this, remedy] { emit chosen(remedy); });
        buttons_->addWidget(button);
    }
    setVisible(!sentence.empty());
    setSentence(ink, std::move(sentence));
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

void RemedyBar::applyTo(QLineEdit* field) {
    connect(field, &QLineEdit::textChanged, this, &RemedyBar::clear);
    connect(this, &RemedyBar::chosen, field, [field](const Remedy& remedy) {
        const QString text = QString::fromStdString(remedy.appliedTo(field->text().toStdString()));
        field->selectAll();
        field->insert(text);
        field->setFocus();
    });
}

QString remedied(const QString& text, const Remedy& remedy) {
    const Read<std::string> decoded = readText(text.toStdString());
    const auto* plain = std::get_if<std::string>(&decoded);
    return plain != nullptr ? QString::fromStdString(remedy.appliedTo(*plain)) : text;
}

} // namespace joinery::ui
