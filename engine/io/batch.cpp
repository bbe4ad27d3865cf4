#include "engine/io/batch.h"

#include "engine/analysis/preferred_reference.h"
#include "engine/io/tabular/label_columns.h"
#include "engine/io/tabular/state_columns.h"
#include "engine/tables/method_labels.h"
#include "engine/tables/property_tables.h"

namespace dewline {
namespace {

constexpr std::array propertiesWithMethod{Property::Viscosity, Property::Conductivity, Property::Prandtl,
                                          Property::SurfaceTension};

Messages methodLegend() {
    Messages lines;
    for (const TransportMethod method : {TransportMethod::BlendRule, TransportMethod::EntropyScaling}) {
        lines.push_back(methodCaveat(method, *methodCell(method).text()));
    }
    return lines;
}

std::pair<Property, Property> readPair(std::string_view text) {
    const std::vector<std::string> names = givenNames(text);
    const std::pair pair(propertyNamed(names[0]), propertyNamed(names[1]));
    if (!about(pair.first).canBeInput() || !about(pair.second).canBeInput()) {
        throw Error(Cause::BadInput, Message::tr("“%1” is not a pair of inputs, such as T,p.", excerpt(text)), "given");
    }
    return pair;
}

/// Only what would be written the same way again: not "007", "+49" or a serial number of twenty digits.
bool isPlainNumber(std::string_view text) {
    constexpr std::size_t mostDigits = 15;
    text.remove_prefix(text.starts_with('-') ? 1 : 0);
    const std::size_t point = std::min(text.find('.'), text.size());
    return point > 0 && point + 1 != text.size() && text.size() <= mostDigits && (text[0] != '0' || point == 1) &&
           text.find_first_not_of("0123456789.") == std::string_view::npos && std::ranges::count(text, '.') <= 1;
}

/// T and p are rounded, so next to the saturation line the row's own word for its phase decides.
Properties stateInPhase(const PropertySource& source, const std::vector<Input>& inputs, Side side) {
    const auto [first, second] = checkedInputs(inputs[0], inputs[1]);
    if (side == Side::Either || first.property != Property::Temperature || second.property != Property::Pressure) {
        return source.lookUp(inputs[0], inputs[1]);
    }
    std::optional<Properties> edge = source.tryLookUp(first, givenQ(side == Side::Vapour ? 1 : 0));
    const double pressure = edge ? (*edge)[Property::Pressure].value_or(NAN) : NAN;
    if (edge && missesPhaseNarrowly(second.value, pressure, side)) {
        edge->warnings.push_back(
            Message::tr("T and p just miss the phase that the row names, so this is the saturated state at its T."));
        return *edge;
    }
    Properties state = source.lookUp(first, second);
    if (edge &&
        (state.phase == Phase::TwoPhase || state.phase == (side == Side::Vapour ? Phase::Liquid : Phase::Vapour))) {
        state.warnings.push_back(Message::tr("The row names another phase than its T and p have."));
    }
    return state;
}

} // namespace

Batch::Batch(const RawTable& table, const Catalogue& catalogue, BatchOptions options)
    : _table(table), _catalogue(catalogue), _options(std::move(options)), _account(table.account()),
      _stateColumns(stateColumns(table, _options.given, _account)) {
    _account.use(table.rowCount());
    assignColumns();
    if (!_options.fluid && !namesFluids() && !table.spansSheets()) {
        throw Error(Cause::BadInput, Message::tr("It has no “fluid” column; add one, or name the fluid with --fluid."),
                    "fluid");
    }
    std::vector<std::size_t> numeric;
    std::ranges::transform(_stateColumns, std::back_inserter(numeric), [](const auto& entry) { return entry.first; });
    _signs = table.decimalSigns(numeric);
}

void Batch::carry(std::size_t column, const ColumnMeaning& meaning) {
    const std::string& heading = _table.headings()[column];
    const bool clashes = (meaning.role == Role::Value && meaning.unit != nullptr && meaning.side == Side::Either &&
                          !meaning.isSaturated) ||
                         findProperty(heading) || isOwnColumn(heading) || heading == "model" ||
                         heading == "reference" || heading == "given" || (heading == "sheet" && _table.spansSheets());
    const std::string name = (clashes ? "input " : "") + (heading.empty() ? "column" : heading);
    const bool isTaken = std::ranges::any_of(_carried, [&](const auto& other) { return other.second == name; });
    _carried.emplace_back(column, isTaken ? name + " (" + std::to_string(column + 1) + ")" : name);
}

bool Batch::isSetting(std::size_t column, const ColumnMeaning& meaning) const {
    switch (meaning.role) {
    case Role::Fluid:
        return true;
    case Role::Model:
        return namesSetting(_table, column, [this](const std::string& cell) { static_cast<void>(modelNamed(cell)); });
    case Role::Reference:
        return namesSetting(_table, column, [](const std::string& cell) { fromKey(referenceStateKeys, cell); });
    case Role::Given:
        return namesSetting(_table, column, readPair);
    case Role::Composition:
    case Role::Atmosphere:
    case Role::Phase:
        return !isMereLabel(_table, column, meaning);
    default:
        return false;
    }
}

void Batch::assignColumns() {
    const bool isOwn = isOwnOutput(_table);
    Messages renewed;
    for (std::size_t i = 0; i < _table.headings().size(); ++i) {
        const std::string& heading = _table.headings()[i];
        const ColumnMeaning meaning = readHeading(heading);
        if (heading.empty() && _table.isEmptyColumn(i)) {
            continue;
        }
        if (isOwn && isOwnColumn(heading)) {
            renewed.push_back(_table.columnName(i));
        } else if (isSetting(i, meaning)) {
            if (!_labels.emplace(meaning.role, i).second) {
                throw Error(Cause::Ambiguous, repeatedQuantity(heading));
            }
            _atmosphereUnit = meaning.role == Role::Atmosphere ? meaning.unit : _atmosphereUnit;
            if (meaning.role == Role::Phase) {
                carry(i, meaning);
            }
        } else if (!_stateColumns.contains(i) ||
                   (meaning.property == Property::InternalEnergy && _stateColumns.size() > 2)) {
            carry(i, meaning);
            if (meaning.role == Role::Model || meaning.role == Role::Reference || meaning.isShare()) {
                _account.remark(
                    Message::tr("Column %1 sets nothing here, and is carried as a label.", _table.columnName(i)));
            }
        }
    }
    if (!renewed.empty()) {
        _account.remark(
            Message::tr("Columns of earlier results, which were computed anew: %1.", Message::list(renewed)));
    }
}

const std::string& Batch::label(const RawRow& row, Role role) const {
    const auto found = _labels.find(role);
    return row.cell(found != _labels.end() ? found->second : row.cells.size());
}

Cell Batch::carried(const RawRow& row, std::size_t column) const {
    const std::string& text = row.cell(column);
    const bool hasComma = _signs[column] == DecimalSign::Comma && !row.isStored(column);
    const std::string digits = hasComma ? replaced(replaced(text, ".", " "), ",", ".") : text;
    const bool mayBeNumber = row.stored.empty() ? isPlainNumber(digits) : row.isStored(column);
    const std::optional<double> number = mayBeNumber ? readNumber(digits, DecimalSign::Point) : std::nullopt;
    return number ? Cell(*number).shownAs(Message::literal(digits)) : Cell(text);
}

ModelChoice Batch::modelNamed(const std::string& model) const {
    if (model.empty() || model == _options.model.key()) {
        return _options.model;
    }
    const auto own = std::ranges::find_if(_options.ownModels,
                                          [&](const ModelChoice& one) { return lowered(one.name) == lowered(model); });
    return own != _options.ownModels.end() ? *own : ModelChoice::fromKey(model);
}

SourcePointer Batch::sourceFor(const RawRow& row) const {
    std::optional<Refrigerant> fluid =
        fluidNamedBy(row, label(row, Role::Fluid), label(row, Role::Composition), _catalogue, _options.basis);
    fluid = fluid ? fluid : _options.fluid;
    if (!fluid) {
        throw Error(Cause::BadInput, Message::tr("The fluid is not named."));
    }
    const std::string& reference = label(row, Role::Reference);
    const ModelChoice model = modelNamed(label(row, Role::Model));
    return prepare(*fluid, model,
                   reference.empty() ? referenceFor(*fluid, model, _options.reference, _options.units)
                                     : fromKey(referenceStateKeys, reference));
}

void Batch::readInputs(BatchRow& row) const {
    Units units = _options.units.forMolarMass(row.source->refrigerant().molarMass());
    if (_atmosphereUnit != nullptr) {
        const std::size_t column = _labels.at(Role::Atmosphere);
        const std::optional<double> value = _table.number(row.raw, column, _signs[column], _atmosphereUnit);
        units.atmosphere = value ? units.toSi(*value, *_atmosphereUnit) : units.atmosphere;
    }
    const std::string& own = label(row.raw, Role::Given);
    std::vector<Property> given;
    if (_options.given.empty() && !own.empty()) {
        const auto [first, second] = inRow(row.raw, [&] { return readPair(own); });
        given = {inputKind(first), inputKind(second)};
    }
    for (const auto& [column, meaning] : _stateColumns) {
        const Property property = meaning.property;
        const bool isTaken = std::any_of(row.inputs.begin(), row.inputs.end(), [&](const Input& input) {
            return inputKind(input.property) == inputKind(property);
        });
        const bool isWanted = given.empty() || std::ranges::count(given, inputKind(property)) > 0;
        if (!isWanted || (isTaken && !(given.empty() && _options.given.empty()))) {
            continue;
        }
        if (const std::optional<double> number = _table.number(row.raw, column, _signs[column], meaning.unit)) {
            row.inputs.push_back({property, units.toSi(*number, *meaning.unit)});
        }
    }
    if (row.inputs.size() > 2) {
        std::erase_if(row.inputs, [](const Input& input) { return input.property == Property::InternalEnergy; });
    }
    if (row.inputs.size() != 2) {
        throw Error(Cause::BadInput,
                    Message::tr("Row %1 fills %2 of the state columns; fill two, or name the two to use with --given.",
                                row.raw.name(), row.inputs.size()));
    }
}

void Batch::compute(std::vector<BatchRow>& rows) const {
    const BatchRow* previous = nullptr;
    std::optional<Message> foreignPair;
    const auto namesTheSame = [&](const BatchRow& row) {
        return previous != nullptr && row.raw.sheet == previous->raw.sheet &&
               std::all_of(_labels.begin(), _labels.end(), [&](const auto& entry) {
                   return entry.first == Role::Phase || entry.first == Role::Atmosphere ||
                          label(row.raw, entry.first) == label(previous->raw, entry.first);
               });
    };
    for (BatchRow& row : rows) {
        try {
            _table.checkShape(row.raw);
            if (namesTheSame(row)) {
                row.source = previous->source;
            } else {
                row.source = inRow(row.raw, [&] { return sourceFor(row.raw); });
                foreignPair = modelNamed(label(row.raw, Role::Model)).foreignPair({row.source->refrigerant()});
            }
            previous = &row;
            readInputs(row);
            row.state = inRow(
                row.raw, [&] { return stateInPhase(*row.source, row.inputs, sideNamed(label(row.raw, Role::Phase))); });
            if (foreignPair) {
                row.state->warnings.push_back(*foreignPair);
            }
        } catch (const Error& error) {
            row.error = error.message();
        }
    }
}

Table Batch::emptyTable() const {
    std::vector<Column> result;
    const auto addText = [&](const std::string& name) { result.push_back({name, Message::literal(name)}); };
    if (_table.spansSheets()) {
        addText("sheet");
    }
    for (const auto& [column, name] : _carried) {
        addText(name);
        result.back().isVerbatim = true;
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
    const bool hasOneFluid = _options.fluid && !namesFluids() && !_table.spansSheets();
    return {Message::tr("States"), {methodLegend(), {}, {}, hasOneFluid ? _options.fluid->molarMass() : 0}, result};
}

std::vector<Cell> Batch::cells(const BatchRow& row) const {
    std::vector<Cell> result;
    result.reserve(_carried.size() + propertyCount + 12);
    if (row.raw.sheet != nullptr) {
        result.emplace_back(*row.raw.sheet);
    }
    for (const auto& [column, name] : _carried) {
        result.push_back(carried(row.raw, column));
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
    if (row.raw.sheet != nullptr) {
        json.field("sheet", *row.raw.sheet);
    }
    for (const auto& [column, name] : _carried) {
        json.key(name == "notes" || name == "components" ? "input " + name : name);
        const Cell cell = row.raw.isStored(column) ? carried(row.raw, column) : Cell();
        cell.isNumber() ? json.value(cell.number()) : json.value(row.raw.cell(column));
    }
    json.endObject();
}

} // namespace dewline
