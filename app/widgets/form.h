#pragma once

#include "app/document/document.h"
#include "app/widgets/notice.h"
#include "app/widgets/scrolling.h"

#include <QWidget>

#include <list>

class QGridLayout;

namespace dewline {

class ValueField;

template <typename Value>
using Reading = std::function<Value(const Session&)>;

/// A value inside the session.
template <typename Value>
struct Binding {
    Reading<Value> get;
    std::function<void(Session&, const Value&)> set;
};

/// By a chain of members, such as (&Session::cycle, &PlantSpec::glide).
template <typename... Members>
auto bound(Members... members) {
    using Value = std::remove_cvref_t<decltype((std::declval<Session&>().*....*members))>;
    return Binding<Value>{[=](const Session& session) { return (session.*....*members); },
                          [=](Session& session, const Value& value) { (session.*....*members) = value; }};
}

template <typename Value>
Reading<Value> always(Value value) {
    return [value](const Session&) { return value; };
}

template <typename Value>
using Options = std::vector<std::pair<Value, QString>>;

/// Labelled fields that edit the session as they change, and follow it when it changes otherwise.
class Form : public QWidget {
public:
    struct Row {
        QWidget* widget;
        std::function<void(const Session&)> refresh;
        Reading<bool> isShown = always(true);
        Reading<bool> noneMeansAll = always(false); ///< What a picker of several says while nothing is ticked.
        Reading<Dimension> dimension = always(Dimension::None); ///< Of what is typed into it.

        // The form's own.
        QLabel* label = nullptr;
        bool isStacked = false;
        Messages remarks = {};
        QString remarkedText = {}; ///< The remarks hold for as long as this is the value.
    };

    explicit Form(Document& document, QWidget* parent = nullptr);

    /// `key` is the field's object name, and the one by which an Error blames it. `read` may throw.
    Row& addText(const QString& key, const QString& label, const Reading<QString>& show,
                 const std::function<void(Session&, const std::string&)>& read, const QString& hint = {});
    Row& addQuantity(const QString& key, const QString& label, const Reading<Dimension>& dimension,
                     const Binding<double>& value);
    /// An empty field stands for none, and shows `hint`.
    Row& addOptional(const QString& key, const QString& label, const Reading<Dimension>& dimension,
                     const Binding<std::optional<double>>& value, const QString& hint);
    Row& addQuantities(const QString& key, const QString& label, const Reading<Dimension>& dimension,
                       const Binding<std::vector<double>>& values, const QString& hint = {});
    Row& addCount(const QString& key, const QString& label, const Binding<std::size_t>& value);
    Row& addFluids(const QString& key, const QString& label, const Binding<std::vector<Refrigerant>>& fluids);
    Row& addCheck(const QString& key, const QString& label, const Binding<bool>& value);
    Row& addWidget(const QString& label, QWidget* widget, std::function<void(const Session&)> refresh = {});

    template <typename Value>
    Row& addChoice(const QString& key, const QString& label, Reading<Options<Value>> options, Binding<Value> value) {
        return addPicker(
            key, label, false,
            [=](const Session& session) { return entriesOf(options(session), {value.get(session)}); },
            [=](Session& session, std::size_t index) { value.set(session, options(session).at(index).first); });
    }

    /// Any number of the options.
    template <typename Value>
    Row& addSeveral(const QString& key, const QString& label, Reading<Options<Value>> options,
                    Binding<std::vector<Value>> values) {
        const auto toggle = [=](Session& session, std::size_t index) {
            std::vector<Value> chosen = values.get(session);
            const Value value = options(session).at(index).first;
            if (std::erase(chosen, value) == 0) {
                chosen.push_back(value);
            }
            values.set(session, chosen);
        };
        return addPicker(
            key, label, true, [=](const Session& session) { return entriesOf(options(session), values.get(session)); },
            toggle);
    }

    /// Shows the error, and marks the field that it blames.
    void showError(const std::optional<Error>& error);
    /// Only marks the field.
    void blame(const std::optional<Error>& error);
    /// Call it once all rows have been added.
    void refresh();

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { arrange(); }
    void showEvent(QShowEvent* /*event*/) override { updateMessage(); }
    void hideEvent(QHideEvent* /*event*/) override { updateMessage(); }

private:
    using Entries = std::vector<std::pair<QString, bool>>;

    template <typename Value>
    static Entries entriesOf(const Options<Value>& options, const std::vector<Value>& chosen) {
        Entries entries;
        for (const auto& [value, text] : options) {
            entries.emplace_back(text, std::find(chosen.begin(), chosen.end(), value) != chosen.end());
        }
        return entries;
    }

    Row& addPicker(const QString& key, const QString& label, bool takesSeveral, const Reading<Entries>& entries,
                   const std::function<void(Session&, std::size_t)>& pick);
    Row& addDropDown(const QString& key, const QString& label, const Reading<Entries>& entries,
                     const std::function<void(int)>& picked);
    Row& addTickList(const QString& key, const QString& label, const Reading<Entries>& entries,
                     const std::function<void(int)>& picked);
    /// A drop-down whose text has no room beside its label goes below it.
    void arrange();
    void updateMessage();

    Document& _document;
    QGridLayout* _layout;
    Notice* _message;
    Notice* _remark;
    std::list<Row> _rows;
    std::vector<ValueField*> _fields;
    std::optional<Error> _error;
};

} // namespace dewline
