#include "engine/registry/complete_source.h"

namespace dewline {

FluidPointer completeSource(ModelRequest& request, std::shared_ptr<const HelmholtzModel> model,
                            std::shared_ptr<const TransportModel> transport) {
    const Fluid fluid(request.refrigerant, std::move(model), std::move(request.provenance), std::move(transport),
                      request.tracing);
    return std::make_shared<Fluid>(request.reference ? fluid.withReference(*request.reference) : fluid);
}

Message completeCoverage() {
    return Message::tr("all properties, in every phase");
}

} // namespace dewline
