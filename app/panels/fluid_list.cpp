#include "app/panels/fluid_list.h"

#include "app/widgets/notice.h"

#include <QHeaderView>
#include <QSettings>

namespace dewline {
namespace {

constexpr int mostRecentFluids = 5;

const QStringList& commonFluids() {
    static const QStringList names{"R134a", "R410A", "R32",   "R454B", "R290",    "R744",       "R717",  "R404A",
                                   "R407C", "R448A", "R449A", "R513A", "R1234yf", "R1234ze(E)", "R600a", "R22"};
    return names;
}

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

/// A blend's is its bubble point. NaN for a fluid that has none, such as CO2.
double normalBoilingPoint(const Refrigerant& fluid) {
    if (!fluid.hasReferenceEquation()) {
        return fluid.isPure() ? fluid.component(0).boilingTemperature.value_or(NAN) : NAN;
    }
    const auto state =
        Outcome<Properties>::of([&] { return prepareOnce(fluid)->lookUp(givenP(standardAtmosphere), givenQ(0)); });
    return state.value ? (*state.value)[Property::Temperature].value_or(NAN) : NAN;
}

/// They take a third of a second, and a new window should not pay that again.
std::map<std::string, double> builtInBoilingPoints;

/// The column holds four decimals.
double withinColumn(double gwp) {
    return std::round(1e4 * gwp) / 1e4;
}

} // namespace

FluidList::FluidList(Document& document) : _document(document), _boilingPoints(builtInBoilingPoints) {
    setObjectName("fluid-list");
    setAccessibleName(Ui::tr("Fluids"));
    setColumnCount(4);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(110);
    header()->setSectionsMovable(false);
    header()->setSectionsClickable(true);
    header()->setSortIndicatorClearable(true);
    header()->setSortIndicator(-1, Qt::AscendingOrder);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(10);
    header()->setSectionResizeMode(QHeaderView::Fixed);
    header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    connect(header(), &QHeaderView::sortIndicatorChanged, this, [this] {
        arrange();
        scrollToTop();
    });
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (!_isFollowing && !selectedItems().isEmpty()) {
            choose(Refrigerant(_listed.at(selectedItems().front()->data(0, Qt::UserRole).toULongLong())));
        }
    });
    connect(this, &QTreeWidget::itemClicked, this, &FluidList::remember);
    connect(&document, &Document::changed, this, &FluidList::follow);
    follow();
}

void FluidList::choose(const Refrigerant& refrigerant) {
    _document.edit(Ui::tr("Choose %1").arg(qt(refrigerant.name())),
                   [&](Session& session) { session.chooseFluid(refrigerant); });
}

void FluidList::remember() const {
    const QString name = qt(_document.session().fluid.name());
    QStringList recent = QSettings().value("recent-fluids").toStringList();
    recent.removeAll(name);
    recent.prepend(name);
    QSettings().setValue("recent-fluids", recent.mid(0, mostRecentFluids));
}

void FluidList::narrow(const std::string& text, const Filter& filter) {
    _text = text;
    _filter = filter;
    arrange();
}

QTreeWidgetItem* FluidList::firstFluid() {
    return *QTreeWidgetItemIterator(this, QTreeWidgetItemIterator::Selectable);
}

std::vector<FluidList::Entry> FluidList::wantedEntries() const {
    const Session& session = _document.session();
    const Catalogue& catalogue = session.workspace.catalogue();
    const Refrigerant* exact = catalogue.lookUp(_text);
    const QStringList recent = QSettings().value("recent-fluids").toStringList();
    Filter filter = _filter;
    filter.scale = session.compare.filter.scale;
    std::vector<Entry> entries;
    for (const Refrigerant& fluid : catalogue.all()) {
        if (!matches(fluid, comparableName(_text), exact) || filter.judge(fluid) != Filter::Verdict::Passes) {
            continue;
        }
        Entry& entry = entries.emplace_back(Entry{fluid, globalWarmingPotential(fluid, filter.scale)});
        if (exact != nullptr && fluid == *exact) {
            entry.group = Group::Exact;
        } else if (const qsizetype place = recent.indexOf(qt(fluid.name())); place >= 0) {
            std::tie(entry.group, entry.rank) = std::pair(Group::Recent, place);
        } else if (commonFluids().contains(qt(fluid.name()))) {
            std::tie(entry.group, entry.rank) = std::pair(Group::Common, commonFluids().indexOf(qt(fluid.name())));
        }
    }
    std::ranges::stable_sort(entries, {}, [](const Entry& entry) { return std::pair(entry.group, entry.rank); });
    return entries;
}

/// What is not known goes last, either way.
void FluidList::sortByHeading(std::vector<Entry>& entries) const {
    const int column = header()->sortIndicatorSection();
    const double direction = header()->sortIndicatorOrder() == Qt::AscendingOrder ? 1 : -1;
    const auto placeIn = [](const auto& list, const auto& item) {
        const auto found = std::ranges::find(list, item);
        return found != list.end() ? static_cast<double>(found - list.begin()) : NAN;
    };
    const auto valueOf = [&](const Entry& entry) {
        switch (column) {
        case NameColumn:
            return placeIn(_document.session().workspace.catalogue().all(), entry.fluid);
        case ClassColumn:
            return placeIn(allSafetyClasses(), entry.fluid.safetyClass());
        case GwpColumn:
            return entry.gwp.lowerBound.value_or(NAN);
        default:
            return _boilingPoints.contains(entry.fluid.name()) ? _boilingPoints.at(entry.fluid.name()) : NAN;
        }
    };
    std::ranges::stable_sort(entries, {}, [&](const Entry& entry) {
        const double value = valueOf(entry);
        return std::isnan(value) ? HUGE_VAL : direction * value;
    });
}

