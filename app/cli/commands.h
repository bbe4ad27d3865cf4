#pragma once

#include "app/cli/arguments.h"
#include "app/session/results.h"
#include "engine/io/tabular/raw_table.h"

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
Command findCommand();
Command leakCommand();
Command deviationCommand();
Command fitCommand();
Command exportCommand();

/// What `cycle`, `compare`, `chart` and `deviation` share.
std::vector<Option> cycleOptions();
bool describesCycle(const Arguments& arguments);
std::vector<Option> withCycleOptions(std::vector<Option> options);
/// A session's cycle, with those numbers changed that the options give; options for anything else in it describe a new
/// one. `swept` names an input that need not be given.
Duty dutyOf(Arguments& arguments, const std::string& swept = {});

inline constexpr std::size_t mostCases = 12;

/// What the window would show for the words and options. The last word is the present fluid, and the others are cases.
/// Unlike the window, it lets no other model stand in for a fluid that is given by name.
Results resultsOf(Arguments& arguments, bool withCycle, const std::function<void(Session&)>& adjust);

/// Both automatic if the option is not given.
AxisEnds axisEndsOf(const Arguments& arguments, const std::string& option, Dimension dimension);
void writeStatistics(JsonWriter& json, const std::vector<DeviationSeries>& all);

/// The files of --data, with what was skipped told on standard error.
std::vector<DataPointer> dataOf(const Arguments& arguments, const Refrigerant& refrigerant);

/// With --sheet and --encoding. An Error names the file.
std::unique_ptr<const RawTable> tableOf(const Arguments& arguments, const std::string& path,
                                        const Recogniser& isKnownHeading);
/// On standard error.
void tellAccount(const Account& account, const std::string& path, const Arguments& arguments);

std::vector<Option> mapOptions();
/// The one of --map, with what the options add to it. It is for `fluid` unless it names another.
CompressorMap mapOf(const Arguments& arguments, const Refrigerant& fluid);

/// `cycle` with --data: the figures of every row.
int runLog(Arguments& arguments);
/// `cycle` with --data and --at: the readings of that row take the place of those options.
void takeMoment(Arguments& arguments);

} // namespace dewline
