#include "engine/models/reference/pairs.h"

#include "engine/core/memo.h"
#include "engine/refrigerants/constants_files.h"

namespace dewline {
namespace {

using PairTable = std::map<std::pair<std::string, std::string>, Pair>;

PairTable readListedPairs() {
    static constexpr Keys<PairBasis, 3> bases{
        {{PairBasis::Published, "published"}, {PairBasis::Fitted, "fitted"}, {PairBasis::Disputed, "disputed"}}};
    PairTable table;
    for (const JsonReader& set : JsonReader::embedded("pairs.json")["sets"].items()) {
        const PairBasis basis = fromKey(bases, set["basis"].text());
        const std::string source = set["source"].text();
        for (const JsonReader& entry : set["pairs"].items()) {
            const std::vector<JsonReader> row = entry.items();
            table[{row.at(0).text(), row.at(1).text()}] = {.betaT = row.at(2).number(),
                                                           .gammaT = row.at(3).number(),
                                                           .betaV = row.at(4).number(),
                                                           .gammaV = row.at(5).number(),
                                                           .departureFactor = row.at(6).number(),
                                                           .departure = row.size() > 7 ? row[7].text() : "",
                                                           .basis = basis,
                                                           .source = source};
        }
    }
    return table;
}

std::optional<Pair> listedPair(const std::string& first, const std::string& second) {
    static const PairTable table = readListedPairs();
    if (const auto found = table.find({first, second}); found != table.end()) {
        return found->second;
    }
    if (const auto found = table.find({second, first}); found != table.end()) {
        Pair swapped = found->second;
        swapped.betaT = 1 / swapped.betaT;
        swapped.betaV = 1 / swapped.betaV;
        return swapped;
    }
    return std::nullopt;
}

Pair estimatedPair(const std::string& first, const std::string& second) {
    static const JsonReader table = JsonReader::embedded("estimated-pairs.json")["pairs"];
    for (const auto& [one, other] : {std::tie(first, second), std::tie(second, first)}) {
        if (table.has(one) && table[one].has(other)) {
            const std::vector<double> row = table[one][other].numbers(2);
            return {.gammaT = row[0], .basis = PairBasis::Estimated, .gammaTError = row[1]};
        }
    }
    return {};
}

bool isImmiscible(const Substance& first, const Substance& second) {
    const bool holdsWater = first.name == "R718" || second.name == "R718";
    return holdsWater && !first.userDefined && !second.userDefined && !listedPair(first.name, second.name);
}

} // namespace

Pair findPair(const std::string& first, const std::string& second) {
    const std::optional<Pair> listed = listedPair(first, second);
    return listed ? *listed : estimatedPair(first, second);
}

const Terms& departureTerms(const std::string& name) {
    static Memo<std::string, Terms> departures;
    return departures.get(name, [&] { return readTerms(JsonReader::embedded("departures/" + name + ".json")); });
}

void requireMiscible(const Refrigerant& refrigerant, const ModelChoice& choice) {
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        for (std::size_t j = i + 1; j < refrigerant.size(); ++j) {
            const Substance& first = refrigerant.component(i);
            const Substance& second = refrigerant.component(j);
            if (isImmiscible(first, second) && choice.interaction(first.name, second.name).k == 0) {
                throw Error(Cause::NotCovered,
                            Message::tr("No mixing constants are known for %1/%2. Most refrigerants do not mix with "
                                        "water, and a second liquid phase is not modelled.",
                                        first.name, second.name),
                            "fluid");
            }
        }
    }
}

} // namespace dewline
