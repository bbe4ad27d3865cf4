#include "engine/code/source_text.h"

#include "engine/core/text.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace dewline {
namespace {

/// Nothing in it can end a comment, go on to the next line, or turn the text around.
std::string asComment(std::string text) {
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < ' ' || c == 127; }, ' ');
    for (const char last : {'\xaa', '\xab', '\xac', '\xad', '\xae'}) {
        text = replaced(replaced(std::move(text), std::string("\xe2\x80") + last, " "),
                        std::string("\xe2\x81") + static_cast<char>(last - 4), " ");
    }
    return replaced(replaced(replaced(std::move(text), "*/", "* /"), "/*", "/ *"), "?/", "? /");
}

/// The heading, the functions and the equations, wrapped, with `margin` before each line.
std::string commentBlock(const Code& code, const std::string& prefix, const std::string& margin) {
    constexpr std::size_t width = 110;
    std::vector<std::string> paragraphs = code.heading;
    paragraphs.insert(paragraphs.end(),
                      {"", "T is in K and p in Pa, absolute. Outside its range, each function gives NaN."});
    for (const Routine& routine : code.program.routines) {
        paragraphs.insert(paragraphs.end(), routine.meaning ? 1 : 0,
                          routine.meaning ? describe(routine, prefix + "_") : "");
    }
    paragraphs.emplace_back();
    paragraphs.insert(paragraphs.end(), code.program.remarks.begin(), code.program.remarks.end());
    std::string text;
    for (const std::string& paragraph : paragraphs) {
        std::string line = margin;
        for (const std::string& word : split(asComment(paragraph), ' ')) {
            if (line.size() + word.size() > width && line.size() > margin.size() + 4) {
                text += std::exchange(line, margin + "    ") + "\n";
            }
            line += word.empty() ? "" : " " + word;
        }
        text += line + "\n";
    }
    return text;
}

class SourceWriter {
public:
    SourceWriter(const Code& code, const std::string& prefix, bool isPython)
        : _program(code.program), _prefix(prefix + "_"), _isPython(isPython),
          _isFloat(!isPython && code.precision == Precision::Float), _type(_isFloat ? "float" : "double") {}

    std::string body() {
        for (const Program::Constant& constant : _program.constants) {
            if (_program.mentions(constant.name)) {
                writeConstant(constant);
            }
        }
        for (const bool isChebyshev : {false, true}) {
            if (_program.mentions(isChebyshev ? "chebyshev" : "polynomial")) {
                _isPython ? writePythonSeries(isChebyshev) : writeCSeries(isChebyshev);
            }
        }
        for (const Routine& routine : _program.routines) {
            _isPython ? writePythonRoutine(routine) : writeCRoutine(routine);
        }
        return std::move(_text);
    }

private:
    void line(int depth, const std::string& text) {
        _text += std::string(4 * static_cast<std::size_t>(depth), ' ') + text + "\n";
    }

    [[nodiscard]] std::string literal(double value) const {
        // A float would take what is smaller for zero, with a warning.
        std::string digits = _isFloat ? shortDigits(std::abs(value) < 1e-37 ? 0 : value, 9) : allDigits(value);
        return digits + (digits.find_first_of(".e") == std::string::npos ? ".0" : "") + (_isFloat ? "f" : "");
    }

    /// What is not for users is marked so, in each language's way.
    [[nodiscard]] std::string global(const std::string& name) const {
        const Routine* routine = _program.routine(name);
        if (routine != nullptr && routine->meaning) {
            return _prefix + name;
        }
        return _isPython ? "_" + name : _prefix + name + "_";
    }

    [[nodiscard]] std::string written(const Expression& expression) const {
        switch (expression.kind) {
        case Expression::Kind::Number:
            return literal(expression.number);
        case Expression::Kind::Name:
            if (expression.text == "settled") {
                return literal(settledIn(_isFloat ? Precision::Float : Precision::Double));
            }
            return _locals.contains(expression.text) ? expression.text : global(expression.text);
        case Expression::Kind::Operator:
            return expression.infix(symbolOf(expression),
                                    [this](const Expression& operand) { return written(operand); });
        case Expression::Kind::Call:
            break;
        }
        return called(expression);
    }

