#include "app/reports/cycle_report.h"

#include "engine/cycles/layouts.h"

namespace dewline {
namespace {

using P = Property;
using D = Dimension;

constexpr std::array pointProperties{P::Temperature, P::Pressure, P::Enthalpy, P::Entropy,
                                     P::Density,     P::Volume,   P::Quality};

Table blankPointTable(Origin origin) {
    Table table{Message::tr("State points"), std::move(origin), {{"point", Message::tr("Point")}}};
    table.origin.tags.emplace_back("given", "p h");
    std::transform(pointProperties.begin(), pointProperties.end(), std::back_inserter(table.columns), columnFor);
    table.columns.insert(table.columns.end(),
                         {{"phase", Message::tr("Phase")}, {"description", Message::tr("Description")}});
    return table;
}

void addPoint(Table& table, const std::string& name, const Properties& state, const Message& description) {
    std::vector<Cell>& row = table.rows.emplace_back(1, name);
    std::transform(pointProperties.begin(), pointProperties.end(), std::back_inserter(row),
                   [&](Property property) { return state[property]; });
    row.insert(row.end(), {state[P::Temperature] ? state.phaseName() : Message(), description});
}

bool hasBlend(const Cycle& cycle) {
    return std::any_of(cycle.fluids.begin(), cycle.fluids.end(),
                       [](const FluidPointer& fluid) { return !fluid->refrigerant().isPure(); });
}

/// A cascade has two fluids, so each row names its own, and no one molar mass applies.
void addFluidColumns(Table& table, const Cycle& cycle) {
    table.origin.molarMass = 0;
    table.columns.insert(table.columns.end(),
                         {{"fluid", Message::tr("Fluid")}, {"reference", Message::tr("Reference state")}});
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        const Fluid& fluid = *cycle.fluids[i < cycle.points.size() ? cycle.points[i].circuit : 0];
        table.rows[i].insert(table.rows[i].end(),
                             {fluid.refrigerant().name(),
                              keyOf(referenceStateKeys, fluid.referenceState().value_or(ReferenceState::Iir))});
    }
}

Table withCyclePoints(const Cycle& cycle) {
    Table table = blankPointTable(cycleOrigin(cycle));
    for (const CyclePoint& point : cycle.points) {
        Properties state{point.state.phase};
        for (const Property property : pointProperties) {
            state[property] = property == P::Quality ? point.state.quality : point.state[property];
        }
        addPoint(table, std::to_string(point.number), state, point.name);
    }
    return table;
}

} // namespace

Facts cycleInputs(const CycleSpec& spec, bool hasBlend) {
    Facts facts{{"layout", Message::tr("Layout"),
                 spec.transcritical && !spec.isMeasured()
                     ? Message::tr("%1, transcritical", layoutNamed(spec.layout).title)
                     : layoutNamed(spec.layout).title}};
    if (hasBlend && !spec.isMeasured()) {
        facts.push_back({"glide", Message::tr("Glide"), glideDefinition(spec.glide)});
    }
    for (const CycleParameter& parameter : cycleParameters()) {
        if (parameter.applies(spec) &&
            (parameter.group != CycleParameter::Group::Losses || spec.*parameter.member != 0)) {
            facts.push_back({replaced(std::string(parameter.key), "-", "_"), parameter.label, spec.*parameter.member,
                             parameter.dimension});
        }
    }
    if (spec.map && spec.usesMap()) {
        facts.push_back({"compressor", Message::tr("Compressor map"), spec.map->name});
    }
    return facts;
}

Facts cycleInputs(const Cycle& cycle) {
    Facts facts = cycleInputs(cycle.spec, hasBlend(cycle));
    if (cycle.fluids.size() > 1) {
        facts.insert(facts.begin() + 1, {"upper", Message::tr("Upper fluid"), cycle.fluids[1]->refrigerant().name()});
    }
    return facts;
}

