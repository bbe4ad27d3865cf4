#pragma once

#include "engine/core/error.h"
#include "engine/core/text.h"

#include <array>
#include <functional>
#include <string_view>
#include <utility>

namespace dewline {

/// The words by which files and the command line name the values of an enumeration.
template <typename Enum, std::size_t Count>
using Keys = std::array<std::pair<Enum, std::string_view>, Count>;

template <typename Enum, std::size_t Count>
std::string keyOf(const Keys<Enum, Count>& keys, Enum value) {
    for (const auto& [candidate, key] : keys) {
        if (candidate == value) {
            return std::string(key);
        }
    }
    return {};
}

/// `key` is a function of an item, or a member of it.
template <typename Items, typename Key>
std::vector<std::string> keysOf(const Items& items, const Key& key) {
    std::vector<std::string> keys;
    keys.reserve(items.size());
    for (const auto& item : items) {
        keys.emplace_back(std::invoke(key, item));
    }
    return keys;
}

[[noreturn]] inline void refuseKey(std::string_view text, const std::vector<std::string>& known) {
    throw Error(Cause::BadInput, Message::tr("“%1” is not one of: %2.", excerpt(text), Message::list(known)));
}

template <typename Enum, std::size_t Count>
Enum fromKey(const Keys<Enum, Count>& keys, std::string_view text) {
    std::vector<std::string> known;
    for (const auto& [value, key] : keys) {
        if (lowered(key) == lowered(trimmed(text))) {
            return value;
        }
        known.emplace_back(key);
    }
    refuseKey(text, known);
}

/// The entry of a registry whose `key` member is `text`.
template <typename Entries>
const auto& entryByKey(const Entries& entries, std::string_view text) {
    std::vector<std::string> known;
    for (const auto& entry : entries) {
        if (lowered(entry.key) == lowered(trimmed(text))) {
            return entry;
        }
        known.emplace_back(entry.key);
    }
    refuseKey(text, known);
}

} // namespace dewline
