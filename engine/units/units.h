#pragma once

#include "engine/core/constants.h"
#include "engine/core/keyed.h"
#include "engine/units/unit.h"

#include <array>
#include <string>

namespace dewline {

enum class UnitPreset { Metric, Si, InchPound, UnitedStates };
inline constexpr Keys<UnitPreset, 4> unitPresetKeys{{{UnitPreset::Metric, "metric"},
                                                     {UnitPreset::Si, "si"},
                                                     {UnitPreset::InchPound, "ip"},
                                                     {UnitPreset::UnitedStates, "us"}}};

/// The units in which a user reads and types numbers.
class Units {
public:
    explicit Units(UnitPreset preset = UnitPreset::Metric);

    double atmosphere = standardAtmosphere; ///< The zero of gauge pressures.
    double molarMass = 0;                   ///< Of the fluid on show. Without it, molar units give way to mass units.
    char decimalSign = '.';
    bool readsVacuum = false; ///< Below the atmosphere, a pressure in psig is written in inches of mercury vacuum.
    bool prefersAshraeZero = false; ///< For h and s, wherever no reference state is chosen and the fluid has that one.

    [[nodiscard]] const Unit& of(Dimension dimension) const;
    [[nodiscard]] const Unit& chosen(Dimension dimension) const;
    /// A unit of power serves heat too, until heat has been given one of its own. A vacuum stands for psig with
    /// readsVacuum.
    void choose(const Unit& unit);
    [[nodiscard]] bool isGauge() const;
    void setGauge(bool gauge);
    [[nodiscard]] bool isMolar() const;
    void setMolar(bool molar);
    /// Whether heat is in Btu/h or tons while work is in watts, as the EER has them.
    [[nodiscard]] bool ratesByEer() const;
    [[nodiscard]] bool isShownAsVacuum(Quantity quantity) const;
    [[nodiscard]] Units forMolarMass(double mass) const;

    [[nodiscard]] double toSi(double value, const Unit& unit) const;
    [[nodiscard]] double fromSi(double value, const Unit& unit) const;
    [[nodiscard]] double toSi(double value, Dimension dimension) const { return toSi(value, of(dimension)); }
    [[nodiscard]] double fromSi(Quantity quantity) const { return fromSi(quantity.value, of(quantity.dimension)); }
    [[nodiscard]] std::string symbol(Dimension dimension) const { return std::string(of(dimension).symbol); }

    /// The number alone, with the digits that suit a table. A vacuum has its unit, since that is not the column's.
    [[nodiscard]] std::string number(Quantity quantity) const;
    /// number() with its unit.
    [[nodiscard]] std::string text(Quantity quantity) const;
    /// With its unit and without trailing zeros, for sentences.
    [[nodiscard]] std::string brief(Quantity quantity, int digits = 6) const;
    /// For an input field: whole if it is a short number in this unit, as one that was typed is, and otherwise rounded.
    [[nodiscard]] std::string entry(Quantity quantity) const;
    /// "name [unit]", or the name alone where there is no unit.
    [[nodiscard]] std::string heading(const std::string& name, Dimension dimension) const;
    [[nodiscard]] std::string say(const Message& message) const;
    /// Swaps the point of an already written number for the decimal sign.
    [[nodiscard]] std::string localised(std::string number) const;

    bool operator==(const Units& other) const;

private:
    [[nodiscard]] double factor(const Unit& unit) const;
    [[nodiscard]] const Unit& shownUnit(Quantity quantity) const;
    [[nodiscard]] std::string significant(Quantity quantity, int digits) const;

    std::array<const Unit*, dimensionCount> _chosen{};
    bool _heatFollowsPower = true;
};

/// In English and SI, whatever the locale.
std::string plainEnglish(const Message& message);

} // namespace dewline
