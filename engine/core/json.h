#pragma once

#include "engine/core/error.h"

#include <nlohmann/json_fwd.hpp>

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace dewline {

/// Reads JSON strictly: a missing or mistyped value is an Error that names its place.
class JsonReader {
public:
    static JsonReader parse(std::string_view text);
    /// A file of resources/data, by its path there.
    static JsonReader embedded(const std::string& path);

    /// False for a missing key and for null.
    [[nodiscard]] bool has(std::string_view key) const;
    [[nodiscard]] JsonReader operator[](std::string_view key) const;
    [[nodiscard]] std::vector<std::string> keys() const;
    /// Refuses other keys, so that a misspelt one is not ignored in silence.
    void allowOnly(const std::vector<std::string>& keys) const;

    [[nodiscard]] bool isNull() const;
    [[nodiscard]] bool isText() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] double positiveNumber() const;
    [[nodiscard]] int integer(int lowest, int highest) const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::vector<JsonReader> items() const;
    [[nodiscard]] std::vector<double> numbers() const;
    [[nodiscard]] std::vector<double> numbers(std::size_t count) const;
    [[nodiscard]] std::vector<std::string> texts() const;

    [[nodiscard]] std::optional<double> optionalNumber(std::string_view key) const;
    [[nodiscard]] std::string optionalText(std::string_view key) const;
    /// Empty where the key is missing.
    [[nodiscard]] std::vector<JsonReader> optionalItems(std::string_view key) const;

    [[noreturn]] void refuse(const Message& expected) const;

private:
    JsonReader(std::shared_ptr<const nlohmann::json> value, std::string place);
    void requireObject() const;

    std::shared_ptr<const nlohmann::json> _value; ///< It keeps the whole document alive.
    std::string _place;
};

/// Writes JSON as it goes, in the order given and with all digits. A document in memory would have to hold
/// a million rows.
class JsonWriter {
public:
    /// Containers nested deeper than `lineDepth` stay on one line.
    explicit JsonWriter(int lineDepth = 2) : _lineDepth(lineDepth) {}

    JsonWriter& beginObject() { return open('{'); }
    JsonWriter& endObject() { return close('}'); }
    JsonWriter& beginList() { return open('['); }
    JsonWriter& endList() { return close(']'); }
    JsonWriter& key(std::string_view name);

    JsonWriter& value(std::string_view text);
    JsonWriter& value(const char* text) { return value(std::string_view(text)); }
    JsonWriter& value(double number);
    JsonWriter& value(int number) { return value(static_cast<double>(number)); }
    JsonWriter& value(std::size_t number) { return value(static_cast<double>(number)); }
    JsonWriter& value(bool flag) { return raw(flag ? "true" : "false"); }
    JsonWriter& null() { return raw("null"); }

    template <typename Item>
    JsonWriter& value(const std::optional<Item>& item) {
        return item ? value(*item) : null();
    }

    template <typename Item>
    JsonWriter& value(const std::vector<Item>& items) {
        beginList();
        for (const Item& item : items) {
            value(item);
        }
        return endList();
    }

    template <typename Item>
    JsonWriter& field(std::string_view name, const Item& item) {
        return key(name).value(item);
    }

    /// Leaves the key out where there is no value.
    template <typename Item>
    JsonWriter& optionalField(std::string_view name, const std::optional<Item>& item) {
        return item ? field(name, *item) : *this;
    }

    [[nodiscard]] const std::string& text() const { return _text; }

private:
    JsonWriter& raw(std::string_view token);
    JsonWriter& open(char bracket);
    JsonWriter& close(char bracket);
    void separate();
    void breakLine();

    std::string _text;
    int _lineDepth;
    int _depth = 0;
    bool _first = true;
    bool _afterKey = false;
};

} // namespace dewline
