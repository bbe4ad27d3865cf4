// dewline_bench [PATH/TO/libCoolProp.so] [Google Benchmark's options]
#include "tests/bench/benchmarks.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>

#include <cstdio>

namespace {

class RatioReporter final : public benchmark::ConsoleReporter {
public:
    RatioReporter() : ConsoleReporter(OO_None) {}

    void ReportRuns(const std::vector<Run>& runs) override {
        ConsoleReporter::ReportRuns(runs);
        for (const Run& run : runs) {
            _seconds[run.run_name.function_name] = run.real_accumulated_time / static_cast<double>(run.iterations);
        }
    }

    void Finalize() override {
        for (const auto& [name, seconds] : _seconds) {
            if (const auto theirs = _seconds.find("coolprop/" + name); theirs != _seconds.end()) {
                std::printf("%-24s %9.1f times faster than CoolProp\n", name.c_str(), theirs->second / seconds);
            }
            if (const auto table = _seconds.find("table/" + name); table != _seconds.end()) {
                std::printf("%-24s %9.1f times as long as CoolProp's table\n", name.c_str(), seconds / table->second);
            }
        }
    }

private:
    std::map<std::string, double> _seconds;
};

} // namespace

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    benchmark::Initialize(&argc, argv);
    const QTemporaryDir settings;
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings.path());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Dewline");
    QApplication::setStyle("Fusion");
    const QStringList arguments = QApplication::arguments().mid(1);
    if (const std::optional<int> status = dewline::runColdTask(arguments)) {
        return *status;
    }
    dewline::addEngineBenchmarks(arguments.value(0));
    dewline::addProgramBenchmarks(arguments.value(0));
    RatioReporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    return 0;
}
