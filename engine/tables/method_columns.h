#pragma once

#include "engine/tables/method_labels.h"

namespace dewline {

/// Lets a table say which method gave each transport value. While it is built, every such column has a column of
/// methods beside it. At the end those that hold one method give way to a line of the origin.
class MethodColumns {
public:
    /// Appends `column`, which holds `property`, and the column of its methods if it has any.
    void addColumn(Table& table, Property property, Column column);
    /// Appends the cells for one addColumn().
    static void addCells(std::vector<Cell>& row, const Properties& state, Property property);
    /// Call it once all rows are filled. It also says in the origin what each method that was used is good for.
    void finish(Table& table, const Refrigerant& refrigerant) const;

private:
    std::vector<std::pair<std::size_t, Property>> _methodColumns;
};

} // namespace dewline
