#include <dewline/dewline.h>

#include <cstdio>

int main() {
    using namespace dewline;
    const FluidPointer fluid = prepareFluid(Catalogue::builtIn().find("R134a"));
    const State dew = fluid->flash(givenT(273.15), givenQ(1));
    std::printf("%.3f bar\n", dew.pressure / 1e5);

    const CycleSpec ideal{
        .evaporatingTemperature = 266.45, .condensingTemperature = 303.15, .superheat = 0, .efficiency = 1};
    std::printf("COP %.2f\n", solveCycle(ideal, fluid).cop);

    try {
        static_cast<void>(fluid->flash(givenT(273.15), givenQ(1.2)));
    } catch (const Error& error) {
        std::puts(error.what());
    }
}
