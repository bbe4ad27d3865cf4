#include "app/reports/cycle_report.h"

#include "app/reports/case_report.h"
#include "app/reports/plant_report.h"
#include "engine/analysis/screening.h"
#include "engine/cycles/layouts.h"
#include "engine/cycles/plant_results.h"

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

bool hasBlend(const Plant& cycle) {
    return std::any_of(cycle.fluids.begin(), cycle.fluids.end(),
                       [](const FluidPointer& fluid) { return !fluid->refrigerant().isPure(); });
}

/// A cascade has two fluids, so each row names its own, and no one molar mass applies.
void addFluidColumns(Table& table, const Plant& cycle) {
    table.origin.molarMass = 0;
    table.columns.insert(table.columns.end(),
                         {{"fluid", Message::tr("Fluid")}, {"reference", Message::tr("Reference state")}});
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        const Fluid& fluid = *cycle.fluids[i < cycle.points.size() ? cycle.points[i].circuit : 0];
        const ReferenceState reference = fluid.referenceState().value_or(ReferenceState::Iir);
        table.rows[i].insert(table.rows[i].end(),
                             {fluid.refrigerant().name(),
                              Cell(keyOf(referenceStateKeys, reference)).shownAs(referenceStateName(reference))});
    }
}

Table withCyclePoints(const Plant& cycle) {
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

/// The rule that stands in this parameter's place, if one does.
std::optional<Fact> ruleFor(std::string_view key, const PlantSpec& spec) {
    const Layout& layout = layoutNamed(spec.layout);
    const auto rule = [&](const Message& words) {
        return Fact{replaced(std::string(key), "-", "_") + "_rule", plantParameter(key).label, words};
    };
    const PressureRule middle = layout.middleOf(spec).rule;
    if (key == "high-pressure" && spec.coolsGas() && spec.gasCooler.isOptimised) {
        return rule(Message::tr("best COP"));
    }
    if (((key == "receiver" && layout.hasReceiver) || (key == "middle-pressure" && layout.hasMiddlePressure)) &&
        middle != PressureRule::Given) {
        return rule(middle == PressureRule::Optimal ? Message::tr("best COP") : Message::tr("geometric mean"));
    }
    return key == "liquid-temp" && spec.liquidBy() == ExitBy::Pinch
               ? std::optional(rule(Message::tr("as cold as the pinch allows")))
               : std::nullopt;
}

bool isWorthShowing(std::string_view key, const Plant& cycle, std::size_t circuit) {
    const PlantSpec& spec = cycle.spec;
    const bool isHighest = circuit + 1 == cycle.circuits.size();
    const bool isBlend = !cycle.fluids[circuit]->refrigerant().isPure();
    const bool findsCondenser = isHighest && spec.condenserBy() != SetBy::Temperature;
    const std::map<std::string_view, bool> conditions{
        {"superheat", circuit == 0 && spec.vapourBy() != ExitBy::Difference},
        {"subcooling", isHighest && spec.liquidBy() != ExitBy::Difference},
        {"eta", spec.isMeasured() || spec.usesMap()},
        {"glide_evaporator", isBlend},
        {"glide_condenser", isBlend},
        {"T_dew_low",
         circuit == 0 && (spec.evaporatorBy() != SetBy::Temperature || (isBlend && spec.glide == Glide::Mean))},
        {"T_dew_high", findsCondenser},
        {"T_bubble_high", isBlend && (findsCondenser || (isHighest && spec.glide != Glide::Bubble))}};
    return !conditions.contains(key) || conditions.at(key); // the others would repeat an input, or say nothing
}

/// Where the usual label would mislead: a booster has three levels, and a heat pump two capacities.
Message labelOf(const PlantResult& result, const PlantSpec& spec) {
    static const std::map<std::string_view, Message> ofBooster{
        {"p_low", Message::tr("Main suction pressure")},
        {"p_middle", plantParameter("receiver").label},
        {"mass_flow", Message::tr("Evaporators' flow")},
        {"suction_volume_flow", Message::tr("Suction volume, in all")}};
    static const std::map<std::string_view, Message> ofHeatPump{
        {"carnot_fraction", Message::tr("Of Carnot, cooling")},
        {"lorenz_fraction", Message::tr("Of Lorenz, heating")},
        {"volumetric_capacity", Message::tr("Cooling per volume")}};
    if (layoutNamed(spec.layout).hasReceiver && ofBooster.contains(result.key)) {
        return ofBooster.at(result.key);
    }
    return isJudgedByHeat(spec) && ofHeatPump.contains(result.key) ? ofHeatPump.at(result.key) : result.label;
}

void addLowLevel(Facts& facts, const Plant& cycle) {
    const auto low = std::ranges::find(cycle.compressors, "low", &CompressorFigures::key);
    const auto main = std::ranges::find(facts, "p_low", &Fact::key);
    if (layoutNamed(cycle.spec.layout).hasReceiver && low != cycle.compressors.end() && main != facts.end()) {
        facts.insert(main, {"p_low_level", Message::tr("Low-level pressure"), low->suctionPressure, D::Pressure});
    }
}

Facts factsOf(const Plant& cycle, std::size_t circuit, bool ofWhole, bool ofCircuit) {
    Facts facts;
    for (const PlantResult& result : plantResults()) {
        const std::optional<double> value = result.of(cycle, circuit);
        if (value && (result.scope == PlantResult::Scope::Plant ? ofWhole : ofCircuit) &&
            isWorthShowing(result.key, cycle, circuit)) {
            facts.push_back({std::string(result.key), labelOf(result, cycle.spec), value, result.dimension});
        }
    }
    if (cycle.spec.isMeasured()) { // what the readings were taken for comes first
        static constexpr std::array<std::string_view, 6> leading{"superheat",     "T_dew_low",  "subcooling",
                                                                 "T_bubble_high", "T_dew_high", "eta"};
        std::ranges::stable_sort(facts, {}, [](const Fact& fact) { return std::ranges::find(leading, fact.key); });
    } else if (isJudgedByHeat(cycle.spec)) {
        std::stable_partition(facts.begin(), facts.end(), [](const Fact& fact) {
            return fact.key == "cop_heating" || fact.key == "heating_capacity";
        });
    }
    addLowLevel(facts, cycle);
    return facts;
}

/// Each goes after the result that it restates.
void addAmericanRatings(Facts& facts, const Plant& cycle, const Units& units) {
    const auto add = [&](std::string_view after, const Fact& fact) {
        if (const auto place = std::ranges::find(facts, after, &Fact::key); place != facts.end()) {
            facts.insert(place + 1, fact);
        }
    };
    const double btuPerHour = units.fromSi(cycle.capacity, *findUnit(D::Heat, "Btu/h"));
    const double tons = units.fromSi(cycle.capacity, *findUnit(D::Heat, "TR"));
    add("cop", {"eer", Message::tr("EER, Btu/(W h)"), btuPerHour / cycle.power.value_or(NAN)});
    add("power", {"kw_per_ton", Message::tr("kW per ton"), 1e-3 * cycle.power.value_or(NAN) / tons});
    add("capacity", units.symbol(D::Heat) == "TR" ? Fact{"capacity_btu_h", Message::tr("Cooling, Btu/h"), btuPerHour}
                                                  : Fact{"capacity_tons", Message::tr("Cooling, tons"), tons});
}

void addPinnedPoints(Table& table, const Results& results) {
    for (const auto& [index, point] : results.points) {
        const Properties state = point.value.value_or(Properties());
        addPoint(table, results.session.points[index].name, state,
                 point.error ? point.error->message() : Message::list(state.warnings, " "));
    }
}

Message circuitName(std::size_t circuit) {
    return circuit == 0 ? Message::tr("Lower circuit") : Message::tr("Upper circuit");
}

} // namespace

