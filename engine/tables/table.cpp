#include "engine/tables/table.h"

#include "engine/states/property_source.h"

namespace dewline {

Cell Cell::shownAs(const Message& words) const {
    Cell result = _number;
    result._words =
        std::make_shared<Words>(Words{text() != nullptr ? *text() : Message(), std::make_unique<Message>(words)});
    return result;
}

void Table::removeColumn(std::size_t column) {
    const auto offset = static_cast<std::ptrdiff_t>(column);
    columns.erase(columns.begin() + offset);
    for (std::vector<Cell>& row : rows) {
        row.erase(row.begin() + offset);
    }
}

std::string Table::shown(std::size_t row, std::size_t column, const Units& units) const {
    const Cell& cell = rows.at(row).at(column);
    if (!cell.isNumber() || cell.wording() != nullptr) {
        return cell.wording() != nullptr ? units.say(*cell.wording()) : "";
    }
    const Column& format = columns.at(column);
    const Quantity quantity{cell.number(), format.dimension};
    return format.decimals < 0 ? units.number(quantity)
                               : units.localised(fixedDecimals(units.fromSi(quantity), format.decimals));
}

std::string Table::shownHeading(std::size_t column, const Units& units) const {
    return units.heading(units.say(columns.at(column).heading), columns.at(column).dimension);
}

Origin originOf(const PropertySource& source) {
    const Refrigerant& refrigerant = source.refrigerant();
    Origin origin{source.describe(),
                  source.provenance().warnings,
                  {{"fluid", refrigerant.name()}},
                  refrigerant.molarMass(),
                  source.provenance().notes};
    if (!refrigerant.isPure()) {
        origin.tags.emplace_back("composition",
                                 refrigerant.withFractions(refrigerant.massFractions(), Basis::Mass).name());
    }
    origin.tags.emplace_back("model", source.provenance().modelKey);
    if (const std::optional<ReferenceState> reference = source.referenceState()) {
        origin.tags.emplace_back("reference", keyOf(referenceStateKeys, *reference));
    }
    return origin;
}

std::string shownValue(const Fact& fact, const Units& units) {
    if (fact.value.wording() != nullptr) {
        return units.say(*fact.value.wording());
    }
    return fact.value.isNumber() ? units.text({fact.value.number(), fact.dimension}) : "–";
}

Table asRow(const Facts& facts) {
    Table table{.rows = {{}}};
    for (const Fact& fact : facts) {
        table.columns.push_back({fact.key, fact.label, fact.dimension});
        table.rows.front().push_back(fact.value);
    }
    return table;
}

Cell converted(const Fact& fact, const Units& units) {
    const Quantity quantity{fact.value.number(), fact.dimension};
    return fact.value.isNumber() && fact.value.wording() == nullptr
               ? Cell(units.fromSi(quantity)).shownAs(Message::literal(units.number(quantity)))
               : fact.value;
}

Table asList(const Message& title, const Facts& facts, const Origin& origin, const Units& units) {
    Table table{
        title,
        origin,
        {{"quantity", Message::tr("Quantity")}, {"value", Message::tr("Value")}, {"unit", Message::tr("Unit")}}};
    for (const Fact& fact : facts) {
        table.rows.push_back({fact.label, converted(fact, units), units.symbol(fact.dimension)});
    }
    return table;
}

} // namespace dewline
