#include "engine/io/tabular/headings.h"

#include "engine/units/parsing.h"

#include <map>

namespace dewline {
namespace {

using Role = ColumnMeaning::Role;
constexpr std::size_t longestHeading = 120;

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::count(words, word) > 0;
}

Side sideOfWord(std::string_view word) {
    if (isOneOf(word, {"liquid", "liq", "l", "f", "bubble", "bub", "'", "flüssig", "flüssigkeit", "siedepunkt",
                       "líquido", "burbuja", "液体", "液相", "泡点"})) {
        return Side::Liquid;
    }
    return isOneOf(word, {"vapour", "vapor", "vap", "gas", "g", "v", "dew", "''", "dampf", "taupunkt", "rocío", "蒸气",
                          "气相", "露点"})
               ? Side::Vapour
               : Side::Either;
}

bool takeQualifier(std::string_view word, ColumnMeaning& meaning) {
    const bool saysSaturated = isOneOf(word, {"sat", "saturated", "saturation", "s", "bubble", "bub", "dew", "'", "''",
                                              "f", "g", "siedepunkt", "taupunkt", "burbuja", "rocío", "泡点", "露点"});
    const Side side = sideOfWord(word);
    const bool isGaugeLetter = word == "g" && meaning.property == Property::Pressure;
    if (isGaugeLetter || (side != Side::Either && meaning.side != Side::Either && side != meaning.side)) {
        return false;
    }
    meaning.side = side == Side::Either ? meaning.side : side;
    meaning.isSaturated = meaning.isSaturated || saysSaturated;
    return side != Side::Either || saysSaturated ||
           isOneOf(word, {"exp", "measured", "meas", "abs", "absolute", "point", "phase"}) ||
           (word == "gauge" && meaning.property == Property::Pressure);
}

/// "psat", "rhoL", "hg" and "v''" are two words each.
std::vector<std::string> parted(const std::string& word) {
    for (const std::string_view suffix :
         {"sat", "vap", "liq", "exp", "dew", "bub", "''", "'", "l", "v", "s", "f", "g"}) {
        const std::string stem = word.substr(0, word.size() - std::min(word.size(), suffix.size()));
        const std::optional<Property> property = word.ends_with(suffix) ? findProperty(stem) : std::nullopt;
        if (property && (*property > Property::Pressure || !isOneOf(suffix, {"f", "g"}))) {
            return {stem, std::string(suffix)};
        }
    }
    return {word};
}

std::optional<ColumnMeaning> asValue(std::vector<std::string> words) {
    if (words.size() == 1 && !findProperty(words[0])) {
        words = parted(words[0]);
    }
    // The longest run of words that names a property, with only qualifiers around it.
    for (std::size_t length = words.size(); length > 0; --length) {
        for (std::size_t first = 0; first + length <= words.size(); ++first) {
            const auto begin = words.begin() + static_cast<std::ptrdiff_t>(first);
            const auto end = begin + static_cast<std::ptrdiff_t>(length);
            const std::optional<Property> property = findProperty(joined({begin, end}, " "));
            ColumnMeaning meaning{Role::Value, property.value_or(Property::Temperature)};
            const auto qualifies = [&](const std::string& word) { return takeQualifier(word, meaning); };
            if (property && std::all_of(words.begin(), begin, qualifies) && std::all_of(end, words.end(), qualifies)) {
                meaning.isVapourPressure = meaning.property == Property::Pressure && meaning.side == Side::Vapour &&
                                           !meaning.isSaturated && std::ranges::count(words, "phase") == 0;
                return meaning;
            }
        }
    }
    return std::nullopt;
}

std::optional<ColumnMeaning> asShare(std::string_view name) {
    static const std::vector<std::tuple<std::string_view, Role, std::optional<Basis>>> beginnings{
        {"liquid mole fraction", Role::LiquidShare, Basis::Mole},
        {"vapour mole fraction", Role::VapourShare, Basis::Mole},
        {"vapor mole fraction", Role::VapourShare, Basis::Mole},
        {"mole fraction", Role::LiquidShare, Basis::Mole},
        {"mass fraction", Role::LiquidShare, Basis::Mass},
        {"x", Role::LiquidShare, std::nullopt},
        {"y", Role::VapourShare, std::nullopt},
        {"z", Role::LiquidShare, std::nullopt},
        {"w", Role::LiquidShare, Basis::Mass}};
    const std::string text = lowered(name);
    for (const auto& [beginning, role, basis] : beginnings) {
        if (!replaced(text, "_", " ").starts_with(beginning)) {
            continue;
        }
        const std::string_view rest = std::string_view(text).substr(beginning.size());
        const bool isPlain = rest.empty() || rest.find_first_of(" _(,123456789") == 0 ||
                             (rest.starts_with('r') && rest.find_first_of("123456789") == 1);
        if (isPlain && (!rest.empty() || (beginning != "w" && beginning != "z"))) {
            const std::size_t start = std::min(name.find_first_not_of(" _,", beginning.size()), name.size());
            return ColumnMeaning{.role = role,
                                 .component = start < name.size() ? std::string(name.substr(start)) : "1",
                                 .basis = basis,
                                 .isOverallShare = beginning != "x" && !beginning.starts_with("liquid")};
        }
    }
    return std::nullopt;
}

/// False if the text is no unit of a share.
bool takeShareUnit(std::string_view text, ColumnMeaning& meaning) {
    std::string unit = lowered(text);
    std::erase_if(unit, [](char c) { return c == ' ' || c == '-' || c == '.'; });
    const bool isMolar = unit.starts_with("mol") || unit.starts_with("kmol") || unit == "%mol";
    const bool isMass =
        unit.starts_with("kg/kg") || unit.starts_with("mass") || unit.starts_with("wt") || unit.starts_with("g/g");
    if (isMolar || isMass) {
        meaning.basis = isMolar ? Basis::Mole : Basis::Mass;
    }
    meaning.shareScale = unit.find('%') != std::string::npos ? 0.01 : 1;
    return isMolar || isMass || unit.empty() || unit == "%" || unit == "1";
}

/// The name may say what the unit does not: "Gauge pressure [bar]". Null where the two are at odds.
const Unit* unitAsNamed(const std::vector<std::string>& words, Dimension dimension, std::string_view text) {
    const Unit* unit = findUnit(dimension, text);
    if (unit == nullptr || dimension != Dimension::Pressure) {
        return unit;
    }
    if (unit->kind == Unit::Kind::Gauge) {
        return std::ranges::count(words, "abs") + std::ranges::count(words, "absolute") > 0 ? nullptr : unit;
    }
    return std::ranges::count(words, "gauge") > 0 ? findUnit(dimension, std::string(text) + "(g)") : unit;
}

/// Empty unless the name is known. `fits` tells whether the unit suits it.
std::optional<ColumnMeaning> read(std::string_view name, std::string_view unit, bool& fits) {
    static const std::map<std::string, Role> labels{{"fluid", Role::Fluid},
                                                    {"refrigerant", Role::Fluid},
                                                    {"composition", Role::Composition},
                                                    {"model", Role::Model},
                                                    {"reference", Role::Reference},
                                                    {"reference state", Role::Reference},
                                                    {"given", Role::Given},
                                                    {"atmosphere", Role::Atmosphere},
                                                    {"source", Role::Source},
                                                    {"doi", Role::Source},
                                                    {"ref", Role::Source},
                                                    {"author", Role::Source},
                                                    {"phase", Role::Phase},
                                                    {"fase", Role::Phase},
                                                    {"相态", Role::Phase}};
    name = trimmed(name);
    unit = trimmed(unit);
    std::vector<std::string> words = wordsOf(name);
    if (const std::size_t comma = unit.find(',');
        comma != std::string_view::npos && sideNamed(unit.substr(0, comma)) != Side::Either) {
        words.insert(words.end(),
                     {lowered(trimmed(unit.substr(0, comma))), "phase", "sat"}); // the WebBook's "(l, kg/m3)"
        unit = trimmed(unit.substr(comma + 1));
    }
    if (words.size() > 8) {
        return std::nullopt;
    }
    std::optional<ColumnMeaning> meaning;
    if (const auto label = labels.find(joined(words, " ")); label != labels.end()) {
        meaning = {.role = label->second, .unit = findUnit(Dimension::Pressure, unit)};
        fits = label->second == Role::Atmosphere ? meaning->unit != nullptr : unit.empty() || unit == "-";
    } else if (meaning = asValue(words); meaning) {
        meaning->unit = unitAsNamed(words, about(meaning->property).dimension, unit);
        fits = meaning->unit != nullptr;
    } else if (meaning = asShare(name); meaning) {
        fits = takeShareUnit(unit, *meaning);
    }
    if (meaning) {
        meaning->unitText = unit;
    }
    return meaning;
}

/// Every way to part a heading into a name and a unit, the likeliest first.
std::vector<std::pair<std::string_view, std::string_view>> partings(std::string_view heading) {
    std::vector<std::pair<std::string_view, std::string_view>> result;
    for (const std::string_view brackets : {"[]", "()", "{}"}) {
        for (std::size_t at = heading.find(brackets[0]); heading.ends_with(brackets[1]) && at != std::string_view::npos;
             at = heading.find(brackets[0], at + 1)) {
            result.emplace_back(heading.substr(0, at), heading.substr(at + 1, heading.size() - at - 2));
        }
    }
    for (const std::string_view mark : {"/", ",", " in ", "_", " "}) {
        for (std::size_t at = heading.find(mark); at != std::string_view::npos; at = heading.find(mark, at + 1)) {
            result.emplace_back(heading.substr(0, at), heading.substr(at + mark.size()));
        }
    }
    return result;
}

} // namespace

