#pragma once

#include "engine/core/json.h"
#include "engine/refrigerants/refrigerant.h"

namespace dewline {

/// The substance of one entry of resources/data/substances.json, with the constants of its own file.
SubstancePointer readSubstance(const JsonReader& entry);

/// Reads the terms of a residual Helmholtz energy, listed by kind.
Terms readTerms(const JsonReader& json);

} // namespace dewline
