#include "app/export/pictures.h"
#include "app/export/table_pages.h"
#include "app/plot/plot.h"
#include "app/plot/schematic.h"
#include "app/reports/case_report.h"
#include "app/reports/cycle_report.h"
#include "app/reports/plant_report.h"
#include "app/reports/session_chart.h"
#include "app/session/cycle_edits.h"
#include "engine/io/table_writers.h"

#include <QPagedPaintDevice>
#include <QPainter>

namespace dewline {
namespace {

constexpr int rowHeight = 14;
constexpr int headingHeight = 22;
constexpr int inset = 12;

/// Each part measures itself where there is no painter, so that the chart can have all the room that is left.
class Page {
public:
    Page(const Results& results, Message name, int width)
        : _cycle(results.plant()), _name(std::move(name)), _units(results.units()), _text(results.session.report),
          _points(cyclePointTable(_cycle)), _width(width - 2 * inset) {}

    /// Takes in the notes and the pinned points, which otherwise go on a later page.
    void include(const Results& results) {
        _holdsAll = true;
        _points = pointTable(results);
    }

    int layHead(QPainter* painter) {
        _painter = painter;
        int y = layText(qt(_text.title), {inset, 0, _width, 0}, Qt::AlignLeft, Ink::Text, Theme::font(20, true));
        y += layText(qt(_text.author), {inset, y, _width, 0}, Qt::AlignLeft, Ink::Muted, Theme::font(12));
        y += y > 0 ? 4 : 0;
        return y + layText(_holdsAll ? qt(_text.notes) : QString(), {inset, y, _width, 0}, Qt::AlignLeft, Ink::Text,
                           Theme::font(11));
    }

    int lay(QPainter* painter, int start) {
        _painter = painter;
        const QString name = qt(_name) != qt(_text.title) ? qt(_name) : QString();
        const int top =
            start + layText(name, {inset, start, _width, 0}, Qt::AlignLeft, Ink::Cycle, Theme::font(15, true));
        const int third = _width / 3;
        const int facts =
            std::max({layFacts(Message::tr("Inputs"), cycleInputs(_cycle), {inset + third - 20, top, third + 10, 0}),
                      layResults({inset + 2 * third + 10, top, third - 10, 0}), 190});
        if (painter != nullptr) {
            drawSchematic(*painter, QRectF(inset, top, third - 30, std::min(facts, 270)), _cycle, _theme);
        }
        const int bottom = top + facts + 6 + layTable(_points, top + facts + 6) + 8;
        return bottom + layFoot(bottom) - start;
    }

    int layName(QPainter* painter) {
        _painter = painter;
        return layText(qt(_name), {inset, 0, _width, 0}, Qt::AlignLeft, Ink::Text, Theme::font(20, true));
    }

    /// The second page's tables.
    int layDetails(QPainter* painter, int top) {
        _painter = painter;
        int y = top + layTable(compressorTable(_cycle), top) + 8;
        y += layTable(exchangerTable(_cycle), y) + 8;
        return y + layFoot(y) - top;
    }

private:
    int layFoot(int top) {
        const int warnings = layText(qt(Message::list(_points.origin.warnings, " "), _units), {inset, top, _width, 0},
                                     Qt::AlignLeft, Ink::Warning);
        const Origin origin = originOf(*_cycle.fluids.front());
        return warnings + layText(qt(joined(originLines(origin, _units), "  ·  ")), {inset, top + warnings, _width, 0},
                                  Qt::AlignLeft, Ink::Muted);
    }

    int layResults(const QRect& place) {
        int height = 0;
        for (const auto& [heading, facts] : cycleSections(_cycle, _units)) {
            height += layFacts(heading, facts, place.translated(0, height)) + 4;
        }
        return height;
    }

