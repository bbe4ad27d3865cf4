#pragma once

#include "app/cli/arguments.h"
#include "app/export/pictures.h"
#include "app/plot/figure.h"
#include "engine/code/program.h"
#include "engine/io/table_writers.h"

namespace dewline {

/// A command's result in every form that it has.
struct Output {
    Message title = {};
    Origin origin = {};
    std::vector<std::pair<Message, Facts>> sections = {};
    std::vector<Table> tables = {};     ///< As text shows them.
    std::vector<Table> dataTables = {}; ///< For CSV (the first) and XLSX, if they differ from those.
    Messages notes = {};
    std::string text = {}; ///< In place of all the above, as text.
    std::function<Figure()> figure = {};
    std::function<void(JsonWriter&)> json = {};
    std::function<Code()> code = {};
};

/// A result that is one table, with a list of its rows as JSON. It refers to the table, which must outlive it.
Output outputOf(const Table& table);
void deliverPlot(const std::pair<Figure, Table>& plot, const Arguments& arguments);

/// text, csv, json, xlsx, pdf, svg, png, c or python: by --format, else by the extension of --output.
std::string formatOf(const Arguments& arguments);
CsvStyle csvStyleOf(const Arguments& arguments);
PictureSize pictureSizeOf(const Arguments& arguments);
/// Throws for --float where no C header is written.
Precision precisionOf(const Arguments& arguments);
[[noreturn]] void refusePicture();
[[noreturn]] void refuseCode();

/// Writes to --output or standard output. Warnings go to standard error too, except with JSON, which holds them.
void deliver(const Output& output, const Arguments& arguments);
void tellWarnings(const Messages& warnings, const Units& units);
void tell(const Message& message, const Units& units);

} // namespace dewline
