#include "app/export/pictures.h"
#include "app/reports/cycle_report.h"
#include "app/session/session_file.h"
#include "engine/io/files.h"
#include "tests/support/window_driver.h"

#include <QMenu>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTextDocument>
#include <QTextTable>
#include <QToolButton>

using namespace dewline;

class ResultsTest : public QObject, WindowDriver {
    Q_OBJECT

private slots:
    void init() { begin(); }
    void cleanup() { finish(); }

    void aPresentCycleThatIsKeptIsListedOnce() {
        for (const char* fluid : {"R290", "R454C"}) {
            type("fluid-search", fluid);
            press(Qt::Key_K);
        }
        const TablePointer table = _window->currentTab().table();
        QCOMPARE(table->columns.size(), 6);
        QCOMPARE(plainEnglish(table->columns[3].heading), "R454C");
        const auto inkOf = [this](const char* name) {
            const std::vector<Series>& all = find<FigureView>("chart")->plot().figure().series;
            const auto found =
                std::ranges::find_if(all, [=](const Series& one) { return plainEnglish(one.name) == name; });
            return found != all.end() ? std::optional(found->style.ink) : std::nullopt;
        };
        QCOMPARE(inkOf("R454C"), Ink::Cycle);
        type("evap", "0");
        QCOMPARE(inkOf("R454C (now)"), Ink::Cycle);
    }

    void resultsAreNamedForThePlantThatTheyAreOf() {
        const FluidPointer co2 = prepareFluid(named("R744"));
        PlantSpec booster{.layout = "booster"};
        booster.gasCooler.isUsed = true;
        booster.loads.low = 300;
        const Facts levels = cycleFacts(solvePlant(booster, co2));
        const auto low = std::ranges::find(levels, "p_low_level", &Fact::key);
        QVERIFY(low != levels.end());
        CHECK_NEAR(low->value.number(), co2->flash(givenT(booster.loads.lowTemperature), givenQ(1)).pressure, 1);
        QCOMPARE(plainEnglish(low[1].label), "Main suction pressure");
        PlantSpec heatPump;
        heatPump.size.by = Sizing::Heating;
        QCOMPARE(cycleFacts(solvePlant(heatPump, prepareFluid(named("R290")))).front().key, "cop_heating");
    }

    void twoClicksShowTwoFluidsSideBySide() {
        type("fluid-search", "R410A");
        const double before = *_document->results()->plant().cop;
        click("keep-case");
        type("fluid-search", "R454B");
        const double after = *_document->results()->plant().cop;
        const TablePointer table = _window->currentTab().table();
        QCOMPARE(table->shownHeading(2, Units()), "R410A");
        CHECK_NEAR(table->rows[0][2].number(), before, 1e-12);
        CHECK_NEAR(table->rows[0][4].number(), after - before, 1e-12);
        CHECK_NEAR(table->rows[0][5].number(), 100 * (after / before - 1), 1e-10);
        QVERIFY(find("cases")->isVisible());
        const auto inks = [](const std::vector<Series>& all) {
            std::set<Ink> found;
            for (const Series& series : all) {
                if (series.style.width > 1.5 && series.points.size() > 2) {
                    found.insert(series.style.ink);
                }
            }
            return found;
        };
        QCOMPARE(inks(plot().figure().series).size(), 2);
        QVERIFY(inks(plot().figure().foreground.series) == inks(plot().figure().series));
        QVERIFY(readSession(sessionText(session())).cases == session().cases);
    }

    void aCaseListsTheInputsThatDifferAndCanBeReturnedTo() {
        click("keep-case");
        type("cond", "30");
        const TablePointer table = _window->currentTab().table();
        QCOMPARE(table->shown(table->rows.size() - 1, 0, Units()), "Condensing temperature");
        QCOMPARE(table->shown(table->rows.size() - 1, 4, Units()), "-10.00");
        find<QToolButton>("case-0")->defaultAction()->menu()->actions().at(2)->trigger();
        settle();
        QCOMPARE(find<QLineEdit>("cond")->text(), "40 °C");
        CHECK_NEAR(session().cases.at(1).cycle.condenser.temperature, 303.15, 1e-9);
    }

    void aCopiedTableIsATableWithTheDigitsShown() {
        _document->edit("", [](Session& edited) {
            edited.points = {{"<b>&", edited.fluid, givenT(300), givenP(1e5)}};
        });
        trigger("copy-table");
        QTextDocument pasted;
        pasted.setHtml(QApplication::clipboard()->mimeData()->html());
        const auto* table = qobject_cast<QTextTable*>(pasted.rootFrame()->childFrames().at(0));
        QCOMPARE(table->rows(), 6);
        QCOMPARE(table->cellAt(1, 2).firstCursorPosition().block().text(), "2.0060");
        QCOMPARE(table->cellAt(5, 0).firstCursorPosition().block().text(), "<b>&");
    }

