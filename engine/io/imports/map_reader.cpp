#include "engine/io/imports/map_reader.h"

#include "engine/io/imports/map_words.h"
#include "engine/io/tabular/label_columns.h"

#include <numeric>

namespace dewline {
namespace {

constexpr std::size_t mostMaps = 10'000;

/// By their numbers; empty where the cell is.
using Terms = std::map<int, std::optional<double>>;

/// From C0 or from C1. Further ones may only be zero: they belong to another polynomial, as for a variable speed.
std::vector<double> tenCoefficients(const Terms& terms) {
    const int first = terms.begin()->first == 0 ? 0 : 1;
    std::vector<double> values;
    std::size_t given = 0;
    bool hasMore = false;
    for (const auto& [number, value] : terms) {
        given += value ? 1 : 0;
        if (value && number == first + static_cast<int>(values.size()) && values.size() < CompressorMap::termCount) {
            values.push_back(*value);
        } else {
            hasMore = hasMore || value.value_or(0) != 0;
        }
    }
    if (values.size() != CompressorMap::termCount || hasMore) {
        throw Error(Cause::File,
                    Message::tr("There are %1 coefficients, and a map has ten, numbered from 0 or from 1.", given));
    }
    return values;
}

class MapReader {
public:
    MapReader(const RawTable& table, const std::string& name, const Catalogue& catalogue)
        : _table(table), _catalogue(catalogue), _file{{}, table.account()}, _common{name},
          _isUsed(table.headings().size()) {
        std::vector<std::size_t> all(table.headings().size());
        std::iota(all.begin(), all.end(), 0);
        _signs = table.decimalSigns(all);
        std::ranges::for_each(table.preamble(), [this](const RawRow& row) { takePreamble(row); });
        for (const std::size_t column : all) {
            findCoefficient(column);
        }
        std::erase_if(_byLetter, [](const auto& group) { return group.second.size() < 3; });
    }

    MapFile read() {
        if (_byLetter.empty()) {
            readByColumn();
        } else {
            for (RawTable::Cursor cursor(_table); cursor.next(_row);) {
                _table.checkShape(_row);
                inRow(_row, [this] { readRow(); });
            }
        }
        if (_file.drafts.empty()) {
            throw Error(Cause::File, Message::tr("It holds no compressor map."));
        }
        Messages unused;
        for (std::size_t i = 0; i < _isUsed.size(); ++i) {
            unused.insert(unused.end(), _isUsed[i] || _table.isEmptyColumn(i) ? 0 : 1, _table.columnName(i));
        }
        if (!unused.empty()) {
            _file.account.remark(Message::tr("Columns that a map has no use for: %1.", Message::list(unused)));
        }
        _file.account.leaveOut(_unusedRows, Message::tr("Rows that a map has no use for: %1.", _unusedRows.text()));
        return std::move(_file);
    }

private:
    /// "Refrigerant;R404A", "Superheat;10;K" or "Superheat: 10 K".
    void takePreamble(const RawRow& row) {
        std::vector<std::string> cells = row.cells;
        std::erase(cells, "");
        const std::string line = joined(cells, " ");
        const std::size_t end =
            std::min(line.find_first_of(":="), line.find(':') == std::string::npos ? cells[0].size() : line.size());
        const std::string value(trimmed(line.substr(std::min(end + 1, line.size()))));
        if (!value.empty() &&
            inRow(row, [&] { return takeMapFact(line.substr(0, end), value, _common, _catalogue); })) {
            _file.account.remark(Message::tr("From above the headings it took “%1”.", excerpt(line)));
        }
    }

