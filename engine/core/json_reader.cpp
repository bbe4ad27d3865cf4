#include "engine/core/embedded.h"
#include "engine/core/json.h"
#include "engine/core/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <cmath>

namespace dewline {
namespace {

QString qtText(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

} // namespace

JsonReader::JsonReader(const QJsonValue& value, std::string place)
    : _value(std::make_shared<QJsonValue>(value)), _place(std::move(place)) {}

JsonReader JsonReader::parse(std::string_view text) {
    QJsonParseError error{};
    const QJsonDocument document =
        QJsonDocument::fromJson(QByteArray::fromRawData(text.data(), static_cast<qsizetype>(text.size())), &error);
    if (error.error != QJsonParseError::NoError) {
        const std::string_view before = text.substr(0, static_cast<std::size_t>(std::max(0, error.offset)));
        throw Error(Cause::File, Message::tr("It is not valid JSON: %1 in line %2.", error.errorString().toStdString(),
                                             std::count(before.begin(), before.end(), '\n') + 1));
    }
    return {document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object()), ""};
}

JsonReader JsonReader::embedded(const std::string& path) {
    return parse(embeddedFile(path).value());
}

void JsonReader::refuse(const Message& expected) const {
    throw Error(Cause::File, Message::tr("“%1” must be %2.", _place.empty() ? "/" : excerpt(_place), expected));
}

bool JsonReader::has(std::string_view key) const {
    if (!_value->isObject()) {
        refuse(Message::tr("an object"));
    }
    const QJsonValue member = (*_value)[qtText(key)];
    return !member.isUndefined() && !member.isNull();
}

JsonReader JsonReader::operator[](std::string_view key) const {
    std::string place = (_place.empty() ? "" : _place + ".") + std::string(key);
    if (!has(key)) {
        throw Error(Cause::File, Message::tr("“%1” is missing.", excerpt(place)));
    }
    return {(*_value)[qtText(key)], std::move(place)};
}

std::vector<std::string> JsonReader::keys() const {
    if (!_value->isObject()) {
        refuse(Message::tr("an object"));
    }
    std::vector<std::string> names;
    for (const QString& name : _value->toObject().keys()) {
        names.push_back(name.toStdString());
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
    return _value->isNull();
}

bool JsonReader::isText() const {
    return _value->isString();
}

double JsonReader::number() const {
    if (!_value->isDouble() || !std::isfinite(_value->toDouble())) {
        refuse(Message::tr("a number"));
    }
    return _value->toDouble();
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
    if (!_value->isBool()) {
        refuse(Message::tr("true or false"));
    }
    return _value->toBool();
}

std::string JsonReader::text() const {
    if (!isText()) {
        refuse(Message::tr("a text"));
    }
    return _value->toString().toStdString();
}

std::vector<JsonReader> JsonReader::items() const {
    if (!_value->isArray()) {
        refuse(Message::tr("a list"));
    }
    const QJsonArray array = _value->toArray();
    std::vector<JsonReader> result;
    result.reserve(static_cast<std::size_t>(array.size()));
    for (qsizetype i = 0; i < array.size(); ++i) {
        result.push_back({array.at(i), _place + "[" + std::to_string(i) + "]"});
    }
    return result;
}

std::vector<double> JsonReader::numbers() const {
    if (!_value->isArray()) {
        refuse(Message::tr("a list of numbers"));
    }
    const QJsonArray array = _value->toArray();
    std::vector<double> result(static_cast<std::size_t>(array.size()));
    for (std::size_t i = 0; i < result.size(); ++i) {
        result[i] = array.at(static_cast<qsizetype>(i)).toDouble(NAN);
        if (!std::isfinite(result[i])) {
            refuse(Message::tr("a list of numbers"));
        }
    }
    return result;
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
