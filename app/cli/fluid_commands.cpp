#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/reports/fluid_report.h"
#include "app/reports/session_contents.h"
#include "engine/refrigerants/freezing.h"
#include "engine/tables/method_labels.h"
#include "engine/units/parsing.h"

namespace dewline {
namespace {

int listFluids(Arguments& arguments) {
    arguments.requireWords(0, 0, Message::literal("dewline fluids"));
    Work work;
    const Catalogue& catalogue = Catalogue::builtIn();
    const Table table = catalogueTable(arguments.has("all") ? catalogue.all() : catalogue.withReferenceModel(),
                                       arguments.gwpScale(), work);
    deliver(outputOf(table), arguments);
    return 0;
}

int describeFluid(Arguments& arguments) {
    arguments.requireWords(1, 1, Message::literal("dewline info R454B"));
    const Refrigerant fluid = arguments.fluid(arguments.words[0]);
    if (arguments.has("contents") && arguments.session() != nullptr) {
        const Table contents = contentsTable(*arguments.session());
        deliver(outputOf(contents), arguments);
        return 0;
    }
    arguments.forbid("contents");
    const GwpScale scale = arguments.gwpScale();
    std::vector<std::string> usable;
    Messages notes;
    for (const ModelChoice& model : Workspace().allChoices()) {
        if (!whyNot(fluid, model)) {
            usable.push_back(model.key());
        }
    }
    const SourcePointer source =
        arguments.has("model") || arguments.session() != nullptr || usable.empty()
            ? arguments.source(fluid)
            : prepare(fluid, {usable.front()},
                      referenceFor(fluid, {usable.front()}, arguments.reference(), arguments.units()));
    notes.push_back(Message::tr("Models that can serve it: %1", Message::list(usable)));
    for (const std::string& citation : source->citations()) {
        notes.push_back(Message::tr("Source: %1", citation));
    }
    const Facts facts = fullFacts(*source, scale);
    Table row = asRow(facts);
    row.origin = originOf(*source);
    if (mayHoldSolid(fluid, source->limits().lowestTemperature)) { // its boiling point lies down there
        row.origin.warnings.push_back(solidWarning(fluid));
    }
    const auto writeJson = [&](JsonWriter& json) {
        writeOrigin(json.beginObject(), row.origin);
        writeFacts(json, facts);
        const Potential gwp = globalWarmingPotential(fluid, scale);
        json.field("gwp", gwp.exact())
            .field("gwp_lower_bound", gwp.lowerBound)
            .field("gwp_unknown_for", gwp.unknownFor)
            .field("gwp_scale", keyOf(gwpScaleKeys, scale));
        json.field("odp", ozoneDepletionPotential(fluid).exact())
            .field("models", usable)
            .field("sources", source->citations());
        writeRows(json.key("components"), compositionTable(fluid));
        json.endObject();
    };
    deliver({.origin = row.origin, .sections = {{{}, facts}}, .dataTables = {row}, .notes = notes, .json = writeJson},
            arguments);
    return 0;
}

Input readInputWord(const std::string& word, const Arguments& arguments) {
    const std::size_t equals = word.find('=');
    if (equals == std::string::npos) {
        throw Error(Cause::BadInput, Message::tr("“%1” is not an input; write it like this: T=5C.", excerpt(word)));
    }
    const Property property = propertyNamed(word.substr(0, equals));
    try {
        return {property, arguments.readValue(word.substr(equals + 1), about(property).dimension)};
    } catch (const Error& error) {
        throw Error(Cause::BadInput, Message::list({Message::literal(about(property).key), error.message()}, ": "));
    }
}

int lookUpState(Arguments& arguments) {
    std::vector<std::string>& words = arguments.words;
    for (std::size_t i = words.size(); i-- > 2;) { // "p=2,5 bar" without quotes comes as two words
        if (words[i].find('=') == std::string::npos && words.size() > 3) {
            words[i - 1] += " " + words[i];
            words.erase(words.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    arguments.requireWords(3, 3, Message::literal("dewline state R134a T=5C q=1"));
    const Refrigerant fluid = arguments.fluid(words[0]);
    const Input first = readInputWord(words[1], arguments);
    const Input second = readInputWord(words[2], arguments);
    const SourcePointer source = arguments.source(fluid);
    const Properties state = source->lookUp(first, second);
    const Facts facts = stateFacts(fluid, state, arguments.basis());
    Table row = asRow(facts);
    row.origin = originOf(*source);
    row.origin.warnings = state.warnings;
    row.origin.notes = stateRemarks(fluid, state);
    for (const PropertyInfo& info : allProperties()) {
        if (const std::optional<TransportMethod> method = state.methodOf(info.property)) {
            row.origin.tags.emplace_back(methodKey(info.key), keyOf(transportMethodKeys, *method));
        }
    }
    row.origin.tags.emplace_back("given", std::string(about(first.property).key) + " " +
                                              std::string(about(second.property).key));
    const auto writeJson = [&](JsonWriter& json) {
        writeState(json.beginObject(), *source, state);
        json.field("program", programName()).endObject();
    };
    deliver({.origin = row.origin, .sections = {{{}, facts}}, .dataTables = {row}, .json = writeJson}, arguments);
    return 0;
}

TableSpec tableSpecOf(const Arguments& arguments, const PropertySource& source) {
    const TableKind kind = fromKey(tableKindKeys, arguments.words[0]);
    const auto has = [&](const char* option) { return arguments.has(option); };
    if (const Session* saved = arguments.session();
        saved != nullptr && saved->table.kind == kind &&
        std::ranges::none_of(std::array{"from", "to", "step", "at", "columns"}, has)) {
        return saved->table.specFor(saved->fluid, arguments.units());
    }
    // JSON is the same in all units.
    TableSpec spec = usualTemperatureRows(kind, formatOf(arguments) == "json" ? Units() : arguments.units());
    const std::string_view unit =
        splitNumberAndUnit(arguments.options.contains("from") ? std::string_view(arguments.options.at("from").back())
                                                              : "")
            .second;
    spec.byPressure = !unit.empty() && findUnit(Dimension::Pressure, unit) != nullptr;
    const Dimension running = about(spec.running()).dimension;
    if (const std::optional<Interval> range = arguments.range(running)) {
        spec.from = range->low;
        spec.to = range->high;
    } else if (spec.kind == TableKind::Isotherm) {
        arguments.require("from");
    } else if (const std::optional<DomeTop> top = source.domeTop(); top && spec.kind == TableKind::Saturation) {
        spec.fitTo({source.limits().lowestTemperature, top->critical.temperature});
    }
    if (arguments.has("step") || spec.running() == Property::Pressure) {
        spec.step = arguments.quantity("step", spec.stepDimension());
    }
    if (spec.kind == TableKind::Saturation || spec.kind == TableKind::Card) {
        arguments.forbid("at");
    } else {
        arguments.require("at");
        spec.lines =
            arguments.quantities("at", running == Dimension::Pressure ? Dimension::Temperature : Dimension::Pressure);
    }
    for (const std::string& name : arguments.list("columns")) {
        spec.columns.push_back(propertyNamed(name));
    }
    return spec;
}

int makeTable(Arguments& arguments) {
    const bool isCard = !arguments.words.empty() && arguments.words[0] == "card";
    arguments.requireWords(2, isCard ? 40 : 2,
                           Message::literal("dewline table saturation R454B --from -40C --to 60C --step 5K"));
    if (isCard) {
        arguments.options["gauge"] = {""};
    }
    std::vector<SourcePointer> sources;
    for (auto word = arguments.words.begin() + 1; word != arguments.words.end(); ++word) {
        sources.push_back(arguments.source(arguments.fluid(*word)));
    }
    if (const Session* saved = arguments.session(); saved != nullptr && isCard && sources.size() == 1) {
        sources.clear();
        std::ranges::transform(saved->fluidsOnCard(), std::back_inserter(sources),
                               [&](const Refrigerant& one) { return arguments.source(one); });
    }
    Work work;
    Output output;
    const Table& table =
        output.tables.emplace_back(propertyTable(tableSpecOf(arguments, *sources.front()), sources, work));
    output.title = table.title;
    output.origin = table.origin;
    output.json = [&](JsonWriter& json) {
        writeOrigin(json.beginObject(), table.origin);
        writeRows(json.key("rows"), table);
        json.endObject();
    };
    deliver(output, arguments);
    return 0;
}

} // namespace

Command fluidsCommand() {
    return {"fluids",
            "List the refrigerants",
            "None",
            {{"all", "Also those that have no reference equation", Option::Takes::Nothing}},
            listFluids};
}

Command infoCommand() {
    return {"info",
            "Composition, critical point, boiling points, range and sources",
            "FLUID",
            {{"contents", "Of a session: its own fluids, models, points, data and map", Option::Takes::Nothing}},
            describeFluid};
}

Command stateCommand() {
    return {"state",
            "Look up one state",
            "FLUID and two of T, p, rho, v, h, s, u and q, such as: R134a T=5C q=1",
            {},
            lookUpState};
}

Command tableCommand() {
    return {"table",
            "A property table or a pressure–temperature card",
            "saturation, isobar, isotherm, superheat or card; then FLUID, or for a card several",
            {{"from", "The first temperature or pressure"},
             {"to", "The last"},
             {"step", "Such as 5K or 0.5bar"},
             {"at", "The pressures of isobars or of a superheat table, or the temperatures of isotherms",
              Option::Takes::Values},
             {"columns", "Properties by their JSON keys, such as rho,h,s,cp,viscosity", Option::Takes::Values}},
            makeTable};
}

} // namespace dewline