    void findCoefficient(std::size_t column) {
        const std::string& heading = _table.headings()[column];
        if (const std::optional<CoefficientName> name = coefficientNamed(heading)) {
            std::map<int, std::size_t>& group = _byLetter[name->letter];
            if (name->isOfDischarge && group.size() != 2) {
                throw Error(
                    Cause::File,
                    Message::tr(
                        "Column “%1” does not fit the order of a map's terms: 1, S, D, S², SD, D², S³, S²D, SD², D³.",
                        excerpt(heading)));
            }
            if (!group.emplace(name->number, column).second) {
                throw Error(Cause::Ambiguous, repeatedQuantity(heading));
            }
        }
    }

    /// A number with a decimal point, whatever the table has.
    [[nodiscard]] std::string valueText(std::size_t column) const {
        const std::string& cell = _row.cell(column);
        const std::optional<double> number =
            looksNumeric(cell) ? _table.number(_row, column, _signs[column]) : std::nullopt;
        return number ? allDigits(*number) : cell;
    }

    void readRow() {
        MapDraft draft = _common;
        std::optional<std::size_t> quantity;
        std::string unit;
        for (std::size_t i = 0; i < _isUsed.size(); ++i) {
            const std::string& heading = _table.headings()[i];
            const std::string key = keyOfHeading(heading);
            if (key == "unit" || key == "units") {
                unit = _row.cell(i);
            } else if (isMapFact(heading)) {
                if (!takeMapFact(heading, key == "model" ? _row.cell(i) : valueText(i), draft, _catalogue)) {
                    throw Error(Cause::File, Message::tr("“%1” in column %2 is no number with a unit.",
                                                         excerpt(_row.cell(i)), _table.columnName(i)));
                }
            } else if (!quantity && _byLetter.size() == 1 && quantityNamed(_row.cell(i))) {
                quantity = quantityNamed(_row.cell(i));
                draft.facts.units.at(*quantity) = unitOfQuantity(_row.cell(i), *quantity);
            } else {
                continue;
            }
            _isUsed[i] = true;
        }
        if (quantity && !unit.empty()) {
            takeUnit(unit, *quantity, draft);
        }
        for (const auto& [letter, columns] : _byLetter) { // one row may hold all: C0…C9, W0…W9, M0…M9
            if (const auto which = _byLetter.size() == 1 ? quantity : quantityOfLetter(letter)) {
                takeCoefficients(columns, draft.coefficients.at(*which));
            }
        }
        add(draft);
    }

    static std::optional<std::size_t> quantityOfLetter(const std::string& letter) {
        static const std::map<std::string, std::size_t> quantities{{"c", 0}, {"q", 0}, {"w", 1}, {"p", 1}, {"m", 2}};
        return quantities.contains(letter) ? std::optional(quantities.at(letter)) : std::nullopt;
    }

    static void takeUnit(const std::string& text, std::size_t quantity, MapDraft& draft) {
        MapFacts stated;
        stated.units.at(quantity) = findUnit(mapQuantityDimensions.at(quantity), text);
        if (stated.units.at(quantity) == nullptr) {
            throw Error(Cause::File, Message::tr("%1: the unit must be one of: %2.", excerpt(text),
                                                 unitList(mapQuantityDimensions.at(quantity))));
        }
        draft.facts.merge(stated);
    }

    void takeCoefficients(const std::map<int, std::size_t>& columns, std::vector<double>& held) {
        Terms terms;
        for (const auto& [number, column] : columns) {
            terms[number] = _table.number(_row, column, _signs[column]);
            _isUsed[column] = true;
        }
        if (!held.empty()) {
            throw Error(Cause::Ambiguous, repeatedQuantity(_table.headings()[columns.begin()->second]));
        }
        if (_byLetter.size() == 1 ||
            std::ranges::any_of(terms, [](const auto& term) { return term.second.has_value(); })) {
            held = tenCoefficients(terms);
        }
    }

