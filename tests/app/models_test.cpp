#include "app/dialogs/dialogs.h"
#include "app/reports/deviation_report.h"
#include "engine/io/files.h"
#include "tests/support/fits.h"
#include "tests/support/window_driver.h"

#include <QPlainTextEdit>
#include <QTabWidget>

using namespace dewline;
using P = Property;

class ModelsTest : public QObject, WindowDriver {
    Q_OBJECT

    QString fitText() { return find("fit-dialog")->findChild<QPlainTextEdit*>()->toPlainText(); }

    void paste(const QString& table) {
        QApplication::clipboard()->setText(table);
        press(Qt::Key_V, Qt::ControlModifier | Qt::ShiftModifier);
    }

private slots:
    void init() { begin(); }
    void cleanup() { finish(); }

    void anotherSessionsResultDoesNotStay() {
        type("fluid-search", "R32");
        press(Qt::Key_4);
        QVERIFY(!_window->currentTab().table()->rows.empty());
        Session withoutData;
        withoutData.viewpoint.tab = TabId::Deviations;
        withoutData.deviation.spec.along = Along::Data;
        _document->replace(withoutData, {});
        settle();
        QVERIFY(_window->currentTab().table()->rows.empty());
        QVERIFY(find<QLineEdit>("fluid-search")->text().isEmpty());
    }

    void pastedDataIsJudgedAndRefitted() {
        paste("T [K]\tp [MPa]\tdichte\n260\t5\t1352\n280\t5\t1291\n300\t5\t1225\n");
        QVERIFY(shownErrors().contains("no unit"));
        QVERIFY(!find("import")->isEnabled());
        pick("unit-2", "kg/m³");
        click("import");
        const TablePointer table = _window->currentTab().table();
        QCOMPARE(table->rows.at(0).at(3).number(), 3);
        QVERIFY(table->rows[0][6].number() < 0.5);

        makeFitDialog(*_document, _window.get())->open();
        pick("fit-kind", "ISM");
        QVERIFY(fitText().contains("λ = 0.4"));
        click("fit-use");
        QCOMPARE(_window->currentTab().table()->rows.size(), 2);
    }

    void aFirmwareEngineerGetsFourCoefficientsForARange() {
        type("fluid-search", "R290");
        press(Qt::Key_M);
        QCOMPARE(find<QComboBox>("fit-base")->currentText(), "Reference equation");
        pick("fit-kind", "ERK");
        type("fit-T-low", "-20");
        QCOMPARE(find<QLineEdit>("fit-T-low")->text(), "-20 °C");
        type("fit-T-high", "212 F");
        const QString text = fitText();
        QVERIFY2(text.contains("K4 = "), qPrintable(text));
        QVERIFY2(!text.contains("K5"), qPrintable(text));
        QVERIFY2(text.contains("-20 °C to 100 °C"), qPrintable(text));
        type("fit-T-low", "150");
        QVERIFY(!shownErrors().isEmpty());
        QVERIFY(!find("fit-use")->isEnabled());
    }

    void aNewFluidRunsACycle() {
        makeNewFluidDialog(*_document, _window.get())->open();
        for (const auto& [field, text] :
             {std::pair("name", "X1"), {"M", "102"}, {"Tc", "101"}, {"pc", "40.6"}, {"cp0", "0.327; 0.0017"}}) {
            QTest::keyClicks(find<QLineEdit>(field), text);
        }
        settle();
        click("fluid-use");
        QCOMPARE(title(), "X1  ·  log p–h");
        CHECK_NEAR(fact("cop").toDouble(), 2.8, 0.2);
    }

    void bubblePressuresOpenOnAFitOfK() {
        QString table = "T [K]\tx1 [mol/mol]\tbubble pressure [Pa]\n";
        for (const double share : {0.3, 0.5, 0.7}) {
            const Refrigerant blend = Catalogue::builtIn().find(
                QString("R32:%1,R1234yf:%2").arg(share).arg(1 - share).toStdString(), Basis::Mole);
            const FluidPointer known = prepareFluid(blend, ModelChoice::fromKey("pr+k:R32/R1234yf=0.037"));
            table += QString("283\t%1\t%2\n").arg(share).arg(known->flash(givenT(283), givenQ(0)).pressure, 0, 'f', 1);
        }
        paste(table);
        QVERIFY(!find("import")->isEnabled()); // R134a is on show, and says nothing about these shares
        type("import-fluid", "R32,R1234yf");
        click("import");
        makeFitDialog(*_document, _window.get())->open();
        settle();
        QVERIFY2(shownErrors().isEmpty(), qPrintable(shownErrors()));
        QVERIFY2(fitText().contains("k_ij = 0.03"), qPrintable(fitText()));
        click("fit-use");
        CHECK_NEAR(session().model.interaction("R32", "R1234yf").k, 0.037, 1e-5);
    }

