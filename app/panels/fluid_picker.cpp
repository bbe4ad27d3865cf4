#include "app/panels/panels.h"
#include "app/reports/fluid_report.h"
#include "app/widgets/facts_view.h"
#include "app/widgets/notice.h"

#include <QApplication>
#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>

namespace dewline {
namespace {

QString descriptionOf(const Refrigerant& refrigerant) {
    QStringList names;
    for (const SubstancePointer& substance : refrigerant.components()) {
        names << qt(substance->name);
    }
    const Substance& first = refrigerant.component(0);
    return refrigerant.isPure() ? qt(first.otherNames.empty() ? first.formula : first.otherNames.front())
                                : names.join('/');
}

/// By a part of any of its names, or by a whole component.
bool matches(const Refrigerant& refrigerant, const std::string& wanted, const Refrigerant* exact) {
    const Substance& first = refrigerant.component(0);
    std::vector<std::string> names = refrigerant.isPure() ? first.otherNames : std::vector<std::string>();
    names.push_back(refrigerant.name());
    return (exact != nullptr && (refrigerant == *exact || refrigerant.indexOf(exact->name()))) ||
           std::any_of(names.begin(), names.end(),
                       [&](const std::string& name) { return comparableName(name).find(wanted) != std::string::npos; });
}

class FluidPicker final : public QWidget {
public:
    explicit FluidPicker(Document& document)
        : _document(document), _search(new QLineEdit), _list(new QTreeWidget), _error(new Notice(Notice::Tone::Error)),
          _facts(new FactsView) {
        _search->setObjectName("fluid-search");
        _search->setPlaceholderText(Ui::tr("Search: R410A, ammonia…"));
        _search->setAccessibleName(Ui::tr("Find a fluid"));
        _search->setClearButtonEnabled(true);
        _search->installEventFilter(this);
        _list->setObjectName("fluid-list");
        _list->setAccessibleName(Ui::tr("Fluids"));
        _list->setColumnCount(2);
        _list->setHeaderHidden(true);
        _list->setRootIsDecorated(false);
        _list->setUniformRowHeights(true);
        _list->setColumnWidth(0, fontMetrics().horizontalAdvance("R1336mzz(Z)") + 10);
        _list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        _list->setMinimumHeight(70);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(8, 8, 8, 4);
        layout->addWidget(_search);
        layout->addWidget(_error);
        layout->addWidget(_list, 1);
        layout->addWidget(_facts);

        connect(_search, &QLineEdit::textChanged, this, &FluidPicker::filter);
        connect(_search, &QLineEdit::returnPressed, this, &FluidPicker::chooseSearched);
        connect(_list, &QTreeWidget::itemSelectionChanged, this, [this] {
            if (!_isFollowing && !_list->selectedItems().isEmpty()) {
                choose(catalogue().all().at(
                    static_cast<std::size_t>(_list->indexOfTopLevelItem(_list->selectedItems().front()))));
            }
        });
        connect(&document, &Document::changed, this, &FluidPicker::follow);
        connect(&document, &Document::resultsChanged, this, &FluidPicker::showFacts);
        follow();
        showFacts();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const auto* key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event) : nullptr;
        return key != nullptr && (key->key() == Qt::Key_Down || key->key() == Qt::Key_Up) &&
               QApplication::sendEvent(_list, event);
    }

    void showEvent(QShowEvent* /*event*/) override {
        QMetaObject::invokeMethod(
            this, [this] { _list->scrollToItem(_list->currentItem(), QAbstractItemView::PositionAtCenter); },
            Qt::QueuedConnection);
    }

private:
    [[nodiscard]] const Catalogue& catalogue() const { return _document.session().workspace.catalogue(); }

    void choose(const Refrigerant& refrigerant) {
        _document.edit(Ui::tr("Choose %1").arg(qt(refrigerant.name())),
                       [&](Session& session) { session.chooseFluid(refrigerant); });
    }

    void chooseSearched() {
        const std::string text = _search->text().toStdString();
        const QTreeWidgetItemIterator first(_list, QTreeWidgetItemIterator::NotHidden);
        const QTreeWidgetItem* current = _list->currentItem();
        const bool isExact = catalogue().lookUp(text) != nullptr;
        try {
            if (isExact || *first == nullptr) {
                choose(catalogue().find(text, _document.session().basis));
            } else if (current == nullptr || current->isHidden()) {
                _list->setCurrentItem(*first);
            }
            _search->selectAll();
        } catch (const Error& error) {
            _error->say(error, _document.units());
        }
    }

    void filter() {
        const std::string text = _search->text().toStdString();
        const Refrigerant* exact = catalogue().lookUp(text);
        const std::string wanted = comparableName(text);
        _isFollowing = true;
        for (int i = 0; i < _list->topLevelItemCount(); ++i) {
            _list->topLevelItem(i)->setHidden(
                !matches(catalogue().all().at(static_cast<std::size_t>(i)), wanted, exact));
        }
        _isFollowing = false;
        _list->scrollToItem(_list->currentItem());
        _error->say(QString());
    }

    void follow() {
        const Session& session = _document.session();
        _isFollowing = true;
        if (!_listed || *_listed != session.workspace) {
            _listed = session.workspace;
            _list->clear();
            for (const Refrigerant& refrigerant : catalogue().all()) {
                auto* item = new QTreeWidgetItem(_list, {qt(refrigerant.name()), descriptionOf(refrigerant)});
                item->setForeground(1, Theme::current().colour(Ink::Muted));
                item->setToolTip(1, plainToolTip(item->text(1)));
            }
            filter();
            _isFollowing = true;
        }
        const auto& all = catalogue().all();
        const auto found = std::find(all.begin(), all.end(), session.fluid);
        QTreeWidgetItem* item =
            found != all.end() ? _list->topLevelItem(static_cast<int>(found - all.begin())) : nullptr;
        if (item != _list->currentItem() || (item != nullptr && !item->isSelected())) {
            _list->clearSelection();
            _list->setCurrentItem(item);
        }
        _isFollowing = false;
    }

    void showFacts() {
        const std::shared_ptr<const Results>& results = _document.results();
        if (results) {
            _facts->setFacts(results->source ? briefFacts(*results->source, results->session.compare.filter.scale)
                                             : Facts(),
                             results->units());
        }
    }

    Document& _document;
    QLineEdit* _search;
    QTreeWidget* _list;
    Notice* _error;
    FactsView* _facts;
    std::optional<Workspace> _listed;
    bool _isFollowing = false;
};

} // namespace

QWidget* makeFluidPicker(Document& document) {
    return new FluidPicker(document);
}

} // namespace dewline