    void add(const MapDraft& draft) {
        if (std::ranges::all_of(draft.coefficients, &std::vector<double>::empty)) {
            _unusedRows.add(_row);
            return;
        }
        _file.account.use();
        std::vector<MapDraft>& drafts = _file.drafts;
        const auto same = std::ranges::find_if(drafts, [&](const MapDraft& one) {
            return lowered(one.name) == lowered(draft.name) && one.facts.fluid == draft.facts.fluid;
        });
        if (same == drafts.end()) {
            if (drafts.size() == mostMaps) {
                throw Error(Cause::File,
                            Message::tr("It has more than %1 rows, the most that can be read; split it.", mostMaps));
            }
            drafts.push_back(draft);
            return;
        }
        for (std::size_t i = 0; i < draft.coefficients.size(); ++i) {
            std::vector<double>& held = same->coefficients.at(i);
            const std::vector<double>& more = draft.coefficients.at(i);
            if (!held.empty() && !more.empty() && held != more) {
                throw Error(Cause::Ambiguous, Message::tr("It gives a second set of coefficients for %1.", draft.name));
            }
            held = more.empty() ? held : more;
        }
        same->facts.merge(draft.facts);
        if (same->envelope != draft.envelope) {
            throw Error(Cause::File,
                        Message::tr("It gives another envelope for %1 than an earlier row does.", draft.name));
        }
    }

    /// A column for each quantity, and a row for each coefficient.
    void readByColumn() {
        std::map<std::size_t, std::size_t> columns; // by quantity
        MapDraft draft = _common;
        for (std::size_t i = 1; i < _isUsed.size(); ++i) {
            if (const std::optional<std::size_t> quantity = quantityNamed(_table.headings()[i])) {
                if (!columns.emplace(*quantity, i).second) {
                    throw Error(Cause::Ambiguous, repeatedQuantity(_table.headings()[i]));
                }
                draft.facts.units.at(*quantity) = unitOfQuantity(_table.headings()[i], *quantity);
                _isUsed[0] = _isUsed[i] = true;
            }
        }
        std::map<std::size_t, Terms> terms;
        for (RawTable::Cursor cursor(_table); !columns.empty() && cursor.next(_row);) {
            _table.checkShape(_row);
            inRow(_row, [&] { readTerm(columns, terms, draft); });
        }
        for (const auto& [quantity, ofIt] : terms) {
            draft.coefficients.at(quantity) = tenCoefficients(ofIt);
        }
        _file.drafts.insert(_file.drafts.end(), terms.empty() ? 0 : 1, draft);
    }

    void readTerm(const std::map<std::size_t, std::size_t>& columns, std::map<std::size_t, Terms>& terms,
                  MapDraft& draft) {
        const std::string& label = _row.cell(0);
        const std::optional<CoefficientName> name = coefficientNamed(looksNumeric(label) ? "c" + label : label);
        if (!name && (_row.cell(1).empty() || !takeMapFact(label, _row.cell(1), draft, _catalogue))) {
            _unusedRows.add(_row);
            return;
        }
        _file.account.use();
        for (const auto& [quantity, column] : name ? columns : std::map<std::size_t, std::size_t>()) {
            if (!terms[quantity].emplace(name->number, _table.number(_row, column, _signs[column])).second) {
                throw Error(Cause::Ambiguous, Message::tr("It gives a second set of coefficients for %1.", draft.name));
            }
        }
    }

    const RawTable& _table;
    const Catalogue& _catalogue;
    MapFile _file;
    MapDraft _common; ///< What stands above the headings.
    std::vector<bool> _isUsed;
    std::vector<DecimalSign> _signs;
    std::map<std::string, std::map<int, std::size_t>> _byLetter; ///< The columns of coefficients, by their numbers.
    RawRow _row;
    RowSet _unusedRows;
};

} // namespace

bool isMapHeading(std::string_view heading) {
    const std::string key = keyOfHeading(heading);
    return key == "model" || key == "quantity" || coefficientNamed(heading) ||
           (quantityNamed(heading) && key.size() < 30);
}

MapFile readMaps(const RawTable& table, const std::string& name, const Catalogue& catalogue) {
    return MapReader(table, name, catalogue).read();
}

} // namespace dewline
