#include "app/export/table_pages.h"

#include "app/export/card_page.h"
#include "app/export/pictures.h"
#include "app/plot/theme.h"
#include "engine/io/table_writers.h"

#include <QAbstractTextDocumentLayout>
#include <QPagedPaintDevice>
#include <QPainter>
#include <QTextDocument>

#include <numeric>

namespace dewline {
namespace {

constexpr int tableFontSize = 11;
constexpr int cellPadding = 3;
constexpr int footHeight = 22;
constexpr int widestText = 230;
/// About 500 pages, and half a minute's work.
constexpr std::size_t mostPrintedCells = 250'000;

QString escaped(const std::string& text) {
    return qt(text).toHtmlEscaped().replace('\n', "<br>");
}

bool holdsNumbers(const Table& table, std::size_t column) {
    return table.columns[column].dimension != Dimension::None ||
           std::ranges::any_of(table.rows, [&](const std::vector<Cell>& row) { return row[column].isNumber(); });
}

/// A heading wraps at every space, and a long text where it must.
int widthOf(const Table& table, std::size_t column, const Units& units) {
    QStringList words = qt(table.columns[column].heading, units).split(' ');
    words << qt(units.symbol(table.columns[column].dimension));
    double width = 0;
    for (const QString& word : words) {
        width = std::max(width, QFontMetricsF(Theme::font(tableFontSize, true)).horizontalAdvance(word));
    }
    const QFontMetricsF metrics(Theme::font(tableFontSize));
    for (std::size_t row = 0, longest = 0; row < table.rows.size(); ++row) {
        if (const std::string text = table.shown(row, column, units); text.size() + 2 >= longest) {
            longest = std::max(longest, text.size());
            width = std::max(width, metrics.horizontalAdvance(qt(text)));
        }
    }
    return std::min(static_cast<int>(width), widestText) + 2 * cellPadding + 8;
}

/// With `widths`, it is ruled and sized for paper.
QString gridHtml(const Table& table, const Units& units, const std::vector<std::size_t>& columns,
                 const std::vector<int>& widths = {}) {
    QString html =
        QString(R"(<table border="%1" cellspacing="0" cellpadding="%2" style="border-collapse: collapse"><thead><tr>)")
            .arg(widths.empty() ? 1 : 0)
            .arg(cellPadding);
    QStringList alignments;
    for (const std::size_t column : columns) {
        alignments << (holdsNumbers(table, column) ? R"(align="right")" : R"(align="left")");
        const QString unit = escaped(units.symbol(table.columns[column].dimension)).replace(' ', "&nbsp;");
        const QString width =
            widths.empty() ? QString() : QString(R"( width="%1" bgcolor="#dfe3e8")").arg(widths[column]);
        html += "<th " + alignments.back() + width + ">" + escaped(units.say(table.columns[column].heading)) +
                (unit.isEmpty() ? unit : "<br>" + unit) + "</th>";
    }
    html += "</tr></thead><tbody>";
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        html += row % 2 == 1 && !widths.empty() ? R"(<tr bgcolor="#f2f4f6">)" : "<tr>";
        for (qsizetype i = 0; const std::size_t column : columns) {
            // The style keeps a spreadsheet from reading the user's text as a formula or a date.
            const bool isText = widths.empty() && !table.rows[row][column].isNumber();
            html += "<td " + alignments[i++] + (isText ? R"( style="mso-number-format:'\@'" sdnum="0;0;@">)" : ">") +
                    escaped(table.shown(row, column, units)) + "</td>";
        }
        html += "</tr>";
    }
    return html + "</tbody></table>";
}

std::vector<int> widthsOf(const Table& table, const Units& units) {
    std::vector<int> widths;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        widths.push_back(widthOf(table, column, units));
    }
    return widths;
}

/// Columns of sentences wrap sooner, if the table then stays in one part.
std::vector<int> squeezed(std::vector<int> widths, int room) {
    constexpr int narrowestText = 120;
    const int excess = std::accumulate(widths.begin(), widths.end(), 0) - room;
    const int spare = std::accumulate(widths.begin(), widths.end(), 0, [](int sum, int width) {
        return sum + (width > widestText ? width - narrowestText : 0);
    });
    for (int& width : widths) {
        width -= excess > 0 && excess <= spare && width > widestText
                     ? (excess * (width - narrowestText) + spare - 1) / spare
                     : 0;
    }
    return widths;
}

std::size_t cellCount(const std::vector<Table>& tables) {
    std::size_t cells = 0;
    for (const Table& table : tables) {
        cells += table.rows.size() * table.columns.size();
    }
    return cells;
}

} // namespace

void requirePrintable(std::size_t cells) {
    if (cells > mostPrintedCells) {
        throw Error(
            Cause::BadInput,
            Message::tr("That would be %1 cells on paper; up to %2 can be printed. Write CSV or a workbook instead.",
                        cells, mostPrintedCells));
    }
}

QString tableHtml(const Table& table, const Units& units) {
    const Units own = units.forMolarMass(table.origin.molarMass);
    std::vector<std::size_t> columns(table.columns.size());
    std::iota(columns.begin(), columns.end(), 0);
    return R"(<html><head><meta charset="utf-8"></head><body>)" + gridHtml(table, own, columns) +
           originHtml({Table{{}, table.origin}}, units) + "</body></html>";
}

