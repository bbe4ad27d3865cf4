#include "engine/io/data_import.h"

#include "engine/io/files.h"

#include <set>

namespace dewline {
namespace {

using Role = ColumnMeaning::Role;

class TableImporter {
public:
    TableImporter(const RawTable& table, const ImportPlan& plan, const std::string& name, const Refrigerant& fluid,
                  const Catalogue& catalogue)
        : _table(table), _columns(plan.columns), _fluid(fluid), _catalogue(catalogue), _builder(name) {
        std::vector<std::size_t> numeric;
        std::set<std::tuple<Role, Property, Side, std::string>> seen;
        for (std::size_t i = 0; i < _columns.size(); ++i) {
            ColumnMeaning& column = _columns[i];
            const std::string& heading = table.headings()[i];
            if (isBystander(i)) {
                column.role = Role::Other;
            }
            if (const std::optional<Message> problem = column.problem(heading)) {
                throw Error(Cause::Ambiguous, *problem);
            }
            if (column.role == Role::Other && !heading.empty()) {
                _builder.skip(Message::tr("Column “%1” is not a known quantity, and was left out.", excerpt(heading)));
            } else if (column.role == Role::Value || column.isShare()) {
                numeric.push_back(i);
                if (!seen.emplace(column.role, column.property,
                                  column.property == Property::Temperature ? Side::Either : column.side,
                                  column.component)
                         .second) {
                    throw Error(Cause::Ambiguous,
                                Message::tr("Column “%1” holds the same quantity as an earlier one; keep one of them.",
                                            excerpt(heading)));
                }
            }
        }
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
                _builder.skip(error.message());
            }
        }
        return _builder.finish();
    }

private:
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
        for (std::size_t i = 0; i < std::min(_columns.size(), row.cells.size()); ++i) {
            if (_columns[i].role == Role::Fluid && !row.cells[i].empty()) {
                const auto found = _named.find(row.cells[i]);
                return (found != _named.end() ? found
                                              : _named.emplace(row.cells[i], _catalogue.find(row.cells[i])).first)
                    ->second;
            }
        }
        return _fluid;
    }

    void add(const RawRow& row) {
        const Refrigerant& fluid = fluidOf(row);
        MeasuredRow measured;
        for (std::size_t i = 0; i < _columns.size(); ++i) {
            const ColumnMeaning& column = _columns[i];
            if (column.role == Role::Source && i < row.cells.size()) {
                measured.source = row.cells[i];
            }
            if (column.role != Role::Value && !column.isShare()) {
                continue;
            }
            const std::optional<double> number = _table.number(row, i, _signs[i]);
            if (number && column.isShare()) {
                MeasuredRow::Shares& shares = column.role == Role::LiquidShare ? measured.liquid : measured.vapour;
                shares.fractions[componentOf(i, fluid)] = *number * column.shareScale;
                shares.basis = column.basis.value_or(Basis::Mole);
            } else if (number) {
                measured.values.push_back({column.property, column.side, *number, column.unit});
                measured.isSaturated |= column.isSaturated;
            } else if (isNeededToRead(column)) {
                throw Error(Cause::BadInput, Message::tr("%1 is empty.", _table.place(row, i)));
            }
        }
        const auto isMeasured = [](const auto& one) { return one.property > Property::Pressure; };
        const bool expectsMeasured = std::any_of(_columns.begin(), _columns.end(), [&](const ColumnMeaning& one) {
            return one.role == Role::Value && isMeasured(one);
        });
        try {
            // T and p without their density are no vapour pressure.
            if (expectsMeasured && !measured.isSaturated &&
                std::none_of(measured.values.begin(), measured.values.end(), isMeasured)) {
                throw Error(Cause::BadInput,
                            Message::tr("There is no measured value with two inputs that fix its state."));
            }
            _builder.add(fluid, measured);
        } catch (const Error& error) {
            throw Error(error.cause(), Message::tr("Row %1: %2", row.line, error.message()));
        }
    }

    /// Without it the rest of the row would be read as another state: saturated, or of another composition.
    [[nodiscard]] static bool isNeededToRead(const ColumnMeaning& empty) {
        return empty.role == Role::LiquidShare ||
               (empty.role == Role::Value && empty.property == Property::Pressure && !empty.isSaturated);
    }

    const RawTable& _table;
    std::vector<ColumnMeaning> _columns;
    const Refrigerant& _fluid;
    const Catalogue& _catalogue;
    ImportBuilder _builder;
    std::vector<DecimalSign> _signs;
    std::map<std::string, Refrigerant> _named;
};

} // namespace

ImportPlan::ImportPlan(const RawTable& table) {
    for (const std::string& heading : table.headings()) {
        ColumnMeaning& meaning = columns.emplace_back(readHeading(heading));
        meaning.role = meaning.role == Role::Reference ? Role::Source : meaning.role;
    }
}

Import importTable(const RawTable& table, const ImportPlan& plan, const std::string& name, const Refrigerant& fluid,
                   const Catalogue& catalogue) {
    return TableImporter(table, plan, name, fluid, catalogue).run();
}

std::vector<std::string> componentsNamed(const ImportPlan& plan, const std::string& fileName,
                                         const Catalogue& catalogue) {
    const auto add = [&](std::vector<std::string>& names, const std::string& word) {
        const Refrigerant* fluid = catalogue.lookUp(word);
        if (fluid != nullptr && fluid->isPure() && std::ranges::count(names, fluid->name()) == 0) {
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
        if (word.find_first_not_of("0123456789") != std::string::npos) { // a bare number is a date or a run
            add(inName, word);
        }
    }
    const bool agrees =
        std::ranges::all_of(inHeadings, [&](const std::string& name) { return std::ranges::count(inName, name) > 0; });
    return agrees && inName.size() > 1 && std::ranges::any_of(plan.columns, &ColumnMeaning::isShare) ? inName
                                                                                                     : inHeadings;
}

bool isXml(std::string_view bytes) {
    const std::size_t first = bytes.find_first_not_of(std::string_view("\xef\xbb\xbf\xff\xfe\0 \t\r\n", 10));
    return first != std::string_view::npos && bytes[first] == '<';
}

Import importData(std::string bytes, const std::string& name, const Refrigerant& fluid, const Catalogue& catalogue) {
    return naming(name, [&] {
        if (isXml(bytes)) {
            return importThermoMl(bytes, fileNameOf(name), catalogue);
        }
        const RawTable table(std::move(bytes), isKnownHeading);
        return importTable(table, ImportPlan(table), fileNameOf(name), fluid, catalogue);
    });
}

} // namespace dewline
