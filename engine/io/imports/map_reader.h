#pragma once

#include "engine/io/imports/map_draft.h"
#include "engine/io/tabular/raw_table.h"
#include "engine/refrigerants/catalogue.h"

namespace dewline {

struct MapFile {
    std::vector<MapDraft> drafts;
    Account account;
};

bool isMapHeading(std::string_view heading);

/// Coefficients by row or by column, as docs/formats.md describes them. `name` is for a compressor that has none.
MapFile readMaps(const RawTable& table, const std::string& name, const Catalogue& catalogue);

} // namespace dewline
