#include "engine/io/imports/data_import.h"

#include "engine/io/files.h"
#include "engine/io/tabular/label_columns.h"

#include <set>

namespace dewline {
namespace {

using Role = ColumnMeaning::Role;

/// "Liquid pressure" is a bubble pressure beside "Vapour pressure", and alone beside a density it is a liquid's. So too
/// for temperatures. Returns the phase that such a heading gives the whole table.
Side resolveSides(std::vector<ColumnMeaning>& columns, Property property) {
    const auto has = [&](const auto& condition) {
        return std::ranges::any_of(columns,
                                   [&](const ColumnMeaning& one) { return one.role == Role::Value && condition(one); });
    };
    const auto hasSide = [&](Side side) {
        return has([=](const auto& one) { return one.property == property && one.side == side; });
    };
    const bool hasBoth = hasSide(Side::Liquid) && hasSide(Side::Vapour);
    const bool hasPlain = hasSide(Side::Either);
    const bool hasValues = has([](const auto& one) { return one.property > Property::Pressure; });
    Side phase = Side::Either;
    for (ColumnMeaning& column : columns) {
        if (column.role != Role::Value || column.property != property || column.side == Side::Either) {
            continue;
        }
        column.isSaturated = column.isSaturated || column.isVapourPressure || hasBoth || (!hasValues && !hasPlain);
        if (!column.isSaturated || (column.isVapourPressure && !hasBoth)) {
            phase = column.isSaturated ? phase : column.side;
            column.side = Side::Either;
        }
    }
    return phase;
}

class TableImporter {
public:
    TableImporter(const RawTable& table, const ImportPlan& plan, const std::string& name, const Refrigerant& fluid,
                  const Catalogue& catalogue)
        : _table(table), _columns(plan.columns), _zeros(plan.zeros), _fluid(fluid), _catalogue(catalogue),
          _builder(name, table.account()) {
        for (const Property property : {Property::Temperature, Property::Pressure}) {
            _phase = std::max(_phase, resolveSides(_columns, property));
        }
        std::vector<std::size_t> numeric;
        std::set<std::tuple<Role, Property, Side, bool, std::string>> seen;
        for (std::size_t i = 0; i < _columns.size(); ++i) {
            ColumnMeaning& column = _columns[i];
            const std::string& heading = table.headings()[i];
            if (isBystander(i) || table.isEmptyColumn(i)) {
                column.role = column.role == Role::Value && column.unit != nullptr ? column.role : Role::Other;
            }
            if (const std::optional<Message> problem = column.problem(heading)) {
                throw Error(Cause::Ambiguous, *problem);
            }
            const bool isNumeric = column.role == Role::Value || column.isShare() || column.role == Role::Atmosphere;
            numeric.insert(numeric.end(), isNumeric ? 1 : 0, i);
            if (column.role != Role::Other && column.role != Role::Source &&
                !seen.emplace(column.role, column.property, column.side, column.isSaturated, column.component).second) {
                throw Error(Cause::Ambiguous, repeatedQuantity(heading));
            }
        }
        reportOtherColumns();
        _signs = plan.decimalSign == DecimalSign::Unknown ? table.decimalSigns(numeric)
                                                          : std::vector(_columns.size(), plan.decimalSign);
    }

    Import run() {
        RawRow row;
        for (RawTable::Cursor cursor(_table); cursor.next(row);) {
            try {
                _table.checkShape(row);
                add(row);
            } catch (const Error& error) {
                if (error.cause() == Cause::Ambiguous) {
                    throw;
                }
                _builder.account().leaveOut(row, error.message());
            }
        }
        return _builder.finish();
    }

private:
    void reportOtherColumns() {
        Messages names;
        for (std::size_t i = 0; i < _columns.size(); ++i) {
            if (_columns[i].role == Role::Other && !(_table.headings()[i].empty() && _table.isEmptyColumn(i))) {
                names.push_back(_table.columnName(i));
            }
        }
        if (!names.empty()) {
            _builder.account().remark(
                Message::tr("Columns that are no known quantity, and were left out: %1.", Message::list(names)));
        }
    }

    [[nodiscard]] const std::string& label(const RawRow& row, Role role) const {
        const auto column = std::ranges::find(_columns, role, &ColumnMeaning::role);
        return row.cell(column != _columns.end() ? static_cast<std::size_t>(column - _columns.begin())
                                                 : row.cells.size());
    }