    int layText(const QString& text, const QRect& place, Qt::Alignment alignment, Ink ink = Ink::Text,
                const QFont& font = Theme::font(10)) {
        const int flags = static_cast<int>(alignment) | Qt::TextWordWrap;
        const QRect box(place.topLeft(), QSize(place.width(), 2000));
        if (_painter != nullptr) {
            _painter->setFont(font);
            _painter->setPen(_theme.colour(ink));
            _painter->drawText(box, flags, text);
        }
        return text.isEmpty() ? 0 : std::max(rowHeight, QFontMetrics(font).boundingRect(box, flags, text).height());
    }

    int layHeading(const Message& heading, const QRect& place) {
        layText(qt(heading), place, Qt::AlignLeft, Ink::Text, Theme::font(12, true));
        if (_painter != nullptr) {
            _painter->setPen(QPen(_theme.colour(Ink::Muted), 0.5));
            _painter->drawLine(place.left(), place.top() + headingHeight - 4, place.right(),
                               place.top() + headingHeight - 4);
        }
        return headingHeight;
    }

    int layFacts(const Message& heading, const Facts& facts, const QRect& place) {
        int y = place.top() + layHeading(heading, place);
        for (const Fact& fact : facts) {
            const QString label = qt(fact.label);
            const int labelWidth = QFontMetrics(Theme::font(10)).horizontalAdvance(label) + 8;
            layText(label, {place.left(), y, place.width(), 0}, Qt::AlignLeft, Ink::Muted);
            y += layText(qt(shownValue(fact, _units)), {place.left() + labelWidth, y, place.width() - labelWidth, 0},
                         Qt::AlignRight);
        }
        return y - place.top();
    }

    int layTable(const Table& table, int top) {
        const Units units = _units.forMolarMass(table.origin.molarMass);
        const QFontMetrics metrics(Theme::font(10));
        const int body = top + layHeading(table.title, {inset, top, _width, 0});
        int x = inset;
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            if (table.columns[column].key == "v" || table.columns[column].key == "reference") {
                continue;
            }
            QStringList texts{qt(table.columns[column].heading), qt(units.symbol(table.columns[column].dimension))};
            int width = std::max(metrics.horizontalAdvance(texts[0]), metrics.horizontalAdvance(texts[1]));
            for (std::size_t row = 0; row < table.rows.size(); ++row) {
                width =
                    std::max(width, metrics.horizontalAdvance(texts.emplace_back(qt(table.shown(row, column, units)))));
            }
            width = std::min(width + 4, inset + _width - x);
            for (int row = 0; row < texts.size(); ++row) {
                layText(metrics.elidedText(texts[row], Qt::ElideRight, width), {x, body + row * rowHeight, width, 0},
                        table.columns[column].dimension == Dimension::None ? Qt::AlignLeft : Qt::AlignRight,
                        row < 2 ? Ink::Muted : Ink::Text);
            }
            x += width + 10;
        }
        return body + rowHeight * static_cast<int>(table.rows.size() + 2) - top;
    }

    const Plant& _cycle;
    Message _name;
    Units _units;
    ReportText _text;
    bool _holdsAll = false;
    Table _points;
    int _width;
    Theme _theme;
    QPainter* _painter = nullptr;
};

/// The foot of the page states it.
Figure withoutOrigin(Figure figure) {
    figure.origin = {.molarMass = figure.origin.molarMass};
    return figure;
}

/// The cases, and what the first page had no room for.
QString appendixOf(const Results& results, bool firstHoldsAll, int width) {
    const std::string& notes = results.session.report.notes;
    QString html = firstHoldsAll || notes.empty()
                       ? QString()
                       : R"(<p style="white-space: pre-wrap">)" + qt(notes).toHtmlEscaped() + "</p>";
    std::vector<Table> tables;
    if (!results.cases.empty()) {
        tables.push_back(caseTable(results));
    }
    if (!firstHoldsAll && !results.points.empty()) {
        tables.push_back(pinnedPointTable(results));
    }
    for (const Table& table : tables) {
        html += fittedTableHtml(table, results.units(), width);
    }
    return tables.empty() ? html : html + originHtml(tables, results.units());
}

/// The pages of one cycle.
class CyclePages {
public:
    CyclePages(PagePainter& painter, QPagedPaintDevice& device, QSize size)
        : _painter(painter), _device(device), _size(size) {}

