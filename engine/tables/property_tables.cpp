#include "engine/tables/property_tables.h"

#include "engine/tables/method_columns.h"

namespace dewline {
namespace {

using P = Property;
using Row = std::vector<Cell>;

/// Collects why cells of one row are blank, and what to beware of.
class Remarks {
public:
    explicit Remarks(bool showsTransport) : _showsTransport(showsTransport) {}

    Properties lookUp(const PropertySource& source, Input first, Input second) {
        try {
            Properties result = source.lookUp(first, second);
            const auto standing =
                static_cast<std::ptrdiff_t>(source.provenance().warnings.size()); // those are in the origin
            addOnce(_remarks, {result.warnings.begin() + standing, result.warnings.end()});
            if (_showsTransport) {
                addOnce(_remarks, {result.notes.begin() + std::ssize(source.provenance().notes), result.notes.end()});
            }
            return result;
        } catch (const Error& error) {
            // Both sides of the dome fail for one reason, in nearly the same words.
            if (!std::exchange(_failed, true)) {
                _remarks.push_back(error.message());
            }
            return {};
        }
    }

    [[nodiscard]] Cell cell() const { return Message::list(_remarks, " "); }

private:
    bool _showsTransport;
    bool _failed = false;
    Messages _remarks;
};

Column qualified(Column column, const std::string& key, const Message& words) {
    column.key += "_" + key;
    column.heading = Message::list({column.heading, words}, " ");
    return column;
}

class Builder {
public:
    Builder(const TableSpec& spec, const std::vector<SourcePointer>& sources, Work& work)
        : _spec(spec), _sources(sources), _source(*sources.front()), _work(work), _running(spec.running()),
          _other(_running == P::Temperature ? P::Pressure : P::Temperature), _values(spec.rowValues()),
          _columns(spec.chosenColumns()) {
        std::erase_if(_columns, [](Property property) { return property <= P::Pressure; });
        _showsTransport = std::any_of(_columns.begin(), _columns.end(),
                                      [](Property property) { return about(property).hasMethod(); });
        _table.origin = originOf(_source);
    }

    Table saturation() {
        _table.title = Message::tr("Saturation table of %1", _source.refrigerant().name());
        _table.origin.tags.insert(_table.origin.tags.end(),
                                  {{"q", "0"}, {"given", std::string(about(_running).key) + " q"}});
        _table.columns = {columnFor(_running)};
        addBoundaryColumns(_source, columnFor(_other));
        const auto isShared = [](Property property) {
            return property == P::LatentHeat || property == P::SurfaceTension;
        };
        for (const Property property : _columns) {
            if (isShared(property)) {
                _methods.addColumn(_table, property, columnFor(property));
            } else {
                _methods.addColumn(_table, property, qualified(columnFor(property), "liquid", Message::tr("liquid")));
                _methods.addColumn(_table, property, qualified(columnFor(property), "vapour", Message::tr("vapour")));
            }
        }
        return fill(_values.size(), [&](std::size_t i, Remarks& remarks) {
            const Properties liquid = remarks.lookUp(_source, {_running, _values[i]}, givenQ(0));
            const Properties vapour = remarks.lookUp(_source, {_running, _values[i]}, givenQ(1));
            Row row{_values[i]};
            addBoundaryCells(_source, liquid, vapour, row);
            for (const Property property : _columns) {
                MethodColumns::addCells(row, liquid, property);
                if (!isShared(property)) {
                    MethodColumns::addCells(row, vapour, property);
                }
            }
            return row;
        });
    }

    Table card() {
        _table.title = Message::tr("Pressure–temperature card");
        _table.origin = {{Message::tr("Model: %1", _source.provenance().modelTitle)},
                         {},
                         {{"model", _source.provenance().modelKey}}};
        _table.columns = {columnFor(_running)};
        _table.isCard = true;
        for (const SourcePointer& source : _sources) {
            const std::string& name = source->refrigerant().name();
            _table.origin.lines.push_back(source->describe().front());
            addOnce(_table.origin.warnings, source->provenance().warnings);
            addOnce(_table.origin.notes, source->provenance().notes);
            addBoundaryColumns(*source, {name, Message::literal(name), about(_other).dimension});
        }
        std::vector<Messages> warnings(_values.size());
        Table card = fill(_values.size(), [&](std::size_t i, Remarks& remarks) {
            Row row{_values[i]};
            for (const SourcePointer& source : _sources) {
                const Properties liquid = remarks.lookUp(*source, {_running, _values[i]}, givenQ(0));
                const Properties vapour = remarks.lookUp(*source, {_running, _values[i]}, givenQ(1));
                addBoundaryCells(*source, liquid, vapour, row);
                addOnce(warnings[i], liquid.warnings);
                addOnce(warnings[i], vapour.warnings);
            }
            return row;
        });
        for (const Messages& ofRow : warnings) { // on paper, a card has no column of remarks
            addOnce(card.origin.warnings, ofRow);
        }
        return card;
    }

