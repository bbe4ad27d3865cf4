#include "engine/cycles/cycle_spec.h"

#include "engine/cycles/layouts.h"

namespace dewline {
namespace {

using S = CycleSpec;
using D = Dimension;
using Group = CycleParameter::Group;

constexpr Interval temperatures{1, 3000};
constexpr Interval pressures{1e-3, 1e9};
constexpr Interval differences{0, 500};
constexpr Interval drops{0, 1e7};
constexpr Interval sizes{1e-12, 1e12};

bool isDesigned(const S& s) {
    return !s.isMeasured();
}
bool condenses(const S& s) {
    return isDesigned(s) && !s.transcritical;
}
bool coolsGas(const S& s) {
    return isDesigned(s) && s.transcritical;
}
bool isMeasured(const S& s) {
    return s.isMeasured();
}
bool always(const S& /*spec*/) {
    return true;
}

template <Sizing Wanted>
bool isSizedBy(const S& s) {
    return s.sizing == Wanted && !s.usesMap();
}

} // namespace

Message glideDefinition(Glide glide) {
    static const std::array definitions{
        Message::tr("dew: both temperatures are dew points"), Message::tr("mean: both are the means of their glides"),
        Message::tr("bubble: condenser at its bubble point, evaporator at its dew point")};
    return definitions.at(static_cast<std::size_t>(glide));
}

const std::vector<CycleParameter>& cycleParameters() {
    static const std::vector<CycleParameter> parameters{
        {"evap", Message::tr("Evaporating temperature"), D::Temperature, &S::evaporatingTemperature, temperatures,
         Group::Main, [](const S& s) { return isDesigned(s) && s.evaporatorBy == Level::Temperature; }},
        {"evap-pressure", Message::tr("Low pressure"), D::Pressure, &S::evaporatingPressure, pressures, Group::Main,
         [](const S& s) { return s.isMeasured() || s.evaporatorBy == Level::Pressure; }},
        {"cond", Message::tr("Condensing temperature"), D::Temperature, &S::condensingTemperature, temperatures,
         Group::Main, [](const S& s) { return condenses(s) && s.condenserBy == Level::Temperature; }},
        {"cond-pressure", Message::tr("High pressure"), D::Pressure, &S::condensingPressure, pressures, Group::Main,
         [](const S& s) { return s.isMeasured() || (condenses(s) && s.condenserBy == Level::Pressure); }},
        {"gas-cooler-exit", Message::tr("Gas cooler exit"), D::Temperature, &S::gasCoolerExit, temperatures,
         Group::Main, coolsGas},
        {"high-pressure", Message::tr("High pressure"), D::Pressure, &S::highPressure, pressures, Group::Main,
         [](const S& s) { return coolsGas(s) && !s.optimisesHighPressure; }},
        {"middle-pressure", Message::tr("Middle pressure"), D::Pressure, &S::middlePressure, pressures, Group::Main,
         [](const S& s) { return layoutNamed(s.layout).hasMiddlePressure && s.middleRule == PressureRule::Given; }},
        {"cascade", Message::tr("Cascade condensing"), D::Temperature, &S::cascadeTemperature, temperatures,
         Group::Main, [](const S& s) { return layoutNamed(s.layout).hasUpperFluid; }},
        {"approach", Message::tr("Approach"), D::TemperatureDifference, &S::approach, differences, Group::Main,
         [](const S& s) { return layoutNamed(s.layout).hasApproach; }},
        {"superheat", Message::tr("Superheat"), D::TemperatureDifference, &S::superheat, differences, Group::Main,
         isDesigned},
        {"subcool", Message::tr("Subcooling"), D::TemperatureDifference, &S::subcooling, differences, Group::Main,
         [](const S& s) { return condenses(s) || layoutNamed(s.layout).hasUpperFluid; }},
        {"eta",
         Message::tr("Isentropic efficiency"),
         D::Fraction,
         &S::efficiency,
         {0.01, 1},
         Group::Main,
         [](const S& s) { return isDesigned(s) && !s.usesMap(); }},
        {"suction-temp", Message::tr("Suction line"), D::Temperature, &S::suctionTemperature, temperatures, Group::Main,
         isMeasured},
        {"discharge-temp", Message::tr("Discharge line"), D::Temperature, &S::dischargeTemperature, temperatures,
         Group::Main, isMeasured},
        {"liquid-temp", Message::tr("Liquid line"), D::Temperature, &S::liquidTemperature, temperatures, Group::Main,
         isMeasured},
        {"capacity", Message::tr("Cooling capacity"), D::Power, &S::capacity, sizes, Group::Size,
         isSizedBy<Sizing::Cooling>},
        {"heating-capacity", Message::tr("Heating capacity"), D::Power, &S::heatingCapacity, sizes, Group::Size,
         isSizedBy<Sizing::Heating>},
        {"mass-flow", Message::tr("Mass flow"), D::MassFlow, &S::massFlow, sizes, Group::Size,
         isSizedBy<Sizing::MassFlow>},
        {"displacement", Message::tr("Displacement"), D::VolumeFlow, &S::displacement, sizes, Group::Size,
         isSizedBy<Sizing::Displacement>},
        {"volumetric-efficiency",
         Message::tr("Volumetric efficiency"),
         D::Fraction,
         &S::volumetricEfficiency,
         {0.01, 1},
         Group::Size,
         isSizedBy<Sizing::Displacement>},
        {"suction-hx",
         Message::tr("Suction-line exchanger ε"),
         D::Fraction,
         &S::suctionExchanger,
         {0, 1},
         Group::Losses,
         isDesigned},
        {"line-superheat", Message::tr("Non-useful superheat"), D::TemperatureDifference, &S::lineSuperheat,
         differences, Group::Losses, isDesigned},
        {"heat-loss", Message::tr("Compressor heat loss"), D::Fraction, &S::heatLoss, {0, 0.9}, Group::Losses, always},
        {"dp-evaporator", Message::tr("Δp evaporator"), D::PressureDifference, &S::evaporatorDrop, drops, Group::Losses,
         isDesigned},
        {"dp-condenser", Message::tr("Δp condenser"), D::PressureDifference, &S::condenserDrop, drops, Group::Losses,
         isDesigned},
        {"dp-suction", Message::tr("Δp suction line"), D::PressureDifference, &S::suctionDrop, drops, Group::Losses,
         isDesigned},
        {"dp-discharge", Message::tr("Δp discharge line"), D::PressureDifference, &S::dischargeDrop, drops,
         Group::Losses, isDesigned},
        {"dp-liquid", Message::tr("Δp liquid line"), D::PressureDifference, &S::liquidDrop, drops, Group::Losses,
         isDesigned},
    };
    return parameters;
}

const CycleParameter& cycleParameter(std::string_view key) {
    return entryByKey(cycleParameters(), key);
}

void checkParameters(const CycleSpec& spec) {
    for (const CycleParameter& parameter : cycleParameters()) {
        const double value = spec.*parameter.member;
        if (parameter.applies(spec) && !parameter.range.contains(value)) {
            const auto as = [&](double number) { return Quantity{number, parameter.dimension}; };
            throw Error(Cause::BadInput,
                        parameter.range == sizes
                            ? Message::tr("%1 must be above zero and finite, not %2.", parameter.label, as(value))
                            : Message::tr("%1 must be from %2 to %3, not %4.", parameter.label, as(parameter.range.low),
                                          as(parameter.range.high), as(value)),
                        std::string(parameter.key));
        }
    }
}

} // namespace dewline
