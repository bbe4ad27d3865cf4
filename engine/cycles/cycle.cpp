#include "engine/cycles/cycle.h"

#include "engine/cycles/layouts.h"
#include "engine/numerics/roots.h"

namespace dewline {
namespace {

constexpr double hotDischarge = zeroCelsius + 120;

std::optional<double> glideOf(const Cycle& cycle, StepKind kind) {
    const auto found =
        std::find_if(cycle.steps.rbegin(), cycle.steps.rend(), [=](const Step& step) { return step.kind == kind; });
    return found != cycle.steps.rend() ? found->glide : std::nullopt;
}

/// For one kilogram a second through the evaporator.
Cycle lay(const CycleSpec& spec, const std::vector<FluidPointer>& fluids) {
    std::array<double, 2> dewShifts{};
    for (int pass = 0;; ++pass) { // a mean evaporating temperature depends on the inlet state, which depends on it
        Cycle cycle{spec, fluids};
        Plant plant{cycle, dewShifts};
        layoutNamed(spec.layout).lay(plant);
        const double change =
            std::max(std::abs(plant.dewShifts[0] - dewShifts[0]), std::abs(plant.dewShifts[1] - dewShifts[1]));
        dewShifts = plant.dewShifts;
        if (change < 1e-8) {
            for (const Step& step : cycle.steps) {
                cycle.capacity += step.kind == StepKind::Evaporator ? step.heat : 0;
                cycle.heatingCapacity -= step.kind == StepKind::Condenser ? step.heat : 0;
                cycle.power += step.power;
            }
            cycle.cop = cycle.capacity / cycle.power;
            cycle.carnotFraction = cycle.cop * (plant.sinkTemperature / plant.sourceTemperature - 1);
            return cycle;
        }
        if (pass == 40) {
            throw Error(Cause::NotConverged, Message::tr("No evaporator pressure gives that mean temperature."),
                        "evap");
        }
    }
}

using Solver = std::function<Cycle(const CycleSpec&)>;

/// The cycle with the pressure that gives the best COP.
Cycle optimised(CycleSpec spec, double CycleSpec::*pressure, Interval range, const Solver& solve) {
    const auto cop = [&](double lnPressure) {
        spec.*pressure = std::exp(lnPressure);
        try {
            return solve(spec).cop;
        } catch (const Error&) { // if no pressure works, the last attempt below says why
            return -HUGE_VAL;
        }
    };
    const Interval searched{std::log(range.low), std::log(range.high)};
    const double best = maximiseOverall(cop, searched, 12, 1e-5);
    spec.*pressure = std::exp(best);
    Cycle cycle = solve(spec);
    if (std::min(best - searched.low, searched.high - best) < 1e-3) {
        cycle.warnings.push_back(Message::tr("The best pressure, %1, is at the end of the range that was searched.",
                                             pascal(spec.*pressure)));
    }
    return cycle;
}

Cycle withBestMiddlePressure(const CycleSpec& spec, const std::vector<FluidPointer>& fluids) {
    const Solver solve = [&](const CycleSpec& trial) { return lay(trial, fluids); };
    if (spec.middleRule != PressureRule::Optimal || !layoutNamed(spec.layout).hasMiddlePressure) {
        return solve(spec);
    }
    CycleSpec single = spec;
    single.layout = "single";
    single.map.reset();
    single.suctionExchanger = 0;
    const Cycle levels = solve(single);
    const double highest = std::min(levels.highPressure, fluids.front()->critical().pressure);
    return optimised(spec, &CycleSpec::middlePressure, {1.02 * levels.lowPressure, 0.98 * highest}, solve);
}

double flowFor(const Cycle& cycle) {
    const CycleSpec& spec = cycle.spec;
    if (spec.usesMap()) {
        return cycle.massFlow;
    }
    switch (spec.sizing) {
    case Sizing::Heating:
        return spec.heatingCapacity / cycle.heatingCapacity;
    case Sizing::MassFlow:
        return spec.massFlow;
    case Sizing::Displacement:
        return spec.displacement * spec.volumetricEfficiency * cycle.points[cycle.suction].state.density;
    default:
        return spec.capacity / cycle.capacity;
    }
}

void size(Cycle& cycle) {
    const double flow = cycle.massFlow = flowFor(cycle);
    const double suctionDensity = cycle.points[cycle.suction].state.density;
    cycle.refrigeratingEffect = cycle.capacity;
    cycle.volumetricCapacity = cycle.capacity * suctionDensity;
    cycle.suctionVolumeFlow = flow / suctionDensity;
    cycle.heatingCop = cycle.heatingCapacity / cycle.power;
    cycle.capacity *= flow;
    cycle.heatingCapacity *= flow;
    cycle.power *= flow;
    for (Step& step : cycle.steps) {
        step.heat *= flow;
        step.power *= flow;
        for (std::vector<Stream>* streams : {&step.inlets, &step.outlets}) {
            for (Stream& stream : *streams) {
                stream.flow *= flow;
            }
        }
    }
}

void warn(Cycle& cycle) {
    for (const CyclePoint& point : cycle.points) {
        addOnce(cycle.warnings, cycle.fluids[point.circuit]->warnings(point.state));
    }
    for (const Step& step : cycle.steps) {
        if (step.kind != StepKind::Compressor) {
            continue;
        }
        const State& inlet = cycle.points[step.inlets[0].point].state;
        const State& outlet = cycle.points[step.outlets[0].point].state;
        if (inlet.phase == Phase::TwoPhase || outlet.phase == Phase::TwoPhase) {
            cycle.warnings.push_back(Message::tr("%1: the compression is wet; add superheat.", step.name));
        }
        if (outlet.temperature > hotDischarge) {
            cycle.warnings.push_back(Message::tr("%1: the discharge is at %2; above about %3 the oil is at risk.",
                                                 step.name, kelvin(outlet.temperature), kelvin(hotDischarge)));
        }
        if (inlet.pressure < standardAtmosphere) {
            cycle.warnings.push_back(
                Message::tr("%1: the suction is below atmospheric pressure, so a leak lets air in.", step.name));
        }
    }
}

template <auto Member>
std::optional<double> read(const Cycle& cycle) {
    return cycle.*Member;
}

} // namespace

Messages Cycle::remarks() const {
    Messages result = warnings;
    for (const FluidPointer& fluid : fluids) {
        addOnce(result, fluid->provenance().notes);
    }
    return result;
}

Cycle solveCycle(const CycleSpec& spec, const FluidPointer& fluid, const FluidPointer& upper) {
    const Layout& layout = layoutNamed(spec.layout);
    checkParameters(spec);
    if (layout.hasUpperFluid && !upper) {
        throw Error(Cause::BadInput, Message::tr("A cascade needs a fluid for its upper circuit."), "upper");
    }
    const std::vector<FluidPointer> fluids = layout.hasUpperFluid ? std::vector{fluid, upper} : std::vector{fluid};
    const Solver solve = [&](const CycleSpec& trial) { return withBestMiddlePressure(trial, fluids); };
    const Fluid& top = *fluids.back();
    const double lowest = 1.001 * top.cricondenbar().pressure + spec.condenserDrop;
    Cycle cycle = spec.transcritical && spec.optimisesHighPressure && !spec.isMeasured()
                      ? optimised(spec, &CycleSpec::highPressure, {lowest, 3.5 * lowest}, solve)
                      : solve(spec);
    size(cycle);
    warn(cycle);
    return cycle;
}

const std::vector<CycleResult>& cycleResults() {
    using D = Dimension;
    static const std::vector<CycleResult> results{
        {"cop", Message::tr("COP, cooling"), D::None, read<&Cycle::cop>},
        {"cop_heating", Message::tr("COP, heating"), D::None, read<&Cycle::heatingCop>},
        {"capacity", Message::tr("Cooling capacity"), D::Power, read<&Cycle::capacity>},
        {"power", Message::tr("Compressor power"), D::Power, read<&Cycle::power>},
        {"mass_flow", Message::tr("Mass flow"), D::MassFlow, read<&Cycle::massFlow>},
        {"T_discharge", Message::tr("Discharge temperature"), D::Temperature, read<&Cycle::dischargeTemperature>},
        {"pressure_ratio", Message::tr("Pressure ratio"), D::None, read<&Cycle::pressureRatio>},
        {"p_low", Message::tr("Low pressure"), D::Pressure, read<&Cycle::lowPressure>},
        {"p_middle", Message::tr("Middle pressure"), D::Pressure, read<&Cycle::middlePressure>},
        {"p_high", Message::tr("High pressure"), D::Pressure, read<&Cycle::highPressure>},
        {"heating_capacity", Message::tr("Heating capacity"), D::Power, read<&Cycle::heatingCapacity>},
        {"carnot_fraction", Message::tr("Fraction of Carnot"), D::Fraction, read<&Cycle::carnotFraction>},
        {"volumetric_capacity", Message::tr("Volumetric capacity"), D::VolumetricCapacity,
         read<&Cycle::volumetricCapacity>},
        {"refrigerating_effect", Message::tr("Refrigerating effect"), D::Energy, read<&Cycle::refrigeratingEffect>},
        {"suction_volume_flow", Message::tr("Suction volume flow"), D::VolumeFlow, read<&Cycle::suctionVolumeFlow>},
        {"superheat", Message::tr("Superheat"), D::TemperatureDifference, read<&Cycle::superheat>},
        {"subcooling", Message::tr("Subcooling"), D::TemperatureDifference, read<&Cycle::subcooling>},
        {"eta", Message::tr("Isentropic efficiency"), D::Fraction, read<&Cycle::efficiency>},
        {"glide_evaporator", Message::tr("Evaporator glide"), D::TemperatureDifference,
         [](const Cycle& cycle) { return glideOf(cycle, StepKind::Evaporator); }},
        {"glide_condenser", Message::tr("Condenser glide"), D::TemperatureDifference,
         [](const Cycle& cycle) { return glideOf(cycle, StepKind::Condenser); }},
    };
    return results;
}

const CycleResult& cycleResult(std::string_view key) {
    return entryByKey(cycleResults(), key);
}

} // namespace dewline
