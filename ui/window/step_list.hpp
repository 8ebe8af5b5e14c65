#pragma once

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace joinery::ui {

class Session;
class StepModel;
class StepSearch;
class TextList;

/// The steps, with a search field and a filter. Its selection is the cursor.
class StepList : public QWidget {
    Q_OBJECT

public:
    explicit StepList(Session& session, QWidget* parent = nullptr);

    void focusSearch();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    void search();
    void showMatches();

    Session& session_;
    StepModel* model_;
    StepSearch* search_;
    QLineEdit* words_;
    QComboBox* filter_;
    TextList* table_;
    QLabel* tally_;
};

} // namespace joinery::ui
