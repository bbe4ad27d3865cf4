#include "app/widgets/table_view.h"

#include "app/widgets/notice.h"
#include "engine/io/table_writers.h"

#include <QApplication>
#include <QClipboard>
#include <QCollator>
#include <QHeaderView>
#include <QKeyEvent>

#include <numeric>

namespace dewline {

bool TableModel::setTable(TablePointer table, const Units& units) {
    const auto sameKey = [](const Column& a, const Column& b) { return a.key == b.key; };
    const Units own = units.forMolarMass(table->origin.molarMass);
    const bool sameColumns = own == _units && std::equal(table->columns.begin(), table->columns.end(),
                                                         _table->columns.begin(), _table->columns.end(), sameKey);
    const bool sameShape = sameColumns && table->rows.size() == _table->rows.size() && !table->rows.empty();
    if (!sameShape) {
        beginResetModel();
    }
    _table = std::move(table);
    _units = own;
    arrange();
    if (sameShape) { // the selection and the scroll position stay
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    } else {
        endResetModel();
    }
    return !sameShape;
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(_order.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(_table->columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const std::size_t row = tableRow(index.row());
    const auto column = static_cast<std::size_t>(index.column());
    const bool isNumber = _table->rows[row][column].isNumber();
    switch (role) {
    case Qt::DisplayRole:
        return qt(_table->shown(row, column, _units));
    case Qt::ToolTipRole:
        return isNumber ? QVariant() : plainToolTip(qt(_table->shown(row, column, _units)));
    case Qt::TextAlignmentRole:
        return static_cast<int>((isNumber ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({})) {
        return {};
    }
    const Column& column = _table->columns[static_cast<std::size_t>(section)];
    switch (role) {
    case Qt::DisplayRole:
        return (qt(column.heading, _units) + "\n" + qt(_units.symbol(column.dimension))).trimmed();
    case Qt::ToolTipRole:
        return plainToolTip(qt(column.explanation, _units));
    case Qt::TextAlignmentRole:
        return static_cast<int>(
            (section + 1 == columnCount({}) && column.dimension == Dimension::None ? Qt::AlignLeft : Qt::AlignHCenter) |
            Qt::AlignTop);
    default:
        return {};
    }
}

void TableModel::arrange() {
    _order.resize(_table->rows.size());
    std::iota(_order.begin(), _order.end(), 0);
    if (_sortColumn < 0 || _sortColumn >= columnCount({})) {
        return;
    }
    QCollator collator(QLocale::English);
    collator.setNumericMode(true);
    const auto column = static_cast<std::size_t>(_sortColumn);
    std::stable_sort(_order.begin(), _order.end(), [&](std::size_t a, std::size_t b) {
        const auto rank = [&](std::size_t row) {
            return _table->rows[row][column].isNumber() ? 0 : (_table->rows[row][column].text() != nullptr ? 1 : 2);
        };
        if (rank(a) != rank(b) || rank(a) == 2) {
            return rank(a) < rank(b); // blanks go last either way
        }
        if (_sortOrder == Qt::DescendingOrder) {
            std::swap(a, b);
        }
        return rank(a) == 0
                   ? _table->rows[a][column].number() < _table->rows[b][column].number()
                   : collator.compare(qt(_table->shown(a, column, _units)), qt(_table->shown(b, column, _units))) < 0;
    });
}

void TableModel::sort(int column, Qt::SortOrder order) {
    beginResetModel();
    _sortColumn = column;
    _sortOrder = order;
    arrange();
    endResetModel();
}

TableView::TableView(bool sorts, QWidget* parent) : QTableView(parent), _model(new TableModel(this)) {
    setModel(_model);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setResizeContentsPrecision(40);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(sorts);
}

void TableView::setTable(TablePointer table, const Units& units) {
    if (_model->setTable(std::move(table), units)) {
        const bool endsInText =
            !_model->table()->columns.empty() && _model->table()->columns.back().dimension == Dimension::None;
        horizontalHeader()->setStretchLastSection(false);
        for (int column = 0; column < _model->columnCount({}); ++column) {
            const int heading = horizontalHeader()->sectionSizeHint(column) - (isSortingEnabled() ? 14 : 0);
            setColumnWidth(column, std::min(std::max(sizeHintForColumn(column), heading) + 10,
                                            column + 1 == _model->columnCount({}) ? 900 : 260));
        }
        horizontalHeader()->setStretchLastSection(endsInText);
    }
}

Table TableView::chosenRows() const {
    const Table& whole = *_model->table();
    std::vector<bool> isChosen(whole.rows.size(), selectionModel()->selection().isEmpty());
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        std::fill(isChosen.begin() + range.top(), isChosen.begin() + range.bottom() + 1, true);
    }
    Table part{whole.title, whole.origin, whole.columns};
    for (int row = 0; row < _model->rowCount({}); ++row) {
        if (isChosen[static_cast<std::size_t>(row)]) {
            part.rows.push_back(whole.rows[_model->tableRow(row)]);
        }
    }
    return part;
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        QApplication::clipboard()->setText(qt(toClipboardText(chosenRows(), _model->units())));
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace dewline
