#include "app/export/card_page.h"

#include "app/plot/theme.h"
#include "engine/io/table_writers.h"

#include <QPagedPaintDevice>
#include <QPainter>

#include <numeric>

namespace dewline {
namespace {

constexpr int blockGap = 10;
constexpr int titleHeight = 28;
constexpr QRgb vacuumRed = 0xc0261e;

class Card {
public:
    Card(const Table& table, const Units& units, QSize page)
        : _table(table), _units(units), _page(page),
          _columns(table.columns.size() - (table.columns.back().key == "remarks" ? 1 : 0)) {
        writeFoot();
        constexpr int smallestType = 9;
        measure(smallestType);
        if (rowsPerPage() == 0) {
            throw Error(Cause::BadInput,
                        Message::tr("The card does not fit this paper; choose a larger one, or fewer fluids."), "size");
        }
        const auto partsOf = [&](std::size_t rows) { return (table.rows.size() + rows - 1) / rows; };
        const std::size_t pages = partsOf(rowsPerPage());
        for (measure(17); pages * rowsPerPage() < table.rows.size();) {
            measure(_type - 1);
        }
        _blocks = pages == 1 ? partsOf(_rowsPerBlock) : _blocks; // no more than it takes, and of even length
        _rowsPerBlock = partsOf(pages * _blocks);
    }

    void print(QPainter& painter, QPagedPaintDevice& device) const {
        const double width = (_page.width() + blockGap) / static_cast<double>(_blocks) - blockGap;
        for (std::size_t block = 0; block * _rowsPerBlock < _table.rows.size(); ++block) {
            if (block > 0 && block % _blocks == 0) {
                device.newPage();
            }
            if (block % _blocks == 0) {
                printFrame(painter);
            }
            printBlock(painter, block * _rowsPerBlock, static_cast<double>(block % _blocks) * (width + blockGap),
                       width);
        }
    }

private:
    [[nodiscard]] Quantity quantityAt(std::size_t row, std::size_t column) const {
        return {_table.rows[row][column].number(), _table.columns[column].dimension};
    }

    /// To about 1 kPa and 0.1 K, which is all that a gauge or a clamp shows.
    [[nodiscard]] QString textAt(std::size_t row, std::size_t column) const {
        const Quantity quantity = quantityAt(row, column);
        if (!std::isfinite(quantity.value)) {
            return "–";
        }
        const bool isVacuum = _units.isShownAsVacuum(quantity);
        const Unit& unit = isVacuum ? inchesOfVacuum() : _units.of(quantity.dimension);
        const double value = _units.fromSi(quantity.value, unit);
        const auto decimals = static_cast<int>(quantity.dimension == Dimension::Pressure
                                                   ? std::max(0.0, std::round(std::log10(std::abs(unit.scale) / 1e3)))
                                                   : 1);
        const std::string digits = column == 0 && !isVacuum ? shortDigits(value, 5) : fixedDecimals(value, decimals);
        return qt(_units.localised(digits)).replace('-', u'−') + (isVacuum ? "*" : "");
    }

    void writeFoot() {
        Messages advice;
        for (std::size_t row = 0; row < _table.rows.size(); ++row) {
            for (std::size_t column = 0; column < _columns; ++column) {
                if (_units.isShownAsVacuum(quantityAt(row, column))) {
                    addOnce(advice, {Message::tr("* Inches of mercury below the atmosphere.")});
                } else if (!_table.rows[row][column].isNumber()) {
                    addOnce(advice, {Message::tr("– No saturated state within the model's range.")});
                }
            }
        }
        if (std::ranges::any_of(_table.columns, [](const Column& column) { return column.key.ends_with("_dew"); })) {
            advice.insert(advice.begin(),
                          Message::tr("Use the dew point for superheat, and the bubble point for subcooling."));
        }
        _advice = qt(Message::list(advice, "  "), _units);
        _warnings = qt(Message::list(_table.origin.warnings, " "), _units);
        _origin = qt(joined(originLines(_table.origin, _units), "  ·  "));
    }

    /// Returns its height.
    int layFoot(QPainter* painter, int top) const {
        int y = top;
        for (const auto& [text, type, ink] :
             {std::tuple(_advice, 10, Ink::Text), {_warnings, 8, Ink::Warning}, {_origin, 8, Ink::Muted}}) {
            const QRect box = QFontMetrics(Theme::font(type))
                                  .boundingRect(QRect(0, y, _page.width() - 2, 2000), Qt::TextWordWrap, text);
            if (painter != nullptr) {
                painter->setFont(Theme::font(type));
                painter->setPen(Theme().colour(ink));
                painter->drawText(QRect(0, y, _page.width(), box.height() + type), Qt::TextWordWrap, text);
            }
            y += text.isEmpty() ? 0 : box.height() + 2;
        }
        return y - top;
    }

