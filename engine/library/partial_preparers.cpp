#include "engine/library/preparers.h"
#include "engine/partial/hsds_source.h"
#include "engine/partial/ism_source.h"

namespace dewline {
namespace {

const Substance& onlyComponent(const ModelRequest& request) {
    if (!request.refrigerant.isPure()) {
        throw Error(Cause::NotCovered,
                    Message::tr("%1 is for pure fluids, and %2 is a blend.", request.choice.title(),
                                request.refrigerant.name()),
                    "model");
    }
    return request.refrigerant.component(0);
}

VapourEquation::Kind kindOf(const ModelChoice& choice) {
    return choice.family == "erk" ? VapourEquation::Kind::Erk : VapourEquation::Kind::Bwr;
}

Limits rangeOf(const ModelChoice& choice) {
    if (!choice.range) {
        throw Error(Cause::BadInput, Message::tr("A fitted model must state its range."), "model");
    }
    return *choice.range;
}

SourcePointer fittedVapourSource(ModelRequest& request, const ModelChoice& fit, FluidPointer reference) {
    const bool isErk = kindOf(fit) == VapourEquation::Kind::Erk;
    const VapourEquation equation{
        kindOf(fit), fit.constant("R", 1, 1)[0], fit.constant(isErk ? "b" : "gamma", 1, 1)[0],
        fit.constant("K", 1, isErk ? VapourEquation::mostErkTerms : VapourEquation::mostBwrTerms),
        fit.constant("cp0", 0, 8)};
    const std::vector<double>& tie = fit.constant("tie", 4, 4);
    return std::make_shared<VapourSource>(request.refrigerant, std::move(request.provenance), equation,
                                          PartialSource::Range{rangeOf(fit)}, Tie{tie[0], tie[1], tie[2], tie[3]},
                                          std::move(reference));
}

} // namespace

SourcePointer prepareHsds(ModelRequest& request) {
    const ModelChoice& choice = request.choice;
    if (choice.constants.empty()) {
        return std::make_shared<HsdsSource>(request.refrigerant, std::move(request.provenance));
    }
    onlyComponent(request);
    return std::make_shared<HsdsSource>(request.refrigerant, std::move(request.provenance),
                                        HsdsEquation{choice.constant("a", 1, 3), choice.constant("b", 1, 3)},
                                        rangeOf(choice), referenceFluid(request.refrigerant));
}

SourcePointer prepareIsm(ModelRequest& request) {
    const Substance& substance = onlyComponent(request);
    const ModelChoice& choice = request.choice;
    const FluidPointer reference = referenceFluid(request.refrigerant);
    IsmEquation equation = IsmEquation::solved(boilingDataOf(substance, reference));
    if (!choice.constants.empty()) {
        equation.lambda = choice.constant("lambda", 1, 1)[0];
    } else if (paperRow(paperConstants().ism, substance) == nullptr) {
        request.provenance.warnings.push_back(Message::tr(
            "%1 is not among the seven fluids that ISM was tested on; such fluids can be 25 % off in density.",
            substance.name));
    }
    return std::make_shared<IsmSource>(request.refrigerant, std::move(request.provenance), equation,
                                       choice.range.value_or(substance.limits), reference);
}

ModelChoice asChoice(const Substance& substance, const VapourFit& fit, const Limits& range) {
    const VapourEquation& equation = fit.equation;
    const bool isErk = equation.kind == VapourEquation::Kind::Erk;
    return {.family = isErk ? "erk" : "bwr",
            .fluid = substance.name,
            .constants = {{"R", {equation.gasConstant}},
                          {isErk ? "b" : "gamma", {equation.constant}},
                          {"K", equation.coefficients},
                          {"cp0", equation.heatCapacity},
                          {"tie", {fit.tie.temperature, fit.tie.pressure, fit.tie.enthalpy, fit.tie.entropy}}},
            .range = range};
}

SourcePointer prepareVapourEquation(ModelRequest& request) {
    const Substance& substance = onlyComponent(request);
    const ModelChoice& choice = request.choice;
    const FluidPointer reference = referenceFluid(request.refrigerant, request.reference);
    if (!choice.constants.empty()) {
        return fittedVapourSource(request, choice, reference);
    }
    const bool isErk = kindOf(choice) == VapourEquation::Kind::Erk;
    if (const auto* row = isErk ? paperRow(paperConstants().erk, substance) : nullptr) {
        VapourEquation equation =
            VapourEquation::erk(row->gasConstant, row->criticalTemperature, row->criticalPressure);
        equation.coefficients = row->coefficients;
        equation.heatCapacity = row->heatCapacity;
        return std::make_shared<VapourSource>(request.refrigerant, std::move(request.provenance), equation,
                                              PartialSource::Range{row->limits, false}, Tie{298.15, 10e3}, reference);
    }
    if (!reference) {
        throw Error(Cause::NotCovered,
                    Message::tr("%1 must first be fitted to vapour densities of %2.", choice.title(), substance.name),
                    "model");
    }
    const std::vector<Measurement> points = vapourPoints(*reference, VapourRegion::standard(*reference), false);
    const VapourFit fit = fitVapourEquation(substance, kindOf(choice), defaultTerms(kindOf(choice)), points);
    return fittedVapourSource(request, asChoice(substance, fit, rangeOf(points)), reference);
}

} // namespace dewline
