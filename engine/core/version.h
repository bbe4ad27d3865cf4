#pragma once

#include <string_view>

namespace dewline {

std::string_view version();

} // namespace dewline
