#include "engine/refrigerants/environment.h"

#include <algorithm>
#include <cmath>

namespace dewline {
namespace {

constexpr std::array preferredScales{GwpScale::Eu, GwpScale::Ar4, GwpScale::Ar6};

std::optional<double> onScale(const Environment& facts, GwpScale scale) {
    switch (scale) {
    case GwpScale::Eu:
        return facts.gwpEu;
    case GwpScale::Ar4:
        return facts.gwpAr4;
    case GwpScale::Ar5:
        return facts.gwpAr5;
    case GwpScale::Ar6:
        return facts.gwpAr6;
    case GwpScale::Preferred:
        break;
    }
    for (const GwpScale preferred : preferredScales) {
        if (const std::optional<double> value = onScale(facts, preferred)) {
            return value;
        }
    }
    return std::nullopt;
}

template <typename ValueOf>
Potential massWeighted(const Refrigerant& refrigerant, const ValueOf& valueOf) {
    const PerComponent fractions = refrigerant.massFractions();
    Potential result;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        if (const std::optional<double> value = valueOf(refrigerant.component(i).environment)) {
            result.lowerBound = result.lowerBound.value_or(0) + fractions.at(i) * *value;
        } else {
            result.unknownFor.push_back(refrigerant.component(i).name);
        }
    }
    return result;
}

} // namespace

Message gwpScaleName(GwpScale scale) {
    switch (scale) {
    case GwpScale::Eu:
        return Message::tr("EU F-gas list");
    case GwpScale::Ar4:
        return Message::literal("IPCC AR4");
    case GwpScale::Ar5:
        return Message::literal("IPCC AR5");
    case GwpScale::Ar6:
        return Message::literal("IPCC AR6");
    case GwpScale::Preferred:
        break;
    }
    return Message::tr("EU list, gaps from IPCC");
}

Message gwpSources(const Refrigerant& refrigerant, GwpScale scale) {
    Messages names;
    for (const SubstancePointer& substance : refrigerant.components()) {
        const auto hasValue = [&](GwpScale one) { return onScale(substance->environment, one).has_value(); };
        const auto list = std::ranges::find_if(preferredScales, hasValue);
        if (scale == GwpScale::Preferred && list != preferredScales.end()) {
            addOnce(names, {gwpScaleName(*list)});
        }
    }
    return names.empty() ? gwpScaleName(scale) : Message::list(names);
}

const std::vector<std::string>& allSafetyClasses() {
    static const std::vector<std::string> classes{"A1", "A2L", "A2", "A3", "B1", "B2L", "B2", "B3"};
    return classes;
}

Message Potential::describe() const {
    if (!lowerBound) {
        return Message::tr("not known");
    }
    const double rounded = *lowerBound >= 100 ? std::round(*lowerBound) : *lowerBound;
    const Message value = Message::number(rounded, 3);
    return unknownFor.empty() ? value : Message::tr("at least %1 (no value for %2)", value, Message::list(unknownFor));
}

Potential globalWarmingPotential(const Refrigerant& refrigerant, GwpScale scale) {
    return massWeighted(refrigerant, [scale](const Environment& facts) { return onScale(facts, scale); });
}

Potential ozoneDepletionPotential(const Refrigerant& refrigerant) {
    return massWeighted(refrigerant, [](const Environment& facts) { return facts.odp; });
}

} // namespace dewline