void FluidList::addEntry(const Entry& entry) {
    const Units& units = _document.session().units;
    const auto boiling = _boilingPoints.find(entry.fluid.name());
    const bool boils = boiling != _boilingPoints.end() && std::isfinite(boiling->second);
    const QString gwp = entry.gwp.exact() || entry.gwp.lowerBound > 0.0
                            ? qt(Potential{withinColumn(*entry.gwp.lowerBound), {}}.describe(), units)
                            : QString();
    auto* item =
        new QTreeWidgetItem(this, {qt(entry.fluid.name()), qt(entry.fluid.safetyClass()),
                                   gwp.isEmpty() || entry.gwp.exact() ? gwp : "≥" + gwp,
                                   boils ? qt(fixedDecimals(units.fromSi(kelvin(boiling->second)), 0)) : QString()});
    item->setData(0, Qt::UserRole, static_cast<qulonglong>(_listed.size()));
    _listed.push_back(entry.fluid);
    for (int column = 0; column < columnCount(); ++column) {
        item->setToolTip(column, plainToolTip(item->text(NameColumn) + "\n" + descriptionOf(entry.fluid)));
        item->setTextAlignment(column, Qt::Alignment(headerItem()->textAlignment(column)));
    }
}

void FluidList::arrange() {
    const Session& session = _document.session();
    const int sorted = header()->sortIndicatorSection();
    const std::array<QString, 4> headings{Ui::tr("Fluid"), Ui::tr("Class"), "GWP",
                                          qt(session.units.symbol(Dimension::Temperature))};
    const std::array<QString, 4> widest{"", "A2L", "0.0006", "-269"};
    for (int column = 0; column < columnCount(); ++column) {
        const auto i = static_cast<std::size_t>(column);
        const QString arrow =
            header()->sortIndicatorOrder() == Qt::AscendingOrder ? "▴" : "▾"; // the style's takes too much room
        const QString heading = (column == BoilingColumn ? Ui::tr("Boils") + "\n" : QString()) + headings.at(i) +
                                (column == sorted ? arrow : QString());
        headerItem()->setText(column, heading);
        headerItem()->setTextAlignment(column,
                                       Qt::AlignVCenter | (column < GwpColumn ? Qt::AlignLeft : Qt::AlignRight));
        setColumnWidth(column,
                       std::max(fontMetrics().size(0, heading).width(), fontMetrics().horizontalAdvance(widest.at(i))) +
                           8);
    }
    headerItem()->setToolTip(GwpColumn, qt(gwpScaleName(session.compare.filter.scale)));
    headerItem()->setToolTip(BoilingColumn, Ui::tr("The boiling point at 1 atm; of a blend, the bubble point"));
    std::vector<Entry> entries = wantedEntries();
    if (sorted >= 0) {
        sortByHeading(entries);
    }
    _isFollowing = true;
    clear();
    _listed.clear();
    const std::array<QString, 4> groups{"", Ui::tr("Recent"), Ui::tr("Common"), Ui::tr("Others")};
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if (sorted < 0 && _text.empty() && (i == 0 || entries[i].group != entries[i - 1].group)) {
            auto* title = new QTreeWidgetItem(this, {groups.at(static_cast<std::size_t>(entries[i].group))});
            title->setFlags(Qt::NoItemFlags);
            title->setFirstColumnSpanned(true);
            title->setBackground(0, palette().window());
        }
        addEntry(entries[i]);
    }
    follow();
    scrollToItem(currentItem());
}

void FluidList::findBoilingPoints() {
    std::vector<Refrigerant> missing;
    for (const Refrigerant& fluid : _document.session().workspace.catalogue().all()) {
        if (!builtInBoilingPoints.contains(fluid.name())) {
            missing.push_back(fluid);
        }
    }
    if (missing.empty()) {
        return;
    }
    _job.start(
        [missing](Work& work) { // on one core, which leaves the other to the first chart
            std::map<std::string, double> found;
            for (const Refrigerant& fluid : missing) {
                work.check();
                found[fluid.name()] = normalBoilingPoint(fluid);
            }
            return found;
        },
        [this](const Outcome<std::map<std::string, double>>& outcome) {
            for (const auto& [name, temperature] : outcome.value.value_or(std::map<std::string, double>())) {
                _boilingPoints[name] = temperature;
                if (Catalogue::builtIn().lookUp(name) != nullptr) {
                    builtInBoilingPoints[name] = temperature;
                }
            }
            arrange();
        });
}

void FluidList::follow() {
    const Session& session = _document.session();
    const std::tuple wanted{session.workspace, session.units, session.compare.filter.scale};
    if (const auto before = std::exchange(_arrangedFor, wanted); before != wanted) {
        if (!before || std::get<Workspace>(*before) != session.workspace) {
            findBoilingPoints();
        }
        arrange();
    }
    _isFollowing = true;
    QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::Selectable);
    while (*item != nullptr && _listed.at((*item)->data(0, Qt::UserRole).toULongLong()) != session.fluid) {
        ++item;
    }
    if (*item != currentItem() || (*item != nullptr && !(*item)->isSelected())) {
        clearSelection();
        setCurrentItem(*item);
    }
    _isFollowing = false;
}

} // namespace dewline