    /// `name` tells it from the report's other cycles, if there are any.
    void print(const Results& shown, const Figure& chart, const Message& name) {
        const auto roomOn = [&](Page& first) {
            return _size.height() - first.layHead(nullptr) - first.lay(nullptr, 0) - 10;
        };
        Page page(shown, name, _size.width());
        Page fuller = page;
        fuller.include(shown);
        // A point's warning would be cut short in the first page's table.
        const bool holdsAll =
            roomOn(fuller) >= std::min(roomOn(page), 330) && std::ranges::all_of(shown.points, [](const auto& point) {
                return point.second.value && point.second.value->warnings.empty();
            });
        Page& first = holdsAll ? fuller : page;
        const int chartHeight = std::clamp(roomOn(first), 200, 600);
        const int top = first.layHead(&_painter.painter());
        _painter.draw(chart, shown.units(), {0, top, _size.width(), chartHeight});
        first.lay(&_painter.painter(), top + chartHeight + 8);
        if (const QString appendix = appendixOf(shown, holdsAll, _size.width() - 2 * inset); !appendix.isEmpty()) {
            _device.newPage();
            _painter.painter().translate(inset, 0);
            printHtml(appendix, {}, _painter.painter(), _device, _size - QSize(2 * inset, 0));
            _painter.painter().translate(-inset, 0);
        }
        if (const Plant& plant = shown.plant(); plant.compressors.size() > 1 || hasPinch(plant) || plant.entrainment) {
            _device.newPage();
            printDetails(page, shown);
        }
    }

private:
    void printDetails(Page& page, const Results& shown) {
        const Plant& plant = shown.plant();
        const int top = page.layName(&_painter.painter());
        const int room = _size.height() - top - page.layDetails(nullptr, 0) - 10;
        const int profiles = plant.exchangers.size() > 2 ? room * 3 / 5 : room / 2;
        _painter.draw(withoutOrigin(plantReport(plant, PlantView::Profiles).first), shown.units(),
                      {0, top, _size.width(), profiles});
        _painter.draw(withoutOrigin(plantReport(plant, PlantView::Exergy).first), shown.units(),
                      {0, top + profiles, _size.width(), room - profiles});
        page.layDetails(&_painter.painter(), top + room + 8);
    }

    PagePainter& _painter;
    QPagedPaintDevice& _device;
    QSize _size;
};

Figure chartOf(const Results& shown) {
    Work work;
    return withoutOrigin(sessionChart(shown, work).first);
}

/// As if it were the session's only cycle, under its name.
Results alone(const Case& kept, const Session& whole) {
    Session session{.units = whole.units};
    session.workspace = whole.workspace;
    session.fluid = kept.fluid;
    session.model = kept.model;
    session.reference = whole.reference;
    session.cycle = kept.cycle;
    session.upperFluid = kept.upperFluid;
    session.chart.kind = whole.chart.kind;
    session.report.title = kept.name;
    return evaluate(session);
}

} // namespace

std::string cycleReportBytes(const Results& results, QPageSize::PageSizeId paper) {
    static_cast<void>(results.plant());
    Results shown = results;
    shown.session.chart.showsCycle = true;
    shown.session.chart.binary.reset();
    shown.session.chart.showsPlot = false;
    const Figure chart = chartOf(shown);
    const std::string& title = results.session.report.title;
    return pdfBytes(title.empty() ? qt(chart.title) : qt(title), paper, false, [&](QPagedPaintDevice& device) {
        const double scale = device.width() / 720.0;
        PagePainter painter(device, scale);
        CyclePages pages(painter, device, QSize(device.width(), device.height()) / scale);
        pages.print(shown, chart, results.cases.empty() ? Message() : presentCaseName(results));
        for (const CaseResult& one : results.cases) {
            if (one.cycle.value && !isPresent(one.kept, results.session)) {
                const Results own = alone(one.kept, shown.session);
                device.newPage();
                pages.print(own, chartOf(own), Message::literal(one.kept.name));
            }
        }
    });
}

} // namespace dewline
