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
        Source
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

    [[nodiscard]] bool isShare() const { return role == Role::LiquidShare || role == Role::VapourShare; }
    /// Why the column cannot be read as it is, if so.
    [[nodiscard]] std::optional<Message> problem(std::string_view heading) const;
};

/// From "T [°C]", "Pressure (psig)", "ρ / kg m-3", "psat, kPa", "x R32 [mol/mol]" and the like.
ColumnMeaning readHeading(std::string_view heading);

bool isKnownHeading(std::string_view heading);

} // namespace dewline
