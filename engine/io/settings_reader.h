#pragma once

#include "engine/core/json.h"
#include "engine/core/keyed.h"

#include <algorithm>
#include <functional>

namespace dewline {

/// Reads an object of settings over their defaults: an absent key leaves its value as it is.
class SettingsReader {
public:
    /// Lets `read` take the keys of `json`. If `isStrict`, any other key is then refused, since a misspelt one would
    /// pass for an absent one.
    static void readAll(const JsonReader& json, bool isStrict, const std::function<void(SettingsReader&)>& read) {
        SettingsReader settings(json, isStrict);
        read(settings);
        if (isStrict) {
            json.allowOnly(settings._asked);
        }
    }

    /// Calls `use` with the key's value, if it is there.
    void with(std::string_view key, const std::function<void(const JsonReader&)>& use) {
        if (isThere(key)) {
            use(_json[key]);
        }
    }

    /// Calls `use` with each item of the key's list.
    void forEach(std::string_view key, const std::function<void(const JsonReader&)>& use) {
        with(key, [&](const JsonReader& list) { std::ranges::for_each(list.items(), use); });
    }

    void section(std::string_view key, const std::function<void(SettingsReader&)>& read) {
        with(key, [&](const JsonReader& json) { readAll(json, _isStrict, read); });
    }

    template <typename Value, typename Read>
    void take(std::string_view key, Value& target, const Read& read) {
        with(key, [&](const JsonReader& json) { target = std::invoke(read, json); });
    }

    /// Null stands for none.
    template <typename Value, typename Read>
    void takeOptional(std::string_view key, std::optional<Value>& target, const Read& read) {
        if (isThere(key)) {
            target = _json.has(key) ? std::optional<Value>(std::invoke(read, _json[key])) : std::nullopt;
        }
    }

    void take(std::string_view key, double& target) { take(key, target, &JsonReader::number); }
    void take(std::string_view key, bool& target) { take(key, target, &JsonReader::flag); }

    template <typename Enum, std::size_t Count>
    void takeKey(std::string_view key, Enum& target, const Keys<Enum, Count>& keys) {
        take(key, target, [&](const JsonReader& json) { return fromKey(keys, json.text()); });
    }

    template <typename Item, typename Read>
    void takeList(std::string_view key, std::vector<Item>& target, const Read& read) {
        with(key, [&](const JsonReader& list) {
            target.clear();
            for (const JsonReader& item : list.items()) {
                target.push_back(std::invoke(read, item));
            }
        });
    }

private:
    SettingsReader(const JsonReader& json, bool isStrict) : _json(json), _present(json.keys()), _isStrict(isStrict) {}

    bool isThere(std::string_view key) {
        _asked.emplace_back(key);
        return std::ranges::find(_present, key) != _present.end();
    }

    JsonReader _json;
    std::vector<std::string> _present, _asked;
    bool _isStrict;
};

} // namespace dewline
