#include "engine/analysis/saturation_fit.h"

#include "engine/analysis/model_code.h"
#include "engine/numerics/round_values.h"
#include "engine/units/units.h"

#include <numbers>

namespace dewline {
namespace {

constexpr std::size_t mostSaturationTerms = 20;
/// The error is judged on all of them, and the fit sees every fourth.
constexpr std::size_t linePoints = 801;

struct LinePoint {
    double temperature, pressure;
    double slope; ///< dT/d ln p
};

/// Closer together at the ends, where a polynomial's error swings fastest.
std::vector<LinePoint> saturationLine(const Fluid& fluid, Interval temperatures, double quality, Messages& warnings) {
    std::vector<LinePoint> line;
    for (const double angle : evenSteps({std::numbers::pi, 0}, linePoints)) {
        const State state = fluid.flash(
            givenT(std::min(temperatures.high, temperatures.at(0.5 + 0.5 * std::cos(angle)))), givenQ(quality));
        line.push_back({state.temperature, state.pressure, 0});
        if (line.size() == 1 || line.size() == linePoints) {
            addOnce(warnings, fluid.warnings(state));
        }
    }
    for (std::size_t i = 0; i < line.size(); ++i) {
        const LinePoint& below = line[i - std::min<std::size_t>(i, 2)];
        const LinePoint& above = line[std::min(i + 2, line.size() - 1)];
        line[i].slope = (above.temperature - below.temperature) / std::log(above.pressure / below.pressure);
    }
    return line;
}

/// Lawson's iteration: least squares, with each weight raised by its error, tends to the least largest error.
std::optional<Numbers> minimaxPolynomial(const Numbers& x, const Numbers& y, const Numbers& scale, std::size_t terms) {
    Numbers weights(x.size(), 1);
    std::optional<Numbers> coefficients;
    for (int round = 0; round < 40; ++round) {
        std::vector<Numbers> rows(x.size());
        Numbers rightSide;
        for (std::size_t i = 0; i < x.size(); ++i) {
            for (double entry = std::sqrt(weights[i]) * scale[i]; rows[i].size() < terms; entry *= x[i]) {
                rows[i].push_back(entry);
            }
            rightSide.push_back(rows[i][0] * y[i]);
        }
        const std::optional<Numbers> next = solveLeastSquares(rows, rightSide);
        if (!next) {
            break;
        }
        coefficients = next;
        for (std::size_t i = 0; i < x.size(); ++i) {
            weights[i] *= scale[i] * std::abs(polynomial(*next, x[i]) - y[i]);
        }
        std::ranges::transform(weights, weights.begin(),
                               [largest = std::ranges::max(weights)](double weight) { return weight / largest; });
    }
    return coefficients;
}

/// By Clausius and Clapeyron, 1/T is nearly linear in ln p, so each is a polynomial in the other.
class CurveFitter {
public:
    CurveFitter(const std::vector<LinePoint>& line, double quality, bool givesTemperature, Precision precision)
        : _line(line), _quality(quality), _givesTemperature(givesTemperature), _precision(precision),
          _side(quality == 1 ? "dew" : "bubble"), _name((givesTemperature ? "t_" : "p_") + _side),
          _span{abscissa(line.front()), abscissa(line.back())} {}

