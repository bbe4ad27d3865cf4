#include "engine/units/parsing.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace dewline {
namespace {

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

std::string_view mantissaOf(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_of("0123456789.,"), text.size()));
    return text.substr(0, text.find_first_of("eE"));
}

/// Whether `digits` is a whole number in groups of three, such as 1,234,567.
bool isGrouped(std::string_view digits, char mark) {
    const std::vector<std::string> groups = split(digits, mark);
    const std::string& first = groups.front();
    return groups.size() > 1 && !first.empty() && first.size() <= 3 && first.front() != '0' &&
           std::all_of(groups.begin() + 1, groups.end(), [](const std::string& group) { return group.size() == 3; });
}

std::optional<double> readPlain(std::string_view text) {
    text.remove_prefix(text.starts_with('+') && !text.starts_with("+-") ? 1 : 0);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

std::string withAsciiSigns(std::string_view text) {
    std::string result = replaced(replaced(std::string(text), "−", "-"), "–", "-");
    for (const std::string_view mark : {"\u00a0", "\u202f", "\u2009", "'", "’"}) {
        result = replaced(std::move(result), mark, " ");
    }
    return result;
}

std::string example(Dimension dimension) {
    switch (dimension) {
    case Dimension::Temperature:
        return "-10C, 14F, 263.15K";
    case Dimension::Pressure:
        return "3.5bar, 350kPa, 50psig";
    case Dimension::None:
    case Dimension::Fraction:
        return "0.5";
    default:
        return "5" + Units().symbol(dimension);
    }
}

} // namespace

DecimalSign decimalSignShown(std::string_view number) {
    const std::string_view digits = mantissaOf(number);
    const std::size_t last = digits.find_last_of(".,");
    if (last == std::string_view::npos) {
        return DecimalSign::Unknown;
    }
    const char mark = digits[last];
    const std::size_t first = digits.find_first_of(".,");
    const bool hasExponent = number.find_first_of("eE") != std::string_view::npos;
    if (first == last && !hasExponent && isGrouped(digits, mark)) {
        return DecimalSign::Unknown;
    }
    const bool markGroups = first != last && digits[first] == mark;
    return (mark == '.') != markGroups ? DecimalSign::Point : DecimalSign::Comma;
}

std::optional<double> readNumber(std::string_view text, DecimalSign sign) {
    text = trimmed(text);
    if (const auto plain = readPlain(text); plain && (sign != DecimalSign::Comma || text.find('.') == text.npos)) {
        return plain;
    }
    std::string number = withAsciiSigns(text);
    if (number.empty() || number.find_first_not_of("0123456789+-., eE") != std::string::npos) {
        return std::nullopt;
    }
    if (sign == DecimalSign::Unknown) {
        sign = decimalSignShown(number);
    }
    if (sign == DecimalSign::Unknown && number.find(',') != std::string::npos) {
        const std::string whole = replaced(number, ",", "");
        if (!readPlain(whole)) {
            return std::nullopt;
        }
        throw Error(Cause::Ambiguous, Message::tr("“%1” could be %2 or %3; write one of those.", excerpt(text),
                                                  replaced(number, ",", "."), whole));
    }
    const char decimal = sign == DecimalSign::Comma ? ',' : '.';
    for (const char mark : {decimal == ',' ? '.' : ',', ' '}) {
        if (number.find(mark) != std::string::npos) {
            const std::string_view digits = mantissaOf(number);
            const std::size_t end = std::min(digits.find(decimal), digits.size());
            if (!isGrouped(digits.substr(0, end), mark) || digits.find(mark, end) != std::string_view::npos) {
                return std::nullopt;
            }
            std::erase(number, mark);
        }
    }
    std::replace(number.begin(), number.end(), ',', '.');
    return readPlain(number);
}

std::pair<std::string_view, std::string_view> splitNumberAndUnit(std::string_view text) {
    text = trimmed(text);
    std::size_t end = 0;
    for (const std::string_view sign : {"-", "+", "−", "–"}) {
        end = text.starts_with(sign) ? sign.size() : end;
    }
    const auto at = [&](std::size_t i) { return i < text.size() ? text[i] : '\0'; };
    while (isDigit(at(end)) || at(end) == '.' || at(end) == ',' || (at(end) == ' ' && isDigit(at(end + 1)))) {
        ++end;
    }
    const std::size_t exponent = end + (at(end + 1) == '-' || at(end + 1) == '+' ? 2 : 1);
    if ((at(end) == 'e' || at(end) == 'E') && isDigit(at(exponent))) {
        for (end = exponent; isDigit(at(end));) {
            ++end;
        }
    }
    return {text.substr(0, end), trimmed(text.substr(end))};
}

