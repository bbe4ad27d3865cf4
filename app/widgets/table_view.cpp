#include "app/widgets/table_view.h"

#include "app/export/table_pages.h"
#include "app/widgets/notice.h"
#include "engine/io/table_writers.h"

#include <QApplication>
#include <QClipboard>
#include <QCollator>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMimeData>
#include <QScrollBar>

#include <numeric>

namespace dewline {

bool TableModel::setTable(TablePointer table, const Units& units) {
    const auto sameKey = [](const Column& a, const Column& b) {
        return a.key == b.key && a.heading == b.heading && a.dimension == b.dimension;
    };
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

void TableModel::setStaleRows(std::size_t count) {
    if (std::exchange(_staleRows, count) != count && rowCount({}) > 0) {
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    }
}

Qt::ItemFlags TableModel::flags(const QModelIndex& index) const {
    return index.isValid() && tableRow(index.row()) >= _staleRows ? QAbstractTableModel::flags(index) : Qt::NoItemFlags;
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
            (section + 1 == columnCount({}) && column.dimension == Dimension::None && column.explanation.empty()
                 ? Qt::AlignLeft
                 : Qt::AlignHCenter) |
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

void copyTable(const Table& table, const Units& units) {
    constexpr std::size_t mostFormattedCells = 100'000; // more is meant for a spreadsheet, which takes the text
    auto* data = new QMimeData;
    data->setText(qt(toClipboardText(table, units)));
    if (table.rows.size() * table.columns.size() <= mostFormattedCells) {
        data->setHtml(tableHtml(table, units));
    }
    QApplication::clipboard()->setMimeData(data);
}

TableView::TableView(bool sorts, QWidget* parent)
    : QTableView(parent), _model(new TableModel(this)), _firstColumn(new QTableView(this)) {
    for (QTableView* view : {static_cast<QTableView*>(this), _firstColumn}) {
        view->setModel(_model);
        view->setAlternatingRowColors(true);
        view->setShowGrid(false);
        view->setWordWrap(false);
        view->setTabKeyNavigation(false);
        view->verticalHeader()->hide();
        view->verticalHeader()->setMinimumSectionSize(1);
        view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
        view->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
        view->horizontalHeader()->setHighlightSections(false);
    }
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setResizeContentsPrecision(40);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(sorts);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(Ui::tr("Copy"), this, [this] { copy(); });
    addAction(Ui::tr("Select all"), this, &QTableView::selectAll);

    _firstColumn->setSelectionModel(selectionModel());
    _firstColumn->setAccessibleName(Ui::tr("First column"));
    _firstColumn->setFocusProxy(this);
    _firstColumn->setFrameShape(QFrame::NoFrame);
    _firstColumn->setAutoScroll(false);
    _firstColumn->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    _firstColumn->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    _firstColumn->hide();
    connect(verticalScrollBar(), &QScrollBar::valueChanged, _firstColumn->verticalScrollBar(), &QScrollBar::setValue);
    connect(_firstColumn->verticalScrollBar(), &QScrollBar::actionTriggered, this,
            [this] { verticalScrollBar()->setValue(_firstColumn->verticalScrollBar()->sliderPosition()); });
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, this, &TableView::updateGeometries);
}

void TableView::updateGeometries() {
    QTableView::updateGeometries();
    _firstColumn->setVisible(horizontalScrollBar()->value() > 0 && 2 * columnWidth(0) < viewport()->width());
    if (!_firstColumn->isHidden()) {
        _firstColumn->setColumnWidth(0, columnWidth(0));
        _firstColumn->horizontalHeader()->setFixedHeight(horizontalHeader()->height());
        _firstColumn->setGeometry(frameWidth(), frameWidth(), columnWidth(0),
                                  horizontalHeader()->height() + viewport()->height());
        _firstColumn->verticalScrollBar()->setValue(verticalScrollBar()->value());
    }
}

int TableView::heightForRows(std::size_t count) const {
    return horizontalHeader()->sizeHint().height() + static_cast<int>(count) * verticalHeader()->defaultSectionSize() +
           horizontalScrollBar()->sizeHint().height() + 2 * frameWidth();
}

void TableView::setTable(TablePointer table, const Units& units) {
    fitColumns(_model->setTable(std::move(table), units));
}

/// While only the numbers change, as in a drag, a column grows if it must and otherwise stays put.
void TableView::fitColumns(bool mayShrink) {
    const std::vector<Column>& columns = _model->table()->columns;
    const bool endsInText =
        !columns.empty() && columns.back().dimension == Dimension::None && columns.back().explanation.empty();
    horizontalHeader()->setStretchLastSection(endsInText && !mayShrink);
    std::vector<int> shortfalls;
    for (int column = 0; column < std::ssize(columns); ++column) {
        const int heading = horizontalHeader()->sectionSizeHint(column) - (isSortingEnabled() ? 14 : 0);
        // A few words below a column's numbers must not push the next columns out of view.
        const auto& rows = _model->table()->rows;
        const bool isOfNumbers = !rows.empty() && rows[0][static_cast<std::size_t>(column)].isNumber();
        const int widest = isOfNumbers ? std::clamp(heading, 135, 260) : 260;
        const int whole = std::max(sizeHintForColumn(column), heading);
        const int needed = std::min(whole, column + 1 == std::ssize(columns) ? 900 : widest);
        if (mayShrink || columnWidth(column) < needed) {
            setColumnWidth(column, needed + 10);
        }
        shortfalls.push_back(whole + 10 - columnWidth(column));
    }
    for (int column = 0; const int shortfall : shortfalls) { // unless there is room
        if (const int room = viewport()->width() - horizontalHeader()->length(); std::min(shortfall, room) > 0) {
            setColumnWidth(column, columnWidth(column) + std::min(shortfall, room));
        }
        ++column;
    }
    horizontalHeader()->setStretchLastSection(endsInText);
}

Table TableView::selectedPart() const {
    const Table& whole = *_model->table();
    const QItemSelection selection = selectionModel()->selection();
    std::vector<bool> hasRow(whole.rows.size(), selection.isEmpty());
    std::vector<bool> hasColumn(whole.columns.size(), selection.isEmpty());
    for (const QItemSelectionRange& range : selection) {
        std::fill(hasRow.begin() + range.top(), hasRow.begin() + range.bottom() + 1, true);
        std::fill(hasColumn.begin() + range.left(), hasColumn.begin() + range.right() + 1, true);
    }
    Table part{whole.title, whole.origin, whole.columns};
    for (int row = 0; row < _model->rowCount({}); ++row) {
        if (hasRow[static_cast<std::size_t>(row)] && _model->flags(_model->index(row, 0)) != Qt::NoItemFlags) {
            part.rows.push_back(whole.rows[_model->tableRow(row)]);
        }
    }
    for (std::size_t column = hasColumn.size(); column-- > 0;) {
        if (!hasColumn[column]) {
            part.removeColumn(column);
        }
    }
    return part;
}

void TableView::copy() const {
    const Table part = selectedPart();
    if (part.rows.size() == 1 && part.columns.size() == 1) {
        QApplication::clipboard()->setText(qt(part.shown(0, 0, _model->units())));
    } else {
        copyTable(part, _model->units());
    }
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace dewline