QString fittedTableHtml(const Table& table, const Units& units, int width) {
    const Units own = units.forMolarMass(table.origin.molarMass);
    const std::vector<int> widths = squeezed(widthsOf(table, own), width);
    QString html;
    for (std::size_t next = 1; !widths.empty() && (html.isEmpty() || next < widths.size());) {
        std::vector<std::size_t> columns{0};
        for (int used = widths[0]; next < widths.size() && (columns.size() == 1 || used + widths[next] <= width);
             ++next) {
            used += widths[next];
            columns.push_back(next);
        }
        html += R"(<p style="font-size: 15px; font-weight: bold; margin-top: 12px; margin-bottom: 5px">)" +
                escaped(own.say(table.title)) + "</p>" + gridHtml(table, own, columns, widths);
    }
    return html;
}

QString originHtml(const std::vector<Table>& tables, const Units& units) {
    Origin origin;
    for (const Table& table : tables) {
        addOnce(origin.lines, table.origin.lines);
        addOnce(origin.warnings, table.origin.warnings);
        addOnce(origin.notes, table.origin.notes);
    }
    const Units own = units.forMolarMass(tables.front().origin.molarMass);
    const auto paragraph = [](const std::string& text, Ink ink) {
        return text.empty() ? QString()
                            : QString(R"(<p style="font-size: 10px; color: %1">%2</p>)")
                                  .arg(Theme().colour(ink).name(), escaped(text));
    };
    return paragraph(own.say(Message::list(origin.warnings, "\n")), Ink::Warning) +
           paragraph(joined(originLines(origin, own), "\n"), Ink::Muted);
}

void printHtml(const QString& html, const QString& foot, QPainter& painter, QPagedPaintDevice& device, QSize size) {
    const QSizeF body(size.width(), size.height() - footHeight);
    QTextDocument document;
    document.setUndoRedoEnabled(false);
    document.setUseDesignMetrics(true);
    document.setDocumentMargin(0);
    document.setDefaultFont(Theme::font(tableFontSize));
    document.setPageSize(body);
    document.setHtml(html);
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, Theme().colour(Ink::Text));
    const int pages = document.pageCount();
    for (int page = 0; page < pages; ++page) {
        if (page > 0) {
            device.newPage();
        }
        context.clip = QRectF(QPointF(0, page * body.height()), body);
        painter.save();
        painter.translate(0, -context.clip.top());
        painter.setClipRect(context.clip);
        document.documentLayout()->draw(&painter, context);
        painter.restore();
        if (!foot.isEmpty()) {
            const QRect line(0, 0, size.width(), size.height());
            painter.setFont(Theme::font(10));
            painter.setPen(Theme().colour(Ink::Muted));
            painter.drawText(line, Qt::AlignBottom | Qt::AlignLeft,
                             painter.fontMetrics().elidedText(foot, Qt::ElideRight, size.width() - 70));
            painter.drawText(line, Qt::AlignBottom | Qt::AlignRight, QString("%1 / %2").arg(page + 1).arg(pages));
        }
    }
}

bool needsLandscape(const std::vector<Table>& tables, const Units& units, QPageSize::PageSizeId paper) {
    requirePrintable(cellCount(tables));
    const int room = QPageSize::sizePixels(paper, layoutResolution).width() - 80;
    return std::ranges::any_of(tables, [&](const Table& table) {
        const std::vector<int> widths = widthsOf(table, units.forMolarMass(table.origin.molarMass));
        return table.isCard ? table.columns.size() > 9 : std::reduce(widths.begin(), widths.end()) > room;
    });
}

void printTables(const std::vector<Table>& tables, const Units& units, QPagedPaintDevice& device) {
    requirePrintable(cellCount(tables));
    const double scale = static_cast<double>(device.logicalDpiX()) / layoutResolution;
    const QSize size = QSize(device.width(), device.height()) / scale;
    QPainter painter;
    if (!painter.begin(&device)) {
        throw Error(Cause::File, Message::tr("The page could not be drawn."));
    }
    painter.scale(scale, scale);
    if (tables.front().isCard) {
        printCard(tables.front(), units, painter, device, size);
        return;
    }
    QString html;
    for (const Table& table : tables) {
        html += fittedTableHtml(table, units, size.width());
    }
    Messages foot = tables.front().origin.lines;
    if (std::ranges::any_of(tables, [](const Table& table) { return !table.origin.warnings.empty(); })) {
        foot.insert(foot.begin(), Message::tr("See the warnings at the end"));
    }
    foot.push_back(Message::literal(programName()));
    printHtml(html + originHtml(tables, units), qt(Message::list(foot, "  ·  "), units), painter, device, size);
}

std::string tablePdfBytes(const std::vector<Table>& tables, const Units& units, QPageSize::PageSizeId paper) {
    return pdfBytes(qt(tables.front().title, units), paper, needsLandscape(tables, units, paper),
                    [&](QPagedPaintDevice& device) { printTables(tables, units, device); });
}

} // namespace dewline
