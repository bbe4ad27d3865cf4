#include "app/widgets/form.h"

#include "app/widgets/value_field.h"
#include "engine/refrigerants/spellings.h"
#include "engine/units/parsing.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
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
    : QWidget(parent), _document(document), _layout(new QGridLayout), _message(new Notice(Notice::Tone::Error)),
      _remark(new Notice(Notice::Tone::Warning)) {
    auto* outer = new QVBoxLayout(this);
    outer->setContentsMargins({});
    outer->addLayout(_layout);
    outer->addWidget(_message);
    outer->addWidget(_remark);
    _layout->setColumnStretch(1, 1);
    _layout->setVerticalSpacing(4);
    connect(&document, &Document::changed, this, &Form::refresh);
}

Form::Row& Form::addWidget(const QString& label, QWidget* widget, std::function<void(const Session&)> refresh) {
    const int line = 2 * static_cast<int>(_rows.size()); // the line above is for its label, if that is stacked
    Row& row = _rows.emplace_back(Row{widget, std::move(refresh)});
    if (label.isEmpty()) {
        _layout->addWidget(widget, line + 1, 0, 1, 2);
        return row;
    }
    widget->setAccessibleName(label);
    widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    widget->setMinimumWidth(96);
    row.label = new QLabel(label);
    _layout->addWidget(row.label, line + 1, 0);
    _layout->addWidget(widget, line + 1, 1);
    return row;
}

// QFormLayout could wrap rows itself, but in Qt 6.4 it then loses those that were hidden and shown again.
void Form::arrange() {
    int labels = 0;
    for (const Row& row : _rows) {
        labels = std::max(labels, row.label != nullptr && !row.label->isHidden() ? row.label->sizeHint().width() : 0);
    }
    const int room =
        contentsRect().width() - layout()->contentsMargins().left() - layout()->contentsMargins().right() - labels - 8;
    for (int line = 0; Row & row : _rows) {
        const auto* box = row.label != nullptr ? qobject_cast<QComboBox*>(row.widget) : nullptr;
        const int slack = row.isStacked ? 24 : 0; // more than a scroll bar, which may come and go with the stacking
        const bool stacks =
            box != nullptr && box->fontMetrics().horizontalAdvance(box->currentText()) + 28 + slack > room;
        if (std::exchange(row.isStacked, stacks) != stacks) {
            _layout->removeWidget(row.label);
            _layout->removeWidget(row.widget);
            _layout->addWidget(row.label, stacks ? line : line + 1, 0, 1, stacks ? 2 : 1);
            _layout->addWidget(row.widget, line + 1, stacks ? 0 : 1, 1, stacks ? 2 : 1);
        }
        line += 2;
    }
}

Form::Row& Form::addText(const QString& key, const QString& label, const Reading<QString>& show,
                         const std::function<void(Session&, const std::string&)>& read, const QString& hint) {
    auto* field = new ValueField([=, this, index = _rows.size()](const QString& text) {
        _document.edit(
            label, [&](Session& session) { read(session, text.toStdString()); }, key);
        Row& row = *std::next(_rows.begin(), static_cast<std::ptrdiff_t>(index));
        row.remarks.clear();
        row.remarkedText = show(_document.session());
        for (const std::string& item : listItems(text.toStdString())) {
            if (const std::optional<Message> note =
                    absolutePressureNote(item, row.dimension(_document.session()), _document.units())) {
                row.remarks.push_back(*note);
            }
        }
    });
    field->setObjectName(key);
    field->setPlaceholderText(hint);
    field->setToolTip(plainToolTip(hint));
    _fields.push_back(field);
    connect(field, &ValueField::complaintChanged, this, &Form::updateMessage);
    connect(&_document, &Document::replaced, field, &ValueField::revert);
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
            const bool isOne =
                item.find(':') != std::string::npos || catalogue.lookUp(item) != nullptr || readSpelledBlend(item);
            for (const std::string& name :
                 isOne ? std::vector{item} : split(replaced(replaced(item, ",", " "), "/", " "), ' ')) {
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
            row.widget->setVisible(isShown);
            if (row.label != nullptr) {
                row.label->setVisible(isShown);
            }
        }
    }
    arrange();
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
    Messages remarks;
    for (const Row& row : _rows) {
        const auto* field = qobject_cast<ValueField*>(row.widget);
        addOnce(remarks, field != nullptr && !field->isHidden() && field->presented() == row.remarkedText ? row.remarks
                                                                                                          : Messages());
    }
    _remark->say(remarks, _document.units());
    _document.setUnread(this, unread != _fields.end() && isVisible() ? (*unread)->complaint() : std::nullopt);
}

} // namespace dewline
