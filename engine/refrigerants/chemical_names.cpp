#include "engine/refrigerants/chemical_names.h"

#include "engine/core/text.h"

#include <algorithm>
#include <regex>
#include <set>

namespace dewline {
namespace {

/// The halogens on each carbon of an unbranched chain, a letter for each atom.
using Chain = std::vector<std::string>;

struct Skeleton {
    std::size_t carbons = 0;
    std::size_t doubleBond = 0; ///< After this carbon, counted from 1. Zero if there is none.

    [[nodiscard]] std::size_t placesAt(std::size_t carbon) const {
        const bool isAtDoubleBond = doubleBond > 0 && (carbon + 1 == doubleBond || carbon == doubleBond);
        return 2 + (carbon == 0 ? 1 : 0) + (carbon + 1 == carbons ? 1 : 0) - (isAtDoubleBond ? 1 : 0);
    }
};

/// In lower case and in the usual order, with only digits, commas and letters left.
std::string plainSpelling(std::string_view name) {
    std::vector<std::string> parts = split(replaced(lowered(trimmed(name)), ", ", ";"), ';');
    std::ranges::reverse(parts); // "1-propene, 1,3,3,3-tetrafluoro-, (1E)-", as CAS indexes it
    std::string text = joined(parts, "");
    for (const auto& [from, to] :
         {std::pair("trans", "(e)"), {"cis", "(z)"}, {"ethylene", "ethene"}, {"propylene", "propene"}}) {
        text = replaced(std::move(text), from, to);
    }
    std::erase_if(text, [](char c) { return c == '-' || c == ' '; });
    return text;
}

/// Each chain with one more atom: on the carbon of that number, or with zero on any.
std::set<Chain> withAtom(const std::set<Chain>& chains, const Skeleton& skeleton, char atom, std::size_t locant) {
    std::set<Chain> result;
    for (const Chain& chain : chains) {
        for (std::size_t i = 0; i < chain.size(); ++i) {
            if ((locant == 0 || locant == i + 1) && chain[i].size() < skeleton.placesAt(i)) {
                Chain longer = chain;
                std::ranges::sort(longer[i] += atom);
                result.insert(std::move(longer));
            }
        }
    }
    return result;
}

std::set<Chain> chainsOf(const std::string& substituents, const Skeleton& skeleton) {
    static const std::vector<std::string> counts{"", "di", "tri", "tetra", "penta", "hexa", "hepta", "octa"};
    static const std::regex group("([1-4,]*)(di|tri|tetra|penta|hexa|hepta|octa)?(fluoro|chloro|iodo)");
    std::set<Chain> chains{Chain(skeleton.carbons)};
    std::size_t matched = 0;
    for (std::sregex_iterator at(substituents.begin(), substituents.end(), group); at != std::sregex_iterator(); ++at) {
        const std::smatch& match = *at;
        const std::string locants = replaced(match[1], ",", "");
        const auto count = static_cast<std::size_t>(std::ranges::find(counts, match[2].str()) - counts.begin()) + 1;
        if (!locants.empty() && locants.size() != count) {
            return {};
        }
        for (std::size_t i = 0; i < count; ++i) {
            chains = withAtom(chains, skeleton, match[3].str()[0],
                              locants.empty() ? 0 : static_cast<std::size_t>(locants[i] - '0'));
        }
        matched += static_cast<std::size_t>(match.length());
    }
    return matched == substituents.size() ? chains : std::set<Chain>();
}

std::string spelled(const Chain& chain, std::size_t doubleBond) {
    return joined(chain, "-") + "=" + std::to_string(doubleBond);
}

} // namespace

std::vector<std::string> structuresNamed(std::string_view name) {
    if (name.size() > 80 ||
        (lowered(name).find("ane") == std::string::npos && lowered(name).find("ene") == std::string::npos)) {
        return {};
    }
    static const std::regex whole(R"((?:\([12]?([ez])\))?((?:.*o)?)([12]?)(meth|eth|prop|but)([12]?)(ane|ene))");
    static const std::vector<std::string> stems{"meth", "eth", "prop", "but"};
    const std::string text = plainSpelling(name);
    std::smatch match;
    if (!std::regex_match(text, match, whole)) {
        return {};
    }
    const std::string locant = match[3].str() + match[5].str();
    Skeleton skeleton{static_cast<std::size_t>(std::ranges::find(stems, match[4].str()) - stems.begin()) + 1};
    skeleton.doubleBond = match[6] == "ane" ? 0 : (locant == "2" ? 2 : 1);
    if (skeleton.doubleBond >= skeleton.carbons) {
        return {};
    }
    const std::size_t fromOtherEnd = skeleton.doubleBond == 0 ? 0 : skeleton.carbons - skeleton.doubleBond;
    std::set<std::string> structures;
    for (const Chain& chain : chainsOf(match[2], skeleton)) {
        structures.insert(
            std::min(spelled(chain, skeleton.doubleBond), spelled({chain.rbegin(), chain.rend()}, fromOtherEnd)) +
            match[1].str());
    }
    return {structures.begin(), structures.end()};
}

} // namespace dewline
