#include "engine/tables/method_columns.h"

namespace dewline {
namespace {

std::vector<TransportMethod> methodsIn(const Table& table, std::size_t column) {
    std::vector<TransportMethod> methods;
    for (const auto& [method, key] : transportMethodKeys) {
        const Message* name = methodCell(method).text(); // all cells of a method share its one text
        if (std::ranges::any_of(table.rows, [&](const auto& row) { return row[column].text() == name; })) {
            methods.push_back(method);
        }
    }
    return methods;
}

} // namespace

void MethodColumns::addColumn(Table& table, Property property, Column column) {
    const Column methods{methodKey(column.key), Message::tr("%1, method", column.heading)};
    table.columns.push_back(std::move(column));
    if (about(property).hasMethod()) {
        _methodColumns.emplace_back(table.columns.size(), property);
        table.columns.push_back(methods);
    }
}

void MethodColumns::addCells(std::vector<Cell>& row, const Properties& state, Property property) {
    row.emplace_back(state[property]);
    if (about(property).hasMethod()) {
        row.push_back(methodCell(state.methodOf(property)));
    }
}

void MethodColumns::finish(Table& table, const Refrigerant& refrigerant) const {
    std::vector<std::pair<Property, TransportMethod>> used;
    std::vector<std::pair<Property, TransportMethod>> estimated;
    std::size_t removed = 0;
    for (const auto& [place, property] : _methodColumns) {
        const std::size_t column = place - removed;
        const std::vector<TransportMethod> methods = methodsIn(table, column);
        for (const TransportMethod method : methods) {
            (method == TransportMethod::EntropyScaling ? estimated : used).emplace_back(property, method);
        }
        if (methods.size() == 1) {
            if (methods.front() == TransportMethod::EntropyScaling) { // "(blend rule)" would double a column's width
                table.columns[column - 1].heading = markedWith(methods.front(), table.columns[column - 1].heading);
            }
            table.origin.tags.emplace_back(table.columns[column].key, keyOf(transportMethodKeys, methods.front()));
        }
        if (methods.size() <= 1) {
            table.removeColumn(column);
            ++removed;
        }
    }
    addOnce(table.origin.notes, describeMethods(refrigerant, used));
    addOnce(table.origin.warnings, describeMethods(refrigerant, estimated));
}

} // namespace dewline
