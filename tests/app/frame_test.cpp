#include "app/session/examples.h"
#include "tests/support/window_driver.h"

#include <QCompleter>
#include <QDialog>
#include <QHeaderView>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSlider>
#include <QStyleOptionComboBox>
#include <QTabWidget>
#include <QTextBrowser>
#include <QTreeWidget>

using namespace dewline;

class FrameTest : public QObject, WindowDriver {
    Q_OBJECT

    QString faultOnView() {
        if (_window->width() > 1342 || _window->height() > 696) {
            return "the window has grown";
        }
        QStringList texts;
        for (const QComboBox* box : _window->findChildren<QComboBox*>()) {
            QStyleOptionComboBox option;
            option.initFrom(box);
            const int room =
                box->style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, box).width();
            if (box->isVisible() && box->fontMetrics().horizontalAdvance(box->currentText()) > room) {
                return box->currentText() + " is clipped";
            }
            texts << box->currentText();
        }
        for (const QLineEdit* field : _window->findChildren<QLineEdit*>()) {
            if (field->isVisible() && (field->height() < field->fontMetrics().height() ||
                                       !field->parentWidget()->rect().contains(field->geometry()))) {
                return field->objectName() + " has no room";
            }
        }
        for (const QLabel* label : _window->findChildren<QLabel*>()) {
            texts << (label->isVisible() ? label->text() : QString());
        }
        const QAbstractItemModel* table = _window->currentTab().findChild<QTableView*>()->model();
        for (int column = 0; column < table->columnCount(); ++column) {
            texts << table->index(0, column).data().toString();
        }
        return QRegularExpression(R"(\b(pr|srk|sw|geos3c|hsds|ism|erk|iir|rhoc|else AR\d)\b)")
            .match(texts.join('\n'))
            .captured();
    }

private slots:
    void init() { begin(); }
    void cleanup() { finish(); }

    void everyControlHasAName() {
        for (const QWidget* widget : _window->findChildren<QWidget*>()) {
            const bool isField = widget->inherits("QLineEdit") || widget->inherits("QComboBox") ||
                                 widget->inherits("QSlider") || widget->inherits("QTableView");
            QVERIFY2(!isField || !widget->accessibleName().isEmpty(), qPrintable(widget->objectName()));
        }
    }

    void theListIsSortedAndFiltered() {
        auto* list = find<QTreeWidget>("fluid-list");
        const auto row = [&](int i) {
            const QTreeWidgetItem* item = list->topLevelItem(i);
            return QStringList{item->text(0), item->text(1), item->text(2), item->text(3)}.join(' ');
        };
        QCOMPARE(row(1), "R134a A1 1430 -26");
        type("fluid-search", "CO2");
        QVERIFY(row(0).startsWith("R744 "));
        type("fluid-search", "R236fa");
        find<QLineEdit>("fluid-search")->clear();
        QVERIFY(row(1).startsWith("R236fa "));
        list->header()->setSortIndicator(3, Qt::DescendingOrder);
        QCOMPARE(row(0), "R718 A1 0 100");
        pick("list-class", "A2L");
        pick("list-gwp", "GWP ≤ 10");
        QCOMPARE(row(0), "R1234ze(E) A2L 1.37 -19");
    }

    void theBlendPageFindsCo2AndFollowsAShare() {
        press(Qt::Key_B);
        QCompleter* completer = find<QComboBox>("blend-add")->completer();
        completer->setCompletionPrefix("co2");
        QVERIFY(completer->currentCompletion().startsWith("R744 "));
        pick("blend-add", "R32");
        find<QSlider>("blend-slider-1")->setValue(500);
        QTRY_VERIFY(fact("gwp_text").startsWith("105")); // the mean of 1430 and 675
        QVERIFY(find("fact-glide")->isVisible());
        QVERIFY(find("fact-T_bubble")->isVisible());
    }

    void thePointsTableHasRoomForItsCycle() {
        pick("layout", "Two-stage, flash");
        QCOMPARE(find<QTableView>("points")->verticalScrollBar()->maximum(), 0);
    }

    void theGuideIsUnderHelp() {
        trigger("user-guide");
        QVERIFY(find<QTextBrowser>("guide")->toPlainText().contains("Keep as case"));
    }

    void aNewWindowKeepsTheSchematicAndFollowsItsLanguage() {
        useLanguage("de");
        _document->followLocale();
        settle();
        openWindow();
        settle();
        QVERIFY(find("schematic")->height() > 50);
        QCOMPARE(fact("p_low"), "2,0060 bar");
        useLanguage("en");
    }

    void everyViewFitsASmallScreenWithNoClippedTextOrInternalName() {
        for (const Language& language : languages) {
            useLanguage(language.code);
            openWindow({1342, 696});
            for (const Example& example : allExamples()) {
                _document->replace(example.session(Units()), {});
                settle();
                QVERIFY2(faultOnView().isEmpty(),
                         qPrintable(language.code + (" " + qt(example.title)) + ": " + faultOnView()));
            }
            _document->replace({.cycle = {.layout = "flash-tank"}}, {});
            click("cycle-options");
            QVERIFY2(faultOnView().isEmpty(), qPrintable(language.code + (" " + faultOnView())));
        }
        useLanguage("en");
    }
};

QTEST_WINDOW_MAIN(FrameTest)
#include "frame_test.moc"
