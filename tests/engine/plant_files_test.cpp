#include "engine/io/imports/log_reader.h"
#include "engine/io/imports/map_reader.h"
#include "engine/io/tabular/clock.h"
#include "tests/support/checks.h"

using namespace dewline;

namespace {

MapFile mapsIn(const std::string& text) {
    return readMaps(RawTable(text, isMapHeading), "map", Catalogue::builtIn());
}

std::string numbered(const std::string& letter, int first, int count = 10) {
    std::string text;
    for (int i = first; i < first + count; ++i) {
        text.append(",").append(letter).append(std::to_string(i));
    }
    return text;
}

LogImport logIn(const std::string& text) {
    const RawTable table(text, isLogHeading);
    return readLog(table, LogPlan(table), "log");
}

std::vector<LogFigures> figuresIn(const std::string& text) {
    Work work;
    return evaluateLog(*logIn(text).log, {}, named("R410A"), work);
}

} // namespace

class PlantFilesTest : public QObject {
    Q_OBJECT

private slots:
    void aCompressorAtRestIsNoFault() {
        const std::vector<LogFigures> rows = figuresIn("time,p_suction [psig],T_suction [°F],p_discharge [psig]\n"
                                                       "10:00,205,70,207\n10:05,118,52,365\n10:10,118,30,\n");
        QVERIFY(rows[0].isAtRest && rows[0].error.empty() && std::isnan(rows[0].superheat));
        QVERIFY(!rows[1].isAtRest && rows[1].superheat > 5);
        QVERIFY(mentions({rows[2].error}, "colder than the dew point of R410A"));
    }

    void everyFormOfAMapIsTheSameMap() {
        const std::string rows = "\nCooling capacity [kW]" + numbered("", 1) + "\nP [W]" + numbered("", 11) +
                                 "\nI [A]" + numbered("", 0) + "\n";
        std::string byColumn = "Term,Capacity,Power,Current\n,kW,W,A\n";
        for (int i = 0; i < 10; ++i) {
            byColumn += QString("C%1,%2,%3,0\n").arg(i).arg(i + 1).arg(i + 11).toStdString();
        }
        const std::string wide =
            "Model" + numbered("C", 0) + numbered("W", 0) + numbered("A", 0) + "\nmap" + numbered("", 1, 30) + "\n";
        const std::string above = "Refrigerant,R410A\nSuperheat: 10 K\n";
        const std::string withFacts = above + "Quantity" + numbered("C", 0) + rows;
        const std::string fromOne = numbered("c", 1) + rows;
        for (const std::string& text : {withFacts, fromOne, byColumn, wide}) {
            const MapFile file = mapsIn(text);
            MapDraft draft = file.drafts.at(0);
            draft.facts.merge({"R410A",
                               &mapTemperatureUnit("C"),
                               {findUnit(Dimension::Power, "kW"), findUnit(Dimension::Power, "W")},
                               10,
                               {},
                               0});
            const CompressorMap map = draft.completed();
            QCOMPARE(map.capacity.at(0), 1e3);
            QCOMPARE(map.capacity.at(9), 10e3);
            QCOMPARE(map.power.at(9), 20);
            QVERIFY2(mentions(file.account.lines(), "no use for"), text.c_str());
        }
        MapDraft stated = mapsIn(above + "Quantity" + numbered("C", 0) + rows).drafts.at(0);
        QCOMPARE(stated.gaps(), (std::vector{MapGap::TemperatureUnit, MapGap::Liquid}));
        CHECK_REFUSED(stated.completed(), BadInput, "C or F); the rated liquid");
        CHECK_REFUSED(stated.facts.merge({.superheat = 5}), BadInput, "two different values");
    }

    void aMapIsNeverCutToFit() {
        CHECK_REFUSED(mapsIn("quantity" + numbered("c", 1, 20) + "\npower" + numbered("", 1, 20)), File,
                      "20 coefficients");
        CHECK_REFUSED(mapsIn("quantity" + numbered("c", 0, 11) + "\npower" + numbered("", 1, 11)), File,
                      "11 coefficients");
        CHECK_REFUSED(mapsIn("quantity" + numbered("c", 1, 9) + "\npower" + numbered("", 1, 9)), File,
                      "9 coefficients");
        CHECK_REFUSED(mapsIn("quantity,C1,C2_D,C3_S" + numbered("C", 4, 7) + "\npower" + numbered("", 1)), File,
                      "order of a map's terms");
    }

