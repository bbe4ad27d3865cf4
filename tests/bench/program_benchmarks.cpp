#include "app/session/examples.h"
#include "app/window/main_window.h"
#include "engine/io/files.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/coolprop.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QMouseEvent>
#include <QProcess>
#include <QTemporaryDir>
#include <QTimer>
#include <benchmark/benchmark.h>

namespace dewline {
namespace {

/// The most memory that a process has held, where the system tells.
double peakMegabytes(qint64 process) {
    QFile status(QString("/proc/%1/status").arg(process));
    status.open(QIODevice::ReadOnly);
    return QString(status.readAll()).section("VmHWM:", 1).section("kB", 0, 0).trimmed().toDouble() / 1024;
}

struct Window {
    Document document;
    MainWindow window{document};

    Window() {
        window.resize(1920, 1080);
        window.show();
        settle();
    }

    /// Until all is computed and on the screen.
    static void settle() {
        while (Job::anyIsRunning()) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        for (int i = 0; i < 3; ++i) {
            QApplication::processEvents();
        }
    }

    void mouse(QEvent::Type type, Position at) {
        const Plot& plot = window.findChild<FigureView*>("chart")->plot();
        QMouseEvent event(type, plot.toPixels(at), {}, type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                          Qt::NoButton, Qt::NoModifier);
        QApplication::sendEvent(plot.widget(), &event);
        settle();
    }
};

void timeFrames(benchmark::State& timer, bool drags) {
    Window shown;
    shown.document.edit({}, [](Session& session) { session.chooseFluid(Catalogue::builtIn().find("R448A")); });
    Window::settle();
    const double low = shown.document.results()->plant().circuits[0].lowPressure;
    if (drags) {
        shown.mouse(QEvent::MouseButtonPress, {330e3, low});
    }
    for (int i = 0; timer.KeepRunning(); ++i) {
        shown.mouse(QEvent::MouseMove, {330e3, low * (1.1 + 0.01 * (i % 50))});
    }
}

/// Browses every fluid, opens every example and fills a long table, with a timer that notes its longest delay.
void timeBrowsing(benchmark::State& timer) {
    Window shown;
    QElapsedTimer sinceTick;
    double longest = 0;
    QTimer ticks;
    QObject::connect(&ticks, &QTimer::timeout, [&] {
        longest = std::max(longest, static_cast<double>(sinceTick.nsecsElapsed()) / 1e6);
        sinceTick.start();
    });
    sinceTick.start();
    ticks.start(1);
    const auto show = [&](const Document::Change& change) {
        shown.document.edit({}, change);
        Window::settle();
    };
    while (timer.KeepRunning()) {
        for (const Refrigerant& refrigerant : Catalogue::builtIn().withReferenceModel()) {
            show([&](Session& session) { session.chooseFluid(refrigerant); });
        }
        timer.counters["MB_after_all_fluids"] = peakMegabytes(QApplication::applicationPid());
        timer.counters["stall_ms_browsing"] = std::exchange(longest, 0);
        for (const Example& example : allExamples()) {
            show([&](Session& session) { session = example.session(session.units); });
        }
        show([](Session& session) {
            session.table.temperatures.step = 0.001;
            session.viewpoint.tab = TabId::Tables;
        });
        timer.counters["stall_ms_other_work"] = longest;
    }
}

void timeProcess(benchmark::State& timer, const QString& program, const QStringList& arguments) {
    while (timer.KeepRunning()) {
        QProcess process;
        process.setStandardOutputFile(QProcess::nullDevice());
        process.start(program, arguments);
        while (!process.waitForFinished(200) && process.state() != QProcess::NotRunning) {
            timer.counters["MB"] = std::max<double>(timer.counters["MB"], peakMegabytes(process.processId()));
        }
        if (process.exitCode() != 0) {
            timer.SkipWithError(process.readAllStandardError().constData());
        }
    }
}

void timeBatch(benchmark::State& timer, int rows, int threads) {
    const QTemporaryDir folder;
    OutputFile table(folder.filePath("in.csv").toStdString());
    table.write("p [bar],h [kJ/kg]\n");
    for (int i = 0; i < rows; ++i) {
        table.write(fixedDecimals(2 + std::fmod(i * 0.7548776662, 1) * 32, 4) + "," +
                    fixedDecimals(150 + std::fmod(i * 0.5698402910, 1) * 330, 3) + "\n");
    }
    table.commit();
    timeProcess(timer, PROGRAM,
                {"batch", folder.filePath("in.csv"), "--fluid", "R410A", "--threads", QString::number(threads), "-o",
                 folder.filePath("out.csv")});
}

} // namespace

std::optional<int> runColdTask(const QStringList& task) {
    if (task.value(0) == "first-chart") {
        Document document;
        MainWindow window(document);
        window.resize(1920, 1080);
        window.show();
        while (window.currentTab().isBusy()) { // the list's boiling points come later
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        QApplication::processEvents();
        return window.findChild<FigureView*>("chart")->plot().figure().series.empty() ? 1 : 0;
    }
    if (task.value(0) == "first-coolprop-state") {
        return CoolProp(task.value(1), Catalogue::builtIn().find("R134a")).update("QT_INPUTS", 1, 278.15) ? 0 : 1;
    }
    return std::nullopt;
}

void addProgramBenchmarks(const QString& coolPropPath) {
    const auto add = [](const char* name, auto function, auto... arguments) {
        return benchmark::RegisterBenchmark(name, function, arguments...)->Unit(benchmark::kMillisecond)->UseRealTime();
    };
    const QString self = QApplication::applicationFilePath();
    add("browsing", timeBrowsing)->Iterations(1);
    add("frame/cross-hair", timeFrames, false);
    add("frame/cycle-drag", timeFrames, true);
    add("first-state", timeProcess, QString(PROGRAM), QStringList{"state", "R134a", "T=5C", "q=1"});
    if (!coolPropPath.isEmpty()) {
        add("coolprop/first-state", timeProcess, self, QStringList{"first-coolprop-state", coolPropPath})
            ->Iterations(3);
    }
    add("first-chart", timeProcess, self, QStringList{"first-chart"})->Iterations(5);
    add("compare-catalogue", timeProcess, QString(PROGRAM),
        QStringList{"compare", "R404A", "--all", "--evap", "-30C", "--cond", "40C"})
        ->Iterations(3);
    add("batch/250000-rows/2-threads", timeBatch, 250'000, 2)->Iterations(1);
    add("batch/1000000-rows/2-threads", timeBatch, 1'000'000, 2)->Iterations(1);
    add("batch/1000000-rows/1-thread", timeBatch, 1'000'000, 1)->Iterations(1);
}

} // namespace dewline
