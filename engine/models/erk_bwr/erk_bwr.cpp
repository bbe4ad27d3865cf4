#include "engine/models/erk_bwr/erk_bwr.h"

#include "engine/models/erk_bwr/vapour_fit.h"
#include "engine/registry/paper_table.h"

namespace dewline {
namespace {

constexpr const char* vapourPaper = "Abu-Abdou & Zedan (1994), Determination of thermodynamic properties of new "
                                    "refrigerants by a simple equation of state";

/// A row of the paper's Table 2, per kilogram.
struct ErkPaperRow {
    double gasConstant = 0, criticalTemperature = 0, criticalPressure = 0;
    Numbers coefficients, heatCapacity;
    Limits limits;
};

const ErkPaperRow* erkPaperRow(const Substance& substance) {
    static const PaperTable<ErkPaperRow> table("erk", [](const JsonReader& row) {
        return ErkPaperRow{row["R"].number(),    row["Tc"].number(),
                           row["pc"].number(),   row["K"].numbers(),
                           row["cp0"].numbers(), {row["T_min"].number(), row["T_max"].number(), row["p_max"].number()}};
    });
    return table.find(substance);
}

VapourEquation::Kind kindOf(const ModelChoice& choice) {
    return choice.family == "erk" ? VapourEquation::Kind::Erk : VapourEquation::Kind::Bwr;
}

SourcePointer fittedVapourSource(ModelRequest& request, const ModelChoice& fit, FluidPointer reference) {
    const bool isErk = kindOf(fit) == VapourEquation::Kind::Erk;
    const VapourEquation equation{
        kindOf(fit), fit.constant("R", 1, 1)[0], fit.constant(isErk ? "b" : "gamma", 1, 1)[0],
        fit.constant("K", 1, isErk ? VapourEquation::mostErkTerms : VapourEquation::mostBwrTerms),
        fit.constant("cp0", 0, 8)};
    const std::vector<double>& tie = fit.constant("tie", 4, 4);
    return std::make_shared<VapourSource>(request.refrigerant, std::move(request.provenance), equation,
                                          OnePhaseSource::Range{fittedRange(fit)}, Tie{tie[0], tie[1], tie[2], tie[3]},
                                          std::move(reference));
}

SourcePointer prepareVapourEquation(ModelRequest& request) {
    const Substance& substance = onlyComponent(request);
    const ModelChoice& choice = request.choice;
    const FluidPointer reference = referenceFluid(request.refrigerant, request.reference);
    if (!choice.constants.empty()) {
        return fittedVapourSource(request, choice, reference);
    }
    const bool isErk = kindOf(choice) == VapourEquation::Kind::Erk;
    if (const auto* row = isErk ? erkPaperRow(substance) : nullptr) {
        VapourEquation equation =
            VapourEquation::erk(row->gasConstant, row->criticalTemperature, row->criticalPressure);
        equation.coefficients = row->coefficients;
        equation.heatCapacity = row->heatCapacity;
        return std::make_shared<VapourSource>(request.refrigerant, std::move(request.provenance), equation,
                                              OnePhaseSource::Range{row->limits, false}, Tie{298.15, 10e3}, reference);
    }
    if (!reference) {
        throw Error(Cause::NotCovered,
                    Message::tr("%1 must first be fitted to vapour densities of %2.", choice.title(), substance.name),
                    "model");
    }
    request.provenance.debts.push_back(
        Message::tr("%1 was fitted to the reference equation of %2.", choice.title(), substance.name));
    const std::vector<Measurement> points = vapourPoints(*reference, VapourRegion::standard(*reference), false);
    const VapourFit fit = fitVapourEquation(substance, kindOf(choice), defaultTerms(kindOf(choice)), points);
    return fittedVapourSource(request, asChoice(substance, fit, rangeOf(points)), reference);
}

ModelInfo vapourModelInfo(std::string_view key, std::string_view title) {
    return {key,
            Message::literal(title),
            VapourSource::coverage(),
            vapourPaper,
            ModelInfo::Scope::Caloric,
            prepareVapourEquation,
            false,
            false,
            false,
            vapourProgram};
}

} // namespace

ModelInfo erkModelInfo() {
    return vapourModelInfo("erk", "ERK");
}

ModelInfo bwrModelInfo() {
    return vapourModelInfo("bwr", "BWR");
}

} // namespace dewline
