#include "engine/io/files.h"
#include "tests/support/checks.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace dewline;

class CommandLineTest : public QObject {
    Q_OBJECT

    struct Ran {
        int status;
        QString output, errors;

        [[nodiscard]] QJsonDocument json() const { return QJsonDocument::fromJson(output.toUtf8()); }
    };

    Ran run(const QString& arguments, const QString& locale = "C.UTF-8") {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"}) {
            environment.remove(name);
        }
        environment.insert("LC_ALL", locale);
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(_folder.path());
        process.start(PROGRAM, QProcess::splitCommand(arguments));
        process.waitForFinished(-1);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
                process.readAllStandardError()};
    }

    [[nodiscard]] std::string file(const char* name) const { return readFile(_folder.filePath(name).toStdString()); }

    QTemporaryDir _folder;

private slots:
    void initTestCase() {
        QVERIFY(QDir(_folder.path()).mkpath("resources/examples"));
        for (const QFileInfo& example : QDir(SOURCE_FOLDER "/resources/examples").entryInfoList(QDir::Files)) {
            QVERIFY(QFile::copy(example.filePath(), _folder.filePath("resources/examples/" + example.fileName())));
        }
        QVERIFY(QFile::copy(SOURCE_FOLDER "/tests/data/version-1.dewline", _folder.filePath("plant.dewline")));
    }

    void eachRowOfABatchHasTheZeroThatItsFluidHasAlone() {
        writeFile(_folder.filePath("two.csv").toStdString(), "fluid,T [C],q\nR718,20,0\nR32,20,0\n");
        for (const QString options : {"", " --fluid R718"}) {
            const QJsonArray rows = run("batch two.csv --units us --format json" + options).json().array();
            QCOMPARE(rows.size(), 2);
            for (const QJsonValue row : rows) {
                const QString alone = "state " + row["fluid"].toString() + " T=20C q=0 --units us --format json";
                QCOMPARE(row["h"].toDouble(-1), run(alone).json()["h"].toDouble());
            }
        }
    }

    void namesAnOptionThatItPassesOver() {
        for (const auto& [command, idle] :
             {std::pair("deviation R134a --evap 0C --cond 40C --property rho", "--property"),
              {"deviation R134a --models pr --model srk", "--model"},
              {"deviation R134a --models pr --band 2", "--band"},
              {"chart R454B --type txy --at 10bar --evap 0C --cond 40C --format csv", "--evap"},
              {"fit geos3c R32 --model srk", "--model"},
              {"fit geos3c R32 --plot points", "--plot"},
              {"state R32 T=5C q=1 --decimal ,", "--decimal"},
              {"compare R32 R290 --evap 20C --cond 40C --sweep evap --from -5C --to 5C", "--evap"}}) {
            const Ran ran = run(command);
            QCOMPARE(ran.status, 0);
            QVERIFY2(ran.errors.contains(QString(idle) + " has no effect"), command);
        }
    }

    void aReportsWarningsAreOnStandardErrorToo() {
        QVERIFY(run("cycle R717 --evap -30C --cond 45C -o hot.pdf").errors.contains("Warning: "));
    }

    void aReportHoldsEachCaseInFull() {
        const auto pages = [this](const QString& fluids) {
            run("cycle " + fluids + " --source 0C,-3C --sink 30C,55C --heating-capacity 10kW -o pump.pdf");
            return QByteArray::fromStdString(file("pump.pdf")).count("/Type /Page\n");
        };
        QCOMPARE(pages("R290 R454C"), 2 * pages("R290") + 1);
    }

    void keepsItsJsonKeys() {
        const std::vector<std::pair<QString, QString>> contract{
            {"state R134a T=5C q=1 --units ip",
             "fluid model reference phase T p rho h s u q cp cv w Z mu_jt viscosity conductivity warnings"},
            {"fluids", "name M Tc pc T_min"},
            {"batch resources/examples/points.csv --fluid R410A", "time fluid T p h superheat"},
            {"cycle R290 --evap -10C --cond 45C", "cop cop_heating p_low p_high T_discharge capacity power mass_flow "
                                                  "points circuits compressors exchangers exergy_losses"},
            {"compare R290 R32 --source 0C,-3C --sink 30C,35C --heating-capacity 9kW",
             "cop cop_relative cop_heating cop_heating_relative"},
            {"deviation R134a --models pr", "model property n bias aad rms max"},
            {"info R454B", "Tc pc glide components sources cricondentherm gwp"}};
        for (const auto& [arguments, keys] : contract) {
            const QJsonDocument json = run(arguments + " --format json").json();
            const QJsonObject object = json.isArray() ? json.array().at(0).toObject() : json.object();
            for (const QString& key : keys.split(' ')) {
                QVERIFY2(object.contains(key), qPrintable(arguments + ": " + key));
            }
        }
        CHECK_NEAR(run("state R134a T=5C q=1 --units ip --format json").json()["T"].toDouble(), 278.15, 1e-12);
    }

    void aSessionStandsForAFluid() {
        writeFile(
            _folder.filePath("mine.dewline").toStdString(),
            R"({"format": "dewline-session", "version": 2, "reference": "ashrae", "cycle": {"evap": 253.15, "superheat": 8}})");
        const auto json = [&](const QString& arguments) { return run(arguments + " --format json").json(); };
        CHECK_NEAR(json("state mine.dewline T=-40C q=0")["h"].toDouble(1), 0, 1e-6);
        QCOMPARE(json("cycle mine.dewline --cond 30C")["cop"],
                 json("cycle R134a --evap -20C --cond 30C --superheat 8K --reference ashrae")["cop"]);
        QCOMPARE(json("cycle mine.dewline R290")["cases"][0]["name"], "mine");
        QCOMPARE(json("compare mine.dewline").array().size(), 4);
        QVERIFY(run("cycle mine.dewline --layout ejector --evap 0C --cond 40C").errors.contains("new cycle"));
        for (const char* command :
             {"info %1", "table saturation %1", "table card %1 R32", "batch resources/examples/points.csv --fluid %1",
              "deviation %1", "fit geos3c %1"}) {
            const Ran ran = run(QString(command).arg("mine.dewline"));
            QVERIFY2(ran.status == 0, qPrintable(command + ran.errors));
        }
        QVERIFY(run("info plant.dewline").output.contains("Trial <b>"));
    }

    void everyTableCanBeAPdf() {
        for (const char* command :
             {"fluids", "info R32", "state R32 T=5C q=1", "batch resources/examples/points.csv --fluid R410A",
              "compare R32 R290 --evap 0C --cond 40C --table", "fit geos3c R32 --table",
              "table card R22 R410A --units us"}) {
            QFile::remove(_folder.filePath("t.pdf"));
            QVERIFY2(run(command + QString(" -o t.pdf")).status == 0, command);
            QVERIFY2(file("t.pdf").starts_with("%PDF"), command);
        }
        QCOMPARE(QByteArray::fromStdString(file("t.pdf")).count("/Type /Page\n"), 1);
        QVERIFY(run("table saturation R32 --step 0.002K -o t.pdf").errors.contains("can be printed"));
    }

    void aChartFollowsItsPaper() {
        const auto svg = [&](const QString& arguments) { return run("chart " + arguments + " --format svg").output; };
        QVERIFY(!svg("R717 --size a5").contains(">30 °C<"));
        QCOMPARE(svg("R717 --size a3").count(">30 °C<"), 3); // in the liquid, the dome and the gas
        QVERIFY(svg("R744").contains("Triple line: −56.558 °C, 5.1796 bar"));
        QVERIFY(svg(R"(R410A R454B --note "300kJ/kg; 20bar; A; <b>")").contains(">A; &lt;b&gt;<"));
        QVERIFY(run("chart R32 --y-range 5bar,1bar --format svg").errors.contains("cannot run from"));
    }

    void plotsAnyPropertyAgainstAnyOther() {
        double peak = 0;
        double place = 0;
        for (const auto& row : run("chart R744 --y cp --at 90bar --format json").json().array()) {
            if (const QJsonObject state = row.toObject();
                state["curve"].toString().startsWith("p =") && state["cp"].toDouble() > peak) {
                std::tie(peak, place) = std::pair(state["cp"].toDouble(), state["T"].toDouble());
            }
        }
        CHECK_NEAR(place, 313.15, 0.15); // the pseudocritical temperature at 9 MPa
        CHECK_NEAR(peak, run("state R744 p=90bar T=40C --format json").json()["cp"].toDouble(), 10);
    }

    void printsTheHandbooksCycleWithItsDefaults() {
        const Ran ran = run("cycle R134a --evap -6.7C --cond 30C --superheat 0K --subcool 0K --eta 1");
        QCOMPARE(ran.status, 0);
        QVERIFY(ran.output.contains(QRegularExpression("COP, cooling +6\\.05[5-9]")));
        QVERIFY(ran.output.contains("34.83 °C"));
        QVERIFY(ran.output.contains("1.0000 kW"));
    }

    void refusesInOneLineWithTheRightStatus() {
        const std::vector<std::tuple<QString, int, QString>> cases{
            {"state R134 T=5C q=1", 1, "no reference equation"},
            {"state R143b T=5C q=1", 2, "did you mean"},
            {"state R134a T=5 q=1", 2, "-10C"},
            {"state R134a T=5C q=1.2", 2, "between 0 and 1"},
            {"state R134a T=nanK q=1", 2, "finite"},
            {"state R134a T=-200F p=1bar --units ip", 1, "-153.94 °F"},
            {"state R134a T=5C", 2, "T=5C q=1"},
            {"cycle R134a --evap 50C --cond 30C", 2, "evaporate below"},
            {"cycle R134a --evap 0C", 2, "--cond"},
            {"cycle R134a --evap 0C --cond 30C --approach 3K", 2, "no effect"},
            {"cycle R134a --evap 0C --cond 30C --capacity 1kW --mass-flow 1kg/s", 2, "no effect"},
            {"cycle R134a --evap 0C --cond 30C --subcool auto", 2, "--sink"},
            {"cycle R134a --source 10C --cond 30C", 2, "inlet and the outlet"},
            {"cycle R134a --source 10C,5C --evap 0C --cond 30C", 2, "no effect"},
            {"cycle R134a --evap 0C --cond 30C --suction-temp 9C --superheat 3K", 2, "no effect"},
            {"cycle R744 --layout booster --evap -8C --gas-cooler-exit 35C --capacity-low 1kW", 2, "--evap-low"},
            {"cycle R744 --layout booster --evap -8C --gas-cooler-exit 35C --dp-suction 1bar", 2, "no effect"},
            {"chart R134a -o missing/x.pdf", 1, "cannot be written"},
            {"chart R134a -o x.doc", 2, "pdf"},
            {"chart R134a -o x.pdf --format svg", 2, "does not match"},
            {"batch nothing.csv", 1, "cannot be read"},
            {"state R410A T=5C q=1 --model pr+k:R32/R134a=0.1", 2, "not in R410A"},
            {"stat R134a", 2, "state"},
#ifdef Q_OS_LINUX // elsewhere there always is one
            {"", 1, "no display"},
#endif
            {"state --bogus", 2, "--bogus"}};
        for (const auto& [arguments, status, words] : cases) {
            const Ran ran = run(arguments);
            QVERIFY2(ran.status == status, qPrintable(arguments + ": " + ran.errors));
            QVERIFY2(ran.output.isEmpty(), qPrintable(arguments + ": " + ran.errors));
            QVERIFY2(ran.errors.contains(words), qPrintable(arguments + ": " + ran.errors));
            QVERIFY2(ran.errors.count('\n') == 1, qPrintable(arguments + ": " + ran.errors));
        }
    }

    void batchFailsOneRowAndKeepsTheOrder() {
        std::string table = "n,T [K],q\n";
        for (int i = 0; i < 9000; ++i) {
            table += std::to_string(i) + (i == 8500 ? ",100,1\n" : ",280,1\n");
        }
        writeFile(_folder.filePath("many.csv").toStdString(), table);
        const Ran ran = run("batch many.csv --fluid R32 --format json");
        const QJsonArray rows = ran.json().array();
        QCOMPARE(ran.status, 1);
        QCOMPARE(rows.size(), 9000);
        QVERIFY(rows[8500].toObject().contains("error"));
        QVERIFY(rows[8999].toObject()["n"] == "8999");
        QCOMPARE(run("batch many.csv --fluid R32 --format json --threads 1").output, ran.output);
    }

    void drawsTrueVectorsThatStateTheirOrigin() {
        QCOMPARE(run("chart R152a:50,R1123:50 -o a.svg").status, 0);
        const std::string svg = file("a.svg");
        QVERIFY(!holds(svg, "<image"));
        QVERIFY(holds(svg, "estimated"));
        QVERIFY(holds(svg, "IIR"));
        QVERIFY(holds(svg, "Dewline 1."));
        QCOMPARE(run("cycle R290 --evap -10C --cond 45C -o a.pdf").status, 0);
        QVERIFY(holds(file("a.pdf"), "/Count 1"));
        QVERIFY(!holds(file("a.pdf"), "/Subtype /Image"));
        QCOMPARE(run("chart R744 --size 900x500 -o a.png").status, 0);
        QCOMPARE(QImage(_folder.filePath("a.png")).size(), QSize(900, 500));

        QCOMPARE(run("chart plant.dewline --type ph -o b.svg").status, 0);
        QXmlStreamReader reader(QByteArray::fromStdString(file("b.svg")));
        QString words;
        while (!reader.atEnd()) {
            words += reader.readNext() == QXmlStreamReader::Characters ? reader.text().toString() : QString();
        }
        QVERIFY(!reader.hasError());
        QVERIFY(words.contains("Trial <b>"));
        QVERIFY(words.contains("=1+1"));
    }

    void aDashIsStandardOutput() {
        QVERIFY(run("state R134a T=5C q=1 -o -").output.contains("R134a"));
        QVERIFY(!QFile::exists(_folder.filePath("-")));
    }

    void aSizeIsObeyedOrRefused() {
        QCOMPARE(run("chart R744 --size 900x500 -o size.svg").status, 0);
        QVERIFY(holds(file("size.svg"), R"(width="900" height="500")"));
        for (const char* arguments : {"--size 900x500 -o a.pdf", "--size a3 -o a.csv", "--size 900.5x500 -o a.png"}) {
            QCOMPARE(run(QString("chart R744 ") + arguments).status, 2);
        }
    }

    void csvKeepsItsWordsInEveryLanguage() {
        for (const QString arguments : {"table isobar R744 --at 30bar --from -20C --to 20C --step 20K",
                                        "compare R410A R32 --evap 5C --cond 45C"}) {
            QCOMPARE(run(arguments + " --format csv --language zh_CN").output, run(arguments + " --format csv").output);
        }
        QVERIFY(run("state R134a T=5C p=1bar --format csv --language de").output.contains("\nvapour,"));
    }

    void whatIsTooLargeIsRefusedAtOnce() {
        QVERIFY(run("deviation R134a R32 R22 R290 --points 5000 --each").errors.contains("a table can have 250000"));
    }

    void aLogsOptionsNameItsColumns() {
        const QString arguments = "cycle R410A --data resources/examples/plant-log.csv --units us --format json";
        const Ran all = run(arguments);
        QCOMPARE(all.status, 0);
        const QJsonValue row = all.json()[2];
        CHECK_NEAR(run(arguments + " --at \"" + row["time"].toString() + "\"").json()["cop"].toDouble(),
                   row["cop"].toDouble(), 1e-9);
        QVERIFY(run(arguments + " --liquid-temp Outdoor").json()[2]["subcooling"].toDouble() >
                row["subcooling"].toDouble());
        QCOMPARE(run(arguments + " --liquid-temp Indoor").status, 2);
    }

    void aSavedFitCanBePicked() {
        QCOMPARE(run("fit erk R290 -o erk.json").status, 0);
        CHECK_NEAR(run("state R290 T=300K p=3bar --model erk.json --format json").json()["rho"].toDouble(),
                   fluidNamed("R290")->flash(givenT(300), givenP(3e5)).density, 0.005);
    }

    void onlyTheWordsFollowTheLocale() {
#ifdef Q_OS_WIN
        QSKIP("Windows takes no locale from the environment");
#endif
        const QString arguments = "state R134a T=500K p=1.5bar";
        QCOMPARE(run(arguments + " --format json", "de_DE.UTF-8").output, run(arguments + " --format json").output);
        const QString german = run(arguments, "de_DE.UTF-8").output;
        QVERIFY2(german.contains("Druck"), qPrintable(german));
        QVERIFY2(german.contains("1.5000 bar"), qPrintable(german));
    }

    void everyCommandInTheDocsRuns() {
        QStringList pages =
            QDir(SOURCE_FOLDER "/docs").entryList({"*.md"}).replaceInStrings(QRegularExpression("^"), "docs/");
        int count = 0;
        for (const QString& page : pages << "README.md") {
            const QString text = QString::fromStdString(readFile(SOURCE_FOLDER "/" + page.toStdString()));
            for (const QRegularExpressionMatch& match :
                 QRegularExpression("^(?:dewline|\\./run) ([a-z][^#\\n]*)", QRegularExpression::MultilineOption)
                     .globalMatch(text)) {
                const Ran ran = run(match.captured(1));
                QVERIFY2(ran.status == 0, qPrintable(match.captured(0) + ": " + ran.errors));
                ++count;
            }
        }
        QVERIFY(count > 30);
    }
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "command_line_test.moc"
