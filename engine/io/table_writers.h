#pragma once

#include "engine/core/json.h"
#include "engine/states/property_source.h"
#include "engine/tables/table.h"

namespace dewline {

/// "Dewline 1.0.0"
std::string programName();

/// The origin's lines and notes, the atmosphere if gauge pressures depend on it, and the program.
std::vector<std::string> originLines(const Origin& origin, const Units& units);

struct CsvStyle {
    char separator = ',';
    char decimalSign = '.';
};

/// One clean table: its origin goes into columns of its own, so that `batch` can read it back.
class CsvWriter {
public:
    CsvWriter(const Table& table, const Units& units, CsvStyle style);

    [[nodiscard]] std::string heading() const;
    /// `units` may be for another molar mass than the table's.
    void appendRow(const std::vector<Cell>& row, const Units& units, std::string& text) const;

private:
    const std::vector<Column>& _columns;
    Units _units;
    CsvStyle _style;
    std::string _originHeadings, _originCells;
};

std::string toCsv(const Table& table, const Units& units, CsvStyle style = {});
/// Tab-separated and with the digits shown, to paste into cells; the origin follows below the table.
std::string toClipboardText(const Table& table, const Units& units);
/// Aligned columns, without title or origin. `widths` carries the layout from one piece of a long table to the next.
std::string toText(const Table& table, const Units& units, std::vector<std::size_t>* widths = nullptr);
std::string toText(const Facts& facts, const Units& units);

/// A list of objects in SI and English.
void writeRows(JsonWriter& json, const Table& table);
/// As keys of the open object.
void writeFacts(JsonWriter& json, const Facts& facts);
void writeOrigin(JsonWriter& json, const Origin& origin);
void writeMessages(JsonWriter& json, std::string_view key, const Messages& messages);
/// Under "notes", if there are any.
void writeNotes(JsonWriter& json, const Messages& notes);
void writeState(JsonWriter& json, const PropertySource& source, const Properties& state);

} // namespace dewline
