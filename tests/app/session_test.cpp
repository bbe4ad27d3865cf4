#include "app/document/recovery.h"
#include "app/export/pictures.h"
#include "app/session/cycle_edits.h"
#include "app/session/examples.h"
#include "app/session/session_file.h"
#include "engine/analysis/fit.h"
#include "engine/cycles/layouts.h"
#include "engine/io/definition_files.h"
#include "engine/io/files.h"
#include "engine/io/imports/data_import.h"
#include "tests/fuzz/parsers.h"
#include "tests/support/checks.h"

#include <QDir>
#include <QTemporaryDir>
#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

#include <csignal>

using namespace dewline;

class SessionTest : public QObject {
    Q_OBJECT

    static constexpr const char* versionOne = SOURCE_FOLDER "/tests/data/version-1.dewline";

    /// Nothing in it is as a new session has it.
    static Session fullSession() {
        Session session;
        const Refrigerant own =
            session.workspace.add(loadFluidFile(SOURCE_FOLDER "/resources/examples/new-fluid.json"));
        const Refrigerant blend({{own.components()[0], 25}, {named("R32").components()[0], 75}}, Basis::Mole,
                                "Trial <b>");
        session.workspace.add(blend);
        Work work;
        ModelChoice fitted = fit({"erk", named("R290")}, work).model;
        fitted.name = "My ERK";
        session.workspace.add(fitted);
        session.fluid = blend;
        session.basis = Basis::Mole;
        session.model = ModelChoice::fromKey("pr+translated+k:Example-1/R32=0.03");
        session.reference = ReferenceState::Ashrae;
        session.units = Units(UnitPreset::InchPound);
        session.units.setGauge(true);
        session.units.atmosphere = 84e3;
        session.chart = {"ts",
                         BinaryChart::Txy,
                         {{"ph", {{Property::Temperature, {false, {250, 300}}}}}},
                         {{"srk"}, fitted},
                         280,
                         7e5,
                         false};
        session.lookUp = {givenP(9e5), givenH(3e5)};
        session.points = {{"=1+1", blend, givenT(300), givenP(2e5)}};
        const std::vector<double> terms(10, 1.5);
        session.cycle = {
            .layout = "economizer",
            .glide = Glide::Mean,
            .evaporator = {.superheat = 8},
            .compressors = {.map =
                                CompressorMap{"M", "R22", true, terms, terms, {}, 10, {}, 0, {}, Interval{240, 280}}},
            .middle = {PressureRule::Optimal},
            .lines = {.suctionDrop = 2e3},
            .size = {Sizing::Heating}};
        session.upperFluid = named("R290");
        session.table = {
            TableKind::Isobar, true, {250, 350, 2, {3e5}}, {}, {{TableKind::Isobar, {Property::Viscosity}}}};
        session.cardFluids = {named("R410A")};
        session.compare = {
            {named("R454C")}, true, {{"A2L"}, 150, GwpScale::Ar6}, CompareView::Sweep, {"share:R32", {0.1, 0.9}, 9},
            "T_discharge"};
        session.compare.isLikeForLike = false; // as release 1.0 compared, and without the limits that came later
        session.data = {std::make_shared<DataSet>(
            importData(
                "T [K],p [kPa],x R32 [mol/mol],y R32 [mol/mol],source\n280,990,0.5,0.55,one\n290,1300,0.6,0.63,two\n",
                "vle.csv", named("R410A"), Catalogue::builtIn())
                .sets.at(0))};
        session.deviation = {
            DeviationView::Map,
            {{fitted}, {{Property::Enthalpy, Side::Vapour}}, Along::Isobar, {2e5}, Interval{260, 330}, 15},
            {named("R22")},
            Against::ReducedTemperature,
            2.5,
            {"sw"},
            Property::SpeedOfSound};
        session.viewpoint = {{{"ph", {&chartKind("ph"), {1e5, 4e5}, {1e5, 3e6}}}}, TabId::Compare};
        return session;
    }

private slots:
    void comesBackWhole() {
        const Session saved = fullSession();
        const Session loaded = readSession(sessionText(saved));
        QCOMPARE(sessionText(loaded), sessionText(saved));
        QVERIFY(loaded.workspace.fluids() == saved.workspace.fluids());
        QVERIFY(loaded.workspace.models() == saved.workspace.models());
        QVERIFY(loaded.model == saved.model);
        QVERIFY(loaded.units == saved.units);
        QVERIFY(loaded.chart == saved.chart);
        QVERIFY(loaded.cycle == saved.cycle);
        QVERIFY(loaded.table == saved.table);
        QVERIFY(loaded.compare == saved.compare);
        QVERIFY(loaded.deviation == saved.deviation);
        QVERIFY(loaded.viewpoint == saved.viewpoint);
        QVERIFY(*loaded.data.at(0) == *saved.data.at(0));
        CHECK_NEAR(*evaluate(loaded).plant().cop, *evaluate(saved).plant().cop, 1e-12);
    }

