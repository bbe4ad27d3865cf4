#pragma once

#include "engine/code/program.h"

namespace dewline {

/// The name as one that C and Python allow, to begin every name of the code with.
std::string identifierLike(std::string_view name);

/// "v(T, p): specific volume, in m³/kg"
std::string describe(const Routine& routine, const std::string& prefix);

/// A C99 header that needs only math.h, and allocates nothing.
std::string cHeader(const Code& code, const std::string& prefix);
/// Its functions have the prefix, and also go by their bare names.
std::string pythonModule(const Code& code, const std::string& prefix);

} // namespace dewline
