#include "engine/io/tabular/label_columns.h"

#include <algorithm>

namespace dewline {
namespace {

constexpr std::size_t sampledRows = 1000;

} // namespace

bool namesSetting(const RawTable& table, std::size_t column, const std::function<void(const std::string&)>& accepts) {
    RawRow row;
    std::size_t tried = 0;
    for (RawTable::Cursor cursor(table); !table.isEmptyColumn(column) && tried < sampledRows && cursor.next(row);) {
        try {
            if (!row.cell(column).empty()) {
                accepts(row.cell(column));
                return true;
            }
        } catch (const Error&) {
            ++tried;
        }
    }
    return tried == 0;
}

bool isOwnOutput(const RawTable& table) {
    const std::vector<std::string>& headings = table.headings();
    const auto program = static_cast<std::size_t>(std::ranges::find(headings, "program") - headings.begin());
    RawRow row;
    return std::ranges::count(headings, "model_notes") > 0 ||
           (program < headings.size() && RawTable::Cursor(table).next(row) &&
            row.cell(program).starts_with("Dewline "));
}

bool isOwnColumn(const std::string& heading) {
    constexpr std::array<std::string_view, 9> keys{"phase",
                                                   "warnings",
                                                   "error",
                                                   "model_notes",
                                                   "program",
                                                   "viscosity_method",
                                                   "conductivity_method",
                                                   "prandtl_method",
                                                   "surface_tension_method"};
    return std::ranges::count(keys, heading) > 0;
}

std::optional<Refrigerant> fluidNamedBy(const RawRow& row, const std::string& name, const std::string& composition,
                                        const Catalogue& catalogue, Basis basis) {
    if (!composition.empty() && catalogue.lookUp(name) == nullptr) { // a blend saved under a name elsewhere
        return catalogue.find(composition, Basis::Mass);
    }
    if (!name.empty()) {
        return catalogue.find(name, basis);
    }
    // A sheet called "22" is more likely a day's.
    const bool mayName = row.sheet != nullptr && row.sheet->find_first_of("0123456789") != 0;
    const Refrigerant* ofSheet = mayName ? catalogue.lookUp(*row.sheet) : nullptr;
    return ofSheet != nullptr ? std::optional(*ofSheet) : std::nullopt;
}

bool isMereLabel(const RawTable& table, std::size_t column, const ColumnMeaning& meaning) {
    using Role = ColumnMeaning::Role;
    const auto accepts = [&](const std::string& cell) {
        if (meaning.role == Role::Phase ? sideNamed(cell) == Side::Either : cell.find(':') == std::string::npos) {
            refuseKey(cell, {});
        }
    };
    if (meaning.role == Role::Phase || meaning.role == Role::Composition) {
        return !namesSetting(table, column, accepts);
    }
    return meaning.role == Role::Atmosphere && meaning.unit == nullptr;
}

Message repeatedQuantity(const std::string& heading) {
    return Message::tr("Column “%1” holds the same quantity as an earlier one; keep one of them.", excerpt(heading));
}

} // namespace dewline