    [[nodiscard]] QString headingOf(std::size_t column) const {
        return qt(_table.columns[column].heading, _units).replace(' ', '\n') + "\n" +
               qt(_units.symbol(_table.columns[column].dimension));
    }

    void measure(int type) {
        _type = type;
        _rowHeight = 1.4 * type;
        _widths.assign(_columns, 0);
        _headingHeight = 0;
        const QFontMetricsF metrics(Theme::font(type, true));
        for (std::size_t column = 0; column < _columns; ++column) {
            const QSizeF heading = QFontMetricsF(headingFont()).size(0, headingOf(column));
            _headingHeight = std::max(_headingHeight, heading.height() + 6);
            double width = heading.width();
            for (std::size_t row = 0; row < _table.rows.size(); ++row) {
                width = std::max(width, metrics.horizontalAdvance(textAt(row, column)));
            }
            _widths[column] = width + 0.5 * type;
        }
        _blocks = static_cast<std::size_t>((_page.width() + blockGap) / (blockWidth() + blockGap));
        _rowsPerBlock = static_cast<std::size_t>(
            std::max(0.0, _page.height() - titleHeight - _headingHeight - layFoot(nullptr, 0) - 8) / _rowHeight);
    }

    [[nodiscard]] std::size_t rowsPerPage() const { return _blocks * _rowsPerBlock; }
    [[nodiscard]] QFont headingFont() const { return Theme::font(std::max(8, _type * 4 / 5), true); }
    [[nodiscard]] double blockWidth() const { return std::accumulate(_widths.begin(), _widths.end(), 0.0); }

    void printFrame(QPainter& painter) const {
        painter.setFont(Theme::font(17, true));
        painter.setPen(Theme().colour(Ink::Text));
        painter.drawText(QRect(0, 0, _page.width(), titleHeight), Qt::AlignTop, qt(_table.title, _units));
        layFoot(&painter,
                static_cast<int>(titleHeight + _headingHeight + _rowHeight * static_cast<double>(_rowsPerBlock)) + 8);
    }

    void printBlock(QPainter& painter, std::size_t first, double left, double width) const {
        const std::size_t count = std::min(_rowsPerBlock, _table.rows.size() - first);
        const auto topOf = [&](std::size_t i) {
            return titleHeight + _headingHeight + _rowHeight * static_cast<double>(i);
        };
        painter.fillRect(QRectF(left, titleHeight, width, _headingHeight), Theme().colour(Ink::Text));
        for (std::size_t i = 1; i < count; i += 2) {
            painter.fillRect(QRectF(left, topOf(i), width, _rowHeight), QColor(0xe6e9ed));
        }
        double x = left;
        for (std::size_t column = 0; column < _columns; ++column) {
            const double own = _widths[column] * width / blockWidth();
            const double text = 0.5 * (own + _widths[column]) - 0.25 * _type; // the digits' right edge
            painter.setFont(headingFont());
            painter.setPen(Qt::white);
            painter.drawText(QRectF(x, titleHeight, text, _headingHeight - 3), Qt::AlignRight | Qt::AlignBottom,
                             headingOf(column));
            for (std::size_t i = 0; i < count; ++i) {
                painter.setFont(Theme::font(_type, column == 0));
                painter.setPen(_units.isShownAsVacuum(quantityAt(first + i, column)) ? QColor(vacuumRed)
                                                                                     : QColor(Qt::black));
                painter.drawText(QRectF(x, topOf(i), text, _rowHeight), Qt::AlignRight | Qt::AlignVCenter,
                                 textAt(first + i, column));
            }
            painter.setPen(QPen(Theme().colour(Ink::Muted), 0.6));
            if (!_table.columns[column].key.ends_with("_dew")) { // a blend's two columns stand together
                painter.drawLine(QPointF(x, titleHeight), QPointF(x, topOf(count)));
            }
            x += own;
        }
        painter.drawRect(QRectF(left, titleHeight, width, topOf(count) - titleHeight));
    }

    const Table& _table;
    const Units& _units;
    QSize _page;
    std::size_t _columns;
    QString _advice, _warnings, _origin;
    int _type = 0;
    double _rowHeight = 0, _headingHeight = 0;
    std::vector<double> _widths;
    std::size_t _blocks = 0, _rowsPerBlock = 0;
};

} // namespace

void printCard(const Table& card, const Units& units, QPainter& painter, QPagedPaintDevice& device, QSize size) {
    Card(card, units, size).print(painter, device);
}

} // namespace dewline
