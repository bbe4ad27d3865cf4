#include "app/dialogs/dialogs.h"
#include "app/language.h"
#include "app/reports/session_contents.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QTextBrowser>

namespace dewline {
namespace {

/// A link's fragment is the index of its item.
QString contentsHtml(const std::vector<Held>& all, const Units& units) {
    if (all.empty()) {
        return Ui::tr("This session has no fluids, models, points or data of its own.");
    }
    const auto escaped = [&](const Message& text) { return qt(text, units).toHtmlEscaped(); };
    QString html = Ui::tr("Click a fluid to choose it.");
    for (std::size_t i = 0; i < all.size(); ++i) {
        const Held& one = all[i];
        if (i == 0 || one.kind != all[i - 1].kind) {
            html += "<h3>" + escaped(one.kind) + "</h3>";
        }
        const QString name = qt(one.name).toHtmlEscaped();
        const QString fluid = one.fluid ? escaped(one.fluid->shortTitle()) : QString();
        const QString link = R"(<a href="#)" + QString::number(i) + R"(">)" + fluid + "</a>";
        html += "<p><b>" + (name == fluid ? link : name) + "</b>" + (one.fluid && name != fluid ? " · " + link : "");
        html += "<br>" + escaped(one.details) + "</p>";
    }
    return html;
}

} // namespace

QDialog* makeContentsDialog(Document& document, QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(qt(Message::tr("Contents of the session")));
    const std::vector<Held> all = contentsOf(document.session());
    auto* text = new QTextBrowser;
    text->setObjectName("contents");
    text->setAccessibleName(dialog->windowTitle());
    text->setOpenLinks(false);
    text->setHtml(contentsHtml(all, document.session().units.forMolarMass(0))); // the fluids' molar masses differ
    QObject::connect(text, &QTextBrowser::anchorClicked, dialog, [&document, dialog, all](const QUrl& link) {
        document.edit(Ui::tr("Choose a fluid"), [&held = all.at(link.fragment().toUInt())](Session& session) {
            session.chooseFluid(held.fluid.value());
            session.viewpoint.tab = held.tab;
            if (held.tab == TabId::Deviations) {
                session.showData();
            }
        });
        dialog->accept();
    });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(text);
    layout->addWidget(buttons);
    dialog->resize(720, 560);
    return dialog;
}

} // namespace dewline
