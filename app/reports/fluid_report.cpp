#include "app/reports/fluid_report.h"

#include "engine/refrigerants/freezing.h"
#include "engine/tables/method_labels.h"

namespace dewline {
namespace {

using P = Property;
using D = Dimension;

std::optional<double> boilingPoint(const PropertySource& source, double quality) {
    const std::optional<Properties> state = source.tryLookUp(givenP(standardAtmosphere), givenQ(quality));
    return state ? (*state)[P::Temperature] : std::nullopt;
}

Cell safetyOf(const Refrigerant& refrigerant) {
    return refrigerant.safetyClass().empty() ? Message::tr("not known") : Message::literal(refrigerant.safetyClass());
}

Message percentages(const Refrigerant& refrigerant, const PerComponent& moleFractions, Basis basis) {
    const PerComponent fractions = basis == Basis::Mass ? refrigerant.toMassFractions(moleFractions) : moleFractions;
    Messages parts;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        parts.push_back(Message::tr("%1 %2", refrigerant.component(i).name,
                                    Quantity{std::round(1e4 * fractions.at(i)) / 100, D::Percent}));
    }
    return Message::list(parts);
}

} // namespace

Cell gwpCell(const Refrigerant& refrigerant, GwpScale scale) {
    const Potential gwp = globalWarmingPotential(refrigerant, scale);
    return gwp.exact() ? Cell(gwp.exact()).shownAs(gwp.describe()) : Cell();
}

Facts briefFacts(const PropertySource& source, GwpScale scale) {
    const Refrigerant& fluid = source.refrigerant();
    const Substance& first = fluid.component(0);
    Facts facts;
    if (!fluid.isPure()) {
        facts.push_back(
            {"composition_by_mass", Message::tr("By mass"), percentages(fluid, fluid.moleFractions(), Basis::Mass)});
    } else if (!first.otherNames.empty()) {
        facts.push_back({"name", Message::tr("Name"), first.otherNames.front()});
    }
    facts.push_back({"safety_class", Message::tr("Safety class"), safetyOf(fluid)});
    const Message gwp = globalWarmingPotential(fluid, scale).describe();
    // Programs read the scale's name as release 1.0 wrote it.
    const Message scaleName =
        scale == GwpScale::Preferred ? Message::literal("EU list, else AR4, else AR6") : gwpScaleName(scale);
    facts.push_back(
        {"gwp_text", Message::literal("GWP"),
         Cell(Message::tr("%1 (%2)", gwp, scaleName)).shownAs(Message::tr("%1 (%2)", gwp, gwpSources(fluid, scale)))});
    facts.push_back({"odp_text", Message::literal("ODP"), ozoneDepletionPotential(fluid).describe()});
    const std::optional<double> bubble = boilingPoint(source, 0);
    const std::optional<double> dew = boilingPoint(source, 1);
    Message boiling = fluid.isPure() ? Message::tr("Boiling point") : Message::tr("Bubble point at 1 atm");
    if (source.provenance().family != "reference" && source.hasOwnVapourPressure()) { // the list has the true one
        boiling = Message::tr("%1 (%2)", boiling, modelInfo(source.provenance().family).title);
    }
    if (bubble && mayHoldSolid(fluid, *bubble)) {
        boiling = Message::tr("%1 (a solid may form)", boiling);
    }
    const bool sublimes =
        fluid.isPure() && first.tripleTemperature && !bubble && source.domeTop() &&
        source.tryLookUp(givenT(*first.tripleTemperature), givenQ(0)).value_or(Properties())[P::Pressure] >
            standardAtmosphere;
    facts.push_back(
        {"T_bubble", boiling,
         sublimes ? Cell().shownAs(Message::tr("none; it sublimes")) : Cell(bubble || !fluid.isPure() ? bubble : dew),
         D::Temperature});
    if (!fluid.isPure()) {
        facts.push_back(
            {"glide", Message::tr("Glide at 1 atm"), bubble && dew ? *dew - *bubble : NAN, D::TemperatureDifference});
    }
    if (const std::optional<DomeTop> top = source.domeTop()) {
        facts.push_back({"Tc", Message::tr("Critical temperature"), top->critical.temperature, D::Temperature});
        facts.push_back({"pc", Message::tr("Critical pressure"), top->critical.pressure, D::Pressure});
    }
    return facts;
}

Facts fullFacts(const PropertySource& source, GwpScale scale) {
    const Refrigerant& fluid = source.refrigerant();
    Facts facts = briefFacts(source, scale);
    const std::optional<DomeTop> top = source.domeTop();
    if (top) {
        facts.push_back({"rhoc", Message::tr("Critical density"), top->critical.density, D::Density});
    }
    if (fluid.isPure()) {
        facts.push_back({"formula", Message::tr("Formula"), fluid.component(0).formula});
        facts.push_back({"cas", Message::literal("CAS"), fluid.component(0).cas});
    } else {
        facts.push_back(
            {"composition_by_mole", Message::tr("By mole"), percentages(fluid, fluid.moleFractions(), Basis::Mole)});
        facts.push_back({"T_dew", Message::tr("Dew point at 1 atm"), boilingPoint(source, 1), D::Temperature});
    }
    if (top && !fluid.isPure()) {
        facts.push_back(
            {"cricondentherm", Message::tr("Cricondentherm"), top->cricondentherm.temperature, D::Temperature});
        facts.push_back({"cricondenbar", Message::tr("Cricondenbar"), top->cricondenbar.pressure, D::Pressure});
    }
    const Limits limits = source.limits();
    facts.insert(facts.end(), {{"M", Message::tr("Molar mass"), fluid.molarMass(), D::MolarMass},
                               {"T_min", Message::tr("Lowest temperature"), limits.lowestTemperature, D::Temperature},
                               {"T_max", Message::tr("Highest temperature"), limits.highestTemperature, D::Temperature},
                               {"p_max", Message::tr("Highest pressure"), limits.highestPressure, D::Pressure}});
    return facts;
}

