#include "engine/io/table_writers.h"

#include "engine/core/version.h"
#include "engine/tables/method_labels.h"
#include "engine/units/parsing.h"

#include <charconv>

namespace dewline {
namespace {

/// In a terminal's cells: East Asian characters take two.
std::size_t shownWidth(std::string_view text) {
    std::size_t width = 0;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        width += ((byte & 0xC0U) != 0x80U ? 1 : 0) + (byte >= 0xE3 && byte <= 0xEF ? 1 : 0);
    }
    return width;
}

std::string padded(const std::string& text, std::size_t width, bool toRight) {
    const std::string blanks(width - std::min(width, shownWidth(text)), ' ');
    return toRight ? blanks + text : text + blanks;
}

/// A spreadsheet would run a text that starts like a formula; an apostrophe stops that, and the table reader drops it.
std::string csvText(std::string text, char separator) {
    const bool looksLikeFormula = !text.empty() && std::string_view("=+-@\t\r").find(text[0]) != std::string_view::npos;
    const bool isNumber = looksLikeFormula && splitNumberAndUnit(text).second.empty() &&
                          text.find_first_of("0123456789") != std::string::npos;
    if (looksLikeFormula && !isNumber) {
        text.insert(0, 1, '\'');
    }
    const bool needsQuotes = text.find_first_of(std::string{separator, '"', '\n', '\r', ';', ','}) != std::string::npos;
    return needsQuotes ? "\"" + replaced(std::move(text), "\"", "\"\"") + "\"" : text;
}

/// Programs read CSV, so only its sentences follow the language.
std::string csvWords(const Message& words, const Column& column, const Units& units) {
    static constexpr std::array<std::string_view, 7> sentences{"warnings", "error",  "notes",      "model_notes",
                                                               "remarks",  "remark", "description"};
    return std::ranges::count(sentences, column.key) > 0
               ? units.say(words)
               : words.render([&](Quantity quantity) { return replaced(units.brief(quantity, 5), ",", "."); },
                              Message::Language::English);
}

void appendCell(const Cell& cell, const Column& column, const Units& units, CsvStyle style, std::string& text) {
    const Dimension dimension = column.dimension;
    if (cell.isNumber() && column.isVerbatim && cell.wording() != nullptr) {
        const std::string digits = replaced(units.say(*cell.wording()), ".", {&style.decimalSign, 1});
        text += style.decimalSign == style.separator ? csvText(digits, style.separator) : digits;
    } else if (cell.isNumber()) {
        std::array<char, 32> digits{};
        char* end = std::to_chars(digits.data(), digits.data() + digits.size(),
                                  units.fromSi({cell.number(), dimension}), std::chars_format::general, 12)
                        .ptr;
        std::replace(digits.data(), end, '.', style.decimalSign);
        const std::string_view quote = style.decimalSign == style.separator ? "\"" : "";
        text.append(quote).append(digits.data(), end).append(quote);
    } else if (cell.text() != nullptr) {
        text += csvText(csvWords(*cell.text(), column, units), style.separator);
    }
}

void writeCell(JsonWriter& json, const Cell& cell) {
    if (cell.text() != nullptr) {
        json.value(plainEnglish(*cell.text()));
    } else {
        json.value(cell.number());
    }
}

} // namespace

std::string programName() {
    return "Dewline " + std::string(version());
}

std::vector<std::string> originLines(const Origin& origin, const Units& units) {
    std::vector<std::string> lines;
    for (const Message& line : origin.lines) {
        lines.push_back(units.say(line));
    }
    for (const Message& note : origin.notes) {
        lines.push_back(units.say(note));
    }
    if (units.isGauge()) {
        lines.push_back(units.say(
            Message::tr("Gauge pressures count from %1", Quantity{units.atmosphere, Dimension::PressureDifference})));
    }
    lines.push_back(programName());
    return lines;
}

