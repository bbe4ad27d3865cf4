#pragma once

#include "engine/analysis/measure.h"
#include "engine/units/unit.h"

namespace dewline {

/// What one column of a user's table holds.
struct ColumnMeaning {
    enum class Role {
        Other,
        Value,
        LiquidShare,
        VapourShare,
        Fluid,
        Composition,
        Model,
        Reference,
        Given,
        Atmosphere,
        Source,
        Phase
    };

    Role role = Role::Other;
    Property property = Property::Temperature;
    Side side = Side::Either;
    bool isSaturated = false;
    const Unit* unit = nullptr; ///< Null where it is missing or does not fit.
    std::string unitText = {};
    std::string component = {}; ///< Of a share: a name, or a number from 1.
    std::optional<Basis> basis = {};
    double shareScale = 1;
    bool isOverallShare = false;   ///< Of the whole sample, and not of its liquid.
    bool isVapourPressure = false; ///< Which for a blend may be either line's.

    [[nodiscard]] bool isShare() const { return role == Role::LiquidShare || role == Role::VapourShare; }
    /// Why the column cannot be read as it is, if so.
    [[nodiscard]] std::optional<Message> problem(std::string_view heading) const;
};

/// From "T [°C]", "Pressure (psig)", "ρ / kg m-3", "psat, kPa", "x R32 [mol/mol]" and the like.
ColumnMeaning readHeading(std::string_view heading);

/// The heading without the unit at its end, and that unit. It is null, and the name whole, if none is of the dimension.
std::pair<std::string_view, const Unit*> nameAndUnit(std::string_view heading, Dimension dimension);
/// A sensor's heading, such as "T_suction [°C]" or "LP (psig)", by its unit alone: a temperature, a pressure or another
/// input of a state. Its role is Other if it is none of these.
ColumnMeaning readByUnit(std::string_view heading);
/// In lower case, and parted at blanks and punctuation.
std::vector<std::string> wordsOf(std::string_view name);
/// What a cell of a phase column says.
Side sideNamed(std::string_view text);

bool isKnownHeading(std::string_view heading);

} // namespace dewline
