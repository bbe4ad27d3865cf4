#pragma once

#include <string_view>

/// The files of resources/data, which the build compiles into the library.
namespace dewline::embedded {

std::string_view substances();
std::string_view pairs();
std::string_view blends();
std::string_view papers();

} // namespace dewline::embedded
