#include "app/reports/ranking_report.h"

#include "app/reports/compare_report.h"
#include "app/reports/cycle_report.h"
#include "app/reports/fluid_report.h"

namespace dewline {
namespace {

constexpr std::size_t labelledCount = 8;

enum class Standing { Passes, Unknown, Misses, CannotRun };

Standing standingOf(const Candidate& candidate) {
    return candidate.plant ? static_cast<Standing>(candidate.verdict) : Standing::CannotRun;
}

Cell statusOf(const Candidate& candidate, bool isBaseline, const Message& doubt) {
    Messages names;
    std::ranges::transform(missed(candidate.margins), std::back_inserter(names),
                           [](const Margin& margin) { return limitName(margin.limit); });
    const auto isOpen = [](const Margin& margin) { return std::isnan(margin.room) && margin.limit > Limit::Gwp; };
    const std::array words{Message::tr("passes"),
                           std::ranges::any_of(candidate.margins, isOpen) ? Message::tr("not known")
                                                                          : Message::tr("class or GWP not known"),
                           Message::tr("misses: %1", Message::list(names)), Message::tr("cannot run")};
    const Message status =
        isBaseline ? Message::tr("baseline") : words.at(static_cast<std::size_t>(standingOf(candidate)));
    return doubt.empty() ? Cell(status) : Cell(status).shownAs(Message::list({status, Message::literal("*")}, " "));
}

Message remarksOn(const Duty& duty, const Candidate& candidate, bool isBaseline, GwpScale scale) {
    const Potential gwp = globalWarmingPotential(candidate.refrigerant, scale);
    Messages remarks{isBaseline ? Message() : missedLimits(candidate),
                     candidate.plant ? flatteryOf(duty, *candidate.plant) : candidate.failure,
                     !gwp.exact() && gwp.lowerBound ? Message::tr("GWP: %1", gwp.describe()) : Message()};
    addOnce(remarks, candidate.plant ? candidate.plant->remarks() : Messages());
    std::erase(remarks, Message());
    return Message::list(remarks, " ");
}

std::vector<Column> rankingColumns(bool isByHeat, GwpScale scale) {
    std::vector<Column> columns{
        {"fluid", Message::tr("Fluid")},
        {"status", Message::tr("Status")},
        {"safety_class", Message::tr("Class")},
        {"gwp", Message::literal("GWP"), Dimension::None, gwpScaleName(scale), 1},
        resultColumn("cop", isByHeat ? Message() : Message::literal("COP")),
        {"cop_relative", Message::tr("COP, rel."), Dimension::Percent, {}, 1},
        resultColumn("volumetric_capacity", Message::tr("Vol. capacity")),
        {"volumetric_capacity_relative", Message::tr("Capacity, rel."), Dimension::Percent, {}, 1},
        resultColumn("T_discharge", Message::tr("Discharge")),
        resultColumn("p_low"),
        resultColumn("p_high"),
        resultColumn("pressure_ratio"),
        resultColumn("mass_flow"),
        resultColumn("glide_evaporator", Message::tr("Glide")),
        {"odp", Message::literal("ODP"), Dimension::None, {}, 5},
        {"remarks", Message::tr("Remarks")},
        {"mixing", Message::tr("Mixing constants")}};
    if (isByHeat) {
        columns.insert(std::ranges::find(columns, "cop", &Column::key),
                       {resultColumn("cop_heating"),
                        {"cop_heating_relative", Message::tr("COP, rel."), Dimension::Percent, {}, 1}});
    }
    return columns;
}

/// The columns that are a plant's results, or those relative to the baseline's.
Cell resultCell(std::string key, const Candidate& candidate, const Candidate& baseline) {
    constexpr std::string_view suffix = "_relative";
    const bool isRelative = key.ends_with(suffix);
    key.resize(key.size() - (isRelative ? suffix.size() : 0));
    const auto value = [&](const Candidate& of) {
        return of.plant ? plantResult(key).of(*of.plant, 0).value_or(NAN) : NAN;
    };
    return isRelative ? 100 * value(candidate) / value(baseline) : value(candidate);
}

Series pointOf(const Candidate& candidate, Position at, bool isBaseline) {
    const std::vector<std::string>& classes = allSafetyClasses();
    const std::string& safety = candidate.refrigerant.safetyClass();
    const auto index = static_cast<std::size_t>(std::ranges::find(classes, safety) - classes.begin());
    if (isBaseline) {
        return {{at}, {Ink::Point, 1, Dash::None, Marker::Dot, 9}, Message::tr("baseline")};
    }
    if (candidate.verdict == Filter::Verdict::Fails) {
        return {{at}, {Ink::Muted, 1, Dash::None, Marker::Cross, 5}, Message::tr("misses a limit")};
    }
    if (safety.empty() || candidate.verdict == Filter::Verdict::Unknown) {
        return {{at}, {seriesInk(7), 1, Dash::None, Marker::Plus, 7}, Message::tr("class or GWP not known")};
    }
    return {{at}, {seriesInk(index), 1.4, Dash::None, seriesMarker(index), 8}, Message::literal(safety)};
}

void drawCapacityLimits(Figure& figure, double baseline, double within) {
    const Interval up = figure.y.range;
    const Interval band{baseline * (1 - within), baseline * (1 + within)};
    figure.x.range = figure.x.range.spanning({band.at(-0.06), band.at(1.06)});
    for (const double edge : {band.low, band.high}) {
        figure.series.push_back(
            {{{edge, up.at(-20)}, {edge, up.at(21)}},
             {Ink::Warning, 1.2, Dash::Dashed},
             Message::tr("%1 ± %2", limitName(Limit::Capacity), Quantity{100 * within, Dimension::Percent})});
    }
}

/// Among many, those that miss a limit do not set the scale, and only near misses are drawn.
void plotRanking(Ranking& ranking, const std::vector<const Candidate*>& order, const Filter& filter) {
    Figure& figure = ranking.figure;
    const bool areMany = order.size() > 2 * labelledCount;
    std::vector<Series> others;
    for (std::size_t i = 0; i < order.size(); ++i) {
        const Candidate& candidate = *order[i];
        const bool isOut = i > 0 && candidate.verdict == Filter::Verdict::Fails;
        if (!candidate.plant || (isOut && areMany && missed(candidate.margins).front().limit <= Limit::Odp)) {
            continue;
        }
        const Merits merits(*candidate.plant);
        const Position at = ranking.picks[i].at = {merits.volumetricCapacity, merits.cop};
        Series series = pointOf(candidate, at, i == 0);
        series.describe =
            [lines = Messages{candidate.refrigerant.title(), *ranking.table.rows[i][1].text(),
                              Message::tr("%1: %2", figure.y.title, at.y),
                              Message::tr("%1: %2", figure.x.title, Quantity{at.x, figure.x.dimension}),
                              Message::tr("GWP: %1",
                                          globalWarmingPotential(candidate.refrigerant, filter.scale).describe())}](
                std::size_t) { return lines; };
        const std::string mark = ranking.table.rows[i].back().text() != nullptr ? "*" : "";
        figure.foreground.tags.push_back({at, Message::literal(candidate.refrigerant.name() + mark), series.style.ink,
                                          i == 0 || (i <= labelledCount && !(isOut && areMany)), i > 0 && areMany});
        (isOut && areMany && standingOf(*order[1]) == Standing::Passes ? others : figure.series)
            .push_back(std::move(series));
    }
    figure.fitAxes();
    if (filter.capacityWithin && order[0]->plant) {
        drawCapacityLimits(figure, Merits(*order[0]->plant).volumetricCapacity, *filter.capacityWithin);
    }
    std::ranges::move(others, std::back_inserter(figure.series));
}

} // namespace

Message missedLimits(const Candidate& candidate) {
    Messages sentences;
    std::ranges::transform(missed(candidate.margins), std::back_inserter(sentences), &Margin::words);
    return sentences.empty() ? Message() : Message::list(sentences, " ");
}

Ranking candidateTable(const Duty& duty, const Candidate& baseline, const std::vector<const Candidate*>& rows,
                       const Filter& filter) {
    Origin origin = dutyOrigin(duty);
    origin.lines.push_back(Message::tr("GWP: %1", gwpScaleName(filter.scale)));
    origin.lines.push_back(Message::tr("Limits: %1", Message::list(filter.describe())));
    origin.tags.emplace_back("gwp_scale", keyOf(gwpScaleKeys, filter.scale));
    Ranking ranking{{},
                    {Message::tr("Refrigerants against %1", baseline.refrigerant.name()), origin,
                     rankingColumns(isJudgedByHeat(duty.spec), filter.scale)},
                    {}};
    for (const Candidate* candidate : rows) {
        const Refrigerant& fluid = candidate->refrigerant;
        const Message doubt = duty.model.family == "reference" ? mixingDoubt(fluid) : Message();
        const Message remarks = remarksOn(duty, *candidate, candidate == &baseline, filter.scale);
        std::vector<Cell>& row = ranking.table.rows.emplace_back(
            std::vector<Cell>{fluid.name(), statusOf(*candidate, candidate == &baseline, doubt), fluid.safetyClass(),
                              gwpCell(fluid, filter.scale)});
        while (ranking.table.columns[row.size()].key != "odp") {
            row.push_back(resultCell(ranking.table.columns[row.size()].key, *candidate, baseline));
        }
        row.insert(row.end(), {ozoneDepletionPotential(fluid).exact(), remarks, doubt});
        ranking.picks.push_back(
            {fluid, {NAN, NAN}, candidate->plant ? std::optional(candidate->plant->spec) : std::nullopt, remarks});
        if (!doubt.empty()) {
            addOnce(ranking.table.origin.lines, {Message::tr("* Its mixing constants are estimated or disputed")});
        }
    }
    return ranking;
}

Ranking rankingOf(const Duty& duty, const std::vector<Candidate>& candidates, const Filter& filter) {
    std::vector<const Candidate*> order;
    std::ranges::transform(candidates, std::back_inserter(order),
                           [](const Candidate& candidate) { return &candidate; });
    const auto rank = [](const Candidate* candidate) {
        return std::tuple(standingOf(*candidate), missed(candidate->margins).size(),
                          candidate->plant ? -candidate->plant->cop.value() : 0);
    };
    std::ranges::stable_sort(order.begin() + 1, order.end(), {}, rank);
    Ranking ranking = candidateTable(duty, candidates.front(), order, filter);
    const Origin& origin = ranking.table.origin;
    Messages subtitle(origin.lines.begin() + 3, origin.lines.end());
    subtitle.insert(subtitle.begin(), duty.spec.usesGlide() || duty.needsBaseline() ? 1 : 0,
                    glideDefinition(duty.spec.glide));
    ranking.figure = {ranking.table.title,
                      Message::list(subtitle, "  ·  "),
                      origin,
                      {plantResult("volumetric_capacity").label, Dimension::VolumetricCapacity},
                      {plantResult(isJudgedByHeat(duty.spec) ? "cop_heating" : "cop").label}};
    if (std::ranges::any_of(candidates,
                            [&](const Candidate& one) { return one.plant && !flatteryOf(duty, *one.plant).empty(); })) {
        ranking.figure.foreground.stamp = Message::tr("Dew points flatter a blend with a wide glide");
    }
    plotRanking(ranking, order, filter);
    return ranking;
}

} // namespace dewline
