#include "app/session/examples.h"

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
    session.model = {};
    session.chart = {};
    session.cycle = {};
    session.chooseFluid(Catalogue::builtIn().find(fluid));
    session.viewpoint = {{}, tab};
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

} // namespace

const std::vector<Example>& allExamples() {
    static const std::vector<Example> examples{
        {Message::tr("An R290 heat pump"),
         [](Session& session) {
             show(session, "R290", TabId::Chart);
             session.cycle = {.evaporator = {.temperature = 266.15},
                              .condenser = {.temperature = 328.15, .subcooling = 3},
                              .lines = {.suctionExchanger = 0.2},
                              .size = {.by = Sizing::Heating, .heatingCapacity = 8000}};
         }},
        {Message::tr("R455A heats water: source, sink and pinch"),
         [](Session& session) {
             show(session, "R455A", TabId::Plant);
             session.cycle = {.evaporator = {.by = SetBy::Stream, .source = {285.15, 275.15, 3}, .superheat = 2},
                              .condenser = {.by = SetBy::Stream, .exitBy = ExitBy::Pinch, .sink = {298.15, 328.15, 3}},
                              .size = {.by = Sizing::Heating, .heatingCapacity = 10e3}};
             session.viewpoint.plantView = PlantView::Profiles;
         }},
        {Message::tr("A supermarket's CO2 booster with an ejector"),
         [](Session& session) {
             show(session, "R744", TabId::Chart);
             session.cycle = {.layout = "booster-ejector",
                              .evaporator = {.temperature = 265.15},
                              .gasCooler = {.isUsed = true},
                              .loads = {.low = 40e3},
                              .size = {.capacity = 120e3}};
         }},
        {Message::tr("R410A against R454B and R32"),
         [](Session& session) {
             show(session, "R410A", TabId::Compare);
             session.cycle = {.evaporator = {.temperature = 278.15}, .condenser = {.temperature = 318.15}};
             session.compare = {.rivals = named({"R454B", "R32"})};
         }},
        {Message::tr("Transcritical CO2 with the best high pressure"),
         [](Session& session) { show(session, "R744", TabId::Chart); }},
        {Message::tr("CO2 and ammonia in cascade"),
         [](Session& session) {
             show(session, "R744", TabId::Chart);
             session.cycle = {
                 .layout = "cascade", .evaporator = {.temperature = 233.15}, .condenser = {.temperature = 308.15}};
             session.upperFluid = Catalogue::builtIn().find("R717");
         }},
        {Message::tr("Replacing R404A: GWP up to 150"),
         [](Session& session) {
             show(session, "R404A", TabId::Compare);
             session.cycle.evaporator.temperature = 243.15;
             session.compare = {.rivals = {}, .wholeCatalogue = true, .filter = {.highestGwp = 150}};
         }},
        {Message::tr("R134a: GEOS3C and SRK over the reference"),
         [](Session& session) {
             show(session, "R134a", TabId::Chart);
             session.chart = {.kind = "pv", .overlays = {{"geos3c"}, {"srk"}}, .showsCycle = false};
         }},
        {Message::tr("R407C: bubble curve with six isotherms"),
         [](Session& session) {
             show(session, "R407C", TabId::Chart);
             const FamilyChoices families{{P::Temperature, {true, {253.15, 273.15, 293.15, 313.15, 333.15, 353.15}}},
                                          {P::Quality, {false}}};
             session.chart = {
                 .kind = "pv", .families = {{"pv", families}}, .overlays = {{"geos3c"}, {"srk"}}, .showsCycle = false};
         }},
        {Message::tr("Four cubics on R32's saturation line"),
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
         [](Session& session) {
             showDeviations(session, "R407C",
                            {.models = {{"srk"}, {"pr"}, {"sw"}, {"geos3c"}},
                             .measures = {{P::Density, Side::Liquid}, {P::Density, Side::Vapour}},
                             .along = Along::Isotherm,
                             .lines = {323.15},
                             .count = 25});
         }},
        {Message::tr("HSDS: liquid density of the halocarbons"),
         [](Session& session) {
             showHalocarbons(session, {P::Density, Side::Liquid});
         }},
        {Message::tr("HSDS: Padé vapour pressure of the halocarbons"),
         [](Session& session) { showHalocarbons(session, {P::Pressure}); }},
        {Message::tr("ISM: saturated liquid density of its seven fluids"),
         [](Session& session) {
             showDeviations(session, "R236ea",
                            {.models = {{"ism"}}, .measures = {{P::Density, Side::Liquid}}, .count = 30},
                            {"R236fa", "R245fa", "R245ca", "R218", "R227ea", "R717"});
             session.deviation.band = 3;
         }},
        {Message::tr("ERK: errors over R22's p–h chart"),
         [](Session& session) {
             show(session, "R22", TabId::Deviations);
             session.deviation = {.view = DeviationView::Map, .mapModel = {"erk"}, .mapProperty = P::Volume};
         }},
    };
    return examples;
}

} // namespace dewline