Facts cycleInputs(const PlantSpec& spec, bool hasBlend) {
    const Layout& layout = layoutNamed(spec.layout);
    Facts facts{{"layout", Message::tr("Layout"),
                 spec.coolsGas() ? Message::tr("%1, transcritical", layout.title) : layout.title}};
    if (hasBlend && spec.usesGlide()) {
        facts.push_back({"glide", Message::tr("Glide"), glideDefinition(spec.glide)});
    }
    for (const PlantParameter& parameter : plantParameters()) {
        const std::optional<double> value = parameter.field.get(spec);
        if (const std::optional<Fact> rule = ruleFor(parameter.key, spec)) {
            facts.push_back(*rule);
        } else if (value && parameter.applies(spec) &&
                   (parameter.group != PlantParameter::Group::Options || *value != 0)) {
            const bool isPartOfCooling = parameter.key == "capacity" && spec.hasSecondLoad();
            facts.push_back({replaced(std::string(parameter.key), "-", "_"),
                             isPartOfCooling ? Message::tr("Main evaporator's load") : parameter.label, value,
                             parameter.dimension});
        }
    }
    if (spec.usesMap()) {
        facts.push_back({"compressor", Message::tr("Compressor map"), spec.compressors.map->name});
    }
    return facts;
}

Facts cycleInputs(const Plant& cycle) {
    Facts facts = cycleInputs(cycle.spec, hasBlend(cycle));
    if (cycle.fluids.size() > 1) {
        facts.insert(facts.begin() + 1, {"upper", Message::tr("Upper fluid"), cycle.fluids[1]->refrigerant().name()});
    }
    return facts;
}

