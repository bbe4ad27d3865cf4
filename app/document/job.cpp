// A job's thread and its result pass only through the standard library, and not through Qt's pool and futures, whose
// locks ThreadSanitizer cannot see. Qt only carries the empty event that wakes the GUI thread.
#include "app/document/job.h"

#include <QCoreApplication>
#include <QEvent>

#include <future>
#include <mutex>

namespace dewline {

struct Job::Run {
    Work work;
    std::mutex mutex;
    Job* receiver = nullptr;       ///< Null once the result is no longer wanted.
    std::function<void()> deliver; ///< Set when it is done.
};

namespace {

constexpr auto runIsDone = QEvent::User;

int runningJobs = 0;

/// Cancelled ones too.
std::vector<std::future<void>> jobThreads;

/// The application waits for them as it ends, while all that they use still exists.
void awaitJobs() {
    jobThreads.clear();
}

} // namespace

Job::~Job() {
    blockSignals(true); // whoever listens may be half destroyed
    cancel();
}

bool Job::anyIsRunning() {
    return runningJobs > 0;
}

double Job::progress() const {
    return _run ? _run->work.progress() : 0;
}

void Job::setRun(std::shared_ptr<Run> run) {
    const bool was = isRunning();
    if (_run) {
        _run->work.cancel();
        const std::lock_guard lock(_run->mutex);
        _run->receiver = nullptr;
    }
    _run = std::move(run);
    if (was != isRunning()) {
        runningJobs += was ? -1 : 1;
        emit runningChanged(!was);
    }
}

void Job::cancel() {
    setRun(nullptr);
}

// Each has a thread of its own, since a short job must never wait behind long ones.
void Job::launch(std::function<std::function<void()>(Work&)> task) {
    if (jobThreads.empty()) { // otherwise the last launch has left its thread there
        qAddPostRoutine(awaitJobs);
    }
    std::erase_if(jobThreads, [](const std::future<void>& thread) {
        return thread.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    });
    const auto run = std::make_shared<Run>();
    run->receiver = this;
    jobThreads.push_back(std::async(std::launch::async, [task = std::move(task), run = run]() mutable {
        std::function<void()> deliver = std::exchange(task, nullptr)(run->work);
        const std::shared_ptr<Run> held = std::move(run); // the future keeps this function until the next launch
        const std::lock_guard lock(held->mutex);
        if (held->receiver != nullptr) {
            held->deliver = std::move(deliver);
            QCoreApplication::postEvent(held->receiver, new QEvent(runIsDone));
        }
    }));
    setRun(run);
}

void Job::customEvent(QEvent* /*event*/) {
    std::function<void()> deliver;
    if (_run) { // the event may be an earlier run's
        const std::lock_guard lock(_run->mutex);
        deliver = std::exchange(_run->deliver, nullptr);
    }
    if (deliver) {
        setRun(nullptr);
        deliver();
    }
}

} // namespace dewline
