#pragma once

#include <algorithm>
#include <list>
#include <mutex>

namespace dewline {

/// Keeps the most recently used values of a pure function. Two threads may compute the same value; neither waits.
template <typename Key, typename Value>
class Recent {
public:
    explicit Recent(std::size_t capacity) : _capacity(capacity) {}

    template <typename Compute>
    Value get(const Key& key, const Compute& compute) {
        std::unique_lock lock(_mutex);
        const auto found =
            std::find_if(_entries.begin(), _entries.end(), [&](const auto& entry) { return entry.first == key; });
        if (found != _entries.end()) {
            _entries.splice(_entries.begin(), _entries, found);
            return found->second;
        }
        lock.unlock();
        Value value = compute();
        lock.lock();
        _entries.emplace_front(key, value);
        if (_entries.size() > _capacity) {
            _entries.pop_back();
        }
        return value;
    }

private:
    std::size_t _capacity;
    std::mutex _mutex;
    std::list<std::pair<Key, Value>> _entries;
};

} // namespace dewline
