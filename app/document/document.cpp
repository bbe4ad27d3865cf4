#include "app/document/document.h"

#include <QCryptographicHash>
#include <QFile>
#include <QLocale>

namespace dewline {

/// A session is small, and shares its fluids and data, so a command simply keeps it as it was and as it became.
class Document::Edit final : public QUndoCommand {
public:
    Edit(Document& document, const QString& name, Session after, QString gesture)
        : QUndoCommand(name), _document(document), _before(document._session), _after(std::move(after)),
          _gesture(std::move(gesture)) {}

    void undo() override { restore(_before, _after); }
    void redo() override { restore(_after, _before); }
    [[nodiscard]] int id() const override { return _gesture.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = *static_cast<const Edit*>(command);
        if (next._gesture != _gesture) {
            return false;
        }
        _after = next._after;
        return true;
    }

private:
    void restore(Session session, const Session& other) {
        if (session.viewpoint == other.viewpoint) { // the edit did not move the view, so neither does undoing it
            const Session& now = _document._session;
            Viewpoint kept = now.viewpoint;
            kept.zooms = (session.fluid.components() == now.fluid.components() ? now : session).viewpoint.zooms;
            kept.upperZooms = (session.upperFluid == now.upperFluid ? now : session).viewpoint.upperZooms;
            session.viewpoint = kept;
        }
        _document.show(std::move(session));
    }

    Document& _document;
    Session _before, _after;
    QString _gesture;
};

SavedFile SavedFile::at(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return {path, file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result() : QByteArray()};
}

bool SavedFile::wasChangedElsewhere() const {
    const QByteArray now = at(path).digest;
    return !now.isEmpty() && now != digest;
}

Document::Document(QObject* parent) : QObject(parent) {
    _undo.setUndoLimit(500);
    connect(&_undo, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    show({});
}

void Document::edit(const QString& name, const Change& change, const QString& gesture) {
    Session after = _session;
    change(after);
    after.units.decimalSign = _session.units.decimalSign;
    if (after.reference != _session.reference || after.units.prefersAshraeZero != _session.units.prefersAshraeZero) {
        after.viewpoint.zooms.clear(); // they count from the old zero
    }
    if (after != _session) {
        _undo.push(new Edit(*this, name, std::move(after),
                            gesture.isEmpty() ? gesture : gesture + QString::number(_gestureCount)));
    }
}

void Document::setUnread(const QObject* owner, const std::optional<Error>& reason) {
    const auto announce = [this] { QMetaObject::invokeMethod(this, &Document::unreadChanged, Qt::QueuedConnection); };
    if (!_unread.contains(owner)) {
        connect(owner, &QObject::destroyed, this, [=, this] {
            _unread.erase(owner);
            announce();
        });
    }
    if (std::exchange(_unread[owner], reason) || reason) {
        announce();
    }
}

std::optional<Error> Document::unreadInput() const {
    const auto found = std::ranges::find_if(_unread, [](const auto& entry) { return entry.second.has_value(); });
    return found != _unread.end() ? found->second : std::nullopt;
}

void Document::look(const std::function<void(Viewpoint&)>& change) {
    Session after = _session;
    change(after.viewpoint);
    if (after.viewpoint != _session.viewpoint) {
        show(std::move(after));
    }
}

void Document::replace(Session session, const SavedFile& file, bool isModified) {
    _undo.clear();
    if (isModified) {
        _undo.resetClean();
    }
    _file = file;
    _results.reset(); // another session's last good cycle is not this one's
    show(std::move(session));
    emit fileStateChanged();
    emit replaced();
}

void Document::markSaved(const SavedFile& file) {
    _file = file;
    _undo.setClean();
    emit fileStateChanged();
}

void Document::show(Session session) {
    _session = std::move(session);
    _session.units.decimalSign = QLocale().decimalPoint() == "," ? ',' : '.';
    _job.start([session = _session, earlier = _results](Work& work) { return evaluate(session, work, earlier.get()); },
               [this](Outcome<Results> outcome) {
                   adopt(outcome.value ? std::move(*outcome.value)
                                       : Results{.session = _session,
                                                 .notices = {outcome.error ? outcome.error->message() : Message()}});
               });
    emit changed();
}

void Document::adopt(Results results) {
    // Of another fluid or model, a last good result would mislead.
    const bool isSameSource = _results && results.source && results.source == _results->source;
    if (isSameSource && results.cycle.error) {
        results.cycle.value = _results->cycle.value;
    }
    if (isSameSource && results.lookUp.error) {
        results.lookUp.value = _results->lookUp.value;
    }
    _results = std::make_shared<Results>(std::move(results));
    emit resultsChanged();
}

} // namespace dewline
