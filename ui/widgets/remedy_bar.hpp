#pragma once

#include "format/error.hpp"
#include "picture/text.hpp"

#include <QFrame>

class QLineEdit;

namespace joinery::ui {

class TextLabel;

/// Says what is wrong or doubtful about a text, with a button for each way to settle it. Hidden while it says nothing.
class RemedyBar : public QFrame {
    Q_OBJECT

public:
    explicit RemedyBar(QWidget* parent = nullptr);

    /// With `Ink::None`, it is a plain remark.
    void say(Ink ink, Text sentence, std::span<const Remedy> remedies = {});
    /// The first doubt and its remedies. Settling it brings up the next.
    void sayDoubts(std::span<const Doubt> doubts);
    /// All the readings that an answer rests on, and the remedies of the first.
    void sayBesideVerdict(std::span<const Doubt> doubts);
    void clear() { say(Ink::None, {}); }
    const Text& sentence() const;

    /// Lets the remedies edit the field, in a way that can be undone.
    void applyTo(QLineEdit* field);

signals:
    void chosen(const joinery::Remedy& remedy);
    void linkActivated(const QString& link);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Ink ink_ = Ink::None;
    TextLabel* sentence_;
    QLayout* buttons_;
};

/// The text must be the one whose reading offered the remedy.
QString remedied(const QString& text, const Remedy& remedy);

} // namespace joinery::ui
