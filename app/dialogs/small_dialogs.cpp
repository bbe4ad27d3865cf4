#include "app/dialogs/dialogs.h"
#include "app/widgets/form.h"
#include "engine/io/files.h"
#include "engine/units/parsing.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace dewline {
namespace {

/// Its fields take effect at once, so it only has a Close button.
QDialog* dialogAround(Form* form, const QString& title, QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    form->refresh();
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(scrolling({form}));
    layout->addWidget(buttons);
    dialog->resize(440, std::min(form->sizeHint().height() + 100, 640));
    return dialog;
}

QString runFileDialog(QFileDialog& dialog) {
    // From Windows's Start menu, the current folder is the program's own.
    const QString usual =
        QDir::current() == QDir(QCoreApplication::applicationDirPath()) ? QDir::homePath() : QDir::currentPath();
    dialog.setDirectory(QSettings().value("folder", usual).toString());
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QSettings().setValue("folder", dialog.directory().absolutePath());
    return dialog.selectedFiles().value(0);
}

} // namespace

QString askToOpen(QWidget* parent, const QString& title, const QString& filters) {
    QFileDialog dialog(parent, title, {}, filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return runFileDialog(dialog);
}

QString askToSave(QWidget* parent, const QString& title, const QString& filters, const QString& name) {
    QFileDialog dialog(parent, title, {}, filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto takeSuffix = [&](const QString& filter) {
        dialog.setDefaultSuffix(QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, takeSuffix);
    takeSuffix(filters);
    dialog.selectFile(
        QString(name)
            .replace(QRegularExpression(R"([^\w()+-]+)", QRegularExpression::UseUnicodePropertiesOption), "-")
            .left(60));
    QString path = runFileDialog(dialog);
    // "R32 at 5.5 bar" has no extension, and "card.doc" one that would belie its content.
    if (path.isEmpty() || filters.contains(QRegularExpression(
                              R"(\*\.)" + QRegularExpression::escape(QFileInfo(path).suffix().toLower()) + "[ )]"))) {
        return path;
    }
    path += "." + dialog.defaultSuffix();
    const bool mayWrite =
        !QFile::exists(path) ||
        QMessageBox::question(parent, title, Ui::tr("%1 exists. Replace it?").arg(QFileInfo(path).fileName())) ==
            QMessageBox::Yes;
    return mayWrite ? path : QString();
}

QDialog* makeUnitsDialog(Document& document, QWidget* parent) {
    auto* form = new Form(document);
    const auto absolute = [](Units units) {
        units.setGauge(false);
        return units;
    };
    form->addText(
        "atmosphere", Ui::tr("Atmospheric pressure"),
        [=](const Session& session) { return qt(absolute(session.units).brief(pascal(session.units.atmosphere))); },
        [=](Session& session, const std::string& text) {
            const double pressure =
                readQuantity(text, Dimension::Pressure, absolute(session.units), BareNumber::InShownUnit);
            if (!Interval{1e4, 1e6}.contains(pressure)) {
                throw Error(Cause::BadInput,
                            Message::tr("The atmospheric pressure must be from 10 kPa to 1 MPa, absolute."));
            }
            session.units.atmosphere = pressure;
        });
    std::vector<Dimension> dimensions;
    for (auto i = static_cast<std::size_t>(Dimension::Temperature); i < dimensionCount; ++i) {
        const auto dimension = static_cast<Dimension>(i);
        dimensions.insert(dimension == Dimension::Heat ? std::ranges::find(dimensions, Dimension::Power)
                                                       : dimensions.end(),
                          dimension);
    }
    for (const Dimension dimension : dimensions) {
        Options<const Unit*> options;
        for (const Unit* unit : unitsOf(dimension)) {
            options.emplace_back(unit, qt(unit->symbol));
        }
        form->addChoice<const Unit*>(qt(dimensionKey(dimension)), qt(dimensionName(dimension)), always(options),
                                     {[=](const Session& session) { return &session.units.chosen(dimension); },
                                      [](Session& session, const Unit* const& unit) {
                                          session.units.choose(session.units.chosen(
                                              Dimension::Heat)); // so that it no longer follows the power's
                                          session.units.choose(*unit);
                                      }});
    }
    form->addCheck("reads-vacuum", Ui::tr("Below 0 psig, inches of mercury vacuum"),
                   bound(&Session::units, &Units::readsVacuum));
    form->addCheck("ashrae-zero", Ui::tr("Count h and s from −40 °F, unless a reference state is chosen"),
                   bound(&Session::units, &Units::prefersAshraeZero));
    return dialogAround(form, Ui::tr("Units"), parent);
}

QDialog* makeInteractionDialog(Document& document, QWidget* parent) {
    auto* form = new Form(document);
    const Refrigerant& fluid = document.session().fluid;
    for (std::size_t i = 0; i < fluid.size(); ++i) {
        for (std::size_t j = i + 1; j < fluid.size(); ++j) {
            const Interaction pair{fluid.component(i).name, fluid.component(j).name};
            for (const auto& [letter, member] : {std::pair("k", &Interaction::k), std::pair("l", &Interaction::l)}) {
                const QString label = QString("%1  %2/%3").arg(letter, qt(pair.first), qt(pair.second));
                form->addQuantity(label, label.toHtmlEscaped(), always(Dimension::Fraction),
                                  {[pair, member = member](const Session& session) {
                                       return session.model.interaction(pair.first, pair.second).*member;
                                   },
                                   [pair, member = member](Session& session, const double& value) {
                                       Interaction changed = session.model.interaction(pair.first, pair.second);
                                       changed.*member = value;
                                       session.model.setInteraction(changed);
                                   }});
            }
        }
    }
    return dialogAround(form, Ui::tr("Interaction parameters"), parent);
}

void openTable(TableDialogMaker make, Document& document, QWidget* parent) {
    const QString filters =
        Ui::tr("Tables") + " (*.csv *.tsv *.txt *.dat *.log *.xlsx);;" + Ui::tr("All files") + " (*)";
    if (const std::string path = askToOpen(parent, Ui::tr("Open"), filters).toStdString(); !path.empty()) {
        make(
            document, fileNameOf(path), [path] { return readFile(path); }, parent)
            ->open();
    }
}

} // namespace dewline
