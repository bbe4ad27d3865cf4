#include "engine/io/workbooks/formula_sheet.h"

#include "engine/analysis/model_code.h"
#include "engine/core/text.h"

namespace dewline {
namespace {

std::string columnLetters(std::size_t column) {
    return (column < 26 ? "" : columnLetters(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

/// A sheet has no functions and no loops, so each call and each round gets cells of its own.
class SheetBuilder {
public:
    SheetBuilder(const Code& code, const std::vector<const Routine*>& routines)
        : _program(code.program), _values(code.samples.size()) {
        const std::vector<std::string>& parameters = routines.front()->parameters;
        _sheet = {"By " + joined(parameters, " and "), {}, parameters.size(), routines.size()};
        std::vector<Expression> inputs;
        for (std::size_t i = 0; i < parameters.size(); ++i) {
            FormulaSheet::Cell& cell = _sheet.cells.emplace_back(
                FormulaSheet::Cell{parameters[i] + (parameters[i] == "T" ? " [K]" : " [Pa]"), {}, {}});
            inputs.push_back(cellAt(i));
            for (std::size_t row = 0; row < _values.size(); ++row) {
                cell.values.push_back(_values[row][inputs.back().text] =
                                          argumentsOf(*routines.front(), code.samples[row])[i]);
            }
        }
        _sheet.cells.resize(parameters.size() + routines.size());
        for (std::size_t i = 0; i < routines.size(); ++i) {
            const Routine& routine = *routines[i];
            FormulaSheet::Cell cell{routine.name + " [" + siUnitOf(routine.meaning->result) + "]",
                                    "IFERROR(" + written(call(routine, inputs)) + ",NA())",
                                    {}};
            for (const std::vector<double>& sample : code.samples) {
                cell.values.push_back(run(_program, routine.name, argumentsOf(routine, sample)));
            }
            _sheet.cells[parameters.size() + i] = cell;
        }
    }

    FormulaSheet sheet() && { return std::move(_sheet); }

private:
    using Kind = Expression::Kind;
    using Names = std::map<std::string, Expression>;

    static Expression cellAt(std::size_t column) { return {Kind::Name, columnLetters(column) + "#"}; }

    /// Equal formulas share a cell.
    Expression place(const std::string& heading, const Expression& value) {
        if (value.kind == Kind::Name || value.kind == Kind::Number) {
            return value;
        }
        const auto [entry, isNew] = _placed.emplace(written(value), _sheet.cells.size());
        if (isNew) {
            FormulaSheet::Cell& cell = _sheet.cells.emplace_back(FormulaSheet::Cell{heading, entry->first, {}});
            for (std::map<std::string, double>& row : _values) {
                row["#N/A"] = NAN;
                cell.values.push_back(evaluate(_program, value, row));
                row[cellAt(entry->second).text] = cell.values.back();
            }
        }
        return cellAt(entry->second);
    }

    /// In terms of cells and constants.
    Expression resolved(Expression expression, const Names& names) {
        if (expression.kind == Kind::Name) {
            return names.contains(expression.text) ? names.at(expression.text) : expression;
        }
        for (Expression& operand : expression.operands) {
            operand = resolved(operand, names);
        }
        if (expression.text == "polynomial" || expression.text == "chebyshev") {
            expression.operands[1] = place("x", expression.operands[1]);
        }
        const Routine* routine = expression.kind == Kind::Call ? _program.routine(expression.text) : nullptr;
        return routine != nullptr ? call(*routine, expression.operands) : expression;
    }

    void lay(const std::vector<Statement>& statements, Names& names, std::vector<Expression>& conditions) {
        for (const Statement& statement : statements) {
            if (statement.kind == Statement::Kind::Assign) {
                Expression cell = place(statement.name, resolved(statement.value, names));
                names[statement.name] = std::move(cell);
            } else if (statement.kind == Statement::Kind::Require) {
                conditions.push_back(resolved(statement.value, names));
            }
            for (int round = 0; round < statement.count; ++round) {
                lay(statement.body, names, conditions);
            }
        }
    }

    Expression call(const Routine& routine, const std::vector<Expression>& arguments) {
        Names names;
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            names[routine.parameters[i]] = place(routine.parameters[i], arguments[i]);
        }
        std::vector<Expression> conditions;
        lay(routine.statements, names, conditions);
        Expression result = resolved(routine.result, names);
        for (auto condition = conditions.rbegin(); condition != conditions.rend(); ++condition) {
            result = {Kind::Call, "pick", 0, {*condition, result, {Kind::Name, "#N/A"}}};
        }
        return place(routine.name, result);
    }

    [[nodiscard]] std::string constantCell(const std::string& name, std::size_t term) const {
        return "$" + columnLetters(2 + term) + "$" +
               std::to_string(_program.constant(name) - _program.constants.data() + 1);
    }

    [[nodiscard]] std::string writtenSeries(const Expression& call) const {
        const std::string& array = call.operands[0].text;
        const std::size_t count = _program.constant(array)->values.size();
        const std::string x = written(call.operands[1]);
        const std::string sheet = std::string(constantsSheet) + "!";
        if (call.text == "chebyshev") {
            const std::string range = sheet + constantCell(array, 0) + ":" + constantCell(array, count - 1);
            return "SUMPRODUCT(" + range + "*COS((COLUMN(" + range + ")-3)*ACOS(" + x + ")))";
        }
        std::string text;
        for (std::size_t term = 0; term < count; ++term) {
            text.append("(")
                .append(sheet)
                .append(constantCell(array, term))
                .append(term + 1 < count ? "+" + x + "*" : "");
        }
        return text + std::string(count, ')');
    }

    [[nodiscard]] std::string writtenName(const std::string& name) const {
        if (name == "settled" || name == "#N/A") {
            return name == "settled" ? allDigits(settledIn(Precision::Double)) : "NA()";
        }
        return name.ends_with('#') ? name : std::string(constantsSheet) + "!" + constantCell(name, 0);
    }

    [[nodiscard]] std::string written(const Expression& expression) const {
        static const std::map<std::string, std::string> functions{
            {"exp", "EXP"}, {"log", "LN"},  {"sqrt", "SQRT"}, {"atan", "ATAN"}, {"abs", "ABS"}, {"pow", "POWER"},
            {"min", "MIN"}, {"max", "MAX"}, {"pick", "IF"},   {"&&", "AND"},    {"||", "OR"}};
        if (expression.kind == Kind::Number || expression.kind == Kind::Name) {
            return expression.kind == Kind::Number ? allDigits(expression.number) : writtenName(expression.text);
        }
        if (!functions.contains(expression.text)) {
            return expression.kind == Kind::Call ? writtenSeries(expression)
                                                 : expression.infix(expression.text, [this](const Expression& operand) {
                                                       return written(operand);
                                                   });
        }
        std::vector<std::string> arguments;
        for (const Expression& operand : expression.operands) {
            arguments.push_back(written(operand));
        }
        return functions.at(expression.text) + "(" + joined(arguments, ",") + ")";
    }

    const Program& _program;
    std::vector<std::map<std::string, double>> _values; ///< Of each sample row's cells.
    std::map<std::string, std::size_t> _placed;
    FormulaSheet _sheet;
};

} // namespace

std::vector<FormulaSheet> formulaSheets(const Code& code) {
    std::vector<FormulaSheet> sheets;
    for (const std::vector<std::string>& parameters : {std::vector<std::string>{"T", "p"}, {"p"}, {"T"}}) {
        std::vector<const Routine*> routines;
        for (const Routine& routine : code.program.routines) {
            routines.insert(routines.end(), routine.meaning && routine.parameters == parameters ? 1 : 0, &routine);
        }
        if (!routines.empty()) {
            sheets.push_back(SheetBuilder(code, routines).sheet());
        }
    }
    return sheets;
}

} // namespace dewline