Facts cycleFacts(const Cycle& cycle) {
    Facts facts;
    for (const CycleResult& result : cycleResults()) {
        const bool repeatsInput =
            ((result.key == "superheat" || result.key == "subcooling") && !cycle.spec.isMeasured()) ||
            (result.key == "eta" && cycleParameter("eta").applies(cycle.spec));
        const std::optional<double> value = result.of(cycle);
        if (value && !repeatsInput && (!result.key.starts_with("glide") || hasBlend(cycle))) {
            // What the readings of a running plant were taken for comes first.
            const bool leads = cycle.spec.isMeasured() &&
                               (result.key == "superheat" || result.key == "subcooling" || result.key == "eta");
            facts.insert(
                leads ? std::find_if(facts.begin(), facts.end(), [](const Fact& fact) { return fact.key == "cop"; })
                      : facts.end(),
                {std::string(result.key), result.label, value, result.dimension});
        }
    }
    return facts;
}

Message inOneLine(const Facts& facts) {
    Messages parts;
    for (const Fact& fact : facts) {
        const Message* text = fact.value.text();
        parts.push_back(text != nullptr
                            ? Message::tr("%1: %2", fact.label, *text)
                            : Message::tr("%1: %2", fact.label, Quantity{fact.value.number(), fact.dimension}));
    }
    return Message::list(parts, "; ");
}

Origin cycleOrigin(const Cycle& cycle) {
    Origin origin = originOf(*cycle.fluids.front());
    origin.lines.push_back(inOneLine(cycleInputs(cycle)));
    if (hasBlend(cycle)) {
        origin.tags.emplace_back("glide", keyOf(glideKeys, cycle.spec.glide));
    }
    addOnce(origin.warnings, cycle.warnings);
    addOnce(origin.notes, cycle.fluids.back()->provenance().notes);
    return origin;
}

Table cyclePointTable(const Cycle& cycle) {
    Table table = withCyclePoints(cycle);
    if (cycle.fluids.size() > 1) {
        addFluidColumns(table, cycle);
    }
    return table;
}

Table componentTable(const Cycle& cycle) {
    Table table{Message::tr("Components"),
                cycleOrigin(cycle),
                {{"name", Message::tr("Component")},
                 {"from", Message::tr("From")},
                 {"to", Message::tr("To")},
                 {"mass_flow", Message::tr("Mass flow"), D::MassFlow},
                 {"heat", Message::tr("Heat in"), D::Power},
                 {"power", Message::tr("Power"), D::Power},
                 {"glide", Message::tr("Glide"), D::TemperatureDifference}}};
    const auto numbers = [&](const std::vector<Stream>& streams) {
        std::vector<std::string> result;
        result.reserve(streams.size());
        for (const Stream& stream : streams) {
            result.push_back(std::to_string(cycle.points[stream.point].number));
        }
        return joined(result, " & ");
    };
    for (const Step& step : cycle.steps) {
        double flow = 0;
        for (const Stream& inlet : step.inlets) {
            flow += inlet.flow;
        }
        const auto unlessNone = [&](double power) {
            return std::abs(power) > 1e-9 * cycle.capacity ? Cell(power) : Cell();
        };
        table.rows.push_back({step.name, numbers(step.inlets), numbers(step.outlets), flow, unlessNone(step.heat),
                              unlessNone(step.power), step.glide});
    }
    return table;
}

Table pointTable(const Results& results) {
    const Cycle* cycle = results.shownCycle();
    Table table = cycle != nullptr ? withCyclePoints(*cycle)
                                   : blankPointTable(results.source ? originOf(*results.source) : Origin());
    for (const auto& [index, point] : results.points) {
        const Properties state = point.value.value_or(Properties());
        addPoint(table, results.session.points[index].name, state,
                 point.error ? point.error->message() : Message::list(state.warnings, " "));
    }
    if (cycle != nullptr && cycle->fluids.size() > 1) {
        addFluidColumns(table, *cycle);
    }
    return table;
}

} // namespace dewline
