#include "app/dialogs/dialogs.h"
#include "app/session/examples.h"
#include "app/session/session_file.h"
#include "engine/cycles/layouts.h"
#include "tests/support/window_driver.h"

#include <QAbstractItemModelTester>
#include <QPlainTextEdit>
#include <QSlider>

using namespace dewline;

class WindowTest : public QObject, WindowDriver {
    Q_OBJECT

private slots:
    void init() { begin(); }
    void cleanup() { finish(); }

    void opensOnAFinishedChartWithACycle() {
        QCOMPARE(title(), "R134a  ·  log p–h");
        QCOMPARE(plot().figure().foreground.tags.size(), 4);
        QCOMPARE(_window->size(), QSize(1280, 720));
        QVERIFY(!_document->isModified());
    }

    void picksAFluidAndAChart() {
        type("fluid-search", "ammonia");
        auto* kinds = find<QTabBar>("chart-kind");
        QTest::mouseClick(kinds, Qt::LeftButton, {}, kinds->tabRect(2).center());
        settle();
        QCOMPARE(title(), "R717  ·  T–s");
        QCOMPARE(fact("safety_class"), "B2L");
        press(Qt::Key_Z);
        press(Qt::Key_Z);
        QCOMPARE(title(), "R134a  ·  log p–h");
        press(Qt::Key_Y);
        QCOMPARE(title(), "R717  ·  log p–h");
    }

    void theCycleFollowsItsInputs() {
        for (const auto& [field, text] :
             {std::pair("evap", "-6.7"), {"cond", "86 F"}, {"superheat", "0"}, {"eta", "100%"}}) {
            type(field, text);
        }
        QCOMPARE(fact("cop"), "6.0559");
        QCOMPARE(find<QLineEdit>("cond")->text(), "30 °C");
        QTest::keyClick(find("cond"), Qt::Key_Up);
        CHECK_NEAR(session().cycle.condenser.temperature, 304.15, 1e-9);
    }

    void unitsReachEveryViewAtOnce() {
        pick("units", "Inch-pound");
        click("gauge");
        QCOMPARE(find<QLineEdit>("evap")->text(), "14 °F");
        QCOMPARE(find<QLineEdit>("superheat")->text(), "9 °F");
        QCOMPARE(fact("p_low"), "14.40 psig");
        QCOMPARE(plot().units().symbol(Dimension::Pressure), "psig");
        QCOMPARE(find<QTableView>("points")->model()->index(0, 2).data().toString(), "14.40");
    }

    void aTechnicianFindsTheSuperheat() {
        type("fluid-search", "410a");
        pick("units", "Inch-pound");
        press(Qt::Key_L);
        pick("pair", "Temperature, Pressure");
        type("p", "118 psig");
        type("T", "52");
        QCOMPARE(fact("superheat"), "12.16 °F");
    }

    void everyInputPairKeepsTheStateOnShow() {
        press(Qt::Key_L);
        pick("pair", "Temperature, Pressure");
        const QString density = fact("rho");
        for (const char* pair :
             {"Density, Internal", "Pressure, Internal", "Density, Entropy", "Temperature, Enthalpy"}) {
            pick("pair", pair);
            QVERIFY2(find<QComboBox>("pair")->currentText().startsWith(pair), pair);
            QCOMPARE(shownErrors(), "");
            QCOMPARE(fact("rho"), density);
        }
        pick("pair", "Pressure, Internal");
        type("u", "300");
        QCOMPARE(fact("phase"), "two-phase");
        QVERIFY(readSession(sessionText(session())).lookUp == session().lookUp);
    }

