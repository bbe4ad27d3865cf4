#include "app/reports/case_report.h"
#include "app/session/cycle_edits.h"
#include "app/tabs/chart_tab.h"
#include "app/widgets/value_field.h"

#include <QBoxLayout>
#include <QMenu>
#include <QTabBar>
#include <QToolBar>
#include <QToolButton>

namespace dewline {
namespace {

void renameCase(Document& document, std::size_t index, QWidget* parent) {
    const std::string name =
        askForLine(parent, Ui::tr("Rename the case"), Ui::tr("Name"), document.session().cases.at(index).name);
    reportingErrors(parent, document.units(), [&] {
        document.edit(Ui::tr("Rename the case"), [&](Session& session) {
            std::string& own = session.cases.at(index).name;
            if (name != own && std::ranges::count(session.cases, name, &Case::name) > 0) {
                throw Error(Cause::BadInput, Message::tr("Another case has that name."));
            }
            own = name.empty() ? own : name;
        });
    });
}

QMenu* makeCaseMenu(Document& document, std::size_t index, QWidget* bar) {
    auto* menu = new QMenu(bar);
    const auto addEdit = [&](const QString& text, const Document::Change& change) {
        return menu->addAction(text, bar, [&document, text, change] { document.edit(text, change); });
    };
    menu->addAction(Ui::tr("Rename…"), bar, [&document, index, bar] { renameCase(document, index, bar); });
    QAction* drawn = addEdit(Ui::tr("Draw on the chart"), [=](Session& session) {
        session.cases.at(index).isDrawn = !session.cases.at(index).isDrawn;
    });
    drawn->setCheckable(true);
    drawn->setChecked(document.session().cases[index].isDrawn);
    addEdit(Ui::tr("Go back to this case"), [=](Session& session) { returnToCase(session, index); });
    const auto at = [index](Session& session) { return session.cases.begin() + static_cast<std::ptrdiff_t>(index); };
    addEdit(Ui::tr("Count differences from this case"), [=](Session& session) {
        std::rotate(session.cases.begin(), at(session), at(session) + 1);
    })->setEnabled(index > 0);
    addEdit(Ui::tr("Remove the case"), [=](Session& session) { session.cases.erase(at(session)); });
    return menu;
}

void listCases(Document& document, QToolBar& buttons) {
    for (QAction* action : buttons.actions()) {
        buttons.removeAction(action);
        action->parent()->deleteLater(); // its menu, whose action may be the one that is running
    }
    for (std::size_t i = 0; i < document.session().cases.size(); ++i) {
        const Case& kept = document.session().cases[i];
        QPixmap swatch(12, 12);
        swatch.fill(kept.isDrawn ? Theme::current().colour(caseInk(i)) : QColor(Qt::transparent));
        QAction* action = makeCaseMenu(document, i, buttons.parentWidget())->menuAction();
        action->setText(plainMenuText(qt(excerpt(kept.name))));
        action->setToolTip(plainToolTip(qt(Message::list({kept.fluid.title(), kept.model.title()}, "\n"))));
        action->setIcon(swatch);
        buttons.addAction(action);
        auto* button = static_cast<QToolButton*>(buttons.widgetForAction(action));
        button->setPopupMode(QToolButton::InstantPopup);
        button->setObjectName(QString("case-%1").arg(i));
    }
}

} // namespace

void keepCase(Document& document) {
    ValueField::takeTyping();
    const std::shared_ptr<const Results>& results = document.results();
    document.edit(Ui::tr("Keep as case"), [&](Session& session) {
        const bool isCurrent = results && results->source && results->session.fluid == session.fluid &&
                               results->session.model == session.model;
        keepAsCase(session, isCurrent ? results->model : session.model); // the one on view, where another stands in
    });
    document.look([](Viewpoint& viewpoint) {
        viewpoint.tab = TabId::Chart;
        viewpoint.showsCases = true;
    });
}

QWidget* makeCaseBar(Document& document) {
    auto* bar = new QWidget;
    auto* pages = new QTabBar;
    pages->setObjectName("below-chart");
    pages->setAccessibleName(Ui::tr("Table"));
    pages->setDrawBase(false);
    pages->setUsesScrollButtons(false);
    pages->addTab(Ui::tr("Points"));
    pages->addTab(Ui::tr("Cases"));
    auto* buttons = new QToolBar;
    buttons->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    buttons->setIconSize({12, 12});
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins(4, 0, 4, 0);
    layout->addWidget(pages, 0, Qt::AlignBottom);
    layout->addWidget(buttons, 1);
    auto follow = [=, &document, listed = std::vector<Case>()]() mutable {
        const Session& session = document.session();
        const QSignalBlocker blocker(pages);
        pages->setCurrentIndex(session.viewpoint.showsCases ? 1 : 0);
        if (std::exchange(listed, session.cases) != session.cases) {
            listCases(document, *buttons);
        }
        if (bar->parent() != nullptr || session.cases.empty()) { // shown without a parent, it would be a window
            bar->setHidden(session.cases.empty());
        }
    };
    follow();
    QObject::connect(&document, &Document::changed, bar, follow);
    QObject::connect(pages, &QTabBar::currentChanged, bar, [&document](int index) {
        document.look([=](Viewpoint& viewpoint) { viewpoint.showsCases = index == 1; });
    });
    return bar;
}

} // namespace dewline
