#include "engine/models/ism/ism.h"

#include "engine/models/ism/ism_source.h"

namespace dewline {
namespace {

SourcePointer prepareIsm(ModelRequest& request) {
    const Substance& substance = onlyComponent(request);
    const ModelChoice& choice = request.choice;
    const FluidPointer reference = referenceFluid(request.refrigerant);
    IsmEquation equation = IsmEquation::solved(boilingDataOf(substance, reference));
    if (!choice.constants.empty()) {
        equation.lambda = choice.constant("lambda", 1, 1)[0];
    } else if (ismPaperRow(substance) == nullptr) {
        request.provenance.warnings.push_back(Message::tr(
            "%1 is not among the seven fluids that ISM was tested on; such fluids can be 25 % off in density.",
            substance.name));
    }
    if (choice.constants.empty()) {
        request.provenance.ties = {
            {Property::Density, equation.boiling.temperature, equation.boiling.liquidDensity * substance.molarMass}};
        request.provenance.debts = {
            Message::tr("%1 is tied to the liquid's density at the normal boiling point.", choice.title())};
    }
    return std::make_shared<IsmSource>(request.refrigerant, std::move(request.provenance), equation,
                                       choice.range.value_or(substance.limits), reference);
}

} // namespace

ModelInfo ismModelInfo() {
    return {"ism",
            Message::literal("ISM"),
            IsmSource::coverage(),
            "Sharafi, Prediction of PVT properties of pure refrigerants using ISM equation of state",
            ModelInfo::Scope::Volumetric,
            prepareIsm,
            false,
            false,
            false,
            ismProgram};
}

} // namespace dewline