    void aLogsRowIsItsRunningPlant() {
        const std::vector<LogFigures> rows =
            figuresIn("Date;Time;LP [bar];HP [bar];Suction temp [°C];Tsat suction [°C];Discharge temp [°C];Liquid line "
                      "[°C];Mass flow [kg/h]\n"
                      "3.2.2025;10:00;9,2;26,5;11,5;4,5;74;38;360\n3.2.2025;10:01;14;14;25;20;25;20;0\n3.2.2025;10:02;"
                      "9,2;26,5;11,5;4,5;err;38;360\n");
        Duty duty;
        duty.spec = withReadings({}, {"", 0, {9.2e5, 284.65, 26.5e5, 347.15, 311.15, 0.1}});
        const Plant plant = duty.run(named("R410A"));
        CHECK_NEAR(rows.at(0).cop, plant.cop.value(), 1e-9);
        CHECK_NEAR(rows[0].capacity, plant.capacity, 1e-6);
        CHECK_NEAR(rows[0].superheat, 284.65 - fluidNamed("R410A")->flash(givenP(9.2e5), givenQ(1)).temperature, 1e-7);
        QVERIFY(rows.at(1).isAtRest);
        QVERIFY(std::isnan(rows[1].cop));
        QVERIFY(mentions({rows.at(2).error}, "“err”"));
        CHECK_NEAR(rows[2].subcooling, rows[0].subcooling, 1e-7);
    }

    void aLogGivesWhatItsReadingsAllow() {
        const LogFigures noLiquid =
            figuresIn(
                "time,p_suction [bar],T_suction [°C],p_discharge [bar],T_discharge [°C]\n10:00,9.2,11.5,26.5,74\n")
                .at(0);
        const LogFigures whole =
            figuresIn(
                "p_suction [bar],T_suction [°C],p_discharge [bar],T_discharge [°C],T_liquid [C]\n9.2,11.5,26.5,74,38\n")
                .at(0);
        CHECK_NEAR(noLiquid.efficiency, whole.efficiency, 1e-9);
        QVERIFY(std::isnan(noLiquid.cop + noLiquid.subcooling));
        CHECK_NEAR(figuresIn("t [min],Suction (psig),Suction (°F)\n1,118.74,52.7\n").at(0).superheat, whole.superheat,
                   0.01);
        CHECK_REFUSED(logIn("time,p1 [bar],T1 [°C]\n10:00,9,11\n"), BadInput, "Say which columns");
        CHECK_REFUSED(logIn("time,suction pressure,suction temp [C]\n10:00,9,11\n"), Ambiguous, "has no unit");
    }

    void aBrokenSensorGivesNoSuperheat() {
        const LogFigures broken = figuresIn("p_suction [bar],T_suction [°C]\n9.2,-999\n").at(0);
        QVERIFY(std::isnan(broken.superheat) && mentions({broken.error}, "outside the range"));
    }

    void aTitleIsNoPartOfTheHeadings() {
        const RawTable table("Logger 7; site Bakery\nDate;Time;LP [bar(g)];HP [bar(g)];T suct [°C];T disch [°C]\n"
                             "03.02.2025;18:00;3,6;15;8;76\n",
                             isLogHeading);
        QCOMPARE(table.headings().at(0), "Date");
        QCOMPARE(table.headings().at(2), "LP [bar(g)]");
    }

    void timesAreReadAsLoggersWriteThem() {
        const auto step = [](const char* first, const char* second) {
            const std::vector<double> moments = readClock({first, second});
            return moments[1] - moments[0];
        };
        QCOMPARE(step("2025-02-03T23:59:30Z", "2025-02-04 00:00"), 30);
        QCOMPARE(step("23:59", "00:01"), 120);
        QCOMPARE(step("2/3/25 11:59 PM", "2/4/25 12:01 AM"), 120);
        QCOMPARE(step("3/2/2025 23:59", "4/2/2025 00:01"), 120);
        QCOMPARE(step("28.02.2025 12:00:00,5", "01.03.2025 12:00:01"), 86400.5);
        QVERIFY(std::isnan(step("10:00", "off")));
    }
};

QTEST_GUILESS_MAIN(PlantFilesTest)
#include "plant_files_test.moc"
