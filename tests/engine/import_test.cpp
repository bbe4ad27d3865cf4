#include "engine/analysis/deviations.h"
#include "engine/io/files.h"
#include "engine/io/imports/data_import.h"
#include "engine/io/table_writers.h"
#include "engine/io/workbooks/workbook_writer.h"
#include "tests/support/checks.h"

#include <QStringEncoder>

using namespace dewline;
using P = Property;

class ImportTest : public QObject {
    Q_OBJECT

    static Import read(std::string bytes, const char* fluid = "R134a", const ImportZeros& zeros = {}) {
        return importData(std::move(bytes), "data", Catalogue::builtIn().findOrEqualShares(fluid), Catalogue::builtIn(),
                          {}, zeros);
    }

    /// The keys of its series, each with "!" if the reference equation misses it by more than a table's rounding.
    static std::string judged(const Import& import) {
        Work work;
        std::vector<std::string> keys;
        for (const DataSet& set : import.sets) {
            for (const DeviationSeries& series : computeDeviations({.models = {{}}, .along = Along::Data}, {set.fluid},
                                                                   {std::make_shared<DataSet>(set)}, work)) {
                const bool isNear = series.outside() == 0 &&
                                    std::abs(series.statistics.largest()) < (series.measure.isAbsolute() ? 150 : 0.1);
                keys.push_back(series.measure.key() + (isNear ? "" : "!"));
            }
        }
        return joined(keys, " ");
    }

    /// One data set of R134a, or of R744 and R134a. `fields` are its properties, variables and phases.
    static std::string thermoMl(const std::string& components, const std::string& fields, const std::string& values) {
        return R"(<DataReport><Compound><RegNum><nCASRNum>811972</nCASRNum></RegNum></Compound>
            <Compound><nCompIndex>2</nCompIndex><sStandardInChIKey>CURLTUGMZLYLDI-UHFFFAOYSA-N</sStandardInChIKey>
            <Sample><sCommonName>water</sCommonName></Sample></Compound>
            <PureOrMixtureData><Component><RegNum><nCASRNum>811972</nCASRNum></RegNum></Component>)" +
               components + fields + "<NumValues>" + values + "</NumValues></PureOrMixtureData></DataReport>";
    }

    static std::string constraint(const std::string& name, const std::string& value, const std::string& more = {}) {
        return "<Constraint><ConstraintType><e>" + name + "</e></ConstraintType>" + more + "<nConstraintValue>" +
               value + "</nConstraintValue></Constraint>";
    }

    static std::string property(int number, const std::string& name, const std::string& phase) {
        return "<Property><nPropNumber>" + std::to_string(number) + "</nPropNumber><ePropName>" + name +
               "</ePropName><ePropPhase>" + phase + "</ePropPhase></Property>";
    }

    static std::string value(int number, const std::string& text) {
        return "<nPropNumber>" + std::to_string(number) + "</nPropNumber>" +
               (text.starts_with('<') ? text : "<nPropValue>" + text + "</nPropValue>");
    }

    static std::string encoded(const QString& text, QStringConverter::Encoding encoding, QStringConverter::Flag flag) {
        return QByteArray(QStringEncoder(encoding, flag).encode(text)).toStdString();
    }

    static std::string workbook() {
        const Table table{{},
                          {},
                          {{"", Message::literal("T"), Dimension::Temperature},
                           {"", Message::literal("p"), Dimension::Pressure},
                           {"", Message::literal("ρ"), Dimension::Density}},
                          {{262.65, 12.5e5, 1332.125}, {293.15, 20e5, 1233.0}}};
        return toWorkbook({table}, Units());
    }

