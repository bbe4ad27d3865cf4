#include "app/cli/commands.h"
#include "engine/cycles/layouts.h"
#include "engine/io/files.h"
#include "engine/io/map_reader.h"
#include "engine/units/parsing.h"

namespace dewline {
namespace {

/// "--evap 3bar" means "--evap-pressure 3bar".
void acceptPressureAsLevel(Arguments& arguments, const std::string& option) {
    const std::string text = arguments.text(option);
    const std::string_view unit = splitNumberAndUnit(text).second;
    if (!unit.empty() && findUnit(Dimension::Pressure, unit) != nullptr && !arguments.has(option + "-pressure")) {
        arguments.options[option + "-pressure"] = {text};
        arguments.options.erase(option);
    }
}

CompressorMap mapOf(const Arguments& arguments) {
    const std::string path = arguments.text("map");
    std::string bytes = readFile(path);
    const std::vector<CompressorMap> maps =
        naming(path, [&] { return readCompressorMaps(std::move(bytes), arguments.catalogue()); });
    std::vector<std::string> names;
    for (const CompressorMap& map : maps) {
        if (arguments.has("compressor") ? lowered(map.name) == lowered(arguments.text("compressor"))
                                        : maps.size() == 1) {
            return map;
        }
        names.push_back(map.name);
    }
    throw Error(Cause::BadInput,
                Message::tr("Name one of the file's compressors with --compressor: %1.", Message::list(names)));
}

/// The switches follow from which options are there. Words that stand for a rule are taken out of the arguments.
CycleSpec switchesOf(Arguments& arguments, const std::function<bool(const std::string&)>& has) {
    CycleSpec spec;
    const std::string layout = lowered(arguments.text("layout", has("suction-temp") ? "plant" : "single"));
    spec.layout = layout == "transcritical" ? "single" : layoutNamed(layout).key;
    spec.glide = fromKey(glideKeys, arguments.text("glide", "dew"));
    spec.evaporatorBy = has("evap-pressure") ? Level::Pressure : Level::Temperature;
    spec.condenserBy = has("cond-pressure") ? Level::Pressure : Level::Temperature;
    spec.transcritical = layout == "transcritical" || has("gas-cooler-exit") || has("high-pressure");
    if (arguments.text("high-pressure") == "optimal") {
        arguments.options.erase("high-pressure");
    }
    spec.optimisesHighPressure = !has("high-pressure");
    const std::string middle = arguments.text("middle-pressure");
    spec.middleRule = has("middle-pressure") ? PressureRule::Given : PressureRule::Geometric;
    if ((middle == "optimal" || middle == "geometric") && layoutNamed(spec.layout).hasMiddlePressure) {
        spec.middleRule = fromKey(pressureRuleKeys, middle);
        arguments.options.erase("middle-pressure");
    }
    for (const auto& [option, sizing] : {std::pair("heating-capacity", Sizing::Heating),
                                         {"mass-flow", Sizing::MassFlow},
                                         {"displacement", Sizing::Displacement}}) {
        spec.sizing = has(option) ? sizing : spec.sizing;
    }
    return spec;
}

} // namespace

std::vector<Option> cycleOptions() {
    std::vector<Option> options{
        {"layout", "single (default), flash-tank, intercooler, economizer, cascade, or plant for readings"},
        {"glide", "What --evap and --cond mean for a blend: dew (default), mean or bubble"},
        {"upper", "A cascade's upper fluid"},
        {"map", "A file of compressor maps, in place of --eta and the size"},
        {"compressor", "Which of the file's compressors"}};
    static const std::map<std::string_view, std::string> more{
        {"high-pressure", ", or optimal (default)"},
        {"middle-pressure", ", or geometric (default) or optimal"},
        {"superheat", " (5K)"},
        {"subcool", " (0K)"},
        {"eta", " (0.7)"},
        {"capacity", " (1kW)"},
        {"approach", " (5K)"},
        {"heat-loss", ", as a fraction of the power"},
        {"suction-temp", " temperature"},
        {"discharge-temp", " temperature"},
        {"liquid-temp", " temperature"}};
    for (const CycleParameter& parameter : cycleParameters()) {
        options.push_back(
            {std::string(parameter.key),
             plainEnglish(parameter.label) + (more.contains(parameter.key) ? more.at(parameter.key) : "")});
    }
    return options;
}

bool describesCycle(const Arguments& arguments) {
    const std::vector<Option> options = cycleOptions();
    return std::any_of(options.begin(), options.end(),
                       [&](const Option& option) { return arguments.has(option.name); });
}

Duty dutyOf(Arguments& arguments, const std::string& swept) {
    acceptPressureAsLevel(arguments, "evap");
    acceptPressureAsLevel(arguments, "cond");
    Duty duty{
        switchesOf(arguments, [&](const std::string& option) { return arguments.has(option) || option == swept; }),
        arguments.model(),
        {},
        arguments.reference()};
    CycleSpec& spec = duty.spec;
    if (arguments.has("map")) {
        spec.map = mapOf(arguments);
    }
    if (!spec.usesMap()) {
        arguments.forbid("map");
        arguments.forbid("compressor");
    }
    for (const CycleParameter& parameter : cycleParameters()) {
        const std::string key(parameter.key);
        const bool hasNoDefault =
            parameter.dimension == Dimension::Temperature || parameter.dimension == Dimension::Pressure;
        if (!parameter.applies(spec)) {
            const bool isHarmless =
                key == "subcool" && arguments.has(key) && arguments.quantity(key, parameter.dimension) == 0;
            arguments.forbid(isHarmless ? "" : key);
        } else if (arguments.has(key) || (hasNoDefault && key != swept)) {
            spec.*parameter.member = arguments.quantity(key, parameter.dimension);
        }
    }
    if (layoutNamed(spec.layout).hasUpperFluid) {
        arguments.require("upper");
        duty.upper = arguments.fluid(arguments.text("upper"));
    } else {
        arguments.forbid("upper");
    }
    return duty;
}

} // namespace dewline