    [[nodiscard]] std::string symbolOf(const Expression& expression) const {
        if (_isPython && (expression.text == "&&" || expression.text == "||")) {
            return expression.text == "&&" ? " and " : " or ";
        }
        return expression.operands.size() == 1 ? expression.text : " " + expression.text + " ";
    }

    [[nodiscard]] std::string called(const Expression& call) const {
        std::vector<std::string> arguments;
        for (const Expression& operand : call.operands) {
            arguments.push_back(written(operand));
        }
        if (call.text == "pick") {
            return _isPython ? "(" + arguments[1] + " if " + arguments[0] + " else " + arguments[2] + ")"
                             : "(" + arguments[0] + " ? " + arguments[1] + " : " + arguments[2] + ")";
        }
        const bool isSeries = call.text == "polynomial" || call.text == "chebyshev";
        if (isSeries && !_isPython) {
            arguments.insert(arguments.begin() + 1,
                             std::to_string(_program.constant(call.operands[0].text)->values.size()));
        }
        const bool isPlain = call.text == "abs" || call.text == "min" || call.text == "max";
        const std::string builtIn =
            _isPython ? (isPlain ? "" : "math.") + call.text : (isPlain ? "f" : "") + call.text + (_isFloat ? "f" : "");
        return (isSeries || _program.routine(call.text) != nullptr ? global(call.text) : builtIn) + "(" +
               joined(arguments, ", ") + ")";
    }

    void writeConstant(const Program::Constant& constant) {
        const std::string name = global(constant.name);
        const std::string remark = constant.remark.empty() ? ""
                                                           : (_isPython ? "  # " + constant.remark
                                                                        : " /* " + asComment(constant.remark) + " */");
        if (!constant.isArray) {
            const std::string assignment = name + " = " + literal(constant.values.front());
            line(0, (_isPython ? assignment : "static const " + _type + " " + assignment + ";") + remark);
            return;
        }
        line(0, (_isPython ? name + " = (" : "static const " + _type + " " + name + "[] = {") + remark);
        for (std::size_t i = 0; i < constant.values.size();) {
            std::vector<std::string> items;
            for (; items.size() < 4 && i < constant.values.size(); ++i) {
                items.push_back(literal(constant.values[i]) + ",");
            }
            line(1, joined(items, " "));
        }
        line(0, _isPython ? ")" : "};");
    }

    void writeCSeries(bool isChebyshev) {
        const std::string name = global(isChebyshev ? "chebyshev" : "polynomial");
        line(0, "\nstatic inline " + _type + " " + name + "(const " + _type + " *c, int n, " + _type + " x)\n{");
        line(1, _type + (isChebyshev ? " sum = 0, before = 0;" : " sum = 0;"));
        line(1, "while (n-- > 0) {");
        if (isChebyshev) {
            line(2, _type + " next = 2 * x * sum - before + c[n];");
            line(2, "before = sum;");
        }
        line(2, isChebyshev ? "sum = next;" : "sum = sum * x + c[n];");
        line(1, "}");
        line(1, isChebyshev ? "return sum - x * before;\n}" : "return sum;\n}");
    }

    void writePythonSeries(bool isChebyshev) {
        line(0, "\n\ndef " + global(isChebyshev ? "chebyshev" : "polynomial") +
                    "(coefficients: tuple[float, ...], x: float) -> float:");
        line(1, isChebyshev ? "total = before = 0.0" : "total = 0.0");
        line(1, "for c in reversed(coefficients):");
        line(2, isChebyshev ? "total, before = 2 * x * total - before + c, total" : "total = total * x + c");
        line(1, isChebyshev ? "return total - x * before" : "return total");
    }

