#include "app/reports/session_contents.h"

#include "app/reports/cycle_report.h"

namespace dewline {
namespace {

/// With all their digits, as files have them.
void addNumbers(Facts& facts, const Message& label, const std::vector<double>& numbers) {
    if (!numbers.empty()) {
        facts.push_back({{}, label, joined(keysOf(numbers, [](double number) { return allDigits(number); }), ", ")});
    }
}

void addIfKnown(Facts& facts, const Message& label, std::optional<double> value, Dimension dimension) {
    if (value) {
        facts.push_back({{}, label, value, dimension});
    }
}

Message constantsOf(const UserFluid& fluid) {
    Facts facts{{{}, Message::tr("Molar mass"), fluid.molarMass, Dimension::MolarMass}};
    if (!fluid.formula.empty()) {
        facts.push_back({{}, Message::tr("Formula"), fluid.formula});
    }
    for (const UserFluidField& field : userFluidFields()) {
        addIfKnown(facts, field.label, fluid.*field.member, field.dimension);
    }
    addNumbers(facts, Message::literal("cp0 [J/(kg K)]"), fluid.heatCapacity);
    addNumbers(facts, Message::literal("GEOS3C"), fluid.geosCoefficients);
    return inOneLine(facts);
}

Message constantsOf(const ModelChoice& model) {
    Facts facts{{{}, Message::tr("Model"), model.title()}};
    if (model.range) {
        addIfKnown(facts, Message::tr("Lowest temperature"), model.range->lowestTemperature, Dimension::Temperature);
        addIfKnown(facts, Message::tr("Highest temperature"), model.range->highestTemperature, Dimension::Temperature);
        addIfKnown(facts, Message::tr("Highest pressure"), model.range->highestPressure, Dimension::Pressure);
    }
    for (const auto& [key, numbers] : model.constants) {
        addNumbers(facts, Message::literal(key), numbers);
    }
    return inOneLine(facts);
}

Message constantsOf(const CompressorMap& map) {
    const auto inUnit = [&](const Message& label, const std::string& unit) {
        return Message::list({label, Message::literal("[" + unit + (map.inFahrenheit ? ", °F]" : ", °C]"))}, " ");
    };
    Facts facts;
    addIfKnown(facts, Message::tr("Superheat"), map.ratedSuperheat, Dimension::TemperatureDifference);
    addIfKnown(facts, Message::tr("Suction line"), map.ratedReturnGas, Dimension::Temperature);
    addIfKnown(facts, Message::tr("Subcooling"), map.ratedSubcooling, Dimension::TemperatureDifference);
    addIfKnown(facts, Message::tr("Liquid line"), map.ratedLiquid, Dimension::Temperature);
    for (const auto& [label, range] : {std::pair(Message::tr("Evaporating, dew point"), map.suctionRange),
                                       {Message::tr("Condensing, dew point"), map.dischargeRange}}) {
        if (range) {
            facts.push_back({{}, label, Message::tr("%1 to %2", kelvin(range->low), kelvin(range->high))});
        }
    }
    addNumbers(facts, inUnit(Message::tr("Cooling capacity"), "W"), map.capacity);
    addNumbers(facts, inUnit(Message::tr("Power"), "W"), map.power);
    addNumbers(facts, inUnit(Message::tr("Mass flow"), "kg/s"), map.massFlow);
    return inOneLine(facts);
}

Message inputsOf(const PinnedPoint& point) {
    Facts facts;
    for (const Input input : {point.first, point.second}) {
        addIfKnown(facts, about(input.property).name, input.value, about(input.property).dimension);
    }
    return inOneLine(facts);
}

} // namespace

std::vector<Held> contentsOf(const Session& session) {
    const auto named = [&](const std::string& name) {
        const Refrigerant* fluid = session.workspace.catalogue().lookUp(name);
        return fluid != nullptr ? std::optional(*fluid) : std::nullopt;
    };
    std::vector<Held> all;
    for (const UserFluid& fluid : session.workspace.fluids()) {
        all.push_back({Message::tr("Fluids"), fluid.name, named(fluid.name), constantsOf(fluid)});
    }
    for (const Refrigerant& blend : session.workspace.blends()) {
        all.push_back({Message::tr("Blends"), blend.name(), blend, blend.describe()});
    }
    for (const ModelChoice& model : session.workspace.models()) {
        all.push_back({Message::tr("Models"), model.name, named(model.fluid), constantsOf(model)});
    }
    for (const PinnedPoint& point : session.points) {
        all.push_back({Message::tr("Pinned points"), point.name, point.fluid, inputsOf(point)});
    }
    for (const DataPointer& data : session.data) {
        all.push_back({Message::tr("Measured data"), data->name, data->fluid,
                       Message::tr("%1 values of %2", data->points.size(), data->fluidName()), TabId::Deviations});
    }
    if (const std::optional<CompressorMap>& map = session.cycle.compressors.map) {
        all.push_back({Message::tr("Compressor map"), map->name, named(map->fluid), constantsOf(*map)});
    }
    return all;
}

Table contentsTable(const Session& session) {
    Table table{Message::tr("Contents of the session"),
                {},
                {{"kind", Message::tr("Kind")},
                 {"name", Message::tr("Name")},
                 {"fluid", Message::tr("Fluid")},
                 {"details", Message::tr("Description")}}};
    for (const Held& one : contentsOf(session)) {
        table.rows.push_back({one.kind, one.name, one.fluid ? one.fluid->shortTitle() : Message(), one.details});
    }
    return table;
}

} // namespace dewline
