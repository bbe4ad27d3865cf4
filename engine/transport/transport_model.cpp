#include "engine/transport/transport_model.h"

#include "engine/transport/entropy_scaling.h"

#include <algorithm>

namespace dewline {
namespace {

TransportValue asValue(const Estimate& estimate) {
    const double* value = std::get_if<double>(&estimate);
    return value != nullptr ? TransportValue::checked(*value, TransportMethod::EntropyScaling)
                            : TransportValue{.whyNone = std::get<Message>(estimate)};
}

} // namespace

const std::vector<const Correlation*>& TransportModel::correlations() const {
    std::call_once(_correlationsRead, [this] {
        for (const SubstancePointer& substance : _refrigerant.components()) {
            _correlations.push_back(Correlation::of(*substance));
        }
        if (std::ranges::count(_correlations, nullptr) > 0) {
            _correlations.clear();
        }
    });
    return _correlations;
}

std::optional<ViscosityAndConductivity> TransportModel::fromCorrelations(const PhaseConditions& phase) const {
    const std::vector<const Correlation*>& all = correlations();
    if (all.size() == 1 && all.front()->covers(phase.temperature, phase.pressure)) {
        return all.front()->at(phase);
    }
    if (all.size() > 1 && blendRuleCovers(_reducing, phase.temperature, phase.pressure)) {
        return byBlendRule(all, _reducing, phase);
    }
    return std::nullopt;
}

TransportModel::Values TransportModel::at(const PhaseConditions& phase) const {
    Values result;
    if (const std::optional<ViscosityAndConductivity> found = fromCorrelations(phase)) {
        const auto method = _refrigerant.isPure() ? TransportMethod::Correlation : TransportMethod::BlendRule;
        result.viscosity = TransportValue::checked(found->viscosity, method);
        // The conductivity's critical enhancement divides by the viscosity.
        result.conductivity = TransportValue::checked(result.viscosity.value ? found->conductivity : NAN, method);
    }
    if (!result.conductivity.value) {
        const ScaledEstimates estimates = byEntropyScaling(phase);
        result.viscosity = result.viscosity.value ? result.viscosity : asValue(estimates.viscosity);
        result.conductivity = result.viscosity.value ? asValue(estimates.conductivity) : result.viscosity;
    }
    return result;
}

std::vector<std::string> TransportModel::sources() const {
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < correlations().size(); ++i) {
        const std::string& name = _refrigerant.component(i).name;
        lines.push_back(name + " viscosity: " + correlations()[i]->viscosityCitation().source);
        lines.push_back(name + " conductivity: " + correlations()[i]->conductivityCitation().source);
    }
    if (correlations().size() > 1) {
        lines.emplace_back("Viscosity and conductivity of the blend: Dewline's blend rule");
    }
    if (std::ranges::all_of(_refrigerant.components(), [](const auto& one) { return one->viscosity.has_value(); })) {
        lines.emplace_back("Entropy scaling, where no correlation reaches: Martinek et al. (2025), "
                           "doi:10.1021/acs.jced.4c00451; Li, Duan & Yang (2024), doi:10.1021/acs.iecr.4c02946");
    }
    return lines;
}

} // namespace dewline
