#include "engine/io/batch.h"
#include "engine/io/workbooks/workbook_reader.h"
#include "engine/io/workbooks/workbook_writer.h"
#include "engine/tables/property_tables.h"
#include "tests/support/checks.h"

using namespace dewline;
using P = Property;

class TablesTest : public QObject {
    Q_OBJECT

    static Table tableOf(const TableSpec& spec, const std::vector<SourcePointer>& sources) {
        Work work;
        return propertyTable(spec, sources, work);
    }

    static std::string keys(const Table& table) {
        std::string result;
        for (const Column& column : table.columns) {
            result += column.key + " ";
        }
        return result;
    }

    static std::vector<BatchRow> batch(const std::string& text, const BatchOptions& options = {}) {
        const RawTable table(text, isKnownHeading);
        std::vector<BatchRow> rows;
        RawRow row;
        for (RawTable::Cursor cursor(table); cursor.next(row);) {
            rows.push_back({row, {}, {}, {}, {}});
        }
        Batch(table, Catalogue::builtIn(), options).compute(rows);
        return rows;
    }

private slots:
    void givesABlendBubbleAndDewColumns() {
        const Table table =
            tableOf({.from = 273.15, .to = 363.15, .step = 45, .columns = {P::Enthalpy}}, {fluidNamed("R407C")});
        QCOMPARE(keys(table), "T p_bubble p_dew h_liquid h_vapour remarks ");
        CHECK_NEAR(table.rows[0][2].number(), fluidNamed("R407C")->flash(givenT(273.15), givenQ(1)).pressure, 1e-6);
        CHECK_NEAR(table.rows[0][3].number(), 200e3, 1e-6);
        QVERIFY(!table.rows[2][1].isNumber());
        QVERIFY(holds(table.shown(2, 5, Units()), "no liquid and vapour together"));
        QCOMPARE(keys(tableOf({.kind = TableKind::Card}, {fluidNamed("R22"), fluidNamed("R407C")})),
                 "T R22 R407C_bubble R407C_dew ");
    }

    void marksThePhaseChangeOnAnIsobar() {
        const Table table = tableOf(
            {.kind = TableKind::Isobar, .from = 280, .to = 300, .step = 10, .lines = {5e5}, .columns = {P::Enthalpy}},
            {fluidNamed("R134a")});
        std::string phases;
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            phases += table.shown(row, 5, Units()) + ", ";
        }
        QCOMPARE(phases, "liquid, saturated liquid, saturated vapour, vapour, vapour, ");
    }

    void leavesLiquidOutOfTheSuperheatGrid() {
        const Table table = tableOf({.kind = TableKind::Superheat,
                                     .from = 280,
                                     .to = 300,
                                     .step = 20,
                                     .lines = {1e5, 5e5},
                                     .columns = {P::Enthalpy}},
                                    {fluidNamed("R134a")});
        QVERIFY(table.rows[1][2].isNumber());
        QVERIFY(!table.rows[1][3].isNumber());
        QVERIFY(table.rows[2][3].number() > table.rows[0][3].number());
    }

    void refusesAnEndlessTableAtOnce() {
        CHECK_REFUSED(TableSpec{.step = 1e-9}.rowValues(), BadInput, "250000 rows");
        CHECK_REFUSED(TableSpec{.step = 0}.rowValues(), BadInput, "above zero");
    }

    void batchReadsAnExportBack() {
        const FluidPointer fluid =
            prepareFluid(named("R32:40,R125:60"), ModelChoice::fromKey("pr+k:R32/R125=0.01"), ReferenceState::Ashrae);
        const Table table = tableOf({.kind = TableKind::Isobar, .lines = {8e5}}, {fluid});
        Units units(UnitPreset::InchPound);
        units.setGauge(true);
        units.setMolar(true);
        for (const CsvStyle style : {CsvStyle{}, CsvStyle{';', ','}, CsvStyle{'\t', '.'}}) {
            const std::vector<BatchRow> rows = batch(toCsv(table, units, style));
            QCOMPARE(rows.size(), table.rows.size());
            for (std::size_t i = 0; i < rows.size(); ++i) {
                CHECK_NEAR(valueOf(rows[i].state.value_or(Properties()), P::Enthalpy), table.rows[i][4].number(), 0.01);
            }
        }
    }

    void batchKeepsGoingPastABadRow() {
        const std::vector<BatchRow> rows =
            batch("fluid,T [C],p [bar],q,P [kW]\nR32,5,,1,3\nR3,5,,1,3\nR32,5,2,1,3\nR32,x,2,,3\nR32,,2,0,3\n");
        QVERIFY(rows[0].state);
        QVERIFY(rows[4].state);
        QVERIFY(mentions({rows[1].error}, "Row 3: The fluid “R3” is unknown"));
        QVERIFY(mentions({rows[2].error}, "--given"));
        QVERIFY(mentions({rows[3].error}, "Row 5, column “T [C]”"));
        CHECK_REFUSED(batch("T [C],p [bar]\n5,2\n"), BadInput, "--fluid");
        CHECK_REFUSED(batch("fluid,T,p [bar]\nR32,5,2\n"), Ambiguous, "no unit");
    }

    void batchTakesInternalEnergyWhereItIsNeeded() {
        const std::vector<BatchRow> rows = batch("fluid,T [K],rho [kg/m3],u [kJ/kg]\nR32,,120,330\nR32,300,120,1\n");
        CHECK_NEAR(valueOf(rows.at(0).state.value(), P::Temperature), 298.18, 0.02);
        CHECK_NEAR(valueOf(rows.at(1).state.value(), P::Temperature), 300, 0);
        QVERIFY(batch("fluid,T [K],p [bar],U\nR32,300,5,230\n").at(0).state);
        CHECK_REFUSED(batch("fluid,p [bar],u\nR32,5,230\n"), BadInput, "no unit");
    }

    void typedTextStaysText() {
        const Table table{{},
                          {},
                          {{"point", Message::literal("point")}, columnFor(P::Temperature)},
                          {{std::string("=1+1"), 263.15}, {std::string("<b>"), 300.0}}};
        QVERIFY(holds(toCsv(table, Units()), "\n'=1+1,-10,"));
        QVERIFY(holds(toClipboardText(table, Units()), "\n'=1+1\t-10.00\n"));
        Account account;
        const std::string sheet =
            replaced(readSheets(toWorkbook({table}, Units()), "", account).at(0).text, {&sheetCells, 1}, "\t");
        QVERIFY2(holds(sheet, "\"T [°C]\""), sheet.c_str());
        QVERIFY2(holds(sheet, "\"=1+1\"\t-10\t"), sheet.c_str());
        QVERIFY2(holds(sheet, "\"<b>\"\t26.85"), sheet.c_str());
    }

    void statesABlendsComposition() {
        const auto tags = originOf(*fluidNamed("R410A")).tags;
        QVERIFY(std::ranges::count(tags, std::pair<std::string, std::string>("composition", "R32:50,R125:50")) == 1);
    }
};

QTEST_GUILESS_MAIN(TablesTest)
#include "tables_test.moc"
