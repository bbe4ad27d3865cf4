#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dewline {

/// Arithmetic that C, Python and a spreadsheet can all hold.
struct Expression {
    enum class Kind { Number, Name, Operator, Call };

    Kind kind = Kind::Number;
    std::string text = {}; ///< The name, the operator or the function.
    double number = 0;
    std::vector<Expression> operands = {};

    /// Reads numbers, names, calls, brackets, + − * /, < <= > >=, && and ||, as C does. The text is the program's own,
    /// so a mistake in it is an internal Error.
    static Expression parse(std::string_view text);

    /// How tightly it binds: an operand that binds less tightly than its operator needs brackets.
    [[nodiscard]] int precedence() const;
    /// For an operator: its operands as `write` gives them, around `symbol`, with the brackets that keep their order.
    template <typename Write>
    [[nodiscard]] std::string infix(const std::string& symbol, const Write& write) const {
        const auto operand = [&](std::size_t i) {
            const bool isLast = i + 1 == operands.size();
            const int own = operands[i].precedence();
            const bool isLoose = own < precedence() + (isLast ? 1 : 0) || (text == "||" && operands[i].text == "&&");
            return isLoose ? "(" + write(operands[i]) + ")" : write(operands[i]);
        };
        return operands.size() == 1 ? symbol + operand(0) : operand(0) + symbol + operand(1);
    }
};

} // namespace dewline
