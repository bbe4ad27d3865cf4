#include "engine/refrigerants/constants_files.h"

namespace dewline {
namespace {

using Row = std::vector<double>;

struct TermKind {
    std::string_view key;
    std::size_t columns;
    Term (*make)(const Row&);
};

constexpr std::array<TermKind, 6> termKinds{{
    {"polynomial", 3, [](const Row&) { return Term{}; }},
    {"exponential", 5, [](const Row& r) { return Term{.g = r[4], .l = static_cast<int>(r[3])}; }},
    {"double_exponential", 5, [](const Row& r) { return Term{.g = 1, .l = static_cast<int>(r[3]), .m = r[4]}; }},
    {"gaussian", 7, [](const Row& r) { return Term{.eta = r[3], .epsilon = r[4], .beta = r[5], .gamma = r[6]}; }},
    {"gerg", 7, [](const Row& r) { return Term{.eta = r[3], .epsilon = r[4], .k = r[5], .delta0 = r[6]}; }},
    {"associating", 8,
     [](const Row& r) { return Term{.eta = -r[3], .epsilon = r[4], .gamma = r[6], .a = r[5], .b = r[7]}; }},
}};

HeatCapacity readHeatCapacity(const JsonReader& json, double gasConstant) {
    HeatCapacity result;
    for (const JsonReader& item : json["cp0_power"].items()) {
        const Row row = item.numbers(2);
        result.powers.push_back({gasConstant * row[0], row[1]});
    }
    for (const JsonReader& item : json["cp0_einstein"].items()) {
        const Row row = item.numbers(2);
        result.einsteins.push_back({gasConstant * row[0], row[1]});
    }
    return result;
}

EntropyScaling readScaling(const JsonReader& json) {
    return {json["dilute"].numbers(), json["xi"].number(), json["n"].numbers()};
}

void readTransport(const JsonReader& json, Substance& substance) {
    if (json.has("viscosity")) {
        substance.viscosity = readScaling(json["viscosity"]);
    }
    if (json.has("conductivity")) {
        const JsonReader entry = json["conductivity"];
        substance.conductivity = readScaling(entry);
        substance.enhancement = {entry["xi0"].number(), entry["Gamma"].number(), entry["qD"].number(),
                                 entry["T_ref"].number()};
    }
    if (json.has("surface_tension")) {
        const JsonReader entry = json["surface_tension"];
        SurfaceTension tension{entry["source"].text(), entry["Tc"].number(), {}};
        for (const JsonReader& item : entry["terms"].items()) {
            const Row row = item.numbers(2);
            tension.terms.push_back({row[0], row[1]});
        }
        substance.surfaceTension = tension;
    }
}

} // namespace

Terms readTerms(const JsonReader& json) {
    Terms terms;
    for (const TermKind& kind : termKinds) {
        for (const JsonReader& item : json.optionalItems(kind.key)) {
            const Row row = item.numbers(kind.columns);
            Term& term = terms.regular.emplace_back(kind.make(row));
            term.n = row[0];
            term.t = row[1];
            term.d = row[2];
        }
    }
    for (const JsonReader& item : json.optionalItems("non_analytic")) {
        const Row r = item.numbers(8);
        terms.nonAnalytic.push_back({r[0], r[1], r[2], r[3], r[4], r[5], r[6], r[7]});
    }
    return terms;
}

SubstancePointer readSubstance(const JsonReader& entry) {
    auto substance = std::make_shared<Substance>();
    substance->name = entry["name"].text();
    const JsonReader json = JsonReader::embedded("substances/" + substance->name + ".json");
    substance->otherNames = entry["other_names"].texts();
    substance->cas = entry["cas"].text();
    substance->formula = json["formula"].text();
    substance->source = json["source"].text();
    substance->molarMass = json["M"].number();
    substance->criticalTemperature = json["Tc"].number();
    substance->criticalPressure = json["pc"].number();
    substance->criticalDensity = json["rhoc"].number();
    substance->acentricFactor = json.optionalNumber("acentric");
    substance->limits = {json["T_min"].number(), json["T_max"].number(), json["p_max"].number()};
    substance->tripleTemperature = json.optionalNumber("T_triple");
    if (json.has("residual")) { // a few are known from the HSDS paper only
        const double gasConstant = json["R"].number();
        substance->heatCapacity = readHeatCapacity(json, gasConstant);
        substance->equation = {gasConstant, json["T_reducing"].number(), json["rho_reducing"].number(),
                               readTerms(json["residual"])};
    }
    const JsonReader facts = json["environment"];
    substance->environment = {facts.optionalText("safety_class"), facts.optionalNumber("odp"),
                              facts.optionalNumber("gwp_ar4"),    facts.optionalNumber("gwp_ar5"),
                              facts.optionalNumber("gwp_ar6"),    facts.optionalNumber("gwp_eu")};
    readTransport(json, *substance);
    return substance;
}

} // namespace dewline