    void opensAVersionOneFile() {
        const Session session = loadSession(versionOne);
        QCOMPARE(session.fluid.name(), "Trial <b>");
        QCOMPARE(session.points.at(0).name, "=1+1");
        QCOMPARE(session.data.at(0)->points.size(), 4);
        QVERIFY(session.cycle == fullSession().cycle);
        QVERIFY(session.compare == fullSession().compare);
        QVERIFY(session.table == fullSession().table);
        QVERIFY(session.units == fullSession().units);
        const Results results = evaluate(session);
        QVERIFY(results.cycle.value);
        QVERIFY(results.points.at(0).second.value);
        QVERIFY(!whyNot(named("R290"), session.workspace.models().at(0)));
    }

    void keepsEveryInputOfAPlant() {
        Session session;
        for (double share = 0.01; const PlantParameter& parameter : plantParameters()) {
            parameter.field.set(session.cycle, parameter.range.at(share += 0.01));
        }
        session.cycle.evaporator.by = session.cycle.condenser.by = SetBy::Stream;
        session.cycle.evaporator.exitBy = ExitBy::Temperature;
        session.cycle.condenser.exitBy = ExitBy::Pinch;
        session.cycle.receiver.rule = PressureRule::Optimal;
        session.cycle.compressors.dischargeTemperature.reset();
        session.viewpoint = {{}, TabId::Plant, fullSession().viewpoint.zooms, PlantView::Exergy};
        const Session loaded = readSession(sessionText(session));
        QVERIFY(loaded.cycle == session.cycle);
        QVERIFY(loaded.viewpoint == session.viewpoint);
    }

    void anAbsentKeyTakesItsDefaultAndAnUnknownOneIsRefused() {
        const std::string head = "{\"format\": \"dewline-session\", \"version\": 2";
        QVERIFY(readSession(head + "}") == Session());
        QVERIFY(readSession(head + ", \"cycle\": {\"superheat\": 9}}").cycle ==
                PlantSpec{.evaporator = {.superheat = 9}});
        CHECK_REFUSED(readSession(head + ", \"cycle\": {\"superhaet\": 9}}"), File, "superhaet");
        CHECK_REFUSED(readSession(head + ", \"cycle\": {\"superheat\": null}}"), File, "cycle.superheat");
    }

    void aVersionOneZoomStaysWithItsCircuit() {
        const Viewpoint::Zooms zooms = fullSession().viewpoint.zooms;
        QVERIFY(loadSession(versionOne).viewpoint.zooms == zooms);
        const Session cascade = readSession(replaced(readFile(versionOne), "\"economizer\"", "\"cascade\""));
        QVERIFY(cascade.viewpoint.upperZooms == zooms);
        QVERIFY(cascade.viewpoint.zooms.empty());
    }

