#include "engine/cycles/network/working_fluid.h"

namespace dewline::network {
namespace {

/// Some dozen trials' worth, and a third of a megabyte.
constexpr std::size_t mostRemembered = 1000;
/// In K. Less is the rounding of a pure fluid's two saturation temperatures.
constexpr double noGlide = 1e-7;

} // namespace

State WorkingFluid::flash(Input first, Input second) const {
    if (std::isnan(first.value + second.value)) { // it has no place among the keys, and is refused
        return _fluid->flash(first, second);
    }
    const std::tuple key(first.value, second.value, first.property, second.property);
    if (const auto found = _known.find(key); found != _known.end()) {
        return found->second;
    }
    if (_known.size() == mostRemembered) {
        _known.clear();
    }
    return _known.emplace(key, _fluid->flash(first, second)).first->second;
}

std::optional<double> WorkingFluid::glideBetween(const State& colder, const State& warmer) const {
    const std::optional<State> begins = colder.quality ? colder : _fluid->tryFlash(givenP(colder.pressure), givenQ(0));
    const std::optional<State> ends = warmer.quality ? warmer : _fluid->tryFlash(givenP(warmer.pressure), givenQ(1));
    if (!begins || !ends) {
        return std::nullopt;
    }
    const double glide = ends->temperature - begins->temperature;
    return std::abs(glide) < noGlide ? 0 : glide;
}

double WorkingFluid::meanBoilingPoint(const State& inlet, const State& outlet) const {
    const double dewPoint = dew(outlet.pressure).temperature;
    return dewPoint - 0.5 * (inlet.quality ? dewPoint - inlet.temperature : glideBetween(inlet, outlet).value_or(0));
}

} // namespace dewline::network
