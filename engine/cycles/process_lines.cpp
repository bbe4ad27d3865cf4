#include "engine/cycles/process_lines.h"

#include "engine/curves/sampler.h"

namespace dewline {
namespace {

/// Every stage of the compression has the same isentropic efficiency, counted from the inlet.
std::vector<Curve> compression(const Fluid& fluid, const Frame& frame, const State& from, const State& to) {
    const auto idealRise = [&](double pressure) {
        const std::optional<State> ideal = fluid.tryFlash(givenP(pressure), givenS(from.entropy));
        return ideal ? ideal->enthalpy - from.enthalpy : NAN;
    };
    const double ratio = (to.enthalpy - from.enthalpy) / idealRise(to.pressure);
    return Sampler(fluid, frame).through({from, to}, [&](const State& a, const State& b) {
        const double pressure = std::sqrt(a.pressure * b.pressure);
        const double enthalpy = from.enthalpy + ratio * idealRise(pressure);
        return std::isfinite(enthalpy) ? fluid.tryFlash(givenP(pressure), givenH(enthalpy)) : std::nullopt;
    });
}

/// Straight in h and log p: an isobar, an isenthalp, or an exchanger with its pressure drop.
std::vector<Curve> straight(const Fluid& fluid, const Frame& frame, const State& from, const State& to) {
    std::vector<State> seeds{from, to};
    if (std::abs(from.pressure / to.pressure - 1) < 1e-9) {
        for (const State& corner : fluid.boundaryStates(givenP(from.pressure))) {
            if ((corner.enthalpy - from.enthalpy) * (corner.enthalpy - to.enthalpy) < 0) {
                seeds.push_back(corner);
            }
        }
        std::sort(seeds.begin(), seeds.end(), [&](const State& a, const State& b) {
            return std::abs(a.enthalpy - from.enthalpy) < std::abs(b.enthalpy - from.enthalpy);
        });
    }
    return Sampler(fluid, frame).through(seeds, [&](const State& a, const State& b) {
        return fluid.tryFlash(givenP(std::sqrt(a.pressure * b.pressure)), givenH(0.5 * (a.enthalpy + b.enthalpy)));
    });
}

} // namespace

std::vector<Curve> processLines(const Plant& plant, const Step& step, const Frame& frame) {
    const auto path = step.kind == StepKind::Compressor ? compression : straight;
    std::vector<Curve> lines;
    for (const Stream& inlet : step.inlets) {
        for (const Stream& outlet : step.outlets) {
            if (inlet.flow > 0 && outlet.flow > 0) {
                std::ranges::move(path(*plant.fluids[plant.circuitOf(step)], frame, plant.points[inlet.point].state,
                                       plant.points[outlet.point].state),
                                  std::back_inserter(lines));
            }
        }
    }
    return lines;
}

std::vector<Curve> processLines(const Plant& plant, std::size_t circuit, const Frame& frame) {
    std::vector<Curve> lines;
    for (const Step& step : plant.steps) {
        if (plant.circuitOf(step) == circuit) {
            std::ranges::move(processLines(plant, step, frame), std::back_inserter(lines));
        }
    }
    return lines;
}

} // namespace dewline