std::vector<std::string> wordsOf(std::string_view name) {
    std::string text = replaced(replaced(lowered(name), "″", "''"), "′", "'");
    std::replace_if(
        text.begin(), text.end(), [](char c) { return std::string_view("_.,-()").find(c) != std::string_view::npos; },
        ' ');
    std::vector<std::string> words = split(text, ' ');
    std::erase(words, "");
    return words;
}

Side sideNamed(std::string_view text) {
    Side result = Side::Either;
    for (const std::string& word : wordsOf(text)) {
        const Side side = word == "f" ? Side::Either : sideOfWord(word);
        if (side != Side::Either && result != Side::Either && side != result) {
            return Side::Either;
        }
        result = side == Side::Either ? result : side;
    }
    return result;
}

std::pair<std::string_view, const Unit*> nameAndUnit(std::string_view heading, Dimension dimension) {
    heading = trimmed(heading);
    for (const auto& [name, text] : partings(heading.size() > longestHeading ? "" : heading)) {
        if (findUnit(dimension, text) == nullptr) {
            continue;
        }
        const std::vector<std::string> words = wordsOf(name);
        // "Sensor C" and "Circuit_F" are names.
        const bool isBareLetter = trimmed(text).size() == 1 &&
                                  std::string_view("[({/,").find(heading[name.size()]) == std::string_view::npos &&
                                  std::ranges::none_of(words, [](const std::string& word) {
                                      return word == "t" || word.starts_with("temp");
                                  });
        if (const Unit* unit =
                trimmed(text).empty() || isBareLetter || text == "at" ? nullptr : unitAsNamed(words, dimension, text)) {
            return {trimmed(name), unit};
        }
    }
    return {heading, nullptr};
}

