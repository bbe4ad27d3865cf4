#include "engine/analysis/blend_search.h"

#include <set>

namespace dewline {
namespace {

constexpr std::size_t bestCount = 8;
constexpr std::size_t mostTradeOffs = 12;
constexpr double mostTrials = 200'000;

using Parts = std::array<int, mostSearchedComponents>;

/// Every way to deal `left` parts to the components from `index` on.
void deal(Parts parts, std::size_t index, std::size_t count, int left, std::vector<Parts>& all) {
    if (index + 1 == count) {
        parts.at(index) = left;
        all.push_back(parts);
        return;
    }
    for (parts.at(index) = 0; parts.at(index) <= left; ++parts.at(index)) {
        deal(parts, index + 1, count, left - parts.at(index), all);
    }
}

/// Allowed ones by their COP, and below them the others by how near they come.
std::pair<bool, double> worthOf(const TriedBlend& blend) {
    if (blend.isAllowed()) {
        return {true, blend.merits.cop};
    }
    return {false, std::isnan(blend.room) ? -HUGE_VAL : blend.room};
}

void checkSearch(const BlendSearch& search, int divisions) {
    const std::vector<Refrigerant>& components = search.components;
    if (components.size() < 2 || components.size() > mostSearchedComponents) {
        throw Error(Cause::BadInput, Message::tr("A search takes two to four components."), "components");
    }
    double trials = 1;
    for (std::size_t i = 0; i < components.size(); ++i) {
        if (!components[i].isPure()) {
            throw Error(Cause::BadInput,
                        Message::tr("%1 is a blend; name its components instead: %2.", components[i].name(),
                                    components[i].describe()),
                        "components");
        }
        trials *= i > 0 ? (divisions + static_cast<double>(i)) / static_cast<double>(i) : 1;
    }
    if (divisions < 2 || trials > mostTrials) {
        throw Error(Cause::BadInput,
                    Message::tr("That step is too coarse, or makes more than %1 blends.", static_cast<int>(mostTrials)),
                    "step");
    }
    blendOf(search, {1}); // throws for a component that is there twice
}

class Searcher {
public:
    Searcher(const BlendSearch& search, int divisions, Work& work)
        : _search(search), _work(work), _filter(search.filter), _baseline(search.duty.run(search.baseline, work)),
          _survey{divisions, {search.baseline, {}, _baseline}} {
        _filter.safetyClasses.clear();
        _filter.check();
        requireCop(_baseline);
    }

    BlendSurvey run() {
        std::vector<Parts> all;
        deal({}, 0, _search.components.size(), _survey.divisions, all);
        _survey.lattice = tryAll(all, _survey.divisions);
        std::vector<TriedBlend> ranked = _survey.lattice;
        std::ranges::stable_sort(ranked, std::greater(), worthOf);
        std::erase_if(ranked, [](const TriedBlend& blend) { return std::isnan(blend.room); });
        if (!ranked.empty()) {
            const TriedBlend best = closeIn(ranked.front());
            ranked.insert(ranked.begin(), worthOf(best) > worthOf(ranked.front()) ? 1 : 0, best);
            list(ranked);
        }
        return std::move(_survey);
    }

private:
    [[nodiscard]] Plant plantOf(const Refrigerant& blend, Tracing tracing) const {
        return _search.duty.run(blend, _work, _search.duty.needsBaseline() ? &_baseline : nullptr, tracing);
    }

    [[nodiscard]] TriedBlend tried(const PerComponent& shares) const {
        const Refrigerant blend = blendOf(_search, shares);
        TriedBlend result{shares, {}, globalWarmingPotential(blend, _filter.scale).exact().value_or(NAN)};
        try {
            result.merits = Merits(plantOf(blend, Tracing::Coarse));
        } catch (const Error&) {
            _work.check();
            return result;
        }
        result.room = 1;
        for (const Margin& margin : _filter.margins(blend, result.merits, Merits(_baseline), _search.atmosphere)) {
            result.room = std::isnan(margin.room) ? NAN : std::min(result.room, margin.room); // once NaN, it stays so
        }
        return result;
    }

    std::vector<TriedBlend> tryAll(const std::vector<Parts>& all, int divisions) {
        std::vector<TriedBlend> blends(all.size());
        _work.forEach(all.size(), [&](std::size_t i) {
            PerComponent shares{};
            std::ranges::transform(all[i], shares.begin(),
                                   [=](int parts) { return static_cast<double>(parts) / divisions; });
            blends[i] = tried(shares);
        });
        return blends;
    }