private slots:
    void readsEveryFormAlike() {
        const QString plain = "T [°C],p [bar],rho [kg/m3]\n-10.5,12.5,1332.125\n20,20,1233\n";
        const std::vector<std::string> forms{
            plain.toStdString(),
            "\ufeff" + plain.toStdString(),
            QString(plain).replace("\n", "\r\n").toStdString(),
            QString(plain).replace("\n", "\r").toStdString(),
            plain.toLatin1().toStdString(),
            plain.toUpper().toStdString(),
            encoded(plain, QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom),
            encoded(plain, QStringConverter::Utf16BE, QStringConverter::Flag::Default),
            workbook(),
            "sep=;\nT [°C];p [bar];rho [kg/m3]\n-10,5;12,5;1.332,125\n20;20;1233\n",
            "Temp (degC)\tPressure (MPa)\tdensity (g/cm3)\n−10.5\t1.25\t1.332125\n20\t2\t1.233",
            ("Densities, run 2, March 2024\n\n# cell A\nT/K,p/kPa,ρ/(kg·m⁻³),,\n"
             "262.65,1250,1332.125,,\n,,,,\n# again\n293.15,2000,1233,,\n\n"),
            "T,p,rho\n°C,bar,kg/m³\n-10.5,12.5,1332.125\n20,20,1233\n",
            ("  T [C]    p [bar]   rho [kg/m3]\n  -----    -------   -----------\n"
             "  -10.5       12.5      1332.125\n     20         20          1233\n"),
            "# T / K  p / bar  rho / (kg/m3)\n262.65 12.5 1332.125\n293.15 20 1233\n",
            ("\"T, °C\",\"p, bar\",\"rho, kg/m3\",\"note\"\n"
             "\"-10,5\",\"12,5\",\"1332,125\",\"two\nlines, \"\"quoted\"\"\"\n20,20,1233,\n"),
            "t [s],T [°C],p [bar],rho [kg/m3]\n1,-10.5,12.5,1332.125\n2,15,18,\n3,20,20,1233\n"};
        for (const std::string& form : forms) {
            std::vector<Measurement> points;
            const std::optional<Error> error = errorOf([&] { points = read(form).sets.at(0).points; });
            QVERIFY2(!error, (form + (error ? error->what() : "")).c_str());
            QVERIFY2(points.size() == 2, (form + (error ? error->what() : "")).c_str());
            CHECK_NEAR_AT(points[0].first.value, 262.65, 1e-9, form);
            CHECK_NEAR_AT(points[0].second.value, 12.5e5, 1e-6, form);
            CHECK_NEAR_AT(points[0].value, 1332.125, 1e-9, form);
            QCOMPARE(points[1].property, P::Density);
        }
    }

    void asksWhereItWouldHaveToGuess() {
        CHECK_REFUSED(read("T [K];p [kPa]\n300;700\n320;1,234\n"), Ambiguous, "Row 3, column “p [kPa]”");
        CHECK_REFUSED(read("T,p [kPa]\n300,700\n"), Ambiguous, "“T” has no unit");
        CHECK_REFUSED(read("T [K],T [C],p [kPa]\n300,27,700\n"), Ambiguous, "same quantity");
        CHECK_REFUSED(read("T [K],p [kPa],x R32\n300,700,0.5\n", "R32,R125"), Ambiguous, "by mole or by mass");
        CHECK_REFUSED(read("T [K],p [kPa],x R32 [mol/mol]\n300,700,0.5\n"), Ambiguous, "no blend that holds it");
        CHECK_REFUSED(read("300,700\n310,900\n"), File, "no row of column headings");
        CHECK_REFUSED(read(std::string("\x89PNG\0\0\1\2\3\4\5\6\7abcdefghijklmnop", 28)), File, "not a text file");
        CHECK_REFUSED(read("T [K],p [kPa]\n" + std::string(mostFileRows + 1000, '\n')), File, "2000000 rows");
    }

    void saysWhatItSkipped() {
        const Import import = read("T [K],p [kPa],operator\n280,373,A\n290,oops,B\n300,7,03,C\n-5,100,D\n");
        QCOMPARE(import.sets.at(0).points.size(), 1);
        for (const char* words : {"“operator”", "Row 3, column “p [kPa]”", "Row 4 has 4 cells", "Row 5"}) {
            QVERIFY2(mentions(import.account.lines(), words), words);
        }
    }

    void knowsWhatEachRowMeasures() {
        const auto keys = [](const Import& import) {
            std::vector<std::string> result;
            for (const Measurement& point : import.sets.at(0).points) {
                result.push_back(Measure::of(point, import.sets[0].fluid.isPure()).key());
            }
            return joined(result, " ");
        };
        QCOMPARE(keys(read("T [K],psat [kPa],rho_liquid [kg/m3],vapour density [kg/m3]\n280,373,1272,18\n")),
                 "p rho_liquid rho_vapour");
        QCOMPARE(keys(read("T [K],rho [kg/m3]\n280,1272\n280,18\n")), "rho_liquid rho_vapour");
        QCOMPARE(keys(read("T [K],rho [mol/L],cv [J/(mol K)]\n280,13,92\n")), "cv");
        const Import binary = read("T [K],p [kPa],x R125 [wt %],y1 [mol/mol]\n280,990,50,0.71\n", "R32,R125");
        QCOMPARE(keys(binary), "p y");
        CHECK_NEAR(binary.sets[0].points[0].composition.at(0), named("R410A").moleFractions()[0], 1e-12);
    }

    void everyWordOfAHeadingCounts() {
        QCOMPARE(judged(read("T [°C],Liquid pressure [kPa],Vapor pressure [kPa]\n5,666.0,546.9\n", "R407C")),
                 "p p_vapour");
        QCOMPARE(judged(read("p [bar],T bubble [°C],T dew [°C]\n4,-12.76,-7.01\n", "R449A")), "p p_vapour");
        QCOMPARE(judged(read("p [bar],T dew [°C]\n4,-7.01\n", "R449A")), "p_vapour");
        QVERIFY(mentions(read("T [°C],Vapour pressure [kPa]\n5,666\n", "R407C").account.lines(), "bubble point"));
        QCOMPARE(judged(read("T [°C],p [bar],h vapour [kJ/kg]\n5,3.5,401.5\n-30,0.85,380.3\n")), "h_vapour");
        QCOMPARE(judged(read("p [bar],Tsat [°C],T [°C],h [kJ/kg]\n3.5,5.03,12,407.9\n")), "p h");
        QCOMPARE(judged(read("p [kPa],vf [m3/kg],hg [kJ/kg],hfg [kJ/kg]\n292.8,0.0007723,398.6,198.6\n")),
                 "v_liquid h_vapour latent_heat");
        QCOMPARE(judged(read("T [°C],Liquid pressure [bar],rho [kg/m3]\n20,20,1233\n")), "rho");
        QVERIFY(
            mentions(read("T [°C],psat [kPa],h [kJ/kg]\n0,292.8,200\n").account.lines(), "“Enthalpy” were left out"));
    }

    void readsTheTablesOfOtherPrograms() {
        QCOMPARE(judged(read("Temperature (C)\tPressure (bar)\tDensity (l, kg/m3)\tEnthalpy (v, kJ/kg)\tCp (l, J/g*K)\n"
                             "-5\t6.9058\t1072.2\t514.26\tundefined\n",
                             "R32")),
                 "p rho_liquid h_vapour");
        QCOMPARE(
            judged(read("Temperature\tPressure\tLiquid\tVapor\n\t\tDensity\tDensity\n(K)\t(MPa)\t(kg/m³)\t(kg/m³)\n"
                        "280\t0.37271\t1271.8\t18.228\n")),
            "p rho_liquid rho_vapour");
        QCOMPARE(judged(read("Temp,Enthalpy,\n,liquid,vapour\nC,kJ/kg,kJ/kg\n5,206.75,401.5\n")), "h_liquid h_vapour");
    }

    void theZerosReachTheData() {
        QCOMPARE(judged(read("T [°C],p [barg]\n0,2.088\n", "R134a", {84e3})), "p");
        QCOMPARE(judged(read("T [°C],p [barg],atmosphere [kPa]\n0,2.088,84\n")), "p");
        QCOMPARE(judged(read("T [°C],hg [kJ/kg]\n0,250.5\n", "R134a", {.reference = ReferenceState::Ashrae})),
                 "h_vapour");
        QCOMPARE(judged(read("T [°C],hg [kJ/kg],reference\n0,250.5,ashrae\n0,398.6,iir\n")), "h_vapour h_vapour");
    }

    void thermoMlKeepsWhatCanBeRead() {
        const Import import =
            read(thermoMl("",
                          property(1, "Refractive index (Na D-line)", "Liquid") +
                              property(2, "Specific heat capacity at constant pressure, J/K/kg", "Liquid") +
                              property(3, "Mass density, kg/m3", "Liquid") + "<ePhase>Liquid</ePhase>" +
                              constraint("Temperature, K", "300") + constraint("Pressure, kPa", "2000") +
                              constraint("Frequency, MHz", "8"),
                          value(1, "1.2") + value(2, "1417") +
                              value(3, "<PropLimit><nPropUpperLimitValue>1230</nPropUpperLimitValue></PropLimit>")));
        QCOMPARE(judged(import), "cp");
        for (const char* words : {"Refractive index", "limit of “Mass density", "Frequency"}) {
            QVERIFY2(mentions(import.account.lines(), words), words);
        }
    }

    void aVapoursValueBelongsToTheVapourInEquilibrium() {
        const std::string second = "<nCompIndex>2</nCompIndex>";
        QCOMPARE(judged(read(thermoMl(
                     "<Component>" + second + "</Component>",
                     property(1, "Mass density, kg/m3", "Gas") + "<ePhase>Liquid</ePhase><ePhase>Gas</ePhase>" +
                         constraint("Temperature, K", "280") +
                         constraint("Mole fraction", "0.5", second + "<eConstraintPhase>Liquid</eConstraintPhase>"),
                     value(1, "54.74")))),
                 "rho_vapour");
    }

    void trustsTheStateAndNotItsLabel() {
        const Import import = read(readFile(SOURCE_FOLDER "/tests/data/thermoml.xml"));
        QCOMPARE(import.sets.size(), 2);
        QVERIFY(mentions(import.account.lines(), "“unobtainium” is not a known fluid"));
        Work work;
        for (const DataSet& set : import.sets) {
            for (const DeviationSeries& series : computeDeviations({.models = {{}}, .along = Along::Data}, {set.fluid},
                                                                   {std::make_shared<DataSet>(set)}, work)) {
                QCOMPARE(series.statistics.count(), 1);
                QVERIFY2(series.statistics.largest() < 2, series.measure.key().c_str());
            }
        }
        QCOMPARE(import.sets[1].points.size(), 2);
    }

    void takesALiquidJustBelowTheModelsVapourPressureForSaturated() {
        const State liquid = fluidNamed("R134a")->flash(givenT(280), givenQ(0));
        const Measurement point{givenT(280), givenP(0.998 * liquid.pressure), P::Density, liquid.density};
        CHECK_NEAR(judge(*fluidNamed("R134a"), point, true).value, liquid.density, 1e-9);
        QVERIFY(mentions({judge(*fluidNamed("R134a"), {givenT(280), givenP(1e5), P::Density, 1200}, true).reason},
                         "another phase"));
    }

    void expandsNoEntities() {
        CHECK_REFUSED(read(R"(<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><DataReport>&b;</DataReport>)"), File,
                      "entities");
        CHECK_REFUSED(read("<html></html>"), File, "not ThermoML");
        CHECK_REFUSED(read(workbook().substr(0, 900)), File, "damaged");
    }
};

QTEST_GUILESS_MAIN(ImportTest)
#include "import_test.moc"
