#pragma once

#include "app/document/job.h"

#include <QUndoStack>

namespace dewline {

/// Holds the session. Every edit is an undo command; views only observe it.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Session&)>;

    explicit Document(QObject* parent = nullptr);

    [[nodiscard]] const Session& session() const { return _session; }
    /// They follow the session a moment later. Null until the first have come.
    [[nodiscard]] const std::shared_ptr<const Results>& results() const { return _results; }
    /// With the fluid's molar mass and the locale's decimal sign.
    [[nodiscard]] Units units() const { return _session.units.forMolarMass(_session.fluid.molarMass()); }
    [[nodiscard]] QUndoStack& undoStack() { return _undo; }

    /// If `change` throws, nothing changes. Edits of one `gesture` make one undo step, until endGesture().
    void edit(const QString& name, const Change& change, const QString& gesture = {});
    void endGesture() { ++_gestureCount; }
    void look(const std::function<void(Viewpoint&)>& change);

    /// Starts afresh, with nothing to undo. A recovered session counts as modified.
    void replace(Session session, const QString& path, bool isModified = false);
    void markSaved(const QString& path);
    [[nodiscard]] const QString& path() const { return _path; }
    [[nodiscard]] bool isModified() const { return !_undo.isClean(); }

signals:
    void changed();
    void resultsChanged();
    void fileStateChanged();

private:
    class Edit;
    void show(Session session);
    void adopt(Results results);

    Session _session;
    std::shared_ptr<const Results> _results;
    QUndoStack _undo;
    Job _job;
    QString _path;
    int _gestureCount = 0;
};

} // namespace dewline
