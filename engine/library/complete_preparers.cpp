#include "engine/core/recent.h"
#include "engine/fitting/cubic_fit.h"
#include "engine/fluids/paper_constants.h"
#include "engine/library/pair_remarks.h"
#include "engine/library/preparers.h"
#include "engine/models/reference_model.h"
#include "engine/transport/transport_model.h"

namespace dewline {
namespace {

using Coefficients = std::array<double, 3>;
using ComponentMaker = std::function<CubicComponent(const SubstancePointer&)>;

SourcePointer cubicSource(ModelRequest& request, const ComponentMaker& make) {
    const Refrigerant& refrigerant = request.refrigerant;
    std::vector<CubicComponent> components;
    CubicInteractions interactions;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        components.push_back(make(refrigerant.components()[i]));
        for (std::size_t j = 0; j < refrigerant.size(); ++j) {
            const Interaction pair =
                request.choice.interaction(refrigerant.component(i).name, refrigerant.component(j).name);
            interactions.k.at(i).at(j) = pair.k;
            interactions.l.at(i).at(j) = pair.l;
        }
    }
    if (const std::optional<Limits>& range = request.choice.range) {
        request.provenance.warnings.push_back(Message::tr("%1 was fitted from %2 to %3, and is extrapolated elsewhere.",
                                                          request.choice.key(), kelvin(range->lowestTemperature),
                                                          kelvin(range->highestTemperature)));
    }
    return completeSource(request, std::make_shared<CubicModel>(std::move(components), interactions));
}

/// Fitted once for each substance, since a blend that is being dragged asks for its components again and again.
Coefficients fittedToReference(const SubstancePointer& substance, const std::string& key,
                               const CubicFromCoefficients& build, bool withVolumes, double firstCoefficient) {
    static Recent<std::pair<SubstancePointer, std::string>, Coefficients> recent(300);
    return recent.get({substance, key}, [&] {
        const FluidPointer reference = referenceFluid(Refrigerant(substance));
        if (!reference) {
            throw Error(Cause::NotCovered,
                        Message::tr("This model needs C1 to C3 of %1; fit them to three or more saturation points.",
                                    substance->name),
                        "model");
        }
        return fitTemperatureFunction(*substance, build, saturationPoints(*reference, withVolumes), firstCoefficient);
    });
}

/// A molar volume of the saturated liquid with its temperature: the reference model's at Tr = 0.7, else the boiling
/// point's, else Yamada and Gunn's form of the Rackett equation.
std::pair<double, double> liquidVolumeToMatch(const SubstancePointer& substance, const Landmarks& constants) {
    const double temperature = std::max(0.7 * constants.criticalTemperature, substance->limits.lowestTemperature);
    if (const FluidPointer reference = referenceFluid(Refrigerant(substance))) {
        return {temperature, substance->molarMass / reference->flash(givenT(temperature), givenQ(0)).density};
    }
    if (substance->boiling) {
        return {substance->boiling->temperature, 1 / substance->boiling->liquidDensity};
    }
    const double exponent = 1 + std::pow(1 - temperature / constants.criticalTemperature, 2.0 / 7);
    return {temperature, universalGasConstant * constants.criticalTemperature / constants.criticalPressure *
                             std::pow(0.29056 - 0.08775 * constants.acentricFactor, exponent)};
}

SourcePointer classicSource(ModelRequest& request, CubicComponent (*equation)(const Landmarks&)) {
    const ModelChoice& choice = request.choice;
    return cubicSource(request, [&](const SubstancePointer& substance) {
        const Landmarks constants = choice.usesTableOne ? geosConstants(*substance) : cubicConstants(*substance);
        CubicComponent component = equation(constants);
        if (choice.threeParameterAlpha) {
            const auto build = [plain = component](const Coefficients& coefficients) {
                CubicComponent result = plain;
                result.schmidtWenzelK0.reset();
                result.coefficients = coefficients;
                return result;
            };
            component = build(fittedToReference(substance, choice.family + (choice.usesTableOne ? "+table1" : ""),
                                                build, false, component.coefficients[0]));
        }
        if (choice.translatesVolume) {
            const auto [temperature, volume] = liquidVolumeToMatch(substance, constants);
            component.translation = saturatedLiquidVolume(*substance, component, temperature) - volume;
        }
        return component;
    });
}

} // namespace

