#pragma once

#include "engine/analysis/fit.h"
#include "engine/code/program.h"

namespace dewline {

/// Throws for the reference equation, and for a cubic's blend.
Program modelProgram(const PropertySource& source);
/// That program, headed by its source, its range and its measured errors. `errorsAtData` are those of a fit
/// to measured data, if it is one.
Code modelCode(const PropertySource& source, Precision precision, const std::vector<DeviationSeries>& errorsAtData,
               Work& work);

/// T and p on a grid of `count` by `count` over the limits, logarithmic in p.
std::vector<std::vector<double>> statesAcross(const Limits& limits, std::size_t count);
/// The arguments that a routine takes of such a state, and the engine's inputs for them.
std::vector<double> argumentsOf(const Routine& routine, const std::vector<double>& state);
std::pair<Input, Input> inputsOf(const Routine& routine, const std::vector<double>& state);

/// A bound on what rounding to floats does to a routine at these states: in its own unit for h and s, else as a part of
/// its value.
double floatError(const Program& program, const Routine& routine, const std::vector<std::vector<double>>& states);
/// In English and SI, with the program's name and version first.
std::vector<std::string> codeHeading(const std::string& title, const Messages& lines);

/// The same for a model that has just been fitted.
Code fittedCode(const FitRequest& request, const Fit& fit, std::optional<ReferenceState> reference, Precision precision,
                Work& work);

} // namespace dewline
