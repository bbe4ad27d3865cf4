#include "engine/models/cubic/cubics.h"
#include "engine/models/erk_bwr/erk_bwr.h"
#include "engine/models/hsds/hsds.h"
#include "engine/models/ism/ism.h"
#include "engine/models/reference/reference.h"

namespace dewline {

const std::vector<ModelInfo>& allModels() {
    static const std::vector<ModelInfo> models = [] {
        std::vector<ModelInfo> list = cubicModelInfos();
        list.insert(list.begin(), referenceModelInfo());
        list.insert(list.end(), {hsdsModelInfo(), ismModelInfo(), erkModelInfo(), bwrModelInfo()});
        return list;
    }();
    return models;
}

const std::vector<FitKind>& fitKinds() {
    static const std::vector<FitKind> kinds{geos3cFitKind(), erkFitKind(), bwrFitKind(),
                                            hsdsFitKind(),   ismFitKind(), interactionFitKind()};
    return kinds;
}

} // namespace dewline
