#include "editor/problem_editor.hpp"
#include "editor/problem_panel.hpp"
#include "editor/signature_model.hpp"
#include "support/suite.hpp"
#include "widgets/remedy_bar.hpp"

#include <QAbstractItemModelTester>
#include <QPushButton>
#include <QSignalSpy>

#include <QTest>

using namespace joinery;
using namespace joinery::ui;

class ProblemPanelTest : public QObject {
    Q_OBJECT

    struct Shown {
        explicit Shown(const QString& text) {
            panel.setText(text);
            panel.show();
        }
        QString cell(int row, int column) const { return table->index(row, column).data().toString(); }
        void set(int row, int column, const QVariant& value) const {
            table->setData(table->index(row, column), value, Qt::EditRole);
        }
        QString message() const { return panel.findChild<RemedyBar*>()->sentence().plain(); }

        ProblemPanel panel;
        ProblemEditor* editor = panel.findChild<ProblemEditor*>();
        SignatureModel* table = panel.findChild<SignatureModel*>();
        QAbstractItemModelTester tester{table};
        QSignalSpy edits{&panel, &ProblemPanel::edited};
    };

private slots:
    void typingUnderlinesErrorsAndFillsTheTable() {
        Shown shown("f(x) = a\n");
        QCOMPARE(shown.edits.count(), 0);
        shown.editor->moveCursor(QTextCursor::End);
        QTest::keyClicks(shown.editor, "g(f) = y");
        QCOMPARE(shown.edits.count(), 8);
        QTRY_COMPARE(shown.editor->extraSelections().size(), 2);
        QCOMPARE(shown.editor->extraSelections()[0].cursor.selectionStart(), 11);
        QCOMPARE(shown.message(), "Line 2, column 3: “f” has arity 0 here, but arity 1 on line 1.");

        shown.panel.goToError();
        QTest::keyClicks(shown.editor, "y");
        QTRY_VERIFY(shown.editor->extraSelections().isEmpty());
        QCOMPARE(shown.table->rowCount(), 5);
        QCOMPARE(shown.cell(2, SignatureModel::Name), "x");
        QCOMPARE(shown.cell(4, SignatureModel::Name), "y");
        QCOMPARE(shown.cell(4, SignatureModel::Kind), "variable");
    }

    void theTableEditsTheTextAndFollowsIt() {
        const QString text = "# Unit\nf(e, x) = x\n";
        Shown shown(text);
        shown.set(0, SignatureModel::Notation, 1);
        QCOMPARE(shown.panel.text(), "# Unit\nvars x\ninfix f\ne f x = x\n");
        QCOMPARE(shown.cell(0, SignatureModel::Notation), "infix");
        QCOMPARE(shown.edits.count(), 1);
        shown.panel.replaceText(text);
        QTRY_COMPARE(shown.cell(0, SignatureModel::Notation), "f(…)");

        shown.set(1, SignatureModel::Name, "<b>");
        QVERIFY(shown.panel.text().contains("f(\"<b>\", x) = x"));
        shown.set(0, SignatureModel::Name, "<b>");
        QCOMPARE(shown.message(), "The name “<b>” is taken.");
    }

    void aDoubtIsUnderlinedAndItsButtonSettlesIt() {
        Shown shown("");
        QTest::keyClicks(shown.editor, "s(n) + m = s(n + m)");
        QTRY_COMPARE(shown.message(), "n and m are read as constants.");
        QCOMPARE(shown.editor->extraSelections().size(), 4);
        QPushButton* button = shown.panel.findChild<QPushButton*>();
        QCOMPARE(button->text(), "n and m are variables");
        button->click();
        QCOMPARE(shown.panel.text(), "vars n m\ns(n) + m = s(n + m)");
        QVERIFY(shown.message().isEmpty() && shown.editor->extraSelections().isEmpty());
    }

    void anErrorOffersItsRemedy() {
        const Shown shown("x o y = y o x");
        shown.panel.findChild<QPushButton*>()->click();
        QCOMPARE(shown.panel.text(), "infix o\nx o y = y o x");
    }

    void onlyAConstantCanBecomeAVariable() {
        const Shown shown("x * e = x");
        const QModelIndex product = shown.table->index(0, SignatureModel::Kind);
        QCOMPARE(shown.cell(0, SignatureModel::Name), "*");
        QCOMPARE(product.data(SignatureModel::ChoicesRole).toStringList(), (QStringList{"symbol", "AC symbol"}));
        const QModelIndex unit = product.siblingAtRow(1);
        QVERIFY(unit.data(SignatureModel::ChoicesRole).toStringList().contains("variable"));
        QVERIFY(unit.flags().testFlag(Qt::ItemIsEditable));
    }

    void rowsStayWhereTheyAre() {
        const Shown shown("f(n, c, x) = g(c)");
        shown.set(1, SignatureModel::Kind, 1);
        shown.set(2, SignatureModel::Name, "d");
        QStringList rows;
        for (int row = 0; row < shown.table->rowCount(); ++row)
            rows << shown.cell(row, SignatureModel::Name);
        QCOMPARE(rows.join(' '), "f n d g x");
        QCOMPARE(shown.cell(1, SignatureModel::Kind), "variable");
        QVERIFY(shown.panel.text().endsWith("f(n, d, x) = g(d)"));
    }

    void aLongTextIsReadInTheBackground() {
        const Shown shown(QString("f(x) = a\n").repeated(12'000));
        QCOMPARE(shown.table->rowCount(), 0);
        QTRY_COMPARE_WITH_TIMEOUT(shown.table->rowCount(), 3, 60'000);
    }
};

JOINERY_SUITE(ProblemPanelTest)
#include "problem_panel_test.moc"
