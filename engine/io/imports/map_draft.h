#pragma once

#include "engine/cycles/compressor_map.h"
#include "engine/units/unit.h"

namespace dewline {

/// In the order of a draft's arrays.
inline constexpr std::array<std::string_view, 3> mapQuantityKeys{"capacity", "power", "mass_flow"};
inline constexpr std::array mapQuantityDimensions{Dimension::Power, Dimension::Power, Dimension::MassFlow};

/// What a map needs besides its coefficients. A file may state any of it, and the user gives the rest.
struct MapFacts {
    std::string fluid = {};
    const Unit* temperatureUnit = nullptr;
    std::array<const Unit*, 3> units = {};
    std::optional<double> superheat = {}, returnGas = {}, subcooling = {}, liquid = {};

    /// Adds what `more` knows. Throws where the two are at odds.
    void merge(const MapFacts& more);
};

/// The first three are the quantities' units.
enum class MapGap { CapacityUnit, PowerUnit, MassFlowUnit, TemperatureUnit, Suction, Liquid, Fluid };

/// A compressor map as a file has it.
struct MapDraft {
    std::string name;
    MapFacts facts = {};
    std::array<std::vector<double>, 3> coefficients = {};
    /// The lowest and highest S and D, in the map's unit of temperature.
    std::array<std::optional<double>, 4> envelope = {};

    [[nodiscard]] std::vector<MapGap> gaps() const;
    /// Throws, naming all that is missing and the options that give it.
    [[nodiscard]] CompressorMap completed() const;
};

/// °C or °F; anything else is an Error.
const Unit& mapTemperatureUnit(std::string_view text);

} // namespace dewline
