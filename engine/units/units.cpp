#include "engine/units/units.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace dewline {
namespace {

using D = Dimension;

struct PresetRow {
    Dimension dimension;
    std::array<std::string_view, 3> symbols; ///< Metric, SI, inch-pound.
};

constexpr std::array<PresetRow, dimensionCount> presetRows{{
    {D::None, {"", "", ""}},
    {D::Fraction, {"", "", ""}},
    {D::Percent, {"%", "%", "%"}},
    {D::Temperature, {"°C", "K", "°F"}},
    {D::TemperatureDifference, {"K", "K", "°F"}},
    {D::Pressure, {"bar", "Pa", "psia"}},
    {D::PressureDifference, {"bar", "Pa", "psi"}},
    {D::Density, {"kg/m³", "kg/m³", "lb/ft³"}},
    {D::SpecificVolume, {"m³/kg", "m³/kg", "ft³/lb"}},
    {D::Energy, {"kJ/kg", "J/kg", "Btu/lb"}},
    {D::Entropy, {"kJ/(kg K)", "J/(kg K)", "Btu/(lb °R)"}},
    {D::Speed, {"m/s", "m/s", "ft/s"}},
    {D::JouleThomson, {"K/bar", "K/Pa", "°F/psi"}},
    {D::Viscosity, {"µPa s", "Pa s", "lb/(ft h)"}},
    {D::Conductivity, {"mW/(m K)", "W/(m K)", "Btu/(h ft °F)"}},
    {D::SurfaceTension, {"mN/m", "N/m", "lbf/ft"}},
    {D::Power, {"kW", "W", "Btu/h"}},
    {D::MassFlow, {"g/s", "kg/s", "lb/h"}},
    {D::VolumeFlow, {"m³/h", "m³/s", "ft³/min"}},
    {D::VolumetricCapacity, {"kJ/m³", "J/m³", "Btu/ft³"}},
    {D::MolarMass, {"g/mol", "kg/mol", "g/mol"}},
    {D::Conductance, {"kW/K", "W/K", "Btu/(h °F)"}},
    {D::Heat, {"kW", "W", "Btu/h"}},
}};

using SymbolPair = std::pair<std::string_view, std::string_view>;

// Where a unit stands twice in a column, the first row decides.
constexpr std::array<SymbolPair, 11> absoluteAndGauge{{{"bar", "bar(g)"},
                                                       {"kPa", "kPa(g)"},
                                                       {"MPa", "MPa(g)"},
                                                       {"psia", "psig"},
                                                       {"kgf/cm²", "kgf/cm²(g)"},
                                                       {"µmHg", "psig"},
                                                       {"Pa", "kPa(g)"},
                                                       {"mbar", "bar(g)"},
                                                       {"atm", "bar(g)"},
                                                       {"mmHg", "bar(g)"},
                                                       {"inHg", "psig"}}};
constexpr std::array<SymbolPair, 16> massAndMolar{{{"kg/m³", "mol/m³"},
                                                   {"g/cm³", "mol/L"},
                                                   {"lb/ft³", "lbmol/ft³"},
                                                   {"m³/kg", "m³/mol"},
                                                   {"L/kg", "L/mol"},
                                                   {"L/kg", "cm³/mol"},
                                                   {"ft³/lb", "ft³/lbmol"},
                                                   {"kJ/kg", "kJ/mol"},
                                                   {"J/kg", "J/mol"},
                                                   {"kcal/kg", "kJ/mol"},
                                                   {"Btu/lb", "Btu/lbmol"},
                                                   {"kJ/(kg K)", "J/(mol K)"},
                                                   {"J/(kg K)", "J/(mol K)"},
                                                   {"kcal/(kg K)", "J/(mol K)"},
                                                   {"Btu/(lb °R)", "Btu/(lbmol °R)"}}};

/// The unit's partner in the second column (or the first), or itself if it has none there.
template <std::size_t Count>
const Unit& partner(const std::array<SymbolPair, Count>& pairs, const Unit& unit, bool second) {
    for (const auto& [left, right] : pairs) {
        if (!left.empty() && unit.symbol == (second ? left : right)) {
            return *findUnit(unit.dimension, second ? right : left);
        }
    }
    return unit;
}

std::size_t slot(Dimension dimension) {
    return static_cast<std::size_t>(dimension);
}

std::string withSymbol(std::string number, const Unit& unit) {
    return unit.symbol.empty() ? number : number.append(" ").append(unit.symbol);
}

} // namespace

