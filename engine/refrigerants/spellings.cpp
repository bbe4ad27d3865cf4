#include "engine/refrigerants/spellings.h"

#include "engine/refrigerants/catalogue.h"
#include "engine/refrigerants/chemical_names.h"
#include "engine/units/parsing.h"

#include <algorithm>
#include <regex>

namespace dewline {
namespace {

constexpr std::size_t longestBlend = 400; ///< std::regex recurses for each character.

std::optional<SpelledBlend> readBracketed(std::string_view text) {
    SpelledBlend blend{{}, {}, Basis::Mole};
    for (const std::string& part : split(text, '&')) {
        const std::string_view item = trimmed(part);
        const std::size_t open = item.find('[');
        const std::optional<double> amount = open != std::string_view::npos && item.ends_with(']')
                                                 ? readNumber(item.substr(open + 1, item.size() - open - 2))
                                                 : std::nullopt;
        if (!amount) {
            return std::nullopt;
        }
        blend.names.emplace_back(item.substr(0, open));
        blend.amounts.push_back(*amount);
    }
    return blend;
}

/// Empty words say nothing; words that are not understood make the whole text so.
bool takeBasis(const std::string& words, SpelledBlend& blend) {
    const auto holdsAny = [text = lowered(words)](std::initializer_list<std::string_view> parts) {
        return std::ranges::any_of(parts, [&](std::string_view part) { return text.find(part) != std::string::npos; });
    };
    if (holdsAny({"mol", "摩尔", "stoffmenge"})) {
        blend.basis = Basis::Mole;
    } else if (holdsAny({"mas", "wt", "weight", "gew", "质量"})) {
        blend.basis = Basis::Mass;
    }
    return blend.basis || words.find_first_not_of(" %()") == std::string::npos;
}

std::optional<SpelledBlend> readSlashed(const std::string& text) {
    static const std::regex form(
        R"((?:([^/]*[^/ ]) +\()?([^/ ]+(?: ?/ ?[^/ ]*[^/ ,])+),? +([^/0-9]*?)\(?([0-9][0-9.,]*(?: ?%? ?/ ?[0-9][0-9.,]*)+)([^/]*))");
    std::smatch match;
    if (!std::regex_match(text, match, form)) {
        return std::nullopt;
    }
    SpelledBlend blend{split(match[2].str(), '/'), {}, {}, match[1]};
    for (const std::string& digits : split(replaced(replaced(match[4], "%", ""), ",", "."), '/')) {
        blend.amounts.push_back(readNumber(digits, DecimalSign::Point).value_or(-1));
    }
    return blend.names.size() == blend.amounts.size() && takeBasis(match[3].str() + match[5].str(), blend)
               ? std::optional(blend)
               : std::nullopt;
}

/// The digits of a refrigerant's number, such as "134" of "r134a". Empty for any other name.
std::string numberOf(const std::string& key) {
    static const std::regex number("r?[a-z]?([0-9]+)[a-np-z]*"); // an o is more likely a mistyped zero
    std::smatch match;
    return std::regex_match(key, match, number) ? match[1].str() : "";
}

bool differsByOneSlip(const std::string& typed, const std::string& known) {
    if (std::abs(std::ssize(typed) - std::ssize(known)) > 2) {
        return false;
    }
    const auto [left, right] = std::ranges::mismatch(typed, known);
    std::string swapped = typed;
    if (typed.end() - left >= 2) {
        std::iter_swap(swapped.begin() + (left - typed.begin()), swapped.begin() + (left - typed.begin()) + 1);
    }
    return swapped == known || editDistance(typed, known) <= (typed.size() >= 12 ? 2U : 1U);
}

} // namespace

std::string bareName(std::string_view name) {
    static const std::map<std::string, std::string> shortened{
        {"isobutan", "isobutane"}, {"ipentane", "isopentane"}, {"propylen", "propylene"}};
    name = trimmed(name);
    for (const std::string_view backend : {"HEOS::", "REFPROP::"}) {
        name.remove_prefix(name.starts_with(backend) ? backend.size() : 0);
    }
    for (const std::string_view extension : {".mix", ".fld", ".ppf"}) {
        name.remove_suffix(lowered(name).ends_with(extension) ? extension.size() : 0);
    }
    const auto found = shortened.find(lowered(name));
    return found != shortened.end() ? found->second : std::string(name);
}

std::optional<SpelledBlend> readSpelledBlend(std::string_view text) {
    if (text.size() > longestBlend) {
        return std::nullopt;
    }
    if (text.ends_with(']')) {
        return readBracketed(text);
    }
    std::string plain(text);
    for (const auto& [from, to] : {std::pair("（", " ("), {"）", ")"}, {"，", ", "}, {"\u00a0", " "}}) {
        plain = replaced(std::move(plain), from, to);
    }
    return plain.find('/') != std::string::npos ? readSlashed(plain) : std::nullopt;
}

std::vector<std::string> nearMisses(std::string_view name, const std::map<std::string, std::string>& names) {
    constexpr std::size_t shortest = 5; // one letter away from a shorter word is another word
    const std::string key = comparableName(excerpt(name));
    const std::string number = numberOf(key);
    std::vector<std::string> found;
    if (!structuresNamed(name).empty()) { // well spelt, and another substance
        return found;
    }
    if (const auto withZeros = names.find(replaced(key, "o", "0")); withZeros != names.end()) {
        return {withZeros->second};
    }
    for (const auto& [known, proper] : names) {
        // Another number is another refrigerant; only its letters may have slipped.
        const bool isNear = number.empty() ? key.size() >= shortest && differsByOneSlip(key, known)
                                           : known.find(number) != std::string::npos && number == numberOf(known) &&
                                                 !key.starts_with('e');
        if (isNear && found.size() < 5 && std::ranges::count(found, proper) == 0) {
            found.push_back(proper);
        }
    }
    return found;
}

} // namespace dewline
