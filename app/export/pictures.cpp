#include "app/export/pictures.h"

#include "app/plot/plot.h"
#include "engine/io/table_writers.h"
#include "engine/units/parsing.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace dewline {
namespace {

constexpr int pixelsPerInch = 200; ///< Of a PNG that stands for a sheet of paper.
constexpr Interval pixelRange{200, 10'000};

void paintFigure(const Figure& figure, const Units& units, QPaintDevice& device, QSize size, double scale) {
    PagePainter(device, scale).draw(figure, units, {QPoint(), size});
}

/// Qt writes a name's control characters as they are, which XML forbids, and gives every size in millimetres.
std::string asSvgText(QString text, const PictureSize& size) {
    text.replace(QRegularExpression(R"([\x00-\x08\x0b\x0c\x0e-\x1f])"), " ");
    if (size.hasOwnPixels) {
        const QRegularExpressionMatch sides = QRegularExpression(R"(width="[^"]*" height="[^"]*")").match(text);
        text.replace(sides.capturedStart(), sides.capturedLength(),
                     QString(R"(width="%1" height="%2")").arg(size.pixels.width()).arg(size.pixels.height()));
    }
    return wellFormed(text.toStdString());
}

} // namespace

PictureSize PictureSize::fromText(std::string_view text) {
    static constexpr Keys<QPageSize::PageSizeId, 8> papers{{{QPageSize::A5, "a5"},
                                                            {QPageSize::A4, "a4"},
                                                            {QPageSize::A3, "a3"},
                                                            {QPageSize::A2, "a2"},
                                                            {QPageSize::A1, "a1"},
                                                            {QPageSize::Letter, "letter"},
                                                            {QPageSize::Legal, "legal"},
                                                            {QPageSize::Tabloid, "tabloid"}}};
    const std::vector<std::string> sides = split(lowered(text), 'x');
    if (sides.size() != 2) {
        const QPageSize::PageSizeId paper = fromKey(papers, text);
        return {paper, QPageSize::sizePixels(paper, pixelsPerInch).transposed(), true};
    }
    const double width = readNumber(sides[0]).value_or(0);
    const double height = readNumber(sides[1]).value_or(0);
    if (!pixelRange.contains(width) || !pixelRange.contains(height) || width != std::floor(width) ||
        height != std::floor(height)) {
        throw Error(Cause::BadInput,
                    Message::tr("A picture must have from %1 to %2 pixels on each side, written like 1920x1080.",
                                pixelRange.low, pixelRange.high),
                    "size");
    }
    return {QPageSize::A4, QSize(static_cast<int>(width), static_cast<int>(height)), false, true};
}

double PictureSize::fineness(std::string_view extension) const {
    return (extension == "png" && !isPaper) || hasOwnPixels ? 1 : finenessOf(QPageSize(paper));
}

double finenessOf(const QPageSize& paper) {
    constexpr double screenChart = 200; // in mm: the width at which a screen's lines are as close as a handbook's
    const QSizeF size = paper.size(QPageSize::Millimeter);
    return std::max(1.0, std::max(size.width(), size.height()) / screenChart);
}

bool isPictureFormat(std::string_view extension) {
    return extension == "pdf" || extension == "svg" || extension == "png";
}

QImage pictureImage(const Figure& figure, const Units& units, const PictureSize& size) {
    QImage image(size.pixels, QImage::Format_RGB32);
    image.fill(Qt::white);
    // More pixels give a finer picture, not smaller words.
    const double scale = size.isPaper ? static_cast<double>(pixelsPerInch) / layoutResolution
                                      : std::max(1.0, std::min(image.width() / 1200.0, image.height() / 750.0));
    paintFigure(figure, units, image, size.pixels / scale, scale);
    return image;
}

void printPicture(const Figure& figure, const Units& units, QPagedPaintDevice& device) {
    const double scale = static_cast<double>(device.logicalDpiX()) / layoutResolution;
    paintFigure(figure, units, device, QSize(device.width(), device.height()) / scale, scale);
}

std::string pdfBytes(const QString& title, QPageSize::PageSizeId paper, bool landscape,
                     const std::function<void(QPagedPaintDevice&)>& draw) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator(qt(programName()));
    writer.setResolution(layoutResolution);
    writer.setPageLayout({QPageSize(paper),
                          landscape ? QPageLayout::Landscape : QPageLayout::Portrait,
                          {10, 10, 10, 10},
                          QPageLayout::Millimeter});
    draw(writer);
    return buffer.data().toStdString();
}

std::string pictureBytes(const Figure& figure, const Units& units, std::string_view extension,
                         const PictureSize& size) {
    if (extension == "pdf") {
        return pdfBytes(qt(figure.title, units), size.paper, true,
                        [&](QPagedPaintDevice& device) { printPicture(figure, units, device); });
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (extension == "svg") {
        const QSize page =
            size.hasOwnPixels ? size.pixels : QPageSize::sizePixels(size.paper, layoutResolution).transposed();
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setResolution(layoutResolution);
        generator.setSize(page);
        generator.setViewBox(QRect(QPoint(), page));
        generator.setTitle(qt(figure.title, units).toHtmlEscaped());
        generator.setDescription(qt(programName()));
        paintFigure(figure, units, generator, page, 1);
        return asSvgText(buffer.data(), size);
    }
    pictureImage(figure, units, size).save(&buffer, "PNG");
    return buffer.data().toStdString();
}

} // namespace dewline
