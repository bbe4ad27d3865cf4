#pragma once

#include "engine/code/program.h"
#include "engine/numerics/least_squares.h"
#include "engine/registry/registry.h"

namespace dewline {

struct SaturationRequest {
    SourcePointer source;
    double within = 0.05; ///< In K. A pressure's error counts as that of the temperature which belongs to it.
    /// An end that is not finite is the usual one: −50 °C, and 0.95 Tc.
    Interval temperatures{NAN, NAN}, pressures{NAN, NAN};
    Precision precision = Precision::Double;
};

/// One of T(p) and p(T), on the dew or the bubble line.
struct SaturationCurve {
    std::string name;    ///< Of its routine, such as t_dew.
    Interval range = {}; ///< Of its argument.
    std::size_t terms = 0;
    double largestError = 0;
    std::vector<std::pair<double, double>> errors = {}; ///< The temperature, and the error there, in K.
};

struct SaturationFit {
    Code code;
    Interval temperatures;
    std::vector<SaturationCurve> curves = {};
    Messages warnings = {};
};

/// Polynomials for the dew and bubble points and their pressures, each with the fewest terms that keep within the error
/// in that precision. Throws if twenty do not.
SaturationFit fitSaturation(const SaturationRequest& request, Work& work);

} // namespace dewline
