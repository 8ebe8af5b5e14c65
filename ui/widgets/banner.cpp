#include "widgets/banner.hpp"

#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace joinery::ui {

Banner::Banner(QWidget* parent) : Strip(parent), beside_(new QHBoxLayout), below_(new QHBoxLayout) {
    auto* close = new QToolButton(this);
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    close->setAccessibleName(tr("Close this message"));
    auto* top = new QHBoxLayout;
    top->addWidget(label(), 1);
    top->addLayout(beside_);
    top->addWidget(close);
    below_->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 4, 4, 4);
    layout->setSpacing(4);
    layout->addLayout(top);
    layout->addLayout(below_);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
}

void Banner::say(Ink ink, Text sentence, const std::vector<Offer>& offers) {
    setSentence(ink, std::move(sentence));
    // One of the old buttons may be in the middle of its click.
    for (QWidget* button : std::exchange(buttons_, {})) {
        button->hide();
        button->deleteLater();
    }
    for (const Offer& offer : offers) {
        auto* button = new QPushButton(offer.label, this);
        button->setToolTip(offer.tip);
        connect(button, &QPushButton::clicked, this, offer.take);
        (offers.size() > 2 ? below_ : beside_)->insertWidget(int(buttons_.size()), button);
        buttons_.push_back(button);
    }
    show();
}

} // namespace joinery::ui
