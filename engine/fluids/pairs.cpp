#include "engine/fluids/pairs.h"

#include "engine/core/embedded.h"
#include "engine/fluids/constants_files.h"

#include <algorithm>
#include <map>

namespace dewline {
namespace {

class PairTable {
public:
    PairTable() {
        const JsonReader json = JsonReader::parse(embedded::pairs());
        const JsonReader departures = json["departures"];
        for (const std::string& name : departures.keys()) {
            _departures[name] = readTerms(departures[name]);
        }
        for (const JsonReader& set : json["sets"].items()) {
            const std::string source = set["source"].text();
            for (const JsonReader& entry : set["pairs"].items()) {
                const std::vector<JsonReader> row = entry.items();
                _pairs[{row.at(0).text(), row.at(1).text()}] = {row.at(2).number(),
                                                                row.at(3).number(),
                                                                row.at(4).number(),
                                                                row.at(5).number(),
                                                                row.at(6).number(),
                                                                row.size() > 7 ? &_departures.at(row[7].text())
                                                                               : nullptr,
                                                                source};
            }
        }
    }

    [[nodiscard]] std::optional<Pair> listed(const std::string& first, const std::string& second) const {
        if (const auto found = _pairs.find({first, second}); found != _pairs.end()) {
            return found->second;
        }
        if (const auto found = _pairs.find({second, first}); found != _pairs.end()) {
            Pair swapped = found->second;
            swapped.betaT = 1 / swapped.betaT;
            swapped.betaV = 1 / swapped.betaV;
            return swapped;
        }
        return std::nullopt;
    }

    /// The nearest alkane, the lighter on a tie, that has a listed pair with `partner`.
    [[nodiscard]] std::optional<Pair> ofNeighbour(const std::string& alkane, const std::string& partner) const {
        static const std::vector<std::string> series{"R290", "R600a", "R600", "R601a", "R601"};
        const auto count = std::ssize(series);
        const auto place = std::find(series.begin(), series.end(), alkane) - series.begin();
        for (std::ptrdiff_t distance = 1; place < count && distance < count; ++distance) {
            for (const std::ptrdiff_t other : {place - distance, place + distance}) {
                if (other < 0 || other >= count) {
                    continue;
                }
                if (auto pair = listed(series[static_cast<std::size_t>(other)], partner)) {
                    return pair;
                }
            }
        }
        return std::nullopt;
    }

private:
    std::map<std::string, Terms> _departures;
    std::map<std::pair<std::string, std::string>, Pair> _pairs;
};

} // namespace

Pair findPair(const std::string& first, const std::string& second) {
    static const PairTable table;
    if (const auto pair = table.listed(first, second)) {
        return *pair;
    }
    Pair estimate;
    if (const auto lender = table.ofNeighbour(first, second)) {
        estimate.gammaT = lender->gammaT;
    } else if (const auto otherLender = table.ofNeighbour(second, first)) {
        estimate.gammaT = otherLender->gammaT;
    }
    return estimate;
}

} // namespace dewline
