#pragma once

#include "engine/code/expression.h"
#include "engine/states/property.h"

#include <map>

namespace dewline {

/// One step of a routine.
struct Statement {
    enum class Kind { Assign, Require, Repeat };

    Kind kind;
    std::string name;
    Expression value; ///< Of the name; or what must hold; or what ends the repetition early.
    int count = 0;
    std::vector<Statement> body = {};
};

Statement let(std::string name, std::string_view value);
/// Unless it holds, the routine gives NaN.
Statement require(std::string_view condition);
/// At most `count` times. A spreadsheet always takes them all, so more rounds must do no harm.
Statement repeat(int count, std::vector<Statement> body, std::string_view until);

/// What a routine that is meant for users gives, so that it can be described and checked.
struct Meaning {
    Property result;
    std::string words;
    std::optional<double> quality = {}; ///< Of a saturated state, which has one input.
};

struct Routine {
    std::string name;
    std::vector<std::string> parameters; ///< With a meaning, T and p, or one of them.
    std::vector<Statement> statements;
    Expression result;
    std::optional<Meaning> meaning = {};
};

/// A model as formulas, in SI per kilogram. Besides earlier routines they may call exp, log, sqrt, atan, abs, pow, min,
/// max, pick(condition, a, b), and polynomial(array, x) and chebyshev(array, x), whose arrays begin with the lowest
/// order. `settled` is a few roundings of the type of number. No step may fail for a state that is in range, even one
/// whose value goes unused.
struct Program {
    struct Constant {
        std::string name;
        std::vector<double> values;
        std::string remark;
        bool isArray;
    };

    std::vector<Constant> constants = {};
    std::vector<Routine> routines = {};
    std::vector<std::string> remarks = {}; ///< The equations, and what to know of them.

    void define(const std::string& name, double value, const std::string& remark);
    void defineArray(const std::string& name, std::vector<double> values, const std::string& remark);
    void add(std::string name, std::vector<std::string> parameters, std::vector<Statement> statements,
             std::string_view result, std::optional<Meaning> meaning = {});

    /// Each is null if there is none.
    [[nodiscard]] const Constant* constant(std::string_view name) const;
    [[nodiscard]] const Routine* routine(std::string_view name) const;
    /// Whether any formula has this name or call.
    [[nodiscard]] bool mentions(std::string_view name) const;
};

enum class Precision { Double, Float };

double settledIn(Precision precision);

/// Runs a routine as the exported code would, rounding as that does.
double run(const Program& program, std::string_view routine, const std::vector<double>& arguments,
           Precision precision = Precision::Double);
/// An expression without calls of routines, in double precision.
double evaluate(const Program& program, const Expression& expression, const std::map<std::string, double>& variables);

/// A program with the words that head it. They may hold users' names.
struct Code {
    Program program = {};
    std::vector<std::string> heading = {};
    std::vector<std::vector<double>> samples = {}; ///< T and p of some states in range, to start a workbook with.
    Precision precision = Precision::Double;
};

/// "J/kg"
std::string siUnitOf(Property property);

} // namespace dewline
