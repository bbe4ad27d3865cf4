#include "engine/io/map_reader.h"

#include "engine/io/raw_table.h"

#include <numeric>

namespace dewline {
namespace {

/// "C4_S2" is "c4"; "Rated superheat [K]" is "rated_superheat_k".
std::string keyOfHeading(std::string_view heading) {
    std::string key;
    for (const char c : replaced(lowered(heading), "°", "deg")) {
        const bool isWordCharacter = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
        key += isWordCharacter ? std::string(1, c) : std::string(key.empty() || key.ends_with('_') ? "" : "_");
    }
    const bool isCoefficient = key.starts_with('c') && key.find_first_of("123456789") == 1;
    return key.substr(0, isCoefficient ? key.find('_') : key.find_last_not_of('_') + 1);
}

class MapTable {
public:
    explicit MapTable(std::string bytes)
        : _table(std::move(bytes), [](std::string_view heading) {
              const std::string key = keyOfHeading(heading);
              return key == "model" || key == "quantity" || key == "c1" || key == "c10";
          }) {
        std::vector<std::size_t> all(_table.headings().size());
        std::iota(all.begin(), all.end(), 0);
        _signs = _table.decimalSigns(all);
        for (const std::size_t column : all) {
            if (!_columns.emplace(keyOfHeading(_table.headings()[column]), column).second &&
                !_table.headings()[column].empty()) {
                throw Error(Cause::Ambiguous,
                            Message::tr("Column “%1” holds the same quantity as an earlier one; keep one of them.",
                                        excerpt(_table.headings()[column])));
            }
        }
    }

    std::vector<CompressorMap> read(const Catalogue& catalogue) {
        std::vector<CompressorMap> maps;
        for (RawTable::Cursor cursor(_table); cursor.next(_row);) {
            _table.checkShape(_row);
            CompressorMap rating = ratingOfRow(catalogue);
            auto map = std::find_if(maps.begin(), maps.end(), [&](const CompressorMap& one) {
                return one.name == rating.name && one.fluid == rating.fluid;
            });
            map = map != maps.end() ? map : maps.insert(map, rating);
            rating.capacity = map->capacity;
            rating.power = map->power;
            rating.massFlow = map->massFlow;
            if (rating != *map || maps.size() > 10'000) {
                throw Error(Cause::File,
                            Message::tr("Row %1 gives other rating conditions for %2 than an earlier row does.",
                                        _row.line, rating.name));
            }
            addQuantity(*map);
        }
        for (const CompressorMap& map : maps) {
            map.check();
        }
        if (maps.empty()) {
            throw Error(Cause::File, Message::tr("It holds no compressor map."));
        }
        return maps;
    }

private:
    [[nodiscard]] std::size_t column(const std::string& key) const {
        if (!_columns.contains(key)) {
            throw Error(Cause::File, Message::tr("The column “%1” is missing.", key));
        }
        return _columns.at(key);
    }

    [[nodiscard]] const std::string& text(const std::string& key) const {
        if (column(key) >= _row.cells.size() || _row.cells[column(key)].empty()) {
            throw Error(Cause::File, Message::tr("%1 is empty.", _table.place(_row, column(key))));
        }
        return _row.cells[column(key)];
    }

    [[nodiscard]] const Unit& unit(const std::string& key, Dimension dimension) const {
        const Unit* found = findUnit(dimension, text(key));
        if (found == nullptr) {
            throw Error(Cause::File, Message::tr("%1: the unit must be one of: %2.", _table.place(_row, column(key)),
                                                 unitList(dimension)));
        }
        return *found;
    }

    [[nodiscard]] std::optional<double> number(const std::string& key, const Unit& in) const {
        const std::optional<double> value =
            _columns.contains(key) ? _table.number(_row, column(key), _signs[column(key)]) : std::nullopt;
        return value ? std::optional(Units().toSi(*value, in)) : std::nullopt;
    }

    /// The heading ends in its unit.
    [[nodiscard]] std::optional<double> rated(const std::string& stem, Dimension dimension) const {
        for (const std::string symbol : {"k", "degc", "degf", "c", "f"}) {
            std::string key = stem;
            if (const std::optional<double> value =
                    number(key.append("_").append(symbol), *findUnit(dimension, symbol))) {
                return value;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] CompressorMap ratingOfRow(const Catalogue& catalogue) const {
        const Unit& degrees = unit("temperature_unit", Dimension::Temperature);
        if (degrees.symbol != "°C" && degrees.symbol != "°F") {
            throw Error(Cause::File, Message::tr("%1: the unit must be one of: %2.",
                                                 _table.place(_row, column("temperature_unit")), "°C, °F"));
        }
        const auto range = [&](const std::string& side) -> std::optional<Interval> {
            const std::optional<double> low = number(side + "_min", degrees);
            const std::optional<double> high = number(side + "_max", degrees);
            return low || high ? std::optional(Interval{low.value_or(1), high.value_or(1000)}) : std::nullopt;
        };
        return {.name = text("model"),
                .fluid = catalogue.find(text("fluid")).name(),
                .inFahrenheit = degrees.symbol == "°F",
                .ratedSuperheat = rated("rated_superheat", Dimension::TemperatureDifference),
                .ratedReturnGas = rated("rated_return_gas", Dimension::Temperature),
                .ratedSubcooling = rated("rated_subcooling", Dimension::TemperatureDifference),
                .ratedLiquid = rated("rated_liquid", Dimension::Temperature),
                .suctionRange = range("s"),
                .dischargeRange = range("d")};
    }

    void addQuantity(CompressorMap& map) const {
        const std::string quantity = keyOfHeading(text("quantity"));
        if (quantity == "current") {
            return;
        }
        static constexpr Keys<std::vector<double> CompressorMap::*, 3> quantities{
            {{&CompressorMap::capacity, "capacity"},
             {&CompressorMap::power, "power"},
             {&CompressorMap::massFlow, "mass_flow"}}};
        if (std::none_of(quantities.begin(), quantities.end(),
                         [&](const auto& one) { return one.second == quantity; })) {
            throw Error(Cause::File, Message::tr("%1: %2", _table.place(_row, column("quantity")),
                                                 Message::tr("“%1” is not one of: %2.", excerpt(text("quantity")),
                                                             "capacity, power, mass_flow, current")));
        }
        std::vector<double> coefficients;
        for (int i = 1; i <= 10; ++i) {
            const std::string key = "c" + std::to_string(i);
            const std::optional<double> value =
                number(key, unit("unit", quantity == "mass_flow" ? Dimension::MassFlow : Dimension::Power));
            if (!value) {
                throw Error(Cause::File, Message::tr("%1 is empty.", _table.place(_row, column(key))));
            }
            coefficients.push_back(*value);
        }
        std::vector<double>& held = map.*fromKey(quantities, quantity);
        if (!held.empty() && held != coefficients) {
            throw Error(Cause::Ambiguous,
                        Message::tr("Row %1 gives a second set of coefficients for %2.", _row.line, map.name));
        }
        held = coefficients;
    }

    RawTable _table;
    std::vector<DecimalSign> _signs;
    std::map<std::string, std::size_t> _columns;
    RawRow _row;
};

} // namespace

std::vector<CompressorMap> readCompressorMaps(std::string bytes, const Catalogue& catalogue) {
    return MapTable(std::move(bytes)).read(catalogue);
}

} // namespace dewline