Units::Units(UnitPreset preset) {
    static const auto presets = [] {
        std::array<std::array<const Unit*, dimensionCount>, 3> result{};
        for (const PresetRow& row : presetRows) {
            for (std::size_t i = 0; i < result.size(); ++i) {
                result.at(i).at(slot(row.dimension)) = findUnit(row.dimension, row.symbols.at(i));
            }
        }
        return result;
    }();
    const bool isAmerican = preset == UnitPreset::UnitedStates;
    _chosen = presets.at(static_cast<std::size_t>(isAmerican ? UnitPreset::InchPound : preset));
    if (isAmerican) {
        choose(chosen(D::Heat));
        choose(*findUnit(D::Power, "kW"));
        choose(inchesOfVacuum());
        prefersAshraeZero = true;
    }
}

bool Units::operator==(const Units& other) const {
    const auto members = [](const Units& of) {
        return std::tie(of.atmosphere, of.molarMass, of.decimalSign, of.readsVacuum, of.prefersAshraeZero, of._chosen);
    };
    return members(*this) == members(other);
}

const Unit& Units::chosen(Dimension dimension) const {
    return *_chosen.at(slot(dimension));
}

const Unit& Units::of(Dimension dimension) const {
    const Unit& unit = chosen(dimension);
    return unit.isMolar() && molarMass <= 0 ? partner(massAndMolar, unit, false) : unit;
}

void Units::choose(const Unit& unit) {
    readsVacuum = readsVacuum || unit.isVacuum();
    _chosen.at(slot(unit.dimension)) = unit.isVacuum() ? findUnit(D::Pressure, "psig") : &unit;
    _heatFollowsPower = _heatFollowsPower && unit.dimension != D::Heat;
    if (unit.dimension == D::Power && _heatFollowsPower) {
        _chosen.at(slot(D::Heat)) = findUnit(D::Heat, unit.symbol);
    }
}

bool Units::ratesByEer() const {
    const std::string_view heat = chosen(D::Heat).symbol;
    return (heat.ends_with("Btu/h") || heat == "TR") && chosen(D::Power).symbol.ends_with('W');
}

bool Units::isShownAsVacuum(Quantity quantity) const {
    constexpr double leastVacuum = 0.05; // in inHg; less would be written as 0.0
    return readsVacuum && quantity.dimension == D::Pressure && chosen(D::Pressure).symbol == "psig" &&
           fromSi(quantity.value, inchesOfVacuum()) >= leastVacuum;
}

const Unit& Units::shownUnit(Quantity quantity) const {
    return isShownAsVacuum(quantity) ? inchesOfVacuum() : of(quantity.dimension);
}

/// Near the zero of a scale that is shifted, such as °C or psig, more decimals would mean nothing.
std::string Units::significant(Quantity quantity, int digits) const {
    const Unit& unit = shownUnit(quantity);
    const double value = fromSi(quantity.value, unit);
    const double least =
        unit.kind == Unit::Kind::Gauge ? std::abs(atmosphere / unit.scale) : (unit.offset != 0 ? 1 : 0);
    return std::abs(value) < least
               ? fixedDecimals(value, std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(least)))))
               : fixedDigits(value, digits);
}

bool Units::isGauge() const {
    return chosen(D::Pressure).kind == Unit::Kind::Gauge;
}

void Units::setGauge(bool gauge) {
    choose(partner(absoluteAndGauge, chosen(D::Pressure), gauge));
}

bool Units::isMolar() const {
    return chosen(D::Energy).isMolar();
}

void Units::setMolar(bool molar) {
    for (const Dimension dimension : {D::Density, D::SpecificVolume, D::Energy, D::Entropy}) {
        choose(partner(massAndMolar, chosen(dimension), molar));
    }
}

