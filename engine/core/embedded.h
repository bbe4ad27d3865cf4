#pragma once

#include <optional>
#include <string_view>

namespace dewline {

/// The text of a file of resources/data, such as "pairs.json". The build compiles them all into the library.
/// Empty if there is no such file.
std::optional<std::string_view> embeddedFile(std::string_view path);

} // namespace dewline
