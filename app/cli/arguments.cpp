#include "app/cli/arguments.h"

#include "app/cli/output.h"
#include "app/session/results.h"
#include "app/session/session_file.h"
#include "engine/analysis/plant_options.h"
#include "engine/io/definition_files.h"
#include "engine/io/files.h"
#include "engine/io/imports/mix_file.h"
#include "engine/units/parsing.h"

#include <QFile>

namespace dewline {
namespace {

double ofOption(const std::string& option, const std::function<double()>& read) {
    try {
        return read();
    } catch (const Error& error) {
        throw Error(Cause::BadInput, Message::list({Message::literal("--" + option), error.message()}, ": "));
    }
}

} // namespace

std::string Arguments::text(const std::string& option, const std::string& otherwise) const {
    return has(option) ? options.at(option).back() : otherwise;
}

std::vector<std::string> Arguments::list(const std::string& option) const {
    std::vector<std::string> items =
        has(option) ? split(joined(options.at(option), ","), ',') : std::vector<std::string>();
    std::erase(items, "");
    return items;
}

bool isSessionFile(const std::string& word) {
    return extensionOf(word) == "dewline";
}

void Arguments::tellOnce(const Message& message) const {
    if (std::ranges::count(*_told, message) == 0) {
        tell(_told->emplace_back(message), units());
    }
}

double Arguments::readValue(const std::string& text, Dimension dimension) const {
    const double value = readQuantity(text, dimension, units());
    if (const std::optional<Message> note = absolutePressureNote(text, dimension, units())) {
        tellOnce(*note);
    }
    return value;
}

double Arguments::read(const std::string& option, const std::string& text, Dimension dimension) const {
    return ofOption(option, [&] { return readValue(text, dimension); });
}

double Arguments::quantity(const std::string& option, Dimension dimension) const {
    require(option);
    return read(option, text(option), dimension);
}

std::vector<double> Arguments::quantities(const std::string& option, Dimension dimension) const {
    std::vector<double> values;
    std::string pending;
    for (const std::string& item : list(option)) { // in "2,5bar,4bar" the first comma is a decimal sign
        pending += (pending.empty() ? "" : ",") + item;
        if (dimension == Dimension::Fraction || !splitNumberAndUnit(pending).second.empty()) {
            values.push_back(read(option, std::exchange(pending, {}), dimension));
        }
    }
    if (!pending.empty()) {
        values.push_back(read(option, pending, dimension));
    }
    return values;
}

std::size_t Arguments::count(const std::string& option, std::size_t otherwise) const {
    const double value = has(option) ? quantity(option, Dimension::None) : static_cast<double>(otherwise);
    if (value < 1 || value > 1e9 || value != std::floor(value)) {
        throw Error(Cause::BadInput, Message::tr("--%1 takes a whole number above zero.", option));
    }
    return static_cast<std::size_t>(value);
}

std::optional<Interval> Arguments::range(Dimension dimension, const std::string& from, const std::string& to) const {
    return has(from) || has(to) ? std::optional(Interval{quantity(from, dimension), quantity(to, dimension)})
                                : std::nullopt;
}

void Arguments::requireWords(std::size_t least, std::size_t most, const Message& usage) const {
    if (words.size() < least || words.size() > most) {
        throw Error(Cause::BadInput, Message::tr("Write it like this: %1", usage));
    }
}

void Arguments::require(const std::string& option) const {
    if (!has(option)) {
        refuseAsMissing(option);
    }
}

void Arguments::forbid(const std::string& option) const {
    if (has(option)) {
        refuseAsIdle(option);
    }
}

void Arguments::passOver(const std::vector<std::string>& idle) const {
    for (const std::string& option : idle) {
        if (has(option)) {
            tellOnce(idleOption(option));
        }
    }
}

Refrigerant Arguments::openSession(const std::string& path) {
    const auto opened = std::make_shared<const Session>(loadSession(path));
    if (!_session) {
        _session = opened;
        std::ranges::for_each(opened->workspace.fluids(), [this](const UserFluid& own) { _workspace.add(own); });
        std::ranges::for_each(opened->workspace.blends(), [this](const Refrigerant& own) { _workspace.add(own); });
    } else if (opened->model != model() && !has("model")) {
        tellOnce(Message::tr("Of %1 only the fluid is used; the model is %2.", fileNameOf(path), model().title()));
    }
    _molarMass = _molarMass > 0 ? _molarMass : opened->fluid.molarMass();
    return opened->fluid;
}

Refrigerant Arguments::fluid(const std::string& text, bool sharesMayBeMissing) {
    if (isSessionFile(text)) {
        return openSession(text);
    }
    if (extensionOf(text) == "mix" &&
        (QFile::exists(QString::fromStdString(text)) || catalogue().lookUp(text) == nullptr)) {
        std::string bytes = readFile(text);
        Refrigerant blend = naming(text, [&] { return readMixFile(std::move(bytes), catalogue()); });
        _molarMass = _molarMass > 0 ? _molarMass : blend.molarMass();
        return blend;
    }
    std::vector<std::string> parts = split(text, ',');
    for (std::string& part : parts) {
        // A share follows the last colon, unless that is a drive's.
        const std::string name = extensionOf(part) == "json" ? part : part.substr(0, part.rfind(':'));
        if (extensionOf(name) == "json") {
            part.replace(0, name.size(), _workspace.add(loadFluidFile(name)).name());
        }
    }
    Refrigerant refrigerant = sharesMayBeMissing ? catalogue().findOrEqualShares(joined(parts, ","), basis())
                                                 : catalogue().find(joined(parts, ","), basis());
    _molarMass = _molarMass > 0 ? _molarMass : refrigerant.molarMass();
    return refrigerant;
}

ModelChoice Arguments::model() const {
    return _session && !has("model") ? _session->model : modelNamed(text("model", "reference"));
}

GwpScale Arguments::gwpScale() const {
    return _session && !has("gwp") ? _session->compare.filter.scale : fromKey(gwpScaleKeys, text("gwp", "default"));
}

ModelChoice Arguments::modelNamed(const std::string& text) const {
    for (const ModelChoice& own : _session ? _session->workspace.models() : std::vector<ModelChoice>()) {
        if (lowered(own.name) == lowered(text)) {
            return own;
        }
    }
    return extensionOf(text) == "json" ? loadModelFile(text) : ModelChoice::fromKey(text);
}

std::vector<ModelChoice> Arguments::models(const std::string& option) const {
    std::vector<ModelChoice> result;
    for (const std::string& name : list(option)) {
        result.push_back(modelNamed(name));
    }
    return result;
}

void Arguments::requirePairsIn(const std::vector<Refrigerant>& refrigerants) const {
    if (has("model")) {
        dewline::requirePairsIn(model(), refrigerants);
    }
}

SourcePointer Arguments::source(const Refrigerant& refrigerant) const {
    requirePairsIn({refrigerant});
    return prepare(refrigerant, model(), referenceFor(refrigerant, model(), reference(), units()));
}

std::optional<ReferenceState> Arguments::reference() const {
    if (has("reference")) {
        return fromKey(referenceStateKeys, text("reference"));
    }
    return _session ? _session->reference : std::nullopt;
}

Units Arguments::units() const {
    const Units saved = _session ? _session->units : Units();
    Units result = has("units") ? Units(fromKey(unitPresetKeys, text("units"))) : saved;
    result.atmosphere = saved.atmosphere;
    for (const std::string& choice : list("unit")) {
        const std::vector<std::string> parts = split(choice, '=');
        std::optional<Dimension> dimension;
        for (std::size_t i = 0; i < dimensionCount; ++i) {
            dimension = dimensionKey(static_cast<Dimension>(i)) == parts[0] ? std::optional(static_cast<Dimension>(i))
                                                                            : dimension;
        }
        dimension = dimension ? dimension : about(propertyNamed(parts[0])).dimension;
        const Unit* unit = parts.size() == 2 && !parts[1].empty() ? findUnit(*dimension, parts[1]) : nullptr;
        if (unit == nullptr) {
            throw Error(Cause::BadInput, Message::tr("The unit “%1” does not fit here; use one of: %2.",
                                                     excerpt(choice), unitList(*dimension)));
        }
        result.choose(*unit);
    }
    if (has("atmosphere")) {
        result.atmosphere =
            ofOption("atmosphere", [&] { return readQuantity(text("atmosphere"), Dimension::Pressure); });
        checkedInputs(givenP(result.atmosphere), givenQ(0));
    }
    result.setGauge(result.isGauge() || has("gauge"));
    if (has("molar")) {
        result.setMolar(true);
    }
    return result.forMolarMass(_molarMass);
}

} // namespace dewline
