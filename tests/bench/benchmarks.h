#pragma once

#include <QString>

namespace dewline {

/// Those of CoolProp are named like Dewline's, after "coolprop/", or "table/" for its tables. Without a path there are
/// none.
void addEngineBenchmarks(const QString& coolPropPath);
void addProgramBenchmarks(const QString& coolPropPath);

/// What the benchmark runs in a process of its own, to time a start from nothing. Empty if `task` is not one.
std::optional<int> runColdTask(const QStringList& task);

} // namespace dewline
