#include "app/document/recovery.h"
#include "app/session/examples.h"
#include "app/session/session_file.h"
#include "engine/io/files.h"
#include "tests/support/window_driver.h"

#include <QDir>
#include <QMenu>

using namespace dewline;

class InputsTest : public QObject, WindowDriver {
    Q_OBJECT

private slots:
    void init() { begin(); }
    void cleanup() { finish(); }

    void badInputIsMarkedAndTheLastGoodResultStays() {
        const QString good = fact("cop");
        type("evap", "55");
        QVERIFY(find("evap")->property("marked").toBool());
        QVERIFY(shownErrors().contains("40 °C"));
        QVERIFY(fact("cop") == good);
        QVERIFY(!find("cycle-facts")->isEnabled());
        type("evap", "cold");
        QVERIFY(shownErrors().contains("not a finite number"));
        type("evap", "-10");
        QVERIFY(!find("evap")->property("marked").toBool());
        QVERIFY(shownErrors().isEmpty());
    }

    void aSwitchFillsInOnlyWhatComesIntoUse() {
        pick("sizing", "Heating");
        CHECK_NEAR(session().cycle.size.heatingCapacity, 1350, 10);
        CHECK_NEAR(session().cycle.size.massFlow, PlantSpec().size.massFlow, 0);
        pick("layout", "Two-stage, open");
        pick("sizing", "Cooling");
        pick("layout", "Running plant");
        QCOMPARE(shownErrors(), "");
        QCOMPARE(fact("superheat"), "5.00 K");
    }

    void nothingIsLostOnClosingOrOnADamagedFile() {
        type("superheat", "9");
        const QString path = _folder.filePath("damaged.dewline");
        writeFile(path.toStdString(), "{");
        QString reason;
        answer(QMessageBox::Ok, &reason);
        _window->files().open(path);
        QVERIFY(reason.contains("not valid JSON"));
        QVERIFY(session().cycle.evaporator.superheat == 9);
        QVERIFY(readFile(path.toStdString()) == "{");
        answer(QMessageBox::Cancel);
        QVERIFY(!_window->close());
        _document->markSaved({_folder.filePath("kept.dewline")});
        type("superheat", "11");
        answer(QMessageBox::Save);
        QVERIFY(_window->close());
        CHECK_NEAR(loadSession(_document->path().toStdString()).cycle.evaporator.superheat, 11, 0);
    }

    void anyFailureGivesAMessageAndKeepsTheWork() {
        type("superheat", "9");
        Job job;
        std::optional<Error> delivered;
        job.start([](Work&) -> int { throw std::bad_alloc(); },
                  [&](const Outcome<int>& outcome) { delivered = outcome.error; });
        settle();
        QCOMPARE(delivered.value().cause(), Cause::OutOfMemory);

        struct Faulty final : QObject {
            void customEvent(QEvent* /*event*/) override { static_cast<void>(std::vector<int>().at(3)); }
        } faulty;
        QEvent event(QEvent::User);
        QApplication::sendEvent(&faulty, &event);
        QString reason;
        answer(QMessageBox::Ok, &reason);
        settle();
        QVERIFY2(reason.contains("a fault in Dewline"), qPrintable(reason));
        CHECK_NEAR(session().cycle.evaporator.superheat, 9, 0);
    }

    void aFluidThatCannotRunTheDutyLeavesItAndOffersOne() {
        type("fluid-search", "R717");
        type("evap", "-38");
        type("cond", "33");
        const PlantSpec typed = session().cycle;
        type("fluid-search", "R718");
        QVERIFY(session().cycle == typed);
        QVERIFY(shownErrors().contains("R718 cannot run"));
        type("fluid-search", "R717");
        QCOMPARE(find<QLineEdit>("evap")->text(), "-38 °C");
        QCOMPARE(shownErrors(), "");
        type("fluid-search", "R718");
        click("fit-duty");
        QCOMPARE(shownErrors(), "");
        QCOMPARE(find<QLineEdit>("evap")->text(), "5 °C");
        QCOMPARE(find<QLineEdit>("cond")->text(), "33 °C");
    }

