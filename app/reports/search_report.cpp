#include "app/reports/search_report.h"

#include "app/reports/compare_report.h"
#include "app/reports/ternary_map.h"
#include "app/session/results.h"

namespace dewline {
namespace {

double plotted(const TriedBlend& blend, SearchPlot plot, const Merits& baseline) {
    switch (plot) {
    case SearchPlot::Capacity:
        return 100 * blend.merits.volumetricCapacity / baseline.volumetricCapacity;
    case SearchPlot::Gwp:
        return blend.gwp;
    case SearchPlot::Glide:
        return blend.merits.glide;
    default:
        return 100 * blend.merits.cop / baseline.cop;
    }
}

Axis axisOf(SearchPlot plot) {
    if (plot == SearchPlot::Gwp || plot == SearchPlot::Glide) {
        return {searchPlotTitle(plot), plot == SearchPlot::Gwp ? Dimension::None : Dimension::TemperatureDifference};
    }
    return {plot == SearchPlot::Capacity ? Message::tr("Capacity, rel.") : Message::tr("COP, rel."),
            Dimension::Percent};
}

TriedBlend triedOf(const Plant& plant, const PerComponent& shares, GwpScale scale) {
    return {shares, Merits(plant), globalWarmingPotential(plant.fluids[0]->refrigerant(), scale).exact().value_or(NAN)};
}

class SearchFigure {
public:
    SearchFigure(const BlendSearch& search, const BlendSurvey& survey, SearchPlot plot)
        : _search(search), _survey(survey), _plot(search.components.size() > 3 ? SearchPlot::TradeOff : plot),
          _baseline(survey.baseline.plant.value()) {}

    [[nodiscard]] bool isMap() const { return _search.components.size() == 3 && _plot != SearchPlot::TradeOff; }

    [[nodiscard]] Position placeOf(const TriedBlend& blend) const {
        if (isMap()) {
            return inTriangle(blend.shares);
        }
        return {_plot == SearchPlot::TradeOff ? blend.gwp : blend.shares[0], plotted(blend, _plot, _baseline)};
    }

    [[nodiscard]] Position placeOf(const FoundBlend& found) const {
        return placeOf(triedOf(found.candidate.plant.value(), found.shares, _search.filter.scale));
    }

    [[nodiscard]] Figure background() const { return isMap() ? map() : curves(); }

private:
    /// What is relative has the baseline in the scale's middle.
    [[nodiscard]] Figure map() const {
        std::vector<double> values;
        std::ranges::transform(_survey.lattice, std::back_inserter(values),
                               [this](const TriedBlend& blend) { return plotted(blend, _plot, _baseline); });
        std::vector<double> known = values;
        std::erase_if(known, [](double value) { return std::isnan(value); });
        std::ranges::sort(known);
        Axis scale = axisOf(_plot);
        scale.range = known.empty() ? Interval{0, 1} : Interval{0, std::max(known.back(), 1.0)};
        if (scale.dimension == Dimension::Percent && !known.empty()) {
            const double reach =
                std::clamp(std::max(known[known.size() * 9 / 10] - 100, 100 - known[known.size() / 10]), 2.0, 80.0);
            scale.range = {100 - reach, 100 + reach};
        }
        Figure figure = ternaryMap(_search, _survey, values, scale);
        figure.field->isOneSided = scale.dimension != Dimension::Percent;
        return figure;
    }

    [[nodiscard]] Figure curves() const {
        const bool isCloud = _plot == SearchPlot::TradeOff;
        Figure figure{
            .x = isCloud ? Axis{Message::literal("GWP")}
                         : Axis{Message::tr("Mass fraction of %1", _search.components[0].name()), Dimension::Fraction},
            .y = axisOf(_plot)};
        const auto styled = [=](Ink ink, double width) {
            return isCloud ? Style{ink, 1, Dash::None, Marker::Dot, width + 1} : Style{ink, width};
        };
        Series all{{}, styled(Ink::Muted, 1.3), Message::tr("misses a limit")};
        Series allowed{{}, styled(Ink::Cycle, 3.5), Message::tr("keeps the limits")};
        for (const TriedBlend& blend : _survey.lattice) {
            all.points.push_back(placeOf(blend));
            allowed.points.push_back(blend.isAllowed() ? placeOf(blend) : Position{NAN, NAN});
        }
        const auto count = std::ranges::count_if(allowed.points, [](Position at) { return !std::isnan(at.y); });
        figure.series = {isCloud && count > 1 ? allowed : all}; // of a cloud, the allowed ones set the scale
        for (const FoundBlend& found : _survey.found) {         // the best lie between the lattice's points
            figure.series[0].points.push_back(placeOf(found));
        }
        figure.fitAxes();
        figure.series = {all, allowed};
        return figure;
    }