FactSections cycleSections(const Plant& cycle, const Units& units) {
    const bool isCascade = cycle.circuits.size() > 1;
    FactSections sections{{Message::tr("Results"), factsOf(cycle, 0, true, !isCascade)}};
    if (units.ratesByEer()) {
        addAmericanRatings(sections[0].second, cycle, units);
    }
    for (std::size_t circuit = 0; isCascade && circuit < cycle.circuits.size(); ++circuit) {
        sections.emplace_back(Message::tr("%1 (%2)", circuitName(circuit), cycle.fluids[circuit]->refrigerant().name()),
                              factsOf(cycle, circuit, false, true));
    }
    return sections;
}

Facts cycleFacts(const Plant& cycle, const Units& units) {
    const FactSections sections = cycleSections(cycle, units);
    Facts facts = sections[0].second;
    for (std::size_t circuit = 0; circuit + 1 < sections.size(); ++circuit) {
        const std::string prefix = circuit == 0 ? "lower_" : "upper_";
        facts.push_back({prefix + "circuit", circuitName(circuit), cycle.fluids[circuit]->refrigerant().name()});
        for (Fact fact : sections[circuit + 1].second) {
            fact.key.insert(0, prefix);
            facts.push_back(fact);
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

Origin cycleOrigin(const Plant& cycle) {
    Origin origin = originOf(*cycle.fluids.front());
    origin.lines.push_back(inOneLine(cycleInputs(cycle)));
    if (hasBlend(cycle)) {
        origin.tags.emplace_back("glide", keyOf(glideKeys, cycle.spec.glide));
    }
    addOnce(origin.warnings, cycle.warnings);
    addOnce(origin.notes, cycle.fluids.back()->provenance().notes);
    return origin;
}

Table cyclePointTable(const Plant& cycle) {
    Table table = withCyclePoints(cycle);
    if (cycle.fluids.size() > 1) {
        addFluidColumns(table, cycle);
    }
    return table;
}

Table componentTable(const Plant& cycle) {
    Table table{Message::tr("Components"),
                cycleOrigin(cycle),
                {{"name", Message::tr("Component")},
                 {"from", Message::tr("From")},
                 {"to", Message::tr("To")},
                 {"mass_flow", Message::tr("Mass flow"), D::MassFlow},
                 {"heat", Message::tr("Heat in"), D::Heat},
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
    const Plant* cycle = results.shownCycle();
    Table table = cycle != nullptr ? withCyclePoints(*cycle)
                                   : blankPointTable(results.source ? originOf(*results.source) : Origin());
    if (cycle == nullptr && results.session.chart.showsCycle && results.cycle.error) {
        table.origin.warnings.push_back(results.cycle.error->message());
    }
    addPinnedPoints(table, results);
    if (cycle != nullptr && cycle->fluids.size() > 1) {
        addFluidColumns(table, *cycle);
    }
    return table;
}

Table pinnedPointTable(const Results& results) {
    Table table = blankPointTable(results.source ? originOf(*results.source) : Origin());
    table.title = Message::tr("Pinned points");
    addPinnedPoints(table, results);
    return table;
}

std::vector<Table> cycleWorkbook(const Results& results) {
    const Plant& cycle = results.plant();
    Table figures = asRow(cycleFacts(cycle, results.units()));
    figures.title = Message::tr("Results");
    figures.origin = cycleOrigin(cycle);
    Facts inputs = cycleInputs(cycle);
    inputs.insert(inputs.begin(), {{"fluid", Message::tr("Fluid"), results.session.fluid.title()},
                                   {"model", Message::tr("Model"), results.model.title()}});
    std::vector<Table> tables{cyclePointTable(cycle),
                              componentTable(cycle),
                              figures,
                              compressorTable(cycle),
                              exchangerTable(cycle),
                              exergyTable(cycle),
                              asList(Message::tr("Inputs"), inputs, figures.origin, results.units()),
                              pinnedPointTable(results),
                              results.cases.empty() ? Table() : caseTable(results)};
    std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
    return tables;
}

} // namespace dewline