Units Units::forMolarMass(double mass) const {
    Units result = *this;
    result.molarMass = mass;
    return result;
}

double Units::factor(const Unit& unit) const {
    if (!unit.isMolar()) {
        return unit.scale;
    }
    if (molarMass <= 0) {
        throw Error(Cause::BadInput, Message::tr("The unit %1 is molar, and needs one known fluid.", unit.symbol));
    }
    return unit.kind == Unit::Kind::PerMole ? unit.scale / molarMass : unit.scale * molarMass;
}

double Units::toSi(double value, const Unit& unit) const {
    return value * factor(unit) + (unit.kind == Unit::Kind::Gauge ? atmosphere : unit.offset);
}

double Units::fromSi(double value, const Unit& unit) const {
    const double zero = unit.kind == Unit::Kind::Gauge ? atmosphere : unit.offset;
    // What is left of 0 °C after a round trip through kelvin is noise.
    return std::abs(value - zero) < 1e-12 * zero ? 0 : (value - zero) / factor(unit);
}

std::string Units::localised(std::string number) const {
    std::replace(number.begin(), number.end(), '.', decimalSign);
    return number;
}

std::string Units::number(Quantity quantity) const {
    const double value = fromSi(quantity);
    switch (quantity.dimension) {
    case D::Temperature:
    case D::TemperatureDifference:
        return localised(fixedDecimals(value, 2));
    case D::Fraction:
        return localised(value != 0 && std::abs(value) < 5e-5 ? fixedDigits(value, 2) : fixedDecimals(value, 4));
    case D::Percent:
        return localised(fixedDecimals(value, 3));
    case D::Energy:
    case D::Entropy: {
        // Their zero is arbitrary, so the decimals are those of a typical value.
        const double typical = fromSi({quantity.dimension == D::Energy ? 3e5 : 1500, quantity.dimension});
        return localised(fixedDecimals(value, std::max(0, 4 - static_cast<int>(std::floor(std::log10(typical))))));
    }
    case D::Pressure: {
        const std::string digits = localised(significant(quantity, isGauge() ? 4 : 5));
        return isShownAsVacuum(quantity) ? withSymbol(digits, inchesOfVacuum()) : digits;
    }
    default:
        return localised(fixedDigits(value, 5));
    }
}

std::string Units::text(Quantity quantity) const {
    return isShownAsVacuum(quantity) ? number(quantity) : withSymbol(number(quantity), of(quantity.dimension));
}

std::string Units::brief(Quantity quantity, int digits) const {
    const Unit& unit = shownUnit(quantity);
    const bool isShifted = unit.kind == Unit::Kind::Gauge || unit.offset != 0;
    return withSymbol(localised(isShifted ? withoutTrailingZeros(significant(quantity, digits))
                                          : shortDigits(fromSi(quantity), digits)),
                      unit);
}

std::string Units::entry(Quantity quantity) const {
    const auto isShortIn = [&](const Unit& unit) { // a conversion's rounding shows from about the 13th digit
        return shortDigits(fromSi(quantity.value, unit), 8) == shortDigits(fromSi(quantity.value, unit), 11);
    };
    for (const Unit* unit : {&shownUnit(quantity), &of(quantity.dimension)}) {
        if (isShortIn(*unit)) {
            return withSymbol(localised(shortDigits(fromSi(quantity.value, *unit), 8)), *unit);
        }
    }
    return quantity.dimension == D::Temperature
               ? withSymbol(localised(withoutTrailingZeros(fixedDecimals(fromSi(quantity), 2))), of(D::Temperature))
               : brief(quantity, 4);
}

std::string Units::heading(const std::string& name, Dimension dimension) const {
    const std::string unit = symbol(dimension);
    return unit.empty() ? name : name + " [" + unit + "]";
}

std::string Units::say(const Message& message) const {
    return message.render([this](Quantity quantity) { return brief(quantity, 5); }, Message::Language::User);
}

std::string plainEnglish(const Message& message) {
    return Error(Cause::BadInput, message).what();
}

} // namespace dewline
