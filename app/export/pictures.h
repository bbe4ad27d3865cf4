#pragma once

#include "app/plot/figure.h"
#include "app/session/results.h"

#include <QImage>
#include <QPageSize>

class QPagedPaintDevice;

namespace dewline {

/// Pages are laid out in pixels of this many to the inch, whatever the device has.
inline constexpr int layoutResolution = 96;

/// A picture's size, which never depends on the window's.
struct PictureSize {
    QPageSize::PageSizeId paper = QPageSize::A4; ///< For PDF and SVG, in landscape.
    QSize pixels{2400, 1600};                    ///< For PNG.

    bool isPaper = false;      ///< Whether a PNG is a picture of that paper.
    bool hasOwnPixels = false; ///< They were asked for, and so hold for an SVG too.

    /// From "a3", "letter" or "1920x1080".
    static PictureSize fromText(std::string_view text);
    /// How many times as many lines as on a screen a chart in this format has room for.
    [[nodiscard]] double fineness(std::string_view extension) const;
};

double finenessOf(const QPageSize& paper);
bool isPictureFormat(std::string_view extension);

/// PDF and SVG are true vectors. Exports are always on white.
std::string pictureBytes(const Figure& figure, const Units& units, std::string_view extension,
                         const PictureSize& size = {});
QImage pictureImage(const Figure& figure, const Units& units, const PictureSize& size);
void printPicture(const Figure& figure, const Units& units, QPagedPaintDevice& device);

/// An upright PDF page with title, notes, chart, schematic, inputs, results and points. Further pages hold the cases,
/// and a large plant's compressors, exchangers and exergy losses. Each case then has the same. Throws if there is no
/// cycle.
std::string cycleReportBytes(const Results& results, QPageSize::PageSizeId paper = QPageSize::A4);

/// Makes a PDF with narrow margins.
std::string pdfBytes(const QString& title, QPageSize::PageSizeId paper, bool landscape,
                     const std::function<void(QPagedPaintDevice&)>& draw);

} // namespace dewline
