#include "engine/fluids/paper_constants.h"

#include "engine/core/json.h"

#include <cmath>

namespace dewline {
namespace {

SubstancePointer ownSubstance(const JsonReader& row, const CriticalConstants& critical, const std::string& source) {
    auto substance = std::make_shared<Substance>();
    substance->name = row["name"].text();
    substance->otherNames = row["other_names"].texts();
    substance->formula = row["formula"].text();
    substance->source = source;
    substance->molarMass = critical.molarMass;
    substance->criticalTemperature = critical.temperature;
    substance->criticalPressure = critical.pressure;
    substance->criticalDensity = critical.density;
    substance->limits = {0.35 * critical.temperature, 0.95 * critical.temperature, 100e6};
    return substance;
}

PaperConstants read() {
    const JsonReader json = JsonReader::embedded("papers.json");
    PaperConstants result;
    result.geosSource = json["geos3c"]["source"].text();
    for (const JsonReader& row : json["geos3c"]["fluids"].items()) {
        const std::vector<double> c = row["C"].numbers(3);
        result.geos[row["name"].text()] = {row["Tc"].number(),       row["pc"].number(), row["vc"].number(),
                                           row["acentric"].number(), {c[0], c[1], c[2]}, row["T_lowest"].number()};
    }
    result.hsdsSource = json["hsds"]["source"].text();
    for (const JsonReader& row : json["hsds"]["fluids"].items()) {
        const double molarMass = row["M"].number();
        const CriticalConstants critical{molarMass, row["Tc"].number(), row["pc"].number(),
                                         row["rhoc"].number() / molarMass};
        result.hsds[row["name"].text()] = critical;
        if (row.has("formula")) {
            result.ownSubstances.push_back(ownSubstance(row, critical, result.hsdsSource));
        }
    }
    result.ismSource = json["ism"]["source"].text();
    for (const JsonReader& row : json["ism"]["fluids"].items()) {
        result.ism[row["name"].text()] = {row["T_boiling"].number(), row["rho_boiling"].number(),
                                          row["latent_over_R"].number()};
    }
    result.erkSource = json["erk"]["source"].text();
    for (const JsonReader& row : json["erk"]["fluids"].items()) {
        result.erk[row["name"].text()] = {
            row["R"].number(),    row["Tc"].number(),
            row["pc"].number(),   row["K"].numbers(),
            row["cp0"].numbers(), {row["T_min"].number(), row["T_max"].number(), row["p_max"].number()}};
    }
    return result;
}

} // namespace

const PaperConstants& paperConstants() {
    static const PaperConstants constants = read();
    return constants;
}

double estimatedCriticalCompressibility(double molarMass) {
    return 0.317 - 0.00341 / molarMass - 0.138 * molarMass;
}

double padeVapourPressure(double temperature, double criticalTemperature, double criticalPressure) {
    const double tau = 1 - temperature / criticalTemperature;
    return criticalPressure * std::exp(tau * (-94.8179 - 135.342 * tau) / (13.1306 + tau * (11.4013 - 29.4039 * tau)));
}

double padeAcentricFactor() {
    return -1 - std::log10(padeVapourPressure(0.7, 1, 1));
}

} // namespace dewline
