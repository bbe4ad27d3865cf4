// Written against release 1.0's docs/library.md. It must build against every later release, and exit with 0.
#include <dewline/dewline.h>

#include <cmath>
#include <cstdio>

using namespace dewline;

namespace {
int wrong = 0;

void expect(const char* what, double value, double right) {
    if (!(std::abs(value / right - 1) < 1e-4)) {
        std::printf("%s is %.7g, was %.7g\n", what, value, right);
        ++wrong;
    }
}
} // namespace

int main() {
    const Catalogue& catalogue = Catalogue::builtIn();
    const FluidPointer blend = prepareFluid(catalogue.find("R407C"), {}, ReferenceState::Ashrae);
    const State wet = blend->flash(givenP(6e5), givenQ(0.4));
    expect("T", wet.temperature, 277.2918);
    expect("h", wet.enthalpy, 144220.3);
    expect("vapour's R32", wet.split->vapour[0], 0.4697129);
    expect("quality", *blend->flash(givenH(wet.enthalpy), givenS(wet.entropy)).quality, 0.4);
    expect("critical T", blend->critical().temperature, 359.2879);

    const SourcePointer cubic = prepare(catalogue.find("R32:50,R125:50"), ModelChoice::fromKey("pr+translated"));
    expect("cubic's density", *cubic->lookUp(givenT(280), givenP(3e6))[Property::Density], 1131.807);
    expect("refused model", whyNot(catalogue.find("R717"), ModelChoice::fromKey("hsds")).has_value(), 1);
    expect("models", allModels().size() >= 9, 1);

    const CycleSpec spec{.layout = "economizer",
                         .glide = Glide::Mean,
                         .evaporatingTemperature = 253.15,
                         .condensingTemperature = 318.15,
                         .superheat = 7,
                         .subcooling = 2,
                         .capacity = 5000};
    const Cycle cycle = solveCycle(spec, blend);
    expect("COP", cycle.cop, 2.113529);
    expect("middle pressure", *cycle.middlePressure, 667006.8);
    expect("discharge", cycle.points.at(cycle.discharge).state.temperature, 363.608);
    double power = 0;
    for (const Step& step : cycle.steps) {
        power += step.kind == StepKind::Compressor ? step.power : 0;
    }
    expect("power", power, cycle.power);

    CycleSpec cascade;
    cascade.layout = "cascade";
    cascade.evaporatingTemperature = 233.15;
    expect("cascade",
           solveCycle(cascade, prepareFluid(catalogue.find("CO2")), prepareFluid(catalogue.find("R717"))).cop,
           1.408986);

    try {
        static_cast<void>(blend->flash(givenT(273.15), givenQ(1.2)));
        ++wrong;
    } catch (const Error& error) {
        expect("cause", error.cause() == Cause::BadInput || error.cause() == Cause::OutOfRange, 1);
    }
    std::printf("%d of release 1.0's library results differ in %s\n", wrong, std::string(version()).c_str());
    return wrong;
}