    void arrowingDownTheListChangesOnlyTheFluid() {
        Session expected = session();
        for (int i = 0; i < 20; ++i) {
            QTest::keyClick(find("fluid-search"), Qt::Key_Down);
            QVERIFY(session().fluid != expected.fluid);
            expected.fluid = session().fluid;
            QVERIFY2(session() == expected, expected.fluid.name().c_str());
        }
    }

    void readingsAndTheDesignBothOutliveASwitch() {
        type("evap", "-15");
        pick("layout", "Running plant");
        type("suction-temp", "2");
        const PlantSpec readings = session().cycle;
        pick("layout", "Single stage");
        QCOMPARE(find<QLineEdit>("evap")->text(), "-15 °C");
        type("cond", "50");
        pick("layout", "Running plant");
        QCOMPARE(find<QLineEdit>("suction-temp")->text(), "2 °C");
        CHECK_NEAR(session().cycle.condenser.pressure, readings.condenser.pressure, 0);
        pick("layout", "Cascade");
        type("cascade", "3");
        pick("layout", "Single stage");
        pick("layout", "Cascade");
        QCOMPARE(find<QLineEdit>("cascade")->text(), "3 °C");
    }

    void aRunningPlantStartsAtTheDesignAndItsReadingsAreNeverOfferedAway() {
        _document->replace(allExamples().at(1).session(Units()), {});
        settle();
        pick("layout", "Running plant");
        QCOMPARE(shownErrors(), "");
        type("liquid-temp", "90");
        QVERIFY(shownErrors().contains("flash"));
        QVERIFY(!find("fit-duty")->isVisible());
    }

    void aNewSessionDropsTextThatWasNotTaken() {
        type("superheat", "abc");
        _window->files().startNew();
        settle();
        QCOMPARE(find<QLineEdit>("superheat")->text(), "5 K");
        QCOMPARE(veil(), "");
    }

    void eachTabsSettingsOutliveASwitch() {
        press(Qt::Key_2);
        type("from", "-12");
        pick("table-kind", "Isotherms");
        type("to", "7");
        pick("table-kind", "Pressure–temperature");
        QCOMPARE(find<QLineEdit>("from")->text(), "-12 °C");
        QVERIFY(session().units == Units());
        press(Qt::Key_3);
        pick("compare-mode", "A sweep");
        pick("sweep", "Superheat");
        type("sweep-to", "13");
        pick("sweep", "Condensing");
        pick("sweep", "Superheat");
        QCOMPARE(find<QLineEdit>("sweep-to")->text(), "13 K");
        press(Qt::Key_4);
        type("range", "-20; 30");
        pick("along", "Isobars");
        pick("along", "Saturation");
        QCOMPARE(find<QLineEdit>("range")->text(), "-20 °C; 30 °C");
        press(Qt::Key_L);
        pick("pair", "Temperature, Pressure");
        QCOMPARE(find<QLineEdit>("T")->text(), "5 °C");
    }

    void anExampleAsksBeforeItReplacesTheWork() {
        type("superheat", "9");
        QAction* example = _window->findChild<QMenu*>("examples")->actions().front();
        answer(QMessageBox::Cancel);
        example->trigger();
        CHECK_NEAR(session().cycle.evaporator.superheat, 9, 0);
        _document->markSaved({_folder.filePath("mine.dewline")});
        example->trigger();
        QCOMPARE(session().fluid.name(), "R290");
        QCOMPARE(_document->path(), ""); // so that Save cannot overwrite the user's file
        QVERIFY(find<QLabel>("banner")->isVisible());
        QVERIFY(find<QLabel>("banner")->text().contains("propane"));
    }

    void theWheelChangesOnlyWhatHasTheFocus() {
        const auto turn = [](QWidget* over) {
            QWheelEvent event({5, 5}, over->mapToGlobal(QPointF(5, 5)), {}, {0, -120}, Qt::NoButton, {},
                              Qt::NoScrollPhase, false);
            QApplication::sendEvent(over, &event);
        };
        for (const char* name : {"layout", "units", "model", "chart-kind", "evap"}) {
            turn(find(name));
            QVERIFY2(!_document->isModified(), name);
        }
        find("layout")->setFocus();
        turn(find("layout"));
        QVERIFY(session().cycle.layout != "single");
    }