    /// Such as "t [s]" beside "T [K]": it only shares a letter with the quantity that another column holds.
    [[nodiscard]] bool isBystander(std::size_t index) const {
        const ColumnMeaning& column = _columns[index];
        return column.role == Role::Value && column.unit == nullptr && !column.unitText.empty() &&
               std::any_of(_columns.begin(), _columns.end(), [&](const auto& other) {
                   return other.role == Role::Value && other.property == column.property && other.unit != nullptr;
               });
    }

    [[nodiscard]] std::size_t componentOf(std::size_t column, const Refrigerant& fluid) const {
        const std::string& name = _columns[column].component;
        const Refrigerant* named = _catalogue.lookUp(name);
        std::optional<std::size_t> index = named != nullptr ? fluid.indexOf(named->name()) : std::nullopt;
        if (name.size() == 1 && name[0] >= '1' && static_cast<std::size_t>(name[0] - '0') <= fluid.size()) {
            index = name[0] - '1';
        }
        if (!index || fluid.isPure()) {
            throw Error(Cause::Ambiguous,
                        Message::tr("Column “%1” is the share of a component, but %2 is no blend that holds it; "
                                    "name all the components, such as R32,R1234yf.",
                                    excerpt(_table.headings()[column]), fluid.name()));
        }
        return *index;
    }

    const Refrigerant& fluidOf(const RawRow& row) {
        const std::string& name = label(row, Role::Fluid);
        const std::string& composition = label(row, Role::Composition);
        const auto key = std::tuple(name, composition, row.sheet);
        if (!_named.contains(key)) {
            _named.emplace(key, inRow(row, [&] {
                                    return fluidNamedBy(row, name, composition, _catalogue, Basis::Mass);
                                }).value_or(_fluid));
        }
        return _named.at(key);
    }

    void takeCell(const RawRow& row, std::size_t index, const Refrigerant& fluid, MeasuredRow& measured) const {
        const ColumnMeaning& column = _columns[index];
        if (column.role == Role::Source && !row.cell(index).empty()) {
            measured.source += (measured.source.empty() ? "" : ", ") + row.cell(index);
        }
        if (column.role != Role::Value && column.role != Role::Atmosphere && !column.isShare()) {
            return;
        }
        const Unit* unit =
            column.isShare() ? findUnit(Dimension::Fraction, column.shareScale == 1 ? "" : "%") : column.unit;
        const std::optional<double> number = _table.number(row, index, _signs[index], unit);
        if (!number) {
            if (isNeededToRead(column)) {
                throw Error(Cause::BadInput, Message::tr("%1 is empty.", _table.place(row, index)));
            }
        } else if (column.isShare()) {
            MeasuredRow::Shares& shares = column.role == Role::LiquidShare ? measured.liquid : measured.vapour;
            shares.fractions[componentOf(index, fluid)] = *number * column.shareScale;
            shares.basis = column.basis.value_or(Basis::Mole);
            measured.areSharesOverall =
                measured.areSharesOverall || (column.isOverallShare && column.role == Role::LiquidShare);
        } else if (column.role == Role::Atmosphere) {
            measured.zeros.atmosphere = Units().toSi(*number, *unit);
        } else {
            measured.values.push_back({column.property, column.side, *number, unit, column.isSaturated});
        }
    }

    void add(const RawRow& row) {
        const Refrigerant& fluid = fluidOf(row);
        const Side phase = sideNamed(label(row, Role::Phase));
        MeasuredRow measured{{}, {}, {}, false, {}, phase == Side::Either ? _phase : phase, false, _zeros};
        for (std::size_t i = 0; i < _columns.size(); ++i) {
            takeCell(row, i, fluid, measured);
        }
        const auto isMeasured = [](const auto& one) { return one.property > Property::Pressure || one.isSaturated; };
        const bool expectsMeasured = std::ranges::any_of(
            _columns, [&](const ColumnMeaning& one) { return one.role == Role::Value && isMeasured(one); });
        inRow(row, [&] {
            // T and p without their density are no vapour pressure.
            if (expectsMeasured && std::ranges::none_of(measured.values, isMeasured)) {
                throw Error(Cause::BadInput,
                            Message::tr("There is no measured value with two inputs that fix its state."));
            }
            if (const std::string& reference = label(row, Role::Reference); !reference.empty()) {
                measured.zeros.reference = fromKey(referenceStateKeys, reference);
            }
            _builder.add(fluid, measured);
        });
    }

