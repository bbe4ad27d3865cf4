#include "engine/code/program.h"

#include "engine/core/error.h"
#include "engine/units/unit.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace dewline {
namespace {

bool mentionsIn(const Expression& expression, std::string_view name) {
    return expression.text == name ||
           std::ranges::any_of(expression.operands, [&](const Expression& one) { return mentionsIn(one, name); });
}

bool mentionsIn(const std::vector<Statement>& statements, std::string_view name) {
    return std::ranges::any_of(
        statements, [&](const Statement& one) { return mentionsIn(one.value, name) || mentionsIn(one.body, name); });
}

template <typename Number>
class Interpreter {
public:
    using Variables = std::map<std::string, Number>;

    explicit Interpreter(const Program& program) : _program(program) {}

    [[nodiscard]] Number call(const Routine& routine, const std::vector<Number>& arguments) const {
        Variables variables;
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            variables[routine.parameters.at(i)] = arguments[i];
        }
        return perform(routine.statements, variables) ? valueOf(routine.result, variables) : NAN;
    }

    [[nodiscard]] Number valueOf(const Expression& expression, const Variables& variables) const {
        const auto operand = [&](std::size_t i) { return valueOf(expression.operands[i], variables); };
        switch (expression.kind) {
        case Expression::Kind::Number:
            return static_cast<Number>(expression.number);
        case Expression::Kind::Name:
            return named(expression.text, variables);
        case Expression::Kind::Operator:
            return expression.operands.size() == 1 ? -operand(0) : operate(expression.text, operand(0), operand(1));
        case Expression::Kind::Call:
            break;
        }
        if (expression.text == "pick") {
            return operand(0) != 0 ? operand(1) : operand(2);
        }
        if (expression.text == "polynomial" || expression.text == "chebyshev") {
            return series(_program.constant(expression.operands[0].text)->values, operand(1),
                          expression.text == "chebyshev");
        }
        std::vector<Number> arguments;
        for (std::size_t i = 0; i < expression.operands.size(); ++i) {
            arguments.push_back(operand(i));
        }
        const Routine* routine = _program.routine(expression.text);
        return routine != nullptr ? call(*routine, arguments)
                                  : builtIn(expression.text, arguments.front(), arguments.back());
    }

private:
    bool perform(const std::vector<Statement>& statements, Variables& variables) const {
        for (const Statement& statement : statements) {
            if (statement.kind == Statement::Kind::Assign) {
                const Number value = valueOf(statement.value, variables);
                variables[statement.name] = value;
            } else if (statement.kind == Statement::Kind::Require && valueOf(statement.value, variables) == 0) {
                return false;
            }
            for (int round = 0; round < statement.count && (round == 0 || valueOf(statement.value, variables) == 0);
                 ++round) {
                perform(statement.body, variables);
            }
        }
        return true;
    }

    [[nodiscard]] Number named(const std::string& name, const Variables& variables) const {
        if (const auto found = variables.find(name); found != variables.end()) {
            return found->second;
        }
        if (name == "settled") {
            return static_cast<Number>(settledIn(std::is_same_v<Number, float> ? Precision::Float : Precision::Double));
        }
        const Program::Constant* constant = _program.constant(name);
        return constant != nullptr
                   ? static_cast<Number>(constant->values.front())
                   : throw Error(Cause::Internal, Message::literal("Unknown name in a formula: " + name));
    }

    static Number operate(const std::string& symbol, Number a, Number b) {
        const bool orEqual = symbol.back() == '=' && a == b;
        switch (symbol.front()) {
        case '+':
            return a + b;
        case '-':
            return a - b;
        case '*':
            return a * b;
        case '/':
            return a / b;
        case '<':
            return a < b || orEqual;
        case '>':
            return a > b || orEqual;
        default:
            return symbol == "&&" ? a != 0 && b != 0 : a != 0 || b != 0;
        }
    }

    static Number builtIn(const std::string& name, Number a, Number b) {
        static const std::map<std::string, Number (*)(Number, Number)> functions{
            {"exp", [](Number x, Number) { return std::exp(x); }},
            {"log", [](Number x, Number) { return std::log(x); }},
            {"sqrt", [](Number x, Number) { return std::sqrt(x); }},
            {"atan", [](Number x, Number) { return std::atan(x); }},
            {"abs", [](Number x, Number) { return std::abs(x); }},
            {"pow", [](Number x, Number y) { return std::pow(x, y); }},
            {"min", [](Number x, Number y) { return std::fmin(x, y); }},
            {"max", [](Number x, Number y) { return std::fmax(x, y); }}};
        return functions.at(name)(a, b);
    }

    /// By Horner's rule, or by Clenshaw's.
    static Number series(const std::vector<double>& coefficients, Number x, bool isChebyshev) {
        Number sum = 0;
        Number before = 0;
        for (auto coefficient = coefficients.rbegin(); coefficient != coefficients.rend(); ++coefficient) {
            const auto c = static_cast<Number>(*coefficient);
            const Number next = isChebyshev ? 2 * x * sum - before + c : sum * x + c;
            before = std::exchange(sum, next);
        }
        return isChebyshev ? sum - x * before : sum;
    }

    const Program& _program;
};

} // namespace

Statement let(std::string name, std::string_view value) {
    return {Statement::Kind::Assign, std::move(name), Expression::parse(value)};
}

Statement require(std::string_view condition) {
    return {Statement::Kind::Require, {}, Expression::parse(condition)};
}

Statement repeat(int count, std::vector<Statement> body, std::string_view until) {
    return {Statement::Kind::Repeat, {}, Expression::parse(until), count, std::move(body)};
}

void Program::define(const std::string& name, double value, const std::string& remark) {
    std::erase_if(constants, [&](const Constant& earlier) { return earlier.name == name; });
    constants.push_back({name, {value}, remark, false});
}

void Program::defineArray(const std::string& name, std::vector<double> values, const std::string& remark) {
    values.resize(std::max<std::size_t>(1, values.size()));
    constants.push_back({name, std::move(values), remark, true});
}

void Program::add(std::string name, std::vector<std::string> parameters, std::vector<Statement> statements,
                  std::string_view result, std::optional<Meaning> meaning) {
    routines.push_back(
        {std::move(name), std::move(parameters), std::move(statements), Expression::parse(result), std::move(meaning)});
}

const Program::Constant* Program::constant(std::string_view name) const {
    const auto found = std::ranges::find(constants, name, &Constant::name);
    return found != constants.end() ? &*found : nullptr;
}

const Routine* Program::routine(std::string_view name) const {
    const auto found = std::ranges::find(routines, name, &Routine::name);
    return found != routines.end() ? &*found : nullptr;
}

bool Program::mentions(std::string_view name) const {
    return std::ranges::any_of(
        routines, [&](const Routine& one) { return mentionsIn(one.result, name) || mentionsIn(one.statements, name); });
}

double settledIn(Precision precision) {
    return precision == Precision::Float ? 1e-6 : 1e-14;
}

double run(const Program& program, std::string_view routine, const std::vector<double>& arguments,
           Precision precision) {
    const Routine& called = *program.routine(routine);
    return precision == Precision::Float
               ? Interpreter<float>(program).call(called, {arguments.begin(), arguments.end()})
               : Interpreter<double>(program).call(called, arguments);
}

double evaluate(const Program& program, const Expression& expression, const std::map<std::string, double>& variables) {
    return Interpreter<double>(program).valueOf(expression, variables);
}

std::string siUnitOf(Property property) {
    return std::string(unitsOf(about(property).dimension).front()->symbol);
}

} // namespace dewline
