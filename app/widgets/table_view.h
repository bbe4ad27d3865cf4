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
    /// So many of the first rows are out of date. They are grey, and cannot be selected or copied.
    void setStaleRows(std::size_t count);
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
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
    std::size_t _staleRows = 0;
    Qt::SortOrder _sortOrder = Qt::AscendingOrder;
};

/// Puts it on the clipboard as a table for a word processor, and as text for cells.
void copyTable(const Table& table, const Units& units);

/// Its first column stays in place while the others scroll.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(bool sorts, QWidget* parent = nullptr);

    void setTable(TablePointer table, const Units& units);
    void setStaleRows(std::size_t count) { _model->setStaleRows(count); }
    [[nodiscard]] const TableModel& tableModel() const { return *_model; }
    /// The height at which so many rows are on view.
    [[nodiscard]] int heightForRows(std::size_t count) const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void updateGeometries() override;

private:
    /// The rows and columns that have a selected cell, or all if none has, in the order shown.
    [[nodiscard]] Table selectedPart() const;
    void copy() const;
    void fitColumns(bool mayShrink);

    TableModel* _model;
    QTableView* _firstColumn;
};

} // namespace dewline
