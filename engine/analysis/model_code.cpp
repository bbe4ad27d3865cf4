#include "engine/analysis/model_code.h"

#include "engine/core/version.h"
#include "engine/numerics/round_values.h"
#include "engine/units/units.h"

namespace dewline {
namespace {

using States = std::vector<std::vector<double>>;

/// Between the states of the grid, and with another math library, rounding can add up to more than was seen.
constexpr double floatSafety = 4;

std::string sized(double error, Property property, bool inPercent = true) {
    const bool isAbsolute = about(property).hasArbitraryZero();
    return shortDigits(error, 2) + (isAbsolute ? " " + siUnitOf(property) : (inPercent ? " %" : " of its value"));
}

std::string errorWords(const Statistics& errors, Property property) {
    return "mean " + sized(errors.aad(), property) + ", largest " + sized(std::abs(errors.largest()), property) +
           ", at " + std::to_string(errors.count()) + " states";
}

/// Where both have a value for the same phase.
Statistics againstReference(const Program& program, const Routine& routine, const PropertySource& source,
                            const Fluid& reference, const States& states) {
    const Measure measure{routine.meaning->result};
    Statistics errors;
    for (const std::vector<double>& state : states) {
        const auto [first, second] = inputsOf(routine, state);
        if (!std::isfinite(run(program, routine.name, argumentsOf(routine, state)))) {
            continue;
        }
        Measurement point{first, second, measure.property};
        point.value = judge(reference, point, std::nullopt).value;
        const double error = measure.deviation(
            judge(source, point, isDense(point, reference.refrigerant(), &reference)).value, point.value);
        if (std::isfinite(error)) {
            errors.add(error);
        }
    }
    return errors;
}

/// There no equation has many digits to give.
bool isNearCritical(const std::vector<double>& state, const std::optional<DomeTop>& top) {
    return top && std::abs(state[0] / top->critical.temperature - 1) < 0.02;
}

States samplesOf(const Program& program, const Limits& limits) {
    States inRange;
    for (std::vector<double> state : statesAcross(limits, 9)) {
        state = {std::round(state[0]), 1e3 * std::round(state[1] / 1e3)};
        if (state[1] >= 1e4 && std::isfinite(run(program, "v", state))) {
            inRange.push_back(state);
        }
    }
    States samples;
    for (std::size_t i = 0; i < inRange.size(); i += 1 + inRange.size() / 6) {
        samples.push_back(inRange[i]);
    }
    return samples;
}

} // namespace

States statesAcross(const Limits& limits, std::size_t count) {
    States states;
    const std::vector<double> temperatures =
        evenSteps({limits.lowestTemperature, limits.highestTemperature}, count * count);
    const std::vector<double> pressures =
        geometricSteps({std::min(1e3, 0.01 * limits.highestPressure), limits.highestPressure}, count * count);
    for (std::size_t i = 0; i < count * count; ++i) { // sheared, so that a function of one input sees as many states
        states.push_back({temperatures[i], pressures[i % count * count + i / count]});
    }
    return states;
}

std::vector<double> argumentsOf(const Routine& routine, const std::vector<double>& state) {
    return routine.parameters.size() == 2 ? state : std::vector{state[routine.parameters[0] == "T" ? 0 : 1]};
}

std::pair<Input, Input> inputsOf(const Routine& routine, const std::vector<double>& state) {
    const Input first = routine.parameters[0] == "T" ? givenT(state[0]) : givenP(state[1]);
    return {first, routine.meaning->quality ? givenQ(*routine.meaning->quality) : givenP(state[1])};
}

double floatError(const Program& program, const Routine& routine, const States& states) {
    double largest = 0;
    for (const std::vector<double>& state : states) {
        const double exact = run(program, routine.name, argumentsOf(routine, state));
        const double error = run(program, routine.name, argumentsOf(routine, state), Precision::Float) - exact;
        largest = std::max(largest, std::abs(about(routine.meaning->result).hasArbitraryZero()
                                                 ? error
                                                 : error / exact)); // this passes over NaN
    }
    return floatSafety * largest;
}

std::vector<std::string> codeHeading(const std::string& title, const Messages& lines) {
    std::vector<std::string> heading{title, "Written by Dewline " + std::string(version()) + ".", ""};
    std::ranges::transform(lines, std::back_inserter(heading), plainEnglish);
    return heading;
}

Program modelProgram(const PropertySource& source) {
    const ModelInfo& info = modelInfo(source.provenance().family);
    if (info.asProgram == nullptr) {
        throw Error(Cause::NotCovered,
                    Message::tr("The reference equation does not leave as code; choose a compact model, or fit one."),
                    "model");
    }
    return info.asProgram(source);
}

Code modelCode(const PropertySource& source, Precision precision, const std::vector<DeviationSeries>& errorsAtData,
               Work& work) {
    const Limits limits = source.limits();
    Code code{modelProgram(source),
              codeHeading(plainEnglish(
                              Message::list({source.refrigerant().shortTitle(), source.provenance().modelTitle}, ": ")),
                          source.describe()),
              {},
              precision};
    std::vector<std::string>& heading = code.heading;
    for (const std::string& citation : source.provenance().sources) {
        heading.push_back("Source: " + citation);
    }
    std::ranges::transform(source.provenance().debts, std::back_inserter(heading), plainEnglish);
    heading.push_back("Range: " + shortDigits(limits.lowestTemperature, 7) + " K to " +
                      shortDigits(limits.highestTemperature, 7) + " K, up to " +
                      shortDigits(limits.highestPressure, 7) + " Pa");
    for (const Message& warning : source.provenance().warnings) {
        heading.push_back("Warning: " + plainEnglish(warning));
    }
    const FluidPointer reference = referenceFluid(source.refrigerant(), source.referenceState());
    heading.insert(heading.end(), {"", reference || !errorsAtData.empty()
                                           ? "Measured error:"
                                           : "Its error is not known: the fluid has no reference equation."});
    for (const DeviationSeries& series : errorsAtData) {
        heading.push_back(series.measure.key() + " against the measured data: " +
                          errorWords(series.statistics, series.measure.property.value_or(Property::Quality)));
    }
    const States states = statesAcross(limits, 24);
    States regular = states;
    std::erase_if(regular, [&](const std::vector<double>& state) { return isNearCritical(state, source.domeTop()); });
    const std::vector<Routine>& routines = code.program.routines;
    std::vector<std::vector<std::string>> lines(routines.size());
    work.forEach(routines.size(), [&](std::size_t i) {
        const Routine& routine = routines[i];
        if (const Statistics errors = routine.meaning && reference
                                          ? againstReference(code.program, routine, source, *reference, states)
                                          : Statistics();
            errors.count() > 0) {
            lines[i].push_back(routine.name +
                               " against the reference equation: " + errorWords(errors, routine.meaning->result));
        }
        if (routine.meaning && precision == Precision::Float) {
            lines[i].push_back(routine.name + " in float: up to " +
                               sized(floatError(code.program, routine, regular), routine.meaning->result, false) +
                               " more");
        }
    });
    for (const std::vector<std::string>& ofRoutine : lines) {
        heading.insert(heading.end(), ofRoutine.begin(), ofRoutine.end());
    }
    if (precision == Precision::Float && source.domeTop()) {
        heading.emplace_back("Within 2 % of the critical temperature, floats lose more.");
    }
    code.samples = samplesOf(code.program, limits);
    return code;
}

Code fittedCode(const FitRequest& request, const Fit& fit, std::optional<ReferenceState> reference, Precision precision,
                Work& work) {
    Code code = modelCode(*prepareOnce(request.refrigerant, fit.model, reference), precision,
                          request.data.empty() ? std::vector<DeviationSeries>() : fit.errors, work);
    std::vector<std::string> names;
    for (const DataPointer& set : request.data) {
        names.insert(names.end(), set->isFor(request.refrigerant) ? 1 : 0, set->name);
    }
    code.heading.insert(code.heading.begin() + 1,
                        "Fitted to " + (names.empty() ? "the reference equation" : joined(names, ", ")) + ".");
    return code;
}

} // namespace dewline
