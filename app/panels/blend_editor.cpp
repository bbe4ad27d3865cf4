#include "app/panels/panels.h"
#include "app/widgets/form.h"
#include "app/widgets/value_field.h"
#include "engine/units/parsing.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QCompleter>
#include <QGridLayout>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

namespace dewline {
namespace {

constexpr int sliderSteps = 1000;

/// Holds the shares as they are typed, in percent. They go to the session whenever they add up to 100.
class BlendEditor final : public QWidget {
public:
    explicit BlendEditor(Document& document)
        : _document(document), _grid(new QGridLayout), _adder(new QComboBox), _problem(new Notice(Notice::Tone::Error)),
          _scale(new QPushButton(Ui::tr("Scale to 100 %"))), _name(new QLineEdit) {
        auto* basis = new Form(document);
        basis->addChoice("basis", Ui::tr("Shares"),
                         always(Options<Basis>{{Basis::Mass, Ui::tr("By mass")}, {Basis::Mole, Ui::tr("By mole")}}),
                         bound(&Session::basis));
        basis->refresh();
        _adder->setObjectName("blend-add");
        _adder->setEditable(true);
        _adder->setInsertPolicy(QComboBox::NoInsert);
        _adder->completer()->setCompletionMode(QCompleter::PopupCompletion);
        _adder->completer()->setFilterMode(Qt::MatchContains);
        _adder->setAccessibleName(Ui::tr("Add a component"));
        _adder->lineEdit()->setPlaceholderText(_adder->accessibleName());
        _adder->lineEdit()->setAccessibleName(_adder->accessibleName());
        _adder->setMaxVisibleItems(20);
        _adder->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        _scale->setObjectName("blend-scale");
        _name->setObjectName("blend-name");
        _name->setPlaceholderText(Ui::tr("Name"));
        _name->setAccessibleName(_name->placeholderText());
        auto* save = new QPushButton(Ui::tr("Save"));
        auto* saving = new QHBoxLayout;
        saving->addWidget(_name);
        saving->addWidget(save);
        _grid->setColumnStretch(0, 1);
        _grid->setVerticalSpacing(0);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(basis);
        layout->addLayout(_grid);
        for (QWidget* widget : std::initializer_list<QWidget*>{_problem, _scale, _adder}) {
            layout->addWidget(widget);
        }
        layout->addLayout(saving);

        _pace.setInterval(8);
        connect(&_pace, &QTimer::timeout, this, [this] {
            if (!Job::anyIsRunning()) { // as fast as charts can be drawn, so that none is cancelled for the next
                apply();
            }
        });
        connect(_adder, &QComboBox::activated, this,
                [this](int index) { addComponent(_adder->itemData(index).toString()); });
        connect(_adder->lineEdit(), &QLineEdit::returnPressed, this, [this] {
            if (!_adder->currentText().isEmpty() && _adder->findText(_adder->currentText()) < 0) {
                addComponent(_adder->currentText());
            }
        });
        connect(_scale, &QPushButton::clicked, this, [this] {
            rescale(_shares.size(), 0);
            applyOnce();
        });
        connect(save, &QPushButton::clicked, this, &BlendEditor::save);
        connect(_name, &QLineEdit::returnPressed, this, &BlendEditor::save);
        connect(&document, &Document::changed, this, &BlendEditor::follow);
        follow();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { reportUnread(); }
    void hideEvent(QHideEvent* /*event*/) override { reportUnread(); }

private:
    struct Row {
        QLabel* name;
        ValueField* share;
        QLabel* other;
        QToolButton* remove;
        QSlider* slider;
    };

    [[nodiscard]] double total() const {
        double sum = 0;
        for (const Share& share : _shares) {
            sum += share.amount;
        }
        return sum;
    }

    /// Gives one share a value, and the others the rest in their present proportions. An index past the end is none.
    void rescale(std::size_t index, double amount) {
        const bool isOne = index < _shares.size();
        const double others = total() - (isOne ? _shares[index].amount : 0);
        for (std::size_t i = 0; i < _shares.size(); ++i) {
            const double part =
                others > 0 ? _shares[i].amount / others : 1.0 / static_cast<double>(_shares.size() - (isOne ? 1 : 0));
            _shares[i].amount = i == index ? amount : (100 - amount) * part;
        }
    }

    void addRow(std::size_t index) {
        const Row row{new QLabel, new ValueField([this, index](const QString& text) { type(index, text); }), new QLabel,
                      new QToolButton, new QSlider(Qt::Horizontal)};
        row.name->setTextFormat(Qt::PlainText);
        row.name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        row.share->setObjectName(QString("blend-share-%1").arg(index));
        row.share->setFixedWidth(fontMetrics().horizontalAdvance("99.999 %") + 12);
        row.other->setEnabled(false);
        row.remove->setText("×");
        row.remove->setAutoRaise(true);
        row.slider->setObjectName(QString("blend-slider-%1").arg(index));
        row.slider->setRange(0, sliderSteps);
        row.slider->setSingleStep(5);
        row.slider->setPageStep(50);
        const int top = 2 * static_cast<int>(index);
        _grid->addWidget(row.name, top, 0);
        _grid->addWidget(row.share, top, 1);
        _grid->addWidget(row.remove, top, 2);
        _grid->addWidget(row.slider, top + 1, 0);
        _grid->addWidget(row.other, top + 1, 1, 1, 2);
        connect(row.slider, &QSlider::valueChanged, this, [this, index](int value) {
            rescale(index, 100.0 * value / sliderSteps);
            display();
            _pace.start();
        });
        connect(row.slider, &QSlider::sliderReleased, this, &BlendEditor::applyOnce);
        connect(row.share, &QLineEdit::editingFinished, &_document, &Document::endGesture);
        connect(row.share, &ValueField::complaintChanged, this, [this, row] {
            if (row.share->complaint()) {
                _problem->say(row.share->complaint(), _document.units());
            }
            reportUnread();
        });
        connect(row.remove, &QToolButton::clicked, this, [this, index] {
            _shares.erase(_shares.begin() + static_cast<std::ptrdiff_t>(index));
            rescale(_shares.size(), 0);
            applyOnce();
        });
        _rows.push_back(row);
    }

    void type(std::size_t index, const QString& text) {
        const double amount =
            readQuantity(text.toStdString(), Dimension::Percent, _document.units(), BareNumber::InShownUnit);
        if (index < _shares.size()) {
            if (amount < 0 || amount > 100) {
                throw Error(Cause::BadInput, Message::tr("The share of %1 must be between 0 and 100 %.",
                                                         _shares[index].substance->name));
            }
            _shares[index].amount = amount;
            apply();
        }
    }

    void addComponent(const QString& name) {
        _adder->setCurrentIndex(-1);
        _adder->clearEditText();
        const std::vector<Share> before = _shares;
        try {
            _shares.push_back({_document.session().workspace.catalogue().substance(name.toStdString()), 0});
            rescale(_shares.size() - 1, 10);
            static_cast<void>(Refrigerant(_shares, _basis)); // refuses a repeated component, and an eleventh
            applyOnce();
        } catch (const Error& error) {
            _shares = before;
            _problem->say(error, _document.units());
        }
    }

    [[nodiscard]] bool isWhole() const { return std::abs(total() - 100) < 0.02; }

    [[nodiscard]] std::optional<Error> whyNotWhole() const {
        return isWhole() ? std::nullopt
                         : std::optional(Error(Cause::BadInput, Message::tr("The shares add up to %1, not 100 %.",
                                                                            Quantity{total(), Dimension::Percent})));
    }

    void reportUnread() {
        std::optional<Error> reason = whyNotWhole();
        for (const Row& row : _rows) {
            reason = row.share->complaint() && !row.share->isHidden() ? row.share->complaint() : reason;
        }
        _document.setUnread(this, isVisible() ? reason : std::nullopt);
    }

    void apply() {
        _pace.stop();
        if (isWhole()) {
            _applied = Refrigerant(_shares, _basis);
            _document.edit(
                Ui::tr("Change the blend"),
                [this](Session& session) { session.chooseFluid(_applied.value_or(session.fluid)); }, "blend");
        }
        display();
    }

    void applyOnce() {
        apply();
        _document.endGesture();
    }

    void save() {
        try {
            if (!isWhole() || Refrigerant(_shares, _basis).isPure()) {
                throw Error(Cause::BadInput,
                            Message::tr("A blend needs two components or more, whose shares add up to 100 %."));
            }
            const std::string name = _name->text().trimmed().toStdString();
            const Refrigerant blend(_shares, _basis, name.empty() ? " " : name);
            _document.edit(Ui::tr("Save the blend"), [&](Session& session) {
                session.workspace.add(blend);
                session.chooseFluid(blend);
            });
            _name->clear();
        } catch (const Error& error) {
            _problem->say(error, _document.units());
        }
    }

    void follow() {
        const Session& session = _document.session();
        if (session.fluid != _applied || session.basis != _basis) {
            _applied = session.fluid;
            _basis = session.basis;
            _pace.stop();
            _shares.clear();
            for (std::size_t i = 0; i < session.fluid.size(); ++i) {
                _shares.push_back({session.fluid.components()[i], 100 * session.fluid.fractions(_basis).at(i)});
            }
            display();
        }
        if (_adder->count() == 0 || _ownFluids != session.workspace.fluids()) {
            _ownFluids = session.workspace.fluids();
            _adder->clear();
            for (const Refrigerant& refrigerant : session.workspace.catalogue().all()) {
                if (refrigerant.isPure()) {
                    std::vector<std::string> names = refrigerant.component(0).otherNames; // the search finds each
                    std::ranges::stable_sort(names, {}, &std::string::size);
                    _adder->addItem(qt(refrigerant.name() + "  " + joined(names, ", ")), qt(refrigerant.name()));
                }
            }
            _adder->setCurrentIndex(-1);
            for (QAbstractItemView* list : {_adder->view(), _adder->completer()->popup()}) {
                list->setMinimumWidth(_adder->view()->sizeHintForColumn(0) + 30);
            }
        }
    }

    void display() {
        const Units units = _document.units();
        const auto converted = [&](const Share& share) {
            return _basis == Basis::Mass ? share.amount / share.substance->molarMass
                                         : share.amount * share.substance->molarMass;
        };
        double convertedTotal = 1e-300;
        for (const Share& share : _shares) {
            convertedTotal += converted(share);
        }
        while (_rows.size() < _shares.size()) {
            addRow(_rows.size());
        }
        for (std::size_t i = 0; i < _rows.size(); ++i) {
            const Row& row = _rows[i];
            for (QWidget* widget :
                 std::initializer_list<QWidget*>{row.name, row.share, row.other, row.remove, row.slider}) {
                widget->setVisible(i < _shares.size());
                widget->setEnabled(_shares.size() > 1 || widget == row.name || widget == row.share);
            }
            if (i >= _shares.size()) {
                continue;
            }
            const QString name = qt(_shares[i].substance->name);
            const QString other = qt(units.localised(fixedDecimals(100 * converted(_shares[i]) / convertedTotal, 1)));
            const QSignalBlocker blocker(row.slider);
            row.name->setText(name);
            row.share->present(qt(units.brief({_shares[i].amount, Dimension::Percent}, 5)));
            row.other->setText(_basis == Basis::Mass ? Ui::tr("%1 mol %").arg(other) : Ui::tr("%1 mass %").arg(other));
            row.slider->setValue(static_cast<int>(std::lround(_shares[i].amount * sliderSteps / 100)));
            row.share->setAccessibleName(Ui::tr("Share of %1").arg(name));
            row.slider->setAccessibleName(row.share->accessibleName());
            row.remove->setAccessibleName(Ui::tr("Remove %1").arg(name));
        }
        _problem->say(whyNotWhole(), units);
        reportUnread();
        _scale->setHidden(isWhole());
    }

    Document& _document;
    QGridLayout* _grid;
    QComboBox* _adder;
    Notice* _problem;
    QPushButton* _scale;
    QLineEdit* _name;
    QTimer _pace;
    std::vector<Row> _rows;
    std::vector<Share> _shares;
    Basis _basis = Basis::Mass;
    std::optional<Refrigerant> _applied;
    std::vector<UserFluid> _ownFluids;
};

} // namespace

QWidget* makeBlendEditor(Document& document) {
    return scrolling({new BlendEditor(document), makeFluidFacts(document, true)});
}

} // namespace dewline
