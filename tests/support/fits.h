#pragma once

#include "engine/analysis/fit.h"
#include "tests/support/checks.h"

namespace dewline {

inline std::vector<DeviationSeries> deviations(const DeviationSpec& spec, const char* fluid) {
    Work work;
    return computeDeviations(spec, {named(fluid)}, {}, work);
}

inline Fit fitted(const FitRequest& request) {
    Work work;
    return fit(request, work);
}

inline std::vector<DataPointer> dataSet(const char* fluid, std::vector<Measurement> points) {
    return {std::make_shared<DataSet>(DataSet{"data", named(fluid), std::move(points)})};
}

} // namespace dewline