    /// Adds its routine to the program.
    SaturationCurve fit(double within, Program& program, const Work& work) const {
        Numbers x;
        Numbers y;
        Numbers scale;
        for (std::size_t i = 0; i < _line.size(); i += 4) {
            const LinePoint& point = _line[i];
            x.push_back((abscissa(point) - _span.at(0.5)) / (0.5 * _span.width()));
            y.push_back(_givesTemperature ? 1 / point.temperature : std::log(point.pressure));
            scale.push_back(_givesTemperature ? point.temperature * point.temperature : std::abs(point.slope));
        }
        double least = HUGE_VAL;
        for (std::size_t terms = 2; terms <= mostSaturationTerms; ++terms) {
            work.check();
            Program trial = program;
            SaturationCurve curve = define(trial, minimaxPolynomial(x, y, scale, terms).value_or(Numbers{NAN}));
            if (curve.largestError <= within) {
                program = std::move(trial);
                return curve;
            }
            least = std::min(least, curve.largestError);
        }
        throw Error(Cause::NotConverged,
                    Message::tr("No polynomial of up to %1 terms keeps within %2; the best is off by %3. Allow more, "
                                "or narrow the range.",
                                mostSaturationTerms, kelvinDifference(within), kelvinDifference(least)),
                    "within");
    }

private:
    [[nodiscard]] double abscissa(const LinePoint& point) const {
        return _givesTemperature ? std::log(point.pressure) : 1 / point.temperature;
    }
    [[nodiscard]] double argument(const LinePoint& point) const {
        return _givesTemperature ? point.pressure : point.temperature;
    }

    SaturationCurve define(Program& program, const Numbers& coefficients) const {
        constexpr double leeway = 1e-6; // an end stays inside through a change of units, or as a float
        SaturationCurve curve{_name, {argument(_line.front()), argument(_line.back())}, coefficients.size()};
        const std::string input = _givesTemperature ? "p" : "T";
        const std::string unit = _givesTemperature ? "Pa" : "K";
        program.define(_name + "_low", curve.range.low * (1 - leeway), unit);
        program.define(_name + "_high", curve.range.high * (1 + leeway), unit);
        program.define(_name + "_middle", _span.at(0.5), _givesTemperature ? "of ln(p/Pa)" : "of 1/T");
        program.define(_name + "_scale", 2 / _span.width(), {});
        program.defineArray(_name + "_terms", coefficients,
                            _givesTemperature ? "of 1/T, by powers of x" : "of ln(p/Pa), by powers of x");
        const auto own = [&](const std::string& text) { return replaced(replaced(text, "#", _name), "$", input); };
        program.add(
            _name, {input},
            {require(own("$ >= #_low && $ <= #_high")),
             let("x", own(_givesTemperature ? "(log(p) - #_middle) * #_scale" : "(1 / T - #_middle) * #_scale"))},
            own(_givesTemperature ? "1 / polynomial(#_terms, x)" : "exp(polynomial(#_terms, x))"),
            Meaning{_givesTemperature ? Property::Temperature : Property::Pressure,
                    _side + (_givesTemperature ? " point" : " pressure"), _quality});
        double rounding = 0;
        for (const LinePoint& point : _line) {
            const auto errorIn = [&](Precision precision) {
                const double value = run(program, _name, {argument(point)}, precision);
                return _givesTemperature ? value - point.temperature : point.slope * std::log(value / point.pressure);
            };
            const double error = errorIn(Precision::Double);
            curve.errors.emplace_back(point.temperature, error);
            curve.largestError = std::isnan(error) ? HUGE_VAL : std::max(curve.largestError, std::abs(error));
            rounding = std::max(rounding, std::abs(errorIn(_precision) - error));
        }
        // The peaks between the points are a little higher, and another math library rounds otherwise.
        curve.largestError = 1.001 * curve.largestError + 2 * rounding;
        return curve;
    }

