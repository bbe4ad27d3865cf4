#pragma once

#include "engine/core/json.h"
#include "engine/refrigerants/refrigerant.h"

namespace dewline {

/// The pure fluids and blends of resources/data.
std::vector<Refrigerant> readBuiltInRefrigerants();

/// Reads lists of terms by kind, as docs/formats.md describes them.
Terms readTerms(const JsonReader& json);

} // namespace dewline
