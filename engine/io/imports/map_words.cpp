#include "engine/io/imports/map_words.h"

#include "engine/io/tabular/headings.h"
#include "engine/units/parsing.h"

#include <regex>

namespace dewline {
namespace {

enum class Topic { None, Name, Fluid, TemperatureUnit, Superheat, ReturnGas, Subcooling, Liquid, Envelope };

constexpr std::array<std::string_view, 4> envelopeKeys{"s_min", "s_max", "d_min", "d_max"};

bool holdsAny(const std::string& key, std::initializer_list<std::string_view> parts) {
    return std::ranges::any_of(parts, [&](std::string_view part) { return key.find(part) != std::string::npos; });
}

Topic factNamed(std::string_view heading) {
    static const std::map<std::string, Topic> whole{{"model", Topic::Name},
                                                    {"compressor", Topic::Name},
                                                    {"compressor_model", Topic::Name},
                                                    {"model_number", Topic::Name},
                                                    {"verdichter", Topic::Name},
                                                    {"fluid", Topic::Fluid},
                                                    {"refrigerant", Topic::Fluid},
                                                    {"k_ltemittel", Topic::Fluid},
                                                    {"temperature_unit", Topic::TemperatureUnit},
                                                    {"temperature_units", Topic::TemperatureUnit}};
    const std::string key = keyOfHeading(heading);
    if (whole.contains(key) || std::ranges::count(envelopeKeys, key) > 0) {
        return whole.contains(key) ? whole.at(key) : Topic::Envelope;
    }
    if (holdsAny(key, {"useful", "min", "max"})) {
        return Topic::None;
    }
    if (holdsAny(key, {"superheat", "subc"})) {
        return holdsAny(key, {"superheat"}) ? Topic::Superheat : Topic::Subcooling;
    }
    if (holdsAny(key, {"return_gas", "suction_gas_temp"})) {
        return Topic::ReturnGas;
    }
    return holdsAny(key, {"rated_liquid", "liquid_temp"}) ? Topic::Liquid : Topic::None;
}

/// The unit stands in the value or at the heading's end. Empty if it is in neither.
std::optional<double> ratingOf(std::string_view heading, const std::string& value, Dimension dimension) {
    const auto [digits, own] = splitNumberAndUnit(value);
    const std::string key = keyOfHeading(heading);
    const Unit* unit = findUnit(dimension, own.empty() ? key.substr(key.rfind('_') + 1) : own);
    const std::optional<double> number = readNumber(digits);
    if (number == 0.0 && own.empty() && dimension == Dimension::TemperatureDifference) {
        return 0;
    }
    return number && unit != nullptr ? std::optional(Units().toSi(*number, *unit)) : std::nullopt;
}

} // namespace

std::string keyOfHeading(std::string_view heading) {
    std::string key;
    for (const char c : replaced(lowered(excerpt(heading)), "°", "deg")) {
        const bool isWordCharacter = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
        key += isWordCharacter ? std::string(1, c) : std::string(key.empty() || key.ends_with('_') ? "" : "_");
    }
    return key.substr(0, key.find_last_not_of('_') + 1);
}

std::optional<CoefficientName> coefficientNamed(std::string_view text) {
    static const std::regex form("([acikmpqw]|coef[a-z]*)_?([0-9]{1,2})(?:_(.*))?");
    static const std::regex discharge("d|tc|tcond|sdt");
    const std::string key = keyOfHeading(text);
    std::smatch match;
    if (!std::regex_match(key, match, form) ||
        findUnit(Dimension::Power, match[3].str()) != nullptr) { // "Q0 [W]" is a capacity
        return std::nullopt;
    }
    return CoefficientName{match[1], std::stoi(match[2]), std::regex_match(match[3].str(), discharge)};
}

std::optional<std::size_t> quantityNamed(std::string_view text) {
    const std::string key = keyOfHeading(text);
    const std::string first = key.substr(0, key.find('_'));
    const auto begins = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::count(words, first) > 0;
    };
    if (holdsAny(key, {"heat", "cond", "reject", "factor", "volum", "oil", "inject", "econom"})) {
        return std::nullopt;
    }
    if (holdsAny(key, {"capacity", "cooling", "refrigerating", "lteleistung"}) || begins({"q", "qo", "q0", "qe"})) {
        return 0;
    }
    if (holdsAny(key, {"power", "leistungsaufnahme"}) || begins({"p", "pe", "pel", "watts"})) {
        return 1;
    }
    return holdsAny(key, {"mass", "flow"}) || begins({"m", "mdot"}) ? std::optional<std::size_t>(2) : std::nullopt;
}

const Unit* unitOfQuantity(std::string_view text, std::size_t quantity) {
    const Dimension dimension = mapQuantityDimensions.at(quantity);
    const Unit* unit = nameAndUnit(text, dimension).second;
    return unit != nullptr ? unit : findUnit(dimension, text.substr(text.find_last_of(" _") + 1));
}

bool isMapFact(std::string_view heading) {
    return factNamed(heading) != Topic::None;
}

bool takeMapFact(std::string_view heading, const std::string& value, MapDraft& draft, const Catalogue& catalogue) {
    const Topic fact = factNamed(heading);
    MapFacts stated;
    switch (value.empty() ? Topic::None : fact) {
    case Topic::None:
        return fact != Topic::None;
    case Topic::Name:
        draft.name = value;
        return true;
    case Topic::Envelope: {
        const std::optional<double> end = readNumber(value);
        draft.envelope.at(static_cast<std::size_t>(std::ranges::find(envelopeKeys, keyOfHeading(heading)) -
                                                   envelopeKeys.begin())) = end;
        return end.has_value();
    }
    case Topic::Fluid:
        draft.facts.merge({catalogue.find(value).name()});
        return true;
    case Topic::TemperatureUnit:
        draft.facts.merge({{}, &mapTemperatureUnit(value)});
        return true;
    case Topic::Superheat:
    case Topic::Subcooling:
        (fact == Topic::Superheat ? stated.superheat : stated.subcooling) =
            ratingOf(heading, value, Dimension::TemperatureDifference);
        break;
    default:
        (fact == Topic::ReturnGas ? stated.returnGas : stated.liquid) =
            ratingOf(heading, value, Dimension::Temperature);
    }
    draft.facts.merge(stated);
    return stated.superheat || stated.subcooling || stated.returnGas || stated.liquid;
}

} // namespace dewline