    Table lines() {
        const std::string& name = _source.refrigerant().name();
        _table.title =
            _spec.kind == TableKind::Isobar ? Message::tr("Isobars of %1", name) : Message::tr("Isotherms of %1", name);
        _table.origin.tags.emplace_back("given", "T rho");
        std::erase_if(_columns, [](Property property) { return property == P::Density || property == P::Quality; });
        _columns.insert(_columns.begin(), {_other, _running, P::Density, P::Quality});
        for (const Property property : _columns) {
            _methods.addColumn(_table, property, columnFor(property));
        }
        _table.columns.push_back({"phase", Message::tr("Phase")});
        std::vector<std::pair<Input, Input>> states;
        for (const double line : _spec.lines) {
            addStatesAlong({_other, line}, states);
        }
        return fill(states.size(), [&](std::size_t i, Remarks& remarks) {
            const auto& [line, place] = states[i];
            Properties state = remarks.lookUp(_source, line, place);
            const Cell phase = state[P::Density] ? Cell(state.phaseName()) : Cell();
            state[line.property] = line.value;
            state[place.property] = place.value;
            Row row;
            for (const Property property : _columns) {
                MethodColumns::addCells(row, state, property);
            }
            row.push_back(phase);
            return row;
        });
    }

    Table superheat() {
        _table.title = Message::tr("Superheated vapour of %1", _source.refrigerant().name());
        _table.columns = {{"state", Message::tr("State")}, columnFor(P::Temperature)};
        for (const double pressure : _spec.lines) {
            for (const Property property : _columns) {
                _methods.addColumn(_table, property,
                                   qualified(columnFor(property), "at_" + shortDigits(pressure, 7) + "_Pa",
                                             Message::tr("at %1", pascal(pressure))));
            }
            if (const std::optional<Properties> dew = _source.tryLookUp(givenP(pressure), givenQ(1))) {
                _table.origin.lines.push_back(
                    Message::tr("Dew point at %1: %2", pascal(pressure), kelvin((*dew)[P::Temperature].value_or(NAN))));
            }
        }
        return fill(_values.size() + 1, [&](std::size_t i, Remarks& remarks) {
            Row row = i == 0 ? Row{Message::tr("saturated"), {}} : Row{{}, _values[i - 1]};
            for (const double pressure : _spec.lines) {
                const Properties state =
                    remarks.lookUp(_source, givenP(pressure), i == 0 ? givenQ(1) : givenT(_values[i - 1]));
                const bool isGas = state.phase == Phase::Vapour || state.phase == Phase::Supercritical;
                for (const Property property : _columns) {
                    MethodColumns::addCells(row, isGas ? state : Properties(), property);
                }
            }
            return row;
        });
    }

private:
    void addBoundaryColumns(const PropertySource& source, const Column& column) {
        if (source.refrigerant().isPure()) {
            _table.columns.push_back(column);
        } else {
            _table.columns.push_back(qualified(column, "bubble", Message::tr("bubble")));
            _table.columns.push_back(qualified(column, "dew", Message::tr("dew")));
        }
    }

    void addBoundaryCells(const PropertySource& source, const Properties& liquid, const Properties& vapour,
                          Row& row) const {
        if (!source.refrigerant().isPure()) {
            row.emplace_back(liquid[_other]);
        }
        row.emplace_back(vapour[_other] || !source.refrigerant().isPure() ? vapour[_other] : liquid[_other]);
    }

    /// The steps of one line, with its bubble and dew points in their places.
    void addStatesAlong(Input line, std::vector<std::pair<Input, Input>>& states) const {
        std::vector<std::pair<double, Input>> places;
        const bool rising = _values.front() <= _values.back();
        const bool liquidFirst = (_running == P::Temperature) == rising;
        const Interval covered{std::min(_values.front(), _values.back()), std::max(_values.front(), _values.back())};
        for (const double quality : {liquidFirst ? 0.0 : 1.0, liquidFirst ? 1.0 : 0.0}) {
            const std::optional<Properties> edge = _source.tryLookUp(line, givenQ(quality));
            const double at = edge ? (*edge)[_running].value_or(NAN) : NAN;
            if (covered.contains(
                    at)) { // a pure fluid's two edges differ by rounding, which must not decide their order
                places.emplace_back(!places.empty() && std::abs(at / places[0].first - 1) < 1e-8 ? places[0].first : at,
                                    givenQ(quality));
            }
        }
        for (const double value : _values) {
            places.emplace_back(value, Input{_running, value});
        }
        std::stable_sort(places.begin(), places.end(),
                         [=](const auto& a, const auto& b) { return rising ? a.first < b.first : a.first > b.first; });
        for (const auto& place : places) {
            states.emplace_back(line, place.second);
        }
    }

