#pragma once

#include "engine/fluid/fluid.h"

#include <map>
#include <tuple>

namespace dewline::network {

/// A circuit's fluid during one solve. It remembers its flashes, since most states stay the same from one trial to the
/// next. For one thread.
class WorkingFluid {
public:
    WorkingFluid(FluidPointer fluid, std::size_t circuit)
        : _fluid(std::move(fluid)), _critical(_fluid->critical()), _circuit(circuit) {}

    [[nodiscard]] const FluidPointer& pointer() const { return _fluid; }
    [[nodiscard]] const Refrigerant& refrigerant() const { return _fluid->refrigerant(); }
    [[nodiscard]] const State& critical() const { return _critical; }
    [[nodiscard]] std::size_t circuit() const { return _circuit; }

    [[nodiscard]] State flash(Input first, Input second) const;
    [[nodiscard]] State at(double pressure, double enthalpy) const { return flash(givenP(pressure), givenH(enthalpy)); }
    [[nodiscard]] State bubble(double pressure) const { return flash(givenP(pressure), givenQ(0)); }
    [[nodiscard]] State dew(double pressure) const { return flash(givenP(pressure), givenQ(1)); }
    /// The rise in enthalpy from `from` to `pressure` at constant entropy.
    [[nodiscard]] double idealWork(const State& from, double pressure) const {
        return flash(givenP(pressure), givenS(from.entropy)).enthalpy - from.enthalpy;
    }

    /// The rise in temperature over the wet part of an exchanger. None above the dome.
    [[nodiscard]] std::optional<double> glideBetween(const State& colder, const State& warmer) const;
    /// The mean of an evaporator's dew point and of where its boiling begins.
    [[nodiscard]] double meanBoilingPoint(const State& inlet, const State& outlet) const;

private:
    FluidPointer _fluid;
    State _critical;
    std::size_t _circuit;
    mutable std::map<std::tuple<double, double, Property, Property>, State> _known;
};

/// Runs `compute`, and blames any failure on one input.
template <typename Compute>
auto blaming(const std::string& field, const Compute& compute) {
    try {
        return compute();
    } catch (const Error& error) {
        throw Error(error.cause(), error.message(), field);
    }
}

} // namespace dewline::network
