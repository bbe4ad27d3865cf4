#include "engine/models/reference/reference.h"

#include "engine/models/reference/pair_remarks.h"
#include "engine/registry/complete_source.h"
#include "engine/transport/transport_model.h"

namespace dewline {
namespace {

SourcePointer prepareReference(ModelRequest& request) {
    const Refrigerant& refrigerant = request.refrigerant;
    requireMiscible(refrigerant, request.choice);
    for (const SubstancePointer& substance : refrigerant.components()) {
        request.provenance.sources.push_back(substance->name + ": " + substance->source);
    }
    const std::vector<ComponentPair> pairs = pairsOf(refrigerant);
    const auto model = std::make_shared<ReferenceModel>(refrigerant, pairs);
    const PerComponent& x = refrigerant.moleFractions();
    const ReducingState reducing{model->reducingTemperature(x), model->reducingVolume(x)};
    const FluidPointer fluid = completeSource(request, model, std::make_shared<TransportModel>(refrigerant, reducing));
    return request.tracing == Tracing::Coarse
               ? fluid
               : std::make_shared<Fluid>(fluid->withProvenance(withPairRemarks(*fluid, pairs)));
}

} // namespace

ModelInfo referenceModelInfo() {
    return {"reference", Message::tr("Reference equation"), completeCoverage(),
            "",          ModelInfo::Scope::Complete,        prepareReference};
}

} // namespace dewline
