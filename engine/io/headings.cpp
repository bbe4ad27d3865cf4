#include "engine/io/headings.h"

#include "engine/units/parsing.h"

#include <map>

namespace dewline {
namespace {

using Role = ColumnMeaning::Role;

std::vector<std::string> wordsOf(std::string_view name) {
    std::string text = replaced(replaced(lowered(name), "″", "''"), "′", "'");
    std::replace_if(
        text.begin(), text.end(), [](char c) { return std::string_view("_.,-").find(c) != std::string_view::npos; },
        ' ');
    std::vector<std::string> words = split(text, ' ');
    std::erase(words, "");
    return words;
}

bool takeQualifier(std::string_view word, ColumnMeaning& meaning) {
    const auto isOneOf = [&](std::initializer_list<std::string_view> words) {
        return std::count(words.begin(), words.end(), word) > 0;
    };
    if (isOneOf({"liquid", "liq", "l", "f", "bubble", "bub", "'"})) {
        meaning.side = Side::Liquid;
    } else if (isOneOf({"vapour", "vapor", "vap", "gas", "g", "v", "dew", "''"})) {
        meaning.side = Side::Vapour;
    } else if (!isOneOf(
                   {"sat", "saturated", "saturation", "s", "exp", "measured", "meas", "abs", "absolute", "point"})) {
        return false;
    }
    meaning.isSaturated |= isOneOf({"sat", "saturated", "saturation", "s", "bubble", "bub", "dew", "'", "''"});
    return true;
}

std::optional<ColumnMeaning> asValue(std::vector<std::string> words) {
    if (words.size() == 1 && !findProperty(words[0])) { // "psat", "rhoL", "v''"
        for (const std::string_view suffix : {"sat", "vap", "liq", "exp", "''", "'", "l", "v", "s"}) {
            const std::string stem = words[0].substr(0, words[0].size() - std::min(words[0].size(), suffix.size()));
            if (words.size() == 1 && words[0].ends_with(suffix) && findProperty(stem)) {
                words = {stem, std::string(suffix)};
            }
        }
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
                if (meaning.property == Property::Pressure && meaning.side == Side::Vapour &&
                    !meaning.isSaturated) { // "vapour pressure"
                    meaning.side = Side::Either;
                    meaning.isSaturated = true;
                }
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
            return ColumnMeaning{
                .role = role, .component = start < name.size() ? std::string(name.substr(start)) : "1", .basis = basis};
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
                                                    {"author", Role::Source}};
    name = trimmed(name);
    unit = trimmed(unit);
    const std::vector<std::string> words = wordsOf(name);
    if (words.size() > 8) {
        return std::nullopt;
    }
    std::optional<ColumnMeaning> meaning;
    if (const auto label = labels.find(joined(words, " ")); label != labels.end()) {
        meaning = {.role = label->second, .unit = findUnit(Dimension::Pressure, unit)};
        fits = label->second == Role::Atmosphere ? meaning->unit != nullptr : unit.empty() || unit == "-";
    } else if (meaning = asValue(words); meaning) {
        meaning->unit = findUnit(about(meaning->property).dimension, unit);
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

ColumnMeaning readHeading(std::string_view heading) {
    heading = trimmed(heading);
    if (heading.size() > 120) {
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
    return readHeading(heading).role != Role::Other;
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
