#include "engine/analysis/deviations.h"
#include "engine/io/data_import.h"
#include "engine/io/files.h"
#include "engine/io/table_writers.h"
#include "tests/support/checks.h"

#include <QStringEncoder>

using namespace dewline;
using P = Property;

class ImportTest : public QObject {
    Q_OBJECT

    static Import read(std::string bytes, const char* fluid = "R134a") {
        return importData(std::move(bytes), "data", Catalogue::builtIn().findOrEqualShares(fluid),
                          Catalogue::builtIn());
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
        return toWorkbook({&table}, Units());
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
            QVERIFY2(mentions(import.skipped, words), words);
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

    void trustsTheStateAndNotItsLabel() {
        const Import import = read(readFile(SOURCE_FOLDER "/tests/data/thermoml.xml"));
        QCOMPARE(import.sets.size(), 2);
        QVERIFY(mentions(import.skipped, "“unobtainium” is not a known fluid"));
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
