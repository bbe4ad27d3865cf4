#include "engine/analysis/screening.h"

#include "engine/cycles/plant_results.h"
#include "engine/models/reference/reference_model.h"

namespace dewline {
namespace {

using D = Dimension;

Quantity percent(double part) {
    return {100 * part, D::Percent};
}

Margin atMost(Limit limit, Quantity value, double highest, double scale) {
    return {limit, (highest - value.value) / scale,
            Message::tr("%1 is %2, above %3.", limitName(limit), value, Quantity{highest, value.dimension})};
}

/// A lower bound that is too high is a miss; one that is not leaves it open.
Margin potentialAtMost(Limit limit, const Potential& potential, double highest) {
    const double room = (highest - potential.lowerBound.value_or(0)) / std::max(highest, 0.01);
    // A fluid with none of what is forbidden keeps even a limit of zero with room to spare.
    return {limit, potential.exact() || room < 0 ? (potential.lowerBound == 0.0 ? 1 : room) : NAN,
            Message::tr("%1 is %2, above %3.", limitName(limit), potential.describe(), highest)};
}

void addPlantMargins(const Filter& filter, const Merits& merits, const Merits& baseline, double atmosphere,
                     std::vector<Margin>& margins) {
    if (filter.capacityWithin) {
        const double part = merits.volumetricCapacity / baseline.volumetricCapacity;
        margins.push_back({Limit::Capacity, 1 - std::abs(part - 1) / *filter.capacityWithin,
                           Message::tr("The capacity is %1 of the baseline's, and not within %2 of it.",
                                       percent(std::round(100 * part) / 100), percent(*filter.capacityWithin))});
    }
    if (filter.highestPressure || filter.highestRelativePressure) {
        const double highest =
            filter.highestPressure.value_or(filter.highestRelativePressure.value_or(0) * baseline.highPressure);
        margins.push_back(atMost(Limit::Pressure, pascal(merits.highPressure), highest, 0.2 * highest));
    }
    if (filter.highestDischarge) {
        margins.push_back(atMost(Limit::Discharge, kelvin(merits.discharge), *filter.highestDischarge, 20));
    }
    if (filter.highestGlide) {
        margins.push_back(atMost(Limit::Glide, kelvinDifference(merits.glide), *filter.highestGlide, 5));
    }
    if (filter.needsPositiveSuction && !(baseline.lowPressure < atmosphere)) {
        margins.push_back({Limit::Suction, merits.lowPressure / atmosphere - 1,
                           Message::tr("The suction is in vacuum, at %1.", pascal(merits.lowPressure))});
    }
}

} // namespace

Message limitName(Limit limit) {
    static const std::array names{Message::tr("Class"),    Message::literal("GWP"),      Message::literal("ODP"),
                                  Message::tr("Capacity"), Message::tr("High pressure"), Message::tr("Discharge"),
                                  Message::tr("Glide"),    Message::tr("Suction")};
    return names.at(static_cast<std::size_t>(limit));
}

bool isJudgedByHeat(const PlantSpec& spec) {
    return spec.size.by == Sizing::Heating && !spec.usesMap();
}

Merits::Merits(const Plant& plant) {
    const auto result = [&](std::string_view key) { return plantResult(key).of(plant, 0).value_or(NAN); };
    cop = result(isJudgedByHeat(plant.spec) ? "cop_heating" : "cop");
    volumetricCapacity = result("volumetric_capacity");
    lowPressure = result("p_low");
    highPressure = result("p_high");
    discharge = result("T_discharge");
    glide = std::abs(result("glide_evaporator"));
}

Filter Filter::forRetrofit() {
    // Oil begins to break down at about that discharge temperature; direct-expansion coils are built for about that
    // glide.
    return {.capacityWithin = 0.25,
            .highestRelativePressure = 1.25,
            .highestDischarge = zeroCelsius + 130,
            .highestGlide = 10,
            .needsPositiveSuction = true};
}

void Filter::limitPressure(std::string_view text, const Units& units, BareNumber bare) {
    text = trimmed(text);
    highestRelativePressure =
        text.ends_with('%') ? std::optional(readQuantity(text, D::Fraction, units)) : std::nullopt;
    highestPressure = text.empty() || text.ends_with('%') ? std::nullopt
                                                          : std::optional(readQuantity(text, D::Pressure, units, bare));
}

void Filter::check() const {
    for (const auto& [field, value] :
         {std::pair("max-gwp", highestGwp), {"max-odp", highestOdp}, {"max-glide", highestGlide}}) {
        if (value.value_or(0) < 0) {
            throw Error(Cause::BadInput, Message::tr("A limit cannot be below zero."), field);
        }
    }
    for (const auto& [field, value] : {std::pair("capacity-within", capacityWithin),
                                       {"max-pressure", highestRelativePressure},
                                       {"max-pressure", highestPressure}}) {
        if (value.value_or(1) <= 0) {
            throw Error(Cause::BadInput, Message::tr("This limit must be above zero."), field);
        }
    }
}

Filter::Verdict Filter::judge(const Refrigerant& refrigerant) const {
    std::vector<Margin> own = margins(refrigerant, {}, {});
    std::erase_if(own, [](const Margin& margin) { return margin.limit > Limit::Gwp; });
    return verdictOf(own);
}

std::vector<Margin> Filter::margins(const Refrigerant& refrigerant, const Merits& merits, const Merits& baseline,
                                    double atmosphere) const {
    std::vector<Margin> result;
    if (const std::string& safety = refrigerant.safetyClass(); !safetyClasses.empty()) {
        const double room = std::ranges::count(safetyClasses, safety) > 0 ? 1 : -1;
        result.push_back({Limit::Class, safety.empty() ? NAN : room, Message::tr("Its class is %1.", safety)});
    }
    if (highestGwp) {
        result.push_back(potentialAtMost(Limit::Gwp, globalWarmingPotential(refrigerant, scale), *highestGwp));
    }
    // A user's fluid, whose ODP nobody gave, depletes ozone only with chlorine, bromine or iodine.
    const auto mayDeplete = [](const SubstancePointer& one) {
        return one->environment.odp || one->formula.find("Cl") != std::string::npos ||
               one->formula.find_first_of("BI") != std::string::npos;
    };
    if (std::ranges::any_of(refrigerant.components(), mayDeplete)) {
        result.push_back(potentialAtMost(Limit::Odp, ozoneDepletionPotential(refrigerant), highestOdp));
    }
    if (!std::isnan(merits.cop)) {
        addPlantMargins(*this, merits, baseline, atmosphere, result);
    }
    return result;
}

Messages Filter::describe() const {
    Messages parts;
    const auto add = [&](Limit limit, std::optional<double> value, Dimension dimension) {
        if (value) {
            parts.push_back(Message::tr("%1 ≤ %2", limitName(limit),
                                        Quantity{dimension == D::Percent ? 100 * *value : *value, dimension}));
        }
    };
    if (!safetyClasses.empty()) {
        parts.push_back(Message::list(safetyClasses, "/"));
    }
    add(Limit::Gwp, highestGwp, D::None);
    add(Limit::Odp, highestOdp, D::None);
    if (capacityWithin) {
        parts.push_back(Message::tr("%1 ± %2", limitName(Limit::Capacity), percent(*capacityWithin)));
    }
    add(Limit::Pressure, highestRelativePressure, D::Percent);
    add(Limit::Pressure, highestPressure, D::Pressure);
    add(Limit::Discharge, highestDischarge, D::Temperature);
    add(Limit::Glide, highestGlide, D::TemperatureDifference);
    parts.insert(parts.end(), needsPositiveSuction ? 1 : 0, Message::tr("No vacuum"));
    return parts;
}

Filter::Verdict verdictOf(const std::vector<Margin>& margins) {
    if (!missed(margins).empty()) {
        return Filter::Verdict::Fails;
    }
    return std::ranges::any_of(margins, [](const Margin& margin) { return std::isnan(margin.room); })
               ? Filter::Verdict::Unknown
               : Filter::Verdict::Passes;
}

std::vector<Margin> missed(std::vector<Margin> margins) {
    std::erase_if(margins, [](const Margin& margin) { return !(margin.room < -limitRounding); });
    return margins;
}

Message mixingDoubt(const Refrigerant& refrigerant) {
    PairBasis worst = PairBasis::Published;
    for (const ComponentPair& pair : pairsOf(refrigerant)) {
        worst = worst == PairBasis::Disputed ? worst : std::max(worst, pair.constants.basis);
    }
    if (worst < PairBasis::Disputed) {
        return {};
    }
    return worst == PairBasis::Disputed ? Message::tr("disputed") : Message::tr("estimated");
}

} // namespace dewline
