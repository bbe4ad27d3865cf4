#include "app/widgets/form.h"

#include "app/widgets/value_field.h"
#include "engine/units/parsing.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QMenu>
#include <QMouseEvent>
#include <QPushButton>

namespace dewline {
namespace {

Units unitsOf(const Session& session) {
    return session.units.forMolarMass(session.fluid.molarMass());
}

double readField(std::string_view text, Dimension dimension, const Session& session) {
    return readQuantity(text, dimension, unitsOf(session), BareNumber::InShownUnit);
}

/// By whole degrees, by hundredths of a fraction, and otherwise by the second digit.
double stepped(Quantity quantity, int steps, const Units& units) {
    const double shown = units.fromSi(quantity);
    double step =
        shown == 0 ? 0.1 : std::pow(10.0, std::floor(std::log10(std::abs(shown) * (steps < 0 ? 0.999 : 1.001))) - 1);
    if (quantity.dimension == Dimension::Temperature || quantity.dimension == Dimension::TemperatureDifference) {
        step = 1;
    } else if (quantity.dimension == Dimension::Fraction) {
        step = 0.01;
    }
    return units.toSi(std::round((shown + steps * step) / step * 1e6) * step / 1e6, quantity.dimension);
}

/// It stays open, so that several entries can be ticked.
class TickMenu final : public QMenu {
public:
    using QMenu::QMenu;

protected:
    void mouseReleaseEvent(QMouseEvent* event) override {
        if (QAction* action = actionAt(event->pos())) {
            action->trigger();
        } else {
            QMenu::mouseReleaseEvent(event);
        }
    }
};

} // namespace

Form::Form(Document& document, QWidget* parent)
    : QWidget(parent), _document(document), _layout(new QFormLayout), _message(new Notice(Notice::Tone::Error)),
      _remark(new Notice(Notice::Tone::Warning)) {
    auto* outer = new QVBoxLayout(this);
    outer->setContentsMargins({});
    outer->addLayout(_layout);
    outer->addWidget(_message);
    outer->addWidget(_remark);
    _layout->setRowWrapPolicy(QFormLayout::WrapLongRows);
    _layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    _layout->setVerticalSpacing(4);
    connect(&document, &Document::changed, this, &Form::refresh);
}

Form::Row& Form::addWidget(const QString& label, QWidget* widget, std::function<void(const Session&)> refresh) {
    if (label.isEmpty()) {
        _layout->addRow(widget);
    } else {
        widget->setAccessibleName(label);
        widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        widget->setMinimumWidth(96);
        _layout->addRow(label, widget);
    }
    return _rows.emplace_back(Row{widget, std::move(refresh)});
}

Form::Row& Form::addText(const QString& key, const QString& label, const Reading<QString>& show,
                         const std::function<void(Session&, const std::string&)>& read, const QString& hint) {
    auto* field = new ValueField([=, this, index = _rows.size()](const QString& text) {
        _remark->say(QString());
        _document.edit(
            label, [&](Session& session) { read(session, text.toStdString()); }, key);
        const Dimension dimension =
            std::next(_rows.begin(), static_cast<std::ptrdiff_t>(index))->dimension(_document.session());
        for (const std::string& item : listItems(text.toStdString())) {
            if (const std::optional<Message> note = absolutePressureNote(item, dimension, _document.units())) {
                _remark->say(qt(*note, _document.units()));
            }
        }
    });
    field->setObjectName(key);
    field->setPlaceholderText(hint);
    field->setToolTip(plainToolTip(hint));
    _fields.push_back(field);
    connect(field, &ValueField::complaintChanged, this, &Form::updateMessage);
    connect(field, &QLineEdit::editingFinished, &_document, &Document::endGesture);
    return addWidget(label, field, [=](const Session& session) { field->present(show(session)); });
}

Form::Row& Form::addQuantity(const QString& key, const QString& label, const Reading<Dimension>& dimension,
                             const Binding<double>& value) {
    Row& row = addText(
        key, label,
        [=](const Session& session) {
            return qt(unitsOf(session).entry({value.get(session), dimension(session)}));
        },
        [=](Session& session, const std::string& text) {
            value.set(session, readField(text, dimension(session), session));
        });
    connect(_fields.back(), &ValueField::stepped, this, [=, this](int steps) {
        _document.edit(
            label,
            [&](Session& session) {
                value.set(session, stepped({value.get(session), dimension(session)}, steps, unitsOf(session)));
            },
            key);
    });
    row.dimension = dimension;
    return row;
}

Form::Row& Form::addOptional(const QString& key, const QString& label, const Reading<Dimension>& dimension,
                             const Binding<std::optional<double>>& value, const QString& hint) {
    const auto show = [=](const Session& session) {
        const std::optional<double> number = value.get(session);
        return number ? qt(unitsOf(session).entry({*number, dimension(session)})) : QString();
    };
    const auto read = [=](Session& session, const std::string& text) {
        value.set(session,
                  trimmed(text).empty() ? std::nullopt : std::optional(readField(text, dimension(session), session)));
    };
    Row& row = addText(key, label, show, read, hint);
    row.dimension = dimension;
    return row;
}

Form::Row& Form::addQuantities(const QString& key, const QString& label, const Reading<Dimension>& dimension,
                               const Binding<std::vector<double>>& values, const QString& hint) {
    const auto show = [=](const Session& session) {
        QStringList texts;
        for (const double value : values.get(session)) {
            texts << qt(unitsOf(session).entry({value, dimension(session)}));
        }
        return texts.join("; ");
    };
    const auto read = [=](Session& session, const std::string& text) {
        values.set(session, readQuantities(text, dimension(session), unitsOf(session)));
    };
    Row& row = addText(key, label, show, read, hint);
    row.dimension = dimension;
    return row;
}

Form::Row& Form::addCount(const QString& key, const QString& label, const Binding<std::size_t>& value) {
    return addText(
        key, label, [=](const Session& session) { return QString::number(value.get(session)); },
        [=](Session& session, const std::string& text) {
            const double number = readField(text, Dimension::None, session);
            if (number < 1 || number > 1e9 || number != std::floor(number)) {
                throw Error(Cause::BadInput, Message::tr("“%1” is not a whole number above zero.", excerpt(text)));
            }
            value.set(session, static_cast<std::size_t>(number));
        });
}

Form::Row& Form::addFluids(const QString& key, const QString& label, const Binding<std::vector<Refrigerant>>& fluids) {
    const auto show = [=](const Session& session) {
        QStringList names;
        for (const Refrigerant& fluid : fluids.get(session)) {
            names << qt(fluid.name());
        }
        return names.join("; ");
    };
    const auto read = [=](Session& session, const std::string& text) {
        const Catalogue& catalogue = session.workspace.catalogue();
        std::vector<Refrigerant> list;
        for (const std::string& item : listItems(text)) {
            const bool isOne = item.find(':') != std::string::npos || catalogue.lookUp(item) != nullptr;
            for (const std::string& name : isOne ? std::vector{item} : split(replaced(item, ",", " "), ' ')) {
                if (!name.empty()) {
                    list.push_back(catalogue.find(name));
                }
            }
        }
        fluids.set(session, list);
    };
    return addText(key, label, show, read, "R32; R454B; R290");
}

Form::Row& Form::addCheck(const QString& key, const QString& label, const Binding<bool>& value) {
    auto* box = new QCheckBox(label);
    box->setObjectName(key);
    connect(box, &QCheckBox::clicked, this,
            [=, this](bool on) { _document.edit(label, [&](Session& session) { value.set(session, on); }); });
    return addWidget({}, box, [=](const Session& session) { box->setChecked(value.get(session)); });
}

Form::Row& Form::addPicker(const QString& key, const QString& label, bool takesSeveral, const Reading<Entries>& entries,
                           const std::function<void(Session&, std::size_t)>& pick) {
    const auto picked = [=, this](int index) {
        reportingErrors(this, _document.units(), [&] {
            _document.edit(findChild<QWidget*>(key)->accessibleName(),
                           [&](Session& session) { pick(session, static_cast<std::size_t>(index)); });
        });
    };
    return takesSeveral ? addTickList(key, label, entries, picked) : addDropDown(key, label, entries, picked);
}

Form::Row& Form::addDropDown(const QString& key, const QString& label, const Reading<Entries>& entries,
                             const std::function<void(int)>& picked) {
    auto* box = new QComboBox;
    box->setObjectName(key);
    box->setMaxVisibleItems(25);
    box->setFocusPolicy(Qt::StrongFocus);
    connect(box, &QComboBox::activated, this, picked);
    return addWidget(label, box, [=, shown = Entries()](const Session& session) mutable {
        if (const Entries wanted = entries(session); std::exchange(shown, wanted) != wanted) {
            box->clear();
            int chosen = -1;
            for (const auto& [text, isChosen] : wanted) {
                chosen = isChosen ? box->count() : chosen;
                box->addItem(text);
            }
            box->setCurrentIndex(chosen);
            box->setToolTip(plainToolTip(box->currentText()));
            box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 30);
            // Where its text has no room beside the label, it goes below it.
            box->setMinimumWidth(std::clamp(box->fontMetrics().horizontalAdvance(box->currentText()) + 34, 96,
                                            15 * box->fontMetrics().height()));
        }
    });
}