    void anyResultCanBeSelectedAndCopied() {
        auto* points = find<QTableView>("points");
        QTest::mouseClick(points->viewport(), Qt::LeftButton, {},
                          points->visualRect(points->model()->index(0, 2)).center());
        QTest::keyClick(points, Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "2.0060");
        QWidget* facts = find("cycle-facts");
        QTest::mouseClick(facts, Qt::LeftButton, {}, find("fact-p_low")->geometry().center());
        QTest::keyClick(facts, Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "2.0060 bar");
        QTest::keyClick(facts, Qt::Key_Down, Qt::ShiftModifier);
        QTest::keyClick(facts, Qt::Key_C, Qt::ControlModifier);
        QVERIFY(
            QApplication::clipboard()->text().contains("\nLow pressure\t2.0060\tbar\nHigh pressure\t10.166\tbar\n\n"));
    }

    void aFilesContentMatchesItsExtension() {
        press(Qt::Key_2);
        pick("table-kind", "Pressure–temperature");
        const auto start = [&](const char* name) {
            return readFile(_folder.filePath(name).toStdString()).substr(0, 4);
        };
        inDialogs({typing(_folder.filePath("card.pdf")), accept});
        trigger("export-table");
        QCOMPARE(start("card.pdf"), "%PDF");
        inDialogs({typing(_folder.filePath("card.doc")), accept});
        trigger("export-table");
        QCOMPARE(start("card.doc.pdf"), "%PDF");
        inDialogs({typing(_folder.filePath("card.xlsx"))});
        trigger("export-table");
        QCOMPARE(start("card.xlsx"), "PK\3\4");
    }

    void aCyclesWorkbookHasItsInputsAndResults() {
        QStringList sheets;
        for (const Table& table : _window->currentTab().workbook()) {
            sheets << qt(table.title);
        }
        QCOMPARE(sheets.join(", "),
                 "State points, Components, Results, Compressors, Heat exchangers, Exergy losses, Inputs");
    }

    void theReportsWordsStayInTheSession() {
        const auto fill = [](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("report-title")->setText("Hall 2");
            dialog.findChild<QPlainTextEdit*>()->setPlainText("One\nTwo");
            dialog.accept();
        };
        inDialogs({fill, typing(_folder.filePath("report.pdf")), accept});
        trigger("report");
        QVERIFY(readFile(_folder.filePath("report.pdf").toStdString()).starts_with("%PDF"));
        QVERIFY((readSession(sessionText(session())).report == ReportText{"Hall 2", "", "One\nTwo"}));
    }

    void typedAxesOutliveAnotherFluid() {
        click("axes");
        type("x-low", "200");
        type("y-high", "30");
        _document->edit("", [](Session& edited) { edited.chooseFluid(named("R290")); });
        settle();
        CHECK_NEAR(plot().figure().x.range.low, 200e3, 0);
        CHECK_NEAR(plot().figure().y.range.high, 30e5, 0);
        QVERIFY(readSession(sessionText(session())).chart == session().chart);
    }

    void aNoteIsAddedAndDraggedAndKeepsItsState() {
        inDialogs({typing("Receiver")});
        click("add-note");
        const auto note = [&] { return plot().figure().foreground.tags.back(); };
        QCOMPARE(qt(note().text), "Receiver");
        drag(note().at, {200e3, 20e5});
        CHECK_NEAR(note().at.x, 200e3, 2e3);
        pick("units", "US trade"); // whose zero of h is 148.14 kJ/kg higher
        CHECK_NEAR(note().at.x, 200e3 - 148.14e3, 2e3);
    }

    void aTechnicianHasTheTradesUnits() {
        pick("units", "US trade");
        type("evap", "-30");
        type("capacity", "3 tons");
        QVERIFY(fact("p_low").endsWith(" inHg vac"));
        CHECK_NEAR(fact("p_low").section(' ', 0, 0).toDouble(), 9.8, 0.05); // as on the makers' cards
        QCOMPARE(fact("capacity"), "36000 Btu/h");
        QCOMPARE(fact("capacity_tons"), "3.0000");
        CHECK_NEAR(fact("eer").toDouble(), 3.412142 * fact("cop").toDouble(), 1e-3);
        QVERIFY(fact("power").endsWith("kW"));
        QVERIFY(qt(plot().figure().subtitle).contains("ASHRAE"));
        press(Qt::Key_L);
        pick("pair", "Temperature, Pressure");
        type("T", "60");
        type("p", "49.741 psi");
        QVERIFY(find("p")->parentWidget()->findChild<QLabel*>("notice")->text().contains("absolute"));
        QCOMPARE(fact("dew_point"), "40.00 °F");
        press(Qt::Key_2);
        QCOMPARE(_window->currentTab().table()->shown(1, 0, session().units), "-35.00");
    }
};

QTEST_WINDOW_MAIN(ResultsTest)
#include "results_test.moc"