    const BlendSearch& _search;
    const BlendSurvey& _survey;
    SearchPlot _plot;
    Merits _baseline;
};

void markCatalogue(Figure& figure, const SearchFigure& places, const BlendSearch& search, const BlendSurvey& survey,
                   const Catalogue& catalogue, const Work& work) {
    Series marks{{}, {Ink::Text, 1.2, Dash::None, Marker::Ring, 6}, Message::tr("in the catalogue")};
    for (const Refrigerant& blend : catalogue.all()) {
        PerComponent shares{};
        std::size_t held = 0;
        for (std::size_t i = 0; i < search.components.size(); ++i) {
            const std::optional<std::size_t> index = blend.indexOf(search.components[i].name());
            shares.at(i) = index ? blend.massFractions().at(*index) : 0;
            held += index ? 1 : 0;
        }
        if (blend.isPure() || held < blend.size()) {
            continue;
        }
        const Plant* baseline = search.duty.needsBaseline() ? &survey.baseline.plant.value() : nullptr;
        const auto tried = Outcome<TriedBlend>::of([&] {
            return places.isMap() ? TriedBlend{shares}
                                  : triedOf(search.duty.run(blend, work, baseline), shares, search.filter.scale);
        });
        if (tried.value) {
            figure.foreground.tags.push_back({marks.points.emplace_back(places.placeOf(*tried.value)),
                                              Message::literal(blend.name()), Ink::Text, false});
        }
    }
    figure.series.insert(figure.series.end(), marks.points.empty() ? 0 : 1, marks);
}

/// A composition has no class, and what it is listed for takes that column.
void asCompositions(Table& table, const BlendSurvey& survey) {
    table.columns[0] = {"composition", Message::tr("Composition")};
    table.columns[2] = {"listed_as", Message::tr("Listed as")};
    for (std::size_t i = 0; i < survey.found.size(); ++i) {
        const FoundBlend& found = survey.found[i];
        const Message alone = found.isBest ? Message::tr("best") : Message::tr("trade-off");
        table.rows[i][2] = found.isBest && found.isTradeOff ? Message::list({alone, Message::tr("trade-off")}) : alone;
        table.rows[i][2] = found.isBest || found.isTradeOff ? table.rows[i][2] : Message::tr("nearest");
    }
}

} // namespace

Message searchPlotTitle(SearchPlot plot) {
    const std::array titles{Message::literal("COP"), Message::tr("Capacity"), Message::literal("GWP"),
                            Message::tr("Glide"), Message::tr("COP against GWP")};
    return titles.at(static_cast<std::size_t>(plot));
}

Ranking searchReport(const BlendSearch& search, const BlendSurvey& survey, SearchPlot plot, const Catalogue& catalogue,
                     const Work& work) {
    std::vector<const Candidate*> rows;
    std::ranges::transform(survey.found, std::back_inserter(rows),
                           [](const FoundBlend& found) { return &found.candidate; });
    Filter filter = search.filter;
    filter.safetyClasses.clear();
    Ranking ranking = candidateTable(search.duty, survey.baseline, rows, filter);
    asCompositions(ranking.table, survey);
    std::vector<std::string> names;
    std::ranges::transform(search.components, std::back_inserter(names), &Refrigerant::name);
    ranking.table.title = Message::tr("Blends of %1 against %2", joined(names, "/"), search.baseline.name());
    Origin& origin = ranking.table.origin;
    const Message caveat = Message::tr("Flammability and toxicity are not judged.");
    origin.warnings.push_back(caveat);
    const auto failed =
        std::ranges::count_if(survey.lattice, [](const TriedBlend& blend) { return std::isnan(blend.merits.cop); });
    origin.notes.push_back(Message::tr("Blends tried: %1, in steps of %2 by mass. Of those, %3 cannot run the duty.",
                                       survey.lattice.size(), Quantity{100.0 / survey.divisions, Dimension::Percent},
                                       failed));

    const SearchFigure places(search, survey, plot);
    Figure& figure = ranking.figure = places.background();
    figure.title = ranking.table.title;
    figure.subtitle = Message::list({origin.lines[3], caveat}, "  ·  ");
    if (places.isMap() && failed > 0) {
        figure.subtitle = Message::list({figure.subtitle, Message::tr("Blank: cannot run the duty.")}, "  ·  ");
    }
    figure.origin = origin;
    markCatalogue(figure, places, search, survey, catalogue, work);
    Series front{
        {},
        {Ink::Text, 1, places.isMap() || search.components.size() == 2 ? Dash::None : Dash::Solid, Marker::Dot, 4},
        Message::tr("trade-off")};
    for (std::size_t i = 0; i < survey.found.size(); ++i) {
        const FoundBlend& found = survey.found[i];
        ranking.picks[i].at = places.placeOf(found);
        front.points.insert(front.points.end(), found.isTradeOff ? 1 : 0, ranking.picks[i].at);
    }
    if (survey.found.empty() || !survey.found[0].isBest) {
        figure.foreground.stamp =
            origin.warnings.emplace_back(Message::tr("No blend of these is known to keep the limits."));
        return ranking;
    }
    figure.series.push_back(std::move(front));
    figure.series.push_back(
        {{ranking.picks[0].at}, {Ink::Point, 1.6, Dash::None, Marker::Star, 12}, Message::tr("best")});
    return ranking;
}

const TriedBlend* blendAt(const BlendSearch& search, const BlendSurvey& survey, SearchPlot plot, Position position) {
    const auto nearest = [&](double share) { return static_cast<int>(std::lround(share * survey.divisions)); };
    const std::size_t size = plot == SearchPlot::TradeOff ? 0 : search.components.size();
    if (size == 2 && Interval{0, 1}.contains(position.x)) {
        return &survey.lattice.at(static_cast<std::size_t>(nearest(position.x)));
    }
    const std::optional<PerComponent> shares = size == 3 ? sharesAt(position) : std::nullopt;
    if (!shares) {
        return nullptr;
    }
    const int first = nearest((*shares)[0]);
    return &survey.lattice.at(
        latticeIndex(first, std::min(nearest((*shares)[1]), survey.divisions - first), survey.divisions));
}

Messages describeBlend(const BlendSearch& search, const BlendSurvey& survey, const TriedBlend& blend) {
    const Refrigerant refrigerant = blendOf(search, blend.shares);
    const Merits baseline(survey.baseline.plant.value());
    Messages lines{refrigerant.title()};
    if (std::isnan(blend.merits.cop)) {
        lines.push_back(Message::tr("cannot run"));
        return lines;
    }
    for (const SearchPlot plot : {SearchPlot::Cop, SearchPlot::Capacity, SearchPlot::Gwp, SearchPlot::Glide}) {
        if (const double value = plotted(blend, plot, baseline); !std::isnan(value)) {
            lines.push_back(Message::tr("%1: %2", axisOf(plot).title,
                                        Quantity{std::round(10 * value) / 10, axisOf(plot).dimension}));
        }
    }
    for (const Margin& margin : missed(search.filter.margins(refrigerant, blend.merits, baseline, search.atmosphere))) {
        lines.insert(lines.end(), margin.limit == Limit::Class ? 0 : 1, margin.words);
    }
    return lines;
}

Table latticeTable(const BlendSearch& search, const BlendSurvey& survey) {
    Table table{Message::tr("Blends"), dutyOrigin(search.duty)};
    for (const Refrigerant& component : search.components) {
        table.columns.push_back({"w " + component.name(), Message::literal(component.name()), Dimension::Fraction});
    }
    table.columns.insert(table.columns.end(), {resultColumn(isJudgedByHeat(search.duty.spec) ? "cop_heating" : "cop"),
                                               resultColumn("volumetric_capacity"),
                                               {"gwp", Message::literal("GWP")},
                                               resultColumn("glide_evaporator"),
                                               resultColumn("T_discharge"),
                                               resultColumn("p_low"),
                                               resultColumn("p_high"),
                                               {"status", Message::tr("Status")}});
    for (const TriedBlend& blend : survey.lattice) {
        const auto& [shares, merits, gwp, room] = blend;
        std::vector<Cell>& row =
            table.rows.emplace_back(shares.begin(), shares.begin() + std::ssize(search.components));
        const Message open = std::isnan(merits.cop) ? Message::tr("cannot run") : Message::tr("not known");
        const Message judged = blend.isAllowed() ? Message::tr("passes") : Message::tr("misses a limit");
        row.insert(row.end(), {merits.cop, merits.volumetricCapacity, gwp, merits.glide, merits.discharge,
                               merits.lowPressure, merits.highPressure, std::isnan(room) ? open : judged});
    }
    return table;
}

} // namespace dewline
