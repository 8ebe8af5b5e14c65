#pragma once

#include "order/spec.hpp"
#include "run/problem.hpp"
#include "tools/tool_page.hpp"

class QComboBox;
class QLineEdit;

namespace joinery::ui {

class OrderingEditor;
class Session;

/// Takes any two terms, and unfolds why one is greater or why neither is.
class ComparisonTool : public ToolPage {
    Q_OBJECT

public:
    explicit ComparisonTool(Session& session, QWidget* parent = nullptr);

    void setTerms(const QString& left, const QString& right);
    /// `s = t` or `s -> t`; an empty text changes nothing.
    void setEquation(const QString& equation);

private:
    void refresh() override;
    const Problem& problem() const;
    void suggestTerms();

    Session& session_;
    QLineEdit* left_;
    QLineEdit* right_;
    QComboBox* ordering_;
    PictureView* view_;
    OrderingEditor* editor_;
    OrderingSpec given_; ///< what the user has typed, over `givenFor_`
    Signature givenFor_;
    bool typed_ = false; ///< until then, the terms follow the selection
};

} // namespace joinery::ui
