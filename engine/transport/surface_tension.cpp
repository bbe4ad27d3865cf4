#include "engine/transport/surface_tension.h"

#include <algorithm>

namespace dewline {
namespace {

std::vector<std::string> withoutSurfaceTension(const Refrigerant& refrigerant) {
    std::vector<std::string> names;
    for (const SubstancePointer& substance : refrigerant.components()) {
        if (!substance->surfaceTension) {
            names.push_back(substance->name);
        }
    }
    return names;
}

} // namespace

TransportValue surfaceTension(const Refrigerant& refrigerant, double temperature, const PerComponent& liquid,
                              const std::function<std::optional<double>()>& liquidCriticalTemperature) {
    if (const std::vector<std::string> lacking = withoutSurfaceTension(refrigerant); !lacking.empty()) {
        return {.whyNone = Message::tr("there are no constants for %1.", Message::list(lacking))};
    }
    const std::optional<double> critical = refrigerant.isPure()
                                               ? refrigerant.component(0).surfaceTension->criticalTemperature
                                               : liquidCriticalTemperature();
    if (!critical) {
        return {.whyNone = Message::tr("the blend rule needs a critical point, and this liquid has none.")};
    }
    const PerComponent massFractions = refrigerant.toMassFractions(liquid);
    const double distance = std::max(0.0, 1 - temperature / *critical);
    double sum = 0;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        for (const auto& [factor, exponent] : refrigerant.component(i).surfaceTension->terms) {
            sum += massFractions[i] * factor * std::pow(distance, exponent);
        }
    }
    return TransportValue::checked(sum,
                                   refrigerant.isPure() ? TransportMethod::Correlation : TransportMethod::BlendRule);
}

std::vector<std::string> surfaceTensionSources(const Refrigerant& refrigerant) {
    std::vector<std::string> lines;
    if (withoutSurfaceTension(refrigerant).empty()) {
        for (const SubstancePointer& substance : refrigerant.components()) {
            lines.push_back(substance->name + " surface tension: " + substance->surfaceTension->source);
        }
    }
    return lines;
}

} // namespace dewline