Table compositionTable(const Refrigerant& refrigerant) {
    Table table{Message::tr("Composition"),
                {},
                {{"name", Message::tr("Component")},
                 {"mass_fraction", Message::tr("By mass"), D::Fraction},
                 {"mole_fraction", Message::tr("By mole"), D::Fraction}}};
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        table.rows.push_back(
            {refrigerant.component(i).name, refrigerant.massFractions().at(i), refrigerant.moleFractions().at(i)});
    }
    return table;
}

Table catalogueTable(const std::vector<Refrigerant>& refrigerants, GwpScale scale, Work& work) {
    Table table{Message::tr("Fluids"),
                {{Message::tr("GWP: %1", gwpScaleName(scale))}, {}, {{"gwp_scale", keyOf(gwpScaleKeys, scale)}}},
                {{"name", Message::tr("Name")},
                 {"M", Message::literal("M"), D::MolarMass},
                 {"Tc", Message::literal("Tc"), D::Temperature},
                 {"pc", Message::literal("pc"), D::Pressure},
                 {"T_min", Message::literal("T min"), D::Temperature},
                 {"T_max", Message::literal("T max"), D::Temperature},
                 {"p_max", Message::literal("p max"), D::Pressure},
                 {"T_bubble", Message::tr("Boiling point"), D::Temperature},
                 {"safety_class", Message::tr("Class")},
                 {"gwp", Message::literal("GWP"), D::None, {}, 1},
                 {"description", Message::tr("Description")}}};
    table.rows.resize(refrigerants.size());
    work.forEach(refrigerants.size(), [&](std::size_t i) {
        const Refrigerant& fluid = refrigerants[i];
        const Substance& first = fluid.component(0);
        const FluidPointer reference = referenceFluid(fluid);
        const Limits limits = reference ? reference->limits() : fluid.limits();
        table.rows[i] = {fluid.name(),
                         fluid.molarMass(),
                         reference ? reference->critical().temperature : first.criticalTemperature,
                         reference ? reference->critical().pressure : first.criticalPressure,
                         limits.lowestTemperature,
                         limits.highestTemperature,
                         limits.highestPressure,
                         reference ? boilingPoint(*reference, 0) : std::nullopt,
                         fluid.safetyClass(),
                         gwpCell(fluid, scale),
                         fluid.isPure() ? Message::literal(first.otherNames.at(0)) : fluid.describe()};
    });
    return table;
}

Fact saturationBeside(Property difference, const Refrigerant& refrigerant, const Properties& state) {
    const bool isVapour = difference == P::Superheat;
    const Message inBlend = isVapour ? Message::tr("Dew point") : Message::tr("Bubble point");
    return {isVapour ? "dew_point" : "bubble_point",
            refrigerant.isPure() ? Message::tr("Saturation temperature") : inBlend,
            *state[P::Temperature] + (isVapour ? -1 : 1) * *state[difference], D::Temperature};
}

Facts stateFacts(const Refrigerant& refrigerant, const Properties& state, Basis basis) {
    Facts facts{{"phase", Message::tr("Phase"), state.phaseName()}};
    const auto add = [&](Property property) {
        const PropertyInfo& info = about(property);
        if (state[property]) {
            facts.push_back({std::string(info.key), markedWith(state.methodOf(property), info.name), state[property],
                             info.dimension});
        }
        if (state[property] && state[P::Temperature] && (property == P::Superheat || property == P::Subcooling)) {
            facts.push_back(saturationBeside(property, refrigerant, state));
        }
    };
    // What a technician looks for comes first.
    const std::vector first{P::Temperature, P::Pressure, P::Superheat, P::Subcooling, P::Quality};
    std::for_each(first.begin(), first.end(), add);
    for (const PropertyInfo& info : allProperties()) {
        if (std::count(first.begin(), first.end(), info.property) == 0) {
            add(info.property);
        }
    }
    if (state.split && !refrigerant.isPure()) {
        const bool byMass = basis == Basis::Mass;
        facts.push_back({"liquid", byMass ? Message::tr("Liquid, by mass") : Message::tr("Liquid, by mole"),
                         percentages(refrigerant, state.split->liquid, basis)});
        facts.push_back({"vapour", byMass ? Message::tr("Vapour, by mass") : Message::tr("Vapour, by mole"),
                         percentages(refrigerant, state.split->vapour, basis)});
    }
    return facts;
}

Messages stateRemarks(const Refrigerant& refrigerant, const Properties& state) {
    std::vector<std::pair<Property, TransportMethod>> used;
    for (const PropertyInfo& info : allProperties()) {
        if (const std::optional<TransportMethod> method = state.methodOf(info.property)) {
            used.emplace_back(info.property, *method);
        }
    }
    Messages remarks = state.notes;
    addOnce(remarks, describeMethods(refrigerant, used));
    return remarks;
}

} // namespace dewline
