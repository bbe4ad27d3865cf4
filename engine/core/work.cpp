#include "engine/core/work.h"

#include "engine/core/error.h"

#include <algorithm>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace dewline {
namespace {

std::atomic<int> chosenThreadCount = 0;
thread_local bool insideForEach = false;

std::size_t threadCount() {
    static const unsigned cores = std::max(1U, std::thread::hardware_concurrency());
    const int chosen = chosenThreadCount;
    return chosen > 0 ? static_cast<std::size_t>(chosen) : cores;
}

} // namespace

void setThreadCount(int count) {
    chosenThreadCount = count;
}

void Work::check() const {
    if (_cancelled) {
        throw Error(Cause::Cancelled, Message::tr("The computation was cancelled."));
    }
}

double Work::progress() const {
    const std::size_t total = _total;
    return total == 0 ? 0 : static_cast<double>(_done) / static_cast<double>(total);
}

// Threads of its own, not a pool's, so that it never waits behind other jobs.
void Work::forEach(std::size_t count, const std::function<void(std::size_t)>& task) {
    const bool nested = insideForEach;
    std::atomic<std::size_t> next = 0;
    std::mutex failureMutex;
    std::exception_ptr failure;
    std::size_t failedIndex = count;
    const auto drain = [&] {
        insideForEach = true;
        for (std::size_t index = next++; index < count && !_cancelled; index = next++) {
            try {
                task(index);
            } catch (const std::exception&) {
                const std::lock_guard lock(failureMutex);
                if (index < failedIndex) {
                    failedIndex = index;
                    failure = std::current_exception();
                }
                next = count;
            }
            _done += nested ? 0 : 1;
        }
        insideForEach = nested;
    };
    _total += nested ? 0 : count;
    std::vector<std::thread> helpers;
    for (std::size_t i = 1; !nested && i < std::min(count, threadCount()); ++i) {
        try {
            helpers.emplace_back(drain);
        } catch (const std::exception&) { // no further thread can be had, so those that run do it all
            break;
        }
    }
    drain();
    for (std::thread& helper : helpers) {
        helper.join();
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
    check();
}

} // namespace dewline
