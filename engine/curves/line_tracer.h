#pragma once

#include "engine/curves/frame.h"

#include <map>
#include <memory>

namespace dewline {

/// Finds the lines of one source on a chart. A complete model and a partial one go about that in different ways.
class LineTracer {
public:
    /// `source` must outlive the tracer.
    static std::unique_ptr<const LineTracer> of(const PropertySource& source);

    LineTracer() = default;
    LineTracer(const LineTracer&) = delete;
    LineTracer& operator=(const LineTracer&) = delete;
    virtual ~LineTracer() = default;

    /// States that a chart's first view should hold.
    [[nodiscard]] virtual Curve landmarks(const ChartKind& kind) const = 0;
    /// For each family of isolines that it can draw, the values that deserve a line within the frame.
    [[nodiscard]] virtual std::map<Property, Interval> familyRanges(const Frame& frame) const = 0;
    [[nodiscard]] virtual Isoline trace(Input constant, const Frame& frame) const = 0;
};

} // namespace dewline