    void writeStatements(const std::vector<Statement>& statements, int depth) {
        for (const Statement& statement : statements) {
            if (statement.kind == Statement::Kind::Assign) {
                const std::string assignment = statement.name + " = " + written(statement.value);
                const bool isNew = _locals.insert(statement.name).second;
                line(depth, _isPython ? assignment : (isNew ? _type + " " : "") + assignment + ";");
            } else if (statement.kind == Statement::Kind::Require) {
                writeIf(depth, (_isPython ? "not (" : "!(") + written(statement.value) + ")",
                        _isPython ? "return math.nan" : "return (" + _type + ")NAN");
            } else {
                const std::string count = std::to_string(statement.count);
                line(depth, _isPython ? "for _ in range(" + count + "):"
                                      : "for (int pass = 0; pass < " + count + "; ++pass) {");
                writeStatements(statement.body, depth + 1);
                writeIf(depth + 1, written(statement.value), "break");
                _text += _isPython ? "" : std::string(4 * static_cast<std::size_t>(depth), ' ') + "}\n";
            }
        }
    }

    void writeIf(int depth, const std::string& condition, const std::string& action) {
        line(depth, _isPython ? "if " + condition + ":" : "if (" + condition + ")");
        line(depth + 1, action + (_isPython ? "" : ";"));
    }

    void writeCRoutine(const Routine& routine) {
        _locals = {routine.parameters.begin(), routine.parameters.end()};
        line(0, routine.meaning ? "\n/* " + describe(routine, _prefix) + " */" : "");
        line(0, "static inline " + _type + " " + global(routine.name) + "(" + _type + " " +
                    joined(routine.parameters, ", " + _type + " ") + ")\n{");
        writeStatements(routine.statements, 1);
        line(1, "return " + written(routine.result) + ";\n}");
    }

    /// Where C would go on with a NaN, Python raises.
    void writePythonRoutine(const Routine& routine) {
        _locals = {routine.parameters.begin(), routine.parameters.end()};
        line(0,
             "\n\ndef " + global(routine.name) + "(" + joined(routine.parameters, ": float, ") + ": float) -> float:");
        const int depth = routine.meaning ? 2 : 1;
        if (routine.meaning) {
            line(1, R"(""")" + describe(routine, _prefix) + R"(""")");
            line(1, "try:");
        }
        writeStatements(routine.statements, depth);
        line(depth, "return " + written(routine.result));
        if (routine.meaning) {
            line(1, "except (ArithmeticError, ValueError):");
            line(2, "return math.nan");
        }
    }

    const Program& _program;
    std::string _prefix;
    bool _isPython, _isFloat;
    std::string _type;
    std::set<std::string> _locals;
    std::string _text;
};

} // namespace

std::string identifierLike(std::string_view name) {
    const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    std::string result;
    for (const char c : name) {
        if (isLetter(c) || (c >= '0' && c <= '9')) {
            result += c;
        } else if (!result.empty() && result.back() != '_') {
            result += '_';
        }
    }
    result.erase(result.find_last_not_of('_') + 1);
    return result.empty() || !isLetter(result.front()) ? "r" + result : result;
}

std::string describe(const Routine& routine, const std::string& prefix) {
    return prefix + routine.name + "(" + joined(routine.parameters, ", ") + "): " + routine.meaning->words + ", in " +
           siUnitOf(routine.meaning->result);
}

std::string cHeader(const Code& code, const std::string& prefix) {
    const std::string guard = "DEWLINE_" + prefix + "_H";
    return "/*\n" + commentBlock(code, prefix, " *") + " */\n#ifndef " + guard + "\n#define " + guard +
           "\n\n#include <math.h>\n\n" + SourceWriter(code, prefix, false).body() + "\n#endif\n";
}

std::string pythonModule(const Code& code, const std::string& prefix) {
    // Python looks for an encoding in the first two lines, so they hold no text of the user's.
    std::string text = "# -*- coding: utf-8 -*-\n#\n" + commentBlock(code, prefix, "#") + "\nimport math\n\n" +
                       SourceWriter(code, prefix, true).body() + "\n\n";
    for (const Routine& routine : code.program.routines) {
        text += routine.meaning ? routine.name + " = " + prefix + "_" + routine.name + "\n" : "";
    }
    return text;
}

} // namespace dewline
