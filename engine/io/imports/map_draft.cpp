#include "engine/io/imports/map_draft.h"

#include "engine/units/units.h"

namespace dewline {
namespace {

template <typename Value>
void mergeFact(Value& held, const Value& more, const Message& name) {
    if (held != Value() && more != Value() && held != more) {
        throw Error(Cause::BadInput, Message::tr("The map has two different values for %1.", name), "map");
    }
    held = held != Value() ? held : more;
}

/// One of the pair is stated. Values that were typed in other units differ in their last digits.
void mergeRating(std::optional<double>& difference, std::optional<double>& temperature,
                 std::pair<std::optional<double>, std::optional<double>> more, const Message& name) {
    const auto rounded = [](std::optional<double> value) {
        return value ? std::optional(std::round(100 * *value)) : value;
    };
    std::pair held(rounded(difference), rounded(temperature));
    const bool wasEmpty = !difference && !temperature;
    mergeFact(held, std::pair(rounded(more.first), rounded(more.second)), name);
    if (wasEmpty) {
        std::tie(difference, temperature) = more;
    }
}

Message wordsFor(MapGap gap) {
    switch (gap) {
    case MapGap::TemperatureUnit:
        return Message::tr("the unit of its temperatures (--map-temperatures C or F)");
    case MapGap::Suction:
        return Message::tr("the rated suction state (--rated-superheat or --rated-return-gas)");
    case MapGap::Liquid:
        return Message::tr("the rated liquid (--rated-subcool or --rated-liquid)");
    case MapGap::Fluid:
        return Message::tr("its refrigerant");
    default:
        return Message::tr("a unit (--map-units %1=…)", mapQuantityKeys.at(static_cast<std::size_t>(gap)));
    }
}

} // namespace

const Unit& mapTemperatureUnit(std::string_view text) {
    const Unit* unit = findUnit(Dimension::Temperature, text);
    if (unit == nullptr || (unit->symbol != "°C" && unit->symbol != "°F")) {
        refuseKey(text, {"°C", "°F"});
    }
    return *unit;
}

void MapFacts::merge(const MapFacts& more) {
    mergeFact(fluid, more.fluid, wordsFor(MapGap::Fluid));
    mergeFact(temperatureUnit, more.temperatureUnit, wordsFor(MapGap::TemperatureUnit));
    for (std::size_t i = 0; i < units.size(); ++i) {
        mergeFact(units.at(i), more.units.at(i), wordsFor(static_cast<MapGap>(i)));
    }
    mergeRating(superheat, returnGas, {more.superheat, more.returnGas}, wordsFor(MapGap::Suction));
    mergeRating(subcooling, liquid, {more.subcooling, more.liquid}, wordsFor(MapGap::Liquid));
}

std::vector<MapGap> MapDraft::gaps() const {
    std::vector<MapGap> result;
    for (std::size_t i = 0; i < coefficients.size(); ++i) {
        result.insert(result.end(), !coefficients.at(i).empty() && facts.units.at(i) == nullptr ? 1 : 0,
                      static_cast<MapGap>(i));
    }
    for (const auto& [gap, isOpen] : {std::pair(MapGap::TemperatureUnit, facts.temperatureUnit == nullptr),
                                      {MapGap::Suction, !facts.superheat && !facts.returnGas},
                                      {MapGap::Liquid, !facts.subcooling && !facts.liquid && coefficients[2].empty()},
                                      {MapGap::Fluid, facts.fluid.empty()}}) {
        result.insert(result.end(), isOpen ? 1 : 0, gap);
    }
    return result;
}

CompressorMap MapDraft::completed() const {
    Messages missing;
    std::ranges::transform(gaps(), std::back_inserter(missing), wordsFor);
    if (!missing.empty()) {
        throw Error(Cause::BadInput,
                    Message::tr("The map of %1 does not state: %2.", name, Message::list(missing, "; ")), "map");
    }
    const auto inSi = [&](std::size_t quantity) {
        std::vector<double> values = coefficients.at(quantity);
        std::ranges::for_each(values, [&](double& value) { value = Units().toSi(value, *facts.units.at(quantity)); });
        return values;
    };
    const auto range = [&](std::optional<double> low, std::optional<double> high) -> std::optional<Interval> {
        const auto end = [&](std::optional<double> value, double open) {
            return value ? Units().toSi(*value, *facts.temperatureUnit) : open;
        };
        return low || high ? std::optional(Interval{end(low, 1), end(high, 1000)}) : std::nullopt;
    };
    CompressorMap map{name,
                      facts.fluid,
                      facts.temperatureUnit->symbol == "°F",
                      inSi(0),
                      inSi(1),
                      inSi(2),
                      facts.superheat,
                      facts.returnGas,
                      facts.subcooling,
                      facts.liquid,
                      range(envelope[0], envelope[1]),
                      range(envelope[2], envelope[3])};
    map.check();
    return map;
}

} // namespace dewline
