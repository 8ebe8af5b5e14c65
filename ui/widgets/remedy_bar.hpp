#pragma once

#include "format/error.hpp"
#include "widgets/strip.hpp"

class QLineEdit;

namespace joinery::ui {

/// Says what is wrong or doubtful about a text, with a button for each way to settle it. Hidden while it says nothing.
class RemedyBar : public Strip {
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

    /// Lets the remedies edit the field, in a way that can be undone.
    void applyTo(QLineEdit* field);

signals:
    void chosen(const joinery::Remedy& remedy);

private:
    QLayout* buttons_;
};

/// The text must be the one whose reading offered the remedy.
QString remedied(const QString& text, const Remedy& remedy);

} // namespace joinery::ui