SourcePointer completeSource(ModelRequest& request, std::shared_ptr<const HelmholtzModel> model,
                             std::shared_ptr<const TransportModel> transport) {
    const Fluid fluid(request.refrigerant, std::move(model), std::move(request.provenance), std::move(transport));
    return std::make_shared<Fluid>(request.reference ? fluid.withReference(*request.reference) : fluid);
}

SourcePointer prepareReference(ModelRequest& request) {
    const Refrigerant& refrigerant = request.refrigerant;
    for (const SubstancePointer& substance : refrigerant.components()) {
        request.provenance.sources.push_back(substance->name + ": " + substance->source);
    }
    const std::vector<ComponentPair> pairs = pairsOf(refrigerant);
    const auto model = std::make_shared<ReferenceModel>(refrigerant, pairs);
    const PerComponent& x = refrigerant.moleFractions();
    const ReducingState reducing{model->reducingTemperature(x), model->reducingVolume(x)};
    const FluidPointer fluid =
        asFluid(completeSource(request, model, std::make_shared<TransportModel>(refrigerant, reducing)));
    return std::make_shared<Fluid>(fluid->withProvenance(withPairRemarks(*fluid, pairs)));
}

Landmarks geosConstants(const Substance& substance) {
    if (const auto* row = paperRow(paperConstants().geos, substance)) {
        return {row->temperature, row->pressure, 1 / (row->specificVolume * substance.molarMass), row->acentricFactor};
    }
    return cubicConstants(substance);
}

SourcePointer prepareGeos3c(ModelRequest& request) {
    const ModelChoice& choice = request.choice;
    return cubicSource(request, [&](const SubstancePointer& substance) {
        const auto build = [constants = geosConstants(*substance)](const Coefficients& coefficients) {
            return geos3c(constants, coefficients);
        };
        if (substance->name == choice.fluid) {
            const std::vector<double>& c = choice.constant("C", 3, 3);
            return build({c[0], c[1], c[2]});
        }
        if (const auto* row = paperRow(paperConstants().geos, *substance)) {
            return build(row->coefficients);
        }
        return build(substance->geosCoefficients
                         ? *substance->geosCoefficients
                         : fittedToReference(substance, "geos3c", build, true, geosFirstGuess(*substance)));
    });
}

SourcePointer prepareSrk(ModelRequest& request) {
    return classicSource(request, soaveRedlichKwong);
}

SourcePointer preparePr(ModelRequest& request) {
    return classicSource(request, pengRobinson);
}

SourcePointer prepareSw(ModelRequest& request) {
    return classicSource(request, schmidtWenzel);
}

SourcePointer prepareUserCubic(ModelRequest& request) {
    const ModelChoice& choice = request.choice;
    if (choice.constants.empty()) {
        throw Error(
            Cause::NotCovered,
            Message::tr(
                "A user-defined cubic comes from a model file, which gives its Ω values and temperature function."),
            "model");
    }
    return cubicSource(request, [&](const SubstancePointer& substance) {
        const Landmarks constants = cubicConstants(*substance);
        const auto value = [&](const char* key, std::size_t least) {
            return polynomial(choice.constant(key, least, 6), constants.acentricFactor);
        };
        const CubicOmegas omegas{value("omega_a", 1), value("omega_b", 1), value("omega_c", 1), value("omega_d", 1)};
        if (omegas.a <= 0 || omegas.b <= 0 || omegas.b <= omegas.d + std::sqrt(std::max(0.0, -omegas.c))) {
            throw Error(Cause::BadInput,
                        Message::tr("omega_a and omega_b must be positive, and the attraction term must stay finite "
                                    "for every volume above b."),
                        "model");
        }
        return generalCubic(constants, omegas, {value("C1", 1), value("C2", 0), value("C3", 0)});
    });
}

} // namespace dewline
