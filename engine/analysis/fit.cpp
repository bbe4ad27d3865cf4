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
    for (const DeviationSeries& series : result.errors) {
        if (constexpr double poor = 10; !series.measure.isAbsolute() && series.statistics.aad() > poor) {
            result.warnings.push_back(
                Message::tr("The fit has settled, but misses “%1” by %2 on average; check the points and their units.",
                            series.measure.name(), Quantity{std::round(series.statistics.aad()), Dimension::Percent}));
        }
    }
    for (const auto& [terms, model] : result.withOtherTerms) {
        result.byTerms.push_back(percentErrors(terms, errorsOf(model, request.refrigerant, judged, work)));
    }
    return result;
}

FitRequest suitedRequest(const Refrigerant& refrigerant, const std::vector<DataPointer>& data, const ModelChoice& model,
                         Work& work) {
    const FitRequest blank{
        {}, refrigerant, data, {}, {}, {}, modelInfo(model.family).isCubic ? model : ModelChoice{"pr"}};
    FitRequest best = blank;
    std::size_t fewestLeftOut = SIZE_MAX;
    // Of two that use as many points, the earlier is the closer.
    for (const auto& [kind, terms] : std::vector<std::pair<std::string, std::size_t>>{
             {"kij", 0}, {"geos3c", 0}, {"erk", 4}, {"erk", 3}, {"erk", 2}, {"erk", 1}, {"hsds", 0}, {"ism", 0}}) {
        FitRequest request = blank;
        request.kind = kind;
        request.terms = terms > 0 ? std::optional(terms) : std::nullopt;
        try {
            const FittedModel tried = entryByKey(fitKinds(), kind).run(request, work);
            if (tried.leftOut.size() < fewestLeftOut) {
                best = request;
                fewestLeftOut = tried.leftOut.size();
            }
        } catch (const Error&) {
            work.check();
        }
    }
    return best;
}

} // namespace dewline
