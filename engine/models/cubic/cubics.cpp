#include "engine/models/cubic/cubics.h"

#include "engine/core/recent.h"
#include "engine/models/cubic/geos_constants.h"
#include "engine/models/cubic/temperature_function.h"
#include "engine/models/reference/pairs.h"
#include "engine/registry/complete_source.h"

namespace dewline {
namespace {

using Coefficients = std::array<double, 3>;
using ComponentMaker = std::function<CubicComponent(const SubstancePointer&)>;

SourcePointer cubicSource(ModelRequest& request, const ComponentMaker& make) {
    const Refrigerant& refrigerant = request.refrigerant;
    requireMiscible(refrigerant, request.choice);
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
    if (request.choice.range) {
        request.provenance.warnings.push_back(request.choice.rangeWarning());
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
            addOnce(request.provenance.debts,
                    {Message::tr("%1 was fitted to the reference equation of %2.", choice.title(), substance->name)});
        }
        if (choice.translatesVolume) {
            const auto [temperature, volume] = liquidVolumeToMatch(substance, constants);
            component.translation = saturatedLiquidVolume(*substance, component, temperature) - volume;
            request.provenance.ties.push_back({Property::Density, temperature, substance->molarMass / volume});
            addOnce(request.provenance.debts,
                    {Message::tr("%1 is tied to the saturated liquid's volume at 0.7 Tc.", choice.title())});
        }
        return component;
    });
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
        if (const auto* row = geosPaperRow(*substance)) {
            return build(row->coefficients);
        }
        if (!substance->geosCoefficients) {
            addOnce(request.provenance.debts,
                    {Message::tr("%1 was fitted to the reference equation of %2.", choice.title(), substance->name)});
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

} // namespace

std::vector<ModelInfo> cubicModelInfos() {
    const auto cubic = [](std::string_view key, const Message& title, const char* source,
                          SourcePointer (*prepare)(ModelRequest&)) {
        return ModelInfo{key,   title, completeCoverage(), source, ModelInfo::Scope::Complete, prepare, true,
                         false, false, cubicProgram};
    };
    std::vector infos{
        cubic("srk", Message::literal("Soave–Redlich–Kwong"), "Soave (1972), Chem. Eng. Sci. 27, 1197", prepareSrk),
        cubic("pr", Message::literal("Peng–Robinson"), "Peng & Robinson (1976), Ind. Eng. Chem. Fundam. 15, 59",
              preparePr),
        cubic("sw", Message::literal("Schmidt–Wenzel"), "Schmidt & Wenzel (1980), Chem. Eng. Sci. 35, 1503",
              prepareSw)};
    for (ModelInfo& classic : infos) {
        classic.hasOptions = true;
    }
    infos.insert(infos.begin(), cubic("geos3c", Message::literal("GEOS3C"),
                                      "Feroiu & Geană (2010), Properties of pure refrigerants and refrigerant mixtures "
                                      "from cubic equations of state",
                                      prepareGeos3c));
    infos.emplace_back(cubic("cubic", Message::tr("User-defined cubic"), "", prepareUserCubic)).needsFile = true;
    return infos;
}

} // namespace dewline
