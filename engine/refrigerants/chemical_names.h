#pragma once

#include <optional>
#include <string>
#include <vector>

namespace dewline {

/// The structures that the systematic name of a halogenated alkane or alkene can mean, each in one spelling:
/// "1,1,1,2,2-pentafluoroethane" and "ethane, pentafluoro-" give the same one. Empty for any other name.
std::vector<std::string> structuresNamed(std::string_view name);

} // namespace dewline
