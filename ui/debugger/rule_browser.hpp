#pragma once

#include "jobs/latest_job.hpp"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace joinery::ui {

class FactList;
class Session;

/// The rules at the cursor, under a filter and a choice of order.
class RuleBrowser : public QWidget {
    Q_OBJECT

public:
    /// A table has the size and the uses of every rule, and no deleted ones.
    enum class Form : std::uint8_t { List, Table };

    RuleBrowser(Session& session, Form form, QWidget* parent = nullptr);

    FactList& list() const { return *list_; }

private:
    void applyQuery();
    void countUsesIfNeeded();

    Session& session_;
    Form form_;
    QLineEdit* filter_;
    QComboBox* sorting_;
    QLabel* remark_;
    FactList* list_;
    LatestJob counting_;
    std::size_t counted_ = 0; ///< steps
};

} // namespace joinery::ui
