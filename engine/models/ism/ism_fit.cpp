#include "engine/fitting/fit_points.h"
#include "engine/models/ism/ism.h"
#include "engine/models/ism/ism_source.h"

namespace dewline {
namespace {

SquaresMinimum fitIsm(const Substance& substance, const BoilingData& boiling, const std::vector<Measurement>& points) {
    requireEnough(points, 1, 1, Message::tr("density with T and p"));
    const auto residuals = [&](const Numbers& lambda) {
        Numbers errors;
        for (const Measurement& point : points) {
            const auto density = IsmEquation{boiling, lambda[0]}.density(point.first.value, point.second.value,
                                                                         isLiquid(point, substance));
            errors.push_back(density.value_or(NAN) / molarDensity(point, substance) - 1);
        }
        return errors;
    };
    return minimiseUsableSquares(residuals, {IsmEquation::solved(boiling).lambda});
}

FittedModel fitLambda(const FitRequest& request, Work& /*work*/) {
    const Substance& substance = substanceOf(request);
    FittedModel fit{.model = {.family = "ism", .fluid = substance.name}};
    fit.basePoints = densityPoints(request, {0.6, 0.8}, 5e6, fit);
    const BoilingData boiling = boilingDataOf(substance, referenceFluid(request.refrigerant));
    const SquaresMinimum minimum = fit.mentioningLeftOut([&] { return fitIsm(substance, boiling, fit.basePoints); });
    const IsmEquation equation{boiling, fittedParameters(minimum).front()};
    fit.reportLeftOut(minimum);
    fit.model.constants = {{"lambda", {equation.lambda}}};
    fit.equations = {"p/(ρ R T) = 1 + (B2 − α) ρ/(1 + 0.22 λ b ρ) + α ρ/(1 − λ b ρ), ρ in mol/m³"};
    fit.coefficients = {{"λ", equation.lambda, ""},
                        {"ρ_nb", equation.boiling.liquidDensity, "mol/m³"},
                        {"ΔH_nb", equation.boiling.latentHeat, "J/mol"}};
    return fit;
}

} // namespace

FitKind ismFitKind() {
    return {"ism", Message::literal("ISM: λ"), fitLambda};
}

} // namespace dewline
