#pragma once

#include "ordering/rule_table.hpp"
#include "picture/picture.hpp"

#include <QTabWidget>

namespace joinery::ui {

class PictureView;

/// All that the decision procedure for the KBO has to show. Any thread can make one.
struct KboDisplay {
    std::vector<TextRow> inequalities;
    std::vector<TextRow> rays;
    Picture cone;
    QString whyNoCone;
};

/// The sample is `shown` if that has weights, so that a symbol has one weight wherever it appears.
KboDisplay kboDisplay(const ChosenRules& rules, const OrderingSpec& given, const OrderingSpec& shown,
                      const std::stop_token& stop);

/// Adds two pages to a tab widget: the inequalities, and the cone of their solutions.
class KboPages : public QObject {
    Q_OBJECT

public:
    explicit KboPages(QTabWidget* tabs);

    /// Without a display, the pages are hidden.
    void present(const std::optional<KboDisplay>& display);

signals:
    void linkActivated(const QString& link);

private:
    QTabWidget* tabs_;
    TextTable* inequalities_;
    QWidget* conePage_;
    PictureView* cone_;
    TextTable* rays_;
};

} // namespace joinery::ui
