#pragma once

#include <atomic>
#include <cstddef>
#include <functional>

namespace dewline {

/// Shared between a long computation and its caller, which may cancel it and read its progress.
class Work {
public:
    void cancel() { _cancelled = true; }
    [[nodiscard]] bool cancelled() const { return _cancelled; }
    /// Throws an Error of cause Cancelled once cancel() has been called.
    void check() const;

    /// From 0 to 1.
    [[nodiscard]] double progress() const;

    /// Calls `task` for 0 to count − 1 on all cores, the caller's included. Rethrows the exception of the lowest index.
    void forEach(std::size_t count, const std::function<void(std::size_t)>& task);

private:
    std::atomic<bool> _cancelled = false;
    std::atomic<std::size_t> _done = 0;
    std::atomic<std::size_t> _total = 0;
};

/// The most threads that one forEach uses; all cores unless set.
void setThreadCount(int count);

} // namespace dewline