CsvWriter::CsvWriter(const Table& table, const Units& units, CsvStyle style)
    : _columns(table.columns), _units(units), _style(style) {
    auto tags = table.origin.tags;
    if (units.isGauge()) {
        tags.emplace_back("atmosphere [Pa]",
                          replaced(allDigits(units.atmosphere), ".", std::string(1, style.decimalSign)));
    }
    if (!table.origin.warnings.empty()) {
        tags.emplace_back("warnings", units.say(Message::list(table.origin.warnings, " ")));
    }
    if (!table.origin.notes.empty()) {
        tags.emplace_back("notes", units.say(Message::list(table.origin.notes, " ")));
    }
    tags.emplace_back("program", programName());
    for (const auto& tag : tags) {
        if (std::none_of(_columns.begin(), _columns.end(),
                         [&](const Column& column) { return column.key == tag.first; })) {
            _originHeadings += style.separator + csvText(tag.first, style.separator);
            _originCells += style.separator + csvText(tag.second, style.separator);
        }
    }
}

std::string CsvWriter::heading() const {
    std::vector<std::string> headings;
    headings.reserve(_columns.size());
    for (const Column& column : _columns) {
        headings.push_back(csvText(_units.heading(column.key, column.dimension), _style.separator));
    }
    return joined(headings, {&_style.separator, 1}) + _originHeadings + "\n";
}

void CsvWriter::appendRow(const std::vector<Cell>& row, const Units& units, std::string& text) const {
    for (std::size_t i = 0; i < row.size(); ++i) {
        text.append(i > 0 ? 1 : 0, _style.separator);
        appendCell(row[i], _columns[i], units, _style, text);
    }
    text.append(_originCells).append("\n");
}

std::string toCsv(const Table& table, const Units& units, CsvStyle style) {
    const Units own = units.forMolarMass(table.origin.molarMass);
    const CsvWriter writer(table, own, style);
    std::string text = writer.heading();
    for (const std::vector<Cell>& row : table.rows) {
        writer.appendRow(row, own, text);
    }
    return text;
}

std::string toClipboardText(const Table& table, const Units& units) {
    Units own = units.forMolarMass(table.origin.molarMass);
    own.readsVacuum = false; // a column of cells holds one unit
    std::string text;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        text += (i > 0 ? "\t" : "") + csvText(table.shownHeading(i, own), '\t');
    }
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        for (std::size_t i = 0; i < table.columns.size(); ++i) {
            text += i > 0 ? '\t' : '\n';
            const std::string shown = table.shown(row, i, own);
            text += table.rows[row][i].isNumber() ? shown : csvText(shown, '\t');
        }
    }
    text += "\n\n";
    for (const std::string& line : originLines(table.origin, own)) {
        text += csvText("# " + line, '\t') + "\n";
    }
    for (const Message& warning : table.origin.warnings) {
        text += csvText("# " + own.say(warning), '\t') + "\n";
    }
    return text;
}

std::string toText(const Table& table, const Units& units, std::vector<std::size_t>* widths) {
    const Units own = units.forMolarMass(table.origin.molarMass);
    std::vector<std::size_t> ownWidths;
    widths = widths != nullptr ? widths : &ownWidths;
    std::vector<std::vector<std::string>> lines(widths->empty() ? 2 : 0); // the heading, and its units
    widths->resize(table.columns.size());
    std::vector<bool> isNumeric(table.columns.size());
    for (std::size_t i = 0; i < table.columns.size() && !lines.empty(); ++i) {
        lines[0].push_back(own.say(table.columns[i].heading));
        lines[1].push_back(own.symbol(table.columns[i].dimension));
    }
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        std::vector<std::string>& line = lines.emplace_back();
        for (std::size_t i = 0; i < table.columns.size(); ++i) {
            line.push_back(replaced(table.shown(row, i, own), "\n", " "));
            isNumeric[i] = isNumeric[i] || table.rows[row][i].isNumber();
        }
    }
    for (const std::vector<std::string>& line : lines) {
        for (std::size_t i = 0; i < line.size(); ++i) {
            (*widths)[i] = std::max((*widths)[i], shownWidth(line[i]));
        }
    }
    std::string text;
    for (const std::vector<std::string>& line : lines) {
        std::string cells;
        for (std::size_t i = 0; i < line.size(); ++i) {
            cells += padded(line[i], (*widths)[i], isNumeric[i]) + "  ";
        }
        cells.erase(cells.find_last_not_of(' ') + 1);
        text += cells.empty() ? "" : cells + "\n";
    }
    return text;
}