    const std::vector<LinePoint>& _line;
    double _quality;
    bool _givesTemperature;
    Precision _precision;
    std::string _side, _name;
    Interval _span;
};

/// A range of pressures is covered by both lines.
Interval fittedTemperatures(const SaturationRequest& request, const Fluid& fluid) {
    const double top = 0.95 * fluid.critical().temperature;
    const double usualLow = top > zeroCelsius - 30 ? zeroCelsius - 50 : 0.6 * top;
    const auto endOf = [&](double temperature, double pressure, double quality, double usual) {
        if (std::isfinite(temperature) && std::isfinite(pressure)) {
            throw Error(Cause::BadInput,
                        Message::tr("Give each end of the range as a temperature or as a pressure, not as both."));
        }
        return std::isfinite(pressure) ? fluid.flash(givenP(pressure), givenQ(quality)).temperature
                                       : (std::isfinite(temperature) ? temperature : usual);
    };
    const Interval range{
        endOf(request.temperatures.low, request.pressures.low, 0, std::max(usualLow, fluid.limits().lowestTemperature)),
        endOf(request.temperatures.high, request.pressures.high, 1, top)};
    if (!(range.width() > 0.1)) {
        throw Error(Cause::BadInput,
                    Message::tr("A range must rise, and %1 to %2 does not.", kelvin(range.low), kelvin(range.high)));
    }
    return range;
}

/// Of a model's line from the reference equation's, in K. Zero if there is none.
double largestMiss(const std::vector<LinePoint>& line, double quality, const Fluid& fluid) {
    const FluidPointer reference = referenceFluid(fluid.refrigerant());
    double largest = 0;
    for (std::size_t i = 0; reference && i < line.size(); i += 10) {
        const std::optional<State> state = reference->tryFlash(givenP(line[i].pressure), givenQ(quality));
        largest = std::max(largest, state ? std::abs(state->temperature - line[i].temperature) : 0);
    }
    return largest;
}

} // namespace

SaturationFit fitSaturation(const SaturationRequest& request, Work& work) {
    if (!(request.within > 0)) {
        throw Error(Cause::BadInput, Message::tr("The allowed error must be above zero."), "within");
    }
    const FluidPointer fluid = asFluid(request.source);
    SaturationFit fit{{.precision = request.precision}, fittedTemperatures(request, *fluid)};
    Code& code = fit.code;
    double offReference = 0;
    for (const double quality : {1.0, 0.0}) {
        const std::vector<LinePoint> line = saturationLine(*fluid, fit.temperatures, quality, fit.warnings);
        offReference = std::max(offReference, largestMiss(line, quality, *fluid));
        for (const bool givesTemperature : {true, false}) {
            fit.curves.push_back(CurveFitter(line, quality, givesTemperature, request.precision)
                                     .fit(request.within, code.program, work));
        }
        for (std::size_t i = 100; quality == 1 && i < line.size(); i += 150) {
            code.samples.push_back({std::round(line[i].temperature), std::round(line[i].pressure)});
        }
    }
    if (offReference > request.within) {
        fit.warnings.push_back(Message::tr("%1 itself is up to %2 off the reference equation here.",
                                           fluid->provenance().modelTitle, kelvinDifference(offReference)));
    }
    code.program.remarks = {
        "1/T is a polynomial in x = (ln(p/Pa) - middle) scale, and ln(p/Pa) one in x = (1/T - middle) scale."};
    Messages origin = fluid->describe();
    origin.resize(2); // the zero of h and s has no part in it
    code.heading = codeHeading(plainEnglish(fluid->refrigerant().shortTitle()) + ": dew and bubble points", origin);
    for (const std::string& citation : fluid->provenance().sources) {
        code.heading.push_back("Source: " + citation);
    }
    for (const Message& warning : fit.warnings) {
        code.heading.push_back("Warning: " + plainEnglish(warning));
    }
    code.heading.insert(
        code.heading.end(),
        {"",
         "Range, and measured error against that model; a pressure's is that of the temperature which belongs to it:"});
    for (const SaturationCurve& curve : fit.curves) {
        const std::string unit = curve.name[0] == 't' ? " Pa" : " K";
        code.heading.push_back(curve.name + ": " + shortDigits(curve.range.low, 7) + " to " +
                               shortDigits(curve.range.high, 7) + unit + ", " + std::to_string(curve.terms) +
                               " terms, within " + shortDigits(curve.largestError, 3) + " K");
    }
    return fit;
}

} // namespace dewline
