#include "engine/core/embedded.h"
#include "engine/core/json.h"
#include "engine/core/text.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace dewline {
namespace {

/// The parser's own words for what is wrong, without its prefix and without the bytes that it quotes.
std::string complaintOf(const nlohmann::json::exception& error) {
    std::string_view words = error.what();
    const std::size_t dash = words.find(" - ");
    words.remove_prefix(dash != std::string_view::npos ? dash + 3 : words.find("] ") + 2);
    return excerpt(words.substr(0, words.find("; last read")));
}

} // namespace

JsonReader::JsonReader(std::shared_ptr<const nlohmann::json> value, std::string place)
    : _value(std::move(value)), _place(std::move(place)) {}

JsonReader JsonReader::parse(std::string_view text) {
    try {
        return {std::make_shared<nlohmann::json>(nlohmann::json::parse(text)), ""};
    } catch (const nlohmann::json::parse_error& error) {
        const std::string_view before = text.substr(0, error.byte - 1);
        throw Error(Cause::File, Message::tr("It is not valid JSON: %1 in line %2.", complaintOf(error),
                                             std::count(before.begin(), before.end(), '\n') + 1));
    } catch (const nlohmann::json::out_of_range& error) { // a number too large for a double
        throw Error(Cause::File, Message::tr("It is not valid JSON: %1.", complaintOf(error)));
    }
}

JsonReader JsonReader::embedded(const std::string& path) {
    return parse(embeddedFile(path).value());
}

void JsonReader::refuse(const Message& expected) const {
    throw Error(Cause::File, Message::tr("“%1” must be %2.", _place.empty() ? "/" : excerpt(_place), expected));
}

void JsonReader::requireObject() const {
    if (!_value->is_object()) {
        refuse(Message::tr("an object"));
    }
}

bool JsonReader::has(std::string_view key) const {
    requireObject();
    const auto member = _value->find(std::string(key));
    return member != _value->end() && !member->is_null();
}

JsonReader JsonReader::operator[](std::string_view key) const {
    std::string place = (_place.empty() ? "" : _place + ".") + std::string(key);
    if (!has(key)) {
        throw Error(Cause::File, Message::tr("“%1” is missing.", excerpt(place)));
    }
    return {{_value, &_value->at(std::string(key))}, std::move(place)};
}

std::vector<std::string> JsonReader::keys() const {
    requireObject();
    std::vector<std::string> names;
    for (const auto& member : _value->items()) {
        names.push_back(member.key());
    }
    return names;
}

void JsonReader::allowOnly(const std::vector<std::string>& keys) const {
    for (const std::string& key : this->keys()) {
        if (std::find(keys.begin(), keys.end(), key) == keys.end()) {
            throw Error(Cause::File,
                        Message::tr("The key “%1” is unknown; the keys are: %2.", excerpt(key), Message::list(keys)));
        }
    }
}

bool JsonReader::isNull() const {
    return _value->is_null();
}

bool JsonReader::isText() const {
    return _value->is_string();
}

double JsonReader::number() const {
    if (!_value->is_number()) {
        refuse(Message::tr("a number"));
    }
    return _value->get<double>();
}

double JsonReader::positiveNumber() const {
    if (number() <= 0) {
        refuse(Message::tr("a number above zero"));
    }
    return number();
}

int JsonReader::integer(int lowest, int highest) const {
    const double value = number();
    if (value < lowest || value > highest || value != std::floor(value)) {
        refuse(Message::tr("a whole number from %1 to %2", lowest, highest));
    }
    return static_cast<int>(value);
}

bool JsonReader::flag() const {
    if (!_value->is_boolean()) {
        refuse(Message::tr("true or false"));
    }
    return _value->get<bool>();
}

std::string JsonReader::text() const {
    if (!isText()) {
        refuse(Message::tr("a text"));
    }
    return _value->get<std::string>();
}

std::vector<JsonReader> JsonReader::items() const {
    if (!_value->is_array()) {
        refuse(Message::tr("a list"));
    }
    std::vector<JsonReader> result;
    result.reserve(_value->size());
    for (const nlohmann::json& item : *_value) {
        result.push_back({{_value, &item}, _place + "[" + std::to_string(result.size()) + "]"});
    }
    return result;
}

std::vector<double> JsonReader::numbers() const {
    if (!_value->is_array() ||
        !std::all_of(_value->begin(), _value->end(), [](const auto& item) { return item.is_number(); })) {
        refuse(Message::tr("a list of numbers"));
    }
    return _value->get<std::vector<double>>();
}

std::vector<double> JsonReader::numbers(std::size_t count) const {
    std::vector<double> result = numbers();
    if (result.size() != count) {
        refuse(Message::tr("a list of %1 numbers", count));
    }
    return result;
}

std::vector<std::string> JsonReader::texts() const {
    std::vector<std::string> result;
    for (const JsonReader& item : items()) {
        result.push_back(item.text());
    }
    return result;
}

std::optional<double> JsonReader::optionalNumber(std::string_view key) const {
    return has(key) ? std::optional((*this)[key].number()) : std::nullopt;
}

std::string JsonReader::optionalText(std::string_view key) const {
    return has(key) ? (*this)[key].text() : "";
}

std::vector<JsonReader> JsonReader::optionalItems(std::string_view key) const {
    return has(key) ? (*this)[key].items() : std::vector<JsonReader>();
}

} // namespace dewline
