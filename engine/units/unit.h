#pragma once

#include "engine/core/dimension.h"
#include "engine/core/message.h"

#include <string_view>
#include <vector>

namespace dewline {

struct Unit {
    enum class Kind { Plain, Gauge, PerMole, MolesPer };

    Dimension dimension;
    std::string_view symbol;
    double scale;
    std::string_view spellings = {}; ///< Other ways to type it, between bars.
    Kind kind = Kind::Plain;
    double offset = 0;

    [[nodiscard]] bool isMolar() const { return kind == Kind::PerMole || kind == Kind::MolesPer; }
    /// It counts down from the atmosphere.
    [[nodiscard]] bool isVacuum() const { return scale < 0; }
};

/// Those that a column or an axis can have, which a vacuum cannot. The first is the SI unit.
std::vector<const Unit*> unitsOf(Dimension dimension);

/// Accepts the usual spellings, in any letter case. Null if there is no such unit.
const Unit* findUnit(Dimension dimension, std::string_view text);

const Unit& inchesOfVacuum();

Message dimensionName(Dimension dimension);
std::string_view dimensionKey(Dimension dimension);

} // namespace dewline
