#pragma once

#include "format/read.hpp"

#include <QSet>
#include <QSyntaxHighlighter>

namespace joinery::ui {

/// Shows variables in italics as the reader understood them, and sets off keywords, arrows and comments.
class Highlighter : public QSyntaxHighlighter {
public:
    explicit Highlighter(QTextDocument* document);

    void follow(const Reading& reading);

protected:
    void highlightBlock(const QString& line) override;

private:
    Format format_ = Format::Eqs;
    QSet<QString> variables_;
};

} // namespace joinery::ui
