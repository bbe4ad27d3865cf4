#include "engine/io/batch.h"

#include "engine/tables/method_labels.h"
#include "engine/tables/property_tables.h"

#include <set>

namespace dewline {
namespace {

Property inputKind(Property property) {
    return property == Property::Volume ? Property::Density : property;
}

bool holdsInput(const ColumnMeaning& meaning) {
    return meaning.role == ColumnMeaning::Role::Value && about(meaning.property).canBeInput() &&
           meaning.side == Side::Either;
}

/// Runs `action`, and puts the row before any Error of it.
template <typename Action>
auto inRow(const RawRow& row, const Action& action) {
    try {
        return action();
    } catch (const Error& error) {
        throw Error(error.cause(), Message::tr("Row %1: %2", row.line, error.message()));
    }
}

Message repeatedQuantity(const std::string& heading) {
    return Message::tr("Column “%1” holds the same quantity as an earlier one; keep one of them.", excerpt(heading));
}

constexpr std::array propertiesWithMethod{Property::Viscosity, Property::Conductivity, Property::Prandtl,
                                          Property::SurfaceTension};

bool isOwnColumn(const std::string& heading) {
    if (std::ranges::any_of(propertiesWithMethod, [&](Property one) { return heading == methodKey(about(one).key); })) {
        return true;
    }
    return heading == "phase" || heading == "warnings" || heading == "error" || heading == "model_notes" ||
           heading == "program";
}

} // namespace

std::pair<Property, Property> Batch::readPair(std::string_view text) {
    std::vector<std::string> names =
        split(replaced(replaced(replaced(std::string(text), ",", " "), "-", " "), ";", " "), ' ');
    std::erase(names, "");
    if (names.size() != 2 || !about(propertyNamed(names[0])).canBeInput() ||
        !about(propertyNamed(names[1])).canBeInput()) {
        throw Error(Cause::BadInput, Message::tr("“%1” is not a pair of inputs, such as T,p.", excerpt(text)), "given");
    }
    return {propertyNamed(names[0]), propertyNamed(names[1])};
}

Batch::Batch(const RawTable& table, const Catalogue& catalogue, BatchOptions options)
    : _table(table), _catalogue(catalogue), _options(std::move(options)) {
    std::transform(table.headings().begin(), table.headings().end(), std::back_inserter(_meanings), readHeading);
    assignColumns();
    if (!_options.fluid && !_labels.contains(Role::Fluid)) {
        throw Error(Cause::BadInput, Message::tr("It has no “fluid” column; add one, or name the fluid with --fluid."),
                    "fluid");
    }
    _signs = table.decimalSigns(_stateColumns);
}

void Batch::carry(std::size_t column) {
    const ColumnMeaning& meaning = _meanings[column];
    const std::string& heading = _table.headings()[column];
    const bool clashes = (meaning.role == Role::Value && meaning.unit != nullptr && meaning.side == Side::Either) ||
                         findProperty(heading);
    const std::string name = (clashes ? "input " : "") + (heading.empty() ? "column" : heading);
    const bool isTaken =
        std::any_of(_carried.begin(), _carried.end(), [&](const auto& other) { return other.second == name; });
    _carried.emplace_back(column, isTaken ? name + " (" + std::to_string(column + 1) + ")" : name);
}

void Batch::assignColumns() {
    std::optional<Message> doubt;
    std::set<Property> held;
    for (std::size_t i = 0; i < _meanings.size(); ++i) {
        const ColumnMeaning& meaning = _meanings[i];
        const std::string& heading = _table.headings()[i];
        const bool isWanted = !_options.given || inputKind(meaning.property) == inputKind(_options.given->first) ||
                              inputKind(meaning.property) == inputKind(_options.given->second);
        const bool isState = holdsInput(meaning) && isWanted && meaning.property != Property::InternalEnergy;
        const std::optional<Message> problem = isState ? meaning.problem(heading) : std::nullopt;
        if (problem && meaning.unitText.empty()) {
            throw Error(Cause::Ambiguous, *problem);
        }
        doubt =
            doubt ? doubt : problem; // "P [kW]" is no pressure, and is carried through, unless a column is then lacking
        const bool isLabel = meaning.role >= Role::Fluid && meaning.role != Role::Source;
        if ((isState && !problem && !held.insert(meaning.property).second) ||
            (isLabel && !_labels.emplace(meaning.role, i).second)) {
            throw Error(Cause::Ambiguous, repeatedQuantity(heading));
        }
        if (isState && !problem) {
            _stateColumns.push_back(i);
        } else if (!isLabel && !isOwnColumn(heading)) {
            carry(i);
        }
    }
    const std::optional<Message> energyDoubt = assignEnergyColumn();
    doubt = doubt ? doubt : energyDoubt;
    if (_stateColumns.size() < 2) {
        throw Error(
            Cause::BadInput,
            doubt.value_or(Message::tr(
                "It needs two state columns with their units, such as “T [°C]” and “p [bar]”; its headings are: %1.",
                excerpt(joined(_table.headings(), ", ")))));
    }
}

// A column of u stands back behind the others, and is carried through where they suffice: tables of T, p and u are
// common, and "U" is as often a voltage.
std::optional<Message> Batch::assignEnergyColumn() {
    std::vector<std::size_t> columns;
    std::optional<Message> doubt;
    for (std::size_t i = 0; i < _meanings.size(); ++i) {
        if (holdsInput(_meanings[i]) && _meanings[i].property == Property::InternalEnergy) {
            doubt = _meanings[i].problem(_table.headings()[i]);
            columns.insert(columns.end(), doubt ? 0 : 1, i);
        }
    }
    if (columns.size() > 1) {
        return repeatedQuantity(_table.headings()[columns[1]]);
    }
    if (!columns.empty()) {
        if (_stateColumns.size() < 2) {
            std::erase_if(_carried, [&](const auto& carried) { return carried.first == columns.front(); });
        }
        _stateColumns.push_back(columns.front());
    }
    return doubt;
}

std::string Batch::label(const RawRow& row, Role role) const {
    const auto found = _labels.find(role);
    return found != _labels.end() && found->second < row.cells.size() ? row.cells[found->second] : "";
}

ModelChoice Batch::modelFor(const RawRow& row) const {
    const std::string model = label(row, Role::Model);
    return model.empty() ? _options.model : _options.findModel(model);
}

SourcePointer Batch::sourceFor(const RawRow& row) const {
    std::string fluid = label(row, Role::Fluid);
    const std::string composition = label(row, Role::Composition);
    const bool isByComposition = composition.find(':') != std::string::npos &&
                                 _catalogue.lookUp(fluid) == nullptr; // a blend saved under a name elsewhere
    fluid = isByComposition ? composition : fluid;
    if (fluid.empty() && !_options.fluid) {
        throw Error(Cause::BadInput, Message::tr("The fluid is not named."));
    }
    const std::string reference = label(row, Role::Reference);
    return prepare(fluid.empty() && _options.fluid
                       ? *_options.fluid
                       : _catalogue.find(fluid, isByComposition ? Basis::Mass : _options.basis),
                   modelFor(row), reference.empty() ? _options.reference : fromKey(referenceStateKeys, reference));
}

void Batch::readInputs(BatchRow& row) const {
    Units units = _options.units.forMolarMass(row.source->refrigerant().molarMass());
    if (const auto column = _labels.find(Role::Atmosphere);
        column != _labels.end() && _meanings[column->second].unit != nullptr) {
        const std::optional<double> value = _table.number(row.raw, column->second, DecimalSign::Unknown);
        units.atmosphere = value ? units.toSi(*value, *_meanings[column->second].unit) : units.atmosphere;
    }
    const std::string own = label(row.raw, Role::Given);
    const auto given = _options.given || own.empty() ? _options.given : inRow(row.raw, [&] { return readPair(own); });
    for (const std::size_t column : _stateColumns) {
        const Property property = _meanings[column].property;
        const bool isTaken = std::any_of(row.inputs.begin(), row.inputs.end(), [&](const Input& input) {
            return inputKind(input.property) == inputKind(property);
        });
        if (property == Property::InternalEnergy && row.inputs.size() >= 2) {
            continue;
        }
        if (given && (isTaken || (inputKind(property) != inputKind(given->first) &&
                                  inputKind(property) != inputKind(given->second)))) {
            continue;
        }
        if (const std::optional<double> number = _table.number(row.raw, column, _signs[column])) {
            row.inputs.push_back({property, units.toSi(*number, *_meanings[column].unit)});
        }
    }
    if (row.inputs.size() != 2) {
        throw Error(Cause::BadInput,
                    Message::tr("Row %1 fills %2 of the state columns; fill two, or name the two to use with --given.",
                                row.raw.line, row.inputs.size()));
    }
}

void Batch::compute(std::vector<BatchRow>& rows) const {
    const BatchRow* previous = nullptr;
    std::optional<Message> foreignPair;
    const auto namesTheSame = [&](const BatchRow& row) {
        return previous != nullptr && std::all_of(_labels.begin(), _labels.end(), [&](const auto& entry) {
                   return label(row.raw, entry.first) == label(previous->raw, entry.first);
               });
    };
    for (BatchRow& row : rows) {
        try {
            _table.checkShape(row.raw);
            if (namesTheSame(row)) {
                row.source = previous->source;
            } else {
                row.source = inRow(row.raw, [&] { return sourceFor(row.raw); });
                foreignPair = modelFor(row.raw).foreignPair({row.source->refrigerant()});
            }
            previous = &row;
            readInputs(row);
            row.state = inRow(row.raw, [&] { return row.source->lookUp(row.inputs[0], row.inputs[1]); });
            if (foreignPair) {
                row.state->warnings.push_back(*foreignPair);
            }
        } catch (const Error& error) {
            row.error = error.message();
        }
    }
}

std::vector<Column> Batch::columns() const {
    std::vector<Column> result;
    const auto addText = [&](const std::string& name) { result.push_back({name, Message::literal(name)}); };
    for (const auto& [column, name] : _carried) {
        addText(name);
    }
    for (const char* name : {"fluid", "model", "reference", "given", "phase"}) {
        addText(name);
    }
    for (const PropertyInfo& info : allProperties()) {
        result.push_back(columnFor(info.property));
    }
    addText("warnings");
    addText("error");
    addText("model_notes");
    for (const Property property : propertiesWithMethod) {
        addText(methodKey(about(property).key));
    }
    return result;
}

std::vector<Cell> Batch::cells(const BatchRow& row) const {
    std::vector<Cell> result;
    result.reserve(_carried.size() + propertyCount + 12);
    for (const auto& [column, name] : _carried) {
        result.emplace_back(column < row.raw.cells.size() ? row.raw.cells[column] : "");
    }
    const std::optional<ReferenceState> reference = row.source ? row.source->referenceState() : std::nullopt;
    result.emplace_back(row.source ? row.source->refrigerant().name() : label(row.raw, Role::Fluid));
    result.emplace_back(row.source ? row.source->provenance().modelKey : label(row.raw, Role::Model));
    result.emplace_back(reference ? keyOf(referenceStateKeys, *reference) : "");
    Properties values = row.state.value_or(Properties());
    std::vector<std::string> given;
    for (const Input& input : row.inputs) { // a row that failed keeps its inputs
        values[input.property] = input.value;
        given.emplace_back(about(input.property).key);
    }
    result.emplace_back(joined(given, " "));
    result.emplace_back(row.state ? keyOf(phaseKeys, values.phase) : "");
    result.insert(result.end(), values.values.begin(), values.values.end());
    result.emplace_back(Message::list(values.warnings, " "));
    result.emplace_back(row.error);
    result.emplace_back(row.source ? Message::list(row.source->provenance().notes, " ") : Message());
    for (const Property property : propertiesWithMethod) {
        result.push_back(methodCell(values.methodOf(property)));
    }
    return result;
}

void Batch::writeJson(JsonWriter& json, const BatchRow& row) const {
    json.beginObject();
    if (row.state) {
        writeState(json, *row.source, *row.state);
    } else {
        json.field("error", plainEnglish(row.error));
    }
    for (const auto& [column, name] : _carried) {
        const bool clashes = name == "notes" || name == "components";
        json.field(clashes ? "input " + name : name, column < row.raw.cells.size() ? row.raw.cells[column] : "");
    }
    json.endObject();
}

} // namespace dewline