    void aFileThatAnotherWindowSavedIsNotOverwrittenInSilence() {
        const std::string path = _folder.filePath("shared.dewline").toStdString();
        saveSession({}, path);
        _window->files().open(qt(path));
        type("superheat", "9");
        QVERIFY(_window->files().save());
        saveSession({.fluid = named("R32")}, path);
        QString question;
        answer(QMessageBox::Cancel, &question);
        QVERIFY(!_window->files().save());
        QVERIFY(question.contains("shared.dewline was changed"));
        QCOMPARE(loadSession(path).fluid.name(), "R32");
        answer(QMessageBox::Yes);
        QVERIFY(_window->files().save());
        QCOMPARE(loadSession(path).fluid.name(), "R134a");
    }

    void aRecoveredCopyKnowsItsFile() {
        const QTemporaryDir copies;
        const Recovery recovery(*_document, copies.path(), 0);
        const QString path = _folder.filePath("Kühlhaus, Halle 2.dewline");
        saveSession({}, path.toStdString());
        _window->files().open(path);
        type("superheat", "9");
        QTRY_COMPARE(QDir(copies.path()).entryList({"*.dewline"}).size(), 1);
        const SavedFile original = Recovery::originalOf(QDir(copies.path()).entryInfoList({"*.dewline"})[0].filePath());
        QCOMPARE(original.path, path);
        QVERIFY(!original.wasChangedElsewhere());
    }

    void aRefusedCycleLooksStaleAndReachesNoExport() {
        type("evap", "55");
        QCOMPARE(plot().figure().foreground.series.front().style.ink, Ink::Muted);
        QVERIFY(qt(plot().figure().foreground.stamp).contains("out of date"));
        const QAbstractItemModel* points = find<QTableView>("points")->model();
        QCOMPARE(points->flags(points->index(3, 1)), Qt::NoItemFlags);
        QVERIFY(!find("schematic")->isEnabled());
        const Figure exported = _window->currentTab().figure(1).value();
        QVERIFY(exported.foreground.series.empty());
        QVERIFY(mentions(exported.origin.warnings, "cannot run"));
        QVERIFY(_window->currentTab().table()->rows.empty());
        press(Qt::Key_5);
        QVERIFY(veil().contains("Out of date"));
        QString refusal;
        answer(QMessageBox::Ok, &refusal);
        trigger("copy-table");
        QVERIFY(refusal.contains("no result for the present inputs"));
        type("evap", "0");
        QCOMPARE(veil(), "");
    }

    void anInputThatIsNotTakenVeilsTheResults() {
        type("evap", "cold");
        QVERIFY(veil().contains("not a finite number"));
        QVERIFY(!find("cycle-facts")->isEnabled());
        QTest::keyClick(find("evap"), Qt::Key_Escape);
        type("fluid-search", "R410A");
        QCOMPARE(veil(), "");
        press(Qt::Key_B);
        type("blend-share-1", "30");
        QVERIFY(veil().contains("80 %"));
        click("blend-scale");
        QCOMPARE(veil(), "");
    }

    void anExportWaitsForTheLatestInput() {
        auto* field = find<QLineEdit>("cond");
        field->setFocus();
        field->selectAll();
        QTest::keyClicks(field, "47");
        _window->findChild<QAction*>("copy-table")->trigger();
        QVERIFY(QApplication::clipboard()->text().contains("\n3\t47.00\t"));
    }

    void aFailedChartKeepsItsExplanation() {
        const auto explanation = [&] { return find("chart")->parentWidget()->findChild<QLabel*>("notice")->text(); };
        find<QTabBar>("chart-kind")->setCurrentIndex(9);
        pick("plot-y", "Superheat");
        pick("plot-x", "Subcooling");
        QVERIFY(explanation().contains("no state"));
        type("superheat", "9");
        QVERIFY(explanation().contains("no state"));
        pick("plot-x", "Temperature");
        QCOMPARE(explanation(), "");
    }
};

QTEST_WINDOW_MAIN(InputsTest)
#include "inputs_test.moc"