    void aZoomDoesNotSolveTheCycleAgain() {
        Session session;
        const Results first = evaluate(session);
        session.viewpoint = fullSession().viewpoint;
        Work cancelled; // any solving would now fail
        cancelled.cancel();
        QVERIFY(!evaluate(session, cancelled, &first).cycle.error);
        session.cycle.evaporator.superheat = 9;
        QCOMPARE(evaluate(session, cancelled, &first).cycle.error.value().cause(), Cause::Cancelled);
    }

    void refusesADamagedOrNewerFile() {
        const std::string text = readFile(versionOne);
        CHECK_REFUSED(readSession(text.substr(0, text.size() / 2)), File, "not valid JSON");
        CHECK_REFUSED(readSession(replaced(text, "\"version\": 1", "\"version\": 3")), File, "newer Dewline");
        CHECK_REFUSED(readSession(replaced(text, "\"superheat\": 8", "\"superheat\": \"8\"")), File, "cycle.superheat");
        CHECK_REFUSED(JsonReader::parse("{\"points\": 3}")["points"].items(), File, "must be a list");
        CHECK_REFUSED(readSession("{}"), File, "dewline-session");
    }

    void aFailedOrInterruptedSaveLeavesTheOldFile() {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("a.dewline").toStdString();
        saveSession({}, path);
        const std::string before = readFile(path);
        {
            OutputFile abandoned(path);
            abandoned.write(std::string(100'000, 'x'));
            QCOMPARE(readFile(path), before); // as a crash at this moment would leave it
        }
#ifdef Q_OS_UNIX
        const Session larger = fullSession();
        rlimit limit{};
        getrlimit(RLIMIT_FSIZE, &limit);
        const rlimit full{500, limit.rlim_max}; // like a full disk
        static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
        setrlimit(RLIMIT_FSIZE, &full);
        const std::optional<Error> error = errorOf([&] { saveSession(larger, path); });
        setrlimit(RLIMIT_FSIZE, &limit);
        QVERIFY(error);
        QVERIFY(holds(error->what(), "cannot be written"));
        QCOMPARE(readFile(path), before);
#endif
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 1);
    }

    void keepsACopyThatOnlyACrashLeavesBehind() {
        const QTemporaryDir folder;
        const auto copies = [&] { return QDir(folder.path()).entryInfoList({"*.dewline"}); };
        Document document;
        {
            const Recovery recovery(document, folder.path(), 0);
            document.edit("edit", [](Session& session) { session.cycle.evaporator.superheat = 9; });
            QTRY_COMPARE(copies().size(), 1);
            QCOMPARE(Recovery(document, folder.path()).abandonedCopy(), QString()); // its program still runs
            QFile::copy(copies()[0].filePath(), folder.filePath("crashed.dewline"));
        }
        QCOMPARE(copies().size(), 1);
        CHECK_NEAR(
            loadSession(Recovery(document, folder.path()).abandonedCopy().toStdString()).cycle.evaporator.superheat, 9,
            0);
    }

    void everyFluidRunsTheDutyOrIsOfferedOne() {
        Session session;
        Dice dice(3);
        const std::vector<Refrigerant> all = Catalogue::builtIn().withReferenceModel();
        for (std::size_t i = 0; i < 3 * all.size(); ++i) {
            session.chooseFluid(i < all.size() ? all[i] : dice.pick(all));
            session.cycle = evaluate(session).fittingDuty.value_or(session.cycle);
            const Results results = evaluate(session);
            QVERIFY2(!results.cycle.error,
                     results.cycle.error ? (session.fluid.name() + results.cycle.error->what()).c_str() : "");
        }
    }

    void everyLayoutIsOfferedADutyThatFits() {
        for (const Layout& layout : allLayouts()) {
            for (const char* fluid : {"R744", "R718", "R290", "R23", "R407C"}) {
                const Results results = evaluate({.fluid = named(fluid), .cycle = {.layout = std::string(layout.key)}});
                QVERIFY2(!results.cycle.error || results.fittingDuty,
                         qPrintable(QString(fluid) + " " + layout.key.data()));
            }
        }
    }

    void keepsWhatIsSetAside() {
        Session session = fullSession();
        keepAsCase(session, session.model);
        typeInput(session, "evap", 263.15);
        session.units = Units(UnitPreset::UnitedStates);
        session.table.pressures.step = 1e4;
        session.compare.otherRanges["evap"] = {250, 260};
        session.compare.filter = Filter::forRetrofit();
        session.compare.filter.highestOdp = 0.02;
        session.compare.isLikeForLike = true;
        session.compare.components = {named("R290"), named("R600a")};
        session.compare.baseline = named("R134a");
        session.compare.searchPlot = SearchPlot::Glide;
        session.compare.leak = {300, 0.2, LeakPhase::Liquid, 0.6, 4};
        session.deviation.otherPaths[Along::Isotherm] = {.along = Along::Isotherm, .lines = {300}};
        session.chart.plot = {Property::Pressure, Property::Viscosity, Property::Temperature, {1e5}, {300}, true};
        session.chart.notes = {{"Text", "ph", "R32", 1, 2, ReferenceState::Nbp}};
        const Session loaded = readSession(sessionText(session));
        QCOMPARE(sessionText(loaded), sessionText(session));
        QCOMPARE(loaded.cases.at(0).fluid.name(), "Trial <b>");
        QVERIFY(loaded.typedInputs == session.typedInputs);
        QVERIFY(loaded.units == session.units);
        QVERIFY(loaded.table == session.table);
        QVERIFY(loaded.compare == session.compare);
        QVERIFY(loaded.deviation == session.deviation);
        QVERIFY(loaded.chart == session.chart);
    }

    void aLastGoodCycleIsNotKeptForAnotherFluid() {
        Document document;
        QTRY_VERIFY(document.results());
        document.edit("", [](Session& session) { session.fluid = named("R744"); });
        QTRY_COMPARE(document.results()->session.fluid.name(), "R744");
        QVERIFY(document.results()->cycle.error);
        QVERIFY(!document.results()->cycle.value);
    }

    void aStaleCycleIsNotReported() {
        Results results = evaluate({});
        results.cycle.error = Error(Cause::BadInput, Message::literal("refused"));
        CHECK_REFUSED(cycleReportBytes(results), BadInput, "refused");
    }

    void aModelThatCannotServeGivesWayAndSaysSo() {
        const Results results = evaluate({.fluid = named("R744"), .model = {"ism"}, .reference = ReferenceState::Nbp});
        QVERIFY(results.model == ModelChoice());
        QVERIFY(mentions(results.notices, "normal boiling point"));
        QVERIFY(mentions(results.notices, "NBP reference state"));
    }

    void mutatedFilesAreReadOrRefused() {
        std::vector<std::string> seeds{"-1,5e2 kPa(g)", "R32:50,R125:50", "pr+alpha3+k:R32/R125=0.01",
                                       "T [K];p [kPa];x R32 [mol/mol]\n280;990,5;0,5\n"};
        for (const char* path :
             {"tests/data/version-1.dewline", "tests/data/thermoml.xml", "resources/examples/new-fluid.json",
              "resources/examples/van-der-waals-soave.json", "resources/examples/points.csv"}) {
            seeds.push_back(readFile(std::string(SOURCE_FOLDER "/") + path));
        }
        const std::vector<std::string> pieces{"",  "0",  "-", "1e308", "-1e-300", "null", "\"", "[",
                                              "}", "\n", ",", "9",     "\xff",    "<",    "  "};
        Dice dice(5);
        int accepted = 0;
        for (int i = 0; i < 1500 * effort(); ++i) {
            std::string bytes = dice.pick(seeds);
            for (std::size_t changes = 1 + dice.below(3); changes > 0; --changes) {
                bytes.replace(dice.below(bytes.size() + 1), dice.below(4), dice.pick(pieces));
            }
            accepted += feedParsers(bytes);
        }
        QVERIFY(accepted > 100);
    }
};

QTEST_GUILESS_MAIN(SessionTest)
#include "session_test.moc"
