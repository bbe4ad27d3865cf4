#include "engine/analysis/blend_search.h"
#include "engine/curves/chart.h"
#include "engine/cycles/plant.h"
#include "engine/models/reference/reference_model.h"
#include "engine/refrigerants/catalogue.h"
#include "engine/registry/registry.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/coolprop.h"

#include <QElapsedTimer>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>

#include <random>

namespace dewline {
namespace {

/// A third each of subcooled liquid, wet and superheated vapour, in random order.
std::vector<State> typicalStates(const Fluid& fluid) {
    std::mt19937 random(1);
    const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
    std::vector<State> states;
    for (int i = 0; i < 300; ++i) {
        const double kind = i % 3;
        const State edge =
            fluid.flash(givenT(zeroCelsius + between(-40, fluid.refrigerant().name() == "R744" ? 25 : 55)),
                        givenQ(kind == 1 ? between(0, 1) : kind / 2));
        states.push_back(kind == 1
                             ? edge
                             : fluid.flash(givenP(edge.pressure),
                                           givenT(edge.temperature + (kind == 0 ? -between(1, 15) : between(1, 40)))));
    }
    std::shuffle(states.begin(), states.end(), random);
    return states;
}

/// 100 by 100 over the default p–h chart.
std::vector<State> statesOfChart(const Fluid& fluid) {
    const Frame frame = defaultFrame(chartKind("ph"), fluid);
    std::vector<State> states;
    for (int i = 0; i < 100; ++i) {
        for (int j = 0; j < 100; ++j) {
            const auto [first, second] = frame.inputsAt({(i + 0.5) / 100, (j + 0.5) / 100});
            if (const std::optional<State> state = fluid.tryFlash(first, second)) {
                states.push_back(*state);
            }
        }
    }
    return states;
}

class CountingModel final : public HelmholtzModel {
public:
    explicit CountingModel(const Refrigerant& refrigerant) : _model(refrigerant, pairsOf(refrigerant)) {}

    mutable int count = 0;

