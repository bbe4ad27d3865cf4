#pragma once

#include "engine/tables/table.h"

#include <QAbstractTableModel>
#include <QTableView>

namespace dewline {

using TablePointer = std::shared_ptr<const Table>;

/// Writes a cell only when it comes into view, so a table's length costs nothing.
class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// True if the columns have changed.
    bool setTable(TablePointer table, const Units& units);
    [[nodiscard]] const TablePointer& table() const { return _table; }
    [[nodiscard]] const Units& units() const { return _units; }
    [[nodiscard]] std::size_t tableRow(int shownRow) const { return _order.at(static_cast<std::size_t>(shownRow)); }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    void arrange();

    TablePointer _table = std::make_shared<Table>();
    Units _units;
    std::vector<std::size_t> _order;
    int _sortColumn = -1;
    Qt::SortOrder _sortOrder = Qt::AscendingOrder;
};

class TableView : public QTableView {
public:
    explicit TableView(bool sorts, QWidget* parent = nullptr);

    void setTable(TablePointer table, const Units& units);
    [[nodiscard]] const TableModel& tableModel() const { return *_model; }
    /// The selected rows, or all if fewer than two cells are selected, in the order shown.
    [[nodiscard]] Table chosenRows() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    TableModel* _model;
};

} // namespace dewline
