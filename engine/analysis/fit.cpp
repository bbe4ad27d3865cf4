#include "engine/analysis/fit.h"

namespace dewline {
namespace {

using P = Property;

std::vector<DeviationSeries> errorsOf(const ModelChoice& model, const Refrigerant& fluid,
                                      const std::vector<Measurement>& points, Work& work) {
    return computeDeviations({.models = {model}, .along = Along::Data}, {fluid},
                             {std::make_shared<DataSet>(DataSet{{}, fluid, points})}, work);
}

TermErrors percentErrors(std::size_t terms, const std::vector<DeviationSeries>& errors) {
    TermErrors result{terms, NAN, NAN, NAN};
    for (const DeviationSeries& series : errors) {
        Statistics percent;
        for (const DeviationPoint& point : series.points) {
            if (std::isfinite(point.model / point.base)) {
                percent.add(100 * (point.model / point.base - 1));
            }
        }
        const std::optional<Property> property = series.measure.property;
        (property == P::Enthalpy ? result.enthalpy : (property == P::Entropy ? result.entropy : result.volume)) =
            percent.rms();
    }
    return result;
}

} // namespace

Fit fit(const FitRequest& request, Work& work) {
    FitRequest checked = request;
    const FitKind& kind = entryByKey(fitKinds(), request.kind);
    checked.kind = kind.key;
    Fit result{kind.run(checked, work)};
    result.range = rangeOf(result.basePoints);
    result.model.range = result.range;
    const std::vector<Measurement>& judged = result.checkPoints.empty() ? result.basePoints : result.checkPoints;
    result.errors = errorsOf(result.model, request.refrigerant, judged, work);
    for (const auto& [terms, model] : result.withOtherTerms) {
        result.byTerms.push_back(percentErrors(terms, errorsOf(model, request.refrigerant, judged, work)));
    }
    return result;
}

} // namespace dewline