    [[nodiscard]] Residual residual(double temperature, double density, const PerComponent& x) const override {
        ++count;
        return _model.residual(temperature, density, x);
    }
    void mixtureResidual(double temperature, double density, const PerComponent& x,
                         MixtureResidual& result) const override {
        ++count;
        _model.mixtureResidual(temperature, density, x, result);
    }
    [[nodiscard]] double densityLimit(const PerComponent& x) const override { return _model.densityLimit(x); }
    [[nodiscard]] Landmarks landmarks(std::size_t component) const override { return _model.landmarks(component); }
    [[nodiscard]] double gasConstant() const override { return _model.gasConstant(); }

private:
    ReferenceModel _model;
};

struct Task {
    const char* name;
    std::pair<Input, Input> (*inputs)(const State&);
};

void timeFlashes(benchmark::State& timer, const Refrigerant& refrigerant, const Task& task) {
    const FluidPointer fluid = prepareFluid(refrigerant);
    const auto counter = std::make_shared<CountingModel>(refrigerant);
    const Fluid counted(refrigerant, counter, {});
    counter->count = 0;
    std::vector<std::pair<Input, Input>> inputs;
    for (const State& state : typicalStates(*fluid)) {
        inputs.push_back(task.inputs(state));
        benchmark::DoNotOptimize(counted.flash(inputs.back().first, inputs.back().second));
    }
    timer.counters["evaluations"] = counter->count / static_cast<double>(inputs.size());
    for (std::size_t i = 0; timer.KeepRunning(); i = (i + 1) % inputs.size()) {
        benchmark::DoNotOptimize(fluid->flash(inputs[i].first, inputs[i].second));
    }
}

/// The same states, with h and s on CoolProp's own reference state. A refusal counts with the time that it took.
void timeCoolProp(benchmark::State& timer, const QString& path, const Refrigerant& refrigerant, const Task& task) {
    CoolProp theirs(path, refrigerant);
    const FluidPointer fluid = prepareFluid(refrigerant);
    const State gas = fluid->flash(givenT(350), givenP(1e5));
    theirs.update("PT_INPUTS", gas.pressure, gas.temperature);
    const double enthalpyOffset = theirs.output("Hmass") - gas.enthalpy;
    const double entropyOffset = theirs.output("Smass") - gas.entropy;
    const std::vector<State> states = typicalStates(*fluid);
    int refused = 0;
    for (std::size_t i = 0; timer.KeepRunning(); i = (i + 1) % states.size()) {
        const auto [pressure, other] = task.inputs(states[i]);
        if (other.property == Property::Enthalpy) {
            refused += theirs.update("HmassP_INPUTS", other.value + enthalpyOffset, pressure.value) ? 0 : 1;
        } else {
            const bool isEntropy = other.property == Property::Entropy;
            refused += theirs.update(isEntropy ? "PSmass_INPUTS" : "PQ_INPUTS", pressure.value,
                                     other.value + (isEntropy ? entropyOffset : 0))
                           ? 0
                           : 1;
        }
    }
    timer.counters["refused"] = refused;
}

/// CoolProp's interpolated tables: the update, and the temperature that it only works out when asked. Their error is
/// against the equation, over these states and over a grid of the whole chart.
void timeTables(benchmark::State& timer, const QString& path, const Refrigerant& refrigerant) {
    const FluidPointer fluid = prepareFluid(refrigerant);
    const State gas = fluid->flash(givenT(350), givenP(1e5));
    CoolProp equation(path, refrigerant);
    equation.update("PT_INPUTS", gas.pressure, gas.temperature);
    const double offset = equation.output("Hmass") - gas.enthalpy;
    const QTemporaryDir folder;
    QElapsedTimer setUp;
    setUp.start();
    CoolProp tables(path, refrigerant, "BICUBIC&HEOS", folder.path());
    const auto temperatureOf = [&](const State& state) {
        return tables.update("HmassP_INPUTS", state.enthalpy + offset, state.pressure) ? tables.output("T") : NAN;
    };
    temperatureOf(gas);
    timer.counters["set-up_s"] = 1e-3 * static_cast<double>(setUp.elapsed());
    const std::vector<State> states = typicalStates(*fluid);
    for (const auto& [name, sample] : {std::pair("worst_K", states), {"worst_on_chart_K", statesOfChart(*fluid)}}) {
        double& worst = timer.counters[name].value;
        for (const State& state : sample) {
            const double error = std::abs(temperatureOf(state) - state.temperature);
            worst = std::fmax(worst, error);
            timer.counters["refused"] += std::isnan(error) ? 1 : 0;
        }
    }
    for (std::size_t i = 0; timer.KeepRunning(); i = (i + 1) % states.size()) {
        benchmark::DoNotOptimize(temperatureOf(states[i]));
    }
}

void timeEvaluation(benchmark::State& timer, const Refrigerant& refrigerant) {
    const ReferenceModel model(refrigerant, pairsOf(refrigerant));
    double temperature = 280;
    while (timer.KeepRunning()) { // each waits for the one before, as in an iteration
        temperature = 280 + 1e-9 * model.residual(temperature, 300, refrigerant.moleFractions()).byT;
    }
}

void timeChart(benchmark::State& timer, const Refrigerant& refrigerant) {
    while (timer.KeepRunning()) {
        const SourcePointer fluid = prepareOnce(refrigerant);
        Work work;
        benchmark::DoNotOptimize(computeChart({{fluid}, defaultFrame(chartKind("ph"), *fluid)}, work));
    }
}

void timePlant(benchmark::State& timer, const char* name, const PlantSpec& spec) {
    const FluidPointer fluid = prepareFluid(Catalogue::builtIn().find(name));
    while (timer.KeepRunning()) {
        benchmark::DoNotOptimize(solvePlant(spec, fluid));
    }
}

BlendSearch ternarySearch(int divisions) {
    const Catalogue& catalogue = Catalogue::builtIn();
    BlendSearch search{{catalogue.find("R744"), catalogue.find("R32"), catalogue.find("R1234yf")},
                       catalogue.find("R404A")};
    search.duty.spec.evaporator.temperature = 243.15;
    search.duty.spec.glide = Glide::Mean;
    search.filter = Filter::forRetrofit();
    search.divisions = divisions;
    return search;
}

void timeNewBlend(benchmark::State& timer) {
    const BlendSearch search = ternarySearch(0);
    std::mt19937 random(1);
    std::uniform_real_distribution share(0.01, 0.45);
    while (timer.KeepRunning()) {
        const double first = share(random);
        const double second = share(random);
        const Refrigerant blend = blendOf(search, {first, second, 1 - first - second});
        benchmark::DoNotOptimize(search.duty.run(blend, Work(), nullptr, Tracing::Coarse));
    }
}

void timeSearch(benchmark::State& timer, int divisions) {
    while (timer.KeepRunning()) {
        Work work;
        benchmark::DoNotOptimize(searchBlends(ternarySearch(divisions), work));
    }
}

void addPlantBenchmarks() {
    const auto add = [](const std::string& label, const char* fluid, const PlantSpec& spec) {
        benchmark::RegisterBenchmark(("plant/" + label).c_str(), timePlant, fluid, spec)->Unit(benchmark::kMillisecond);
    };
    add("single", "R134a", {});
    PlantSpec spec{.evaporator = {.temperature = 265.15}, .gasCooler = {true}, .loads = {.low = 300}};
    for (const std::string layout : {"booster", "booster-parallel", "booster-ejector", "ejector"}) {
        spec.layout = layout;
        add("best-high/" + layout, "R744", spec);
    }
    spec.middle.rule = spec.receiver.rule = PressureRule::Optimal;
    for (const std::string layout :
         {"flash-tank", "intercooler", "economizer", "booster", "booster-parallel", "booster-ejector"}) {
        spec.layout = layout;
        add("best-two/" + layout, "R744", spec);
    }
    PlantSpec streams{.evaporator = {.by = SetBy::Stream, .source = {285.15, 275.15, 3}, .superheat = 2},
                      .condenser = {.by = SetBy::Stream, .exitBy = ExitBy::Pinch, .sink = {298.15, 328.15, 3}}};
    add("streams", "R455A", streams);
    streams.gasCooler.isUsed = true;
    add("streams/best-high", "R744", streams);
    streams.layout = "flash-tank";
    streams.middle.rule = PressureRule::Optimal;
    add("streams/best-two", "R744", streams);
}

} // namespace

void addEngineBenchmarks(const QString& coolPropPath) {
    addPlantBenchmarks();
    benchmark::RegisterBenchmark("search/one-blend", timeNewBlend)->Unit(benchmark::kMillisecond);
    for (const auto& [label, divisions] : {std::pair("search/coarse-map", 10), {"search/map", 50}}) {
        benchmark::RegisterBenchmark(label, timeSearch, divisions)->Unit(benchmark::kMillisecond)->UseRealTime();
    }
    static constexpr std::array<Task, 3> tasks{
        {{"ph", [](const State& state) { return std::pair(givenP(state.pressure), givenH(state.enthalpy)); }},
         {"ps", [](const State& state) { return std::pair(givenP(state.pressure), givenS(state.entropy)); }},
         {"boundary",
          [](const State& state) { return std::pair(givenP(state.pressure), givenQ(state.density > 100 ? 0 : 1)); }}}};
    for (const std::string name : {"R134a", "R717", "R744", "R454B", "R407C", "R448A"}) {
        const Refrigerant refrigerant = Catalogue::builtIn().find(name);
        benchmark::RegisterBenchmark(("helmholtz/" + name).c_str(), timeEvaluation, refrigerant);
        for (const Task& task : tasks) {
            const bool isBoundary = &task == &tasks.back();
            const std::string label = task.name + ("/" + name);
            if (isBoundary && refrigerant.isPure()) {
                continue;
            }
            benchmark::RegisterBenchmark(label.c_str(), timeFlashes, refrigerant, task)->Unit(benchmark::kMicrosecond);
            if (!coolPropPath.isEmpty()) {
                benchmark::RegisterBenchmark(("coolprop/" + label).c_str(), timeCoolProp, coolPropPath, refrigerant,
                                             task)
                    ->Unit(benchmark::kMicrosecond)
                    ->Iterations(refrigerant.isPure() || isBoundary ? 3000 : 60);
            }
        }
        if (!coolPropPath.isEmpty() && refrigerant.isPure()) {
            benchmark::RegisterBenchmark(("table/ph/" + name).c_str(), timeTables, coolPropPath, refrigerant)
                ->Unit(benchmark::kMicrosecond)
                ->Iterations(1'000'000);
        }
        benchmark::RegisterBenchmark(("chart/" + name).c_str(), timeChart, refrigerant)
            ->Unit(benchmark::kMillisecond)
            ->UseRealTime();
    }
}

} // namespace dewline
