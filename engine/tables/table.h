#pragma once

#include "engine/core/message.h"
#include "engine/units/units.h"

#include <cmath>
#include <memory>
#include <optional>

namespace dewline {

/// A number in SI, a text, or nothing.
class Cell {
public:
    Cell() = default;
    // NOLINTBEGIN(google-explicit-constructor): rows read best as plain lists
    Cell(double number) : _number(number) {}
    Cell(std::optional<double> number) : _number(number.value_or(NAN)) {}
    Cell(const Message& text) : _words(text.empty() ? nullptr : std::make_shared<Words>(Words{text})) {}
    Cell(const std::string& text) : Cell(Message::literal(text)) {}
    // NOLINTEND(google-explicit-constructor)

    [[nodiscard]] bool isNumber() const { return std::isfinite(_number); }
    [[nodiscard]] double number() const { return _number; }
    /// Null unless it holds a text.
    [[nodiscard]] const Message* text() const { return _words && !_words->text.empty() ? &_words->text : nullptr; }

    /// The same value for programs, which people read as `words`: a title for a key, or a number's own digits.
    [[nodiscard]] Cell shownAs(const Message& words) const;
    /// What people read. Null for a plain number and for nothing.
    [[nodiscard]] const Message* wording() const { return _words && _words->shown ? _words->shown.get() : text(); }

private:
    struct Words {
        Message text;
        std::unique_ptr<const Message> shown = {};
    };

    double _number = NAN;
    std::shared_ptr<const Words> _words;
};

struct Column {
    std::string key; ///< In JSON and CSV, whatever the language.
    Message heading;
    Dimension dimension = Dimension::None;
    Message explanation = {};
    int decimals = -1;       ///< In place of the dimension's usual digits.
    bool isVerbatim = false; ///< Its numbers are a user's, and every export keeps the digits that they are shown with.
};

/// A labelled value.
struct Fact {
    std::string key;
    Message label;
    Cell value;
    Dimension dimension = Dimension::None;
};

using Facts = std::vector<Fact>;

/// Where a table or a plot comes from. Every export states it.
struct Origin {
    Messages lines = {}; ///< Fluid, composition, model, reference state and the like.
    Messages warnings = {};
    /// The same as keys and values that `batch` understands, for formats that have no room for a heading.
    std::vector<std::pair<std::string, std::string>> tags = {};
    double molarMass = 0; ///< Zero where there is no one fluid.
    Messages notes = {};  ///< What is good to know, and no cause for doubt.
};

/// Plain data, for any view or file format.
struct Table {
    Message title = {};
    Origin origin = {};
    std::vector<Column> columns = {};
    std::vector<std::vector<Cell>> rows = {};
    bool isCard = false; ///< On paper it is folded into a pocket card.

    void removeColumn(std::size_t column);

    /// As a view shows it. `units` must be for the table's molar mass.
    [[nodiscard]] std::string shown(std::size_t row, std::size_t column, const Units& units) const;
    [[nodiscard]] std::string shownHeading(std::size_t column, const Units& units) const;
};

class PropertySource;
Origin originOf(const PropertySource& source);

/// With its unit.
std::string shownValue(const Fact& fact, const Units& units);
/// One row, with a column for each fact.
Table asRow(const Facts& facts);
/// A row for each fact: its name, its value in `units`, and that unit.
Table asList(const Message& title, const Facts& facts, const Origin& origin, const Units& units);
/// For a table whose rows differ in dimension: the value in `units`, with the digits that suit it.
Cell converted(const Fact& fact, const Units& units);

} // namespace dewline
