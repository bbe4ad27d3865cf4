#pragma once

#include "app/document/job.h"

#include <QUndoStack>

namespace dewline {

/// A session's file, and what it held when it was last read or written.
struct SavedFile {
    QString path = {};
    QByteArray digest = {};

    /// As it is now.
    static SavedFile at(const QString& path);
    [[nodiscard]] bool wasChangedElsewhere() const;
};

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
    /// While it is, results() belong to an earlier session.
    [[nodiscard]] bool isComputing() const { return _job.isRunning(); }
    /// For an input that is on view but not in the session, such as a text that is no number: the results are not its.
    void setUnread(const QObject* owner, const std::optional<Error>& reason);
    [[nodiscard]] std::optional<Error> unreadInput() const;
    /// Takes on the decimal sign of the present locale.
    void followLocale() { show(_session); }
    [[nodiscard]] QUndoStack& undoStack() { return _undo; }

    /// If `change` throws, nothing changes. Edits of one `gesture` make one undo step, until endGesture().
    void edit(const QString& name, const Change& change, const QString& gesture = {});
    void endGesture() { ++_gestureCount; }
    void look(const std::function<void(Viewpoint&)>& change);

    /// Starts afresh, with nothing to undo. A recovered session counts as modified.
    void replace(Session session, const SavedFile& file, bool isModified = false);
    void markSaved(const SavedFile& file);
    [[nodiscard]] const SavedFile& file() const { return _file; }
    [[nodiscard]] const QString& path() const { return _file.path; }
    [[nodiscard]] bool isModified() const { return !_undo.isClean(); }

signals:
    void changed();
    void resultsChanged();
    void fileStateChanged();
    void unreadChanged();
    void replaced();

private:
    class Edit;
    void show(Session session);
    void adopt(Results results);

    Session _session;
    std::shared_ptr<const Results> _results;
    QUndoStack _undo;
    Job _job;
    SavedFile _file;
    std::map<const QObject*, std::optional<Error>> _unread;
    int _gestureCount = 0;
};

} // namespace dewline
