#include "app/document/job.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace dewline {
namespace {

int runningJobs = 0;

} // namespace

Job::~Job() {
    blockSignals(true); // whoever listens may be half destroyed
    cancel();
}

bool Job::anyIsRunning() {
    return runningJobs > 0;
}

void Job::setWork(std::shared_ptr<Work> work) {
    const bool was = isRunning();
    if (_work) {
        _work->cancel();
    }
    _work = std::move(work);
    if (was != isRunning()) {
        runningJobs += was ? -1 : 1;
        emit runningChanged(!was);
    }
}

void Job::cancel() {
    setWork(nullptr);
}

void Job::launch(std::function<std::function<void()>(Work&)> task) {
    // A short job must never wait behind long ones, however few cores there are.
    QThreadPool::globalInstance()->setMaxThreadCount(std::max(6, QThread::idealThreadCount()));
    const auto work = std::make_shared<Work>();
    setWork(work);
    auto* watcher = new QFutureWatcher<std::function<void()>>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, work] {
        watcher->deleteLater();
        if (work == _work) {
            const std::function<void()> deliver = watcher->result();
            setWork(nullptr);
            deliver();
        }
    });
    watcher->setFuture(QtConcurrent::run(
        [task = std::move(task), work] { return work->cancelled() ? std::function<void()>() : task(*work); }));
}

} // namespace dewline