    /// Without it the rest of the row would be read as another state: saturated, or of another composition.
    [[nodiscard]] static bool isNeededToRead(const ColumnMeaning& empty) {
        return empty.role == Role::LiquidShare ||
               (empty.role == Role::Value && empty.property <= Property::Pressure && !empty.isSaturated);
    }

    const RawTable& _table;
    std::vector<ColumnMeaning> _columns;
    ImportZeros _zeros;
    Side _phase = Side::Either;
    const Refrigerant& _fluid;
    const Catalogue& _catalogue;
    ImportBuilder _builder;
    std::vector<DecimalSign> _signs;
    std::map<std::tuple<std::string, std::string, const std::string*>, Refrigerant> _named;
};

} // namespace

ImportPlan::ImportPlan(const RawTable& table) {
    for (const std::string& heading : table.headings()) {
        const std::size_t index = columns.size();
        ColumnMeaning& meaning = columns.emplace_back(readHeading(heading));
        if (meaning.role == Role::Reference &&
            !namesSetting(table, index, [](const std::string& cell) { fromKey(referenceStateKeys, cell); })) {
            meaning.role = Role::Source;
        } else if (meaning.role == Role::Model || meaning.role == Role::Given || isMereLabel(table, index, meaning)) {
            meaning.role = Role::Other;
        }
    }
}

Import importTable(const RawTable& table, const ImportPlan& plan, const std::string& name, const Refrigerant& fluid,
                   const Catalogue& catalogue) {
    return TableImporter(table, plan, name, fluid, catalogue).run();
}

std::vector<std::string> componentsNamed(const ImportPlan& plan, const std::string& fileName,
                                         const Catalogue& catalogue) {
    const bool hasShares = std::ranges::any_of(plan.columns, &ColumnMeaning::isShare);
    const auto add = [&](std::vector<std::string>& names, const std::string& word) {
        const Refrigerant* fluid = catalogue.lookUp(word);
        if (fluid != nullptr && (fluid->isPure() || !hasShares) && std::ranges::count(names, fluid->name()) == 0) {
            names.push_back(fluid->name());
        }
    };
    std::vector<std::string> inHeadings;
    for (const ColumnMeaning& column : plan.columns) {
        if (column.isShare()) {
            add(inHeadings, column.component);
        }
    }
    std::string words = fileName;
    std::ranges::replace_if(
        words, [](char c) { return std::string_view("-_+.,&").find(c) != std::string_view::npos; }, ' ');
    std::vector<std::string> inName;
    for (const std::string& word : split(words, ' ')) {
        if (word.size() > 2 &&
            word.find_first_not_of("0123456789") != std::string::npos) { // a bare number is a date or a run
            add(inName, word);
        }
    }
    const bool agrees =
        std::ranges::all_of(inHeadings, [&](const std::string& name) { return std::ranges::count(inName, name) > 0; });
    return agrees && (inName.size() > 1 || !hasShares) ? inName : inHeadings;
}

bool isXml(std::string_view bytes) {
    const std::size_t first = bytes.find_first_not_of(std::string_view("\xef\xbb\xbf\xff\xfe\0 \t\r\n", 10));
    return first != std::string_view::npos && bytes[first] == '<';
}

Import importData(std::string bytes, const std::string& name, const Refrigerant& fluid, const Catalogue& catalogue,
                  const ReadOptions& options, const ImportZeros& zeros) {
    return naming(name, [&] {
        if (isXml(bytes)) {
            if (!options.sheet.empty() || !options.encoding.empty()) {
                throw Error(Cause::BadInput, Message::tr("XML has no sheets, and names its own encoding."));
            }
            return importThermoMl(bytes, fileNameOf(name), catalogue);
        }
        const RawTable table(std::move(bytes), isKnownHeading, options);
        ImportPlan plan(table);
        plan.zeros = zeros;
        return importTable(table, plan, fileNameOf(name), fluid, catalogue);
    });
}

} // namespace dewline
