#pragma once

#include "engine/curves/frame.h"
#include "engine/tables/table.h"

#include <functional>

namespace dewline {

struct Plant;

/// Colours by their use; the theme gives each its value.
enum class Ink {
    Text,
    Muted,
    Dome,
    Isotherm,
    Isobar,
    Isentrope,
    Isochore,
    Isenthalp,
    Quality,
    Cycle,
    Point,
    Warning,
    Above,
    Below,
    FirstSeries
};

/// One of a row of distinct colours.
inline Ink seriesInk(std::size_t index) {
    return static_cast<Ink>(static_cast<std::size_t>(Ink::FirstSeries) + index % 8);
}

enum class Dash { None, Solid, Dashed, DashDot, LongDash, Dotted };
enum class Marker { None, Dot, Ring, Square, Triangle, Diamond, DownTriangle, Star, Plus, Cross };

inline Marker seriesMarker(std::size_t index) {
    return static_cast<Marker>(static_cast<std::size_t>(Marker::Ring) + index % 7);
}
inline Dash seriesDash(std::size_t index) {
    return static_cast<Dash>(static_cast<std::size_t>(Dash::Solid) + index % 4);
}

struct Style {
    Ink ink = Ink::Text;
    double width = 1;
    Dash dash = Dash::Solid;
    Marker marker = Marker::None;
    double markerSize = 6;

    bool operator==(const Style&) const = default;
};

/// A stretch of a line that gets the line's label once, as near to `place` (from 0 to 1) as there is room.
struct LabelSpan {
    std::size_t first = 0, last = 0;
    double place = 0.5;
    bool isRepeat = false; ///< Only on a large plot, and once every line has its first labels.
};

struct Series {
    std::vector<Position> points; ///< SI; a NaN breaks the line.
    Style style = {};
    Message name = {};   ///< In the legend; series of one name are listed once.
    Quantity label = {}; ///< Written along the line. The legend then gives its unit.
    std::vector<LabelSpan> labelSpans = {};
    /// What the pointer shows at a point.
    std::function<Messages(std::size_t)> describe = {};
    Message words = {}; ///< Written along the line in place of `label`.
};

/// A text beside a point.
struct Tag {
    Position at;
    Message text;
    Ink ink = Ink::Text;
    bool isEssential = true; ///< If not, it is left out where there is no room.
    bool yields = false;     ///< It looks essential, but is left out too rather than cover another.
};

struct Axis {
    Message title = {};
    Dimension dimension = Dimension::None;
    Interval range{0, 1};
    bool isLog = false;
    bool isWhole = false;
    Messages names = {};  ///< If any, they stand at 0, 1, 2… in place of numbers.
    bool isClock = false; ///< Its values are seconds since 1970, or since a midnight.
};

/// Values on a grid, drawn as colour over the scale's range. Those beyond it have the colours Above and Below.
struct ColourField {
    Interval x, y;
    std::size_t columns = 0, rows = 0;
    std::vector<double> values;
    Axis scale;
    bool isOneSided = false; ///< It runs from pale to dark, and has no middle.
};

/// What is drawn over the rest, and can change without it: a cycle, pinned points.
struct Foreground {
    std::vector<Series> series = {};
    std::vector<Tag> tags = {};
    Message stamp = {}; ///< Across the top of the plot: what is missing or out of date.
};

/// Any plot, as plain data. One renderer draws it on the screen and into every export.
struct Figure {
    Message title = {};
    Message subtitle = {};
    Origin origin = {};
    Axis x = {}, y = {};
    std::vector<Series> series = {};
    std::optional<double> band = {}; ///< Shaded on either side of zero.
    std::optional<ColourField> field = {};
    Foreground foreground = {};
    std::vector<double> bars = {};               ///< Along x from zero, one for each of the y axis's names.
    std::shared_ptr<const Plant> schematic = {}; ///< Drawn in place of the axes.
    /// Further panels, which share this figure's origin.
    std::vector<Figure> beside = {};
    bool hasMinorGrid = false; ///< For reading values off paper with a ruler.
    /// Points that have an x and no y, in a strip of their own above the frame: a row for each series.
    std::vector<Series> strip = {};
    /// Cells that are NaN are shaded: the model does not apply there.
    std::optional<ColourField> coverage = {};

    /// Two to a row.
    [[nodiscard]] int panelColumns() const { return beside.empty() ? 1 : 2; }

    /// Sets both ranges to hold all points, with a margin.
    void fitAxes();
};

} // namespace dewline
