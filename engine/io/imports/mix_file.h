#pragma once

#include "engine/refrigerants/catalogue.h"

namespace dewline {

/// A blend from one of REFPROP's .MIX files: a title, a line of constants, the number of components, their fluid files,
/// and their mole fractions.
Refrigerant readMixFile(std::string bytes, const Catalogue& catalogue);

} // namespace dewline
