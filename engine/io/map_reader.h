#pragma once

#include "engine/cycles/compressor_map.h"
#include "engine/refrigerants/catalogue.h"

namespace dewline {

/// A table with a row for each compressor and quantity, as docs/formats.md describes it.
std::vector<CompressorMap> readCompressorMaps(std::string bytes, const Catalogue& catalogue);

} // namespace dewline
