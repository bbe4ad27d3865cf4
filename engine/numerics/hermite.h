#pragma once

namespace dewline {

/// The cubic through two points with given slopes, at the fraction t of a step of the given length.
class HermiteBasis {
public:
    HermiteBasis(double t, double length)
        : _rise(t * t * (3 - 2 * t)), _startSlope(length * t * (1 - t) * (1 - t)), _endSlope(length * t * t * (t - 1)),
          _t(t), _length(length) {}

    [[nodiscard]] double value(double start, double startSlope, double end, double endSlope) const {
        return start + _rise * (end - start) + _startSlope * startSlope + _endSlope * endSlope;
    }

    /// Per unit of length.
    [[nodiscard]] double slope(double start, double startSlope, double end, double endSlope) const {
        return 6 * _t * (1 - _t) * (end - start) / _length + (1 - _t) * (1 - 3 * _t) * startSlope +
               _t * (3 * _t - 2) * endSlope;
    }

private:
    double _rise;
    double _startSlope;
    double _endSlope;
    double _t;
    double _length;
};

} // namespace dewline
