#include "app/panels/fluid_list.h"
#include "app/panels/panels.h"
#include "app/reports/fluid_report.h"
#include "app/widgets/facts_view.h"
#include "app/widgets/notice.h"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>

namespace dewline {
namespace {

class FluidPicker final : public QWidget {
public:
    explicit FluidPicker(Document& document)
        : _document(document), _search(new QLineEdit), _classes(new QComboBox), _gwp(new QComboBox),
          _list(new FluidList(document)), _error(new Notice(Notice::Tone::Error)) {
        _search->setObjectName("fluid-search");
        _search->setPlaceholderText(Ui::tr("Search: R410A, ammonia…"));
        _search->setAccessibleName(Ui::tr("Find a fluid"));
        _search->setClearButtonEnabled(true);
        _search->installEventFilter(this);
        _classes->setObjectName("list-class");
        _classes->setAccessibleName(Ui::tr("Safety classes"));
        _classes->addItem(Ui::tr("Any class"));
        for (const QStringList& classes :
             {QStringList{"A1"}, {"A1", "A2L"}, {"A2L"}, {"A2", "A3"}, {"B1", "B2L", "B2", "B3"}}) {
            _classes->addItem(classes.size() > 2 ? "B1–B3" : classes.join(", "), classes);
        }
        _gwp->setObjectName("list-gwp");
        _gwp->setAccessibleName(Ui::tr("GWP up to"));
        _gwp->addItem(Ui::tr("Any GWP"));
        for (const int limit : {2500, 750, 150, 10}) {
            _gwp->addItem(QString("GWP ≤ %1").arg(limit), limit);
        }
        auto* filters = new QHBoxLayout;
        for (QComboBox* box : {_classes, _gwp}) {
            filters->addWidget(box);
            connect(box, &QComboBox::activated, this, &FluidPicker::filter);
        }
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(8, 8, 8, 4);
        layout->setSpacing(4);
        layout->addWidget(_search);
        layout->addLayout(filters);
        layout->addWidget(_error);
        layout->addWidget(_list, 1);
        layout->addWidget(makeFluidFacts(document, false));
        connect(_search, &QLineEdit::textChanged, this, &FluidPicker::filter);
        connect(_search, &QLineEdit::returnPressed, this, &FluidPicker::chooseSearched);
        connect(&document, &Document::replaced, _search, &QLineEdit::clear);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const auto* key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event) : nullptr;
        return key != nullptr && (key->key() == Qt::Key_Down || key->key() == Qt::Key_Up) &&
               QApplication::sendEvent(_list, event);
    }

    void showEvent(QShowEvent* /*event*/) override {
        QMetaObject::invokeMethod(
            this, [this] { _list->scrollToItem(_list->currentItem()); }, Qt::QueuedConnection);
    }

private:
    void chooseSearched() {
        const Catalogue& catalogue = _document.session().workspace.catalogue();
        const std::string text = _search->text().toStdString();
        try {
            if (catalogue.lookUp(text) != nullptr || _list->firstFluid() == nullptr) {
                _list->choose(catalogue.find(text, _document.session().basis));
            } else if (_list->selectedItems().isEmpty()) {
                _list->setCurrentItem(_list->firstFluid());
            }
            _list->remember();
            _search->selectAll();
        } catch (const Error& error) {
            _error->say(error, _document.units());
        }
    }

    void filter() {
        Filter wanted{.highestGwp =
                          _gwp->currentIndex() > 0 ? std::optional(_gwp->currentData().toDouble()) : std::nullopt};
        for (const QString& name : _classes->currentData().toStringList()) {
            wanted.safetyClasses.push_back(name.toStdString());
        }
        _list->narrow(_search->text().toStdString(), wanted);
        _error->say(QString());
    }

    Document& _document;
    QLineEdit* _search;
    QComboBox* _classes;
    QComboBox* _gwp;
    FluidList* _list;
    Notice* _error;
};

} // namespace

QWidget* makeFluidFacts(Document& document, bool isForBlendEditor) {
    auto* view = new FactsView;
    const auto follow = [=, &document] {
        const std::shared_ptr<const Results>& results = document.results();
        if (!results || !results->source) {
            view->setFacts({}, document.units());
            return;
        }
        Facts facts = briefFacts(*results->source, results->session.compare.filter.scale);
        std::erase_if(facts, [=](const Fact& fact) {
            return isForBlendEditor && (fact.key == "composition_by_mass" || fact.key == "name" ||
                                        fact.key == "odp_text" || fact.key == "pc");
        });
        view->setFacts(facts, results->units(), originOf(*results->source));
        view->setEnabled(!isForBlendEditor || !document.unreadInput());
    };
    QObject::connect(&document, &Document::resultsChanged, view, follow);
    QObject::connect(&document, &Document::unreadChanged, view, follow);
    follow();
    return view;
}

QWidget* makeFluidPicker(Document& document) {
    return new FluidPicker(document);
}

} // namespace dewline
