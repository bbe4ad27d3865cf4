#pragma once

#include "app/plot/figure.h"
#include "app/session/results.h"

#include <QImage>
#include <QPageSize>

class QPagedPaintDevice;

namespace dewline {

/// A picture's size, which never depends on the window's.
struct PictureSize {
    QPageSize::PageSizeId paper = QPageSize::A4; ///< For PDF and SVG, in landscape.
    QSize pixels{2400, 1600};                    ///< For PNG.

    /// From "a3", "letter" or "1920x1080".
    static PictureSize fromText(std::string_view text);
};

bool isPictureFormat(std::string_view extension);

/// PDF and SVG are true vectors. Exports are always on white.
std::string pictureBytes(const Figure& figure, const Units& units, std::string_view extension,
                         const PictureSize& size = {});
QImage pictureImage(const Figure& figure, const Units& units, QSize pixels);
void printPicture(const Figure& figure, const Units& units, QPagedPaintDevice& device);

/// An upright PDF page with chart, schematic, inputs, results and points. A plant with more to show has a second, with
/// its compressors, exchangers and exergy losses. Throws if there is no cycle.
std::string cycleReportBytes(const Results& results, QPageSize::PageSizeId paper = QPageSize::A4);

/// Makes a PDF with narrow margins.
std::string pdfBytes(const QString& title, QPageSize::PageSizeId paper, bool landscape,
                     const std::function<void(QPagedPaintDevice&)>& draw);

} // namespace dewline
