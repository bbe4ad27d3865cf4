#include "app/tabs/chart_tab.h"

#include <QAction>

#include <set>

namespace dewline {
namespace {

/// The indices in the session of the selected rows that are pinned points. Those are the table's last rows.
std::set<std::size_t> selectedPoints(const Document& document, const TableView& view) {
    std::set<std::size_t> indices;
    const std::shared_ptr<const Results>& results = document.results();
    if (!results || results->session.points != document.session().points) {
        return indices;
    }
    const std::ptrdiff_t first = std::ssize(view.tableModel().table()->rows) - std::ssize(results->points);
    for (const QModelIndex& index : view.selectionModel()->selectedIndexes()) {
        if (first >= 0 && index.row() >= first) {
            indices.insert(results->points.at(static_cast<std::size_t>(index.row() - first)).first);
        }
    }
    return indices;
}

} // namespace

void pinPoint(Document& document, const Properties& state) {
    document.edit(Ui::tr("Pin a point"), [&](Session& session) {
        std::string name;
        const auto isTaken = [&](const PinnedPoint& point) {
            return point.name == name && point.fluid.name() == session.fluid.name();
        };
        for (int i = 0; name.empty() || std::any_of(session.points.begin(), session.points.end(), isTaken); ++i) {
            name = static_cast<char>('A' + i % 26) + (i < 26 ? "" : std::to_string(i / 26 + 1));
        }
        session.points.push_back(PinnedPoint::at(name, session.fluid, state));
    });
    document.look([](Viewpoint& viewpoint) { viewpoint.showsCases = false; });
}

TableView* makePointsView(Document& document) {
    auto* view = new TableView(false);
    view->setObjectName("points");
    view->setAccessibleName(Ui::tr("State points"));
    QAction* rename = view->addAction(Ui::tr("Rename point…"), QKeySequence(Qt::Key_F2), view, [&document, view] {
        const std::set<std::size_t> chosen = selectedPoints(document, *view);
        if (chosen.empty()) {
            return;
        }
        const std::size_t index = *chosen.begin();
        const std::string name =
            askForLine(view, Ui::tr("Rename point"), Ui::tr("Name"), document.session().points[index].name);
        if (!name.empty() && index < document.session().points.size()) {
            document.edit(Ui::tr("Rename point"), [&](Session& session) { session.points[index].name = name; });
        }
    });
    QAction* remove = view->addAction(Ui::tr("Remove point"), QKeySequence::Delete, view, [&document, view] {
        const std::set<std::size_t> chosen = selectedPoints(document, *view);
        document.edit(Ui::tr("Remove point"), [&](Session& session) {
            for (auto index = chosen.rbegin(); index != chosen.rend(); ++index) {
                session.points.erase(session.points.begin() + static_cast<std::ptrdiff_t>(*index));
            }
        });
    });
    for (QAction* action : {rename, remove}) {
        action->setShortcutContext(Qt::WidgetShortcut);
    }
    QObject::connect(view, &QTableView::doubleClicked, rename, &QAction::trigger);
    return view;
}

} // namespace dewline
