#include "app/session/examples.h"

#include "app/session/cycle_edits.h"
#include "engine/models/cubic/geos_constants.h"

namespace dewline {
namespace {

using P = Property;
std::vector<Refrigerant> named(const std::vector<std::string>& names) {
    std::vector<Refrigerant> result;
    result.reserve(names.size());
    for (const std::string& name : names) {
        result.push_back(Catalogue::builtIn().find(name));
    }
    return result;
}

void show(Session& session, const std::string& fluid, TabId tab) {
    session.fluid = Catalogue::builtIn().find(fluid);
    session.viewpoint.tab = tab;
}

void showDeviations(Session& session, const std::string& fluid, DeviationSpec spec,
                    const std::vector<std::string>& more = {}) {
    show(session, fluid, TabId::Deviations);
    const Against against = more.empty() ? spec.naturalAxis() : Against::ReducedTemperature;
    session.deviation = {.spec = std::move(spec), .moreFluids = named(more), .against = against};
}

void showHalocarbons(Session& session, Measure measure) {
    showDeviations(session, "R22", {.models = {{"hsds"}}, .measures = {measure}, .count = 30},
                   {"R12", "R23", "R32", "R114", "R123", "R125", "R134a", "R141b", "R142b", "R152a"});
    session.deviation.band = measure.property == P::Pressure ? 5 : 1.5;
}

std::vector<Example> plantExamples() {
    return {
        {Message::tr("An R290 heat pump"),
         Message::tr("A propane heat pump that gives 8 kW at 55 °C from air, with a suction-line exchanger. Drag the "
                     "cycle’s lines to change it."),
         [](Session& session) {
             show(session, "R290", TabId::Chart);
             session.cycle = {.evaporator = {.temperature = 266.15},
                              .condenser = {.temperature = 328.15, .subcooling = 3},
                              .lines = {.suctionExchanger = 0.2},
                              .size = {.by = Sizing::Heating, .heatingCapacity = 8000}};
         }},
        {Message::tr("R455A heats water: source, sink and pinch"),
         Message::tr(
             "The blend’s glide follows the brine and the water. Each plot marks where the two sides come closest."),
         [](Session& session) {
             show(session, "R455A", TabId::Plant);
             session.cycle = {.evaporator = {.by = SetBy::Stream, .source = {285.15, 275.15, 3}, .superheat = 2},
                              .condenser = {.by = SetBy::Stream, .exitBy = ExitBy::Pinch, .sink = {298.15, 328.15, 3}},
                              .size = {.by = Sizing::Heating, .heatingCapacity = 10e3}};
             session.viewpoint.plantView = PlantView::Profiles;
         }},
        {Message::tr("A supermarket's CO2 booster with an ejector"),
         Message::tr("Chilled and frozen loads on a 35 °C day. Keep it as a case and choose another booster to see "
                     "what the ejector saves."),
         [](Session& session) {
             show(session, "R744", TabId::Chart);
             session.cycle = {.layout = "booster-ejector",
                              .evaporator = {.temperature = 265.15},
                              .gasCooler = {.isUsed = true},
                              .loads = {.low = 40e3},
                              .size = {.capacity = 120e3}};
         }},
        {Message::tr("R410A against R454B and R32"),
         Message::tr("An air conditioner with R410A and its two successors, as cases: each has its own dome and cycle, "
                     "and the table gives the differences."),
         [](Session& session) {
             session.cycle = {.evaporator = {.temperature = 278.15}, .condenser = {.temperature = 318.15}};
             for (const char* fluid : {"R410A", "R32"}) {
                 show(session, fluid, TabId::Chart);
                 keepAsCase(session, {});
             }
             show(session, "R454B", TabId::Chart);
             session.compare = {.rivals = named({"R410A", "R32"})};
             session.viewpoint.showsCases = true;
         }},
        {Message::tr("Transcritical CO2 with the best high pressure"),
         Message::tr("Above the critical point the high pressure is free to choose; here it is the one that gives the "
                     "best COP."),
         [](Session& session) {
             show(session, "R744", TabId::Chart);
             session.cycle.gasCooler.isUsed = true;
         }},
        {Message::tr("CO2's heat capacity along isobars"),
         Message::tr(
             "Above the critical pressure cp has a peak, which is why a gas cooler’s pinch can lie in its middle."),
         [](Session& session) {
             show(session, "R744", TabId::Chart);
             session.cycle.gasCooler.isUsed = true;
             session.chart.showsPlot = true;
             session.chart.plot.pressures = {80e5, 85e5, 90e5, 100e5, 120e5};
         }},
        {Message::tr("CO2 and ammonia in cascade"),
         Message::tr("A freezer plant at −40 °C. CO2 condenses into the ammonia’s evaporator, and each circuit has its "
                     "own chart."),
         [](Session& session) {
             show(session, "R744", TabId::Chart);
             session.cycle = {
                 .layout = "cascade", .evaporator = {.temperature = 233.15}, .condenser = {.temperature = 308.15}};
             session.upperFluid = Catalogue::builtIn().find("R717");
         }},
        {Message::tr("Replacing R404A: GWP up to 150"),
         Message::tr("Every fluid of the catalogue under that limit runs R404A’s duty. Those near it on the plot need "
                     "about the same compressor."),
         [](Session& session) {
             show(session, "R404A", TabId::Compare);
             session.cycle.evaporator.temperature = 243.15;
             session.compare.wholeCatalogue = true;
             session.compare.filter.highestGwp = 150;
         }},
        {Message::tr("A new blend in place of R404A"),
         Message::tr("Every mixture of R744, R32 and R1234yf on one duty. The outline holds those that keep the "
                     "limits; click one to edit it."),
         [](Session& session) {
             show(session, "R404A", TabId::Compare);
             session.cycle.evaporator.temperature = 243.15;
             session.compare.view = CompareView::Search;
             session.compare.baseline = session.fluid;
             session.compare.filter.highestGwp = 150;
         }},
        {Message::tr("A leak of R407C"),
         Message::tr(
             "Vapour leaks from a plant at rest, three times, and takes more than its share of R32 and R125 with it."),
         [](Session& session) {
             show(session, "R407C", TabId::Compare);
             session.compare.view = CompareView::Leak;
             session.compare.leak.rounds = 3;
         }},
    };
}

std::vector<Example> paperExamples() {
    return {
        {Message::tr("R134a: GEOS3C and SRK over the reference"),
         Message::tr(
             "Two cubic equations over the reference equation. They differ most on the liquid side, at the left."),
         [](Session& session) {
             show(session, "R134a", TabId::Chart);
             session.chart = {.kind = "pv", .overlays = {{"geos3c"}, {"srk"}}, .showsCycle = false};
         }},
        {Message::tr("R407C: bubble curve with six isotherms"),
         Message::tr("A blend’s isotherms slope across the dome. The dashed lines are two cubic equations."),
         [](Session& session) {
             show(session, "R407C", TabId::Chart);
             const FamilyChoices families{{P::Temperature, {true, {253.15, 273.15, 293.15, 313.15, 333.15, 353.15}}},
                                          {P::Quality, {false}}};
             session.chart = {
                 .kind = "pv", .families = {{"pv", families}}, .overlays = {{"geos3c"}, {"srk"}}, .showsCycle = false};
         }},
        {Message::tr("Four cubics on R32's saturation line"),
         Message::tr(
             "How far each cubic misses the vapour pressure and the liquid’s volume, up to the critical point."),
         [](Session& session) {
             const Interval range{geosPaperRow(Catalogue::builtIn().find("R32").component(0))->lowestTemperature,
                                  Catalogue::builtIn().substance("R32")->criticalTemperature.value_or(0) - 1};
             showDeviations(session, "R32",
                            {.models = {ModelChoice::fromKey("srk+table1"),
                                        ModelChoice::fromKey("pr+table1"),
                                        ModelChoice::fromKey("sw+table1"),
                                        {"geos3c"}},
                             .measures = {{P::Pressure}, {P::Volume, Side::Liquid}},
                             .range = range});
         }},
        {Message::tr("Four cubics: R407C's liquid and gas density on an isotherm"),
         Message::tr("The cubics’ error in density at 50 °C, on both sides of the dome."),
         [](Session& session) {
             showDeviations(session, "R407C",
                            {.models = {{"srk"}, {"pr"}, {"sw"}, {"geos3c"}},
                             .measures = {{P::Density, Side::Liquid}, {P::Density, Side::Vapour}},
                             .along = Along::Isotherm,
                             .lines = {323.15},
                             .count = 25});
         }},
        {Message::tr("GEOS3C: gas density of R32/R125 at five compositions"),
         Message::tr("The error on the 332.9 K isotherm, up to the dew point, with no interaction parameter."),
         [](Session& session) {
             showDeviations(session, "R32:10,R125:90",
                            {.models = {{"geos3c"}},
                             .measures = {{P::Density, Side::Vapour}},
                             .along = Along::Isotherm,
                             .lines = {332.9},
                             .count = 25},
                            {"R32:30,R125:70", "R32:50,R125:50", "R32:70,R125:30", "R32:90,R125:10"});
             session.deviation.against = Against::Pressure;
         }},
        {Message::tr("HSDS: liquid density of the halocarbons"),
         Message::tr("One equation for eleven fluids: its error in the saturated liquid’s density, against reduced "
                     "temperature."),
         [](Session& session) {
             showHalocarbons(session, {P::Density, Side::Liquid});
         }},
        {Message::tr("HSDS: binary and ternary liquids"),
         Message::tr("The paper's four pairs and its ternary, in equal masses, from the pure fluids' constants alone."),
         [](Session& session) {
             showDeviations(
                 session, "R22:50,R142b:50",
                 {.models = {{"hsds"}},
                  .measures = {{P::Density, Side::Liquid}},
                  .range = Interval{275, 350},
                  .count = 16},
                 {"R22:50,R152a:50", "R152a:50,R142b:50", "R114:50,R22:50", "R22:33.4,R152a:33.3,R142b:33.3"});
             session.deviation.band = 1.5;
         }},
        {Message::tr("HSDS: R141b up to 380 MPa"),
         Message::tr("The equation was made from data up to 20 MPa. This is how it holds at nineteen times that."),
         [](Session& session) {
             showDeviations(session, "R141b",
                            {.models = {{"hsds"}},
                             .measures = {{P::Density}},
                             .along = Along::Isotherm,
                             .lines = {280, 320, 360},
                             .range = Interval{1e6, 380e6},
                             .count = 25});
             session.deviation.band = 1.5;
         }},
        {Message::tr("HSDS: Padé vapour pressure of the halocarbons"),
         Message::tr("The error of the vapour-pressure formula that goes with HSDS, for eleven fluids."),
         [](Session& session) { showHalocarbons(session, {P::Pressure}); }},
        {Message::tr("ISM: saturated liquid density of its seven fluids"),
         Message::tr("The error of an equation that needs only constants at the boiling point."),
         [](Session& session) {
             showDeviations(session, "R236ea",
                            {.models = {{"ism"}}, .measures = {{P::Density, Side::Liquid}}, .count = 30},
                            {"R236fa", "R245fa", "R245ca", "R218", "R227ea", "R717"});
             session.deviation.band = 3;
         }},
        {Message::tr("ERK and BWR: error against the number of terms"),
         Message::tr("For the paper's three fluids. ERK gains little beyond four terms, and BWR beyond five."),
         [](Session& session) {
             show(session, "R134a", TabId::Deviations);
             session.deviation = {.view = DeviationView::Terms, .moreFluids = named({"R123", "R22"})};
         }},
        {Message::tr("ERK: errors over R22's p–h chart"),
         Message::tr("Where the four-term vapour equation can be trusted: colour shows its error in volume."),
         [](Session& session) {
             show(session, "R22", TabId::Deviations);
             session.deviation = {.view = DeviationView::Map, .mapModel = {"erk"}, .mapProperty = P::Volume};
         }},
    };
}

} // namespace

Session Example::session(const Units& units) const {
    Session result{.units = units};
    apply(result);
    markAsTyped(result, PlantSpec());
    return result;
}

const std::vector<Example>& allExamples() {
    static const std::vector<Example> examples = [] {
        std::vector<Example> all = plantExamples();
        for (const Example& example : paperExamples()) {
            all.emplace_back(example).isOfPaper = true;
        }
        return all;
    }();
    return examples;
}

} // namespace dewline
