#include "engine/cycles/plant_parameters.h"

#include "engine/cycles/layouts.h"

namespace dewline {
namespace {

using S = PlantSpec;
using D = Dimension;
using Group = PlantParameter::Group;

constexpr Interval temperatures{1, 3000};
constexpr Interval pressures{1e-3, 1e9};
constexpr Interval differences{0, 500};
constexpr Interval drops{0, 1e7};
constexpr Interval sizes{1e-12, 1e12};
constexpr Interval loads{0, 1e12};
constexpr Interval fractions{0, 1};
constexpr Interval efficiencies{0.01, 1};

/// By a chain of members.
template <auto... Members>
PlantParameter::Field fieldAt() {
    using Value = std::remove_cvref_t<decltype((std::declval<S&>().*....*Members))>;
    return {[](const S& s) -> std::optional<double> { return (s.*....*Members); },
            [](S& s, std::optional<double> value) { (s.*....*Members) = value ? Value(*value) : Value(); },
            !std::is_same_v<Value, double>};
}

template <bool Layout::*Trait>
bool has(const S& s) {
    return layoutNamed(s.layout).*Trait;
}

template <SetBy Wanted>
bool evaporatesBy(const S& s) {
    return s.evaporatorBy() == Wanted;
}

template <SetBy Wanted>
bool condensesBy(const S& s) {
    return s.condenserBy() == Wanted && !s.coolsGas();
}

template <Sizing Wanted>
bool isSizedBy(const S& s) {
    return s.size.by == Wanted && !s.usesMap();
}

bool hasSink(const S& s) {
    return s.condenserBy() == SetBy::Stream;
}

bool hasLines(const S& s) {
    return layoutNamed(s.layout).hasLines();
}

bool hasCompressor(const S& s) {
    return !s.isMeasured() || s.compressors.dischargeTemperature;
}

bool hasLowLevel(const S& s) {
    return has<&Layout::hasReceiver>(s) && s.hasSecondLoad();
}

bool hasTwoStages(const S& s) {
    return has<&Layout::hasMiddlePressure>(s) || has<&Layout::hasUpperFluid>(s);
}

/// A suction temperature and flooding are only the main evaporator's.
bool takesSuperheat(const S& s) {
    return (s.vapourBy() == ExitBy::Difference && !s.isFlooded()) || s.hasSecondLoad() ||
           has<&Layout::hasUpperFluid>(s);
}

bool takesSubcooling(const S& s) {
    return (s.liquidBy() == ExitBy::Difference && !s.coolsGas()) || has<&Layout::hasUpperFluid>(s);
}

bool takesCommonEfficiency(const S& s) {
    return !s.isMeasured() && !s.usesMap() && !(hasTwoStages(s) && s.compressors.low && s.compressors.high);
}

void checkRange(const PlantParameter& parameter, double value) {
    if (parameter.range.contains(value)) {
        return;
    }
    const auto as = [&](double number) { return Quantity{number, parameter.dimension}; };
    Message complaint = Message::tr("%1 must be from %2 to %3, not %4.", parameter.label, as(parameter.range.low),
                                    as(parameter.range.high), as(value));
    if (parameter.range == sizes) {
        complaint = Message::tr("%1 must be above zero and finite, not %2.", parameter.label, as(value));
    } else if (parameter.range == loads) {
        complaint = Message::tr("%1 must be finite and not below zero, not %2.", parameter.label, as(value));
    }
    throw Error(Cause::BadInput, complaint, std::string(parameter.key));
}

} // namespace

const std::vector<PlantParameter>& plantParameters() {
    static const std::vector<PlantParameter> parameters{
        {"evap", Message::tr("Evaporating temperature"), D::Temperature,
         fieldAt<&S::evaporator, &EvaporatorSpec::temperature>(), temperatures, Group::Main,
         evaporatesBy<SetBy::Temperature>},
        {"evap-pressure", Message::tr("Low pressure"), D::Pressure,
         fieldAt<&S::evaporator, &EvaporatorSpec::pressure>(), pressures, Group::Main, evaporatesBy<SetBy::Pressure>},
        {"source-inlet", Message::tr("Source inlet"), D::Temperature,
         fieldAt<&S::evaporator, &EvaporatorSpec::source, &StreamSpec::inlet>(), temperatures, Group::Main,
         evaporatesBy<SetBy::Stream>},
        {"source-outlet", Message::tr("Source outlet"), D::Temperature,
         fieldAt<&S::evaporator, &EvaporatorSpec::source, &StreamSpec::outlet>(), temperatures, Group::Main,
         evaporatesBy<SetBy::Stream>},
        {"pinch-source", Message::tr("Source pinch"), D::TemperatureDifference,
         fieldAt<&S::evaporator, &EvaporatorSpec::source, &StreamSpec::pinch>(), differences, Group::Main,
         evaporatesBy<SetBy::Stream>},
        {"cond", Message::tr("Condensing temperature"), D::Temperature,
         fieldAt<&S::condenser, &CondenserSpec::temperature>(), temperatures, Group::Main,
         condensesBy<SetBy::Temperature>},
        {"cond-pressure", Message::tr("High pressure"), D::Pressure, fieldAt<&S::condenser, &CondenserSpec::pressure>(),
         pressures, Group::Main, condensesBy<SetBy::Pressure>},
        {"sink-inlet", Message::tr("Sink inlet"), D::Temperature,
         fieldAt<&S::condenser, &CondenserSpec::sink, &StreamSpec::inlet>(), temperatures, Group::Main, hasSink},
        {"sink-outlet", Message::tr("Sink outlet"), D::Temperature,
         fieldAt<&S::condenser, &CondenserSpec::sink, &StreamSpec::outlet>(), temperatures, Group::Main, hasSink},
        {"pinch-sink", Message::tr("Sink pinch"), D::TemperatureDifference,
         fieldAt<&S::condenser, &CondenserSpec::sink, &StreamSpec::pinch>(), differences, Group::Main, hasSink},
        {"gas-cooler-exit", Message::tr("Gas cooler exit"), D::Temperature,
         fieldAt<&S::gasCooler, &GasCoolerSpec::exitTemperature>(), temperatures, Group::Main,
         [](const S& s) { return s.coolsGas() && !hasSink(s); }},
        {"high-pressure", Message::tr("High pressure"), D::Pressure, fieldAt<&S::gasCooler, &GasCoolerSpec::pressure>(),
         pressures, Group::Main, [](const S& s) { return s.coolsGas() && !s.gasCooler.isOptimised; }},
        {"middle-pressure", Message::tr("Middle pressure"), D::Pressure, fieldAt<&S::middle, &MiddleSpec::pressure>(),
         pressures, Group::Main,
         [](const S& s) { return has<&Layout::hasMiddlePressure>(s) && s.middle.rule == PressureRule::Given; }},
        {"receiver", Message::tr("Receiver pressure"), D::Pressure, fieldAt<&S::receiver, &MiddleSpec::pressure>(),
         pressures, Group::Main,
         [](const S& s) { return has<&Layout::hasReceiver>(s) && s.receiver.rule == PressureRule::Given; }},
        {"cascade", Message::tr("Cascade condensing"), D::Temperature, fieldAt<&S::cascadeTemperature>(), temperatures,
         Group::Main, has<&Layout::hasUpperFluid>},
        {"approach", Message::tr("Approach"), D::TemperatureDifference, fieldAt<&S::approach>(), differences,
         Group::Main, has<&Layout::hasApproach>},
        {"superheat", Message::tr("Superheat"), D::TemperatureDifference,
         fieldAt<&S::evaporator, &EvaporatorSpec::superheat>(), differences, Group::Main, takesSuperheat},
        {"subcool", Message::tr("Subcooling"), D::TemperatureDifference,
         fieldAt<&S::condenser, &CondenserSpec::subcooling>(), differences, Group::Main, takesSubcooling},
        {"eta", Message::tr("Isentropic efficiency"), D::Fraction,
         fieldAt<&S::compressors, &CompressorSpec::efficiency>(), efficiencies, Group::Main, takesCommonEfficiency},
        {"ejector-eta", Message::tr("Ejector efficiency"), D::Fraction, fieldAt<&S::ejectorEfficiency>(), fractions,
         Group::Main, has<&Layout::hasEjector>},
        {"suction-temp", Message::tr("Suction line"), D::Temperature,
         fieldAt<&S::evaporator, &EvaporatorSpec::exitTemperature>(), temperatures, Group::Main,
         [](const S& s) { return s.vapourBy() == ExitBy::Temperature; }},
        {"discharge-temp", Message::tr("Discharge line"), D::Temperature,
         fieldAt<&S::compressors, &CompressorSpec::dischargeTemperature>(), temperatures, Group::Main,
         [](const S& s) { return s.isMeasured(); }},
        {"liquid-temp", Message::tr("Liquid line"), D::Temperature,
         fieldAt<&S::condenser, &CondenserSpec::exitTemperature>(), temperatures, Group::Main,
         [](const S& s) { return s.liquidBy() == ExitBy::Temperature; }},
        {"capacity", Message::tr("Cooling capacity"), D::Heat, fieldAt<&S::size, &SizeSpec::capacity>(), sizes,
         Group::Size, isSizedBy<Sizing::Cooling>},
        {"heating-capacity", Message::tr("Heating capacity"), D::Heat, fieldAt<&S::size, &SizeSpec::heatingCapacity>(),
         sizes, Group::Size, isSizedBy<Sizing::Heating>},
        {"mass-flow", Message::tr("Mass flow"), D::MassFlow, fieldAt<&S::size, &SizeSpec::massFlow>(), sizes,
         Group::Size, isSizedBy<Sizing::MassFlow>},
        {"displacement", Message::tr("Displacement"), D::VolumeFlow, fieldAt<&S::size, &SizeSpec::displacement>(),
         sizes, Group::Size, isSizedBy<Sizing::Displacement>},
        {"volumetric-efficiency", Message::tr("Volumetric efficiency"), D::Fraction,
         fieldAt<&S::size, &SizeSpec::volumetricEfficiency>(), efficiencies, Group::Size,
         isSizedBy<Sizing::Displacement>},
        {"capacity-low", Message::tr("Low-level load"), D::Heat, fieldAt<&S::loads, &LoadSpec::low>(), loads,
         Group::Size, has<&Layout::hasReceiver>},
        {"evap-low", Message::tr("Low-level evaporating"), D::Temperature,
         fieldAt<&S::loads, &LoadSpec::lowTemperature>(), temperatures, Group::Size, hasLowLevel},
        {"capacity-middle", Message::tr("Middle-pressure load"), D::Heat, fieldAt<&S::loads, &LoadSpec::middle>(),
         loads, Group::Options, has<&Layout::hasMiddlePressure>},
        {"eta-low", Message::tr("Efficiency, low stage"), D::Fraction, fieldAt<&S::compressors, &CompressorSpec::low>(),
         efficiencies, Group::Options, [](const S& s) { return hasTwoStages(s) || hasLowLevel(s); }},
        {"eta-high", Message::tr("Efficiency, high stage"), D::Fraction,
         fieldAt<&S::compressors, &CompressorSpec::high>(), efficiencies, Group::Options, hasTwoStages},
        {"eta-parallel", Message::tr("Efficiency, parallel"), D::Fraction,
         fieldAt<&S::compressors, &CompressorSpec::parallel>(), efficiencies, Group::Options,
         has<&Layout::hasParallelCompressor>},
        {"circulation", Message::tr("Circulation ratio"), D::None,
         fieldAt<&S::evaporator, &EvaporatorSpec::circulation>(), Interval{1, 100}, Group::Options, hasLines},
        {"desuperheater", Message::tr("Desuperheater exit"), D::Temperature, fieldAt<&S::desuperheater>(), temperatures,
         Group::Options, [](const S& s) { return has<&Layout::hasReceiver>(s) ? hasLowLevel(s) : !s.isMeasured(); }},
        {"suction-hx", Message::tr("Suction-line exchanger ε"), D::Fraction,
         fieldAt<&S::lines, &LineSpec::suctionExchanger>(), fractions, Group::Options, hasLines},
        {"line-superheat", Message::tr("Non-useful superheat"), D::TemperatureDifference,
         fieldAt<&S::lines, &LineSpec::superheat>(), differences, Group::Options, hasLines},
        {"heat-loss", Message::tr("Compressor heat loss"), D::Fraction,
         fieldAt<&S::compressors, &CompressorSpec::heatLoss>(), Interval{0, 0.9}, Group::Options, hasCompressor},
        {"dp-evaporator", Message::tr("Δp evaporator"), D::PressureDifference,
         fieldAt<&S::evaporator, &EvaporatorSpec::pressureDrop>(), drops, Group::Options,
         [](const S& s) { return hasLines(s) && !s.isFlooded(); }},
        {"dp-condenser", Message::tr("Δp condenser"), D::PressureDifference,
         fieldAt<&S::condenser, &CondenserSpec::pressureDrop>(), drops, Group::Options, hasLines},
        {"dp-suction", Message::tr("Δp suction line"), D::PressureDifference,
         fieldAt<&S::lines, &LineSpec::suctionDrop>(), drops, Group::Options, hasLines},
        {"dp-discharge", Message::tr("Δp discharge line"), D::PressureDifference,
         fieldAt<&S::lines, &LineSpec::dischargeDrop>(), drops, Group::Options, hasLines},
        {"dp-liquid", Message::tr("Δp liquid line"), D::PressureDifference, fieldAt<&S::lines, &LineSpec::liquidDrop>(),
         drops, Group::Options, hasLines},
        {"ambient", Message::tr("Ambient, for exergy"), D::Temperature, fieldAt<&S::ambient>(), temperatures,
         Group::Options, hasCompressor},
    };
    return parameters;
}

const PlantParameter& plantParameter(std::string_view key) {
    return entryByKey(plantParameters(), key);
}

void checkParameters(const PlantSpec& spec) {
    for (const PlantParameter& parameter : plantParameters()) {
        if (const std::optional<double> value = parameter.field.get(spec); value && parameter.applies(spec)) {
            checkRange(parameter, *value);
        }
    }
    if (spec.evaporatorBy() == SetBy::Stream && spec.evaporator.source.outlet > spec.evaporator.source.inlet) {
        throw Error(Cause::BadInput, Message::tr("The source gives heat, so it cannot leave warmer than it enters."),
                    "source-outlet");
    }
    if (hasSink(spec) && spec.condenser.sink.outlet < spec.condenser.sink.inlet) {
        throw Error(Cause::BadInput, Message::tr("The sink takes heat, so it cannot leave colder than it enters."),
                    "sink-outlet");
    }
    if (spec.hasSecondLoad() && spec.size.by != Sizing::Cooling) {
        throw Error(Cause::BadInput,
                    Message::tr("A plant with two loads is sized by those; choose to size it by cooling."), "sizing");
    }
    if (!hasCompressor(spec) && spec.size.by == Sizing::Heating) {
        throw Error(Cause::BadInput, Message::tr("A heating capacity needs the discharge temperature."),
                    "discharge-temp");
    }
}

} // namespace dewline
