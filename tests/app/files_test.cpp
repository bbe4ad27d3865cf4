#include "app/dialogs/dialogs.h"
#include "app/reports/session_contents.h"
#include "app/session/session_file.h"
#include "engine/io/files.h"
#include "tests/support/window_driver.h"
#include "tests/support/workbooks.h"

#include <QPlainTextEdit>
#include <QTabWidget>
#include <QTextBrowser>

using namespace dewline;

class FilesTest : public QObject, WindowDriver {
    Q_OBJECT

    void open(TableDialogMaker make, const std::string& bytes, const char* name = "file.csv") {
        make(
            *_document, name, [=] { return bytes; }, _window.get())
            ->open();
        settle();
    }

    QString account() { return find<QPlainTextEdit>("account")->toPlainText(); }

private slots:
    void init() { begin(); }
    void cleanup() { finish(); }

    void allThatASessionHoldsCanBeFound() {
        _document->replace(loadSession(SOURCE_FOLDER "/tests/data/version-1.dewline"), {});
        _document->edit({}, [](Session& edited) {
            edited.points.push_back({"<i>far", named("R32:30,R744:70"), givenT(300), givenP(1e5)});
        });
        settle();
        trigger("session-contents");
        auto* text = find<QTextBrowser>("contents");
        const Workspace& own = session().workspace;
        for (const std::string& part :
             {own.fluids().at(0).name, own.fluids().at(0).formula, own.models().at(0).name, session().data.at(0)->name,
              session().cycle.compressors.map.value().name, std::string("<i>far")}) {
            QVERIFY2(text->toPlainText().contains(qt(part)), part.c_str());
        }
        const std::vector<Held> all = contentsOf(session());
        emit text->anchorClicked(QUrl(QString("#%1").arg(std::ranges::find(all, "<i>far", &Held::name) - all.begin())));
        QCOMPARE(session().fluid, named("R32:30,R744:70"));
        settle();
        trigger("session-contents");
        const auto data = std::ranges::find(all, TabId::Deviations, &Held::tab);
        emit find<QTextBrowser>("contents")->anchorClicked(QUrl(QString("#%1").arg(data - all.begin())));
        settle();
        QCOMPARE(session().viewpoint.tab, TabId::Deviations);
        QVERIFY(!_window->currentTab().table()->rows.empty());
    }

    void aTechnicianPicksAMomentOfALog() {
        type("fluid-search", "R410A");
        open(makeLogDialog, "time,P1,T_suction [°F],p_discharge [psig],T_discharge [°F],T_liquid [°F],door\n"
                            "10:00,118,52,365,170,100,open\n11:00,110,60,380,190,104,shut\n");
        QVERIFY(account().contains("“P1”, “door”"));
        pick("column-evap-pressure", "P1");
        QVERIFY(shownErrors().contains("no unit"));
        pick("unit-evap-pressure", "psig");
        click("import");
        QCOMPARE(session().viewpoint.tab, TabId::Log);
        const TablePointer table = _window->currentTab().table();
        QCOMPARE(table->rows.size(), 2);
        Plot& plot = find<FigureView>("panel-0")->plot();
        QTest::mouseClick(plot.widget(), Qt::LeftButton, {}, plot.toPixels({10.9 * 3600, 8}).toPoint());
        settle();
        CHECK_NEAR(_document->results()->plant().cop.value(), table->rows[1].at(4).number(), 1e-9);
        QCOMPARE(qt(find<FigureView>("panel-3")->plot().figure().title), "11:00");
        QCOMPARE(sessionText(readSession(sessionText(session()))), sessionText(session()));
        QCOMPARE(readSession(sessionText(session())).log->rows.at(1).readings[0], session().log->rows[1].readings[0]);
        click("remove-log");
        QCOMPARE(find<QTabWidget>("tabs")->currentIndex(), 0);
        trigger("undo");
        QVERIFY(find<QTabWidget>("tabs")->isTabVisible(5));
    }

    void aLookAtALogLeavesTheDesignAlone() {
        type("fluid-search", "R410A");
        type("evap", "-30");
        const PlantSpec design = session().cycle;
        open(makeLogDialog, "time,p_suction [bar],T_suction [°C],p_discharge [bar],T_discharge [°C],T_liquid [°C]\n"
                            "10:00,9.2,11.5,26.5,74,38\n");
        click("import");
        Plot& plot = find<FigureView>("panel-0")->plot();
        QTest::mouseClick(plot.widget(), Qt::LeftButton, {}, plot.widget()->rect().center());
        settle();
        QVERIFY(session().cycle.isMeasured());
        pick("layout", "Single stage");
        QCOMPARE(session().cycle.condenser.temperature, design.condenser.temperature);
        QCOMPARE(session().cycle.evaporator.superheat, design.evaporator.superheat);
    }

    void theWindowLooksUpATable() {
        open(makeBatchDialog, "\xce\xbb\xd6\xc3,T1 [C],T2 [C],p [bar]\n\xce\xfc\xc6\xf8,10,50,2\n");
        QVERIFY(shownErrors().contains("encoding"));
        pick("encoding", "gb18030");
        QVERIFY(shownErrors().contains("Several columns"));
        pick("given-first", "T2");
        pick("given-second", "p");
        inDialogs({[](QDialog&) {}, typing(_folder.filePath("states.tsv"))});
        click("import");
        QVERIFY(holds(readFile(_folder.filePath("states.tsv").toStdString()),
                      "吸气\t10\tR134a\treference\tiir\tT p\tvapour\t50\t2\t"));
    }

    void aMapsGapsAreAskedForAtOnce() {
        open(makeMapDialog,
             "Quantity,C0,C1,C2,C3,C4,C5,C6,C7,C8,C9\nCapacity,9,0,0,0,0,0,0,0,0,0\nPower [kW],3,0,0,0,0,0,0,0,0,0\n");
        QVERIFY(find("map-capacity")->isVisible() && find("map-temperatures")->isVisible() &&
                find("map-liquid")->isVisible());
        QVERIFY(!find("map-power")->isVisible());
        pick("map-capacity", "kW");
        pick("map-temperatures", "°C");
        QTest::keyClicks(find("map-suction-value"), "5");
        QVERIFY(!find("import")->isEnabled());
        QTest::keyClicks(find("map-liquid-value"), "0");
        click("import");
        QCOMPARE(fact("cop"), "3.0000");
    }

    void theImportOffersSheetsAndTakesTheFluidFromTheName() {
        open(makeImportDialog,
             workbookOf({{"A", {{"T [K]", "p [kPa]"}, {"280", "1006.9"}}},
                         {"B", {{"T [K]", "rho [kg/m3]"}, {"280", "1032"}}}}),
             "r32-run-22.xlsx");
        QVERIFY2(account().contains("not read: “B”"), qPrintable(account()));
        pick("sheet", "B");
        click("import");
        QCOMPARE(session().fluid.name(), "R32");
        QCOMPARE(session().data.at(0)->points.at(0).value, 1032);
    }
};

QTEST_WINDOW_MAIN(FilesTest)
#include "files_test.moc"