    void aClickPinsAPointThatShowsOnEveryChart() {
        const QAbstractItemModelTester tester(find<QTableView>("points")->model());
        QTest::mouseClick(plot().widget(), Qt::LeftButton, {}, plot().toPixels({480e3, 1e5}).toPoint());
        settle();
        QCOMPARE(session().points.size(), 1);
        CHECK_NEAR(session().points[0].second.value, 1e5, 2e3);
        _document->edit("", [](Session& edited) { edited.chart.kind = "ts"; });
        settle();
        QCOMPARE(qt(plot().figure().foreground.tags.back().text), "A");
        press(Qt::Key_T, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(QApplication::clipboard()->text().contains("\nA\t"));
        auto* points = find<QTableView>("points");
        QTest::mouseClick(points->viewport(), Qt::LeftButton, {},
                          points->visualRect(points->model()->index(4, 0)).center());
        points->setFocus();
        press(Qt::Key_Delete, {});
        QVERIFY(session().points.empty());
    }

    void zoomsPansAndResets() {
        const Interval whole = plot().figure().x.range;
        wheel(plot().toPixels({390e3, 4e6}), 8);
        settle();
        const Interval zoomed = plot().figure().x.range;
        QVERIFY(zoomed.width() < 0.2 * whole.width());
        QVERIFY(zoomed.contains(390e3));
        drag({380e3, 3e6}, {390e3, 3e6});
        CHECK_NEAR(plot().figure().x.range.low, zoomed.low - 10e3, 300);
        QVERIFY(!_document->isModified());
        click("reset-zoom");
        QVERIFY(plot().figure().x.range == whole);
    }

    void oneDragIsOneUndoStep() {
        drag({330e3, 2.006e5}, {330e3, 2.928e5});
        CHECK_NEAR(session().cycle.evaporator.temperature, 273.15, 0.7);
        const State liquid = _document->results()->cycle.value.value().points[2].state;
        drag({liquid.enthalpy, liquid.pressure}, {liquid.enthalpy - 15e3, liquid.pressure});
        CHECK_NEAR(session().cycle.condenser.subcooling, 10.2, 0.8);
        QCOMPARE(_document->undoStack().count(), 2);
        press(Qt::Key_Z);
        press(Qt::Key_Z);
        QVERIFY(session().cycle == PlantSpec());
    }

    void everyLayoutWorksAtOnce() {
        for (const Layout& layout : allLayouts()) {
            pick("layout", qt(layout.title));
            QVERIFY2(session().cycle.layout == layout.key, qPrintable(shownErrors()));
            QVERIFY2(shownErrors().isEmpty(), qPrintable(shownErrors()));
        }
    }

    void aHeatPumpIsSetByItsStreams() {
        const PlantSpec before = session().cycle;
        click("streams");
        QCOMPARE(shownErrors(), "");
        type("sink-outlet", "55");
        click("subcool-auto");
        press(Qt::Key_5);
        find<QTabBar>("plant-view")->setCurrentIndex(1);
        settle();
        const Figure figure = _window->currentTab().figure(1).value();
        QVERIFY(qt(figure.subtitle).startsWith("pinch 5 K, UA"));
        QCOMPARE(figure.beside.size(), 1);
        click("streams");
        CHECK_NEAR(session().cycle.condenser.temperature, before.condenser.temperature, 0);
    }

    void aBoostersLevelsCanBeDragged() {
        type("fluid-search", "R744");
        click("fit-duty");
        pick("layout", "Booster, parallel");
        type("capacity-low", "0.5");
        drag({300e3, 38e5}, {300e3, 45e5});
        CHECK_NEAR(session().cycle.receiver.pressure, 45e5, 1e5);
        const double low = _document->results()->plant().compressors.back().suctionPressure;
        drag({330e3, low}, {330e3, 10e5});
        CHECK_NEAR(session().cycle.loads.lowTemperature, 233, 1);
    }

    void aCascadeShowsEachCircuitApart() {
        pick("layout", "Cascade");
        QVERIFY(find("upper-chart")->isVisible());
        QCOMPARE(qt(_window->currentTab().figure(1).value().beside.at(0).title), "R717  ·  log p–h");
        QCOMPARE(fact("upper_p_high"), "15.545 bar");
        QVERIFY(_window->findChild<QLabel*>("fact-p_high") == nullptr);
    }

    void editsABlend() {
        press(Qt::Key_B);
        pick("blend-add", "R32");
        QVERIFY(title().startsWith("R134a/R32, 90/10 % by mass"));
        QTest::keyClicks(find<QComboBox>("blend-add")->lineEdit(), "hfc-32");
        QTest::keyClick(find<QComboBox>("blend-add")->lineEdit(), Qt::Key_Return);
        QVERIFY(shownErrors().contains("twice"));
        type("blend-share-1", "30");
        QVERIFY(shownErrors().contains("120 %"));
        click("blend-scale");
        CHECK_NEAR(session().fluid.massFractions()[1], 0.25, 1e-12);
        find<QSlider>("blend-slider-1")->setValue(600);
        QTRY_VERIFY(title().contains("40/60"));
        type("blend-name", "R410A");
        QVERIFY(shownErrors().contains("taken"));
        type("blend-name", "Mine");
        QCOMPARE(session().workspace.catalogue().find("mine").size(), 2);
    }

    void aModelThatCannotServeIsDisabledWithItsReason() {
        type("fluid-search", "R290");
        const auto* box = find<QComboBox>("model");
        const QModelIndex hsds = box->model()->index(box->findText("HSDS"), 0);
        QVERIFY(!hsds.flags().testFlag(Qt::ItemIsEnabled));
        QVERIFY(hsds.data(Qt::UserRole).toString().contains("halogen"));
        pick("model", "Peng");
        QVERIFY(qt(plot().figure().subtitle).contains("Peng–Robinson"));
    }

    void everyExampleShowsAResult() {
        for (const Example& example : allExamples()) {
            _document->replace(example.session(Units()), {});
            settle();
            const Figure figure = _window->currentTab().figure(1).value_or(Figure());
            QVERIFY2(shownErrors().isEmpty(), qPrintable(qt(example.title) + shownErrors()));
            QVERIFY2(figure.series.size() > 1, qPrintable(qt(example.title) + shownErrors()));
            QVERIFY2(!_window->currentTab().figureData()(*std::make_unique<Work>()).rows.empty(),
                     qPrintable(qt(example.title) + shownErrors()));
        }
    }

    void aLongTableFillsInTheBackgroundOrIsRefused() {
        press(Qt::Key_2);
        type("step", "0.001");
        QCOMPARE(_window->currentTab().table()->rows.size(), 100'001);
        type("step", "0.00001");
        QVERIFY(shownErrors().contains("250000 rows"));
        QVERIFY(_window->currentTab().table()->rows.size() == 100'001);
    }
};

QTEST_WINDOW_MAIN(WindowTest)
#include "window_test.moc"
