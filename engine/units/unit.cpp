#include "engine/units/unit.h"

#include "engine/core/constants.h"
#include "engine/core/text.h"

#include <array>
#include <map>
#include <utility>

namespace dewline {
namespace {

using D = Dimension;
using Kind = Unit::Kind;

constexpr double pound = 0.45359237;
constexpr double foot = 0.3048;
constexpr double cubicFoot = foot * foot * foot;
constexpr double psi = pound * 9.80665 / (0.0254 * 0.0254);
constexpr double btu = 1055.05585262;
constexpr double rankine = 5.0 / 9;
constexpr double hour = 3600;
constexpr double kilocalorie = 4186.8;
constexpr double technicalAtmosphere = 98066.5;
constexpr double millimetreOfMercury = 133.322387415;

/// Heat can be given in every unit of power.
std::vector<Unit> withHeatUnits(std::vector<Unit> units) {
    for (std::size_t i = 0, count = units.size(); i < count; ++i) {
        if (Unit unit = units[i]; unit.dimension == D::Power) {
            unit.dimension = D::Heat;
            units.push_back(unit);
        }
    }
    return units;
}

const std::vector<Unit>& allUnits() {
    static const std::vector<Unit> units = withHeatUnits({
        {D::None, "", 1, "-|1"},
        {D::Fraction, "", 1, "-|1|kg/kg|lb/lb"},
        {D::Fraction, "%", 0.01, "percent"},
        {D::Percent, "%", 1},
        {D::Temperature, "K", 1, "kelvin"},
        {D::Temperature, "°C", 1, "celsius|℃|oC", Kind::Plain, zeroCelsius},
        {D::Temperature, "°F", rankine, "fahrenheit|℉|oF", Kind::Plain, 459.67 * rankine},
        {D::Temperature, "°R", rankine, "rankine"},
        {D::TemperatureDifference, "K", 1, "kelvin|°C|℃"},
        {D::TemperatureDifference, "°F", rankine, "°R|℉"},
        {D::Pressure, "Pa", 1, "N/m2"},
        {D::Pressure, "kPa", 1e3, "kPa(a)|kPa abs"},
        {D::Pressure, "MPa", 1e6, "MPa(a)|MPa abs"},
        {D::Pressure, "bar", 1e5, "bar(a)|bar abs"},
        {D::Pressure, "mbar", 100, "hPa"},
        {D::Pressure, "psia", psi, "psi|psi abs"},
        {D::Pressure, "atm", standardAtmosphere},
        {D::Pressure, "mmHg", millimetreOfMercury, "torr"},
        {D::Pressure, "µmHg", 1e-3 * millimetreOfMercury, "micron|microns|mTorr|micron Hg|microns Hg"},
        {D::Pressure, "kgf/cm²", technicalAtmosphere,
         "kg/cm2|kp/cm2|at|ata|kgf/cm2(a)|kg/cm2(a)|kgf/cm2 abs|kg/cm2 abs"},
        {D::Pressure, "inHg", 3386.389},
        {D::Pressure, "kPa(g)", 1e3, "kPa gauge", Kind::Gauge},
        {D::Pressure, "MPa(g)", 1e6, "MPa gauge", Kind::Gauge},
        {D::Pressure, "bar(g)", 1e5, "bar gauge|bar(ü)", Kind::Gauge},
        {D::Pressure, "psig", psi, "psi gauge", Kind::Gauge},
        {D::Pressure, "kgf/cm²(g)", technicalAtmosphere, "kg/cm2(g)|kp/cm2(g)|kgf/cm2 gauge|kg/cm2 gauge|atü",
         Kind::Gauge},
        {D::Pressure, "inHg vac", -3386.389, "inHg vacuum|inHgV|\"Hg vac|\"Hg vacuum", Kind::Gauge},
        {D::PressureDifference, "Pa", 1},
        {D::PressureDifference, "kPa", 1e3},
        {D::PressureDifference, "MPa", 1e6},
        {D::PressureDifference, "bar", 1e5},
        {D::PressureDifference, "mbar", 100, "hPa"},
        {D::PressureDifference, "psi", psi},
        {D::PressureDifference, "kgf/cm²", technicalAtmosphere, "kg/cm2|kp/cm2|at"},
        {D::PressureDifference, "inH₂O", 249.08891, "inH2O|inWC|inWG"},
        {D::PressureDifference, "mmH₂O", 9.80665, "mmH2O|mmWC|mmAq"},
        {D::Density, "kg/m³", 1, "kg m-3|g/L|g/dm3"},
        {D::Density, "g/cm³", 1e3, "g cm-3|kg/L|kg/dm3|g/mL"},
        {D::Density, "lb/ft³", pound / cubicFoot, "lb ft-3"},
        {D::Density, "mol/m³", 1, "mol m-3", Kind::MolesPer},
        {D::Density, "mol/L", 1e3, "mol/dm3|kmol/m3|mol dm-3|mol L-1", Kind::MolesPer},
        {D::Density, "lbmol/ft³", 1e3 * pound / cubicFoot, "", Kind::MolesPer},
        {D::SpecificVolume, "m³/kg", 1, "m3 kg-1"},
        {D::SpecificVolume, "L/kg", 1e-3, "dm3/kg|cm3/g|cm3 g-1|mL/g"},
        {D::SpecificVolume, "ft³/lb", cubicFoot / pound},
        {D::SpecificVolume, "m³/mol", 1, "m3 mol-1", Kind::PerMole},
        {D::SpecificVolume, "L/mol", 1e-3, "dm3/mol|m3/kmol", Kind::PerMole},
        {D::SpecificVolume, "cm³/mol", 1e-6, "cm3 mol-1", Kind::PerMole},
        {D::SpecificVolume, "ft³/lbmol", cubicFoot / pound / 1e3, "", Kind::PerMole},
        {D::Energy, "J/kg", 1, "J kg-1"},
        {D::Energy, "kJ/kg", 1e3, "kJ kg-1|J/g"},
        {D::Energy, "Btu/lb", btu / pound},
        {D::Energy, "kcal/kg", kilocalorie},
        {D::Energy, "J/mol", 1, "J mol-1|kJ/kmol", Kind::PerMole},
        {D::Energy, "kJ/mol", 1e3, "kJ mol-1", Kind::PerMole},
        {D::Energy, "Btu/lbmol", btu / pound / 1e3, "", Kind::PerMole},
        {D::Entropy, "J/(kg K)", 1, "J kg-1 K-1|J K-1 kg-1|J/K/kg|J/(kg °C)"},
        {D::Entropy, "kJ/(kg K)", 1e3, "kJ kg-1 K-1|kJ K-1 kg-1|kJ/K/kg|J/(g K)|J g-1 K-1|kJ/(kg °C)"},
        {D::Entropy, "Btu/(lb °R)", btu / pound / rankine, "Btu/(lb °F)"},
        {D::Entropy, "kcal/(kg K)", kilocalorie, "kcal/(kg °C)"},
        {D::Entropy, "J/(mol K)", 1, "J mol-1 K-1|J K-1 mol-1|J/K/mol|kJ/(kmol K)", Kind::PerMole},
        {D::Entropy, "Btu/(lbmol °R)", btu / pound / rankine / 1e3, "", Kind::PerMole},
        {D::Speed, "m/s", 1, "m s-1"},
        {D::Speed, "ft/s", foot},
        {D::JouleThomson, "K/Pa", 1},
        {D::JouleThomson, "K/bar", 1e-5},
        {D::JouleThomson, "K/kPa", 1e-3},
        {D::JouleThomson, "K/MPa", 1e-6},
        {D::JouleThomson, "K/atm", 1 / standardAtmosphere},
        {D::JouleThomson, "°F/psi", rankine / psi, "°F/psia|°R/psia"},
        {D::Viscosity, "Pa s", 1},
        {D::Viscosity, "mPa s", 1e-3, "cP"},
        {D::Viscosity, "µPa s", 1e-6},
        {D::Viscosity, "lb/(ft h)", pound / foot / hour},
        {D::Viscosity, "lb/(ft s)", pound / foot},
        {D::Conductivity, "W/(m K)", 1, "W m-1 K-1"},
        {D::Conductivity, "mW/(m K)", 1e-3, "mW m-1 K-1"},
        {D::Conductivity, "Btu/(h ft °F)", btu / hour / foot / rankine},
        {D::SurfaceTension, "N/m", 1},
        {D::SurfaceTension, "mN/m", 1e-3, "dyn/cm"},
        {D::SurfaceTension, "lbf/ft", pound * 9.80665 / foot, "lb/ft"},
        {D::SurfaceTension, "lbf/in", pound * 9.80665 / 0.0254, "lb/in"},
        {D::Power, "W", 1, "watt|watts"},
        {D::Power, "kW", 1e3, "kJ/s"},
        {D::Power, "MW", 1e6},
        {D::Power, "Btu/h", btu / hour, "Btu/hr|Btuh"},
        {D::Power, "kBtu/h", 1e3 * btu / hour, "MBH|kBtu/hr|kBtuh"},
        {D::Power, "Btu/min", btu / 60},
        {D::Power, "Btu/s", btu},
        {D::Power, "kcal/h", kilocalorie / hour, "kcal/hr|frig/h|fg/h"},
        {D::Power, "kJ/h", 1e3 / hour},
        {D::Power, "TR", 12000 * btu / hour, "ton|tons|RT|USRT"},
        {D::Power, "hp", 745.69987158227},
        {D::MassFlow, "kg/s", 1},
        {D::MassFlow, "g/s", 1e-3},
        {D::MassFlow, "kg/min", 1.0 / 60},
        {D::MassFlow, "kg/h", 1 / hour, "kg/hr"},
        {D::MassFlow, "t/h", 1e3 / hour},
        {D::MassFlow, "lb/h", pound / hour, "lb/hr|lbs/h|lbs/hr"},
        {D::MassFlow, "lb/min", pound / 60, "lbs/min"},
        {D::MassFlow, "lb/s", pound},
        {D::VolumeFlow, "m³/s", 1},
        {D::VolumeFlow, "m³/min", 1.0 / 60},
        {D::VolumeFlow, "m³/h", 1 / hour, "m3/hr"},
        {D::VolumeFlow, "L/s", 1e-3},
        {D::VolumeFlow, "L/min", 1e-3 / 60},
        {D::VolumeFlow, "ft³/min", cubicFoot / 60, "cfm"},
        {D::VolumeFlow, "ft³/h", cubicFoot / hour, "cfh"},
        {D::VolumetricCapacity, "J/m³", 1},
        {D::VolumetricCapacity, "kJ/m³", 1e3},
        {D::VolumetricCapacity, "kcal/m³", kilocalorie},
        {D::VolumetricCapacity, "Btu/ft³", btu / cubicFoot},
        {D::MolarMass, "kg/mol", 1},
        {D::MolarMass, "g/mol", 1e-3, "kg/kmol|lb/lbmol"},
        {D::Conductance, "W/K", 1},
        {D::Conductance, "kW/K", 1e3},
        {D::Conductance, "Btu/(h °F)", 1.8 * btu / hour},
    });
    return units;
}

/// One spelling for "kJ/(kg K)", "kJ/kg/K" and "kJ/kg·K".
std::string normalised(std::string_view text) {
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 27> rewrites{{
        {"³", "3"},    {"²", "2"},      {"¹", "1"},        {"⁻", "-"},    {"−", "-"},       {"–", "-"},
        {"µ", "u"},    {"μ", "u"},      {"°", ""},         {"º", ""},     {"˚", ""},        {"·", ""},
        {"⋅", ""},     {"\u00a0", ""},  {"degrees", ""},   {"deg", ""},   {"lb-mole", "#"}, {"lbmol", "#"},
        {"lbm", "lb"}, {"kg-k", "kgk"}, {"mol-k", "molk"}, {"lb-", "lb"}, {"pa-s", "pas"},  {"m-k", "mk"},
        {"ft-", "ft"}, {"h-ft", "hft"}, {"㎠", "cm2"},
    }};
    std::string result = lowered(text);
    for (const auto& [from, to] : rewrites) {
        result = replaced(std::move(result), from, to);
    }
    bool divided = false;
    std::erase_if(result, [&](char c) {
        const bool secondSlash = c == '/' && std::exchange(divided, true);
        return secondSlash || std::string_view(" ()*^._").find(c) != std::string_view::npos;
    });
    return result;
}

} // namespace

std::vector<const Unit*> unitsOf(Dimension dimension) {
    std::vector<const Unit*> result;
    for (const Unit& unit : allUnits()) {
        if (unit.dimension == dimension && !unit.isVacuum()) {
            result.push_back(&unit);
        }
    }
    return result;
}

const Unit* findUnit(Dimension dimension, std::string_view text) {
    static const auto index = [] {
        std::map<std::pair<Dimension, std::string>, const Unit*> result;
        for (const Unit& unit : allUnits()) {
            result[{unit.dimension, normalised(unit.symbol)}] = &unit;
            for (const std::string& spelling : split(unit.spellings, '|')) {
                if (!spelling.empty()) {
                    result[{unit.dimension, normalised(spelling)}] = &unit;
                }
            }
        }
        return result;
    }();
    text = trimmed(text);
    if (text == "mPa" || text == "mW") {
        return nullptr; // milli, as typed with care, must not be read as mega
    }
    const auto found = index.find({dimension, normalised(text)});
    return found == index.end() ? nullptr : found->second;
}

const Unit& inchesOfVacuum() {
    static const Unit& unit = *findUnit(D::Pressure, "inHg vac");
    return unit;
}

std::string_view dimensionKey(Dimension dimension) {
    static constexpr std::array<std::string_view, dimensionCount> keys{"none",
                                                                       "fraction",
                                                                       "percent",
                                                                       "temperature",
                                                                       "temperature_difference",
                                                                       "pressure",
                                                                       "pressure_difference",
                                                                       "density",
                                                                       "volume",
                                                                       "energy",
                                                                       "entropy",
                                                                       "speed",
                                                                       "joule_thomson",
                                                                       "viscosity",
                                                                       "conductivity",
                                                                       "surface_tension",
                                                                       "power",
                                                                       "mass_flow",
                                                                       "volume_flow",
                                                                       "volumetric_capacity",
                                                                       "molar_mass",
                                                                       "conductance",
                                                                       "heat"};
    return keys.at(static_cast<std::size_t>(dimension));
}

Message dimensionName(Dimension dimension) {
    static const std::array<Message, dimensionCount> names{Message::tr("Number"),
                                                           Message::tr("Fraction"),
                                                           Message::tr("Percentage"),
                                                           Message::tr("Temperature"),
                                                           Message::tr("Temperature difference"),
                                                           Message::tr("Pressure"),
                                                           Message::tr("Pressure difference"),
                                                           Message::tr("Density"),
                                                           Message::tr("Specific volume"),
                                                           Message::tr("Enthalpy"),
                                                           Message::tr("Entropy"),
                                                           Message::tr("Speed of sound"),
                                                           Message::tr("Joule–Thomson coefficient"),
                                                           Message::tr("Viscosity"),
                                                           Message::tr("Thermal conductivity"),
                                                           Message::tr("Surface tension"),
                                                           Message::tr("Power (work)"),
                                                           Message::tr("Mass flow"),
                                                           Message::tr("Volume flow"),
                                                           Message::tr("Volumetric capacity"),
                                                           Message::tr("Molar mass"),
                                                           Message::tr("Conductance, UA"),
                                                           Message::tr("Heat and capacity")};
    return names.at(static_cast<std::size_t>(dimension));
}

} // namespace dewline
