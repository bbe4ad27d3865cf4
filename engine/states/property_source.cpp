#include "engine/states/property_source.h"

namespace dewline {

Message referenceStateName(ReferenceState reference) {
    static const std::array names{Message::literal("IIR"), Message::literal("ASHRAE"), Message::literal("NBP"),
                                  Message::tr("triple point")};
    return names.at(static_cast<std::size_t>(reference));
}

Message referenceStateDefinition(ReferenceState reference) {
    static const std::array definitions{Message::tr("h = 200 kJ/kg and s = 1 kJ/(kg K) for saturated liquid at 0 °C"),
                                        Message::tr("h = s = 0 for saturated liquid at −40 °C"),
                                        Message::tr("h = s = 0 for liquid boiling at 101.325 kPa"),
                                        Message::tr("u = s = 0 for saturated liquid at the lowest temperature")};
    return definitions.at(static_cast<std::size_t>(reference));
}

std::optional<TransportMethod> Properties::methodOf(Property property) const {
    return about(property).hasMethod() && (*this)[property]
               ? std::optional(methods.at(static_cast<std::size_t>(property)))
               : std::nullopt;
}

Message Properties::phaseName() const {
    const bool saturated = (*this)[Property::Quality].has_value();
    switch (phase) {
    case Phase::Liquid:
        return saturated ? Message::tr("saturated liquid") : Message::tr("liquid");
    case Phase::Vapour:
        return saturated ? Message::tr("saturated vapour") : Message::tr("vapour");
    case Phase::TwoPhase:
        return Message::tr("two-phase");
    case Phase::Supercritical:
        break;
    }
    return Message::tr("supercritical");
}

std::optional<Properties> PropertySource::tryLookUp(Input first, Input second) const {
    try {
        return lookUp(first, second);
    } catch (const Error&) {
        return std::nullopt;
    }
}

Messages PropertySource::describe() const {
    Messages lines{Message::tr("Fluid: %1", _refrigerant.title()), Message::tr("Model: %1", _provenance.modelTitle)};
    if (const std::optional<ReferenceState> reference = referenceState()) {
        lines.push_back(Message::tr("Reference state: %1 (%2)", referenceStateName(*reference),
                                    referenceStateDefinition(*reference)));
    }
    return lines;
}

} // namespace dewline