Form::Row& Form::addTickList(const QString& key, const QString& label, const Reading<Entries>& entries,
                             const std::function<void(int)>& picked) {
    auto* button = new QPushButton;
    button->setObjectName(key);
    button->setMenu(new TickMenu(button));
    Row& row = addWidget(label, button);
    row.refresh = [=, this, &row](const Session& session) {
        const Entries wanted = entries(session);
        QMenu* menu = button->menu();
        for (auto i = static_cast<int>(menu->actions().size()); i < std::ssize(wanted); ++i) {
            connect(menu->addAction(QString()), &QAction::triggered, this, [=] { picked(i); });
        }
        QStringList chosen;
        for (std::size_t i = 0; QAction * action : menu->actions()) {
            const auto& [text, isChosen] = i < wanted.size() ? wanted[i] : Entries::value_type();
            action->setVisible(i++ < wanted.size());
            action->setCheckable(true);
            action->setText(plainMenuText(text));
            action->setChecked(isChosen);
            chosen << (isChosen ? QStringList{text} : QStringList());
        }
        const QString all = chosen.join(", ");
        button->setText(chosen.isEmpty()
                            ? (row.noneMeansAll(session) ? Ui::tr("All") : Ui::tr("None"))
                            : (all.size() > 18 ? Ui::tr("%1 chosen").arg(chosen.size()) : plainMenuText(all)));
        button->setToolTip(plainToolTip(chosen.join('\n')));
    };
    return row;
}

void Form::refresh() {
    const Session& session = _document.session();
    for (const Row& row : _rows) {
        const bool isShown = row.isShown(session);
        if (isShown && row.refresh) {
            row.refresh(session);
        }
        if (row.widget->testAttribute(Qt::WA_WState_ExplicitShowHide) ? row.widget->isHidden() == isShown : !isShown) {
            _layout->setRowVisible(row.widget, isShown);
        }
    }
    updateMessage();
}

void Form::showError(const std::optional<Error>& error) {
    _error = error;
    blame(error);
    updateMessage();
}

void Form::blame(const std::optional<Error>& error) {
    for (ValueField* field : _fields) {
        field->blame(error && qt(error->field()) == field->objectName());
    }
}

void Form::updateMessage() {
    const auto unread = std::find_if(_fields.begin(), _fields.end(),
                                     [](const ValueField* field) { return field->complaint() && !field->isHidden(); });
    _message->say(unread != _fields.end() ? (*unread)->complaint() : _error, _document.units());
    _document.setUnread(this, unread != _fields.end() && isVisible() ? (*unread)->complaint() : std::nullopt);
}

} // namespace dewline
