#include "engine/models/hsds/hsds.h"

#include "engine/models/hsds/hsds_source.h"

namespace dewline {
namespace {

SourcePointer prepareHsds(ModelRequest& request) {
    const ModelChoice& choice = request.choice;
    if (choice.constants.empty()) {
        return std::make_shared<HsdsSource>(request.refrigerant, std::move(request.provenance));
    }
    onlyComponent(request);
    return std::make_shared<HsdsSource>(request.refrigerant, std::move(request.provenance),
                                        HsdsEquation{choice.constant("a", 1, 3), choice.constant("b", 1, 3)},
                                        fittedRange(choice), referenceFluid(request.refrigerant));
}

} // namespace

ModelInfo hsdsModelInfo() {
    return {"hsds",
            Message::literal("HSDS"),
            HsdsSource::coverage(),
            "Fialho & Nieto de Castro (2000), Use of universal correlations to predict some thermophysical properties "
            "of alternative refrigerants",
            ModelInfo::Scope::Volumetric,
            prepareHsds,
            false,
            false,
            false,
            hsdsProgram};
}

} // namespace dewline
