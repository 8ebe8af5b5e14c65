#pragma once

#include "tools/tool_page.hpp"

class QComboBox;
class QLineEdit;

namespace joinery::ui {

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
    void suggestTerms();

    Session& session_;
    QLineEdit* left_;
    QLineEdit* right_;
    QComboBox* ordering_;
    PictureView* view_;
    bool typed_ = false; ///< until then, the terms follow the selection
};

} // namespace joinery::ui