    /// The best blend mostly lies on a limit, between the lattice's points. It climbs on finer lattices, from each best
    /// point to its best neighbour.
    TriedBlend closeIn(TriedBlend best) {
        constexpr int mostClimbs = 6;
        const auto size = static_cast<int>(_search.components.size());
        for (const int divisions : {100, 200, 1000}) {
            std::set<Parts> seen;
            for (int climb = 0; divisions > _survey.divisions && _survey.divisions >= 20 && climb < mostClimbs;
                 ++climb) {
                const TriedBlend before = best;
                for (const TriedBlend& blend : tryAll(neighboursOf(best.shares, divisions, size, seen), divisions)) {
                    best = worthOf(blend) > worthOf(best) ? blend : best;
                }
                climb = best.shares == before.shares ? mostClimbs : climb;
            }
        }
        return best;
    }

    /// Those within one division in each share but the last, or within two for fewer than four components.
    static std::vector<Parts> neighboursOf(const PerComponent& shares, int divisions, int size, std::set<Parts>& seen) {
        const int reach = size < 4 ? 2 : 1;
        const int width = 2 * reach + 1;
        std::vector<Parts> result;
        for (int code = 0; code < std::lround(std::pow(width, size - 1)); ++code) {
            Parts parts{};
            int left = divisions;
            for (int i = 0, rest = code; i + 1 < size; ++i, rest /= width) {
                const auto index = static_cast<std::size_t>(i);
                left -= parts.at(index) =
                    static_cast<int>(std::lround(shares.at(index) * divisions)) + rest % width - reach;
            }
            parts.at(static_cast<std::size_t>(size) - 1) = left;
            if (std::ranges::min(parts) >= 0 && seen.insert(parts).second) {
                result.push_back(parts);
            }
        }
        return result;
    }

    /// Those that are listed are solved again as any cycle is, with all their remarks.
    void list(const std::vector<TriedBlend>& ranked) {
        std::vector<std::size_t> front;
        for (std::size_t i = 0; i < ranked.size() && ranked[i].isAllowed(); ++i) {
            front.insert(
                front.end(),
                !std::isnan(ranked[i].gwp) && (front.empty() || ranked[i].gwp < ranked[front.back()].gwp) ? 1 : 0, i);
        }
        std::set<std::size_t> chosen;
        for (std::size_t i = 0; i < mostTradeOffs && !front.empty(); ++i) {
            chosen.insert(front[i * (front.size() - 1) / (mostTradeOffs - 1)]);
        }
        for (std::size_t i = 0;
             i < std::min(bestCount, ranked.size()) && ranked[i].isAllowed() == ranked[0].isAllowed(); ++i) {
            chosen.insert(i);
        }
        for (const std::size_t i : chosen) {
            _survey.found.push_back({{blendOf(_search, ranked[i].shares), {}},
                                     ranked[i].shares,
                                     i < bestCount && ranked[i].isAllowed(),
                                     std::ranges::count(front, i) > 0});
        }
        _work.forEach(_survey.found.size(), [this](std::size_t i) {
            Candidate& candidate = _survey.found[i].candidate;
            candidate.plant = plantOf(candidate.refrigerant, Tracing::Fine);
            candidate.margins =
                _filter.margins(candidate.refrigerant, Merits(*candidate.plant), Merits(_baseline), _search.atmosphere);
            candidate.verdict = verdictOf(candidate.margins);
        });
    }

    const BlendSearch& _search;
    Work& _work;
    Filter _filter;
    Plant _baseline;
    BlendSurvey _survey;
};

} // namespace

std::size_t latticeIndex(int first, int second, int divisions) {
    const int index = first * (2 * divisions + 3 - first) / 2 + second;
    return static_cast<std::size_t>(index);
}

Refrigerant blendOf(const BlendSearch& search, const PerComponent& shares) {
    std::vector<Share> parts;
    for (const Refrigerant& component : search.components) {
        parts.push_back({component.components().front(), shares.at(parts.size())});
    }
    return {parts, Basis::Mass};
}

BlendSurvey searchBlends(const BlendSearch& search, Work& work) {
    const std::size_t size = std::clamp<std::size_t>(search.components.size(), 2, mostSearchedComponents);
    const int divisions = search.divisions != 0 ? search.divisions : std::array{100, 50, 20}.at(size - 2);
    checkSearch(search, divisions);
    return Searcher(search, divisions, work).run();
}

} // namespace dewline
