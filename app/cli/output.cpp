#include "app/cli/output.h"

#include "app/export/table_pages.h"
#include "engine/code/source_text.h"
#include "engine/io/files.h"
#include "engine/io/workbooks/workbook_writer.h"

#include <cstdio>

namespace dewline {
namespace {

std::string asText(const Output& output, const Units& units) {
    std::vector<std::string> lines = originLines({output.origin.lines}, units);
    lines.pop_back(); // the program's name goes last
    if (!output.title.empty()) {
        lines.insert(lines.begin(), units.say(output.title));
    }
    std::vector<std::string> parts{lines.empty() ? "" : joined(lines, "\n") + "\n"};
    for (const auto& [heading, facts] : output.sections) {
        parts.push_back((heading.empty() ? "" : units.say(heading) + "\n") + toText(facts, units));
    }
    for (const Table& table : output.tables) {
        parts.push_back((table.title == output.title ? "" : units.say(table.title) + "\n") + toText(table, units));
    }
    std::string remarks;
    for (const Message& warning : output.origin.warnings) {
        remarks += units.say(Message::tr("Warning: %1", warning)) + "\n";
    }
    Messages notes = output.origin.notes;
    addOnce(notes, output.notes);
    for (const Message& note : notes) {
        remarks += units.say(note) + "\n";
    }
    parts.push_back(remarks + programName() + "\n");
    std::erase(parts, "");
    return joined(parts, "\n");
}

std::string asPages(const Output& output, const Arguments& arguments) {
    const Units units = arguments.units();
    std::vector<Table> tables;
    for (const auto& [heading, facts] : output.sections) {
        tables.push_back(asList(heading.empty() && !output.origin.lines.empty() ? output.origin.lines.front() : heading,
                                facts, output.origin, units));
    }
    const std::vector<Table>& more = output.tables.empty() && tables.empty() ? output.dataTables : output.tables;
    tables.insert(tables.end(), more.begin(), more.end());
    addOnce(tables.front().origin.warnings, output.origin.warnings);
    addOnce(tables.front().origin.notes, output.notes);
    return tablePdfBytes(tables, units,
                         tables.front().isCard && !arguments.has("size") ? QPageSize::A5
                                                                         : pictureSizeOf(arguments).paper);
}

std::string asSourceText(const Output& output, const Arguments& arguments) {
    if (!output.code) {
        refuseCode();
    }
    const Code code = output.code();
    const std::string file = extensionOf(arguments.text("output")).empty() ? "" : fileNameOf(arguments.text("output"));
    const std::string name =
        file.empty() ? lowered(code.heading.front().substr(0, code.heading.front().find(':'))) : stemOf(file);
    const std::string prefix = identifierLike(name);
    if (prefix != name && !file.empty()) {
        tell(Message::tr("The functions' names begin with %1_.", prefix), arguments.units());
    }
    return formatOf(arguments) == "c" ? cHeader(code, prefix) : pythonModule(code, prefix);
}

std::string bytesOf(const Output& output, const Arguments& arguments) {
    const std::string format = formatOf(arguments);
    const Units units = arguments.units();
    const std::vector<Table>& data = output.dataTables.empty() ? output.tables : output.dataTables;
    if (format != "pdf") {
        arguments.forbid("table");
    } else if (!output.figure || arguments.has("table")) {
        return asPages(output, arguments);
    }
    if (isPictureFormat(format)) {
        if (!output.figure) {
            refusePicture();
        }
        return pictureBytes(output.figure(), units, format, pictureSizeOf(arguments));
    }
    if (format == "c" || format == "python") {
        return asSourceText(output, arguments);
    }
    if (format == "json") {
        JsonWriter json;
        output.json(json);
        return json.text() + "\n";
    }
    if (format == "xlsx") {
        const std::optional<Code> code = output.code ? std::optional(output.code()) : std::nullopt;
        return toWorkbook(data, units, code ? &*code : nullptr);
    }
    if (format == "csv") {
        return toCsv(data.front(), units, csvStyleOf(arguments));
    }
    return output.text.empty() ? asText(output, units) : output.text;
}

} // namespace

Output outputOf(const Table& table) {
    return {.title = table.title, .origin = table.origin, .tables = {table}, .json = [&table](JsonWriter& json) {
                writeRows(json, table);
            }};
}

std::string formatOf(const Arguments& arguments) {
    static const std::vector<std::string> formats{"text", "csv", "json", "xlsx", "pdf", "svg", "png", "c", "python"};
    const auto isKnown = [](const std::string& name) { return std::count(formats.begin(), formats.end(), name) > 0; };
    std::string extension = extensionOf(arguments.text("output"));
    static const std::map<std::string, std::string> aliases{
        {"txt", "text"}, {"tsv", "csv"}, {"h", "c"}, {"py", "python"}};
    extension = aliases.contains(extension) ? aliases.at(extension) : extension;
    std::string format = lowered(arguments.text("format", extension.empty() ? "text" : extension));
    if (!isKnown(format)) {
        refuseKey(format, formats);
    }
    if (isKnown(extension) && extension != format) {
        throw Error(Cause::BadInput,
                    Message::tr("--format %1 does not match the extension of %2.", format, arguments.text("output")));
    }
    if (!arguments.has("output") && (format == "xlsx" || format == "pdf" || format == "png")) {
        arguments.require("output");
    }
    return format;
}

CsvStyle csvStyleOf(const Arguments& arguments) {
    static constexpr Keys<char, 4> separators{{{',', ","}, {';', ";"}, {'\t', "tab"}, {'|', "|"}}};
    static constexpr Keys<char, 2> signs{{{'.', "."}, {',', ","}}};
    const char sign = fromKey(signs, arguments.text("decimal", "."));
    const char* usual = extensionOf(arguments.text("output")) == "tsv" ? "tab" : (sign == ',' ? ";" : ",");
    return {fromKey(separators, arguments.text("separator", usual)), sign};
}

PictureSize pictureSizeOf(const Arguments& arguments) {
    return arguments.has("size") ? PictureSize::fromText(arguments.text("size")) : PictureSize();
}

Precision precisionOf(const Arguments& arguments) {
    arguments.forbid(formatOf(arguments) == "c" ? "" : "float");
    return arguments.has("float") ? Precision::Float : Precision::Double;
}

void refuseCode() {
    throw Error(Cause::BadInput, Message::tr("Only “dewline export” and the fits of one fluid's equation write code."));
}

void refusePicture() {
    throw Error(Cause::BadInput, Message::tr("This command draws no picture; use text, csv, json, xlsx or pdf."));
}

void tell(const Message& message, const Units& units) {
    static_cast<void>(std::fputs(("dewline: " + units.say(message) + "\n").c_str(), stderr));
}

void tellWarnings(const Messages& warnings, const Units& units) {
    for (const Message& warning : warnings) {
        tell(Message::tr("Warning: %1", warning), units);
    }
}

void deliver(const Output& output, const Arguments& arguments) {
    writeFile(arguments.text("output"), bytesOf(output, arguments));
    const std::string format = formatOf(arguments);
    if (format != "json" && (format != "text" || arguments.has("output"))) {
        tellWarnings(output.origin.warnings, arguments.units());
    }
}

void deliverPlot(const std::pair<Figure, Table>& plot, const Arguments& arguments) {
    Output output = outputOf(plot.second);
    output.origin = plot.first.origin;
    output.figure = [&] { return plot.first; };
    deliver(output, arguments);
}

} // namespace dewline
