#include "app/reports/partial_model.h"

#include "app/reports/chart_figure.h"
#include "engine/analysis/error_map.h"

namespace dewline {
namespace {

using P = Property;

constexpr std::size_t coverageColumns = 120;

} // namespace

Properties chosenStateAt(const Results& results, const PropertySource& backdrop, Input x, Input y) {
    const ModelInfo& model = modelInfo(results.model.family);
    if (&backdrop == results.source.get() ||
        (model.gives(x.property) && model.gives(y.property) && std::min(x.property, y.property) <= P::Pressure)) {
        return results.source->lookUp(x, y);
    }
    const Properties place = backdrop.lookUp(x, y);
    const std::optional<double> quality = place[P::Quality];
    return results.source->lookUp(givenT(*place[P::Temperature]),
                                  quality ? givenQ(*quality) : givenP(*place[P::Pressure]));
}

CurvePoint onBackdrop(const Properties& state, const PropertySource& backdrop) {
    CurvePoint point(state);
    const std::optional<double> quality = state[P::Quality];
    if (const auto place = state[P::Enthalpy]
                               ? std::nullopt
                               : backdrop.tryLookUp(givenT(point[P::Temperature]),
                                                    quality ? givenQ(*quality) : givenP(point[P::Pressure]))) {
        for (const P property : {P::Enthalpy, P::Entropy}) {
            point.values.at(static_cast<std::size_t>(property)) = (*place)[property].value_or(NAN);
        }
    }
    return point;
}

void markPartialModel(Figure& figure, const Results& results, const Chart& chart, const Work& work) {
    const Fluid* backdrop = Fluid::behind(*chart.layers.front().source);
    if (results.source->domeTop() || backdrop == nullptr) {
        return;
    }
    const auto own = std::ranges::find(chart.layers, results.source, &ChartLayer::source);
    const Style asOverlay = own != chart.layers.end()
                                ? overlayStyle(static_cast<std::size_t>(own - chart.layers.begin()) - 1)
                                : Style{Ink::Text};
    const Message title = results.model.title();
    for (Series& series : figure.series) {
        const bool isDome = series.style.width > 1;
        if (series.style.ink >= Ink::Dome && series.style.ink <= Ink::Quality) {
            series.style = {Ink::Quality, isDome ? 1.4 : 0.5, series.style.dash, series.style.marker,
                            series.style.markerSize};
            series.name = isDome && series.style.dash == Dash::Solid ? backdrop->provenance().modelTitle : Message();
        } else if (series.style.ink == asOverlay.ink && series.style.dash == asOverlay.dash) {
            series.style = {Ink::Isotherm, isDome ? 2.2 : 1.2};
            series.name = isDome ? title : Message::list({title, about(P::Temperature).name}, " · ");
        }
    }
    Work cells;
    work.check();
    ErrorMap map = computeErrorMap(*backdrop, *results.source, P::Density, chart.frame, coverageColumns, cells);
    figure.coverage = ColourField{chart.frame.x, chart.frame.y, map.columns, map.rows, std::move(map.deviations), {}};
    figure.subtitle =
        own != chart.layers.end()
            ? Message::tr(
                  "%1 in colour, over the reference equation in grey; where the chart is shaded, %1 does not apply",
                  title)
            : Message::tr("%1 has no h or s, so the lines are the reference equation's; where the chart is shaded, %1 "
                          "does not apply",
                          title);
    addOnce(figure.origin.lines, results.source->describe());
    addOnce(figure.origin.warnings, results.source->provenance().warnings);
}

} // namespace dewline
