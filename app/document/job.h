#pragma once

#include "app/session/results.h"

#include <QObject>

namespace dewline {

/// Runs one computation at a time off the GUI thread. A newer one cancels the older, whose result is never delivered.
class Job : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
    Q_DISABLE_COPY_MOVE(Job)
    ~Job() override;

    /// `compute` must own all that it uses. `deliver` gets its Outcome on the GUI thread.
    template <typename Compute, typename Deliver>
    void start(Compute compute, Deliver deliver) {
        using Value = decltype(compute(std::declval<Work&>()));
        launch([compute = std::move(compute), deliver = std::move(deliver)](Work& work) -> std::function<void()> {
            auto outcome = std::make_shared<Outcome<Value>>(Outcome<Value>::of([&] { return compute(work); }));
            return [outcome, deliver] { deliver(std::move(*outcome)); };
        });
    }

    void cancel();
    [[nodiscard]] bool isRunning() const { return _run != nullptr; }
    [[nodiscard]] double progress() const;
    /// Whether any job of the program is still to deliver.
    static bool anyIsRunning();

signals:
    void runningChanged(bool running);

protected:
    void customEvent(QEvent* event) override;

private:
    struct Run;

    void launch(std::function<std::function<void()>(Work&)> task);
    void setRun(std::shared_ptr<Run> run);

    std::shared_ptr<Run> _run;
};

} // namespace dewline