    void aRectangleOnTheChartSetsTheRanges() {
        press(Qt::Key_M);
        pick("fit-kind", "ERK");
        find<QTabWidget>("fit-pages")->setCurrentIndex(2);
        settle();
        Plot& chart = find<FigureView>("fit-points")->plot();
        const QPoint from = chart.toPixels({420e3, 1e5}).toPoint();
        const QPoint to = chart.toPixels({470e3, 8e5}).toPoint();
        QTest::mousePress(chart.widget(), Qt::LeftButton, {}, from);
        QTest::mouseMove(chart.widget(), (from + to) / 2);
        QTest::mouseMove(chart.widget(), to);
        QTest::mouseRelease(chart.widget(), Qt::LeftButton, {}, to);
        settle();
        CHECK_NEAR(find<QLineEdit>("fit-p-high")->text().section(' ', 0, 0).toDouble(), 8, 0.3);
        CHECK_NEAR(find<QLineEdit>("fit-T-low")->text().section(' ', 0, 0).toDouble(), 19, 2);
    }

    void aDewPointLeavesAsAHeader() {
        type("fluid-search", "R454B");
        press(Qt::Key_M);
        pick("fit-kind", "Dew and bubble");
        type("fit-within", "0.01");
        inDialogs({typing(_folder.filePath("r454b.h")), accept});
        click("fit-code");
        const std::string header = readFile(_folder.filePath("r454b.h").toStdString());
        QVERIFY(holds(header, "double r454b_t_dew(double p)"));
        QVERIFY(holds(header, "terms, within 0.00"));
    }

    void aPartialModelShowsWhereItApplies() {
        type("fluid-search", "R22");
        pick("model", "ERK");
        QVERIFY(plot().figure().coverage.has_value());
        QVERIFY(qt(plot().figure().subtitle).contains("ERK does not apply"));
        QTest::mouseClick(plot().widget(), Qt::LeftButton, {}, plot().toPixels({470e3, 1e5}).toPoint());
        settle();
        const PinnedPoint& pin = session().points.at(0);
        const Properties state = _document->results()->source->lookUp(pin.first, pin.second);
        CHECK_NEAR(valueOf(state, P::Enthalpy), 470e3, 1e3);
        QTest::mouseClick(plot().widget(), Qt::LeftButton, {}, plot().toPixels({180e3, 30e5}).toPoint());
        settle();
        QCOMPARE(session().points.size(), 1);
    }

    void missingPointsStayOffTheAxis() {
        const Figure figure = deviationFigure(
            deviations({.models = {{"hsds"}}, .measures = {{P::Density, Side::Liquid}}, .range = Interval{340, 365}},
                       "R22"),
            Against::Temperature, 1, false);
        QCOMPARE(figure.strip.size(), 1);
        for (const Series& series : figure.series) {
            QVERIFY(series.points.empty() || series.style.marker != Marker::Cross);
        }
    }

    void noLineCrossesTheDome() {
        const DeviationSpec spec{
            .models = {{"pr"}}, .measures = {{P::Density}}, .along = Along::Isotherm, .lines = {300}};
        const std::vector<Position> points =
            deviationFigure(deviations(spec, "R134a"), Against::Pressure, 1, false).series.at(0).points;
        const double saturation = fluidNamed("R134a")->flash(givenT(300), givenQ(0)).pressure;
        QVERIFY(points.front().x < saturation);
        QVERIFY(points.back().x > saturation);
        for (std::size_t i = 1; i < points.size(); ++i) {
            QVERIFY(!(points[i - 1].x < saturation && points[i].x > saturation));
        }
    }

    void theErrorMapNamesWhatItClips() {
        Work work;
        const Figure figure = errorMapReport(named("R134a"), {"pr"}, P::Density, {}, 60, Units(), work).first;
        QVERIFY(std::ranges::any_of(figure.series,
                                    [](const Series& series) { return qt(series.name).startsWith("off the scale"); }));
    }
};

QTEST_WINDOW_MAIN(ModelsTest)
#include "models_test.moc"
