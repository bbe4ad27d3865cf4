#include "app/reports/case_report.h"

#include "app/reports/cycle_report.h"
#include "app/session/cycle_edits.h"

namespace dewline {
namespace {

struct CaseColumn {
    Message name;
    Facts results = {}, inputs = {};
};

CaseColumn columnOf(const Message& name, const CaseResult& result, const Session& session) {
    const Refrigerant& fluid = result.kept.fluid;
    const Outcome<Plant>& cycle = result.cycle;

    CaseColumn column{name};
    if (cycle.value && !cycle.error) {
        column.results = cycleFacts(*cycle.value, session.units);
        column.inputs = cycleInputs(*cycle.value);
    } else {
        column.results = {{"cop", Message::tr("COP, cooling"), Message::tr("cannot run")}};
        column.inputs = cycleInputs(result.kept.cycle, !fluid.isPure());
    }
    const Potential gwp = globalWarmingPotential(fluid, session.compare.filter.scale);
    column.results.push_back({"gwp", Message::literal("GWP"), Cell(gwp.exact()).shownAs(gwp.describe())});
    column.results.push_back({"safety_class", Message::tr("Safety class"), fluid.safetyClass()});
    column.inputs.insert(column.inputs.begin(), {{"fluid", Message::tr("Fluid"), fluid.shortTitle()},
                                                 {"model", Message::tr("Model"), result.kept.model.title()}});
    return column;
}

/// One key may mean different things in two layouts, and then has two labels.
auto sameAs(const Fact& fact) {
    return [&fact](const Fact& other) { return other.key == fact.key && other.label == fact.label; };
}

/// Every fact that any column has, each after the one that it follows there.
Facts rowsOf(const std::vector<CaseColumn>& columns, Facts CaseColumn::*part) {
    Facts rows;
    for (const CaseColumn& column : columns) {
        auto next = rows.begin();
        for (const Fact& fact : column.*part) {
            const auto found = std::ranges::find_if(rows, sameAs(fact));
            next = (found != rows.end() ? found : rows.insert(next, fact)) + 1;
        }
    }
    return rows;
}

Cell signedCell(double value, const std::string& digits) {
    const bool isZero = digits.find_first_of("123456789") == std::string::npos;
    return Cell(value).shownAs(Message::literal(value > 0 && !isZero ? "+" + digits : digits));
}

/// With the decimals that the two values have. Temperatures and gauge pressures have no percentages.
std::array<Cell, 2> differences(const Fact& fact, const Fact& first, const Units& units) {
    if (!fact.value.isNumber() || !first.value.isNumber()) {
        return {};
    }
    const Dimension dimension = fact.dimension;
    constexpr double rounding = 1e-12; // of two solutions of the same input
    const bool isSame =
        std::abs(fact.value.number() - first.value.number()) <= rounding * std::abs(first.value.number());
    const double change =
        isSame ? 0 : units.fromSi({fact.value.number(), dimension}) - units.fromSi({first.value.number(), dimension});
    const std::string like = first.value.wording() != nullptr ? units.say(*first.value.wording())
                                                              : units.number({first.value.number(), dimension});
    const std::size_t sign = like.find(units.decimalSign);
    const std::size_t decimals = sign == std::string::npos
                                     ? 0
                                     : std::min(like.find_first_not_of("0123456789", sign + 1), like.size()) - sign - 1;
    const bool hasRatio = dimension != Dimension::Temperature && dimension != Dimension::TemperatureDifference &&
                          first.value.number() != 0 && !(dimension == Dimension::Pressure && units.isGauge());
    const double percent = isSame ? 0 : 100 * (fact.value.number() / first.value.number() - 1);
    constexpr double tenfold = 1000; // as between two GWPs; beyond it a percentage says nothing
    return {signedCell(change, units.localised(like.find('e') != std::string::npos
                                                   ? fixedDigits(change, 3)
                                                   : fixedDecimals(change, static_cast<int>(decimals)))),
            hasRatio && percent < tenfold ? signedCell(percent, units.localised(fixedDecimals(percent, 1))) : Cell()};
}

void addCaseRows(Table& table, const std::vector<CaseColumn>& columns, Facts CaseColumn::*part, const Units& units) {
    for (const Fact& heading : rowsOf(columns, part)) {
        const auto factOf = [&](const CaseColumn& column) {
            const auto found = std::ranges::find_if(column.*part, sameAs(heading));
            return found != (column.*part).end() ? *found : Fact{heading.key, heading.label, {}, heading.dimension};
        };
        const Fact first = factOf(columns.front());
        std::vector<Cell> row{heading.label, units.symbol(heading.dimension), converted(first, units)};
        bool differs = false;
        for (std::size_t i = 1; i < columns.size(); ++i) {
            const Fact fact = factOf(columns[i]);
            const auto [change, percent] = differences(fact, first, units);
            row.insert(row.end(), {converted(fact, units), change, percent});
            differs = differs || shownValue(fact, units) != shownValue(first, units);
        }
        if (differs || part == &CaseColumn::results) {
            table.rows.push_back(std::move(row));
        }
    }
}

/// Null unless it is one of several; beside its own copy alone, it shows what there is to compare with.
const Case* presentAmongCases(const Results& results) {
    const std::vector<Case>& cases = results.session.cases;
    const auto same = std::ranges::find_if(cases, [&](const Case& kept) { return isPresent(kept, results.session); });
    return cases.size() > 1 && results.presentName.empty() && same != cases.end() ? &*same : nullptr;
}

} // namespace

Ink caseInk(std::size_t index) {
    static constexpr std::array<std::size_t, 7> inks{0, 4, 2, 6, 5, 7, 1}; // the isotherms' colour comes last
    return seriesInk(inks.at(index % inks.size()));
}

Message presentCaseName(const Results& results) {
    if (const Case* kept = presentAmongCases(results)) {
        return Message::literal(kept->name);
    }
    const Message name =
        results.presentName.empty() ? results.session.fluid.shortTitle() : Message::literal(results.presentName);
    return results.presentName.empty() ? Message::tr("%1 (now)", name) : name;
}

void addCaseOrigin(Origin& origin, const CaseResult& result, bool withCycle) {
    Messages parts = result.source ? result.source->describe() : Messages{result.kept.fluid.title()};
    Messages warnings = result.source ? result.source->provenance().warnings : Messages();
    if (withCycle && result.cycle.value) {
        parts.push_back(inOneLine(cycleInputs(*result.cycle.value)));
        addOnce(warnings, result.cycle.value->warnings);
    } else if (result.cycle.error && (withCycle || !result.source)) {
        warnings.push_back(result.cycle.error->message());
    }
    origin.lines.push_back(Message::tr("Case “%1”: %2", result.kept.name, Message::list(parts, "; ")));
    for (const Message& warning : warnings) {
        origin.warnings.push_back(Message::tr("%1: %2", result.kept.name, warning));
    }
}

Table caseTable(const Results& results) {
    const Session& session = results.session;
    const Units units = session.units.forMolarMass(0); // the fluids' molar masses differ
    Table table{Message::tr("Cases"), {}, {{"quantity", Message::tr("Quantity")}, {"unit", Message::tr("Unit")}}};
    std::vector<CaseColumn> columns;
    for (const CaseResult& one : results.cases) {
        columns.push_back(columnOf(Message::literal(one.kept.name), one, session));
        addCaseOrigin(table.origin, one, true);
    }
    const CaseResult present{
        {units.say(presentCaseName(results)), session.fluid, results.model, session.cycle, session.upperFluid},
        results.reference,
        results.source,
        results.current().cycle};
    if (presentAmongCases(results) == nullptr) {
        columns.push_back(columnOf(presentCaseName(results), present, session));
        addCaseOrigin(table.origin, present, true);
    }
    table.origin.lines.push_back(Message::tr("GWP: %1", gwpScaleName(session.compare.filter.scale)));
    for (const CaseColumn& column : columns) {
        const std::string key = plainEnglish(column.name);
        table.columns.push_back({key, column.name});
        if (&column != &columns.front()) {
            const Message explanation = Message::tr("%1 less %2", column.name, columns.front().name);
            table.columns.push_back({key + " difference", Message::literal("Δ"), Dimension::None, explanation});
            table.columns.push_back({key + " difference %", Message::literal("Δ %"), Dimension::None, explanation});
        }
    }
    addCaseRows(table, columns, &CaseColumn::results, units);
    table.rows.emplace_back(table.columns.size()).front() = Message::tr("Inputs that differ:");
    const std::size_t before = table.rows.size();
    addCaseRows(table, columns, &CaseColumn::inputs, units);
    table.rows.resize(table.rows.size() - (table.rows.size() == before ? 1 : 0));
    return table;
}

} // namespace dewline
