#include "engine/code/expression.h"

#include "engine/core/error.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace dewline {
namespace {

using Kind = Expression::Kind;

/// From the loosest to the tightest; a longer symbol stands before its own beginning.
constexpr std::array<std::array<std::string_view, 4>, 5> operatorLevels{
    {{"||"}, {"&&"}, {"<=", ">=", "<", ">"}, {"+", "-"}, {"*", "/"}}};

class ExpressionParser {
public:
    explicit ExpressionParser(std::string_view text) : _whole(text), _rest(text) {}

    Expression whole() {
        Expression result = atLevel(0);
        require(!take(" ") && _rest.empty());
        return result;
    }

private:
    void require(bool holds) const {
        if (!holds) {
            throw Error(Cause::Internal, Message::literal("Malformed formula: " + std::string(_whole)));
        }
    }

    bool take(std::string_view symbol) {
        _rest.remove_prefix(std::min(_rest.find_first_not_of(' '), _rest.size()));
        const bool isThere = !symbol.empty() && _rest.starts_with(symbol);
        _rest.remove_prefix(isThere ? symbol.size() : 0);
        return isThere;
    }

    Expression atLevel(std::size_t level) {
        if (level == operatorLevels.size()) {
            return take("-") ? Expression{Kind::Operator, "-", 0, {atLevel(level)}} : operand();
        }
        Expression left = atLevel(level + 1);
        const auto& symbols = operatorLevels.at(level);
        const auto next = [&] {
            return std::ranges::find_if(symbols, [this](std::string_view one) { return take(one); });
        };
        for (auto symbol = next(); symbol != symbols.end(); symbol = next()) {
            left = {Kind::Operator, std::string(*symbol), 0, {left, atLevel(level + 1)}};
        }
        return left;
    }

    Expression operand() {
        Expression result;
        if (take("(")) {
            result = atLevel(0);
            require(take(")"));
            return result;
        }
        require(!_rest.empty());
        if (_rest.front() >= '0' && _rest.front() <= '9') {
            const char* end = std::from_chars(_rest.data(), _rest.data() + _rest.size(), result.number).ptr;
            _rest.remove_prefix(static_cast<std::size_t>(end - _rest.data()));
            return result;
        }
        result = {Kind::Name, std::string(_rest.substr(0, _rest.find_first_of(" ()+-*/<>&|,")))};
        require(!result.text.empty());
        _rest.remove_prefix(result.text.size());
        if (take("(")) {
            result.kind = Kind::Call;
            do {
                result.operands.push_back(atLevel(0));
            } while (take(","));
            require(take(")"));
        }
        return result;
    }

    std::string_view _whole, _rest;
};

} // namespace

Expression Expression::parse(std::string_view text) {
    return ExpressionParser(text).whole();
}

int Expression::precedence() const {
    constexpr auto levels = static_cast<int>(operatorLevels.size());
    if (kind != Kind::Operator || operands.size() == 1) {
        return kind == Kind::Operator ? levels : levels + 1;
    }
    const auto level = std::ranges::find_if(operatorLevels,
                                            [&](const auto& symbols) { return std::ranges::count(symbols, text) > 0; });
    return static_cast<int>(level - operatorLevels.begin());
}

} // namespace dewline
