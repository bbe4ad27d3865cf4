#include "engine/core/text.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <numeric>

namespace dewline {
namespace {

/// Of the character that the text begins with, by RFC 3629. Zero if it is none.
std::size_t characterLength(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length == 0 || length == 1 || length > std::min<std::size_t>(4, text.size())) {
        return length == 0 ? 1 : 0;
    }
    unsigned code = lead & (0x7FU >> length);
    for (const char c : text.substr(1, length - 1)) {
        if ((static_cast<unsigned char>(c) & 0xC0U) != 0x80U) {
            return 0;
        }
        code = code << 6U | (static_cast<unsigned char>(c) & 0x3FU);
    }
    constexpr std::array<unsigned, 3> least{0x80, 0x800, 0x10000};
    const bool isAllowed = code >= least.at(length - 2) && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF) &&
                           code != 0xFFFE && code != 0xFFFF;
    return isAllowed ? length : 0;
}

template <typename... Format>
std::string written(double value, Format... format) {
    std::array<char, 400> buffer; // NOLINT(cppcoreguidelines-pro-type-member-init): to_chars fills it
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format...).ptr};
}

} // namespace

std::string_view trimmed(std::string_view text) {
    const auto isPlain = [](char c) { return c > ' ' && c < 127; };
    if (text.empty() || (isPlain(text.front()) && isPlain(text.back()))) {
        return text;
    }
    static constexpr std::array<std::string_view, 9> blanks{" ",      "\t",     "\r",     "\n",    "\u00a0",
                                                            "\u202f", "\u2009", "\u200b", "\ufeff"};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : blanks) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return result;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    std::size_t at = text.find(from);
    if (at == std::string::npos) {
        return text;
    }
    std::string result;
    std::size_t done = 0;
    for (; at != std::string::npos; at = text.find(from, done)) {
        result.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    return result.append(text, done);
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.emplace_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.emplace_back(text);
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string result;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        result.append(i > 0 ? separator : "").append(parts[i]);
    }
    return result;
}

std::string excerpt(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length > 0 && length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) {
        --length; // not inside a UTF-8 character
    }
    std::string result(text.substr(0, length));
    std::replace_if(
        result.begin(), result.end(), [](unsigned char c) { return c < ' '; }, ' ');
    return length < text.size() ? result + "…" : result;
}

std::string wellFormed(std::string_view text) {
    std::string result;
    result.reserve(text.size());
    while (!text.empty()) {
        const std::size_t length = characterLength(text);
        result += length > 0 ? text.substr(0, length) : "\ufffd";
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return result;
}

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 0; j < b.size(); ++j) {
            const std::size_t best = std::min({row[j] + 1, row[j + 1] + 1, diagonal + (letter == b[j] ? 0 : 1)});
            diagonal = row[j + 1];
            row[j + 1] = best;
        }
    }
    return row.back();
}

std::string allDigits(double value) {
    const double size = std::abs(value);
    return size >= 1e-4 && size < 1e15 ? written(value, std::chars_format::fixed) : written(value);
}

std::string fixedDecimals(double value, int decimals) {
    std::string text = written(value, std::chars_format::fixed, decimals);
    const bool negativeZero = text.front() == '-' && text.find_first_not_of("-0.") == std::string::npos;
    return negativeZero ? text.substr(1) : text;
}

std::string fixedDigits(double value, int digits) {
    const double size = std::abs(value);
    if (value == 0 || !std::isfinite(value)) {
        return written(value == 0 ? 0 : value);
    }
    if (size < 1e-4 || size >= 1e10) {
        return written(value, std::chars_format::scientific, digits - 1);
    }
    // The small factor puts 9.99999 in the decade that it rounds into.
    const int decade = static_cast<int>(std::floor(std::log10(size * (1 + 0.5 * std::pow(10.0, -digits)))));
    return fixedDecimals(value, std::max(0, digits - 1 - decade));
}

std::string shortDigits(double value, int digits) {
    return withoutTrailingZeros(fixedDigits(value, digits));
}

std::string withoutTrailingZeros(std::string text) {
    if (text.find('.') == std::string::npos) {
        return text;
    }
    const std::size_t end = std::min(text.find('e'), text.size());
    std::size_t keep = text.find_last_not_of('0', end - 1);
    keep += text[keep] == '.' ? 0 : 1;
    return text.erase(keep, end - keep);
}

} // namespace dewline
