#pragma once

#include <map>
#include <mutex>

namespace dewline {

/// Computes each value of a pure function once, and keeps it for good. Any thread may ask.
template <typename Key, typename Value>
class Memo {
public:
    /// The reference stays valid as long as the Memo. `compute` may ask for other keys.
    template <typename Compute>
    const Value& get(const Key& key, const Compute& compute) {
        const std::lock_guard lock(_mutex);
        const auto found = _values.find(key);
        return found != _values.end() ? found->second : _values.emplace(key, compute()).first->second;
    }

private:
    std::recursive_mutex _mutex;
    std::map<Key, Value> _values;
};

} // namespace dewline
