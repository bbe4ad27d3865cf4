#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "engine/io/files.h"
#include "engine/io/imports/data_import.h"
#include "engine/io/imports/map_reader.h"

namespace dewline {
namespace {

ReadOptions readOptionsOf(const Arguments& arguments) {
    return {arguments.text("encoding"), arguments.text("sheet")};
}

MapFacts factsGiven(const Arguments& arguments) {
    const auto rated = [&](const std::string& option, Dimension dimension) {
        return arguments.has(option) ? std::optional(arguments.quantity(option, dimension)) : std::nullopt;
    };
    MapFacts facts{{},
                   arguments.has("map-temperatures") ? &mapTemperatureUnit(arguments.text("map-temperatures"))
                                                     : nullptr,
                   {},
                   rated("rated-superheat", Dimension::TemperatureDifference),
                   rated("rated-return-gas", Dimension::Temperature),
                   rated("rated-subcool", Dimension::TemperatureDifference),
                   rated("rated-liquid", Dimension::Temperature)};
    arguments.forbid(facts.superheat ? "rated-return-gas" : "");
    arguments.forbid(facts.subcooling ? "rated-liquid" : "");
    for (const std::string& item : arguments.list("map-units")) {
        const std::string key = replaced(lowered(item.substr(0, item.find('='))), "-", "_");
        const auto index = static_cast<std::size_t>(std::ranges::find(mapQuantityKeys, key) - mapQuantityKeys.begin());
        const Unit* unit = index < mapQuantityKeys.size()
                               ? findUnit(mapQuantityDimensions.at(index), item.substr(item.find('=') + 1))
                               : nullptr;
        if (unit == nullptr) {
            throw Error(Cause::BadInput,
                        Message::tr("Write it like this: %1", "--map-units capacity=Btu/h,power=W,mass_flow=lb/h"));
        }
        facts.units.at(index) = unit;
    }
    return facts;
}

MapDraft chosenDraft(std::vector<MapDraft> drafts, const Arguments& arguments, const Refrigerant& fluid) {
    std::vector<std::string> names;
    std::ranges::transform(drafts, std::back_inserter(names), &MapDraft::name);
    std::erase_if(drafts, [&](const MapDraft& one) {
        return arguments.has("compressor") && lowered(one.name) != lowered(arguments.text("compressor"));
    });
    const auto isForOther = [&](const MapDraft& one) { return one.facts.fluid != fluid.name(); };
    const bool isOneCompressor =
        !drafts.empty() && std::ranges::count(drafts, drafts[0].name, &MapDraft::name) == std::ssize(drafts);
    if (!isOneCompressor) {
        throw Error(Cause::BadInput,
                    Message::tr("Name one of the file's compressors with --compressor: %1.", Message::list(names)));
    }
    const auto own = std::ranges::find_if_not(drafts, isForOther); // it may have a map for each of several fluids
    return own != drafts.end() ? *own : drafts[0];
}

} // namespace

std::unique_ptr<const RawTable> tableOf(const Arguments& arguments, const std::string& path,
                                        const Recogniser& isKnownHeading) {
    std::string bytes = readFile(path);
    return naming(path, [&] {
        return std::make_unique<const RawTable>(std::move(bytes), isKnownHeading, readOptionsOf(arguments));
    });
}

void tellAccount(const Account& account, const std::string& path, const Arguments& arguments) {
    for (const Message& line : account.lines()) {
        arguments.tellOnce(Message::tr("%1: %2", fileNameOf(path), line));
    }
}

std::vector<DataPointer> dataOf(const Arguments& arguments, const Refrigerant& refrigerant) {
    const ImportZeros zeros{arguments.units().atmosphere,
                            referenceFor(refrigerant, {}, arguments.reference(), arguments.units())};
    std::vector<DataPointer> data;
    for (const std::string& path : arguments.has("data") ? arguments.options.at("data") : std::vector<std::string>()) {
        Import import =
            importData(readFile(path), path, refrigerant, arguments.catalogue(), readOptionsOf(arguments), zeros);
        for (DataSet& set : import.sets) {
            if (!set.isFor(refrigerant)) {
                import.account.remark(Message::tr("%1 values are for %2, not for %3.", set.points.size(),
                                                  set.fluid.name(), refrigerant.name()));
            }
            data.push_back(std::make_shared<DataSet>(std::move(set)));
        }
        tellAccount(import.account, path, arguments);
    }
    return data;
}

std::vector<Option> mapOptions() {
    return {
        {"compressor", "Which of the file's compressors"},
        {"map-temperatures", "C or F, if the map does not say"},
        {"map-units", "Such as capacity=Btu/h,power=W,mass_flow=lb/h, if the map does not say", Option::Takes::Values},
        {"rated-superheat", "At which the map was rated, if it does not say"},
        {"rated-return-gas", "The suction temperature, in place of that"},
        {"rated-subcool", "At which the map was rated"},
        {"rated-liquid", "The liquid's temperature, in place of that"}};
}

CompressorMap mapOf(const Arguments& arguments, const Refrigerant& fluid) {
    const std::string path = arguments.text("map");
    const auto table = tableOf(arguments, path, isMapHeading);
    const std::string name = arguments.text("compressor", fileNameOf(path));
    MapFile file = naming(path, [&] { return readMaps(*table, name, arguments.catalogue()); });
    MapDraft draft = chosenDraft(file.drafts, arguments, fluid);
    draft.facts.merge(factsGiven(arguments));
    if (draft.facts.fluid.empty()) {
        draft.facts.fluid = fluid.name();
        file.account.remark(Message::tr("It names no refrigerant, and was taken to be for %1.", fluid.name()));
    }
    CompressorMap map = draft.completed();
    tellAccount(file.account, path, arguments);
    return map;
}

} // namespace dewline
