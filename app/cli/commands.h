#pragma once

#include "app/cli/arguments.h"

namespace dewline {

struct Option {
    std::string name;
    std::string help;
    enum class Takes { Value, Values, Nothing } takes = Takes::Value;
};

struct Command {
    std::string name;
    std::string summary;
    std::string words; ///< What follows the command's name.
    std::vector<Option> options;
    /// Returns the exit status.
    int (*run)(Arguments& arguments);
};

Command fluidsCommand();
Command infoCommand();
Command stateCommand();
Command batchCommand();
Command tableCommand();
Command chartCommand();
Command cycleCommand();
Command compareCommand();
Command deviationCommand();
Command fitCommand();

/// What `cycle`, `compare`, `chart` and `deviation` share.
std::vector<Option> cycleOptions();
bool describesCycle(const Arguments& arguments);
/// `swept` names an input that need not be given.
Duty dutyOf(Arguments& arguments, const std::string& swept = {});

/// The files of --data, with what was skipped told on standard error.
std::vector<DataPointer> dataOf(const Arguments& arguments, const Refrigerant& refrigerant);

} // namespace dewline