    Table fill(std::size_t count, const std::function<Row(std::size_t, Remarks&)>& makeRow) {
        _table.rows.resize(count);
        _work.forEach(count, [&](std::size_t i) {
            Remarks remarks(_showsTransport);
            Row& row = _table.rows[i] = makeRow(i, remarks);
            row.push_back(remarks.cell());
            row.shrink_to_fit();
        });
        _table.columns.push_back({"remarks", Message::tr("Remarks")});
        if (std::none_of(_table.rows.begin(), _table.rows.end(),
                         [](const Row& row) { return row.back().text() != nullptr; })) {
            _table.removeColumn(_table.columns.size() - 1);
        }
        _methods.finish(_table, _source.refrigerant());
        return std::move(_table);
    }

    const TableSpec& _spec;
    const std::vector<SourcePointer>& _sources;
    const PropertySource& _source;
    Work& _work;
    Property _running;
    Property _other;
    std::vector<double> _values;
    std::vector<Property> _columns;
    bool _showsTransport = false;
    MethodColumns _methods;
    Table _table;
};

} // namespace

Column columnFor(Property property) {
    const PropertyInfo& info = about(property);
    return {std::string(info.key), Message::literal(info.symbol), info.dimension, info.name};
}

Property TableSpec::running() const {
    const bool mayChoose = kind == TableKind::Saturation || kind == TableKind::Card;
    return kind == TableKind::Isotherm || (mayChoose && byPressure) ? P::Pressure : P::Temperature;
}

Dimension TableSpec::stepDimension() const {
    return running() == P::Pressure ? Dimension::PressureDifference : Dimension::TemperatureDifference;
}

std::vector<Property> TableSpec::chosenColumns() const {
    if (!columns.empty()) {
        return columns;
    }
    switch (kind) {
    case TableKind::Saturation:
        return {P::Density, P::Enthalpy, P::LatentHeat, P::Entropy};
    case TableKind::Superheat:
        return {P::Volume, P::Enthalpy, P::Entropy};
    default:
        return {P::Density, P::Enthalpy, P::Entropy, P::IsobaricHeatCapacity, P::SpeedOfSound};
    }
}

void TableSpec::fitTo(Interval saturation) {
    const double first = from + step * std::ceil((saturation.low - from) / step);
    const double last = from + step * std::floor((saturation.high - from) / step);
    const bool overlaps = std::max(from, first) + 3 * step < std::min(to, last);
    from = overlaps ? std::max(from, first) : first;
    to = overlaps ? std::min(to, last) : last;
}

std::vector<double> TableSpec::rowValues() const {
    checkedInputs({running(), from}, {running(), to});
    if (!(step > 0) || !std::isfinite(step)) {
        throw Error(Cause::BadInput, Message::tr("The step must be above zero."), "step");
    }
    const bool hasLines = kind != TableKind::Saturation && kind != TableKind::Card;
    if (hasLines && lines.empty()) {
        throw Error(Cause::BadInput, Message::tr("This table needs at least one pressure or temperature to follow."),
                    "at");
    }
    const double count = std::floor(std::abs(to - from) / step + 1e-9) + 1;
    const double copies = hasLines ? static_cast<double>(lines.size()) : 2;
    const double rows = kind == TableKind::Isobar || kind == TableKind::Isotherm ? count * copies : count;
    if (rows > mostTableRows || count * copies * static_cast<double>(chosenColumns().size() + 2) > mostTableCells) {
        throw Error(
            Cause::BadInput,
            Message::tr(
                "That would be %1 rows; a table can have %2 rows and %3 cells. Take a larger step or fewer columns.",
                rows, mostTableRows, mostTableCells),
            "step");
    }
    std::vector<double> values(static_cast<std::size_t>(count));
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = from + std::copysign(step, to - from) * static_cast<double>(i);
    }
    return values;
}

Table propertyTable(const TableSpec& spec, const std::vector<SourcePointer>& sources, Work& work) {
    Builder builder(spec, sources, work);
    switch (spec.kind) {
    case TableKind::Saturation:
        return builder.saturation();
    case TableKind::Card:
        return builder.card();
    case TableKind::Superheat:
        return builder.superheat();
    default:
        return builder.lines();
    }
}

void requireTableSize(std::size_t rows) {
    if (rows > mostTableRows) {
        throw Error(Cause::BadInput, Message::tr("That makes %1 rows, and a table can have %2; take a part of it.",
                                                 rows, mostTableRows));
    }
}

} // namespace dewline
