#include "engine/models/cubic/geos_constants.h"

#include "engine/registry/paper_table.h"

namespace dewline {

const GeosPaperRow* geosPaperRow(const Substance& substance) {
    static const PaperTable<GeosPaperRow> table("geos3c", [](const JsonReader& row) {
        const std::vector<double> c = row["C"].numbers(3);
        return GeosPaperRow{row["Tc"].number(),       row["pc"].number(), row["vc"].number(),
                            row["acentric"].number(), {c[0], c[1], c[2]}, row["T_lowest"].number()};
    });
    return table.find(substance);
}

Landmarks geosConstants(const Substance& substance) {
    if (const auto* row = geosPaperRow(substance)) {
        return {row->temperature, row->pressure, 1 / (row->specificVolume * substance.molarMass), row->acentricFactor};
    }
    return cubicConstants(substance);
}

} // namespace dewline