std::vector<std::string> listItems(std::string_view text) {
    std::vector<std::string> items = split(replaced(std::string(text), ", ", ";"), ';');
    if (trimmed(items.back()).empty()) {
        items.pop_back();
    }
    return items;
}

std::vector<double> readQuantities(std::string_view text, Dimension dimension, const Units& units) {
    std::vector<double> values;
    for (const std::string& item : listItems(text)) {
        values.push_back(readQuantity(item, dimension, units, BareNumber::InShownUnit));
    }
    return values;
}

std::optional<Interval> asRange(const std::vector<double>& ends) {
    if (!ends.empty() && ends.size() != 2) {
        throw Error(Cause::BadInput, Message::tr("A range is two values with a semicolon between them."));
    }
    return ends.empty() ? std::nullopt : std::optional(Interval{ends[0], ends[1]});
}

Message unitList(Dimension dimension) {
    std::vector<std::string> symbols;
    for (const Unit* unit : unitsOf(dimension)) {
        symbols.emplace_back(unit->symbol.empty() ? "-" : unit->symbol);
    }
    return Message::list(symbols);
}

double readQuantity(std::string_view text, Dimension dimension, const Units& units, BareNumber bare) {
    const auto [digits, symbol] = splitNumberAndUnit(text);
    // Someone whose decimal sign is the comma means a decimal by "1,234", and may mean a thousand by "1.234".
    DecimalSign sign = decimalSignShown(digits);
    if (sign == DecimalSign::Unknown && units.decimalSign == ',') {
        if (digits.find('.') != std::string_view::npos) {
            throw Error(Cause::Ambiguous,
                        Message::tr("“%1” could be %2 or %3; write one of those.", excerpt(digits),
                                    units.localised(excerpt(digits)), replaced(excerpt(digits), ".", "")));
        }
        sign = DecimalSign::Comma;
    }
    const std::optional<double> number = readNumber(digits, sign);
    if (!number) {
        throw Error(Cause::BadInput, Message::tr("“%1” is not a finite number; write it like this: %2.",
                                                 excerpt(trimmed(text)), example(dimension)));
    }
    const Unit* unit =
        symbol.empty() && bare == BareNumber::InShownUnit ? &units.of(dimension) : findUnit(dimension, symbol);
    if (unit == nullptr && symbol.empty()) {
        throw Error(Cause::BadInput,
                    Message::tr("“%1” has no unit; write it like this: %2.", excerpt(digits), example(dimension)));
    }
    if (unit == nullptr) {
        throw Error(Cause::BadInput, Message::tr("The unit “%1” does not fit here; use one of: %2.", excerpt(symbol),
                                                 unitList(dimension)));
    }
    const double value = units.toSi(*number, *unit);
    if (!std::isfinite(value)) {
        throw Error(Cause::BadInput, Message::tr("“%1” is too large.", excerpt(text)));
    }
    return value;
}

std::optional<Message> absolutePressureNote(std::string_view text, Dimension dimension, const Units& units) {
    const std::string symbol = lowered(splitNumberAndUnit(text).second);
    const Unit* unit = dimension == Dimension::Pressure && units.isGauge() ? findUnit(dimension, symbol) : nullptr;
    const bool saysAbsolute = symbol == "atm" || (unit != nullptr && unit->symbol == "µmHg") ||
                              symbol.find("abs") != std::string::npos || symbol.ends_with("(a)") ||
                              (symbol.ends_with('a') && !symbol.ends_with("pa"));
    if (unit == nullptr || unit->kind == Unit::Kind::Gauge || saysAbsolute) {
        return std::nullopt;
    }
    Units gauge = units;
    gauge.choose(*unit);
    gauge.setGauge(true);
    return Message::tr("“%1” was read as an absolute pressure, which is %2. For a gauge's reading, write %3.",
                       excerpt(trimmed(text)), pascal(readQuantity(text, dimension, units)),
                       unit->symbol == "inHg" ? inchesOfVacuum().symbol : gauge.chosen(dimension).symbol);
}

} // namespace dewline