std::string toText(const Facts& facts, const Units& units) {
    std::size_t width = 0;
    for (const Fact& fact : facts) {
        width = std::max(width, shownWidth(units.say(fact.label)));
    }
    std::string text;
    for (const Fact& fact : facts) {
        text += padded(units.say(fact.label), width + 2, false) + shownValue(fact, units) + "\n";
    }
    return text;
}

void writeRows(JsonWriter& json, const Table& table) {
    json.beginList();
    for (const std::vector<Cell>& row : table.rows) {
        json.beginObject();
        for (std::size_t i = 0; i < row.size(); ++i) {
            writeCell(json.key(table.columns[i].key), row[i]);
        }
        json.endObject();
    }
    json.endList();
}

void writeFacts(JsonWriter& json, const Facts& facts) {
    for (const Fact& fact : facts) {
        writeCell(json.key(fact.key), fact.value);
    }
}

void writeMessages(JsonWriter& json, std::string_view key, const Messages& messages) {
    json.key(key).beginList();
    for (const Message& message : messages) {
        json.value(plainEnglish(message));
    }
    json.endList();
}

void writeNotes(JsonWriter& json, const Messages& notes) {
    if (!notes.empty()) {
        writeMessages(json, "notes", notes);
    }
}

void writeOrigin(JsonWriter& json, const Origin& origin) {
    for (const auto& [key, value] : origin.tags) {
        if (key == "fluid" || key == "composition" || key == "model" || key == "reference" ||
            key.ends_with(methodKey(""))) {
            json.field(key, value);
        }
    }
    writeMessages(json, "warnings", origin.warnings);
    writeNotes(json, origin.notes);
    json.field("program", programName());
}

void writeState(JsonWriter& json, const PropertySource& source, const Properties& state) {
    const Refrigerant& refrigerant = source.refrigerant();
    const std::optional<ReferenceState> reference = source.referenceState();
    json.field("fluid", refrigerant.name()).field("model", source.provenance().modelKey);
    json.field("reference", reference ? std::optional(keyOf(referenceStateKeys, *reference)) : std::nullopt);
    json.field("phase", keyOf(phaseKeys, state.phase));
    for (const PropertyInfo& info : allProperties()) {
        json.optionalField(info.key, state[info.property]);
        if (const std::optional<TransportMethod> method = state.methodOf(info.property)) {
            json.field(methodKey(info.key), keyOf(transportMethodKeys, *method));
        }
    }
    if (state.split && !refrigerant.isPure()) {
        json.key("components").beginList();
        const PerComponent liquidMass = refrigerant.toMassFractions(state.split->liquid);
        const PerComponent vapourMass = refrigerant.toMassFractions(state.split->vapour);
        for (std::size_t i = 0; i < refrigerant.size(); ++i) {
            json.beginObject().field("name", refrigerant.component(i).name);
            json.field("liquid_mass_fraction", liquidMass.at(i)).field("vapour_mass_fraction", vapourMass.at(i));
            json.field("liquid_mole_fraction", state.split->liquid.at(i))
                .field("vapour_mole_fraction", state.split->vapour.at(i))
                .endObject();
        }
        json.endList();
    }
    writeMessages(json, "warnings", state.warnings);
    writeMessages(json, "notes", state.notes);
}

} // namespace dewline
