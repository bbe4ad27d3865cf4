#include "app/tabs/chart_notes.h"

#include "app/reports/session_chart.h"
#include "app/widgets/notice.h"

#include <QMenu>

namespace dewline {

std::optional<std::size_t> ChartNotes::noteAt(const QPointF& at) const {
    const std::shared_ptr<const Results>& results = _document.results();
    if (results && results->session.chart.notes == _document.session().chart.notes) {
        for (const auto& [index, place] : notePlaces(*results)) {
            if ((_view.plot().toPixels(place) - at).manhattanLength() < 16) {
                return index;
            }
        }
    }
    return std::nullopt;
}

ChartNote ChartNotes::placed(std::string text, const QPointF& at) const {
    const Session& session = _document.session();
    const QRectF area = _view.plot().plotArea().adjusted(8, 8, -8, -8); // outside, it could not be reached again
    const Position place = _view.plot().fromPixels(
        {std::max(area.left(), std::min(at.x(), area.right())), std::max(area.top(), std::min(at.y(), area.bottom()))});
    return {std::move(text),
            session.chartKey(),
            session.fluid.name(),
            place.x,
            place.y,
            _document.results() ? _document.results()->reference : std::nullopt};
}

std::string ChartNotes::askForText(const std::string& text) const {
    return askForLine(&_view, Ui::tr("Note"), Ui::tr("Text; drag its cross to move it"), text);
}

void ChartNotes::add(const QPointF& at) {
    if (const ChartNote note = placed(askForText({}), at); !note.text.empty()) {
        _document.edit(Ui::tr("Add a note"), [&](Session& session) { session.chart.notes.push_back(note); });
    }
}

void ChartNotes::drag(const QPointF& to) {
    if (const std::size_t index = _dragged.value_or(SIZE_MAX); index < _document.session().chart.notes.size()) {
        _document.edit(
            Ui::tr("Move the note"),
            [&](Session& session) { session.chart.notes[index] = placed(session.chart.notes[index].text, to); },
            "note");
    }
}

void ChartNotes::fillMenu(QMenu& menu, const QPointF& at) {
    menu.addAction(Ui::tr("Add a note here…"), &_view, [=, this] { add(at); });
    const std::shared_ptr<const Results>& results = _document.results();
    for (const auto& entry :
         results && !_document.isComputing() ? notePlaces(*results) : decltype(notePlaces(*results))()) {
        const std::size_t index = entry.first;
        const std::string text = results->session.chart.notes[index].text;
        menu.addSeparator();
        menu.addAction(plainMenuText(Ui::tr("Change “%1”…").arg(qt(excerpt(text)))), &_view, [=, this] {
            if (const std::string changed = askForText(text); !changed.empty()) {
                _document.edit(Ui::tr("Note"), [&](Session& session) { session.chart.notes.at(index).text = changed; });
            }
        });
        menu.addAction(plainMenuText(Ui::tr("Remove “%1”").arg(qt(excerpt(text)))), &_view, [=, this] {
            _document.edit(Ui::tr("Note"), [=](Session& session) {
                session.chart.notes.erase(session.chart.notes.begin() + static_cast<std::ptrdiff_t>(index));
            });
        });
    }
}

} // namespace dewline
