#pragma once

#include "engine/io/tabular/headings.h"
#include "engine/io/tabular/raw_table.h"

#include <map>

namespace dewline {

/// Whether a sensor's heading says that it is no reading of the refrigerant itself: a saturation temperature, a
/// difference, a set point, or the air's.
bool isDerived(std::string_view heading);

/// The column that a user names: by its heading, with or without the unit. `dimension` is that of the
/// unit. Empty if there is none, and an Error if there are several.
std::optional<std::size_t> findColumn(const RawTable& table, std::string_view name, Dimension dimension);

/// Which of a table's columns give its states, and what each of them holds. `given` is empty, or names two quantities
/// or columns. Throws if there are too few, or if it would have to guess.
std::map<std::size_t, ColumnMeaning> stateColumns(const RawTable& table, const std::vector<std::string>& given,
                                                  Account& account);

/// The two names of "T,p" or "T suction, p suction".
std::vector<std::string> givenNames(std::string_view text);

/// A density and a volume are one input.
inline Property inputKind(Property property) {
    return property == Property::Volume ? Property::Density : property;
}

} // namespace dewline
