#include "app/tabs/tab.h"

#include "app/reports/cycle_report.h"

namespace dewline {
namespace {

constexpr int tickMilliseconds = 50;
/// A shorter wait passes unmarked, or the view would flicker with every key.
constexpr int ticksUntilVeiled = 8;

} // namespace

Tab::Tab(Document& document) : _document(document) {
    _watch.setInterval(tickMilliseconds);
    connect(&_watch, &QTimer::timeout, this, [this] {
        _busyTicks = showsEarlierInputs() ? _busyTicks + 1 : 0;
        if (_busyTicks == 0) {
            _watch.stop();
        }
        updateVeil();
    });
    connect(&document, &Document::changed, this, [this] {
        if (!_watch.isActive()) {
            _watch.start();
        }
    });
    connect(&document, &Document::resultsChanged, this, &Tab::refreshIfShown);
    connect(&document, &Document::unreadChanged, this, &Tab::updateVeil);
}

void Tab::refreshIfShown() {
    if (isVisible() && _document.results()) {
        _watch.start();
        refresh(_document.results());
    }
}

void Tab::showEvent(QShowEvent* /*event*/) {
    refreshIfShown();
}

void Tab::setFailure(const std::optional<Error>& failure, bool showsEarlier) {
    _failure = failure;
    _showsEarlier = failure && showsEarlier;
    _busyTicks = 0;
    updateVeil();
}

void Tab::updateVeil() {
    QString text = _busyTicks >= ticksUntilVeiled ? Ui::tr("Computing…") : QString();
    if (const std::optional<Error> unread = _document.unreadInput()) {
        text = qt(Message::tr("Out of date, until this input is mended: %1", unread->message()), _document.units());
    } else if (_showsEarlier && text.isEmpty()) {
        text = Ui::tr("Out of date: this is the last good result.");
    }
    _veil->say(text);
}

std::vector<Table> Tab::withCycleSheets() const {
    std::vector<Table> sheets{*table()};
    const std::shared_ptr<const Results>& results = _document.results();
    for (Table& sheet :
         results && results->cycle.value && !results->cycle.error ? cycleWorkbook(*results) : std::vector<Table>()) {
        if (sheet.title != sheets.front().title) {
            sheets.push_back(std::move(sheet));
        }
    }
    return sheets;
}

} // namespace dewline