ColumnMeaning readByUnit(std::string_view heading) {
    for (const Property property : {Property::Temperature, Property::Pressure, Property::Density, Property::Volume,
                                    Property::Enthalpy, Property::Entropy}) {
        if (const Unit* unit = nameAndUnit(heading, about(property).dimension).second) {
            return {.role = Role::Value, .property = property, .unit = unit};
        }
    }
    return {};
}

ColumnMeaning readHeading(std::string_view heading) {
    heading = trimmed(heading);
    if (heading.size() > longestHeading) {
        return {};
    }
    std::optional<ColumnMeaning> withWrongUnit;
    bool fits = false;
    for (const auto& [name, unit] : partings(heading)) {
        const std::optional<ColumnMeaning> meaning = read(name, unit, fits);
        if (meaning && fits && !trimmed(unit).empty()) {
            return *meaning;
        }
        const bool isMarkedAsUnit = std::string_view("[({/").find(heading[name.size()]) != std::string_view::npos;
        withWrongUnit =
            !withWrongUnit && meaning && meaning->role == Role::Value && isMarkedAsUnit ? meaning : withWrongUnit;
    }
    return read(heading, "", fits).value_or(withWrongUnit.value_or(ColumnMeaning()));
}

bool isKnownHeading(std::string_view heading) {
    return readHeading(heading).role != Role::Other || readByUnit(heading).role != Role::Other;
}

std::optional<Message> ColumnMeaning::problem(std::string_view heading) const {
    if (isShare() && !basis) {
        return Message::tr(
            "Column “%1” does not say whether it is by mole or by mass; add [mol/mol] or [kg/kg] to its heading.",
            excerpt(heading));
    }
    if (role != Role::Value || unit != nullptr) {
        return std::nullopt;
    }
    const Message units = unitList(about(property).dimension);
    return unitText.empty()
               ? Message::tr("Column “%1” has no unit; add one of these to its heading, in brackets: %2.",
                             excerpt(heading), units)
               : Message::tr("Column “%1” has a unit that does not fit it; use one of: %2.", excerpt(heading), units);
}

} // namespace dewline
