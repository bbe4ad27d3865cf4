#include "app/dialogs/table_dialog.h"

#include "engine/io/imports/data_import.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace dewline {

TableDialog::TableDialog(Document& document, std::string name, QWidget* parent)
    : QDialog(parent), _document(document), _name(std::move(name)), _settings(new QHBoxLayout), _sheet(new QComboBox),
      _encoding(new QComboBox), _error(new Notice(Notice::Tone::Error)), _summary(new QPlainTextEdit) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Ui::tr("Import %1").arg(qt(_name)));
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(_settings);
    _summary->setObjectName("account");
    _summary->setReadOnly(true);
    _summary->setTabChangesFocus(true);
    _summary->setAccessibleName(Ui::tr("What will be imported"));
}

void TableDialog::addSetting(const QString& name, const QString& label, QWidget* field) {
    field->setObjectName(name);
    field->setAccessibleName(label);
    _settings->addWidget(_labels[field] = new QLabel(label));
    _settings->addWidget(field);
}

void TableDialog::showSetting(QWidget* field, bool isShown) {
    field->setVisible(isShown);
    _labels.at(field)->setVisible(isShown);
}

void TableDialog::begin(QWidget* body, const QString& acceptText, FileReader read, Recogniser isKnownHeading) {
    _body = body;
    _isKnownHeading = std::move(isKnownHeading);
    addSetting("sheet", Ui::tr("Sheet"), _sheet);
    addSetting("encoding", Ui::tr("Encoding"), _encoding);
    _settings->addStretch();
    for (QComboBox* box : {_sheet, _encoding}) {
        showSetting(box, false);
        connect(box, &QComboBox::activated, this, &TableDialog::parse);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    _accept = buttons->addButton(acceptText, QDialogButtonBox::AcceptRole);
    _accept->setObjectName("import");
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this,
            [this] { reportingErrors(this, _document.units(), [this] { use(); }); });
    auto* column = qobject_cast<QVBoxLayout*>(layout());
    column->addWidget(body, 3);
    column->addWidget(_error);
    column->addWidget(_summary, 1);
    column->addWidget(buttons);
    report({}, {}, false);
    _job.start(
        [read = std::move(read)](Work&) {
            const auto bytes = std::make_shared<const std::string>(read());
            const bool inWorkbook = isWorkbook(*bytes);
            return File{bytes, inWorkbook ? sheetNames(*bytes) : std::vector<std::string>(),
                        inWorkbook || isXml(*bytes) || QByteArrayView(*bytes).isValidUtf8()};
        },
        [this](const Outcome<File>& outcome) {
            outcome.value ? offerChoices(*outcome.value) : report({}, outcome.error, false);
        });
}

void TableDialog::offerChoices(const File& file) {
    _bytes = file.bytes;
    _sheet->addItem(Ui::tr("All with the same headings"));
    for (const std::string& sheet : file.sheets) {
        _sheet->addItem(qt(sheet), qt(sheet));
    }
    _encoding->addItem(Ui::tr("Automatic"));
    for (const auto& [key, sample] : {std::pair("gb18030", "简体中文"),
                                      {"big5", "繁體中文"},
                                      {"shift_jis", "日本語"},
                                      {"euc-kr", "한국어"},
                                      {"windows-1250", "Čeština, Polski"},
                                      {"windows-1251", "Русский"},
                                      {"windows-1252", "Deutsch, Español"},
                                      {"windows-1253", "Ελληνικά"},
                                      {"windows-1254", "Türkçe"},
                                      {"ibm850", "DOS"},
                                      {"macintosh", "Mac"}}) {
        _encoding->addItem(QString("%1 (%2)").arg(key, sample), key);
    }
    showSetting(_sheet, file.sheets.size() > 1);
    showSetting(_encoding, !file.isUtf8);
    parse();
}

void TableDialog::parse() {
    _loaded = {};
    _body->setEnabled(false);
    report({}, {}, false);
    const ReadOptions options{_encoding->currentData().toString().toStdString(),
                              _sheet->currentData().toString().toStdString()};
    _job.start(
        [bytes = _bytes, isKnown = _isKnownHeading, options, takesXml = takesXml()](Work&) {
            return takesXml && isXml(*bytes)
                       ? Loaded{nullptr, bytes}
                       : Loaded{std::make_shared<const RawTable>(*bytes, isKnown, options), nullptr};
        },
        [this](const Outcome<Loaded>& outcome) {
            _loaded = outcome.value.value_or(Loaded());
            _body->setEnabled(outcome.value.has_value());
            outcome.value ? load() : report({}, outcome.error, false);
        });
}

void TableDialog::report(const Messages& lines, const std::optional<Error>& error, bool isReady) {
    const auto inWindow = [this](const Message& message) { // the readers name the command line's options
        QString text = qt(message, _document.units());
        for (const auto& [option, label] : {std::pair("--given", Ui::tr("Given")),
                                            {"--sheet", Ui::tr("Sheet")},
                                            {"--encoding", Ui::tr("Encoding")},
                                            {"--reference", Ui::tr("Reference state")}}) {
            text.replace(option, "“" + label + "”");
        }
        return text.remove(QRegularExpression(R"( ?[(（]--[^)）]*[)）])"));
    };
    _error->say(error ? inWindow(error->message()) : QString());
    _accept->setEnabled(isReady);
    _summary->setPlainText(lines.empty() && !error && !isReady ? Ui::tr("Computing…")
                                                               : inWindow(Message::list(lines, "\n")));
}

} // namespace dewline
